//! Tells a blank back from a sparse page. Borders, streaks, folds, holes and speckle are not content.

use super::tunables::*;
use crate::raster::blobs::{self, Blob};
use crate::raster::resize::Pyramid;
use crate::raster::{self, flatten};
use crate::stats::Histogram;
use image::GrayImage;

const PX_PER_MM: f32 = 4.0;
/// The scan's true size is unknown here; A4 is near enough for judging specks.
const ASSUMED_AREA_MM2: f32 = 210.0 * 297.0;
/// Shadows of the paper's edge, staples and punched holes lie within this of the scan's or paper's edge.
const EDGE_MM: f32 = 4.0;
const HOLE_MM: std::ops::Range<f32> = 4.0..9.0;
/// A straight hairline longer than this is a streak, a fold or an edge.
const LINE_MM: f32 = 12.0;
/// A grey streak breaks into pieces no wider than this in a black-and-white scan.
const BROKEN_LINE_MM: f32 = 1.3;
/// A large shape that is nowhere darker than this is a stain.
const STAIN_INK: u8 = 100;
/// Paper is brighter than this even in a dim photograph.
const DARKEST_PAPER: u8 = 60;

#[derive(Clone, Copy, PartialEq, Debug)]
pub enum Emptiness {
    Empty,
    /// Only very light shapes: print showing through, unless a template turns out to fit.
    Faint,
    Inked,
}

pub fn judge(scan: &Pyramid) -> Emptiness {
    let scale = PX_PER_MM * (ASSUMED_AREA_MM2 / (scan.full().width() as f32 * scan.full().height() as f32)).sqrt();
    // A thumbnail or a strip has too few pixels to be called blank.
    if scale > 3.0 || (scan.full().width().min(scan.full().height()) as f32) < FEWEST_PIXELS {
        return Emptiness::Inked;
    }
    let grey = scan.scaled(scale, scale).0;
    let paper = Histogram::of(grey.iter().step_by(5).copied()).quantile(0.75);
    let ink = flatten::ink(&grey, PX_PER_MM);
    let content = |ink: &GrayImage, level: f32| {
        let shapes = blobs::find(&raster::map(ink, |ink| u8::from(ink > (level * 255.0) as u8)));
        shapes
            .iter()
            .filter(|shape| is_content(shape, ink))
            .map(|shape| shape.bounds.to_mm(PX_PER_MM).longer_side())
            .sum::<f32>()
    };
    match () {
        () if paper < DARKEST_PAPER || content(&ink, BLANK_INK) > BLANK_ALLOWANCE_MM => Emptiness::Inked,
        () if content(&ink, BLANK_FADED_INK) > 12.0 * BLANK_ALLOWANCE_MM => Emptiness::Inked,
        () if content(&raster::soften(&ink), BLANK_FAINT_INK) > 20.0 * BLANK_ALLOWANCE_MM => Emptiness::Faint,
        () => Emptiness::Empty,
    }
}

fn is_content(shape: &Blob, ink: &GrayImage) -> bool {
    let area = shape.bounds.to_mm(PX_PER_MM);
    let size = area.longer_side();
    let inked_mm2 = shape.area as f32 / PX_PER_MM.powi(2);
    let (right, bottom) =
        (ink.width() as f32 / PX_PER_MM - area.right(), ink.height() as f32 / PX_PER_MM - area.bottom());
    let at_edge = area.x.min(area.y).min(right).min(bottom) < EDGE_MM;
    let is_hole = HOLE_MM.contains(&area.w) && HOLE_MM.contains(&area.h) && inked_mm2 > 0.68 * area.w * area.h;
    let is_line =
        area.w.min(area.h) < if size > LINE_MM { 1.0 + 0.1 * size } else { BROKEN_LINE_MM } && inked_mm2 < 1.3 * size;
    // The outline of a sheet on a larger glass, or a streak that crosses a fold.
    let is_frame = size > 150.0 && inked_mm2 < 2.0 * (area.w + area.h);
    let is_stain = size > LINE_MM && shape.pixels().all(|(x, y)| ink[(x as u32, y as u32)][0] < STAIN_INK);
    size > BLANK_SPECK_MM && !(at_edge || is_hole || is_line || is_frame || is_stain)
}
