//! A question as it was found on the page, before it is a field.

use super::description::is_level;
use super::vocabulary;
use crate::geometry::BoxMm;
use std::collections::HashSet;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Look {
    /// A box, a ring, brackets or a picture of a button.
    Outline,
    Line,
    Cell,
    Digit,
    Letter,
    Words,
}

/// Something on the form that can be marked.
#[derive(Clone, Debug)]
pub struct Spot {
    pub area: BoxMm,
    pub look: Look,
    /// The number that it is, or that is printed in or beside it. Letters count from 1.
    pub code: Option<u32>,
    /// Whether the blank already has a mark in it.
    pub inked: bool,
}

impl Spot {
    pub fn new(area: BoxMm, look: Look) -> Self {
        Self { area, look, code: None, inked: false }
    }

    /// Whether it is text to circle.
    pub fn is_printed_label(&self) -> bool {
        matches!(self.look, Look::Digit | Look::Letter | Look::Words)
    }
}

#[derive(Clone, Debug, Default)]
pub struct Question {
    pub spots: Vec<Spot>,
    /// Around its options and all its words.
    pub extent: BoxMm,
    /// The numbering printed before it, without punctuation, and that of its heading if its own is a letter.
    pub number: Option<String>,
    pub parent: Option<String>,
    pub label: Option<String>,
    pub option_labels: Vec<Option<String>>,
    pub allows_several: bool,
}

impl Question {
    pub fn of(spots: Vec<Spot>) -> Self {
        Self { extent: BoxMm::hull(spots.iter().map(|spot| spot.area)), spots, ..Self::default() }
    }

    pub fn area(&self) -> BoxMm {
        BoxMm::hull(self.spots.iter().map(|spot| spot.area))
    }

    pub fn is_row(&self) -> bool {
        self.spots.len() > 1 && is_level(self.spots[0].area, self.spots[1].area)
    }

    pub fn full_number(&self) -> Option<String> {
        Some(format!("{}{}", self.parent.as_deref().unwrap_or_default(), self.number.as_ref()?))
    }

    /// The printed numbers of its options, if each has its own.
    pub fn codes(&self) -> Option<Vec<String>> {
        let codes = self.spots.iter().map(|spot| Some(spot.code.filter(|_| spot.look != Look::Letter)?.to_string()));
        let codes = codes.collect::<Option<Vec<_>>>();
        codes
            .filter(|codes| codes.iter().collect::<HashSet<_>>().len() == codes.len())
            .or_else(|| self.codes_in_labels())
    }

    /// As in "0 Never" or "Never (0)". They must count up or down, which amounts such as "1 day, 3 days" do not.
    fn codes_in_labels(&self) -> Option<Vec<String>> {
        let labels = self.option_labels.iter().map(|label| vocabulary::code_in(label.as_deref()?));
        let codes = labels.collect::<Option<Vec<i32>>>().filter(|codes| codes.len() == self.spots.len().max(2))?;
        let counts = [1, -1].iter().any(|step| codes.windows(2).all(|pair| pair[1] - pair[0] == *step));
        counts.then(|| codes.iter().map(i32::to_string).collect())
    }

    pub fn start_from_other_end(&mut self) {
        self.option_labels.resize(self.spots.len(), None);
        self.option_labels.reverse();
        self.spots.reverse();
    }

    /// Takes out a last column that is for the score, and says whether what is left is for the respondent.
    pub fn drop_scores(&mut self) -> bool {
        let is_scoring = |label: &Option<String>| label.as_deref().is_some_and(vocabulary::is_scoring);
        let count = self.spots.len();
        while self.option_labels.last().is_some_and(is_scoring) {
            self.option_labels.pop();
            self.spots.pop();
        }
        !is_scoring(&self.label) && self.spots.len() >= count.min(2)
    }
}
