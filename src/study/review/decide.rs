//! Records a decision, and works out again as much as it can have changed.

use super::request::{Request, changed_by};
use super::{fields, pages};
use crate::error::{Error, Result};
use crate::page::ReadPage;
use crate::study::gather::{self, history, remarks, verdicts};
use crate::study::store::Study;
use crate::study::store::events::{self, Action, NewEvent};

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
pub fn decide_fields(study: &Study, requests: &[Request]) -> Result<Vec<Result<String, String>>> {
    let attempt = |request: &Request| match fields::append(study, request) {
        Ok(id) => follow_up(study, request.action, &request.page, &request.field).map(|()| Ok(id)),
        Err(Error::Usage(why) | Error::Conflict(why)) => Ok(Err(why)),
        Err(error) => Err(error),
    };
    study.write(|| requests.iter().map(attempt).collect())
}

/// Records that an unread page is a template's page, with the readings that follow from that.
pub fn place(study: &Study, request: &Request, read: &ReadPage) -> Result<String> {
    study.write(|| pages::append(study, request, Some(read)).and_then(|id| gather::all(study).map(|()| id)))
}

/// Takes back a decision. One that others have followed can be taken back only by somebody who has `seen` the last.
pub fn undo(study: &Study, who: &str, id: &str, seen: &str) -> Result<()> {
    study.write(|| {
        let target =
            events::select(study, "id = ?", [id])?.pop().ok_or_else(|| Error::usage("There is no such decision."))?;
        let (page, field) = (&target.page, &target.field);
        let history = events::select(study, "page = ? AND field = ?", [page, field])?;
        let stands = events::standing(&history).any(|event| event.id == target.id);
        match events::standing(&history).last().filter(|_| stands) {
            _ if target.action == Action::Erase => return Err(Error::usage("An erasure cannot be undone.")),
            Some(last) if last.id == target.id || history.last().is_some_and(|last| last.id == seen) => {}
            Some(last) => return Err(changed_by(&last.who)),
            None => return Err(Error::Conflict("That decision has been undone already.".into())),
        }
        let (old, new, follows) = (&target.new, &target.old, &history::revision(study, page, field)?);
        let undoing = NewEvent {
            who,
            page,
            field,
            action: Action::Undo,
            old,
            new,
            follows,
            undoes: Some(id),
            ..NewEvent::default()
        };
        events::append(study, &undoing)?;
        if field.is_empty() {
            return follow_up(study, target.action, page, field);
        }
        // The field may have had another name then, and be an id now.
        let sheet = history::sheet_of(study, page)?.unwrap_or_default();
        verdicts::settle(study, &sheet)?;
        remarks::settle(study, &sheet)?;
        gather::around(study, &sheet)
    })
}

fn follow_up(study: &Study, action: Action, page: &str, field: &str) -> Result<()> {
    use Action::{Dismiss, Distinct, Ignore, OtherForm, Place, RenameVisit, SameForm};
    if matches!(action, Dismiss | Place | Distinct | RenameVisit | Ignore | SameForm | OtherForm) {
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
