//! How much a page's marks differ in shape, wherever they lie. Software and stamps repeat one shape,
//! though not always in one place, and print then hides another part of each.

use super::Darkness;
use super::grid::{Dot, Grid};
use super::trace::{self, Trace};
use crate::geometry::Mm;
use crate::stats;

/// This many marks tell enough, and comparing them is most of what a sketch costs.
const SAMPLED: usize = 10;
/// Each mark is set against this many of the next. If a form has two shapes, a third of those pairs are alike.
const NEIGHBOURS: usize = 2;
const ALIKE_PAIRS: f32 = 0.3;
/// Hidden ink misleads any guess at how two marks lie on each other, so the best is nudged by these steps.
const NUDGES_MM: [f32; 3] = [0.2, 0.1, 0.05];
/// Software fits its shape to each target. Targets are of one size if they agree within this.
const SAME_SIZE_MM: f32 = 0.25;

/// As a share of the ink.
pub fn of(traces: &[Trace], darkness: &impl Darkness) -> f32 {
    let traces = &traces[..traces.len().min(SAMPLED)];
    let pairs = (1..=NEIGHBOURS).flat_map(|step| traces.iter().zip(traces.iter().skip(step)));
    stats::quantile(pairs.filter_map(|(a, b)| difference(a, b, darkness)), ALIKE_PAIRS).unwrap_or(0.0)
}

fn difference(a: &Trace, b: &Trace, darkness: &impl Darkness) -> Option<f32> {
    let moved = difference_when_moved(a, b, darkness)?;
    if (a.target.w - b.target.w).abs().max((a.target.h - b.target.h).abs()) < SAME_SIZE_MM {
        return Some(moved);
    }
    Some(moved.min(difference_when_stretched(a, b)))
}

/// Lays the marks on each other, and compares only what would be visible in both.
fn difference_when_moved(a: &Trace, b: &Trace, darkness: &impl Darkness) -> Option<f32> {
    let grid = |trace: &Trace, from: Mm, to: Mm| Grid::of(visible_if_moved(trace, from, to, darkness), from);
    let difference = |ours: Mm, theirs: Mm| grid(a, ours, theirs).difference(&grid(b, theirs, ours));
    let starts = [centres(a, b, darkness)?, (a.target.centre(), b.target.centre()), (a.middle(), b.middle())];
    let tried = starts.into_iter().map(|(ours, theirs)| (difference(ours, theirs), ours, theirs));
    let (mut least, ours, mut theirs) = tried.min_by(|a, b| a.0.total_cmp(&b.0))?;
    for nudge in NUDGES_MM {
        for (dx, dy) in [(nudge, 0.0), (-nudge, 0.0), (0.0, nudge), (0.0, -nudge)] {
            let nudged = theirs.offset(dx, dy);
            let found = difference(ours, nudged);
            if found < least {
                (least, theirs) = (found, nudged);
            }
        }
    }
    Some(least)
}

/// The centre of the ink that each mark would show if it lay where the other does.
fn centres(a: &Trace, b: &Trace, darkness: &impl Darkness) -> Option<(Mm, Mm)> {
    let (ours, theirs) = (a.centre(), b.centre());
    let centre = |trace: &Trace, from: Mm, to: Mm| trace::centre(visible_if_moved(trace, from, to, darkness));
    centre(a, ours, theirs).zip(centre(b, theirs, ours))
}

fn visible_if_moved(trace: &Trace, from: Mm, to: Mm, darkness: &impl Darkness) -> impl Iterator<Item = Dot> {
    trace.dots.iter().copied().filter(move |dot| darkness(dot.at.offset(to.x - from.x, to.y - from.y)).is_some())
}

fn difference_when_stretched(a: &Trace, b: &Trace) -> f32 {
    let (ours, theirs, from) = (a.extent(), b.extent(), b.centre());
    let [across, down] = [0, 1].map(|axis| ours[axis] / theirs[axis].max(f32::EPSILON));
    let stretch = |dot: &Dot| Dot { at: Mm { x: (dot.at.x - from.x) * across, y: (dot.at.y - from.y) * down }, ..*dot };
    Grid::of(a.dots.iter().copied(), a.centre()).difference(&Grid::of(b.dots.iter().map(stretch), Mm::default()))
}
