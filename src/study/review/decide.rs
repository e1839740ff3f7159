//! Records a decision, and works out again as much as it can have changed.

use super::request::{Request, changed_by};
use super::{fields, pages};
use crate::error::{Error, Result};
use crate::message::{Message, message};
use crate::page::ReadPage;
use crate::study::gather::{self, history, remarks, verdicts};
use crate::study::store::Study;
use crate::study::store::events::{self, Action, Event, NewEvent};

/// Records a decision and returns its id.
pub fn decide(study: &Study, request: &Request) -> Result<String> {
    study.write(|| {
        let id = if request.field.is_empty() {
            pages::append(study, request, None)
        } else {
            fields::append(study, request)
        }?;
        follow_up(study, request.action, &request.page, &request.field).map(|()| id)
    })
}

/// Records each decision about a field that can be recorded, and says why the others cannot.
pub fn decide_fields(study: &Study, requests: &[Request]) -> Result<Vec<Result<String, Message>>> {
    let attempt = |request: &Request| match fields::append(study, request) {
        Ok(id) => follow_up(study, request.action, &request.page, &request.field).map(|()| Ok(id)),
        Err(Error::Usage(why) | Error::Conflict(why)) => Ok(Err(why)),
        Err(error) => Err(error),
    };
    study.write(|| requests.iter().map(attempt).collect())
}

/// Leaves out all of these pages, or none. Returns the decisions' ids.
pub fn dismiss_pages(study: &Study, requests: &[Request]) -> Result<Vec<String>> {
    let dismiss =
        |request: &Request| pages::append(study, &Request { action: Action::Dismiss, ..request.clone() }, None);
    study.write(|| {
        let ids = requests.iter().map(dismiss).collect::<Result<_>>()?;
        gather::all(study).map(|()| ids)
    })
}

/// Records that an unread page is a template's page, with the readings that follow from that.
pub fn place(study: &Study, request: &Request, read: &ReadPage) -> Result<String> {
    study.write(|| pages::append(study, request, Some(read)).and_then(|id| gather::all(study).map(|()| id)))
}

/// Takes back a decision. One that others have followed can be taken back only by somebody who has `seen` the last.
pub fn undo(study: &Study, who: &str, id: &str, seen: &str) -> Result<()> {
    study.write(|| follow_undoing(study, &append_undoing(study, who, id, seen)?))
}

/// Takes back all of these decisions, or none.
pub fn undo_all(study: &Study, who: &str, ids: &[String]) -> Result<()> {
    study.write(|| {
        let targets: Vec<Event> = ids.iter().map(|id| append_undoing(study, who, id, "")).collect::<Result<_>>()?;
        if targets.iter().any(|target| bears_on_all(target.action)) {
            return gather::all(study);
        }
        targets.iter().try_for_each(|target| follow_undoing(study, target))
    })
}

/// Returns the decision that it takes back.
fn append_undoing(study: &Study, who: &str, id: &str, seen: &str) -> Result<Event> {
    let target = events::select(study, "id = ?", [id])?
        .pop()
        .ok_or_else(|| Error::Usage(message!("out-of-date", "There is no such decision.")))?;
    let (page, field) = (&target.page, &target.field);
    let history = events::select(study, "page = ? AND field = ?", [page, field])?;
    let stands = events::standing(&history).any(|event| event.id == target.id);
    match events::standing(&history).last().filter(|_| stands) {
        _ if target.action == Action::Erase => {
            return Err(Error::Usage(message!("erasure-is-final", "An erasure cannot be undone.")));
        }
        Some(last) if last.id == target.id || history.last().is_some_and(|last| last.id == seen) => {}
        Some(last) => return Err(changed_by(&last.who)),
        None => return Err(Error::Conflict(message!("undone-already", "That decision has been undone already."))),
    }
    let (old, new, follows) = (&target.new, &target.old, &history::revision(study, page, field)?);
    let undoing =
        NewEvent { who, page, field, action: Action::Undo, old, new, follows, undoes: Some(id), ..NewEvent::default() };
    events::append(study, &undoing)?;
    Ok(target)
}

fn follow_undoing(study: &Study, Event { action, page, field, .. }: &Event) -> Result<()> {
    if field.is_empty() {
        return follow_up(study, *action, page, field);
    }
    // The field may have had another name then, and be an id now.
    let sheet = history::sheet_of(study, page)?.unwrap_or_default();
    verdicts::settle(study, &sheet)?;
    remarks::settle(study, &sheet)?;
    gather::around(study, &sheet)
}

fn bears_on_all(action: Action) -> bool {
    use Action::{Dismiss, Distinct, Ignore, OtherForm, Place, RenameVisit, SameForm};
    matches!(action, Dismiss | Place | Distinct | RenameVisit | Ignore | SameForm | OtherForm)
}

fn follow_up(study: &Study, action: Action, page: &str, field: &str) -> Result<()> {
    if bears_on_all(action) {
        return gather::all(study);
    }
    if action == Action::Look {
        return remarks::settle(study, &history::sheet_of(study, page)?.unwrap_or_default());
    }
    if field.is_empty() {
        return gather::around(study, page);
    }
    verdicts::settle(study, page)?;
    remarks::settle(study, page)?;
    match history::field_on(study, page, field)?.1.role() {
        Some(_) => gather::around(study, page),
        None => verdicts::list_doubts(study, page),
    }
}
