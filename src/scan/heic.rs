//! HEIC, in which iPhones save their photos.

use super::damaged;
use crate::limits;
use crate::message::{Message, message};
use crate::raster::colour::Planes;
use heifer::heifer_isobmff::HeifFile;
use image::RgbaImage;

pub fn recognises(head: &[u8]) -> bool {
    matches!(head.get(4..12), Some(b"ftypheic" | b"ftypheix" | b"ftyphevc" | b"ftypmif1" | b"ftypmsf1"))
}

pub fn decode(bytes: &[u8]) -> Result<Planes, Message> {
    let file = HeifFile::parse(bytes).map_err(|error| damaged("HEIC photo", error))?;
    if file.top_level_image_ids().len() > 1 {
        return Err(message!(
            "file-several-pictures",
            "the file holds several pictures, as a burst does. Save each as JPEG"
        ));
    }
    if let Ok(Some((width, height))) = file.image_size(file.primary_id) {
        limits::check_pixels(width.into(), height.into())?;
    }
    // Each core has a page of its own.
    let options = heifer::Options { max_threads: 1, max_pixels: limits::MAX_PAGE_PIXELS };
    let image = heifer::decode_rgba8(bytes, &options).map_err(|error| match error {
        heifer::Error::Unsupported(what) => {
            message!(
                "file-unreadable-kind",
                "the file is a kind of HEIC photo that ticksheet cannot read ({what}). Save it as JPEG"
            )
        }
        error => damaged("HEIC photo", error),
    })?;
    limits::check_pixels(image.width.into(), image.height.into())?;
    let image = RgbaImage::from_raw(image.width, image.height, image.data);
    image
        .map(|image| Planes::on_white(image.into()))
        .ok_or_else(|| damaged("HEIC photo", "some of its rows are missing"))
}
