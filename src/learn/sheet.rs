//! A blank made exactly straight and split into print and paper, for finding things on it.

use super::blank::{self, Blank};
use crate::geometry::{BoxMm, Mm, PxRect};
use crate::raster::blobs::{self, Blob};
use crate::raster::{self, dilate, erode, flatten, resize::resize, rules, soften};
use crate::stats::{Histogram, SortAlong};
use crate::template::Field;
use image::GrayImage;

/// Enough for the hairline of a box glyph, and for Tesseract.
pub const PX: f32 = 10.0;
/// Dark areas wider than twice this are ground for print to stand on.
const SHADING_RADIUS_MM: f32 = 0.7;
/// A straight run of ink this long is a rule, and no letter or box.
const RULE_MM: f32 = 9.5;
/// Shapes smaller than this are dots: leaders, full stops and specks.
const DOT_MM: f32 = 0.9;
pub const SAME_LINE_MM: f32 = 1.3;
/// A rule is on average thinner than this. A band or a picture is not.
const THICKEST_RULE_MM: f32 = 1.2;
// Ink levels.
/// Darker ground than this is print, as a solid black box is. Lighter ground than the next is paper.
const SOLID: u8 = 170;
const SHADED: u8 = 30;
/// The faintest print, and what is seen at all where a PDF says that it has drawn something.
const FAINTEST: u8 = 24;
const VISIBLE: u8 = 10;

pub struct Sheet {
    pub frame: Frame,
    /// Print above its ground, from 0 to 255.
    pub ink: GrayImage,
    /// 1 on print.
    pub print: GrayImage,
    /// Those that run across, and those that run down.
    pub rules: [Vec<BoxMm>; 2],
    /// The shapes of the print without its rules: letters, boxes and pictures.
    pub shapes: Vec<BoxMm>,
    pub dots: Vec<BoxMm>,
    /// The stretches of paper that print encloses.
    pub holes: Vec<Blob>,
}

impl Sheet {
    pub fn new(blank: &Blank) -> Self {
        let skew = if blank.drawing.is_some() { 0.0 } else { blank.skew() };
        let [width, height] = blank.size_mm.map(|side| (side * PX).round() as usize);
        let level = flatten::ink(&blank::turned(&resize(&blank.grey, width, height), skew), PX);
        let radius = (SHADING_RADIUS_MM * PX) as usize;
        // A solid black box is print, however wide.
        let ground = raster::map(&dilate(&erode(&soften(&soften(&level)), radius), radius + 1), |level| {
            if level > SOLID { 0 } else { level }
        });
        let smooth = soften(&level);
        let above = |index: usize| {
            let ground = ground.as_raw()[index];
            // Scanned shading is a screen of dots, which stand well above their mean.
            if ground < SHADED {
                level.as_raw()[index].saturating_sub(ground)
            } else {
                smooth.as_raw()[index].saturating_sub(ground + ground / 3)
            }
        };
        let ink = raster::from_pixels(width, height, (0..width * height).map(above).collect());
        let black = Histogram::of(ink.iter().copied().filter(|&level| level > SHADED)).quantile(0.9);
        // Half of the darkest ink nearby follows hairlines and bold type alike.
        let is_print = |(&level, &darkest): (&u8, &u8)| {
            u8::from(level > (black / 6).max(FAINTEST) && u16::from(level) * 5 > u16::from(darkest) * 2)
        };
        let print = raster::from_pixels(width, height, ink.iter().zip(dilate(&ink, 1).iter()).map(is_print).collect());
        let runs = rules::long_runs(&print, (RULE_MM * PX) as usize);
        let ruled = dilate(
            &raster::from_pixels(width, height, runs[0].iter().zip(runs[1].iter()).map(|(a, b)| a | b).collect()),
            1,
        );
        let rules = runs.map(|runs| mended(rules::thin(&runs, PX, THICKEST_RULE_MM)));
        let loose = raster::from_pixels(
            width,
            height,
            print.iter().zip(ruled.iter()).map(|(print, rule)| print & !rule).collect(),
        );
        let (dots, shapes) = blobs::find(&loose)
            .iter()
            .filter(|blob| blob.area > 2)
            .map(|blob| blob.bounds.to_mm(PX))
            .partition(|area| area.longer_side() < DOT_MM);
        // Thickening the print first closes the pinholes of a scanned hairline.
        let mut walls = dilate(&print, 1);
        close_tables(&mut walls, &rules);
        let mut holes = blobs::find(&raster::map(&walls, |level| 1 - level));
        holes.retain(|hole| {
            hole.bounds.left > 0 && hole.bounds.top > 0 && hole.bounds.right < width && hole.bounds.bottom < height
        });
        Self { frame: Frame { size_mm: blank.size_mm, skew }, ink, print, rules, shapes, dots, holes }
    }

    pub fn pixels(&self, area: BoxMm) -> PxRect {
        area.pixels(PX, self.print.dimensions())
    }

    /// The share of an area that is print.
    pub fn inked(&self, area: BoxMm) -> f32 {
        let area = self.pixels(area);
        crate::stats::share(
            area.indices(self.print.width() as usize).filter(|&index| self.print.as_raw()[index] > 0).count(),
            area.width() * area.height(),
        )
    }

    /// Whether anything at all can be seen in an area.
    pub fn shows(&self, area: BoxMm) -> bool {
        self.pixels(area.grown(1.0 / PX, 1.0 / PX))
            .indices(self.ink.width() as usize)
            .any(|index| self.ink.as_raw()[index] > VISIBLE)
    }

    pub fn is_print(&self, point: Mm) -> bool {
        self.print.get_pixel_checked((point.x * PX) as u32, (point.y * PX) as u32).is_some_and(|pixel| pixel[0] > 0)
    }

    /// The shapes whose centre lies in an area.
    pub fn shapes_in(&self, area: BoxMm) -> impl Iterator<Item = BoxMm> + '_ {
        self.shapes.iter().copied().filter(move |shape| area.contains(shape.centre()))
    }

    /// The gaps to the nearest shapes on the same line, to the left and to the right.
    pub fn clearance(&self, area: BoxMm) -> [f32; 2] {
        let own = area.grown(0.1, 0.1);
        let level = || {
            self.shapes
                .iter()
                .filter(|shape| shape.gaps(area).1 < -0.3 * shape.h.min(area.h) && !own.contains(shape.centre()))
        };
        [true, false].map(|left| {
            level()
                .filter(|shape| (shape.centre().x < area.centre().x) == left)
                .map(|shape| shape.gaps(area).0)
                .fold(f32::MAX, f32::min)
        })
    }
}

/// How a sheet was straightened.
#[derive(Clone, Copy)]
pub struct Frame {
    size_mm: [f32; 2],
    skew: f32,
}

impl Frame {
    /// Where an area of this sheet lies on the blank as it is stored.
    pub fn to_blank(self, area: BoxMm) -> BoxMm {
        let (middle, (sin, cos)) = (Mm { x: self.size_mm[0] / 2.0, y: self.size_mm[1] / 2.0 }, self.skew.sin_cos());
        let (dx, dy) = (area.centre().x - middle.x, area.centre().y - middle.y);
        let centre = if self.skew.abs() < blank::LEAST_TURN {
            area.centre()
        } else {
            middle.offset(dx * cos - dy * sin, dx * sin + dy * cos)
        };
        BoxMm::around(centre, area.w, area.h).clipped_to(self.size_mm).rounded()
    }

    pub fn move_to_blank(self, field: &mut Field) {
        for area in field.options.iter_mut().map(|option| &mut option.box_mm).chain(&mut field.box_mm) {
            *area = self.to_blank(*area);
        }
    }
}

/// Joins the pieces of a rule that steps sideways or has a flaw.
fn mended(pieces: Vec<BoxMm>) -> Vec<BoxMm> {
    const FLAW_MM: f32 = 0.4;
    let mut rules: Vec<BoxMm> = Vec::new();
    for piece in pieces {
        let touching = rules.extract_if(.., |rule| rule.grown(FLAW_MM, FLAW_MM).overlaps(piece));
        let whole = touching.fold(piece, BoxMm::union);
        rules.push(whole);
    }
    rules
}

/// Draws the outer rule of a table that has none: between the ends of two rules that another one joins.
fn close_tables(walls: &mut GrayImage, [across, down]: &[Vec<BoxMm>; 2]) {
    let meet = |a: &BoxMm, b: &BoxMm| a.grown(SAME_LINE_MM / 2.0, SAME_LINE_MM / 2.0).overlaps(*b);
    for upper in across {
        let is_joined =
            |lower: &&BoxMm| lower.y > upper.bottom() && down.iter().any(|rule| meet(rule, upper) && meet(rule, lower));
        let Some(lower) = across.iter().filter(is_joined).min_by(|a, b| a.y.total_cmp(&b.y)) else { continue };
        for (a, b) in [(upper.x, lower.x), (upper.right(), lower.right())]
            .into_iter()
            .filter(|(a, b)| (a - b).abs() < SAME_LINE_MM)
        {
            let wall = BoxMm::between(a.min(b), upper.y, a.max(b), lower.bottom()).grown(1.0 / PX, 0.0);
            wall.pixels(PX, walls.dimensions())
                .indices(walls.width() as usize)
                .for_each(|index| walls.as_mut()[index] = 1);
        }
    }
}

/// The area of a hole with whatever stands in it, as a share of its bounds: 1 for a rectangle.
pub fn fullness(hole: &Blob) -> f32 {
    let spans = hole.runs.chunk_by(|a, b| a.y == b.y).map(|row| (row[row.len() - 1].end - row[0].start) as usize);
    crate::stats::share(spans.sum(), hole.bounds.width() * hole.bounds.height())
}

/// Sorts items into lines: those whose `place` lies within `tolerance` of the one before.
pub fn into_lines<T>(mut items: Vec<T>, place: impl Fn(&T) -> f32, tolerance: f32) -> Vec<Vec<T>> {
    items.sort_along(&place);
    let mut lines: Vec<Vec<T>> = Vec::new();
    for item in items {
        match lines.last_mut().filter(|line| line.last().is_some_and(|last| place(&item) - place(last) < tolerance)) {
            Some(line) => line.push(item),
            None => lines.push(vec![item]),
        }
    }
    lines
}
