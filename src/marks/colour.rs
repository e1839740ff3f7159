//! Colour as ink. Highlighter and pale pens are nearly as bright as paper, but each takes most of
//! the red, green or blue out of it.

use super::PX;
use crate::align::{Fit, Reference};
use crate::raster;
use crate::raster::colour::NEUTRAL;
use crate::raster::resize::{Pyramid, halve, resize};
use crate::stats::Histogram;
use image::GrayImage;
use std::collections::HashMap;

/// The paper's own colour is taken in squares of this size: wider than any mark, narrower than a lamp's tint.
const PAPER_MM: f32 = 24.0;
/// Compression and the edges of black print take this many ink levels out of one colour.
const NOISE: f32 = 22.0;
/// Coloured print loses up to this many times more in its weakest colour than in brightness, as orange does.
const PRINT_FACTOR: f32 = 2.2;
/// The ink levels of shading. Its own tint is this quantile of it, since marks cover less than the rest.
const SHADING: std::ops::Range<u8> = 12..110;
const TINT_QUANTILE: f32 = 0.7;
/// Colour is stored coarsely, which pales a thin line by about this much.
const GAIN: f32 = 1.5;

/// The scan's ink, deepened wherever it has a colour that neither its paper nor its print explains.
pub fn deepen(fit: &Fit, scan: &Pyramid, reference: &Reference) -> Option<GrayImage> {
    let planes = fit.placement.straighten_chroma(scan, reference.sheet(), PX / 2.0)?;
    let (width, height) = raster::size(&planes[0]);
    let papers = planes
        .each_ref()
        .map(|plane| resize(&raster::block_medians(plane, (PAPER_MM * PX / 2.0) as usize), width, height));
    let white = f32::from(Histogram::of(fit.grey.iter().step_by(211).copied()).quantile(0.7).max(1));
    let (darkness, printed) = (halve(&fit.ink), raster::dilate(&halve(&reference.ink), 1));
    let lost = |(x, y, darkness): (u32, u32, &image::Luma<u8>)| {
        let at = |plane: &GrayImage| {
            plane.get_pixel_checked(x, y).map_or(0.0, |level| f32::from(level[0]) - f32::from(NEUTRAL))
        };
        // Black ink takes the paper's colour away with its light.
        let [blue, red] = [0, 1].map(|plane| at(&planes[plane]) - at(&papers[plane]) * f32::from(!darkness[0]) / 255.0);
        // JPEG's own way back to blue, red and green.
        (-1.772 * blue).max(-1.402 * red).max(0.344 * blue + 0.714 * red) * 255.0 / white
    };
    let lost: Vec<f32> = darkness.enumerate_pixels().map(lost).collect();
    // Shading is allowed the colour that it has nearby, which on grey shading is none.
    let (across, side) = (darkness.width() as usize, (PAPER_MM * PX / 2.0) as usize);
    let square = |index: usize| (index % across / side, index / across / side);
    let print_at = |index: usize| printed.as_raw().get(index).copied().unwrap_or(0);
    let mut shading: HashMap<_, Histogram> = HashMap::new();
    for index in (0..lost.len()).filter(|&index| SHADING.contains(&print_at(index))) {
        shading.entry(square(index)).or_default().0[lost[index] as u8 as usize] += 1;
    }
    let tints: HashMap<_, f32> =
        shading.into_iter().map(|(square, levels)| (square, levels.quantile(TINT_QUANTILE).into())).collect();
    let level = |(index, lost): (usize, &f32)| {
        let tint = if SHADING.contains(&print_at(index)) { tints[&square(index)] } else { f32::MAX };
        (GAIN * (lost - NOISE - tint.min(PRINT_FACTOR * f32::from(print_at(index))))) as u8
    };
    let colour = raster::from_pixels(across, darkness.height() as usize, lost.iter().enumerate().map(level).collect());
    colour.iter().any(|&level| level > 0).then(|| {
        let mut ink = resize(&colour, fit.ink.width() as usize, fit.ink.height() as usize);
        ink.iter_mut().zip(fit.ink.iter()).for_each(|(colour, &dark)| *colour = colour.saturating_add(dark));
        ink
    })
}
