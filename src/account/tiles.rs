//! Compares the blank's print with the scan's, a few letters at a time. Nothing here judges.
//!
//! Copiers and cameras shift, blur and thicken print. So a tile of the scan is explained as the best mix of the
//! blank's tile, its shifts and a blurred copy. What is left over is new, or changed.

use crate::align::PAGE_PX_PER_MM as PX;
use crate::geometry::{BoxMm, Mm, PxRect};
use crate::raster::correlate::{WIDTH, moments};
use crate::raster::{self, soften};
use crate::stats::interquartile_range;
use image::GrayImage;
use nalgebra::{SMatrix, SVector};

const VARIANTS: usize = 6;
const NEIGHBOURS: [Shift; 4] = [[-1, 0], [1, 0], [0, -1], [0, 1]];
/// The page's fit is right to within this many pixels at nearly all print.
const NEAR_PX: isize = 3;
/// Keeps the mix steady where the variants are nearly alike or empty. In squared levels a pixel.
const STEADYING: f64 = 0.3;
/// Print's core is at least this share as dark as the tile's darkest.
const CORE: f32 = 0.55;
/// It is gone where the scan has under this share of what the rest of the page leads one to expect.
const GONE: f32 = 0.45;
/// Ink stands out when it is this many times the spread of all that is unexplained in its tile.
const OUTSTANDING: f32 = 2.0;

type Shift = [isize; 2];
type Patch = Vec<[u8; WIDTH]>;
type Mix = SVector<f64, VARIANTS>;
type Square = SMatrix<f64, VARIANTS, VARIANTS>;

/// A page of ink, softened since a threshold makes edges ragged, and at half the levels as `moments` needs.
pub struct Soft(GrayImage);

impl Soft {
    pub fn of(ink: &GrayImage) -> Self {
        let mut softened = soften(ink);
        softened.iter_mut().for_each(|level| *level /= 2);
        Self(softened)
    }

    fn holds(&self, area: PxRect, [dx, dy]: Shift) -> bool {
        let (width, height) = raster::size(&self.0);
        let is_within = |from: usize, to: usize, shift: isize, size: usize| {
            from.checked_add_signed(shift).is_some() && to.saturating_add_signed(shift) <= size
        };
        is_within(area.left, area.right, dx, width) && is_within(area.top, area.bottom, dy, height)
    }

    fn window(&self, area: PxRect, [dx, dy]: Shift) -> &[u8] {
        let [left, top] = [area.left.saturating_add_signed(dx), area.top.saturating_add_signed(dy)];
        &self.0.as_raw()[top * self.0.width() as usize + left..]
    }

    fn patch(&self, area: PxRect, shift: Shift) -> Patch {
        let rows = self.window(area, shift).chunks(self.0.width() as usize).take(area.height());
        rows.filter_map(|row| row.first_chunk().copied()).collect()
    }
}

/// Of a pixel of a page.
pub fn place_of(index: usize, page: &GrayImage) -> Mm {
    let width = page.width() as usize;
    Mm { x: (index % width) as f32 / PX, y: (index / width) as f32 / PX }
}

/// Cuts tiles from a blank.
pub struct Cutter {
    sharp: Soft,
    blurred: Soft,
}

impl Cutter {
    pub fn new(blank: &GrayImage) -> Self {
        let sharp = Soft::of(blank);
        Self { blurred: Soft(soften(&soften(&soften(&sharp.0)))), sharp }
    }

    /// Covers an area with tiles from left to right, but for those at the page's very edge.
    pub fn cover(&self, area: BoxMm) -> Vec<Tile> {
        let whole = area.pixels(PX, self.sharp.0.dimensions());
        let count = whole.width().div_ceil(WIDTH);
        let left = |step: usize| match count {
            1 => ((whole.left + whole.right) / 2).saturating_sub(WIDTH / 2),
            _ => whole.left + step * (whole.width() - WIDTH) / (count - 1),
        };
        (0..count).map(left).filter_map(|left| self.tile(PxRect { left, right: left + WIDTH, ..whole })).collect()
    }

    fn tile(&self, area: PxRect) -> Option<Tile> {
        if area.height() == 0 || ![[-NEAR_PX; 2], [NEAR_PX; 2]].iter().all(|&shift| self.sharp.holds(area, shift)) {
            return None;
        }
        let [left, right, up, down] = NEIGHBOURS.map(|shift| self.sharp.patch(area, shift));
        let variants = [self.sharp.patch(area, [0, 0]), left, right, up, down, self.blurred.patch(area, [0, 0])];
        let against = |a: usize, b: usize| moments(&variants[a], variants[b].as_flattened(), WIDTH).map(f64::from);
        let count = (WIDTH * area.height()) as f64;
        let means = Mix::from_fn(|variant, _| against(variant, variant)[0] / count);
        let covariance = Square::from_fn(|a, b| against(a, b)[2] / count - means[a] * means[b]);
        let unmixing = (covariance + Square::identity() * STEADYING).try_inverse()?;
        Some(Tile { area, variants, means, unmixing, variance: covariance[(0, 0)] as f32 })
    }
}

pub struct Tile {
    pub area: PxRect,
    /// Of the blank's levels.
    pub variance: f32,
    variants: [Patch; VARIANTS],
    means: Mix,
    /// The inverse of the variants' covariance.
    unmixing: Square,
}

/// A tile laid on a scan.
#[derive(Clone, Copy)]
pub struct Laid<'a> {
    pub tile: &'a Tile,
    scan: &'a Soft,
    shift: Shift,
    mix: Mix,
    mean: f64,
    /// Of the scan's levels, and the part of that which the blank does not explain.
    pub variance: f32,
    pub unexplained: f32,
    /// How heavy the blank's print came out, where 1 is as on the blank.
    pub gain: f32,
}

impl Tile {
    /// The mean and the variance of the scan's levels, and their covariance with one variant.
    fn against(&self, scan: &Soft, variant: usize, shift: Shift) -> [f64; 3] {
        let count = (WIDTH * self.area.height()) as f64;
        let sums = moments(&self.variants[variant], scan.window(self.area, shift), scan.0.width() as usize);
        let [mean, squares, products] = sums.map(|sum| f64::from(sum) / count);
        [mean, squares - mean * mean, products - mean * self.means[variant]]
    }

    fn best_of(&self, scan: &Soft, shifts: impl Iterator<Item = Shift>) -> Shift {
        let agreement = |shift: Shift| {
            let [_, variance, covariance] = self.against(scan, 0, shift);
            (covariance / variance.max(1.0).sqrt(), shift)
        };
        let shifts = shifts.filter(|&shift| scan.holds(self.area, shift));
        shifts.map(agreement).max_by(|a, b| a.0.total_cmp(&b.0)).map_or([0, 0], |(_, shift)| shift)
    }

    /// Where it agrees best near its own place.
    pub fn lay<'a>(&'a self, scan: &'a Soft) -> Laid<'a> {
        self.lay_near(scan, [0, 0])
    }

    /// Where it agrees best within some millimetres. Softened print is wide enough to be met in steps of two pixels.
    pub fn seek<'a>(&'a self, scan: &'a Soft, reach_mm: f32) -> Laid<'a> {
        let reach = (reach_mm * PX) as isize;
        let steps = move || (-reach..=reach).step_by(2);
        self.lay_near(scan, self.best_of(scan, steps().flat_map(|dy| steps().map(move |dx| [dx, dy]))))
    }

    fn lay_near<'a>(&'a self, scan: &'a Soft, mut at: Shift) -> Laid<'a> {
        for _ in 0..NEAR_PX {
            let steps = NEIGHBOURS.into_iter().chain([[0, 0]]).map(|[dx, dy]| [at[0] + dx, at[1] + dy]);
            let next = self.best_of(scan, steps);
            if std::mem::replace(&mut at, next) == next {
                break;
            }
        }
        self.lay_at(scan, at)
    }

    fn lay_at<'a>(&'a self, scan: &'a Soft, shift: Shift) -> Laid<'a> {
        let sums: [[f64; 3]; VARIANTS] = std::array::from_fn(|variant| self.against(scan, variant, shift));
        let ([mean, variance, _], covariances) = (sums[0], Mix::from(sums.map(|[.., covariance]| covariance)));
        let mix = self.unmixing * covariances;
        let (unexplained, gain) = (variance - covariances.dot(&mix), covariances[0] as f32 / self.variance.max(1.0));
        Laid { tile: self, scan, shift, mix, mean, variance: variance as f32, unexplained: unexplained as f32, gain }
    }
}

impl Laid<'_> {
    /// How much ink the scan has there, where 1 is as much as the blank.
    pub fn weight(&self) -> f32 {
        (self.mean / self.tile.means[0].max(1.0)) as f32
    }

    /// Where it lies in the scan.
    pub fn area(&self) -> BoxMm {
        let own = self.tile.area.to_mm(PX);
        BoxMm { x: own.x + self.shift[0] as f32 / PX, y: own.y + self.shift[1] as f32 / PX, ..own }
    }

    /// The pixels, as indices into the page, that have this many levels of ink more than the blank explains.
    pub fn gained(&self, ink: f32) -> Vec<usize> {
        let (tile, seen) = (self.tile, self.scan.patch(self.tile.area, self.shift));
        let excess = |at: usize| {
            let blank = Mix::from_fn(|variant, _| f64::from(tile.variants[variant].as_flattened()[at]));
            f64::from(seen.as_flattened()[at]) - self.mean - self.mix.dot(&(blank - tile.means))
        };
        let width = self.scan.0.width() as usize;
        let moved = self.shift[1] * width as isize + self.shift[0];
        let pixels = tile.area.indices(width).enumerate().filter(|&(at, _)| 2.0 * excess(at) > f64::from(ink));
        pixels.map(|(_, index)| index.saturating_add_signed(moved)).collect()
    }

    /// Over how far the middle half of the ink lies that stands out most.
    pub fn excess_mm(&self) -> f32 {
        let pixels = self.gained(2.0 * OUTSTANDING * self.unexplained.max(0.0).sqrt());
        let points: Vec<Mm> = pixels.into_iter().map(|index| place_of(index, &self.scan.0)).collect();
        interquartile_range(points.iter().map(|at| at.x)).max(interquartile_range(points.iter().map(|at| at.y)))
    }

    /// How many pixels of the print's core are gone, on a page whose print has this gain.
    pub fn lost(&self, gain: f32) -> usize {
        let (blank, seen) = (self.tile.variants[0].as_flattened(), self.scan.patch(self.tile.area, self.shift));
        let core = CORE * f32::from(blank.iter().copied().max().unwrap_or(0));
        let levels = blank.iter().zip(seen.as_flattened()).map(|(&own, &seen)| [own, seen].map(f32::from));
        levels.filter(|&[own, seen]| own > core && seen < GONE * gain * own).count()
    }
}
