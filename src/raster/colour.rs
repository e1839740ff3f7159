//! Pictures as brightness and colour apart, so that all that needs no colour pays nothing for it.

use super::{from_pixels, luma, resize};
use image::metadata::Orientation;
use image::{DynamicImage, GrayImage};

/// The level of both colour planes on grey.
pub const NEUTRAL: u8 = 128;
/// A picture whose colour strays no further from neutral than this is grey with rounding errors.
const ROUNDING: u8 = 3;

/// Blueness and redness (JPEG's Cb and Cr), at half the picture's resolution.
pub type Chroma = [GrayImage; 2];

pub struct Planes {
    pub grey: GrayImage,
    /// `None` for a picture with no colour in it.
    pub chroma: Option<Chroma>,
    /// `grey` halved, if that was done while its rows were still in the processor's cache.
    pub(super) half: Option<GrayImage>,
}

impl From<GrayImage> for Planes {
    fn from(grey: GrayImage) -> Self {
        Self { grey, chroma: None, half: None }
    }
}

impl Planes {
    /// From red, green and blue, row by row.
    pub fn from_rgb(width: usize, height: usize, pixels: impl IntoIterator<Item = [u8; 3]>) -> Self {
        let (mut splitter, mut pixels, mut row) = (Splitter::new(width, height), pixels.into_iter(), Vec::new());
        for _ in 0..height {
            row.clear();
            row.extend(pixels.by_ref().take(width).map(to_ycc));
            splitter.push(&row);
        }
        splitter.finish()
    }

    /// As it would look printed on white paper, whatever the depth or transparency.
    pub fn on_white(image: DynamicImage) -> Self {
        let (width, height) = (image.width() as usize, image.height() as usize);
        let over = |level: u8, alpha: u8| 255 - (u16::from(255 - level) * u16::from(alpha) / 255) as u8;
        match image {
            DynamicImage::ImageLuma8(_) | DynamicImage::ImageLuma16(_) => image.into_luma8().into(),
            _ if image.color().has_alpha() => {
                let image = image.into_rgba8();
                Self::from_rgb(width, height, image.pixels().map(|p| [0, 1, 2].map(|at| over(p[at], p[3]))))
            }
            _ => Self::from_rgb(width, height, image.into_rgb8().pixels().map(|pixel| pixel.0)),
        }
    }

    pub fn oriented(self, orientation: Orientation) -> Self {
        let turn = |plane: GrayImage| {
            let mut image = DynamicImage::from(plane);
            image.apply_orientation(orientation);
            image.into_luma8()
        };
        Self {
            grey: turn(self.grey),
            chroma: self.chroma.map(|planes| planes.map(turn)),
            half: self.half.filter(|_| orientation == Orientation::NoTransforms),
        }
    }
}

/// Red, green and blue to brightness, blueness and redness, as JPEG defines them.
pub fn to_ycc([red, green, blue]: [u8; 3]) -> [u8; 3] {
    let [r, g, b] = [red, green, blue].map(i32::from);
    let centred = |sum: i32| (((sum + 128) >> 8) + i32::from(NEUTRAL)).min(255) as u8;
    [luma(red, green, blue), centred(128 * b - 43 * r - 85 * g), centred(128 * r - 107 * g - 21 * b)]
}

/// Builds `Planes` a row at a time, so that the whole picture is never held in colour.
pub struct Splitter {
    width: usize,
    height: usize,
    grey: Vec<u8>,
    half: Vec<u8>,
    /// The first row of a pair. Reading it back from `grey` would wait for the memory.
    above: Vec<u8>,
    chroma: [Vec<u8>; 2],
}

impl Splitter {
    pub fn new(width: usize, height: usize) -> Self {
        let [grey, half] = [1, 4].map(|share| Vec::with_capacity(width * height / share));
        Self { width, height, grey, half, above: Vec::new(), chroma: Default::default() }
    }

    pub fn push_grey(&mut self, row: &[u8]) {
        self.grey.extend_from_slice(row);
        if self.above.is_empty() {
            self.above.extend_from_slice(row);
        } else {
            resize::halve_rows(&self.above, row, &mut self.half);
            self.above.clear();
        }
    }

    /// A row of brightness, blueness and redness.
    pub fn push(&mut self, row: &[[u8; 3]]) {
        let is_second = !self.above.is_empty();
        self.push_grey(&row.iter().map(|pixel| pixel[0]).collect::<Vec<_>>());
        let pairs = row.as_chunks::<2>().0;
        for (plane, at) in self.chroma.iter_mut().zip([1, 2]) {
            let means = pairs.iter().map(|[left, right]| left[at].midpoint(right[at]));
            if is_second {
                let start = plane.len().saturating_sub(pairs.len());
                plane[start..].iter_mut().zip(means).for_each(|(above, below)| *above = above.midpoint(below));
            } else {
                plane.extend(means);
            }
        }
    }

    pub fn finish(self) -> Planes {
        let furthest = |plane: &Vec<u8>| plane.iter().fold(0, |most, level| level.abs_diff(NEUTRAL).max(most));
        let is_coloured = self.height > 1 && self.chroma.iter().any(|plane| furthest(plane) > ROUNDING);
        Planes {
            grey: from_pixels(self.width, self.height, self.grey),
            half: Some(from_pixels(self.width / 2, self.height / 2, self.half)),
            chroma: is_coloured.then(|| self.chroma.map(|plane| from_pixels(self.width / 2, self.height / 2, plane))),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn transparent_pixels_are_paper() {
        let image = image::RgbaImage::from_raw(2, 1, vec![0, 0, 0, 0, 0, 0, 0, 255]).unwrap();
        assert_eq!(Planes::on_white(image.into()).grey.into_raw(), [255, 0]);
    }

    #[test]
    fn yellow_keeps_its_colour_and_grey_has_none() {
        let yellow = Planes::from_rgb(3, 3, [[255, 255, 0]; 9]);
        assert_eq!(yellow.grey[(2, 2)][0], 226);
        assert_eq!(yellow.chroma.unwrap().map(|plane| plane.into_raw()), [[1], [149]]);
        assert!(Planes::from_rgb(4, 4, [[90, 91, 90]; 16]).chroma.is_none());
    }
}
