//! Pixel routines that know nothing about forms.
//!
//! A *grey* image is light where the paper is. An *ink* image is 0 on paper and 255 on black.
//! The hot loops are compiled for AVX2 as well, and chosen at run time.

pub mod blobs;
pub mod colour;
pub mod correlate;
pub mod draw;
mod encode;
pub mod flatten;
pub mod resize;
pub mod rules;
pub mod sample;
pub mod skew;
pub mod threshold;

pub use encode::{encode_colour_jpeg, encode_colour_png, encode_jpeg, encode_png};

use crate::geometry::PxRect;
use image::GrayImage;
use multiversion::multiversion;

/// Wraps row-major pixels, padding or cutting them to the size.
pub fn from_pixels(width: usize, height: usize, mut pixels: Vec<u8>) -> GrayImage {
    pixels.resize(width * height, 0);
    GrayImage::from_raw(width as u32, height as u32, pixels).unwrap_or_default()
}

pub fn size(image: &GrayImage) -> (usize, usize) {
    (image.width() as usize, image.height() as usize)
}

pub fn map(image: &GrayImage, change: impl Fn(u8) -> u8) -> GrayImage {
    let (width, height) = size(image);
    from_pixels(width, height, image.iter().map(|&level| change(level)).collect())
}

/// Scales the levels so that `from` becomes `to`.
pub fn stretched(image: &GrayImage, from: u8, to: u8) -> GrayImage {
    let table: [u8; 256] =
        std::array::from_fn(|level| (level * usize::from(to) / usize::from(from.max(1))).min(255) as u8);
    map(image, |level| table[usize::from(level)])
}

pub fn crop(image: &GrayImage, area: PxRect) -> GrayImage {
    let pixels = image.as_raw();
    from_pixels(area.width(), area.height(), area.indices(image.width() as usize).map(|index| pixels[index]).collect())
}

/// Brightness of a colour, with the weights that JPEG uses.
pub fn luma(red: u8, green: u8, blue: u8) -> u8 {
    ((77 * u32::from(red) + 150 * u32::from(green) + 29 * u32::from(blue) + 128) >> 8) as u8
}

/// Gives each level the highest of `count` that start with it and lie `step` apart. Their reach doubles with each pass.
#[inline(always)]
fn spread(levels: &mut Vec<u8>, spare: &mut Vec<u8>, step: usize, count: usize) {
    let mut reach = 1;
    while reach < count {
        let further = reach.min(count - reach);
        spare.clear();
        spare.extend(levels.iter().zip(&levels[further * step..]).map(|(&own, &other)| own.max(other)));
        std::mem::swap(levels, spare);
        reach += further;
    }
}

/// The largest level within `radius` pixels along x and y.
#[multiversion(targets("x86_64+avx2"))]
pub fn dilate(image: &GrayImage, radius: usize) -> GrayImage {
    /// Many rows are taken as one long one, with paper between them. So many stay in the processor's cache.
    const STRIP_ROWS: usize = 64;
    let (width, height) = size(image);
    let (mut out, mut strip, mut spare) = (Vec::with_capacity(width * height), Vec::new(), Vec::new());
    let (stride, window) = (width + 2 * radius, 2 * radius + 1);
    for top in (0..height).step_by(STRIP_ROWS).filter(|_| width > 0) {
        strip.clear();
        strip.resize((STRIP_ROWS.min(height - top) + 2 * radius) * stride, 0);
        let rows = image.chunks_exact(width).skip(top.saturating_sub(radius));
        for (padded, row) in strip.chunks_exact_mut(stride).skip(radius.saturating_sub(top)).zip(rows) {
            padded[radius..][..width].copy_from_slice(row);
        }
        spread(&mut strip, &mut spare, stride, window);
        spread(&mut strip, &mut spare, 1, window);
        strip.chunks(stride).for_each(|row| out.extend_from_slice(&row[..width]));
    }
    from_pixels(width, height, out)
}

/// The smallest level within `radius` pixels along x and y.
pub fn erode(image: &GrayImage, radius: usize) -> GrayImage {
    map(&dilate(&map(image, |level| !level), radius), |level| !level)
}

/// The highest level in each block, after averaging pairs of rows so that one noisy pixel does not set it.
#[multiversion(targets("x86_64+avx2"))]
pub fn block_maxima(grey: &GrayImage, block: usize) -> GrayImage {
    let (width, height) = size(grey);
    let mut maxima = Vec::with_capacity(width.div_ceil(block) * height.div_ceil(block));
    let (mut brightest, mut spare) = (Vec::new(), Vec::new());
    for band in grey.chunks((width * block).max(1)) {
        brightest.clear();
        brightest.resize(width + block, 0);
        for pair in band.chunks(2 * width) {
            for ((best, &a), &b) in brightest.iter_mut().zip(pair).zip(&pair[pair.len() - width..]) {
                *best = ((u16::from(a) + u16::from(b)).div_ceil(2) as u8).max(*best);
            }
        }
        spread(&mut brightest, &mut spare, 1, block);
        maxima.extend((0..width.div_ceil(block)).map(|column| brightest[column * block]));
    }
    from_pixels(width.div_ceil(block), height.div_ceil(block), maxima)
}

/// The median level of each block.
pub fn block_medians(image: &GrayImage, block: usize) -> GrayImage {
    let (width, height) = size(image);
    let (columns, rows) = (width.div_ceil(block), height.div_ceil(block));
    GrayImage::from_fn(columns as u32, rows as u32, |x, y| {
        let (x, y) = (x as usize, y as usize);
        let area = PxRect {
            left: x * width / columns,
            right: (x + 1) * width / columns,
            top: y * height / rows,
            bottom: (y + 1) * height / rows,
        };
        [crate::stats::Histogram::of(area.indices(width).step_by(5).map(|index| image.as_raw()[index])).quantile(0.5)]
            .into()
    })
}

/// Fills each gap of up to `gap` pixels between two set pixels of a row.
pub fn close_rows(mask: &mut GrayImage, gap: usize) {
    let width = mask.width().max(1) as usize;
    for row in mask.chunks_exact_mut(width) {
        let mut last = None;
        for x in 0..width {
            if row[x] != 0
                && let Some(start) = last.replace(x).filter(|start| x - start <= gap + 1)
            {
                row[start..x].fill(1);
            }
        }
    }
}

/// A 3 x 3 binomial blur. Edges repeat.
#[multiversion(targets("x86_64+avx2"))]
pub fn soften(image: &GrayImage) -> GrayImage {
    let (width, height) = size(image);
    let source = image.as_raw();
    let mut out = vec![0; width * height];
    let mut sums = vec![0u16; width + 2];
    for (y, row) in out.chunks_exact_mut(width.max(1)).enumerate() {
        let [above, here, below] =
            [y.saturating_sub(1), y, (y + 1).min(height - 1)].map(|y| &source[y * width..][..width]);
        for (((sum, &a), &b), &c) in sums[1..].iter_mut().zip(above).zip(here).zip(below) {
            *sum = u16::from(a) + 2 * u16::from(b) + u16::from(c);
        }
        (sums[0], sums[width + 1]) = (sums[1], sums[width]);
        for (((level, a), b), c) in row.iter_mut().zip(&sums).zip(&sums[1..]).zip(&sums[2..]) {
            *level = ((a + 2 * b + c + 8) >> 4) as u8;
        }
    }
    from_pixels(width, height, out)
}

#[cfg(test)]
pub fn random_image(rng: &mut fastrand::Rng, width: usize, height: usize) -> GrayImage {
    from_pixels(width, height, (0..width * height).map(|_| rng.u8(..)).collect())
}

#[cfg(test)]
mod tests {
    use super::*;
    use imageproc::morphology::{Mask, grayscale_dilate};

    #[test]
    fn fast_dilation_equals_imageprocs() {
        let mut rng = fastrand::Rng::with_seed(1);
        for _ in 0..40 {
            let (width, height, radius) = (rng.usize(1..70), rng.usize(1..150), rng.u8(0..7));
            let image = random_image(&mut rng, width, height);
            assert_eq!(dilate(&image, radius.into()), grayscale_dilate(&image, &Mask::square(radius)));
        }
    }

    #[test]
    fn a_block_that_is_cut_short_has_its_maximum_too() {
        let image = from_pixels(5, 4, [[1, 9, 2, 3, 4], [1, 9, 2, 3, 6], [0; 5], [8, 0, 0, 0, 7]].concat());
        assert_eq!(block_maxima(&image, 3).into_raw(), [9, 5, 8, 7]);
    }
}
