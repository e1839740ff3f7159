//! Cuts a sheet out of its photograph, and flattens it.

use super::blank::{Blank, MAX_PX_PER_MM, usual_size};
use crate::geometry::{BoxMm, Freedom, Homography, Mm, ScanPx};
use crate::raster::resize::Pyramid;
use crate::raster::{self, blobs, flatten};
use crate::stats::Histogram;

/// The sheet is stored at no less than this.
const PHOTO_PX_PER_MM: f32 = 8.0;
/// A sheet is looked for at this size. Table and paper are this quantile of the rim and of the whole.
const SEARCH_PX: f32 = 500.0;
const BRIGHT: f32 = 0.9;
/// Paper is this many levels brighter than the table, and even in shadow the next. It fills its four corners within the last.
const PAPER_LEVELS: u8 = 25;
const SHADOW_LEVELS: u8 = 8;
const FOUR_CORNERED: std::ops::Range<f32> = 0.93..1.07;

/// The sheet in a picture that shows a darker table all around it.
pub fn cut_out(pyramid: &Pyramid) -> Option<Blank> {
    let scale = SEARCH_PX / pyramid.full().width().max(pyramid.full().height()) as f32;
    let (small, [sx, sy]) = pyramid.scaled(scale, scale);
    let (width, height) = small.dimensions();
    let rim =
        (0..width).flat_map(|x| [(x, 0), (x, height - 1)]).chain((0..height).flat_map(|y| [(0, y), (width - 1, y)]));
    let table = Histogram::of(rim.map(|place| small[place][0])).quantile(BRIGHT);
    let closed = raster::erode(&raster::dilate(&small, 2), 2);
    let brightest = Histogram::of(closed.iter().copied()).quantile(BRIGHT);
    // Only a little above the table, so that the part of the sheet in shadow is kept.
    let threshold = table.saturating_add((brightest.saturating_sub(table) / 6).max(SHADOW_LEVELS));
    let paper = blobs::find(&raster::map(&closed, |level| u8::from(level > threshold)))
        .into_iter()
        .max_by_key(|blob| blob.area)?;
    let extreme = |dx: i64, dy: i64| {
        paper
            .pixels()
            .max_by_key(|&(x, y)| dx * x as i64 + dy * y as i64)
            .map(|(x, y)| ScanPx { x: (x as f32 + 0.5) / sx, y: (y as f32 + 0.5) / sy })
    };
    let corners = [extreme(-1, -1)?, extreme(1, -1)?, extreme(1, 1)?, extreme(-1, 1)?];
    let side =
        |from: usize| (corners[from].x - corners[(from + 1) % 4].x).hypot(corners[from].y - corners[(from + 1) % 4].y);
    let (across, down) = (side(0).midpoint(side(2)), side(1).midpoint(side(3)));
    let filled = paper.area as f32 / (across * sx * down * sy);
    if brightest < table.saturating_add(PAPER_LEVELS)
        || paper.area < small.len() / 5
        || !FOUR_CORNERED.contains(&filled)
    {
        return None;
    }
    let size_mm = usual_size(across, down);
    let sheet = BoxMm::from([0.0, 0.0, size_mm[0], size_mm[1]]);
    // A sliver of the edge is given up, so that no table shows.
    let pairs: Vec<_> =
        sheet.grown(1.0, 1.0).corners().into_iter().zip(corners).map(|(from, to)| (from, to, 1.0)).collect();
    let map = Homography::fit(&pairs, Freedom::Projective)?;
    let px_per_mm = map.resolution(Mm { x: sheet.w / 2.0, y: sheet.h / 2.0 }).clamp(PHOTO_PX_PER_MM, MAX_PX_PER_MM);
    let grey = flatten::cleaned(&crate::align::Placement::flat(map).straighten(pyramid, sheet, px_per_mm), px_per_mm);
    Some(Blank { grey, size_mm, variation: None, drawing: None })
}
