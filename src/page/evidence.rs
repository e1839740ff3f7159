//! Pictures of what was read, for people.

use super::ReadPage;
use crate::align::{Fit, PAGE_PX_PER_MM, Placement};
use crate::geometry::BoxMm;
use crate::marks::{Ink, Print};
use crate::raster::draw::{BLUE, GREEN, ORANGE, PALE, Picture, RED};
use crate::raster::resize::Pyramid;
use crate::raster::{self, flatten};
use crate::reading::{Reading, Reason};
use crate::template::{Field, Page};

const CROP_PX_PER_MM: f32 = 7.0;
/// Room for a question's wording and column headings above its options, and for marks below.
const ABOVE_MM: f32 = 16.0;
const BELOW_MM: f32 = 8.0;
const BESIDE_MM: f32 = 8.0;

/// The whole question: the page's width, or its column's if other questions stand beside it.
pub fn crop_area(page: &Page, field: &Field) -> BoxMm {
    let area = field.area();
    if !field.has_options() {
        return BoxMm::between(area.x - 30.0, area.y - 8.0, area.right() + BESIDE_MM, area.bottom() + BELOW_MM)
            .clipped_to(page.size_mm);
    }
    let level = || {
        page.fields
            .iter()
            .filter(|other| other.has_options())
            .map(Field::area)
            .filter(|other| other.gaps(area).1 < ABOVE_MM)
    };
    let left =
        if level().any(|other| other.right() < area.x) { area.x - 22.0 } else { BESIDE_MM.min(area.x - BESIDE_MM) };
    let right = level()
        .filter(|other| other.x > area.right())
        .map(|other| other.x - 2.0)
        .fold(page.size_mm[0] - BESIDE_MM, f32::min);
    BoxMm::between(left, area.y - ABOVE_MM, right.max(area.right() + BESIDE_MM), area.bottom() + BELOW_MM)
        .clipped_to(page.size_mm)
}

/// The scan as it is, only straightened: evening it out could hide a faint mark or a cover.
pub fn crop_jpeg(scan: &Pyramid, placement: &Placement, area: BoxMm) -> Vec<u8> {
    let grey = placement.straighten(scan, area, CROP_PX_PER_MM);
    let white = crate::stats::Histogram::of(grey.iter().step_by(7).copied()).quantile(0.95).max(100);
    let grey = raster::stretched(&grey, white, 250);
    match placement.straighten_chroma(scan, area, CROP_PX_PER_MM) {
        Some([blue, red]) => raster::encode_colour_jpeg([&grey, &blue, &red]),
        None => raster::encode_jpeg(&grey),
    }
}

/// The area and a JPEG of each doubtful field.
pub fn crops(
    page: &Page,
    readings: &[Reading],
    scan: &Pyramid,
    placement: &Placement,
) -> Vec<Option<(BoxMm, Vec<u8>)>> {
    let has_line = |reading: &Reading| reading.doubt.as_ref().is_some_and(|doubt| doubt.reason == Reason::ColumnLine);
    let on_line = page.fields.iter().zip(readings).filter(|(_, reading)| has_line(reading));
    let picture = |area: BoxMm| (area, crop_jpeg(scan, placement, area));
    // A checker who settles all of a line's rows at once must see them all.
    let whole_line = on_line.map(|(field, _)| crop_area(page, field)).reduce(BoxMm::union).map(picture);
    let crop = |(field, reading): (_, &Reading)| match reading.doubt {
        Some(_) if has_line(reading) => whole_line.clone(),
        Some(_) => Some(picture(crop_area(page, field))),
        None => None,
    };
    page.fields.iter().zip(readings).map(crop).collect()
}

/// The straightened page with the respondent's ink in red and other ink in blue, each remark in a red frame,
/// and each field's verdict beside it.
pub fn overlay(page: &Page, print: &Print, fit: &Fit, ink: &Ink, read: &ReadPage) -> Vec<u8> {
    let mut picture = Picture::new(&flatten::cleaned(&fit.grey, PAGE_PX_PER_MM), PAGE_PX_PER_MM);
    for (index, pixel) in picture.image.pixels_mut().enumerate() {
        if ink.pen.as_raw()[index] > 0 {
            pixel.0 = [200 + pixel[0] / 5, pixel[1] / 2, 90 + pixel[2] / 2];
        } else if ink.is_labelled(index) {
            pixel.0 = [pixel[0] / 3, 110 + pixel[1] / 3, 255];
        }
    }
    print.surroundings().for_each(|area| picture.outline(area, PALE, 1));
    read.remarks.iter().for_each(|remark| picture.outline(remark.area.grown(1.0, 1.0), RED, 2));
    for (field, reading) in page.fields.iter().zip(&read.readings) {
        let colour = if reading.is_clear() { GREEN } else { ORANGE };
        for option in &field.options {
            let chosen = reading.value.split('|').any(|value| value == option.value);
            picture.outline(
                option.box_mm.grown(0.8, 0.8),
                if chosen { colour } else { PALE },
                if chosen { 2 } else { 1 },
            );
        }
        field.box_mm.into_iter().for_each(|area| picture.outline(area, BLUE, 1));
        let value: String = reading.value.chars().take(24).collect();
        let doubt = reading
            .doubt
            .as_ref()
            .filter(|_| !reading.is_clear())
            .map(|doubt| format!(" ? {}", doubt.reason.title()))
            .unwrap_or_default();
        picture.caption(field.area().corners()[1].offset(2.5, 1.0), &format!("{}={value}{doubt}", field.id), colour);
    }
    raster::encode_colour_png(&picture.image)
}
