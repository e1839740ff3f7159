//! Reads what arrives in folders, once it is whole.
//!
//! Folders are listed again and again, because network shares do not report changes.

use super::look::{self, Look};
use super::options::{ReadOptions, Watcher};
use super::run::Run;
use crate::error::{Error, Result};
use crate::message::{Message, message};
use crate::scan::walk::Found;
use crate::scan::{Source, Stamp};
use crate::study::store::files;
use crate::study::store::sources::Change;
use crate::study::{Study, Summary};
use crate::template::Template;
use std::collections::{BTreeSet, HashMap, HashSet};
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

const POLL: Duration = Duration::from_secs(1);
/// A slow share is listed for at most one part in this many of the time.
const POLL_PAUSES: u32 = 5;
/// A file is whole if it has not changed for this long and its last page decodes.
const QUIET: Duration = Duration::from_secs(3);
/// After this long without a change it is read in any case, and fails with its cause.
const ABANDONED: Duration = Duration::from_secs(60);
/// Programs write under such a name, and rename the file when they are done.
const UNFINISHED: [&str; 5] = ["tmp", "part", "partial", "filepart", "crdownload"];

/// What is watched. It is asked again and again, so that a change applies at once.
pub trait Watched {
    fn folders(&self, study: &Study) -> Result<Vec<PathBuf>>;
    /// `None` if they are as they were when it was last asked.
    fn changed_templates(&mut self, _study: &Study) -> Result<Option<Vec<Template>>> {
        Ok(None)
    }
    fn after_reading(&self, _study: &Study, _summary: &Summary) -> Result<()> {
        Ok(())
    }
}

struct Seen {
    stamp: Stamp,
    since: Instant,
    /// The study has it as it is, so it was whole.
    is_known: bool,
    is_read: bool,
}

struct Watch<'a> {
    study: Study,
    run: Run<'a>,
    options: &'a ReadOptions,
    watcher: &'a dyn Watcher,
    seen: HashMap<PathBuf, Seen>,
    /// A file has gone, and the study has not been told yet.
    has_lost: bool,
    /// What the options say of the folders, until each has been there to take it.
    change: Change,
}

/// Runs until the watcher wants to stop. Trouble after the start, such as a share that is away, is warned of and tried again.
pub fn watch(
    folder: &Path,
    templates: &[Template],
    options: &ReadOptions,
    watcher: &dyn Watcher,
    watched: &mut dyn Watched,
) -> Result<()> {
    let (run, study) = (Run::new(templates, options, watcher)?, Study::open_or_create(folder, options.shared)?);
    let mut watch = Watch {
        study,
        run,
        options,
        watcher,
        seen: HashMap::new(),
        has_lost: false,
        change: options.change(templates),
    };
    watch.start(watched)?;
    let mut last_troubles = BTreeSet::new();
    while !watcher.wants_to_stop() {
        let began = Instant::now();
        let look = watched.folders(&watch.study).map(|folders| Look::at_those_there(&folders));
        let wake = Instant::now() + POLL.max(POLL_PAUSES * began.elapsed());
        let troubles = look.and_then(|look| watch.take_in(look, watched)).unwrap_or_else(|error| vec![error]);
        let troubles: BTreeSet<Message> = troubles
            .iter()
            .map(|error| message!("still-watched", "{error}. The folder is still watched", problem = error.message()))
            .collect();
        troubles.difference(&last_troubles).for_each(|trouble| watcher.warn(trouble));
        last_troubles.difference(&troubles).for_each(|trouble| watcher.withdraw_warning(trouble));
        last_troubles = troubles;
        while Instant::now() < wake && !watcher.wants_to_stop() {
            std::thread::sleep(POLL / 10);
        }
    }
    Ok(())
}

impl Watch<'_> {
    fn start(&mut self, watched: &dyn Watched) -> Result<()> {
        let _claim = self.study.claim()?;
        self.run.set_up(&self.study)?;
        let look = Look::at_those_there(&watched.folders(&self.study)?);
        let stored = files::all(&self.study)?;
        let known = look::by_path(&stored);
        for Found { absolute, .. } in &look.found {
            let stamp = Stamp::of(absolute);
            let is_known = known.get(absolute.as_path()).is_some_and(|file| look::is_unchanged(file, stamp));
            self.seen.insert(absolute.clone(), Seen { stamp, since: Instant::now(), is_known, is_read: false });
        }
        self.read(Look { found: Vec::new(), ..look }).map(drop)
    }

    /// Returns what keeps folders from being looked at.
    fn take_in(&mut self, mut look: Look, watched: &mut dyn Watched) -> Result<Vec<Error>> {
        if let Some(templates) = watched.changed_templates(&self.study)? {
            self.run = Run::new(&templates, self.options, self.watcher)?;
            self.run.set_up(&self.study)?;
            self.seen
                .values_mut()
                .for_each(|seen| (seen.is_known, seen.is_read) = (seen.is_known || seen.is_read, false));
        }
        let (there, count) = (look.found.iter().map(|file| &file.absolute).collect::<HashSet<_>>(), self.seen.len());
        self.seen.retain(|path, _| there.contains(path));
        self.has_lost |= self.seen.len() < count;
        look.found.retain(|file| self.is_ready(&file.absolute));
        let (away, paths) =
            (std::mem::take(&mut look.away), Vec::from_iter(look.found.iter().map(|file| file.absolute.clone())));
        if paths.is_empty() && !self.has_lost {
            return Ok(away);
        }
        let summary = self.study.claim().and_then(|_claim| self.read(look))?;
        self.has_lost = false;
        paths.into_iter().for_each(|path| drop(self.seen.entry(path).and_modify(|seen| seen.is_read = true)));
        watched.after_reading(&self.study, &summary).map(|()| away)
    }

    fn read(&mut self, look: Look) -> Result<Summary> {
        let is_all_there = look.away.is_empty() && !look.roots.is_empty();
        let summary = self.run.read(&mut self.study, look, &self.change);
        self.watcher.end();
        let summary = summary?;
        // From now on the study's own options hold, which the app may change.
        if is_all_there {
            self.change = Change::default();
        }
        Ok(summary)
    }

    /// Notes what a file looks like now.
    fn is_ready(&mut self, path: &Path) -> bool {
        let fresh = Seen { stamp: Stamp::of(path), since: Instant::now(), is_known: false, is_read: false };
        let seen = match self.seen.get(path).filter(|seen| seen.stamp == fresh.stamp) {
            Some(seen) => seen,
            None => self.seen.entry(path.to_owned()).insert_entry(fresh).into_mut(),
        };
        let is_unfinished =
            path.extension().is_some_and(|ending| UNFINISHED.iter().any(|known| ending.eq_ignore_ascii_case(known)));
        let age = seen.since.elapsed();
        !seen.is_read && (seen.is_known || age > ABANDONED || (age > QUIET && !is_unfinished && is_whole(path)))
    }
}

fn is_whole(path: &Path) -> bool {
    Source::open(path).is_ok_and(|source| source.page(source.page_count().saturating_sub(1)).is_ok())
}
