//! Where a page that was found lies on its scan, and windows on the scan in which to look for more.

use crate::align::{Fit, Reference};
use crate::geometry::{BoxMm, Homography, PxRect, ScanPx};

#[derive(Clone, Copy)]
pub struct Outline {
    pub map: Homography,
    pub sheet: BoxMm,
}

impl Outline {
    pub fn of(fit: &Fit, references: &[&Reference]) -> Self {
        Self { map: fit.placement.homography, sheet: references[fit.reference].sheet() }
    }

    pub fn corners(self) -> [ScanPx; 4] {
        self.sheet.corners().map(|corner| self.map.to_scan(corner))
    }

    pub fn centre(self) -> ScanPx {
        self.map.to_scan(self.sheet.centre())
    }

    pub fn grown(self, margin_mm: f32) -> Self {
        Self { sheet: self.sheet.grown(margin_mm, margin_mm), ..self }
    }

    pub fn contains(self, point: ScanPx) -> bool {
        self.sheet.contains(self.map.to_mm(point))
    }

    pub fn hull(self) -> Window {
        let (xs, ys) = (self.corners().map(|corner| corner.x), self.corners().map(|corner| corner.y));
        let [left, top] = [xs, ys].map(|places| places.into_iter().fold(f32::MAX, f32::min));
        let [right, bottom] = [xs, ys].map(|places| places.into_iter().fold(f32::MIN, f32::max));
        Window { left, top, width: right - left, height: bottom - top }
    }
}

/// An upright part of a scan, in pixels. It may reach beyond the scan.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Window {
    pub left: f32,
    pub top: f32,
    pub width: f32,
    pub height: f32,
}

impl Window {
    pub fn whole((width, height): (u32, u32)) -> Self {
        Self { left: 0.0, top: 0.0, width: width as f32, height: height as f32 }
    }

    pub fn contains(self, point: ScanPx) -> bool {
        (0.0..=self.width).contains(&(point.x - self.left)) && (0.0..=self.height).contains(&(point.y - self.top))
    }

    /// What it shows of a scan of this size.
    pub fn pixels(self, (width, height): (u32, u32)) -> PxRect {
        let at = |place: f32, limit: u32| (place as usize).min(limit as usize);
        PxRect {
            left: at(self.left, width),
            top: at(self.top, height),
            right: at(self.left + self.width, width),
            bottom: at(self.top + self.height, height),
        }
    }

    /// Windows that cover this one, so that a page of the given size lies wholly in one of them wherever it is.
    pub fn tiles(self, page_width: f32, page_height: f32) -> Vec<Self> {
        let (across, down) = (spans(self.width, page_width), spans(self.height, page_height));
        let row = |&(top, height): &(f32, f32)| {
            across.iter().map(move |&(left, width)| Self { left: self.left + left, top: self.top + top, width, height })
        };
        down.iter().flat_map(row).collect()
    }
}

/// Starts and lengths. Each is half a page longer than a page, and starts at most half a page after the last.
fn spans(whole: f32, page: f32) -> Vec<(f32, f32)> {
    let length = (1.5 * page).min(whole);
    let steps = ((whole - length) / (0.5 * page).max(1.0)).ceil();
    (0..=steps as u32).map(|step| ((whole - length) * step as f32 / steps.max(1.0), length)).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_page_lies_wholly_in_some_tile_wherever_it_is() {
        let mut rng = fastrand::Rng::with_seed(3);
        for _ in 0..500 {
            let (width, height) = (rng.u32(210..2000), rng.u32(297..2000));
            let (x, y) = (rng.u32(..=width - 210) as f32, rng.u32(..=height - 297) as f32);
            let corners = [ScanPx { x: x + 0.1, y: y + 0.1 }, ScanPx { x: x + 209.9, y: y + 296.9 }];
            let tiles = Window::whole((width, height)).tiles(210.0, 297.0);
            assert!(tiles.iter().any(|tile| corners.iter().all(|&corner| tile.contains(corner))));
        }
    }
}
