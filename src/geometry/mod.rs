//! Points and boxes, typed by the space that they live in.

mod homography;

pub use homography::{Freedom, Homography};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// A point on the blank page, in millimetres from its top left.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Mm {
    pub x: f32,
    pub y: f32,
}

/// A point in a scan, in pixels from its top left corner (so a pixel's centre is at +0.5).
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct ScanPx {
    pub x: f32,
    pub y: f32,
}

impl Mm {
    pub fn distance(self, other: Self) -> f32 {
        ((self.x - other.x).powi(2) + (self.y - other.y).powi(2)).sqrt()
    }

    pub fn offset(self, dx: f32, dy: f32) -> Self {
        Self { x: self.x + dx, y: self.y + dy }
    }
}

/// x, y, width and height in millimetres from the top left of the blank.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[cfg_attr(test, ts(as = "[f32; 4]"))]
#[serde(from = "[f32; 4]", into = "[f32; 4]")]
pub struct BoxMm {
    pub x: f32,
    pub y: f32,
    pub w: f32,
    pub h: f32,
}

impl From<[f32; 4]> for BoxMm {
    fn from([x, y, w, h]: [f32; 4]) -> Self {
        Self { x, y, w, h }
    }
}

impl From<BoxMm> for [f32; 4] {
    fn from(area: BoxMm) -> Self {
        [area.x, area.y, area.w, area.h]
    }
}

impl BoxMm {
    pub fn between(left: f32, top: f32, right: f32, bottom: f32) -> Self {
        Self { x: left, y: top, w: right - left, h: bottom - top }
    }

    pub fn around(centre: Mm, w: f32, h: f32) -> Self {
        Self { x: centre.x - w / 2.0, y: centre.y - h / 2.0, w, h }
    }

    /// The smallest box that holds all the given ones; empty at the origin if there are none.
    pub fn hull(boxes: impl IntoIterator<Item = Self>) -> Self {
        boxes.into_iter().reduce(Self::union).unwrap_or_default()
    }

    pub fn right(self) -> f32 {
        self.x + self.w
    }

    pub fn bottom(self) -> f32 {
        self.y + self.h
    }

    pub fn centre(self) -> Mm {
        Mm { x: self.x + self.w / 2.0, y: self.y + self.h / 2.0 }
    }

    pub fn corners(self) -> [Mm; 4] {
        [(self.x, self.y), (self.right(), self.y), (self.right(), self.bottom()), (self.x, self.bottom())]
            .map(|(x, y)| Mm { x, y })
    }

    pub fn longer_side(self) -> f32 {
        self.w.max(self.h)
    }

    pub fn grown(self, dx: f32, dy: f32) -> Self {
        Self::around(self.centre(), (self.w + 2.0 * dx).max(0.0), (self.h + 2.0 * dy).max(0.0))
    }

    /// A hairline along its middle, which overlaps only what is level with it.
    pub fn midline(self) -> Self {
        Self::around(self.centre(), self.w, 0.01)
    }

    pub fn union(self, other: Self) -> Self {
        Self::between(
            self.x.min(other.x),
            self.y.min(other.y),
            self.right().max(other.right()),
            self.bottom().max(other.bottom()),
        )
    }

    pub fn clipped_to(self, [width, height]: [f32; 2]) -> Self {
        Self::between(
            self.x.clamp(0.0, width),
            self.y.clamp(0.0, height),
            self.right().clamp(0.0, width),
            self.bottom().clamp(0.0, height),
        )
    }

    pub fn contains(self, point: Mm) -> bool {
        point.x >= self.x && point.x <= self.right() && point.y >= self.y && point.y <= self.bottom()
    }

    pub fn encloses(self, inner: Self) -> bool {
        inner.corners().into_iter().all(|corner| self.contains(corner))
    }

    /// The gap to another box along x and y; negative by the amount that they overlap.
    pub fn gaps(self, other: Self) -> (f32, f32) {
        (self.x.max(other.x) - self.right().min(other.right()), self.y.max(other.y) - self.bottom().min(other.bottom()))
    }

    pub fn overlaps(self, other: Self) -> bool {
        let (dx, dy) = self.gaps(other);
        dx < 0.0 && dy < 0.0
    }

    /// Zero for a point inside.
    pub fn distance_to(self, point: Mm) -> f32 {
        point.distance(Mm { x: point.x.max(self.x).min(self.right()), y: point.y.max(self.y).min(self.bottom()) })
    }

    /// To the hundredth of a millimetre, as templates are written.
    pub fn rounded(self) -> Self {
        <[f32; 4]>::from(self).map(|value| (value * 100.0).round() / 100.0).into()
    }

    /// The pixels that the box covers in a straightened page of the given resolution and size.
    pub fn pixels(self, px_per_mm: f32, (width, height): (u32, u32)) -> PxRect {
        let at = |mm: f32, limit: u32| ((mm * px_per_mm + 0.5) as usize).min(limit as usize);
        PxRect {
            left: at(self.x, width),
            top: at(self.y, height),
            right: at(self.right(), width),
            bottom: at(self.bottom(), height),
        }
    }
}

/// Whole pixels of a straightened page. `right` and `bottom` are just outside.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct PxRect {
    pub left: usize,
    pub top: usize,
    pub right: usize,
    pub bottom: usize,
}

impl PxRect {
    pub fn width(self) -> usize {
        self.right.saturating_sub(self.left)
    }

    pub fn height(self) -> usize {
        self.bottom.saturating_sub(self.top)
    }

    pub fn to_mm(self, px_per_mm: f32) -> BoxMm {
        [self.left, self.top, self.width(), self.height()].map(|pixels| pixels as f32 / px_per_mm).into()
    }

    /// Every pixel's index in a row-major image of the given width.
    pub fn indices(self, stride: usize) -> impl Iterator<Item = usize> {
        (self.top..self.bottom).flat_map(move |y| y * stride + self.left..y * stride + self.right)
    }
}
