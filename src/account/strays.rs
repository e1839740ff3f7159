//! The account of ink: a stroke that is no part of an answer is dirt, or a finding.

use super::orphans::OptionShapes;
use super::regions::Regions;
use super::sight::{Finding, Sight};
use crate::align::PAGE_PX_PER_MM as PX;
use crate::geometry::{BoxMm, Mm};
use crate::marks::Stroke;
use image::GrayImage;

/// Strokes this close along a line, and above each other, are one note.
const NOTE_GAP_MM: [f32; 2] = [5.0, 1.5];
/// Where two stains cross they reach this share of the print's contrast, and less than this share of the pen's.
const PALE: f32 = 0.38;
const PALE_OF_PEN: f32 = 0.9;
/// Pale ink is writing when a note has this much of it.
const PALE_NOTE_MM2: f32 = 5.0;
/// A piece of ink under this size is a slip of the pen. The smallest figure that people write is larger.
const SLIP_MM: f32 = 2.4;
/// A splash, or felt that bled through, is smaller than this. It is a blot or a dab that is thicker than a ballpoint's line,
/// or has crumbled to pieces that are each a slip.
const SPLASH_MM: f32 = 4.8;
const SPLASH_THICKNESS_MM: f32 = 0.6;
/// A dab is at most this many times as long as it is thick. A figure 1 is longer.
const STUBBY: f32 = 5.5;
/// The angle that some forms print in each corner lies within this of both edges.
const CORNER_MM: f32 = 30.0;
/// With this share of grain around it, a stroke is a clot in dither, unless it is larger than the next.
const DITHERED: f32 = 0.04;
const CLOT_MM2: f32 = 6.0;
/// Print far from the rest can lie this far out of place. So many of a stroke's pixels tell whether it is that.
const MOVED_MM: f32 = 4.0;
const SAMPLES: usize = 48;
const FAINTEST_PRINT: u8 = 30;

/// Letters are such shapes too, but do not come alone.
fn is_splash(note: &[&Stroke], area: BoxMm) -> bool {
    let is_blot = |stroke: &Stroke| {
        let thickness = stroke.thickness();
        thickness > SPLASH_THICKNESS_MM
            && stroke.size() < STUBBY * thickness
            && (stroke.is_solid() || stroke.is_straight())
    };
    let is_crumbs = |stroke: &Stroke| stroke.pieces.iter().all(|&size| size < SLIP_MM);
    area.longer_side() < SPLASH_MM && note.iter().all(|stroke| is_crumbs(stroke) || is_blot(stroke))
}

fn is_corner_mark(stroke: &Stroke, [width, height]: [f32; 2]) -> bool {
    let Mm { x, y } = stroke.centre;
    x.min(width - x).max(y.min(height - y)) < CORNER_MM && stroke.is_angle()
}

fn is_dirt(stroke: &Stroke, sight: &Sight) -> bool {
    let is_clot = stroke.ink_mm2() < CLOT_MM2 && sight.grain_around(stroke.bounds) > DITHERED;
    is_clot || is_corner_mark(stroke, sight.page.size_mm)
}

/// Groups the strokes that lie together.
fn notes(strokes: Vec<&Stroke>) -> Vec<Vec<&Stroke>> {
    let mut notes: Vec<Vec<&Stroke>> = Vec::new();
    for stroke in strokes {
        let reach = stroke.bounds.grown(NOTE_GAP_MM[0], NOTE_GAP_MM[1]);
        let touched = notes.extract_if(.., |note| note.iter().any(|other| other.bounds.overlaps(reach)));
        let joined = touched.flatten().chain([stroke]).collect();
        notes.push(joined);
    }
    notes
}

fn is_written(note: &[&Stroke], pen: f32) -> bool {
    note.iter().any(|stroke| stroke.darkness > PALE.min(PALE_OF_PEN * pen))
        || note.iter().map(|stroke| stroke.ink_mm2()).sum::<f32>() > PALE_NOTE_MM2
}

/// Whether the blank has print of this shape nearby, which the scan lacks there.
fn is_moved_print(stroke: &Stroke, sight: &Sight) -> bool {
    let level = |image: &GrayImage, at: Mm| {
        image.get_pixel_checked((at.x * PX) as u32, (at.y * PX) as u32).map_or(0, |level| level[0])
    };
    let samples: Vec<Mm> = stroke.points.iter().copied().step_by(stroke.points.len().div_ceil(SAMPLES)).collect();
    let came_from = |[dx, dy]: [f32; 2]| {
        let origins = || samples.iter().map(move |point| point.offset(dx, dy));
        let mut unprinted = origins().filter(|&at| level(&sight.reference.ink, at) < FAINTEST_PRINT);
        let left_behind = || origins().filter(|&at| level(&sight.fit.ink, at) >= FAINTEST_PRINT).count();
        unprinted.nth(samples.len() / 8).is_none() && 2 * left_behind() < samples.len()
    };
    let reach = (MOVED_MM * PX) as i32;
    let steps = || (-reach..=reach).map(|step| step as f32 / PX);
    steps().any(|dy| steps().any(|dx| came_from([dx, dy])))
}

/// `reset` is where the blank's own print has another shape.
pub fn check(sight: &Sight, regions: &Regions, shapes: &OptionShapes, reset: &[BoxMm]) -> Vec<Finding> {
    let is_print = |stroke: &Stroke| {
        reset.iter().any(|area| area.grown(0.5, 0.5).encloses(stroke.bounds)) || is_moved_print(stroke, sight)
    };
    let (mut findings, mut loose) = (Vec::new(), Vec::new());
    for left in sight.seen.leftovers.iter().filter(|left| !is_print(&left.stroke)) {
        let stroke = &left.stroke;
        if is_written(&[stroke], sight.seen.pen_darkness) && shapes.is_orphan_under(stroke.bounds) {
            // An answer that the template has no place for. Where it continues no question, it is the page's.
            findings.push(Finding::ink(stroke.bounds, regions.continued_at(stroke.bounds)));
        } else if !left.is_guess && !is_dirt(stroke, sight) {
            loose.push(stroke);
        }
    }
    for note in notes(loose) {
        let area = BoxMm::hull(note.iter().map(|stroke| stroke.bounds));
        if !is_written(&note, sight.seen.pen_darkness) || is_splash(&note, area) {
            continue;
        }
        // What is written where the form asks for it says nothing about the question next to it.
        let elsewhere: Vec<&Stroke> = note.into_iter().filter(|stroke| !sight.print.is_slot(stroke.centre)).collect();
        let mut fields = regions.of_strokes(&elsewhere);
        fields.extend(regions.continued_at(area).into_iter().filter(|_| !elsewhere.is_empty()));
        fields.sort_unstable();
        fields.dedup();
        findings.push(Finding::ink(area, fields));
    }
    findings
}
