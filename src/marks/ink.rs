//! The ink that the blank does not have. Later steps label it, and none deletes any.
//!
//! Copiers thicken print and cameras blur it, by amounts that differ from page to page. So each scan
//! is measured against itself: how dark does it get at each distance from print that nobody wrote on?

use super::PX;
use super::print::{Print, RINGS, SHADES, WRITTEN_ON};
use crate::geometry::PxRect;
use crate::raster;
use crate::raster::blobs::{self, Blob};
use crate::raster::threshold::{CHUNK, places_above};
use crate::stats::Histogram;
use image::GrayImage;
use multiversion::multiversion;

/// The lightest ink that is looked at, as a share of contrast and in levels. Hard pencil reaches about twice this.
pub const LIGHTEST: f32 = 0.13;
const LIGHTEST_LEVEL: f32 = 12.0;
/// Darker than this share of contrast is ink whatever its shape.
const SOLID: f32 = 0.62;
/// Lighter ink must stand out from the paper on both sides, which a shadow or a stain does not.
/// A pen line does so within the first distance, by this share of what makes it visible...
const LINE_RADIUS_MM: f32 = 0.7;
const LINE_RISE: f32 = 0.8;
/// ...and a pencil fill or a highlighter within the second, by this share of contrast.
const FILL_RADIUS_MM: f32 = 3.5;
const FILL_RISE: f32 = 0.27;
/// A zone with fewer samples than this borrows those where people write.
const MIN_SAMPLES: u32 = 150;
/// Shading whose levels spread wider than this was dithered, and is smoothed before it is judged.
const DITHER_SPREAD: u8 = 60;
/// The print's halo is this quantile of each ring. Further out, marks that stray would raise a high one.
const HALO_QUANTILES: [f32; RINGS] = [0.96, 0.96, 0.96, 0.96, 0.96, 0.8, 0.8, 0.8];
/// Ink must be this many times the halo, and this many standard deviations of the paper's noise.
const HALO_FACTOR: f32 = 1.2;
const NOISE_FACTOR: f32 = 3.9;
/// Black ink must show on any ground.
const HIGHEST_THRESHOLD: f32 = 225.0;

const STRETCH_PX: usize = 256;

/// What a pixel of ink was put down to, if not a pen.
#[derive(Clone, Copy, PartialEq, Default)]
pub enum Label {
    #[default]
    None,
    /// A feeder's streak or a fold.
    Streak,
    /// Print that is thickened or out of place.
    Fringe,
    /// A long rule that is out of place. Unlike a fringe, it cannot be a mark on an option's outline.
    Rule,
    /// Grain, and dither in shading.
    Grain,
    /// Print that shows through, and stains.
    Ghost,
    /// A hole, a staple or the paper's edge.
    Damage,
}

pub struct Ink {
    /// How far above its ground each pixel is that may be a pen's; 0 elsewhere.
    pub pen: GrayImage,
    /// Most rows have no ink, and most stretches no label. Not touching their memory saves much time.
    inked_rows: Vec<bool>,
    labels: Vec<Option<Box<[Label; STRETCH_PX]>>>,
    /// The first ring around print in which ink can be seen.
    pub(super) clear_ring: usize,
    pub(super) contrast: f32,
    pub is_dithered: bool,
    /// For each zone, how far above its ground ink must be to be seen.
    least_visible: [u8; RINGS * SHADES],
}

impl Ink {
    pub fn is_labelled(&self, index: usize) -> bool {
        self.label_at(index) != Label::None
    }

    pub(super) fn label_at(&self, index: usize) -> Label {
        self.labels[index / STRETCH_PX].as_ref().map_or(Label::None, |stretch| stretch[index % STRETCH_PX])
    }

    pub(super) fn count_labelled(&self, area: PxRect, labels: &[Label]) -> usize {
        let row = |top: usize| PxRect { top, bottom: top + 1, ..area }.indices(self.pen.width() as usize);
        let found =
            (area.top..area.bottom).filter(|&y| self.inked_rows[y]).flat_map(row).map(|index| self.label_at(index));
        found.filter(|label| *label != Label::None && labels.contains(label)).count()
    }

    pub fn has_streak_in(&self, area: PxRect) -> bool {
        self.count_labelled(area, &[Label::Streak]) > 0
    }

    /// The share of an area that was put down to grain and dither.
    pub fn grain_in(&self, area: PxRect) -> f32 {
        crate::stats::share(self.count_labelled(area, &[Label::Grain]), area.width() * area.height())
    }

    /// The unbroken pieces of `pen`.
    pub(super) fn pieces(&self) -> Vec<Blob> {
        let rows = self.pen.chunks_exact(self.pen.width() as usize).zip(&self.inked_rows);
        blobs::find_in_rows(rows.map(|(row, &is_inked)| if is_inked { row } else { &[] }))
    }

    pub(super) fn label(&mut self, index: usize, label: Label) {
        let stretch = self.labels[index / STRETCH_PX].get_or_insert_with(|| Box::new([Label::None; STRETCH_PX]));
        (self.pen.as_mut()[index], stretch[index % STRETCH_PX]) = (0, label);
    }

    /// The lightest ink that would be seen at a pixel, as a share of contrast.
    pub(super) fn least_visible(&self, print: &Print, index: usize) -> f32 {
        f32::from(self.least_visible[print.zone(index)]) / self.contrast
    }

    pub fn is_hidden(&self, print: &Print, index: usize) -> bool {
        print.ring(index) < self.clear_ring
    }
}

/// For each zone, the ink level of its ground and the level above which ink is not the blank's.
struct Levels {
    ground: [u8; RINGS * SHADES],
    threshold: [u8; RINGS * SHADES],
    clear_ring: usize,
}

fn histograms(ink: &GrayImage, print: &Print) -> Vec<Histogram> {
    const EVERY_ROW: usize = 7;
    let mut apart = vec![Histogram::default(); 256];
    let rows = ink.chunks_exact(ink.width() as usize).zip(print.zones.chunks_exact(ink.width() as usize));
    for (levels, zones) in rows.step_by(EVERY_ROW) {
        for (levels, zones) in levels.as_chunks::<16>().0.iter().zip(zones.as_chunks::<16>().0) {
            // Open paper is most of the page, and one pixel of it in sixteen is plenty.
            let sampled = if *zones == [RINGS as u8 - 1; 16] { 1 } else { 16 };
            levels[..sampled]
                .iter()
                .zip(zones)
                .for_each(|(&level, &zone)| apart[usize::from(zone)].0[usize::from(level)] += 1);
        }
    }
    let pick = |zone: usize| if apart[zone].total() >= MIN_SAMPLES { zone } else { zone | usize::from(WRITTEN_ON) };
    (0..RINGS * SHADES).map(|zone| apart[pick(zone)].clone()).collect()
}

fn levels(histograms: &[Histogram], contrast: f32, dithered: bool) -> Levels {
    let lightest = (LIGHTEST * contrast).max(LIGHTEST_LEVEL);
    let halo: [f32; RINGS] = std::array::from_fn(|ring| f32::from(histograms[ring].quantile(HALO_QUANTILES[ring])));
    let clear_ring = (1..RINGS - 2).find(|&ring| halo[ring] < contrast / 2.0).unwrap_or(RINGS - 2);
    let mut levels = Levels { ground: [0; RINGS * SHADES], threshold: [255; RINGS * SHADES], clear_ring };
    for shade in 0..SHADES {
        let open = &histograms[shade * RINGS + RINGS - 1];
        let ground = open.quantile(0.5);
        let above = |quantile: f32| f32::from(open.quantile(quantile) - ground);
        // These quantiles lie 1, 3/8 and 7/3 standard deviations up. Writing and grey bands that the
        // blank lacks fill the upper tail of open paper; on dither that tail is the noise itself.
        let deviation = match shade {
            0 => above(0.84).min((above(0.65) + 1.0) * 8.0 / 3.0),
            _ if dithered => above(0.84).max(above(0.99) / 3.0),
            _ => above(0.84),
        };
        for (ring, halo) in halo.iter().enumerate().skip(clear_ring) {
            let shading = f32::from(if shade > 0 { ground } else { 0 });
            let above_halo = if ring < RINGS - 1 { HALO_FACTOR * halo + lightest / 2.0 + shading } else { 0.0 };
            let threshold = (f32::from(ground) + lightest.max(NOISE_FACTOR * deviation)).max(above_halo);
            levels.ground[shade * RINGS + ring] = ground;
            levels.threshold[shade * RINGS + ring] = (threshold.min(HIGHEST_THRESHOLD) as u8).max(ground);
        }
    }
    levels
}

/// The scan with its dithered shading smoothed, if it has any.
fn without_dither(ink: &GrayImage, print: &Print, histograms: &[Histogram]) -> Option<GrayImage> {
    let is_spread = |shade: usize| {
        let open = &histograms[shade * RINGS + RINGS - 1];
        open.total() >= MIN_SAMPLES && open.quantile(0.99) - open.quantile(0.1) > DITHER_SPREAD
    };
    // A stain spreads the levels too, but smoothly. Dither jumps from one pixel to the next.
    let is_grainy = || {
        let open = (0..ink.len() - 1)
            .step_by(11)
            .filter(|&index| print.zone(index) >= RINGS && print.ring(index) == RINGS - 1);
        let steps = Histogram::of(open.map(|index| ink.as_raw()[index].abs_diff(ink.as_raw()[index + 1])));
        steps.quantile(0.98) > DITHER_SPREAD / 2
    };
    (print.has_shading && (1..SHADES).any(is_spread) && is_grainy()).then(|| {
        let mut smoothed = raster::soften(&raster::soften(ink));
        for (index, (level, &sharp)) in smoothed.iter_mut().zip(ink.iter()).enumerate() {
            *level = if print.zone(index) < RINGS { sharp } else { *level };
        }
        smoothed
    })
}

#[multiversion(targets("x86_64+avx2"))]
pub fn find(ink: &GrayImage, print: &Print, contrast: u8) -> Ink {
    let contrast = f32::from(contrast);
    let mut measured = histograms(ink, print);
    let smoothed = without_dither(ink, print, &measured).inspect(|smoothed| measured = histograms(smoothed, print));
    let ink = smoothed.as_ref().unwrap_or(ink);
    let levels = levels(&measured, contrast, smoothed.is_some());
    let ((width, height), pixels) = (raster::size(ink), ink.as_raw());
    let steps = |radius_mm: f32| {
        let [straight, slanted] =
            [1.0, std::f32::consts::FRAC_1_SQRT_2].map(|share| (radius_mm * PX * share).round() as usize);
        [straight, straight * width, slanted * (width - 1), slanted * (width + 1)]
    };
    let (line_steps, fill_steps) = (steps(LINE_RADIUS_MM), steps(FILL_RADIUS_MM));
    let stands_out = |index: usize, steps: &[usize; 4], rise: f32| {
        let beside = |at: usize| pixels.get(at).copied().filter(|_| print.ring(at) >= levels.clear_ring);
        let mut sides = steps.iter().filter_map(|&step| beside(index.wrapping_sub(step)).max(beside(index + step)));
        sides.any(|side| f32::from(pixels[index].saturating_sub(side)) >= rise)
    };
    let least_visible: [u8; RINGS * SHADES] = std::array::from_fn(|zone| levels.threshold[zone] - levels.ground[zone]);
    let (mut out, mut inked_rows) = (vec![0; width * height], vec![false; height]);
    let starts = (2 * width..(width * height).saturating_sub(2 * width + CHUNK)).step_by(CHUNK);
    let chunks = pixels[2 * width..].as_chunks().0.iter().zip(print.zones.as_raw()[2 * width..].as_chunks().0);
    for (start, (chunk, zones)) in starts.zip(chunks) {
        for index in places_above(chunk, zones, &levels.threshold).map(|place| start + place) {
            let zone = print.zone(index);
            // As dark as the same ink would be on white.
            let level = f32::from(pixels[index] - levels.ground[zone]) * 255.0 / f32::from(255 - levels.ground[zone]);
            if level >= SOLID * contrast
                || stands_out(index, &line_steps, LINE_RISE * f32::from(least_visible[zone]))
                || stands_out(index, &fill_steps, (FILL_RISE * contrast).max(least_visible[zone].into()))
            {
                (out[index], inked_rows[index / width]) = (level as u8, true);
            }
        }
    }
    let (pen, labels) = (raster::from_pixels(width, height, out), vec![None; (width * height).div_ceil(STRETCH_PX)]);
    Ink {
        pen,
        inked_rows,
        labels,
        clear_ring: levels.clear_ring,
        contrast,
        is_dithered: smoothed.is_some(),
        least_visible,
    }
}
