//! Boxes and captions on a picture of a page, for people to check.

use crate::geometry::{BoxMm, Mm};
use font8x8::UnicodeFonts;
use image::{GrayImage, Rgb, RgbImage};
use imageproc::drawing::{draw_filled_rect_mut, draw_hollow_rect_mut};
use imageproc::rect::Rect;

pub const BLUE: Rgb<u8> = Rgb([0, 90, 200]);
pub const GREEN: Rgb<u8> = Rgb([0, 140, 70]);
pub const ORANGE: Rgb<u8> = Rgb([215, 85, 0]);
pub const RED: Rgb<u8> = Rgb([200, 20, 40]);
pub const PALE: Rgb<u8> = Rgb([160, 190, 225]);

/// The height of a caption, and the width of each of its characters.
const GLYPH_PX: i32 = 8;

pub struct Picture {
    pub image: RgbImage,
    px_per_mm: f32,
}

impl Picture {
    pub fn new(page: &GrayImage, px_per_mm: f32) -> Self {
        Self { image: image::DynamicImage::from(page.clone()).into_rgb8(), px_per_mm }
    }

    pub fn outline(&mut self, area: BoxMm, colour: Rgb<u8>, thickness: i32) {
        let [x, y, w, h] = <[f32; 4]>::from(area).map(|mm| (mm * self.px_per_mm).round() as i32);
        for out in 1..=thickness {
            let rect = Rect::at(x - out, y - out).of_size((w.max(0) + 2 * out) as u32, (h.max(0) + 2 * out) as u32);
            draw_hollow_rect_mut(&mut self.image, rect, colour);
        }
    }

    /// White text on a coloured tag whose lower left corner is `at`, moved to stay on the page.
    pub fn caption(&mut self, at: Mm, text: &str, colour: Rgb<u8>) {
        let width = GLYPH_PX * text.chars().count() as i32 + 2;
        let left = ((at.x * self.px_per_mm) as i32).min(self.image.width() as i32 - width).max(0);
        let top = ((at.y * self.px_per_mm) as i32 - GLYPH_PX - 2).max(0);
        draw_filled_rect_mut(&mut self.image, Rect::at(left, top).of_size(width as u32, GLYPH_PX as u32 + 2), colour);
        for (index, character) in (0..).zip(text.chars()) {
            let glyph = font8x8::BASIC_FONTS
                .get(character)
                .or_else(|| font8x8::LATIN_FONTS.get(character))
                .unwrap_or([0x3c; 8]);
            for (row, column) in (0..GLYPH_PX).flat_map(|row| (0..GLYPH_PX).map(move |column| (row, column))) {
                let pixel = self
                    .image
                    .get_pixel_mut_checked((left + 1 + index * GLYPH_PX + column) as u32, (top + 1 + row) as u32);
                if let Some(pixel) = pixel.filter(|_| glyph[row as usize] >> column & 1 == 1) {
                    *pixel = Rgb([255; 3]);
                }
            }
        }
    }
}
