//! What people have said about places on the blanks.

use crate::error::Result;
use crate::study::store::events::{self, Action, Event};
use crate::study::store::remarks::{Zone, blank_key};
use crate::study::store::{Study, templates};
use std::collections::HashMap;

pub struct Zones {
    /// Those that stand.
    decisions: Vec<Event>,
    /// By template version and page, since each takes hashing an image.
    blanks: HashMap<(String, u32), String>,
}

impl Zones {
    pub fn load(study: &Study) -> Result<Self> {
        let history = events::select(study, "page = ''", [])?;
        Ok(Self { decisions: events::standing(&history).cloned().collect(), blanks: HashMap::new() })
    }

    pub(super) fn blank_of(&mut self, study: &Study, template: &str, page: u32) -> Result<String> {
        let key = (template.to_owned(), page);
        if let Some(known) = self.blanks.get(&key) {
            return Ok(known.clone());
        }
        let blank = blank_key(&*templates::get(study, template)?, page as usize);
        Ok(self.blanks.entry(key).or_insert(blank).clone())
    }

    /// Who decided so, and about what.
    pub(super) fn decided(&self, action: Action, blank: &str) -> impl Iterator<Item = (&str, &Zone)> {
        self.decisions.iter().filter(move |event| event.action == action).filter_map(move |event| {
            let zone = event.details.zone.as_ref().filter(|zone| zone.blank == blank)?;
            Some((event.who.as_str(), zone))
        })
    }
}
