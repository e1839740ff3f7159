//! Pictures to PNG and JPEG.

use image::{GrayImage, ImageEncoder, RgbImage};
use std::ffi::{c_int, c_void};

const JPEG_QUALITY: c_int = 72;

pub fn encode_png(image: &GrayImage) -> Vec<u8> {
    let mut bytes = Vec::new();
    let encoder = image::codecs::png::PngEncoder::new_with_quality(
        &mut bytes,
        image::codecs::png::CompressionType::Default,
        Default::default(),
    );
    // Writing a well-formed image to memory cannot fail.
    let _ = encoder.write_image(image, image.width(), image.height(), image::ExtendedColorType::L8);
    bytes
}

pub fn encode_colour_png(image: &RgbImage) -> Vec<u8> {
    let mut bytes = Vec::new();
    let _ = image::codecs::png::PngEncoder::new(&mut bytes).write_image(
        image,
        image.width(),
        image.height(),
        image::ExtendedColorType::Rgb8,
    );
    bytes
}

unsafe extern "C" {
    fn ticksheet_encode_jpeg(
        pixels: *const u8,
        width: u32,
        height: u32,
        planes: c_int,
        quality: c_int,
        take: extern "C" fn(*mut c_void, *const u8, usize),
        context: *mut c_void,
    );
}

/// Empty for a size that JPEG cannot hold.
fn jpeg<const PLANES: usize>(pixels: &[[u8; PLANES]], (width, height): (u32, u32)) -> Vec<u8> {
    extern "C" fn take(file: *mut c_void, bytes: *const u8, length: usize) {
        // SAFETY: `jpeg` passes its own vector, and encode.c this many bytes.
        unsafe { (*file.cast::<Vec<u8>>()).extend_from_slice(std::slice::from_raw_parts(bytes, length)) };
    }
    let (pixels, mut file) = (&pixels[..width as usize * height as usize], Vec::<u8>::new());
    // SAFETY: the pixels were just cut to this size.
    unsafe {
        ticksheet_encode_jpeg(
            pixels.as_ptr().cast(),
            width,
            height,
            PLANES as c_int,
            JPEG_QUALITY,
            take,
            (&raw mut file).cast(),
        );
    }
    file
}

pub fn encode_jpeg(image: &GrayImage) -> Vec<u8> {
    jpeg::<1>(image.as_chunks().0, image.dimensions())
}

/// From brightness, blueness and redness of one size.
pub fn encode_colour_jpeg([grey, blue, red]: [&GrayImage; 3]) -> Vec<u8> {
    let pixels: Vec<[u8; 3]> = grey.iter().zip(blue.iter()).zip(red.iter()).map(|((&y, &b), &r)| [y, b, r]).collect();
    jpeg(&pixels, grey.dimensions())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn another_decoder_gets_the_picture_back() {
        let [grey, blue, red] = [76, 85, 255].map(|level| GrayImage::from_pixel(301, 19, [level].into()));
        let decoded = |file: Vec<u8>| image::load_from_memory(&file).unwrap().into_rgb8()[(300, 18)].0;
        assert_eq!(decoded(encode_jpeg(&grey)), [76; 3]);
        assert!(matches!(decoded(encode_colour_jpeg([&grey, &blue, &red])), [252..=255, 0..4, 0..4]));
        assert!(encode_jpeg(&GrayImage::new(70_000, 1)).is_empty() && encode_jpeg(&GrayImage::default()).is_empty());
    }
}
