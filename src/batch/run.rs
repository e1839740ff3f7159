//! Reads the pages that are due, and stores each as soon as it is read.

use super::look::{self, Look};
use super::options::{ReadOptions, Watcher};
use crate::error::{Error, Result};
use crate::message::{Message, message};
use crate::page::{Outcome, Reader};
use crate::scan::Source;
use crate::scan::path_ids::Patterns;
use crate::study::intake::{self, Arrival, Decoded, Job, PageToRead, Survey, Task};
use crate::study::results::overlays;
use crate::study::store::settings::Switch;
use crate::study::store::sources::Change;
use crate::study::store::withdrawn;
use crate::study::store::{files, templates};
use crate::study::{Study, Summary, gather};
use crate::template::Template;
use crate::text::engine::{self, Language};
use rayon::prelude::*;
use std::collections::BTreeSet;
use std::path::Path;
use std::sync::{Arc, Mutex, PoisonError};
use std::time::{Duration, Instant};

/// Pages are gathered on the way after this long, with pauses of so many times what that takes.
const FIRST_GATHERING: Duration = Duration::from_secs(3);
const GATHERING_PAUSES: u32 = 10;

/// Templates that are ready to read with.
pub struct Run<'a> {
    templates: Vec<Arc<Template>>,
    reader: Reader,
    pool: rayon::ThreadPool,
    options: &'a ReadOptions,
    watcher: &'a dyn Watcher,
    /// A run that watches a folder reads many times, and says each of these once.
    told_failures: Mutex<BTreeSet<Message>>,
}

/// A page's digest and what it turned out to be, or why it could not be decoded.
type Found = Result<(String, Vec<Outcome>), Message>;

pub fn thread_pool(jobs: Option<usize>) -> Result<rayon::ThreadPool> {
    let pool = rayon::ThreadPoolBuilder::new().num_threads(jobs.unwrap_or(0)).stack_size(8 << 20).build();
    pool.map_err(|error| {
        Error::Usage(Message::in_english(format!("the threads could not be started: {error}. Give a lower --jobs")))
    })
}

impl<'a> Run<'a> {
    pub fn new(given: &[Template], options: &'a ReadOptions, watcher: &'a dyn Watcher) -> Result<Self> {
        let templates = distinct(given)?;
        if options.packet && templates.len() < given.len() {
            return Err(Error::Usage(Message::in_english("a packet cannot hold one template twice. Give each once")));
        }
        let pool = thread_pool(options.jobs)?;
        let reader = pool.install(|| Reader::new(&templates, options.overlays))?;
        let mut warnings: BTreeSet<Message> = templates.iter().flat_map(|template| template.warnings()).collect();
        let with_text = templates.iter().filter(|template| template.layout.fields().any(|field| !field.has_options()));
        warnings.extend(with_text.filter_map(|template| Language::missing(template.layout.language())));
        warnings.iter().for_each(|warning| watcher.warn(warning));
        Ok(Self { templates, reader, pool, options, watcher, told_failures: Mutex::default() })
    }

    /// Gives the study the templates, and the options that hold for all of it.
    pub fn set_up(&self, study: &Study) -> Result<()> {
        study.hurry()?;
        self.templates.iter().try_for_each(|template| templates::keep(study, template))?;
        self.options.expected.iter().try_for_each(|ids| withdrawn::expect_participants(study, ids))?;
        if self.options.confirm_handwriting {
            Switch::ConfirmHandwriting.set(study, true)?;
        }
        Ok(())
    }

    /// The study must have been claimed.
    pub fn read(&self, study: &mut Study, look: Look, change: &Change) -> Result<Summary> {
        let stored = files::all(study)?;
        let (arrivals, stamps): (Vec<_>, Vec<_>) =
            self.pool.install(|| look::arrive(look.found, &stored)).into_iter().unzip();
        self.warn_of_unmatched(&arrivals);
        let keys = intake::register(
            study,
            &Survey { roots: &look.roots, change, arrivals: &arrivals, exists: &look::exists },
        )?;
        let job = Job::new(&self.templates, self.options.again);
        let due = intake::pages_to_read(study, &keys, &job, self.options.shard)?;
        self.watcher.begin(due.iter().filter(|page| page.task.is_reading()).count());

        let folder = study.folder().to_owned();
        let shared = Mutex::new((&mut *study, Instant::now() + FIRST_GATHERING));
        let pages = due.chunk_by(|a, b| a.arrival == b.arrival).flat_map(|pages| {
            let source = Arc::new(Source::open(&arrivals[pages[0].arrival].found.absolute));
            pages.iter().map(move |page| (page, Arc::clone(&source)))
        });
        self.pool.install(|| {
            pages.take_while(|_| !self.watcher.wants_to_stop()).par_bridge().try_for_each(|(page, source)| {
                let file = &arrivals[page.arrival].found;
                let scan =
                    (*source).as_ref().map_err(Message::clone).and_then(|source| source.page(page.number as usize - 1));
                let found =
                    stamps[page.arrival].check(&file.absolute).and(scan).map(|scan| self.read_page(scan, &page.task));
                // A share that has gone away is waited for, and its pages are not failed.
                if found.is_err() && !arrivals[page.arrival].sha256.is_empty() && !file.absolute.exists() {
                    return Ok(());
                }
                let (study, next_gathering) = &mut *shared.lock().unwrap_or_else(PoisonError::into_inner);
                let found = arranged(study, &page.task, found)?;
                save_overlays(&folder, &file.relative, page, &found)?;
                self.store(study, &job, page, &found)?;
                self.gather_early(study, next_gathering)
            })
        })?;
        self.warn_of_engines();
        study.refresh()
    }

    /// Tesseract is started only when some page has text, so only reading shows that it cannot be.
    fn warn_of_engines(&self) {
        let mut told = self.told_failures.lock().unwrap_or_else(PoisonError::into_inner);
        for failure in engine::failures() {
            if told.insert(failure.clone()) {
                self.watcher.warn(&failure);
            }
        }
    }

    fn read_page(&self, scan: crate::scan::Scan, task: &Task) -> (String, Vec<Outcome>) {
        let digest = scan.digest();
        match task {
            Task::Digest => (digest, Vec::new()),
            Task::Read | Task::Recognise => (digest, self.reader.read(scan, None)),
            Task::ReadPlaced(placed, _) => (digest, self.reader.read(scan, Some(placed))),
        }
    }

    fn store(&self, study: &Study, job: &Job, page: &PageToRead, found: &Found) -> Result<()> {
        let decoded = found.as_ref().map(|(digest, outcomes)| Decoded { digest, outcomes });
        intake::store_page(study, job, page, decoded)?;
        if page.task.is_reading() {
            self.watcher.page_done();
        }
        Ok(())
    }

    fn gather_early(&self, study: &Study, next: &mut Instant) -> Result<()> {
        let now = Instant::now();
        if self.watcher.wants_records_early() && now > *next {
            gather::all(study)?;
            *next = now + FIRST_GATHERING + GATHERING_PAUSES * now.elapsed();
        }
        Ok(())
    }

    fn warn_of_unmatched(&self, arrivals: &[Arrival]) {
        let (Some(pattern), mut patterns) = (self.options.id_from_path.as_deref(), Patterns::default()) else { return };
        let ids = arrivals.iter().map(|arrival| {
            patterns.ids(Some(pattern), &crate::system::slashed(&arrival.found.shown), &arrival.found.relative)
        });
        let unmatched = ids.filter(|ids| *ids == [None, None]).count();
        if unmatched > 0 {
            self.watcher.warn(&Message::in_english(format!(
                "the pattern for ids in paths does not match {unmatched} of {} files, which get no id from their path",
                arrivals.len()
            )));
        }
    }
}

/// Each template once, in an order that does not depend on how they were given.
fn distinct(templates: &[Template]) -> Result<Vec<Arc<Template>>> {
    let mut templates: Vec<_> = templates.iter().cloned().map(Arc::new).collect();
    templates.sort_by(|a, b| (a.id(), &a.digest).cmp(&(b.id(), &b.digest)));
    templates.dedup_by(|a, b| a.digest == b.digest);
    match templates.windows(2).find(|pair| pair[0].id() == pair[1].id()) {
        Some(pair) => Err(Error::invalid(
            &pair[1].origin,
            message!(
                "form-name-twice",
                "{other} has the same id, \"{form}\". Change \"id\" in one of them",
                form = pair[0].id(),
                other = pair[0].origin.display().to_string()
            ),
        )),
        None if templates.is_empty() => Err(Error::Usage(Message::in_english("no template was given"))),
        None => Ok(templates),
    }
}

fn arranged(study: &Study, task: &Task, found: Found) -> Result<Found> {
    match (task, found) {
        (Task::Read, Ok((digest, outcomes))) => {
            let outcomes = intake::parts::arrange(study, &digest, outcomes)?;
            Ok(Ok((digest, outcomes)))
        }
        (_, found) => Ok(found),
    }
}

fn save_overlays(folder: &Path, relative: &str, page: &PageToRead, found: &Found) -> Result<()> {
    // Half of a page that is only recognised may have been erased.
    let found = found.iter().filter(|_| page.task.is_reading());
    for (part, outcome) in found.flat_map(|(_, outcomes)| outcomes).enumerate() {
        if let Outcome::Read(read) = outcome
            && let Some(png) = &read.overlay
        {
            crate::files::replace(&overlays::path(folder, relative, &page.file, page.number, part), png)?;
        }
    }
    Ok(())
}
