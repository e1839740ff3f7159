//! One aligned scan as the witnesses see it, and what they find.

use super::tiles::{Soft, place_of};
use crate::align::{Fit, PAGE_PX_PER_MM as PX, Reference};
use crate::geometry::{BoxMm, Mm};
use crate::marks::{Print, Seen};
use crate::reading::RemarkKind;
use crate::template::Page;

/// A stroke's blurred edge, and the print that it hides, reach this far beyond the pixels that were taken for it.
const HALO_MM: f32 = 1.0;
/// A dithered band goes on for at least this far beside what lies on it, and above and below it.
const BAND_MM: [f32; 2] = [6.0, 1.0];
/// Other words can make a line of print this much longer.
const LONGER_WORD_MM: f32 = 30.0;

pub struct Sight<'a> {
    pub page: &'a Page,
    pub reference: &'a Reference,
    pub print: &'a Print,
    pub fit: &'a Fit,
    pub scan_size: (u32, u32),
    pub seen: &'a Seen,
    pub soft: Soft,
}

/// Something that no answer accounts for.
pub struct Finding {
    pub kind: RemarkKind,
    pub area: BoxMm,
    /// The fields that it puts in doubt. With none, it is a doubt about the page.
    pub fields: Vec<usize>,
    /// The words that the blank lacks, or a comment's.
    pub text: String,
}

impl Finding {
    pub(super) fn ink(area: BoxMm, fields: Vec<usize>) -> Self {
        Self { kind: RemarkKind::Ink, area, fields, text: String::new() }
    }

    /// Adds it to a list, in place of those that show the same ink.
    pub(super) fn join(mut self, findings: &mut Vec<Self>) {
        let (area, is_ink) = (self.area, self.kind == RemarkKind::Ink);
        // Other words stay on their line. What leaves it is a pen's, and is not settled with the print.
        let line = area.grown(LONGER_WORD_MM, HALO_MM);
        let is_about_page = self.fields.is_empty();
        let is_same = |other: &Self| match is_ink {
            // A doubt about the page is not settled with a question.
            true => other.area.overlaps(area) && other.fields.is_empty() == is_about_page,
            false => other.area.overlaps(area) && line.encloses(other.area),
        };
        for same in findings.extract_if(.., |other| other.kind == RemarkKind::Ink && is_same(other)) {
            self.area = self.area.union(same.area);
            self.fields.extend(same.fields.into_iter().filter(|_| is_ink));
        }
        self.fields.sort_unstable();
        self.fields.dedup();
        findings.push(self);
    }
}

impl Sight<'_> {
    pub fn shows(&self, area: BoxMm) -> bool {
        self.fit.placement.shows(area, self.scan_size)
    }

    /// The share of the paper at a place and along its line that was put down to grain and dither.
    pub fn grain_around(&self, area: BoxMm) -> f32 {
        self.seen.ink.grain_in(area.grown(BAND_MM[0], BAND_MM[1]).pixels(PX, self.fit.ink.dimensions()))
    }

    /// The ink of marks and writing that reaches into an area.
    pub fn explained_in(&self, area: BoxMm) -> impl Iterator<Item = Mm> {
        let area = area.grown(HALO_MM, HALO_MM);
        let strokes = self.seen.explained.iter().filter(move |stroke| stroke.bounds.overlaps(area));
        strokes.flat_map(|stroke| &stroke.points).copied().filter(move |&point| area.contains(point))
    }

    /// Those of an area's pixels that are clear of marks and writing.
    pub fn unexplained(&self, area: BoxMm, pixels: &[usize]) -> Vec<Mm> {
        let explained: Vec<Mm> = self.explained_in(area).collect();
        let points = pixels.iter().map(|&index| place_of(index, &self.fit.ink));
        points.filter(|&point| explained.iter().all(|ink| ink.distance(point) > HALO_MM)).collect()
    }
}
