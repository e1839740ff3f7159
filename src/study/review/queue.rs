//! Choosing which fields a checker sees: doubts, records and contact sheets.

use crate::error::Result;
use crate::record::key_of;
use crate::study::results::spot_checks::Place;
use crate::study::store::Study;
use rusqlite::params;
use serde::Deserialize;

/// Which doubts to list. An empty text matches all.
#[derive(Default, Deserialize)]
#[serde(default)]
pub struct Filter {
    /// Doubts that this checker has already given an opinion on are left out.
    pub who: String,
    pub reason: String,
    pub field: String,
    pub record: String,
    /// The id of a shared doubt, whose pages are then taken one by one.
    pub shared: String,
    pub offset: u32,
}

const MATCHING: &str = "FROM doubts WHERE ?1 IN ('', reason) AND ?2 IN ('', field) AND ?3 IN ('', record)
    AND (voters = '[]' OR NOT EXISTS (SELECT 1 FROM json_each(voters) WHERE value = ?4))
    AND (?5 = '' OR EXISTS (
        SELECT 1 FROM remarked k JOIN live_remarks w ON w.sheet = k.page
        WHERE k.page = doubts.page AND k.field = doubts.field AND NOT k.is_lifted AND w.shared = ?5))";

/// The worst doubts that pass the filter, and how many do.
pub fn doubts(study: &Study, filter: &Filter, limit: u32) -> Result<(Vec<Place>, usize)> {
    let (reason, field, record, who) = (&filter.reason, &filter.field, filter.record.trim(), key_of(&filter.who));
    let sql = format!("SELECT page, field {MATCHING} ORDER BY degree DESC, position, field LIMIT ?6 OFFSET ?7");
    let places = study
        .all(&sql, params![reason, field, record, who, filter.shared, limit, filter.offset], |row| row.try_into())?;
    Ok((
        places,
        study.count(&format!("SELECT count(*) {MATCHING}"), params![reason, field, record, who, filter.shared])?,
    ))
}

/// The sheets that wait for a look, in the order of scanning. Those whose remarks are all shared come only when asked for.
pub fn sheets_to_look_at(study: &Study, filter: &Filter, offset: u32, limit: u32) -> Result<(Vec<String>, usize)> {
    let (which, wanted) = match (filter.record.trim(), filter.shared.as_str()) {
        ("", "") => ("shared IS ?", None),
        ("", shared) => ("shared IS ?", Some(shared)),
        (record, _) => ("sheet IN (SELECT page FROM places WHERE record = ?)", Some(record)),
    };
    let from = format!("FROM live_remarks WHERE {which} AND waits = 'page'");
    let sql = format!("SELECT sheet {from} GROUP BY sheet ORDER BY min(position) LIMIT ? OFFSET ?");
    let total = study.count(&format!("SELECT count(DISTINCT sheet) {from}"), [wanted])?;
    Ok((study.texts(&sql, (wanted, limit, offset))?, total))
}

/// Handwritten numbers that wait for this checker, like with like, and how many there are.
pub fn handwriting_to_confirm(study: &Study, filter: &Filter, limit: u32) -> Result<(Vec<Place>, usize)> {
    let from = format!(
        "{MATCHING} AND reason IN ('written', 'handwriting')
         AND NOT EXISTS (SELECT 1 FROM remarked k WHERE k.page = doubts.page AND k.field = doubts.field AND NOT k.is_lifted)
         AND EXISTS (SELECT 1 FROM answers a WHERE a.page = doubts.page AND a.field = doubts.field AND a.is_handwritten)"
    );
    let who = key_of(&filter.who);
    let sql = format!("SELECT page, field {from} ORDER BY field, position LIMIT ?6 OFFSET ?7");
    let places = study.all(&sql, params!["", "", "", who, "", limit, filter.offset], |row| row.try_into())?;
    Ok((places, study.count(&format!("SELECT count(*) {from}"), ["", "", "", &who, ""])?))
}

/// How many doubts are open for each reason, and for each field.
pub fn doubt_counts(study: &Study) -> Result<[Vec<(String, u32)>; 2]> {
    let by = |column: &str| {
        study.all(&format!("SELECT {column}, count(*) FROM doubts GROUP BY 1"), [], |row| row.try_into())
    };
    Ok([by("reason")?, by("field")?])
}

/// The ids of records whose id, file or a field's whole value matches; only those with a problem if asked.
pub fn find_records(study: &Study, text: &str, only_incomplete: bool, offset: u32, limit: u32) -> Result<Vec<String>> {
    let sql = "SELECT r.id FROM records r WHERE (NOT ?2 OR r.has_problem) AND (?1 = '' OR instr(r.id, ?1)
                   OR r.participant_key = ?5
                   OR EXISTS (SELECT 1 FROM places p JOIN sightings g ON g.key = p.shown_as JOIN files f ON f.key = g.file WHERE p.record = r.id AND instr(f.shown, ?1))
                   OR EXISTS (SELECT 1 FROM answers a WHERE a.record = r.id AND a.value = ?1 COLLATE NOCASE))
               ORDER BY r.position LIMIT ?3 OFFSET ?4";
    study.all(sql, params![text.trim(), only_incomplete, limit, offset, key_of(text)], |row| row.get(0))
}

/// The records scanned just before and just after one, which its stray pages may belong to.
pub fn records_around(study: &Study, id: &str) -> Result<[Option<String>; 2]> {
    let nearest = |side: &str, order: &str| {
        let sql = format!(
            "SELECT id FROM records WHERE position {side} (SELECT position FROM records WHERE id = ?) ORDER BY position {order} LIMIT 1"
        );
        study.one(&sql, [id], |row| row.get(0))
    };
    Ok([nearest("<", "DESC")?, nearest(">", "ASC")?])
}

/// Vouched-for answers to one field of one template that have one value, and how many there are.
pub fn sure_answers(
    study: &Study,
    template: &str,
    field: &str,
    value: &str,
    offset: u32,
    limit: u32,
) -> Result<(Vec<Place>, usize)> {
    let from = "FROM places p CROSS JOIN images g ON g.key = p.image CROSS JOIN answers a ON a.page = p.page
                WHERE g.template = ? AND a.field = ? AND a.value = ? AND a.status = 'sure'";
    let sql = format!("SELECT a.page, a.field {from} ORDER BY a.position LIMIT ? OFFSET ?");
    Ok((
        study.all(&sql, params![template, field, value, limit, offset], |row| row.try_into())?,
        study.count(&format!("SELECT count(*) {from}"), [template, field, value])?,
    ))
}
