//! The study's own copies of the templates that it was read with.
//!
//! A page stays with the layout that read it, but is always scored by the newest rule.

use super::connection::Study;
use super::form_doubts::Confirmations;
use super::settings::{self, Due};
use crate::error::{Error, Result};
use crate::instrument::Instrument;
use crate::message::{Message, message};
use crate::own_files::STORE;
use crate::template::{FormDoubt, Template};
use std::collections::BTreeSet;
use std::sync::Arc;

const REMOVED: &str = "removed_forms";
const NEWEST_WITH_ID: &str = "SELECT digest FROM templates WHERE layout ->> 'id' = ? ORDER BY added DESC";

/// Makes it the newest version of its form.
pub fn keep(study: &Study, template: &Template) -> Result<()> {
    study.write(|| {
        set_removed(study, template.id(), false)?;
        if study.texts(NEWEST_WITH_ID, [template.id()])?.first() == Some(&template.digest) {
            return Ok(());
        }
        study.run(
            "INSERT OR REPLACE INTO templates VALUES (?, ?, ?, (SELECT coalesce(max(added), 0) + 1 FROM templates))",
            (&template.digest, template.layout.to_json(), template.instrument.as_ref().map(Instrument::to_json)),
        )?;
        for (page, image) in (0u32..).zip(&template.blanks) {
            study.run("INSERT OR IGNORE INTO blanks VALUES (?, ?, ?)", (&template.digest, page, image))?;
        }
        Due::Gathering.note(study)?;
        take_over_readings(study, template)
    })
}

/// What a version read that differs only in its scoring is this one's too.
pub(in crate::study) fn take_over_readings(study: &Study, template: &Template) -> Result<()> {
    let layout = template.layout_digest();
    for digest in study.texts(NEWEST_WITH_ID, [template.id()])? {
        if digest != template.digest && as_stored(study, &digest)?.layout_digest() == layout {
            study.run("UPDATE images SET template = ? WHERE template = ?", [&template.digest, &digest])?;
        }
    }
    Ok(())
}

/// The forms that a person has removed. Their versions stay, since the history names them.
pub fn removed(study: &Study) -> Result<BTreeSet<String>> {
    settings::get(study, REMOVED)
}

pub fn set_removed(study: &Study, id: &str, is_removed: bool) -> Result<()> {
    let mut ids = removed(study)?;
    let is_news = if is_removed { ids.insert(id.into()) } else { ids.remove(id) };
    if is_news { settings::set(study, REMOVED, &ids) } else { Ok(()) }
}

pub fn has_form(study: &Study, id: &str) -> Result<bool> {
    study.exists(NEWEST_WITH_ID, [id])
}

/// Whether the study has read with this layout last, so that it can take the template without reading again.
pub fn has_newest_layout(study: &Study, template: &Template) -> Result<bool> {
    let Some(newest) = study.texts(NEWEST_WITH_ID, [template.id()])?.into_iter().next() else { return Ok(false) };
    Ok(get(study, &newest)?.layout_digest() == template.layout_digest())
}

pub(super) fn as_stored(study: &Study, digest: &str) -> Result<Template> {
    let broken = |problem: Message| {
        Error::invalid(
            study.folder(),
            message!("stored-form-unusable", "a template kept in this study cannot be used: {problem}"),
        )
    };
    let sql = "SELECT layout, instrument FROM templates WHERE digest = ?";
    let stored = study.one(sql, [digest], |row| <(String, Option<String>)>::try_from(row))?;
    let (layout, instrument) = stored.ok_or_else(|| broken(Message::in_english("it is missing")))?;
    Ok(Template {
        layout: crate::files::parse_versioned(layout.as_bytes(), crate::template::FORMAT).map_err(broken)?,
        instrument: instrument.map(|json| Instrument::from_stored(&json)).transpose().map_err(broken)?.flatten(),
        blanks: study.all("SELECT image FROM blanks WHERE template = ? ORDER BY page", [digest], |row| row.get(0))?,
        digest: digest.to_owned(),
        origin: study.folder().join(STORE),
    })
}

/// The template with today's scoring, or with none if that does not fit it. The flag says which.
fn with_newest_scoring(study: &Study, digest: &str) -> Result<(Template, bool)> {
    let mut template = as_stored(study, digest)?;
    let newest =
        as_stored(study, study.texts(NEWEST_WITH_ID, [template.id()])?.first().map_or(digest, String::as_str))?;
    // Printings of one instrument share their columns, so they must share its rule.
    let sql = "SELECT digest FROM templates WHERE instrument ->> 'id' = ? ORDER BY added DESC LIMIT 1";
    let scoring = match study.texts(sql, [newest.instrument.as_ref().map(Instrument::id)])?.pop() {
        Some(other) => as_stored(study, &other)?,
        None => newest.clone(),
    };
    let rule_of = |template: &Template| template.instrument.as_ref().map(Instrument::scoring_json);
    let (is_same_rule, is_coded_alike) = (rule_of(&template) == rule_of(&scoring), template.is_coded_as(&newest));
    if is_same_rule && is_coded_alike {
        return Ok((template, true));
    }
    let fits = is_coded_alike
        && scoring.instrument.as_ref().is_none_or(|instrument| template.takes_scoring_of(&newest, instrument));
    // A rule that is not confirmed must not pass on a version that was.
    template.layout.checks = newest.layout.checks.or(template.layout.checks);
    template.layout.instrument = scoring.layout.instrument.filter(|_| fits);
    template.layout.parts = if fits { scoring.layout.parts } else { Vec::new() };
    template.instrument = scoring.instrument.filter(|_| fits);
    Ok((template, fits))
}

/// A version of a form as the study takes it today.
pub(super) struct Kept {
    template: Arc<Template>,
    scoring_fits: bool,
    /// Those that no version of the form has settled.
    pub doubts: Vec<FormDoubt>,
    pub last_confirmed: Option<String>,
}

pub(super) fn cached(study: &Study, digest: &str) -> Result<Arc<Kept>> {
    let newest = study.count("SELECT coalesce(max(added), 0) FROM templates", [])?;
    let mut kept = study.templates.borrow_mut();
    if std::mem::replace(&mut kept.newest, newest) != newest {
        kept.by_digest.clear();
    }
    if let Some(known) = kept.by_digest.get(digest) {
        return Ok(known.clone());
    }
    let (template, scoring_fits) = with_newest_scoring(study, digest)?;
    let confirmations = Confirmations::of(study, template.id())?;
    let (doubts, last_confirmed) = (confirmations.leave_open(&template), confirmations.last);
    let own = Kept { template: Arc::new(template), scoring_fits, doubts, last_confirmed };
    Ok(kept.by_digest.entry(digest.to_owned()).or_insert(Arc::new(own)).clone())
}

pub fn get(study: &Study, digest: &str) -> Result<Arc<Template>> {
    cached(study, digest).map(|kept| Arc::clone(&kept.template))
}

pub(in crate::study) fn scoring_fits(study: &Study, digest: &str) -> Result<bool> {
    cached(study, digest).map(|kept| kept.scoring_fits)
}

/// The templates that records rest on, in the order of `current`.
pub fn in_use(study: &Study) -> Result<Vec<Arc<Template>>> {
    let used = study.texts("SELECT DISTINCT template FROM records", [])?;
    Ok(current(study)?.into_iter().filter(|template| used.contains(&template.digest)).collect())
}

/// The newest version of each template, and any older one that a record still rests on, by id.
pub fn current(study: &Study) -> Result<Vec<Arc<Template>>> {
    let sql = "SELECT digest FROM templates t
         WHERE added = (SELECT max(added) FROM templates WHERE layout ->> 'id' = t.layout ->> 'id') OR digest IN (SELECT template FROM records)
         ORDER BY layout ->> 'id', added DESC";
    study.texts(sql, [])?.iter().map(|digest| get(study, digest)).collect()
}
