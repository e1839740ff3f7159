//! From one question that a person has drawn, the others on the form that look like it.

use super::sheet::SAME_LINE_MM;
use crate::geometry::{BoxMm, Mm};
use crate::raster::{self, flatten, resize::resize, soften};
use image::GrayImage;
use rayon::prelude::*;

const PX: f32 = 4.0;
/// A box is drawn by hand, so a little around it is compared too.
const MARGIN_MM: f32 = 0.5;
/// Two prints of one option differ by less than this share of their ink.
const DIFFERENCE: f32 = 0.27;
/// An option with less ink than this, as a mean level, is bare paper, which is like everything.
const LEAST_INK: u32 = 4;
/// In a list, wrapped labels make the step to the next option up to this many times the example's.
const STRETCH: f32 = 3.5;

/// A blank's ink, at the scale of the search.
pub struct Page(GrayImage);

impl Page {
    pub fn new(blank: &GrayImage, size_mm: [f32; 2]) -> Self {
        let [width, height] = size_mm.map(|side| (side * PX) as usize);
        Self(soften(&flatten::ink(&resize(blank, width, height), PX)))
    }

    /// The centres of all places that look like `patch`.
    fn places(&self, patch: &GrayImage) -> Vec<Mm> {
        let ((width, height), (w, h)) = (raster::size(&self.0), raster::size(patch));
        let ink: u32 = patch.iter().map(|&level| u32::from(level)).sum();
        if ink <= LEAST_INK * patch.len() as u32 {
            return Vec::new();
        }
        let limit = (2.0 * DIFFERENCE * ink as f32) as u32;
        let difference = |x: usize, y: usize| {
            patch.chunks_exact(w).zip(y..).try_fold(0, |sum: u32, (row, y)| {
                let there = &self.0.as_raw()[y * width + x..][..w];
                Some(sum + row.iter().zip(there).map(|(a, b)| u32::from(a.abs_diff(*b))).sum::<u32>())
                    .filter(|&sum| sum < limit)
            })
        };
        let row = |y: usize| (0..width.saturating_sub(w)).filter_map(move |x| Some((difference(x, y)?, x, y)));
        let mut hits: Vec<_> = (0..height.saturating_sub(h)).into_par_iter().flat_map_iter(row).collect();
        hits.sort_unstable();
        let mut best: Vec<(usize, usize)> = Vec::new();
        for (_, x, y) in hits {
            best.extend(
                best.iter().all(|other| other.0.abs_diff(x) > w / 2 || other.1.abs_diff(y) > h / 2).then_some((x, y)),
            );
        }
        best.sort_unstable_by_key(|&(x, y)| (y, x));
        best.into_iter()
            .map(|(x, y)| Mm { x: (x as f32 + w as f32 / 2.0) / PX, y: (y as f32 + h as f32 / 2.0) / PX })
            .collect()
    }

    /// The questions here that are like `example`, which lies on `source`. None touches another, or what is `taken`.
    pub fn questions_like(&self, source: &Self, example: &[BoxMm], mut taken: Vec<BoxMm>) -> Vec<Vec<BoxMm>> {
        let patch = |option: &BoxMm| {
            raster::crop(&source.0, option.grown(MARGIN_MM, MARGIN_MM).pixels(PX, source.0.dimensions()))
        };
        let places: Vec<Vec<Mm>> = example.iter().map(|option| self.places(&patch(option))).collect();
        let mut found = Vec::new();
        for &start in places.first().into_iter().flatten() {
            let mut last = start;
            let next = |(index, option): (usize, &BoxMm)| {
                let before = example[index.saturating_sub(1)].centre();
                let expected = last.offset(option.centre().x - before.x, option.centre().y - before.y);
                let slack = (STRETCH - 1.0) * (expected.y - last.y).max(0.0);
                let fits = |place: &&Mm| {
                    (place.x - expected.x).abs() < 2.0 * SAME_LINE_MM
                        && (-SAME_LINE_MM - slack / STRETCH / 2.0..SAME_LINE_MM + slack)
                            .contains(&(place.y - expected.y))
                };
                last = *places[index]
                    .iter()
                    .filter(fits)
                    .min_by(|a, b| a.distance(expected).total_cmp(&b.distance(expected)))?;
                Some(BoxMm::around(last, option.w, option.h).rounded())
                    .filter(|_| taken.iter().all(|other| !other.contains(last)))
            };
            if let Some(question) = example.iter().enumerate().map(next).collect::<Option<Vec<_>>>() {
                taken.extend(&question);
                found.push(question);
            }
        }
        found
    }
}
