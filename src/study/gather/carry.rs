//! A decision belongs to a place on the paper. This works out what it means for the fields that
//! lie there now, after the template was renamed, regrouped or given other values.

use crate::geometry::{BoxMm, Homography};
use crate::study::store::events::{Action, Event};
use crate::template::{Field, Kind, format};

/// A corrected template may nudge a box this far and still mean the same box.
const SAME_BOX_MM: f32 = 2.5;
/// A line's values are millimetres from its end, so that must stay where it was.
const SAME_END_MM: f32 = 1.0;

/// How the field that a decision was made on lies against a field of today.
pub(super) struct Likeness<'a> {
    then: &'a Field,
    now: &'a Field,
    /// For each of today's options, the earlier option in its place.
    twins: Vec<Option<usize>>,
}

/// The index of the option whose box this is.
fn option_at(field: &Field, area: BoxMm) -> Option<usize> {
    let distance = |index: &usize| field.options[*index].box_mm.centre().distance(area.centre());
    let nearest = (0..field.options.len()).min_by(|a, b| distance(a).total_cmp(&distance(b)))?;
    let found = field.options[nearest].box_mm;
    (distance(&nearest) < SAME_BOX_MM || found.contains(area.centre()) || area.contains(found.centre()))
        .then_some(nearest)
}

impl<'a> Likeness<'a> {
    pub fn new(then: &'a Field, now: &'a Field) -> Self {
        let twin = |(index, option): (usize, &crate::template::Choice)| {
            option_at(then, option.box_mm).filter(|&old| option_at(now, then.options[old].box_mm) == Some(index))
        };
        Self { then, now, twins: now.options.iter().enumerate().map(twin).collect() }
    }

    /// Whether they share a place on the paper.
    pub fn touches(&self) -> bool {
        let [then, now] = [self.then, self.now].map(Field::area);
        if self.then.has_options() && self.now.has_options() {
            return self.twins.iter().any(Option::is_some);
        }
        then.grown(SAME_END_MM, SAME_END_MM).contains(now.centre())
            || now.grown(SAME_END_MM, SAME_END_MM).contains(then.centre())
    }

    /// Whether they are one question, whatever it and its values are called.
    pub fn is_same(&self) -> bool {
        let [then, now] = [self.then, self.now].map(Field::area);
        let ends = |area: BoxMm| [area.corners()[3], area.corners()[1]];
        match (self.then.kind, self.now.kind) {
            (Kind::Line, Kind::Line) if self.then.ends == self.now.ends => {
                ends(then).iter().zip(ends(now)).all(|(a, b)| a.distance(b) < SAME_END_MM)
            }
            (Kind::Line, _) | (_, Kind::Line) => false,
            _ if self.then.has_options() || self.now.has_options() => {
                self.twins.len() == self.then.options.len() && self.twins.iter().all(Option::is_some)
            }
            _ => then.contains(now.centre()) && now.contains(then.centre()),
        }
    }

    /// For each of today's options, whether an earlier value marks it; `None` where it says nothing.
    pub fn marks(&self, value: &str) -> Vec<Option<bool>> {
        let is_marked = |old: usize| value.split('|').any(|part| part == self.then.options[old].value);
        self.twins.iter().map(|twin| twin.map(is_marked)).collect()
    }

    /// The decision in today's terms, if the question is the same and today's rules allow the value.
    pub fn translate(&self, decision: &Event) -> Option<Event> {
        if !self.is_same() {
            return None;
        }
        let new = match decision.action {
            Action::Flag | Action::Undo => decision.new.clone(),
            _ if self.now.has_options() => {
                let marks = self.marks(&decision.new);
                self.now.join_values(|index| marks[index] == Some(true))
            }
            _ if self.then.kind == self.now.kind => format::revalidate(self.now, &decision.new).ok()?,
            _ => format::normalise(self.now, &decision.new).ok()?,
        };
        let action = match (decision.action, self.then.kind, self.now.kind) {
            (Action::Both, _, Kind::Multi) => Action::Value,
            (Action::Value, Kind::Multi, Kind::Choice) if new.contains('|') => return None,
            (action, ..) => action,
        };
        Some(Event { action, new, ..decision.clone() })
    }
}

/// Whether each option that a value marks is still an option of one of these fields.
pub(super) fn has_home(then: &Field, value: &str, fields: &[Field]) -> bool {
    let kept: usize = fields
        .iter()
        .map(|now| Likeness::new(then, now).marks(value).iter().filter(|mark| **mark == Some(true)).count())
        .sum();
    kept >= value.split('|').filter(|part| !part.is_empty()).count()
}

/// The field as it lies on another blank of the same paper.
pub(super) fn moved(field: &Field, then: Homography, now: Homography) -> Field {
    let mut field = field.clone();
    for area in field.options.iter_mut().map(|option| &mut option.box_mm).chain(&mut field.box_mm) {
        *area = moved_area(*area, then, now);
    }
    field
}

pub(super) fn moved_area(area: BoxMm, then: Homography, now: Homography) -> BoxMm {
    BoxMm::hull(area.corners().map(|corner| BoxMm::around(now.to_mm(then.to_scan(corner)), 0.0, 0.0)))
}
