//! Several instruments in one form, joined into one whose items and scores bear their part's name.

use super::{Definition, Instrument, Item, Rule, validate};
use crate::message::Message;
use serde::Deserialize;
use serde_json::{Value, json};

#[derive(Clone, Debug)]
pub struct Part {
    /// Empty for the form's own scoring, and for the only instrument of a form.
    pub name: String,
    pub instrument: Instrument,
}

#[derive(Deserialize)]
struct StoredBooklet {
    parts: Vec<(String, Value)>,
}

impl Part {
    pub fn alone(instrument: Instrument) -> Self {
        Self { name: String::new(), instrument }
    }

    /// What the form calls one of its items or scores.
    pub fn id_of(&self, own: &str) -> String {
        if self.name.is_empty() { own.into() } else { format!("{}_{own}", self.name) }
    }

    /// What its columns begin with.
    pub fn short_name(&self) -> &str {
        if self.name.is_empty() { self.instrument.id() } else { &self.name }
    }

    /// With its name, where that says more than which instrument it is.
    pub fn title(&self) -> String {
        let Definition { id, name, .. } = &self.instrument.0;
        let title = if name.is_empty() { id } else { name };
        if self.short_name() == id { title.clone() } else { format!("{title} ({})", self.name) }
    }

    pub fn item_ids(&self) -> impl Iterator<Item = String> {
        self.instrument.0.items.iter().map(|item| self.id_of(&item.id))
    }

    fn item(&self, own: &Item) -> Item {
        let mut item = Item { id: self.id_of(&own.id), ..own.clone() };
        item.points_if.iter_mut().for_each(|case| case.item = self.id_of(&case.item));
        item
    }

    fn rule(&self, own: &Rule) -> Rule {
        let label = match self.name.as_str() {
            "" => own.label.clone(),
            name => format!("{}: {}", name.to_uppercase(), own.title()),
        };
        let items = own.items.iter().map(|id| self.id_of(id)).collect();
        let mut rule = Rule { id: self.id_of(&own.id), label, items, ..own.clone() };
        rule.terms.iter_mut().for_each(|term| term.score = self.id_of(&term.score));
        rule
    }
}

impl Instrument {
    pub(crate) fn of_parts(mut parts: Vec<Part>) -> Result<Option<Self>, Message> {
        if parts.len() <= 1 && parts.iter().all(|part| part.name.is_empty()) {
            return Ok(parts.pop().map(|part| part.instrument));
        }
        let items = parts.iter().flat_map(|part| part.instrument.0.items.iter().map(|item| part.item(item)));
        let scores = parts.iter().flat_map(|part| part.instrument.0.scores.iter().map(|rule| part.rule(rule)));
        let joined = Definition {
            format: super::FORMAT as u32,
            // Its items have other ids than those of an instrument that stands alone, so it must not pass for that.
            id: parts
                .iter()
                .map(Part::short_name)
                .chain((parts.len() == 1).then_some("booklet"))
                .collect::<Vec<_>>()
                .join("_"),
            name: Vec::from_iter(parts.iter().map(Part::title)).join(", "),
            items: items.collect(),
            scores: scores.collect(),
            ..Definition::default()
        };
        validate::check(&joined)?;
        Ok(Some(Self(Definition { parts, ..joined })))
    }

    pub(crate) fn is_booklet(&self) -> bool {
        !self.0.parts.is_empty()
    }

    /// An instrument that is no booklet is its own only part.
    pub(crate) fn parts(&self) -> Vec<Part> {
        if self.is_booklet() { self.0.parts.clone() } else { vec![Part::alone(self.clone())] }
    }

    /// The instrument whose rules hold for an item.
    pub(super) fn owner_of(&self, item: &str) -> &Self {
        self.0.parts.iter().find(|part| part.item_ids().any(|id| id == item)).map_or(self, |part| &part.instrument)
    }

    /// The ids of the instruments in it, joined as marks are.
    pub(crate) fn ids(&self) -> String {
        let ids: Vec<&str> = self.0.parts.iter().map(|part| part.instrument.id()).collect();
        if ids.is_empty() { self.id().into() } else { ids.join("|") }
    }

    /// A booklet is kept as its parts, so that they can be written out again.
    pub(super) fn booklet_json(&self, of_part: fn(&Self) -> String) -> String {
        let part = |part: &Part| json!([part.name, serde_json::from_str::<Value>(&of_part(&part.instrument)).ok()]);
        json!({ "parts": self.0.parts.iter().map(part).collect::<Value>() }).to_string()
    }

    /// Reads what `to_json` gave.
    pub(crate) fn from_stored(json: &str) -> Result<Option<Self>, Message> {
        let Ok(StoredBooklet { parts }) = serde_json::from_str(json) else {
            return Self::parse(json.as_bytes()).map(Some);
        };
        let part =
            |(name, own): (String, Value)| Ok(Part { name, instrument: Self::parse(own.to_string().as_bytes())? });
        Self::of_parts(parts.into_iter().map(part).collect::<Result<_, Message>>()?)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_part_of_a_booklet_scores_as_it_does_alone() {
        let mut rng = fastrand::Rng::with_seed(1);
        let named = |(at, instrument): (usize, Instrument)| Part { name: format!("part{at}"), instrument };
        let parts: Vec<Part> = Instrument::bundled().chain(Instrument::bundled()).enumerate().map(named).collect();
        let stored = Instrument::of_parts(parts.clone()).unwrap().unwrap().to_json();
        let booklet = Instrument::from_stored(&stored).unwrap().unwrap();
        for _ in 0..20 {
            let answer = |item: &Item| match rng.u8(..30) {
                0 => (item.id.clone(), String::new()),
                1 => (item.id.clone(), item.values[..2].join("|")),
                _ => (item.id.clone(), item.values[rng.usize(..item.values.len())].clone()),
            };
            let answers: std::collections::HashMap<String, String> = booklet.0.items.iter().map(answer).collect();
            let alone = |part: &Part| part.instrument.score(|id| Some(&answers[&part.id_of(id)]));
            let values = |scores: Vec<crate::Score>| Vec::from_iter(scores.into_iter().map(|score| score.value));
            assert_eq!(values(booklet.score(|id| Some(&answers[id]))), values(parts.iter().flat_map(alone).collect()));
        }
    }
}
