//! Sampling two rows of a square at once, from whole stretches of the image's rows.

use super::{FRACTION_BITS, Lattice, ONE, SIDE};
use image::GrayImage;
use std::arch::x86_64::*;

const LAST: i32 = SIDE as i32 - 1;
const PIXELS_AHEAD: i32 = 96;

/// A lattice along one of the image's axes.
#[derive(Clone, Copy)]
struct Axis {
    first: i32,
    across: i32,
    down: i32,
    /// The lowest place in the square's first row, and how far a row reaches from its lowest.
    least: i32,
    span: i32,
}

impl Axis {
    fn of(lattice: Lattice, axis: usize) -> Self {
        let (first, across, down) = (lattice.first[axis], lattice.across[axis], lattice.down[axis]);
        Self { first, across, down, least: first + (LAST * across).min(0), span: LAST * across.abs() }
    }

    fn first_pixel(self, row: i32) -> usize {
        ((self.least + row * self.down) >> FRACTION_BITS) as usize
    }

    /// Whether every row's first pixel, and so many from it on, lie in the image.
    fn leaves(self, pixels: i32, side: usize) -> bool {
        side.checked_sub(pixels as usize).is_some_and(|last| self.first_pixel(0).max(self.first_pixel(LAST)) <= last)
    }
}

/// Does as `Lattice::sample`, but declines a square that is near the image's edge or shrinks it by more than half.
#[target_feature(enable = "avx2")]
#[inline]
fn sample(lattice: Lattice, image: &GrayImage, out: &mut [u8], stride: usize) -> bool {
    let ((width, height), pixels) = (crate::raster::size(image), image.as_raw().as_ptr());
    let (x, y) = (Axis::of(lattice, 0), Axis::of(lattice, 1));
    let more_lines = (y.span + ONE - 1) >> FRACTION_BITS;
    if x.span.max(y.span) > 14 * ONE || !x.leaves(16, width) || !y.leaves(more_lines + 2, height) {
        return false;
    }
    // Processors do not foresee a walk across so many rows, so later squares' pixels are asked for now.
    let ahead = ((y.across * PIXELS_AHEAD) >> FRACTION_BITS) as isize * width as isize
        + ((x.across * PIXELS_AHEAD) >> FRACTION_BITS) as isize;
    let all = |value: i32| _mm256_set1_epi16(value as i16);
    let columns = _mm256_setr_epi16(0, 1, 2, 3, 4, 5, 6, 7, 0, 1, 2, 3, 4, 5, 6, 7);
    let along =
        |axis: Axis| _mm256_add_epi16(all(axis.first - axis.least), _mm256_mullo_epi16(columns, all(axis.across)));
    // Only the fractions of these count, so they may wrap.
    let leasts = |axis: Axis| _mm256_blend_epi32::<0xf0>(all(axis.least), all(axis.least + axis.down));
    let (along_x, along_y, mut least_x, mut least_y) = (along(x), along(y), leasts(x), leasts(y));
    let out = out[..(SIDE - 1) * stride + SIDE].as_mut_ptr();
    for row in [0, 2, 4, 6] {
        let places_x = _mm256_add_epi16(_mm256_and_si256(least_x, all(ONE - 1)), along_x);
        let places_y = _mm256_add_epi16(_mm256_and_si256(least_y, all(ONE - 1)), along_y);
        (least_x, least_y) = (_mm256_add_epi16(least_x, all(2 * x.down)), _mm256_add_epi16(least_y, all(2 * y.down)));
        let start = |row: i32| pixels.wrapping_add(y.first_pixel(row) * width + x.first_pixel(row));
        let (first, second) = (start(row), start(row + 1));
        _mm_prefetch::<_MM_HINT_T0>(first.wrapping_add(2 * width).wrapping_offset(ahead).cast());
        _mm_prefetch::<_MM_HINT_T0>(second.wrapping_add(width).wrapping_offset(ahead).cast());
        _mm_prefetch::<_MM_HINT_T0>(second.wrapping_add(2 * width).wrapping_offset(ahead).cast());
        let picks = _mm256_add_epi16(
            _mm256_mullo_epi16(_mm256_srli_epi16::<FRACTION_BITS>(places_x), all(0x0101)),
            all(0x0100),
        );
        let neighbours = |line: i32| {
            let below = line as usize * width;
            // SAFETY: the axes leave sixteen bytes from each start, on `more_lines + 2` lines.
            _mm256_shuffle_epi8(
                unsafe { _mm256_loadu2_m128i(second.add(below).cast(), first.add(below).cast()) },
                picks,
            )
        };
        let (mut upper, mut lower) = (neighbours(0), neighbours(1));
        for line in 1..more_lines + 1 {
            let is_there = _mm256_cmpgt_epi16(places_y, all(line * ONE - 1));
            upper = _mm256_blendv_epi8(upper, lower, is_there);
            lower = _mm256_blendv_epi8(lower, neighbours(line + 1), is_there);
        }
        let right_share = _mm256_and_si256(_mm256_srli_epi16::<{ FRACTION_BITS - 7 }>(places_x), all(127));
        let weights = _mm256_add_epi16(_mm256_mullo_epi16(right_share, all(255)), all(128));
        // Weights reach 128, so it is the levels that must be the signed factor.
        let across = |pairs| _mm256_maddubs_epi16(weights, _mm256_xor_si256(pairs, all(0x8080)));
        let (upper, lower) = (across(upper), across(lower));
        let lower_share = _mm256_slli_epi16::<{ 15 - FRACTION_BITS }>(_mm256_and_si256(places_y, all(ONE - 1)));
        let blend = _mm256_add_epi16(upper, _mm256_mulhrs_epi16(_mm256_sub_epi16(lower, upper), lower_share));
        let levels = _mm256_srli_epi16::<7>(_mm256_add_epi16(blend, all(128 * 128 + 64)));
        let bytes = _mm256_packus_epi16(levels, levels);
        // SAFETY: `out` was cut to hold the square.
        unsafe {
            _mm_storel_epi64(out.add(row as usize * stride).cast(), _mm256_castsi256_si128(bytes));
            _mm_storel_epi64(out.add((row + 1) as usize * stride).cast(), _mm256_extracti128_si256::<1>(bytes));
        }
    }
    true
}

#[target_feature(enable = "avx2")]
pub(super) fn sample_band(image: &GrayImage, squares: &[(usize, Lattice)], band: &mut [u8]) {
    let stride = band.len() / SIDE;
    for &(left, lattice) in squares {
        if !sample(lattice, image, &mut band[left..], stride) {
            lattice.sample(image, &mut band[left..], stride);
        }
    }
}
