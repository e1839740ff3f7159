//! Bilinear sampling, a small square at a time: the inner loop of every warp.

#[cfg(target_arch = "x86_64")]
mod avx2;

use image::GrayImage;

/// The side of a square. Two of its rows fill a vector.
pub const SIDE: usize = 8;

/// Places are in units of one pixel over 2 to this power, so that a row's span fits in sixteen bits.
const FRACTION_BITS: i32 = 11;
const ONE: i32 = 1 << FRACTION_BITS;
/// A map is evaluated at the corners of blocks of this side, within which paper is flat to hundredths of a millimetre.
const BLOCK: usize = 2 * SIDE;

/// Where a square comes from: its first pixel's place, and the steps to the next across and the next down.
/// The image's first pixel has its centre at 0.
#[derive(Clone, Copy, Default)]
struct Lattice {
    first: [i32; 2],
    across: [i32; 2],
    down: [i32; 2],
}

impl Lattice {
    /// From the knots at the left and right of a block's top, and of its bottom.
    fn between([a, b]: [[f32; 2]; 2], [c, d]: [[f32; 2]; 2]) -> Self {
        // The limits lie far beyond any image, and keep sums of places from overflowing.
        let fixed = |pixels: f32, limit: f32| ((pixels * ONE as f32).clamp(-limit, limit) + 0.5) as i32;
        let mut lattice = Self::default();
        for axis in 0..2 {
            // What no lattice can follow is shared among the four corners.
            let twist = a[axis] - b[axis] - c[axis] + d[axis];
            lattice.first[axis] = fixed(a[axis] - twist / 4.0, 1e9);
            lattice.across[axis] = fixed((b[axis] - a[axis] + twist / 2.0) / BLOCK as f32, 1e7);
            lattice.down[axis] = fixed((c[axis] - a[axis] + twist / 2.0) / BLOCK as f32, 1e7);
        }
        lattice
    }

    fn moved(mut self, columns: usize, rows: usize) -> Self {
        for axis in 0..2 {
            self.first[axis] += columns as i32 * self.across[axis] + rows as i32 * self.down[axis];
        }
        self
    }

    /// Fills the square at the start of `out`, whose rows are `stride` apart. Beyond the image, its edge repeats.
    fn sample(self, image: &GrayImage, out: &mut [u8], stride: usize) {
        let ((width, height), pixels) = (super::size(image), image.as_raw());
        let inside = |place: i32, side: usize| (place.max(0) as usize).min((side - 1) << FRACTION_BITS);
        for row in 0..SIDE {
            for (column, level) in out[row * stride..][..SIDE].iter_mut().enumerate() {
                let [x, y] = self.moved(column, row).first;
                let (x, y) = (inside(x, width), inside(y, height));
                let (right_share, lower_share) = (x as i32 >> (FRACTION_BITS - 7) & 127, y as i32 & (ONE - 1));
                let across = |at: usize| {
                    let (own, next) = (i32::from(pixels[at]), i32::from(pixels[at + usize::from(right_share > 0)]));
                    128 * own + right_share * (next - own)
                };
                let at = (y >> FRACTION_BITS) * width + (x >> FRACTION_BITS);
                let (upper, lower) = (across(at), across(at + if lower_share > 0 { width } else { 0 }));
                *level = ((upper + (((lower - upper) * lower_share + ONE / 2) >> FRACTION_BITS) + 64) >> 7) as u8;
            }
        }
    }
}

/// Fills squares of a band of rows. Each is given by its left edge.
fn sample_band(image: &GrayImage, squares: &[(usize, Lattice)], band: &mut [u8]) {
    #[cfg(target_arch = "x86_64")]
    if is_x86_feature_detected!("avx2") {
        // SAFETY: the processor has AVX2.
        return unsafe { avx2::sample_band(image, squares, band) };
    }
    let stride = band.len() / SIDE;
    squares.iter().for_each(|&(left, lattice)| lattice.sample(image, &mut band[left..], stride));
}

/// Builds an image whose point (x, y) comes from `source_of(x, y)`, both measured from the top
/// left corner. The map must be smooth.
pub fn warp(image: &GrayImage, width: usize, height: usize, source_of: impl Fn(f32, f32) -> [f32; 2]) -> GrayImage {
    warp_except(image, width, height, &GrayImage::default(), source_of)
}

/// As `warp`, but `plain` has a pixel for each square of `SIDE` pixels, and where that is not 0 the
/// square is simply painted in its level.
pub fn warp_except(
    image: &GrayImage,
    width: usize,
    height: usize,
    plain: &GrayImage,
    source_of: impl Fn(f32, f32) -> [f32; 2],
) -> GrayImage {
    if image.is_empty() {
        return GrayImage::new(width as u32, height as u32);
    }
    let knot = |known: &mut [Option<[f32; 2]>], column: usize, top: usize| {
        *known[column].get_or_insert_with(|| {
            let [x, y] = source_of((column * BLOCK) as f32 + 0.5, top as f32 + 0.5);
            [x - 0.5, y - 0.5]
        })
    };
    let (stride, blocks) = (width.next_multiple_of(SIDE), width.div_ceil(BLOCK));
    let (mut out, mut band, mut squares) = (Vec::with_capacity(width * height), vec![0; SIDE * stride], Vec::new());
    // For the row of blocks in hand, each worked out when a square first needs it.
    let (mut upper, mut lower, mut lattices) = (vec![None; blocks + 1], vec![None; blocks + 1], vec![None; blocks]);
    for top in (0..height).step_by(SIDE) {
        if top % BLOCK == 0 {
            std::mem::swap(&mut upper, &mut lower);
            lower.fill(None);
            lattices.fill(None);
        }
        let levels = plain.chunks(plain.width().max(1) as usize).nth(top / SIDE).unwrap_or_default();
        if !levels.is_empty() {
            band[..stride].as_chunks_mut().0.iter_mut().zip(levels).for_each(|(run, &level)| *run = [level; SIDE]);
            (1..SIDE).for_each(|row| band.copy_within(..stride, row * stride));
        }
        squares.clear();
        for left in (0..width).step_by(SIDE).filter(|left| levels.get(left / SIDE).is_none_or(|&level| level == 0)) {
            let (block, block_top) = (left / BLOCK, top - top % BLOCK);
            let lattice = lattices[block].get_or_insert_with(|| {
                Lattice::between(
                    [knot(&mut upper, block, block_top), knot(&mut upper, block + 1, block_top)],
                    [knot(&mut lower, block, block_top + BLOCK), knot(&mut lower, block + 1, block_top + BLOCK)],
                )
            });
            squares.push((left, lattice.moved(left % BLOCK, top % BLOCK)));
        }
        sample_band(image, &squares, &mut band);
        band.chunks(stride.max(1)).take(height - top).for_each(|row| out.extend_from_slice(&row[..width]));
    }
    super::from_pixels(width, height, out)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::raster::random_image;
    use imageproc::geometric_transformations::{self, Border, Interpolation};

    #[test]
    fn the_fast_sampler_equals_the_plain_one_at_any_angle_and_for_wild_knots() {
        let mut rng = fastrand::Rng::with_seed(3);
        let image = random_image(&mut rng, 67, 53);
        for round in 0..20_000 {
            let [x, y, a, b, c, d] = [80.0, 70.0, 70.0, 70.0, 70.0, 70.0].map(|range| rng.f32() * range - 35.0);
            let mut knots = [[[x, y], [x + a, y + b]], [[x + c, y + d], [x + a + c, y + b + d]]];
            if round % 10 == 0 {
                knots[rng.usize(..2)][rng.usize(..2)][rng.usize(..2)] =
                    [f32::NAN, f32::INFINITY, -1e30][rng.usize(..3)];
            }
            let (lattice, mut fast, mut plain) =
                (Lattice::between(knots[0], knots[1]).moved(SIDE, SIDE), [0; 80], [0; 80]);
            sample_band(&image, &[(0, lattice)], &mut fast);
            lattice.sample(&image, &mut plain, 10);
            assert_eq!(fast, plain);
        }
    }

    #[test]
    fn a_warp_is_imageprocs_to_within_rounding() {
        let image = random_image(&mut fastrand::Rng::with_seed(6), 120, 120);
        let slanted = |x: f32, y: f32| [0.9 * x + 0.2 * y + 2.3, 1.1 * y - 0.15 * x + 14.0];
        let between_centres = |x: f32, y: f32| slanted(x + 0.5, y + 0.5).map(|place| place - 0.5).into();
        let theirs =
            geometric_transformations::warp_with(&image, between_centres, Interpolation::Bilinear, Border::Replicate);
        assert!(
            warp(&image, 70, 67, slanted)
                .enumerate_pixels()
                .all(|(x, y, level)| level[0].abs_diff(theirs[(x, y)][0]) <= 4)
        );
    }

    #[test]
    fn plain_squares_do_not_disturb_their_neighbours() {
        let mut rng = fastrand::Rng::with_seed(5);
        let image = random_image(&mut rng, 90, 90);
        let plain = GrayImage::from_fn(9, 9, |_, _| image::Luma([if rng.u8(..4) == 0 { 0 } else { 200 }]));
        let slanted = |x: f32, y: f32| [x + 0.1 * y + 2.0, y + 0.05 * x + 3.0];
        let whole = warp(&image, 70, 67, slanted);
        for (x, y, level) in warp_except(&image, 70, 67, &plain, slanted).enumerate_pixels() {
            let square = plain[(x / SIDE as u32, y / SIDE as u32)];
            assert_eq!(*level, if square[0] == 0 { whole[(x, y)] } else { square });
        }
    }

    #[test]
    fn a_whole_pixel_shift_copies_pixels() {
        let image = random_image(&mut fastrand::Rng::with_seed(4), 30, 30);
        let shifted = warp(&image, 11, 9, |x, y| [x + 3.0, y + 5.0]);
        assert!(shifted.enumerate_pixels().all(|(x, y, level)| *level == image[(x + 3, y + 5)]));
    }
}
