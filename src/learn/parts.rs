//! Finds where in a form each instrument is printed, and how far the print bears that out.

use super::Question;
use super::bind::{Binding, Matcher};
use super::vocabulary;
use crate::instrument::Instrument;
use crate::stats::share;
use crate::template::checks::{Identity, Place};

/// An instrument is recognised if this share of its items have their wording.
const RECOGNISED_FROM: f32 = 0.5;
/// Sister instruments share about half of their topics, so it takes this share to be sure of one.
const CERTAIN_FROM: f32 = 0.75;
/// So many other questions may stand among an instrument's, where it is sought in a part of the form.
const MOST_BETWEEN: usize = 2;

/// All of a form's questions in their order, and its pages' words.
pub struct Form<'a> {
    pub questions: Vec<&'a Question>,
    /// For each question, all the words on its page.
    pub pages: Vec<&'a str>,
}

/// An instrument, and the questions that are its items.
pub struct Placing {
    pub instrument: Instrument,
    /// Its place among the instruments that were sought.
    pub sought: usize,
    /// By question, in their order.
    pub bindings: Vec<(usize, Binding)>,
}

impl Placing {
    fn is_whole(&self) -> bool {
        self.bindings.len() == self.instrument.0.items.len()
    }

    fn worded(&self) -> usize {
        self.bindings.iter().filter(|(_, binding)| binding.place == Place::Wording).count()
    }

    fn is_worded(&self, least: f32) -> bool {
        share(self.worded(), self.instrument.0.items.len()) >= least
    }

    fn span(&self) -> std::ops::Range<usize> {
        self.bindings.first().zip(self.bindings.last()).map_or(0..0, |(first, last)| first.0..last.0 + 1)
    }

    /// Wording speaks for it, and other questions in its midst against.
    fn merit(&self) -> isize {
        self.worded() as isize - (self.span().len() - self.bindings.len()) as isize
    }

    pub fn binding_of(&self, question: usize) -> Option<&Binding> {
        self.bindings.iter().find(|(own, _)| *own == question).map(|(_, binding)| binding)
    }
}

struct Search<'a> {
    instrument: &'a Instrument,
    sought: usize,
    matcher: Matcher<'a>,
}

impl Search<'_> {
    fn among(&self, questions: &[usize]) -> Placing {
        Placing { instrument: self.instrument.clone(), sought: self.sought, bindings: self.matcher.bind(questions) }
    }

    /// Where all its items are. Only wording can pick out a part of the form, as where it is printed twice.
    fn best_whole(&self, free: &[usize]) -> Option<Placing> {
        let count = self.instrument.0.items.len();
        let stretches = (count..=count + MOST_BETWEEN).flat_map(|length| free.windows(length));
        let worded = stretches.filter(|stretch| share(self.matcher.count_alike(stretch), count) >= RECOGNISED_FROM);
        let in_part = worded.map(|stretch| self.among(stretch)).filter(|placing| placing.is_worded(RECOGNISED_FROM));
        let whole = std::iter::once(self.among(free)).chain(in_part).filter(Placing::is_whole);
        whole.min_by_key(|placing| -placing.merit())
    }
}

impl<'a> Form<'a> {
    fn searches(&'a self, instruments: &'a [Instrument]) -> Vec<Search<'a>> {
        let search = |(sought, instrument): (usize, &'a Instrument)| Search {
            instrument,
            sought,
            matcher: Matcher::new(&self.questions, &instrument.0.items),
        };
        instruments.iter().enumerate().map(search).collect()
    }

    fn free(&self, taken: &[Placing]) -> Vec<usize> {
        (0..self.questions.len()).filter(|&at| taken.iter().all(|placing| placing.binding_of(at).is_none())).collect()
    }

    /// Each once, the best borne out first. What is left of the form is all that the others can have.
    pub fn place(&self, instruments: &[Instrument]) -> Vec<Placing> {
        let (mut searches, mut placed) = (self.searches(instruments), Vec::new());
        loop {
            let free = self.free(&placed);
            let best = searches.iter().filter_map(|search| search.best_whole(&free)).min_by_key(|one| -one.merit());
            let Some(next) = best.or_else(|| searches.first().map(|search| search.among(&free))) else { break };
            searches.retain(|search| search.sought != next.sought);
            placed.push(next);
        }
        placed.sort_by_key(|placing| placing.span().start);
        placed
    }

    /// Any of these whose items are all here in their own words, as often as they are.
    pub fn recognise(&self, instruments: &[Instrument]) -> Vec<Placing> {
        let (searches, mut placed) = (self.searches(instruments), Vec::new());
        while let Some(next) = self.best_fitting(&searches, &self.free(&placed)) {
            placed.push(next);
        }
        placed.sort_by_key(|placing| placing.span().start);
        placed
    }

    fn best_fitting(&self, searches: &[Search], free: &[usize]) -> Option<Placing> {
        let fits = |placing: &Placing| {
            placing.is_worded(RECOGNISED_FROM) && placing.merit() > 0 && self.other_joint(placing).is_none()
        };
        searches.iter().filter_map(|search| search.best_whole(free)).filter(fits).min_by_key(|one| -one.merit())
    }

    /// What speaks against it, and the name of a known instrument that fits its questions better.
    pub fn judge(&self, placing: &Placing, all: &[Placing], known: &[Placing]) -> (Identity, Option<String>) {
        let overlaps = |other: &&Placing| other.bindings.iter().any(|(at, _)| placing.binding_of(*at).is_some());
        let is_left_over = |other: &&Placing| {
            !placing.is_whole()
                && other.bindings.iter().all(|(at, _)| all.iter().all(|own| own.binding_of(*at).is_none()))
        };
        let other_joint = self.other_joint(placing);
        let is_better = |other: &&Placing| {
            other.instrument.id() != placing.instrument.id()
                && (other.worded() > placing.worded() || other_joint.is_some() || !placing.is_whole())
        };
        let rival = known.iter().filter(|other| overlaps(other) || is_left_over(other)).find(is_better);
        // An instrument from a file may be a bundled one with other scoring.
        let rival = rival.filter(|_| Instrument::is_bundled(placing.instrument.id()) || !placing.is_whole());
        let identity = match other_joint {
            Some(identity) => identity,
            None if !placing.is_whole() => self.other_options(placing, all).unwrap_or(Identity::LacksItems),
            None if rival.is_some() || !placing.is_worded(CERTAIN_FROM) => Identity::OtherWording,
            None => Identity::Wording,
        };
        (identity, rival.map(|rival| rival.instrument.0.name.clone()))
    }

    /// An item that is printed in its own words, with another number of options.
    fn other_options(&self, placing: &Placing, all: &[Placing]) -> Option<Identity> {
        let (items, free) = (&placing.instrument.0.items, self.free(all));
        let matcher = Matcher::new(&self.questions, items);
        let is_lacking = |item: &usize| placing.bindings.iter().all(|(_, binding)| binding.item != *item);
        (0..items.len()).filter(is_lacking).find_map(|item| {
            let printed = self.questions[*free.iter().find(|&&at| matcher.is_worded(at, item))?].spots.len();
            let own = items[item].values.len();
            (printed != own).then(|| Identity::OtherOptions { item: items[item].id.clone(), printed, own })
        })
    }

    /// Its questions say which joint is meant, or else their pages do.
    fn other_joint(&self, placing: &Placing) -> Option<Identity> {
        let own = *vocabulary::joints(&placing.instrument.0.name).first()?;
        let questions = || placing.bindings.iter().map(|(at, _)| *at);
        let in_questions =
            questions().filter_map(|at| self.questions[at].label.as_deref()).flat_map(vocabulary::joints);
        let mut named: Vec<&str> = in_questions.collect();
        if named.is_empty() {
            named = questions().flat_map(|at| vocabulary::joints(self.pages[at])).collect();
        }
        let count = |joint: &str| named.iter().filter(|other| **other == joint).count();
        let printed =
            named.iter().copied().max_by_key(|joint| count(joint)).filter(|joint| count(joint) > count(own))?;
        Some(Identity::OtherJoint { printed: printed.into(), own: own.into() })
    }
}
