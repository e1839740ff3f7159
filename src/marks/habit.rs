//! How this respondent usually marks: the yardstick for what is faint, small, misplaced or scribbled.

use super::claims::{MARK_MM2, USUAL_MM2};
use super::evidence::{Evidence, Mark, Place};
use super::territory::REACH_MM;
use crate::stats::{self, median};

/// A habit is known from this many marks.
const KNOWN_FROM: usize = 3;
/// Print showing through can outnumber the marks, but has under this share of the darkness of this quantile of them.
const GHOST_SHARE: f32 = 0.4;
const DARKEST_QUANTILE: f32 = 0.9;
/// What a pen is taken to have on a page with no mark to go by: a pencil's darkness.
const USUAL_DARKNESS: f32 = 0.5;
/// Just under the median, so that of two marks the usual one is that which is no scribble.
const LOWER_MIDDLE: f32 = 0.45;
/// Marking off the targets is plainly a person's way when this share of their marks are there, on a page that is half answered.
const THROUGHOUT: f32 = 0.7;
/// A box with this share inked is filled, not ticked. Those who fill boxes usually reach the second.
const FILLED: f32 = 0.72;
const FILLS: f32 = 0.58;
/// A scribble has this many times the usual ink, and covers this much more of the box than usual.
const SCRIBBLE_INK: f32 = 2.3;
const SCRIBBLE_COVERAGE: f32 = 0.2;
/// A box that is blacked out is filled, and covered this much more than usual.
const BLACKED_COVERAGE: f32 = 0.35;

pub struct Habit {
    pub count: usize,
    pub ink: f32,
    pub darkness: f32,
    pub coverage: f32,
    pub reach: f32,
    /// Whether this person marks beside the targets or at the words throughout.
    pub marks_off_target: bool,
    /// Whether a dot is this person's only mark in several questions, which a resting pen does not explain.
    pub makes_dots: bool,
    /// Whether this person answers by steering one line from option to option.
    pub steers: bool,
    /// The share of the marks that a scanner's threshold has broken into crumbs.
    pub crumbled: f32,
}

impl Habit {
    pub fn of(questions: &[&[Evidence]]) -> Self {
        let mut marks: Vec<&Mark> = questions
            .iter()
            .copied()
            .flatten()
            .map(|option| &option.mark)
            .filter(|mark| mark.is_deliberate())
            .collect();
        let darkest = stats::quantile(marks.iter().map(|mark| mark.darkness), DARKEST_QUANTILE).unwrap_or(0.0);
        marks.retain(|mark| mark.darkness > GHOST_SHARE * darkest);
        let share = |test: fn(&Mark) -> bool| stats::share(marks.iter().filter(|mark| test(mark)).count(), marks.len());
        let lower = |value: fn(&Mark) -> f32| stats::quantile(marks.iter().map(|mark| value(mark)), LOWER_MIDDLE);
        let is_known = marks.len() >= KNOWN_FROM;
        // One alone may be dirt, and says nothing about the pen.
        let crumbled = marks.iter().filter(|mark| mark.place == Place::OnTarget && mark.is_crumbled).count();
        let is_dotted = |question: &&&[Evidence]| {
            let mut inked = question.iter().map(|option| &option.mark).filter(|mark| mark.size > 0.0);
            inked.next().is_some_and(|mark| mark.is_solid_dot()) && inked.next().is_none()
        };
        Self {
            makes_dots: questions.iter().filter(is_dotted).count() >= KNOWN_FROM,
            count: marks.len(),
            ink: lower(|mark| mark.ink).unwrap_or(USUAL_MM2).max(MARK_MM2),
            darkness: median(marks.iter().map(|mark| mark.darkness.min(1.0))).unwrap_or(USUAL_DARKNESS),
            reach: lower(|mark| mark.reach).filter(|_| is_known).unwrap_or(REACH_MM / 2.0),
            coverage: lower(|mark| mark.coverage).unwrap_or(0.0),
            marks_off_target: is_known
                && 2 * marks.len() >= questions.len()
                && share(|mark| matches!(mark.place, Place::AtWords | Place::Beside)) >= THROUGHOUT,
            steers: false,
            crumbled: if crumbled > 1 { stats::share(crumbled, marks.len()) } else { 0.0 },
        }
    }

    pub fn fills_boxes(&self) -> Option<bool> {
        (self.count >= KNOWN_FROM).then_some(self.coverage > FILLS)
    }

    /// Whether a mark is blacked out or scribbled over, by this person's standards.
    pub fn is_cancelled(&self, mark: &Mark) -> bool {
        let is_heavy = mark.ink > SCRIBBLE_INK * self.ink;
        match self.fills_boxes() {
            None => mark.coverage > FILLED,
            Some(true) => is_heavy && mark.coverage > FILLS,
            Some(false) => {
                (mark.coverage > FILLED.max(self.coverage + BLACKED_COVERAGE) && mark.ink > self.ink)
                    || (is_heavy && mark.coverage > SCRIBBLE_COVERAGE + self.coverage.max(SCRIBBLE_COVERAGE))
            }
        }
    }
}
