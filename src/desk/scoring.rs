//! A form's own scoring. It is kept as a recipe, so that it can follow the form when that is edited.

use super::forms::{Form, Notes};
use crate::error::{Error, Result};
use crate::files;
use crate::instrument::recipe::{Question, Recipe};
use crate::instrument::{Instrument, Part};
use crate::message::message;
use crate::template::{self, Choice, Field, INSTRUMENT_FILE, Kind, Layout, PartEntry, Template};

/// The instruments that a form has apart from its own scoring.
fn published_parts(template: &Template) -> Vec<Part> {
    template.parts().into_iter().filter(|part| !part.name.is_empty() || !template.has_own_instrument()).collect()
}

/// The questions that a score can be made of. With `own_only`, or in a booklet, those of its instruments are left out.
pub fn questions(template: &Template, own_only: bool) -> Vec<Question> {
    let apart = published_parts(template).into_iter().filter(|part| own_only || !part.name.is_empty());
    let taken: Vec<String> = apart.flat_map(|part| Vec::from_iter(part.item_ids())).collect();
    let question = |field: &Field| {
        let label = |option| template.value_label(field, option).unwrap_or_default().into();
        Question {
            id: field.id.clone(),
            label: template.label(field).into(),
            values: field.options.iter().map(|option| option.value.clone()).collect(),
            value_labels: field.options.iter().map(label).collect(),
        }
    };
    let is_free = |field: &&Field| field.kind == Kind::Choice && field.role().is_none() && !taken.contains(&field.id);
    template.layout.fields().filter(is_free).map(question).collect()
}

/// Makes a form's only instrument a part of it, so that there is room for the form's own scoring.
fn as_booklet(template: &Template, only: &Part) -> Result<Template> {
    let part = Part { name: only.instrument.id().into(), ..only.clone() };
    let mut layout = template.layout.clone();
    for field in layout.pages.iter_mut().flat_map(|page| &mut page.fields) {
        if only.instrument.item(&field.id).is_some() {
            field.id = part.id_of(&field.id);
        }
    }
    layout.parts =
        Vec::from_iter(layout.instrument.take().map(|instrument| PartEntry { name: part.name.clone(), instrument }));
    let mut booklet = Template::new(layout, vec![part.clone()], template.blanks.clone(), &template.origin)?;
    booklet.layout.checks = template.checks_for(&booklet, only, &part);
    Ok(booklet)
}

impl Form {
    pub fn instrument_from(&self, template: &Template, recipe: &Recipe) -> Result<Instrument> {
        // Records are counted under their instrument's id, and these are not the bundled one's scores.
        let id = if Instrument::is_bundled(&self.name()) { format!("{}-own", self.name()) } else { self.name() };
        let own = recipe.instrument(&id, &questions(template, false));
        own.map_err(|problem| Error::Usage(message!("just", "Not yet: {problem}.", problem)))
    }

    /// The template with this scoring. One that uses the items of its only instrument takes that one's place.
    pub fn scored_by(&self, template: &Template, recipe: &Recipe) -> Result<Template> {
        let parts = published_parts(template);
        if let [only] = &parts[..]
            && only.name.is_empty()
            && recipe.questions().all(|id| only.instrument.item(id).is_none())
        {
            return self.scored_by(&as_booklet(template, only)?, recipe);
        }
        let own = self.instrument_from(template, recipe)?;
        let parts = parts.into_iter().filter(|part| !part.name.is_empty()).chain([Part::alone(own)]).collect();
        let layout = Layout { instrument: Some(INSTRUMENT_FILE.into()), ..template.layout.clone() };
        Template::new(layout, parts, template.blanks.clone(), &template.origin)
    }

    /// Whoever sets up the scoring has its questions and their values before them, which confirms those.
    pub fn score_by(&self, recipe: Recipe) -> Result<()> {
        let old = self.template()?;
        let mut template = self.scored_by(&old, &recipe)?;
        let mut checks = template.layout.checks.take();
        if let Some((checks, own)) = checks.as_mut().zip(template.parts().last()) {
            template.confirm_part(own, checks);
        }
        template.layout.checks = checks;
        template::keep_earlier(&self.folder, old.layout.to_json().as_bytes())?;
        self.save_scored(&template, recipe)
    }

    pub fn save_scored(&self, template: &Template, recipe: Recipe) -> Result<()> {
        let layout = template.save_instruments_in(&self.folder)?;
        files::replace(&self.folder.join(template::FILE_NAME), layout.to_json().as_bytes())?;
        self.save_notes(&Notes { recipe: Some(recipe), is_suggested: false, ..self.notes() })
    }
}

fn at_same_place<'a>(option: &Choice, field: &'a Field) -> Option<&'a Choice> {
    field.options.iter().find(|other| other.box_mm.contains(option.box_mm.centre()))
}

/// The field that a question has become: the one that has most of its boxes, or else its name.
fn successor<'a>(id: &str, old: &Layout, new: &'a Layout) -> Option<&'a Field> {
    let by_place = old.pages.iter().zip(&new.pages).find_map(|(then, now)| {
        let field = then.fields.iter().find(|field| field.id == id)?;
        let shared = |other: &Field| field.options.iter().filter_map(|option| at_same_place(option, other)).count();
        now.fields.iter().find(|other| 2 * shared(other) > field.options.len())
    });
    by_place.or_else(|| new.fields().find(|field| field.id == id)).filter(|field| field.kind == Kind::Choice)
}

/// The same scoring, in the names and values that its questions have after an edit.
pub fn followed(recipe: &Recipe, old: &Layout, new: &Layout) -> Result<Recipe> {
    let now = |question: &str| {
        successor(question, old, new).ok_or_else(|| {
            Error::Usage(message!(
                "question-is-scored",
                "{question} is used in this form's scoring. Take it out of the scoring first.",
                question
            ))
        })
    };
    let mut followed = Recipe { attention: Default::default(), ..recipe.clone() };
    for score in &mut followed.scores {
        score.reversed.retain(|id| score.items.contains(id));
        for id in score.items.iter_mut().chain(&mut score.reversed) {
            *id = now(id)?.id.clone();
        }
    }
    for (id, attention) in recipe.attention.iter().filter(|(_, attention)| !attention.values.is_empty()) {
        let (field, mut attention) = (now(id)?, attention.clone());
        let options = || old.fields().filter(|then| then.id == *id).flat_map(|then| &then.options);
        for value in &mut attention.values {
            let moved = options().find(|option| option.value == *value).and_then(|option| at_same_place(option, field));
            *value = moved.map_or(value.clone(), |option| option.value.clone());
        }
        attention.values.retain(|value| field.options.iter().any(|option| option.value == *value));
        followed.attention.insert(field.id.clone(), attention);
    }
    Ok(followed)
}
