//! A long row of like loops in the bare margin, as somebody makes who tries out a pen. It repeats itself, so it says nothing.

use super::sight::{Finding, Sight};
use crate::align::PAGE_PX_PER_MM as PX;
use crate::geometry::BoxMm;
use crate::marks::Stroke;
use crate::reading::RemarkKind;
use crate::{raster, stats};
use image::{GrayImage, Luma};
use std::ops::Range;

/// It has some eight loops, which no word has alike, and is no taller than a line of writing.
const SHORTEST_MM: f32 = 17.0;
const TALLEST_MM: f32 = 8.0;
/// From one loop to the next.
const PERIOD_MM: Range<f32> = 1.5..4.2;
/// Moved by a loop, it correlates with itself this much better than when moved by half of one. Writing scores half that.
const RHYTHM: f32 = 0.6;
/// It runs this far without a break. Typed letters have a rhythm too, but stand apart.
const UNBROKEN_MM: f32 = 8.0;
/// Its faded ends, and a page number that it runs over, lie within this across and down.
const AROUND_MM: [f32; 2] = [6.0, 5.0];

/// Takes out the findings that are only such loops. At a question or through words they strike something out.
pub fn excuse(sight: &Sight, findings: &mut Vec<Finding>) {
    let strokes = sight.seen.leftovers.iter().map(|left| &left.stroke);
    for doodle in strokes.filter(|stroke| sight.print.is_margin(stroke.bounds) && is_doodle(stroke)) {
        let around = doodle.bounds.grown(AROUND_MM[0], AROUND_MM[1]);
        let is_it =
            |found: &Finding| found.kind == RemarkKind::Ink && found.fields.is_empty() && around.encloses(found.area);
        findings.retain(|found| !is_it(found));
    }
}

fn is_doodle(stroke: &Stroke) -> bool {
    let is_unbroken = stroke.pieces.iter().any(|&size| size > UNBROKEN_MM);
    if !is_unbroken || stroke.bounds.w < SHORTEST_MM || stroke.bounds.h > TALLEST_MM {
        return false;
    }
    let rows = levelled_rows(stroke);
    let mut periods = (PERIOD_MM.start * PX) as usize..(PERIOD_MM.end * PX) as usize;
    periods.any(|period| likeness(&rows, period) - likeness(&rows, period / 2) > RHYTHM)
}

/// Its softened picture, with each row's mean taken off so that only what changes along it counts.
fn levelled_rows(stroke: &Stroke) -> Vec<Vec<f32>> {
    let BoxMm { x, y, w, h } = stroke.bounds.grown(0.5, 0.5);
    let mut picture = GrayImage::new((w * PX) as u32, (h * PX) as u32);
    for point in &stroke.points {
        picture.put_pixel(((point.x - x) * PX) as u32, ((point.y - y) * PX) as u32, Luma([255]));
    }
    let levelled = |row: &[u8]| {
        let mean = row.iter().copied().map(f32::from).sum::<f32>() / row.len() as f32;
        row.iter().map(|&level| f32::from(level) - mean).collect()
    };
    raster::soften(&raster::soften(&picture)).chunks(picture.width() as usize).map(levelled).collect()
}

fn likeness(rows: &[Vec<f32>], shift: usize) -> f32 {
    let own = stats::standardised(rows.iter().flat_map(|row| &row[shift..]).copied().collect());
    let moved = stats::standardised(rows.iter().flat_map(|row| &row[..row.len() - shift]).copied().collect());
    own.iter().zip(moved).map(|(own, moved)| own * moved).sum()
}
