//! Reads a table as people save it: any delimiter or encoding, a workbook, a title above the header.

use crate::error::{Error, Result};
use crate::message::{Message, message};
use crate::{files, limits};
use calamine::{Data, Reader};
use std::path::{Path, PathBuf};

const DELIMITERS: [u8; 4] = *b",;\t|";
/// The header is looked for among this many first rows.
const HEADER_WITHIN: usize = 50;

pub struct Row {
    /// As an editor or a spreadsheet numbers it.
    pub line: usize,
    pub cells: Vec<String>,
}

pub struct Table {
    pub path: PathBuf,
    /// Empty if no row holds any of the wanted names.
    pub header: Vec<String>,
    /// Each as wide as the header. Empty rows are left out.
    pub rows: Vec<Row>,
    pub warnings: Vec<Message>,
}

/// Case, spaces and invisible characters do not tell names apart.
fn simplified(name: &str) -> String {
    name.chars()
        .filter(|c| !c.is_whitespace() && !matches!(c, '\u{feff}' | '\u{200b}' | '"'))
        .flat_map(char::to_lowercase)
        .collect()
}

impl Table {
    /// Reads the sheet or delimiter under which one row holds most of the `wanted` column names.
    pub fn read(path: &Path, wanted: &[&str]) -> Result<Self> {
        let bytes = files::read_limited(path, limits::MAX_TABLE_BYTES)?;
        let mut warnings = Vec::new();
        let is_workbook = bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(&[0xd0, 0xcf, 0x11, 0xe0]);
        let grids = if is_workbook { sheets(&bytes) } else { delimited(&bytes, &mut warnings) }
            .map_err(|problem| Error::invalid(path, problem))?;
        let wanted: Vec<String> = wanted.iter().map(|name| simplified(name)).collect();
        let hits = |row: &Row| row.cells.iter().filter(|cell| wanted.contains(&simplified(cell))).count();
        let header_of = |grid: &Vec<Row>| {
            grid.iter()
                .take(HEADER_WITHIN)
                .enumerate()
                .map(|(at, row)| (hits(row), row.cells.len(), at))
                .rev()
                .max_by_key(|entry| entry.0)
        };
        let ranks: Vec<_> = grids.iter().map(|grid| header_of(grid).unwrap_or_default()).collect();
        let best = (0..grids.len())
            .rev()
            .max_by_key(|&at| (ranks[at].0, ranks[at].1))
            .ok_or_else(|| Error::invalid(path, message!("table-unreadable", "the workbook has no sheet")))?;
        let (found, _, at) = ranks[best];
        if is_workbook && found > 0 && ranks.iter().filter(|rank| rank.0 == found).count() > 1 {
            return Err(Error::invalid(
                path,
                message!(
                    "table-several-sheets",
                    "several sheets have these columns. Save the one that you mean as a file of its own"
                ),
            ));
        }
        let mut rows = grids.into_iter().nth(best).unwrap_or_default();
        let mut header =
            if found > 0 { rows.drain(..=at).next_back().map(|row| row.cells).unwrap_or_default() } else { Vec::new() };
        while header.last().is_some_and(String::is_empty)
            && rows.iter().all(|row| row.cells.get(header.len() - 1).is_none_or(String::is_empty))
        {
            header.pop();
        }
        // Tables that were pasted together repeat their header.
        rows.retain(|row| {
            found == 0
                || hits(row) < found
                || !row.cells.iter().zip(&header).all(|(cell, name)| simplified(cell) == simplified(name))
        });
        let mut table = Self { path: path.to_owned(), header, rows, warnings };
        table.square_up()?;
        Ok(table)
    }

    fn square_up(&mut self) -> Result<()> {
        let (width, path) = (self.header.len(), self.path.display());
        for row in self.rows.iter_mut().filter(|_| width > 0) {
            if row.cells.iter().skip(width).any(|cell| !cell.is_empty()) {
                let problem = message!(
                    "table-row-too-long",
                    "row {row} has more cells than the header, so its values may have shifted. Look for a stray delimiter or an unquoted decimal comma",
                    row = row.line
                );
                return Err(Error::invalid(&self.path, problem));
            }
            if row.cells.len() < width {
                self.warnings.push(message!(
                    "table-row-too-short",
                    "{path}: row {row} ends after {cells} of {width} cells; the rest count as empty",
                    cells = row.cells.len(),
                    row = row.line
                ));
            }
            row.cells.resize(width, String::new());
        }
        Ok(())
    }

    /// The column with this name, in any letter case. Two of them are an error.
    pub fn column(&self, name: &str) -> Result<Option<usize>> {
        let wanted = simplified(name);
        let mut found =
            self.header.iter().enumerate().filter(|(_, cell)| simplified(cell) == wanted).map(|(index, _)| index);
        match (found.next(), found.next()) {
            (_, Some(_)) => Err(Error::invalid(
                &self.path,
                message!("table-column-twice", "two columns are named \"{name}\". Rename or remove one", name),
            )),
            (first, None) => Ok(first),
        }
    }
}

fn keep(line: usize, cells: impl Iterator<Item = String>) -> Option<Row> {
    let cells: Vec<String> = cells
        .map(|cell| cell.trim_matches(|c: char| c.is_whitespace() || c == '\u{feff}' || c == '\u{200b}').to_owned())
        .collect();
    cells.iter().any(|cell| !cell.is_empty()).then_some(Row { line, cells })
}

fn sheets(bytes: &[u8]) -> Result<Vec<Vec<Row>>, Message> {
    let unreadable = |detail: String| {
        message!(
            "table-unreadable",
            "the workbook cannot be read ({detail}). If it has a password remove that, or save it as CSV"
        )
    };
    let text = |cell: &Data| match cell {
        Data::DateTime(time) => {
            let (year, month, day, ..) = time.to_ymd_hms_milli();
            format!("{year:04}-{month:02}-{day:02}")
        }
        other => other.to_string(),
    };
    crate::scan::guarded(|| {
        let mut workbook = calamine::open_workbook_auto_from_rs(std::io::Cursor::new(bytes))
            .map_err(|error| unreadable(error.to_string()))?;
        let grid = |(_, range): (String, calamine::Range<Data>)| {
            let first = range.start().map_or(0, |start| start.0 as usize) + 1;
            (first..).zip(range.rows()).filter_map(|(line, cells)| keep(line, cells.iter().map(text))).collect()
        };
        Ok(workbook.worksheets().into_iter().map(grid).collect())
    })
}

/// The text split by each delimiter that occurs in it.
fn delimited(bytes: &[u8], warnings: &mut Vec<Message>) -> Result<Vec<Vec<Row>>, Message> {
    let (text, assumed) = files::decode_text(bytes);
    if text.contains('\0') {
        return Err(message!("table-unreadable", "this is not a table. Save it as CSV or as an Excel workbook"));
    }
    if assumed {
        warnings.push(message!(
            "table-old-encoding",
            "the table is not UTF-8, so it was read as Windows-1252. If accents look wrong, save it as \"CSV UTF-8\""
        ));
    }
    let text = text.replace("\r\n", "\n").replace('\r', "\n");
    let split = |delimiter: u8| {
        let reader = csv::ReaderBuilder::new()
            .delimiter(delimiter)
            .has_headers(false)
            .flexible(true)
            .from_reader(text.as_bytes());
        let row = |record: csv::StringRecord| {
            // The reader's position is where it began to skip empty lines.
            let (line, byte) =
                record.position().map_or((0, 0), |position| (position.line() as usize, position.byte() as usize));
            keep(
                line + text.as_bytes()[byte..].iter().take_while(|&&byte| byte == b'\n').count(),
                record.iter().map(unquoted),
            )
        };
        reader.into_records().flatten().filter_map(row).collect::<Vec<_>>()
    };
    let grids: Vec<_> = DELIMITERS
        .into_iter()
        .filter(|&delimiter| delimiter == b',' || text.contains(char::from(delimiter)))
        .map(split)
        .collect();
    let swallowed = |grid: &Vec<Row>| {
        grid.last().filter(|row| row.cells.last().is_some_and(|cell| cell.contains('\n'))).map(|row| row.line)
    };
    match grids.iter().find_map(swallowed).filter(|_| text.matches('"').count() % 2 == 1) {
        Some(line) => Err(message!(
            "table-open-quote",
            "a quotation mark in row {line} is never closed, which hides the rows after it. Close or remove it",
            row = line
        )),
        None => Ok(grids),
    }
}

/// Removes quotes that follow a space, and the `="007"` by which Excel is made to keep zeros.
fn unquoted(cell: &str) -> String {
    let inner = cell
        .strip_prefix('=')
        .or(cell.strip_prefix(' '))
        .and_then(|rest| rest.trim().strip_prefix('"')?.strip_suffix('"'));
    inner.filter(|inner| !inner.contains('"')).unwrap_or(cell).to_owned()
}
