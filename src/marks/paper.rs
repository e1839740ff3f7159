//! The state of the paper at each field: is it in the scan, in its place, and uncovered?

use super::print::Print;
use crate::align::{Fit, Reference};
use crate::geometry::BoxMm;
use crate::reading::{Doubt, Reason};
use crate::stats::{self, Histogram};
use crate::template::{Field, Page};

/// Options must be in the scan with this margin. A text field may lose the next, which is only its frame.
const OPTION_MARGIN_MM: f32 = 0.5;
const FRAME_MM: f32 = 1.0;
/// A question's wording lies within this above and below it, and its labels within the next to each side.
const WORDING_MM: f32 = 6.0;
const LABELS_MM: [f32; 2] = [12.0, 8.0];
/// The print that says what a text field is for lies within this.
const CAPTION_MM: [f32; 2] = [8.0, 4.0];
/// Paper with under this share of the page's brightness is under something.
const COVERED_GREY: f32 = 0.3;
/// An outline's core is its pixels from this quantile up. One is lost below this share of its darkness, or this level.
const CORE_QUANTILE: f32 = 0.6;
const PRESENT: f32 = 0.2;
const PRESENT_LEVEL: f32 = 8.0;
/// An option whose outline has lost this share is covered or misplaced.
const OUTLINE_LOST: f32 = 0.6;

pub struct Paper<'a> {
    pub page: &'a Page,
    pub reference: &'a Reference,
    pub print: &'a Print,
    pub fit: &'a Fit,
    pub scan_size: (u32, u32),
    pub reworded: &'a [BoxMm],
}

impl Paper<'_> {
    /// The share of a target's print that is missing.
    fn lost(&self, target: BoxMm) -> f32 {
        let (width, ink, blank) = (self.fit.ink.width() as usize, self.fit.ink.as_raw(), self.reference.ink.as_raw());
        let outline: Vec<usize> = self
            .print
            .pixels(target.grown(OPTION_MARGIN_MM / 2.0, OPTION_MARGIN_MM / 2.0))
            .filter(|&index| self.print.ring(index) == 0)
            .collect();
        let dark = Histogram::of(outline.iter().map(|&index| blank[index])).quantile(CORE_QUANTILE);
        let faintest =
            (PRESENT * f32::from(self.fit.proof.contrast) * f32::from(dark) / 255.0).max(PRESENT_LEVEL) as u8;
        let is_lost = |&&index: &&usize| {
            [index, index + 1, index.saturating_sub(1), index + width, index.saturating_sub(width)]
                .iter()
                .all(|&at| ink.get(at).is_none_or(|&level| level < faintest))
        };
        let core = || outline.iter().filter(|&&index| blank[index] >= dark);
        stats::share(core().filter(is_lost).count(), core().count())
    }

    pub fn trouble(&self, index: usize, field: &Field) -> Option<Doubt> {
        let (area, proof) = (field.area(), &self.fit.proof);
        let margin = if field.has_options() { OPTION_MARGIN_MM } else { -FRAME_MM };
        let row = BoxMm { x: 0.0, w: self.page.size_mm[0], ..area.grown(0.0, WORDING_MM) };
        let labels = area.grown(LABELS_MM[0], LABELS_MM[1]);
        let targets = self.print.territories[self.print.options_of(index)].iter();
        let lost = targets.map(|territory| self.lost(territory.target)).fold(0.0, f32::max);
        let is_hidden = || {
            proof.is_absent_in(area.grown(CAPTION_MM[0], CAPTION_MM[1])) || self.fit.darkest_ground(area) < COVERED_GREY
        };
        let reason = match () {
            () if !self.fit.placement.shows(area.grown(margin, margin), self.scan_size) => Reason::CutOff,
            () if [row, labels].into_iter().any(|near| proof.differs_in(near, self.reworded)) => Reason::Misaligned,
            () if lost > OUTLINE_LOST || (!field.has_options() && is_hidden()) => Reason::Covered,
            () => return None,
        };
        Some(reason.doubt(lost))
    }
}
