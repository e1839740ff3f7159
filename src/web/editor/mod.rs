//! The template editor's routes.

mod file;

use super::server::{Server, locked, picture, respond, screens};
use crate::desk::forms::Form;
use crate::error::{AtPath, Error, Result};
use crate::geometry::BoxMm;
use crate::learn::alike;
use crate::message::{Message, message};
use crate::page::{Outcome, Reader};
use crate::scan::Source;
use crate::template::{self, FormDoubt};
use axum::body::Bytes;
use axum::extract::{DefaultBodyLimit, Query, State};
use axum::routing::{get, post};
use axum::{Json, Router};
use file::{Confirm, Save};
use serde::{Deserialize, Serialize};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard};

const MAX_SCAN_BYTES: usize = 200 << 20;
const PAGES_TRIED: usize = 8;
const MAX_EXAMPLE_OPTIONS: usize = 101;

/// The study that a form lies in.
pub(super) trait Host: Send + Sync {
    fn doubts(&self, form: &Form) -> Result<Vec<FormDoubt>>;
    fn follow(&self, form: &Form) -> Result<()>;
}

/// For a template by itself.
struct Alone;

impl Host for Alone {
    fn doubts(&self, form: &Form) -> Result<Vec<FormDoubt>> {
        Ok(form.template()?.doubts())
    }

    fn follow(&self, _: &Form) -> Result<()> {
        Ok(())
    }
}

struct Editor {
    form: Form,
    host: Box<dyn Host>,
    /// The pictures of the last trial. Its lock also keeps two saves apart.
    overlays: Mutex<Vec<Vec<u8>>>,
}

#[derive(Deserialize)]
struct Alike {
    page: usize,
    example: Vec<BoxMm>,
    /// For each page, the boxes that it has already.
    taken: Vec<Vec<BoxMm>>,
}

#[derive(Deserialize)]
struct Index {
    index: usize,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
struct TriedPage {
    words: String,
    message: Message,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(test, ts(optional))]
    picture: Option<usize>,
}

#[cfg(test)]
pub(super) fn replies(replies: &mut super::replies::Replies) {
    replies.add::<file::Stored>("template").add::<file::Saved>("save").add::<Vec<TriedPage>>("try");
    replies.add::<Vec<Vec<Vec<BoxMm>>>>("alike").add::<file::Confirmed>("confirm");
}

impl Editor {
    fn path(&self) -> PathBuf {
        self.form.folder.join(template::FILE_NAME)
    }

    fn overlays(&self) -> MutexGuard<'_, Vec<Vec<u8>>> {
        locked(&self.overlays)
    }

    /// For each page, the questions that look like the example.
    fn alike(&self, wanted: Alike) -> Result<Vec<Vec<Vec<BoxMm>>>> {
        let template = self.without_fields()?;
        let page = |(blank, page): (&Vec<u8>, &template::Page)| {
            Ok(alike::Page::new(
                &crate::scan::decode_image(blank)
                    .map_err(|reason| Error::invalid(self.form.folder.join(&page.blank), reason))?,
                page.size_mm,
            ))
        };
        let pages = template.blanks.iter().zip(&template.layout.pages).map(page).collect::<Result<Vec<_>>>()?;
        let source = pages.get(wanted.page).filter(|_| wanted.example.len() <= MAX_EXAMPLE_OPTIONS);
        let source =
            source.ok_or_else(|| Error::Usage(message!("out-of-date", "Select one question on one of the pages.")))?;
        Ok(pages
            .iter()
            .zip(wanted.taken)
            .map(|(page, taken)| page.questions_like(source, &wanted.example, taken))
            .collect())
    }

    /// The body is the draft's JSON, a zero byte, and the scan.
    fn try_out(&self, body: &[u8]) -> Result<Vec<TriedPage>> {
        let parts =
            memchr::memchr(0, body).and_then(|at| Some((serde_json::from_slice(&body[..at]).ok()?, &body[at + 1..])));
        let (layout, scan) = parts.ok_or_else(|| {
            Error::Usage(message!("upload-cut-short", "The scan did not arrive whole. Choose it again."))
        })?;
        let reader = Reader::new(&[Arc::new(self.draft(&layout)?.0)], true)?;
        // The decoders want a file. Only this user can read it, and it goes when the trial ends.
        let file = tempfile::NamedTempFile::new().at(std::env::temp_dir())?;
        std::fs::write(&file, scan).at(&file)?;
        let source = Source::open(file.path()).map_err(|reason| {
            Error::Usage(message!("just", "This scan cannot be used: {reason}.", problem = reason))
        })?;
        let outcomes = (0..source.page_count().min(PAGES_TRIED)).flat_map(|index| {
            source.page(index).map_or_else(|reason| vec![Outcome::Failed(reason)], |scan| reader.read(scan, None))
        });
        let mut overlays = Vec::new();
        let describe = |outcome| {
            let (message, picture) = match outcome {
                Outcome::Read(read) => {
                    let (number, fields) = (read.template_page + 1, read.readings.len());
                    let doubts = read.readings.iter().filter(|reading| !reading.is_clear()).count();
                    overlays.extend(read.overlay);
                    (
                        message!(
                            "tried-read",
                            "Read as page {number}: {fields} fields, {doubts} in doubt",
                            number,
                            fields,
                            doubts
                        ),
                        overlays.len().checked_sub(1),
                    )
                }
                Outcome::Blank => (message!("tried-blank", "Blank"), None),
                Outcome::Unknown(problem) | Outcome::Failed(problem) => {
                    (message!("just", "Not read: {problem}", problem), None)
                }
            };
            TriedPage { words: message.to_string(), message, picture }
        };
        let pages = outcomes.map(describe).collect();
        *self.overlays() = overlays;
        Ok(pages)
    }
}

pub fn serve(folder: &Path, server: Server, ready: impl FnOnce(&Server)) -> Result<()> {
    server.run(open(folder, Box::new(Alone))?, ready)
}

pub(super) fn open(folder: &Path, host: Box<dyn Host>) -> Result<Router> {
    let editor =
        Editor { form: Form { folder: std::path::absolute(folder).at(folder)? }, host, overlays: Mutex::default() };
    if !editor.path().is_file() {
        return Err(Error::invalid(
            folder,
            Message::in_english(
                "there is no template.json here. Make a template with `ticksheet template learn` first",
            ),
        ));
    }
    editor.without_fields()?;
    type Shared = State<Arc<Editor>>;
    let chosen = |pictures: &[Vec<u8>], index: usize| {
        pictures
            .get(index)
            .cloned()
            .map(picture)
            .ok_or_else(|| Error::Usage(message!("out-of-date", "There is no such picture.")))
    };
    let routes = Router::new()
        .route("/template", get(|State(editor): Shared| respond(move || editor.view().map(Json))))
        .route(
            "/blank",
            get(move |State(editor): Shared, Query(at): Query<Index>| {
                respond(move || chosen(&editor.without_fields()?.blanks, at.index))
            }),
        )
        .route(
            "/trial",
            get(move |State(editor): Shared, Query(at): Query<Index>| {
                respond(move || chosen(&editor.overlays(), at.index))
            }),
        )
        .route(
            "/save",
            post(|State(editor): Shared, Json(save): Json<Save>| respond(move || editor.save(&save).map(Json))),
        )
        .route(
            "/confirm",
            post(|State(editor): Shared, Json(wanted): Json<Confirm>| {
                respond(move || editor.confirm(&wanted).map(Json))
            }),
        )
        .route(
            "/alike",
            post(|State(editor): Shared, Json(wanted): Json<Alike>| respond(move || editor.alike(wanted).map(Json))),
        )
        .route("/try", post(|State(editor): Shared, body: Bytes| respond(move || editor.try_out(&body).map(Json))))
        .layer(DefaultBodyLimit::max(MAX_SCAN_BYTES));
    Ok(screens("editor", routes.with_state(Arc::new(editor))))
}
