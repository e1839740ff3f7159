//! Changing resolution.

use super::colour::Planes;
use super::{from_pixels, size};
use image::GrayImage;
use multiversion::multiversion;
use std::sync::OnceLock;

/// Appends the mean of each 2 x 2 block in a pair of rows.
#[multiversion(targets("x86_64+avx2"))]
pub(super) fn halve_rows(top: &[u8], bottom: &[u8], out: &mut Vec<u8>) {
    out.extend(top.as_chunks::<2>().0.iter().zip(bottom.as_chunks::<2>().0).map(|(a, b)| {
        let (a, b) = (u16::from_le_bytes(*a), u16::from_le_bytes(*b));
        (((a & 255) + (a >> 8) + (b & 255) + (b >> 8) + 2) >> 2) as u8
    }));
}

/// Averages each 2 x 2 block. An odd last row or column is dropped.
pub fn halve(image: &GrayImage) -> GrayImage {
    let (width, height) = size(image);
    if width < 2 || height < 2 {
        return image.clone();
    }
    let mut out = Vec::with_capacity((width / 2) * (height / 2));
    image.chunks_exact(2 * width).for_each(|pair| halve_rows(&pair[..width], &pair[width..], &mut out));
    from_pixels(width / 2, height / 2, out)
}

/// For each output pixel, its first source pixel and `taps` weights that add up to 256.
fn tent_weights(from: usize, to: usize) -> (Vec<u32>, Vec<u16>, usize) {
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
        starts.push(start as u32);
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
    // Four weights to a word, the first highest. A product with four levels then has their weighted sum on top.
    let pack =
        |weights: &[u16]| weights.iter().zip([48, 32, 16, 0]).map(|(&weight, shift)| u64::from(weight) << shift).sum();
    let words: Vec<u64> = column_weights.chunks_exact(column_taps).flat_map(|taps| taps.chunks(4).map(pack)).collect();
    let mut blended = vec![0u16; from_width + 3];
    for ((row, first), weights) in out.chunks_exact_mut(width).zip(rows).zip(row_weights.chunks_exact(row_taps)) {
        blended.fill(128);
        for (tap, weight) in weights.iter().enumerate() {
            for (sum, &level) in blended.iter_mut().zip(&source[(first as usize + tap) * from_width..][..from_width]) {
                *sum += weight * u16::from(level);
            }
        }
        blended.iter_mut().for_each(|sum| *sum >>= 8);
        let weighted = |first: u32, word: &u64| {
            let levels = blended[first as usize..first as usize + 4].iter().zip([0, 16, 32, 48]);
            (levels.fold(0, |all, (&level, shift)| all | u64::from(level) << shift).wrapping_mul(*word) >> 48) as u16
        };
        if words.len() == width {
            for ((level, &first), word) in row.iter_mut().zip(&columns).zip(&words) {
                *level = ((weighted(first, word) + 128) >> 8) as u8;
            }
        } else {
            for ((level, &first), words) in row.iter_mut().zip(&columns).zip(words.chunks_exact(words.len() / width)) {
                let sum: u16 = (first..).step_by(4).zip(words).map(|(first, word)| weighted(first, word)).sum();
                *level = ((sum + 128) >> 8) as u8;
            }
        }
    }
    from_pixels(width, height, out)
}

/// An image and its successive halvings, each made when first asked for.
pub struct Pyramid {
    full: GrayImage,
    halves: [OnceLock<GrayImage>; 5],
    chroma: Option<Box<[Pyramid; 2]>>,
}

impl From<Planes> for Pyramid {
    fn from(planes: Planes) -> Self {
        let mut pyramid = Self::new(planes.grey);
        pyramid.halves[0] = planes.half.map(OnceLock::from).unwrap_or_default();
        Self { chroma: planes.chroma.map(|planes| Box::new(planes.map(Self::new))), ..pyramid }
    }
}

impl Pyramid {
    pub fn new(full: GrayImage) -> Self {
        Self { full, halves: Default::default(), chroma: None }
    }

    /// The picture with the same change made to its brightness and to its colour.
    pub fn changed(&self, change: impl Fn(&GrayImage) -> GrayImage) -> Self {
        let chroma =
            self.chroma().map(|planes| Box::new(planes.each_ref().map(|plane| Self::new(change(&plane.full)))));
        Self { chroma, ..Self::new(change(&self.full)) }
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
    fn a_picture_that_was_halved_on_arrival_has_the_same_pyramid_even_when_turned() {
        use image::metadata::Orientation;
        let image = crate::raster::random_image(&mut fastrand::Rng::with_seed(1), 21, 19);
        for turn in [Orientation::NoTransforms, Orientation::Rotate180, Orientation::Rotate90] {
            let pyramid = Pyramid::from(Planes::from_rgb(21, 19, image.iter().map(|&level| [level; 3])).oriented(turn));
            assert_eq!(*pyramid.level_for(0.5).0, halve(pyramid.full()));
        }
    }

    #[test]
    fn resizing_keeps_a_ramp_in_its_place() {
        let ramp = GrayImage::from_fn(240, 9, |x, _| [x as u8].into());
        for width in [20, 70, 163, 400] {
            let due = |x: u32| (x as f32 + 0.5) * 240.0 / width as f32 - 0.5;
            let resized = resize(&ramp, width, 5);
            assert!((1..width as u32 - 1).all(|x| (f32::from(resized[(x, 2)][0]) - due(x)).abs() < 0.7), "{width}");
        }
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
