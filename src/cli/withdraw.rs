//! `ticksheet withdraw`

use super::status::counted;
use super::{Ending, printable, say, typed, warn};
use crate::error::{Error, Result};
use crate::message::Message;
use crate::study::Study;
use crate::study::erasure::{self, Erasure, Subject};
use std::io::IsTerminal;
use std::path::PathBuf;

#[derive(clap::Args)]
#[command(group(clap::ArgGroup::new("subject").required(true)))]
pub struct Args {
    /// The study folder
    #[arg(value_name = "DIR")]
    study: PathBuf,
    /// The participant who has taken back their consent
    #[arg(long, value_name = "ID", group = "subject")]
    participant: Option<String>,
    /// A scan that was read by mistake
    #[arg(long, value_name = "SCAN", group = "subject")]
    file: Option<PathBuf>,
    /// Erase without asking
    #[arg(long)]
    yes: bool,
    /// Your name, for the audit trail [default: your account's]
    #[arg(long, value_name = "NAME")]
    by: Option<String>,
}

fn show(erasure: &Erasure) {
    let pages = erasure.scans.values().map(Vec::len).sum();
    let counts = [(erasure.records, "record"), (pages, "page"), (erasure.decisions, "decision")];
    let [records, pages, decisions] = counts.map(|(count, noun)| counted(count, noun));
    say!("To erase: {records} on {pages}, with their answers, pictures and paths, and the values of {decisions}");
    if erasure.is_listed {
        say!("          and the id on the list of expected participants");
    }
    if erasure.guessed > 0 {
        warn(format!(
            "on {} of these records the id is only the machine's best guess. Confirm it in review first",
            erasure.guessed
        ));
    }
    if erasure.unsettled > 0 {
        warn(format!(
            "the id is still in doubt on {}, which could be theirs too",
            counted(erasure.unsettled, "other record")
        ));
    }
    if erasure.disputed > 0 {
        warn(format!(
            "{} may be theirs: the id is unclear there, or stands beside another. They stay, without this id. Settle them in review first",
            counted(erasure.disputed, "other record")
        ));
    }
    if erasure.beside > 0 {
        warn(format!(
            "this erases only part of a record or packet, and leaves {} that may be somebody else's. Settle it in review first",
            counted(erasure.beside, "page")
        ));
    }
    if erasure.unmatched > 0 {
        warn(format!(
            "{} in the same files match no form, and stay. Look at them in review",
            counted(erasure.unmatched, "other page")
        ));
    }
    if !erasure.scans.is_empty() {
        say!("The scans stay, for you to destroy with the paper. Keep this list, as the study will not have it:");
    }
    for (file, pages) in &erasure.scans {
        let is_deleted = erasure.deleted.iter().any(|deleted| deleted.shown == *file);
        let note = if is_deleted { " (the study's own copy, which is deleted)" } else { "" };
        say!("  {}, page {}{note}", printable(file), pages.iter().map(u32::to_string).collect::<Vec<_>>().join(", "));
    }
}

fn is_confirmed() -> bool {
    let mut answer = String::new();
    if std::io::stdin().is_terminal() {
        eprint!("This cannot be undone. Type yes to erase: ");
        // No answer is a no.
        let _ = std::io::stdin().read_line(&mut answer);
    }
    answer.trim().eq_ignore_ascii_case("yes")
}

pub fn run(args: Args) -> Result<Ending> {
    let study = Study::open_writable(&args.study)?;
    study.catch_up()?;
    let subject = args.participant.map_or_else(|| Subject::File(args.file.unwrap_or_default()), Subject::Participant);
    show(&erasure::preview(&study, &subject)?);
    if !args.yes && !is_confirmed() {
        return Err(Error::Usage(Message::in_english("nothing was erased. To erase this, add --yes")));
    }
    let account =
        || ["USER", "USERNAME"].into_iter().find_map(|name| std::env::var(name).ok().filter(|name| !name.is_empty()));
    crate::desk::tidy(study.folder());
    erasure::erase(&study, &subject, &args.by.or_else(account).unwrap_or_else(|| "the command line".into()))?;
    say!("Erased. Exports, shards and copies of the study that were made before still hold the data.");
    if let Subject::Participant(id) = &subject {
        erasure::files_naming(&study, id)
            .iter()
            .for_each(|file| warn(format!("{} is not the study's own file, and still holds the id", typed(file))));
    }
    Ok(Ending::Clean)
}
