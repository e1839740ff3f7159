//! The standing decisions about pages.

use super::Study;
use super::decisions::{self, Action};
use crate::error::Result;
use std::collections::{HashMap, HashSet};

/// For each page, the latest such decision's place among all decisions, and its value.
type Latest = HashMap<String, (u32, String)>;

#[derive(Default)]
pub(super) struct Rulings {
    pub dismissed: HashMap<String, String>,
    pub placed: HashMap<String, String>,
    pub distinct: HashSet<String>,
    pub confirmed: HashSet<String>,
    /// Each page and the page that it is to stay with, oldest first.
    pub moves: Vec<(String, String)>,
    /// The participant and the visit.
    pub given: [Latest; 2],
    pub chosen: Latest,
}

/// The latest decision on any of these pages, unless that one clears the value.
pub(super) fn latest<'a>(decisions: &Latest, pages: impl Iterator<Item = &'a str>) -> Option<(u32, String)> {
    pages.filter_map(|page| decisions.get(page)).max().filter(|(_, value)| !value.is_empty()).cloned()
}

impl Study {
    pub(super) fn rulings(&self) -> Result<Rulings> {
        let mut rulings = Rulings::default();
        for (rank, decision) in (0..).zip(decisions::standing(&self.page_decisions()?)) {
            let (page, value) = (decision.page.clone(), decision.new.clone());
            match decision.action {
                Action::Dismiss => drop(rulings.dismissed.insert(page, decision.who.clone())),
                Action::Place => {
                    rulings.dismissed.remove(&page);
                    rulings.placed.insert(page, decision.who.clone());
                }
                Action::Distinct => drop(rulings.distinct.insert(page)),
                Action::Confirm => drop(rulings.confirmed.insert(value)),
                Action::Move => rulings.moves.push((page, value)),
                Action::Participant => drop(rulings.given[0].insert(page, (rank, value))),
                Action::Visit => drop(rulings.given[1].insert(page, (rank, value))),
                Action::Choose => drop(rulings.chosen.insert(page, (rank, value))),
                _ => {}
            }
        }
        Ok(rulings)
    }
}
