//! The folder that holds a user's studies, and the list of those that lie elsewhere.

use super::uploads::{safe_name, unused};
use super::{FORMS, SCANS};
use crate::batch::{self, ReadOptions};
use crate::error::{AtPath, Error, Result};
use crate::message::{Message, message};
use crate::study::Study;
use crate::template::Template;
use crate::{files, system};
use include_dir::{Dir, include_dir};
use std::path::{Path, PathBuf};

const ELSEWHERE: &str = ".elsewhere.json";
static DEMONSTRATION: Dir = include_dir!("$CARGO_MANIFEST_DIR/fixtures/ohs/scans/photocopy");

pub struct Home {
    pub folder: PathBuf,
}

/// What a study is known by in addresses, which never hold a path.
pub fn id_of(study: &Path) -> String {
    files::short_digest([&system::path_bytes(study)[..]])
}

/// The folders in a folder, in natural order and without the hidden ones.
pub fn folders_in(folder: &Path) -> Result<Vec<PathBuf>> {
    let entries = folder
        .read_dir()
        .at(folder)?
        .flatten()
        .filter(|entry| !entry.file_name().to_string_lossy().starts_with(['.', '$']));
    let mut folders: Vec<PathBuf> = entries.map(|entry| entry.path()).filter(|path| path.is_dir()).collect();
    folders.sort_by(|a, b| crate::scan::walk::natural_order(a, b));
    Ok(folders)
}

impl Home {
    /// By default, `ticksheet` in the user's documents.
    pub fn open(folder: Option<&Path>) -> Result<Self> {
        let usual = || {
            let documents = dirs::home_dir()
                .map(|home| Some(home.join("Documents")).filter(|folder| folder.is_dir()).unwrap_or(home));
            dirs::document_dir().or(documents).map(|documents| documents.join("ticksheet"))
        };
        let folder = folder.map(Path::to_owned).or_else(usual).ok_or_else(|| {
            Error::Usage(Message::in_english("this account has no home folder. Give one with --home"))
        })?;
        files::create_folder(&folder, true)?;
        Ok(Self { folder: system::resolved(&folder).at(&folder)? })
    }

    fn elsewhere(&self) -> Vec<PathBuf> {
        std::fs::read(self.folder.join(ELSEWHERE))
            .ok()
            .and_then(|json| serde_json::from_slice(&json).ok())
            .unwrap_or_default()
    }

    /// Those on a disk or share that is away are left out until it is back.
    pub fn studies(&self) -> Result<Vec<PathBuf>> {
        Ok(folders_in(&self.folder)?
            .into_iter()
            .chain(self.elsewhere())
            .filter(|folder| Study::is_in(folder))
            .collect())
    }

    pub fn create(&self, name: &str) -> Result<PathBuf> {
        let folder = self.folder.join(safe_name(name.trim().trim_start_matches(['.', '$'])));
        if name.trim().is_empty() || folder.exists() {
            return Err(Error::Usage(message!("study-name-taken", "Give the study a name that no other has.")));
        }
        Study::open_or_create(&folder, false)?.refresh()?;
        Ok(folder)
    }

    /// Lists a study that lies elsewhere.
    pub fn remember(&self, folder: &Path) -> Result<PathBuf> {
        if !Study::is_in(folder) {
            return Err(Error::Usage(message!(
                "study-not-in-folder",
                "There is no study in that folder. Choose the one that holds study.sqlite and records.csv."
            )));
        }
        let folder = system::resolved(folder).at(folder)?;
        Study::check(&folder)?;
        if !self.studies()?.contains(&folder) {
            let all: Vec<String> =
                self.elsewhere().iter().chain([&folder]).map(|path| path.to_string_lossy().into_owned()).collect();
            files::replace(&self.folder.join(ELSEWHERE), serde_json::Value::from(all).to_string().as_bytes())?;
        }
        Ok(folder)
    }

    /// Simulated forms, read and ready for review.
    pub fn demonstration(&self) -> Result<PathBuf> {
        const NAME: &str = "Demonstration";
        if Study::is_in(&self.folder.join(NAME)) {
            return Ok(self.folder.join(NAME));
        }
        let (folder, template) = (unused(&self.folder, NAME), Template::find("ohs")?);
        files::create_folder(&folder, true)?;
        template.save_in(&folder.join(FORMS).join(template.id()))?;
        DEMONSTRATION
            .files()
            .try_for_each(|scan| files::replace(&folder.join(SCANS).join(scan.path()), scan.contents()))?;
        batch::read_watched(&[folder.join(SCANS)], &[template], &folder, &ReadOptions::default(), &())?;
        Ok(folder)
    }
}
