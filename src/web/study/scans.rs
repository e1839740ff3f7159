//! Routes for taking in scans and reading them.

use super::{App, asking, doing};
use crate::batch::ids;
use crate::desk::{SCANS, forms, job, uploads};
use crate::error::{AtPath, Error, Result};
use crate::files::{self, Staged};
use crate::limits::MAX_ARCHIVE_BYTES;
use crate::scan::walk::{self, Found};
use crate::study::Plan;
use crate::web::server::{locked, respond};
use axum::body::Body;
use axum::extract::{Query, State};
use axum::response::Response;
use axum::routing::post;
use axum::{Json, Router};
use http_body_util::BodyExt;
use serde::Deserialize;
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
}

pub fn batch_folder(study: &Path, kind: &str, batch: &str) -> PathBuf {
    let parent = if kind == "blank" { forms::folder_of(study).join(crate::desk::INCOMING) } else { study.join(SCANS) };
    parent.join(uploads::safe_name(batch.trim_start_matches('.')))
}

/// Writes the body as it arrives, so that its size costs no memory. Half a file is never kept.
fn receive(mut body: Body, path: &Path) -> Result<()> {
    let (mut file, mut size) = (Staged::create(path)?, 0);
    while let Some(frame) = tokio::runtime::Handle::current().block_on(body.frame()) {
        let frame = frame.map_err(|_| Error::usage("A file did not arrive whole. Add it again."))?;
        let bytes = frame.into_data().unwrap_or_default();
        size += bytes.len() as u64;
        if size > MAX_ARCHIVE_BYTES {
            return Err(Error::usage(format!(
                "A dropped file may have {} GB. Choose its folder instead.",
                MAX_ARCHIVE_BYTES >> 30
            )));
        }
        file.write_all(&bytes).at(path)?;
    }
    file.commit()
}

async fn upload(
    State(app): State<Arc<App>>,
    Query(Upload { kind, batch, path }): Query<Upload>,
    body: Body,
) -> Response {
    respond(move || {
        if kind != "list" {
            let folder = batch_folder(&app.folder, &kind, &batch);
            return uploads::take_in(&app.folder, &folder, &path, |file| receive(body, file))
                .map(|()| Json(Vec::new()));
        }
        let (scratch, mut warnings) = (files::scratch_folder()?, Vec::new());
        let list = scratch.path().join("list");
        receive(body, &list)?;
        let plainly = |words: &str| words.replace(&*list.to_string_lossy(), &path);
        let ids = ids::expected(&list, |warning| warnings.push(plainly(warning)))
            .map_err(|error| Error::usage(plainly(&error.to_string())))?;
        let study = app.study();
        study.expect_participants(&ids)?;
        study.refresh().map(|_| Json(warnings))
    })
    .await
}

fn view(app: &App) -> Result<Value> {
    let (plan, expected, forms) = {
        let study = app.study();
        (study.plan()?, study.expected_participants()?, forms::all(&study)?)
    };
    let pattern = job::id_pattern(&plan)?;
    let ids_of = |file: &Found| ids::in_path(pattern.as_ref(), &file.shown);
    let (mut sources, mut all) = (Vec::new(), Vec::new());
    for folder in job::sources(&app.folder, &plan) {
        let found = walk::find(&[&folder]);
        let (count, problem) = (found.as_ref().map_or(0, Vec::len), found.as_ref().err().map(Error::to_string));
        sources.push(json!({ "folder": folder.to_string_lossy(), "is_own": !plan.folders.contains(&folder), "files": count, "problem": problem }));
        all.extend(found.unwrap_or_default());
    }
    let spread = all.iter().step_by((all.len() / FILES_PREVIEWED).max(1)).take(FILES_PREVIEWED);
    Ok(json!({
        "plan": plan, "sources": sources, "files": all.len(), "forms": forms.iter().map(forms::Form::name).collect::<Vec<_>>(),
        "preview": spread.map(|file| json!([file.relative, ids_of(file)])).collect::<Vec<_>>(),
        "unmatched": all.iter().filter(|file| ids_of(file) == [None, None]).count(),
        "expected": expected.len(), "first_expected": expected.iter().take(IDS_PREVIEWED).collect::<Vec<_>>(),
    }))
}

/// Changes the parts of the plan that are given.
fn change_plan(app: &App, changes: serde_json::Map<String, Value>) -> Result<()> {
    let study = app.study();
    let mut plan = json!(study.plan()?);
    changes.into_iter().for_each(|(key, value)| plan[key] = value);
    let changed: Plan =
        serde_json::from_value(plan).map_err(|_| Error::usage("That setting is not understood. Reload the page."))?;
    job::id_pattern(&changed)?;
    study.change_plan(|plan| *plan = changed)
}

fn progress(app: &App) -> Result<Value> {
    let job = locked(&app.job).progress();
    Ok(json!({ "job": job, "study": app.study().progress()? }))
}

fn read(app: &App, _: Value) -> Result<()> {
    let mut job = locked(&app.job);
    job.stop();
    job.start(&app.study())
}

fn stop(app: &App, _: Value) -> Result<()> {
    locked(&app.job).stop();
    app.study().change_plan(|plan| plan.watch = false)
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
