//! Each option's territory, from the blank: its target, its ruled cell, its words, and the paper
//! that is nearer to those than to another option's.

use super::PX;
use crate::geometry::{BoxMm, Mm};
use crate::raster::{self, blobs, rules};
use crate::template::{Field, Page, Target};
use image::GrayImage;

/// A territory reaches this far from its target and its words.
pub const REACH_MM: f32 = 6.0;
/// A printed digit is marked within this margin around it, as a box is within its outline.
const LABEL_MARGIN_MM: f32 = 0.8;
/// A rule is longer than any letter or tick box, and on average thinner than this.
const RULE_MM: f32 = 7.0;
const RULE_THICKNESS_MM: f32 = 1.2;
/// Print this close to a rule or a box is the edge of it.
const EDGE_MM: f32 = 0.5;
/// A larger ruled area is a frame around a question, and no cell.
const LARGEST_CELL_MM: [f32; 2] = [90.0, 40.0];
/// Words closer than this are one phrase. Columns stand further apart.
const WORD_GAP_MM: f32 = 2.6;
/// From the smallest print to two lines that touch.
const TEXT_HEIGHT_MM: std::ops::Range<f32> = 1.2..10.0;
/// An option's words stand this close to it. Only to the left in a list may they be further off.
const WORDS_GAP_MM: f32 = 6.0;
/// In a list, a mark belongs to the line that it is level with, so distance along the line counts only this much.
const ALONG_LINE: f32 = 0.4;

pub struct Territory {
    pub field: usize,
    /// The box, or a label with its margin.
    pub target: BoxMm,
    pub cell: Option<BoxMm>,
    /// A label is its own words.
    pub words: Option<BoxMm>,
    /// The box around all of it.
    pub bounds: BoxMm,
    /// How much distance across the page counts.
    across: f32,
}

impl Territory {
    /// Of two territories, a point is in the one that gives less. It is in none beyond `REACH_MM`.
    pub fn distance(&self, point: Mm) -> f32 {
        let to_target = self.distance_from(self.target, point);
        if self.cell.is_some_and(|cell| cell.contains(point)) {
            return to_target / LARGEST_CELL_MM[0];
        }
        to_target.min(self.distance_to_words(point) + EDGE_MM)
    }

    pub fn distance_to_words(&self, point: Mm) -> f32 {
        self.words.map_or(f32::MAX, |words| self.distance_from(words, point))
    }

    pub fn distance_from(&self, area: BoxMm, point: Mm) -> f32 {
        let (dx, dy) = area.gaps(BoxMm::around(point, 0.0, 0.0));
        ((self.across * dx.max(0.0)).powi(2) + dy.max(0.0).powi(2)).sqrt()
    }
}

pub struct Rules {
    across: Vec<BoxMm>,
    down: Vec<BoxMm>,
}

impl Rules {
    pub fn find(print: &GrayImage) -> Self {
        let [across, down] =
            rules::long_runs(print, (RULE_MM * PX) as usize).map(|runs| rules::thin(&runs, PX, RULE_THICKNESS_MM));
        Self { across, down }
    }

    /// The rules, each with a margin.
    pub fn grown(&self, margin: f32) -> impl Iterator<Item = BoxMm> + '_ {
        self.across.iter().chain(&self.down).map(move |rule| rule.grown(margin, margin))
    }

    /// Between the nearest rules on all sides. A table's outer rule may be missing: it ends where the others do.
    fn cell_around(&self, target: BoxMm) -> Option<BoxMm> {
        let (at, outline) = (target.centre(), target.grown(2.0 * EDGE_MM, 2.0 * EDGE_MM));
        let is_not_outline = |rule: &&BoxMm| !outline.encloses(**rule);
        let nearest = |rules: &[BoxMm], [dx, dy]: [f32; 2]| {
            let ahead = |rule: &BoxMm| dx * (rule.centre().x - at.x) + dy * (rule.centre().y - at.y);
            let is_met =
                |rule: &&BoxMm| ahead(rule) > 0.0 && rule.contains(at.offset(dx * ahead(rule), dy * ahead(rule)));
            rules.iter().filter(is_not_outline).filter(is_met).min_by(|a, b| ahead(a).total_cmp(&ahead(b))).copied()
        };
        let [above, below] = [-1.0, 1.0].map(|dy| nearest(&self.across, [0.0, dy]));
        let [left, right] = [-1.0, 1.0].map(|dx| nearest(&self.down, [dx, 0.0]));
        let (wall, floor) = (left.or(right)?, above.or(below)?);
        let cell = BoxMm::between(
            left.map_or(floor.x, |rule| rule.centre().x),
            above.map_or(0.0, |rule| rule.centre().y).max(wall.y),
            right.map_or(floor.right(), |rule| rule.centre().x),
            below.map_or(f32::MAX, |rule| rule.centre().y).min(wall.bottom()),
        );
        (cell.w < LARGEST_CELL_MM[0] && cell.h < LARGEST_CELL_MM[1]).then_some(cell)
    }
}

pub fn is_words(phrase: &BoxMm) -> bool {
    TEXT_HEIGHT_MM.contains(&phrase.h) && phrase.w > WORD_GAP_MM
}

/// The runs of print that are neither rules nor options.
pub fn phrases(print: &GrayImage, rules: &Rules, page: &Page) -> Vec<BoxMm> {
    let (mut letters, width) = (print.clone(), print.width() as usize);
    let options =
        page.fields.iter().flat_map(|field| &field.options).map(|option| option.box_mm.grown(EDGE_MM, EDGE_MM));
    let walls: Vec<BoxMm> = rules.grown(EDGE_MM / 2.0).chain(options).collect();
    let clear = |letters: &mut GrayImage| {
        let indices = walls.iter().flat_map(|wall| wall.pixels(PX, print.dimensions()).indices(width));
        indices.for_each(|index| letters.as_mut()[index] = 0);
    };
    clear(&mut letters);
    raster::close_rows(&mut letters, (WORD_GAP_MM * PX) as usize);
    clear(&mut letters);
    let phrases = blobs::find(&letters).into_iter().map(|phrase| phrase.bounds.to_mm(PX));
    phrases.filter(|phrase| TEXT_HEIGHT_MM.contains(&phrase.h)).collect()
}

/// Whether each option has a line to itself.
fn is_list(field: &Field) -> bool {
    field
        .options
        .windows(2)
        .all(|pair| (pair[0].box_mm.centre().y - pair[1].box_mm.centre().y).abs() > pair[0].box_mm.h / 2.0)
}

/// A question's options all have their words on the same side: the one where words stand closest.
fn words_of(field: &Field, phrases: &[BoxMm], all_options: &[BoxMm]) -> Vec<Option<BoxMm>> {
    let on_side = |[dx, dy]: [f32; 2]| {
        let find = |target: BoxMm| {
            let gap = |other: &BoxMm| {
                let (gap_x, gap_y) = target.gaps(*other);
                let (along, aside) =
                    if dx == 0.0 { (gap_y, gap_x) } else { (gap_x, gap_y + other.h.min(target.h) / 2.0) };
                let ahead = dx * (other.centre().x - target.centre().x) + dy * (other.centre().y - target.centre().y);
                (aside < 0.0 && ahead > 0.0).then_some(along.max(0.0))
            };
            let reach = if dx < 0.0 && is_list(field) { LARGEST_CELL_MM[0] } else { WORDS_GAP_MM };
            let reach = all_options.iter().filter_map(gap).fold(reach, f32::min);
            let near = phrases.iter().filter_map(|phrase| Some((gap(phrase).filter(|&gap| gap < reach)?, *phrase)));
            near.min_by(|a, b| a.0.total_cmp(&b.0))
        };
        field.options.iter().map(|option| find(option.box_mm)).collect::<Vec<_>>()
    };
    let closeness = |side: &Vec<Option<(f32, BoxMm)>>| {
        let mut found: Vec<_> = side.iter().flatten().collect();
        // A sentence that runs past all the options is the question, and none of their words.
        found.dedup_by_key(|(_, phrase)| *phrase);
        found.iter().map(|(gap, _)| 1.0 + WORDS_GAP_MM / (WORDS_GAP_MM + gap)).sum::<f32>()
    };
    let sides = [[0.0, 1.0], [0.0, -1.0], [-1.0, 0.0], [1.0, 0.0]].map(on_side);
    let best = sides.into_iter().max_by(|a, b| closeness(a).total_cmp(&closeness(b))).unwrap_or_default();
    let words: Vec<Option<BoxMm>> = best.into_iter().map(|found| Some(found?.1)).collect();
    words.iter().map(|own| own.filter(|_| words.iter().filter(|other| *other == own).count() == 1)).collect()
}

pub fn of_options(page: &Page, rules: &Rules, phrases: &[BoxMm]) -> Vec<Territory> {
    let all_options: Vec<BoxMm> =
        page.fields.iter().flat_map(|field| &field.options).map(|option| option.box_mm).collect();
    let places = || all_options.iter().copied().chain(page.fields.iter().filter_map(|field| field.box_mm));
    let is_alone_in = |cell: &BoxMm| places().filter(|place| cell.contains(place.centre())).count() == 1;
    let mut territories = Vec::new();
    for (index, field) in page.fields.iter().enumerate().filter(|(_, field)| field.has_options()) {
        let is_label = field.target == Some(Target::Label);
        let margin = if is_label { LABEL_MARGIN_MM } else { 0.0 };
        let across = if is_list(field) { ALONG_LINE } else { 1.0 };
        for (choice, words) in field.options.iter().zip(words_of(field, phrases, &all_options)) {
            let (target, words) = (choice.box_mm.grown(margin, margin), words.or(is_label.then_some(choice.box_mm)));
            let cell = rules.cell_around(choice.box_mm).filter(is_alone_in);
            let bounds = BoxMm::hull([target].into_iter().chain(words).chain(cell)).grown(REACH_MM / across, REACH_MM);
            territories.push(Territory { field: index, target, cell, words, bounds, across });
        }
    }
    territories
}
