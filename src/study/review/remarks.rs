//! Decisions about remarks: a look at one page, and a word on a place that many pages share.

use crate::error::{Error, Result};
use crate::files::short_digest;
use crate::geometry::BoxMm;
use crate::message::{Message, message};
use crate::reading::RemarkKind;
use crate::study::gather;
use crate::study::results::remarks;
use crate::study::store::events::{self, Action, Details, NewEvent};
use crate::study::store::remarks::{PageRemark, Seen};
use crate::study::store::{Study, templates};

fn changed() -> Error {
    Error::Conflict(message!(
        "settled-meanwhile",
        "This has been settled, or more scans have been read. Nothing was saved: look at it again."
    ))
}

/// What a `Look` must quote as its value, so that it settles only what was shown.
pub fn quote(shown: &[PageRemark]) -> String {
    short_digest([serde_json::json!(shown).to_string().as_bytes()])
}

pub(super) fn looked_at(study: &Study, sheet: &str, quoted: &str) -> Result<Vec<Seen>> {
    let open = remarks::on_sheet(study, sheet)?;
    if open.is_empty() || quote(&open) != quoted {
        return Err(changed());
    }
    Ok(open.iter().map(PageRemark::as_seen).collect())
}

/// It holds for scans that come later too. Returns the event's id.
pub fn decide_shared(study: &Study, who: &str, id: &str, action: Action) -> Result<String> {
    study.write(|| {
        let doubt = remarks::open_shared(study)?.into_iter().find(|doubt| doubt.id == id);
        let doubt = doubt.ok_or_else(changed)?;
        if !matches!(
            (doubt.kind, action),
            (RemarkKind::Ink, Action::Ignore) | (RemarkKind::Print, Action::SameForm | Action::OtherForm)
        ) {
            return Err(Error::Usage(Message::in_english("That decision does not fit this doubt.")));
        }
        let new = &format!("page {} of {}", doubt.page + 1, templates::get(study, &doubt.template)?.id());
        let box_mm = Some(BoxMm::hull(doubt.zone.areas.iter().copied()));
        let details = Details { zone: Some(doubt.zone), ..Details::default() };
        let event = NewEvent { who, action, new, box_mm, details, ..NewEvent::default() };
        events::append_next(study, event).and_then(|id| gather::all(study).map(|()| id))
    })
}
