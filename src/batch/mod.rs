//! The whole job: files in, a study out, one page at a time on every core.

pub(crate) mod expected;
mod look;
mod options;
mod run;
mod watch;

pub use options::ReadOptions;
pub(crate) use options::Watcher;
pub(crate) use run::thread_pool;
pub(crate) use watch::{Watched, watch};

use crate::error::{Error, Result};
use crate::message::message;
use crate::study::{Study, Summary};
use crate::template::Template;
use look::Look;
use run::Run;
use std::path::Path;

pub(crate) fn read_watched(
    scans: &[impl AsRef<Path>],
    templates: &[Template],
    folder: &Path,
    options: &ReadOptions,
    watcher: &dyn Watcher,
) -> Result<(Study, Summary)> {
    let look = Look::at(scans)?;
    // A study that exists can take a new scoring, or learn that its scans were cleared away.
    if look.found.is_empty() && !Study::is_in(folder) {
        return Err(Error::Usage(message!(
            "no-files",
            "there are no files in the folders that were given. Name the folder or files that hold the scans"
        )));
    }
    let run = Run::new(templates, options, watcher)?;
    let mut study = Study::open_or_create(folder, options.shared)?;
    let _claim = study.claim()?;
    run.set_up(&study)?;
    let summary = run.read(&mut study, look, &options.change(templates))?;
    Ok((study, summary))
}

/// Reads the folders that a study has listed, with the options that it has for them. Those that are away are passed over.
pub(crate) fn read_listed(
    study: &mut Study,
    folders: &[impl AsRef<Path>],
    templates: &[Template],
    watcher: &dyn Watcher,
) -> Result<()> {
    let (options, look) = (ReadOptions::default(), Look::at_those_there(folders));
    look.away.iter().for_each(|trouble| {
        watcher.warn(&message!("read-when-back", "{trouble}. Read again when it is back", problem = trouble.message()))
    });
    let (run, _claim) = (Run::new(templates, &options, watcher)?, study.claim()?);
    run.set_up(study)?;
    run.read(study, look, &options.change(templates)).map(drop)
}
