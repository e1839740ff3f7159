//! Choosing which fields a checker sees: doubts, contact sheets and the blind sample.

use super::Study;
use super::decisions::checker;
use crate::error::Result;
use crate::stats::ErrorRate;
use rusqlite::params;
use serde::Deserialize;

/// A field on a page: the page's key and the field's id.
pub type Place = (String, String);

/// Which doubts to list. An empty text matches all.
#[derive(Default, Deserialize)]
#[serde(default)]
pub struct Filter {
    /// Doubts that this checker has already given an opinion on are left out.
    pub who: String,
    pub reason: String,
    pub field: String,
    pub record: String,
    pub offset: u32,
}

const MATCHING: &str = "FROM doubts WHERE ?1 IN ('', reason) AND ?2 IN ('', field) AND ?3 IN ('', record)
    AND (voters = '[]' OR NOT EXISTS (SELECT 1 FROM json_each(voters) WHERE value = ?4))";
const STANDING_SPOTS: &str = "FROM decisions d WHERE d.action = 'spot'
    AND NOT EXISTS (SELECT 1 FROM decisions u WHERE u.page = d.page AND u.field = d.field AND u.undoes = d.id)";

impl Study {
    /// The worst doubts that pass the filter, and how many do.
    pub(crate) fn doubts(&self, filter: &Filter, limit: u32) -> Result<(Vec<Place>, usize)> {
        let (reason, field, record, who) = (&filter.reason, &filter.field, filter.record.trim(), checker(&filter.who));
        let sql = format!("SELECT page, field {MATCHING} ORDER BY degree DESC, position, field LIMIT ?5 OFFSET ?6");
        let places = self.all(&sql, params![reason, field, record, who, limit, filter.offset], |row| row.try_into())?;
        Ok((places, self.count(&format!("SELECT count(*) {MATCHING}"), params![reason, field, record, who])?))
    }

    /// Handwritten numbers that wait for this checker, like with like, and how many there are.
    pub(crate) fn handwriting_to_confirm(&self, filter: &Filter, limit: u32) -> Result<(Vec<Place>, usize)> {
        let from = format!(
            "{MATCHING} AND reason IN ('written', 'handwriting') AND (page, field) IN (SELECT page, field FROM readings WHERE rivals IS NOT NULL)"
        );
        let who = checker(&filter.who);
        let sql = format!("SELECT page, field {from} ORDER BY field, position LIMIT ?5 OFFSET ?6");
        let places = self.all(&sql, params!["", "", "", who, limit, filter.offset], |row| row.try_into())?;
        Ok((places, self.count(&format!("SELECT count(*) {from}"), ["", "", "", &who])?))
    }

    /// How many doubts are open for each reason, and for each field.
    pub(crate) fn doubt_counts(&self) -> Result<[Vec<(String, u32)>; 2]> {
        let by = |column: &str| {
            self.all(&format!("SELECT {column}, count(*) FROM doubts GROUP BY 1"), [], |row| row.try_into())
        };
        Ok([by("reason")?, by("field")?])
    }

    /// The ids of records whose id, file or a field's whole value matches; only incomplete ones if asked.
    pub(crate) fn find_records(
        &self,
        text: &str,
        only_incomplete: bool,
        offset: u32,
        limit: u32,
    ) -> Result<Vec<String>> {
        let sql = "SELECT r.id FROM records r WHERE (NOT ?2 OR r.problem IS NOT NULL) AND (?1 = '' OR instr(r.id, ?1)
                       OR coalesce(r.given_participant, r.packet_participant) = ?1 COLLATE NOCASE
                       OR EXISTS (SELECT 1 FROM places p JOIN pages g ON g.key = p.page JOIN files f ON f.key = g.file WHERE p.record = r.id AND instr(f.shown, ?1))
                       OR EXISTS (SELECT 1 FROM answers a WHERE a.record = r.id AND a.value = ?1 COLLATE NOCASE))
                   ORDER BY r.position LIMIT ?3 OFFSET ?4";
        self.all(sql, params![text.trim(), only_incomplete, limit, offset], |row| row.get(0))
    }

    /// The records scanned just before and just after one, which its stray pages may belong to.
    pub(crate) fn records_around(&self, id: &str) -> Result<[Option<String>; 2]> {
        let at = |step: i32| {
            self.one(
                "SELECT id FROM records WHERE position = (SELECT position FROM records WHERE id = ?) + ?",
                params![id, step],
                |row| row.get(0),
            )
        };
        Ok([at(-1)?, at(1)?])
    }

    /// Vouched-for answers to one field of one template that have one value, and how many there are.
    pub(crate) fn sure_answers(
        &self,
        template: &str,
        field: &str,
        value: &str,
        offset: u32,
        limit: u32,
    ) -> Result<(Vec<Place>, usize)> {
        let from = "FROM pages g CROSS JOIN answers a ON a.page = g.key WHERE g.template = ? AND a.field = ? AND a.value = ? AND a.status = 'sure'";
        let sql = format!("SELECT a.page, a.field {from} ORDER BY a.position LIMIT ? OFFSET ?");
        Ok((
            self.all(&sql, params![template, field, value, limit, offset], |row| row.try_into())?,
            self.count(&format!("SELECT count(*) {from}"), [template, field, value])?,
        ))
    }

    /// Of a seeded random sample of the fields that the machine vouched for, those not yet keyed.
    /// Each field's rank depends only on itself and the seed, so the sample is the same on any machine.
    pub(crate) fn spot_sample(&self, seed: &str, size: usize, only_handwriting: bool) -> Result<Vec<Place>> {
        let mut sample = std::collections::BinaryHeap::new();
        let sql = "SELECT page, field FROM (SELECT page, field FROM readings WHERE reason IS NULL AND NOT ? UNION ALL SELECT page, field FROM vouched)
                   JOIN places USING (page) WHERE outcome = 'read'";
        for place in self.db.prepare(sql)?.query_map([only_handwriting], |row| Place::try_from(row))? {
            let place = place?;
            sample.push((crate::files::short_digest([seed, &place.0, &place.1].map(str::as_bytes)), place));
            if sample.len() > size {
                sample.pop();
            }
        }
        let keyed: std::collections::HashSet<Place> =
            self.all(&format!("SELECT page, field {STANDING_SPOTS}"), [], |row| row.try_into())?.into_iter().collect();
        Ok(sample
            .into_sorted_vec()
            .into_iter()
            .map(|(_, place)| place)
            .filter(|place| !keyed.contains(place))
            .collect())
    }

    /// How often the blind sample found the machine wrong, in handwriting or in the rest. A disagreement
    /// counts as the machine's error unless a later look has settled it in the machine's favour.
    pub(crate) fn spot_rate(&self, handwriting: bool) -> Result<ErrorRate> {
        let sql = format!(
            "SELECT count(*), coalesce(sum(iif(a.status = 'checked', a.value, s.new) <> a.machine_value), 0)
             FROM (SELECT page, field, new, max(at) {STANDING_SPOTS} GROUP BY page, field) s CROSS JOIN answers a ON a.page = s.page AND a.field = s.field
             WHERE a.is_handwritten = ?"
        );
        let (fields, errors) = self.one(&sql, [handwriting], |row| <(u32, u32)>::try_from(row))?.unwrap_or_default();
        Ok(ErrorRate::new(errors as usize, fields as usize))
    }
}
