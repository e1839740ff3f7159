//! Routes for a study's forms and their scoring.

use super::records::ScoreView;
use super::{App, asking, doing};
use crate::desk::forms::{self, Form, Notes};
use crate::desk::{options, scoring};
use crate::error::{AtPath, Error, Result};
use crate::geometry::BoxMm;
use crate::instrument::recipe::{Question, Recipe};
use crate::instrument::{Definition, Instrument};
use crate::message::{Message, message};
use crate::study::Study;
use crate::study::intake::plan;
use crate::study::results::pages;
use crate::study::store::{form_doubts, templates};
use crate::template::{FormDoubt, INSTRUMENT_FILE, Layout, Section, Template};
use crate::web::editor::Host;
use crate::{files, learn, raster};
use axum::Router;
use serde::{Deserialize, Serialize};
use std::collections::HashMap;
use std::path::PathBuf;
use std::sync::{Arc, Weak};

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
    /// Leaves the questions of its instrument out of a scoring of its own.
    own_only: bool,
    /// The version that was looked at.
    version: Option<String>,
    answers: HashMap<String, String>,
    /// The unknown pages to learn from. Without any, all are taken.
    pages: Vec<String>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Forms {
    forms: Vec<FormEntry>,
    /// The id and the name of each bundled one.
    instruments: Vec<[String; 2]>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(untagged)]
enum FormEntry {
    Whole(Box<FormView>),
    Broken { name: String, problem: String, trouble: Message },
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
struct FormView {
    name: String,
    version: String,
    layout: Layout,
    instrument: Option<InstrumentView>,
    unplaced: Vec<String>,
    scores: Vec<String>,
    can_bind: bool,
    is_edited: bool,
    /// Whether scans were read with an earlier version of it.
    is_ahead: bool,
    is_in_use: bool,
    notes: NotesView,
    sections: Vec<Section>,
    doubts: Vec<FormDoubt>,
    /// The same, one for each thing that is wrong.
    to_confirm: Vec<Message>,
    /// Whether it has questions that belong to no published instrument.
    has_own_questions: bool,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
struct InstrumentView {
    id: String,
    name: String,
    is_own: bool,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
struct NotesView {
    version: String,
    is_unpacked: bool,
    warnings: Vec<String>,
    to_check: Vec<Message>,
    gaps: Vec<Vec<BoxMm>>,
    is_suggested: bool,
    recipe: Option<Recipe>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Scoring {
    questions: Vec<Question>,
    recipe: Option<Recipe>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Example {
    scores: Vec<ScoreView>,
    #[cfg_attr(test, ts(type = "{ items: Item[], scores: { range: [number, number] }[] }"))]
    instrument: Definition,
}

/// `in_use` are the templates that records rest on.
fn view(study: &Study, form: &Form, in_use: &[Arc<Template>]) -> FormEntry {
    let (doubts, template) = match form.template().and_then(|own| Ok((form_doubts::of_draft(study, &own)?, own))) {
        Ok(found) => found,
        Err(error) => {
            return FormEntry::Broken { name: form.name(), problem: error.to_string(), trouble: error.message() };
        }
    };
    let Notes { version, is_unpacked, warnings, gaps, is_suggested, recipe } = form.notes();
    let is_edited = template.digest != version;
    let (to_check, mut gaps) = (warnings, if is_edited { Vec::new() } else { gaps });
    gaps.resize(template.layout.pages.len(), Vec::new());
    for (page, area) in doubts.iter().filter_map(|doubt| doubt.page.zip(doubt.area)) {
        gaps.get_mut(page).into_iter().for_each(|on_page| on_page.push(area));
    }
    let is_suggested = is_suggested || doubts.iter().any(|doubt| doubt.is_suggestion);
    let instrument = |own: &Instrument| InstrumentView {
        id: own.id().into(),
        name: own.0.name.clone(),
        is_own: template.has_own_instrument(),
    };
    FormEntry::Whole(Box::new(FormView {
        name: form.name(),
        version: template.digest.clone(),
        instrument: template.instrument.as_ref().map(instrument),
        unplaced: template.unplaced_items().into_iter().map(String::from).collect(),
        scores: template.rules().iter().map(|rule| rule.title().into()).collect(),
        can_bind: form.can_be_learnt_again(),
        is_edited,
        is_ahead: form.is_ahead(&template, in_use),
        is_in_use: in_use.iter().any(|used| used.id() == template.id()),
        notes: NotesView {
            version,
            is_unpacked,
            warnings: Message::all_in_english(&to_check),
            to_check,
            gaps,
            is_suggested,
            recipe,
        },
        sections: template.sections(),
        has_own_questions: !scoring::questions(&template, true).is_empty(),
        to_confirm: FormDoubt::in_brief(&Vec::from_iter(doubts.iter().filter(|doubt| !doubt.is_suggestion).cloned())),
        doubts,
        layout: template.layout,
    }))
}

fn list(app: &App) -> Result<Forms> {
    let study = app.study();
    let (forms, in_use) = (forms::all(&study)?, templates::in_use(&study)?);
    let instruments: Vec<[String; 2]> = Instrument::bundled().map(|Instrument(known)| [known.id, known.name]).collect();
    Ok(Forms { forms: forms.iter().map(|form| view(&study, form, &in_use)).collect(), instruments })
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
        Error::Usage(error.message().without(&sources))
    })?;
    added(app, &form)
}

/// Pictures of pages that match no form, in a temporary folder.
fn unknown_pages(app: &App, chosen: &[String], most: u32) -> Result<tempfile::TempDir> {
    let pages = match chosen {
        [] => pages::with_outcomes(&app.study(), "unknown", 0, most)?,
        _ => chosen.iter().take(most as usize).map(|key| pages::get(&app.study(), key)).collect::<Result<_>>()?,
    };
    let folder = files::scratch_folder()?;
    let scans = pages.iter().filter(|page| !page.dismissed).flat_map(|page| app.originals.decode(page));
    for (number, (scan, aspect)) in scans.enumerate() {
        let path = folder.path().join(format!("{number}.jpg"));
        std::fs::write(&path, raster::encode_jpeg(&scan.scaled(1.0, aspect).0)).at(&path)?;
    }
    Ok(folder)
}

fn count_alike(app: &App) -> Result<usize> {
    let folder = unknown_pages(app, &[], PAGES_COMPARED)?;
    Ok(learn::count_alike(&[folder.path().to_owned()]).unwrap_or(0))
}

fn learn_unknown(app: &App, wanted: Wanted) -> Result<String> {
    let first = forms::all(&app.study())?.first().and_then(|form| form.template().ok());
    let form = Form::named(&app.folder, if wanted.name.is_empty() { "another printing" } else { &wanted.name });
    form.learn(
        unknown_pages(app, &wanted.pages, PAGES_LEARNT)?.path(),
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
    form.bind(instrument.as_slice())?;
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
    let has_changed = |version: &String| form.template().is_ok_and(|template| template.digest != *version);
    if wanted.version.as_ref().is_some_and(has_changed) {
        return Err(Error::Conflict(message!("out-of-date", "The form has changed meanwhile. Look at it again.")));
    }
    form.confirm()?;
    options::follow_edit(&app.study(), &form)
}

fn recipe_of(wanted: Option<Recipe>) -> Result<Recipe> {
    wanted
        .filter(|recipe| !recipe.scores.is_empty())
        .ok_or_else(|| Error::Usage(message!("score-needs-questions", "Add a score first.")))
}

/// Scores an example with the one engine, and gives each rule in words.
fn try_recipe(app: &App, wanted: Wanted) -> Result<Example> {
    let form = Form::find(&app.folder, &wanted.name)?;
    let instrument = form.instrument_from(&form.template()?, &recipe_of(wanted.recipe)?)?;
    let scores = instrument.score(|id| wanted.answers.get(id).map(String::as_str));
    Ok(Example { scores: ScoreView::all(&scores, &instrument.0.scores), instrument: instrument.0 })
}

/// The study keeps its editors, so they must not keep it.
impl Host for Weak<App> {
    fn doubts(&self, form: &Form) -> Result<Vec<FormDoubt>> {
        self.upgrade().map_or(Ok(Vec::new()), |app| form.doubts(&app.study()))
    }

    fn follow(&self, form: &Form) -> Result<()> {
        let Some(app) = self.upgrade() else { return Ok(()) };
        options::follow_edit(&app.study(), form)?;
        app.follow_change();
        Ok(())
    }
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
                let form = Form::find(&app.folder, &wanted.name)?;
                Ok(Scoring {
                    questions: scoring::questions(&form.template()?, wanted.own_only),
                    recipe: form.notes().recipe,
                })
            }),
        )
        .route("/scoring/try", doing(try_recipe))
        .route("/scoring/save", doing(save_scoring))
}
