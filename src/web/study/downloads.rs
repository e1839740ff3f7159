//! Routes for the report and the exports.

use super::App;
use crate::error::{AtPath, Error, Result};
use crate::export::{self, Format, Options, Privacy, Shape};
use crate::files;
use crate::message::Message;
use crate::study::Study;
use crate::web::server::respond;
use axum::extract::State;
use axum::http::header;
use axum::response::{Html, IntoResponse, Response};
use axum::routing::{get, post};
use axum::{Json, Router};
use clap::ValueEnum;
use serde::{Deserialize, Serialize};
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

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Downloaded {
    extension: &'static str,
    records: usize,
    /// Provisional and incomplete records.
    unfinished: [usize; 2],
    warnings: Vec<String>,
    notices: Vec<Message>,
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
    let format =
        Format::from_str(&wanted.format, true).map_err(|_| Error::Usage(Message::in_english("Choose a format.")))?;
    let scratch = files::scratch_folder()?;
    let given = |name: &str, bytes: &[u8]| {
        let path = scratch.path().join(name);
        (!bytes.is_empty()).then(|| std::fs::write(&path, bytes).at(&path).map(|()| path.clone())).transpose()
    };
    let plainly = |error: Error| error.within(scratch.path());
    let options = Options {
        shape: if wanted.wide { Shape::Wide } else { Shape::Long },
        final_only: wanted.final_only,
        privacy: Privacy::new(wanted.deidentify, given("The passphrase", wanted.passphrase.as_bytes())?.as_deref())
            .map_err(plainly)?,
        map: given("The map", &wanted.map)?,
    };
    let out = scratch.path().join("results").with_extension(format.extension());
    let exported = export::export(&Study::open_readable(&app.folder)?, format, &out, &options).map_err(plainly)?;
    let (extension, bytes) = if exported.files.len() > 1 {
        ("zip", zipped(&exported.files))
    } else {
        (format.extension(), std::fs::read(&out))
    };
    let export::Notes { unfinished, warnings: notices } = exported.notes;
    let about = Downloaded {
        extension,
        records: exported.records,
        unfinished,
        warnings: Message::all_in_english(&notices),
        notices,
    };
    let about = serde_json::json!(about);
    Ok([format!("{about}\n").into_bytes(), bytes.at(&out)?].concat())
}

async fn report(State(app): State<Arc<App>>) -> Response {
    // The report carries its own style, and nothing else.
    let policy =
        [(header::CONTENT_SECURITY_POLICY, "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'")];
    respond(move || Ok((policy, Html(export::report::render(&Study::open_readable(&app.folder)?)?)).into_response()))
        .await
}

pub fn routes() -> Router<Arc<App>> {
    Router::new().route("/report", get(report)).route(
        "/export",
        post(|State(app): State<Arc<App>>, Json(wanted): Json<Wanted>| respond(move || download(&app, &wanted))),
    )
}
