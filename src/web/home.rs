//! The app's home: the list of studies, each of which is opened when it is first asked for.

use super::server::{Server, locked, respond, screens, with_inner};
use super::study::{self, Opened};
use crate::desk::forms;
use crate::desk::home::{Home, folders_in, id_of};
use crate::desk::standing::{self, InStore, OnDisk, OpenMatter};
use crate::error::{AtPath, Error, Result};
use crate::message::{Message, message};
use crate::study::Study;
use crate::study::intake::plan;
use crate::study::results::summary;
use crate::template::Template;
use axum::extract::{Query, State};
use axum::routing::{MethodRouter, get, post};
use axum::{Json, Router};
use serde::{Deserialize, Serialize};
use std::collections::HashMap;
use std::fs::File;
use std::io::{Read, Write};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex};
use std::time::Duration;

const LOCK: &str = ".app.lock";
const ADDRESS: &str = ".app-address";
/// How long a second start waits for the first to come up, or to be gone.
const PATIENCE: Duration = Duration::from_millis(250);
const ATTEMPTS: usize = 80;

struct Studies {
    home: Home,
    opened: Mutex<HashMap<String, Opened>>,
}

#[derive(Deserialize)]
struct Wanted {
    #[serde(default)]
    text: String,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
struct StudyList {
    folder: String,
    studies: Vec<StudyRow>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
struct StudyRow {
    id: String,
    name: String,
    folder: String,
    /// Records, open doubts, unsettled pages and pages not read yet.
    progress: Option<[usize; 4]>,
    forms: usize,
    problem: Option<String>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
struct Tile {
    open: Vec<OpenMatter>,
    records: usize,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
struct KnownForm {
    source: String,
    name: String,
    /// None for a specimen.
    study: Option<String>,
}

fn name_of(folder: &Path) -> String {
    folder.file_name().unwrap_or_default().to_string_lossy().into_owned()
}

impl Studies {
    fn open(folder: &Path) -> Result<Opened> {
        study::open(folder, &[]).inspect(Opened::go_on_watching)
    }

    fn screens_of(&self, id: &str) -> Result<Router> {
        let mut opened = locked(&self.opened);
        let was_replaced = opened.get(id).is_some_and(Opened::is_replaced);
        if was_replaced {
            // It can write nothing more, and says so.
            drop(opened.remove(id).map(Opened::close));
        }
        if !opened.contains_key(id) {
            opened.insert(id.into(), Self::open(&self.folder_of(id)?)?);
        }
        if was_replaced {
            opened[id].warn(message!("study-replaced", "This study was replaced by a copy while it was open. You now see that copy, which lacks \
                 whatever was decided after it was made. A withdrawal since then must be done again. Start ticksheet again to clear this notice."));
        }
        Ok(opened[id].screens.clone())
    }

    fn folder_of(&self, id: &str) -> Result<PathBuf> {
        let gone =
            || Error::Usage(message!("study-gone", "That study has been moved or removed. Go back to the list."));
        self.home.studies()?.into_iter().find(|folder| id_of(folder) == id).ok_or_else(gone)
    }

    fn list(&self) -> Result<StudyList> {
        let row = |folder: &PathBuf| {
            let progress = peek(folder).and_then(|study| summary::progress(&study));
            StudyRow {
                id: id_of(folder),
                name: name_of(folder),
                folder: folder.to_string_lossy().into(),
                progress: progress.as_ref().ok().copied(),
                forms: folders_in(&forms::folder_of(folder)).map_or(0, |forms| forms.len()),
                problem: progress.err().map(|error| error.to_string()),
            }
        };
        Ok(StudyList {
            folder: self.home.folder.to_string_lossy().into(),
            studies: self.home.studies()?.iter().map(row).collect(),
        })
    }

    /// Each tile asks for itself, since a share may be slow.
    fn tile(&self, id: &str) -> Result<Tile> {
        let opened = locked(&self.opened).get(id).cloned().filter(|opened| !opened.is_replaced());
        if let Some(opened) = opened {
            return opened.standing().map(|standing| Tile { open: standing.open, records: standing.records });
        }
        let study = peek(&self.folder_of(id)?)?;
        let store = InStore::of(&study)?;
        Ok(Tile { open: standing::open_matters(&study, store, OnDisk::of(&study)?, false)?, records: store.records })
    }

    /// The forms of every study, and then the specimens.
    fn known_forms(&self) -> Result<Vec<KnownForm>> {
        let mut known = Vec::new();
        for study in self.home.studies()? {
            for form in folders_in(&forms::folder_of(&study)).unwrap_or_default() {
                known.push(KnownForm {
                    source: form.to_string_lossy().into(),
                    name: name_of(&form),
                    study: Some(name_of(&study)),
                });
            }
        }
        known.extend(Template::bundled_names().into_iter().map(|name| KnownForm {
            source: name.clone(),
            name,
            study: None,
        }));
        Ok(known)
    }

    /// The same, each as its source and a line of English.
    fn templates(&self) -> Result<Vec<[String; 2]>> {
        let entry = |KnownForm { source, name, study }| match study {
            Some(study) => [source, format!("{name}, from {study}")],
            None => [source, format!("{name}, a specimen for trying out")],
        };
        Ok(self.known_forms()?.into_iter().map(entry).collect())
    }
}

/// Opens a study to look at it, unless another machine has it open.
fn peek(folder: &Path) -> Result<Study> {
    Study::check_is_free(folder).and_then(|()| Study::open_readable(folder))
}

#[cfg(test)]
pub(super) fn replies(replies: &mut super::replies::Replies) {
    replies.add::<StudyList>("studies").add::<Tile>("tile").add::<Vec<KnownForm>>("known-forms");
    replies.add::<String>("create").add::<String>("remember").add::<String>("demonstration").add::<()>("quit");
}

fn viewing<T: Serialize + Send + 'static>(view: fn(&Studies, &str) -> Result<T>) -> MethodRouter<Arc<Studies>> {
    get(move |State(studies): State<Arc<Studies>>, Query(wanted): Query<Wanted>| {
        respond(move || view(&studies, &wanted.text).map(Json))
    })
}

fn adding(add: fn(&Home, &str) -> Result<PathBuf>) -> MethodRouter<Arc<Studies>> {
    post(move |State(studies): State<Arc<Studies>>, Json(wanted): Json<Wanted>| {
        respond(move || add(&studies.home, &wanted.text).map(|folder| Json(id_of(&folder))))
    })
}

/// The home, if no other ticksheet serves it.
pub enum Claim {
    /// It lasts as long as the file.
    Ours(File),
    /// The running app's address, and one that leads there once.
    Taken([String; 2]),
}

pub fn claim(home: &Home) -> Result<Claim> {
    let path = home.folder.join(LOCK);
    let file = File::options().create(true).write(true).truncate(false).open(&path).at(&path)?;
    for _ in 0..ATTEMPTS {
        if !matches!(file.try_lock(), Err(std::fs::TryLockError::WouldBlock)) {
            return Ok(Claim::Ours(file));
        }
        if let Some(addresses) = running(home) {
            return Ok(Claim::Taken(addresses));
        }
        std::thread::sleep(PATIENCE);
    }
    Err(Error::invalid(
        &home.folder,
        Message::in_english(
            "another ticksheet uses this folder and does not answer, perhaps on another machine. Quit it there",
        ),
    ))
}

fn running(home: &Home) -> Option<[String; 2]> {
    let address = std::fs::read_to_string(home.folder.join(ADDRESS)).ok()?;
    let (port, path) = address.strip_prefix("http://127.0.0.1:")?.split_once('/')?;
    let mut stream = std::net::TcpStream::connect((std::net::Ipv4Addr::LOCALHOST, port.parse().ok()?)).ok()?;
    stream.set_read_timeout(Some(8 * PATIENCE)).ok()?;
    let request = format!(
        "POST /{path}api/ticket HTTP/1.1\r\nHost: 127.0.0.1:{port}\r\nContent-Length: 0\r\nConnection: close\r\n\r\n"
    );
    let mut reply = String::new();
    stream.write_all(request.as_bytes()).and_then(|()| stream.read_to_string(&mut reply)).ok()?;
    let ticket = reply.split_once("\r\n\r\n")?.1.strip_prefix(&format!("http://127.0.0.1:{port}/"))?;
    ticket
        .bytes()
        .all(|byte| byte.is_ascii_hexdigit())
        .then(|| [address.clone(), format!("http://127.0.0.1:{port}/{ticket}")])
}

pub fn serve(home: Home, server: Server, ready: impl FnOnce(&Server)) -> Result<()> {
    let address = home.folder.join(ADDRESS);
    let mut file = File::create(&address).at(&address)?;
    crate::system::make_private(&file).and_then(|()| file.write_all(server.address().as_bytes())).at(&address)?;
    drop(file);
    let watches = |folder: &&PathBuf| peek(folder).and_then(|study| plan::get(&study)).is_ok_and(|plan| plan.watch);
    // Whatever keeps one from opening is shown when somebody opens it.
    let opened = home
        .studies()?
        .iter()
        .filter(watches)
        .filter_map(|folder| Some((id_of(folder), Studies::open(folder).ok()?)))
        .collect();
    let studies = Arc::new(Studies { home, opened: Mutex::new(opened) });
    let api = Router::new()
        .route("/studies", viewing(|studies, _| studies.list()))
        .route("/tile", viewing(Studies::tile))
        .route("/known-forms", viewing(|studies, _| studies.known_forms()))
        .route("/templates", viewing(|studies, _| studies.templates()))
        .route("/folders", get(super::folders::list))
        .route("/create", adding(Home::create))
        .route("/remember", adding(|home, folder| home.remember(Path::new(folder))))
        .route("/demonstration", adding(|home, _| home.demonstration()))
        .with_state(Arc::clone(&studies));
    let finder = Arc::clone(&studies);
    let served = server.run(with_inner(screens("home", api), "study", move |id| finder.screens_of(id)), ready);
    let _ = std::fs::remove_file(&address);
    let opened = std::mem::take(&mut *locked(&studies.opened));
    opened.into_values().map(Opened::close).fold(served, Result::and)
}
