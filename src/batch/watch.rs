//! Reads what arrives in folders, once it is whole.
//!
//! Folders are listed again and again, because network shares do not report changes.

use super::{ReadOptions, Watcher, read_found};
use crate::error::Result;
use crate::scan::walk::{self, Found};
use crate::scan::{Source, Stamp};
use crate::study::{Study, Summary};
use crate::template::Template;
use std::collections::HashMap;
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

struct Sighting {
    stamp: Stamp,
    since: Instant,
    is_read: bool,
}

fn is_whole(path: &Path) -> bool {
    Source::open(path).is_ok_and(|source| source.page(source.page_count().saturating_sub(1)).is_ok())
}

/// Notes what each file looks like now, and keeps those that are ready to be read.
fn ready(mut found: Vec<Found>, seen: &mut HashMap<PathBuf, Sighting>) -> Vec<Found> {
    found.retain(|Found { absolute, .. }| {
        let fresh = || Sighting { stamp: Stamp::of(absolute), since: Instant::now(), is_read: false };
        let sighting = seen.entry(absolute.clone()).or_insert_with(fresh);
        if sighting.stamp != Stamp::of(absolute) {
            *sighting = fresh();
        }
        let is_unfinished = absolute
            .extension()
            .is_some_and(|ending| UNFINISHED.iter().any(|known| ending.eq_ignore_ascii_case(known)));
        let age = sighting.since.elapsed();
        !sighting.is_read && (age > ABANDONED || (age > QUIET && !is_unfinished && is_whole(absolute)))
    });
    found
}

/// Runs until the watcher wants to stop. Trouble after the start, such as a share that is away, is warned of and tried again.
pub fn watch(
    scans: &[impl AsRef<Path>],
    templates: &[Template],
    folder: &Path,
    options: &ReadOptions,
    watcher: &dyn Watcher,
    after_reading: impl Fn(&Study, &Summary) -> Result<()>,
) -> Result<()> {
    walk::find(scans)?;
    read_found(Vec::new(), templates, folder, options, watcher)?;
    let (mut seen, mut last_trouble) = (HashMap::new(), None);
    while !watcher.wants_to_stop() {
        let began = Instant::now();
        let found = walk::find(scans);
        let wake = Instant::now() + POLL.max(POLL_PAUSES * began.elapsed());
        let outcome = found.map(|found| ready(found, &mut seen)).and_then(|found| {
            let paths: Vec<PathBuf> = found.iter().map(|file| file.absolute.clone()).collect();
            if !paths.is_empty() {
                let (study, summary) = read_found(found, templates, folder, options, watcher)?;
                paths
                    .into_iter()
                    .for_each(|path| drop(seen.entry(path).and_modify(|sighting| sighting.is_read = true)));
                after_reading(&study, &summary)?;
            }
            Ok(())
        });
        let trouble = outcome.err().map(|error| format!("{error}. The folder is still watched"));
        trouble.iter().filter(|_| trouble != last_trouble).for_each(|trouble| watcher.warn(trouble));
        last_trouble = trouble;
        while Instant::now() < wake && !watcher.wants_to_stop() {
            std::thread::sleep(POLL / 10);
        }
    }
    Ok(())
}
