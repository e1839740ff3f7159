//! A mark on a line (a visual analogue scale), measured on the blank.

use super::claims::{MARK_MM, MISS_MM};
use super::strokes::{self, Stroke};
use crate::geometry::Mm;
use crate::reading::{Reading, Reason};
use crate::stats::SortAlong;
use crate::template::Field;

/// The line and its printed ticks cut a mark up. Pieces this close along the line are one mark.
const CUT_MM: f32 = 1.6;
/// The mark's place is taken from its ink within this distance of the line...
const NEAR_LINE_MM: f32 = 1.5;
/// ...and is certain only if that ink is this narrow. A ring or a scribble is wider.
const WIDEST_CROSSING_MM: f32 = 4.6;
/// A smaller piece alone is a speck.
const SMALLEST_DOT_MM: f32 = 0.6;

pub fn measure(field: &Field, strokes: &[Stroke]) -> Reading {
    let area = field.area();
    // x runs along the line from its start, and y away from it.
    let on_line = |point: &Mm| match area.w >= area.h {
        true => Mm { x: point.x - area.x, y: point.y - area.centre().y },
        false => Mm { x: area.bottom() - point.y, y: point.x - area.centre().x },
    };
    let pieces = strokes.iter().filter(|stroke| stroke.size() > SMALLEST_DOT_MM && !stroke.is_specks());
    let mut points: Vec<Mm> = pieces.flat_map(|stroke| &stroke.points).map(on_line).collect();
    points.sort_along(|point| point.x);
    let groups: Vec<&[Mm]> = points.chunk_by(|a, b| b.x - a.x < CUT_MM).collect();
    let is_mark = |group: &[Mm]| strokes::hull(group).longer_side() >= MARK_MM;
    let Some(mark) = groups.iter().max_by_key(|group| group.len()) else { return Reading::default() };
    let near: Vec<Mm> = mark.iter().copied().filter(|point| point.y.abs() < NEAR_LINE_MM).collect();
    let place = strokes::mean(if near.is_empty() { mark } else { &near }).x;
    let is_sharp = !near.is_empty() && strokes::hull(&near).w < WIDEST_CROSSING_MM;
    let conditions = [
        (groups.iter().filter(|group| is_mark(group)).count() < 2, Reason::TwoMarks),
        (is_mark(mark), Reason::Faint),
        (is_sharp && (-MISS_MM..area.longer_side() + MISS_MM).contains(&place), Reason::Between),
    ];
    let reading = Reading::sure(field.value_at(place.clamp(0.0, area.longer_side())));
    conditions
        .into_iter()
        .find(|(holds, _)| !holds)
        .into_iter()
        .fold(reading, |reading, (_, reason)| reading.doubted(reason.doubt(0.5)))
}
