//! A withdrawn id on pages that stay: as a misreading, a checker's slip, or one of two claims.

use crate::error::Result;
use crate::message::message;
use crate::reading::Reason;
use crate::record::{Claim, Fault, PARTICIPANT, Source};
use crate::study::store::events::{self, Action, NewEvent};
use crate::study::store::listed::Listed;
use crate::study::store::withdrawn::Withdrawn;
use crate::study::store::{Json, Study, templates};
use crate::template::Role;
use std::collections::BTreeSet;

pub fn erase(study: &Study, withdrawn: &Withdrawn, fresh: &Withdrawn) -> Result<()> {
    if withdrawn.is_empty() {
        return Ok(());
    }
    keep_disputes_open(study, withdrawn, fresh)?;
    let mut fields = BTreeSet::new();
    for digest in study.texts("SELECT digest FROM templates", [])? {
        let template = templates::get(study, &digest)?;
        let ids = template.layout.fields().filter(|field| field.role() == Some(Role::Participant));
        fields.extend(ids.map(|field| field.id.clone()));
    }
    erase_readings(study, withdrawn, &fields)?;
    erase_values(study, withdrawn, &fields)?;
    let expected = Listed::Participants.all(study)?;
    if expected.iter().any(|id| withdrawn.has(id)) {
        Listed::Participants.replace(study, expected.iter().filter(|id| !withdrawn.has(id)))?;
    }
    Ok(())
}

/// Erasing one of two claims must not hand the record to the other.
fn keep_disputes_open(study: &Study, withdrawn: &Withdrawn, fresh: &Withdrawn) -> Result<()> {
    let sql = "SELECT claims, faults, (SELECT min(page) FROM places WHERE record = r.id) FROM records r WHERE NOT is_identified AND has_problem";
    for (claims, faults, page) in
        study.all(sql, [], |row| <(Json<[Vec<Claim>; 2]>, Json<Vec<Fault>>, String)>::try_from(row))?
    {
        let is_disputed = faults.0.iter().any(|fault| fault.disputes(PARTICIPANT));
        let is_theirs = |claim: &Claim| match claim.source {
            Source::Path => fresh.has(&claim.value),
            Source::Paper | Source::Checker => withdrawn.has(&claim.value),
            Source::Erased => false,
        };
        if is_disputed && claims.0[PARTICIPANT].iter().any(is_theirs) {
            let dispute =
                NewEvent { who: events::PROGRAM, page: &page, action: Action::Dispute, ..NewEvent::default() };
            events::append_next(study, dispute)?;
        }
    }
    Ok(())
}

fn erase_readings(study: &Study, withdrawn: &Withdrawn, fields: &BTreeSet<String>) -> Result<()> {
    let sql = "SELECT image, field, value, coalesce(rivals, '') FROM readings WHERE field IN (SELECT value FROM json_each(?))";
    for (image, field, value, rivals) in
        study.all(sql, [Json(fields)], |row| <(String, String, String, String)>::try_from(row))?
    {
        let (theirs, kept): (Vec<&str>, Vec<&str>) =
            rivals.split_terminator('|').partition(|rival| withdrawn.has(rival));
        let is_theirs = withdrawn.has(&value);
        if is_theirs || !theirs.is_empty() {
            study.run(
                "UPDATE readings SET value = iif(?1, '', value), rivals = iif(rivals IS NULL, NULL, ?2), reason = ?3, degree = 0.5,
                     words = ?6 WHERE image = ?4 AND field = ?5",
                (is_theirs, kept.join("|"), Reason::UnclearText.code(), image, field, message!("text-may-be-withdrawn", "it could be the id of a participant who has withdrawn")),
            )?;
        }
    }
    Ok(())
}

fn erase_values(study: &Study, withdrawn: &Withdrawn, fields: &BTreeSet<String>) -> Result<()> {
    let of_participant = "action = 'participant' OR undoes IN (SELECT id FROM events WHERE action = 'participant')";
    let condition = format!("field IN (SELECT value FROM json_each(?)) OR {of_participant}");
    for event in events::select(study, &condition, [Json(fields)])? {
        let [old, new] = [&event.old, &event.new].map(|value| withdrawn.has(value));
        if old || new {
            study.run(
                "UPDATE events SET old = iif(?, '', old), new = iif(?, '', new), salt = '' WHERE id = ?",
                (old, new, event.id),
            )?;
        }
    }
    Ok(())
}
