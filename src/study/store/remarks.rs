//! What a page's answers do not account for, and how a decision names it.

use super::connection::{Json, Study};
use crate::error::Result;
use crate::files::short_digest;
use crate::geometry::BoxMm;
use crate::reading::RemarkKind;
use crate::template::Template;
use rusqlite::Row;
use rusqlite::types::FromSqlError;
use serde::{Deserialize, Serialize};

/// A remark on one scan, without its picture.
#[derive(Clone, Debug, Serialize)]
pub struct PageRemark {
    pub page: String,
    pub number: u32,
    pub kind: RemarkKind,
    pub area: BoxMm,
    pub fields: Vec<String>,
    pub text: String,
    /// What its picture spans. Ink that an earlier format noted has none.
    pub picture: Option<BoxMm>,
}

/// A remark that a person had before them. Reading the page again renumbers its remarks, so it goes by where it lies.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Seen {
    pub page: String,
    pub kind: RemarkKind,
    pub area: BoxMm,
    pub text_digest: String,
}

/// Areas on one blank page, in whichever versions of its template have that blank.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Zone {
    pub blank: String,
    pub areas: Vec<BoxMm>,
}

/// Of `places p` and `remarks r`, as `PageRemark::from_row` takes them.
pub const COLUMNS: &str = "p.page, r.number, r.kind, r.box_mm, r.fields, r.text, r.picture_mm";
/// Gives each row of `live_remarks w` its `p` and `r`.
pub const LIVE: &str = "live_remarks w CROSS JOIN places p ON p.page = w.page
    CROSS JOIN remarks r ON r.image = p.image AND r.number = w.number";

impl PageRemark {
    pub fn from_row(row: &Row) -> rusqlite::Result<Self> {
        Ok(Self {
            page: row.get(0)?,
            number: row.get(1)?,
            kind: kind_from(row.get(2)?)?,
            area: row.get::<_, Json<_>>(3)?.0,
            fields: row.get::<_, Json<_>>(4)?.0,
            text: row.get(5)?,
            picture: row.get::<_, Option<Json<_>>>(6)?.map(|json| json.0),
        })
    }

    pub fn is_of_earlier_format(&self) -> bool {
        self.picture.is_none()
    }

    pub fn as_seen(&self) -> Seen {
        let text_digest = short_digest([self.text.as_bytes()]);
        Seen { page: self.page.clone(), kind: self.kind, area: self.area, text_digest }
    }
}

pub fn kind_code(kind: RemarkKind) -> String {
    serde_json::to_value(kind).ok().and_then(|name| name.as_str().map(str::to_owned)).unwrap_or_default()
}

pub fn kind_from(code: String) -> rusqlite::Result<RemarkKind> {
    serde_json::from_value(code.into()).map_err(|error| FromSqlError::Other(error.into()).into())
}

/// What a `Zone` knows its blank by.
pub fn blank_key(template: &Template, page: usize) -> String {
    let place = format!("{page} {:?}", template.layout.pages.get(page).map(|page| page.size_mm));
    short_digest([template.id().as_bytes(), place.as_bytes(), template.blanks.get(page).map_or(&[], Vec::as_slice)])
}

pub fn on_page(study: &Study, page: &str) -> Result<Vec<PageRemark>> {
    let sql = format!("SELECT {COLUMNS} FROM places p JOIN remarks r USING (image) WHERE p.page = ? ORDER BY r.number");
    study.all(&sql, [page], PageRemark::from_row)
}

/// Those on any scan of a sheet, but for the ones at ignored places.
pub fn live_on(study: &Study, sheet: &str) -> Result<Vec<PageRemark>> {
    study.all(&format!("SELECT {COLUMNS} FROM {LIVE} WHERE w.sheet = ?"), [sheet], PageRemark::from_row)
}

pub fn picture(study: &Study, page: &str, number: u32) -> Result<Option<Vec<u8>>> {
    let sql = "SELECT jpeg FROM places p JOIN remarks r USING (image) WHERE p.page = ? AND r.number = ?";
    Ok(study.one(sql, (page, number), |row| row.get(0))?.flatten())
}
