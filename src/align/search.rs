//! Proposes rough fits by matching features, trying the usual ways of scanning first.

use super::Reference;
use super::consensus::{consensus, pair_up};
use super::features::{self, Descriptor, Features, Marks};
use super::tunables::*;
use crate::geometry::Homography;
use crate::raster::correlate::two_nearest;
use crate::raster::resize::Pyramid;
use crate::stats::SortAlong;
use image::GrayImage;
use std::f32::consts::{FRAC_PI_2, SQRT_2};
use std::rc::Rc;

/// The strongest features alone decide which references are worth matching in full.
const SCOUTS: usize = 64;
const SHORTLIST: usize = 4;
const CANDIDATES: usize = 5;
/// Pages that share a header and answer labels can crowd the right one off the shortlist. So when a
/// candidate with this many votes has failed, every other page gets its turn.
const FAMILY_VOTES: usize = 2 * MIN_VOTES;

pub struct Candidate {
    pub reference: usize,
    pub homography: Homography,
    pub votes: usize,
    side: usize,
}

/// One guess at what the scan is like.
pub struct Attempt {
    /// The factors that bring it to the coarse resolution.
    scale: [f32; 2],
    marks: Marks,
}

impl Attempt {
    pub fn in_order(scan: &GrayImage, pixel_aspect: f32, references: &[&Reference]) -> Vec<Self> {
        let (width, height) = (scan.width() as f32, scan.height() as f32);
        let elongation = |aspect: f32| (height * aspect / width).max(width / (height * aspect));
        let mut aspects = vec![pixel_aspect];
        // Tags can be wrong or missing, so fax proportions are tried where they give a page's shape.
        let page_like =
            |aspect: f32| (elongation(aspect) / SQRT_2).ln().abs() < (elongation(1.0) / SQRT_2).ln().abs() + 0.1;
        aspects.extend(
            [1.0, 2.08, 0.48]
                .into_iter()
                .filter(|&aspect| (aspect / pixel_aspect).ln().abs() > 0.1 && page_like(aspect)),
        );
        let mut attempts: Vec<Self> = Vec::new();
        for (rank, &aspect) in aspects.iter().enumerate().filter(|(_, aspect)| elongation(**aspect) < 8.0) {
            for zoom in &ZOOMS[..if rank == 0 || aspect == 1.0 { ZOOMS.len() } else { 2 }] {
                for reference in references {
                    let scale = zoom
                        * COARSE_PX_PER_MM
                        * (reference.size_mm[0] * reference.size_mm[1] / (width * height * aspect)).sqrt();
                    let near = |a: f32, b: f32| (a / b).ln().abs() < 0.07;
                    if !attempts.iter().any(|Self { scale: [x, y], .. }| near(*x, scale) && near(*y, scale * aspect)) {
                        attempts.push(Self { scale: [scale, scale * aspect], marks: Marks::Light });
                    }
                }
            }
        }
        let heavy: Vec<Self> = attempts.iter().take(2).map(|usual| Self { marks: Marks::Heavy, ..*usual }).collect();
        attempts.splice(heavy.len()..heavy.len(), heavy);
        attempts
    }

    /// Candidates with the most votes first: a list for upright and upside down, then one for sideways.
    /// The order is the other way round for a scan whose shape says so. A promising list is followed
    /// by one for the references that it left out.
    pub fn candidates<'a>(
        &self,
        scan: &Pyramid,
        references: &'a [&Reference],
    ) -> impl Iterator<Item = Vec<Candidate>> + 'a {
        let (coarse, [sx, sy]) = scan.scaled(self.scale[0], self.scale[1]);
        let found = features::detect(&coarse, SCAN_FEATURES, self.marks);
        let sideways = references
            .first()
            .is_some_and(|first| (first.size_mm[0] > first.size_mm[1]) != (coarse.width() > coarse.height()));
        let found = Rc::new(found);
        let lists = move |first_turn: usize| {
            let matcher = Matcher::new(Rc::clone(&found), [first_turn, first_turn + 2], references);
            let mut likely = matcher.propose(shortlist(&matcher.descriptors, references));
            likely.truncate(CANDIDATES);
            let family = likely.first().filter(|best| best.votes >= FAMILY_VOTES).map(|best| best.side);
            let tried: Vec<usize> =
                likely.iter().filter(|one| Some(one.side) == family).map(|one| one.reference).collect();
            let others = family.into_iter().map(move |side| {
                matcher.propose((0..references.len()).filter(|index| !tried.contains(index)).map(|index| (index, side)))
            });
            std::iter::once(likely).chain(others)
        };
        [usize::from(sideways), usize::from(!sideways)].into_iter().flat_map(lists).map(move |mut candidates| {
            candidates
                .iter_mut()
                .for_each(|candidate| candidate.homography = candidate.homography.scaled(1.0 / sx, 1.0 / sy));
            candidates
        })
    }
}

/// A scan's features as they are with either side of one axis up.
struct Matcher<'a> {
    found: Rc<Features>,
    turns: [usize; 2],
    descriptors: [Vec<Descriptor>; 2],
    references: &'a [&'a Reference],
}

impl<'a> Matcher<'a> {
    fn new(found: Rc<Features>, turns: [usize; 2], references: &'a [&Reference]) -> Self {
        let turned_back = |turn: usize| {
            found
                .descriptors
                .iter()
                .map(|descriptor| (0..turn).fold(*descriptor, |so_far, _| features::unturned(&so_far)))
                .collect()
        };
        Self { descriptors: turns.map(turned_back), found, turns, references }
    }

    /// The fits to these (reference, side) pairs, those with most votes first.
    fn propose(&self, pairs: impl IntoIterator<Item = (usize, usize)>) -> Vec<Candidate> {
        let mut candidates = Vec::new();
        for (index, side) in pairs {
            let reference = self.references[index];
            let angle = self.found.skew - reference.features.skew + self.turns[side] as f32 * FRAC_PI_2;
            let fits = consensus(&pair_up(&self.found, &self.descriptors[side], &reference.features), angle);
            let plausible = fits.into_iter().filter(|(homography, _)| homography.keeps_shape(reference.size_mm));
            candidates.extend(plausible.map(|(homography, votes)| Candidate {
                reference: index,
                homography,
                votes,
                side,
            }));
        }
        candidates.sort_by_key(|candidate| std::cmp::Reverse(candidate.votes));
        candidates
    }
}

/// The (reference, side) pairs to which the scan's features are nearest.
fn shortlist(descriptors: &[Vec<Descriptor>; 2], references: &[&Reference]) -> Vec<(usize, usize)> {
    let mut entries: Vec<_> = (0..references.len()).flat_map(|index| [(index, 0, 0.0), (index, 1, 0.0)]).collect();
    if entries.len() > SHORTLIST {
        for scout in (0..descriptors[0].len()).step_by(3).take(SCOUTS) {
            let nearest = |&(index, side, _): &(usize, usize, f32)| {
                two_nearest(&descriptors[side][scout], &references[index].features.descriptors)[0].0
            };
            let distances: Vec<f32> = entries.iter().map(|entry| nearest(entry) as f32 + 1.0).collect();
            let least = distances.iter().copied().fold(f32::MAX, f32::min);
            entries.iter_mut().zip(distances).for_each(|(entry, distance)| entry.2 += (least / distance).powi(8));
        }
        entries.sort_along(|entry| -entry.2);
        // Look-alikes all stay on the list, however many there are.
        let close = entries.iter().take_while(|entry| entry.2 > 0.85 * entries[0].2).count();
        entries.truncate(close.max(SHORTLIST));
    }
    entries.into_iter().map(|(index, side, _)| (index, side)).collect()
}
