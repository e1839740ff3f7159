//! Looking up pages.

use super::Study;
use crate::error::{Error, Result};
use crate::geometry::Homography;
use crate::system::path_from;
use crate::template::{Field, Template};
use serde::Serialize;
use std::path::PathBuf;
use std::sync::Arc;

/// One page as it stands, with everything that it traces back to.
#[derive(Clone, Debug, Serialize)]
pub struct PageRow {
    pub key: String,
    pub file: String,
    pub number: u32,
    pub part: u32,
    pub outcome: String,
    pub record: Option<String>,
    pub reason: String,
    pub dismissed: bool,
    pub sha256: String,
    /// The digest of the template version.
    pub template: Option<String>,
    /// Counted from 0.
    pub template_page: Option<u32>,
    pub version: Option<String>,
    #[serde(skip)]
    pub machine_outcome: String,
    #[serde(skip)]
    pub homography: Option<Homography>,
    #[serde(skip)]
    pub absolute: PathBuf,
    #[serde(skip)]
    pub relative: String,
    #[serde(skip)]
    pub participant: Option<String>,
    #[serde(skip)]
    pub visit: Option<String>,
}

const SELECT: &str = "SELECT g.key, f.shown, g.number, g.part, p.outcome, p.record, p.reason, p.dismissed, f.sha256, g.template, g.template_page,
    g.version, g.outcome, g.homography, f.absolute, f.relative, f.participant, f.visit
    FROM places p JOIN pages g ON g.key = p.page JOIN files f ON f.key = g.file";

fn page_row(row: &rusqlite::Row) -> rusqlite::Result<PageRow> {
    Ok(PageRow {
        key: row.get(0)?,
        file: row.get(1)?,
        number: row.get(2)?,
        part: row.get(3)?,
        outcome: row.get(4)?,
        record: row.get(5)?,
        reason: row.get(6)?,
        dismissed: row.get(7)?,
        sha256: row.get(8)?,
        template: row.get(9)?,
        template_page: row.get(10)?,
        version: row.get(11)?,
        machine_outcome: row.get(12)?,
        homography: row.get::<_, Option<String>>(13)?.and_then(|json| serde_json::from_str(&json).ok()),
        absolute: path_from(row.get(14)?),
        relative: row.get(15)?,
        participant: row.get(16)?,
        visit: row.get(17)?,
    })
}

impl Study {
    pub(crate) fn page(&self, key: &str) -> Result<PageRow> {
        self.one(&format!("{SELECT} WHERE p.page = ?"), [key], page_row)?
            .ok_or_else(|| Error::usage("There is no such page in this study."))
    }

    /// In the form's order.
    pub(crate) fn pages_of(&self, record: &str) -> Result<Vec<PageRow>> {
        self.all(&format!("{SELECT} WHERE p.record = ? ORDER BY g.template_page, p.position"), [record], page_row)
    }

    /// Every page in the order of scanning, without holding them all.
    pub(crate) fn each_page(&self, mut visit: impl FnMut(PageRow) -> Result<()>) -> Result<()> {
        self.db
            .prepare(&format!("{SELECT} ORDER BY p.position"))?
            .query_map([], page_row)?
            .try_for_each(|page| visit(page?))
    }

    /// Pages with one of the comma-separated outcomes, those not yet dismissed first.
    pub(crate) fn pages_with(&self, outcomes: &str, offset: u32, limit: u32) -> Result<Vec<PageRow>> {
        let sql = format!("{SELECT} WHERE instr(?, p.outcome) ORDER BY p.dismissed, p.position LIMIT ? OFFSET ?");
        self.all(&sql, rusqlite::params![outcomes, limit, offset], page_row)
    }

    /// A field of the template page that a scanned page was read as.
    pub(crate) fn field_on(&self, page: &str, id: &str) -> Result<(Arc<Template>, Field)> {
        let absent = || Error::usage("That page has no such field.");
        let sql = "SELECT template, template_page FROM pages WHERE key = ? AND template IS NOT NULL";
        let (digest, index) = self.one(sql, [page], |row| <(String, u32)>::try_from(row))?.ok_or_else(absent)?;
        let template = self.template(&digest)?;
        let field = template
            .layout
            .pages
            .get(index as usize)
            .and_then(|page| page.fields.iter().find(|field| field.id == id))
            .ok_or_else(absent)?
            .clone();
        Ok((template, field))
    }

    /// The versions of the program that read the pages.
    pub(crate) fn reading_versions(&self) -> Result<Vec<String>> {
        self.all("SELECT DISTINCT version FROM pages WHERE version IS NOT NULL ORDER BY 1", [], |row| row.get(0))
    }

    /// The part of the page that a stored crop shows.
    pub(crate) fn crop_area(&self, page: &str, field: &str) -> Result<Option<crate::geometry::BoxMm>> {
        let json = self.one("SELECT box_mm FROM crops WHERE page = ? AND field = ?", [page, field], |row| {
            row.get::<_, String>(0)
        })?;
        Ok(json.and_then(|json| serde_json::from_str(&json).ok()))
    }

    pub(crate) fn crop(&self, page: &str, field: &str) -> Result<Option<Vec<u8>>> {
        self.one("SELECT jpeg FROM crops WHERE page = ? AND field = ?", [page, field], |row| row.get(0))
    }
}
