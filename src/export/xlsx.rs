//! An Excel workbook. Text is written as text, so it keeps its zeros and never computes.

use super::dataset::{Cell, Dataset};
use super::delimited::{CODEBOOK_COLUMNS, codebook};
use crate::error::{Error, Result};
use crate::message::message;
use crate::study::results::audit::AuditRow;
use rust_xlsxwriter::{ExcelDateTime, Format, Workbook, XlsxError};
use std::path::Path;

const MAX_CELL_BYTES: usize = 32_767;
const WIDEST_COLUMN_PX: u32 = 320;

fn add_sheet(
    book: &mut Workbook,
    name: &str,
    header: &[&str],
    rows: impl Iterator<Item = Vec<Cell>>,
) -> Result<(), XlsxError> {
    let sheet = book.add_worksheet().set_name(name)?.set_freeze_panes(1, 1)?;
    let (bold, day) = (Format::new().set_bold(), Format::new().set_num_format("yyyy-mm-dd"));
    sheet.write_row_with_format(0, 0, header.iter().copied(), &bold)?;
    for (row, cells) in (1..).zip(rows) {
        for (column, cell) in (0..).zip(cells) {
            // Excel's dates begin in 1900, so earlier ones stay text.
            let date = if let Cell::Date(date) = &cell {
                ExcelDateTime::from_ymd(date.year() as u16, date.month() as u8, date.day() as u8).ok()
            } else {
                None
            };
            match (&cell, date) {
                (Cell::Number(number), _) => sheet.write_number(row, column, *number)?,
                (_, Some(date)) => sheet.write_datetime_with_format(row, column, date, &day)?,
                _ => sheet.write_string(row, column, super::clipped(&cell.text(), MAX_CELL_BYTES))?,
            };
        }
    }
    sheet.set_autofit_max_width(WIDEST_COLUMN_PX).autofit();
    Ok(())
}

pub fn write(data: &Dataset, audit: &[AuditRow], path: &Path) -> Result<()> {
    let build = || {
        let mut book = Workbook::new();
        let names: Vec<&str> = data.variables.iter().map(|variable| variable.name.as_str()).collect();
        add_sheet(&mut book, "Records", &names, data.rows.iter().map(|row| row.cells.clone()))?;
        add_sheet(
            &mut book,
            "Codebook",
            &CODEBOOK_COLUMNS,
            codebook(data).into_iter().map(|row| row.map(Cell::Text).into()),
        )?;
        add_sheet(
            &mut book,
            "Audit trail",
            &AuditRow::COLUMNS,
            audit.iter().map(|row| row.cells().map(Cell::Text).into()),
        )?;
        book.save_to_buffer()
    };
    crate::files::replace(
        path,
        &build().map_err(|error| {
            Error::invalid(
                path,
                message!("export-too-large", "the study does not fit in a workbook ({error}). Export it as csv"),
            )
        })?,
    )
}
