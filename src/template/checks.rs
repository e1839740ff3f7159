//! What a learnt template rests on: for each thing that was guessed, the evidence, a person's word, or neither.

use crate::geometry::BoxMm;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

/// Written by `template learn`. A template without it counts as confirmed.
#[derive(Clone, Debug, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
pub struct Checks {
    /// When a person last confirmed the template.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub confirmed: Option<String>,
    /// By the part's name, or the instrument's id.
    pub instruments: BTreeMap<String, InstrumentCheck>,
    /// By the field's id.
    pub items: BTreeMap<String, ItemCheck>,
    pub gaps: Vec<Gap>,
}

#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct InstrumentCheck {
    /// A digest of what was checked. The check holds for nothing else.
    pub content: String,
    pub identity: Identity,
    /// The name of an instrument that fits better.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub looks_like: Option<String>,
}

/// Why the form is taken for this instrument. Only `wording` and `person` settle it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Identity {
    Wording,
    Person,
    /// The wording fits, but nobody asked for this instrument.
    Recognised,
    LacksItems,
    OtherOptions {
        item: String,
        printed: usize,
        own: usize,
    },
    OtherJoint {
        printed: String,
        own: String,
    },
    OtherWording,
}

#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct ItemCheck {
    /// A digest of the field's options.
    pub content: String,
    pub place: Place,
    pub direction: Direction,
}

/// Why this question is taken for this item. The last two settle nothing.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Place {
    Wording,
    /// It has its number, or lies between questions that have their wording.
    Order,
    Person,
    Unchecked,
    OtherWording,
}

/// Why its values run this way round. Only the first three settle it.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Direction {
    Words,
    Codes,
    Person,
    Unchecked,
    AgainstCodes,
    /// By its words it is printed the other way round from most of the instrument.
    OutOfStep,
    /// The words between its ends do not run from one to the other.
    OutOfOrder,
}

/// Print that suggests a question which the template lacks.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct Gap {
    /// Counted from 1.
    pub page: usize,
    pub box_mm: BoxMm,
    pub print: LeftOver,
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub confirmed: bool,
}

#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum LeftOver {
    /// A line that reads as a question.
    Wording(String),
    Boxes,
    /// The numbers that are skipped before the question here.
    Numbers(String),
    /// No question was found at all.
    Everything,
}

impl Gap {
    pub(super) fn content(&self) -> String {
        let place = serde_json::json!([self.page, self.box_mm, self.print]).to_string();
        crate::files::short_digest([place.as_bytes()])
    }
}

impl ItemCheck {
    pub(super) fn by_person(content: String) -> Self {
        Self { content, place: Place::Person, direction: Direction::Person }
    }
}

impl Checks {
    /// The contents that a person has confirmed.
    pub fn confirmed_contents(&self) -> impl Iterator<Item = String> {
        let instruments = self.instruments.values().filter(|check| check.identity == Identity::Person);
        let items =
            self.items.values().filter(|check| (check.place, check.direction) == (Place::Person, Direction::Person));
        let gaps = self.gaps.iter().filter(|gap| gap.confirmed).map(Gap::content);
        instruments.map(|check| check.content.clone()).chain(items.map(|check| check.content.clone())).chain(gaps)
    }
}
