//! A disk of scans in memory, and a real study that reads it.

use super::paper::{self, Form, IdOnPaper, Paper, Quality, Scan};
use crate::files::short_digest;
use crate::message::Message;
use crate::own_files::STORE;
use crate::scan::walk::{Found, natural_order};
use crate::study::intake::{self, Arrival, Decoded, Job, Root, Survey, Task};
use crate::study::store::sources::Change;
use crate::study::store::templates;
use crate::study::{Record, Study};
use crate::template::Template;
use std::collections::{BTreeMap, HashMap};
use std::path::{Path, PathBuf};
use std::sync::Arc;

const ROOT: &str = "/no such disk";

#[derive(Clone)]
pub struct File {
    pub scans: Vec<Scan>,
    pub written_at: usize,
}

pub struct Desk {
    pub study: Study,
    /// By their paths under the one source.
    pub files: BTreeMap<String, File>,
    pub ids: IdOnPaper,
    pub template: Arc<Template>,
    /// What each of the study's sightings really shows.
    pub sightings: HashMap<String, Scan>,
    older: Option<PathBuf>,
    copies: usize,
    scratch: tempfile::TempDir,
}

pub fn open(folder: &Path) -> Study {
    let study = Study::open_or_create(folder, false).unwrap();
    study.db.execute_batch("PRAGMA synchronous = OFF").unwrap();
    study
}

impl Desk {
    pub fn new(ids: IdOnPaper) -> Self {
        let scratch = tempfile::tempdir_in("/dev/shm").or_else(|_| tempfile::tempdir()).unwrap();
        let (study, template) = (open(&scratch.path().join("study")), paper::template(ids));
        templates::keep(&study, &template).unwrap();
        Self {
            study,
            files: BTreeMap::new(),
            ids,
            template,
            sightings: HashMap::new(),
            older: None,
            copies: 0,
            scratch,
        }
    }

    pub fn records(&self) -> Vec<Record> {
        self.study.records().unwrap().map(Result::unwrap).collect()
    }

    pub fn papers_of(&self, record: &Record) -> Vec<Paper> {
        record.pages.iter().map(|page| self.sightings[&page.key].paper).collect()
    }

    fn arrival(&self, name: &str, file: &File, forms: &[Form]) -> Arrival {
        let digest = |scan: &Scan| scan.digest(forms, self.ids);
        let absolute = Path::new(ROOT).join(name);
        Arrival {
            found: Found { shown: absolute.clone(), absolute, relative: name.into() },
            sha256: short_digest(file.scans.iter().map(digest).collect::<Vec<_>>().iter().map(String::as_bytes)),
            stamp: format!("{} {}/0", file.scans.len(), file.written_at),
            page_count: file.scans.len() as u32,
            digests: file.scans.iter().map(|scan| (scan.quality != Quality::Damaged).then(|| digest(scan))).collect(),
        }
    }

    /// Reads at most so many pages. Short of all, the process is killed and the study opened again.
    pub fn read(&mut self, forms: &[Form], most: usize) {
        let mut files: Vec<(&String, &File)> = self.files.iter().collect();
        files.sort_by(|a, b| natural_order(a.0.as_ref(), b.0.as_ref()));
        let arrivals: Vec<Arrival> = files.iter().map(|(name, file)| self.arrival(name, file, forms)).collect();
        let exists =
            |path: &Path| path == Path::new(ROOT) || arrivals.iter().any(|arrival| arrival.found.absolute == path);
        let change = Change { id_pattern: Some(Some("{participant}_{visit}.*".into())), ..Change::default() };
        let survey = Survey {
            roots: &[Root { path: ROOT.into(), is_folder: true }],
            change: &change,
            arrivals: &arrivals,
            exists: &exists,
        };
        let keys = intake::register(&self.study, &survey).unwrap();
        for (key, (_, file)) in keys.iter().zip(&files) {
            for (number, scan) in (1..).zip(&file.scans) {
                self.sightings.entry(format!("{key}-{number}")).or_insert(*scan);
            }
        }
        let job = Job::new(std::slice::from_ref(&self.template), false);
        let due = intake::pages_to_read(&self.study, &keys, &job, None).unwrap();
        for page in due.iter().take(most) {
            let scan = files[page.arrival].1.scans[page.number as usize - 1];
            let outcomes =
                Vec::from_iter(matches!(page.task, Task::Read).then(|| scan.read(forms, self.ids, &self.template)));
            let decoded = Decoded { digest: &scan.digest(forms, self.ids), outcomes: &outcomes };
            let damaged = Message::in_english("damaged");
            let decoded = if scan.quality == Quality::Damaged { Err(&damaged) } else { Ok(decoded) };
            intake::store_page(&self.study, &job, page, decoded).unwrap();
        }
        if most < due.len() {
            self.reopen();
        }
        self.study.take_in().unwrap();
    }

    pub fn reopen(&mut self) {
        self.study = open(self.study.root());
    }

    /// Work goes on in a copy of the store's file alone.
    pub fn copy_study(&mut self) {
        self.copies += 1;
        let (older, copy) = (self.study.root().to_owned(), self.scratch.path().join(self.copies.to_string()));
        assert!(self.study.flush().unwrap());
        std::fs::create_dir(&copy).unwrap();
        std::fs::copy(older.join(STORE), copy.join(STORE)).unwrap();
        (self.study, self.older) = (open(&copy), Some(older));
    }

    pub fn merge(&mut self, into_older: bool) {
        let Some(mut other) = self.older.take().map(|older| open(&older)) else { return };
        if into_older {
            std::mem::swap(&mut self.study, &mut other);
        }
        intake::absorb(&self.study, &other).unwrap();
        self.study.take_in().unwrap();
    }
}
