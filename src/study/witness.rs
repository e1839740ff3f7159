//! Which clear handwriting the study vouches for.
//!
//! One wrong digit in an id gives a whole form to somebody else, so an id needs a second witness.
//! A witness only ever confirms what was read: nothing here changes a value.

use super::Study;
use crate::error::Result;
use crate::scan::walk::holds_word;
use crate::template::Role;

const CONFIRMS_ALL: &str = "confirm_handwriting";
/// A shorter id is in many a file's name by chance, as in scan_12.
const SHORTEST_IN_NAME: usize = 4;

impl Study {
    pub(crate) fn confirms_handwriting(&self) -> Result<bool> {
        Ok(self.setting(CONFIRMS_ALL)?.as_deref() == Some("true"))
    }

    /// Takes effect when pages are next gathered.
    pub(crate) fn set_confirms_handwriting(&self, wanted: bool) -> Result<()> {
        self.set(CONFIRMS_ALL, &wanted.to_string())
    }

    /// Vouches for what needs no witness, and for ids that have one on their own page or in the list.
    pub(super) fn vouch_for_handwriting(&self) -> Result<()> {
        self.run("DELETE FROM vouched", [])?;
        if self.confirms_handwriting()? {
            return Ok(());
        }
        let expected = self.expected_participants()?;
        let sql = "SELECT r.page, r.field, r.value, r.rivals, f.relative, f.participant
                   FROM readings r JOIN pages g ON g.key = r.page JOIN files f ON f.key = g.file
                   WHERE r.rivals IS NOT NULL AND r.reason = 'written'";
        type Row = (String, String, String, String, String, Option<String>);
        for (page, id, value, rivals, path, from_path) in self.all(sql, [], |row| Row::try_from(row))? {
            let field = self.field_on(&page, &id)?.1;
            let mut rivals = rivals.split_terminator('|');
            let has_witness = match from_path {
                Some(from_path) => from_path == value,
                None if value.len() >= SHORTEST_IN_NAME && holds_word(&path, &value) => true,
                // Rivals are values that fit the field, so these have the right check digit too.
                None if field.check_digit.is_some() && rivals.clone().next().is_none() => true,
                None => expected.contains(&value) && !rivals.any(|rival| expected.contains(rival)),
            };
            if field.role() != Some(Role::Participant) || has_witness {
                self.run("INSERT INTO vouched VALUES (?, ?)", [&page, &id])?;
            }
        }
        Ok(())
    }

    /// Vouches for the clear ids among those of pages that belong together, if they bear each other out.
    pub(super) fn let_pages_witness(&self, ids: &[&WrittenId]) -> Result<()> {
        for id in ids.iter().filter(|id| id.is_clear && agree(ids)) {
            self.run("INSERT OR IGNORE INTO vouched VALUES (?, ?)", [&id.page, &id.field])?;
        }
        Ok(())
    }

    /// What a page's field says as it stands, unless it is certainly empty.
    pub(super) fn written_id(&self, page: &str, field: &str) -> Result<Option<WrittenId>> {
        let sql = "SELECT coalesce(v.value, r.value), coalesce(v.settled, r.reason IS NULL OR w.page IS NOT NULL),
                       v.page IS NULL AND r.reason IS 'written' AND NOT ?3
                   FROM readings r LEFT JOIN verdicts v USING (page, field) LEFT JOIN vouched w USING (page, field)
                   WHERE r.page = ?1 AND r.field = ?2";
        let id = self.one(sql, rusqlite::params![page, field, self.confirms_handwriting()?], |row| {
            let (value, is_certain, is_clear) = row.try_into()?;
            Ok(WrittenId { page: page.into(), field: field.into(), value, is_certain, is_clear })
        })?;
        Ok(id.filter(|id| !(id.is_certain && id.value.is_empty())))
    }
}

/// A participant or visit as one page gives it.
pub(super) struct WrittenId {
    page: String,
    field: String,
    pub value: String,
    /// Vouched for, or checked.
    pub is_certain: bool,
    /// Handwritten, and in doubt only for want of a witness.
    is_clear: bool,
}

/// Whether all say the same, and at least two of them are clear.
pub(super) fn agree(ids: &[&WrittenId]) -> bool {
    ids.iter().filter(|id| id.is_certain || id.is_clear).count() > 1 && ids.iter().all(|id| id.value == ids[0].value)
}
