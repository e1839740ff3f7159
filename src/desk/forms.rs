//! A study's forms: ordinary template folders, with notes beside them on how they were learnt.

use super::FORMS;
use super::home::folders_in;
use super::uploads::{safe_name, unused};
use crate::error::{AtPath, Error, Result};
use crate::geometry::BoxMm;
use crate::instrument::recipe::Recipe;
use crate::learn::Instruments;
use crate::message::{Message, message};
use crate::scan::Stamp;
use crate::study::Study;
use crate::study::intake::plan;
use crate::study::store::{form_doubts, templates};
use crate::template::{self, FormDoubt, INSTRUMENT_FILE, Template};
use crate::{files, learn, page};
use serde::{Deserialize, Serialize};
use std::path::{Path, PathBuf};
use std::sync::Arc;

const NOTES: &str = "notes.json";
/// What the form was learnt from, so that it can be bound to another instrument.
const SOURCE: &str = "source";
/// Notes name no scan, since a name may hold an id and the notes outlast a withdrawal.
fn unread() -> Message {
    message!(
        "learnt-some-unopened",
        "some pages could not be opened, and were left out. Reading the scans will list them as failed"
    )
}

/// In notes of earlier releases, these words stand between a scan's path and the reason.
const AFTER_SCAN_NAME: &str = ", was left out: ";

#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Notes {
    /// The version that was learnt or unpacked. Any other has been edited since.
    pub version: String,
    pub is_unpacked: bool,
    #[serde(deserialize_with = "messages")]
    pub warnings: Vec<Message>,
    /// These two are from releases whose templates kept no doubts of their own.
    pub gaps: Vec<Vec<BoxMm>>,
    pub is_suggested: bool,
    pub recipe: Option<Recipe>,
}

/// Earlier releases kept the English alone.
fn messages<'de, D: serde::Deserializer<'de>>(stored: D) -> Result<Vec<Message>, D::Error> {
    #[derive(Deserialize)]
    #[serde(untagged)]
    enum Stored {
        English(String),
        Coded(Message),
    }
    let message = |stored| match stored {
        Stored::English(words) => Message::in_english(words),
        Stored::Coded(message) => message,
    };
    Ok(Vec::deserialize(stored)?.into_iter().map(message).collect())
}

impl Notes {
    /// Says whether there were any.
    fn forget_scan_names(&mut self) -> bool {
        let count = self.warnings.len();
        self.warnings.retain(|warning| !warning.english().contains(AFTER_SCAN_NAME));
        let had_names = self.warnings.len() < count;
        self.warnings.extend(had_names.then(unread));
        had_names
    }
}

pub struct Form {
    pub folder: PathBuf,
}

pub fn folder_of(study: &Path) -> PathBuf {
    study.join(FORMS)
}

/// Those that lie in the study's folder.
pub fn listed(study: &Path) -> Vec<Form> {
    let folders = folders_in(&folder_of(study)).unwrap_or_default().into_iter();
    folders.filter(|folder| folder.join(template::FILE_NAME).is_file()).map(|folder| Form { folder }).collect()
}

/// The study's forms, in the order of a packet. Those that it was read with elsewhere are unpacked from its store.
pub fn all(study: &Study) -> Result<Vec<Form>> {
    let mut stored = templates::in_use(study)?;
    stored.dedup_by(|older, newest| older.id() == newest.id());
    for template in &stored {
        let own = listed(study.folder())
            .into_iter()
            .find(|form| form.template().map_or(form.name() == template.id(), |own| own.id() == template.id()));
        let is_stale =
            |form: &Form| form.template().is_ok_and(|own| own.digest != template.digest && form.is_as_unpacked(&own));
        if own.as_ref().is_none_or(is_stale) {
            let form = own.unwrap_or_else(|| Form::named(study.folder(), template.id()));
            template.save_in(&form.folder)?;
            form.save_notes(&Notes { version: template.digest.clone(), is_unpacked: true, ..Notes::default() })?;
        }
    }
    let (mut forms, order) = (listed(study.folder()), plan::get(study)?.forms);
    forms.sort_by_key(|form| order.iter().position(|name| *name == form.name()).unwrap_or(usize::MAX));
    Ok(forms)
}

pub fn templates(study: &Study) -> Result<Vec<Template>> {
    all(study)?.iter().map(Form::template).collect()
}

/// They change whenever a form does.
pub fn stamps(study: &Path) -> Vec<Stamp> {
    let folders = folders_in(&folder_of(study)).unwrap_or_default();
    let files = folders.iter().flat_map(|folder| [template::FILE_NAME, INSTRUMENT_FILE].map(|name| folder.join(name)));
    files.map(|file| Stamp::of(&file)).collect()
}

/// Rewrites the notes in which an earlier release named scans.
pub fn forget_scan_names(study_folder: &Path) -> Result<()> {
    let forget = |form: Form| {
        let mut notes = form.stored_notes();
        if notes.forget_scan_names() { form.save_notes(&notes) } else { Ok(()) }
    };
    let folders = folders_in(&folder_of(study_folder)).unwrap_or_default();
    // One that cannot be written must not keep the names in the others.
    folders.into_iter().map(|folder| forget(Form { folder })).fold(Ok(()), Result::and)
}

/// Copies a template from a folder, or a bundled one.
pub fn adopt(study: &Study, source: &Path) -> Result<Form> {
    let template = Template::find(source)?;
    if all(study)?.iter().any(|form| form.template().is_ok_and(|own| own.id() == template.id())) {
        return Err(Error::Usage(message!("form-there-already", "This study has a form of that name already.")));
    }
    let form = Form::named(study.folder(), template.id());
    template.save_in(&form.folder)?;
    let recipe = Form { folder: source.to_owned() }.notes().recipe;
    form.save_notes(&Notes { version: template.digest, warnings: form.twin_pages()?, recipe, ..Notes::default() })?;
    Ok(form)
}

impl Form {
    /// A form that is yet to be made, under a name that is free.
    pub fn named(study: &Path, name: &str) -> Self {
        Self { folder: unused(&folder_of(study), &safe_name(&name.replace(['.', '$'], "-"))) }
    }

    pub fn find(study: &Path, name: &str) -> Result<Self> {
        let folder = folder_of(study).join(safe_name(name));
        let absent = || Error::Usage(message!("out-of-date", "This study has no such form any more. Reload the page."));
        folder.join(template::FILE_NAME).is_file().then_some(Self { folder }).ok_or_else(absent)
    }

    pub fn name(&self) -> String {
        self.folder.file_name().unwrap_or_default().to_string_lossy().into_owned()
    }

    pub fn template(&self) -> Result<Template> {
        Template::find(&self.folder)
    }

    pub fn notes(&self) -> Notes {
        let mut notes = self.stored_notes();
        notes.forget_scan_names();
        notes
    }

    fn stored_notes(&self) -> Notes {
        std::fs::read(self.folder.join(NOTES))
            .ok()
            .and_then(|json| serde_json::from_slice(&json).ok())
            .unwrap_or_default()
    }

    pub fn save_notes(&self, notes: &Notes) -> Result<()> {
        files::replace(&self.folder.join(NOTES), serde_json::json!(notes).to_string().as_bytes())
    }

    /// Such a form can only be behind the store's.
    pub fn is_as_unpacked(&self, template: &Template) -> bool {
        let notes = self.notes();
        notes.is_unpacked && notes.version == template.digest
    }

    /// Whether records rest on an earlier version of it.
    pub fn is_ahead(&self, template: &Template, in_use: &[Arc<Template>]) -> bool {
        let is_earlier =
            |old: &Arc<Template>| old.id() == template.id() && old.layout_digest() != template.layout_digest();
        !self.is_as_unpacked(template) && in_use.iter().any(is_earlier)
    }

    pub fn can_be_learnt_again(&self) -> bool {
        self.folder.join(SOURCE).is_dir()
    }

    /// Learns from the files in a folder, and takes the instruments that fit. Of filled-in forms it keeps only the rebuilt blank.
    pub fn learn(&self, sources: &Path, filled: bool, language: &str) -> Result<()> {
        let learnt = self.learn_from(sources, filled, language, Instruments::Recognised).and_then(|()| {
            let (kept, template) = (self.folder.join(SOURCE), self.template()?);
            if !filled {
                return std::fs::rename(sources, &kept).at(&kept);
            }
            template
                .layout
                .pages
                .iter()
                .zip(&template.blanks)
                .try_for_each(|(page, blank)| files::replace(&kept.join(&page.blank), blank))
        });
        learnt.inspect_err(|_| drop(std::fs::remove_dir_all(&self.folder)))
    }

    /// Learns it anew for these bundled instruments or instrument files, or for none.
    pub fn bind(&self, instruments: &[PathBuf]) -> Result<()> {
        let template = self.template()?;
        template::keep_earlier(&self.folder, template.layout.to_json().as_bytes())?;
        self.learn_from(&self.folder.join(SOURCE), false, template.layout.language(), Instruments::Given(instruments))
    }

    fn learn_from(&self, sources: &Path, filled: bool, language: &str, instruments: Instruments) -> Result<()> {
        let (sources, out) = (&[sources.to_owned()], &self.folder);
        let (template, mut report) =
            learn::learn(&learn::Request { sources, filled, out, instruments, language, progress: &|_, _| () })?;
        report.warnings.extend((!report.unread.is_empty()).then(unread));
        report.warnings.extend(self.twin_pages()?);
        self.save_notes(&Notes { version: template.digest, warnings: report.warnings, ..Notes::default() })
    }

    /// A warning for each of its pages that the reader could not tell from a page of the study's other forms.
    fn twin_pages(&self) -> Result<Vec<Message>> {
        let folders = self.folder.parent().and_then(|parent| folders_in(parent).ok()).unwrap_or_default();
        let others = folders.iter().filter(|folder| **folder != self.folder).flat_map(Template::find);
        let warning = |index: usize| {
            message!(
                "learnt-twin-page",
                "page {number} looks the same as a page of another form in this study, so no scan of either can be read. Remove this form before you read again, and give it a study of its own",
                number = index + 1
            )
        };
        Ok(page::twins(self.template()?, others.collect())?.into_iter().map(warning).collect())
    }

    /// The study that it lies in, if it does.
    pub fn study_folder(&self) -> Option<PathBuf> {
        let forms = std::path::absolute(&self.folder).ok()?.parent()?.to_owned();
        forms.parent().filter(|study| forms.ends_with(FORMS) && Study::is_in(study)).map(Path::to_owned)
    }

    pub fn doubts(&self, study: &Study) -> Result<Vec<FormDoubt>> {
        form_doubts::of_draft(study, &self.template()?)
    }

    /// Settles its doubts as it stands.
    pub fn confirm(&self) -> Result<()> {
        let (template, notes) = (self.template()?, self.notes());
        files::replace(&self.folder.join(template::FILE_NAME), template.confirmed().to_json().as_bytes())?;
        if !self.folder.join(NOTES).exists() {
            return Ok(());
        }
        // A confirmation is no edit.
        let version = if notes.version == template.digest { self.template()?.digest } else { notes.version };
        self.save_notes(&Notes { version, is_suggested: false, gaps: Vec::new(), ..notes })
    }

    pub fn remove(&self, study: &Study) -> Result<()> {
        let id = self.template().map_or_else(|_| self.name(), |template| template.id().into());
        if templates::in_use(study)?.iter().any(|template| template.id() == id) {
            return Err(Error::Usage(message!(
                "form-in-use",
                "Scans have been read with this form, so it stays. You can still mend it."
            )));
        }
        std::fs::remove_dir_all(&self.folder).at(&self.folder)?;
        templates::set_removed(study, &id, true)
    }
}
