//! Connected shapes, found run by run, so that an almost empty page costs almost nothing.

use crate::geometry::PxRect;
use image::GrayImage;

/// The pixels `start..end` of row `y`.
#[derive(Clone, Copy)]
pub struct Run {
    pub y: u32,
    pub start: u32,
    pub end: u32,
}

/// Non-zero pixels that touch, at corners too.
#[derive(Clone)]
pub struct Blob {
    /// From the top row down.
    pub runs: Vec<Run>,
    pub bounds: PxRect,
    pub area: usize,
}

impl Blob {
    /// Every pixel's index in a row-major image of the given width.
    pub fn indices(&self, stride: usize) -> impl Iterator<Item = usize> + '_ {
        self.pixels().map(move |(x, y)| y * stride + x)
    }

    pub fn pixels(&self) -> impl Iterator<Item = (usize, usize)> + '_ {
        self.runs.iter().flat_map(|run| (run.start..run.end).map(|x| (x as usize, run.y as usize)))
    }
}

fn root(parents: &mut [usize], mut index: usize) -> usize {
    while parents[index] != index {
        parents[index] = parents[parents[index]];
        index = parents[index];
    }
    index
}

fn skip_zeros(row: &[u8], mut x: usize) -> usize {
    while row[x..].first_chunk::<64>().is_some_and(|chunk| chunk.iter().fold(0, |any, level| any | level) == 0) {
        x += 64;
    }
    while let Some(chunk) = row[x..].first_chunk::<8>() {
        match u64::from_le_bytes(*chunk) {
            0 => x += 8,
            levels => return x + levels.trailing_zeros() as usize / 8,
        }
    }
    x + row[x..].iter().take_while(|&&level| level == 0).count()
}

/// The stretches of a row that are not zero.
pub fn runs_in(row: &[u8]) -> impl Iterator<Item = std::ops::Range<usize>> {
    let mut end = 0;
    std::iter::from_fn(move || {
        let start = skip_zeros(row, end);
        end = start + row[start..].iter().take_while(|&&level| level != 0).count();
        (start < end).then_some(start..end)
    })
}

pub fn find(mask: &GrayImage) -> Vec<Blob> {
    find_in_rows(mask.chunks_exact(mask.width().max(1) as usize))
}

/// A row that is known to be all zero may be given as empty.
pub fn find_in_rows<'a>(rows: impl Iterator<Item = &'a [u8]>) -> Vec<Blob> {
    let (mut runs, mut parents) = (Vec::<Run>::new(), Vec::new());
    let mut above = 0..0;
    for (y, row) in (0..).zip(rows) {
        let first = runs.len();
        for run in runs_in(row) {
            let (run, index) = (Run { y, start: run.start as u32, end: run.end as u32 }, runs.len());
            parents.push(index);
            while !above.is_empty() && runs[above.start].end < run.start {
                above.start += 1;
            }
            for other in above.clone().take_while(|&other| runs[other].start <= run.end) {
                let (a, b) = (root(&mut parents, other), root(&mut parents, index));
                parents[a.max(b)] = a.min(b);
            }
            runs.push(run);
        }
        above = first..runs.len();
    }
    let (mut blobs, mut blob_of) = (Vec::<Blob>::new(), vec![0; runs.len()]);
    for (index, run) in runs.into_iter().enumerate() {
        let (top, left, right) = (run.y as usize, run.start as usize, run.end as usize);
        let first = root(&mut parents, index);
        if first == index {
            blob_of[index] = blobs.len();
            blobs.push(Blob { runs: Vec::new(), bounds: PxRect { left, top, right, bottom: top }, area: 0 });
        }
        let blob = &mut blobs[blob_of[first]];
        blob.bounds = PxRect {
            left: blob.bounds.left.min(left),
            right: blob.bounds.right.max(right),
            bottom: top + 1,
            ..blob.bounds
        };
        blob.area += right - left;
        blob.runs.push(run);
    }
    blobs
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::raster::{map, random_image};
    use imageproc::region_labelling::{Connectivity, connected_components};

    #[test]
    fn blobs_are_imageprocs_connected_components() {
        let mut rng = fastrand::Rng::with_seed(5);
        for density in (5..200).step_by(10) {
            let mask = map(&random_image(&mut rng, 50, 30), |level| u8::from(level < density));
            let labels = connected_components(&mask, Connectivity::Eight, image::Luma([0]));
            let blobs = find(&mask);
            assert_eq!(blobs.len() as u32, *labels.iter().max().unwrap());
            for blob in blobs {
                let (x, y) = blob.pixels().next().unwrap();
                assert_eq!(blob.area, labels.iter().filter(|&&label| label == labels[(x as u32, y as u32)][0]).count());
            }
        }
    }
}
