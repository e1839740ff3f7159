//! Finds items that run against the rest of their scale, as one does whose values are the wrong way round.

use super::{Instrument, Rule};
use std::collections::{BTreeSet, HashMap};

/// With fewer, nothing shows which of them is the odd one.
const FEWEST_ITEMS: usize = 3;
/// A weaker correlation may be the item's own, however many people show it.
const CONTRARY: f64 = -0.3;
/// In standard errors. An unrelated item goes this far about once in 75,000 times.
const BEYOND_CHANCE: f64 = 4.2;
const ITERATIONS: usize = 12;

/// One person's answers, by item.
pub type Answers = HashMap<String, String>;

fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

fn correlations(rows: &[Vec<f64>]) -> Vec<Vec<f64>> {
    let standardised = |item: usize| {
        let mean = rows.iter().map(|row| row[item]).sum::<f64>() / rows.len() as f64;
        let column: Vec<f64> = rows.iter().map(|row| row[item] - mean).collect();
        let length = dot(&column, &column).sqrt();
        Vec::from_iter(column.iter().map(|value| if length > f64::EPSILON { value / length } else { 0.0 }))
    };
    let columns: Vec<Vec<f64>> = (0..rows[0].len()).map(standardised).collect();
    columns.iter().map(|own| columns.iter().map(|other| dot(own, other)).collect()).collect()
}

/// With what the other items have in common. Their plain sum would cancel out if many of them were reversed too.
fn with_the_rest(correlations: &[Vec<f64>], item: usize) -> f64 {
    let step = |weights: &[f64]| Vec::from_iter(correlations.iter().map(|row| dot(row, weights)));
    let mut weights = vec![1.0; correlations.len()];
    for _ in 0..ITERATIONS {
        weights[item] = 0.0;
        weights = step(&weights);
    }
    weights[item] = 0.0;
    let shared = step(&weights);
    weights.iter().sum::<f64>().signum() * shared[item] / dot(&weights, &shared).sqrt()
}

impl Instrument {
    pub(crate) fn contrary_items(&self, people: &[Answers]) -> BTreeSet<String> {
        let scales = self.0.scores.iter().filter(|rule| rule.items.len() >= FEWEST_ITEMS);
        scales.flat_map(|rule| self.contrary_in(rule, people)).collect()
    }

    fn contrary_in(&self, rule: &Rule, people: &[Answers]) -> Vec<String> {
        let points = |answers: &Answers| self.item_points(rule, &|id| answers.get(id).map(String::as_str));
        let mut rows: Vec<Vec<f64>> = people.iter().filter_map(points).collect();
        // The same answers again are no new evidence.
        rows.sort_by(|a, b| a.partial_cmp(b).unwrap_or(std::cmp::Ordering::Equal));
        rows.dedup();
        let Some(freedom @ 1..) = rows.len().checked_sub(3) else { return Vec::new() };
        let correlations = correlations(&rows);
        let is_contrary = |item: usize| {
            let r = with_the_rest(&correlations, item).clamp(-0.99, 0.99);
            r < CONTRARY && r.atanh() * (freedom as f64).sqrt() < -BEYOND_CHANCE
        };
        rule.items.iter().enumerate().filter(|(item, _)| is_contrary(*item)).map(|(_, id)| id.clone()).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// `shared` is how much of each answer comes from the person's own state.
    fn contrary(seed: u64, people: usize, shared: f64, reversed: &[&str]) -> Vec<String> {
        let (mut rng, hip) = (fastrand::Rng::with_seed(seed), Instrument::find("ohs").unwrap());
        let person = |_| {
            let state = rng.f64();
            let answer = |item: &crate::instrument::Item| {
                let value = (5.0 * (shared * state + (1.0 - shared) * rng.f64())) as u8;
                (item.id.clone(), if reversed.contains(&item.id.as_str()) { 4 - value } else { value }.to_string())
            };
            hip.0.items.iter().map(answer).collect()
        };
        hip.contrary_items(&(0..people).map(person).collect::<Vec<Answers>>()).into_iter().collect()
    }

    #[test]
    fn reversed_items_are_found_and_no_others() {
        for seed in 0..40 {
            assert_eq!(contrary(seed, 60, 0.65, &["q4"]), ["q4"]);
            assert_eq!(contrary(seed, 60, 0.65, &["q1", "q2", "q3", "q4"]), ["q1", "q2", "q3", "q4"]);
            for (people, shared) in [(5, 0.0), (20, 0.0), (200, 0.0), (60, 0.65), (60, 1.0)] {
                assert_eq!(contrary(seed, people, shared, &[]), [""; 0]);
            }
        }
    }
}
