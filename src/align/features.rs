//! Corners in a coarse picture of a page, each described by the layout of ink around it.
//!
//! The description is a square grid turned with the page's lines, so a quarter turn only permutes
//! it, and it spans several lines of text, so it tells one row of a grid from the next.

use super::corners::{self, Corner};
use super::tunables::{COARSE_PX_PER_MM, FEATURE_RINGS_MM, FEATURE_SPACING_MM};
use crate::raster::{self, flatten, skew};
use crate::stats::{Histogram, SortAlong};
use image::GrayImage;

const SIDE: usize = 2 * FEATURE_RINGS_MM.len();
pub type Descriptor = [u8; SIDE * SIDE];

pub struct Features {
    /// In coarse pixels from the top left corner, strongest first.
    pub points: Vec<[f32; 2]>,
    pub descriptors: Vec<Descriptor>,
    /// The angle of the page's lines.
    pub skew: f32,
}

/// What to expect of the marks on a page.
#[derive(Clone, Copy, PartialEq)]
pub enum Marks {
    Light,
    /// A felt pen on thin print outweighs it: its corners are the strongest, and its crosses run diagonally.
    Heavy,
}

/// Ink no darker than the page's usual print.
fn capped(ink: &GrayImage) -> GrayImage {
    const PAPER: u8 = 14;
    let peaks = raster::block_maxima(ink, (FEATURE_SPACING_MM * COARSE_PX_PER_MM / 2.0) as usize);
    let usual = Histogram::of(peaks.iter().copied().filter(|&level| level > PAPER)).quantile(0.5);
    raster::map(ink, |level| level.min(usual.saturating_add(usual / 4)))
}

pub fn detect(coarse_grey: &GrayImage, most: usize, marks: Marks) -> Features {
    let ink = flatten::ink(coarse_grey, COARSE_PX_PER_MM);
    let ink = if marks == Marks::Heavy { capped(&ink) } else { ink };
    // Grain and print showing through would otherwise describe the white parts.
    let floor = 3 + Histogram::of(ink.iter().step_by(7).copied()).quantile(0.995) / 7;
    let ink = raster::soften(&raster::map(&ink, |level| level.saturating_sub(floor)));
    let skew = if marks == Marks::Heavy { skew::DarkPixels::of(&ink, floor).near_upright() } else { skew::rough(&ink) };
    let mut corners = corners::find(&ink, (FEATURE_SPACING_MM * COARSE_PX_PER_MM) as usize);
    corners.sort_along(|corner| -corner.strength);
    let weakest = corners.get(most / 10).or(corners.last()).map_or(0.0, |corner| corner.strength * 0.03);
    corners.truncate(most);
    corners.retain(|corner| corner.strength >= weakest);
    let (sums, cells) = (Sums::new(&ink), cells(skew));
    Features {
        descriptors: corners.iter().map(|corner| sums.describe(corner, &cells)).collect(),
        points: corners.iter().map(|corner| [corner.x as f32 + 0.5, corner.y as f32 + 0.5]).collect(),
        skew,
    }
}

/// A cell of the description: its left, top, right and bottom in pixels from the feature, and its area.
type Cell = ([i32; 4], f32);

fn cells(skew: f32) -> [Cell; SIDE * SIDE] {
    let border = |index: usize| match index as isize - (SIDE / 2) as isize {
        0 => 0.0,
        ring => ring.signum() as f32 * FEATURE_RINGS_MM[ring.unsigned_abs() - 1] * COARSE_PX_PER_MM,
    };
    let middle_and_side = |index: usize| (border(index).midpoint(border(index + 1)), border(index + 1) - border(index));
    let (sin, cos) = skew.sin_cos();
    std::array::from_fn(|index| {
        let ((dx, w), (dy, h)) = (middle_and_side(index % SIDE), middle_and_side(index / SIDE));
        let (x, y) = (dx * cos - dy * sin, dx * sin + dy * cos);
        ([x - w / 2.0, y - h / 2.0, x + w / 2.0, y + h / 2.0].map(|edge| edge.floor() as i32 + 1), w * h)
    })
}

/// An integral image, which gives the ink in any rectangle at once.
struct Sums {
    totals: Vec<u32>,
    size: [i32; 2],
}

impl Sums {
    fn new(ink: &GrayImage) -> Self {
        let (width, height) = raster::size(ink);
        let (mut totals, mut row) = (Vec::with_capacity((width + 1) * (height + 1)), vec![0; width + 1]);
        totals.extend_from_slice(&row);
        for levels in ink.chunks_exact(width.max(1)) {
            let mut across = 0;
            for (total, &level) in row[1..].iter_mut().zip(levels) {
                across += u32::from(level);
                *total += across;
            }
            totals.extend_from_slice(&row);
        }
        Self { totals, size: [width as i32, height as i32] }
    }

    fn describe(&self, corner: &Corner, cells: &[Cell; SIDE * SIDE]) -> Descriptor {
        let column = |dx: i32| (corner.x as i32 + dx).max(0).min(self.size[0]) as usize;
        let row = |dy: i32| ((corner.y as i32 + dy).max(0).min(self.size[1]) * (self.size[0] + 1)) as usize;
        let mut means = [0f32; SIDE * SIDE];
        for (mean, &([left, top, right, bottom], area)) in means.iter_mut().zip(cells) {
            let between = |row: usize| self.totals[row + column(right)] - self.totals[row + column(left)];
            *mean = (between(row(bottom)) - between(row(top))) as f32 / area;
        }
        // The square root makes thickened and faded print look alike.
        let gain = 640.0 / means.iter().sum::<f32>().sqrt().max(1e-3);
        std::array::from_fn(|index| (means[index].sqrt() * gain) as u8)
    }
}

/// The description as it would be if the page were turned back by a quarter turn.
pub fn unturned(descriptor: &Descriptor) -> Descriptor {
    std::array::from_fn(|index| descriptor[(index % SIDE) * SIDE + (SIDE - 1 - index / SIDE)])
}
