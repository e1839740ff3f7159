//! Reads a study's scans in the background, as its plan says.

use super::{forms, options};
use crate::batch::{self, ReadOptions, Watched, Watcher};
use crate::error::{Error, Result};
use crate::scan::Stamp;
use crate::study::Study;
use crate::study::intake::plan;
use crate::study::store::sources::Preset;
use crate::template::Template;
use serde::Serialize;
use std::path::PathBuf;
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

    fn withdraw_warning(&self, message: &str) {
        self.progress().warnings.retain(|known| known != message);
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

/// The study's own folders and forms, as they are at each moment.
struct Own {
    form_stamps: Vec<Stamp>,
}

impl Watched for Own {
    fn folders(&self, study: &Study) -> Result<Vec<PathBuf>> {
        plan::folders_to_read(study)
    }

    fn changed_templates(&mut self, study: &Study) -> Result<Option<Vec<Template>>> {
        let stamps = forms::stamps(study.folder());
        if stamps == self.form_stamps {
            return Ok(None);
        }
        let templates = forms::templates(study)?;
        self.form_stamps = stamps;
        Ok(Some(templates))
    }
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
        let (is_watching, folder) = (plan::get(study)?.watch, study.root().to_owned());
        let (templates, scans) = (forms::templates(study)?, plan::folders_to_read(study)?);
        if templates.is_empty() {
            return Err(Error::usage("Add the form first, under Forms."));
        }
        if scans.is_empty() {
            return Err(Error::usage("Add scans first."));
        }
        // A form may have been edited since its packet was set up.
        if Preset::StudyWide.get(study)?.packet.is_some() {
            options::follow_forms(study)?;
        }
        let mut own = Own { form_stamps: forms::stamps(&folder) };
        let shared = Arc::new(Shared(Mutex::new(Progress { is_watching, ..Progress::default() })));
        self.shared = Arc::clone(&shared);
        self.thread = Some(std::thread::spawn(move || {
            let outcome = if is_watching {
                batch::watch(&folder, &templates, &ReadOptions::default(), &*shared, &mut own)
            } else {
                Study::open_writable(&folder)
                    .and_then(|mut study| batch::read_listed(&mut study, &scans, &templates, &*shared))
            };
            shared.progress().error = outcome.err().map(|error| error.to_string());
        }));
        Ok(())
    }
}
