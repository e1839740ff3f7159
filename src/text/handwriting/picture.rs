//! The writing in one field as the model sees it: the scan's ink beside the blank's print.

use crate::align::PAGE_PX_PER_MM;
use crate::geometry::{BoxMm, Mm};
use crate::marks::Stroke;
use crate::raster::{self, flatten, resize::resize, sample};
use crate::stats::Histogram;
use crate::text::Sheet;
use image::GrayImage;

/// These three are what the model was trained with. The window spans so many standard deviations of the ink's height.
pub const HEIGHT_PX: usize = 32;
const WINDOW_SPREADS: f32 = 5.2;
const MARGIN_PX: f32 = 8.0;
/// Pictures are sampled this many times finer and then shrunk, so that no thin line falls between pixels.
const FINER: usize = 2;
/// A row of digits is this many standard deviations tall.
const DIGIT_SPREADS: f32 = 3.3;
/// A lone dash is not blown up to fill the window.
const LEAST_SPREAD_MM: f32 = 0.5;
/// Room around the window for views that are smaller, as a share of its height.
const SPARE: f32 = 0.2;
/// The pen's darkness is this quantile of the writing's pixels, and no lighter than the next.
const PEN_QUANTILE: f32 = 0.8;
const LIGHTEST_PEN: u8 = 30;

pub struct Picture {
    ink: GrayImage,
    print: GrayImage,
    area: BoxMm,
    px_per_mm: f32,
    /// The middle of the line, and the window's height.
    level: f32,
    window: f32,
    pub writing: BoxMm,
}

/// The ink's plane and then the print's, from 0 to 1.
pub struct View {
    pub planes: Vec<f32>,
    pub width: usize,
}

impl Picture {
    pub fn cut(writing: &[&Stroke], sheet: &Sheet) -> Self {
        let points = || writing.iter().flat_map(|stroke| &stroke.points);
        let count = points().count() as f32;
        let level = points().map(|point| point.y).sum::<f32>() / count;
        let spread = (points().map(|point| (point.y - level).powi(2)).sum::<f32>() / count).sqrt();
        let window = WINDOW_SPREADS * spread.max(LEAST_SPREAD_MM);
        let hull = BoxMm::hull(writing.iter().map(|stroke| stroke.bounds));
        let margin = window * (MARGIN_PX / HEIGHT_PX as f32 + SPARE);
        let area = BoxMm::around(Mm { x: hull.centre().x, y: level }, hull.w + 2.0 * margin, window * (1.0 + SPARE));
        let px_per_mm = (FINER * HEIGHT_PX) as f32 / window;
        let ink = flatten::ink(&sheet.placement.straighten(sheet.scan, area, px_per_mm), px_per_mm);
        let under = |point: &Mm| {
            let [x, y] = [point.x - area.x, point.y - area.y].map(|mm| (mm * px_per_mm) as u32);
            ink.get_pixel_checked(x, y).map(|level| level[0])
        };
        let pen = Histogram::of(points().filter_map(under)).quantile(PEN_QUANTILE).max(LIGHTEST_PEN);
        let (width, height) = raster::size(&ink);
        let print = sample::warp(sheet.blank, width, height, |x, y| {
            [area.x + x / px_per_mm, area.y + y / px_per_mm].map(|mm| mm * PAGE_PX_PER_MM)
        });
        let ink = raster::stretched(&ink, pen, 255);
        Self { ink, print, area, px_per_mm, level, window, writing: hull }
    }

    pub fn digit_height(&self) -> f32 {
        self.window * DIGIT_SPREADS / WINDOW_SPREADS
    }

    /// The part of the page that the model sees.
    pub fn seen(&self) -> BoxMm {
        let margin = self.window * MARGIN_PX / HEIGHT_PX as f32;
        BoxMm::around(Mm { x: self.writing.centre().x, y: self.level }, self.writing.w + 2.0 * margin, self.window)
    }

    pub fn view(&self, zoom: f32) -> View {
        let seen = self.seen();
        let scale = zoom * self.px_per_mm;
        // The model halves the width twice.
        let width = ((seen.w * scale) as usize / FINER).next_multiple_of(4);
        let plane = |image: &GrayImage| {
            let fine = sample::warp(image, FINER * width, FINER * HEIGHT_PX, |x, y| {
                let down = (y - (FINER * HEIGHT_PX) as f32 / 2.0) / scale;
                let (across, down) = (seen.x + x / scale, self.level + down);
                [across - self.area.x, down - self.area.y].map(|mm| mm * self.px_per_mm)
            });
            resize(&fine, width, HEIGHT_PX).into_raw()
        };
        let levels = [plane(&self.ink), plane(&self.print)].concat();
        View { planes: levels.into_iter().map(|level| f32::from(level) / 255.0).collect(), width }
    }
}
