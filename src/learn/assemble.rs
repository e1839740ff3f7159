//! Makes a template of what was found: names the fields, and stores what each binding rests on.

use super::blank::Blank;
use super::parts::{Form, Placing};
use super::{Findings, Instruments, Report, Request, fields, gaps, writing};
use crate::error::Result;
use crate::geometry::BoxMm;
use crate::instrument::{Instrument, Part};
use crate::message::message;
use crate::raster;
use crate::template::checks::{Checks, Identity, InstrumentCheck, ItemCheck};
use crate::template::{self, Field, Layout, Page, PartEntry, Template, doubts, in_paper_order};
use rayon::prelude::*;
use std::collections::HashSet;

/// An instrument as the template will have it.
struct Found {
    part: Part,
    reference: String,
    placing: Placing,
    identity: Identity,
    looks_like: Option<String>,
}

fn find_instruments(form: &Form, wanted: Instruments, given: &[Instrument]) -> Vec<Found> {
    let recognised = || form.recognise(&Vec::from_iter(Instrument::bundled()));
    let (placings, known) = match wanted {
        Instruments::Recognised => (recognised(), Vec::new()),
        Instruments::Given([]) => (Vec::new(), Vec::new()),
        Instruments::Given(_) => (form.place(given), recognised()),
    };
    let verdicts: Vec<_> = placings.iter().map(|placing| form.judge(placing, &placings, &known)).collect();
    let (is_booklet, mut names) = (placings.len() > 1, HashSet::new());
    let found = |(placing, (identity, looks_like)): (Placing, _)| {
        let id = placing.instrument.id();
        let plain = id.replace(|c: char| !c.is_alphanumeric(), "_");
        let mut free = std::iter::once(plain.clone()).chain((2..).map(|count| format!("{plain}_{count}")));
        let name = free.find(|name| names.insert(name.clone())).filter(|_| is_booklet).unwrap_or_default();
        let (reference, identity) = match (wanted, identity) {
            (Instruments::Given(paths), identity) => (paths[placing.sought].to_string_lossy().into_owned(), identity),
            (Instruments::Recognised, Identity::Wording) => (id.into(), Identity::Recognised),
            (Instruments::Recognised, identity) => (id.into(), identity),
        };
        let reference = if Instrument::is_bundled(&reference) { id.into() } else { reference };
        Found { part: Part { name, instrument: placing.instrument.clone() }, reference, placing, identity, looks_like }
    };
    placings.into_iter().zip(verdicts).map(found).collect()
}

/// One for each question. None is dropped, and only an item's own question gets its id.
fn question_fields(form: &Form, found: &[Found], reserved: &HashSet<String>) -> Vec<Field> {
    let bound = |at: usize| found.iter().find_map(|one| Some((&one.part, one.placing.binding_of(at)?)));
    let is_own = |at: &usize| found.len() < 2 || bound(*at).is_none();
    let own: Vec<usize> = (0..form.questions.len()).filter(is_own).collect();
    let ids = fields::ids(&Vec::from_iter(own.iter().map(|&at| form.questions[at])));
    let field = |(at, &question)| match bound(at) {
        Some((part, binding)) => {
            fields::field(question, part.id_of(&part.instrument.0.items[binding.item].id), binding.values.clone())
        }
        None => {
            let id = own.iter().position(|&other| other == at).map_or("", |place| &ids[place]);
            let prefix = if found.len() == 1 || reserved.contains(id) { "extra_" } else { "" };
            fields::field(question, format!("{prefix}{id}"), fields::own_values(question))
        }
    };
    form.questions.iter().enumerate().map(field).collect()
}

fn fields_by_page(pages: &[Findings], form: &Form, found: &[Found], report: &mut Report) -> Vec<Vec<Field>> {
    let ids = |Found { part, .. }: &Found| {
        let scores = part.instrument.0.scores.iter().map(|rule| part.id_of(&rule.id));
        Vec::from_iter(part.item_ids().chain(scores))
    };
    let reserved: HashSet<String> = found.iter().flat_map(ids).collect();
    let (mut questions, mut all) = (question_fields(form, found, &reserved).into_iter(), Vec::new());
    for (number, page) in (1_usize..).zip(pages) {
        let own: Vec<Field> = questions.by_ref().take(page.questions.len()).collect();
        for field in page.ghosts.iter().map(|&index| &own[index].id) {
            report.warnings.push(message!("learnt-trace", "page {number}, {field}: nearly everyone marked the same option, so a trace may remain in the blank. Look at it in the picture", number, field));
        }
        let mut fields: Vec<Field> =
            in_paper_order(&[page.text_fields.clone(), own].concat()).into_iter().cloned().collect();
        fields.iter_mut().for_each(|field| page.frame.move_to_blank(field));
        all.push(fields);
    }
    writing::make_ids_unique(&mut all, reserved);
    all
}

fn checks(template: &Template, found: Vec<Found>) -> Checks {
    let mut checks = Checks::default();
    for Found { part, placing, identity, looks_like, .. } in found {
        let check = InstrumentCheck { content: template.instrument_content(&part), identity, looks_like };
        checks.instruments.insert(part.short_name().into(), check);
        for (_, binding) in &placing.bindings {
            let Some(field) = template.field(&part.id_of(&part.instrument.0.items[binding.item].id)) else { continue };
            let content = doubts::item_content(&part, field);
            checks
                .items
                .insert(field.id.clone(), ItemCheck { content, place: binding.place, direction: binding.direction });
        }
    }
    checks
}

pub fn template(
    request: &Request,
    given: &[Instrument],
    blanks: &[Blank],
    pages: &[Findings],
    report: &mut Report,
) -> Result<Template> {
    let on_pages = pages.iter().flat_map(|page| page.questions.iter().map(|question| (question, page.words.as_str())));
    let (questions, words) = on_pages.unzip();
    let form = Form { questions, pages: words };
    let found = find_instruments(&form, request.instruments, given);
    found.iter().for_each(|one| report.note_order(&one.part, &one.placing));
    let page = |(number, (blank, fields)): (usize, (&Blank, Vec<Field>))| Page {
        blank: format!("page-{number}.png"),
        size_mm: blank.size_mm.map(|side| (side * 100.0).round() / 100.0),
        fields,
    };
    let folder = std::path::absolute(request.out).ok();
    let mut layout = Layout {
        format: template::FORMAT as u32,
        id: folder
            .and_then(|path| Some(path.file_name()?.to_string_lossy().into_owned()))
            .unwrap_or_else(|| "form".into()),
        language: Some(request.language.into()),
        pages: (1..).zip(blanks.iter().zip(fields_by_page(pages, &form, &found, report))).map(page).collect(),
        ..Layout::default()
    };
    let entry = |one: &Found| PartEntry { name: one.part.name.clone(), instrument: one.reference.clone() };
    match &found[..] {
        [only] => layout.instrument = Some(only.reference.clone()),
        several => layout.parts = several.iter().map(entry).collect(),
    }
    let images = blanks.par_iter().map(|blank| raster::encode_png(&blank.grey)).collect();
    let parts = found.iter().map(|one| one.part.clone()).collect();
    let mut template = Template::new(layout, parts, images, &request.out.join(template::FILE_NAME))?;
    let [w, h] = template.layout.pages[0].size_mm;
    let has_fields = template.layout.fields().any(|field| field.has_options() || field.kind == template::Kind::Line);
    let gaps = gaps::all(pages, has_fields, BoxMm { x: 0.0, y: 0.0, w, h });
    template.layout.checks = Some(Checks { gaps, ..checks(&template, found) });
    Ok(template)
}
