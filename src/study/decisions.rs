//! People's decisions: appended with who, when, old and new, and never changed.

use super::Study;
use super::carry::{self, Likeness};
use crate::error::{Error, Result};
use crate::geometry::{BoxMm, Homography};
use crate::page::ReadPage;
use crate::template::{Field, Kind, Role, Template, format};
use rusqlite::params;
use serde::{Deserialize, Serialize};

const MAX_NAME_CHARS: usize = 80;
const TWO_CHECKERS: &str = "two_checkers";

/// The names are stored in studies, so none may change.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Action {
    /// The field has this value, or none.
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

#[derive(Clone, Debug)]
pub(super) struct Decision {
    pub id: String,
    pub who: String,
    pub page: String,
    pub field: String,
    pub action: Action,
    pub new: String,
    pub follows: String,
    pub undoes: Option<String>,
    pub needs: u32,
    /// The field as it was then, lying where that is on the page's present blank.
    pub made_on: Option<Field>,
}

/// A decision that someone wants to make.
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

/// What a checker is known by, however they typed their name.
pub(super) fn checker(name: &str) -> String {
    name.split_whitespace().collect::<Vec<_>>().join(" ").to_lowercase()
}

/// Where a value points on the form.
pub(super) fn pointed_at(field: &Field, value: &str) -> BoxMm {
    let chosen = field.options.iter().filter(|option| value.split('|').any(|value| value == option.value));
    chosen.map(|option| option.box_mm).reduce(BoxMm::union).unwrap_or_else(|| field.area())
}

/// The decisions that still count: neither undone nor an undoing.
pub(super) fn standing(history: &[Decision]) -> impl Iterator<Item = &Decision> {
    let undone: std::collections::HashSet<&str> =
        history.iter().filter_map(|decision| decision.undoes.as_deref()).collect();
    history.iter().filter(move |decision| decision.action != Action::Undo && !undone.contains(decision.id.as_str()))
}

/// Of a page's decisions, those made where a field lies, with their undoings. One whose place has
/// no field any more stays with the field of its name, so that it is shown and not lost.
pub(super) fn concerning(decisions: &[Decision], field: &Field, all_fields: &[Field]) -> Vec<Decision> {
    let touches = |decision: &Decision, field: &Field| {
        decision.made_on.as_ref().is_some_and(|then| Likeness::new(then, field).touches())
    };
    let concerns = |decision: &Decision| {
        touches(decision, field)
            || (decision.field == field.id && !all_fields.iter().any(|other| touches(decision, other)))
    };
    let target = |decision: &'_ Decision| decisions.iter().find(|other| Some(&other.id) == decision.undoes.as_ref());
    decisions.iter().filter(|decision| concerns(target(decision).unwrap_or(decision))).cloned().collect()
}

impl Study {
    pub(super) fn decisions_where(&self, condition: &str, params: impl rusqlite::Params) -> Result<Vec<Decision>> {
        let sql = format!(
            "SELECT id, who, page, field, action, new, follows, undoes, needs, template, template_page, homography,
                 (SELECT g.homography FROM pages g WHERE g.key = page) FROM decisions WHERE {condition} ORDER BY at, id"
        );
        let rows = self.all(&sql, params, |row| {
            let action = serde_json::from_value(row.get::<_, String>(4)?.into())
                .map_err(|error| rusqlite::Error::ToSqlConversionFailure(error.into()))?;
            let map = |at| Ok(row.get::<_, Option<String>>(at)?.and_then(|json| serde_json::from_str(&json).ok()));
            let maps: [rusqlite::Result<Option<Homography>>; 2] = [11, 12].map(map);
            let [then, now] = maps;
            let (id, who, page, field) = (row.get(0)?, row.get(1)?, row.get(2)?, row.get(3)?);
            let (new, follows, undoes, needs) = (row.get(5)?, row.get(6)?, row.get(7)?, row.get(8)?);
            let decision = Decision { id, who, page, field, action, new, follows, undoes, needs, made_on: None };
            Ok((decision, row.get::<_, Option<String>>(9)?.zip(row.get::<_, Option<u32>>(10)?), then?.zip(now?)))
        })?;
        let located = |(decision, place, maps): (Decision, Option<(String, u32)>, _)| {
            let Some((digest, page)) = place else { return Ok(decision) };
            let template = self.template(&digest)?;
            let mut fields = template.layout.pages.get(page as usize).into_iter().flat_map(|page| &page.fields);
            let made_on = fields.find(|field| field.id == decision.field).map(|field| match maps {
                Some((then, now)) if then != now => carry::moved(field, then, now),
                _ => field.clone(),
            });
            Ok(Decision { made_on, ..decision })
        };
        rows.into_iter().map(located).collect()
    }

    /// The decisions about a page, or those made where one of its fields now lies.
    pub(super) fn history(&self, page: &str, field: &str) -> Result<Vec<Decision>> {
        match self.field_on(page, field) {
            Ok((template, field)) => {
                let decisions = self.decisions_where("page = ? AND field <> ''", [page])?;
                Ok(concerning(&decisions, &field, self.fields_beside(&template, page)?))
            }
            Err(_) => self.decisions_where("page = ? AND field = ?", [page, field]),
        }
    }

    /// All fields of the template page that a scanned page was read as.
    pub(super) fn fields_beside<'a>(&self, template: &'a Template, page: &str) -> Result<&'a [Field]> {
        let index = self.count("SELECT coalesce(template_page, 0) FROM pages WHERE key = ?", [page])?;
        Ok(template.layout.pages.get(index).map_or(&[], |page| &page.fields))
    }

    pub(super) fn page_decisions(&self) -> Result<Vec<Decision>> {
        self.decisions_where("field = ''", [])
    }

    /// What a request must quote as `seen`.
    pub(crate) fn revision(&self, page: &str, field: &str) -> Result<String> {
        Ok(self.history(page, field)?.pop().map(|last| last.id).unwrap_or_default())
    }

    /// The decision that an undo would take back.
    pub(crate) fn last_standing(&self, page: &str, field: &str) -> Result<Option<String>> {
        Ok(standing(&self.history(page, field)?).last().map(|decision| decision.id.clone()))
    }

    pub(crate) fn was_flagged(&self, page: &str, field: &str, value: &str) -> Result<bool> {
        Ok(standing(&self.history(page, field)?)
            .any(|decision| decision.action == Action::Flag && decision.new == value))
    }

    pub(crate) fn needs_two_checkers(&self) -> Result<bool> {
        Ok(self.setting(TWO_CHECKERS)?.as_deref() == Some("true"))
    }

    pub(crate) fn set_two_checkers(&self, wanted: bool) -> Result<()> {
        self.set(TWO_CHECKERS, &wanted.to_string())
    }

    /// Records a decision and returns its id.
    pub(crate) fn decide(&self, request: &Request) -> Result<String> {
        self.write(|| {
            if request.field.is_empty() {
                return self.decide_page(request, None);
            }
            let id = self.decide_field(request)?;
            self.regather_after([request]).map(|()| id)
        })
    }

    /// Records each decision about a field that can be recorded, and says why the others cannot.
    pub(crate) fn decide_fields(&self, requests: &[Request]) -> Result<Vec<Result<String, String>>> {
        let attempt = |request| match self.decide_field(request) {
            Err(Error::Usage(why) | Error::Conflict(why)) => Ok(Err(why)),
            outcome => outcome.map(Ok),
        };
        self.write(|| {
            let outcomes = requests.iter().map(attempt).collect::<Result<_>>()?;
            self.regather_after(requests).map(|()| outcomes)
        })
    }

    /// Gathers pages again if one of these fields is an id that can change which of them belong together.
    fn regather_after<'a>(&self, requests: impl IntoIterator<Item = &'a Request>) -> Result<()> {
        for (template, field) in requests.into_iter().flat_map(|request| self.field_on(&request.page, &request.field)) {
            if field.role().is_some() && self.ids_decide_records(&template)? {
                return self.gather();
            }
        }
        Ok(())
    }

    /// Records that an unread page is a template's page, with the readings that follow from that.
    pub(crate) fn place(&self, request: &Request, read: &ReadPage) -> Result<String> {
        self.write(|| self.decide_page(request, Some(read)))
    }

    fn decide_field(&self, request: &Request) -> Result<String> {
        let (template, field) = self.field_on(&request.page, &request.field)?;
        let history = self.history(&request.page, &request.field)?;
        let two = self.needs_two_checkers()?;
        let unseen = history.iter().rev().take_while(|decision| decision.id != request.seen);
        let current = self.current(&request.page, &request.field)?;
        // Two checkers are meant to work without seeing each other.
        if let Some(other) =
            unseen.into_iter().find(|other| !(two && current.open && checker(&other.who) != checker(&request.who)))
        {
            return Err(changed_by(&other.who));
        }
        let checked = |value: &str| {
            format::normalise(&field, value)
                .map_err(|problem| Error::usage(format!("This cannot be {}: {problem}.", template.label(&field))))
        };
        let new = match request.action {
            Action::Value | Action::Both | Action::Spot => checked(&request.value)?,
            Action::Flag => request.value.clone(),
            Action::Unreadable => String::new(),
            _ => return Err(Error::usage("That decision is about a page, not a field.")),
        };
        if field.role() == Some(Role::Participant) {
            self.refuse_withdrawn(&new)?;
        }
        let several = field.kind == Kind::Choice && new.contains('|');
        if (request.action == Action::Both && !several) || (request.action == Action::Value && several) {
            return Err(Error::usage("Choose one option, or say that two marks both stand."));
        }
        let id = self.append(request, &current.value, &new, None, Some(pointed_at(&field, &new)))?;
        self.settle(&request.page).map(|()| id)
    }

    fn decide_page(&self, request: &Request, placed: Option<&ReadPage>) -> Result<String> {
        let page = self.page(&request.page)?;
        if let Some(last) = self.history(&request.page, "")?.pop().filter(|last| last.id != request.seen) {
            return Err(changed_by(&last.who));
        }
        let (old, new) = match (request.action, placed) {
            _ if page.outcome == "withdrawn" => return Err(Error::usage("That page has been erased.")),
            (Action::Participant | Action::Visit, _) if page.record.is_some() => {
                let (record, value) = (self.record(page.record.as_deref().unwrap_or_default())?, request.value.trim());
                if value.chars().count() > MAX_NAME_CHARS || value.contains(char::is_control) {
                    return Err(Error::usage(format!("Give one line of up to {MAX_NAME_CHARS} characters.")));
                }
                if request.action == Action::Participant {
                    self.refuse_withdrawn(value)?;
                }
                let old = if request.action == Action::Visit { record.visit } else { record.participant };
                (old.unwrap_or_default(), value.to_owned())
            }
            (Action::Choose, _) if request.value.split(' ').any(|id| page.record.as_deref() == Some(id)) => {
                (String::new(), request.value.clone())
            }
            (Action::Dismiss, _) => (page.outcome.clone(), "dismissed".to_owned()),
            (Action::Distinct, _) if page.outcome == "duplicate" => (page.outcome.clone(), "read".to_owned()),
            (Action::Confirm, _) if page.record.is_some() => {
                (String::new(), self.membership(page.record.as_deref().unwrap_or_default())?)
            }
            (Action::Move, _) if page.outcome == "read" => {
                (page.record.clone().unwrap_or_default(), self.companion_for(&page, &request.value)?)
            }
            (Action::Place, Some(read)) if page.machine_outcome != "read" => {
                self.forget_readings(&page.key)?;
                self.store_readings(&page.key, read)?;
                (page.outcome.clone(), format!("page {} of {}", read.template_page + 1, read.template.id()))
            }
            _ => return Err(Error::usage("That cannot be done with this page as it is now. Reload and look again.")),
        };
        let id = self.append(request, &old, &new, None, None)?;
        self.gather()?;
        Ok(id)
    }

    /// The page that `page` is to stay with: one of the named record's, or itself for a new record.
    fn companion_for(&self, page: &super::PageRow, record: &str) -> Result<String> {
        if record.is_empty() {
            return Ok(page.key.clone());
        }
        let others: Vec<_> = self.pages_of(record)?.into_iter().filter(|other| other.key != page.key).collect();
        let first = others.first().ok_or_else(|| Error::usage("There is no other page in a record with that id."))?;
        let id_of = |row: &super::PageRow| {
            self.template(row.template.as_deref().unwrap_or_default()).map(|template| template.id().to_owned())
        };
        if id_of(first)? != id_of(page)? {
            return Err(Error::usage("That record is of another form."));
        }
        Ok(first.key.clone())
    }

    /// Takes back a decision. One that others have followed can be taken back only by somebody who has `seen` the last.
    pub(crate) fn undo(&self, who: &str, id: &str, seen: &str) -> Result<()> {
        self.write(|| {
            let target = self
                .decisions_where("id = ?", [id])?
                .pop()
                .ok_or_else(|| Error::usage("There is no such decision."))?;
            let history = self.decisions_where("page = ? AND field = ?", [&target.page, &target.field])?;
            let stands = standing(&history).any(|decision| decision.id == target.id);
            match standing(&history).last().filter(|_| stands) {
                _ if target.action == Action::Erase => return Err(Error::usage("An erasure cannot be undone.")),
                Some(last) if last.id == target.id || history.last().is_some_and(|last| last.id == seen) => {}
                Some(last) => return Err(changed_by(&last.who)),
                None => return Err(Error::Conflict("That decision has been undone already.".into())),
            }
            let old: String =
                self.one("SELECT old FROM decisions WHERE id = ?", [id], |row| row.get(0))?.unwrap_or_default();
            let request = Request {
                who: who.into(),
                page: target.page,
                field: target.field,
                action: Action::Undo,
                value: String::new(),
                seen: String::new(),
            };
            self.append(&request, &target.new, &old, Some(id), None)?;
            if request.field.is_empty() {
                return self.gather();
            }
            self.settle(&request.page)?;
            self.regather_after([&request])
        })
    }

    pub(super) fn append(
        &self,
        request: &Request,
        old: &str,
        new: &str,
        undoes: Option<&str>,
        box_mm: Option<BoxMm>,
    ) -> Result<String> {
        let who = request.who.trim();
        if who.is_empty() || who.chars().count() > MAX_NAME_CHARS {
            return Err(Error::usage(format!(
                "Give your name, in up to {MAX_NAME_CHARS} characters, for the audit trail."
            )));
        }
        let id = crate::files::random_token()?;
        let (follows, needs) =
            (self.revision(&request.page, &request.field)?, 1 + u32::from(self.needs_two_checkers()?));
        let box_mm = box_mm.and_then(|area| serde_json::to_string(&area).ok());
        // A clock that was set back must not reorder the trail.
        self.run(
            "INSERT INTO decisions SELECT ?1, max(?2, (SELECT coalesce(max(at), 0) + 1 FROM decisions)), ?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10, ?11, ?12,
                 g.template, g.template_page, g.homography FROM (SELECT 1) LEFT JOIN pages g ON g.key = ?4",
            params![id, jiff::Timestamp::now().as_microsecond(), who, request.page, request.field, request.action.code(), old, new, follows, undoes, needs, box_mm],
        )?;
        self.outdate_results()?;
        Ok(id)
    }
}

fn changed_by(who: &str) -> Error {
    Error::Conflict(format!(
        "{who} has just changed this, perhaps in another tab. Nothing was saved: look at it again."
    ))
}
