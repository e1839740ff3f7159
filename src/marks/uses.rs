//! What became of each stroke: an answer rests on it, it is dirt, or it is left over.

use super::claims::{self, Claims, MISS_MM};
use super::dirt::Dirt;
use super::evidence::{Mark, Place, Survey};
use super::print::Print;
use super::strokes::Stroke;
use crate::geometry::{BoxMm, Mm};
use crate::reading::{Reading, Reason};
use crate::template::{Kind, Page};

/// A line down a column starts and ends within this of its options, and bridges twice this between rows.
const OVERRUN_MM: f32 = 6.0;
/// A letter or a digit that somebody writes is larger than this.
const SIGN_MM: f32 = 2.4;

/// The mark at one chosen option, or on a line scale.
pub struct Answer {
    pub field: usize,
    pub points: Vec<Mm>,
    /// As a share of the print's contrast.
    pub darkness: f32,
}

/// A deliberate stroke that is not on an option or in a field, and that no clear answer rests on.
pub struct Leftover {
    pub stroke: Stroke,
    /// Whether it is the best guess of a question that is in doubt for it.
    pub is_guess: bool,
}

pub struct Uses<'a> {
    pub page: &'a Page,
    pub print: &'a Print,
    pub strokes: &'a [Stroke],
    pub claims: &'a Claims,
    pub survey: &'a Survey<'a>,
    pub readings: &'a [Reading],
}

#[derive(Clone, Copy, PartialEq, PartialOrd, Ord, Eq)]
enum Use {
    None,
    Guess,
    Taken,
}

impl Uses<'_> {
    /// Each option's mark, and whether the option was chosen.
    fn marks_of(&self, field: usize) -> impl Iterator<Item = (&Mark, bool)> {
        let is_chosen = move |value: &str| self.readings[field].value.split('|').any(|chosen| chosen == value);
        let options = self.page.fields[field].options.iter().zip(self.survey.options_of(field));
        options.map(move |(option, evidence)| (&evidence.mark, is_chosen(&option.value)))
    }

    pub fn answers(&self) -> Vec<Answer> {
        let mut answers = Vec::new();
        for (field, layout) in self.page.fields.iter().enumerate() {
            let chosen = self.marks_of(field).filter(|(mark, is_chosen)| *is_chosen && !mark.points.is_empty());
            answers.extend(chosen.map(|(mark, _)| Answer {
                field,
                points: mark.points.clone(),
                darkness: mark.darkness,
            }));
            if layout.kind == Kind::Line {
                answers.extend(self.on_line(field));
            }
        }
        answers
    }

    fn on_line(&self, field: usize) -> Option<Answer> {
        let strokes = self.claims.writing[field].iter().map(|&stroke| &self.strokes[stroke]);
        let strokes = strokes.filter(|stroke| !stroke.is_dot());
        let darkness = strokes.clone().map(|stroke| stroke.darkness).reduce(f32::max)?;
        Some(Answer { field, points: strokes.flat_map(|stroke| &stroke.points).copied().collect(), darkness })
    }

    /// The strokes of marks, of writing in fields and of long lines. A piece that only lies near a mark is not among them.
    pub fn explained(&self) -> Vec<Stroke> {
        let mut explained: Vec<usize> = self.claims.writing.iter().flatten().copied().collect();
        explained.extend(&self.claims.lines);
        for field in 0..self.page.fields.len() {
            let territories = &self.print.territories[self.print.options_of(field)];
            for ((mark, is_chosen), territory) in self.marks_of(field).zip(territories) {
                let target = territory.target.grown(MISS_MM, MISS_MM);
                let belongs = |&stroke: &usize| match mark.place {
                    Place::OnTarget => self.strokes[stroke].points.iter().any(|&point| target.contains(point)),
                    _ => is_chosen,
                };
                explained.extend(mark.strokes.iter().copied().filter(belongs));
            }
        }
        let strokes = explained.into_iter().map(|stroke| &self.strokes[stroke]);
        strokes.filter(|stroke| !stroke.is_dot()).cloned().collect()
    }

    /// The long lines that stay among the questions whose guess they are.
    fn column_lines(&self) -> Vec<usize> {
        let is_lined =
            |reading: &Reading| reading.doubt.as_ref().is_some_and(|doubt| doubt.reason == Reason::ColumnLine);
        let lined = self.page.fields.iter().zip(self.readings).filter(|(_, reading)| is_lined(reading));
        let areas: Vec<BoxMm> = lined.map(|(field, _)| field.area().grown(OVERRUN_MM, OVERRUN_MM)).collect();
        let stays =
            |&line: &usize| self.strokes[line].points.iter().all(|&at| areas.iter().any(|area| area.contains(at)));
        self.claims.lines.iter().copied().filter(stays).collect()
    }

    /// A mark may be in pieces, which are short or plain. A stroke that winds beside it is a letter or a question mark.
    fn without_signs_beside(&self, mark: &Mark, target: BoxMm) -> Vec<usize> {
        let is_beside = |stroke: &Stroke| !stroke.bounds.overlaps(target) && !stroke.is_straight();
        let is_sign = |stroke: &Stroke| is_beside(stroke) && stroke.size() > SIGN_MM;
        let own: Vec<usize> = mark.strokes.iter().copied().filter(|&at| !is_sign(&self.strokes[at])).collect();
        if own.is_empty() { mark.strokes.clone() } else { own }
    }

    fn of_each_stroke(&self) -> Vec<Use> {
        let mut uses = vec![Use::None; self.strokes.len()];
        let mut raise = |strokes: &[usize], to: Use| strokes.iter().for_each(|&at| uses[at] = uses[at].max(to));
        raise(&self.column_lines(), Use::Guess);
        if self.survey.habit.steers {
            raise(&self.claims.lines, Use::Taken);
        }
        for (field, reading) in self.readings.iter().enumerate() {
            raise(&self.claims.writing[field], Use::Taken);
            let territories = &self.print.territories[self.print.options_of(field)];
            for ((mark, is_chosen), territory) in self.marks_of(field).zip(territories) {
                // Ink on a target was weighed in the verdict, chosen or not.
                if mark.place == Place::OnTarget {
                    raise(&self.without_signs_beside(mark, territory.target), Use::Taken);
                } else if mark.place == Place::InCell || (is_chosen && reading.is_clear()) {
                    raise(&mark.strokes, Use::Taken);
                } else if is_chosen {
                    raise(&mark.strokes, Use::Guess);
                }
            }
        }
        uses
    }

    pub fn leftovers(&self, dirt: &Dirt) -> Vec<Leftover> {
        let is_deliberate = |stroke: &Stroke| claims::is_deliberate(stroke) && dirt.stands_out(stroke.darkness);
        let left = self
            .strokes
            .iter()
            .zip(self.of_each_stroke())
            .filter(|(stroke, used)| *used != Use::Taken && is_deliberate(stroke));
        left.map(|(stroke, used)| Leftover { stroke: stroke.clone(), is_guess: used == Use::Guess }).collect()
    }
}
