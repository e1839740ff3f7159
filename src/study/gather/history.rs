//! Which decisions belong to which field. A decision is made on one scan, and holds for that place on its sheet.

use super::carry::{self, Likeness};
use crate::error::{Error, Result};
use crate::geometry::Homography;
use crate::message::message;
use crate::study::store::events::{self, Action, Event};
use crate::study::store::{Json, Study, templates};
use crate::template::{Field, Template};
use std::sync::Arc;

/// The template page that a scanned page is read as.
pub struct ReadAs {
    pub template: Arc<Template>,
    pub page: usize,
    pub image: String,
}

impl ReadAs {
    pub fn of(study: &Study, page: &str) -> Result<Option<Self>> {
        let sql = "SELECT i.template, i.template_page, i.key FROM places p JOIN images i ON i.key = p.image
                   WHERE p.page = ? AND i.template IS NOT NULL";
        let Some((digest, page, image)) = study.one(sql, [page], |row| <(String, u32, String)>::try_from(row))? else {
            return Ok(None);
        };
        Ok(Some(Self { template: templates::get(study, &digest)?, page: page as usize, image }))
    }

    pub fn fields(&self) -> &[Field] {
        self.template.layout.pages.get(self.page).map_or(&[], |page| &page.fields)
    }

    pub fn field(&self, id: &str) -> Option<&Field> {
        self.fields().iter().find(|field| field.id == id)
    }
}

/// A field of the template page that a scanned page is read as.
pub fn field_on(study: &Study, page: &str, id: &str) -> Result<(Arc<Template>, Field)> {
    let found = ReadAs::of(study, page)?.and_then(|read| Some((read.field(id)?.clone(), read.template)));
    found
        .map(|(field, template)| (template, field))
        .ok_or_else(|| Error::Usage(message!("out-of-date", "That page has no such field.")))
}

/// The key of the sheet that a page shows.
pub fn sheet_of(study: &Study, page: &str) -> Result<Option<String>> {
    Ok(study.texts("SELECT sheet FROM places WHERE page = ?", [page])?.pop())
}

/// Everything that was decided on any scan of a page's sheet.
pub(super) fn of_sheet(study: &Study, page: &str) -> Result<Vec<Event>> {
    let condition = "page IN (SELECT page FROM places WHERE sheet = (SELECT sheet FROM places WHERE page = ?))";
    events::select(study, condition, [page])
}

/// Of a sheet's events, those about fields that can hold for it as it is read now, each with the field that it was made on.
pub(super) fn on_fields(study: &Study, events: &[Event], now: &ReadAs) -> Result<Vec<Event>> {
    // The machine proves where a page lies. A person may have taken it for quite another page.
    let was_placed = events.iter().any(|event| event.action == Action::Place);
    let mut kept = Vec::new();
    for event in events.iter().filter(|event| !event.field.is_empty()) {
        let Some((digest, page)) = event.read_as.as_ref().filter(|_| event.action != Action::Undo) else {
            kept.push(event.clone());
            continue;
        };
        let then = templates::get(study, digest)?;
        if was_placed && (then.id(), *page) != (now.template.id(), now.page) {
            continue;
        }
        let mut fields = then.layout.pages.get(*page).into_iter().flat_map(|page| &page.fields);
        let maps = maps_since(study, event)?;
        let moved = |field: &Field| maps.map_or_else(|| field.clone(), |(then, now)| carry::moved(field, then, now));
        kept.push(Event { made_on: fields.find(|field| field.id == event.field).map(moved), ..event.clone() });
    }
    Ok(kept)
}

/// How the blank lay on an event's scan then and how it lies now, if that has changed.
pub(super) fn maps_since(study: &Study, event: &Event) -> Result<Option<(Homography, Homography)>> {
    let sql = "SELECT i.homography FROM places p JOIN images i ON i.key = p.image WHERE p.page = ? AND i.homography IS NOT NULL";
    let now = study.one(sql, [&event.page], |row| row.get::<_, Json<_>>(0))?.map(|json| json.0);
    Ok(event.homography.zip(now).filter(|(then, now)| then != now))
}

/// Of those, the ones made where a field lies, with their undoings. One whose place has no field
/// any more stays with the field of its name, so that it is shown and not lost.
pub(super) fn concerning(events: &[Event], field: &Field, all_fields: &[Field]) -> Vec<Event> {
    let touches =
        |event: &Event, field: &Field| event.made_on.as_ref().is_some_and(|then| Likeness::new(then, field).touches());
    let concerns = |event: &Event| {
        touches(event, field) || (event.field == field.id && !all_fields.iter().any(|other| touches(event, other)))
    };
    let target = |event: &'_ Event| events.iter().find(|other| Some(&other.id) == event.undoes.as_ref());
    events.iter().filter(|event| concerns(target(event).unwrap_or(event))).cloned().collect()
}

/// The decisions about a page, or those made where one of its fields now lies.
pub fn of(study: &Study, page: &str, field: &str) -> Result<Vec<Event>> {
    if !field.is_empty()
        && let Some(now) = ReadAs::of(study, page)?
        && let Some(field) = now.field(field)
    {
        return Ok(concerning(&on_fields(study, &of_sheet(study, page)?, &now)?, field, now.fields()));
    }
    events::select(study, "page = ? AND field = ?", [page, field])
}

/// What a request must quote as `seen`.
pub fn revision(study: &Study, page: &str, field: &str) -> Result<String> {
    Ok(of(study, page, field)?.pop().map(|last| last.id).unwrap_or_default())
}

/// The decision that an undo would take back.
pub fn last_standing(study: &Study, page: &str, field: &str) -> Result<Option<String>> {
    Ok(events::standing(&of(study, page, field)?).last().map(|event| event.id.clone()))
}

pub fn was_flagged(study: &Study, page: &str, field: &str, value: &str) -> Result<bool> {
    Ok(events::standing(&of(study, page, field)?).any(|event| event.action == Action::Flag && event.new == value))
}
