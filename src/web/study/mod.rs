//! One study's screens and routes.

mod forms;
mod grid;
mod originals;
mod placing;
mod results;
mod scans;
mod views;

use super::server::{Server, locked, picture, respond, screens, with_inner};
use crate::desk::forms::Form;
use crate::desk::job::Job;
use crate::error::{AtPath, Error, Result};
use crate::study::{Filter, Request, Study, Subject};
use axum::extract::{Query, State};
use axum::http::header;
use axum::response::Response;
use axum::routing::{MethodRouter, get, post};
use axum::{Json, Router};
use originals::Originals;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};
use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::mpsc::{self, SyncSender};
use std::sync::{Arc, Mutex, MutexGuard};
use std::time::{Duration, Instant};

/// The result files follow decisions after this pause, or longer in a study that takes long to write.
const WRITE_PAUSE: Duration = Duration::from_millis(300);

struct App {
    folder: PathBuf,
    study: Mutex<Study>,
    /// Taken before `study` where both are needed.
    job: Mutex<Job>,
    editors: Mutex<HashMap<String, Router>>,
    originals: Originals,
    changed: SyncSender<()>,
    /// Why the result files could not be written, until they can.
    trouble: Arc<Mutex<Option<String>>>,
}

impl App {
    fn study(&self) -> MutexGuard<'_, Study> {
        locked(&self.study)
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
    raw: bool,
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

#[derive(Deserialize)]
struct Erase {
    who: String,
    subject: Subject,
    /// Otherwise it only says what it would erase.
    #[serde(default)]
    confirmed: bool,
}

#[derive(Deserialize)]
struct Settings {
    visits: Option<Vec<String>>,
    two_checkers: Option<bool>,
    confirm_handwriting: Option<bool>,
}

impl Settings {
    fn apply(&self, study: &Study) -> Result<()> {
        self.two_checkers.map_or(Ok(()), |wanted| study.set_two_checkers(wanted))?;
        self.visits.iter().try_for_each(|visits| study.order_visits(visits))?;
        let Some(wanted) = self.confirm_handwriting else { return Ok(()) };
        study.write(|| study.set_confirms_handwriting(wanted).and_then(|()| study.gather()))
    }
}

fn viewing<P: DeserializeOwned + Send + 'static>(view: fn(&Study, &P) -> Result<Value>) -> MethodRouter<Arc<App>> {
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

fn changing<B: DeserializeOwned + Send + 'static, T: Serialize + 'static>(
    change: fn(&App, &B) -> Result<T>,
) -> MethodRouter<Arc<App>> {
    post(move |State(app): State<Arc<App>>, Json(body): Json<B>| {
        respond(move || {
            let id = change(&app, &body)?;
            // A full channel means that a rewrite is already due.
            let _ = app.changed.try_send(());
            Ok(Json(json!({ "id": id, "warning": *locked(&app.trouble) })))
        })
    })
}

/// For work that changes no answer.
fn doing<B: DeserializeOwned + Send + 'static, T: Serialize + Send + 'static>(
    work: fn(&App, B) -> Result<T>,
) -> MethodRouter<Arc<App>> {
    post(move |State(app): State<Arc<App>>, Json(body): Json<B>| respond(move || work(&app, body).map(Json)))
}

/// For views that do not hold the study all the while.
fn asking(view: fn(&App) -> Result<Value>) -> MethodRouter<Arc<App>> {
    get(move |State(app): State<Arc<App>>| respond(move || view(&app).map(Json)))
}

async fn audit_file(State(app): State<Arc<App>>) -> Response {
    respond(move || {
        let study = app.study();
        study.write_results()?;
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

fn routes() -> Router<Arc<App>> {
    Router::new()
        .merge(forms::routes())
        .merge(scans::routes())
        .merge(results::routes())
        .route("/folders", get(super::folders::list))
        .route("/study", viewing(views::study))
        .route("/queue", viewing::<Filter>(views::queue))
        .route("/handwriting", viewing::<Filter>(views::handwriting))
        .route("/field", viewing(views::field))
        .route("/records", viewing(views::records))
        .route("/record", viewing(views::record))
        .route("/pages", viewing(views::pages))
        .route("/sheet", viewing(views::contact_sheet))
        .route("/sample", viewing(views::sample))
        .route("/overview", viewing::<Params>(|study, _| Ok(json!(study.tally()?))))
        .route("/audit", viewing(views::audit))
        .route("/audit.csv", get(audit_file))
        .route("/crop", showing(originals::crop))
        .route("/page-image", showing(originals::whole_page))
        .route(
            "/blank",
            showing(|app, params| {
                app.study()
                    .template(&params.template)?
                    .blanks
                    .get(params.offset as usize)
                    .cloned()
                    .ok_or_else(|| Error::usage("There is no such page."))
            }),
        )
        .route("/decide", changing(|app, request: &Request| app.study().decide(request)))
        .route("/decide-each", changing(|app, requests: &Vec<Request>| app.study().decide_fields(requests)))
        .route(
            "/undo",
            changing(|app, undo: &Undo| app.study().undo(&undo.who, &undo.id, &undo.seen).map(|()| String::new())),
        )
        .route("/participants", viewing(grid::view))
        .route(
            "/erase",
            changing(
                |app, Erase { who, subject, confirmed }| {
                    if *confirmed { app.study().erase(subject, who) } else { app.study().erasure(subject) }
                },
            ),
        )
        .route("/place", changing(placing::place))
        .route("/settings", changing(|app, settings: &Settings| settings.apply(&app.study()).map(|()| String::new())))
}

/// Serves the study until the process is stopped. `scans` are other folders to look for originals in.
pub fn serve(folder: &Path, scans: &[PathBuf], server: Server, ready: impl FnOnce(&Server)) -> Result<()> {
    let study = open(folder, scans)?;
    server.run(study.screens.clone(), ready).and(study.close())
}

pub(super) struct Opened {
    pub screens: Router,
    app: Arc<App>,
    /// Dropping it ends the writer's pause.
    stop: mpsc::Sender<()>,
    writing: std::thread::JoinHandle<Result<()>>,
}

impl Opened {
    pub fn go_on_watching(&self) {
        let (mut job, study) = (locked(&self.app.job), self.app.study());
        if study.plan().is_ok_and(|plan| plan.watch) {
            // The screen for scans shows that nothing runs, and its button gives the cause.
            drop(job.start(&study));
        }
    }

    /// Finishes the pages in hand and the result files. No request may be under way.
    pub fn close(self) -> Result<()> {
        locked(&self.app.job).stop();
        let folder = self.app.folder.clone();
        drop((self.screens, self.app, self.stop));
        self.writing.join().unwrap_or_else(|_| Study::open(folder)?.write_results())
    }
}

pub(super) fn open(folder: &Path, scans: &[PathBuf]) -> Result<Opened> {
    let (study, writer) = (Study::open_writable(folder)?, Study::open_writable(folder)?);
    study.catch_up()?;
    crate::desk::tidy(folder);
    let (changed, changes) = mpsc::sync_channel(1);
    let trouble = Arc::new(Mutex::new(None));
    let app = Arc::new(App {
        folder: folder.to_owned(),
        study: Mutex::new(study),
        job: Mutex::default(),
        editors: Mutex::default(),
        originals: Originals::new(folder, scans),
        changed,
        trouble: Arc::clone(&trouble),
    });
    let (stop, stopped) = mpsc::channel::<()>();
    let writing = std::thread::spawn(move || {
        while changes.recv().is_ok() {
            let start = Instant::now();
            *locked(&trouble) = writer
                .write_results()
                .err()
                .map(|error| format!("Your decisions are saved, but the result files are behind: {error}"));
            let _ = stopped.recv_timeout(WRITE_PAUSE.max(2 * start.elapsed()));
        }
        writer.catch_up()
    });
    let finder = Arc::clone(&app);
    let editor = move |name: &str| {
        let (form, mut editors) = (Form::find(&finder.folder, name)?, locked(&finder.editors));
        let screens = editors.get(name).cloned().map_or_else(|| super::editor::open(&form.folder), Ok)?;
        Ok(editors.entry(name.into()).or_insert(screens).clone())
    };
    let own = screens("study/index.html", routes().with_state(Arc::clone(&app)));
    Ok(Opened { screens: with_inner(own, "form", editor), app, stop, writing })
}
