//! Hands a study to other programs. `dataset` makes one table of it, and each format has its file.

mod cohort;
mod dataset;
mod ddi;
mod delimited;
mod dta;
mod fhir;
mod names;
mod privacy;
mod redcap;
mod redcap_events;
pub mod report;
mod sav;
mod wide;
mod xlsx;

pub use privacy::Privacy;

use crate::error::{Error, Result};
use crate::files;
use crate::message::{Message, message};
use crate::study::results::summary;
use crate::study::{RecordStatus, Study};
use dataset::Dataset;
use std::path::{Path, PathBuf};

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
pub enum Format {
    /// CSV, with a codebook beside it
    Csv,
    /// The same with semicolons and decimal commas, as Dutch and Danish Excel expect
    CsvSemicolon,
    /// JSON Lines, with a codebook beside it
    Jsonl,
    /// Excel, with sheets for records, codebook and audit trail
    Xlsx,
    /// SPSS
    Sav,
    /// Stata 14 and later
    Dta,
    /// REDCap's import table, with its data dictionary beside it
    Redcap,
    /// An import table for a REDCap project that exists: participants as records, and visits as events
    RedcapEvents,
    /// A DDI 2.5 codebook, with its data as CSV beside it
    Ddi,
    /// A FHIR R4 bundle of QuestionnaireResponses
    Fhir,
}

impl Format {
    pub fn extension(self) -> &'static str {
        match self {
            Self::Csv | Self::CsvSemicolon | Self::Redcap | Self::RedcapEvents => "csv",
            Self::Jsonl => "jsonl",
            Self::Xlsx => "xlsx",
            Self::Sav => "sav",
            Self::Dta => "dta",
            Self::Ddi => "xml",
            Self::Fhir => "json",
        }
    }
}

#[derive(Clone, Copy, Default, PartialEq, clap::ValueEnum)]
pub enum Shape {
    /// A row for each record
    #[default]
    Long,
    /// A row for each participant, with scores by visit and their change
    Wide,
}

#[derive(Default)]
pub struct Options {
    pub shape: Shape,
    pub final_only: bool,
    pub privacy: Privacy,
    /// A table from our names to those of a REDCap project.
    pub map: Option<PathBuf>,
}

/// What the user must know about an export.
#[derive(Clone, Default)]
pub struct Notes {
    /// Provisional and incomplete records, whether they were included or left out.
    pub unfinished: [usize; 2],
    pub warnings: Vec<Message>,
}

impl Notes {
    fn count(&mut self, status: RecordStatus) {
        self.unfinished[0] += usize::from(status == RecordStatus::Provisional);
        self.unfinished[1] += usize::from(status == RecordStatus::Incomplete);
    }
}

pub struct Exported {
    pub files: Vec<PathBuf>,
    pub records: usize,
    pub notes: Notes,
}

/// `results.csv` and `codebook` give `results-codebook.csv`.
fn companion(path: &Path, what: &str) -> PathBuf {
    let mut name = path.file_stem().unwrap_or_default().to_owned();
    name.push(format!("-{what}.csv"));
    path.with_file_name(name)
}

pub fn export(study: &Study, format: Format, out: &Path, options: &Options) -> Result<Exported> {
    let gaps = summary::gaps(study)?;
    let mut exported = write(study, format, out, options)?;
    exported.notes.warnings.splice(0..0, gaps);
    Ok(exported)
}

fn write(study: &Study, format: Format, out: &Path, options: &Options) -> Result<Exported> {
    let Options { shape, final_only, privacy, map } = options;
    if map.is_some() && format != Format::RedcapEvents {
        return Err(Error::Usage(Message::in_english("a map is for the format redcap-events")));
    }
    if *shape == Shape::Wide && matches!(format, Format::Fhir | Format::RedcapEvents) {
        return Err(Error::Usage(message!(
            "export-own-shape",
            "that format has a shape of its own. For a row a participant, choose a table such as xlsx"
        )));
    }
    if format == Format::RedcapEvents {
        let (beside, records, notes) = study.snapshot(|| redcap_events::write(study, options, out))?;
        return Ok(Exported { files: std::iter::once(out.to_owned()).chain(beside).collect(), records, notes });
    }
    let has_typed_columns = matches!(format, Format::Sav | Format::Dta | Format::Xlsx);
    let data = study.snapshot(|| match shape {
        Shape::Long => Dataset::of(study, *final_only, privacy, has_typed_columns),
        Shape::Wide => {
            wide::dataset(study, options, matches!(format, Format::Sav | Format::Dta | Format::Redcap | Format::Ddi))
        }
    })?;
    let beside = match format {
        Format::Csv | Format::CsvSemicolon | Format::Jsonl => Some(companion(out, "codebook")),
        Format::Redcap => Some(companion(out, "dictionary")),
        Format::Ddi => Some(companion(out, "data")),
        _ => None,
    };
    let second = beside.as_deref().unwrap_or(out);
    match format {
        Format::Csv | Format::CsvSemicolon => delimited::write_csv(&data, out, second, format == Format::CsvSemicolon),
        Format::Jsonl => delimited::write_json_lines(&data, out, second),
        Format::Xlsx => xlsx::write(&data, &privacy.audit_trail(study, &data)?, out),
        Format::Sav => files::replace(out, &sav::encode(&data)),
        Format::Dta => files::replace(out, &dta::encode(&data)),
        Format::Redcap | Format::RedcapEvents => redcap::write(&data, out, second),
        Format::Ddi => ddi::write(&data, out, second),
        Format::Fhir => files::replace(out, format!("{:#}\n", fhir::bundle(&data)).as_bytes()),
    }?;
    Ok(Exported {
        files: std::iter::once(out.to_owned()).chain(beside).collect(),
        records: data.rows.iter().map(|row| row.records.len()).sum(),
        notes: data.notes,
    })
}

/// The longest start of a text that fits in `bytes` and ends between characters.
fn clipped(text: &str, bytes: usize) -> &str {
    &text[..text.floor_char_boundary(bytes)]
}

/// A text in exactly `width` bytes.
fn padded(text: &str, width: usize, fill: u8) -> Vec<u8> {
    let mut bytes = clipped(text, width).as_bytes().to_vec();
    bytes.resize(width, fill);
    bytes
}
