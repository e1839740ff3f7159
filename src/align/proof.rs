//! Proves a fit by whether the blank's print is found where it belongs.

use super::anchors::{Anchor, Match};
use super::tunables::*;
use super::{Placement, Reference};
use crate::geometry::{BoxMm, Mm};
use crate::stats::{self, Histogram};
use image::GrayImage;

/// Print counts as present at this share of the darkness that the rest of the page leads one to expect.
const PRESENT_INK: f32 = 0.42;
/// A patch that lost print holds other print if it gained this share of the blank's ink...
const GAINED_INK: f32 = 0.1;
/// ...and is merely worn if it did not, but keeps this share.
const KEPT_INK: f32 = 0.3;
/// The page's boxes are worn when this share of them are in their places but have lost print.
const WORN_BOXES: f32 = 0.2;
/// The boxes have dropped out when this share of them are gone, the others being marked or beside words...
const GONE_BOXES: f32 = 0.4;
/// ...while this share of the other print agrees. A tear or a cover takes both alike.
const KEPT_WORDS: f32 = 0.9;

#[derive(Clone, Copy, PartialEq, Debug)]
enum Finding {
    Agrees,
    /// The print is there under marks, or its thin lines have dropped out.
    Unclear,
    Replaced,
    /// Nearly the same, as the same word is in another typeface.
    Altered,
    Absent,
}

pub struct Proof {
    patches: Vec<(BoxMm, Finding)>,
    /// How dark the print is in this scan, as ink.
    pub contrast: u8,
    /// How many of the sampled pixels of print were not found.
    lost: usize,
    /// The most that the fit bends the paper at any option.
    strain: f32,
    /// The part of the page that has questions.
    body: BoxMm,
    /// Whether the words are there and the boxes are not, as when a scanner drops their colour.
    pub lacks_only_boxes: bool,
}

/// The darkest level within one pixel.
fn darkest_near(ink: &GrayImage, index: usize) -> u8 {
    let width = ink.width() as usize;
    let rows = [index.wrapping_sub(width), index, index + width]
        .map(|middle| ink.as_raw().get(middle.wrapping_sub(1)..middle.wrapping_add(2)).unwrap_or_default());
    rows.into_iter().flatten().fold(0, |a, &b| b.max(a))
}

/// Where a threshold has broken the hairlines of most boxes, a marked box has both lost and gained
/// ink, and is still no other print.
fn excuse_worn_boxes(patches: &mut [(BoxMm, Finding)], boxes: &[BoxMm], has_lost: impl Fn(usize) -> bool) {
    if patches.iter().all(|patch| patch.1 != Finding::Replaced) {
        return;
    }
    let on_box: Vec<usize> =
        (0..patches.len()).filter(|&index| boxes.iter().any(|area| area.overlaps(patches[index].0))).collect();
    let worn = on_box.iter().filter(|&&index| patches[index].1 == Finding::Agrees && has_lost(index)).count();
    if stats::share(worn, on_box.len()) > WORN_BOXES {
        for index in on_box {
            if patches[index].1 == Finding::Replaced {
                patches[index].1 = Finding::Unclear;
            }
        }
    }
}

fn lacks_only_boxes(patches: &[(BoxMm, Finding)], boxes: &[BoxMm]) -> bool {
    if patches.iter().all(|patch| patch.1 != Finding::Absent) {
        return false;
    }
    let (on_boxes, elsewhere): (Vec<_>, Vec<_>) =
        patches.iter().partition(|patch| boxes.iter().any(|area| area.overlaps(patch.0)));
    let share = |among: &[&(BoxMm, Finding)], finding| {
        stats::share(among.iter().filter(|patch| patch.1 == finding).count(), among.len())
    };
    share(&on_boxes, Finding::Absent) > GONE_BOXES && share(&elsewhere, Finding::Agrees) > KEPT_WORDS
}

impl Proof {
    pub(super) fn weigh(
        reference: &Reference,
        placement: &Placement,
        scan_size: (u32, u32),
        ink: &GrayImage,
        matches: &[Match],
    ) -> Self {
        let anchors = reference.anchors();
        let blank = reference.ink.as_raw();
        let found: Vec<Vec<u8>> = anchors
            .iter()
            .map(|anchor| anchor.core.iter().map(|&index| darkest_near(ink, index as usize)).collect())
            .collect();
        let contrast = Histogram::of(found.iter().flatten().copied()).quantile(0.6).max(20);
        let blank_contrast =
            Histogram::of(anchors.iter().flat_map(|anchor| &anchor.core).map(|&index| blank[index as usize]))
                .quantile(0.6)
                .max(50);
        let present = PRESENT_INK * f32::from(contrast) / f32::from(blank_contrast);
        let lost_in = |(anchor, found): (&Anchor, &Vec<u8>)| {
            anchor
                .core
                .iter()
                .zip(found)
                .filter(|&(&index, &level)| {
                    f32::from(level) < present * f32::from(blank[index as usize].min(blank_contrast))
                })
                .count()
        };
        let lost: Vec<usize> = anchors.iter().zip(&found).map(lost_in).collect();
        let lost_share = |index: usize| stats::share(lost[index], found[index].len());
        let tolerated =
            PATCH_LOST + stats::quantile((0..anchors.len()).map(lost_share), 0.4).unwrap_or(0.0).min(PATCH_LOST);
        let judge = |(index, anchor): (usize, &Anchor)| {
            let pixels = || anchor.area().pixels(PAGE_PX_PER_MM, ink.dimensions()).indices(ink.width() as usize);
            let inked = || pixels().filter(|&at| ink.as_raw()[at] > contrast / 2);
            let of_blank =
                |count: usize| stats::share(count, pixels().filter(|&at| blank[at] > blank_contrast / 2).count());
            let likeness = matches.get(index).map_or(0.0, |found| found.likeness);
            let has_gained = || {
                of_blank(inked().filter(|&at| darkest_near(&reference.ink, at) < blank_contrast / 3).count())
                    > GAINED_INK
            };
            let on_option = || reference.boxes.iter().any(|area| area.overlaps(anchor.area()));
            let finding = match () {
                () if !placement.shows(anchor.area(), scan_size) => Finding::Absent,
                () if (tolerated / 3.0..tolerated).contains(&lost_share(index))
                    && likeness < 0.8
                    && !on_option()
                    && has_gained() =>
                {
                    Finding::Altered
                }
                () if lost_share(index) < tolerated => {
                    [Finding::Unclear, Finding::Agrees][usize::from(likeness > PATCH_AGREES)]
                }
                // A table's rules can keep a patch alike though the words between them have changed.
                () if likeness > 0.8 && !on_option() && has_gained() => Finding::Altered,
                () if likeness > 0.8 => Finding::Agrees,
                () if of_blank(inked().count()) < KEPT_INK => Finding::Absent,
                // A box that has lost a thin line and gained a cross is still that box.
                () if likeness > 0.3 && on_option() => Finding::Unclear,
                () if has_gained() => Finding::Replaced,
                () => [Finding::Unclear, Finding::Agrees][usize::from(likeness > PATCH_AGREES)],
            };
            (anchor.area(), finding)
        };
        let mut patches: Vec<(BoxMm, Finding)> = anchors.iter().enumerate().map(judge).collect();
        excuse_worn_boxes(&mut patches, &reference.boxes, |index| lost_share(index) >= tolerated);
        let strain = reference.boxes.iter().map(|area| placement.correction.strain(area.centre())).fold(0.0, f32::max);
        let body =
            BoxMm { x: 0.0, w: reference.size_mm[0], ..BoxMm::hull(reference.boxes.iter().copied()).grown(0.0, 8.0) };
        let lacks_only_boxes = lacks_only_boxes(&patches, &reference.boxes);
        Self { patches, contrast, lost: lost.iter().sum(), strain, body, lacks_only_boxes }
    }

    fn share(&self, finding: Finding) -> f32 {
        stats::share(self.patches.iter().filter(|patch| patch.1 == finding).count(), self.patches.len())
    }

    pub fn patch_count(&self) -> usize {
        self.patches.len()
    }

    pub fn agreement(&self) -> f32 {
        self.share(Finding::Agrees)
    }

    /// The share of the print that has other print in its place.
    pub fn replaced(&self) -> f32 {
        self.share(Finding::Replaced)
    }

    /// For ranking fits against each other.
    pub fn score(&self) -> f32 {
        self.agreement() - self.share(Finding::Replaced) - (self.strain - USUAL_STRAIN).max(0.0)
    }

    fn is_other_print(&self) -> bool {
        let (replaced, agreeing) =
            (self.count_in(self.body, Finding::Replaced), self.count_in(self.body, Finding::Agrees));
        let altered = replaced + self.count_in(self.body, Finding::Altered);
        self.share(Finding::Replaced) + self.share(Finding::Altered) / 2.0 > MAX_REPLACED
            || (replaced > 3 && stats::share(replaced, agreeing) > MAX_REPLACED_IN_BODY)
            || (altered > 6 && stats::share(altered, agreeing) > MAX_ALTERED_IN_BODY)
    }

    pub fn holds(&self) -> bool {
        self.strain <= MAX_STRAIN
            && self.agreement() >= MIN_AGREEMENT
            && !self.is_other_print()
            && self.share(Finding::Absent) <= MAX_ABSENT
    }

    /// So good that the same page shifted by a row could not be better.
    pub(super) fn is_flawless(&self) -> bool {
        self.holds()
            && self.strain < USUAL_STRAIN
            && self.share(Finding::Replaced) + self.share(Finding::Absent) < FLAWLESS
    }

    /// So good that a blurred scan might hide the difference.
    pub(super) fn is_nearly_flawless(&self) -> bool {
        self.share(Finding::Replaced) + self.share(Finding::Absent) < 4.0 * FLAWLESS
    }

    pub(super) fn objection(&self) -> String {
        let percent = |finding| (100.0 * self.share(finding)).round();
        match () {
            () if self.share(Finding::Absent) > MAX_ABSENT => {
                format!("{}% of that page's print is missing", percent(Finding::Absent))
            }
            () if self.is_other_print() => {
                format!("{}% of the print is different", percent(Finding::Replaced) + percent(Finding::Altered))
            }
            () if self.strain > MAX_STRAIN => "it fits only if the paper is bent more than paper bends".into(),
            () => format!("only {}% of the print lines up", percent(Finding::Agrees)),
        }
    }

    /// The centres of the patches that agree.
    pub(super) fn agreeing(&self) -> impl Iterator<Item = Mm> {
        self.patches.iter().filter(|patch| patch.1 == Finding::Agrees).map(|patch| patch.0.centre())
    }

    fn count_in(&self, area: BoxMm, finding: Finding) -> usize {
        self.patches.iter().filter(|patch| patch.1 == finding && area.contains(patch.0.centre())).count()
    }

    /// Whether the print of an area is mostly gone.
    pub fn is_absent_in(&self, area: BoxMm) -> bool {
        self.count_in(area, Finding::Absent) > self.count_in(area, Finding::Agrees)
    }

    /// Whether other print stands in an area, as when one question was reworded or moved, other than at `known` places.
    pub fn differs_in(&self, area: BoxMm, known: &[BoxMm]) -> bool {
        let is_new = |patch: BoxMm| area.contains(patch.centre()) && !known.iter().any(|place| place.overlaps(patch));
        let replaced = self.patches.iter().filter(|patch| patch.1 == Finding::Replaced && is_new(patch.0)).count();
        replaced >= 2 && 8 * replaced >= self.count_in(area, Finding::Agrees)
    }

    /// Whether the scan clearly has this blank's print where a look-alike's differs.
    pub(super) fn beats(&self, other: &Self) -> bool {
        /// About one letter's worth of the sampled print.
        const DECISIVE_PIXELS: usize = 6;
        other.lost >= self.lost + DECISIVE_PIXELS + self.lost / 5
    }

    pub(super) fn lost(&self) -> usize {
        self.lost
    }
}

#[cfg(test)]
mod tests {
    use super::Finding::*;
    use super::*;

    #[test]
    fn a_marked_box_is_no_other_print_where_many_boxes_are_worn() {
        let areas = [0.0, 20.0, 40.0, 60.0, 80.0].map(|x| BoxMm::from([x, 0.0, 4.0, 4.0]));
        let findings = |are_worn: bool| {
            let mut patches: Vec<_> = areas.into_iter().zip([Agrees, Agrees, Agrees, Replaced, Replaced]).collect();
            excuse_worn_boxes(&mut patches, &areas[..4], |index| are_worn || index >= 3);
            [patches[3].1, patches[4].1]
        };
        assert_eq!(findings(true), [Unclear, Replaced]);
        assert_eq!(findings(false), [Replaced, Replaced]);
    }
}
