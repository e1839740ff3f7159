//! Ruled lines: long, thin runs of print along either axis.

use super::{blobs, from_pixels, size};
use crate::geometry::BoxMm;
use image::GrayImage;

/// The pixels of a mask that lie in a run of at least `length`: across, and down.
pub fn long_runs(mask: &GrayImage, length: usize) -> [GrayImage; 2] {
    let (width, height) = size(mask);
    let [mut across, mut down] = [(); 2].map(|()| vec![0; width * height]);
    let mut depths = vec![0u32; width];
    for (y, row) in mask.chunks_exact(width.max(1)).enumerate() {
        depths.iter_mut().zip(row).for_each(|(depth, &level)| *depth = if level == 0 { 0 } else { *depth + 1 });
        for run in blobs::runs_in(row) {
            for x in run.clone().filter(|&x| depths[x] as usize >= length) {
                let new = if depths[x] as usize == length { length } else { 1 };
                (0..new).for_each(|back| down[(y - back) * width + x] = 1);
            }
            if run.len() >= length {
                across[y * width..][run].fill(1);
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_runs_of_the_full_length_are_kept() {
        let mask = from_pixels(5, 4, vec![1, 1, 1, 0, 1, 0, 0, 1, 0, 1, 1, 1, 1, 1, 0, 0, 0, 1, 0, 0]);
        let [across, down] = long_runs(&mask, 3).map(GrayImage::into_raw);
        assert_eq!(across, [1, 1, 1, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 0, 0, 0, 0, 0, 0]);
        assert_eq!(down, [[0, 0, 1, 0, 0]; 4].concat());
    }
}
