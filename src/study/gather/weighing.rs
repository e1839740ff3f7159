//! What the decisions on one field come to.

use super::carry::{self, Likeness};
use crate::message::{Message, message};
use crate::record::key_of;
use crate::study::store::events::{self, Action, Event};
use crate::template::{Field, Kind};
use serde::{Deserialize, Serialize};

/// Why a field is open again. Studies store these codes.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Reopened {
    Flagged,
    SpotDiffers,
    WorkedApart,
    NeedsThird,
    LookAgain,
    Rescanned,
    /// With what had been settled there before.
    TemplateChanged(Vec<Earlier>),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Earlier {
    who: String,
    field: String,
    /// `None` for unreadable.
    value: Option<String>,
}

impl Reopened {
    pub fn message(&self) -> Message {
        match self {
            Self::Flagged => message!("reopened-flagged", "a keyed table gives a different value"),
            Self::SpotDiffers => message!("reopened-spot-differs", "a blind spot check gave a different value"),
            Self::WorkedApart => message!("reopened-worked-apart", "two checkers, working apart, decided differently"),
            Self::NeedsThird => message!("reopened-needs-third", "two checkers disagree, so it needs a third look"),
            Self::LookAgain => message!("reopened-look-again", "a checker wants it looked at again"),
            Self::Rescanned => {
                message!(
                    "reopened-rescanned",
                    "this sheet was scanned again, and the scans differ here. The paper may have been corrected"
                )
            }
            Self::TemplateChanged(earlier) if earlier.is_empty() => {
                message!("reopened-form-changed", "the template has changed here, while it was being checked")
            }
            Self::TemplateChanged(earlier) => {
                let earlier: Vec<Message> = earlier.iter().map(Earlier::message).collect();
                let joined = Message::all_in_english(&earlier).join(", and ");
                message!("reopened-form-changed-after", "the template has changed here. Before that, {joined}", earlier)
            }
        }
    }
}

impl Earlier {
    fn message(&self) -> Message {
        let Self { who, field, value } = self;
        match value.as_deref() {
            None => message!("earlier-unreadable", "{who} found {field} unreadable", who, field),
            Some("") => message!("earlier-unanswered", "{who} found {field} unanswered", who, field),
            Some(value) => message!("earlier-value", "{who} gave {field} the value {value}", who, field, value),
        }
    }
}

/// The state after a field's decisions, taken in order.
#[derive(Default)]
pub struct Verdict {
    /// The decision that last settled the field, and everyone who made it.
    pub answer: Option<(Event, String)>,
    pub settled: bool,
    pub reopened: Option<Reopened>,
    pub votes: Vec<Event>,
}

fn same_answer(a: &Event, b: &Event) -> bool {
    (a.action, &a.new) == (b.action, &b.new)
}

/// Decisions that were made on today's question count as they are. Those before the question last
/// changed count for what they say about each option, or else send it back to review.
pub fn weigh(history: &[Event], field: &Field, all_fields: &[Field], machine_value: &str) -> Verdict {
    let standing: Vec<&Event> = events::standing(history).collect();
    let translate = |decision: &&Event| Likeness::new(decision.made_on.as_ref()?, field).translate(decision);
    let mut recent: Vec<Event> = standing.iter().rev().map_while(translate).collect();
    recent.reverse();
    let earlier = inherit(&standing[..standing.len() - recent.len()], history, field, all_fields);
    recent.iter().fold(earlier, |verdict, decision| verdict.after(decision, history, Some(machine_value)))
}

fn inherit(earlier: &[&Event], history: &[Event], field: &Field, all_fields: &[Field]) -> Verdict {
    let is_one_question = |a: &Event, b: &Event| match (&a.made_on, &b.made_on) {
        (Some(x), Some(y)) => Likeness::new(x, y).is_same() && x.join_values(|_| true) == y.join_values(|_| true),
        _ => a.field == b.field,
    };
    // The last decision on each earlier question stands for it.
    let lasts = earlier
        .iter()
        .enumerate()
        .filter(|(at, last)| !earlier[at + 1..].iter().any(|later| is_one_question(last, later)));
    let verdict_of = |(_, last): (usize, &&Event)| {
        let own = earlier.iter().filter(|decision| is_one_question(last, decision));
        own.fold(Verdict::default(), |verdict, decision| verdict.after(decision, history, None))
    };
    let verdicts: Vec<Verdict> = lasts.map(verdict_of).collect();
    let (mut marks, mut shown, mut names) = (vec![None; field.options.len()], Vec::new(), Vec::new());
    for verdict in &verdicts {
        let Some((decision, who)) = &verdict.answer else { continue };
        let is_unreadable = decision.action == Action::Unreadable;
        shown.push(Earlier {
            who: who.clone(),
            field: decision.field.clone(),
            value: (!is_unreadable).then(|| decision.new.clone()),
        });
        names.extend((!names.contains(&who.as_str())).then_some(who.as_str()));
        let Some(then) = &decision.made_on else { continue };
        let holds = verdict.settled
            && decision.action != Action::Unreadable
            && carry::has_home(then, &decision.new, all_fields);
        for (mark, said) in marks.iter_mut().zip(Likeness::new(then, field).marks(&decision.new)) {
            *mark = said.map_or(*mark, |said| holds.then_some(said));
        }
    }
    let new = field.join_values(|index| marks[index] == Some(true));
    let is_known =
        field.has_options() && marks.iter().all(Option::is_some) && (field.kind == Kind::Multi || !new.contains('|'));
    match verdicts.iter().rev().find_map(|verdict| verdict.answer.as_ref()) {
        Some((last, _)) if is_known => {
            let answer = Event { action: Action::Value, new, ..last.clone() };
            Verdict { answer: Some((answer, names.join(" and "))), settled: true, ..Verdict::default() }
        }
        Some(_) => Verdict { reopened: Some(Reopened::TemplateChanged(shown)), ..Verdict::default() },
        None if verdicts.iter().any(|verdict| verdict.reopened.is_some() || !verdict.votes.is_empty()) => {
            Verdict { reopened: Some(Reopened::TemplateChanged(Vec::new())), ..Verdict::default() }
        }
        None => Verdict::default(),
    }
}

impl Verdict {
    fn after(mut self, decision: &Event, history: &[Event], machine_value: Option<&str>) -> Self {
        match decision.action {
            Action::Flag => self = Self { answer: self.answer, reopened: Some(Reopened::Flagged), ..Self::default() },
            Action::Spot if machine_value.is_some_and(|value| value != decision.new) && !self.settled => {
                self.reopened = Some(Reopened::SpotDiffers)
            }
            action if action.answers() => self.vote(decision, history),
            _ => {}
        }
        self
    }

    fn vote(&mut self, decision: &Event, history: &[Event]) {
        let knew_of = |earlier: &Event| {
            let chain =
                std::iter::successors(Some(decision), |later| history.iter().find(|other| other.id == later.follows));
            chain.take(history.len()).any(|link| link.id == earlier.id)
        };
        // Only studies that were reviewed apart and then merged can hold such a pair.
        let clashes = self.settled
            && self.answer.as_ref().is_some_and(|(earlier, _)| !same_answer(earlier, decision) && !knew_of(earlier));
        self.votes.retain(|vote| key_of(&vote.who) != key_of(&decision.who));
        self.votes.push(decision.clone());
        let agreeing: Vec<&str> =
            self.votes.iter().filter(|vote| same_answer(vote, decision)).map(|vote| vote.who.as_str()).collect();
        if clashes {
            *self = Self { reopened: Some(Reopened::WorkedApart), ..Self::default() };
        } else if agreeing.len() >= decision.needs as usize || self.votes.len() >= 3 {
            *self = Self { answer: Some((decision.clone(), agreeing.join(" and "))), settled: true, ..Self::default() };
        } else if self.votes.len() == 2 {
            self.reopened = Some(Reopened::NeedsThird);
        } else if std::mem::take(&mut self.settled) {
            self.reopened = Some(Reopened::LookAgain);
        }
    }
}
