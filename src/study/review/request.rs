//! A decision that someone wants to make.

use crate::error::{Error, Result};
use crate::message::message;
use crate::record::tidy;
use crate::study::store::events::{Action, MAX_NAME_CHARS, NewEvent};
use serde::Deserialize;

#[derive(Clone, Debug, Deserialize)]
pub struct Request {
    pub who: String,
    pub page: String,
    #[serde(default)]
    pub field: String,
    pub action: Action,
    #[serde(default)]
    pub value: String,
    /// The last decision on this field or page that the person knew of.
    #[serde(default)]
    pub seen: String,
}

impl Request {
    pub(super) fn event<'a>(&'a self, follows: &'a str) -> NewEvent<'a> {
        NewEvent {
            who: &self.who,
            page: &self.page,
            field: &self.field,
            action: self.action,
            follows,
            ..NewEvent::default()
        }
    }
}

pub(super) fn changed_by(who: &str) -> Error {
    Error::Conflict(message!(
        "changed-by-other",
        "{who} has just changed this, perhaps in another tab. Nothing was saved: look at it again.",
        who
    ))
}

/// A participant or a visit as somebody typed it.
pub(super) fn one_line(text: &str) -> Result<String> {
    if text.trim().chars().count() > MAX_NAME_CHARS || text.trim().contains(char::is_control) {
        return Err(Error::Usage(message!(
            "one-line-needed",
            "Give one line of up to {MAX_NAME_CHARS} characters.",
            most = MAX_NAME_CHARS
        )));
    }
    Ok(tidy(text))
}
