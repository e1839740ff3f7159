//! `ticksheet compare`

use super::{Ending, printable, say, status::counted, typed, warn};
use crate::compare::compare;
use crate::error::Result;
use crate::study::gather::history;
use crate::study::review::{self, Request};
use crate::study::store::events::Action;
use crate::study::{AnswerStatus, results};
use crate::table::CsvFile;
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Args {
    /// The study folder
    #[arg(value_name = "DIR")]
    study: PathBuf,
    /// CSV or a workbook, with a row for each form and a column for each field
    table: PathBuf,
    /// The column that holds the participant's or the record's id [default: record, participant or id]
    #[arg(long, value_name = "COLUMN")]
    key: Option<String>,
    /// Your own codes for a missing answer, such as 9,99,-1
    #[arg(long, value_name = "CODES", value_delimiter = ',', allow_hyphen_values = true)]
    missing: Vec<String>,
    /// Send the disagreements to review
    #[arg(long)]
    queue: bool,
    /// Also write the disagreements, typed text included, to this CSV file
    #[arg(long, value_name = "FILE")]
    out: Option<PathBuf>,
}

pub fn run(args: &Args) -> Result<Ending> {
    let study = super::export::open_for_output(&args.study, args.out.as_deref())?;
    let comparison = study.snapshot(|| compare(&study, &args.table, args.key.as_deref(), &args.missing))?;
    comparison.warnings.iter().for_each(warn);
    comparison.problems.iter().for_each(|problem| eprintln!("{}: {}", typed(&args.table), printable(problem)));
    for found in &comparison.disagreements {
        let values = if found.identifying {
            "the texts differ".into()
        } else {
            format!("study \"{}\", table \"{}\"", found.in_study, found.in_table)
        };
        say!(
            "{}",
            printable(&format!(
                "row {}, record {}, {}: {values} ({})",
                found.row, found.record, found.field, found.status
            ))
        );
    }
    say!("Compared {}; {} had no row.", counted(comparison.matched, "record"), comparison.records_without_row);
    say!("Disagreements: {}", comparison.rate(&[AnswerStatus::Sure, AnswerStatus::Checked, AnswerStatus::Review]));
    for (name, status) in [
        ("vouched for", AnswerStatus::Sure),
        ("checked", AnswerStatus::Checked),
        ("still in doubt", AnswerStatus::Review),
    ] {
        Some(comparison.rate(&[status])).filter(|rate| rate.fields > 0).inspect(|rate| say!("  {name}: {rate}"));
    }
    if let Some(path) = &args.out {
        let mut file = CsvFile::create(path, ["row", "record", "field", "study", "table", "status"])?;
        for found in &comparison.disagreements {
            file.row([
                &found.row.to_string(),
                &found.record,
                &found.field,
                &found.in_study,
                &found.in_table,
                &found.status.to_string(),
            ])?;
        }
        file.finish()?.commit()?;
    }
    if args.queue {
        let mut queued = 0;
        study.write(|| {
            for found in comparison.disagreements.iter().filter(|found| found.status != AnswerStatus::Review) {
                let (page, field) = (found.page.clone(), found.field.clone());
                // What a checker has already weighed against this value is not asked again.
                if !history::was_flagged(&study, &page, &field, &found.in_table)? {
                    let seen = history::revision(&study, &page, &field)?;
                    review::decide(
                        &study,
                        &Request {
                            who: "ticksheet compare".into(),
                            page,
                            field,
                            action: Action::Flag,
                            value: found.in_table.clone(),
                            seen,
                        },
                    )?;
                    queued += 1;
                }
            }
            Ok(())
        })?;
        results::files::write(&study)?;
        say!("Queued {}. Next: ticksheet review {}", counted(queued, "field"), typed(&args.study));
    }
    Ok(Ending::partial_if(!comparison.problems.is_empty()))
}
