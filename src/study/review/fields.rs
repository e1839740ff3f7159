//! Decisions about one field.

use super::request::{Request, changed_by};
use crate::error::{Error, Result};
use crate::message::{Message, message};
use crate::record::key_of;
use crate::study::gather::history::{self, ReadAs};
use crate::study::gather::rescans::{Rescans, Version};
use crate::study::results::remarks;
use crate::study::store::Study;
use crate::study::store::events::{self, Action, Details, Event, NewEvent};
use crate::study::store::remarks::PageRemark;
use crate::study::store::settings::Switch;
use crate::study::store::withdrawn;
use crate::template::{Field, Kind, Role, Template, format};

/// Records it if it may be made, and returns its id.
pub(super) fn append(study: &Study, request: &Request) -> Result<String> {
    let Request { page, field: id, .. } = request;
    let (template, field) = history::field_on(study, page, id)?;
    let sql = "SELECT value, status = 'review' FROM answers WHERE page = ? AND field = ?";
    let (old, is_open) = study.one(sql, [page, id], |row| <(String, bool)>::try_from(row))?.ok_or_else(|| {
        Error::Conflict(message!("out-of-date", "This page is no longer part of a record. Reload and look again."))
    })?;
    let history = history::of(study, page, id)?;
    // Two checkers are meant to work without seeing each other.
    let is_blind = is_open && Switch::TwoCheckers.is_on(study)?;
    let may_be_unseen = |other: &&Event| is_blind && key_of(&other.who) != key_of(&request.who);
    if let Some(other) =
        history.iter().rev().take_while(|event| event.id != request.seen).find(|other| !may_be_unseen(other))
    {
        return Err(changed_by(&other.who));
    }
    let new = value(request, &template, &field, &old)?;
    if field.role() == Some(Role::Participant) {
        withdrawn::refuse(study, &new)?;
    }
    let shown = if request.action.answers() { remarks::on_field(study, page, id)? } else { Vec::new() };
    let remarks = shown.iter().map(PageRemark::as_seen).collect();
    let details = Details { pages: scans_in_view(study, page)?, remarks, ..Details::default() };
    let (follows, box_mm) = (history.last().map_or("", |last| &last.id), Some(events::pointed_at(&field, &new)));
    events::append(study, &NewEvent { old: &old, new: &new, box_mm, details, ..request.event(follows) })
}

fn value(request: &Request, template: &Template, field: &Field, old: &str) -> Result<String> {
    // A value that is confirmed as it stands is in its stored form already.
    let check = if request.value == old { format::revalidate } else { format::normalise };
    let value = match request.action {
        Action::Value | Action::Both | Action::Spot => check(field, &request.value).map_err(|problem| {
            Error::Usage(message!("just", "This cannot be {label}: {problem}.", label = template.label(field), problem))
        })?,
        Action::Flag => request.value.clone(),
        Action::Unreadable => String::new(),
        _ => return Err(Error::Usage(Message::in_english("That decision is about a page, not a field."))),
    };
    let several = field.kind == Kind::Choice && value.contains('|');
    if (request.action == Action::Both && !several) || (request.action == Action::Value && several) {
        return Err(Error::Usage(message!("one-or-both", "Choose one option, or say that two marks both stand.")));
    }
    Ok(value)
}

/// None, for a sheet that was scanned once.
fn scans_in_view(study: &Study, page: &str) -> Result<Vec<String>> {
    let Some(own) = ReadAs::of(study, page)? else { return Ok(Vec::new()) };
    Ok(Rescans::of(study, page, &own)?.pages())
}

/// The other scans of a page's sheet that show something else in a field.
pub fn versions(study: &Study, page: &str, field: &Field) -> Result<Vec<Version>> {
    let Some(own) = ReadAs::of(study, page)? else { return Ok(Vec::new()) };
    Rescans::of(study, page, &own)?.differing(study, &own, field)
}
