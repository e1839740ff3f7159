//! The proof that two pages are one sheet. Somebody else's mark comes about as near to a mark as the same
//! hand's other marks do, so each that comes much nearer is evidence, and the evidence adds up.

use super::grid::Grid;
use super::signature::Signature;
use crate::stats;

/// A hand's spread is this quantile of the differences between its marks, which corrections do not reach.
const SPREAD_QUANTILE: f32 = 0.4;
/// Spread counts only up to this. More may be due to the form, whose options differ alike for everybody.
const WIDEST_SPREAD: f32 = 0.33;
/// Marks coincide if they differ by less than this share of the spread, as strangers' marks mostly do not.
const COINCIDING: f32 = 0.75;
/// No two scans agree better than this, so no single mark can carry the proof.
const NOISE: f32 = 0.01;
/// What a mark that does not coincide takes from the evidence.
const CLASH: f32 = 0.2;
/// What every other mark takes, since slight likenesses would add up by chance on a full page.
const TOLL: f32 = 0.25;
/// More than different people reach with the same pen, hand and answers. The test `measure` counts those who do.
const PROOF: f32 = 3.7;
/// A straight line has fewer ways to differ, so it is worth this share of another mark.
const STRAIGHT_WORTH: f32 = 0.8;
/// This many marks may have been struck out or drawn over, or one in the next number on a full page.
const REDRAWN: usize = 2;
const REDRAWN_ONE_IN: usize = 4;

/// A page's marks, ready to be compared. The default matches nothing.
#[derive(Default)]
pub struct Likeness {
    /// In the order of their options.
    pub grids: Vec<(u16, Grid)>,
    pub signature: Signature,
    spread: f32,
    is_straight: bool,
}

/// How much the marks of one page differ from each other.
pub fn spread(grids: &[(u16, Grid)]) -> f32 {
    let from = |(index, (_, grid)): (usize, &(u16, Grid))| {
        let grid = *grid;
        grids[..index].iter().map(move |(_, earlier)| grid.difference(earlier))
    };
    stats::quantile(grids.iter().enumerate().flat_map(from), SPREAD_QUANTILE).unwrap_or(0.0)
}

/// How near the typical mark comes to another on its page.
pub fn nearest(grids: &[(u16, Grid)]) -> f32 {
    let from = |(option, grid): &(u16, Grid)| {
        let others = grids.iter().filter(|(other, _)| other != option);
        others.map(|(_, other)| grid.difference(other)).min_by(f32::total_cmp)
    };
    stats::median(grids.iter().filter_map(from)).unwrap_or(0.0)
}

impl Likeness {
    pub fn of(grids: Vec<(u16, Grid)>, widest_spread: f32, is_straight: bool) -> Self {
        let spread = spread(&grids).min(widest_spread).min(WIDEST_SPREAD);
        Self { signature: Signature::of(&grids), spread, is_straight, grids }
    }

    /// Whether an identical page would be proved the same. If not, none can be.
    pub fn can_prove(&self) -> bool {
        self.grids.len() as f32 * (evidence_of(0.0, self.spread) - TOLL) >= PROOF
    }

    /// The marks of the options that both pages have.
    pub fn shared<'a>(&'a self, other: &'a Self) -> impl Iterator<Item = (&'a Grid, &'a Grid)> {
        let mut theirs = other.grids.iter().peekable();
        self.grids.iter().filter_map(move |(option, grid)| {
            while theirs.next_if(|(other, _)| other < option).is_some() {}
            Some((grid, &theirs.next_if(|(other, _)| other == option)?.1))
        })
    }

    pub fn coincides(&self, other: &Self) -> bool {
        self.evidence(other) >= PROOF && self.signature.resembles(&other.signature)
    }

    /// Nothing if too many marks differ, as when people finish photocopies of a form that was partly filled in.
    pub fn evidence(&self, other: &Self) -> f32 {
        let spread = self.spread.min(other.spread);
        let most = self.grids.len().max(other.grids.len());
        let (mut evidence, mut coinciding, mut clashes) = (0.0, 0, 0);
        for (ours, theirs) in self.shared(other) {
            let difference = ours.difference(theirs);
            if difference + NOISE < COINCIDING * spread {
                evidence += evidence_of(difference, spread);
                coinciding += 1;
                continue;
            }
            clashes += 1;
            if clashes > REDRAWN.max(most / REDRAWN_ONE_IN) {
                return 0.0;
            }
        }
        if 2 * coinciding < most {
            return 0.0;
        }
        let worth = if self.is_straight || other.is_straight { STRAIGHT_WORTH } else { 1.0 };
        worth * evidence - TOLL * coinciding as f32 - CLASH * clashes as f32
    }
}

fn evidence_of(difference: f32, spread: f32) -> f32 {
    (COINCIDING * spread / (difference + NOISE)).ln()
}
