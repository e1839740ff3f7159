//! Checks that an instrument can score every answer, so that scoring itself cannot go wrong.

use super::{Definition, Item, Rule};
use crate::message::{Message, message};
use std::collections::HashSet;

pub fn check(instrument: &Definition) -> Result<(), Message> {
    if instrument.id.trim().is_empty() || instrument.items.is_empty() {
        return Err(Message::in_english("an instrument needs an \"id\" and at least one entry in \"items\""));
    }
    let mut ids = HashSet::new();
    for id in instrument.items.iter().map(|item| &item.id).chain(instrument.scores.iter().map(|rule| &rule.id)) {
        if id.trim().is_empty() || id.trim() != id || !ids.insert(id.to_lowercase()) {
            return Err(Message::in_english(format!(
                "the id \"{id}\" is empty, has spaces around it or is used twice. Give each item and score its own"
            )));
        }
    }
    for item in &instrument.items {
        check_item(item, instrument)
            .map_err(|problem| Message::in_english(format!("item \"{}\": {problem}", item.id)))?;
    }
    for (index, rule) in instrument.scores.iter().enumerate() {
        check_rule(rule, &instrument.scores[..index], &instrument.items).map_err(|problem| {
            message!("in-score", "score \"{id}\": {problem}", id = rule.id, score = rule.title(), problem)
        })?;
    }
    Ok(())
}

fn check_item(item: &Item, instrument: &Definition) -> Result<(), String> {
    let distinct: HashSet<_> = item
        .values
        .iter()
        .filter(|value| !value.is_empty() && !value.contains('|') && value.trim() == *value)
        .collect();
    if item.values.is_empty() || distinct.len() < item.values.len() {
        return Err("\"values\" must be distinct, not empty, and free of \"|\" and outer spaces".into());
    }
    if !item.value_labels.is_empty() && item.value_labels.len() != item.values.len() {
        return Err("\"value_labels\" needs one label for each value".into());
    }
    if let Some(value) = item.not_applicable.iter().find(|value| item.position(value).is_none()) {
        return Err(format!("\"not_applicable\" names \"{value}\", which is not among its values"));
    }
    if let Some(value) =
        item.attention.iter().flat_map(|attention| &attention.values).find(|value| item.position(value).is_none())
    {
        return Err(format!("\"attention\" names \"{value}\", which is not among its values"));
    }
    for points in item.points.values().chain(item.points_if.iter().map(|case| &case.points)) {
        let has_gap =
            points.iter().zip(&item.values).any(|(point, value)| point.is_none() && !item.is_not_applicable(value));
        if points.len() != item.values.len() || has_gap {
            return Err(
                "each list of points needs a number for each value, with null only where it is not applicable".into()
            );
        }
    }
    for case in &item.points_if {
        let other = instrument.items.iter().find(|other| other.id == case.item);
        if !other.is_some_and(|other| case.is.is_empty() || other.position(&case.is).is_some())
            || !item.points.contains_key(&case.set)
        {
            return Err(format!(
                "\"points_if\" must name an item, one of that item's values and a set in \"points\" (it names \"{}\")",
                case.item
            ));
        }
    }
    Ok(())
}

fn check_rule(rule: &Rule, earlier: &[Rule], items: &[Item]) -> Result<(), Message> {
    if rule.items.is_empty() == rule.terms.is_empty() {
        return Err(Message::in_english("give either \"items\" or \"terms\""));
    }
    if rule.spread == 0.0 || rule.terms.iter().any(|term| term.spread == 0.0) {
        return Err(message!("score-never-varies", "\"spread\" is divided by, so it cannot be 0"));
    }
    if rule.max_blank_share.is_some_and(|share| !(0.0..=1.0).contains(&share)) {
        return Err(Message::in_english("\"max_blank_share\" runs from 0 to 1: write 30% as 0.3"));
    }
    if !rule.bands.is_sorted_by(|a, b| a.from < b.from) || rule.bands.iter().any(|band| band.name.trim().is_empty()) {
        return Err(message!("score-bands", "each band needs a name, and must begin above the one before"));
    }
    if let Some(term) = rule.terms.iter().find(|term| earlier.iter().all(|other| other.id != term.score)) {
        return Err(Message::in_english(format!(
            "it uses the score \"{}\", which must be defined before it",
            term.score
        )));
    }
    let recodes = |item: &Item| rule.points.as_ref().is_some_and(|set| item.points.contains_key(set));
    if rule.points.is_some() && !items.iter().any(recodes) {
        return Err(Message::in_english("no item has the set of \"points\" that it names. Check the spelling"));
    }
    for id in &rule.items {
        let item = items
            .iter()
            .find(|item| item.id == *id)
            .ok_or_else(|| Message::in_english(format!("it uses \"{id}\", which is not in \"items\"")))?;
        if !recodes(item)
            && item
                .values
                .iter()
                .any(|value| !value.parse().is_ok_and(f64::is_finite) && !item.is_not_applicable(value))
        {
            return Err(Message::in_english(format!(
                "the values of \"{id}\" are not numbers. Give that item \"points\""
            )));
        }
    }
    Ok(())
}
