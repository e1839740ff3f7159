//! The writing in one field, cut out at full resolution, and what its shapes say about it.

use super::Sheet;
use crate::align::PAGE_PX_PER_MM;
use crate::geometry::{BoxMm, Mm, PxRect};
use crate::marks::Stroke;
use crate::raster::{self, blobs, flatten, resize::resize};
use crate::stats::{self, Histogram};
use image::GrayImage;

const PX_PER_MM: f32 = 12.0;
/// Large fields hold handwriting, for which a coarser crop does.
const LARGE_FIELD_MM2: f32 = 2500.0;
const MARGIN_MM: f32 = 2.0;
/// Type keeps its baseline and its height within this share of that height. Hands do not.
const TYPE_TOLERANCE: f32 = 0.06;
/// Fewer characters than this cannot show whether they are regular.
const MIN_GLYPHS: usize = 3;
/// Letters of fewer scan pixels than this are where 3 becomes 8.
const SHARP_HEIGHT_PX: f32 = 17.0;
/// A shape this many letter heights wide is a word. Even thickened type runs together only in twos and threes.
const JOINED_HEIGHTS: f32 = 2.5;

pub struct Line {
    /// Stretched so that the writing's own darkness is 255.
    ink: GrayImage,
    /// Shapes of about a letter's height, from the left, and those that are smaller.
    glyphs: Vec<PxRect>,
    small: Vec<PxRect>,
    height: f32,
    scan_height: f32,
    touches_print: bool,
    tall_field: bool,
}

impl Line {
    pub fn cut(writing: BoxMm, strokes: &[Stroke], sheet: &Sheet, spaced_out: bool) -> Self {
        let area = writing.grown(MARGIN_MM, MARGIN_MM);
        let px_per_mm = if area.w * area.h > LARGE_FIELD_MM2 { PX_PER_MM / 1.5 } else { PX_PER_MM };
        let mut ink = flatten::ink(&sheet.placement.straighten(sheet.scan, area, px_per_mm), px_per_mm);
        let touches_print = keep_writing(&mut ink, area, px_per_mm, strokes, sheet.blank);
        let black = Histogram::of(ink.iter().copied().filter(|&level| level > 20)).quantile(0.92).max(40);
        let mut ink = raster::stretched(&ink, black, 255);
        let shapes = blobs::find(&raster::map(&ink, |level| u8::from(level > 115)));
        let height = stats::quantile(
            shapes.iter().map(|shape| shape.bounds.height() as f32).filter(|&height| height > px_per_mm),
            0.6,
        )
        .unwrap_or(2.0 * px_per_mm);
        let (mut glyphs, mut small): (Vec<PxRect>, Vec<PxRect>) =
            shapes.iter().map(|shape| shape.bounds).partition(|bounds| bounds.height() as f32 > 0.55 * height);
        glyphs.sort_by_key(|glyph| glyph.left);
        // The dot in a typewriter's zero is part of it.
        let is_within_glyph = |shape: &PxRect| {
            glyphs.iter().any(|glyph| {
                glyph.left < shape.left
                    && shape.right < glyph.right
                    && glyph.top < shape.top
                    && shape.bottom < glyph.bottom
            })
        };
        small.retain(|shape| shape.width().max(shape.height()) as f32 > 0.2 * height && !is_within_glyph(shape));
        if spaced_out {
            ink = close_up(&ink, height as usize / 4);
        }
        let scan_height = height / px_per_mm * sheet.placement.homography.resolution(writing.centre());
        Self {
            ink,
            glyphs,
            small,
            height,
            scan_height,
            touches_print,
            tall_field: writing.h * px_per_mm > 2.2 * height,
        }
    }

    pub fn is_single(&self) -> bool {
        !self.tall_field
    }

    /// Whether the pen ran on from letter to letter, of which Tesseract makes nothing.
    pub fn is_joined_up(&self) -> bool {
        let width = |wanted: &dyn Fn(&&PxRect) -> bool| {
            self.glyphs.iter().filter(wanted).map(|glyph| glyph.width()).sum::<usize>()
        };
        2 * width(&|glyph| glyph.width() as f32 > JOINED_HEIGHTS * self.height) > width(&|_| true)
    }

    pub fn is_sharp(&self) -> bool {
        self.scan_height >= SHARP_HEIGHT_PX
    }

    /// Dark on white with letters `height` pixels tall. Thinning drops the light edge of strokes.
    pub fn view(&self, height: f32, thinning: f32) -> GrayImage {
        let scale = (height / self.height).min(3.0);
        let scaled =
            resize(&self.ink, (self.ink.width() as f32 * scale) as usize, (self.ink.height() as f32 * scale) as usize);
        let (low, high) = (255.0 * thinning.max(0.06), 255.0 * (1.0 + 2.0 * thinning.min(0.0)));
        raster::map(&scaled, |level| 255 - ((f32::from(level) - low) / (high - low) * 255.0) as u8)
    }

    /// Whether the characters stand on one straight baseline and come in at most two heights.
    pub fn looks_typed(&self) -> bool {
        if self.glyphs.len() < MIN_GLYPHS || self.tall_field {
            return false;
        }
        // One scan pixel of rounding is allowed on top of the type's own overshoot.
        let tolerance = self.height * (TYPE_TOLERANCE).max(1.1 / self.scan_height).min(0.1);
        let foot = |glyph: &PxRect| ((glyph.left + glyph.right) as f32 / 2.0, glyph.bottom as f32);
        let regular_along = |first: &PxRect, last: &PxRect| {
            let ((x0, y0), (x1, y1)) = (foot(first), foot(last));
            let slope = (y1 - y0) / (x1 - x0).max(1.0);
            let standing = self
                .glyphs
                .iter()
                .filter(|glyph| (y0 + slope * (foot(glyph).0 - x0) - foot(glyph).1).abs() <= tolerance);
            let heights: Vec<f32> = standing.map(|glyph| glyph.height() as f32).collect();
            let tall = stats::quantile(heights.iter().copied(), 0.8).unwrap_or(0.0);
            let is_even = |height: &&f32| {
                (**height - tall).abs() <= 1.3 * tolerance
                    || (self.glyphs.len() > 5 && (0.66..0.8).contains(&(**height / tall)))
            };
            if slope.abs() < 0.08 { heights.iter().filter(is_even).count() } else { 0 }
        };
        let ends = self
            .glyphs
            .iter()
            .take(2)
            .flat_map(|first| self.glyphs.iter().rev().take(2).map(move |last| (first, last)));
        // One letter in six may hang below the line.
        ends.map(|(first, last)| regular_along(first, last)).max().unwrap_or(0)
            >= self.glyphs.len() - self.glyphs.len() / 6
    }

    /// Whether the text has as many characters as the ink has room for: none dropped, none invented.
    pub fn could_spell(&self, text: &str) -> bool {
        let is_tall = |c: &char| c.is_alphanumeric() || "/()#&?!".contains(*c);
        let (tall, marks) =
            (text.chars().filter(is_tall).count(), text.chars().filter(|c| !is_tall(c) && !c.is_whitespace()).count());
        let room = |width: f32| {
            self.glyphs
                .iter()
                .map(|glyph| ((glyph.width() as f32 / (width * self.height)).round() as usize).max(1))
                .sum::<usize>()
        };
        let accents = text.chars().filter(|c| matches!(c, 'i' | 'j') || !c.is_ascii()).count();
        let fewest = self.glyphs.len().max(room(1.15));
        !self.touches_print
            && (fewest..=room(0.62).max(fewest)).contains(&tall)
            && self.small.len() <= marks + 2 * accents
    }
}

/// Whitens all but the surroundings of the field's strokes. True if those run into print.
fn keep_writing(ink: &mut GrayImage, area: BoxMm, px_per_mm: f32, strokes: &[Stroke], blank: &GrayImage) -> bool {
    let frame = area.pixels(PAGE_PX_PER_MM, blank.dimensions());
    let cell = |point: Mm| {
        ((point.x * PAGE_PX_PER_MM - frame.left as f32) as u32, (point.y * PAGE_PX_PER_MM - frame.top as f32) as u32)
    };
    let letters = BoxMm::hull(strokes.iter().filter(|stroke| !stroke.is_dot()).map(|stroke| stroke.bounds));
    let mut written = GrayImage::new(frame.width() as u32, frame.height() as u32);
    // Dots between the letters may be punctuation; those outside them are speckle.
    for &point in strokes.iter().filter(|stroke| letters.contains(stroke.centre)).flat_map(|stroke| &stroke.points) {
        if let Some(pixel) = written.get_pixel_mut_checked(cell(point).0, cell(point).1) {
            pixel[0] = 1;
        }
    }
    let (near, print) = (raster::dilate(&written, 3), raster::crop(blank, frame));
    let fringe = raster::dilate(&print, 1);
    for (x, y, level) in ink.enumerate_pixels_mut() {
        let (x, y) = cell(Mm { x: area.x + (x as f32 + 0.5) / px_per_mm, y: area.y + (y as f32 + 0.5) / px_per_mm });
        if near.get_pixel_checked(x, y).is_none_or(|kept| kept[0] == 0 || fringe[(x, y)][0] > 110) {
            level[0] = 0;
        }
    }
    raster::dilate(&written, 2)
        .iter()
        .zip(print.iter())
        .filter(|(written, print)| **written > 0 && **print > 110)
        .count()
        > 3
}

/// Narrows every white gap between characters to `gap` pixels, so that a comb reads as one word.
fn close_up(ink: &GrayImage, gap: usize) -> GrayImage {
    let inked: Vec<bool> = (0..ink.width()).map(|x| (0..ink.height()).any(|y| ink[(x, y)][0] > 60)).collect();
    let (first, last) =
        (inked.iter().position(|&any| any).unwrap_or(0), inked.iter().rposition(|&any| any).unwrap_or(0));
    let kept: Vec<usize> = (0..inked.len())
        .filter(|&x| x < first || x > last || inked[x.saturating_sub(gap)..=x].contains(&true))
        .collect();
    GrayImage::from_fn(kept.len() as u32, ink.height(), |x, y| ink[(kept[x as usize] as u32, y)])
}
