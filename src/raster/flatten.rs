//! Grey to ink: divides out the paper's colour, shadows and dark surroundings.

use super::{block_maxima, dilate, erode, from_pixels, size};
use crate::stats::Histogram;
use image::GrayImage;
use multiversion::multiversion;

/// The paper's brightness is judged in blocks of this size.
const BLOCK_MM: f32 = 1.35;
/// Dark shapes narrower than twice this many blocks are ink; wider ones are ground.
const REACH_BLOCKS: usize = 4;
/// Noise on ground darker than this share of the page's paper is not amplified further.
const DARKEST_PAPER: f32 = 0.45;

/// How much darker than the paper around it each pixel is, from 0 to 255.
#[multiversion(targets("x86_64+avx2"))]
pub fn ink(grey: &GrayImage, px_per_mm: f32) -> GrayImage {
    let (width, height) = size(grey);
    let block = ((px_per_mm * BLOCK_MM).round() as usize).max(2);
    // The extra erosion keeps the paper's brightness from spilling over its edge as a dark rim.
    let paper = erode(&dilate(&block_maxima(grey, block), REACH_BLOCKS), REACH_BLOCKS + 1);
    // The paper's level stays the same over long stretches.
    let mut levels = Histogram::default();
    paper.chunk_by(u8::eq).for_each(|same| levels.0[usize::from(same[0])] += same.len() as u32);
    let floor = (f32::from(levels.quantile(0.9)) * DARKEST_PAPER).max(24.0) as u16;
    let gain_of: [u16; 256] = std::array::from_fn(|level| 255 * 256 / (level as u16).max(floor));
    let mut out = Vec::with_capacity(width * height);
    let (mut whites, mut gains, mut above) = (Vec::new(), Vec::new(), &[][..]);
    for (source, paper_row) in grey.chunks((width * block).max(1)).zip(paper.chunks(paper.width().max(1) as usize)) {
        if std::mem::replace(&mut above, paper_row) != paper_row {
            whites.clear();
            gains.clear();
            for same in paper_row.chunk_by(u8::eq) {
                whites.resize(whites.len() + same.len() * block, same[0]);
                gains.resize(whites.len(), gain_of[usize::from(same[0])]);
            }
        }
        for source in source.chunks_exact(width) {
            out.extend(
                source
                    .iter()
                    .zip(&whites)
                    .zip(&gains)
                    .map(|((&level, &white), &gain)| ((u16::from(white.saturating_sub(level)) * gain) >> 8) as u8),
            );
        }
    }
    from_pixels(width, height, out)
}

/// The grey image with white paper and its darkest print black, for people to look at.
pub fn cleaned(grey: &GrayImage, px_per_mm: f32) -> GrayImage {
    let ink = ink(grey, px_per_mm);
    let black = Histogram::of(ink.iter().copied()).quantile(0.997).max(100);
    super::map(&super::stretched(&ink, black, 255), |level| !level)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_stroke_has_the_same_ink_in_light_and_shadow_and_the_table_has_none() {
        let grey = GrayImage::from_fn(300, 60, |x, y| {
            let paper = [240, 140, 30][x as usize / 100];
            image::Luma([if y == 30 && (x == 50 || x == 150) { paper / 2 } else { paper }])
        });
        let ink = ink(&grey, 3.0);
        assert_eq!((ink[(50, 30)][0], ink[(150, 30)][0]), (127, 127));
        assert_eq!(ink.iter().filter(|&&level| level > 0).count(), 2);
    }
}
