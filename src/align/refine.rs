//! From a rough homography to a placement that follows the paper's own stretch and curl.

use super::anchors::{self, Anchor, Match};
use super::placement::{Mesh, Placement};
use super::reference::Reference;
use super::tunables::*;
use crate::geometry::{Freedom, Homography, Mm, ScanPx};
use crate::raster::resize::Pyramid;
use crate::raster::{self, flatten, sample};
use crate::stats;
use image::GrayImage;

/// The wide search uses about this many anchors.
const WIDE_ANCHORS: usize = 110;
const MAX_ROUNDS: usize = 4;
/// The fit has settled when nineteen in twenty of its patches move less than this.
const SETTLED_MM: f32 = 0.45;
/// Marks and typed ids keep a few patches from agreeing on any page.
const IN_PLACE_SHARE: f32 = 0.9;

pub struct Refined {
    pub placement: Placement,
    /// One for each anchor.
    pub matches: Vec<Match>,
    /// For `Placement::straighten_except` at `PAGE_PX_PER_MM`.
    pub plain: GrayImage,
}

/// Gives nothing if under `floor` of the anchors agree.
pub fn refine(scan: &Pyramid, reference: &Reference, start: Homography, floor: f32) -> Option<Refined> {
    let anchors = reference.anchors();
    let mut placement = Placement::flat(start);
    let mut wide = true;
    let mut best_agreement = 0.0;
    for round in 1.. {
        let grey = placement.straighten(scan, reference.sheet(), PATCH_PX_PER_MM);
        let sharp = flatten::ink(&grey, PATCH_PX_PER_MM);
        let ink = anchors::searchable(&sharp);
        let search = |step: usize, reach: f32| {
            let found: Vec<(&Anchor, Match)> =
                anchors.iter().step_by(step).map(|anchor| (anchor, anchor.find(&ink, reach))).collect();
            let agreeing = found.iter().filter(|(_, found)| found.likeness > PATCH_AGREES);
            let moves: Vec<f32> = agreeing.map(|(_, found)| found.shift[0].hypot(found.shift[1])).collect();
            (stats::share(moves.len(), found.len()), stats::quantile(moves, 0.95), found)
        };
        let narrowly = (round == 1 || !wide).then(|| search(1, NARROW_SEARCH_MM));
        let is_in_place = |agreement: f32, largest_move| agreement >= IN_PLACE_SHARE && largest_move < Some(SETTLED_MM);
        // A first guess that has everything in its place already needs no wide search.
        let narrowly = narrowly.filter(|&(agreement, largest_move, _)| !wide || is_in_place(agreement, largest_move));
        wide = narrowly.is_none();
        let (agreement, largest_move, found) =
            narrowly.unwrap_or_else(|| search(anchors.len().div_ceil(WIDE_ANCHORS).max(1), WIDE_SEARCH_MM));
        // Parts that the first guess missed come within reach in later rounds, so it gets some slack.
        if agreement < if round == 1 { floor - 0.15 } else { floor } {
            return None;
        }
        placement =
            refit(&placement, &found, reference.size_mm, if wide { &SMOOTHING_MM[..2] } else { &SMOOTHING_MM })?;
        let largest_move = largest_move?;
        if !wide && (largest_move < SETTLED_MM || round >= MAX_ROUNDS) {
            return Some(Refined {
                placement,
                matches: found.into_iter().map(|(_, found)| found).collect(),
                plain: bare_paper(&grey, &sharp, reference),
            });
        }
        wide = wide && round < MAX_ROUNDS - 1 && largest_move > 0.6 * WIDE_SEARCH_MM && agreement > best_agreement;
        best_agreement = agreement;
    }
    None
}

/// The paper's level in each square that has no ink in or beside it and is far from any option, and 0 in the others.
fn bare_paper(grey: &GrayImage, ink: &GrayImage, reference: &Reference) -> GrayImage {
    let side = (sample::SIDE as f32 * PATCH_PX_PER_MM / PAGE_PX_PER_MM) as u32;
    let mut plain = raster::dilate(&raster::block_maxima(ink, side as usize), 1);
    for (x, y, level) in plain.enumerate_pixels_mut() {
        level[0] = if level[0] < BARE_INK { grey[(x * side, y * side)][0] } else { 0 };
    }
    let (size, per_mm) = (plain.dimensions(), PATCH_PX_PER_MM / side as f32);
    for index in
        reference.boxes.iter().flat_map(|area| area.grown(3.0, 3.0).pixels(per_mm, size).indices(size.0 as usize))
    {
        plain.as_mut()[index] = 0;
    }
    plain
}

fn refit(old: &Placement, found: &[(&Anchor, Match)], size_mm: [f32; 2], smoothing_mm: &[f32]) -> Option<Placement> {
    let pair = |(anchor, found): &(&Anchor, Match)| {
        let trust = ((found.correlation.min(found.likeness + 0.1) - 0.4) / 0.5).min(1.0);
        (trust > 0.0).then(|| {
            (anchor.centre(), old.to_scan(anchor.centre().offset(found.shift[0], found.shift[1])), trust * trust)
        })
    };
    let pairs: Vec<(Mm, ScanPx, f32)> = found.iter().filter_map(pair).collect();
    let mut homography = old.homography;
    for tolerance_mm in [3.0, 1.5, 1.0] {
        let weighted: Vec<_> = pairs
            .iter()
            .map(|&(from, to, trust)| {
                (from, to, trust * inlier_weight(homography.to_mm(to).distance(from), tolerance_mm))
            })
            .collect();
        let mut fits = [Freedom::Projective, Freedom::Affine]
            .into_iter()
            .filter_map(|freedom| Homography::fit(&weighted, freedom));
        homography = fits.find(|fit| fit.keeps_shape(size_mm))?;
    }
    let residual = |&(from, to, trust): &(Mm, ScanPx, f32)| {
        let place = homography.to_mm(to);
        (from, [place.x - from.x, place.y - from.y], trust)
    };
    Some(Placement {
        homography,
        correction: smooth(&pairs.iter().map(residual).collect::<Vec<_>>(), size_mm, smoothing_mm),
    })
}

fn inlier_weight(error_mm: f32, tolerance_mm: f32) -> f32 {
    (1.0 + (error_mm / tolerance_mm).powi(2)).powi(-2)
}

/// A smooth field through weighted displacements. Each pass fits what the ones before left over.
fn smooth(samples: &[(Mm, [f32; 2], f32)], size_mm: [f32; 2], widths_mm: &[f32]) -> Mesh {
    // Keeps the field where it was wherever there is next to no evidence.
    const RELUCTANCE: f32 = 0.15;
    let mut mesh = Mesh::zero(size_mm);
    for &width_mm in widths_mm.iter().flat_map(|width| [width; 2]) {
        let mut sums = vec![[0f32; 3]; mesh.nodes.len()];
        for &(at, wanted, trust) in samples {
            let have = mesh.at(at);
            let left = [wanted[0] - have[0], wanted[1] - have[1]];
            let weight =
                trust * inlier_weight(left[0].hypot(left[1]), OUTLIER_MM * (1.0 + width_mm / ANCHOR_SPACING_MM));
            for (node, share) in mesh.around(at) {
                sums[node]
                    .iter_mut()
                    .zip([left[0], left[1], 1.0])
                    .for_each(|(sum, term)| *sum += share * weight * term);
            }
        }
        let reach = (2.5 * width_mm / ANCHOR_SPACING_MM).ceil() as usize;
        let bell: Vec<f32> =
            (0..=reach).map(|step| (-0.5 * (step as f32 * ANCHOR_SPACING_MM / width_mm).powi(2)).exp()).collect();
        // Blurring down takes whole rows at once, so the field is turned for blurring across.
        let turned = |values: Vec<[f32; 3]>, columns: usize| -> Vec<[f32; 3]> {
            (0..columns).flat_map(|column| values[column..].iter().step_by(columns).copied()).collect()
        };
        let sums = turned(blur_down(&sums, &bell, mesh.columns), mesh.columns);
        let sums = turned(blur_down(&sums, &bell, mesh.rows), mesh.rows);
        for (node, [x, y, weight]) in mesh.nodes.iter_mut().zip(sums) {
            *node = [node[0] + x / (weight + RELUCTANCE), node[1] + y / (weight + RELUCTANCE)];
        }
    }
    mesh
}

fn blur_down(values: &[[f32; 3]], bell: &[f32], columns: usize) -> Vec<[f32; 3]> {
    let mut out = vec![[0.0; 3]; values.len()];
    for (step, &weight) in bell.iter().enumerate().take(values.len() / columns) {
        for (to, from) in [(0, step * columns), (step * columns, 0)].into_iter().take(1 + step.min(1)) {
            let pairs = out[to..].as_flattened_mut().iter_mut().zip(values[from..].as_flattened());
            pairs.for_each(|(sum, term)| *sum += weight * term);
        }
    }
    out
}
