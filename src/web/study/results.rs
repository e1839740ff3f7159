//! Routes for the table of scores, the report and the exports.

use super::{App, Params, viewing};
use crate::error::{AtPath, Error, Result};
use crate::export::{self, Format, Options, Privacy, Shape};
use crate::files;
use crate::study::Study;
use crate::web::server::respond;
use axum::extract::State;
use axum::http::header;
use axum::response::{Html, IntoResponse, Response};
use axum::routing::{get, post};
use axum::{Json, Router};
use clap::ValueEnum;
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};
use std::collections::BTreeMap;
use std::io::Write;
use std::path::PathBuf;
use std::sync::Arc;

#[derive(Default, Deserialize)]
#[serde(default)]
struct Wanted {
    format: String,
    wide: bool,
    final_only: bool,
    deidentify: bool,
    /// The secret that pseudonyms are made from, or empty.
    passphrase: String,
    /// A table for REDCap's names, or empty.
    map: Vec<u8>,
}

#[derive(Default, Serialize)]
struct ScoreTable {
    name: String,
    title: String,
    /// Each score's id and title.
    scores: Vec<[String; 2]>,
    rows: Vec<Value>,
}

/// A table for each form.
fn scores(study: &Study, _: &Params) -> Result<Value> {
    let mut forms: BTreeMap<String, ScoreTable> = BTreeMap::new();
    for record in study.records()? {
        let record = record?;
        let template = &record.template;
        let title = template.instrument.as_ref().map(|instrument| instrument.0.name.clone()).unwrap_or_default();
        let empty = || ScoreTable { name: template.form_name().into(), title, ..ScoreTable::default() };
        let ScoreTable { scores, rows, .. } = forms.entry(template.form_name().into()).or_insert_with(empty);
        for rule in template.rules() {
            scores.extend(scores.iter().all(|[id, _]| *id != rule.id).then(|| [rule.id.clone(), rule.title().into()]));
        }
        rows.push(json!({
            "id": record.id, "participant": record.participant, "visit": record.visit, "status": record.status,
            "scores": record.scores, "attention": record.attention(),
        }));
    }
    Ok(json!(forms.into_values().collect::<Vec<_>>()))
}

fn zipped(paths: &[PathBuf]) -> std::io::Result<Vec<u8>> {
    let mut archive = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    for path in paths {
        archive.start_file(
            path.file_name().unwrap_or_default().to_string_lossy(),
            zip::write::SimpleFileOptions::default(),
        )?;
        archive.write_all(&std::fs::read(path)?)?;
    }
    Ok(archive.finish()?.into_inner())
}

/// The body is a line of JSON about the file, and then the file. Several files come as one archive.
fn download(app: &App, wanted: &Wanted) -> Result<Vec<u8>> {
    let format = Format::from_str(&wanted.format, true).map_err(|_| Error::usage("Choose a format."))?;
    let scratch = files::scratch_folder()?;
    let given = |name: &str, bytes: &[u8]| {
        let path = scratch.path().join(name);
        (!bytes.is_empty()).then(|| std::fs::write(&path, bytes).at(&path).map(|()| path.clone())).transpose()
    };
    let plainly = |error: Error| {
        Error::usage(
            error.to_string().replace(&format!("{}{}", scratch.path().display(), std::path::MAIN_SEPARATOR), ""),
        )
    };
    let options = Options {
        shape: if wanted.wide { Shape::Wide } else { Shape::Long },
        final_only: wanted.final_only,
        privacy: Privacy::new(wanted.deidentify, given("The passphrase", wanted.passphrase.as_bytes())?.as_deref())
            .map_err(plainly)?,
        map: given("The map", &wanted.map)?,
    };
    let out = scratch.path().join("results").with_extension(format.extension());
    let exported = export::export(&Study::open(&app.folder)?, format, &out, &options).map_err(plainly)?;
    let (extension, bytes) = if exported.files.len() > 1 {
        ("zip", zipped(&exported.files))
    } else {
        (format.extension(), std::fs::read(&out))
    };
    let about = json!({ "extension": extension, "records": exported.records, "unfinished": exported.notes.unfinished, "warnings": exported.notes.warnings });
    Ok([format!("{about}\n").into_bytes(), bytes.at(&out)?].concat())
}

async fn report(State(app): State<Arc<App>>) -> Response {
    // The report carries its own style, and nothing else.
    let policy =
        [(header::CONTENT_SECURITY_POLICY, "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'")];
    respond(move || Ok((policy, Html(export::report::render(&Study::open(&app.folder)?)?)).into_response())).await
}

pub fn routes() -> Router<Arc<App>> {
    Router::new().route("/scores", viewing(scores)).route("/report", get(report)).route(
        "/export",
        post(|State(app): State<Arc<App>>, Json(wanted): Json<Wanted>| respond(move || download(&app, &wanted))),
    )
}
