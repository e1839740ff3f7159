//! What a PDF page draws, as the file itself has it: glyphs, paths and pictures, in millimetres.

use crate::geometry::{BoxMm, Mm};
use hayro::hayro_interpret::font::{Glyph as Font, GlyphRun};
use hayro::hayro_interpret::hayro_cmap::BfString;
use hayro::hayro_interpret::{BlendMode, ClipPath, Device, DrawMode, DrawProps, Image, ImageDrawProps, SoftMask};
use hayro::hayro_syntax::page::Page;
use hayro::kurbo::{BezPath, PathEl, Point, Rect, Shape};

/// Outlines are in thousandths of the type size.
const EM: f64 = 1000.0;
/// The inside of a frame or a ring has at least this share of its width and height. That of an "a" or a "P" has less.
const HOLLOW: f64 = 0.55;
/// A page with more of anything is a map or a halftone, and is looked at as a picture.
const MAX_PIECES: usize = 40_000;

pub struct Glyph {
    /// Empty if the font does not say.
    pub text: String,
    /// Around its ink. A space has no size.
    pub ink: BoxMm,
    /// Where the pen stands on the baseline before and after it.
    pub from: Mm,
    pub to: Mm,
    pub size: f32,
    pub is_upright: bool,
    /// Whether it is one outline around one wide hole.
    pub is_hollow: bool,
}

#[derive(Default)]
pub struct Drawing {
    pub glyphs: Vec<Glyph>,
    /// Closed paths that are drawn as an outline.
    pub frames: Vec<BoxMm>,
    pub pictures: Vec<BoxMm>,
}

impl Drawing {
    /// The page, as if it were `width_mm` wide.
    pub(super) fn of(page: &Page<'_>, width_mm: f32) -> Self {
        let mut drawing = Self::default();
        super::pdf_images::interpret(page, f64::from(width_mm / page.render_dimensions().0), &mut drawing);
        if drawing.glyphs.len() + drawing.frames.len() + drawing.pictures.len() > MAX_PIECES {
            Self::default()
        } else {
            drawing
        }
    }
}

fn area(rect: Rect) -> BoxMm {
    BoxMm::between(rect.x0 as f32, rect.y0 as f32, rect.x1 as f32, rect.y1 as f32)
}

/// The bounds of each contour that has any.
fn contours(path: &BezPath) -> Vec<Rect> {
    let parts = path.elements().chunk_by(|_, next| !matches!(next, PathEl::MoveTo(_)));
    parts.filter(|part| part.len() > 3).map(|part| part.bounding_box()).collect()
}

fn is_hollow(path: &BezPath) -> bool {
    let (whole, contours) = (path.bounding_box(), contours(path));
    contours.len() == 2
        && contours.iter().all(|part| part.width() > HOLLOW * whole.width() && part.height() > HOLLOW * whole.height())
}

impl<'a> Device<'a> for Drawing {
    fn draw_glyph_run(&mut self, run: &GlyphRun<'_, 'a>, props: DrawProps<'a>, mode: &DrawMode) {
        // A scanner's invisible text layer is somebody else's guess.
        for glyph in run.glyphs().iter().filter(|_| !matches!(mode, DrawMode::Invisible)) {
            let Font::Outline(outlined) = &**glyph else { continue };
            let (to_page, outline) = (props.transform * glyph.transform(), outlined.outline());
            let at = |x: f64, y: f64| {
                let point = to_page * Point::new(x, y);
                Mm { x: point.x as f32, y: point.y as f32 }
            };
            let (from, top) = (at(0.0, 0.0), at(0.0, EM));
            self.glyphs.push(Glyph {
                text: match glyph.as_unicode() {
                    Some(BfString::Char(letter)) => letter.into(),
                    Some(BfString::String(letters)) => letters,
                    None => String::new(),
                },
                ink: area(to_page.transform_rect_bbox(outline.bounding_box())),
                from,
                to: at(outlined.advance_width().map_or(outline.bounding_box().x1, f64::from), 0.0),
                size: from.distance(top),
                is_upright: from.y - top.y > (top.x - from.x).abs(),
                is_hollow: is_hollow(&outline),
            });
        }
    }

    fn draw_path(&mut self, path: &BezPath, props: DrawProps<'a>, mode: &DrawMode) {
        let frames = match mode {
            DrawMode::Stroke(_) | DrawMode::FillAndStroke(..) => contours(path),
            DrawMode::Fill(_) if is_hollow(path) => vec![path.bounding_box()],
            _ => Vec::new(),
        };
        self.frames.extend(frames.into_iter().map(|frame| area(props.transform.transform_rect_bbox(frame))));
    }

    fn draw_image(&mut self, image: Image<'a, '_>, props: ImageDrawProps<'a>) {
        let pixels = Rect::new(0.0, 0.0, image.width().into(), image.height().into());
        self.pictures.push(area(props.transform.transform_rect_bbox(pixels)));
    }

    fn push_clip_path(&mut self, _: &ClipPath) {}
    fn push_transparency_group(&mut self, _: f32, _: Option<SoftMask<'a>>, _: BlendMode) {}
    fn pop_clip(&mut self) {}
    fn pop_transparency_group(&mut self) {}
}
