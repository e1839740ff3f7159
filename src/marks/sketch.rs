//! A small likeness of a page's marks, by which the same sheet is known when it is scanned again.
//! Two people can give the same answers, but they cannot draw the same crosses.

use crate::geometry::{BoxMm, Mm};

const SIDE: usize = 6;
const CELLS: usize = SIDE * SIDE;
/// Two bytes for the option, then the cells.
const ENTRY: usize = 2 + CELLS;
const MAX_MARKS: usize = 16;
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
/// A mark's cells add up to this, and storing them in bytes loses about the next share.
const TOTAL: f32 = 1000.0;
const ROUNDING: f32 = 0.01;

/// Its bytes are stored in studies.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Sketch(pub Vec<u8>);

impl Sketch {
    /// From each marked option's index, target and ink.
    pub(super) fn of<'a>(marks: impl Iterator<Item = (usize, BoxMm, &'a [Mm])>) -> Self {
        let mut bytes = Vec::new();
        for (index, target, points) in marks.take(MAX_MARKS) {
            let area = target.grown(MARGIN_MM, MARGIN_MM);
            let mut cells = [0f32; CELLS];
            for point in points {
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
            bytes.extend((index as u16).to_le_bytes());
            bytes.extend(cells.map(|cell| (cell / total * TOTAL) as u8));
        }
        Self(bytes)
    }

    fn marks(&self) -> &[[u8; ENTRY]] {
        self.0.as_chunks().0
    }

    pub fn mark_count(&self) -> usize {
        self.marks().len()
    }

    /// Runs of marked options. Two scans of a sheet share one even if they differ in a faint mark.
    pub fn keys(&self) -> impl Iterator<Item = Vec<u8>> + '_ {
        let run = self.mark_count().clamp(1, 3);
        self.marks().windows(run).map(|marks| marks.iter().flat_map(|mark| [mark[0], mark[1]]).collect())
    }

    pub fn is_same_sheet(&self, other: &Self) -> bool {
        let shared: Vec<_> = self
            .marks()
            .iter()
            .filter_map(|mark| Some((mark, other.marks().iter().find(|theirs| theirs[..2] == mark[..2])?)))
            .collect();
        if shared.len() < 2 || 4 * shared.len() < 3 * self.mark_count().max(other.mark_count()) {
            return false;
        }
        let difference = |a: &[u8; ENTRY], b: &[u8; ENTRY]| {
            a[2..].iter().zip(&b[2..]).map(|(a, b)| f32::from(a.abs_diff(*b))).sum::<f32>() / (2.0 * TOTAL)
        };
        let across =
            crate::stats::quantile(shared.iter().map(|(ours, theirs)| difference(ours, theirs)), ALIKE_QUANTILE)
                .unwrap_or(1.0);
        // Stamped or solidly filled marks are all alike, so their likeness across pages proves nothing.
        let within =
            crate::stats::median(shared.windows(2).map(|pair| difference(pair[0].0, pair[1].1))).unwrap_or(0.0);
        let few = if shared.len() < FEW_MARKS { STRICTER } else { 1.0 };
        across < few * SAME_MARK && across + ROUNDING < few * SAME_AGAINST_HAND * within
    }
}
