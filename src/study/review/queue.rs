//! Choosing which fields a checker sees: doubts, records and contact sheets.

use crate::error::Result;
use crate::record::key_of;
use crate::study::gather::history::ReadAs;
use crate::study::results::participants::NAMELESS;
use crate::study::results::spot_checks::Place;
use crate::study::store::files::{self, StoredFile};
use crate::study::store::settings::Switch;
use crate::study::store::{Json, Study, templates};
use crate::template::{Kind, in_paper_order};
use rusqlite::params;
use serde::Deserialize;

/// A shorter text is part of too many records' ids by chance.
const SHORTEST_RECORD_ID: usize = 8;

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

impl Filter {
    /// Whose opinions leave a doubt out. Once one checker is enough, theirs must be asked again.
    fn voter(&self, study: &Study) -> Result<String> {
        Ok(if Switch::TwoCheckers.is_on(study)? { key_of(&self.who) } else { String::new() })
    }
}

/// A doubt, with what orders it before the order on the paper does.
struct Listed {
    place: Place,
    rank: (f64, i64),
}

/// The worst doubts that pass the filter, and how many do. Those of one record, and those of a page
/// that are equally bad, come in the order of the paper.
pub fn doubts(study: &Study, filter: &Filter, limit: u32) -> Result<(Vec<Place>, usize)> {
    let (record, wanted) = (filter.record.trim(), filter.offset as usize + limit as usize);
    let matching = params![filter.reason, filter.field, record, filter.voter(study)?, filter.shared];
    let (degree, order) = if record.is_empty() { ("degree", "degree DESC, position") } else { ("0.0", "position") };
    let mut query =
        study.db.prepare_cached(&format!("SELECT page, field, {degree}, position {MATCHING} ORDER BY {order}"))?;
    let mut listed: Vec<Listed> = Vec::new();
    for row in query.query_map(matching, |row| row.try_into())? {
        let (page, field, degree, position) = row?;
        if listed.len() >= wanted && listed.last().is_none_or(|last| last.rank != (degree, position)) {
            break;
        }
        listed.push(Listed { place: (page, field), rank: (degree, position) });
    }
    for on_page in listed.chunk_by_mut(|a, b| a.rank == b.rank).filter(|on_page| on_page.len() > 1) {
        let Some(read) = ReadAs::of(study, &on_page[0].place.0)? else { continue };
        let fields = in_paper_order(read.fields());
        on_page.sort_by_key(|doubt| fields.iter().position(|field| field.id == doubt.place.1));
    }
    let places = listed.into_iter().take(wanted).skip(filter.offset as usize).map(|doubt| doubt.place).collect();
    Ok((places, study.count(&format!("SELECT count(*) {MATCHING}"), matching)?))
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
    let who = filter.voter(study)?;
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

/// The records of the participants whose id holds the text, the exact one first. If there are none: those with
/// the text in a file's name or a written field, or as a folder's name, a visit, an answer or their own id.
/// Part of a folder's name or of a date finds nothing, since a number is part of too many.
pub fn find_records(study: &Study, text: &str, only_incomplete: bool, offset: u32, limit: u32) -> Result<Vec<String>> {
    let (text, key) = (text.trim(), key_of(text));
    let from = "FROM records r WHERE (NOT ?1 OR has_problem)";
    if text.is_empty() {
        return study.texts(
            &format!("SELECT id {from} ORDER BY position LIMIT ?2 OFFSET ?3"),
            (only_incomplete, limit, offset),
        );
    }
    if study.exists("SELECT 1 FROM records WHERE instr(participant_key, ?)", [&key])? {
        let sql = format!(
            "SELECT id {from} AND instr(participant_key, ?4) ORDER BY participant_key <> ?4, position LIMIT ?2 OFFSET ?3"
        );
        return study.texts(&sql, (only_incomplete, limit, offset, &key));
    }
    let sql = format!(
        "SELECT id {from} AND (id = ?4 OR (length(?4) >= {SHORTEST_RECORD_ID} AND instr(id, ?4)) OR visit_key = ?5
             OR EXISTS (SELECT 1 FROM places p JOIN sightings g ON g.key = p.shown_as
                 WHERE p.record = r.id AND g.file IN (SELECT value FROM json_each(?6)))
             OR EXISTS (SELECT 1 FROM answers a WHERE a.record = r.id AND (a.value = ?4 COLLATE NOCASE
                 OR (a.field IN (SELECT value FROM json_each(?7)) AND instr(lower(a.value), lower(?4))))))
         ORDER BY position LIMIT ?2 OFFSET ?3"
    );
    let (files, fields) = (Json(files_named(study, text)?), Json(written_fields(study)?));
    study.texts(&sql, params![only_incomplete, limit, offset, text, key, files, fields])
}

fn files_named(study: &Study, text: &str) -> Result<Vec<String>> {
    let text = text.to_lowercase();
    let is_named = |file: &StoredFile| {
        let path = file.shown.to_lowercase();
        let mut names = path.rsplit('/');
        names.next().is_some_and(|name| name.contains(&text))
            || names.any(|folder| folder == text)
            || (text.contains('/') && path.contains(&text))
    };
    Ok(files::all(study)?.into_iter().filter(is_named).map(|file| file.key).collect())
}

fn written_fields(study: &Study) -> Result<Vec<String>> {
    let templates = templates::in_use(study)?;
    let fields = templates.iter().flat_map(|template| template.layout.fields());
    Ok(fields
        .filter(|field| matches!(field.kind, Kind::Text | Kind::Comb | Kind::Barcode))
        .map(|field| field.id.clone())
        .collect())
}

pub fn nameless_records(study: &Study, offset: u32, limit: u32) -> Result<Vec<String>> {
    study.texts(&format!("SELECT id {NAMELESS} ORDER BY position LIMIT ? OFFSET ?"), (limit, offset))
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
