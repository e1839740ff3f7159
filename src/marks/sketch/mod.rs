//! A small likeness of a page's marks, by which the same sheet is known when it is scanned again.
//! Two people can give the same answers, but they cannot draw the same crosses.
//!
//! `trace` turns each mark into a grid, `variety` tells a hand's marks from a machine's, `likeness` weighs
//! the evidence that two pages' grids coincide, and `index` finds a twin among thousands. `coarse` is the
//! grid of the first format, which studies still hold.

mod coarse;
mod grid;
mod index;
mod likeness;
mod signature;
#[cfg(test)]
mod tests;
mod trace;
mod variety;

pub use index::Index;

use super::strokes;
use crate::geometry::{BoxMm, Mm};
use grid::Grid;
use likeness::Likeness;
use trace::Trace;

/// More marks would add little proof, and every page stores its sketch.
const MAX_MARKS: usize = 16;
/// The first format has no header. It cannot begin so, since five of a mark's cells would exceed their total.
const MARKER: [u8; 8] = [255, 255, 255, 255, 255, 255, 255, 2];
/// Two bytes for the option, then the coarse cells. In the second format the fine cells follow.
const COARSE_ENTRY: usize = 2 + coarse::CELLS;
const ENTRY: usize = COARSE_ENTRY + grid::CELLS;
/// Fewer marks than this may be alike or unlike by chance.
const TELLING_MARKS: usize = 3;
/// The pixel grid and print make copies of one shape differ by up to this share of their ink.
const HAND_VARIETY: f32 = 0.04;
/// Even a hand's short slashes differ by more than this.
const MACHINE_VARIETY: f32 = 0.012;
/// Filled boxes are much alike whoever fills them, so they must be more alike still.
const MACHINE_VARIETY_IF_SOLID: f32 = 0.004;
/// A hand seldom repeats a mark's shape and place to within this share of its ink. Software with several shapes does.
const REPEATED: f32 = 0.045;
/// The first format knows only how marks differ in shape and place together, so its limits are wider.
const HAND_SPREAD: f32 = 0.08;
const MACHINE_SPREAD: f32 = 0.05;
/// Marks that vary in place but hardly in shape have few ways to differ, so spread counts only up to this ratio.
const SPREAD_OVER_VARIETY: f32 = 5.0;
/// Variety is stored in these units.
const VARIETY_STEP: f32 = 0.001;

/// Its bytes are stored in studies: the marker, a header of two bytes, and an entry for each mark.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Sketch(pub Vec<u8>);

/// What made a page's marks.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Maker {
    /// They vary as only a hand's do, so an identical image is a copy of the same sheet.
    Hand,
    /// They have one shape, as in a PDF that was filled in on screen.
    Machine,
    /// There are too few, or they are too plain, to tell.
    Unclear,
}

/// What the second format says of the whole page.
#[derive(Clone, Copy)]
struct Header {
    variety: f32,
    /// Whether most marks are a single straight line.
    is_straight: bool,
}

/// The ink that marks one option.
pub(super) struct Marked<'a> {
    pub option: usize,
    pub target: BoxMm,
    pub points: &'a [Mm],
}

/// How dark the pen is at a point; `None` where print may hide it.
pub(super) trait Darkness: Fn(Mm) -> Option<f32> {}
impl<F: Fn(Mm) -> Option<f32>> Darkness for F {}

impl Sketch {
    /// From the marks in the order of their options.
    pub(super) fn of<'a>(marks: impl Iterator<Item = Marked<'a>>, darkness: &impl Darkness) -> Self {
        let marks: Vec<Marked> = marks.take(MAX_MARKS).collect();
        if marks.is_empty() {
            return Self::default();
        }
        let traces: Vec<Trace> = marks.iter().map(|mark| Trace::of(mark, darkness)).collect();
        let mut bytes = MARKER.to_vec();
        bytes.push((variety::of(&traces, darkness) / VARIETY_STEP).round() as u8);
        bytes.push(u8::from(2 * marks.iter().filter(|mark| strokes::is_straight(mark.points)).count() >= marks.len()));
        for (mark, trace) in marks.iter().zip(&traces) {
            bytes.extend((mark.option as u16).to_le_bytes());
            bytes.extend(coarse::cells(mark));
            bytes.extend(if trace.is_solid() { Grid::EMPTY } else { trace.grid() }.0);
        }
        Self(bytes)
    }

    /// The header and the entries, unless this is in the first format.
    fn second_format(&self) -> Option<(Header, &[u8])> {
        let (&[variety, straight], entries) = self.0.strip_prefix(&MARKER)?.split_first_chunk()?;
        Some((Header { variety: f32::from(variety) * VARIETY_STEP, is_straight: straight > 0 }, entries))
    }

    fn entries(&self) -> impl Iterator<Item = &[u8]> {
        let (bytes, size) = self.second_format().map_or((&self.0[..], COARSE_ENTRY), |(_, entries)| (entries, ENTRY));
        bytes.chunks_exact(size).take(MAX_MARKS)
    }

    pub fn mark_count(&self) -> usize {
        self.entries().count()
    }

    pub fn maker(&self) -> Maker {
        if self.mark_count() < TELLING_MARKS {
            return Maker::Unclear;
        }
        let Some((header, _)) = self.second_format() else {
            let grids = self.coarse_grids();
            return Maker::of(&grids, likeness::spread(&grids), MACHINE_SPREAD, HAND_SPREAD);
        };
        let grids = self.fine_grids();
        let is_solid = 2 * grids.len() < self.mark_count();
        let machine_below = if is_solid { MACHINE_VARIETY_IF_SOLID } else { MACHINE_VARIETY };
        Maker::of(&grids, header.variety, machine_below, HAND_VARIETY)
    }

    /// Whether the strokes coincide beyond chance. A few answers may have changed.
    #[cfg(test)]
    pub fn is_same_sheet(&self, other: &Self) -> bool {
        match (self.fine(), other.fine()) {
            (Some(ours), Some(theirs)) => ours.coincides(&theirs),
            _ => coarse::is_same_sheet(&self.coarse(), &other.coarse()),
        }
    }

    /// Solid marks are left out, since they prove nothing.
    fn grids(&self, cells: std::ops::Range<usize>) -> Vec<(u16, Grid)> {
        let parse = |entry: &[u8]| {
            Some((u16::from_le_bytes(*entry.first_chunk()?), Grid::from_cells(entry.get(cells.clone())?)))
        };
        self.entries().filter(|entry| !is_solid(entry)).filter_map(parse).collect()
    }

    fn coarse_grids(&self) -> Vec<(u16, Grid)> {
        self.grids(2..COARSE_ENTRY)
    }

    fn fine_grids(&self) -> Vec<(u16, Grid)> {
        self.grids(COARSE_ENTRY..ENTRY)
    }

    fn coarse(&self) -> Likeness {
        self.likeness(self.coarse_grids())
    }

    fn fine(&self) -> Option<Likeness> {
        self.second_format().map(|_| self.likeness(self.fine_grids()))
    }

    fn likeness(&self, grids: Vec<(u16, Grid)>) -> Likeness {
        if self.maker() != Maker::Hand {
            return Likeness::default();
        }
        match self.second_format() {
            Some((header, _)) => Likeness::of(grids, SPREAD_OVER_VARIETY * header.variety, header.is_straight),
            // Its marks may be of the plainest kind.
            None => Likeness::of(grids, f32::INFINITY, true),
        }
    }
}

impl Maker {
    fn of(grids: &[(u16, Grid)], variation: f32, machine_below: f32, hand_from: f32) -> Self {
        if variation < machine_below {
            Self::Machine
        } else if variation < hand_from || likeness::nearest(grids) < REPEATED {
            Self::Unclear
        } else {
            Self::Hand
        }
    }
}

/// A solid mark is stored with empty fine cells.
fn is_solid(entry: &[u8]) -> bool {
    entry.get(COARSE_ENTRY..) == Some(&Grid::EMPTY.0)
}
