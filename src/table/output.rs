//! CSV in which text stays text.

use crate::error::{AtPath, Error, Result};
use crate::files::Staged;
use crate::message::Message;
use std::borrow::Cow;
use std::io::Write;
use std::path::{Path, PathBuf};

/// The text, behind an apostrophe if a spreadsheet would run it as a formula.
pub fn defused(text: &str) -> Cow<'_, str> {
    let is_number = || text.replace(',', ".").parse::<f64>().is_ok_and(f64::is_finite);
    // Scales are printed as ++, +, - and --, which compute nothing.
    let only_signs = || text.chars().all(|c| matches!(c, '+' | '-' | '|'));
    let is_risky = text.starts_with(['\t', '\r']) || text.trim_start().starts_with(['=', '+', '-', '@']);
    if is_risky && !is_number() && !only_signs() { format!("'{text}").into() } else { text.into() }
}

/// A CSV file that replaces its old self only when it is complete.
pub struct CsvFile {
    writer: csv::Writer<Staged>,
    path: PathBuf,
    is_for_spreadsheets: bool,
}

impl CsvFile {
    pub fn create(path: &Path, header: impl IntoIterator<Item: AsRef<str>>) -> Result<Self> {
        Self::start(path, &csv::WriterBuilder::new(), "", header)
    }

    /// For a program that is no spreadsheet, to which a protective apostrophe would be data.
    pub fn verbatim(path: &Path, header: impl IntoIterator<Item: AsRef<str>>) -> Result<Self> {
        Ok(Self { is_for_spreadsheets: false, ..Self::create(path, header)? })
    }

    /// With semicolons and a byte-order mark, as Excel expects where the decimal sign is a comma.
    pub fn for_excel(path: &Path, header: impl IntoIterator<Item: AsRef<str>>) -> Result<Self> {
        Self::start(
            path,
            csv::WriterBuilder::new().delimiter(b';').terminator(csv::Terminator::CRLF),
            "\u{feff}",
            header,
        )
    }

    fn start(
        path: &Path,
        dialect: &csv::WriterBuilder,
        mark: &str,
        header: impl IntoIterator<Item: AsRef<str>>,
    ) -> Result<Self> {
        let mut staged = Staged::create(path)?;
        staged.write_all(mark.as_bytes()).at(path)?;
        let mut file = Self { writer: dialect.from_writer(staged), path: path.to_owned(), is_for_spreadsheets: true };
        file.row(header)?;
        Ok(file)
    }

    pub fn row(&mut self, cells: impl IntoIterator<Item: AsRef<str>>) -> Result<()> {
        let written = cells.into_iter().try_for_each(|cell| {
            let text = if self.is_for_spreadsheets { defused(cell.as_ref()) } else { cell.as_ref().into() };
            self.writer.write_field(text.as_bytes())
        });
        written.and_then(|()| self.writer.write_record(None::<&[u8]>)).map_err(|error| match error.into_kind() {
            csv::ErrorKind::Io(source) => Error::Io { path: self.path.clone(), source },
            other => Error::invalid(&self.path, Message::in_english(format!("{other:?}"))),
        })
    }

    pub fn finish(self) -> Result<Staged> {
        self.writer.into_inner().map_err(csv::IntoInnerError::into_error).at(&self.path)
    }
}

#[cfg(test)]
mod tests {
    use super::defused;

    #[test]
    fn formulas_are_defused_and_numbers_are_not() {
        assert_eq!(["=1+1", "@SUM(A1)", " -2+3", "+cmd|x"].map(defused), ["'=1+1", "'@SUM(A1)", "' -2+3", "'+cmd|x"]);
        assert_eq!(["-2.5", "-2,5", "007", "++", "Åse"].map(defused), ["-2.5", "-2,5", "007", "++", "Åse"]);
    }
}
