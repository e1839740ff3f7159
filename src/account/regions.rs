//! The part of the page that belongs to each question, wording included.

use crate::align::PAGE_PX_PER_MM as PX;
use crate::geometry::{BoxMm, Mm};
use crate::marks::{Print, Stroke};
use crate::stats::share;
use crate::template::{Field, Kind, Page};
use image::GrayImage;

/// People write this far above and below what they mean.
const MARGIN_MM: f32 = 1.5;
/// Ink this near to a text field may be part of what was written in it.
const TEXT_MARGIN_MM: f32 = 4.0;
/// The words at the ends of a line scale, and numbers written at it, lie within this above and below it.
const SCALE_MARGIN_MM: f32 = 7.0;
/// Print further above a question than three lines is no longer its wording.
const WORDING_MM: f32 = 14.0;
/// Wording seldom follows its options, so distance below them counts this many times.
const BELOW: f32 = 3.0;
/// Wording often stands far to the side of its options, so distance across the page counts only this much.
const ASIDE: f32 = 0.2;
/// A question in a later column has this much of the paper before it, and the next to itself.
const BEFORE_MM: f32 = 12.0;
const LEAD_MM: f32 = 6.0;
/// The level of a pale box's outline.
const PRINTED: u8 = 30;
/// Print between two questions belongs to both unless it is this much nearer to one.
const TIE_MM: f32 = 1.0;
/// Ink concerns a question when this share of it lies in its region, or as much as a tick has.
const GOOD_PART: f32 = 0.4;
const GOOD_PART_MM2: f32 = 2.0;

pub struct Regions {
    /// One for each field. They overlap where it is unclear whose a place is.
    areas: Vec<BoxMm>,
    /// For each field, the places in line with its options where the blank has more print.
    continuations: Vec<Vec<BoxMm>>,
}

fn is_question(field: &Field) -> bool {
    field.has_options() || field.kind == Kind::Line
}

/// Where a further option would stand before the first and after the last, had the template lost it.
fn next_places(field: &Field) -> Vec<BoxMm> {
    let beyond = |end: BoxMm, inner: BoxMm| BoxMm { x: 2.0 * end.x - inner.x, y: 2.0 * end.y - inner.y, ..end };
    match &field.options[..] {
        [.., inner, end] => {
            vec![beyond(field.options[0].box_mm, field.options[1].box_mm), beyond(end.box_mm, inner.box_mm)]
        }
        _ => Vec::new(),
    }
}

fn has_print(blank: &GrayImage, place: BoxMm) -> bool {
    place.pixels(PX, blank.dimensions()).indices(blank.width() as usize).any(|index| blank.as_raw()[index] > PRINTED)
}

/// Widens a question to the paper beside it. Most of that before the next column is its own, since notes follow wording.
fn with_room_beside(own: BoxMm, all: &[BoxMm], page: &Page) -> BoxMm {
    let level = || all.iter().filter(|other| other.gaps(own).1 < 0.0);
    let before = level().filter(|other| other.centre().x < own.x).map(|other| other.right().max(own.x - BEFORE_MM));
    let after = level().filter(|other| other.centre().x > own.right()).map(|other| other.x);
    let after = after.map(|next| (next - LEAD_MM).max(next.midpoint(own.right())));
    BoxMm::between(before.fold(0.0, f32::max), own.y, after.fold(page.size_mm[0], f32::min), own.bottom()).union(own)
}

/// How far a phrase is from being the wording of a question with these options. `None` if it cannot be.
fn remoteness(phrase: BoxMm, options: BoxMm, all: &[BoxMm]) -> Option<f32> {
    let (middle, aside) = (phrase.centre().y, phrase.gaps(options).0.max(0.0));
    let down = (options.y - middle).max(BELOW * (middle - options.bottom())).max(0.0);
    let is_in_other_column =
        || aside > 0.0 && all.iter().any(|other| other.gaps(options).1 < 0.0 && other.gaps(phrase).0 < 0.0);
    (down <= WORDING_MM && !is_in_other_column()).then_some(down + ASIDE * aside)
}

impl Regions {
    pub fn new(page: &Page, print: &Print, blank: &GrayImage) -> Self {
        let core = |(index, field): (usize, &Field)| match field.kind {
            Kind::Line => field.area().grown(0.0, SCALE_MARGIN_MM - MARGIN_MM),
            _ => print.options_area(index).unwrap_or(field.area()),
        };
        let cores: Vec<BoxMm> = page.fields.iter().enumerate().map(core).collect();
        let mut worded = cores.clone();
        for &phrase in &print.phrases {
            let distances: Vec<Option<f32>> = cores.iter().map(|&core| remoteness(phrase, core, &cores)).collect();
            let limit = distances.iter().flatten().fold(f32::MAX, |a, &b| a.min(b)) + TIE_MM;
            for (area, distance) in worded.iter_mut().zip(distances) {
                if distance.is_some_and(|distance| distance <= limit) {
                    *area = area.union(phrase);
                }
            }
        }
        let region = |(field, &area): (&Field, &BoxMm)| match is_question(field) {
            true => with_room_beside(area, &worded, page).grown(0.0, MARGIN_MM),
            false => field.area().grown(TEXT_MARGIN_MM, TEXT_MARGIN_MM),
        };
        let continued = |field: &Field| {
            let places = next_places(field).into_iter().map(|place| place.grown(TIE_MM, TIE_MM));
            places.filter(|&place| has_print(blank, place)).collect()
        };
        Self {
            areas: page.fields.iter().zip(&worded).map(region).collect(),
            continuations: page.fields.iter().map(continued).collect(),
        }
    }

    fn fields(&self, holds: impl Fn(BoxMm) -> bool) -> Vec<usize> {
        (0..self.areas.len()).filter(|&field| holds(self.areas[field])).collect()
    }

    /// The fields in whose regions an area's middle line runs.
    pub fn of_area(&self, area: BoxMm) -> Vec<usize> {
        self.fields(|region| region.overlaps(area.midline()))
    }

    /// The fields whose regions hold a good part of some strokes.
    pub fn of_strokes(&self, strokes: &[&Stroke]) -> Vec<usize> {
        let ink_in = |region: BoxMm| {
            let near = strokes.iter().filter(|stroke| stroke.bounds.overlaps(region));
            near.map(|stroke| stroke.ink_mm2() * stroke.share(|point| region.contains(point))).sum::<f32>()
        };
        let whole: f32 = strokes.iter().map(|stroke| stroke.ink_mm2()).sum();
        self.fields(|region| ink_in(region) > GOOD_PART_MM2.min(GOOD_PART * whole))
    }

    /// The fields whose regions hold a good part of a mark.
    pub fn of_mark(&self, points: &[Mm]) -> Vec<usize> {
        self.fields(|region| share(points.iter().filter(|&&at| region.contains(at)).count(), points.len()) > GOOD_PART)
    }

    /// The questions of which a mark here could be a further option.
    pub fn continued_at(&self, mark: BoxMm) -> Vec<usize> {
        let continues = |&field: &usize| self.continuations[field].iter().any(|place| place.contains(mark.centre()));
        (0..self.continuations.len()).filter(continues).collect()
    }
}
