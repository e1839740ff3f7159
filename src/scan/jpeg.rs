//! JPEG through libjpeg, the only decoder that takes every coding and says when it made pixels up.

use super::damaged;
use super::jpeg_tail::Picture;
use crate::limits;
use crate::message::Message;
use crate::raster::colour::{Planes, Splitter, to_ycc};
use image::metadata::Orientation;
use std::collections::BTreeSet;
use std::ffi::{CStr, c_int, c_void};

/// libjpeg's `JMSG_LENGTH_MAX`.
const MESSAGE_BYTES: usize = 200;
/// Encoders in scanners flush a whole word or burst before each marker, whatever it holds...
const FLUSHED_BYTES: c_int = 32;
/// ...and a whole buffer, of up to a disk sector, before the last.
const BUFFER_BYTES: usize = 512;
/// Every encoder may leave this much, and so few blocks are not worth a second pass over the picture.
const WORD_BYTES: usize = 8;
const HUFFMAN_TABLES: u8 = 0xc4;
const START_OF_IMAGE: u8 = 0xd8;
const END_OF_IMAGE: u8 = 0xd9;
const START_OF_SCAN: u8 = 0xda;
const NUMBER_OF_LINES: u8 = 0xdc;
const EXIF: u8 = 0xe1;

/// What a decoded row holds.
#[repr(C)]
#[derive(Clone, Copy)]
#[expect(dead_code, reason = "jpeg.c makes the values")]
enum Space {
    Grey,
    Ycc,
    Rgb,
    Cmyk,
    InvertedCmyk,
}

/// How many bytes may be left undecoded.
#[repr(C)]
#[derive(Clone, Copy)]
struct Slack {
    before_marker: c_int,
    before_end: c_int,
}

type RowTaker = extern "C" fn(*mut c_void, *const u8, usize, Space);

unsafe extern "C" {
    fn ticksheet_decode_jpeg(
        bytes: *const u8,
        length: usize,
        slack: Slack,
        take: RowTaker,
        context: *mut c_void,
        message: *mut u8,
    ) -> c_int;
}

extern "C" fn take_row(splitter: *mut c_void, row: *const u8, length: usize, space: Space) {
    // SAFETY: `decode` passes its own splitter, and jpeg.c a row of this length.
    let (splitter, row) = unsafe { (&mut *splitter.cast::<Splitter>(), std::slice::from_raw_parts(row, length)) };
    let printed = |flip: u8| {
        let light = move |ink: u8, black: u8| (u16::from(ink ^ flip) * u16::from(black ^ flip) / 255) as u8;
        row.as_chunks()
            .0
            .iter()
            .map(move |&[c, m, y, k]| to_ycc([c, m, y].map(|ink| light(ink, k))))
            .collect::<Vec<_>>()
    };
    match space {
        Space::Grey => splitter.push_grey(row),
        Space::Ycc => splitter.push(row.as_chunks().0),
        Space::Rgb => splitter.push(&row.as_chunks().0.iter().copied().map(to_ycc).collect::<Vec<_>>()),
        Space::Cmyk => splitter.push(&printed(255)),
        Space::InvertedCmyk => splitter.push(&printed(0)),
    }
}

/// The image as stored, and how its EXIF data says to turn it.
/// `height` is what a PDF says of it, which counts if the image does not know its own.
pub fn decode(bytes: &[u8], height: Option<u32>) -> Result<(Planes, Orientation), Message> {
    let tidy = Tidy::of(bytes, height).map_err(|problem| damaged("JPEG image", problem))?;
    limits::check_pixels(tidy.width.into(), tidy.height.into())?;
    let (mut splitter, mut message) = (Splitter::new(tidy.width.into(), tidy.height.into()), [0; MESSAGE_BYTES]);
    let slack = Slack { before_marker: FLUSHED_BYTES, before_end: (tidy.filler + BUFFER_BYTES) as c_int };
    // SAFETY: every pointer is to something that outlives the call, and the message has libjpeg's size.
    let left_over = unsafe {
        let context = (&raw mut splitter).cast();
        ticksheet_decode_jpeg(tidy.bytes.as_ptr(), tidy.bytes.len(), slack, take_row, context, message.as_mut_ptr())
    };
    let Ok(left_over) = usize::try_from(left_over) else {
        return Err(damaged("JPEG image", CStr::from_bytes_until_nul(&message).unwrap_or_default().to_string_lossy()));
    };
    let is_picture = || plain_picture(bytes, [tidy.width, tidy.height]).is_some_and(|picture| picture.goes_on());
    if left_over > tidy.filler + WORD_BYTES && is_picture() {
        return Err(damaged("JPEG image", "it has more picture than its size allows"));
    }
    Ok((splitter.finish(), tidy.orientation))
}

/// The coding that scanners use, in which damage moves all that follows it.
fn plain_picture(file: &[u8], size: [u16; 2]) -> Option<Picture<'_>> {
    let segments = segments(file)?;
    let with = |marker: u8| segments.iter().filter(move |segment| segment.marker == marker);
    let frame = with(0xc0).chain(with(0xc1)).next()?;
    let [scan] = with(START_OF_SCAN).collect::<Vec<_>>()[..] else { return None };
    let restarts = scan.coded.windows(2).any(|pair| matches!(pair, [0xff, 0xd0..=0xd7]));
    let tables = with(HUFFMAN_TABLES).map(|segment| segment.body).collect();
    (!restarts).then_some(Picture { size, colours: frame.body.get(6..)?, tables, scan: scan.body, coded: scan.coded })
}

/// A JPEG as libjpeg wants it: with its height in the header, and no padding between segments.
struct Tidy {
    bytes: Vec<u8>,
    width: u16,
    height: u16,
    orientation: Orientation,
    /// How many bytes at the picture's end are all the same.
    filler: usize,
}

impl Tidy {
    fn of(file: &[u8], outer_height: Option<u32>) -> Result<Self, &'static str> {
        let segments = segments(file).ok_or("its end is missing")?;
        let is_frame = |marker: u8| matches!(marker, 0xc0..=0xcf) && !matches!(marker, 0xc4 | 0xc8 | 0xcc);
        let with = |marker: u8| segments.iter().filter(move |segment| segment.marker == marker);
        let frame = segments.iter().find(|segment| is_frame(segment.marker)).map(|segment| segment.body);
        let Some(&[_, h0, h1, w0, w1, _, ref colours @ ..]) = frame else { return Err("it has no header") };
        let scanned: BTreeSet<&u8> = with(START_OF_SCAN)
            .filter_map(|scan| scan.body.split_first())
            .flat_map(|(&count, list)| list.iter().step_by(2).take(count.into()))
            .collect();
        if !colours.iter().step_by(3).all(|colour| scanned.contains(colour)) {
            return Err("one of its colours is missing");
        }
        // A sheet feeder does not know how long the sheet is until it has passed.
        let height = match (with(NUMBER_OF_LINES).find_map(|lines| lines.body.first_chunk()), [h0, h1]) {
            (Some(&lines), _) => u16::from_be_bytes(lines),
            (None, [0, 0] | [255, 255]) => {
                outer_height.and_then(|height| height.try_into().ok()).ok_or("it does not give its height")?
            }
            (None, stated) => u16::from_be_bytes(stated),
        };
        let mut bytes = Vec::with_capacity(file.len());
        bytes.extend([0xff, START_OF_IMAGE]);
        for segment in segments.iter().filter(|segment| segment.marker != NUMBER_OF_LINES) {
            bytes.extend([0xff, segment.marker]);
            bytes.extend((segment.body.len() as u16 + 2).to_be_bytes());
            let start = bytes.len();
            bytes.extend(segment.body);
            if let Some(place) = bytes.get_mut(start + 1..start + 3).filter(|_| is_frame(segment.marker)) {
                place.copy_from_slice(&height.to_be_bytes());
            }
            bytes.extend(segment.coded);
        }
        let filler = bytes.iter().rev().take_while(|&byte| Some(byte) == bytes.last()).count();
        bytes.extend([0xff, END_OF_IMAGE]);
        let turn = with(EXIF).find_map(|exif| Orientation::from_exif_chunk(exif.body.strip_prefix(b"Exif\0\0")?));
        Ok(Self {
            bytes,
            width: u16::from_be_bytes([w0, w1]),
            height,
            orientation: turn.unwrap_or(Orientation::NoTransforms),
            filler,
        })
    }
}

struct Segment<'a> {
    marker: u8,
    body: &'a [u8],
    /// The compressed picture that follows the start of a scan.
    coded: &'a [u8],
}

/// All segments up to the end marker, if there is one. A thumbnail's own end marker is stepped over.
fn segments(file: &[u8]) -> Option<Vec<Segment<'_>>> {
    let next_marker = |bytes: &[u8]| {
        let opens_segment = |at: &usize| !matches!(bytes.get(at + 1), None | Some(0x00 | 0x01 | 0xd0..=0xd8 | 0xff));
        memchr::memchr_iter(0xff, bytes).find(opens_segment)
    };
    let (mut segments, mut rest) = (Vec::new(), &file[next_marker(file)?..]);
    while rest[1] != END_OF_IMAGE {
        let end = 2 + usize::from(u16::from_be_bytes(*rest[2..].first_chunk()?));
        let (marker, body, after) = (rest[1], rest.get(4..end)?, &rest[end..]);
        let (between, next) = after.split_at(next_marker(after)?);
        segments.push(Segment { marker, body, coded: if marker == START_OF_SCAN { between } else { &[] } });
        rest = next;
    }
    Some(segments)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::raster;

    fn noise() -> Vec<u8> {
        raster::encode_jpeg(&raster::random_image(&mut fastrand::Rng::with_seed(6), 24, 24))
    }

    #[test]
    fn no_prefix_of_a_jpeg_passes_as_whole_even_with_a_thumbnail_or_an_end_marker() {
        let plain = noise();
        let file = [&plain[..2], &[0xff, 0xe1, 0, 6, 0xff, 0xd8, 0xff, 0xd9], &plain[2..]].concat();
        assert_eq!(decode(&file, None).unwrap().0.grey.dimensions(), (24, 24));
        assert!((0..file.len()).all(|length| decode(&file[..length], None).is_err()));
        assert!((0..file.len() - 3).all(|length| decode(&[&file[..length], &[0xff, 0xd9]].concat(), None).is_err()));
    }

    #[test]
    fn padding_and_a_buffer_of_junk_are_no_damage_but_more_that_is_left_over_is() {
        let plain = noise();
        let with = |tail: &[u8]| {
            decode(&[&plain[..2], &[0; 5], &plain[2..plain.len() - 2], tail, &[0xff, 0xd9]].concat(), None)
        };
        assert!(with(&[0; 5000]).is_ok());
        assert!(with(&Vec::from_iter(0..200)).is_ok());
        assert!(with(&Vec::from_iter(0..200).repeat(4)).is_err());
    }

    #[test]
    fn a_few_blocks_too_many_mostly_show_as_damage_and_random_bytes_never_do() {
        let (mut rng, mut caught) = (fastrand::Rng::with_seed(8), 0);
        for length in 40..140 {
            let grey = raster::map(&raster::random_image(&mut rng, 64, 64), |level| 200 + level / 8);
            for mut file in [raster::encode_jpeg(&grey), raster::encode_colour_jpeg([&grey; 3])] {
                let junk: Vec<u8> = std::iter::repeat_with(|| rng.u8(..0xff)).take(length).collect();
                assert!(decode(&[&file[..file.len() - 2], &junk, &[0xff, 0xd9]].concat(), None).is_ok(), "{length}");
                let frame = memchr::memmem::find(&file, &[0xff, 0xc0]).unwrap();
                file[frame + 6] -= 16;
                caught += usize::from(decode(&file, None).is_err());
            }
        }
        // One picture in four stops by chance where the rest of the byte is ones.
        assert!(caught > 130, "{caught} of 200");
    }

    #[test]
    fn the_segment_walk_ends_on_any_bytes() {
        let mut rng = fastrand::Rng::with_seed(7);
        for _ in 0..50_000 {
            let bytes: Vec<u8> = (0..rng.usize(..40))
                .map(|_| [0xff, 0xff, 0, 1, 2, 8, 0xc0, 0xd9, 0xda, 0xdc, 0xd0, 0xe1][rng.usize(..12)])
                .collect();
            assert!(decode(&bytes, None).is_err());
        }
    }
}
