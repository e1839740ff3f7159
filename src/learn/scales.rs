//! Lines to mark (visual analogue scales): a free rule with words or numbers at both ends.

use super::description::{Description, Phrase};
use super::vocabulary;
use crate::geometry::{BoxMm, Mm};
use crate::template::{Field, Kind};

/// They are meant to be 100 mm, or 200 mm upright, and printers and authors stretch them.
const LENGTH_MM: std::ops::Range<f32> = 60.0..175.0;
const UPRIGHT_MM: std::ops::Range<f32> = 60.0..225.0;
/// An end's words lie within this of it, across and down, and are no sentence.
const ANCHOR_MM: [f32; 2] = [12.0, 6.0];
const ANCHOR_WIDTH: f32 = 0.45;
/// A rule this near and as long makes it one of a table's, or of the lines for an answer in words.
const NEXT_RULE_MM: f32 = 9.0;
const SAME_MM: f32 = 1.5;
/// A longer rule that meets it is no tick.
const TICK_MM: f32 = 12.0;
/// The question stands within this above it. The field is this broad.
const QUESTION_MM: f32 = 25.0;
const BREADTH_MM: f32 = 6.0;

struct Line<'a> {
    page: &'a Description,
    rule: BoxMm,
}

impl<'a> Line<'a> {
    fn is_upright(&self) -> bool {
        self.rule.h > self.rule.w
    }

    fn area(&self) -> BoxMm {
        let BoxMm { w, h, .. } = self.rule;
        if self.is_upright() {
            BoxMm::around(self.rule.centre(), BREADTH_MM, h)
        } else {
            BoxMm::around(self.rule.centre(), w, BREADTH_MM)
        }
    }

    /// The left or lower one first.
    fn ends(&self) -> [BoxMm; 2] {
        let (rule, Mm { x, y }) = (self.rule, self.rule.centre());
        let ends = if self.is_upright() { [(x, rule.bottom()), (x, rule.y)] } else { [(rule.x, y), (rule.right(), y)] };
        ends.map(|(x, y)| BoxMm::around(Mm { x, y }, 0.0, 0.0))
    }

    fn is_at(&self, end: BoxMm, phrase: &Phrase) -> bool {
        let (across, down) = phrase.area.gaps(end);
        across < ANCHOR_MM[0] && down < ANCHOR_MM[1] && phrase.area.w < ANCHOR_WIDTH * self.rule.longer_side()
    }

    fn anchors(&self, phrases: &'a [Phrase]) -> Option<[&'a Phrase; 2]> {
        let is_anchor = |phrase: &&Phrase| !phrase.asks() && phrase.number().is_none();
        let [first, last] =
            self.ends().map(|end| phrases.iter().filter(|phrase| self.is_at(end, phrase)).find(is_anchor));
        Some([first?, last?])
    }

    /// The numbers that are printed nearest to its ends. A ruler has others close by.
    fn scale(&self) -> Option<[f64; 2]> {
        let number = |word: &Phrase| word.text.trim_matches(['(', ')', '%', '=', ':']).parse::<i32>().ok();
        let nearest = |end: BoxMm| {
            let along = |word: &Phrase| {
                let (own, end) = (word.area.centre(), end.centre());
                if self.is_upright() { own.y - end.y } else { own.x - end.x }.abs()
            };
            let numbers = self.page.words.iter().filter(|word| self.is_at(end, word) && number(word).is_some());
            numbers.min_by(|a, b| along(a).total_cmp(&along(b))).and_then(number).map(f64::from)
        };
        let [start, end] = self.ends().map(nearest);
        Some([start?, end?]).filter(|[start, end]| start != end)
    }

    fn is_of_table(&self) -> bool {
        let (along, crossing) = match self.is_upright() {
            true => (&self.page.rules_down, &self.page.rules_across),
            false => (&self.page.rules_across, &self.page.rules_down),
        };
        let is_twin = |other: &BoxMm| {
            let (across, down) = other.gaps(self.rule);
            *other != self.rule
                && across.max(down) < NEXT_RULE_MM
                && (other.longer_side() - self.rule.longer_side()).abs() < SAME_MM
        };
        let meets = |other: &BoxMm| other.longer_side() > TICK_MM && other.overlaps(self.rule.grown(SAME_MM, SAME_MM));
        crossing.iter().any(meets) || along.iter().any(is_twin)
    }

    fn field(&self, phrases: &'a [Phrase], options: &[BoxMm]) -> Option<Field> {
        let (area, anchors, scale) = (self.area(), self.anchors(phrases)?, self.scale());
        let (middle, is_beside_options) = match self.is_upright() {
            true => (area.grown(-SAME_MM, -ANCHOR_MM[1]), options.iter().any(|option| option.overlaps(area))),
            false => (area.grown(-ANCHOR_MM[0], 0.0), options.iter().any(|option| option.gaps(area).1 < ANCHOR_MM[1])),
        };
        let is_in_the_way = |phrase: &Phrase| !anchors.contains(&phrase) && phrase.area.overlaps(middle);
        let has_scale_words = anchors.iter().any(|end| vocabulary::intensity(&end.text).is_some() || end.text == "0");
        // Upright rules are mostly there to part columns, so it takes numbers to make one a scale.
        let reads_as_scale = scale.is_some() || (has_scale_words && !self.is_upright());
        if self.is_of_table() || is_beside_options || phrases.iter().any(is_in_the_way) || !reads_as_scale {
            return None;
        }
        let is_question = |phrase: &&Phrase| {
            let (across, down) = phrase.area.gaps(area);
            let is_above = phrase.area.bottom() < anchors[0].area.y.min(area.y) && down < QUESTION_MM;
            is_above && !(self.is_upright() && (across > ANCHOR_MM[0] || anchors.contains(phrase)))
        };
        let question = phrases.iter().filter(is_question).rfind(|phrase| !phrase.carries_on());
        let [first, last] = scale.map_or(anchors.map(|end| end.text.clone()), |ends| ends.map(|end| end.to_string()));
        Some(Field {
            id: question.and_then(Phrase::number).map_or("scale".into(), |number| super::fields::id_of(&number)),
            kind: Kind::Line,
            label: Some(format!("{} ({first} – {last})", question.map_or("", |question| &question.text)).trim().into()),
            box_mm: Some(area),
            ends: scale,
            ..Field::default()
        })
    }
}

pub fn fields(page: &Description, phrases: &[Phrase], options: &[BoxMm]) -> Vec<Field> {
    let across = page.rules_across.iter().filter(|rule| LENGTH_MM.contains(&rule.w));
    let upright = page.rules_down.iter().filter(|rule| UPRIGHT_MM.contains(&rule.h));
    across.chain(upright).filter_map(|&rule| Line { page, rule }.field(phrases, options)).collect()
}
