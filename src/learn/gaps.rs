//! Print that suggests a question which was not found.

use super::description::{Description, is_level};
use super::{Findings, Look, Question, order};
use crate::geometry::BoxMm;
use crate::template::checks::{Gap, LeftOver};

/// So much of a line is quoted.
const QUOTED_CHARS: usize = 50;
/// Options of one question are alike in size and in line to within this, and follow each other within the next.
const ALIKE_MM: f32 = 0.5;
const NEXT_MM: [f32; 2] = [45.0, 8.0];

/// Boxes that stand in a row or a column and that nothing has taken. A lone one may be a bullet or part of a logo.
pub fn left_over_boxes(page: &Description, taken: &[BoxMm]) -> Vec<BoxMm> {
    let outlines = page.markers.iter().filter(|marker| marker.look == Look::Outline && !marker.inked);
    let free: Vec<BoxMm> =
        outlines.map(|marker| marker.area).filter(|area| !taken.iter().any(|other| other.overlaps(*area))).collect();
    let follows = |a: BoxMm, b: BoxMm| {
        let (across, down) = a.gaps(b);
        let is_next = (is_level(a, b) && across < NEXT_MM[0]) || ((a.x - b.x).abs() < ALIKE_MM && down < NEXT_MM[1]);
        is_next && (a.w - b.w).abs().max((a.h - b.h).abs()) < ALIKE_MM
    };
    let mut groups: Vec<Vec<BoxMm>> = Vec::new();
    for area in free {
        let (joined, apart): (Vec<_>, _) =
            groups.into_iter().partition(|group| group.iter().any(|&own| follows(own, area)));
        groups = apart;
        groups.push(joined.into_iter().flatten().chain([area]).collect());
    }
    groups.into_iter().filter(|group| group.len() > 1).map(BoxMm::hull).collect()
}

pub fn all(pages: &[Findings], has_fields: bool, first_page: BoxMm) -> Vec<Gap> {
    let gap = |at: usize, area: BoxMm, print: LeftOver| Gap {
        page: at + 1,
        box_mm: pages[at].frame.to_blank(area).rounded(),
        print,
        confirmed: false,
    };
    if !has_fields {
        return vec![Gap { page: 1, box_mm: first_page.rounded(), print: LeftOver::Everything, confirmed: false }];
    }
    let mut gaps = Vec::new();
    for (at, page) in pages.iter().enumerate() {
        let quoted = |text: &str| LeftOver::Wording(text.chars().take(QUOTED_CHARS).collect());
        gaps.extend(page.gaps.iter().map(|line| gap(at, line.area, quoted(&line.text))));
        gaps.extend(page.left_over.iter().map(|&area| gap(at, area, LeftOver::Boxes)));
    }
    let is_accounted_for = |number: &str| {
        let id = super::fields::id_of(number);
        let has_it = |page: &Findings| {
            page.gaps.iter().any(|line| line.text.starts_with(number))
                || page.text_fields.iter().any(|field| {
                    field.id == id
                        || field.label.as_deref().and_then(super::vocabulary::numbering).as_deref() == Some(number)
                })
        };
        pages.iter().any(has_it)
    };
    let questions: Vec<&Question> = pages.iter().flat_map(|page| &page.questions).collect();
    for (numbers, next) in order::skipped(&questions) {
        let page = pages.iter().position(|page| page.questions.iter().any(|own| std::ptr::eq(own, next)));
        let page = page.filter(|_| !numbers.split(", ").all(is_accounted_for));
        gaps.extend(page.map(|at| gap(at, next.extent, LeftOver::Numbers(numbers))));
    }
    gaps
}
