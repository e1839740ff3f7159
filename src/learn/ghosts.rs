//! What nearly everyone wrote in the same place survives in a rebuilt blank. There it would hide
//! that answer, and in a text field it could be somebody's data, so it is taken out.

use super::Question;
use super::blank::Blank;
use super::sheet::Frame;
use crate::geometry::BoxMm;
use crate::raster;
use crate::stats;
use crate::template::{Field, Kind};

/// A ghost reaches this far beyond its option, and the option's own label does not come this near.
const MARGIN_MM: f32 = 1.1;
const WIDEST_BOX_MM: f32 = 9.5;
/// Copies differ this much where people marked, and not where the printer did.
pub const VARIES: u8 = 110;
const VARYING_SHARE: f32 = 0.03;
/// Ink that an option has and its twins lack is a ghost from this much on.
const GHOST_MM2: f32 = 0.25;
const GHOST_LEVELS: u8 = 80;
/// Twins agree in size within this. So many are asked, and this quantile of them is the usual print.
const TWIN_MM: f32 = 0.6;
const TWINS: usize = 9;
const USUAL: f32 = 0.4;
/// A text field's own outline lies within this of its edge, and its line within three times that.
const EDGE_MM: f32 = 0.4;

/// Whether the filled forms differ from each other around this area. Never for a true blank.
pub fn varies(blank: &Blank, area: BoxMm) -> bool {
    blank.variation.as_ref().is_some_and(|variation| {
        let around =
            raster::crop(variation, area.grown(MARGIN_MM, MARGIN_MM).pixels(blank.px_per_mm(), variation.dimensions()));
        stats::share(around.iter().filter(|&&level| level > VARIES).count(), around.len()) > VARYING_SHARE
    })
}

/// Clears the text fields, and from each option what its twins lack. Returns the questions that had ghosts.
pub fn remove(blank: &mut Blank, sheet: Frame, questions: &[Question], text_fields: &[Field]) -> Vec<usize> {
    if blank.variation.is_none() {
        return Vec::new();
    }
    let (px_per_mm, size, width) = (blank.px_per_mm(), blank.grey.dimensions(), blank.grey.width() as usize);
    for field in text_fields.iter().filter(|field| field.cells.is_none() && field.kind != Kind::Line) {
        // Short of the lower edge, where its line may be.
        let inner = sheet.to_blank(field.area()).grown(-EDGE_MM, -EDGE_MM);
        BoxMm { h: inner.h - 2.0 * EDGE_MM, ..inner }
            .pixels(px_per_mm, size)
            .indices(width)
            .for_each(|index| blank.grey.as_mut()[index] = 255);
    }
    let original = blank.grey.clone();
    let spots = || {
        questions.iter().enumerate().flat_map(|(index, question)| question.spots.iter().map(move |spot| (index, spot)))
    };
    let mut haunted = Vec::new();
    for (question, spot) in spots() {
        let area = sheet.to_blank(spot.area);
        // A table's cell has neighbours where a box has room.
        let margin = if area.w > WIDEST_BOX_MM { 0.0 } else { MARGIN_MM };
        let frame = area.grown(margin, margin).pixels(px_per_mm, size);
        let is_twin = |other: &&super::Spot| {
            other.area != spot.area
                && (other.look, other.code) == (spot.look, spot.code)
                && spot.look != super::Look::Words
                && (other.area.w - area.w).abs() + (other.area.h - area.h).abs() < TWIN_MM
        };
        let patch = |other: &super::Spot| {
            let there =
                BoxMm::around(sheet.to_blank(other.area).centre(), area.w + 2.0 * margin, area.h + 2.0 * margin)
                    .pixels(px_per_mm, size);
            raster::erode(
                &image::imageops::crop_imm(
                    &original,
                    there.left as u32,
                    there.top as u32,
                    frame.width() as u32,
                    frame.height() as u32,
                )
                .to_image(),
                2,
            )
        };
        let twins: Vec<_> = spots()
            .map(|(_, other)| other)
            .filter(is_twin)
            .take(TWINS)
            .map(patch)
            .filter(|patch| patch.len() == frame.width() * frame.height())
            .collect();
        if twins.is_empty() || !varies(blank, area) {
            continue;
        }
        let mut cleared = 0;
        for (place, index) in frame.indices(width).enumerate() {
            let darkest_usual =
                stats::quantile(twins.iter().map(|twin| f32::from(twin.as_raw()[place])), USUAL).unwrap_or(0.0) as u8;
            let level = &mut blank.grey.as_mut()[index];
            cleared += usize::from(darkest_usual.saturating_sub(*level) > GHOST_LEVELS);
            *level = darkest_usual.max(*level);
        }
        if cleared as f32 > GHOST_MM2 * px_per_mm * px_per_mm {
            haunted.push(question);
        }
    }
    haunted
}
