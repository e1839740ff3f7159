//! A few hundred bits that say how each of a page's marks departs from its usual one. Different people's
//! agree in about half, and telling so takes nanoseconds.

use super::grid::{CELLS, Grid};

const WORDS: usize = 8;
const BITS: usize = 64 * WORDS;
/// Strangers differ in about half the bits. This lies well below that, and leaves a rescan room for changed answers.
const FURTHEST: u32 = 200;

#[derive(Clone, Copy, Default)]
pub struct Signature([u64; WORDS]);

impl Signature {
    /// The signs of fixed, pseudo-random projections, which differ in proportion to the angle between two pages.
    pub fn of(grids: &[(u16, Grid)]) -> Self {
        let usual = usual(grids);
        let mut values = [0f32; BITS];
        for (option, grid) in grids {
            let departure: [f32; CELLS] = std::array::from_fn(|cell| f32::from(grid.0[cell]) - usual[cell]);
            // Every mark counts alike, so that a scribble cannot drown the rest.
            let length = departure.iter().map(|value| value * value).sum::<f32>().sqrt().max(1.0);
            for (cell, value) in departure.into_iter().enumerate() {
                let hash = scramble(usize::from(*option) * CELLS + cell);
                values[hash % BITS] += if hash & BITS == 0 { value } else { -value } / length;
            }
        }
        mix(&mut values);
        let word = |values: &[f32]| values.iter().fold(0, |word, &value| word << 1 | u64::from(value > 0.0));
        Self(std::array::from_fn(|index| word(&values[64 * index..][..64])))
    }

    #[inline(always)]
    pub fn distance(&self, other: &Self) -> u32 {
        self.0.iter().zip(&other.0).map(|(a, b)| (a ^ b).count_ones()).sum()
    }

    #[inline(always)]
    pub fn resembles(&self, other: &Self) -> bool {
        self.distance(other) < FURTHEST
    }
}

fn usual(grids: &[(u16, Grid)]) -> [f32; CELLS] {
    std::array::from_fn(|cell| {
        grids.iter().map(|(_, grid)| f32::from(grid.0[cell])).sum::<f32>() / grids.len().max(1) as f32
    })
}

/// The finishing steps of SplitMix64.
fn scramble(number: usize) -> usize {
    let hash = (number as u64 + 1).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    let hash = (hash ^ hash >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    let hash = (hash ^ hash >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
    (hash >> 32) as usize
}

/// The Walsh-Hadamard transform, after which each value depends on all.
fn mix(values: &mut [f32; BITS]) {
    for half in (0..BITS.ilog2()).map(|level| 1 << level) {
        for block in values.chunks_exact_mut(2 * half) {
            let (left, right) = block.split_at_mut(half);
            for (a, b) in left.iter_mut().zip(right) {
                (*a, *b) = (*a + *b, *a - *b);
            }
        }
    }
}
