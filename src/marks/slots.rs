//! Lines and brackets that the form prints for writing on, and that the template has no field for.

use super::PX;
use crate::geometry::BoxMm;
use crate::raster::blobs;
use crate::template::Page;
use image::GrayImage;

/// A shorter line is a dash, and a longer one parts two questions.
const WIDTH_MM: std::ops::Range<f32> = 3.5..60.0;
/// With its upturned ends it is lower than any letter of its width.
const TALLEST_MM: f32 = 1.8;
/// It has this much clear paper above it, where the middle of what is written lies.
const ROOM_MM: f32 = 3.5;
/// Writing overhangs it by this much.
const OVERHANG_MM: f32 = 1.0;

/// The room above each, in a mask of the blank's print.
pub fn find(print: &GrayImage, page: &Page) -> Vec<BoxMm> {
    let places: Vec<BoxMm> = (page.fields.iter())
        .flat_map(|field| field.options.iter().map(|option| option.box_mm).chain(field.box_mm))
        .collect();
    let is_clear = |room: BoxMm| {
        let mut pixels = room.pixels(PX, print.dimensions()).indices(print.width() as usize);
        pixels.all(|index| print.as_raw()[index] == 0)
    };
    let slot_on = |line: BoxMm| {
        let room = BoxMm { y: line.y - ROOM_MM, h: ROOM_MM - 1.0 / PX, ..line };
        let slot = room.union(line).grown(OVERHANG_MM, 0.0);
        (is_clear(room) && !places.iter().any(|place| place.overlaps(slot))).then_some(slot)
    };
    let shapes = blobs::find(print).into_iter().map(|shape| shape.bounds.to_mm(PX));
    shapes.filter(|shape| WIDTH_MM.contains(&shape.w) && shape.h < TALLEST_MM).filter_map(slot_on).collect()
}
