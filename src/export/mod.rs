//! Hands a study to other programs. `dataset` makes one table of it, and each format has its file.

mod dataset;
mod ddi;
mod delimited;
mod dta;
mod fhir;
mod names;
mod privacy;
mod redcap;
pub mod report;
mod sav;
mod xlsx;

pub use privacy::Privacy;

use crate::error::Result;
use crate::files;
use crate::study::Study;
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
    /// A DDI 2.5 codebook, with its data as CSV beside it
    Ddi,
    /// A FHIR R4 bundle of QuestionnaireResponses
    Fhir,
}

pub struct Exported {
    pub files: Vec<PathBuf>,
    pub records: usize,
    /// Provisional and incomplete records in the study.
    pub unfinished: [usize; 2],
}

/// `results.csv` and `codebook` give `results-codebook.csv`.
fn companion(path: &Path, what: &str) -> PathBuf {
    let mut name = path.file_stem().unwrap_or_default().to_owned();
    name.push(format!("-{what}.csv"));
    path.with_file_name(name)
}

pub fn export(study: &Study, format: Format, out: &Path, final_only: bool, privacy: &Privacy) -> Result<Exported> {
    let has_typed_columns = matches!(format, Format::Sav | Format::Dta | Format::Xlsx);
    let data = study.snapshot(|| Dataset::of(study, final_only, privacy, has_typed_columns))?;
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
        Format::Redcap => redcap::write(&data, out, second),
        Format::Ddi => ddi::write(&data, out, second),
        Format::Fhir => files::replace(out, format!("{:#}\n", fhir::bundle(&data)).as_bytes()),
    }?;
    Ok(Exported {
        files: std::iter::once(out.to_owned()).chain(beside).collect(),
        records: data.rows.len(),
        unfinished: data.unfinished,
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
