//! The whole job: files in, a study out, one page at a time on every core.

pub(crate) mod ids;
mod watch;

pub(crate) use watch::watch;

use crate::error::{Error, Result};
use crate::files;
use crate::page::{Outcome, Reader};
use crate::record::Stacking;
use crate::scan::walk::{self, Found};
use crate::scan::{Source, Stamp};
use crate::study::{Arrival, OVERLAYS, PageToRead, Slots, Study, Summary, overlay_ending};
use crate::template::Template;
use crate::text::engine::Language;
use rayon::prelude::*;
use std::collections::BTreeSet;
use std::path::Path;
use std::sync::{Arc, Mutex, PoisonError};
use std::time::{Duration, Instant};

/// Pages are gathered on the way after this long, with pauses of so many times what that takes.
const FIRST_GATHERING: Duration = Duration::from_secs(3);
const GATHERING_PAUSES: u32 = 10;

/// How to read a batch. Start from `ReadOptions::default()`.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct ReadOptions {
    /// How many pages to read at once. All cores if `None`.
    pub jobs: Option<usize>,
    /// Both sides of each sheet were scanned, one after the other.
    pub two_sided: bool,
    /// Each file holds one respondent's form.
    pub form_per_file: bool,
    /// A new study folder gets the system's usual permissions, and is not private to its owner.
    pub shared: bool,
    /// Pages that the study already has are read again too. Decisions are kept.
    pub again: bool,
    /// From now on the study vouches for no handwriting, and a person confirms it all.
    pub confirm_handwriting: bool,
    /// Each respondent filled in all the given templates, in that order. An id or visit on one holds for all.
    pub packet: bool,
    /// The packet's forms, where some have several printings.
    pub(crate) slots: Option<Slots>,
    /// What these options leave out no longer holds for files that were read with it before.
    pub(crate) restates: bool,
    pub(crate) shard: Option<(u32, u32)>,
    pub(crate) overlays: bool,
    /// With the groups `participant` and `visit`.
    pub(crate) id_from_path: Option<regex::Regex>,
    pub(crate) expected: Option<BTreeSet<String>>,
}

/// Told how a run is going, and asked whether to stop it.
pub(crate) trait Watcher: Sync {
    fn warn(&self, _message: &str) {}
    fn begin(&self, _pages_to_read: usize) {}
    fn page_done(&self) {}
    fn wants_to_stop(&self) -> bool {
        false
    }
    /// Whether somebody may be reviewing meanwhile, so that pages should be gathered on the way.
    fn wants_records_early(&self) -> bool {
        false
    }
}

impl Watcher for () {}

/// Reads files and folders of scans into the study folder, which is made if need be, and writes
/// its result files. Pages that the study already has are not read again.
///
/// A bad scan is no error: it is counted in the summary and explained in `pages.csv`.
pub fn read(
    scans: &[impl AsRef<Path>],
    templates: &[Template],
    study: impl AsRef<Path>,
    options: &ReadOptions,
) -> Result<Study> {
    run(scans, templates, study.as_ref(), options, &()).map(|(study, _)| study)
}

pub(crate) fn thread_pool(jobs: Option<usize>) -> Result<rayon::ThreadPool> {
    let pool = rayon::ThreadPoolBuilder::new().num_threads(jobs.unwrap_or(0)).stack_size(8 << 20).build();
    pool.map_err(|error| Error::usage(format!("the threads could not be started: {error}. Give a lower --jobs")))
}

pub(crate) fn run(
    scans: &[impl AsRef<Path>],
    templates: &[Template],
    folder: &Path,
    options: &ReadOptions,
    watcher: &dyn Watcher,
) -> Result<(Study, Summary)> {
    let found = walk::find(scans)?;
    if found.is_empty() {
        return Err(Error::usage(
            "there are no files in the folders that were given. Name the folder or files that hold the scans",
        ));
    }
    read_found(found, templates, folder, options, watcher)
}

fn read_found(
    found: Vec<Found>,
    templates: &[Template],
    folder: &Path,
    options: &ReadOptions,
    watcher: &dyn Watcher,
) -> Result<(Study, Summary)> {
    let mut slots: Slots = templates.iter().map(|template| vec![template.id().to_owned()]).collect();
    let templates = distinct(templates)?;
    if options.packet && templates.len() < slots.len() {
        return Err(Error::usage("a packet cannot hold one template twice. Give each once"));
    }
    slots = options.slots.clone().unwrap_or(slots);
    let pool = thread_pool(options.jobs)?;
    let (reader, arrivals) = pool.install(|| {
        let arrivals = || found.into_par_iter().map(|found| arrive(found, options)).collect::<Vec<_>>();
        rayon::join(|| Reader::new(&templates, options.overlays), arrivals)
    });
    let reader = reader?;
    warnings(&templates, &arrivals, options).iter().for_each(|warning| watcher.warn(warning));

    let study = Study::open_or_create(folder, options.shared)?;
    let _claim = study.claim()?;
    study.hurry()?;
    templates.iter().try_for_each(|template| study.keep_template(template))?;
    options.expected.iter().try_for_each(|ids| study.expect_participants(ids))?;
    if options.confirm_handwriting {
        study.set_confirms_handwriting(true)?;
    }
    let stacking = Stacking { two_sided: options.two_sided, form_per_file: options.form_per_file };
    let keys = study.register(&arrivals, stacking, options.packet.then_some(&slots), options.restates)?;
    let due = study.pages_to_read(&keys, &templates, options.shard, options.again)?;
    watcher.begin(due.len());

    let shared = Mutex::new((study, Instant::now() + FIRST_GATHERING));
    let pages = due.chunk_by(|a, b| a.arrival == b.arrival).flat_map(|pages| {
        let source = Arc::new(Source::open(&arrivals[pages[0].arrival].found.absolute));
        pages.iter().map(move |page| (page, Arc::clone(&source)))
    });
    pool.install(|| {
        pages.take_while(|_| !watcher.wants_to_stop()).par_bridge().try_for_each(|(page, source)| {
            let Arrival { found, stamp, .. } = &arrivals[page.arrival];
            let scan =
                (*source).as_ref().map_err(String::clone).and_then(|source| source.page(page.number as usize - 1));
            let outcomes = match stamp.check(&found.absolute).and(scan) {
                Ok(scan) => reader.read(scan, page.placed.as_ref()),
                Err(reason) => vec![Outcome::Failed(reason)],
            };
            save_overlays(folder, found, page, &outcomes)?;
            let (study, next_gathering) = &mut *shared.lock().unwrap_or_else(PoisonError::into_inner);
            study.store_page(page, &outcomes, &templates)?;
            let now = Instant::now();
            if watcher.wants_records_early() && now > *next_gathering {
                study.gather()?;
                *next_gathering = now + FIRST_GATHERING + GATHERING_PAUSES * now.elapsed();
            }
            watcher.page_done();
            Ok::<_, Error>(())
        })
    })?;
    let (study, _) = shared.into_inner().unwrap_or_else(PoisonError::into_inner);
    let summary = study.refresh()?;
    Ok((study, summary))
}

/// Each template once, in an order that does not depend on how they were given.
fn distinct(templates: &[Template]) -> Result<Vec<Arc<Template>>> {
    let mut templates: Vec<_> = templates.iter().cloned().map(Arc::new).collect();
    templates.sort_by(|a, b| (a.id(), &a.digest).cmp(&(b.id(), &b.digest)));
    templates.dedup_by(|a, b| a.digest == b.digest);
    match templates.windows(2).find(|pair| pair[0].id() == pair[1].id()) {
        Some(pair) => Err(Error::invalid(
            &pair[1].origin,
            format!("{} has the same id, \"{}\". Change \"id\" in one of them", pair[0].origin.display(), pair[0].id()),
        )),
        None if templates.is_empty() => Err(Error::usage("no template was given")),
        None => Ok(templates),
    }
}

fn arrive(found: Found, options: &ReadOptions) -> Arrival {
    let [participant, visit] = ids::in_path(options.id_from_path.as_ref(), &found.shown);
    // A file that cannot be opened has one page, which then fails with the cause.
    let stamp = Stamp::of(&found.absolute);
    let page_count = Source::open(&found.absolute).map_or(1, |source| source.page_count());
    Arrival {
        sha256: files::sha256_of_file(&found.absolute).unwrap_or_default(),
        stamp,
        page_count,
        participant,
        visit,
        found,
    }
}

fn warnings(templates: &[Arc<Template>], arrivals: &[Arrival], options: &ReadOptions) -> BTreeSet<String> {
    let mut warnings: BTreeSet<String> = templates.iter().flat_map(|template| template.warnings()).collect();
    let with_text = templates.iter().filter(|template| template.layout.fields().any(|field| !field.has_options()));
    warnings.extend(with_text.filter_map(|template| Language::choose(template.layout.language()).1));
    let unmatched = arrivals.iter().filter(|arrival| arrival.participant.is_none() && arrival.visit.is_none()).count();
    if options.id_from_path.is_some() && unmatched > 0 {
        warnings.insert(format!(
            "the pattern for ids in paths does not match {unmatched} of {} files, which get no id from their path",
            arrivals.len()
        ));
    }
    warnings
}

fn save_overlays(folder: &Path, found: &Found, page: &PageToRead, outcomes: &[Outcome]) -> Result<()> {
    for (part, outcome) in outcomes.iter().enumerate() {
        if let Outcome::Read(read) = outcome
            && let Some(png) = &read.overlay
        {
            let name: String = found.relative.replace('/', "-").chars().take(50).collect();
            files::replace(&folder.join(OVERLAYS).join(name + &overlay_ending(&page.file, page.number, part)), png)?;
        }
    }
    Ok(())
}
