//! Sorts pages of no known form into heaps that look alike, so that a person can deal with a heap at once.

use crate::geometry::PxRect;
use crate::raster::resize::{Pyramid, resize};
use crate::raster::{self, flatten};
use crate::stats;
use image::{GrayImage, imageops};

/// A page is looked at with about two pixels a millimetre, where lines of print are still apart.
const LONG_SIDE_PX: f32 = 600.0;
const PX_PER_MM: f32 = 2.0;
/// Cells of about 5 mm: a skewed scan shifts print by less, and marks fill little of one.
const CELLS: [usize; 2] = [36, 52];
/// The print begins where this share of the ink is behind, which passes over specks and edges.
const MARGIN_SHARE: f32 = 0.01;
/// Scans of one page correlate better than this, and those of two pages of one form worse.
const ALIKE: f32 = 0.75;

/// Where a page's ink lies, whatever its margins and resolution.
pub struct Look(Vec<f32>);

impl Look {
    pub fn of(scan: &Pyramid, pixel_aspect: f32) -> Self {
        let scale = (LONG_SIDE_PX / scan.full().width().max(scan.full().height()) as f32).min(1.0);
        let ink = flatten::ink(&scan.scaled(scale, scale * pixel_aspect).0, PX_PER_MM);
        let ink = if ink.width() > ink.height() { imageops::rotate90(&ink) } else { ink };
        let cells = resize(&raster::crop(&ink, printed_part(&ink)), CELLS[0], CELLS[1]);
        Self(stats::standardised(cells.iter().copied().map(f32::from).collect()))
    }

    /// Either way up.
    fn likeness(&self, other: &Self) -> f32 {
        let upright: f32 = self.0.iter().zip(&other.0).map(|(a, b)| a * b).sum();
        upright.max(self.0.iter().zip(other.0.iter().rev()).map(|(a, b)| a * b).sum())
    }
}

fn printed_part(ink: &GrayImage) -> PxRect {
    let (mut columns, mut rows) = (vec![0.0; ink.width() as usize], vec![0.0; ink.height() as usize]);
    for (x, y, level) in ink.enumerate_pixels() {
        columns[x as usize] += f32::from(level[0]);
        rows[y as usize] += f32::from(level[0]);
    }
    let ([left, right], [top, bottom]) = (inked_span(&columns), inked_span(&rows));
    PxRect { left, top, right, bottom }
}

fn inked_span(sums: &[f32]) -> [usize; 2] {
    let margin = MARGIN_SHARE * sums.iter().sum::<f32>();
    let empty = |sums: &mut dyn Iterator<Item = &f32>| {
        let mut passed = 0.0;
        sums.take_while(|&&sum| {
            passed += sum;
            passed < margin
        })
        .count()
    };
    [empty(&mut sums.iter()), sums.len() - empty(&mut sums.iter().rev())]
}

/// Indices into `looks`, the largest heap first. A page that has no look lies alone.
pub fn heaps(looks: &[Option<&Look>]) -> Vec<Vec<usize>> {
    let mut heaps: Vec<Vec<usize>> = Vec::new();
    for (index, look) in looks.iter().enumerate() {
        let likeness = |heap: &Vec<usize>| look.zip(looks[heap[0]]).map_or(0.0, |(own, first)| own.likeness(first));
        let best = heaps.iter_mut().map(|heap| (likeness(heap), heap)).max_by(|a, b| a.0.total_cmp(&b.0));
        match best {
            Some((likeness, heap)) if likeness > ALIKE => heap.push(index),
            _ => heaps.push(vec![index]),
        }
    }
    heaps.sort_by_key(|heap| std::cmp::Reverse(heap.len()));
    heaps
}
