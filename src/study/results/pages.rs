//! Looking up pages.

use crate::error::{Error, Result};
use crate::geometry::{BoxMm, Homography};
use crate::study::store::{Json, Study};
use rusqlite::Row;
use serde::Serialize;
use std::path::PathBuf;

const NOT_READ_YET: &str = "it has not been read yet. Read the same scans again, or merge the shard that has it";
const GONE_UNREAD: &str = "it has not been read yet, and its file is gone. Put the file back, or take it out in review";
const WORDS_DIFFER: &str = "its printed words differ from the form's";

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
    /// It has the outcome `failed`, but nothing is wrong with it.
    pub is_unread: bool,
    /// It was read, but its printed words differ from its template's.
    pub is_held: bool,
    /// Who has said that it is another form.
    pub refused_by: Option<String>,
    pub sha256: String,
    /// The digest of the template version.
    pub template: Option<String>,
    /// Counted from 0.
    pub template_page: Option<u32>,
    pub version: Option<String>,
    /// Whether the machine matched it to a template page by itself.
    #[serde(skip)]
    pub is_matched: bool,
    #[serde(skip)]
    pub homography: Option<Homography>,
    /// `None` once it has been erased.
    #[serde(skip)]
    pub path: Option<PathBuf>,
    #[serde(skip)]
    pub relative: String,
    /// Whether its file's path gives a participant.
    #[serde(skip)]
    pub is_named: bool,
}

const SELECT: &str = "SELECT p.page, f.shown, s.number, s.part, p.outcome, p.record, p.dismissed_by, p.placed_by, f.sha256,
        i.template, i.template_page, i.homography, own.version, f.path, f.relative, f.participant IS NOT NULL,
        own.state = 'pending' AND p.outcome = 'failed', coalesce(i.reason, own.reason),
        CASE WHEN p.outcome = 'duplicate' THEN (
            SELECT g.shown || ', page ' || t.number FROM places l JOIN sightings t ON t.key = l.shown_as JOIN files g ON g.key = t.file
            WHERE l.page = p.sheet) END, f.presence = 'gone',
        CASE WHEN p.outcome = 'unknown' THEN (
            SELECT min(coalesce(h.refused_by, '')) FROM places m JOIN held h USING (image) WHERE m.sheet = p.sheet) END
    FROM places p JOIN sightings own ON own.key = p.page JOIN sightings s ON s.key = p.shown_as JOIN files f ON f.key = s.file
        LEFT JOIN images i ON i.key = p.image";

fn page_row(study: &Study, row: &Row) -> rusqlite::Result<PageRow> {
    let (outcome, is_unread): (String, bool) = (row.get(4)?, row.get(16)?);
    let (dismissed_by, placed_by): (Option<String>, Option<String>) = (row.get(6)?, row.get(7)?);
    let template: Option<String> = row.get(9)?;
    let held: Option<String> = row.get(20)?;
    let (is_held, refused_by) = (held.is_some(), held.filter(|who| !who.is_empty()));
    let reason = match (outcome.as_str(), &dismissed_by, &placed_by) {
        ("withdrawn", ..) => "it was erased on request".into(),
        (_, Some(who), _) => format!("dismissed by {who}"),
        ("duplicate", ..) => {
            format!("it is the same sheet as {}", row.get::<_, Option<String>>(18)?.unwrap_or_default())
        }
        _ if is_held => match &refused_by {
            Some(who) => {
                format!("{WORDS_DIFFER}, and {who} said that it is another form. Add that form and read again")
            }
            None => format!("{WORDS_DIFFER}, so it may be another form. Say in review whether it is the same"),
        },
        (.., Some(who)) => format!("placed by {who}"),
        _ if is_unread && row.get(19)? => GONE_UNREAD.into(),
        _ if is_unread => NOT_READ_YET.into(),
        _ => row.get(17)?,
    };
    Ok(PageRow {
        key: row.get(0)?,
        file: row.get(1)?,
        number: row.get(2)?,
        part: row.get(3)?,
        outcome,
        record: row.get(5)?,
        reason,
        dismissed: dismissed_by.is_some(),
        is_unread,
        is_held,
        refused_by,
        sha256: row.get(8)?,
        is_matched: template.is_some() && placed_by.is_none() && !is_held,
        template,
        template_page: row.get(10)?,
        homography: row.get::<_, Option<Json<_>>>(11)?.map(|json| json.0),
        version: row.get(12)?,
        path: row.get::<_, Option<Vec<u8>>>(13)?.map(|path| study.located(path)),
        relative: row.get(14)?,
        is_named: row.get(15)?,
    })
}

pub fn get(study: &Study, key: &str) -> Result<PageRow> {
    study
        .one(&format!("{SELECT} WHERE p.page = ?"), [key], |row| page_row(study, row))?
        .ok_or_else(|| Error::usage("There is no such page in this study."))
}

/// In the form's order.
pub fn of_record(study: &Study, record: &str) -> Result<Vec<PageRow>> {
    study.all(&format!("{SELECT} WHERE p.record = ? ORDER BY i.template_page, p.position"), [record], |row| {
        page_row(study, row)
    })
}

/// Every page in the order of scanning, without holding them all.
pub fn each(study: &Study, mut visit: impl FnMut(PageRow) -> Result<()>) -> Result<()> {
    let mut query = study.db.prepare(&format!("{SELECT} WHERE p.outcome <> 'hidden' ORDER BY p.position"))?;
    query.query_map([], |row| page_row(study, row))?.try_for_each(|page| visit(page?))
}

/// Pages with one of the comma-separated outcomes. Those that wait for a person come first.
pub fn with_outcomes(study: &Study, outcomes: &str, offset: u32, limit: u32) -> Result<Vec<PageRow>> {
    let order = "p.dismissed_by IS NOT NULL, own.state = 'pending', p.position";
    let sql = format!("{SELECT} WHERE instr(?, p.outcome) ORDER BY {order} LIMIT ? OFFSET ?");
    study.all(&sql, (outcomes, limit, offset), |row| page_row(study, row))
}

/// The versions of the program that read the pages.
pub fn reading_versions(study: &Study) -> Result<Vec<String>> {
    study.texts("SELECT DISTINCT version FROM sightings WHERE version IS NOT NULL ORDER BY 1", [])
}

const CROP: &str = "FROM places p JOIN crops c ON c.image = p.image WHERE p.page = ? AND c.field = ?";

/// The part of the page that a stored crop shows.
pub fn crop_area(study: &Study, page: &str, field: &str) -> Result<Option<BoxMm>> {
    study.one(&format!("SELECT box_mm {CROP}"), [page, field], |row| Ok(row.get::<_, Json<_>>(0)?.0))
}

pub fn crop(study: &Study, page: &str, field: &str) -> Result<Option<Vec<u8>>> {
    study.one(&format!("SELECT jpeg {CROP}"), [page, field], |row| row.get(0))
}
