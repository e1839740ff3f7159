//! Looking up pages.

use crate::error::{Error, Result};
use crate::geometry::{BoxMm, Homography};
use crate::message::{Message, message};
use crate::study::store::{Json, Study};
use rusqlite::Row;
use serde::Serialize;
use std::path::PathBuf;

const WORDS_DIFFER: &str = "its printed words differ from the form's";

/// A page of a file, as the user knows it.
#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct ScanName {
    pub file: String,
    pub number: u32,
}

impl ScanName {
    pub fn new(relative: &str, number: u32) -> Self {
        Self { file: crate::names::as_known(relative), number }
    }
}

/// One page as it stands, with everything that it traces back to.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct PageRow {
    pub key: String,
    pub file: String,
    pub number: u32,
    pub part: u32,
    pub outcome: String,
    pub record: Option<String>,
    pub reason: String,
    pub why: Message,
    pub scan: ScanName,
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
        i.template, i.template_page, i.homography, own.version, f.path, f.relative, f.participant IS NOT NULL AS is_named,
        own.state = 'pending' AND p.outcome = 'failed' AS is_unread, coalesce(i.reason, own.reason) AS reason,
        f.presence = 'gone' AS is_gone, g.shown AS first_shown, g.relative AS first_relative, t.number AS first_number,
        CASE WHEN p.outcome = 'unknown' THEN (
            SELECT min(coalesce(h.refused_by, '')) FROM places m JOIN held h USING (image) WHERE m.sheet = p.sheet) END AS held
    FROM places p JOIN sightings own ON own.key = p.page JOIN sightings s ON s.key = p.shown_as JOIN files f ON f.key = s.file
        LEFT JOIN images i ON i.key = p.image
        LEFT JOIN places l ON p.outcome = 'duplicate' AND l.page = p.sheet
        LEFT JOIN sightings t ON t.key = l.shown_as LEFT JOIN files g ON g.key = t.file";

fn why_it_stands_so(row: &Row) -> rusqlite::Result<Message> {
    let text = |column: &str| row.get::<_, Option<String>>(column);
    let outcome: String = row.get("outcome")?;
    if outcome == "withdrawn" {
        return Ok(message!("page-erased", "it was erased on request"));
    }
    if let Some(who) = text("dismissed_by")? {
        return Ok(message!("page-dismissed", "dismissed by {who}", who));
    }
    if let Some((shown, relative)) = text("first_shown")?.zip(text("first_relative")?) {
        let ScanName { file, number } = ScanName::new(&relative, row.get("first_number")?);
        return Ok(message!("page-duplicate", "it is the same sheet as {shown}, page {number}", file, number));
    }
    Ok(match (text("held")?.as_deref(), text("placed_by")?, row.get("is_unread")?) {
        (Some(""), ..) => {
            message!("page-held", "{WORDS_DIFFER}, so it may be another form. Say in review whether it is the same")
        }
        (Some(who), ..) => message!(
            "page-refused",
            "{WORDS_DIFFER}, and {who} said that it is another form. Add that form and read again",
            who
        ),
        (_, Some(who), _) => message!("page-placed", "placed by {who}", who),
        (.., true) if row.get("is_gone")? => message!(
            "page-gone-unread",
            "it has not been read yet, and its file is gone. Put the file back, or take it out in review"
        ),
        (.., true) => message!(
            "page-not-read-yet",
            "it has not been read yet. Read the same scans again, or merge the shard that has it"
        ),
        _ => row.get("reason")?,
    })
}

fn page_row(study: &Study, row: &Row) -> rusqlite::Result<PageRow> {
    let text = |column: &str| row.get::<_, Option<String>>(column);
    let (why, template, held) = (why_it_stands_so(row)?, text("template")?, text("held")?);
    let (relative, number): (String, u32) = (row.get("relative")?, row.get("number")?);
    Ok(PageRow {
        key: row.get("page")?,
        file: row.get("shown")?,
        number,
        part: row.get("part")?,
        outcome: row.get("outcome")?,
        record: row.get("record")?,
        reason: why.to_string(),
        why,
        scan: ScanName::new(&relative, number),
        dismissed: text("dismissed_by")?.is_some(),
        is_unread: row.get("is_unread")?,
        is_held: held.is_some(),
        sha256: row.get("sha256")?,
        is_matched: template.is_some() && text("placed_by")?.is_none() && held.is_none(),
        refused_by: held.filter(|who| !who.is_empty()),
        template,
        template_page: row.get("template_page")?,
        homography: row.get::<_, Option<Json<_>>>("homography")?.map(|json| json.0),
        version: row.get("version")?,
        path: row.get::<_, Option<Vec<u8>>>("path")?.map(|path| study.located(path)),
        relative,
        is_named: row.get("is_named")?,
    })
}

pub fn get(study: &Study, key: &str) -> Result<PageRow> {
    study
        .one(&format!("{SELECT} WHERE p.page = ?"), [key], |row| page_row(study, row))?
        .ok_or_else(|| Error::Usage(message!("out-of-date", "There is no such page in this study.")))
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

pub fn dismissed(study: &Study, offset: u32, limit: u32) -> Result<Vec<PageRow>> {
    let sql = format!(
        "{SELECT} WHERE p.dismissed_by IS NOT NULL AND p.outcome IN ('unknown', 'failed') ORDER BY p.position LIMIT ? OFFSET ?"
    );
    study.all(&sql, (limit, offset), |row| page_row(study, row))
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
