//! What the blank has: its print, how near each pixel lies to that, its rules and its options.

use super::PX;
use super::slots;
use super::territory::{self, Rules, Territory};
use crate::align::Reference;
use crate::geometry::{BoxMm, Mm, PxRect};
use crate::raster::{self, dilate, erode, soften};
use crate::template::{Page, Target};
use image::GrayImage;

/// Rings of distance around the print: 0 is the print, and each next one is about 0.1 mm further.
pub const RINGS: usize = 8;
/// No shading, and three depths of it, each this many ink levels darker.
pub const SHADES: usize = 4;
const SHADE_STEP: u8 = 50;
/// Added to a zone where respondents write, so that it is left out when the scan's noise is measured.
pub const WRITTEN_ON: u8 = 0x80;
/// Added to the middle of each box, where ink near print is more likely a mark than a fringe.
const IN_BOX: u8 = 0x40;

/// Ink levels from which a line on the blank is print, an area is shading, and anything is print whatever its ground.
const PRINT_INK: u8 = 36;
const SHADING_INK: u8 = 12;
const BLACK_INK: u8 = 190;
/// Print is narrower than twice this; wider dark areas are shading.
const SHADING_RADIUS_MM: f32 = 0.7;
/// Most marks stay within this of their option.
const MARKED_MARGIN_MM: f32 = 2.5;
/// An outline and its fringe take this share of a box on each side, and at least this much.
const OUTLINE_SHARE: f32 = 0.14;
const OUTLINE_MM: f32 = 0.6;
/// A band is taller than this, and inks this share of the page's width, which a line of words never does.
const BAND_MM: f32 = 2.0;
const BAND_SHARE: f32 = 0.65;

pub struct Print {
    /// For each pixel: ring + RINGS x shade, perhaps with the flags above.
    pub(super) zones: GrayImage,
    pub(super) has_shading: bool,
    /// Shading across most of the page that holds no field, as behind a heading.
    pub(super) bands: Vec<BoxMm>,
    pub(super) rules: Rules,
    /// Every option of every field, in the template's order.
    pub(super) territories: Vec<Territory>,
    /// The box around the fields and the words. Beyond it is the margin.
    pub(super) body: BoxMm,
    /// The runs of print that are neither rules nor options.
    pub phrases: Vec<BoxMm>,
    slots: Vec<BoxMm>,
}

impl Print {
    pub fn new(reference: &Reference, page: &Page) -> Self {
        let (width, height) = raster::size(&reference.ink);
        let radius = (SHADING_RADIUS_MM * PX).round() as usize;
        // One pixel further than the opening, so that the edge of the shading is not taken for print.
        let ground = dilate(&erode(&soften(&soften(&reference.ink)), radius + 1), radius + 2);
        let is_print = |(&ink, &ground): (&u8, &u8)| {
            u8::from(ink.saturating_sub(ground) > PRINT_INK + ground / 2 || ink > BLACK_INK)
        };
        let mut reached =
            raster::from_pixels(width, height, reference.ink.iter().zip(ground.iter()).map(is_print).collect());
        let rules = Rules::find(&reached);
        let phrases = territory::phrases(&reached, &rules, page);
        let slots = slots::find(&reached, page);
        let mut zones = raster::map(&dilate(&ground, 2), |level| {
            RINGS as u8 * if level < SHADING_INK { 0 } else { (1 + level / SHADE_STEP).min(SHADES as u8 - 1) }
        });
        let has_shading = zones.iter().any(|&zone| zone > 0);
        let mut beyond =
            |mask: &GrayImage| zones.iter_mut().zip(mask.iter()).for_each(|(zone, &inside)| *zone += 1 - inside);
        beyond(&reached);
        for _ in 0..RINGS / 2 - 1 {
            beyond(&grow_sideways(&reached));
            reached = dilate(&reached, 1);
            beyond(&reached);
        }
        let mut flag = |area: BoxMm, flag: u8| {
            area.pixels(PX, (width as u32, height as u32))
                .indices(width)
                .for_each(|index| zones.as_mut()[index] |= flag)
        };
        let mut places = Vec::new();
        for field in &page.fields {
            for area in field.options.iter().map(|option| option.box_mm) {
                flag(area.grown(MARKED_MARGIN_MM, MARKED_MARGIN_MM), WRITTEN_ON);
                flag(middle_of(area), if field.target == Some(Target::Label) { 0 } else { IN_BOX });
                places.push(area);
            }
            places.extend(field.box_mm.inspect(|&area| flag(area, WRITTEN_ON)));
        }
        let is_band = |band: &BoxMm| band.h > BAND_MM && !places.iter().any(|place| middle_of(*place).overlaps(*band));
        let bands: Vec<BoxMm> =
            shaded_rows(&reference.ink).into_iter().filter(is_band).map(|band| band.grown(0.0, OUTLINE_MM)).collect();
        let labels: Vec<BoxMm> =
            phrases.iter().copied().filter(|phrase| !bands.iter().any(|band| band.contains(phrase.centre()))).collect();
        let territories = territory::of_options(page, &rules, &labels);
        let body = BoxMm::hull(phrases.iter().copied().filter(territory::is_words).chain(places));
        Self { zones, has_shading, bands, rules, territories, body, phrases, slots }
    }

    /// The cell and the words of each option, for drawing.
    pub fn surroundings(&self) -> impl Iterator<Item = BoxMm> + '_ {
        self.territories.iter().flat_map(|territory| territory.cell.into_iter().chain(territory.words))
    }

    /// Whether the form asks for writing at a point, though the template has no field there.
    pub fn is_slot(&self, point: Mm) -> bool {
        self.slots.iter().any(|slot| slot.contains(point))
    }

    /// Whether an area lies beyond all fields and words.
    pub fn is_margin(&self, area: BoxMm) -> bool {
        !self.body.overlaps(area)
    }

    /// The box around a field's options with their cells and words.
    pub fn options_area(&self, field: usize) -> Option<BoxMm> {
        let territories = self.territories[self.options_of(field)].iter();
        let parts = territories.flat_map(|territory| [Some(territory.target), territory.cell, territory.words]);
        parts.flatten().reduce(BoxMm::union)
    }

    pub(super) fn zone(&self, index: usize) -> usize {
        usize::from(self.zones.as_raw()[index]) % (RINGS * SHADES)
    }

    pub(super) fn ring(&self, index: usize) -> usize {
        self.zone(index) % RINGS
    }

    pub(super) fn is_in_box(&self, index: usize) -> bool {
        self.zones.as_raw()[index] & IN_BOX != 0
    }

    pub(super) fn is_written_on(&self, index: usize) -> bool {
        self.zones.as_raw()[index] & WRITTEN_ON != 0
    }

    /// The indices of an area's pixels.
    pub(super) fn pixels(&self, area: BoxMm) -> impl Iterator<Item = usize> + use<> {
        area.pixels(PX, self.zones.dimensions()).indices(self.zones.width() as usize)
    }

    /// Where a field's options stand in `territories`.
    pub(super) fn options_of(&self, field: usize) -> std::ops::Range<usize> {
        let start = |field: usize| self.territories.partition_point(|territory| territory.field < field);
        start(field)..start(field + 1)
    }
}

fn shaded_rows(ink: &GrayImage) -> Vec<BoxMm> {
    let width = ink.width() as usize;
    let is_shaded = |y: &usize| {
        ink.as_raw()[y * width..][..width].iter().filter(|&&level| level >= SHADING_INK).count() as f32
            > BAND_SHARE * width as f32
    };
    let rows: Vec<usize> = (0..ink.height() as usize).filter(is_shaded).collect();
    let runs = rows.chunk_by(|above, below| below - above <= 2);
    runs.map(|run| PxRect { left: 0, right: width, top: run[0], bottom: run[run.len() - 1] + 1 }.to_mm(PX)).collect()
}

/// An option's area without its outline and the fringe of that.
pub fn middle_of(area: BoxMm) -> BoxMm {
    area.grown(-(OUTLINE_SHARE * area.w).max(OUTLINE_MM), -(OUTLINE_SHARE * area.h).max(OUTLINE_MM))
}

/// Grows a mask of 0 and 1 by one pixel along the axes, but not diagonally.
fn grow_sideways(mask: &GrayImage) -> GrayImage {
    let mut grown = mask.clone();
    for step in [1, mask.width() as usize] {
        grown.iter_mut().zip(&mask.as_raw()[step..]).for_each(|(out, &next)| *out |= next);
        grown.as_mut()[step..].iter_mut().zip(mask.iter()).for_each(|(out, &previous)| *out |= previous);
    }
    grown
}
