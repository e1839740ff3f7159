//! `ticksheet template learn`

use super::{Ending, printable, say, status::counted, typed, warn};
use crate::error::{Error, Result};
use crate::learn::{self, Instruments, Request};
use crate::message::Message;
use crate::template::{Field, FormDoubt, Kind, Section, Template};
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
    /// An instrument on the form: a bundled id, or the path of an instrument file. Give one for each in a booklet,
    /// or `none`. Without it, the bundled ones are recognised
    #[arg(long, value_name = "ID")]
    instrument: Vec<PathBuf>,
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
    let instruments = match &args.instrument[..] {
        [] => Instruments::Recognised,
        [only] if only.as_os_str() == "none" => Instruments::Given(&[]),
        given => Instruments::Given(given),
    };
    let (template, report) = learn::learn(&Request {
        sources: &args.sources,
        filled: args.filled,
        out: &args.out,
        instruments,
        language: &args.language,
        progress: &|done, pages| {
            if pages > LONG_FILE_PAGES {
                eprintln!("Looked at {done} of {pages} pages");
            }
        },
    })?;
    report.unread.iter().for_each(warn);
    report.warnings.iter().for_each(warn);
    let (out, doubts) = (typed(&args.out), template.doubts());
    let questions = template.layout.fields().filter(|field| field.has_options()).count();
    say!("Found:    {} on {}", counted(questions, "question"), counted(template.layout.pages.len(), "page"));
    describe(&template);
    FormDoubt::in_brief(&doubts).iter().for_each(warn);
    say!("Check:    the pictures check-*.png in {out}, and mend what is wrong with: ticksheet template edit {out}");
    if !doubts.is_empty() {
        say!("Confirm:  no record is final until you have, there or with: ticksheet template confirm {out}");
    }
    let is_marked = |field: &Field| field.has_options() || field.kind == Kind::Line;
    say!("Next:     ticksheet read SCANS --template {out} --study STUDY");
    Ok(Ending::partial_if(!template.unplaced_items().is_empty() || !template.layout.fields().any(is_marked)))
}

fn describe(template: &Template) {
    let written = template.distinct_fields().filter(|field| !field.has_options());
    let written: Vec<&str> = written.map(|field| field.id.as_str()).collect();
    if !written.is_empty() {
        say!("Text:     {}", written.join(", "));
    }
    for Section { pages, title } in template.sections().iter().filter(|_| template.instrument.is_some()) {
        let numbers = Vec::from_iter(pages.iter().map(usize::to_string)).join(", ");
        let title = printable(title.as_deref().unwrap_or("your own questions"));
        say!("{:9} {title}", format!("Page{} {numbers}:", if pages.len() > 1 { "s" } else { "" }));
    }
}
