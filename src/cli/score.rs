//! `ticksheet score`

use super::{Ending, printable, warn};
use crate::error::{Error, Result};
use crate::instrument::{Instrument, Score};
use crate::message::Message;
use crate::table::{Cell, Codes, Table, defused};
use std::collections::HashMap;
use std::path::PathBuf;

/// No item may have this value, so the engine withholds every score that needs it.
const UNUSABLE: &str = " ";

#[derive(clap::Args)]
pub struct Args {
    /// CSV or a workbook, with a column for each item
    table: PathBuf,
    /// A bundled instrument's id, or the path of an instrument file
    #[arg(long, value_name = "ID")]
    instrument: PathBuf,
    /// Your own codes for a missing answer, such as 9,99,-1
    #[arg(long, value_name = "CODES", value_delimiter = ',', allow_hyphen_values = true)]
    missing: Vec<String>,
}

pub fn run(args: &Args) -> Result<Ending> {
    let instrument = Instrument::find(&args.instrument)?;
    let (items, rules) = (&instrument.0.items, &instrument.0.scores);
    let ids: Vec<&str> = items.iter().map(|item| item.id.as_str()).collect();
    let table = Table::read(&args.table, &ids)?;
    if table.header.is_empty() {
        return Err(Error::invalid(
            &args.table,
            Message::in_english(format!(
                "no row names the items of {}. Head the columns {}",
                instrument.id(),
                ids.join(", ")
            )),
        ));
    }
    table.warnings.iter().for_each(warn);
    let columns: Vec<Option<usize>> = ids.iter().map(|id| table.column(id)).collect::<Result<_>>()?;
    let absent: Vec<&str> = ids
        .iter()
        .zip(&columns)
        .filter(|(id, column)| column.is_none() && rules.iter().any(|rule| rule.items.iter().any(|item| item == *id)))
        .map(|(id, _)| *id)
        .collect();
    if !absent.is_empty() {
        warn(format!(
            "{} has no column for {}, so scores that need them are withheld. Add them, empty if they were not asked",
            args.table.display(),
            absent.join(", ")
        ));
    }
    let added: Vec<String> = rules
        .iter()
        .flat_map(|rule| [Some(rule.id.clone()), rule.band_column()])
        .flatten()
        .chain(["score_notes".into()])
        .collect();
    let kept =
        table.header.iter().map(|name| if added.contains(name) { format!("{name}_input") } else { name.clone() });
    let mut lines = vec![kept.chain(added.iter().cloned()).collect::<Vec<_>>()];
    let mut out_of_range = 0;
    for row in &table.rows {
        let mut answers = HashMap::new();
        for (item, column) in items.iter().zip(&columns) {
            let allowed: Vec<&str> = item.values.iter().map(String::as_str).collect();
            let value = match column
                .map(|column| (&row.cells[column], Codes(&args.missing).read(&row.cells[column], &allowed)))
            {
                Some((_, Cell::Blank)) => String::new(),
                Some((_, Cell::Value(value))) => value,
                Some((text, Cell::OutOfRange)) => {
                    out_of_range += 1;
                    let place = format!("{}: row {}, column {}", args.table.display(), row.line, item.id);
                    eprintln!(
                        "{}",
                        printable(&format!(
                            "{place}: \"{text}\" is not one of {}. Correct it, or name it with --missing",
                            allowed.join(", ")
                        ))
                    );
                    UNUSABLE.into()
                }
                None => UNUSABLE.into(),
            };
            answers.insert(item.id.as_str(), value);
        }
        let scores = instrument.score(|id| answers.get(id).map(String::as_str));
        let cells = scores.iter().zip(rules).flat_map(|(score, rule)| {
            [Some(score.shown()), rule.band_column().map(|_| score.band.clone().unwrap_or_default())]
        });
        lines.push(row.cells.iter().cloned().chain(cells.flatten()).chain([Score::notes(&scores)]).collect());
    }
    let mut writer = csv::Writer::from_writer(std::io::stdout().lock());
    let written =
        lines.iter().try_for_each(|line| writer.write_record(line.iter().map(|cell| defused(cell).into_owned())));
    match written.and_then(|()| Ok(writer.flush()?)).map_err(csv::Error::into_kind) {
        Err(csv::ErrorKind::Io(source)) if source.kind() != std::io::ErrorKind::BrokenPipe => {
            Err(Error::Io { path: "standard output".into(), source })
        }
        _ => Ok(Ending::partial_if(out_of_range + absent.len() > 0)),
    }
}
