//! Lets a page browse this machine's folders. It gives their names, and no file's.

use super::server::respond;
use crate::desk::home::folders_in;
use crate::error::{AtPath, Result};
use crate::system;
use axum::Json;
use axum::extract::Query;
use axum::response::Response;
use serde::Deserialize;
use serde_json::{Value, json};
use std::path::{Path, PathBuf};

#[derive(Deserialize)]
pub struct Wanted {
    #[serde(default)]
    path: PathBuf,
}

fn named(path: &Path) -> Value {
    json!({ "path": path.to_string_lossy(), "name": path.file_name().unwrap_or(path.as_os_str()).to_string_lossy() })
}

fn listing(path: &Path) -> Result<Value> {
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
    Ok(json!({
        "path": path.to_string_lossy(), "parent": path.parent().map(Path::to_string_lossy),
        "places": places.iter().map(|place| named(place)).collect::<Vec<_>>(),
        "folders": folders_in(&path)?.iter().map(|folder| named(folder)).collect::<Vec<_>>(),
        "files": path.read_dir().at(&path)?.flatten().filter(|entry| entry.path().is_file()).count(),
    }))
}

pub async fn list(Query(wanted): Query<Wanted>) -> Response {
    respond(move || listing(&wanted.path).map(Json)).await
}
