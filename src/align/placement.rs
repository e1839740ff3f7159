//! The map from a blank to a scan: one homography, and a smooth local correction before it.

use super::tunables::ANCHOR_SPACING_MM;
use crate::geometry::{BoxMm, Homography, Mm, ScanPx};
use crate::raster::colour::Chroma;
use crate::raster::resize::Pyramid;
use crate::raster::sample;
use image::GrayImage;

#[derive(Clone)]
pub struct Placement {
    pub homography: Homography,
    pub(super) correction: Mesh,
}

/// Displacements in millimetres on a square grid, interpolated between.
#[derive(Clone)]
pub(super) struct Mesh {
    pub columns: usize,
    pub rows: usize,
    pub nodes: Vec<[f32; 2]>,
}

impl Mesh {
    pub fn zero(size_mm: [f32; 2]) -> Self {
        let [columns, rows] = size_mm.map(|side| (side / ANCHOR_SPACING_MM) as usize + 2);
        Self { columns, rows, nodes: vec![[0.0; 2]; columns * rows] }
    }

    /// The four nodes around a point, with their weights.
    pub fn around(&self, point: Mm) -> [(usize, f32); 4] {
        let split = |mm: f32, count: usize| {
            // Through i32, which converts in one instruction.
            let place = (mm / ANCHOR_SPACING_MM).max(0.0).min(count as i32 as f32 - 1.001);
            (place as i32 as usize, place - place as i32 as f32)
        };
        let ((column, fx), (row, fy)) = (split(point.x, self.columns), split(point.y, self.rows));
        let (at, below) = (row * self.columns + column, (row + 1) * self.columns + column);
        [(at, (1.0 - fx) * (1.0 - fy)), (at + 1, fx * (1.0 - fy)), (below, (1.0 - fx) * fy), (below + 1, fx * fy)]
    }

    /// How much the correction stretches or shears the paper at a point.
    pub fn strain(&self, point: Mm) -> f32 {
        let reach = ANCHOR_SPACING_MM / 2.0;
        let change = |dx: f32, dy: f32| {
            let (before, after) = (self.at(point.offset(-dx, -dy)), self.at(point.offset(dx, dy)));
            (after[0] - before[0]).abs().max((after[1] - before[1]).abs()) / ANCHOR_SPACING_MM
        };
        change(reach, 0.0).max(change(0.0, reach))
    }

    #[inline]
    pub fn at(&self, point: Mm) -> [f32; 2] {
        self.around(point).iter().fold([0.0; 2], |[x, y], &(node, weight)| {
            [x + weight * self.nodes[node][0], y + weight * self.nodes[node][1]]
        })
    }
}

impl Placement {
    /// A placement with no local correction.
    pub fn flat(homography: Homography) -> Self {
        Self { homography, correction: Mesh::zero([0.0; 2]) }
    }

    #[inline]
    pub fn to_scan(&self, point: Mm) -> ScanPx {
        let [dx, dy] = self.correction.at(point);
        self.homography.to_scan(point.offset(dx, dy))
    }

    /// Whether all of an area lies within a scan of this size.
    pub fn shows(&self, area: BoxMm, (width, height): (u32, u32)) -> bool {
        let within = |place: f32, side: u32| place >= 0.0 && place <= side as f32;
        area.corners()
            .iter()
            .map(|&corner| self.to_scan(corner))
            .all(|point| within(point.x, width) && within(point.y, height))
    }

    /// Clears the parts of a straightened page that lie beyond the scan, where its edge was smeared.
    pub fn clear_unseen(&self, ink: &mut GrayImage, px_per_mm: f32, (width, height): (u32, u32)) {
        const STEP: usize = 4;
        let stride = ink.width() as usize;
        for (band, rows) in ink.chunks_mut(STEP * stride).enumerate() {
            let unseen = |column: &usize| {
                let point =
                    self.to_scan(Mm { x: *column as f32 / px_per_mm, y: (band * STEP + STEP / 2) as f32 / px_per_mm });
                point.x < 0.0 || point.y < 0.0 || point.x > width as f32 || point.y > height as f32
            };
            let left = (STEP * (0..stride).step_by(STEP).take_while(unseen).count()).min(stride);
            let right = stride.saturating_sub(STEP * (left..stride).rev().step_by(STEP).take_while(unseen).count());
            for row in rows.chunks_exact_mut(stride) {
                row[..left].fill(0);
                row[right..].fill(0);
            }
        }
    }

    /// The scan's grey levels over an area of the blank.
    pub fn straighten(&self, scan: &Pyramid, area: BoxMm, px_per_mm: f32) -> GrayImage {
        self.straighten_except(scan, area, px_per_mm, &GrayImage::default())
    }

    /// The scan's blueness and redness over an area of the blank, if it has colour.
    pub fn straighten_chroma(&self, scan: &Pyramid, area: BoxMm, px_per_mm: f32) -> Option<Chroma> {
        let halved = Self { homography: self.homography.scaled(0.5, 0.5), ..self.clone() };
        Some(scan.chroma()?.each_ref().map(|plane| halved.straighten(plane, area, px_per_mm)))
    }

    /// As `straighten`, without sampling the squares that `plain` knows to be bare paper.
    pub(super) fn straighten_except(
        &self,
        scan: &Pyramid,
        area: BoxMm,
        px_per_mm: f32,
        plain: &GrayImage,
    ) -> GrayImage {
        let (level, scale) = scan.level_for(px_per_mm / self.homography.resolution(area.centre()));
        let [width, height] = [area.w, area.h].map(|side| ((side * px_per_mm).round() as usize).max(1));
        sample::warp_except(level, width, height, plain, |x, y| {
            let point = self.to_scan(Mm { x: area.x + x / px_per_mm, y: area.y + y / px_per_mm });
            [point.x * scale, point.y * scale]
        })
    }
}
