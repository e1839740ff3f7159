//! Routes for a study's forms and their scoring.

use super::{App, asking, doing};
use crate::desk::forms::{self, Form, Notes};
use crate::desk::options;
use crate::error::{AtPath, Error, Result};
use crate::instrument::Instrument;
use crate::instrument::recipe::Recipe;
use crate::study::intake::plan;
use crate::study::results::pages;
use crate::study::store::templates;
use crate::template::{INSTRUMENT_FILE, Template};
use crate::{files, learn, raster};
use axum::Router;
use serde::Deserialize;
use serde_json::{Value, json};
use std::collections::HashMap;
use std::path::PathBuf;
use std::sync::Arc;

/// Enough unknown pages to find three copies of a long form, and to rebuild it well.
const PAGES_COMPARED: u32 = 24;
const PAGES_LEARNT: u32 = 120;

#[derive(Default, Deserialize)]
#[serde(default)]
struct Wanted {
    name: String,
    /// The upload to learn from.
    batch: String,
    filled: bool,
    language: String,
    /// A bundled instrument's id, or `form:` and the name of a form whose scoring to take.
    instrument: String,
    source: PathBuf,
    recipe: Option<Recipe>,
    answers: HashMap<String, String>,
}

/// `in_use` are the templates that records rest on.
fn view(form: &Form, in_use: &[Arc<Template>]) -> Value {
    let (template, notes) = (form.template(), form.notes());
    let Ok(template) = template else {
        return json!({ "name": form.name(), "problem": template.err().map(|error| error.to_string()) });
    };
    let is_edited = template.digest != notes.version;
    let instrument = template.instrument.as_ref().map(|instrument| json!({ "id": instrument.id(), "name": instrument.0.name, "is_own": template.has_own_instrument() }));
    let notes = if is_edited { Notes { warnings: Vec::new(), gaps: Vec::new(), ..notes } } else { notes };
    json!({
        "name": form.name(), "layout": template.layout, "instrument": instrument, "unplaced": template.unplaced_items(),
        "scores": template.rules().iter().map(|rule| rule.title()).collect::<Vec<_>>(),
        "can_bind": form.can_be_learnt_again(), "is_edited": is_edited,
        "is_ahead": in_use.iter().any(|old| old.id() == template.id() && old.layout_digest() != template.layout_digest()), "notes": notes,
    })
}

fn list(app: &App) -> Result<Value> {
    let (forms, in_use) = {
        let study = app.study();
        (forms::all(&study)?, templates::in_use(&study)?)
    };
    let instruments: Vec<[String; 2]> = Instrument::bundled().map(|Instrument(known)| [known.id, known.name]).collect();
    Ok(json!({ "forms": forms.iter().map(|form| view(form, &in_use)).collect::<Vec<_>>(), "instruments": instruments }))
}

/// Puts a new form last in the packet.
fn added(app: &App, form: &Form) -> Result<String> {
    let study = app.study();
    let mut order: Vec<String> =
        forms::all(&study)?.iter().map(Form::name).filter(|name| *name != form.name()).collect();
    order.push(form.name());
    plan::set_forms(&study, order)?;
    options::follow_forms(&study).map(|()| form.name())
}

fn learn_upload(app: &App, wanted: Wanted) -> Result<String> {
    let sources = super::scans::batch_folder(&app.folder, if wanted.filled { "scans" } else { "blank" }, &wanted.batch);
    let form = Form::named(&app.folder, &wanted.name);
    form.learn(&sources, wanted.filled, &wanted.language).map_err(|error| {
        // Filled-in forms stay, since they are scans to read. The user knows a file by its name alone.
        drop((!wanted.filled).then(|| std::fs::remove_dir_all(&sources)));
        Error::usage(error.to_string().replace(&format!("{}{}", sources.display(), std::path::MAIN_SEPARATOR), ""))
    })?;
    added(app, &form)
}

/// Pictures of pages that match no form, in a temporary folder.
fn unknown_pages(app: &App, most: u32) -> Result<tempfile::TempDir> {
    let (folder, pages) = (files::scratch_folder()?, pages::with_outcomes(&app.study(), "unknown", 0, most)?);
    let scans = pages.iter().filter(|page| !page.dismissed).flat_map(|page| app.originals.decode(page));
    for (number, (scan, aspect)) in scans.enumerate() {
        let path = folder.path().join(format!("{number}.jpg"));
        std::fs::write(&path, raster::encode_jpeg(&scan.scaled(1.0, aspect).0)).at(&path)?;
    }
    Ok(folder)
}

fn count_alike(app: &App) -> Result<Value> {
    let folder = unknown_pages(app, PAGES_COMPARED)?;
    Ok(learn::count_alike(&[folder.path().to_owned()]).unwrap_or(0).into())
}

fn learn_unknown(app: &App, _: Wanted) -> Result<String> {
    let first = forms::all(&app.study())?.first().and_then(|form| form.template().ok());
    let form = Form::named(&app.folder, "another printing");
    form.learn(
        unknown_pages(app, PAGES_LEARNT)?.path(),
        true,
        first.as_ref().map_or("eng", |first| first.layout.language()),
    )?;
    added(app, &form)
}

fn bind(app: &App, wanted: Wanted) -> Result<()> {
    let instrument = match wanted.instrument.strip_prefix("form:") {
        Some(other) => Some(Form::find(&app.folder, other)?.folder.join(INSTRUMENT_FILE)),
        None => Instrument::bundled_ids().into_iter().find(|id| *id == wanted.instrument).map(PathBuf::from),
    };
    let form = Form::find(&app.folder, &wanted.name)?;
    form.bind(instrument.as_deref())?;
    options::follow_scoring(&app.study(), &form)
}

fn save_scoring(app: &App, wanted: Wanted) -> Result<()> {
    let form = Form::find(&app.folder, &wanted.name)?;
    form.score_by(recipe_of(wanted.recipe)?)?;
    options::follow_scoring(&app.study(), &form)
}

fn remove(app: &App, wanted: Wanted) -> Result<()> {
    let study = app.study();
    Form::find(&app.folder, &wanted.name)?.remove(&study)?;
    options::follow_forms(&study)
}

fn confirm(app: &App, wanted: Wanted) -> Result<()> {
    let form = Form::find(&app.folder, &wanted.name)?;
    form.save_notes(&Notes { is_suggested: false, ..form.notes() })
}

fn recipe_of(wanted: Option<Recipe>) -> Result<Recipe> {
    wanted.filter(|recipe| !recipe.scores.is_empty()).ok_or_else(|| Error::usage("Add a score first."))
}

/// Scores an example with the one engine, and gives each rule in words.
fn try_recipe(app: &App, wanted: Wanted) -> Result<Value> {
    let instrument = Form::find(&app.folder, &wanted.name)?.instrument_from(&recipe_of(wanted.recipe)?)?;
    let scores = instrument.score(|id| wanted.answers.get(id).map(String::as_str));
    Ok(json!({ "scores": scores, "instrument": instrument.0 }))
}

pub fn routes() -> Router<Arc<App>> {
    Router::new()
        .route("/forms", asking(list))
        .route("/forms/learn", doing(learn_upload))
        .route("/forms/alike", asking(count_alike))
        .route("/forms/learn-unknown", doing(learn_unknown))
        .route(
            "/forms/adopt",
            doing(|app, wanted: Wanted| {
                let form = forms::adopt(&app.study(), &wanted.source)?;
                added(app, &form)
            }),
        )
        .route("/forms/bind", doing(bind))
        .route("/forms/confirm", doing(confirm))
        .route("/forms/remove", doing(remove))
        .route(
            "/scoring/questions",
            doing(|app, wanted: Wanted| {
                Form::find(&app.folder, &wanted.name)
                    .and_then(|form| Ok(json!({ "questions": form.questions()?, "recipe": form.notes().recipe })))
            }),
        )
        .route("/scoring/try", doing(try_recipe))
        .route("/scoring/save", doing(save_scoring))
}
