//! `ticksheet export` and `ticksheet report`

use super::{Ending, say, status::counted, typed, warn};
use crate::error::{Error, Result};
use crate::export::{self, Format, Options, Privacy, Shape};
use crate::message::Message;
use crate::study::{Study, results, review};
use std::path::{Path, PathBuf};

#[derive(clap::Args)]
pub struct Args {
    /// The study folder
    #[arg(value_name = "DIR")]
    study: PathBuf,
    /// The format to write
    #[arg(long, value_name = "F")]
    format: Format,
    /// The file to write
    #[arg(long, value_name = "FILE")]
    out: PathBuf,
    /// What a row is
    #[arg(long, default_value = "long")]
    shape: Shape,
    /// The order of the visits, which the study remembers
    #[arg(long, value_name = "FIRST,SECOND,...", value_delimiter = ',')]
    visits: Option<Vec<String>>,
    /// For redcap-events: a table from our names and codes to the project's
    #[arg(long, value_name = "TABLE")]
    map: Option<PathBuf>,
    /// Leave out provisional and incomplete records
    #[arg(long)]
    final_only: bool,
    /// Leave out identifying fields and file paths
    #[arg(long)]
    deidentify: bool,
    /// As --deidentify, and replace ids with pseudonyms made from the secret in this file
    #[arg(long, value_name = "FILE")]
    pseudonym_key: Option<PathBuf>,
}

#[derive(clap::Args)]
pub struct ReportArgs {
    /// The study folder
    #[arg(value_name = "DIR")]
    study: PathBuf,
    /// The HTML file to write
    #[arg(long, value_name = "FILE")]
    out: PathBuf,
    /// The order of the visits, which the study remembers
    #[arg(long, value_name = "FIRST,SECOND,...", value_delimiter = ',')]
    visits: Option<Vec<String>>,
}

/// Opens a study with everything that a stopped run had read in its records.
pub fn open_for_output(folder: &Path, out: Option<&Path>) -> Result<Study> {
    let study = Study::open_readable(folder)?;
    if let Some(out) = out.filter(|out| results::files::is_own(&study, out)) {
        return Err(Error::invalid(
            out,
            Message::in_english("this is one of the study's own files. Choose another name"),
        ));
    }
    study.catch_up()?;
    Ok(study)
}

pub fn run(args: &Args) -> Result<Ending> {
    let privacy = Privacy::new(args.deidentify, args.pseudonym_key.as_deref())?;
    let study = open_for_output(&args.study, Some(&args.out))?;
    args.visits.iter().try_for_each(|visits| review::visits::order(&study, visits))?;
    let options = Options { shape: args.shape, final_only: args.final_only, privacy, map: args.map.clone() };
    let exported = export::export(&study, args.format, &args.out, &options)?;
    exported.notes.warnings.iter().for_each(warn);
    match exported.notes.unfinished {
        [0, 0] => {}
        [provisional, incomplete] if args.final_only => {
            warn(format!("{provisional} provisional and {incomplete} incomplete records were left out"))
        }
        [provisional, incomplete] => warn(format!(
            "{provisional} records are provisional and {incomplete} incomplete, as their \"status\" says. Settle them with `ticksheet review`, or leave them out with --final-only"
        )),
    }
    say!(
        "Wrote {} to {}",
        counted(exported.records, "record"),
        exported.files.iter().map(|file| typed(file)).collect::<Vec<_>>().join(" and ")
    );
    Ok(Ending::Clean)
}

pub fn report(args: &ReportArgs) -> Result<Ending> {
    let study = open_for_output(&args.study, Some(&args.out))?;
    args.visits.iter().try_for_each(|visits| review::visits::order(&study, visits))?;
    crate::files::replace(&args.out, export::report::render(&study)?.as_bytes())?;
    say!("Wrote {}", typed(&args.out));
    Ok(Ending::Clean)
}
