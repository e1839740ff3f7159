//! The audit trail: every decision, with the page that it concerns.

use super::pages::ScanName;
use crate::error::Result;
use crate::study::store::Study;

#[derive(Clone, Debug, serde::Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct AuditRow {
    pub id: String,
    /// In UTC, as RFC 3339.
    pub when: String,
    pub who: String,
    pub record: String,
    pub file: String,
    pub page: u32,
    pub scan: ScanName,
    pub field: String,
    /// `opinion` stands for one that is pending.
    #[cfg_attr(test, ts(as = "crate::study::store::events::Action"))]
    pub action: String,
    pub old: String,
    pub new: String,
    pub undoes: String,
    pub undone: bool,
    /// The last decision on the same field or page, which an undo must quote.
    pub revision: String,
    /// Whether it is a first or second opinion that other checkers must not see yet.
    pub pending: bool,
}

impl AuditRow {
    pub const COLUMNS: [&str; 11] =
        ["when", "who", "record", "file", "page", "field", "action", "old", "new", "id", "undoes"];

    pub fn cells(&self) -> [String; 11] {
        let page = self.page.to_string();
        [
            &self.when,
            &self.who,
            &self.record,
            &self.file,
            &page,
            &self.field,
            &self.action,
            &self.old,
            &self.new,
            &self.id,
            &self.undoes,
        ]
        .map(String::clone)
    }
}

/// Oldest first.
pub fn trail(study: &Study) -> Result<Vec<AuditRow>> {
    rows(study, "ORDER BY e.at, e.id", [])
}

/// Newest first, of one record or of all.
pub fn latest(study: &Study, record: &str, offset: u32, limit: u32) -> Result<Vec<AuditRow>> {
    rows(study, "WHERE ? IN ('', sheet.record) ORDER BY e.at DESC, e.id LIMIT ? OFFSET ?", (record, limit, offset))
}

fn rows(study: &Study, choice: &str, params: impl rusqlite::Params) -> Result<Vec<AuditRow>> {
    let sql = format!(
        "SELECT e.*, coalesce(p.record, '') AS record, coalesce(f.shown, '') AS file, coalesce(f.relative, '') AS relative, coalesce(s.number, 0) AS number,
             EXISTS (SELECT 1 FROM events u WHERE u.page = e.page AND u.field = e.field AND u.undoes = e.id) AS undone,
             e.needs > 1 AND EXISTS (SELECT 1 FROM doubts o WHERE o.page = p.sheet AND o.field = e.field) AS pending,
             (SELECT l.id FROM events l WHERE l.page = e.page AND l.field = e.field ORDER BY l.at DESC, l.id DESC LIMIT 1) AS revision
         FROM events e LEFT JOIN places p ON p.page = e.page LEFT JOIN places sheet ON sheet.page = p.sheet
             LEFT JOIN sightings s ON s.key = coalesce(p.shown_as, e.page) LEFT JOIN files f ON f.key = s.file
         {choice}"
    );
    study.all(&sql, params, |row| {
        let when = jiff::Timestamp::from_microsecond(row.get("at")?).map(|time| format!("{time:.3}"));
        Ok(AuditRow {
            id: row.get("id")?,
            when: when.unwrap_or_default(),
            who: row.get("who")?,
            record: row.get("record")?,
            file: row.get("file")?,
            page: row.get("number")?,
            scan: ScanName::new(row.get_ref("relative")?.as_str()?, row.get("number")?),
            field: row.get("field")?,
            action: row.get("action")?,
            old: row.get("old")?,
            new: row.get("new")?,
            undoes: row.get::<_, Option<String>>("undoes")?.unwrap_or_default(),
            undone: row.get("undone")?,
            revision: row.get("revision")?,
            pending: row.get("pending")?,
        })
    })
}
