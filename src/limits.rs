//! Limits on input, far above real use. Past them a file is refused before it is decoded.

use crate::message::{Message, message};

/// An A3 sheet at 800 dpi has 124 million pixels.
pub const MAX_PAGE_PIXELS: u64 = 150_000_000;
/// The longest side that JPEG and the PDF renderer can express.
pub const MAX_PAGE_SIDE: u64 = 65_000;
pub const MAX_PAGES_IN_FILE: usize = 100_000;
/// For what is read into memory whole: a file of one image, or a PDF's attachment.
pub const MAX_HELD_BYTES: u64 = 1 << 30;
pub const MAX_JSON_BYTES: u64 = 16 << 20;
pub const MAX_TABLE_BYTES: u64 = 512 << 20;
/// For one file that is dropped into the app, and for all that an archive holds.
pub const MAX_ARCHIVE_BYTES: u64 = 20 << 30;
pub const MAX_ARCHIVE_FILES: usize = 100_000;
pub const MAX_TEMPLATE_PAGES: usize = 200;
/// A2 fits, with room to spare.
pub const PAGE_SIDE_MM: std::ops::RangeInclusive<f32> = 30.0..=700.0;

/// Refuses an image that is too large to decode safely, or has no area.
pub fn check_pixels(width: u64, height: u64) -> Result<(), Message> {
    if width == 0 || height == 0 {
        return Err(message!("image-empty", "the image has no pixels. Scan it again"));
    }
    if width.max(height) > MAX_PAGE_SIDE || width * height > MAX_PAGE_PIXELS {
        return Err(message!(
            "image-too-large",
            "the image is {width} x {height} pixels, over the limit of {million} million (or {MAX_PAGE_SIDE} a side). Scan it at 200 or 300 dpi",
            million = MAX_PAGE_PIXELS / 1_000_000
        ));
    }
    Ok(())
}
