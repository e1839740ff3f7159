//! A sheet of paper that can be drawn on in millimetres.

use crate::{Area, Point};
use ab_glyph::{Font, FontRef, ScaleFont};
use image::{GrayImage, Luma};

#[derive(Clone, Copy)]
pub enum Face {
    Sans,
    Bold,
    Serif,
    Narrow,
    Mono,
}

impl Face {
    fn font(self) -> FontRef<'static> {
        let bytes = match self {
            Self::Sans => dejavu::sans::regular(),
            Self::Bold => dejavu::sans_condensed::bold(),
            Self::Serif => dejavu::serif_condensed::regular(),
            Self::Narrow => dejavu::sans_condensed::regular(),
            Self::Mono => dejavu::sans_mono::regular(),
        };
        FontRef::try_from_slice(bytes).expect("the bundled font is valid")
    }

    /// The width of a text whose line is `size` millimetres tall.
    pub fn width(self, text: &str, size: f32) -> f32 {
        let font = self.font();
        text.chars().map(|character| font.as_scaled(size).h_advance(font.glyph_id(character))).sum()
    }
}

#[derive(Clone)]
pub struct Canvas {
    pub image: GrayImage,
    pub px_per_mm: f32,
}

impl Canvas {
    pub fn new(size_mm: [f32; 2], px_per_mm: f32) -> Self {
        let [width, height] = size_mm.map(|side| (side * px_per_mm).round() as u32);
        Self { image: GrayImage::from_pixel(width, height, Luma([255])), px_per_mm }
    }

    pub fn size_mm(&self) -> [f32; 2] {
        [self.image.width(), self.image.height()].map(|side| side as f32 / self.px_per_mm)
    }

    /// The box around the dark pixels of an area.
    pub fn inked(&self, area: Area) -> Option<Area> {
        let [x, y, w, h] = area.map(|mm| (mm * self.px_per_mm) as u32);
        let pixels = (y..y + h).flat_map(|row| (x..x + w).map(move |column| (column, row)));
        let dark = pixels
            .filter(|&(column, row)| self.image.get_pixel_checked(column, row).is_some_and(|level| level[0] < 128));
        let [left, top, right, bottom] = dark
            .map(|(x, y)| [x, y, x + 1, y + 1])
            .reduce(|a, b| [a[0].min(b[0]), a[1].min(b[1]), a[2].max(b[2]), a[3].max(b[3])])?;
        Some([left, top, right - left, bottom - top].map(|pixels| pixels as f32 / self.px_per_mm))
    }

    /// Lays ink over an area. `darkness` gives it, from 0 to 1, for each point.
    pub fn shade(&mut self, [x, y, w, h]: Area, mut darkness: impl FnMut(Point) -> f32) {
        let scale = self.px_per_mm;
        let span = |from: f32, length: f32, limit: u32| {
            (from * scale - 1.0).max(0.0) as u32..(((from + length) * scale + 2.0).max(0.0) as u32).min(limit)
        };
        for row in span(y, h, self.image.height()) {
            for column in span(x, w, self.image.width()) {
                let level = &mut self.image[(column, row)][0];
                *level = (f32::from(*level)
                    * (1.0 - darkness([(column as f32 + 0.5) / scale, (row as f32 + 0.5) / scale]).clamp(0.0, 1.0)))
                .round() as u8;
            }
        }
    }

    pub fn fill(&mut self, area: Area, darkness: f32) {
        let ([x, y, w, h], scale) = (area, self.px_per_mm);
        let inside = |at: f32, from: f32, length: f32| {
            (((at - from) * scale + 0.5).min(1.0) + ((from + length - at) * scale + 0.5).min(1.0) - 1.0).max(0.0)
        };
        self.shade(area, |[px, py]| darkness * inside(px, x, w) * inside(py, y, h));
    }

    /// A line of `width` whose middle runs along the area's edge.
    pub fn frame(&mut self, [x, y, w, h]: Area, width: f32) {
        let (left, top) = (x - width / 2.0, y - width / 2.0);
        for side in [
            [left, top, w + width, width],
            [left, top + h, w + width, width],
            [left, top, width, h + width],
            [left + w, top, width, h + width],
        ] {
            self.fill(side, 1.0);
        }
    }

    /// One stroke through the points. Where it overlaps itself it gets no darker.
    pub fn stroke(&mut self, points: &[Point], width: f32, mut darkness: impl FnMut() -> f32) {
        let scale = self.px_per_mm;
        let mut cover = std::collections::BTreeMap::new();
        for (&[ax, ay], &[bx, by]) in points.iter().zip(&points[1..]) {
            let span = |a: f32, b: f32| {
                ((a.min(b) - width) * scale - 1.0).max(0.0) as u32..((a.max(b) + width) * scale + 2.0).max(0.0) as u32
            };
            for (row, column) in span(ay, by).flat_map(|row| span(ax, bx).map(move |column| (row, column))) {
                let (dx, dy, px, py) =
                    (bx - ax, by - ay, (column as f32 + 0.5) / scale - ax, (row as f32 + 0.5) / scale - ay);
                let along = ((px * dx + py * dy) / (dx * dx + dy * dy + 1e-9)).clamp(0.0, 1.0);
                let share = ((width / 2.0 - (px - along * dx).hypot(py - along * dy)) * scale + 0.5).min(1.0);
                if share > 0.0 {
                    cover.entry((row, column)).and_modify(|old: &mut f32| *old = old.max(share)).or_insert(share);
                }
            }
        }
        for ((row, column), share) in cover {
            if let Some(Luma([level])) = self.image.get_pixel_mut_checked(column, row) {
                *level = (f32::from(*level) * (1.0 - share * darkness().clamp(0.0, 1.0))) as u8;
            }
        }
    }

    pub fn ellipse(&mut self, [x, y]: Point, [rx, ry]: [f32; 2], width: f32, darkness: f32) {
        let points: Vec<Point> = (0..=48)
            .map(|step| step as f32 / 48.0 * std::f32::consts::TAU)
            .map(|angle| [x + rx * angle.cos(), y + ry * angle.sin()])
            .collect();
        self.stroke(&points, width, || darkness);
    }

    /// Writes from the left end of the baseline, and returns the area that was inked.
    pub fn text(&mut self, [x, baseline]: Point, text: &str, face: Face, size: f32) -> Area {
        let (font, scale) = (face.font(), self.px_per_mm);
        let (mut pen, mut inked) = (x * scale, [f32::MAX, f32::MAX, f32::MIN, f32::MIN]);
        for id in text.chars().map(|character| font.glyph_id(character)) {
            if let Some(glyph) = font.outline_glyph(id.with_scale_and_position(size * scale, (pen, baseline * scale))) {
                let bounds = glyph.px_bounds();
                inked = [
                    inked[0].min(bounds.min.x),
                    inked[1].min(bounds.min.y),
                    inked[2].max(bounds.max.x),
                    inked[3].max(bounds.max.y),
                ];
                glyph.draw(|dx, dy, share| {
                    if let Some(Luma([level])) =
                        self.image.get_pixel_mut_checked(bounds.min.x as u32 + dx, bounds.min.y as u32 + dy)
                    {
                        *level = (f32::from(*level) * (1.0 - share.min(1.0))) as u8;
                    }
                });
            }
            pen += font.as_scaled(size * scale).h_advance(id);
        }
        [inked[0], inked[1], inked[2] - inked[0], inked[3] - inked[1]].map(|pixels| pixels / scale)
    }
}
