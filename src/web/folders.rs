//! Lets a page browse this machine's folders. It gives their names, and no file's.

use super::server::respond;
use crate::desk::home::folders_in;
use crate::error::{AtPath, Result};
use crate::system;
use axum::Json;
use axum::extract::Query;
use axum::response::Response;
use serde::{Deserialize, Serialize};
use std::path::{Path, PathBuf};

#[derive(Deserialize)]
pub struct Wanted {
    #[serde(default)]
    path: PathBuf,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Listing {
    path: String,
    parent: Option<String>,
    places: Vec<Folder>,
    folders: Vec<Folder>,
    files: usize,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
struct Folder {
    path: String,
    name: String,
}

fn named(path: &Path) -> Folder {
    Folder {
        path: path.to_string_lossy().into(),
        name: path.file_name().unwrap_or(path.as_os_str()).to_string_lossy().into(),
    }
}

fn listing(path: &Path) -> Result<Listing> {
    let places: Vec<PathBuf> = [dirs::document_dir(), dirs::desktop_dir(), dirs::home_dir()]
        .into_iter()
        .flatten()
        .chain(system::roots())
        .collect();
    let path = if path.as_os_str().is_empty() {
        places.iter().find(|place| place.is_dir()).map_or(path, PathBuf::as_path)
    } else {
        path
    };
    let path = system::resolved(path).at(path)?;
    Ok(Listing {
        path: path.to_string_lossy().into(),
        parent: path.parent().map(|parent| parent.to_string_lossy().into()),
        places: places.iter().map(|place| named(place)).collect(),
        folders: folders_in(&path)?.iter().map(|folder| named(folder)).collect(),
        files: path.read_dir().at(&path)?.flatten().filter(|entry| entry.path().is_file()).count(),
    })
}

pub async fn list(Query(wanted): Query<Wanted>) -> Response {
    respond(move || listing(&wanted.path).map(Json)).await
}
