//! Decisions about a page, and through a page about its record.

use super::remarks;
use super::request::{Request, changed_by, one_line};
use crate::error::{Error, Result};
use crate::files::{random_token, short_digest};
use crate::message::message;
use crate::page::ReadPage;
use crate::record::{Fault, Knew, PARTICIPANT, VISIT};
use crate::study::gather::history;
use crate::study::intake;
use crate::study::results::pages::{self, PageRow};
use crate::study::results::record::Record;
use crate::study::results::records;
use crate::study::store::events::{self, Action, Details, NewEvent};
use crate::study::store::withdrawn;
use crate::study::store::{Study, templates};
use std::collections::BTreeSet;

#[derive(Default)]
struct Change {
    old: String,
    new: String,
    details: Details,
}

/// Records it if it may be made, and returns its id. A page that is placed comes with its readings.
pub(super) fn append(study: &Study, request: &Request, placed: Option<&ReadPage>) -> Result<String> {
    let (page, last) = (pages::get(study, &request.page)?, history::of(study, &request.page, "")?.pop());
    if let Some(last) = last.as_ref().filter(|last| last.id != request.seen) {
        return Err(changed_by(&last.who));
    }
    if page.outcome == "withdrawn" {
        return Err(Error::Usage(message!("page-erased", "That page has been erased.")));
    }
    let change = match (about_page(request.action, &page, placed), &page.record) {
        (Some(new), _) => Some(Change { old: page.outcome.clone(), new, ..Change::default() }),
        (None, Some(record)) => about_record(study, request, &page, &records::get(study, record)?)?,
        (None, None) => None,
    };
    let Change { old, new, details } = change.ok_or_else(|| {
        Error::Usage(message!("out-of-date", "That cannot be done with this page as it is now. Reload and look again."))
    })?;
    let follows = last.as_ref().map_or("", |last| &last.id);
    let id = events::append(study, &NewEvent { old: &old, new: &new, details, ..request.event(follows) })?;
    placed.map_or(Ok(()), |read| intake::store_read(study, &events::placed_image(&id), read))?;
    Ok(id)
}

/// What the page is from now on.
fn about_page(action: Action, page: &PageRow, placed: Option<&ReadPage>) -> Option<String> {
    match (action, placed) {
        (Action::Dismiss, _) => Some("dismissed".into()),
        (Action::Distinct, _) if page.outcome == "duplicate" => Some("read".into()),
        (Action::Place, Some(read)) if !page.is_matched => {
            Some(format!("page {} of {}", read.template_page + 1, read.template.id()))
        }
        _ => None,
    }
}

fn about_record(study: &Study, request: &Request, page: &PageRow, record: &Record) -> Result<Option<Change>> {
    let mut change = Change::default();
    match request.action {
        Action::Participant => {
            (change.old, change.new) = (record.participant.clone().unwrap_or_default(), one_line(&request.value)?);
            withdrawn::refuse(study, &change.new)?;
            change.details.participants = Some(Knew::of(random_token()?, &record.claims[PARTICIPANT]));
        }
        Action::Visit => {
            (change.old, change.new) = (record.visit.clone().unwrap_or_default(), one_line(&request.value)?);
            change.details.visits = record.claims[VISIT].clone();
        }
        Action::Choose if request.value.split(' ').any(|id| id == record.id) => change.new.clone_from(&request.value),
        Action::Confirm => {
            let pages: BTreeSet<&String> = record.pages.iter().map(|page| &page.key).collect();
            change.new = short_digest(pages.iter().map(|key| key.as_bytes()));
            change.details.pages = pages.into_iter().cloned().collect();
        }
        Action::Move => (change.old, change.new) = (record.id.clone(), companion_for(study, page, &request.value)?),
        Action::Lost if record.faults.iter().any(Fault::may_be_lost) => change.new = missing_pages(record),
        Action::Look => change.details.remarks = remarks::looked_at(study, &page.key, &request.value)?,
        _ => return Ok(None),
    }
    Ok(Some(change))
}

/// Their numbers, from 1.
fn missing_pages(record: &Record) -> String {
    let pages = record.faults.iter().flat_map(|fault| match fault {
        Fault::MissingPages(pages) => pages.as_slice(),
        _ => &[],
    });
    pages.map(|page| (page + 1).to_string()).collect::<Vec<_>>().join(" ")
}

/// The page that `page` is to stay with: one of the named record's, or itself for a new record.
fn companion_for(study: &Study, page: &PageRow, record: &str) -> Result<String> {
    if record.is_empty() {
        return Ok(page.key.clone());
    }
    let other = pages::of_record(study, record)?.into_iter().find(|other| other.key != page.key);
    let other = other
        .ok_or_else(|| Error::Usage(message!("out-of-date", "There is no other page in a record with that id.")))?;
    let [ours, theirs] = [page, &other].map(|row| templates::get(study, row.template.as_deref().unwrap_or_default()));
    if ours?.id() != theirs?.id() {
        return Err(Error::Usage(message!("record-of-other-form", "That record is of another form.")));
    }
    Ok(other.key)
}
