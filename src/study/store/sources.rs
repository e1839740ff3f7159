//! Where scans lie, and how they were scanned. The command line and the app both edit these.

use super::connection::{Json, Study};
use super::settings;
use crate::error::Result;
use crate::files::short_digest;
use crate::record::{Slots, Stacking};
use serde::{Deserialize, Serialize};
use std::collections::{BTreeMap, HashMap};
use std::path::{Path, PathBuf};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(default)]
pub struct Options {
    pub two_sided: bool,
    pub form_per_file: bool,
    pub packet: Option<Slots>,
    /// As after `--id-from-path`. An earlier format kept the ids and not the pattern, so files may have ids without one.
    pub id_pattern: Option<String>,
}

impl Options {
    pub fn stacking(&self) -> Stacking {
        Stacking { two_sided: self.two_sided, form_per_file: self.form_per_file }
    }

    pub fn with(&self, change: &Change) -> Self {
        Self {
            two_sided: change.two_sided.unwrap_or(self.two_sided),
            form_per_file: change.form_per_file.unwrap_or(self.form_per_file),
            packet: change.packet.clone().unwrap_or_else(|| self.packet.clone()),
            id_pattern: change.id_pattern.clone().unwrap_or_else(|| self.id_pattern.clone()),
        }
    }
}

/// The options that somebody has just given. The others stay as each source has them.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Change {
    pub two_sided: Option<bool>,
    pub form_per_file: Option<bool>,
    pub packet: Option<Option<Slots>>,
    pub id_pattern: Option<Option<String>>,
}

/// Options that belong to no source.
#[derive(Clone, Copy)]
pub enum Preset {
    /// The last that were given anywhere. The app shows these, and gives them to a folder that is added there.
    Latest,
    /// Those that were set in the app, for the whole study. A flag holds only for the scans that it came with.
    StudyWide,
}

impl Preset {
    fn key(self) -> &'static str {
        match self {
            Self::Latest => "latest_options",
            Self::StudyWide => "study_options",
        }
    }

    pub fn get(self, study: &Study) -> Result<Options> {
        settings::get(study, self.key())
    }

    pub fn change(self, study: &Study, change: &Change) -> Result<()> {
        settings::set(study, self.key(), &self.get(study)?.with(change))
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Source {
    /// Absolute. `None` once it has been erased.
    pub path: Option<PathBuf>,
    pub options: Options,
    /// Whether the app shows it and reads it. A single file is not listed.
    pub is_listed: bool,
}

/// All of a study's sources, to be changed in memory and then saved.
pub struct Sources {
    pub by_id: BTreeMap<String, Source>,
    by_path: HashMap<PathBuf, String>,
}

impl Sources {
    pub fn load(study: &Study) -> Result<Self> {
        let rows = study.all("SELECT id, path, options, is_listed FROM sources", [], |row| {
            let path = row.get::<_, Option<Vec<u8>>>(1)?.map(|path| study.located(path));
            Ok((
                row.get::<_, String>(0)?,
                Source { path, options: row.get::<_, Json<_>>(2)?.0, is_listed: row.get(3)? },
            ))
        })?;
        let by_path = rows.iter().filter_map(|(id, source)| Some((source.path.clone()?, id.clone()))).collect();
        Ok(Self { by_id: rows.into_iter().collect(), by_path })
    }

    /// Forgets those that are not listed and hold no file, so the files must have been saved first.
    pub fn save(&self, study: &Study) -> Result<()> {
        study.run("DELETE FROM sources", [])?;
        for (id, Source { path, options, is_listed }) in &self.by_id {
            let path = path.as_deref().map(|path| study.stored_path(path));
            study.run("INSERT INTO sources VALUES (?, ?, ?, ?)", (id, path, Json(options), is_listed))?;
        }
        study.run("DELETE FROM sources WHERE NOT is_listed AND id NOT IN (SELECT source FROM files)", []).map(drop)
    }

    /// The id of the nearest source at or above a path.
    pub fn above(&self, path: &Path) -> Option<&String> {
        path.ancestors().find_map(|folder| self.by_path.get(folder))
    }

    pub fn options(&self, id: &str) -> Options {
        self.by_id.get(id).map(|source| source.options.clone()).unwrap_or_default()
    }

    /// The source at a path, with its id. A new one has the options of the one above it, or else `preset`.
    pub fn at(&mut self, study: &Study, path: &Path, preset: &Options) -> (String, &mut Source) {
        let options = self.above(path).map_or_else(|| preset.clone(), |id| self.options(id));
        let new_id = || short_digest([&study.stored_path(path)[..]]);
        let id = self.by_path.entry(path.to_owned()).or_insert_with(new_id).clone();
        let source = self.by_id.entry(id.clone()).or_insert(Source { path: None, options, is_listed: false });
        source.path = Some(path.to_owned());
        (id, source)
    }

    /// In natural order.
    pub fn listed(&self) -> Vec<PathBuf> {
        let listed = self.by_id.values().filter(|source| source.is_listed);
        let mut folders: Vec<PathBuf> = listed.filter_map(|source| source.path.clone()).collect();
        folders.sort_by(|a, b| crate::scan::walk::natural_order(a, b));
        folders
    }
}
