//! The command line: one file for each command.

mod check;
mod compare;
mod confirm;
mod export;
mod learn;
mod list;
mod manual;
mod merge;
mod read;
mod score;
mod serve;
mod status;
mod withdraw;

use crate::error::Result;
use clap::{Parser, Subcommand};
use std::process::ExitCode;

/// Turns scanned paper questionnaires into scored records.
#[derive(Parser)]
#[command(name = "ticksheet", version, after_help = AFTER_HELP)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

const AFTER_HELP: &str = "`ticksheet app` does everything in the browser. From your own form to scores, by commands:
  ticksheet template learn blank.pdf --instrument ohs --out my-form
  ticksheet read scans --template my-form --study my-study
  ticksheet review my-study

Exit status: 0 when all went well (open doubts are normal work); 1 when some page or value could not
be used and everything else was saved; 2 when nothing could be done.";

#[derive(Subcommand)]
enum Command {
    /// Do the whole job in the browser
    App(serve::AppArgs),
    /// Read scans into a study
    Read(read::Args),
    /// Learn, edit or confirm a template
    #[command(subcommand)]
    Template(TemplateCommand),
    /// Settle a study's doubts in the browser
    Review(serve::ReviewArgs),
    /// Write a study's records in another program's format
    Export(export::Args),
    /// Write a report on a study as one HTML file
    Report(export::ReportArgs),
    /// Set a study against a table that was keyed by hand
    Compare(compare::Args),
    /// Score a keyed table, as CSV on standard output
    Score(score::Args),
    /// Join shards, or several assistants' studies
    Merge(merge::Args),
    /// Erase a participant, or a file that was read by mistake, from a study
    Withdraw(withdraw::Args),
    /// Check that every page of some files can be decoded, without reading them
    Check(check::Args),
    /// List the bundled instruments, or show one's scoring rules
    Instruments(list::InstrumentArgs),
    /// List the bundled specimen templates
    Templates,
    /// Print the JSON Schema of template or instrument files
    Schema(manual::SchemaArgs),
    /// Write the man pages and shell completions into a folder
    Manual(manual::Args),
}

#[derive(Subcommand)]
enum TemplateCommand {
    /// Make a template from a blank form, or from filled-in ones
    Learn(learn::Args),
    /// Mend a template in the browser
    Edit(serve::EditArgs),
    /// Say that you have checked a template, which settles its doubts as it stands
    Confirm(confirm::Args),
}

#[derive(clap::Args)]
struct Sharing {
    /// Let other accounts open a new study folder, as far as the system's usual permissions allow
    #[arg(long)]
    shared: bool,
}

/// How a command ended, when it did its work.
#[derive(Clone, Copy)]
enum Ending {
    Clean = 0,
    /// Some page or value could not be used.
    Partial = 1,
    Interrupted = 130,
}

impl Ending {
    fn partial_if(trouble: bool) -> Self {
        if trouble { Self::Partial } else { Self::Clean }
    }
}

/// Prints a line. Unlike `println!`, it does not panic when the reader of a pipe has gone.
macro_rules! say {
    ($($text:tt)*) => {{
        use std::io::Write;
        let _ = writeln!(std::io::stdout(), $($text)*);
    }};
}
use say;

fn warn(message: impl std::fmt::Display) {
    eprintln!("warning: {}", printable(&message.to_string()));
}

/// File names and table cells must not be able to steer the terminal.
fn printable(text: &str) -> String {
    text.replace(|c: char| c.is_control() && c != '\n', "\u{fffd}")
}

/// A path as it must be typed in a shell.
fn typed(path: &std::path::Path) -> String {
    let text = printable(&path.to_string_lossy());
    if text.chars().all(|c| c.is_alphanumeric() || "/._-".contains(c) || c == std::path::MAIN_SEPARATOR) {
        text
    } else {
        crate::system::quoted(&text)
    }
}

fn dispatch(command: Command) -> Result<Ending> {
    match command {
        Command::App(args) => serve::app(&args),
        Command::Read(args) => read::run(args),
        Command::Template(TemplateCommand::Learn(args)) => learn::run(&args),
        Command::Template(TemplateCommand::Edit(args)) => serve::edit(&args),
        Command::Template(TemplateCommand::Confirm(args)) => confirm::run(&args),
        Command::Review(args) => serve::review(&args),
        Command::Export(args) => export::run(&args),
        Command::Report(args) => export::report(&args),
        Command::Compare(args) => compare::run(&args),
        Command::Score(args) => score::run(&args),
        Command::Merge(args) => merge::run(&args),
        Command::Withdraw(args) => withdraw::run(args),
        Command::Check(args) => check::run(&args),
        Command::Instruments(args) => list::instruments(&args),
        Command::Templates => list::templates(),
        Command::Schema(args) => manual::schema(&args),
        Command::Manual(args) => manual::run(&args),
    }
}

fn prepare_process() {
    // A panic fails one page. Its message could quote the page, so only the place is shown.
    std::panic::set_hook(Box::new(|panic| {
        eprintln!("warning: an internal fault at {}", panic.location().map(ToString::to_string).unwrap_or_default())
    }));
    crate::system::prepare_process();
}

/// Runs the program with the process's arguments.
pub fn main() -> ExitCode {
    prepare_process();
    match dispatch(Cli::parse().command) {
        Ok(ending) => ExitCode::from(ending as u8),
        Err(error) => {
            eprintln!("error: {}", printable(&error.to_string()));
            ExitCode::from(2)
        }
    }
}
