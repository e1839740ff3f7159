//! Labels feeder streaks and folds: straight lines that run out into both margins, as no pen does.

use super::PX;
use super::ink::{Ink, Label};
use super::print::Print;
use crate::raster::{self, blobs};
use crate::stats;
use std::ops::Range;

/// The steepest slope against the page's axes, which is the most that a sheet is ever skewed.
const MAX_SLOPE: f32 = 0.14;
/// Straightening bends a line by up to this much.
const CORRIDOR_MM: f32 = 1.2;
const WIDEST_MM: f32 = 2.2;
/// Only pieces this long, and this many times longer than wide or longer still, say where lines may be.
const PIECE_MM: f32 = 6.0;
const PIECE_ASPECT: f32 = 2.5;
const TANGLED_PIECE_MM: f32 = 24.0;
/// A line is followed in stretches of this length. It shows in a stretch if this share of it does.
const STRETCH_MM: f32 = 10.0;
const SHOWING: f32 = 0.33;
/// It shows in this share of all stretches, and within this many of each end, since a scan may not reach the very edge.
const SPAN: f32 = 0.8;
const END_STRETCHES: usize = 2;
/// A line's own width and darkness are these quantiles of it. Where a mark crosses it exceeds them by more than this.
const USUAL_QUANTILE: f32 = 0.85;
const WIDER_PX: f32 = 1.0;
const DARKER: f32 = 1.4;
const MAX_LINES: usize = 12;

/// Addresses the page so that lines run along `along`, whichever axis that is.
#[derive(Clone, Copy)]
struct Axis {
    length: usize,
    breadth: usize,
    steps: [usize; 2],
}

impl Axis {
    fn index(self, along: usize, across: usize) -> usize {
        along * self.steps[0] + across * self.steps[1]
    }
}

pub fn label(ink: &mut Ink, print: &Print) {
    let (width, height) = raster::size(&ink.pen);
    let pieces = ink.pieces();
    let down = Axis { length: height, breadth: width, steps: [width, 1] };
    let across = Axis { length: width, breadth: height, steps: [1, width] };
    for (axis, runs_down) in [(down, true), (across, false)] {
        let oriented = |(x, y): (usize, usize)| if runs_down { (y as f32, x as f32) } else { (x as f32, y as f32) };
        let is_long = |piece: &&blobs::Blob| {
            let (along, across) = oriented((piece.bounds.width(), piece.bounds.height()));
            along > PIECE_MM * PX && (along > PIECE_ASPECT * across || along > TANGLED_PIECE_MM * PX)
        };
        let mut points: Vec<(f32, f32)> =
            pieces.iter().filter(is_long).flat_map(|piece| piece.pixels().step_by(5).map(oriented)).collect();
        for _ in 0..MAX_LINES {
            let Some((offset, slope)) = strongest_line(&points, axis) else { break };
            points.retain(|(along, across)| (offset + slope * along - across).abs() > CORRIDOR_MM * PX / 2.0);
            label_if_spanning(ink, print, axis, |along| offset + slope * along as f32);
        }
    }
}

/// A Hough transform over the slopes that a skewed sheet allows.
fn strongest_line(points: &[(f32, f32)], axis: Axis) -> Option<(f32, f32)> {
    const BIN_PX: f32 = 4.0;
    /// A hairline of a twelfth of the page has this many pixels of length for each sampled point.
    const PX_PER_VOTE: usize = 60;
    let enough = axis.length / PX_PER_VOTE;
    if points.len() < enough {
        return None;
    }
    let lead = MAX_SLOPE * axis.length as f32;
    let steps = (lead / BIN_PX) as i32;
    let mut bins = vec![0usize; ((axis.breadth as f32 + 2.0 * lead) / BIN_PX) as usize + 3];
    let mut best = (enough, None);
    for slope in (-steps..=steps).map(|step| MAX_SLOPE * step as f32 / steps as f32) {
        bins.fill(0);
        points.iter().for_each(|(along, across)| bins[((across - slope * along + lead) / BIN_PX) as usize] += 1);
        let (bin, votes) = bins.windows(2).map(|pair| pair[0] + pair[1]).enumerate().max_by_key(|entry| entry.1)?;
        if votes > best.0 {
            best = (votes, Some(((bin + 1) as f32 * BIN_PX - lead, slope)));
        }
    }
    best.1
}

/// The run of ink across the line that is nearest to `expected`.
fn run_near(ink: &Ink, axis: Axis, along: usize, expected: f32, reach: f32) -> Option<Range<usize>> {
    let inked = |across: &usize| *across < axis.breadth && ink.pen.as_raw()[axis.index(along, *across)] > 0;
    let off = |across: &usize| (*across as f32 + 0.5 - expected).abs();
    let window = (expected - reach).max(0.0) as usize..(expected + reach + 1.0).max(0.0) as usize;
    let hit = window.filter(inked).min_by(|a, b| off(a).total_cmp(&off(b)))?;
    Some(hit + 1 - (0..=hit).rev().take_while(inked).count()..hit + (hit..).take_while(inked).count())
}

fn label_if_spanning(ink: &mut Ink, print: &Print, axis: Axis, course: impl Fn(usize) -> f32) {
    let thin = |along: usize| {
        run_near(ink, axis, along, course(along), CORRIDOR_MM * PX).filter(|run| run.len() as f32 <= WIDEST_MM * PX)
    };
    let runs: Vec<_> = (0..axis.length).map(thin).collect();
    let stretch = (STRETCH_MM * PX) as usize;
    let follow = |start: usize| {
        let range = start..(start + stretch).min(axis.length);
        let drift = |along: usize| runs[along].as_ref().map(|run| (run.start + run.end) as f32 / 2.0 - course(along));
        let drifts: Vec<f32> = range.clone().filter_map(drift).collect();
        let is_open = |&along: &usize| {
            (0.0..axis.breadth as f32).contains(&course(along))
                && !ink.is_hidden(print, axis.index(along, course(along) as usize))
        };
        (drifts.len() as f32 >= SHOWING * range.filter(is_open).count() as f32, stats::median(drifts))
    };
    let (shows, drifts): (Vec<bool>, Vec<Option<f32>>) = (0..axis.length).step_by(stretch).map(follow).unzip();
    let reaches = |ends: &mut dyn Iterator<Item = &bool>| ends.take(END_STRETCHES).any(|&shows| shows);
    if stats::share(shows.iter().filter(|&&shows| shows).count(), shows.len()) < SPAN
        || !(reaches(&mut shows.iter()) && reaches(&mut shows.iter().rev()))
    {
        return;
    }
    let all_runs = || runs.iter().enumerate().filter_map(|(along, run)| Some((along, run.clone()?)));
    let width = stats::quantile(all_runs().map(|(_, run)| run.len() as f32), USUAL_QUANTILE).unwrap_or(0.0);
    let darkest = |(along, run): (usize, Range<usize>)| {
        run.map(|across| ink.pen.as_raw()[axis.index(along, across)]).max().map_or(0.0, f32::from)
    };
    let darkness = stats::quantile(all_runs().map(darkest), USUAL_QUANTILE).unwrap_or(0.0);
    for along in 0..axis.length {
        let nearby = drifts.iter().take(along / stretch + 2).skip((along / stretch).saturating_sub(1)).flatten();
        let expected = course(along) + stats::median(nearby.copied()).unwrap_or(0.0);
        let run = run_near(ink, axis, along, expected, width / 2.0 + WIDER_PX)
            .filter(|run| run.len() as f32 <= width + WIDER_PX);
        let Some(run) = run else { continue };
        // Where two lines cross, they add up.
        let is_crossing = run.start > 0 && ink.label_at(axis.index(along, run.start - 1)) == Label::Streak;
        for index in run.map(|across| axis.index(along, across)) {
            if is_crossing || f32::from(ink.pen.as_raw()[index]) <= DARKER * darkness {
                ink.label(index, Label::Streak);
            }
        }
    }
}
