//! What a field's decisions come to, and so which doubts are open.

use super::Study;
use super::carry::{self, Likeness};
use super::decisions::{self, Action, Decision, checker};
use crate::error::{Error, Result};
use crate::template::{Field, Kind};
use rusqlite::params;

/// Each reading of a read page with its verdict laid over it. It is no part of the stored format.
pub const ANSWERS_VIEW: &str = "
    CREATE TEMP VIEW IF NOT EXISTS answers AS
    SELECT r.page, r.field, p.record, p.position, coalesce(v.value, r.value) AS value, r.value AS machine_value,
        CASE WHEN v.settled THEN 'checked'
             WHEN v.page IS NULL AND (r.reason IS NULL OR w.page IS NOT NULL OR (r.reason = 'filled' AND p.excuses_fills)) THEN 'sure'
             ELSE 'review' END AS status,
        iif(v.reopened IS NULL, r.reason, 'disagrees') AS reason, iif(v.reopened IS NULL, r.degree, 0.95) AS degree,
        coalesce(v.reopened, r.words) AS words, v.action, v.who, coalesce(v.voters, '[]') AS voters,
        r.rivals IS NOT NULL AS is_handwritten
    FROM readings r JOIN places p ON p.page = r.page AND p.outcome = 'read' LEFT JOIN verdicts v ON v.page = r.page AND v.field = r.field
        LEFT JOIN vouched w ON w.page = r.page AND w.field = r.field";

const INTO_DOUBTS: &str = "INSERT OR REPLACE INTO doubts
    SELECT page, field, record, position, coalesce(reason, 'disagrees'), coalesce(degree, 0.95), voters FROM answers WHERE status = 'review'";
/// How the reason starts for a field whose decision a changed template could not keep.
pub(super) const RETURNED: &str = "the template has changed here";

const SPOT_DIFFERS: &str = "a blind spot check gave a different value";

pub(super) struct Current {
    pub value: String,
    pub open: bool,
}

/// The state after a field's decisions, taken in order.
#[derive(Default)]
struct Verdict {
    /// The decision that last settled the field, and everyone who made it.
    answer: Option<(Decision, String)>,
    settled: bool,
    reopened: Option<String>,
    votes: Vec<Decision>,
}

fn same_answer(a: &Decision, b: &Decision) -> bool {
    (a.action, &a.new) == (b.action, &b.new)
}

/// Decisions that were made on today's question count as they are. Those before the question last
/// changed count for what they say about each option, or else send it back to review.
fn weigh(history: &[Decision], field: &Field, all_fields: &[Field], machine_value: &str) -> Verdict {
    let standing: Vec<&Decision> = decisions::standing(history).collect();
    let translate = |decision: &&Decision| Likeness::new(decision.made_on.as_ref()?, field).translate(decision);
    let mut recent: Vec<Decision> = standing.iter().rev().map_while(translate).collect();
    recent.reverse();
    let earlier = inherit(&standing[..standing.len() - recent.len()], history, field, all_fields);
    recent.iter().fold(earlier, |verdict, decision| verdict.after(decision, history, Some(machine_value)))
}

fn inherit(earlier: &[&Decision], history: &[Decision], field: &Field, all_fields: &[Field]) -> Verdict {
    let is_one_question = |a: &Decision, b: &Decision| match (&a.made_on, &b.made_on) {
        (Some(x), Some(y)) => Likeness::new(x, y).is_same() && x.join_values(|_| true) == y.join_values(|_| true),
        _ => a.field == b.field,
    };
    // The last decision on each earlier question stands for it.
    let lasts = earlier
        .iter()
        .enumerate()
        .filter(|(at, last)| !earlier[at + 1..].iter().any(|later| is_one_question(last, later)));
    let verdict_of = |(_, last): (usize, &&Decision)| {
        let own = earlier.iter().filter(|decision| is_one_question(last, decision));
        own.fold(Verdict::default(), |verdict, decision| verdict.after(decision, history, None))
    };
    let verdicts: Vec<Verdict> = lasts.map(verdict_of).collect();
    let (mut marks, mut shown, mut names) = (vec![None; field.options.len()], Vec::new(), Vec::new());
    for verdict in &verdicts {
        let Some((decision, who)) = &verdict.answer else { continue };
        shown.push(match (decision.action, decision.new.as_str()) {
            (Action::Unreadable, _) => format!("{who} found {} unreadable", decision.field),
            (_, "") => format!("{who} found {} unanswered", decision.field),
            (_, value) => format!("{who} gave {} the value {value}", decision.field),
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
            let answer = Decision { action: Action::Value, new, ..last.clone() };
            Verdict { answer: Some((answer, names.join(" and "))), settled: true, ..Verdict::default() }
        }
        Some(_) => Verdict {
            reopened: Some(format!("{RETURNED}. Before that, {}", shown.join(", and "))),
            ..Verdict::default()
        },
        None if verdicts.iter().any(|verdict| verdict.reopened.is_some() || !verdict.votes.is_empty()) => {
            Verdict { reopened: Some(format!("{RETURNED}, while it was being checked")), ..Verdict::default() }
        }
        None => Verdict::default(),
    }
}

impl Verdict {
    fn after(mut self, decision: &Decision, history: &[Decision], machine_value: Option<&str>) -> Self {
        match decision.action {
            Action::Flag => {
                self = Self {
                    answer: self.answer,
                    reopened: Some("a keyed table gives a different value".into()),
                    ..Self::default()
                }
            }
            Action::Spot if machine_value.is_some_and(|value| value != decision.new) && !self.settled => {
                self.reopened = Some(SPOT_DIFFERS.into())
            }
            action if action.answers() => self.vote(decision, history),
            _ => {}
        }
        self
    }

    fn vote(&mut self, decision: &Decision, history: &[Decision]) {
        let knew_of = |earlier: &Decision| {
            let chain =
                std::iter::successors(Some(decision), |later| history.iter().find(|other| other.id == later.follows));
            chain.take(history.len()).any(|link| link.id == earlier.id)
        };
        // Only studies that were reviewed apart and then merged can hold such a pair.
        let clashes = self.settled
            && self.answer.as_ref().is_some_and(|(earlier, _)| !same_answer(earlier, decision) && !knew_of(earlier));
        self.votes.retain(|vote| checker(&vote.who) != checker(&decision.who));
        self.votes.push(decision.clone());
        let agreeing: Vec<&str> =
            self.votes.iter().filter(|vote| same_answer(vote, decision)).map(|vote| vote.who.as_str()).collect();
        if clashes {
            *self =
                Self { reopened: Some("two checkers, working apart, decided differently".into()), ..Self::default() };
        } else if agreeing.len() >= decision.needs as usize || self.votes.len() >= 3 {
            *self = Self { answer: Some((decision.clone(), agreeing.join(" and "))), settled: true, ..Self::default() };
        } else if self.votes.len() == 2 {
            self.reopened = Some("two checkers disagree, so it needs a third look".into());
        } else if std::mem::take(&mut self.settled) {
            self.reopened = Some("a checker wants it looked at again".into());
        }
    }
}

impl Study {
    pub(super) fn current(&self, page: &str, field: &str) -> Result<Current> {
        let sql = "SELECT value, status = 'review' FROM answers WHERE page = ? AND field = ?";
        let current = self.one(sql, [page, field], |row| Ok(Current { value: row.get(0)?, open: row.get(1)? }))?;
        current.ok_or_else(|| Error::Conflict("This page is no longer part of a record. Reload and look again.".into()))
    }

    /// What a blind spot check keyed, as long as its difference from the machine waits for a second look.
    pub(crate) fn disputed_by(&self, page: &str, field: &str) -> Result<Option<String>> {
        let sql = "SELECT count(*) FROM verdicts WHERE page = ? AND field = ? AND reopened = ?";
        if self.count(sql, [page, field, SPOT_DIFFERS])? == 0 {
            return Ok(None);
        }
        let history = self.history(page, field)?;
        Ok(decisions::standing(&history)
            .filter(|decision| decision.action == Action::Spot)
            .last()
            .map(|spot| spot.new.clone()))
    }

    /// Brings a page's verdicts and doubts up to date with its decisions.
    pub(super) fn settle(&self, page: &str) -> Result<()> {
        self.run("DELETE FROM verdicts WHERE page = ?", [page])?;
        self.run("DELETE FROM doubts WHERE page = ?", [page])?;
        let decisions = self.decisions_where("page = ? AND field <> ''", [page])?;
        let sql = "SELECT field, value FROM readings WHERE page = ?";
        for (id, machine_value) in self.all(sql, [page], |row| <(String, String)>::try_from(row))? {
            let (template, field) = self.field_on(page, &id)?;
            let all_fields = self.fields_beside(&template, page)?;
            let verdict =
                weigh(&decisions::concerning(&decisions, &field, all_fields), &field, all_fields, &machine_value);
            if verdict.settled || verdict.reopened.is_some() || !verdict.votes.is_empty() {
                let voters =
                    serde_json::Value::from_iter(verdict.votes.iter().map(|vote| checker(&vote.who))).to_string();
                let answer = verdict.answer.as_ref();
                let (action, value, who) = (
                    answer.map(|answer| answer.0.action.code()),
                    answer.map(|answer| &answer.0.new),
                    answer.map(|answer| &answer.1),
                );
                self.run(
                    "INSERT INTO verdicts VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
                    params![page, id, verdict.settled, action, value, who, verdict.reopened, voters],
                )?;
            }
        }
        self.run(&format!("{INTO_DOUBTS} AND page = ?"), [page]).map(drop)
    }

    fn decided_pages(&self) -> Result<Vec<String>> {
        self.all("SELECT DISTINCT page FROM decisions WHERE field <> ''", [], |row| row.get(0))
    }

    pub(super) fn settle_all(&self) -> Result<()> {
        self.run("DELETE FROM verdicts", [])?;
        self.decided_pages()?.iter().try_for_each(|page| self.settle(page))
    }

    /// How many decided fields are back in review because the template changed, and how many are no field any more.
    pub(crate) fn displaced_decisions(&self) -> Result<[usize; 2]> {
        let returned =
            self.count("SELECT count(*) FROM verdicts WHERE instr(reopened, ?) = 1 AND NOT settled", [RETURNED])?;
        let mut homeless = 0;
        let sql = "SELECT DISTINCT g.key, g.template FROM decisions d JOIN pages g ON g.key = d.page WHERE d.field <> '' AND d.template IS NOT g.template";
        for (page, digest) in self.all(sql, [], |row| <(String, Option<String>)>::try_from(row))? {
            let decisions = self.decisions_where("page = ? AND field <> ''", [&page])?;
            let template = digest.map(|digest| self.template(&digest)).transpose()?;
            let fields =
                template.as_ref().map(|template| self.fields_beside(template, &page)).transpose()?.unwrap_or_default();
            let kept: Vec<Decision> =
                fields.iter().flat_map(|field| decisions::concerning(&decisions, field, fields)).collect();
            let lost =
                decisions::standing(&decisions).filter(|decision| kept.iter().all(|other| other.id != decision.id));
            homeless += lost.map(|decision| &decision.field).collect::<std::collections::HashSet<_>>().len();
        }
        Ok([returned, homeless])
    }

    pub(super) fn list_doubts(&self) -> Result<()> {
        self.run("DELETE FROM doubts", [])?;
        let possible = "SELECT page, field FROM readings WHERE reason IS NOT NULL UNION SELECT page, field FROM verdicts WHERE NOT settled";
        self.run(&format!("{INTO_DOUBTS} AND (page, field) IN ({possible})"), []).map(drop)
    }
}
