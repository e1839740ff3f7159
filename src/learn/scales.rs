//! Lines to mark (visual analogue scales): a free rule with words at both ends.

use super::description::{Description, Phrase};
use crate::geometry::{BoxMm, Mm};
use crate::template::{Field, Kind};

/// They are meant to be 100 mm, and printers and authors stretch them.
const LENGTH_MM: std::ops::Range<f32> = 60.0..175.0;
/// An end's words lie within this of it, across and down, and are no sentence.
const ANCHOR_MM: [f32; 2] = [12.0, 6.0];
const ANCHOR_WIDTH: f32 = 0.45;
/// A rule this near and as long makes it one of a table's, or of the lines for an answer in words.
const NEXT_RULE_MM: f32 = 9.0;
const SAME_MM: f32 = 1.5;
/// The question stands within this above it. The field is this tall.
const QUESTION_MM: f32 = 25.0;
const HEIGHT_MM: f32 = 6.0;

pub fn fields(page: &Description, phrases: &[Phrase], options: &[BoxMm]) -> Vec<Field> {
    let field = |rule: &BoxMm| {
        let area = BoxMm::around(rule.centre(), rule.w, HEIGHT_MM);
        let anchor = |x: f32| {
            let is_at_end = |phrase: &&Phrase| {
                let (across, down) = phrase.area.gaps(BoxMm::around(Mm { x, y: rule.centre().y }, 0.0, 0.0));
                across < ANCHOR_MM[0] && down < ANCHOR_MM[1] && phrase.area.w < ANCHOR_WIDTH * rule.w
            };
            phrases.iter().filter(is_at_end).find(|phrase| !phrase.asks() && phrase.number().is_none())
        };
        let ends = [anchor(rule.x)?, anchor(rule.right())?];
        let is_table = page.rules_down.iter().any(|other| other.overlaps(rule.grown(SAME_MM, SAME_MM)))
            || page
                .rules_across
                .iter()
                .any(|other| other != rule && other.gaps(*rule).1 < NEXT_RULE_MM && (other.w - rule.w).abs() < SAME_MM);
        let is_clear = !options.iter().any(|option| option.gaps(area).1 < ANCHOR_MM[1])
            && !phrases
                .iter()
                .any(|phrase| !ends.contains(&phrase) && phrase.area.overlaps(area.grown(-ANCHOR_MM[0], 0.0)));
        let reads_as_scale =
            ends.iter().any(|end| super::vocabulary::intensity(&end.text).is_some() || end.text == "0");
        let is_question = |phrase: &&Phrase| {
            phrase.area.bottom() < ends[0].area.y.min(area.y) && phrase.area.gaps(area).1 < QUESTION_MM
        };
        let question = phrases.iter().filter(is_question).rfind(|phrase| !phrase.carries_on());
        (!is_table && is_clear && reads_as_scale).then(|| Field {
            id: question.and_then(Phrase::number).map_or("scale".into(), |number| super::fields::id_of(&number)),
            kind: Kind::Line,
            label: Some(
                format!("{} ({} to {})", question.map_or("", |question| &question.text), ends[0].text, ends[1].text)
                    .trim()
                    .into(),
            ),
            box_mm: Some(area),
            ..Field::default()
        })
    };
    page.rules_across.iter().filter(|rule| LENGTH_MM.contains(&rule.w)).filter_map(field).collect()
}
