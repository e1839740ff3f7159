//! The best guess for a question, and whether it is sure. It is sure only if every condition in
//! `judge` holds. The first that fails is the reason that the checker sees.

use super::claims::MARK_MM2;
use super::evidence::{Evidence, Mark, Place, Question};
use super::strokes::DOT_MM;
use crate::reading::{Reading, Reason};
use crate::template::{Field, Kind};

// Shares of the person's usual ink and darkness.
/// A mark with less ink is too small to vouch for, and a lighter one may have been erased.
const FIRM_INK: f32 = 0.22;
const FIRM_DARKNESS: f32 = 0.55;
/// Beside a real mark, a person would pass over less ink than this as a slip of the pen, and lighter ink as a smudge.
const SLIP_INK: f32 = 0.14;
const SMUDGE_DARKNESS: f32 = 0.25;
/// Off its target, a rival has this much ink times darkness.
const LIKE_MARK: f32 = 0.2;
/// A second stroke with this much ink could be another mark.
const RIVAL_INK: f32 = 0.4;
/// Tails that leave this much in a question could be a mark that touches another.
const TAIL_INK: f32 = 0.35;
/// The ground must let ink show that is this dark.
const VISIBLE_DARKNESS: f32 = 0.75;

/// A mark off its target is plainly one option's if it is at most this share of the way from the next.
const CLEAR: f32 = 0.6;
/// A mark that goes this much further than twice the usual overshoot has a line joined to it.
const OVERSHOOT_MM: f32 = 6.0;
/// The least that a person sees as a dot: one of 0.45 mm.
const DOT_MM2: f32 = 0.16;
/// A resting felt pen leaves a round blot up to this many times a dot's size.
const BLOT: f32 = 1.5;
/// A pen's dot can lie wholly under a streak this wide.
const WIDE_STREAK_MM: f32 = 0.8;
/// Ink along an option's print is a stroke on its outline if it is this many times that of the others.
const FRINGE_FACTOR: f32 = 1.5;
/// Crumbs are a trace of a mark when speckle would leave that many less often than this.
const CRUMB_CHANCE: f64 = 1.5e-4;
/// With this share of a page's marks crumbled, the lightest may have left nothing.
const CRUMBLED: f32 = 0.25;

pub fn judge(field: &Field, question: &Question) -> Reading {
    let is_single = field.kind == Kind::Choice;
    let guess = question.best_guess(is_single);
    let chosen = || guess.iter().map(|&option| &question.options[option]);
    let others =
        || question.options.iter().enumerate().filter(|(option, _)| !guess.contains(option)).map(|(_, other)| other);
    let (is_empty, habit) = (guess.is_empty(), question.habit);
    let is_open = is_empty || !is_single;
    let is_cancelled = |option: &Evidence| habit.is_cancelled(&option.mark);
    let is_one_line = question.is_one_line(&guess);
    let is_steered = is_one_line && habit.steers;
    let lone_fill = if habit.fills_boxes().is_none() { Reason::Filled } else { Reason::BlackedOut };

    let conditions = [
        // No long line runs through the question, unless it is steered through one option of each.
        (!question.is_crossed || is_steered, if is_one_line { Reason::ColumnLine } else { Reason::StruckThrough }),
        // Each chosen option has one firm mark of its own, in its place.
        (!is_single || guess.len() < 2, Reason::TwoMarks),
        (!others().any(is_cancelled), Reason::Corrected),
        (is_steered || chosen().all(|option| question.is_in_place(&option.mark)), Reason::Between),
        (is_steered || chosen().all(|option| question.is_firm(&option.mark)), Reason::Faint),
        (chosen().all(|option| option.mark.reach < 2.0 * habit.reach + OVERSHOOT_MM), Reason::StruckThrough),
        // No other option has ink that a person might weigh.
        (!others().any(|option| option.intrusion > 0.0), Reason::Between),
        (
            !others().any(|option| question.is_weighed(option, is_empty)),
            if is_single { Reason::Erased } else { Reason::Faint },
        ),
        // An empty answer has nothing in its territory that could be a mark, or hide one.
        (!is_empty || others().map(|option| option.tail).sum::<f32>() < TAIL_INK * habit.ink, Reason::Between),
        (!is_empty || question.is_untouched(), Reason::Faint),
        (!is_open || !others().any(|option| question.could_hide(option)), Reason::Covered),
        (!is_empty || habit.crumbled < CRUMBLED, Reason::Vanished),
        // Last, since the record's other pages can lift this doubt: no chosen box is blacked out.
        (!chosen().any(is_cancelled), lone_fill),
    ];

    let reading = Reading::sure(field.join_values(|option| guess.contains(&option)));
    let failed = conditions.into_iter().find(|(holds, _)| !holds);
    failed
        .into_iter()
        .fold(reading, |reading, (_, reason)| reading.doubted(reason.doubt(if is_empty { 1.0 } else { 0.5 })))
}

impl Question<'_> {
    /// The options of the best kind that any has: firm marks, a line, blacked-out boxes, and then any trace.
    fn best_guess(&self, is_single: bool) -> Vec<usize> {
        let with = |test: &dyn Fn(&Evidence) -> bool| {
            (0..self.options.len()).filter(|&option| test(&self.options[option])).collect::<Vec<_>>()
        };
        let most = |among: Vec<usize>, amount: fn(&Evidence) -> f32| {
            among
                .into_iter()
                .max_by(|&a, &b| amount(&self.options[a]).total_cmp(&amount(&self.options[b])))
                .into_iter()
                .collect()
        };
        let is_standing = |option: &Evidence| self.is_firm(&option.mark) && !self.habit.is_cancelled(&option.mark);
        let cancelled = with(&|option| self.habit.is_cancelled(&option.mark));
        let kinds = [
            with(&|option| is_standing(option) && self.is_in_place(&option.mark)),
            most(with(&is_standing), |option| option.mark.ink),
            most(with(&|option| option.line > 0.0), |option| option.line),
            // Of two heavy marks, the lighter was made last.
            if is_single { most(cancelled, |option| -option.mark.ink) } else { cancelled },
            most(
                with(&|option| {
                    self.is_weighed(option, true)
                        || (option.mark.place == Place::OnTarget && self.is_dot(option.heaviest_piece))
                }),
                |option| option.mark.ink * option.mark.darkness,
            ),
        ];
        kinds.into_iter().find(|kind| !kind.is_empty()).unwrap_or_default()
    }

    /// Whether a line enters the guessed option and no other, and there is no mark.
    fn is_one_line(&self, guess: &[usize]) -> bool {
        let entered = (0..self.options.len()).filter(|&option| self.options[option].line > 0.0);
        guess.len() == 1
            && entered.eq(guess.iter().copied())
            && !self.options.iter().any(|option| self.is_firm(&option.mark))
    }

    fn is_firm(&self, mark: &Mark) -> bool {
        let is_full = mark.is_deliberate() && !mark.is_crumbled && mark.ink > FIRM_INK * self.habit.ink;
        (is_full || (self.habit.makes_dots && mark.is_solid_dot()))
            && mark.darkness > FIRM_DARKNESS * self.habit.darkness
            && self.dirt.stands_out(mark.darkness)
            && !(mark.is_at_streak && mark.ink < self.habit.ink / 2.0)
    }

    fn is_in_place(&self, mark: &Mark) -> bool {
        !mark.is_contested
            && match mark.place {
                Place::OnTarget | Place::InCell => true,
                Place::AtWords | Place::Beside => self.habit.marks_off_target && mark.ambiguity < CLEAR,
                Place::ThroughWords => false,
            }
    }

    /// Whether a person might take the ink for a mark. Beside another answer it takes more than when it is `alone`,
    /// and off the target it must be like the person's marks.
    fn is_weighed(&self, option: &Evidence, alone: bool) -> bool {
        let (mark, habit) = (&option.mark, self.habit);
        let is_rest = mark.size < BLOT * DOT_MM && mark.ink < FIRM_INK * habit.ink && !habit.makes_dots;
        let is_stroke = mark.size >= DOT_MM && mark.ink > (SLIP_INK * habit.ink).min(MARK_MM2);
        let is_blot = mark.size > 0.0 && mark.ink > MARK_MM2.max(RIVAL_INK * habit.ink);
        let is_seen = match mark.place {
            Place::OnTarget => mark.darkness > SMUDGE_DARKNESS * habit.darkness && !is_rest && (is_stroke || is_blot),
            _ => {
                mark.is_deliberate()
                    && !is_rest
                    && (alone || mark.ink * mark.darkness > LIKE_MARK * habit.ink * habit.darkness)
            }
        };
        let is_like_mark = mark.place == Place::OnTarget && mark.ink > RIVAL_INK * habit.ink;
        (is_seen && (alone || is_like_mark || self.dirt.stands_out(mark.darkness))) || self.is_traced(option, alone)
    }

    /// A stroke on the option's outline, or the crumbs of a light one.
    fn is_traced(&self, option: &Evidence, alone: bool) -> bool {
        let others =
            || self.options.iter().filter(|other| !std::ptr::eq(*other, option) && !other.mark.is_deliberate());
        // Shifted print leaves the same fringe on all of a question's options, and dither the same specks.
        let usual = |amount: fn(&Evidence) -> f32| others().map(amount).sum::<f32>() / others().count().max(1) as f32;
        let fringe = option.fringe - FRINGE_FACTOR * others().map(|other| other.fringe).fold(0.0, f32::max);
        let crumbs = usual(|other| other.crumbs as f32);
        (alone && option.set_aside > FRINGE_FACTOR * (MARK_MM2 + FRINGE_FACTOR * usual(|other| other.set_aside)))
            || (fringe > MARK_MM2 && (alone || fringe + option.mark.ink > RIVAL_INK * self.habit.ink))
            || ((alone || self.habit.crumbled > 0.0)
                && crate::stats::is_beyond_chance(option.crumbs, crumbs.max(option.crumbs_by_chance), CRUMB_CHANCE))
    }

    fn is_untouched(&self) -> bool {
        !self.is_dot(self.options.iter().map(|option| option.heaviest_piece).fold(self.stray, f32::max))
    }

    fn is_dot(&self, ink: f32) -> bool {
        ink > DOT_MM2.max(self.dirt.speck_mm2)
    }

    fn could_hide(&self, option: &Evidence) -> bool {
        option.least_visible.max(self.dirt.ghost_level) > VISIBLE_DARKNESS * self.habit.darkness
            || option.streak_width > WIDE_STREAK_MM
    }
}
