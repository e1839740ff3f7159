//! `ticksheet merge`

use super::{Ending, status, warn};
use crate::error::Result;
use crate::study::{Study, intake};
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Args {
    /// The studies to join, which stay as they are
    #[arg(value_name = "DIR", required = true)]
    sources: Vec<PathBuf>,
    /// The study to make or add to
    #[arg(long, value_name = "DIR")]
    study: PathBuf,
    #[command(flatten)]
    sharing: super::Sharing,
}

pub fn run(args: &Args) -> Result<Ending> {
    // All are opened first, so that a misspelt one stops the merge before it begins.
    args.sources.iter().try_for_each(|source| Study::check(source))?;
    let study = Study::open_or_create(&args.study, args.sharing.shared)?;
    let _claim = study.claim()?;
    study.hurry()?;
    let absorbed = args.sources.iter().try_for_each(|source| intake::absorb(&study, &Study::open_copy(source)?));
    let summary = study.refresh()?;
    absorbed?;
    for shard in intake::missing_shards(&study)? {
        warn(format!(
            "shard {shard} is missing, so its pages are listed as failed. Read it with --shard {shard} and merge it into this study"
        ));
    }
    status::show(&study, &summary, false)
}
