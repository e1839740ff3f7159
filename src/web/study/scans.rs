//! Routes for taking in scans and reading them.

use super::{App, asking, doing};
use crate::batch::expected;
use crate::desk::{SCANS, forms, options, uploads};
use crate::error::{AtPath, Error, Result};
use crate::files::{self, Staged};
use crate::limits::MAX_ARCHIVE_BYTES;
use crate::message::{Message, message};
use crate::names;
use crate::scan::path_ids;
use crate::scan::walk::{self, Found};
use crate::study::intake::plan::{self, Plan};
use crate::study::results::summary;
use crate::study::store::listed::Listed;
use crate::study::store::sources::{Options, Preset, Sources};
use crate::study::store::withdrawn;
use crate::web::server::{locked, respond};
use axum::body::Body;
use axum::extract::{Query, State};
use axum::response::Response;
use axum::routing::post;
use axum::{Json, Router};
use http_body_util::BodyExt;
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};
use std::io::Write;
use std::path::{Path, PathBuf};
use std::sync::Arc;

const FILES_PREVIEWED: usize = 4;
const IDS_PREVIEWED: usize = 5;

#[derive(Deserialize)]
struct Upload {
    /// `scans`, `blank` or `list`.
    kind: String,
    /// Files that were dropped together share a folder of this name.
    batch: String,
    path: String,
    /// Whether the warnings are wanted as messages, and not as their English.
    #[serde(default)]
    messages: bool,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Scans {
    plan: Plan,
    sources: Vec<SourceView>,
    files: usize,
    forms: Vec<String>,
    /// Some of the files, each with the participant and the visit that its path gives.
    preview: Vec<(String, [Option<String>; 2])>,
    /// Their paths as the user knows them.
    examples: Vec<String>,
    unmatched: usize,
    expected: usize,
    first_expected: Vec<String>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
struct SourceView {
    folder: String,
    /// Whether it is the study's own folder of dropped scans.
    is_own: bool,
    files: usize,
    problem: Option<String>,
    /// None unless they differ from the plan's.
    own_options: Option<Options>,
}

pub fn batch_folder(study: &Path, kind: &str, batch: &str) -> PathBuf {
    let parent = if kind == "blank" { forms::folder_of(study).join(crate::desk::INCOMING) } else { study.join(SCANS) };
    parent.join(uploads::safe_name(batch.trim_start_matches('.')))
}

/// Writes the body as it arrives, so that its size costs no memory. Half a file is never kept.
fn receive(mut body: Body, path: &Path) -> Result<()> {
    let (mut file, mut size) = (Staged::create(path)?, 0);
    while let Some(frame) = tokio::runtime::Handle::current().block_on(body.frame()) {
        let frame = frame
            .map_err(|_| Error::Usage(message!("upload-cut-short", "A file did not arrive whole. Add it again.")))?;
        let bytes = frame.into_data().unwrap_or_default();
        size += bytes.len() as u64;
        if size > MAX_ARCHIVE_BYTES {
            return Err(Error::Usage(message!(
                "upload-too-large",
                "A dropped file may have {gigabytes} GB. Choose its folder instead.",
                gigabytes = MAX_ARCHIVE_BYTES >> 30
            )));
        }
        file.write_all(&bytes).at(path)?;
    }
    file.commit()
}

fn take_list(app: &App, name: &str, body: Body) -> Result<Vec<Message>> {
    let (scratch, mut warnings) = (files::scratch_folder()?, Vec::new());
    let list = scratch.path().join(uploads::safe_name(name));
    receive(body, &list)?;
    let ids = expected::read(&list, &mut |warning| warnings.push(warning.without(scratch.path())));
    let (ids, study) = (ids.map_err(|error| error.within(scratch.path()))?, app.study());
    withdrawn::expect_participants(&study, &ids)?;
    crate::study::gather::all(&study)?;
    app.writer.wake();
    Ok(warnings)
}

fn take_file(app: &App, Upload { kind, batch, path, .. }: &Upload, body: Body) -> Result<()> {
    let folder = batch_folder(&app.folder, kind, batch);
    uploads::take_in(&app.folder, &folder, path, |file| receive(body, file))?;
    locked(&app.job).note_arrival();
    locked(&app.monitor).forget_disk();
    Ok(())
}

async fn upload(State(app): State<Arc<App>>, Query(upload): Query<Upload>, body: Body) -> Response {
    respond(move || {
        let warnings = match upload.kind.as_str() {
            "list" => take_list(&app, &upload.path, body)?,
            _ => take_file(&app, &upload, body).map(|()| Vec::new())?,
        };
        Ok(Json(if upload.messages { json!(warnings) } else { json!(Message::all_in_english(&warnings)) }))
    })
    .await
}

fn view(app: &App) -> Result<Scans> {
    let (plan, expected, forms, folders, unlike) = {
        let study = app.study();
        let (folders, sources, shown) =
            (plan::folders_to_read(&study)?, Sources::load(&study)?, Preset::Latest.get(&study)?);
        let options_of =
            |folder: &PathBuf| sources.above(folder).map(|id| sources.options(id)).filter(|own| *own != shown);
        let unlike: Vec<_> = folders.iter().map(options_of).collect();
        (plan::get(&study)?, Listed::Participants.all(&study)?, forms::all(&study)?, folders, unlike)
    };
    let pattern = options::id_pattern(&plan)?;
    let ids_of = |file: &Found| path_ids::in_path(pattern.as_ref(), &file.shown, &file.relative);
    let (mut sources, mut all) = (Vec::new(), Vec::new());
    for (folder, own_options) in folders.iter().zip(unlike) {
        let found = walk::find(&[folder]);
        let (count, problem) = (
            found.as_ref().map_or(0, Vec::len),
            found.as_ref().err().map(|_| format!("{} cannot be reached just now", folder.display())),
        );
        sources.push(SourceView {
            folder: folder.to_string_lossy().into(),
            is_own: !plan.folders.contains(folder),
            files: count,
            problem,
            own_options,
        });
        all.extend(found.unwrap_or_default());
    }
    let spread = all.iter().step_by((all.len() / FILES_PREVIEWED).max(1)).take(FILES_PREVIEWED);
    Ok(Scans {
        plan,
        sources,
        files: all.len(),
        forms: forms.iter().map(forms::Form::name).collect(),
        preview: spread.clone().map(|file| (file.relative.clone(), ids_of(file))).collect(),
        examples: spread.map(|file| names::as_known(&file.relative)).collect(),
        unmatched: all.iter().filter(|file| ids_of(file) == [None, None]).count(),
        expected: expected.len(),
        first_expected: expected.into_iter().take(IDS_PREVIEWED).collect(),
    })
}

/// Changes the parts of the plan that are given.
fn change_plan(app: &App, changes: serde_json::Map<String, Value>) -> Result<()> {
    let study = app.study();
    let mut plan = json!(plan::get(&study)?);
    changes.into_iter().for_each(|(key, value)| plan[key] = value);
    let changed: Plan = serde_json::from_value(plan)
        .map_err(|_| Error::Usage(message!("out-of-date", "That setting is not understood. Reload the page.")))?;
    options::change_plan(&study, &changed)
}

/// For programs. The app asks for the study's standing.
fn progress(app: &App) -> Result<Value> {
    let job = locked(&app.job).progress();
    let job = json!({
        "is_running": job.is_running, "is_watching": job.is_watching, "is_stopping": job.is_stopping,
        "done": job.done, "pages": job.pages, "seconds_left": job.seconds_left,
        "warnings": Message::all_in_english(&job.warnings), "error": job.error.as_ref().map(Message::english),
    });
    let counts = summary::progress(&app.study())?;
    Ok(json!({ "job": job, "study": counts, "warning": app.warning() }))
}

fn read(app: &App, _: Value) -> Result<()> {
    let mut job = locked(&app.job);
    job.stop();
    job.start(&app.study())
}

fn stop(app: &App, _: Value) -> Result<()> {
    locked(&app.job).stop();
    plan::set_watch(&app.study(), false)
}

pub fn routes() -> Router<Arc<App>> {
    Router::new()
        .route("/upload", post(upload))
        .route("/scans", asking(view))
        .route("/plan", doing(change_plan))
        .route("/progress", asking(progress))
        .route("/read", doing(read))
        .route("/stop", doing(stop))
}
