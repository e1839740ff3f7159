//! Questions, to a template's fields.

use super::{Question, order};
use crate::template::{Choice, Field, Kind, Target};
use std::collections::HashSet;

/// "q7" for 7, "q2_1" for 2.1 and "sp3" for SP3.
pub fn id_of(number: &str) -> String {
    let is_named = number.starts_with(char::is_alphabetic) && number.len() > 1;
    format!("{}{}", if is_named { "" } else { "q" }, number.to_lowercase().replace('.', "_"))
}

/// Ids from the printed numbers. Where the numbering starts again, the part comes first: "part2_q1".
pub fn ids(questions: &[&Question]) -> Vec<String> {
    let unnumbered = if questions.iter().any(|question| question.number.is_some()) { "item" } else { "q" };
    let (mut taken, mut part) = (HashSet::new(), 1);
    let id = |(ordinal, question): (usize, &&Question)| {
        let Some(number) = question.full_number() else { return format!("{unnumbered}{ordinal}") };
        let named = |part: usize| if part == 1 { id_of(&number) } else { format!("part{part}_{}", id_of(&number)) };
        // A number that is printed twice by mistake, or misread, starts no part.
        part += usize::from(taken.contains(&named(part)) && order::count(&number).is_some_and(|(_, count)| count == 1));
        Some(named(part))
            .filter(|id| taken.insert(id.clone()))
            .unwrap_or_else(|| format!("{}_item{ordinal}", named(part)))
    };
    (1..).zip(questions).map(id).collect()
}

/// The printed codes if they tell the options apart, or else 1, 2, 3 and so on.
pub fn own_values(question: &Question) -> Vec<String> {
    question.codes().unwrap_or_else(|| (1..=question.spots.len()).map(|position| position.to_string()).collect())
}

pub fn field(question: &Question, id: String, values: Vec<String>) -> Field {
    let choice = |(index, (spot, value)): (usize, (&super::Spot, String))| Choice {
        value,
        box_mm: spot.area,
        label: question.option_labels.get(index).cloned().flatten(),
    };
    Field {
        id,
        kind: if question.allows_several { Kind::Multi } else { Kind::Choice },
        label: question.label.clone(),
        target: Some(if question.spots[0].is_printed_label() { Target::Label } else { Target::Box }),
        options: question.spots.iter().zip(values).enumerate().map(choice).collect(),
        ..Field::default()
    }
}
