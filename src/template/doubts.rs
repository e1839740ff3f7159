//! What a person must confirm about a template before its records can be final.

use super::checks::{Checks, Direction, Gap, Identity, InstrumentCheck, ItemCheck, LeftOver, Place};
use super::{Field, Layout, Template};
use crate::files::short_digest;
use crate::geometry::BoxMm;
use crate::instrument::Part;
use crate::message::{Message, message};
use serde::Serialize;

#[derive(Clone, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct FormDoubt {
    pub field: Option<String>,
    /// Counted from 0.
    pub page: Option<usize>,
    #[serde(rename = "box")]
    pub area: Option<BoxMm>,
    pub message: Message,
    /// Whether it only asks if the instrument was recognised rightly.
    pub is_suggestion: bool,
    /// What a confirmation of it is tied to.
    #[serde(skip)]
    pub content: String,
}

impl FormDoubt {
    fn about_form(message: Message, content: String) -> Self {
        Self { field: None, page: None, area: None, message, is_suggestion: false, content }
    }

    pub fn about_field(id: &str, message: Message) -> Self {
        Self { field: Some(id.into()), ..Self::about_form(message, String::new()) }
    }

    /// One message for each thing that is wrong, with all the fields that it is wrong with.
    pub fn in_brief(doubts: &[Self]) -> Vec<Message> {
        let mut kinds: Vec<(&Message, Vec<&str>)> = Vec::new();
        for doubt in doubts {
            match kinds.iter_mut().find(|(message, _)| **message == doubt.message) {
                Some((_, fields)) => fields.extend(doubt.field.as_deref()),
                None => kinds.push((&doubt.message, Vec::from_iter(doubt.field.as_deref()))),
            }
        }
        let named = |(what, fields): (&Message, Vec<&str>)| match fields.is_empty() {
            true => what.clone(),
            false => message!("of-items", "{items}: {what}", items = fields.join(", "), what),
        };
        kinds.into_iter().map(named).collect()
    }
}

pub fn item_content(part: &Part, field: &Field) -> String {
    let options: Vec<_> = field.options.iter().map(|option| (&option.value, option.box_mm)).collect();
    let content = serde_json::json!([part.instrument.id(), field.id, field.kind, options, field.box_mm]);
    short_digest([content.to_string().as_bytes()])
}

impl Template {
    fn lacking(&self, part: &Part) -> Vec<String> {
        part.item_ids().filter(|id| self.field(id).is_none()).collect()
    }

    pub(crate) fn instrument_content(&self, part: &Part) -> String {
        let content = serde_json::json!([part.name, part.instrument.id(), self.lacking(part)]).to_string();
        short_digest(std::iter::once(content.as_bytes()).chain(self.blanks.iter().map(Vec::as_slice)))
    }

    pub(crate) fn fields_of(&self, part: &Part) -> Vec<&Field> {
        part.item_ids().filter_map(|id| self.field(&id)).collect()
    }

    pub(crate) fn doubts(&self) -> Vec<FormDoubt> {
        let Some(checks) = &self.layout.checks else { return Vec::new() };
        let parts = self.parts();
        let mut doubts: Vec<FormDoubt> = parts.iter().filter_map(|part| self.instrument_doubt(part, checks)).collect();
        doubts.extend(checks.gaps.iter().filter(|gap| !gap.confirmed).map(gap_doubt));
        for part in &parts {
            doubts.extend(self.fields_of(part).into_iter().flat_map(|field| item_doubts(part, field, checks)));
        }
        doubts
    }

    /// Why its records are not final.
    pub(crate) fn unconfirmed(&self, doubts: &[FormDoubt]) -> Message {
        let problems = Message::all_in_english(&FormDoubt::in_brief(doubts)).join(". ");
        message!(
            "form-unconfirmed",
            "the form {form} is not confirmed ({problems}). Check it under Forms, or run `ticksheet template confirm`",
            form = self.id()
        )
    }

    fn instrument_doubt(&self, part: &Part, checks: &Checks) -> Option<FormDoubt> {
        let (content, name, lacking) = (self.instrument_content(part), part.title(), self.lacking(part));
        let check = checks.instruments.get(part.short_name()).filter(|check| check.content == content);
        let identity = check.map(|check| &check.identity);
        let problem = match identity {
            Some(Identity::Wording | Identity::Person) => return None,
            Some(Identity::Recognised) => message!("form-recognised", "it was recognised as {name}", name),
            Some(Identity::OtherOptions { item, printed, own }) => message!(
                "form-other-options",
                "it may be another instrument than {name}, whose {item} has {own} options where the paper has {printed}",
                name,
                item,
                own,
                printed
            ),
            Some(Identity::OtherJoint { printed, own }) => message!(
                "form-other-joint",
                "it speaks of the {printed}, and {name} is about the {own}",
                name,
                printed,
                own
            ),
            Some(Identity::OtherWording) => {
                message!("form-other-wording", "its wording does not show that it is {name}", name)
            }
            _ if !lacking.is_empty() => message!(
                "form-lacks-questions",
                "it may be another instrument than {name}, since no question was found for {items}",
                name,
                items = lacking.join(", ")
            ),
            _ => message!("form-changed-instrument", "it was edited, and is now scored as {name}", name),
        };
        let problem = match check.and_then(|check| check.looks_like.as_ref()) {
            Some(other) => message!("form-looks-like", "{problem}. It looks like {other}", problem, other),
            None => problem,
        };
        Some(FormDoubt {
            is_suggestion: identity == Some(&Identity::Recognised),
            ..FormDoubt::about_form(problem, content)
        })
    }

    /// Its layout with every doubt settled as it stands.
    pub(crate) fn confirmed(&self) -> Layout {
        let mut checks = Checks { confirmed: Some(jiff::Timestamp::now().to_string()), ..Checks::default() };
        let gaps = self.layout.checks.iter().flat_map(|checks| &checks.gaps);
        checks.gaps = gaps.map(|gap| Gap { confirmed: true, ..gap.clone() }).collect();
        self.parts().iter().for_each(|part| self.confirm_part(part, &mut checks));
        Layout { checks: Some(checks), ..self.layout.clone() }
    }

    /// Its checks, for a template that differs from it only in the name of one part.
    pub(crate) fn checks_for(&self, renamed: &Template, old: &Part, new: &Part) -> Option<Checks> {
        let mut checks = self.layout.checks.clone()?;
        let identity = checks.instruments.remove(old.short_name());
        if let Some(check) = identity.filter(|check| check.content == self.instrument_content(old)) {
            let content = renamed.instrument_content(new);
            checks.instruments.insert(new.short_name().into(), InstrumentCheck { content, ..check });
        }
        for (then, now) in self.fields_of(old).into_iter().zip(renamed.fields_of(new)) {
            if let Some(check) = checks.items.remove(&then.id).filter(|check| check.content == item_content(old, then))
            {
                checks.items.insert(now.id.clone(), ItemCheck { content: item_content(new, now), ..check });
            }
        }
        Some(checks)
    }

    pub(crate) fn confirm_part(&self, part: &Part, checks: &mut Checks) {
        let check =
            InstrumentCheck { content: self.instrument_content(part), identity: Identity::Person, looks_like: None };
        checks.instruments.insert(part.short_name().into(), check);
        for field in self.fields_of(part) {
            checks.items.insert(field.id.clone(), ItemCheck::by_person(item_content(part, field)));
        }
    }
}

fn item_doubts(part: &Part, field: &Field, checks: &Checks) -> Vec<FormDoubt> {
    let content = item_content(part, field);
    let problems = match checks.items.get(&field.id).filter(|check| check.content == content) {
        Some(check) => [place_problem(check.place), direction_problem(check.direction)],
        None => [Some(message!("item-changed", "it was edited")), None],
    };
    let doubt = |problem| FormDoubt { content: content.clone(), ..FormDoubt::about_field(&field.id, problem) };
    problems.into_iter().flatten().map(doubt).collect()
}

fn place_problem(place: Place) -> Option<Message> {
    match place {
        Place::Wording | Place::Order | Place::Person => None,
        Place::Unchecked => Some(message!("item-wording-unchecked", "its wording does not show that it is this item")),
        Place::OtherWording => Some(message!("item-other-wording", "its wording is more like another item's")),
    }
}

fn direction_problem(direction: Direction) -> Option<Message> {
    match direction {
        Direction::Words | Direction::Codes | Direction::Person => None,
        Direction::Unchecked => Some(message!("item-direction-unchecked", "nothing shows which way its scale runs")),
        Direction::OutOfStep => {
            Some(message!("item-out-of-step", "by its words, it is printed the other way round from the rest"))
        }
        Direction::OutOfOrder => {
            Some(message!("item-out-of-order", "by their words, its options are in another order"))
        }
        Direction::AgainstCodes => Some(message!(
            "item-against-codes",
            "the printed codes run against the options' words, and the values follow the words"
        )),
    }
}

fn gap_doubt(gap: &Gap) -> FormDoubt {
    let problem = match &gap.print {
        LeftOver::Wording(text) => message!("gap-wording", "\"{text}\" looks like a question and has no field", text),
        LeftOver::Boxes => message!("gap-boxes", "some boxes belong to no question"),
        LeftOver::Numbers(numbers) => message!("gap-numbers", "the printed numbering skips {numbers}", numbers),
        LeftOver::Everything => message!("gap-everything", "nothing to tick or circle was found"),
    };
    let problem = message!("on-page", "page {number}: {problem}", number = gap.page, problem);
    FormDoubt { page: gap.page.checked_sub(1), area: Some(gap.box_mm), ..FormDoubt::about_form(problem, gap.content()) }
}
