//! Stores each field's verdict, and lists the doubts that are open.

use super::history::{self, ReadAs};
use super::rescans::{self, Rescans, Version};
use super::weighing::{Reopened, Verdict, weigh};
use crate::error::Result;
use crate::record::key_of;
use crate::study::store::events::{self, Event};
use crate::study::store::{Json, Study};
use rusqlite::params;
use std::collections::HashSet;

const INTO_DOUBTS: &str = "INSERT OR REPLACE INTO doubts
    SELECT page, field, record, position, coalesce(reason, 'disagrees'), coalesce(degree, 0.95), voters FROM answers
    WHERE status = 'review' AND record IS NOT NULL";
const DECIDED_SHEETS: &str =
    "SELECT DISTINCT sheet FROM places WHERE page IN (SELECT page FROM events WHERE field <> '')";

/// Brings a sheet's verdicts up to date with its decisions and its scans.
pub fn settle(study: &Study, sheet: &str) -> Result<()> {
    study.run("DELETE FROM verdicts WHERE page = ?", [sheet])?;
    let Some(now) = ReadAs::of(study, sheet)? else { return Ok(()) };
    let decisions = history::on_fields(study, &history::of_sheet(study, sheet)?, &now)?;
    let rescans = Rescans::of(study, sheet, &now)?;
    let sql =
        "SELECT field, value, (reason NOT IN ('written', 'filled', 'stray_ink')) IS 1 FROM readings WHERE image = ?";
    for (id, machine_value, is_doubted) in
        study.all(sql, [&now.image], |row| <(String, String, bool)>::try_from(row))?
    {
        let Some(field) = now.field(&id) else { continue };
        let mut verdict =
            weigh(&history::concerning(&decisions, field, now.fields()), field, now.fields(), &machine_value);
        let mut versions = rescans.differing(study, &now, field)?;
        if let Some((decision, _)) = verdict.answer.as_ref().filter(|(decision, _)| decision.page != sheet) {
            versions.extend(rescans::since(study, &decision.page, sheet, field)?);
        }
        // A field that goes to a person anyway keeps the machine's own reason.
        if (verdict.settled || !is_doubted) && versions.iter().any(|version| !has_weighed(&verdict, version)) {
            verdict.settled = false;
            verdict.reopened.get_or_insert(Reopened::Rescanned);
        }
        store(study, sheet, &id, &verdict)?;
    }
    Ok(())
}

/// Whether the decision that settled a field was made with that scan in view, or says what it says.
fn has_weighed(verdict: &Verdict, version: &Version) -> bool {
    let decision = verdict.answer.as_ref().filter(|_| verdict.settled).map(|(decision, _)| decision);
    decision.is_some_and(|decision| decision.details.pages.contains(&version.page) || version.is_plainly(&decision.new))
}

fn store(study: &Study, sheet: &str, field: &str, verdict: &Verdict) -> Result<()> {
    if !verdict.settled && verdict.reopened.is_none() && verdict.votes.is_empty() {
        return Ok(());
    }
    let voters: Vec<String> = verdict.votes.iter().map(|vote| key_of(&vote.who)).collect();
    let (decision, who) = verdict.answer.as_ref().map(|(decision, who)| (decision, who)).unzip();
    let (action, value) = decision.map(|decision| (decision.action.code(), &decision.new)).unzip();
    let row =
        params![sheet, field, verdict.settled, action, value, who, verdict.reopened.as_ref().map(Json), Json(voters)];
    study.run("INSERT INTO verdicts VALUES (?, ?, ?, ?, ?, ?, ?, ?)", row).map(drop)
}

pub(super) fn settle_all(study: &Study) -> Result<()> {
    study.run("DELETE FROM verdicts", [])?;
    let sql = format!("{DECIDED_SHEETS} UNION SELECT sheet FROM places WHERE outcome = 'duplicate'");
    study.texts(&sql, [])?.iter().try_for_each(|sheet| settle(study, sheet))
}

pub fn list_doubts(study: &Study, sheet: &str) -> Result<()> {
    study.run("DELETE FROM doubts WHERE page = ?", [sheet])?;
    study.run(&format!("{INTO_DOUBTS} AND page = ?"), [sheet]).map(drop)
}

pub(super) fn list_all_doubts(study: &Study) -> Result<()> {
    study.run("DELETE FROM doubts", [])?;
    let possible = "SELECT page FROM places WHERE image IN (SELECT image FROM readings WHERE reason IS NOT NULL)
                    UNION SELECT page FROM verdicts WHERE NOT settled UNION SELECT page FROM remarked";
    study.run(&format!("{INTO_DOUBTS} AND page IN ({possible})"), []).map(drop)
}

/// How many decided fields are back in review because the template changed, and how many are no field any more.
pub fn displaced_decisions(study: &Study) -> Result<[usize; 2]> {
    let returned = study
        .count("SELECT count(*) FROM verdicts WHERE reopened ->> 'template_changed' IS NOT NULL AND NOT settled", [])?;
    let sql = "SELECT DISTINCT p.sheet FROM events e JOIN places p ON p.page = e.page LEFT JOIN images i ON i.key = p.image
               WHERE e.field <> '' AND p.outcome <> 'withdrawn' AND (e.template, e.template_page) IS NOT (i.template, i.template_page)";
    let mut homeless = 0;
    for sheet in study.texts(sql, [])? {
        let (all, mut kept) = (history::of_sheet(study, &sheet)?, HashSet::new());
        if let Some(now) = ReadAs::of(study, &sheet)? {
            let decisions = history::on_fields(study, &all, &now)?;
            let homes = now.fields().iter().flat_map(|field| history::concerning(&decisions, field, now.fields()));
            kept.extend(homes.map(|decision| decision.id));
        }
        let is_lost = |event: &&Event| !event.field.is_empty() && !kept.contains(&event.id);
        homeless += events::standing(&all).filter(is_lost).map(|event| &event.field).collect::<HashSet<_>>().len();
    }
    Ok([returned, homeless])
}
