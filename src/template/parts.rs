//! Which instruments a template has, where they are printed, and the files that hold them.

use super::{INSTRUMENT_FILE, Layout, Template};
use crate::error::Result;
use crate::files;
use crate::instrument::{Instrument, Part};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use std::collections::HashSet;
use std::path::Path;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct PartEntry {
    /// Such as "ohs", or "ohs_left" where an instrument occurs twice.
    pub name: String,
    /// A bundled instrument's id, or the path of an instrument file from this folder.
    pub instrument: String,
}

/// Some pages, and what is on them.
#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Section {
    /// Counted from 1.
    pub pages: Vec<usize>,
    /// None for the study's own questions.
    pub title: Option<String>,
}

impl Layout {
    /// Each instrument's part name and where it comes from, in the order of `Template::parts`.
    pub fn references(&self) -> impl Iterator<Item = (&str, &str)> {
        let parts = self.parts.iter().map(|part| (part.name.as_str(), part.instrument.as_str()));
        parts.chain(self.instrument.as_deref().map(|instrument| ("", instrument)))
    }
}

pub(super) fn load(layout: &Layout, folder: &Path) -> Result<Vec<Part>> {
    let part = |(name, reference): (&str, &str)| {
        Ok(Part { name: name.into(), instrument: Instrument::load_from(Path::new(reference), folder)? })
    };
    layout.references().map(part).collect()
}

impl Template {
    pub(crate) fn parts(&self) -> Vec<Part> {
        self.instrument.as_ref().map(Instrument::parts).unwrap_or_default()
    }

    /// Whether `instrument` names a file.
    pub(crate) fn has_own_instrument(&self) -> bool {
        self.layout.instrument.as_ref().is_some_and(|name| !Instrument::is_bundled(name))
    }

    /// What a field or score is called beside those of other forms. In a booklet it may say that already.
    pub(crate) fn among_forms(&self, id: &str) -> String {
        let is_of_part =
            self.layout.parts.iter().any(|part| id.strip_prefix(&part.name).is_some_and(|rest| rest.starts_with('_')));
        if is_of_part { id.into() } else { format!("{}_{id}", self.form_name()) }
    }

    /// Its instruments, and its own questions between them, in the order of the pages.
    pub(crate) fn sections(&self) -> Vec<Section> {
        let pages_with = |is_there: &dyn Fn(&super::Field) -> bool| -> Vec<usize> {
            let numbered = (1..).zip(&self.layout.pages);
            numbered.filter(|(_, page)| page.fields.iter().any(is_there)).map(|(number, _)| number).collect()
        };
        let (mut sections, mut taken) = (Vec::new(), HashSet::new());
        for part in self.parts().iter().filter(|part| !part.name.is_empty() || !self.has_own_instrument()) {
            let ids: HashSet<String> = part.item_ids().collect();
            sections.push(Section { pages: pages_with(&|field| ids.contains(&field.id)), title: Some(part.title()) });
            taken.extend(ids);
        }
        let own = pages_with(&|field| field.has_options() && !taken.contains(&field.id));
        sections.extend(own.chunk_by(|a, b| a + 1 == *b).map(|pages| Section { pages: pages.into(), title: None }));
        sections.retain(|section| !section.pages.is_empty());
        sections.sort_by_key(|section| section.pages[0]);
        sections
    }

    /// Writes those that are not bundled, and gives the layout that names their files.
    pub(crate) fn save_instruments_in(&self, folder: &Path) -> Result<Layout> {
        let mut layout = self.layout.clone();
        let references = layout.parts.iter_mut().map(|part| &mut part.instrument).chain(&mut layout.instrument);
        for (reference, part) in references.zip(self.parts()).filter(|(name, _)| !Instrument::is_bundled(name)) {
            *reference =
                if part.name.is_empty() { INSTRUMENT_FILE.into() } else { format!("instrument-{}.json", part.name) };
            files::replace(&folder.join(&*reference), part.instrument.to_json().as_bytes())?;
        }
        Ok(layout)
    }
}
