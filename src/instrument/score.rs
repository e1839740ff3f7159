//! The one scoring engine, behind `read`, `score`, review and the exports.

use super::{Aggregate, Instrument, Item, Rule, Take};
use crate::message::{Message, message};

/// One score of one record.
#[derive(Clone, Debug, PartialEq, serde::Serialize)]
#[non_exhaustive]
pub struct Score {
    /// The score's id in its instrument, such as `pain`.
    pub id: String,
    /// At full precision; `None` when the score is withheld.
    pub value: Option<f64>,
    /// Why there is no value.
    pub withheld: Option<String>,
    /// The name of the band that the value lies in, if the score has bands.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub band: Option<String>,
    #[serde(skip)]
    pub(crate) why_withheld: Option<Message>,
}

impl Score {
    /// The value as tables show it: up to six decimals, and empty when withheld.
    pub(crate) fn shown(&self) -> String {
        self.value.map(|value| ((value * 1e6).round() / 1e6 + 0.0).to_string()).unwrap_or_default()
    }

    /// Every withheld score with its reason, in one line.
    pub(crate) fn notes(scores: &[Self]) -> String {
        let notes = scores.iter().filter_map(|score| Some(format!("{}: {}", score.id, score.withheld.as_ref()?)));
        notes.collect::<Vec<_>>().join("; ")
    }
}

impl Instrument {
    /// Scores one set of answers. `answer` gives an item's value, or `None` for a blank.
    ///
    /// Values joined with `|` are marks that all stand: the instrument's rule for two marks settles
    /// them, or they count as blank. A value that the item does not have withholds its scores.
    pub fn score<'a>(&self, answer: impl Fn(&str) -> Option<&'a str>) -> Vec<Score> {
        let settled = |id: &str| match answer(id) {
            Some(marks) if marks.contains('|') => self.settle_two_marks(id, marks),
            value => value.filter(|value| !value.is_empty()),
        };
        let mut scores = Vec::with_capacity(self.0.scores.len());
        for rule in &self.0.scores {
            let raw =
                if rule.terms.is_empty() { self.raw_from_items(rule, &settled) } else { raw_from_terms(rule, &scores) };
            let value = raw.map(|raw| (raw - rule.center) * rule.multiply / rule.spread + rule.add);
            // Rounding in a prorated sum must not drop it below a band's start.
            let band = rule.bands.iter().rfind(|band| value.as_ref().is_ok_and(|value| value + 1e-9 >= band.from));
            let band = band.map(|band| band.name.clone());
            scores.push(Score {
                id: rule.id.clone(),
                value: value.as_ref().ok().copied(),
                withheld: value.as_ref().err().map(Message::to_string),
                why_withheld: value.err(),
                band,
            });
        }
        scores
    }

    /// The points of each item of a score, if all are answered and the score weighs them alike.
    pub(crate) fn item_points<'a>(&self, rule: &Rule, answer: &impl Fn(&str) -> Option<&'a str>) -> Option<Vec<f64>> {
        let Some(first) = rule.terms.first() else {
            return rule.items.iter().map(|id| points(self.item(id)?, answer(id)?, rule, answer)).collect();
        };
        let of_term = |term: &super::Term| {
            let part = self.0.scores.iter().find(|part| part.id == term.score)?;
            let is_plain_sum =
                part.terms.is_empty() && part.aggregate == Aggregate::Sum && part.multiply == part.spread;
            let is_alike = is_plain_sum && (term.weight, term.spread) == (first.weight, first.spread);
            self.item_points(part, answer).filter(|_| is_alike || rule.terms.len() == 1)
        };
        Some(rule.terms.iter().map(of_term).collect::<Option<Vec<_>>>()?.concat())
    }

    pub(crate) fn two_marks_rule(&self, item: &str) -> Option<Take> {
        self.item(item).and(self.owner_of(item).0.two_marks.as_ref()).map(|rule| rule.take)
    }

    /// The value that the published rule takes from two marks, if there is such a rule.
    pub(crate) fn settle_two_marks<'a>(&self, item: &str, marks: &'a str) -> Option<&'a str> {
        let take = self.two_marks_rule(item)?;
        let (first, second) = marks.split_once('|')?;
        let first_is_lower = first.parse::<f64>().ok()? <= second.parse::<f64>().ok()?;
        Some(if first_is_lower == (take == Take::Lowest) { first } else { second })
    }

    pub(crate) fn describe_two_marks(&self) -> String {
        if self.is_booklet() {
            let of_part = |part: &super::Part| format!("{}: {}", part.title(), part.instrument.describe_two_marks());
            return Vec::from_iter(self.0.parts.iter().map(of_part)).join(" ");
        }
        let Some(rule) = &self.0.two_marks else { return "Two marks count as missing.".into() };
        let unverified = rule.unverified.as_ref().map(|note| format!(" (unverified: {note})")).unwrap_or_default();
        format!(
            "Of two marks that a person confirms, the {} value counts{unverified}.",
            if rule.take == Take::Lowest { "lower" } else { "higher" }
        )
    }

    fn raw_from_items<'a>(&self, rule: &Rule, answer: &impl Fn(&str) -> Option<&'a str>) -> Result<f64, Message> {
        let (mut sum, mut given, mut blanks) = (0.0, Vec::new(), Vec::new());
        for item in rule.items.iter().filter_map(|id| self.item(id)) {
            match answer(&item.id) {
                None => blanks.push(item),
                Some(value) if item.is_not_applicable(value) => {}
                Some(value) => {
                    sum += points(item, value, rule, answer)
                        .ok_or_else(|| message!("withheld-invalid", "{item} has no valid value", item = item.id))?;
                    given.push(item);
                }
            }
        }
        let (answered, blank) = (given.len(), blanks.len());
        let applicable = answered + blank;
        let by_share = rule.max_blank_share.map(|share| (share * applicable as f64 + 1e-9) as usize);
        let allowed = rule.max_blank.into_iter().chain(by_share).min().unwrap_or(0);
        if answered == 0 {
            return Err(message!("withheld-unanswered", "no item is answered"));
        }
        if blank > allowed {
            return Err(message!(
                "withheld-blanks",
                "{blank} of {applicable} items are blank, and at most {allowed} may be",
                blank,
                applicable,
                allowed
            ));
        }
        if rule.fill_by_range {
            let ([low, high], [blanks_low, blanks_high]) = (range(&given, rule, answer), range(&blanks, rule, answer));
            let share = if high > low { (sum - low) / (high - low) } else { 0.0 };
            let filled = sum + blanks_low + share * (blanks_high - blanks_low);
            return Ok(if rule.aggregate == Aggregate::Mean { filled / applicable as f64 } else { filled });
        }
        Ok(match rule.aggregate {
            Aggregate::Mean => sum / answered as f64,
            Aggregate::Sum => sum * applicable as f64 / answered as f64,
        })
    }
}

fn points<'a>(item: &Item, value: &str, rule: &Rule, answer: &impl Fn(&str) -> Option<&'a str>) -> Option<f64> {
    let position = item.position(value)?;
    let Some(set) = &rule.points else { return value.parse().ok() };
    let conditional =
        item.points_if.iter().find(|case| case.set == *set && answer(&case.item).unwrap_or("") == case.is);
    match conditional.map(|case| &case.points).or(item.points.get(set)) {
        Some(points) => points[position],
        None => value.parse().ok(),
    }
}

/// The fewest and the most points that these items can give together.
fn range<'a>(items: &[&Item], rule: &Rule, answer: &impl Fn(&str) -> Option<&'a str>) -> [f64; 2] {
    let end = |item: &Item, further: fn(f64, f64) -> f64| {
        let values = item.values.iter().filter(|value| !item.is_not_applicable(value));
        values.filter_map(|value| points(item, value, rule, answer)).reduce(further).unwrap_or(0.0)
    };
    [f64::min, f64::max].map(|further| items.iter().map(|item| end(item, further)).sum())
}

fn raw_from_terms(rule: &Rule, earlier: &[Score]) -> Result<f64, Message> {
    let contribution = |term: &super::Term| {
        let value = earlier.iter().find(|score| score.id == term.score).and_then(|score| score.value);
        value
            .map(|value| term.weight * (value - term.center) / term.spread)
            .ok_or_else(|| message!("withheld-part", "{score} has no score", score = term.score))
    };
    rule.terms.iter().map(contribution).sum()
}

impl Rule {
    /// The name of the column for its band, if it has bands.
    pub(crate) fn band_column(&self) -> Option<String> {
        (!self.bands.is_empty()).then(|| format!("{}_band", self.id))
    }

    pub(crate) fn title(&self) -> &str {
        if self.label.is_empty() { &self.id } else { &self.label }
    }

    /// The rule in words, for listings and reports.
    pub(crate) fn describe(&self) -> String {
        let raw = if self.terms.is_empty() {
            let kind = if self.aggregate == Aggregate::Sum { "sum" } else { "mean" };
            let recoded = self.points.as_ref().map(|set| format!(" ({set} points)")).unwrap_or_default();
            format!("{kind} of {}{recoded}", self.items.join(", "))
        } else {
            let term = |term: &super::Term| linear(term.score.clone(), term.center, term.spread, term.weight);
            self.terms.iter().map(term).collect::<Vec<_>>().join(" + ")
        };
        let formula = linear("raw".into(), self.center, self.spread, self.multiply);
        let mut words = match (formula.as_str(), self.add) {
            ("raw", 0.0) => raw,
            (_, 0.0) => format!("{formula}, where raw = {raw}"),
            (_, add) => format!("{formula} {} {}, where raw = {raw}", if add < 0.0 { '-' } else { '+' }, add.abs()),
        };
        match (self.max_blank, self.max_blank_share) {
            (Some(count), _) => words += &format!("; blanks allowed: {count}"),
            (_, Some(1.0)) => words += "; one answer is enough",
            (_, Some(share)) => words += &format!("; blanks allowed: {:.0}%", share * 100.0),
            _ => {}
        }
        words.extend(self.fill_by_range.then_some("; a blank is filled in proportion to its range"));
        words.extend(self.bands.iter().map(|band| format!("; {} from {}", band.name, band.from)));
        words
    }
}

fn linear(mut text: String, center: f64, spread: f64, factor: f64) -> String {
    if center != 0.0 {
        text = format!("({text} - {center})");
    }
    if spread != 1.0 {
        text += &format!(" / {spread}");
    }
    if factor != 1.0 {
        text += &format!(" x {factor}");
    }
    text
}
