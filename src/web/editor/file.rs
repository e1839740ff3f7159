//! The template's file: showing it, checking a draft of it, saving and confirming.

use super::Editor;
use crate::desk::scoring;
use crate::error::{Error, Result};
use crate::instrument::recipe::Recipe;
use crate::instrument::{Instrument, Item};
use crate::message::message;
use crate::template::{self, FormDoubt, Layout, Template, format};
use crate::{files, limits};
use serde::{Deserialize, Serialize};
use serde_json::Value;
use std::collections::BTreeMap;
use std::path::Path;

#[derive(Deserialize)]
pub struct Save {
    layout: Value,
    /// Of the file that the edits began from.
    revision: String,
}

#[derive(Deserialize)]
pub struct Confirm {
    revision: String,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Stored {
    layout: Layout,
    revision: String,
    /// The items and the name of each instrument that it can be bound to.
    instruments: BTreeMap<String, Vec<Item>>,
    titles: BTreeMap<String, String>,
    /// For each of its patterns, a text that fits.
    examples: BTreeMap<String, String>,
    /// Which of the instruments is the form's own scoring, and whether that is made anew with each edit.
    own: Option<String>,
    follows_form: bool,
    doubts: Vec<FormDoubt>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Saved {
    revision: String,
    doubts: Vec<FormDoubt>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Confirmed {
    revision: String,
    layout: Layout,
}

impl Editor {
    /// The file as it is. Its fields may be wrong, since this is where they are mended.
    fn stored(&self) -> Result<(Layout, Vec<u8>)> {
        let bytes = files::read_limited(&self.path(), limits::MAX_JSON_BYTES)?;
        Ok((
            files::parse_versioned(&bytes, template::FORMAT).map_err(|problem| Error::invalid(self.path(), problem))?,
            bytes,
        ))
    }

    fn assemble(&self, json: &[u8]) -> Result<Template> {
        Template::assemble_in(json, &self.form.folder)
    }

    pub fn without_fields(&self) -> Result<Template> {
        let mut layout = self.stored()?.0;
        layout.pages.iter_mut().for_each(|page| page.fields.clear());
        self.assemble(layout.to_json().as_bytes())
    }

    fn recipe(&self, layout: &Layout) -> Option<Recipe> {
        self.form.notes().recipe.filter(|_| layout.instrument.as_deref() == Some(template::INSTRUMENT_FILE))
    }

    /// A draft from the page, with its own scoring if that follows it. The page has no say in files or checks.
    pub fn draft(&self, sent: &Value) -> Result<(Template, Option<Recipe>)> {
        let (stored, refused) =
            (self.stored()?.0, |problem| message!("not-saved", "Mend this first: {problem}.", problem));
        let layout = files::parse_versioned(sent.to_string().as_bytes(), template::FORMAT);
        let mut layout =
            Layout { checks: stored.checks.clone(), ..layout.map_err(|problem| Error::Usage(refused(problem)))? };
        let is_known =
            |(_, name): (&str, &str)| Instrument::is_bundled(name) || stored.references().any(|own| own.1 == name);
        if !layout.pages.iter().map(|page| &page.blank).eq(stored.pages.iter().map(|page| &page.blank))
            || !layout.references().all(is_known)
        {
            return Err(Error::Usage(message!(
                "out-of-date",
                "The editor cannot change which files the template uses. Reload the page."
            )));
        }
        let recipe = self.recipe(&layout).map(|recipe| scoring::followed(&recipe, &stored, &layout)).transpose()?;
        layout.instrument.take_if(|_| recipe.is_some());
        let template = self.assemble(layout.to_json().as_bytes()).and_then(|template| match &recipe {
            Some(recipe) => self.form.scored_by(&template, recipe),
            None => Ok(template),
        });
        template.map(|template| (template, recipe)).map_err(|error| match error {
            Error::Invalid { problem, .. } => Error::Usage(refused(problem)),
            other => other,
        })
    }

    pub fn view(&self) -> Result<Stored> {
        let (layout, bytes) = self.stored()?;
        let (mut instruments, mut titles) = (BTreeMap::new(), BTreeMap::new());
        for name in Instrument::bundled_ids().into_iter().chain(layout.references().map(|(_, name)| name.into())) {
            let Instrument(definition) = Instrument::load_from(Path::new(&name), &self.form.folder)?;
            titles.insert(name.clone(), definition.name);
            instruments.insert(name, definition.items);
        }
        let patterns = layout.fields().filter_map(|field| field.pattern.as_ref());
        Ok(Stored {
            revision: files::short_digest([&bytes[..]]),
            instruments,
            titles,
            examples: patterns.map(|pattern| (pattern.clone(), format::example_of(pattern))).collect(),
            own: layout.instrument.clone().filter(|name| !Instrument::is_bundled(name)),
            follows_form: self.recipe(&layout).is_some(),
            // A template that cannot be loaded must still open here, to be mended.
            doubts: self.host.doubts(&self.form).unwrap_or_default(),
            layout,
        })
    }

    /// The stored file, if it is still the one that the page has.
    fn unchanged(&self, revision: &str) -> Result<Vec<u8>> {
        Some(self.stored()?.1).filter(|bytes| files::short_digest([&bytes[..]]) == revision).ok_or_else(|| {
            Error::Conflict(message!(
                "form-changed-elsewhere",
                "The template was changed elsewhere since this page was opened, so nothing was saved. Reload to see it."
            ))
        })
    }

    pub fn save(&self, save: &Save) -> Result<Saved> {
        let _saving = self.overlays();
        let (old, (template, recipe)) = (self.unchanged(&save.revision)?, self.draft(&save.layout)?);
        template::keep_earlier(&self.form.folder, &old)?;
        match recipe {
            Some(recipe) => self.form.save_scored(&template, recipe)?,
            None => files::replace(&self.path(), template.layout.to_json().as_bytes())?,
        }
        self.host.follow(&self.form)?;
        Ok(Saved { revision: files::short_digest([&self.stored()?.1[..]]), doubts: self.host.doubts(&self.form)? })
    }

    pub fn confirm(&self, wanted: &Confirm) -> Result<Confirmed> {
        let _saving = self.overlays();
        self.unchanged(&wanted.revision)?;
        self.form.confirm()?;
        self.host.follow(&self.form)?;
        self.stored().map(|(layout, bytes)| Confirmed { revision: files::short_digest([&bytes[..]]), layout })
    }
}
