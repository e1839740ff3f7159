//! Reads a study's scans in the background, as its plan says.

use super::{SCANS, forms};
use crate::batch::{self, ReadOptions, Watcher, ids};
use crate::error::{Error, Result};
use crate::study::{Plan, Slots, Study};
use crate::template::Template;
use serde::Serialize;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::thread::JoinHandle;
use std::time::Instant;

#[derive(Clone, Default, Serialize)]
pub struct Progress {
    pub is_running: bool,
    pub is_watching: bool,
    pub is_stopping: bool,
    pub done: usize,
    pub pages: usize,
    pub seconds_left: Option<f32>,
    pub warnings: Vec<String>,
    pub error: Option<String>,
    #[serde(skip)]
    began: Option<Instant>,
}

#[derive(Default)]
struct Shared(Mutex<Progress>);

impl Shared {
    fn progress(&self) -> MutexGuard<'_, Progress> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Watcher for Shared {
    fn warn(&self, message: &str) {
        let warnings = &mut self.progress().warnings;
        warnings.extend((!warnings.iter().any(|known| known == message)).then(|| message.to_owned()));
    }

    fn begin(&self, pages: usize) {
        let mut progress = self.progress();
        (progress.done, progress.pages, progress.seconds_left, progress.began) = (0, pages, None, Some(Instant::now()));
    }

    fn page_done(&self) {
        let mut progress = self.progress();
        progress.done += 1;
        let share_left = (progress.pages - progress.done) as f32 / progress.done as f32;
        progress.seconds_left = progress.began.map(|began| began.elapsed().as_secs_f32() * share_left);
    }

    fn wants_to_stop(&self) -> bool {
        self.progress().is_stopping
    }

    fn wants_records_early(&self) -> bool {
        true
    }
}

#[derive(Default)]
pub struct Job {
    shared: Arc<Shared>,
    thread: Option<JoinHandle<()>>,
}

/// Where a study's scans lie.
pub fn sources(study: &Path, plan: &Plan) -> Vec<PathBuf> {
    Some(study.join(SCANS)).filter(|own| own.is_dir()).into_iter().chain(plan.folders.iter().cloned()).collect()
}

pub fn id_pattern(plan: &Plan) -> Result<Option<regex::Regex>> {
    let pattern = Some(plan.id_pattern.trim()).filter(|text| !text.is_empty()).map(ids::path_pattern);
    pattern
        .transpose()
        .map_err(|problem| Error::usage(format!("The pattern for file names cannot be used: {problem}.")))
}

/// Printings of one instrument stand for each other in a packet.
fn slots(templates: &[Template]) -> Slots {
    let printings = |first: &Template| {
        templates.iter().filter(|other| other.form_name() == first.form_name()).map(|other| other.id().into()).collect()
    };
    let mut seen = std::collections::HashSet::new();
    templates.iter().filter(|template| seen.insert(template.form_name())).map(printings).collect()
}

impl Job {
    pub fn progress(&self) -> Progress {
        Progress {
            is_running: self.thread.as_ref().is_some_and(|thread| !thread.is_finished()),
            ..self.shared.progress().clone()
        }
    }

    /// Waits for the pages in hand.
    pub fn stop(&mut self) {
        self.shared.progress().is_stopping = true;
        if self.thread.take().is_some_and(|thread| thread.join().is_err()) {
            self.shared.progress().error = Some("Reading broke down. Finished pages are kept, so read again.".into());
        }
    }

    /// Any earlier run must have been stopped.
    pub fn start(&mut self, study: &Study) -> Result<()> {
        let (plan, folder) = (study.plan()?, study.folder().to_owned());
        let templates: Vec<Template> = forms::all(study)?.iter().map(forms::Form::template).collect::<Result<_>>()?;
        let scans = sources(&folder, &plan);
        if templates.is_empty() || scans.is_empty() {
            return Err(Error::usage(if templates.is_empty() {
                "Add the form first, under Forms."
            } else {
                "Add scans first."
            }));
        }
        let options = ReadOptions {
            two_sided: plan.two_sided,
            form_per_file: plan.form_per_file,
            packet: plan.packet,
            slots: Some(slots(&templates)),
            id_from_path: id_pattern(&plan)?,
            restates: true,
            ..ReadOptions::default()
        };
        let shared = Arc::new(Shared(Mutex::new(Progress { is_watching: plan.watch, ..Progress::default() })));
        self.shared = Arc::clone(&shared);
        self.thread = Some(std::thread::spawn(move || {
            let outcome = if plan.watch {
                batch::watch(&scans, &templates, &folder, &options, &*shared, |_, _| Ok(()))
            } else {
                batch::run(&scans, &templates, &folder, &options, &*shared).map(drop)
            };
            shared.progress().error = outcome.err().map(|error| error.to_string());
        }));
        Ok(())
    }
}
