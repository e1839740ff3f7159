//! The grid of the first format, stretched over the option. Every sketch carries it, so that a new scan
//! can be set against a page that a study already holds. Its cells must never change.

use super::Marked;
use super::grid::TOTAL;
use super::likeness::Likeness;
use crate::stats;

const SIDE: usize = 6;
pub const CELLS: usize = SIDE * SIDE;
/// The grid reaches this far beyond the option.
const MARGIN_MM: f32 = 1.6;
/// Two scans of one mark differ by less than this share of their ink.
const SAME_MARK: f32 = 0.3;
/// They also differ by less than this share of what the same hand's other marks do.
const SAME_AGAINST_HAND: f32 = 0.5;
/// This quantile of the marks must be that alike. With fewer than this many marks, both limits shrink to this share.
const ALIKE_QUANTILE: f32 = 0.7;
const FEW_MARKS: usize = 4;
const STRICTER: f32 = 0.6;
/// Storing the cells in bytes loses about this share.
const ROUNDING: f32 = 0.01;

pub fn cells(mark: &Marked) -> [u8; CELLS] {
    let area = mark.target.grown(MARGIN_MM, MARGIN_MM);
    let mut cells = [0f32; CELLS];
    for point in mark.points {
        let [x, y] = [(point.x - area.x) / area.w, (point.y - area.y) / area.h]
            .map(|share| share.clamp(0.0, 0.999) * (SIDE - 1) as f32);
        let (at, fx, fy) = (y as usize * SIDE + x as usize, x.fract(), y.fract());
        for (step, weight) in
            [(0, (1.0 - fx) * (1.0 - fy)), (1, fx * (1.0 - fy)), (SIDE, (1.0 - fx) * fy), (SIDE + 1, fx * fy)]
        {
            cells[at + step] += weight;
        }
    }
    let total: f32 = cells.iter().sum();
    cells.map(|cell| (cell / total * TOTAL) as u8)
}

/// These grids hold less detail, so on top of the usual proof nearly all the marks must be alike.
pub fn is_same_sheet(ours: &Likeness, theirs: &Likeness) -> bool {
    ours.coincides(theirs) && are_mostly_alike(ours, theirs)
}

fn are_mostly_alike(ours: &Likeness, theirs: &Likeness) -> bool {
    let shared: Vec<_> = ours.shared(theirs).collect();
    if 4 * shared.len() < 3 * ours.grids.len().max(theirs.grids.len()) {
        return false;
    }
    let across = stats::quantile(shared.iter().map(|(a, b)| a.difference(b)), ALIKE_QUANTILE).unwrap_or(1.0);
    let within = stats::median(shared.windows(2).map(|pair| pair[0].0.difference(pair[1].1))).unwrap_or(0.0);
    let few = if shared.len() < FEW_MARKS { STRICTER } else { 1.0 };
    across < few * SAME_MARK && across + ROUNDING < few * SAME_AGAINST_HAND * within
}
