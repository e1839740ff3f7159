//! `ticksheet check`

use super::{Ending, printable, say, status::counted};
use crate::error::Result;
use crate::message::Message;
use crate::scan::{Source, walk};
use rayon::prelude::*;
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Args {
    /// Files, or folders to search
    #[arg(value_name = "SCAN", required = true)]
    scans: Vec<PathBuf>,
    /// How many pages to decode at once [default: all cores]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=1024))]
    jobs: Option<u16>,
}

pub fn run(args: &Args) -> Result<Ending> {
    let files = walk::find(&args.scans)?;
    let problems = |file: &walk::Found| match Source::open(&file.absolute) {
        Ok(source) => (0..source.page_count()).into_par_iter().map(|index| source.page(index).err()).collect(),
        Err(reason) => vec![Some(reason)],
    };
    let found: Vec<Vec<Option<Message>>> =
        crate::batch::thread_pool(args.jobs.map(usize::from))?.install(|| files.par_iter().map(problems).collect());
    for (file, pages) in files.iter().zip(&found) {
        for (number, reason) in (1..).zip(pages).filter_map(|(number, reason)| Some((number, reason.as_ref()?))) {
            say!("{}, page {number}: {reason}", printable(&file.shown.to_string_lossy()));
        }
    }
    let failed = found.iter().flatten().flatten().count();
    say!("{} in {}, {failed} failed", counted(found.iter().map(Vec::len).sum(), "page"), counted(files.len(), "file"));
    Ok(Ending::partial_if(failed > 0))
}
