//! What time, copiers, scanners and cameras do to a sheet.

use crate::canvas::Canvas;
use crate::{Chance, Point, Rng};
use image::{GrayImage, Luma, RgbImage, imageops};
use std::f32::consts::TAU;

#[derive(Clone, Copy, Debug, PartialEq, clap::ValueEnum)]
pub enum Condition {
    /// 300 dpi grey
    Clean,
    /// 200 dpi colour from a feeder, some pages upside down
    Office,
    /// 300 dpi black and white
    Bilevel,
    /// Shrunk, thickened, speckled, with black borders
    Photocopy,
    /// 150 dpi, yellowed, folded, stained, punched and showing through
    Aged,
    /// In perspective and shadow, on a table, at any quarter turn
    Phone,
    /// 150 dpi, washed out, with streaks
    Faded,
    /// Black and white by error diffusion
    Dithered,
    /// 200 dpi, with coloured pens and highlighter on tinted paper
    Colour,
}

impl Condition {
    pub fn name(self) -> String {
        format!("{self:?}").to_lowercase()
    }

    pub fn is_bilevel(self) -> bool {
        matches!(self, Self::Bilevel | Self::Photocopy | Self::Dithered)
    }

    /// A fixed threshold drops light pencil from the image altogether, and no reader can find it.
    pub fn keeps_pencil(self) -> bool {
        !matches!(self, Self::Bilevel | Self::Photocopy)
    }
}

/// Where the sheet lies in the picture.
#[derive(Clone, Copy, Debug)]
pub struct Pose {
    pub dpi: f32,
    pub degrees: f32,
    pub quarter_turns: u8,
    pub scale: f32,
    pub shift: Point,
    /// How much nearer the camera is at the right and bottom edges.
    pub tilt: [f32; 2],
    /// How far the feeder stretches the paper unevenly, in millimetres.
    pub stretch: f32,
    pub surround: u8,
}

impl Pose {
    pub fn straight(dpi: f32) -> Self {
        Self {
            dpi,
            degrees: 0.0,
            quarter_turns: 0,
            scale: 1.0,
            shift: [0.0; 2],
            tilt: [0.0; 2],
            stretch: 0.0,
            surround: 250,
        }
    }

    pub fn apply(&self, sheet: &Canvas, rng: &mut Rng) -> GrayImage {
        let ([width, height], px_per_mm) = (sheet.size_mm(), self.dpi / 25.4);
        let (sin, cos) = self.degrees.to_radians().sin_cos();
        let (phase, wavelength) = (rng.between(0.0, TAU), rng.between(90.0, 200.0));
        let source = |x: f32, y: f32| {
            let (x, y) = (x / px_per_mm - width / 2.0 - self.shift[0], y / px_per_mm - height / 2.0 - self.shift[1]);
            let depth = self.scale * (1.0 + 2.0 * (self.tilt[0] * x / width + self.tilt[1] * y / height));
            let (x, y) = ((x * cos + y * sin) / depth, (y * cos - x * sin) / depth);
            let (dx, dy) =
                (0.4 * (y / wavelength * 4.0 - phase).sin(), (y / wavelength * TAU + x / 150.0 + phase).sin());
            [x + self.stretch * dx + width / 2.0, y + self.stretch * dy + height / 2.0]
                .map(|mm| mm * sheet.px_per_mm - 0.5)
        };
        let (pixels, stride, rows) =
            (sheet.image.as_raw(), sheet.image.width() as usize, sheet.image.height() as usize);
        let mut out =
            GrayImage::from_pixel((width * px_per_mm) as u32, (height * px_per_mm) as u32, Luma([self.surround]));
        let out_width = out.width() as usize;
        const RUN: usize = 32;
        for (y, row) in out.chunks_exact_mut(out_width).enumerate() {
            for (run, levels) in row.chunks_mut(RUN).enumerate() {
                let [from, to] = [run, run + 1].map(|end| source((end * RUN) as f32 + 0.5, y as f32 + 0.5));
                for (step, level) in levels.iter_mut().enumerate() {
                    let [sx, sy] = [0, 1]
                        .map(|axis| (256.0 * (from[axis] + (to[axis] - from[axis]) * step as f32 / RUN as f32)) as i32);
                    let (column, line) = ((sx >> 8) as usize, (sy >> 8) as usize);
                    if column < stride - 1 && line < rows - 1 {
                        let across = |at: usize| {
                            i32::from(pixels[at]) * (256 - (sx & 255)) + i32::from(pixels[at + 1]) * (sx & 255)
                        };
                        *level = ((across(line * stride + column) * (256 - (sy & 255))
                            + across((line + 1) * stride + column) * (sy & 255))
                            >> 16) as u8;
                    }
                }
            }
        }
        match self.quarter_turns % 4 {
            0 => out,
            1 => imageops::rotate90(&out),
            2 => imageops::rotate180(&out),
            _ => imageops::rotate270(&out),
        }
    }
}

/// `back` is what is printed on the other side.
pub fn scan(sheet: &Canvas, back: Option<&Canvas>, condition: Condition, rng: &mut Rng) -> GrayImage {
    use Condition::*;
    let mut sheet = sheet.clone();
    let upside_down = if rng.happens(0.25) { 2 } else { 0 };
    let fed = Pose {
        degrees: rng.wobble(1.0),
        shift: [rng.wobble(1.3), rng.wobble(1.3)],
        scale: rng.between(0.98, 1.01),
        stretch: rng.between(0.1, 0.6),
        ..Pose::straight(200.0)
    };
    let pose = match condition {
        Clean => Pose { dpi: 300.0, stretch: 0.15, ..fed },
        Bilevel => Pose { dpi: 300.0, ..fed },
        Office | Dithered | Colour => Pose { quarter_turns: upside_down, ..fed },
        Photocopy => Pose { scale: rng.between(0.87, 0.96), quarter_turns: upside_down, surround: 0, ..fed },
        Aged => Pose { dpi: 150.0, surround: 25, ..fed },
        Faded => Pose { dpi: 150.0, ..fed },
        Phone => Pose {
            degrees: rng.wobble(2.5),
            quarter_turns: rng.u8(..4),
            scale: rng.between(0.72, 0.86),
            tilt: [rng.wobble(0.03), rng.wobble(0.03)],
            stretch: rng.between(0.3, 0.9),
            surround: rng.u8(40..110),
            ..fed
        },
    };
    if condition == Aged {
        age(&mut sheet, back, rng);
    }
    if sheet.px_per_mm > 1.4 * pose.scale * pose.dpi / 25.4 {
        blur(&mut sheet.image);
    }
    let mut scan = Canvas { image: pose.apply(&sheet, rng), px_per_mm: pose.dpi / 25.4 };
    let [width, height] = scan.size_mm();
    if matches!(condition, Office | Photocopy | Faded) && rng.happens(0.3) {
        scan.fill([rng.between(10.0, width - 10.0), 0.0, rng.between(0.15, 0.45), height], rng.between(0.35, 0.9));
    }
    if condition == Photocopy {
        for _ in 0..rng.usize(100..700) {
            let size = rng.between(0.12, 0.42);
            scan.fill([rng.between(0.0, width), rng.between(0.0, height), size, size], 1.0);
        }
    }
    let mut image = scan.image;
    if condition != Clean && condition != Dithered {
        blur(&mut image);
    }
    let (black, white, noise) = match condition {
        // With this much grain a page is about 450 kB as JPEG, as real 300 dpi scans are.
        Clean => (15.0, 247.0, 5),
        Aged => (45.0, 218.0, 4),
        Faded => (rng.between(110.0, 160.0), 248.0, 3),
        Phone => (25.0, rng.between(150.0, 225.0), 5),
        Dithered => (0.0, 262.0, 1),
        _ => (10.0, 246.0, if condition.is_bilevel() { 14 } else { 4 }),
    };
    expose(&mut image, [black, white], noise, if condition == Phone { rng.between(0.2, 0.5) } else { 0.0 }, rng);
    match condition {
        Bilevel | Photocopy => {
            let threshold = if condition == Bilevel { rng.u8(160..200) } else { rng.u8(180..208) };
            image.iter_mut().for_each(|level| *level = if *level < threshold { 0 } else { 255 });
        }
        Dithered => imageops::dither(&mut image, &imageops::BiLevel),
        _ => {}
    }
    image
}

/// Scans what `sheet` gives through a red, a green and a blue filter. Each call gets the same random numbers.
pub fn scan_in_colour(rng: &mut Rng, mut sheet: impl FnMut(usize, &mut Rng) -> Canvas) -> RgbImage {
    const PAPERS: [[f32; 3]; 4] = [[1.0; 3], [1.0, 0.97, 0.78], [1.0, 0.86, 0.88], [0.84, 0.93, 1.0]];
    let (paper, seed) = (PAPERS[rng.usize(..PAPERS.len())], rng.u64(..));
    let planes = [0, 1, 2].map(|filter| {
        let rng = &mut Rng::with_seed(seed);
        scan(&sheet(filter, rng), None, Condition::Colour, rng)
    });
    RgbImage::from_fn(planes[0].width(), planes[0].height(), |x, y| {
        [0, 1, 2].map(|filter| (f32::from(planes[filter][(x, y)][0]) * paper[filter]) as u8).into()
    })
}

fn age(sheet: &mut Canvas, back: Option<&Canvas>, rng: &mut Rng) {
    let [width, height] = sheet.size_mm();
    if let Some(back) = back {
        let (mut through, strength) = (imageops::flip_horizontal(&back.image), rng.u16(18..36));
        (0..3).for_each(|_| blur(&mut through));
        sheet
            .image
            .iter_mut()
            .zip(through.iter())
            .for_each(|(level, &behind)| *level = level.saturating_sub((u16::from(!behind) * strength / 255) as u8));
    }
    for share in [0.34, 0.67] {
        let (y, slope, depth) = (height * share + rng.wobble(3.0), rng.wobble(0.006), rng.between(0.12, 0.35));
        sheet.shade([0.0, y - 6.0, width, 12.0], |[px, py]| depth * (1.0 - (py - y - slope * px).abs() / 0.45));
    }
    let ([x, y], radius, depth) =
        ([rng.between(30.0, 180.0), rng.between(30.0, 260.0)], rng.between(25.0, 40.0), rng.between(0.1, 0.25));
    sheet.shade([x - radius - 2.0, y - radius - 2.0, 2.0 * radius + 4.0, 2.0 * radius + 4.0], |[px, py]| {
        depth * (1.0 - (((px - x).hypot(py - y) - radius) / 1.3).powi(2))
    });
    for y in [height / 2.0 - 40.0, height / 2.0 + 40.0] {
        sheet.ellipse([11.0, y], [1.5; 2], 3.0, 0.92);
    }
}

/// A 3 x 3 binomial blur: the softness of a lens.
pub fn blur(image: &mut GrayImage) {
    for step in [1, image.width() as usize] {
        let source = image.as_raw().clone();
        for (((level, &a), &b), &c) in
            image.as_mut()[step..].iter_mut().zip(&source).zip(&source[step..]).zip(&source[2 * step..])
        {
            *level = ((u16::from(a) + 2 * u16::from(b) + u16::from(c) + 2) / 4) as u8;
        }
    }
}

/// Sets black and white, casts a shadow across the picture, and adds sensor noise.
fn expose(image: &mut GrayImage, [black, white]: [f32; 2], noise: i16, shadow: f32, rng: &mut Rng) {
    let (width, height) = (image.width() as usize, image.height() as f32);
    let grain: Vec<f32> = (0..width + 65_536).map(|_| rng.wobble(f32::from(noise) / 2.0)).collect();
    let across = rng.f32();
    for (y, row) in image.chunks_exact_mut(width).enumerate() {
        let (light, fall) = (1.0 - shadow * (1.0 - across) * y as f32 / height, shadow * across / width as f32);
        for ((x, level), grain) in (0i32..).zip(row).zip(&grain[rng.usize(..65_536)..]) {
            *level = ((black + f32::from(*level) * (white - black) / 255.0) * (light - fall * x as f32) + grain) as u8;
        }
    }
}
