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
#[cfg_attr(test, derive(ts_rs::TS))]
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
    /// One for each area. A decision about the zone covers nothing that looks otherwise.
    #[serde(default)]
    pub looks: Vec<Look>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Look {
    /// Their digest, since a zone outlasts the erasing of its pages.
    Words(String),
    /// Width and height.
    Size { usual: [f32; 2], leeway: [f32; 2] },
}

impl Look {
    pub fn of_words(text: &str) -> Self {
        Self::Words(short_digest([text.as_bytes()]))
    }

    pub fn fits(&self, area: BoxMm, text: &str) -> bool {
        match self {
            Self::Words(_) => *self == Self::of_words(text),
            Self::Size { usual, leeway } => {
                (area.w - usual[0]).abs() <= leeway[0] && (area.h - usual[1]).abs() <= leeway[1]
            }
        }
    }
}

impl Zone {
    pub fn on(blank: &str) -> Self {
        Self { blank: blank.into(), areas: Vec::new(), looks: Vec::new() }
    }

    /// Returns its index.
    pub fn add(&mut self, area: BoxMm, look: Look) -> usize {
        self.areas.push(area);
        self.looks.push(look);
        self.areas.len() - 1
    }

    /// The first area that a remark lies at, and looks as it should there.
    pub fn find(&self, remark: &PageRemark, lies_at: impl Fn(BoxMm) -> bool) -> Option<usize> {
        let looks_so = |index: usize| self.looks.get(index).is_none_or(|look| look.fits(remark.area, &remark.text));
        (0..self.areas.len()).find(|&index| lies_at(self.areas[index]) && looks_so(index))
    }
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

/// An image's other words. They name no page, since they are weighed before pages have their places.
pub fn of_print(study: &Study, image: &str) -> Result<Vec<PageRemark>> {
    let sql = format!("SELECT {COLUMNS} FROM (SELECT '' AS page) p, remarks r WHERE r.image = ? AND r.kind = 'print'");
    study.all(&sql, [image], PageRemark::from_row)
}

/// Those on any scan of a sheet, but for the ones at ignored places.
pub fn live_on(study: &Study, sheet: &str) -> Result<Vec<PageRemark>> {
    study.all(&format!("SELECT {COLUMNS} FROM {LIVE} WHERE w.sheet = ?"), [sheet], PageRemark::from_row)
}

pub fn picture(study: &Study, page: &str, number: u32) -> Result<Option<Vec<u8>>> {
    let sql = "SELECT jpeg FROM places p JOIN remarks r USING (image) WHERE p.page = ? AND r.number = ?";
    Ok(study.one(sql, (page, number), |row| row.get(0))?.flatten())
}
