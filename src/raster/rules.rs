//! Ruled lines: long, thin runs of print along either axis.

use super::{blobs, from_pixels, size};
use crate::geometry::BoxMm;
use image::GrayImage;

/// The pixels of a mask that lie in a run of at least `length`: across, and down.
pub fn long_runs(mask: &GrayImage, length: usize) -> [GrayImage; 2] {
    let (width, height) = size(mask);
    let [mut across, mut down] = [(); 2].map(|()| vec![0; width * height]);
    let mut depths = vec![0; width];
    for (y, row) in mask.chunks_exact(width.max(1)).enumerate() {
        let mut run = 0;
        for ((index, &level), depth) in (y * width..).zip(row).zip(&mut depths) {
            (run, *depth) = if level == 0 { (0, 0) } else { (run + 1, *depth + 1) };
            for (out, so_far, step) in [(&mut across, run, 1), (&mut down, *depth, width)] {
                let new = if so_far == length { length } else { usize::from(so_far > length) };
                (0..new).for_each(|back| out[index - back * step] = 1);
            }
        }
    }
    [across, down].map(|pixels| from_pixels(width, height, pixels))
}

/// The shapes among such runs that are on average thinner than `thickest_mm`, as a band or a picture is not.
pub fn thin(runs: &GrayImage, px_per_mm: f32, thickest_mm: f32) -> Vec<BoxMm> {
    let is_thin = |rule: &&blobs::Blob| {
        (rule.area as f32) < thickest_mm * px_per_mm * rule.bounds.width().max(rule.bounds.height()) as f32
    };
    blobs::find(runs).iter().filter(is_thin).map(|rule| rule.bounds.to_mm(px_per_mm)).collect()
}
