//! What is open about a study's forms: their own doubts, and the items whose answers run against their scale.

use super::connection::{Json, Study};
use super::{settings, templates};
use crate::error::Result;
use crate::message::message;
use crate::template::checks::Checks;
use crate::template::{FormDoubt, Template};
use std::collections::{BTreeMap, BTreeSet, HashSet};

const CONTRARY: &str = "contrary_items";

/// By form and item: when the form had last been confirmed as the item came to light. Only a later confirmation settles it.
type Contrary = BTreeMap<String, BTreeMap<String, Option<String>>>;

/// What people have confirmed in any version of a form. Reading with an older copy of it takes nothing back.
pub(super) struct Confirmations {
    contents: HashSet<String>,
    pub last: Option<String>,
}

impl Confirmations {
    pub fn of(study: &Study, form: &str) -> Result<Self> {
        let sql =
            "SELECT layout -> 'checks' FROM templates WHERE layout ->> 'id' = ? AND layout -> 'checks' IS NOT NULL";
        let all: Vec<Json<Checks>> = study.all(sql, [form], |row| row.get(0))?;
        Ok(Self {
            contents: all.iter().flat_map(|checks| checks.0.confirmed_contents()).collect(),
            last: all.into_iter().filter_map(|checks| checks.0.confirmed).max(),
        })
    }

    pub fn leave_open(&self, template: &Template) -> Vec<FormDoubt> {
        template.doubts().into_iter().filter(|doubt| !self.contents.contains(&doubt.content)).collect()
    }
}

fn contrary(study: &Study, template: &Template, last_confirmed: Option<&String>) -> Result<Vec<FormDoubt>> {
    let items = settings::get::<Contrary>(study, CONTRARY)?.remove(template.id()).unwrap_or_default();
    let open = items.iter().filter(|(item, then)| last_confirmed <= then.as_ref() && template.field(item).is_some());
    let problem = || {
        message!("item-contrary", "people's answers run against the rest of its scale, so its values may be reversed")
    };
    Ok(open.map(|(item, _)| FormDoubt::about_field(item, problem())).collect())
}

/// Of a version that the study has.
pub fn of_version(study: &Study, template: &Template) -> Result<Vec<FormDoubt>> {
    let kept = templates::cached(study, &template.digest)?;
    Ok([kept.doubts.clone(), contrary(study, template, kept.last_confirmed.as_ref())?].concat())
}

/// Of a template in a folder, which may be newer than the study's.
pub fn of_draft(study: &Study, template: &Template) -> Result<Vec<FormDoubt>> {
    let confirmations = Confirmations::of(study, template.id())?;
    let own = template.layout.checks.as_ref().and_then(|checks| checks.confirmed.as_ref());
    Ok([confirmations.leave_open(template), contrary(study, template, confirmations.last.as_ref().max(own))?].concat())
}

pub(in crate::study) fn note_contrary(study: &Study, found: BTreeMap<String, BTreeSet<String>>) -> Result<()> {
    let (before, mut now) = (settings::get::<Contrary>(study, CONTRARY)?, Contrary::new());
    for (form, items) in found.into_iter().filter(|(_, items)| !items.is_empty()) {
        let last = Confirmations::of(study, &form)?.last;
        let since = |item: &String| before.get(&form).and_then(|known| known.get(item)).unwrap_or(&last).clone();
        let items = items.iter().map(|item| (item.clone(), since(item))).collect();
        now.insert(form, items);
    }
    if now == before { Ok(()) } else { settings::set(study, CONTRARY, &now) }
}
