//! What people did: appended with who, when, old and new, and never changed.

use super::connection::{Json, Study};
use super::remarks::{Seen, Zone};
use super::settings::{Due, Switch};
use crate::error::{Error, Result};
use crate::files::{hex, random_token};
use crate::geometry::{BoxMm, Homography};
use crate::message::message;
use crate::record::{Claim, Knew};
use crate::template::Field;
use rusqlite::{Params, params};
use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};
use std::collections::HashSet;

pub const MAX_NAME_CHARS: usize = 80;
/// Who an event is by that no person asked for.
pub const PROGRAM: &str = "ticksheet";

/// The names are stored in studies, so none may change.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "snake_case")]
pub enum Action {
    /// The field has this value, or none.
    #[default]
    Value,
    /// The field's two marks both stand.
    Both,
    Unreadable,
    /// Another source disagrees, so the field needs a look.
    Flag,
    /// The field was keyed blind, as a sample.
    Spot,
    /// The page is no part of the study.
    Dismiss,
    /// The page belongs with the named page, or by itself.
    Move,
    /// The page is the named page of a template.
    Place,
    /// The page is no duplicate.
    Distinct,
    /// The pages of this page's record belong together.
    Confirm,
    /// This page's record is the named participant's.
    Participant,
    /// This page's record is of the named visit.
    Visit,
    /// Of the named records, which are one participant's at one visit, this page's counts.
    Choose,
    /// The named pages of this page's record, and the forms that its packet lacks, will never come.
    Lost,
    /// This page's record was also claimed for somebody who has since withdrawn.
    Dispute,
    /// Two studies that were merged had moved this page to different records.
    Contest,
    /// The page's answers stand, with its remarks in view.
    Look,
    /// Ink in a zone of a blank is no answer, on any sheet.
    Ignore,
    /// Pages whose printed words differ from a blank's only in a zone are that form all the same.
    SameForm,
    /// Pages whose printed words differ in that zone are not.
    OtherForm,
    /// A visit has another name from now on, or none.
    RenameVisit,
    /// Pages were erased, for good.
    Erase,
    Undo,
}

impl Action {
    pub fn code(self) -> String {
        serde_json::to_value(self).ok().and_then(|name| name.as_str().map(str::to_owned)).unwrap_or_default()
    }

    pub fn answers(self) -> bool {
        matches!(self, Self::Value | Self::Both | Self::Unreadable)
    }
}

/// What an event's author had before them. Their word settles that, and nothing that comes later.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Details {
    /// The pages of the record that was confirmed, or the scans of the sheet that was answered.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub pages: Vec<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub participants: Option<Knew>,
    /// In words, so that they can follow a visit that is renamed.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub visits: Vec<Claim>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub remarks: Vec<Seen>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub zone: Option<Zone>,
}

#[derive(Clone, Debug)]
pub struct Event {
    pub id: String,
    pub at: i64,
    pub who: String,
    pub page: String,
    pub field: String,
    pub action: Action,
    pub old: String,
    pub new: String,
    pub follows: String,
    pub undoes: Option<String>,
    pub needs: u32,
    pub details: Details,
    /// The template's digest and its page, as the sheet was read then.
    pub read_as: Option<(String, usize)>,
    pub homography: Option<Homography>,
    /// The field as it was then, lying where that is on the present blank. `gather::history` fills it in.
    pub made_on: Option<Field>,
}

/// An event that is yet to be recorded.
#[derive(Default)]
pub struct NewEvent<'a> {
    pub who: &'a str,
    pub page: &'a str,
    pub field: &'a str,
    pub action: Action,
    pub old: &'a str,
    pub new: &'a str,
    pub follows: &'a str,
    pub undoes: Option<&'a str>,
    pub box_mm: Option<BoxMm>,
    pub details: Details,
}

/// Oldest first.
pub fn select(study: &Study, condition: &str, params: impl Params) -> Result<Vec<Event>> {
    study.all(&format!("SELECT * FROM events WHERE {condition} ORDER BY at, id"), params, |row| {
        let action = serde_json::from_value(row.get::<_, String>("action")?.into());
        let template_page = row.get::<_, Option<u32>>("template_page")?.map(|page| page as usize);
        Ok(Event {
            id: row.get("id")?,
            at: row.get("at")?,
            who: row.get("who")?,
            page: row.get("page")?,
            field: row.get("field")?,
            action: action.map_err(|error| rusqlite::types::FromSqlError::Other(error.into()))?,
            old: row.get("old")?,
            new: row.get("new")?,
            follows: row.get("follows")?,
            undoes: row.get("undoes")?,
            needs: row.get("needs")?,
            details: row.get::<_, Json<_>>("details")?.0,
            read_as: row.get::<_, Option<String>>("template")?.zip(template_page),
            homography: row.get::<_, Option<Json<_>>>("homography")?.map(|json| json.0),
            made_on: None,
        })
    })
}

/// The events that still count: neither undone nor an undoing.
pub fn standing(history: &[Event]) -> impl Iterator<Item = &Event> {
    let undone: HashSet<&str> = history.iter().filter_map(|event| event.undoes.as_deref()).collect();
    history.iter().filter(move |event| event.action != Action::Undo && !undone.contains(event.id.as_str()))
}

/// Stands for an event's values, also once they and the salt have been erased.
pub(super) fn commitment(salt: &str, old: &str, new: &str) -> String {
    hex(&Sha256::digest(serde_json::json!([salt, old, new]).to_string()))
}

/// Returns the event's id.
pub fn append(study: &Study, event: &NewEvent) -> Result<String> {
    let NewEvent { page, field, action, old, new, follows, undoes, .. } = event;
    let who = event.who.trim();
    if who.is_empty() || who.chars().count() > MAX_NAME_CHARS {
        return Err(Error::Usage(message!(
            "name-needed",
            "Give your name, in up to {MAX_NAME_CHARS} characters, for the audit trail.",
            most = MAX_NAME_CHARS
        )));
    }
    let (id, salt, now) = (random_token()?, random_token()?, jiff::Timestamp::now().as_microsecond());
    let needs = 1 + u32::from(Switch::TwoCheckers.is_on(study)?);
    let (box_mm, details, commitment) = (event.box_mm.map(Json), Json(&event.details), commitment(&salt, old, new));
    // A clock that was set back must not reorder the trail.
    study.run(
        "INSERT INTO events SELECT ?1, max(?2, (SELECT coalesce(max(at), 0) + 1 FROM events)), ?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10, ?11, ?12,
             i.template, i.template_page, i.homography, ?13, ?14, ?15
         FROM (SELECT 1) LEFT JOIN places p ON p.page = ?4 LEFT JOIN images i ON i.key = p.image",
        params![id, now, who, page, field, action.code(), old, new, follows, undoes, needs, box_mm, details, salt, commitment],
    )?;
    Due::Writing.note(study)?;
    study.last_event.replace(Some(id.clone()));
    Ok(id)
}

/// Appends an event about a page, or about the study, that follows the last one there. Returns its id.
pub fn append_next(study: &Study, event: NewEvent) -> Result<String> {
    let last = select(study, "page = ? AND field = ''", [event.page])?.pop();
    append(study, &NewEvent { follows: last.as_ref().map_or("", |last| &last.id), ..event })
}

/// The key of the image that holds what was read where a `Place` event put the page.
pub fn placed_image(event_id: &str) -> String {
    format!("placed-{event_id}")
}

/// Where a value points on the form.
pub fn pointed_at(field: &Field, value: &str) -> BoxMm {
    let chosen = field.options.iter().filter(|option| value.split('|').any(|value| value == option.value));
    chosen.map(|option| option.box_mm).reduce(BoxMm::union).unwrap_or_else(|| field.area())
}
