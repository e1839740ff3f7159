//! Each score by visit, and its change within participants.

use crate::error::Result;
use crate::instrument::Rule;
use crate::stats::Sample;
use crate::study::results::participants::{Entry, Roll};
use crate::study::results::records;
use crate::study::results::tally::ScoreTally;
use crate::study::{Record, Study};
use std::collections::HashMap;

/// One score at one visit.
pub struct Outcome {
    pub visit: String,
    pub tally: ScoreTally,
    pub sample: Sample,
    /// Cronbach's alpha, and the forms with every item answered that it rests on.
    pub alpha: Option<(f64, usize)>,
    /// Since the first visit, of participants who have the score at both.
    pub change: Option<Sample>,
}

pub struct FormOutcomes {
    /// For each visit: its name, its records, and their missing and all item answers.
    pub visits: Vec<(String, [usize; 3])>,
    /// For each score, its outcome at each visit.
    pub scores: Vec<Vec<Outcome>>,
    /// Records that are left out because another stands for the same participant and visit, or might.
    pub repeated: usize,
}

/// What one record adds.
struct Case {
    participant: String,
    scores: Vec<(Option<f64>, Option<Vec<f64>>)>,
    missing: usize,
    items: usize,
}

fn case(record: &Record, rules: &[Rule]) -> Case {
    let instrument = record.template.instrument.as_ref();
    let items = instrument.map_or(&[][..], |instrument| &instrument.0.items);
    let score = |rule: &Rule| {
        (
            record.score(&rule.id),
            instrument.and_then(|instrument| instrument.item_points(rule, &|id| record.for_scoring(id))),
        )
    };
    Case {
        participant: record.participant.clone().unwrap_or_default(),
        scores: rules.iter().map(score).collect(),
        missing: items.iter().filter(|item| record.for_scoring(&item.id).is_none()).count(),
        items: items.len(),
    }
}

pub fn of_form(study: &Study, roll: &Roll, form: &str, rules: &[Rule]) -> Result<FormOutcomes> {
    let (mut by_visit, mut repeated): (Vec<(&str, Vec<Case>)>, _) = (Vec::new(), 0);
    for visit in roll.visits() {
        let mut cases = Vec::new();
        for ([participant, ..], entries) in roll.seen.iter().filter(|([_, at, of], _)| at == visit && of == form) {
            let counting: Vec<&Entry> = if participant.is_empty() {
                entries.iter().collect()
            } else {
                Entry::counting(entries).into_iter().collect()
            };
            repeated += entries.len() - counting.len();
            for entry in counting {
                cases.push(case(&records::get(study, &entry.id)?, rules));
            }
        }
        by_visit.extend((!cases.is_empty()).then_some((visit, cases)));
    }
    let outcomes = |(index, rule): (usize, &Rule)| {
        let scored =
            |case: &Case| Some((case.participant.clone(), case.scores[index].0?)).filter(|(id, _)| !id.is_empty());
        let first: HashMap<String, f64> =
            by_visit.iter().take(1).flat_map(|(_, cases)| cases).filter_map(scored).collect();
        let outcome = |(at, (visit, cases)): (usize, &(&str, Vec<Case>))| {
            let values = || cases.iter().map(|case| case.scores[index].0);
            let points: Vec<&[f64]> = cases.iter().filter_map(|case| case.scores[index].1.as_deref()).collect();
            let changes = cases.iter().filter_map(scored).filter_map(|(id, now)| Some(now - first.get(&id)?));
            Outcome {
                visit: (*visit).into(),
                tally: ScoreTally::of(rule, values()),
                sample: Sample::of(values().flatten()),
                alpha: crate::stats::cronbachs_alpha(&points).map(|alpha| (alpha, points.len())),
                change: (at > 0 && !visit.is_empty()).then(|| Sample::of(changes)),
            }
        };
        by_visit.iter().enumerate().map(outcome).collect()
    };
    let counts = |(visit, cases): &(&str, Vec<Case>)| {
        (
            (*visit).into(),
            [cases.len(), cases.iter().map(|case| case.missing).sum(), cases.iter().map(|case| case.items).sum()],
        )
    };
    Ok(FormOutcomes {
        visits: by_visit.iter().map(counts).collect(),
        scores: rules.iter().enumerate().map(outcomes).collect(),
        repeated,
    })
}
