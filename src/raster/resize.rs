//! Changing resolution.

use super::colour::Planes;
use super::{from_pixels, size};
use image::GrayImage;
use multiversion::multiversion;
use std::sync::OnceLock;

/// Averages each 2 x 2 block. An odd last row or column is dropped.
#[multiversion(targets("x86_64+avx2"))]
pub fn halve(image: &GrayImage) -> GrayImage {
    let (width, height) = size(image);
    if width < 2 || height < 2 {
        return image.clone();
    }
    let mut out = Vec::with_capacity((width / 2) * (height / 2));
    for pair in image.chunks_exact(2 * width) {
        let (top, bottom) = pair.split_at(width);
        out.extend(top.as_chunks::<2>().0.iter().zip(bottom.as_chunks::<2>().0).map(|(a, b)| {
            let (a, b) = (u16::from_le_bytes(*a), u16::from_le_bytes(*b));
            (((a & 255) + (a >> 8) + (b & 255) + (b >> 8) + 2) >> 2) as u8
        }));
    }
    from_pixels(width / 2, height / 2, out)
}

/// For each output pixel, its first source pixel and `taps` weights that add up to 256.
fn tent_weights(from: usize, to: usize) -> (Vec<usize>, Vec<u16>, usize) {
    let step = from as f32 / to as f32;
    // A little narrower than the step: thin print keeps its contrast and still does not alias.
    let radius = (step * 0.8).max(1.0);
    let taps = ((2.0 * radius).ceil() as usize).min(from);
    let (mut starts, mut weights) = (Vec::with_capacity(to), Vec::with_capacity(to * taps));
    for index in 0..to {
        let centre = ((index as f32 + 0.5) * step - 0.5).clamp(0.0, from as f32 - 1.0);
        let start = (((centre - radius).floor() + 1.0).max(0.0) as usize).min(from - taps);
        let tent = |tap: usize| (radius - ((start + tap) as f32 - centre).abs()).max(1e-6);
        let total: f32 = (0..taps).map(tent).sum();
        let (mut so_far, mut given) = (0.0, 0);
        for tap in 0..taps {
            so_far += tent(tap);
            let due = (so_far / total * 256.0).round() as u16;
            weights.push(due - given);
            given = due;
        }
        starts.push(start);
    }
    (starts, weights, taps)
}

#[multiversion(targets("x86_64+avx2"))]
pub fn resize(image: &GrayImage, width: usize, height: usize) -> GrayImage {
    let (from_width, from_height) = size(image);
    let (width, height) = (width.max(1), height.max(1));
    let (columns, column_weights, column_taps) = tent_weights(from_width, width);
    let (rows, row_weights, row_taps) = tent_weights(from_height, height);
    let source = image.as_raw();
    let mut out = vec![0; width * height];
    let mut blended = vec![0u16; from_width];
    for ((row, first), weights) in out.chunks_exact_mut(width).zip(rows).zip(row_weights.chunks_exact(row_taps)) {
        blended.fill(0);
        for (tap, weight) in weights.iter().enumerate() {
            for (sum, &level) in blended.iter_mut().zip(&source[(first + tap) * from_width..][..from_width]) {
                *sum += weight * u16::from(level);
            }
        }
        match column_taps {
            2 => blend_columns::<2>(&blended, &columns, &column_weights, row),
            3 => blend_columns::<3>(&blended, &columns, &column_weights, row),
            4 => blend_columns::<4>(&blended, &columns, &column_weights, row),
            taps => {
                for ((level, &first), weights) in row.iter_mut().zip(&columns).zip(column_weights.chunks_exact(taps)) {
                    *level = weighted(&blended[first..], weights);
                }
            }
        }
    }
    from_pixels(width, height, out)
}

/// With the number of taps known, the inner loop unrolls.
#[inline(always)]
fn blend_columns<const TAPS: usize>(blended: &[u16], columns: &[usize], weights: &[u16], row: &mut [u8]) {
    for ((level, &first), weights) in row.iter_mut().zip(columns).zip(weights.as_chunks::<TAPS>().0) {
        *level = weighted(&blended[first..first + TAPS], weights);
    }
}

#[inline(always)]
fn weighted(levels: &[u16], weights: &[u16]) -> u8 {
    ((levels.iter().zip(weights).map(|(&level, &weight)| u32::from(level) * u32::from(weight)).sum::<u32>()
        + (1 << 15))
        >> 16) as u8
}

/// An image and its successive halvings, each made when first asked for.
pub struct Pyramid {
    full: GrayImage,
    halves: [OnceLock<GrayImage>; 5],
    chroma: Option<Box<[Pyramid; 2]>>,
}

impl From<Planes> for Pyramid {
    fn from(planes: Planes) -> Self {
        Self { chroma: planes.chroma.map(|planes| Box::new(planes.map(Self::new))), ..Self::new(planes.grey) }
    }
}

impl Pyramid {
    pub fn new(full: GrayImage) -> Self {
        Self { full, halves: Default::default(), chroma: None }
    }

    /// Blueness and redness at half the resolution, if the picture has colour.
    pub fn chroma(&self) -> Option<&[Pyramid; 2]> {
        self.chroma.as_deref()
    }

    pub fn full(&self) -> &GrayImage {
        &self.full
    }

    /// The smallest level that keeps about `fraction` of the full resolution, and its scale.
    pub fn level_for(&self, fraction: f32) -> (&GrayImage, f32) {
        // Slightly too few pixels beat four times too many: 300 dpi halves to 5.9 a millimetre.
        const SLACK: f32 = 0.9;
        let (mut image, mut scale) = (&self.full, 1.0);
        for half in &self.halves {
            if scale / 2.0 < fraction * SLACK || image.width().min(image.height()) < 8 {
                break;
            }
            (image, scale) = (half.get_or_init(|| halve(image)), scale / 2.0);
        }
        (image, scale)
    }

    /// The image scaled by about these factors, and the exact factors.
    pub fn scaled(&self, sx: f32, sy: f32) -> (GrayImage, [f32; 2]) {
        let (level, scale) = self.level_for(sx.max(sy));
        let target = |side: u32, factor: f32| (side as f32 * factor / scale).round() as usize;
        let image = resize(level, target(level.width(), sx), target(level.height(), sy));
        let exact = [
            scale * image.width() as f32 / level.width() as f32,
            scale * image.height() as f32 / level.height() as f32,
        ];
        (image, exact)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn halving_averages_blocks() {
        assert_eq!(halve(&from_pixels(5, 2, vec![0, 4, 255, 255, 9, 8, 12, 255, 255, 9])).into_raw(), [6, 255]);
    }

    #[test]
    fn resizing_keeps_a_flat_image_flat_at_any_size() {
        let mut rng = fastrand::Rng::with_seed(2);
        for _ in 0..200 {
            let [a, b, c, d] = [(); 4].map(|()| rng.usize(1..60));
            assert!(resize(&from_pixels(a, b, vec![201; a * b]), c, d).iter().all(|&level| level == 201));
        }
    }
}
