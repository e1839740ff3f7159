//! The audit trail: every decision, with the page that it concerns.

use super::Study;
use crate::error::Result;

#[derive(Clone, Debug, serde::Serialize)]
pub struct AuditRow {
    pub id: String,
    /// In UTC, as RFC 3339.
    pub when: String,
    pub who: String,
    pub record: String,
    pub file: String,
    pub page: u32,
    pub field: String,
    pub action: String,
    pub old: String,
    pub new: String,
    pub undoes: String,
    pub undone: bool,
    /// The last decision on the same field or page, which an undo must quote.
    pub revision: String,
    /// Whether it is a first or second opinion that other checkers must not see yet.
    #[serde(skip)]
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

impl Study {
    /// Oldest first.
    pub(crate) fn audit_trail(&self) -> Result<Vec<AuditRow>> {
        self.audit_rows("ORDER BY d.at, d.id", [])
    }

    /// Newest first, of one record or of all.
    pub(crate) fn latest_decisions(&self, record: &str, offset: u32, limit: u32) -> Result<Vec<AuditRow>> {
        self.audit_rows("WHERE ? IN ('', p.record) ORDER BY d.at DESC, d.id LIMIT ? OFFSET ?", (record, limit, offset))
    }

    fn audit_rows(&self, choice: &str, params: impl rusqlite::Params) -> Result<Vec<AuditRow>> {
        let sql = format!(
            "SELECT d.id, d.at, d.who, coalesce(p.record, ''), coalesce(f.shown, ''), coalesce(g.number, 0), d.field, d.action, d.old, d.new,
                 coalesce(d.undoes, ''), EXISTS (SELECT 1 FROM decisions u WHERE u.page = d.page AND u.field = d.field AND u.undoes = d.id),
                 d.needs > 1 AND EXISTS (SELECT 1 FROM doubts o WHERE o.page = d.page AND o.field = d.field),
                 (SELECT l.id FROM decisions l WHERE l.page = d.page AND l.field = d.field ORDER BY l.at DESC, l.id DESC LIMIT 1)
             FROM decisions d LEFT JOIN pages g ON g.key = d.page LEFT JOIN files f ON f.key = g.file LEFT JOIN places p ON p.page = d.page
             {choice}"
        );
        self.all(&sql, params, |row| {
            let (id, at, who, record, file, page, field, action, old, new, undoes, undone, pending, revision) =
                row.try_into()?;
            let when = jiff::Timestamp::from_microsecond(at).map(|time| format!("{time:.3}")).unwrap_or_default();
            Ok(AuditRow {
                id,
                when,
                who,
                record,
                file,
                page,
                field,
                action,
                old,
                new,
                undoes,
                undone,
                revision,
                pending,
            })
        })
    }
}
