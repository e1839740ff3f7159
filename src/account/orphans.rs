//! Whether a mark lies on print that is like the page's options, and is no field's option.

use crate::align::PAGE_PX_PER_MM;
use crate::geometry::{BoxMm, Mm};
use crate::raster::{self, resize::halve};
use crate::stats;
use crate::template::Page;
use image::GrayImage;

/// Shapes are compared at half the page's resolution, where a pixel's shift matters little.
const PX_PER_MM: f32 = PAGE_PX_PER_MM / 2.0;
/// The clear paper around an option is part of its look. It tells a digit that stands alone from one in a sentence.
const SURROUND_MM: f32 = 1.0;
/// Two printings of one shape correlate better than this, and a box and a word far worse.
const ALIKE: f32 = 0.8;
/// A mark's middle lies within this of its option's.
const AIM_MM: f32 = 2.0;
/// A longer stroke is a note or a line.
const LARGEST_MARK_MM: f32 = 14.0;
/// Enough for the digits of a long scale. More would only cost time.
const MOST_SHAPES: usize = 16;

struct Shape {
    size_mm: [f32; 2],
    levels: Vec<f32>,
}

pub struct OptionShapes {
    blank: GrayImage,
    shapes: Vec<Shape>,
    options: Vec<BoxMm>,
}

fn likeness(a: &[f32], b: &[f32]) -> f32 {
    if a.len() == b.len() { a.iter().zip(b).map(|(a, b)| a * b).sum() } else { 0.0 }
}

impl OptionShapes {
    pub fn new(blank: &GrayImage, page: &Page) -> Self {
        let options = page.fields.iter().flat_map(|field| &field.options).map(|option| option.box_mm).collect();
        let mut found = Self { blank: raster::soften(&halve(blank)), shapes: Vec::new(), options };
        for option in &found.options {
            if found.shapes.len() < MOST_SHAPES && !found.is_option_like(option.centre()) {
                let size_mm = [option.w, option.h].map(|side| side + 2.0 * SURROUND_MM);
                found.shapes.push(Shape { size_mm, levels: found.levels_around(option.centre(), size_mm) });
            }
        }
        found
    }

    fn levels_around(&self, centre: Mm, [w, h]: [f32; 2]) -> Vec<f32> {
        let [left, top] = [centre.x - w / 2.0, centre.y - h / 2.0].map(|mm| (mm * PX_PER_MM).round() as u32);
        let [width, height] = [w, h].map(|mm| (mm * PX_PER_MM).round() as u32);
        let level = |x: u32, y: u32| self.blank.get_pixel_checked(x, y).map_or(0.0, |level| f32::from(level[0]));
        let pixels = (top..top + height).flat_map(|y| (left..left + width).map(move |x| level(x, y)));
        stats::standardised(pixels.collect())
    }

    fn is_option_like(&self, at: Mm) -> bool {
        self.shapes.iter().any(|shape| likeness(&shape.levels, &self.levels_around(at, shape.size_mm)) > ALIKE)
    }

    pub fn is_orphan_under(&self, mark: BoxMm) -> bool {
        let reach = (AIM_MM * PX_PER_MM) as i32;
        let steps = || (-reach..=reach).map(|step| step as f32 / PX_PER_MM);
        let mut places = steps().flat_map(|dy| steps().map(move |dx| mark.centre().offset(dx, dy)));
        let near: Vec<&BoxMm> =
            self.options.iter().filter(|option| option.overlaps(mark.grown(AIM_MM, AIM_MM))).collect();
        mark.longer_side() < LARGEST_MARK_MM
            && places.any(|at| !near.iter().any(|option| option.contains(at)) && self.is_option_like(at))
    }
}
