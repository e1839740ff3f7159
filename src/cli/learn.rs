//! `ticksheet template learn`

use super::{Ending, say, status::counted, typed, warn};
use crate::error::{Error, Result};
use crate::learn::{self, Request};
use crate::message::Message;
use std::path::PathBuf;

/// Fewer pages are learnt before anybody wonders.
const LONG_FILE_PAGES: usize = 4;

#[derive(clap::Args)]
pub struct Args {
    /// A PDF, scans or photos of the blank form; with --filled, of three or more filled-in forms
    #[arg(value_name = "BLANK", required = true)]
    sources: Vec<PathBuf>,
    /// There is no blank: rebuild it from filled-in forms
    #[arg(long)]
    filled: bool,
    /// The template folder to make; its name becomes the template's id
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
    /// Bind the questions to this instrument: a bundled id, or the path of an instrument file
    #[arg(long, value_name = "ID")]
    instrument: Option<PathBuf>,
    /// The form's language as Tesseract's code, such as nld or dan
    #[arg(long, value_name = "CODE", default_value = "eng")]
    language: String,
    /// Replace a template that is already in DIR, with any edits made to it
    #[arg(long)]
    force: bool,
}

pub fn run(args: &Args) -> Result<Ending> {
    if args.out.join(crate::template::FILE_NAME).exists() && !args.force {
        return Err(Error::invalid(
            &args.out,
            Message::in_english(
                "there is a template here already. Choose another folder, or add --force to replace it",
            ),
        ));
    }
    let report = learn::learn(&Request {
        sources: &args.sources,
        filled: args.filled,
        out: &args.out,
        instrument: args.instrument.as_deref(),
        takes_fitting: false,
        language: &args.language,
        progress: &|done, pages| {
            if pages > LONG_FILE_PAGES {
                eprintln!("Looked at {done} of {pages} pages");
            }
        },
    })?;
    report.unread.iter().for_each(warn);
    report.warnings.iter().for_each(warn);
    let out = typed(&args.out);
    say!("Found:    {} on {}", counted(report.questions, "question"), counted(report.pages, "page"));
    if !report.text_fields.is_empty() {
        say!("Text:     {}", report.text_fields.join(", "));
    }
    if !report.fitting.is_empty() {
        say!(
            "Fits:     {}. For scores, learn it again with --instrument {} --force",
            report.fitting.join(", "),
            report.fitting[0]
        );
    }
    if !report.unplaced.is_empty() {
        warn(format!(
            "the form does not fit the instrument, and these items could not be placed with certainty: {}. \
             Questions that were not bound are orange in the pictures. Bind them with `ticksheet template edit {out}`",
            report.unplaced.join(", ")
        ));
    } else if let Some(page) = report.left_over.first() {
        say!(
            "Left out: {} that the instrument does not have, from page {page} on",
            counted(report.left_over.len(), "question")
        );
    }
    say!("Check:    the pictures check-*.png in {out}, and mend what is wrong with: ticksheet template edit {out}");
    say!("Next:     ticksheet read SCANS --template {out} --study STUDY");
    Ok(Ending::partial_if(!report.unplaced.is_empty() || report.questions == 0))
}
