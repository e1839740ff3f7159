//! A mark as the model sees it. The sizes are the contract with `tools/handwriting/train_marks.py`.

use crate::align::PAGE_PX_PER_MM as PX;
use crate::geometry::Mm;
use crate::marks::{self, Ink, Print};
use crate::raster::{self, resize::resize};
use crate::stats::Histogram;

pub const SIDE_PX: usize = 32;
/// The window is this many times the mark's size, and never magnified.
const MARGIN: f32 = 1.12;
/// Ink from this quantile up is full black, so that the pen's darkness does not matter.
const BLACK_QUANTILE: f32 = 0.75;

/// Two square planes from 0 to 1: the mark's own ink, and where print hides ink.
pub fn of(points: &[Mm], ink: &Ink, print: &Print) -> Vec<f32> {
    let (bounds, (width, height)) = (marks::hull(points), raster::size(&ink.pen));
    let side = SIDE_PX.max((MARGIN * bounds.longer_side() * PX) as usize);
    let [left, top] = [bounds.centre().x, bounds.centre().y].map(|mm| (mm * PX) as isize - side as isize / 2);
    let pixel = |point: &Mm| [point.x, point.y].map(|mm| (mm * PX) as usize);
    let level = |[x, y]: [usize; 2]| ink.pen.as_raw()[y * width + x];
    let black = u32::from(Histogram::of(points.iter().map(pixel).map(level)).quantile(BLACK_QUANTILE).max(1));
    let mut own = vec![0; side * side];
    for [x, y] in points.iter().map(pixel) {
        let [column, row] = [x as isize - left, y as isize - top].map(|at| (at as usize).min(side - 1));
        own[row * side + column] = (u32::from(level([x, y])) * 255 / black).min(255) as u8;
    }
    let is_hidden = |at: usize| {
        let [x, y] = [(at % side).wrapping_add_signed(left), (at / side).wrapping_add_signed(top)];
        x < width && y < height && ink.is_hidden(print, y * width + x)
    };
    let hidden = (0..side * side).map(|at| 255 * u8::from(is_hidden(at))).collect();
    let shrunk = |plane: Vec<u8>| match side {
        SIDE_PX => plane,
        _ => resize(&raster::from_pixels(side, side, plane), SIDE_PX, SIDE_PX).into_raw(),
    };
    [own, hidden].into_iter().flat_map(shrunk).map(|level| f32::from(level) / 255.0).collect()
}
