//! What the user is told about a learnt template: above all, what could not be found or checked.

use super::bind::Binding;
use super::{Findings, Question, order};
use crate::geometry::BoxMm;
use crate::instrument::Item;
use crate::message::{Message, message};

/// So much of a line is quoted.
const QUOTED_CHARS: usize = 50;

#[derive(Default)]
pub struct Report {
    pub pages: usize,
    pub questions: usize,
    pub text_fields: Vec<String>,
    /// Items of the instrument that no question was bound to.
    pub unplaced: Vec<String>,
    /// Questions that were left out or left unbound, by page.
    pub left_over: Vec<usize>,
    /// Bundled instruments that fit, the best first, if none was asked for.
    pub fitting: Vec<String>,
    pub warnings: Vec<Message>,
    /// Filled-in pages that could not be decoded. These name their files, which may name a participant: never store them.
    pub unread: Vec<String>,
    /// On each page, the lines that look like questions and have no field.
    pub gaps: Vec<Vec<BoxMm>>,
}

impl Report {
    pub(super) fn binding(&mut self, items: &[Item], bound: &[Option<Binding>]) {
        let bound: Vec<&Binding> = bound.iter().flatten().collect();
        let mut usual_order: Vec<usize> = bound.iter().map(|binding| binding.item).collect();
        usual_order.sort_unstable();
        self.unplaced = (0..items.len())
            .filter(|index| !usual_order.contains(index))
            .map(|index| items[index].id.clone())
            .collect();
        let is_moved = |own: &Binding| {
            bound.iter().zip(&usual_order).any(|(binding, &usual)| binding.item == own.item && own.item != usual)
        };
        let mut warn = |test: &dyn Fn(&Binding) -> bool, what: Message| {
            let ids: Vec<&str> =
                bound.iter().filter(|binding| test(binding)).map(|binding| items[binding.item].id.as_str()).collect();
            match ids.len() {
                0 => {}
                count if count == items.len() => {
                    self.warnings.push(message!("of-all-items", "all items: {what}", what))
                }
                _ => self.warnings.push(message!("of-items", "{items}: {what}", items = ids.join(", "), what)),
            }
        };
        warn(
            &is_moved,
            message!(
                "learnt-other-order",
                "printed in another order than the instrument's, and bound by their wording"
            ),
        );
        warn(
            &|binding| binding.values != items[binding.item].values,
            message!(
                "learnt-options-reordered",
                "the options are printed in another order than the instrument's, and their values follow the paper"
            ),
        );
        warn(
            &|binding| binding.defies_codes,
            message!(
                "learnt-codes-reversed",
                "the printed codes run against the options' words, and the values follow the words. Check them in the editor"
            ),
        );
        warn(
            &|binding| binding.agrees == Some(false),
            message!(
                "learnt-other-wording",
                "the wording is more like another item's. Check them under \"Confirm items\" in the editor"
            ),
        );
        warn(
            &|binding| binding.agrees.is_none(),
            message!(
                "learnt-wording-unchecked",
                "bound by order and numbering alone, as the wording could not be checked. If the form is not in English, give its language"
            ),
        );
        warn(
            &|binding| !binding.has_direction,
            message!("learnt-direction-unchecked", "the direction of the scale could not be checked from its words"),
        );
    }

    pub(super) fn omissions(&mut self, pages: &[Findings]) {
        let questions: Vec<&Question> = pages.iter().flat_map(|page| &page.questions).collect();
        if questions.is_empty() {
            self.warnings.push(message!(
                "learnt-nothing",
                "nothing to tick or circle was found. Draw the questions in the editor"
            ));
        }
        for (number, page) in (1_usize..).zip(pages) {
            let quoted = page.gaps.iter().map(|gap| gap.text.chars().take(QUOTED_CHARS).collect::<String>());
            self.warnings.extend(quoted.map(|text| {
                message!(
                    "learnt-gap",
                    "page {number}: \"{text}\" looks like a question and has no field. It is red in the picture",
                    number,
                    text
                )
            }));
        }
        let is_drawn = |numbers: &str| {
            pages
                .iter()
                .flat_map(|page| &page.gaps)
                .any(|gap| numbers.split(", ").any(|number| gap.text.starts_with(number)))
        };
        for (numbers, next) in order::skipped(&questions).into_iter().filter(|(numbers, _)| !is_drawn(numbers)) {
            self.warnings.push(message!(
                "learnt-numbers-skipped",
                "the printed numbering skips {numbers}. If there is a question before {next}, draw it in the editor",
                numbers,
                next = next.number.as_deref().unwrap_or_default()
            ));
        }
    }
}
