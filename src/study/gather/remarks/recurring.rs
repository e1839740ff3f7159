//! Finds the places on one blank where ink recurs. It is plain geometry.
//!
//! A spot is measured from its usual ink, and not from neighbour to neighbour, so that a trail of notes cannot stretch it.

use crate::geometry::{BoxMm, Mm};
use crate::stats;
use crate::study::store::remarks::Look;
use std::collections::{BTreeMap, HashSet};

/// Ink is counted in squares of about a tick's size,
const CELL_MM: f32 = 5.0;
/// as far as a page can reach.
const LAST_CELL: f32 = 140.0;
/// Ink of one spot may reach beyond the usual by the usual's own size, as a long name does. A small mark
/// may stray this far across and down: more along a line than to the next one.
const LEAST_STRAY_MM: [f32; 2] = [12.0, 6.0];
/// Large ink strays no further than this, or a spot would take in half the page.
const MOST_STRAY_MM: [f32; 2] = [45.0, 20.0];
/// Its size differs from the usual by at most this many times the median difference. It may always differ by the
/// next share, as a stamp does that is set askew, and by what a descender adds.
const SPREADS: f32 = 6.0;
const LEEWAY_SHARE: f32 = 0.25;
const LEAST_LEEWAY_MM: f32 = 4.0;
/// Later forms get this share of the usual size around all that was seen, within these limits.
const MARGIN_SHARE: f32 = 0.4;
const MARGIN_MM: [f32; 2] = [3.0, 12.0];
/// A tick, cross or ring is no larger.
const MARK_MM: f32 = 14.0;
/// Marks at the options of one question lie this near to one line,
const IN_LINE_MM: f32 = 4.0;
/// and no further apart than this down a list.
const LIST_MM: f32 = 40.0;
/// People mark one option, so of a spot's sheets at most one in so many has a mark at the other options too.
const SHEETS_FOR_EACH_DOUBLE: usize = 5;

pub struct Ink<'a> {
    pub sheet: &'a str,
    pub area: BoxMm,
}

pub struct Spot {
    /// All of its ink, with a margin.
    pub area: BoxMm,
    pub look: Look,
    /// Indices into the ink.
    pub members: Vec<usize>,
    usual: BoxMm,
}

/// Each place where `enough` sheets have ink. It has several spots if it looks like the options of one question.
pub fn find(ink: &[Ink], enough: usize) -> Vec<Vec<Spot>> {
    let places = spots(ink).into_iter().map(|spot| Place::of(spot, ink)).collect();
    let places = join(join(places, is_in_row), is_in_list);
    places.into_iter().filter(|place| place.sheets.len() >= enough).map(|place| place.spots).collect()
}

type Cell = (u16, u16);

fn cells(area: BoxMm) -> impl Iterator<Item = Cell> {
    let [left, top, right, bottom] = span(area);
    (top..=bottom).flat_map(move |row| (left..=right).map(move |column| (column, row)))
}

/// Half a cell wider all round, so that a cell's edge parts no neighbours.
fn span(area: BoxMm) -> [u16; 4] {
    let area = area.grown(CELL_MM / 2.0, CELL_MM / 2.0);
    [area.x, area.y, area.right(), area.bottom()].map(|mm| (mm / CELL_MM).clamp(0.0, LAST_CELL) as u16)
}

fn touches(area: BoxMm, (column, row): Cell) -> bool {
    let [left, top, right, bottom] = span(area);
    (left..=right).contains(&column) && (top..=bottom).contains(&row)
}

/// Deals all ink out to spots, the busiest first.
fn spots(ink: &[Ink]) -> Vec<Spot> {
    let mut counts: BTreeMap<Cell, usize> = BTreeMap::new();
    ink.iter().flat_map(|ink| cells(ink.area)).for_each(|cell| *counts.entry(cell).or_default() += 1);
    let (mut left, mut spots) = ((0..ink.len()).collect::<Vec<_>>(), Vec::new());
    while let Some((&peak, _)) = counts.iter().filter(|(_, count)| **count > 0).max_by_key(|(_, count)| **count) {
        let at_peak: Vec<BoxMm> = left.iter().map(|&at| ink[at].area).filter(|&area| touches(area, peak)).collect();
        let Some(usual) = usual(&at_peak) else { break };
        let look = look_of(usual, &at_peak);
        let belongs = |area: BoxMm| reach(usual).encloses(area) && look.fits(area, "");
        let members;
        (members, left) = left.into_iter().partition::<Vec<_>, _>(|&at| belongs(ink[at].area));
        if members.is_empty() {
            break;
        }
        for cell in members.iter().flat_map(|&at| cells(ink[at].area)) {
            counts.entry(cell).and_modify(|count| *count -= 1);
        }
        let [across, down] = [usual.w, usual.h].map(|side| (MARGIN_SHARE * side).clamp(MARGIN_MM[0], MARGIN_MM[1]));
        let area = BoxMm::hull(members.iter().map(|&at| ink[at].area)).grown(across, down).rounded();
        spots.push(Spot { area, look, members, usual });
    }
    spots
}

/// The one that is nearest to the median in place and size.
fn usual(areas: &[BoxMm]) -> Option<BoxMm> {
    let median = |measure: fn(&BoxMm) -> f32| {
        let mut values: Vec<f32> = areas.iter().map(measure).collect();
        values.sort_by(f32::total_cmp);
        values.get(values.len().saturating_sub(1) / 2).copied()
    };
    let centre = Mm { x: median(|area| area.centre().x)?, y: median(|area| area.centre().y)? };
    let (width, height) = (median(|area| area.w)?, median(|area| area.h)?);
    let distance = |area: &BoxMm| area.centre().distance(centre) + (area.w - width).abs() + (area.h - height).abs();
    areas.iter().copied().min_by(|a, b| distance(a).total_cmp(&distance(b)))
}

/// Names come in many sizes and a stamp in one, so that a note in its place stands out.
fn look_of(usual: BoxMm, areas: &[BoxMm]) -> Look {
    let leeway = |side: fn(&BoxMm) -> f32| {
        let spread = stats::median(areas.iter().map(|area| (side(area) - side(&usual)).abs())).unwrap_or(0.0);
        (SPREADS * spread).max(LEEWAY_SHARE * side(&usual)).max(LEAST_LEEWAY_MM)
    };
    Look::Size { usual: [usual.w, usual.h], leeway: [leeway(|area| area.w), leeway(|area| area.h)] }
}

fn reach(usual: BoxMm) -> BoxMm {
    usual.grown(usual.w.clamp(LEAST_STRAY_MM[0], MOST_STRAY_MM[0]), usual.h.clamp(LEAST_STRAY_MM[1], MOST_STRAY_MM[1]))
}

struct Place<'a> {
    /// The busiest first.
    spots: Vec<Spot>,
    sheets: HashSet<&'a str>,
}

impl<'a> Place<'a> {
    fn of(spot: Spot, ink: &[Ink<'a>]) -> Self {
        Self { sheets: spot.members.iter().map(|&at| ink[at].sheet).collect(), spots: vec![spot] }
    }

    fn has_other_options_of(&self, other: &Self, is_in_line: fn(Mm, Mm) -> bool) -> bool {
        let first = self.spots[0].usual;
        let is_option =
            |spot: &Spot| spot.usual.longer_side() <= MARK_MM && is_in_line(first.centre(), spot.usual.centre());
        self.spots.iter().chain(&other.spots).all(is_option)
            && other.sheets.intersection(&self.sheets).count() * SHEETS_FOR_EACH_DOUBLE <= other.sheets.len()
    }
}

fn is_in_row(a: Mm, b: Mm) -> bool {
    (a.y - b.y).abs() <= IN_LINE_MM
}

fn is_in_list(a: Mm, b: Mm) -> bool {
    (a.x - b.x).abs() <= IN_LINE_MM && (a.y - b.y).abs() <= LIST_MM
}

fn join(places: Vec<Place>, is_in_line: fn(Mm, Mm) -> bool) -> Vec<Place> {
    let mut joined: Vec<Place> = Vec::new();
    for place in places {
        match joined.iter_mut().find(|earlier| earlier.has_other_options_of(&place, is_in_line)) {
            Some(earlier) => {
                earlier.spots.extend(place.spots);
                earlier.sheets.extend(place.sheets);
            }
            None => joined.push(place),
        }
    }
    joined
}
