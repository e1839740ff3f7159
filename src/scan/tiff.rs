//! TIFF through libtiff, the only decoder that takes every fax coding, bit order and layout.

use super::content::Content;
use super::tiff_handle::*;
use super::{Scan, damaged};
use crate::limits;
use crate::message::Message;
use crate::raster::colour::Planes;
use image::metadata::Orientation;
use std::sync::{Mutex, PoisonError};

const GROUP_3: u16 = 3;
/// A fax line with noise on it is lost alone, and a few such lines hide no mark.
const BAD_FAX_LINES_ALLOWED: usize = 8;
/// Bits of the subfile type.
const REDUCED: u32 = 1;
const MASK: u32 = 4;
/// Some writers flag whole pages as reduced. A true preview has under this share of a page's pixels.
const PREVIEW_SHARE: f32 = 0.7;

pub struct Document {
    content: Content,
    /// Where each page starts. A last `None` stands for whatever follows a break in the chain.
    directories: Vec<Option<u64>>,
    /// A new handle walks the whole chain before its first jump, so those that worked are kept.
    idle: Mutex<Vec<Handle>>,
}

struct Directory {
    offset: u64,
    kind: u32,
    pixels: f32,
}

impl Document {
    pub fn open(content: Content) -> Result<Self, Message> {
        let tiff = Handle::open(&content)?;
        let (mut found, mut is_broken) = (Vec::new(), false);
        // Each page may have its preview.
        while found.len() <= 2 * limits::MAX_PAGES_IN_FILE {
            let pixels = [WIDTH, HEIGHT].map(|side| tiff.get(side).unwrap_or(0) as f32).iter().product();
            found.push(Directory { offset: tiff.offset(), kind: tiff.get(SUBFILE_TYPE).unwrap_or(0), pixels });
            let advanced = tiff.advance();
            if advanced != Some(true) {
                is_broken = advanced.is_some();
                break;
            }
        }
        let largest = found.iter().map(|image| image.pixels).fold(0.0, f32::max);
        let is_page = |image: &&Directory| {
            image.kind & MASK == 0 && (image.kind & REDUCED == 0 || image.pixels >= PREVIEW_SHARE * largest)
        };
        let directories = found.iter().filter(is_page).map(|page| Some(page.offset)).chain(is_broken.then_some(None));
        Ok(Self { content, directories: directories.collect(), idle: Mutex::default() })
    }

    pub fn page_count(&self) -> usize {
        self.directories.len()
    }

    pub fn page(&self, index: usize) -> Result<Scan, Message> {
        let offset = self.directories.get(index).copied().flatten();
        let offset = offset.ok_or_else(|| damaged("TIFF file", "this page and any after it are missing"))?;
        let idle = || self.idle.lock().unwrap_or_else(PoisonError::into_inner);
        let read_with = |tiff: Handle, is_there: bool| {
            if !is_there && !tiff.jump_to(offset) {
                return Err(tiff.broken());
            }
            Self::decode(&tiff).inspect(|_| idle().push(tiff))
        };
        let used = idle().pop();
        // Only a new handle may fail a page, so that the result does not depend on what was read before.
        used.and_then(|tiff| read_with(tiff, false).ok()).map(Ok).unwrap_or_else(|| {
            let tiff = Handle::open(&self.content)?;
            let is_there = tiff.offset() == offset;
            read_with(tiff, is_there)
        })
    }

    fn decode(tiff: &Handle) -> Result<Scan, Message> {
        let (width, height) = (tiff.get(WIDTH).unwrap_or(0), tiff.get(HEIGHT).unwrap_or(0));
        limits::check_pixels(width.into(), height.into())?;
        let tiled = tiff.is_tiled();
        if tiled {
            limits::check_pixels(tiff.get(TILE_WIDTH).unwrap_or(0).into(), tiff.get(TILE_HEIGHT).unwrap_or(0).into())?;
        }
        let orientation = tiff.get(ORIENTATION).unwrap_or(1);
        tiff.complaints().clear();
        let planes = match (tiled, tiff.get(SAMPLES), tiff.get(BITS), tiff.get(PHOTOMETRIC)) {
            (false, Some(1), Some(bits @ (1 | 8)), Some(photometric @ (0 | 1))) => {
                tiff.read_strips(width as usize, height as usize, bits.into(), photometric == 0).map(Planes::from)
            }
            _ => tiff.read_any(width, height, orientation),
        };
        let allowed = if tiff.get(COMPRESSION) == Some(GROUP_3) { BAD_FAX_LINES_ALLOWED } else { 0 };
        let is_sound = |complaints: &[String]| complaints.len() <= allowed && !complaints.concat().contains("EOF");
        let planes = planes.filter(|_| is_sound(&tiff.complaints())).ok_or_else(|| tiff.broken())?;
        let stored_aspect = tiff
            .get(X_RESOLUTION)
            .zip(tiff.get(Y_RESOLUTION))
            .map(|(x, y)| x / y)
            .filter(|aspect| (0.2..5.0).contains(aspect))
            .unwrap_or(1.0);
        let turn = Orientation::from_exif(orientation as u8).unwrap_or(Orientation::NoTransforms);
        Ok(Scan {
            pixel_aspect: if orientation >= 5 { stored_aspect.recip() } else { stored_aspect },
            ..planes.oriented(turn).into()
        })
    }
}

#[cfg(all(test, unix))]
mod tests {
    use super::*;
    use papersim::container::{Coding, encode, write_tiff};

    /// Opening the file for each page would make the time grow with the square of their number.
    #[test]
    fn later_pages_are_read_without_opening_the_file_again() {
        let file = tempfile::NamedTempFile::new().unwrap();
        let page = |width: u32| encode(&image::GrayImage::new(width, 40), Coding::Group4);
        write_tiff(file.path(), &Vec::from_iter((40..50).map(page))).unwrap();
        let document = Document::open(Content::File(file.path().into())).unwrap();
        let width = |index: usize| document.page(index).unwrap().planes.grey.width();
        assert_eq!(width(0), 40);
        file.close().unwrap();
        assert_eq!([9, 1, 5].map(width), [49, 41, 45]);
    }
}
