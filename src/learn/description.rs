//! One description of a page, from a PDF's own drawing where it has one and from the picture otherwise.
//! Questions are found in this alone.

use super::sheet::Sheet;
use super::{Spot, boxes, cells, markers, vocabulary, words};
use crate::geometry::BoxMm;
use crate::scan::Drawing;
use crate::stats::{self, SortAlong};
use crate::text::engine::Language;

/// Two things are on one line if they share this much of the lower one's height.
const LEVEL_SHARE: f32 = 0.35;
/// Words further apart than this many times the text's height are separate phrases.
const PHRASE_GAP: f32 = 1.3;
/// A number that hangs before its wording may stand this far from it.
const HANGING_MM: f32 = 12.0;
/// After the end of another column's line, a number starts a phrase from this many heights on.
const BEFORE_NUMBER: f32 = 0.65;
/// The height of capitals in 10 point type, for a page without words.
const USUAL_TEXT_MM: f32 = 2.5;

/// A word, or words that follow each other on one line.
#[derive(Clone, Debug, PartialEq)]
pub struct Phrase {
    pub text: String,
    pub area: BoxMm,
}

impl Phrase {
    pub fn number(&self) -> Option<String> {
        vocabulary::numbering(&self.text)
    }

    pub fn asks(&self) -> bool {
        self.text.ends_with(['?', ':'])
    }

    /// Whether it reads as the rest of the line above.
    pub fn carries_on(&self) -> bool {
        self.text.trim_start_matches('(').starts_with(char::is_lowercase) && self.number().is_none()
    }

    pub fn joined<'a>(parts: impl IntoIterator<Item = &'a Self>) -> Self {
        let (texts, areas): (Vec<&str>, Vec<BoxMm>) =
            parts.into_iter().map(|part| (part.text.as_str(), part.area)).unzip();
        Self { text: texts.join(" "), area: BoxMm::hull(areas) }
    }
}

pub struct Description {
    pub words: Vec<Phrase>,
    /// Boxes, rings, brackets and short lines: all that is printed only to be marked.
    pub markers: Vec<Spot>,
    /// The cells of tables: the empty ones, and those with print in them.
    pub cells: Vec<BoxMm>,
    pub full_cells: Vec<BoxMm>,
    pub rules_across: Vec<BoxMm>,
    pub rules_down: Vec<BoxMm>,
    pub text_height: f32,
}

pub fn is_level(a: BoxMm, b: BoxMm) -> bool {
    a.gaps(b).1 < -LEVEL_SHARE * a.h.min(b.h)
}

/// Whether most of some things pass a test.
pub fn most<T>(things: impl IntoIterator<Item = T>, test: impl Fn(T) -> bool) -> bool {
    things.into_iter().map(|thing| if test(thing) { 1 } else { -1 }).sum::<i32>() > 0
}

impl Description {
    pub fn of(sheet: &mut Sheet, drawing: Option<&Drawing>, language: &Language) -> Self {
        let typeset = drawing.map(|drawing| words::typeset(drawing, sheet));
        let outlines = boxes::find(sheet);
        let mut markers = markers::find(sheet, outlines, drawing.zip(typeset.as_ref()));
        let mut words = typeset.map_or_else(|| words::recognised(sheet, &markers, language), |typeset| typeset.words);
        let text_height = stats::median(words.iter().map(|word| word.area.h)).unwrap_or(USUAL_TEXT_MM);
        markers::take_codes(&mut markers, &mut words, text_height);
        words.sort_along(|word| word.area.x);
        let is_empty = |cell: &BoxMm| !words.iter().any(|word| cell.contains(word.area.centre()));
        let (cells, full_cells) =
            cells::rectangles(sheet).partition(|cell| cells::is_empty(sheet, *cell) && is_empty(cell));
        Self {
            words,
            markers,
            cells,
            full_cells,
            rules_across: sheet.rules[0].clone(),
            rules_down: sheet.rules[1].clone(),
            text_height,
        }
    }

    /// The rule, if any, that runs under `above` and over `below`.
    pub fn rule_between(&self, above: BoxMm, below: BoxMm) -> Option<BoxMm> {
        let (x, between) = (below.centre().x, above.centre().y..below.centre().y);
        self.rules_across
            .iter()
            .copied()
            .find(|rule| between.contains(&rule.centre().y) && (rule.x..rule.right()).contains(&x))
    }

    /// The words that are none of these options, in phrases from the top. Options and rules part them.
    pub fn phrases(&self, options: &[BoxMm]) -> Vec<Phrase> {
        let mut runs: Vec<Vec<&Phrase>> = Vec::new();
        for word in self.words.iter().filter(|word| !options.iter().any(|option| option.contains(word.area.centre()))) {
            let follows = |run: &&mut Vec<&Phrase>| {
                let last = run[run.len() - 1];
                let (gap, height) =
                    (word.area.x - last.area.right(), self.text_height.max(last.area.h.min(word.area.h)));
                if gap > HANGING_MM || !is_level(last.area, word.area) {
                    return false;
                }
                let is_hanging = run.len() == 1 && last.number().is_some();
                let begins = word.number().is_some() || (last.text.ends_with('?') && !word.carries_on());
                let reach = if is_hanging && !begins {
                    HANGING_MM
                } else {
                    height * if begins { BEFORE_NUMBER } else { PHRASE_GAP }
                };
                let parts = |wall: &BoxMm| {
                    (last.area.centre().x..word.area.centre().x).contains(&wall.centre().x)
                        && is_level(*wall, word.area)
                };
                gap < reach && !options.iter().chain(&self.rules_down).any(parts)
            };
            match runs.iter_mut().rev().find(follows) {
                Some(run) => run.push(word),
                None => runs.push(vec![word]),
            }
        }
        let mut phrases: Vec<Phrase> = runs.into_iter().map(Phrase::joined).collect();
        phrases.sort_along(|phrase| phrase.area.y);
        phrases
    }
}
