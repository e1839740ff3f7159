//! Where the fields lie on one printing of a form.

pub(crate) mod checks;
pub(crate) mod doubts;
mod field;
pub(crate) mod format;
mod parts;
mod validate;

pub(crate) use doubts::FormDoubt;
pub(crate) use field::{CheckDigit, Choice, DateOrder, Field, Kind, Role, Target, TextFormat, in_paper_order};
pub(crate) use parts::{PartEntry, Section};

use crate::error::{Error, Result};
use crate::instrument::{Instrument, Part};
use crate::message::{Message, message};
use crate::{files, limits};
use include_dir::{Dir, include_dir};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use std::path::{Path, PathBuf};

pub(crate) const FORMAT: u64 = 1;
pub(crate) const FILE_NAME: &str = "template.json";
/// An instrument from a file is copied, so that the template folder can travel alone.
pub(crate) const INSTRUMENT_FILE: &str = "instrument.json";
const MAX_BLANK_BYTES: u64 = 256 << 20;
static BUNDLED: Dir = include_dir!("$CARGO_MANIFEST_DIR/templates/specimens");

/// One printing of a form: its blank pages, its fields and its instrument.
#[derive(Clone)]
pub struct Template {
    pub(crate) layout: Layout,
    pub(crate) instrument: Option<Instrument>,
    /// Each page's image file, still encoded.
    pub(crate) blanks: Vec<Vec<u8>>,
    /// Changes whenever anything above does.
    pub(crate) digest: String,
    pub(crate) origin: PathBuf,
}

/// A ticksheet template: where the fields lie on one printing of a form.
#[derive(Clone, Debug, Default, Serialize, Deserialize, JsonSchema)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[cfg_attr(test, ts(optional_fields))]
#[schemars(rename = "Template")]
pub(crate) struct Layout {
    /// The version of this file format: 1.
    pub format: u32,
    pub id: String,
    /// A bundled instrument's id, or the path of an instrument file from this folder.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub instrument: Option<String>,
    /// A booklet's instruments. The field `NAME_ITEM` stands for an item of the part with that name.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    #[cfg_attr(test, ts(as = "Option<Vec<PartEntry>>", optional))]
    pub parts: Vec<PartEntry>,
    /// Tesseract's language code, such as "nld". English if left out.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub language: Option<String>,
    pub pages: Vec<Page>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[cfg_attr(test, ts(skip))]
    pub checks: Option<checks::Checks>,
    /// Keys that ticksheet does not know are kept, and warned of.
    #[serde(flatten)]
    #[cfg_attr(test, ts(skip))]
    pub extra: serde_json::Map<String, serde_json::Value>,
}

#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Page {
    /// The image of the blank page, in the template's folder.
    pub blank: String,
    /// The width and height that the image spans.
    pub size_mm: [f32; 2],
    pub fields: Vec<Field>,
}

impl Layout {
    pub fn fields(&self) -> impl Iterator<Item = &Field> {
        self.pages.iter().flat_map(|page| &page.fields)
    }

    pub fn language(&self) -> &str {
        self.language.as_deref().unwrap_or("eng")
    }

    pub fn to_json(&self) -> String {
        let pretty = serde_json::to_string_pretty(self).unwrap_or_default();
        // A box on one line is easier to read than on six.
        let Ok(numbers) = regex::Regex::new(r"\[\n[\s\d.,eE-]+\]") else { return pretty };
        numbers
            .replace_all(&pretty, |found: &regex::Captures| {
                found[0].split_whitespace().collect::<String>().replace(',', ", ")
            })
            .into_owned()
            + "\n"
    }
}

fn has_words(label: &&str) -> bool {
    !label.trim().is_empty()
}

impl Template {
    /// A template folder, or a bundled template by its name.
    pub(crate) fn find(folder_or_name: impl AsRef<Path>) -> Result<Self> {
        let given = folder_or_name.as_ref();
        let folder =
            if given.is_file() && given.ends_with(FILE_NAME) { given.parent().unwrap_or(given) } else { given };
        let path = folder.join(FILE_NAME);
        if path.exists() {
            return Self::assemble_in(&files::read_limited(&path, limits::MAX_JSON_BYTES)?, folder);
        }
        let name = given.to_string_lossy();
        let bundled = |file: &str| {
            BUNDLED
                .get_file(format!("{}/{file}", name.trim_end_matches("-specimen")))
                .map(|file| file.contents().to_vec())
        };
        let json = bundled(FILE_NAME).ok_or_else(|| {
            let names = Self::bundled_names().join(", ");
            Error::invalid(
                given,
                message!(
                    "form-not-in-folder",
                    "there is no {FILE_NAME} here. Give a folder made by `ticksheet template learn`, or one of {names}"
                ),
            )
        })?;
        Self::assemble(&json, &path, |blank| Ok(bundled(blank).unwrap_or_default()))
    }

    /// Builds a template from its JSON and the blanks in its folder.
    pub(crate) fn assemble_in(json: &[u8], folder: &Path) -> Result<Self> {
        Self::assemble(json, &folder.join(FILE_NAME), |blank| files::read_limited(&folder.join(blank), MAX_BLANK_BYTES))
    }

    /// Builds a template from its JSON, which stands or would stand at `path`.
    pub(crate) fn assemble(json: &[u8], path: &Path, read_blank: impl Fn(&str) -> Result<Vec<u8>>) -> Result<Self> {
        let layout: Layout = files::parse_versioned(json, FORMAT).map_err(|problem| Error::invalid(path, problem))?;
        let folder = path.parent().unwrap_or(path);
        let parts = parts::load(&layout, folder).map_err(|error| Error::invalid(path, error.message()))?;
        let instrument = Instrument::of_parts(parts).map_err(|problem| Error::invalid(path, problem))?;
        validate::check(&layout, instrument.as_ref()).map_err(|problem| Error::invalid(path, problem))?;
        let blanks = layout.pages.iter().map(|page| read_blank(&page.blank)).collect::<Result<_>>()?;
        Ok(Self::of(layout, instrument, blanks, path))
    }

    /// Of pieces that have not been read from files.
    pub(crate) fn new(layout: Layout, parts: Vec<Part>, blanks: Vec<Vec<u8>>, path: &Path) -> Result<Self> {
        let instrument = Instrument::of_parts(parts).map_err(|problem| Error::invalid(path, problem))?;
        validate::check(&layout, instrument.as_ref()).map_err(|problem| Error::invalid(path, problem))?;
        Ok(Self::of(layout, instrument, blanks, path))
    }

    fn of(layout: Layout, instrument: Option<Instrument>, blanks: Vec<Vec<u8>>, path: &Path) -> Self {
        let definitions = [
            serde_json::to_string(&layout).unwrap_or_default(),
            instrument.as_ref().map(Instrument::scoring_json).unwrap_or_default(),
        ];
        let digest =
            files::short_digest(definitions.iter().map(String::as_bytes).chain(blanks.iter().map(Vec::as_slice)));
        Self { layout, instrument, blanks, digest, origin: path.to_owned() }
    }

    /// Changes with whatever bears on reading a page, and not with the scoring, the labels or a confirmation.
    pub(crate) fn layout_digest(&self) -> String {
        let mut layout = Layout { instrument: None, parts: Vec::new(), checks: None, ..self.layout.clone() };
        layout.pages.iter_mut().for_each(|page| page.blank.clear());
        for field in layout.pages.iter_mut().flat_map(|page| &mut page.fields) {
            (field.label, field.identifying) = (None, false);
            field.options.iter_mut().for_each(|option| option.label = None);
        }
        let json = serde_json::to_string(&layout).unwrap_or_default();
        files::short_digest(std::iter::once(json.as_bytes()).chain(self.blanks.iter().map(Vec::as_slice)))
    }

    /// Whether the questions that it shares with another version have the same values in the same places.
    /// An option that only one of them has makes no difference.
    pub(crate) fn is_coded_as(&self, other: &Self) -> bool {
        let along_page = |field: &Field| {
            let mut options: Vec<&Choice> = field.options.iter().collect();
            options.sort_by(|a, b| (a.box_mm.x + a.box_mm.y).total_cmp(&(b.box_mm.x + b.box_mm.y)));
            options.into_iter().map(|option| option.value.clone()).collect::<Vec<_>>()
        };
        let lies_within = |some: &[String], all: &[String]| {
            let mut rest = all.iter();
            some.iter().all(|value| rest.any(|other| other == value))
        };
        self.layout
            .fields()
            .filter_map(|own| Some([own, other.field(&own.id)?].map(along_page)))
            .all(|[a, b]| lies_within(&a, &b) || lies_within(&b, &a))
    }

    /// Whether an instrument that another version is bound to has the same items here.
    pub(crate) fn takes_scoring_of(&self, other: &Self, instrument: &Instrument) -> bool {
        instrument.0.items.iter().all(|item| self.field(&item.id).is_some() == other.field(&item.id).is_some())
            && validate::check(&self.layout, Some(instrument)).is_ok()
    }

    /// Writes it into a folder of its own, with those of its instruments that are not bundled.
    pub(crate) fn save_in(&self, folder: &Path) -> Result<()> {
        for (page, blank) in self.layout.pages.iter().zip(&self.blanks) {
            files::replace(&folder.join(&page.blank), blank)?;
        }
        files::replace(&folder.join(FILE_NAME), self.save_instruments_in(folder)?.to_json().as_bytes())
    }

    pub(crate) fn bundled_names() -> Vec<String> {
        BUNDLED.dirs().map(|dir| dir.path().to_string_lossy().into_owned()).collect()
    }

    /// The template's id, as its `template.json` gives it.
    pub fn id(&self) -> &str {
        &self.layout.id
    }

    pub(crate) fn field(&self, id: &str) -> Option<&Field> {
        self.layout.fields().find(|field| field.id == id)
    }

    /// Each field once, though some are repeated on every page.
    pub(crate) fn distinct_fields(&self) -> impl Iterator<Item = &Field> {
        let mut seen = std::collections::HashSet::new();
        self.layout.fields().filter(move |field| seen.insert(field.id.as_str()))
    }

    /// What its records are counted under: the instrument's id, or else its own.
    pub(crate) fn form_name(&self) -> &str {
        self.instrument.as_ref().map_or(self.id(), Instrument::id)
    }

    /// The field's own label, or its item's, or its id.
    pub(crate) fn label<'a>(&'a self, field: &'a Field) -> &'a str {
        let of_item = self.item(field).map(|item| item.label.as_str()).filter(has_words);
        field.label.as_deref().filter(has_words).or(of_item).unwrap_or(&field.id)
    }

    /// For a table, where nothing else shows a line's unit.
    pub(crate) fn column_label(&self, field: &Field) -> String {
        let is_in_millimetres = field.kind == Kind::Line && field.ends.is_none();
        format!("{}{}", self.label(field), if is_in_millimetres { ", in millimetres" } else { "" })
    }

    pub(crate) fn value_label<'a>(&'a self, field: &Field, choice: &'a Choice) -> Option<&'a str> {
        choice
            .label
            .as_deref()
            .filter(has_words)
            .or_else(|| self.item(field)?.value_label(&choice.value).filter(has_words))
    }

    pub(crate) fn rules(&self) -> &[crate::instrument::Rule] {
        self.instrument.as_ref().map_or(&[], |instrument| &instrument.0.scores)
    }

    pub(crate) fn item(&self, field: &Field) -> Option<&crate::instrument::Item> {
        self.instrument.as_ref()?.item(&field.id)
    }

    /// The instrument's items that no field stands for.
    pub(crate) fn unplaced_items(&self) -> Vec<&str> {
        let items = self.instrument.iter().flat_map(|instrument| &instrument.0.items);
        items.map(|item| item.id.as_str()).filter(|id| self.field(id).is_none()).collect()
    }

    /// What is allowed but probably not meant.
    pub(crate) fn warnings(&self) -> Vec<Message> {
        let mut warnings = Vec::new();
        let unplaced = self.unplaced_items();
        if !unplaced.is_empty() && self.doubts().is_empty() {
            warnings.push(message!("form-lacks-items", "template {form} has no field for {items}, which will count as blank. Place them in the template editor", form = self.id(), items = unplaced.join(", ")));
        }
        let keys = self.layout.extra.keys().chain(self.layout.fields().flat_map(|field| field.extra.keys()));
        for key in keys.filter(|key| *key != "$schema").collect::<std::collections::BTreeSet<_>>() {
            warnings.push(Message::in_english(format!(
                "template {} has the key \"{key}\", which ticksheet does not know and ignores. Check its spelling",
                self.id()
            )));
        }
        warnings
    }
}

/// Keeps a version of `template.json` that is about to be replaced.
pub(crate) fn keep_earlier(folder: &Path, json: &[u8]) -> Result<()> {
    let name = format!(
        "template-{}-{}.json",
        jiff::Timestamp::now().strftime("%Y%m%d-%H%M%S"),
        &files::short_digest([json])[..6]
    );
    files::replace(&folder.join("earlier").join(name), json)
}
