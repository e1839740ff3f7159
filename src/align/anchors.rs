//! Patches of the blank's print, and finding each of them in a roughly straightened scan.

use super::corners::{self, Corner};
use super::tunables::{ANCHOR_SPACING_MM, PAGE_PX_PER_MM, PATCH_PX_PER_MM};
use crate::geometry::{BoxMm, Mm, PxRect};
use crate::raster::{self, correlate};
use crate::stats::Histogram;
use image::GrayImage;

/// About 11 x 7 mm: a word or two, on up to two lines.
const WIDTH: usize = correlate::WIDTH;
const HEIGHT: usize = 20;
const COUNT: f32 = (WIDTH * HEIGHT) as f32;
/// Corners weaker than this share of the page's strong ones are grain, or a rule's edge.
const WEAKEST_CORNER: f32 = 0.04;

pub struct Anchor {
    left: usize,
    top: usize,
    rows: [[u8; WIDTH]; HEIGHT],
    sum: f32,
    spread: f32,
    /// The same with each row's own mean taken out.
    row_spread: f32,
    /// The darkest pixels of its print, as indices into the page at `PAGE_PX_PER_MM`.
    pub core: Vec<u32>,
}

/// Where an anchor was found.
#[derive(Clone, Copy)]
pub struct Match {
    /// From where the placement put it, in millimetres.
    pub shift: [f32; 2],
    pub correlation: f32,
    /// The correlation along rows alone. Any two lines of text are alike as stripes, but not in this.
    pub likeness: f32,
}

pub fn choose(patch_ink: &GrayImage, page_ink: &GrayImage) -> Vec<Anchor> {
    let (width, height) = raster::size(patch_ink);
    let corners = corners::find(patch_ink, (ANCHOR_SPACING_MM * PATCH_PX_PER_MM) as usize);
    let strong = crate::stats::quantile(corners.iter().map(|corner| corner.strength), 0.8).unwrap_or(0.0);
    let usable = corners
        .iter()
        .filter(|corner| corner.strength > WEAKEST_CORNER * strong && corner.x >= WIDTH && corner.y >= HEIGHT);
    let anchor = |corner: &Corner| {
        let (left, top) = (corner.x - WIDTH / 2, corner.y - HEIGHT / 2);
        let rows: [[u8; WIDTH]; HEIGHT] = std::array::from_fn(|row| {
            std::array::from_fn(|column| patch_ink.as_raw()[(top + row) * width + left + column])
        });
        let [sum, squares, _] = correlate::moments(&rows, rows.as_flattened(), WIDTH).map(|moment| moment as f32);
        let row_squares: f32 = rows.iter().map(|row| f32::from(row_sum(row)).powi(2) / WIDTH as f32).sum();
        let (spread, row_spread) = ((squares - sum * sum / COUNT).sqrt(), (squares - row_squares).max(1.0).sqrt());
        let mut anchor = Anchor { left, top, rows, sum, spread, row_spread, core: Vec::new() };
        anchor.core = core(page_ink, anchor.area());
        anchor
    };
    let anchors = usable.filter(|corner| corner.x + WIDTH < width && corner.y + HEIGHT < height).map(anchor);
    // A speck on a scanned blank makes a corner too, but has hardly any ink.
    anchors.filter(|anchor| anchor.core.len() >= 6).collect()
}

fn core(page_ink: &GrayImage, area: BoxMm) -> Vec<u32> {
    let indices = || area.pixels(PAGE_PX_PER_MM, page_ink.dimensions()).indices(page_ink.width() as usize);
    let pixels = page_ink.as_raw();
    let darkest = Histogram::of(indices().map(|index| pixels[index])).quantile(0.99);
    let dark = (darkest - darkest / 3).max(50);
    indices().filter(|&index| pixels[index] >= dark).step_by(3).map(|index| index as u32).collect()
}

fn row_sum(row: &[u8]) -> u16 {
    row[..WIDTH].iter().map(|&level| u16::from(level)).sum()
}

/// The picture in which anchors are chosen and found, from ink at `PATCH_PX_PER_MM`.
pub fn searchable(ink: &GrayImage) -> GrayImage {
    let mut soft = raster::soften(ink);
    soft.iter_mut().for_each(|level| *level /= 2);
    soft
}

impl Anchor {
    pub fn area(&self) -> BoxMm {
        PxRect { left: self.left, top: self.top, right: self.left + WIDTH, bottom: self.top + HEIGHT }
            .to_mm(PATCH_PX_PER_MM)
    }

    pub fn centre(&self) -> Mm {
        self.area().centre()
    }

    fn window<'a>(&self, ink: &'a GrayImage, (dx, dy): (isize, isize)) -> &'a [u8] {
        &ink.as_raw()[self.top.wrapping_add_signed(dy) * ink.width() as usize + self.left.wrapping_add_signed(dx)..]
    }

    fn correlation(&self, ink: &GrayImage, offset: (isize, isize)) -> f32 {
        let [sum, squares, products] =
            correlate::moments(&self.rows, self.window(ink, offset), ink.width() as usize).map(|moment| moment as f32);
        (products - sum * self.sum / COUNT) / (self.spread * (squares - sum * sum / COUNT).max(COUNT / 4.0).sqrt())
    }

    fn likeness(&self, ink: &GrayImage, offset: (isize, isize)) -> f32 {
        let (window, stride) = (self.window(ink, offset), ink.width() as usize);
        let [_, mut squares, mut products] = correlate::moments(&self.rows, window, stride).map(|moment| moment as f32);
        for (own, seen) in self.rows.iter().zip(window.chunks(stride)) {
            let mean = f32::from(row_sum(seen)) / WIDTH as f32;
            squares -= mean * mean * WIDTH as f32;
            products -= mean * f32::from(row_sum(own));
        }
        products / (self.row_spread * squares.max(1.0).sqrt())
    }

    /// The best place within `reach_mm`: a sparse look around, a climb, and a parabola through the peak.
    pub fn find(&self, ink: &GrayImage, reach_mm: f32) -> Match {
        let reach = ((reach_mm * PATCH_PX_PER_MM) as isize).min(HEIGHT as isize / 2 - 2);
        let score = |offset| (self.correlation(ink, offset), offset);
        let higher = |a: (f32, (isize, isize)), b: (f32, (isize, isize))| if b.0 > a.0 { b } else { a };
        let steps = || (-reach / 2..=reach / 2).map(|step| 2 * step);
        let mut best = steps().flat_map(|dy| steps().map(move |dx| (dx, dy))).map(score).fold(score((0, 0)), higher);
        let around = loop {
            let (x, y) = best.1;
            let around = [(x - 1, y), (x + 1, y), (x, y - 1), (x, y + 1)].map(score);
            let next = around.into_iter().fold(best, higher);
            if next.1 == best.1 || next.1.0.abs().max(next.1.1.abs()) > reach {
                break around.map(|(value, _)| value);
            }
            best = next;
        };
        let (correlation, offset) = best;
        let vertex = |before: f32, after: f32| {
            (0.5 * (after - before) / (2.0 * correlation - before - after).max(1e-4)).clamp(-0.5, 0.5)
        };
        let shift = [offset.0 as f32 + vertex(around[0], around[1]), offset.1 as f32 + vertex(around[2], around[3])];
        Match { shift: shift.map(|pixels| pixels / PATCH_PX_PER_MM), correlation, likeness: self.likeness(ink, offset) }
    }
}
