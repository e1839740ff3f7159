//! Print and writing on a scan that lie on none of the pages that were found.

use super::outline::{Outline, Window};
use crate::align::Fit;
use crate::geometry::{PxRect, ScanPx};
use crate::raster::blobs::{self, Blob};
use crate::raster::resize::Pyramid;
use crate::raster::{self, flatten};
use crate::stats::Histogram;
use image::GrayImage;

/// Letters stay apart from rules here. Whether there is any paper at all is asked at the next.
const PX_PER_MM: f32 = 4.0;
const GLANCE_PX_PER_MM: f32 = 0.2;
/// A fax's header, a binding and the paper's own shadow lie within this of a page.
const BORDER_MM: f32 = 12.0;
/// A note that begins there counts whole if it goes on beyond, within this of each of its signs.
const NOTE_MM: f32 = 20.0;
/// Paper has this share of the page's brightness even in a photographer's shadow. Most tables have less.
const PAPER_BRIGHTNESS: f32 = 0.6;
/// Less bright ground than a line of print needs is a glint or a strip of margin.
const LEAST_PAPER_MM2: f32 = 1000.0;
/// The longer side of a letter, a word or a box. Dust is smaller, and a pen or a paper's edge larger.
const SHAPE_MM: std::ops::Range<f32> = 1.5..40.0;
/// Streaks, folds and the grain of wood are thinner than this.
const THINNEST_MM: f32 = 1.0;
/// Shapes are darker than half the page's print, or than this, which pencil is and show-through is not.
const SHAPE_INK: u8 = 70;
/// The ground is judged this far around a shape. Of paper, this share has at most this ink; of cloth or stone, less has.
const GROUND_MM: f32 = 3.0;
const BARE_SHARE: f32 = 0.4;
const BARE_INK: u8 = 25;
/// The shapes of a short note add up to this, when none counts for more than the next. A clip and a smudge do not.
const WORDS_MM: f32 = 13.0;
const COUNTED_MM: f32 = 6.0;
/// Slivers of the table are left within this of the edge of a photo that was cropped.
const EDGE_MM: f32 = 2.0;

#[derive(Clone, Copy)]
struct Shape {
    at: ScanPx,
    size_mm: f32,
    is_on_border: bool,
}

#[derive(Default)]
pub struct Leftover {
    shapes: Vec<Shape>,
    mm_per_px: f32,
}

pub fn paper_level(fit: &Fit) -> u8 {
    Histogram::of(fit.grey.iter().step_by(101).copied()).quantile(0.7)
}

impl Leftover {
    /// All that lies beside one page. That page says how large letters are, and how bright paper is.
    pub fn beside(scan: &Pyramid, fit: &Fit, page: Outline) -> Self {
        let border = page.grown(BORDER_MM);
        let (width, height) = (scan.full().width() as f32, scan.full().height() as f32);
        if [(0.0, 0.0), (width, 0.0), (0.0, height), (width, height)]
            .iter()
            .all(|&(x, y)| border.contains(ScanPx { x, y }))
        {
            return Self::default();
        }
        let mm_per_px = page.map.resolution(page.sheet.centre()).recip();
        let darkest_paper = (f32::from(paper_level(fit)) * PAPER_BRIGHTNESS) as u8;
        if paper_mm2_outside(scan, border, mm_per_px, darkest_paper) < LEAST_PAPER_MM2 {
            return Self::default();
        }
        // A thumbnail has no more to show when it is enlarged.
        let scale = (PX_PER_MM * mm_per_px).min(1.0);
        let (grey, [sx, sy]) = scan.scaled(scale, scale);
        let px_per_mm = scale / mm_per_px;
        let ground = Ground { ink: flatten::ink(&grey, px_per_mm), grey, px_per_mm, darkest_paper };
        let level = SHAPE_INK.min(fit.proof.contrast / 2);
        let shape = |blob: &Blob| {
            let PxRect { left, top, right, bottom } = blob.bounds;
            let at = ScanPx { x: (left + right) as f32 / 2.0 / sx, y: (top + bottom) as f32 / 2.0 / sy };
            let size_mm = blob.bounds.to_mm(px_per_mm).longer_side().min(COUNTED_MM);
            (!page.contains(at) && ground.is_sign(blob)).then_some(Shape {
                at,
                size_mm,
                is_on_border: border.contains(at),
            })
        };
        Self {
            shapes: blobs::find(&raster::map(&ground.ink, |ink| u8::from(ink > level)))
                .iter()
                .filter_map(shape)
                .collect(),
            mm_per_px,
        }
    }

    pub fn take_out(&mut self, page: Outline) {
        let border = page.grown(BORDER_MM);
        self.shapes.retain(|shape| !page.contains(shape.at));
        self.shapes.iter_mut().for_each(|shape| shape.is_on_border |= border.contains(shape.at));
    }

    pub fn has_words_in(&self, window: Window) -> bool {
        let mut size_mm = 0.0;
        self.shapes.iter().filter(|shape| window.contains(shape.at) && self.counts(shape)).any(|shape| {
            size_mm += shape.size_mm;
            size_mm >= WORDS_MM
        })
    }

    fn counts(&self, shape: &Shape) -> bool {
        let is_near =
            |other: &Shape| (other.at.x - shape.at.x).hypot(other.at.y - shape.at.y) * self.mm_per_px < NOTE_MM;
        !shape.is_on_border || self.shapes.iter().any(|other| !other.is_on_border && is_near(other))
    }

    /// How many pages of this size it takes to hold what is left.
    pub fn count_pages(mut self, page: Window) -> usize {
        self.shapes = self.shapes.iter().filter(|shape| self.counts(shape)).copied().collect();
        let mut count = 0;
        while let Some(top) = self.shapes.iter().map(|shape| shape.at.y).reduce(f32::min) {
            let in_row = self.shapes.iter().filter(|shape| shape.at.y <= top + page.height);
            let next = Window { left: in_row.map(|shape| shape.at.x).fold(f32::MAX, f32::min), top, ..page };
            count += usize::from(self.has_words_in(next));
            self.shapes.retain(|shape| shape.at.x > next.left + page.width || shape.at.y > top + page.height);
        }
        count
    }
}

fn paper_mm2_outside(scan: &Pyramid, border: Outline, mm_per_px: f32, darkest_paper: u8) -> f32 {
    let (glance, scale) = scan.level_for(GLANCE_PX_PER_MM * mm_per_px);
    let is_outside =
        |x: u32, y: u32| !border.contains(ScanPx { x: (x as f32 + 0.5) / scale, y: (y as f32 + 0.5) / scale });
    let count =
        glance.enumerate_pixels().filter(|&(x, y, level)| level[0] >= darkest_paper && is_outside(x, y)).count();
    count as f32 * (mm_per_px / scale).powi(2)
}

struct Ground {
    grey: GrayImage,
    ink: GrayImage,
    px_per_mm: f32,
    darkest_paper: u8,
}

impl Ground {
    fn is_sign(&self, blob: &Blob) -> bool {
        let area = blob.bounds.to_mm(self.px_per_mm);
        let (right, bottom) = raster::size(&self.grey);
        let within = PxRect { left: 0, top: 0, right, bottom }.to_mm(self.px_per_mm).grown(-EDGE_MM, -EDGE_MM);
        SHAPE_MM.contains(&area.longer_side())
            && area.w.min(area.h) >= THINNEST_MM
            && within.encloses(area)
            && self.is_paper_at(blob)
    }

    fn is_paper_at(&self, blob: &Blob) -> bool {
        let around = blob.bounds.to_mm(self.px_per_mm).grown(GROUND_MM, GROUND_MM);
        let around = around.pixels(self.px_per_mm, self.grey.dimensions());
        let levels =
            |image: &GrayImage| Histogram::of(around.indices(image.width() as usize).map(|at| image.as_raw()[at]));
        levels(&self.grey).quantile(1.0 - BARE_SHARE) >= self.darkest_paper
            && levels(&self.ink).quantile(BARE_SHARE) <= BARE_INK
    }
}
