//! Comparing pixels with thresholds that differ from one pixel to the next.

pub const CHUNK: usize = 32;

/// The places at which the level is above its zone's threshold. Only a zone's lowest five bits count.
#[inline]
pub fn places_above(
    levels: &[u8; CHUNK],
    zones: &[u8; CHUNK],
    thresholds: &[u8; 32],
) -> impl Iterator<Item = usize> + use<> {
    let bits = Some(bits_above(levels, zones, thresholds)).filter(|&bits| bits != 0);
    let rest = |bits: &u32| Some(bits & (bits - 1)).filter(|&bits| bits != 0);
    std::iter::successors(bits, rest).map(|bits| bits.trailing_zeros() as usize)
}

#[inline]
fn bits_above(levels: &[u8; CHUNK], zones: &[u8; CHUNK], thresholds: &[u8; 32]) -> u32 {
    #[cfg(target_arch = "x86_64")]
    if is_x86_feature_detected!("avx2") {
        // SAFETY: the processor has AVX2.
        return unsafe { bits_above_avx2(levels, zones, thresholds) };
    }
    (0..CHUNK).map(|at| u32::from(levels[at] > thresholds[usize::from(zones[at] % 32)]) << at).sum()
}

#[cfg(target_arch = "x86_64")]
#[target_feature(enable = "avx2")]
#[inline]
fn bits_above_avx2(levels: &[u8; CHUNK], zones: &[u8; CHUNK], thresholds: &[u8; 32]) -> u32 {
    use std::arch::x86_64::*;
    // SAFETY: each holds one vector.
    let load = |bytes: &[u8; 32]| unsafe { _mm256_loadu_si256(bytes.as_ptr().cast()) };
    let (zones, table) = (load(zones), load(thresholds));
    let picks = _mm256_and_si256(zones, _mm256_set1_epi8(15));
    let low = _mm256_shuffle_epi8(_mm256_permute2x128_si256::<0x00>(table, table), picks);
    let high = _mm256_shuffle_epi8(_mm256_permute2x128_si256::<0x11>(table, table), picks);
    let excess = _mm256_subs_epu8(load(levels), _mm256_blendv_epi8(low, high, _mm256_slli_epi16::<3>(zones)));
    !_mm256_movemask_epi8(_mm256_cmpeq_epi8(excess, _mm256_setzero_si256())) as u32
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_pixel_is_held_to_its_own_zones_threshold() {
        let mut rng = fastrand::Rng::with_seed(1);
        for _ in 0..500 {
            let [levels, zones, thresholds] = [(); 3].map(|()| std::array::from_fn(|_| rng.u8(..)));
            let due = (0..CHUNK).filter(|&at| levels[at] > thresholds[usize::from(zones[at] % 32)]);
            assert!(places_above(&levels, &zones, &thresholds).eq(due));
        }
    }
}
