//! The angle at which a page's lines run.

use super::size;
use image::GrayImage;
use multiversion::multiversion;

/// Within a degree or two, in radians between -45 and 45 degrees. Text and rules both put most of
/// their edges along two perpendicular axes, which agree once their angles are multiplied by four.
#[multiversion(targets("x86_64+avx2"))]
pub fn rough(ink: &GrayImage) -> f32 {
    /// Lighter ink is the paper's grain.
    const FAINTEST: u8 = 8;
    let (width, height) = size(ink);
    let (pixels, count) = (ink.as_raw(), width.saturating_sub(2));
    // A sum for each column, so that whole vectors can be added.
    let (mut cosines, mut sines) = (vec![0f32; count], vec![0f32; count]);
    for y in (1..height.saturating_sub(1)).step_by(2).filter(|_| count > 0) {
        let row = |y: usize, shift: usize| &pixels[y * width + shift..][..count];
        let (above, here, below) = (
            [row(y - 1, 0), row(y - 1, 1), row(y - 1, 2)],
            [row(y, 0), row(y, 1), row(y, 2)],
            [row(y + 1, 0), row(y + 1, 1), row(y + 1, 2)],
        );
        for x in 0..count {
            let step = |to: &[u8], from: &[u8]| i32::from(to[x]) - i32::from(from[x]);
            let (rising, falling) = (step(above[2], below[0]), step(below[2], above[0]));
            // Scharr's weights, which favour no direction.
            let dx = (10 * step(here[2], here[0]) + 3 * (falling + rising)) as f32;
            let dy = (10 * step(below[1], above[1]) + 3 * (falling - rising)) as f32;
            let (real, imaginary) = (dx * dx - dy * dy, 2.0 * dx * dy);
            let weight = f32::from(u8::from(here[1][x] >= FAINTEST)) / (dx * dx + dy * dy + 1.0);
            cosines[x] += (real * real - imaginary * imaginary) * weight;
            sines[x] += 2.0 * real * imaginary * weight;
        }
    }
    f32::atan2(sines.iter().sum(), cosines.iter().sum()) / 4.0
}

/// To a twentieth of a degree.
pub fn exact(ink: &GrayImage, threshold: u8) -> f32 {
    let dark = DarkPixels::of(ink, threshold);
    // Heavy crosses turn the rough angle by up to 45 degrees, so the upright gets a hearing too.
    let near = dark.sharpest_near(&[rough(&super::soften(ink)), dark.near_upright()], 0.25, 16);
    dark.sharpest_near(&[near], 0.05, 5)
}

pub struct DarkPixels {
    points: Vec<(f32, f32)>,
    span: usize,
}

impl DarkPixels {
    pub fn of(ink: &GrayImage, threshold: u8) -> Self {
        let dark = ink.enumerate_pixels().filter(|(_, _, level)| level[0] > threshold);
        Self {
            points: dark.map(|(x, y, _)| (x as f32, y as f32)).collect(),
            span: (ink.width() + ink.height()) as usize,
        }
    }

    /// To half a degree, for a page that is within twelve of upright. Diagonal strokes do not mislead it.
    pub fn near_upright(&self) -> f32 {
        self.sharpest_near(&[0.0], 0.75, 16)
    }

    /// The angle at which rows and columns are sharpest, within `steps` either way of each centre.
    fn sharpest_near(&self, centres: &[f32], step_degrees: f32, steps: i32) -> f32 {
        let around = |centre: f32| (-steps..=steps).map(move |step| centre + (step as f32 * step_degrees).to_radians());
        let scored = centres.iter().copied().flat_map(around).map(|angle| (self.sharpness(angle), angle));
        scored.max_by(|a, b| a.0.total_cmp(&b.0)).map_or(0.0, |best| best.1)
    }

    fn sharpness(&self, angle: f32) -> f32 {
        let ((sin, cos), span) = (angle.sin_cos(), self.span as f32);
        let mut bins = vec![0f32; 4 * self.span + 4];
        for (x, y) in &self.points {
            for place in [y * cos - x * sin + span, x * cos + y * sin + 3.0 * span] {
                bins[place as usize] += 1.0 - place.fract();
                bins[place as usize + 1] += place.fract();
            }
        }
        // Smoothing first keeps the pixel grid from making exactly 0 look best.
        bins.windows(4).map(|run| (run[0] + run[1] - run[2] - run[3]).powi(2)).sum()
    }
}
