//! Pairs a scan's features with a blank's, and finds the maps that most pairs agree on.

use super::features::{Descriptor, Features};
use super::tunables::*;
use crate::geometry::{Freedom, Homography, Mm, ScanPx};
use crate::raster::correlate::two_nearest;
use crate::stats::SortAlong;
use multiversion::multiversion;
use std::f32::consts::{PI, TAU};

/// Every pair among this many of the most distinctive matches seeds a fit.
const SEEDS: usize = 36;
const MAPS_PER_SEED: usize = 6;
const FITS_PER_REFERENCE: usize = 2;
/// A seed pair must be this far apart to give a scale, and agree this well with the lines' angle.
const MIN_SEED_SPAN_MM: f32 = 15.0;
const MAX_SEED_ANGLE: f32 = 0.2;
const SEED_SCALES: std::ops::Range<f32> = 0.75..1.33;
/// Perspective moves a point off a seed's fit by up to this share of its distance from the seed.
const PERSPECTIVE_SLACK: f32 = 0.03;

/// A feature of the scan, with its two most similar places on the blank.
pub struct Pairing {
    scan: ScanPx,
    blank: [Mm; 2],
    /// Near 0 for a match that is clearly better than the second.
    ambiguity: f32,
}

pub fn pair_up(found: &Features, descriptors: &[Descriptor], blank: &Features) -> Vec<Pairing> {
    if blank.points.len() < 2 {
        return Vec::new();
    }
    let pair = |(&[x, y], descriptor): (&[f32; 2], &Descriptor)| {
        let nearest = two_nearest(descriptor, &blank.descriptors);
        let place = |(_, index): (u32, usize)| Mm {
            x: blank.points[index][0] / COARSE_PX_PER_MM,
            y: blank.points[index][1] / COARSE_PX_PER_MM,
        };
        Pairing {
            scan: ScanPx { x, y },
            blank: nearest.map(place),
            ambiguity: (nearest[0].0 + 1) as f32 / (nearest[1].0 + 1) as f32,
        }
    };
    let mut pairings: Vec<_> = found.points.iter().zip(descriptors).map(pair).collect();
    pairings.sort_along(|pairing| pairing.ambiguity);
    pairings
}

fn supporters<'a>(
    pairings: &'a [Pairing],
    map: Homography,
    tolerance_mm: impl Fn(Mm) -> f32 + 'a,
) -> impl Iterator<Item = (Mm, ScanPx, f32)> + 'a {
    let to_mm = map.inverse();
    pairings.iter().filter_map(move |pairing| {
        let place = to_mm(pairing.scan);
        let tolerance = tolerance_mm(place).powi(2);
        let is_near = |blank: &&Mm| (blank.x - place.x).powi(2) + (blank.y - place.y).powi(2) < tolerance;
        pairing.blank.iter().find(is_near).map(|&blank| (blank, pairing.scan, 1.0))
    })
}

/// Pairings, coordinate by coordinate, so that many are weighed at once.
struct Columns([Vec<f32>; 6]);

impl Columns {
    fn of(pairings: &[Pairing]) -> Self {
        let row = |Pairing { scan, blank: [a, b], .. }: &Pairing| [scan.x, scan.y, a.x, a.y, b.x, b.y];
        Self(std::array::from_fn(|column| pairings.iter().map(|pairing| row(pairing)[column]).collect()))
    }
}

/// How many pairings a similarity through the seed puts near either of their places.
#[multiversion(targets("x86_64+avx2"))]
fn count_supporters(Columns(columns): &Columns, similarity: Homography, seed: &Pairing) -> usize {
    let (origin, turned) = (seed.blank[0], similarity.to_mm(ScanPx { x: seed.scan.x + 100.0, ..seed.scan }));
    let [cos, sin] = [turned.x - origin.x, turned.y - origin.y].map(|mm| mm / 100.0);
    let count = columns[0].len();
    let (xs, ys, first_xs, first_ys) =
        (&columns[0][..count], &columns[1][..count], &columns[2][..count], &columns[3][..count]);
    let (second_xs, second_ys) = (&columns[4][..count], &columns[5][..count]);
    let mut supporters = 0u32;
    for at in 0..count {
        let (x, y) = (xs[at] - seed.scan.x, ys[at] - seed.scan.y);
        let place = origin.offset(x * cos - y * sin, x * sin + y * cos);
        let off = |x: f32, y: f32| (x - place.x).powi(2) + (y - place.y).powi(2);
        let tolerance = seed_tolerance(origin, place).powi(2);
        supporters +=
            u32::from((off(first_xs[at], first_ys[at]) < tolerance) | (off(second_xs[at], second_ys[at]) < tolerance));
    }
    supporters as usize
}

fn seed_tolerance(seed: Mm, place: Mm) -> f32 {
    VOTE_TOLERANCE_MM + PERSPECTIVE_SLACK * place.distance(seed)
}

/// The distinct maps that most pairings agree on. Nothing is random, so results repeat.
pub fn consensus(pairings: &[Pairing], angle: f32) -> Vec<(Homography, usize)> {
    let seeds = &pairings[..pairings.len().min(SEEDS)];
    let columns = Columns::of(&pairings[..pairings.len() / 2]);
    let mut rough = Vec::new();
    for (index, first) in seeds.iter().enumerate() {
        let maps = seeds[index + 1..].iter().filter_map(|second| through(first, second, angle)).take(MAPS_PER_SEED);
        let counted = maps.map(|map| (count_supporters(&columns, map, first), map, first.blank[0]));
        rough.extend(counted.max_by_key(|entry| entry.0));
    }
    rough.sort_by_key(|entry| std::cmp::Reverse(entry.0));
    let mut fits: Vec<(Homography, usize)> = Vec::new();
    let same = |a: Homography, b: Homography, at: Mm| a.to_mm(b.to_scan(at)).distance(at) < VOTE_TOLERANCE_MM;
    for &(_, start, seed) in rough.iter().take(10).filter(|entry| entry.0 >= MIN_VOTES / 2) {
        if fits.iter().any(|fit| same(fit.0, start, seed)) {
            continue;
        }
        let mut voters: Vec<_> = supporters(pairings, start, |place| seed_tolerance(seed, place)).collect();
        let mut map = start;
        for round in 0..4 {
            let freedom =
                if round > 0 && voters.len() >= 3 * MIN_VOTES { Freedom::Projective } else { Freedom::Affine };
            map = Homography::fit(&voters, freedom).unwrap_or(map);
            voters = supporters(pairings, map, |_| VOTE_TOLERANCE_MM * if round < 2 { 1.3 } else { 0.8 }).collect();
        }
        if voters.len() >= MIN_VOTES && !fits.iter().any(|fit| voters.iter().all(|voter| same(fit.0, map, voter.0))) {
            fits.push((map, voters.len()));
        }
    }
    fits.sort_by_key(|fit| std::cmp::Reverse(fit.1));
    fits.truncate(FITS_PER_REFERENCE);
    fits
}

/// The similarity through two pairings, if it has about the expected scale and angle.
fn through(first: &Pairing, second: &Pairing, angle: f32) -> Option<Homography> {
    let (from, to) = (
        (second.blank[0].x - first.blank[0].x, second.blank[0].y - first.blank[0].y),
        (second.scan.x - first.scan.x, second.scan.y - first.scan.y),
    );
    let span = first.blank[0].distance(second.blank[0]);
    let scale = (to.0 * to.0 + to.1 * to.1).sqrt() / span;
    if span < MIN_SEED_SPAN_MM || !SEED_SCALES.contains(&(scale / COARSE_PX_PER_MM)) {
        return None;
    }
    let turn = f32::atan2(from.0 * to.1 - from.1 * to.0, from.0 * to.0 + from.1 * to.1);
    (((turn - angle + PI).rem_euclid(TAU) - PI).abs() < MAX_SEED_ANGLE)
        .then(|| Homography::similarity(first.blank[0], first.scan, scale, turn))
}
