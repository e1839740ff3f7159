//! How a study stands at this moment. Every screen asks again and again, so what is dear to find out is kept.

use super::App;
use crate::desk::standing::{self, InStore, OnDisk, OpenMatter};
use crate::error::Result;
use crate::message::Message;
use crate::study::Study;
use crate::web::server::locked;
use serde::Serialize;
use std::time::{Duration, Instant};

/// The folders are listed again after this long, and a slow share for at most one part in so many of the time.
const DISK_PAUSE: Duration = Duration::from_secs(2);
const DISK_PAUSES: u32 = 10;

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Standing {
    pub open: Vec<OpenMatter>,
    pub records: usize,
    /// It changes with the study.
    revision: String,
    job: JobView,
    /// About the study's own files.
    warning: Option<Message>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
struct JobView {
    is_running: bool,
    is_reading: bool,
    done: usize,
    pages: usize,
    seconds_left: Option<f32>,
    troubles: Vec<Message>,
}

/// It has a connection of its own, so that no checker waits for it.
pub struct Monitor {
    study: Study,
    store: Option<(i64, InStore)>,
    disk: Option<DiskLook>,
}

#[derive(Clone, Copy)]
struct DiskLook {
    seen: OnDisk,
    good_until: Instant,
    /// The number of readings that had ended by then.
    readings: usize,
}

impl Monitor {
    pub fn new(study: Study) -> Self {
        Self { study, store: None, disk: None }
    }

    /// Files have been dropped, or the folders have been changed.
    pub fn forget_disk(&mut self) {
        self.disk = None;
    }

    fn store(&mut self) -> Result<(i64, InStore)> {
        let revision = self.study.revision()?;
        match self.store.filter(|(known, _)| *known == revision) {
            Some(store) => Ok(store),
            None => Ok(*self.store.insert((revision, InStore::of(&self.study)?))),
        }
    }

    fn disk(&mut self, readings: usize) -> Result<OnDisk> {
        let began = Instant::now();
        if let Some(look) = self.disk.filter(|look| look.readings == readings && began < look.good_until) {
            return Ok(look.seen);
        }
        let seen = OnDisk::of(&self.study)?;
        let good_until = began + DISK_PAUSE.max(DISK_PAUSES * began.elapsed());
        Ok(self.disk.insert(DiskLook { seen, good_until, readings }).seen)
    }
}

pub fn view(app: &App) -> Result<Standing> {
    // The job is asked first: what it had finished by then is in the store.
    let (job, mut monitor) = (locked(&app.job).progress(), locked(&app.monitor));
    let (disk, (revision, store)) = (monitor.disk(job.readings)?, monitor.store()?);
    Ok(Standing {
        open: standing::open_matters(&monitor.study, store, disk, job.is_reading())?,
        records: store.records,
        revision: revision.to_string(),
        warning: app.writer.warning(),
        job: JobView {
            is_running: job.is_running,
            is_reading: job.is_reading(),
            done: job.done,
            pages: job.pages,
            seconds_left: job.seconds_left,
            troubles: job.error.into_iter().chain(job.warnings).collect(),
        },
    })
}
