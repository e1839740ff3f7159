//! A plain second look, which knows nothing of strokes or labels: is any option that was not chosen
//! much darker than its fellows, against the blank? It never vouches. It catches what the rest explained away.

use super::PX;
use super::print::Print;
use crate::geometry::BoxMm;
use crate::reading::{Reading, Reason};
use crate::stats;
use crate::template::Field;
use image::GrayImage;

/// The outline and what lies on it are counted too.
const MARGIN_MM: f32 = 0.7;
/// What runs on this far past both sides of an option is the ground there: a band, a fold or a streak.
const GROUND_MM: f32 = 3.0;
/// An option stands out with this much black, in square millimetres, and this many times the spread of the page's options.
const LEAST_MM2: f32 = 0.7;
const SPREADS: f32 = 7.0;
/// Beside a chosen option, it must have this share of that one's black. In an empty question, of the page's usual mark.
const OF_CHOSEN: f32 = 0.7;
const OF_USUAL: f32 = 0.4;

pub struct Look<'a> {
    print: &'a Print,
    /// For each option, the black that it has over the lighter ones of its question.
    excess: Vec<f32>,
    floor: f32,
    usual: f32,
}

/// The ink in an area above its ground, in square millimetres of level 1.
fn black(image: &GrayImage, area: BoxMm) -> f32 {
    let (inner, outer) =
        (area.pixels(PX, image.dimensions()), area.grown(GROUND_MM, GROUND_MM).pixels(PX, image.dimensions()));
    if inner.width() * inner.height() == 0 {
        return 0.0;
    }
    let at = |x: usize, y: usize| image.as_raw()[y * image.width() as usize + x];
    let columns: Vec<u8> = (inner.left..inner.right).map(|x| at(x, outer.top).min(at(x, outer.bottom - 1))).collect();
    let row = |y: usize| {
        let (ground, levels) =
            (at(outer.left, y).min(at(outer.right - 1, y)), &image.as_raw()[y * image.width() as usize + inner.left..]);
        levels
            .iter()
            .zip(&columns)
            .map(|(level, column)| u32::from(level.saturating_sub(ground.max(*column))))
            .sum::<u32>()
    };
    (inner.top..inner.bottom).map(row).sum::<u32>() as f32 / (PX * PX)
}

impl<'a> Look<'a> {
    pub fn new(print: &'a Print, ink: &GrayImage, blank: &GrayImage, contrast: f32) -> Self {
        let areas = || print.territories.iter().map(|territory| territory.target.grown(MARGIN_MM, MARGIN_MM));
        let pairs: Vec<[f32; 2]> = areas().map(|area| [black(ink, area), black(blank, area)]).collect();
        // How much heavier the print is in this scan. Up to half the options may be marked.
        let gain = stats::quantile(pairs.iter().filter(|pair| pair[1] > contrast).map(|pair| pair[0] / pair[1]), 0.3)
            .unwrap_or(1.0);
        let gained: Vec<f32> = pairs.iter().map(|[scan, blank]| (scan - gain * blank) / contrast).collect();
        let over_fellows = |(index, own): (usize, &f32)| {
            let fellows = print.options_of(print.territories[index].field).filter(|&other| other != index);
            own - stats::quantile(fellows.map(|other| gained[other]), 0.4).unwrap_or(0.0).max(0.0)
        };
        let excess: Vec<f32> = gained.iter().enumerate().map(over_fellows).collect();
        let floor =
            LEAST_MM2.max(SPREADS * stats::quantile(excess.iter().map(|excess| excess.abs()), 0.4).unwrap_or(0.0));
        let usual = stats::median(excess.iter().copied().filter(|&excess| excess > floor)).unwrap_or(0.0);
        Self { print, excess, floor, usual }
    }

    pub fn veto(&self, index: usize, field: &Field, mut reading: Reading) -> Reading {
        let options = || field.options.iter().zip(&self.excess[self.print.options_of(index)]);
        let is_chosen = |value: &str| reading.value.split('|').any(|chosen| chosen == value);
        let chosen =
            options().filter(|(option, _)| is_chosen(&option.value)).map(|(_, &excess)| excess).reduce(f32::min);
        let bar = self.floor.max(chosen.map_or(0.0, |chosen| OF_CHOSEN * chosen)).max(OF_USUAL * self.usual);
        let rival = options()
            .filter(|(option, excess)| !is_chosen(&option.value) && **excess > bar)
            .max_by(|a, b| a.1.total_cmp(b.1));
        let Some((rival, _)) = rival else { return reading };
        if reading.value.is_empty() {
            reading.value.clone_from(&rival.value);
        }
        // A doubt that the record's other pages can lift would not keep the question in review.
        reading.doubt =
            reading.doubt.filter(|doubt| doubt.reason != Reason::Filled).or(Some(Reason::SecondLook.doubt(0.5)));
        reading
    }
}
