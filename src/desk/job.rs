//! Reads a study's scans in the background, as its plan says.

use super::{forms, options};
use crate::batch::{self, ReadOptions, Watched, Watcher};
use crate::error::{Error, Result};
use crate::message::{Message, message};
use crate::scan::Stamp;
use crate::study::Study;
use crate::study::intake::plan;
use crate::study::store::sources::Preset;
use crate::template::Template;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::thread::JoinHandle;
use std::time::Instant;

#[derive(Clone, Default)]
pub struct Progress {
    pub is_running: bool,
    pub is_watching: bool,
    pub is_stopping: bool,
    pub done: usize,
    pub pages: usize,
    pub seconds_left: Option<f32>,
    pub warnings: Vec<Message>,
    pub error: Option<Message>,
    /// How many readings have ended since the study was opened.
    pub readings: usize,
    /// When the reading that is under way began on its pages.
    began: Option<Instant>,
    /// Files were dropped after the reading had looked for them.
    has_arrivals: bool,
}

impl Progress {
    /// Otherwise it has ended, or only watches.
    pub fn is_reading(&self) -> bool {
        self.is_running && (!self.is_watching || self.began.is_some())
    }
}

#[derive(Default)]
struct Shared(Mutex<Progress>);

impl Shared {
    fn progress(&self) -> MutexGuard<'_, Progress> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Watcher for Shared {
    fn warn(&self, message: &Message) {
        let warnings = &mut self.progress().warnings;
        warnings.extend((!warnings.iter().any(|known| known == message)).then(|| message.to_owned()));
    }

    fn withdraw_warning(&self, message: &Message) {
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

    fn end(&self) {
        let mut progress = self.progress();
        progress.began = None;
        progress.readings += 1;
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

fn read_until_done(folder: &Path, shared: &Shared) -> Result<()> {
    let mut study = Study::open_writable(folder)?;
    loop {
        let (templates, scans) = (forms::templates(&study)?, plan::folders_to_read(&study)?);
        batch::read_listed(&mut study, &scans, &templates, shared)?;
        let mut progress = shared.progress();
        if progress.is_stopping || !std::mem::take(&mut progress.has_arrivals) {
            return Ok(());
        }
    }
}

impl Job {
    pub fn progress(&self) -> Progress {
        Progress {
            is_running: self.thread.as_ref().is_some_and(|thread| !thread.is_finished()),
            ..self.shared.progress().clone()
        }
    }

    /// A reading that is under way goes on with these files when it has done the others.
    pub fn note_arrival(&self) {
        self.shared.progress().has_arrivals = true;
    }

    /// Waits for the pages in hand.
    pub fn stop(&mut self) {
        self.shared.progress().is_stopping = true;
        if self.thread.take().is_some_and(|thread| thread.join().is_err()) {
            self.shared.progress().error =
                Some(message!("reading-broke-down", "Reading broke down. Finished pages are kept, so read again."));
        }
    }

    /// Any earlier run must have been stopped.
    pub fn start(&mut self, study: &Study) -> Result<()> {
        let (is_watching, folder) = (plan::get(study)?.watch, study.root().to_owned());
        let (templates, scans) = (forms::templates(study)?, plan::folders_to_read(study)?);
        if templates.is_empty() {
            return Err(Error::Usage(message!("form-needed", "Add the form first, under Forms.")));
        }
        if scans.is_empty() {
            return Err(Error::Usage(message!("scans-needed", "Add scans first.")));
        }
        // A form may have been edited since its packet was set up.
        if Preset::StudyWide.get(study)?.packet.is_some() {
            options::follow_forms(study)?;
        }
        let mut own = Own { form_stamps: forms::stamps(&folder) };
        let shared = Arc::new(Shared(Mutex::new(Progress {
            is_watching,
            readings: self.progress().readings,
            ..Progress::default()
        })));
        self.shared = Arc::clone(&shared);
        self.thread = Some(std::thread::spawn(move || {
            let outcome = if is_watching {
                batch::watch(&folder, &templates, &ReadOptions::default(), &*shared, &mut own)
            } else {
                read_until_done(&folder, &shared)
            };
            shared.progress().error = outcome.err().map(|error| error.message());
            shared.end();
        }));
        Ok(())
    }
}
