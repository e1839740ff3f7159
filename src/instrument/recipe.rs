//! Scoring as a person describes it in the app, turned into an ordinary instrument.

use super::{Aggregate, Attention, Band, FORMAT, Instrument};
use crate::message::{Message, message};
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};
use std::collections::{BTreeMap, HashSet};

#[derive(Clone, Serialize, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Recipe {
    pub scores: Vec<Part>,
    /// By question.
    #[serde(default)]
    pub attention: BTreeMap<String, Attention>,
}

#[derive(Clone, Serialize, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Part {
    pub label: String,
    pub items: Vec<String>,
    pub reversed: Vec<String>,
    /// What the first option counts, with one more for each after it. Without it, options count as their values.
    pub first_point: Option<f64>,
    pub aggregate: Aggregate,
    pub max_blank: usize,
    /// Whether it is put on a scale from 0 to 100.
    pub percent: bool,
    pub bands: Vec<Band>,
}

/// A question of the form.
#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Question {
    pub id: String,
    pub label: String,
    pub values: Vec<String>,
    pub value_labels: Vec<String>,
}

fn ends(points: &[f64]) -> [f64; 2] {
    [points.iter().copied().fold(f64::MAX, f64::min), points.iter().copied().fold(f64::MIN, f64::max)]
}

impl Part {
    fn points(&self, question: &Question) -> Vec<f64> {
        let printed: Option<Vec<f64>> =
            question.values.iter().map(|value| value.parse().ok().filter(|value: &f64| value.is_finite())).collect();
        let counted =
            || (0..question.values.len()).map(|place| self.first_point.unwrap_or(1.0) + place as f64).collect();
        let points = printed.filter(|_| self.first_point.is_none()).unwrap_or_else(counted);
        let [low, high] = ends(&points);
        points
            .into_iter()
            .map(|point| if self.reversed.contains(&question.id) { low + high - point } else { point })
            .collect()
    }

    fn check_bands(&self, bands: &[Band], [low, high]: [f64; 2]) -> Result<(), Message> {
        let is_out_of_reach =
            |at: &usize| bands[*at].from > high || bands.get(at + 1).is_some_and(|next| next.from <= low);
        let Some(band) = (0..bands.len()).find(is_out_of_reach).map(|at| &bands[at].name) else { return Ok(()) };
        Err(message!(
            "score-band-out-of-reach",
            "{score} runs from {low} to {high}, so it can never be \"{band}\"",
            score = self.label,
            low,
            high,
            band
        ))
    }

    fn rule(&self, id: &str, questions: &[Question]) -> Result<Value, Message> {
        let picked: Vec<&Question> = questions.iter().filter(|question| self.items.contains(&question.id)).collect();
        if picked.is_empty() || self.label.trim().is_empty() {
            return Err(message!(
                "score-needs-questions",
                "give each score a name, and tick the questions that count towards it"
            ));
        }
        if self.max_blank >= picked.len() {
            return Err(message!(
                "score-too-many-blanks",
                "{score} needs at least one answer. Allow fewer blanks",
                score = self.label
            ));
        }
        let divisor = if self.aggregate == Aggregate::Mean { picked.len() as f64 } else { 1.0 };
        let [low, high] =
            [0, 1].map(|end| picked.iter().map(|question| ends(&self.points(question))[end]).sum::<f64>() / divisor);
        let mut bands = self.bands.clone();
        bands.sort_by(|a, b| a.from.total_cmp(&b.from));
        let mut rule = json!({
            "id": id, "label": self.label.trim(), "items": picked.iter().map(|question| &question.id).collect::<Vec<_>>(), "points": id,
            "aggregate": self.aggregate, "max_blank": self.max_blank, "range": [low, high], "bands": bands,
        });
        let ranges: Vec<[f64; 2]> = picked.iter().map(|question| ends(&self.points(question))).collect();
        // The mean of longer scales would take a blank on a short one beyond its range.
        rule["fill_by_range"] = ranges.iter().any(|range| *range != ranges[0]).into();
        self.check_bands(&bands, if self.percent { [0.0, 100.0] } else { [low, high] })?;
        if self.percent {
            (rule["center"], rule["spread"], rule["multiply"], rule["range"]) =
                (low.into(), (high - low).into(), 100.into(), json!([0, 100]));
        }
        Ok(rule)
    }
}

impl Recipe {
    /// Those that it uses.
    pub fn questions(&self) -> impl Iterator<Item = &String> {
        self.scores.iter().flat_map(|score| &score.items).chain(self.attention.keys())
    }

    pub fn instrument(&self, id: &str, questions: &[Question]) -> Result<Instrument, Message> {
        let mut taken: HashSet<String> = questions.iter().map(|question| question.id.to_lowercase()).collect();
        let name = |part: &Part| {
            let label = part.label.to_lowercase();
            let base = label
                .split(|c: char| !c.is_alphanumeric())
                .filter(|word| !word.is_empty())
                .collect::<Vec<_>>()
                .join("_");
            let mut names = std::iter::successors(Some(base), |name| Some(format!("{name}_score")));
            names.find(|name| !name.is_empty() && taken.insert(name.clone())).unwrap_or_default()
        };
        let parts: Vec<(String, &Part)> = self.scores.iter().map(name).zip(&self.scores).collect();
        let item = |question: &Question| {
            let counting = parts.iter().filter(|(_, part)| part.items.contains(&question.id));
            let mut item = json!(question);
            item["points"] = json!(counting.map(|(id, part)| (id, part.points(question))).collect::<BTreeMap<_, _>>());
            item["attention"] =
                json!(self.attention.get(&question.id).filter(|attention| !attention.values.is_empty()));
            item
        };
        let scores = parts.iter().map(|(id, part)| part.rule(id, questions)).collect::<Result<Vec<_>, _>>()?;
        let definition = json!({ "format": FORMAT, "id": id, "name": id, "items": questions.iter().map(item).collect::<Vec<_>>(), "scores": scores });
        Instrument::parse(definition.to_string().as_bytes())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_recipe_reverses_prorates_scales_and_names_its_band() {
        let question = |id: &str| Question {
            id: id.into(),
            label: String::new(),
            values: ["1", "2", "3"].map(String::from).into(),
            value_labels: Vec::new(),
        };
        let part = json!({
            "label": "A", "items": ["a", "b", "c"], "reversed": ["b"], "first_point": 0, "aggregate": "sum", "max_blank": 1, "percent": true,
            "bands": [{"from": 75, "name": "high"}, {"from": 0, "name": "low"}],
        });
        let recipe: Recipe = serde_json::from_value(json!({ "scores": [part] })).unwrap();
        let instrument = recipe.instrument("own", &["a", "b", "c"].map(question)).unwrap();
        // 1 and a reversed 0 are 3 of 4 points.
        let score = instrument
            .score(|id| [("a", "2"), ("b", "1")].iter().find(|(known, _)| *known == id).map(|(_, value)| *value))
            .remove(0);
        assert_eq!((score.id.as_str(), score.value, score.band.as_deref()), ("a_score", Some(75.0), Some("high")));
    }

    fn over_unlike_scales(percent: bool, bands: Value) -> Result<Instrument, Message> {
        let question = |(id, count): (&str, u8)| Question {
            id: id.into(),
            label: String::new(),
            values: (1..=count).map(|value| value.to_string()).collect(),
            value_labels: Vec::new(),
        };
        let part = json!({
            "label": "Total", "items": ["a", "b", "c"], "reversed": [], "first_point": null, "aggregate": "sum", "max_blank": 1,
            "percent": percent, "bands": bands,
        });
        let recipe: Recipe = serde_json::from_value(json!({ "scores": [part] })).unwrap();
        recipe.instrument("own", &[("a", 2), ("b", 6), ("c", 6)].map(question))
    }

    #[test]
    fn a_blank_never_takes_a_score_out_of_its_range() {
        for (percent, answer, expected) in [(true, "6", 100.0), (true, "1", 0.0), (false, "6", 14.0), (false, "1", 3.0)]
        {
            let scores = over_unlike_scales(percent, json!([])).unwrap().score(|id| (id != "a").then_some(answer));
            assert_eq!(scores[0].value, Some(expected));
        }
    }

    #[test]
    fn a_band_that_no_score_can_reach_is_refused() {
        let bands = |starts: [u8; 2]| json!(starts.map(|from| json!({ "from": from, "name": format!("from {from}") })));
        assert!(over_unlike_scales(false, bands([0, 14])).is_ok());
        for (starts, named) in [([0, 15], "from 15"), ([0, 3], "from 0")] {
            assert!(over_unlike_scales(false, bands(starts)).unwrap_err().english().contains(named));
        }
    }
}
