//! What an instrument's items are and how they score. Pure: no images, no store.

mod booklet;
pub(crate) mod contrary;
pub(crate) mod recipe;
mod score;
mod validate;

pub(crate) use booklet::Part;
pub use score::Score;

use crate::error::{Error, Result};
use crate::message::Message;
use crate::{files, limits};
use include_dir::{Dir, include_dir};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use std::path::Path;

const FORMAT: u64 = 1;
static BUNDLED: Dir = include_dir!("$CARGO_MANIFEST_DIR/templates/instruments");

/// A questionnaire's items and scoring rules.
#[derive(Clone, Debug)]
pub struct Instrument(pub(crate) Definition);

/// A ticksheet instrument: the items of a questionnaire and how they are scored.
#[derive(Clone, Debug, Default, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(rename = "Instrument")]
pub(crate) struct Definition {
    #[serde(rename = "$schema", default, skip_serializing)]
    _schema: Option<String>,
    /// The version of this file format: 1.
    pub format: u32,
    pub id: String,
    #[serde(default)]
    pub name: String,
    /// Who owns the instrument, and on what terms.
    #[serde(default)]
    pub terms: String,
    /// The published rule for two marks that both stand. Without one they count as missing.
    #[serde(default)]
    pub two_marks: Option<TwoMarks>,
    /// Has no effect.
    #[serde(rename = "has_extras", default, skip_serializing)]
    _has_extras: bool,
    /// In the order in which they are printed.
    pub items: Vec<Item>,
    /// A score may use those before it.
    #[serde(default)]
    pub scores: Vec<Rule>,
    /// What a booklet's items and scores were joined from.
    #[serde(skip)]
    parts: Vec<Part>,
}

#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct TwoMarks {
    pub take: Take,
    #[serde(default)]
    pub unverified: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub(crate) enum Take {
    Lowest,
    Highest,
}

#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(deny_unknown_fields)]
pub(crate) struct Item {
    pub id: String,
    #[serde(default)]
    pub label: String,
    /// The numbering printed before the question, such as "7" or "SP3". It helps `template learn`.
    #[serde(default)]
    pub number: Option<String>,
    /// Words by which `template learn` knows the question. Each entry's terms must all be printed, and a term
    /// is the beginnings of words with `|` between them: "rise|rising bed". Up to three letters must be a whole word.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub keywords: Vec<String>,
    /// What the first option says, by which `template learn` knows a scale that is printed in reverse.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub starts_with: Option<Intensity>,
    /// The options' values from the left or the top.
    pub values: Vec<String>,
    /// One for each value.
    #[serde(default)]
    pub value_labels: Vec<String>,
    /// Values that are left out of scores without counting as blank.
    #[serde(default)]
    pub not_applicable: Vec<String>,
    /// Named recodings, with one number for each value (null where not applicable).
    #[serde(default)]
    pub points: BTreeMap<String, Vec<Option<f64>>>,
    /// Recodings that depend on another item's answer. The first that applies is used.
    #[serde(default)]
    pub points_if: Vec<ConditionalPoints>,
    /// Answers that somebody should look at, whatever the score.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub attention: Option<Attention>,
}

#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(deny_unknown_fields)]
pub(crate) struct Attention {
    pub values: Vec<String>,
    /// What such an answer means, in a few words.
    pub note: String,
}

/// Runs up to where the next begins.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(deny_unknown_fields)]
pub(crate) struct Band {
    pub from: f64,
    pub name: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub(crate) enum Intensity {
    /// Such as "none", "never", "no" or "excellent".
    Least,
    /// Such as "extreme", "always", "yes" or "poor".
    Most,
}

#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(deny_unknown_fields)]
pub(crate) struct ConditionalPoints {
    /// The recoding that this replaces.
    pub set: String,
    pub item: String,
    /// The other item's value; empty for a blank.
    pub is: String,
    pub points: Vec<Option<f64>>,
}

/// score = (raw - center) / spread x multiply + add, where raw comes from `items` or from `terms`.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct Rule {
    pub id: String,
    #[serde(default)]
    pub label: String,
    #[serde(default)]
    pub items: Vec<String>,
    /// The recoding to use. An item without it counts as its value.
    #[serde(default)]
    pub points: Option<String>,
    #[serde(default)]
    pub aggregate: Aggregate,
    /// How many items may be blank. With neither limit, none may.
    #[serde(default)]
    pub max_blank: Option<usize>,
    /// What share of the applicable items may be blank, from 0 to 1.
    #[serde(default)]
    pub max_blank_share: Option<f64>,
    /// A blank lies as far along its own range as the answers do along theirs, and is not their mean.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub fill_by_range: bool,
    /// Earlier scores to add up, in place of `items`.
    #[serde(default)]
    pub terms: Vec<Term>,
    #[serde(default)]
    pub center: f64,
    #[serde(default = "one")]
    pub spread: f64,
    #[serde(default = "one")]
    pub multiply: f64,
    #[serde(default)]
    pub add: f64,
    /// The lowest and highest possible score.
    #[serde(default)]
    pub range: Option<[f64; 2]>,
    /// Named parts of the range, from the lowest up.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub bands: Vec<Band>,
    /// Which part of this rule could not be checked against the official manual.
    #[serde(default)]
    pub unverified: Option<String>,
}

/// A sum fills blanks with the mean of the answered items.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub(crate) enum Aggregate {
    #[default]
    Sum,
    Mean,
}

/// Contributes weight x (score - center) / spread.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct Term {
    pub score: String,
    #[serde(default)]
    pub center: f64,
    #[serde(default = "one")]
    pub spread: f64,
    #[serde(default = "one")]
    pub weight: f64,
}

fn one() -> f64 {
    1.0
}

impl Instrument {
    /// A bundled instrument by its id, or an instrument file by its path.
    pub(crate) fn find(id_or_path: impl AsRef<Path>) -> Result<Self> {
        Self::load_from(id_or_path.as_ref(), Path::new(""))
    }

    /// As `find`, with a relative path taken from `folder` first.
    pub(crate) fn load_from(id_or_path: &Path, folder: &Path) -> Result<Self> {
        let name = id_or_path.to_string_lossy();
        let parse = |bytes: &[u8], path: &Path| Self::parse(bytes).map_err(|problem| Error::invalid(path, problem));
        if let Some(file) = BUNDLED.get_file(format!("{}.json", name.to_lowercase())) {
            return parse(file.contents(), id_or_path);
        }
        match [folder.join(id_or_path), id_or_path.to_owned()].into_iter().find(|path| path.is_file()) {
            Some(path) => parse(&files::read_limited(&path, limits::MAX_JSON_BYTES)?, &path),
            None => Err(Error::Usage(Message::in_english(format!(
                "there is no instrument \"{name}\". Give one of {}, or the path of an instrument's JSON file",
                Self::bundled_ids().join(", ")
            )))),
        }
    }

    pub(crate) fn parse(bytes: &[u8]) -> Result<Self, Message> {
        let definition = files::parse_versioned(bytes, FORMAT)?;
        validate::check(&definition)?;
        Ok(Self(definition))
    }

    pub(crate) fn bundled_ids() -> Vec<String> {
        BUNDLED.files().filter_map(|file| Some(file.path().file_stem()?.to_str()?.to_owned())).collect()
    }

    /// Whether a template or a flag that gives this name means a bundled instrument, and no file.
    pub(crate) fn is_bundled(name: &str) -> bool {
        Self::bundled_ids().contains(&name.to_lowercase())
    }

    pub(crate) fn bundled() -> impl Iterator<Item = Self> {
        BUNDLED.files().filter_map(|file| Self::parse(file.contents()).ok())
    }

    /// The instrument's id, such as `ohs`.
    pub fn id(&self) -> &str {
        &self.0.id
    }

    pub(crate) fn item(&self, id: &str) -> Option<&Item> {
        self.0.items.iter().find(|item| item.id == id)
    }

    /// Without the hints for learning, so that better hints make no new version of a template.
    pub(crate) fn scoring_json(&self) -> String {
        if self.is_booklet() {
            return self.booklet_json(Self::scoring_json);
        }
        let mut bare = self.clone();
        bare.0.items.iter_mut().for_each(|item| (item.keywords, item.starts_with) = (Vec::new(), None));
        bare.to_json()
    }

    pub(crate) fn to_json(&self) -> String {
        if self.is_booklet() {
            return self.booklet_json(Self::to_json);
        }
        serde_json::to_string_pretty(&self.0).unwrap_or_default()
    }
}

impl Item {
    pub fn value_label(&self, value: &str) -> Option<&str> {
        self.value_labels.get(self.position(value)?).map(String::as_str)
    }

    pub fn position(&self, value: &str) -> Option<usize> {
        self.values.iter().position(|known| known == value)
    }

    pub fn is_not_applicable(&self, value: &str) -> bool {
        self.not_applicable.iter().any(|known| known == value)
    }
}
