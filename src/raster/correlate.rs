//! The sums by which patches and descriptors are compared.

pub const WIDTH: usize = 32;

/// The sums of the window's levels, their squares, and their products with the patch.
/// Levels must be under 128, so that one instruction can multiply 32 pairs of them.
pub fn moments(patch: &[[u8; WIDTH]], window: &[u8], stride: usize) -> [i32; 3] {
    assert!(window.len() + stride >= patch.len() * stride + WIDTH, "the window holds the patch");
    #[cfg(target_arch = "x86_64")]
    if is_x86_feature_detected!("avx2") {
        // SAFETY: the processor has AVX2, and the window's size was checked.
        return unsafe { moments_avx2(patch, window, stride) };
    }
    moments_plain(patch, window, stride)
}

fn moments_plain(patch: &[[u8; WIDTH]], window: &[u8], stride: usize) -> [i32; 3] {
    let mut sums = [0; 3];
    for (own, seen) in patch.iter().zip(window.chunks(stride)) {
        for (own, seen) in own.iter().zip(&seen[..WIDTH]).map(|(&own, &seen)| (i32::from(own), i32::from(seen))) {
            sums = [sums[0] + seen, sums[1] + seen * seen, sums[2] + own * seen];
        }
    }
    sums
}

/// # Safety
/// The processor must have AVX2, and the window must hold `WIDTH` bytes for each row of the patch.
#[cfg(target_arch = "x86_64")]
#[target_feature(enable = "avx2")]
unsafe fn moments_avx2(patch: &[[u8; WIDTH]], window: &[u8], stride: usize) -> [i32; 3] {
    use std::arch::x86_64::*;
    let (zero, ones) = (_mm256_setzero_si256(), _mm256_set1_epi16(1));
    let (mut sum, mut squares, mut products) = (zero, zero, zero);
    for (row, own) in patch.iter().enumerate() {
        // SAFETY: both hold `WIDTH` bytes here.
        let (own, seen) = unsafe {
            (_mm256_loadu_si256(own.as_ptr().cast()), _mm256_loadu_si256(window.as_ptr().add(row * stride).cast()))
        };
        sum = _mm256_add_epi32(sum, _mm256_sad_epu8(seen, zero));
        squares = _mm256_add_epi32(squares, _mm256_madd_epi16(_mm256_maddubs_epi16(seen, seen), ones));
        products = _mm256_add_epi32(products, _mm256_madd_epi16(_mm256_maddubs_epi16(seen, own), ones));
    }
    let halves = _mm256_hadd_epi32(_mm256_hadd_epi32(sum, squares), _mm256_hadd_epi32(products, zero));
    let totals = _mm_add_epi32(_mm256_castsi256_si128(halves), _mm256_extracti128_si256::<1>(halves));
    [_mm_extract_epi32::<0>(totals), _mm_extract_epi32::<1>(totals), _mm_extract_epi32::<2>(totals)]
}

/// The two of `among` whose sums of absolute differences from `own` are least, as (sum, index).
/// There must be under 2^16 of them.
pub fn two_nearest(own: &[u8; 64], among: &[[u8; 64]]) -> [(u32, usize); 2] {
    #[cfg(target_arch = "x86_64")]
    if is_x86_feature_detected!("avx2") {
        let eights = among.as_chunks().0;
        // SAFETY: the processor has AVX2.
        let finalists = unsafe { finalists_avx2(own, eights) };
        return two_lowest(
            finalists.into_iter().chain((8 * eights.len()..among.len()).map(|index| rank(own, among, index))),
        );
    }
    two_lowest((0..among.len()).map(|index| rank(own, among, index)))
}

/// The sum above the index, so that one comparison orders both.
fn rank(own: &[u8; 64], among: &[[u8; 64]], index: usize) -> u32 {
    own.iter().zip(&among[index]).map(|(&a, &b)| u32::from(a.abs_diff(b))).sum::<u32>() << 16 | index as u32
}

fn two_lowest(ranks: impl Iterator<Item = u32>) -> [(u32, usize); 2] {
    let lowest = ranks.fold([u32::MAX; 2], |[first, second], rank| [first.min(rank), second.min(first.max(rank))]);
    lowest.map(|rank| (rank >> 16, rank as u16 as usize))
}

/// The two lowest ranks in each of the eight places. Adding up a vector's lanes costs more than the differences, so eight share that work.
#[cfg(target_arch = "x86_64")]
#[target_feature(enable = "avx2")]
fn finalists_avx2(own: &[u8; 64], eights: &[[[u8; 64]; 8]]) -> [u32; 16] {
    use std::arch::x86_64::*;
    // SAFETY: each descriptor holds two vectors.
    let half = |bytes: &[u8; 64], at: usize| unsafe { _mm256_loadu_si256(bytes.as_ptr().add(at).cast()) };
    let (low, high) = (half(own, 0), half(own, 32));
    let sums = |other| _mm256_add_epi16(_mm256_sad_epu8(low, half(other, 0)), _mm256_sad_epu8(high, half(other, 32)));
    let two = |a, b| _mm256_packus_epi32(sums(a), sums(b));
    let (mut first, mut second) = (_mm256_set1_epi32(-1), _mm256_set1_epi32(-1));
    let mut indices = _mm256_setr_epi32(0, 1, 2, 3, 4, 5, 6, 7);
    for [a, b, c, d, e, f, g, h] in eights {
        let halves =
            _mm256_hadd_epi16(_mm256_packus_epi32(two(a, b), two(c, d)), _mm256_packus_epi32(two(e, f), two(g, h)));
        let totals = _mm_add_epi16(_mm256_castsi256_si128(halves), _mm256_extracti128_si256::<1>(halves));
        let ranks = _mm256_or_si256(_mm256_slli_epi32::<16>(_mm256_cvtepu16_epi32(totals)), indices);
        (first, second) = (_mm256_min_epu32(first, ranks), _mm256_min_epu32(second, _mm256_max_epu32(first, ranks)));
        indices = _mm256_add_epi32(indices, _mm256_set1_epi32(8));
    }
    // SAFETY: two vectors are sixteen integers.
    unsafe { std::mem::transmute([first, second]) }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_two_nearest_are_the_first_two_in_sorted_order() {
        let mut rng = fastrand::Rng::with_seed(9);
        for count in 3..60 {
            let mut others: Vec<[u8; 64]> = (0..count).map(|_| std::array::from_fn(|_| rng.u8(..))).collect();
            (others[1], others[count - 1]) = ([255; 64], others[0]);
            for own in [[0; 64], others[0], others[rng.usize(..count)]] {
                let distance = |other: &[u8; 64]| own.iter().zip(other).map(|(a, b)| u32::from(a.abs_diff(*b))).sum();
                let mut sorted: Vec<(u32, usize)> = others.iter().map(distance).zip(0..).collect();
                sorted.sort_unstable();
                assert_eq!(two_nearest(&own, &others), sorted[..2]);
            }
        }
    }

    #[test]
    fn the_fast_moments_equal_the_plain_ones() {
        let mut rng = fastrand::Rng::with_seed(8);
        for floor in [0, 60, 127] {
            let patch: [[u8; WIDTH]; 20] = std::array::from_fn(|_| std::array::from_fn(|_| rng.u8(floor..128)));
            let window: Vec<u8> = (0..19 * 45 + WIDTH).map(|_| rng.u8(floor..128)).collect();
            assert_eq!(moments(&patch, &window, 45), moments_plain(&patch, &window, 45));
        }
    }
}
