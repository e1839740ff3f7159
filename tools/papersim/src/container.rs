//! Saves scans as scanners do: JPEG files, Group 4 TIFF stacks and PDFs of images.

use crate::Result;
use image::codecs::jpeg::JpegEncoder;
use image::{GrayImage, Rgb, RgbImage};
use std::io::Write;
use std::path::Path;

#[derive(Clone, Copy, PartialEq)]
pub enum Coding {
    GreyJpeg,
    ColourJpeg,
    Group4,
}

/// One compressed page.
#[derive(Clone)]
pub struct Encoded {
    pub bytes: Vec<u8>,
    pub size: (u32, u32),
    pub coding: Coding,
}

pub fn encode(image: &GrayImage, coding: Coding) -> Encoded {
    let mut bytes = Vec::new();
    match coding {
        Coding::GreyJpeg => {
            JpegEncoder::new_with_quality(&mut bytes, 75).encode_image(image).expect("writing to memory")
        }
        Coding::ColourJpeg => {
            let tinted = RgbImage::from_fn(image.width(), image.height(), |x, y| {
                Rgb([0, 2, 9].map(|less| image[(x, y)][0].saturating_sub(less)))
            });
            return encode_colour(&tinted);
        }
        Coding::Group4 => {
            let mut encoder = fax::encoder::Encoder::new(fax::VecWriter::new());
            for row in image.chunks_exact(image.width() as usize) {
                let colours = row.iter().map(|&level| if level < 128 { fax::Color::Black } else { fax::Color::White });
                let Ok(()) = encoder.encode_line(colours, image.width() as _);
            }
            let Ok(writer) = encoder.finish();
            bytes = writer.finish();
        }
    }
    Encoded { bytes, size: image.dimensions(), coding }
}

pub fn encode_colour(image: &RgbImage) -> Encoded {
    let mut bytes = Vec::new();
    JpegEncoder::new_with_quality(&mut bytes, 70).encode_image(image).expect("writing to memory");
    Encoded { bytes, size: image.dimensions(), coding: Coding::ColourJpeg }
}

/// A file that knows how much has been written.
struct Counted(std::io::BufWriter<std::fs::File>, usize);

impl Counted {
    fn create(path: &Path) -> Result<Self> {
        Ok(Self(std::io::BufWriter::new(std::fs::File::create(path)?), 0))
    }

    fn put(&mut self, bytes: impl AsRef<[u8]>) -> Result<()> {
        self.1 += bytes.as_ref().len();
        Ok(self.0.write_all(bytes.as_ref())?)
    }
}

/// Group 4 pages, each directory before its data.
pub fn write_tiff<'a>(path: &Path, pages: impl IntoIterator<Item = &'a Encoded>) -> Result<()> {
    const ENTRIES: usize = 8;
    let mut file = Counted::create(path)?;
    file.put(b"II*\0\x08\0\0\0")?;
    let mut pages = pages.into_iter().peekable();
    while let Some(Encoded { bytes, size, .. }) = pages.next() {
        let (data, padded) = (file.1 + 6 + 12 * ENTRIES, bytes.len().next_multiple_of(2));
        let entries: [(u16, u32); ENTRIES] = [
            (256, size.0),
            (257, size.1),
            (258, 1),
            (259, 4),
            (262, 0),
            (273, data as u32),
            (278, size.1),
            (279, bytes.len() as u32),
        ];
        file.put((ENTRIES as u16).to_le_bytes())?;
        for (tag, value) in entries {
            file.put([&tag.to_le_bytes()[..], &[4, 0, 1, 0, 0, 0], &value.to_le_bytes()].concat())?;
        }
        file.put((if pages.peek().is_some() { data + padded } else { 0 } as u32).to_le_bytes())?;
        file.put([&bytes[..], &[0][..padded - bytes.len()]].concat())?;
    }
    Ok(file.0.flush()?)
}

/// One image on each A4 page. `page_extra` goes into every page's dictionary, for annotations.
pub fn write_pdf<'a>(path: &Path, pages: impl IntoIterator<Item = &'a Encoded>, page_extra: &str) -> Result<()> {
    let mut file = Counted::create(path)?;
    file.put("%PDF-1.4\n")?;
    let mut offsets = vec![0, 0];
    let mut object = |file: &mut Counted, number: usize, dictionary: String, stream: Option<&[u8]>| {
        offsets.resize(offsets.len().max(number), 0);
        offsets[number - 1] = file.1;
        match stream {
            Some(bytes) => file.put(
                [
                    format!("{number} 0 obj\n<<{dictionary}/Length {}>>\nstream\n", bytes.len()).as_bytes(),
                    bytes,
                    b"\nendstream\nendobj\n",
                ]
                .concat(),
            ),
            None => file.put(format!("{number} 0 obj\n<<{dictionary}>>\nendobj\n")),
        }
    };
    let mut kids = Vec::new();
    for (Encoded { bytes, size: (width, height), coding }, number) in pages.into_iter().zip((3..).step_by(3)) {
        let (w, h) = if width < height { (595.28, 841.89) } else { (841.89, 595.28) };
        let filter = match coding {
            Coding::GreyJpeg => "/ColorSpace/DeviceGray/BitsPerComponent 8/Filter/DCTDecode".into(),
            Coding::ColourJpeg => "/ColorSpace/DeviceRGB/BitsPerComponent 8/Filter/DCTDecode".into(),
            Coding::Group4 => format!(
                "/ColorSpace/DeviceGray/BitsPerComponent 1/Filter/CCITTFaxDecode/DecodeParms<</K -1/Columns {width}/Rows {height}>>"
            ),
        };
        let resources = format!("/Resources<</XObject<</Scan {} 0 R>>>>/Contents {} 0 R", number + 2, number + 1);
        object(
            &mut file,
            number,
            format!("/Type/Page/Parent 2 0 R/MediaBox[0 0 {w} {h}]{resources}{page_extra}"),
            None,
        )?;
        object(&mut file, number + 1, String::new(), Some(format!("q {w} 0 0 {h} 0 0 cm /Scan Do Q").as_bytes()))?;
        object(
            &mut file,
            number + 2,
            format!("/Type/XObject/Subtype/Image/Width {width}/Height {height}{filter}"),
            Some(bytes),
        )?;
        kids.push(format!("{number} 0 R"));
    }
    object(&mut file, 1, "/Type/Catalog/Pages 2 0 R".into(), None)?;
    object(&mut file, 2, format!("/Type/Pages/Count {}/Kids[{}]", kids.len(), kids.join(" ")), None)?;
    let (start, count) = (file.1, offsets.len() + 1);
    let table: String = offsets.iter().map(|offset| format!("{offset:010} 00000 n \n")).collect();
    file.put(format!("xref\n0 {count}\n0000000000 65535 f \n{table}trailer\n<</Size {count}/Root 1 0 R>>\nstartxref\n{start}\n%%EOF\n"))?;
    Ok(file.0.flush()?)
}
