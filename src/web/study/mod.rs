//! One study's screens and routes.

mod about;
mod downloads;
mod fields;
mod forms;
mod grid;
mod originals;
mod pages;
mod placing;
mod queue;
mod records;
mod remarks;
mod scans;
mod scores;
mod standing;
mod writer;

use super::server::{Server, locked, picture, respond, screens, with_inner};
use crate::desk::forms::Form;
use crate::desk::job::Job;
use crate::desk::{FORMS, SCANS};
use crate::error::{AtPath, Error, Result};
use crate::message::{Message, message};
use crate::study::erasure::{self, Subject};
use crate::study::intake::plan;
use crate::study::results::summary::unfinished_erasure;
use crate::study::results::{files, tally};
use crate::study::review::{self, Request};
use crate::study::store::settings::{Due, Switch};
use crate::study::store::{self, templates};
use crate::study::{Study, gather};
use axum::extract::{Query, State};
use axum::http::header;
use axum::response::Response;
use axum::routing::{MethodRouter, get, post};
use axum::{Json, Router};
use originals::Originals;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use standing::{Monitor, Standing};
use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard};
use writer::Writer;

/// So many rows or pictures are sent at a time.
const LIST_PAGE: u32 = 48;

struct App {
    folder: PathBuf,
    study: Mutex<Study>,
    /// Taken before `study` where both are needed.
    job: Mutex<Job>,
    editors: Mutex<HashMap<String, Router>>,
    monitor: Mutex<Monitor>,
    looks: Mutex<pages::Looks>,
    originals: Originals,
    writer: Writer,
}

impl App {
    fn study(&self) -> MutexGuard<'_, Study> {
        locked(&self.study)
    }

    /// What the user must know about the study's files.
    fn warning(&self) -> Option<String> {
        let is_erasing = Due::Scrubbing.is_open(&self.study()).unwrap_or(false);
        let own = self.writer.warning().map(|warning| warning.to_string());
        own.or_else(|| is_erasing.then(|| format!("Heed: {}.", unfinished_erasure())))
    }

    fn follow_change(&self) {
        // What this does not get through, the writer does.
        let _ = self.study().flush();
        self.writer.wake();
    }
}

/// The parameters of every listing. Each route uses those that it needs.
#[derive(Default, Deserialize)]
#[serde(default)]
struct Params {
    page: String,
    field: String,
    value: String,
    template: String,
    id: String,
    text: String,
    outcomes: String,
    incomplete: bool,
    repeated: bool,
    nameless: bool,
    raw: bool,
    small: bool,
    handwriting: bool,
    seed: String,
    size: usize,
    offset: u32,
}

#[derive(Deserialize)]
struct Undo {
    who: String,
    id: String,
    #[serde(default)]
    seen: String,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
struct Changed<T> {
    /// The decision's id, or whatever else the route gives.
    id: T,
    warning: Option<String>,
}

/// How one of several decisions went.
#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(untagged)]
enum Attempt {
    Saved {
        #[serde(rename = "Ok")]
        id: String,
    },
    Refused {
        #[serde(rename = "Err")]
        words: String,
        message: Message,
    },
}

#[derive(Deserialize)]
struct UndoAll {
    who: String,
    ids: Vec<String>,
}

#[derive(Deserialize)]
struct Erase {
    who: String,
    subject: Subject,
    /// Otherwise it only says what it would erase.
    #[serde(default)]
    confirmed: bool,
}

#[derive(Deserialize)]
struct Renaming {
    who: String,
    from: String,
    to: String,
}

#[derive(Deserialize)]
struct Backup {
    /// The backup's own folder is made in this one.
    folder: PathBuf,
}

#[derive(Deserialize)]
struct Settings {
    visits: Option<Vec<String>>,
    two_checkers: Option<bool>,
    confirm_handwriting: Option<bool>,
}

impl Settings {
    fn apply(&self, study: &Study) -> Result<()> {
        self.two_checkers.map_or(Ok(()), |wanted| Switch::TwoCheckers.set(study, wanted))?;
        self.visits.iter().try_for_each(|visits| review::visits::order(study, visits))?;
        let Some(wanted) = self.confirm_handwriting else { return Ok(()) };
        study.write(|| Switch::ConfirmHandwriting.set(study, wanted).and_then(|()| gather::all(study)))
    }
}

fn viewing<P: DeserializeOwned + Send + 'static, T: Serialize + Send + 'static>(
    view: fn(&Study, &P) -> Result<T>,
) -> MethodRouter<Arc<App>> {
    get(move |State(app): State<Arc<App>>, Query(params): Query<P>| {
        respond(move || {
            let study = app.study();
            study.snapshot(|| view(&study, &params)).map(Json)
        })
    })
}

fn showing(draw: fn(&App, &Params) -> Result<Vec<u8>>) -> MethodRouter<Arc<App>> {
    get(move |State(app): State<Arc<App>>, Query(params): Query<Params>| {
        respond(move || draw(&app, &params).map(picture))
    })
}

fn changing<B: DeserializeOwned + Send + 'static, T: Serialize + Send + 'static>(
    change: fn(&App, &B) -> Result<T>,
) -> MethodRouter<Arc<App>> {
    post(move |State(app): State<Arc<App>>, Json(body): Json<B>| {
        respond(move || {
            let id = change(&app, &body);
            // Also after an error, which may have left an erasure to finish.
            app.follow_change();
            Ok(Json(Changed { id: id?, warning: app.warning() }))
        })
    })
}

/// For work whose reply is its own.
fn doing<B: DeserializeOwned + Send + 'static, T: Serialize + Send + 'static>(
    work: fn(&App, B) -> Result<T>,
) -> MethodRouter<Arc<App>> {
    post(move |State(app): State<Arc<App>>, Json(body): Json<B>| {
        respond(move || {
            let reply = work(&app, body)?;
            app.follow_change();
            locked(&app.monitor).forget_disk();
            Ok(Json(reply))
        })
    })
}

/// For views that do not hold the study all the while.
fn asking<T: Serialize + Send + 'static>(view: fn(&App) -> Result<T>) -> MethodRouter<Arc<App>> {
    get(move |State(app): State<Arc<App>>| respond(move || view(&app).map(Json)))
}

async fn audit_file(State(app): State<Arc<App>>) -> Response {
    respond(move || {
        let study = app.study();
        files::write(&study)?;
        let path = study.folder().join("audit.csv");
        Ok((
            [
                (header::CONTENT_TYPE, "text/csv; charset=utf-8"),
                (header::CONTENT_DISPOSITION, "attachment; filename=audit.csv"),
            ],
            std::fs::read(&path).at(&path)?,
        ))
    })
    .await
}

/// On a connection of its own, so that review goes on meanwhile.
fn back_up(app: &App, Backup { folder }: Backup) -> Result<String> {
    let backup = store::back_up(&Study::open_readable(&app.folder)?, &folder, &[FORMS, SCANS])?;
    // A backup that is opened must not start to read the original's folders.
    let copy = Study::open_writable(&backup)?;
    plan::set_watch(&copy, false).map(|()| backup.to_string_lossy().into_owned())
}

fn decide_each(app: &App, requests: &[Request]) -> Result<Vec<Attempt>> {
    let attempt = |outcome: Result<String, Message>| match outcome {
        Ok(id) => Attempt::Saved { id },
        Err(message) => Attempt::Refused { words: message.to_string(), message },
    };
    Ok(review::decide_fields(&app.study(), requests)?.into_iter().map(attempt).collect())
}

#[cfg(test)]
pub(super) fn replies(replies: &mut super::replies::Replies) {
    replies
        .add::<about::About>("study")
        .add::<Standing>("standing")
        .add::<forms::Forms>("forms")
        .add::<forms::Scoring>("scoring/questions")
        .add::<forms::Example>("scoring/try")
        .add::<scans::Scans>("scans")
        .add::<Vec<Message>>("upload")
        .add::<queue::Queue>("queue")
        .add::<queue::Fields>("handwriting")
        .add::<queue::Fields>("sheet")
        .add::<queue::Sample>("sample")
        .add::<fields::FieldView>("field")
        .add::<remarks::PageDoubts>("page-doubts")
        .add::<Vec<records::RecordRow>>("records")
        .add::<records::RecordView>("record")
        .add::<Vec<records::Decision>>("audit")
        .add::<Vec<pages::PageView>>("pages")
        .add::<pages::Heaps>("heaps")
        .add::<grid::Grid>("participants")
        .add::<tally::Tally>("overview")
        .add::<scores::Results>("results")
        .add::<Vec<scores::ScoreTable>>("scores")
        .add::<downloads::Downloaded>("export")
        .add::<Changed<Vec<Attempt>>>("decide-each")
        .add::<Changed<Vec<String>>>("dismiss-all")
        .add::<Changed<erasure::Erasure>>("erase")
        .add::<Changed<()>>("undo-all");
    for route in ["decide", "decide-shared", "place", "undo", "visit", "settings"] {
        replies.add::<Changed<String>>(route);
    }
    for route in ["forms/learn", "forms/learn-unknown", "forms/adopt", "backup"] {
        replies.add::<String>(route);
    }
    for route in ["forms/bind", "forms/confirm", "forms/remove", "scoring/save", "plan", "read", "stop"] {
        replies.add::<()>(route);
    }
}

fn routes() -> Router<Arc<App>> {
    Router::new()
        .merge(forms::routes())
        .merge(scans::routes())
        .merge(queue::routes())
        .merge(remarks::routes())
        .merge(records::routes())
        .merge(pages::routes())
        .merge(scores::routes())
        .merge(downloads::routes())
        .route("/folders", get(super::folders::list))
        .route("/study", viewing(about::view))
        .route("/standing", asking(standing::view))
        .route("/overview", viewing(|study, _: &Params| tally::tally(study)))
        .route("/audit.csv", get(audit_file))
        .route("/crop", showing(originals::crop))
        .route("/page-image", showing(originals::whole_page))
        .route(
            "/blank",
            showing(|app, params| {
                templates::get(&app.study(), &params.template)?
                    .blanks
                    .get(params.offset as usize)
                    .cloned()
                    .ok_or_else(|| Error::Usage(message!("out-of-date", "There is no such page.")))
            }),
        )
        .route("/decide", changing(|app, request: &Request| review::decide(&app.study(), request)))
        .route("/decide-each", changing(|app, requests: &Vec<Request>| decide_each(app, requests)))
        .route("/undo-all", changing(|app, UndoAll { who, ids }| review::undo_all(&app.study(), who, ids)))
        .route(
            "/undo",
            changing(|app, undo: &Undo| {
                review::undo(&app.study(), &undo.who, &undo.id, &undo.seen).map(|()| String::new())
            }),
        )
        .route("/participants", viewing(grid::view))
        .route(
            "/erase",
            changing(|app, Erase { who, subject, confirmed }| {
                if *confirmed {
                    erasure::erase(&app.study(), subject, who)
                } else {
                    erasure::preview(&app.study(), subject)
                }
            }),
        )
        .route(
            "/visit",
            changing(|app, Renaming { who, from, to }| review::visits::rename(&app.study(), who, from, to)),
        )
        .route("/backup", doing(back_up))
        .route("/place", changing(placing::place))
        .route("/settings", changing(|app, settings: &Settings| settings.apply(&app.study()).map(|()| String::new())))
}

/// Serves the study until the process is stopped. `scans` are other folders to look for originals in.
pub fn serve(folder: &Path, scans: &[PathBuf], server: Server, ready: impl FnOnce(&Server)) -> Result<()> {
    let study = open(folder, scans)?;
    server.run(study.screens.clone(), ready).and(study.close())
}

#[derive(Clone)]
pub(super) struct Opened {
    pub screens: Router,
    app: Arc<App>,
}

impl Opened {
    pub fn go_on_watching(&self) {
        let (mut job, study) = (locked(&self.app.job), self.app.study());
        if plan::get(&study).is_ok_and(|plan| plan.watch) {
            // The screen for scans shows that nothing runs, and its button gives the cause.
            drop(job.start(&study));
        }
    }

    pub fn standing(&self) -> Result<Standing> {
        standing::view(&self.app)
    }

    pub fn is_replaced(&self) -> bool {
        self.app.study().is_replaced()
    }

    /// It is shown with every reply from now on.
    pub fn warn(&self, notice: Message) {
        self.app.writer.keep_notice(notice);
    }

    /// Finishes the pages in hand and the result files.
    pub fn close(self) -> Result<()> {
        locked(&self.app.job).stop();
        self.app.writer.finish()
    }
}

pub(super) fn open(folder: &Path, scans: &[PathBuf]) -> Result<Opened> {
    let study = Study::open_writable(folder)?;
    crate::desk::tidy(folder);
    // The writer goes on with an erasure that cannot be finished now, and says so.
    study.catch_up().or_else(|error| if Due::Scrubbing.is_open(&study)? { Ok(()) } else { Err(error) })?;
    let app = Arc::new(App {
        folder: folder.to_owned(),
        study: Mutex::new(study),
        job: Mutex::default(),
        editors: Mutex::default(),
        monitor: Mutex::new(Monitor::new(Study::open_readable(folder)?)),
        looks: Mutex::default(),
        originals: Originals::new(folder, scans),
        writer: Writer::start(Study::open_writable(folder)?),
    });
    let finder = Arc::clone(&app);
    let editor = move |name: &str| {
        let (form, mut editors) = (Form::find(&finder.folder, name)?, locked(&finder.editors));
        let open = || super::editor::open(&form.folder, Box::new(Arc::downgrade(&finder)));
        let screens = editors.get(name).cloned().map_or_else(open, Ok)?;
        Ok(editors.entry(name.into()).or_insert(screens).clone())
    };
    let own = screens("study", routes().with_state(Arc::clone(&app)));
    Ok(Opened { screens: with_inner(own, "form", editor), app })
}
