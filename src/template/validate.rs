//! Checks a template on load, with errors that name the page and the field.

use super::{Field, Kind, Layout, Page, format};
use crate::geometry::BoxMm;
use crate::instrument::Instrument;
use crate::limits::{MAX_TEMPLATE_PAGES, PAGE_SIDE_MM};
use crate::message::{Message, message};
use std::collections::{HashMap, HashSet};
use std::path::{Component, Path};

/// Boxes drawn at the very edge may overhang it by this much.
const OVERHANG_MM: f32 = 1.0;
const SMALLEST_SIDE_MM: f32 = 0.2;
const MAX_CELLS: u32 = 100;

pub fn check(layout: &Layout, instrument: Option<&Instrument>) -> Result<(), Message> {
    if layout.id.trim().is_empty() {
        return Err(Message::in_english("\"id\" is empty. Give the template a short name"));
    }
    if !(1..=MAX_TEMPLATE_PAGES).contains(&layout.pages.len()) {
        return Err(Message::in_english(format!("\"pages\" must hold 1 to {MAX_TEMPLATE_PAGES} pages")));
    }
    if layout.language().is_empty()
        || !layout.language().chars().all(|c| c.is_ascii_alphanumeric() || c == '_' || c == '+')
    {
        return Err(Message::in_english("\"language\" must be a Tesseract code, such as eng, nld or dan"));
    }
    let mut names = HashSet::new();
    let is_plain = |name: &str| !name.is_empty() && name.chars().all(|c| c.is_alphanumeric() || "_-".contains(c));
    if let Some(part) =
        layout.parts.iter().find(|part| !is_plain(&part.name) || !names.insert(part.name.to_lowercase()))
    {
        return Err(message!(
            "part-name-unusable",
            "the part \"{name}\" needs a name of its own, of letters, digits and underscores",
            name = part.name
        ));
    }
    let mut seen: HashMap<&str, (usize, &Field)> = HashMap::new();
    for (number, page) in (1_usize..).zip(&layout.pages) {
        check_page(page).map_err(|problem| message!("on-page", "page {number}: {problem}", number, problem))?;
        for field in &page.fields {
            let at = |problem: Message| {
                message!("in-field", "page {number}, field \"{field}\": {problem}", number, field = field.id, problem)
            };
            check_field(field, page, instrument).map_err(at)?;
            // Text such as the participant's id may be repeated on each page; a question may not.
            if let Some((other_page, other)) = seen.insert(&field.id, (number, field))
                && (other_page == number || field.has_options() || other.has_options())
            {
                return Err(at(message!(
                    "field-name-twice",
                    "page {other_page} already has a field with this id. Rename one of them",
                    other_page
                )));
            }
        }
    }
    Ok(())
}

fn check_page(page: &Page) -> Result<(), Message> {
    if !page.size_mm.iter().all(|side| PAGE_SIDE_MM.contains(side)) {
        return Err(Message::in_english(format!(
            "\"size_mm\" must be between {} and {} mm a side. A4 is [210, 297]",
            PAGE_SIDE_MM.start(),
            PAGE_SIDE_MM.end()
        )));
    }
    if page.blank.is_empty()
        || !Path::new(&page.blank).components().all(|part| matches!(part, Component::Normal(_) | Component::CurDir))
    {
        return Err(Message::in_english("\"blank\" must name an image inside the template's folder"));
    }
    Ok(())
}

fn check_box(area: BoxMm, page: &Page) -> Result<(), Message> {
    let [w, h] = page.size_mm;
    let sheet = BoxMm { x: 0.0, y: 0.0, w, h }.grown(OVERHANG_MM, OVERHANG_MM);
    if area.w.min(area.h) >= SMALLEST_SIDE_MM && sheet.encloses(area) {
        return Ok(());
    }
    let numbers = <[f32; 4]>::from(area);
    Err(message!(
        "field-off-page",
        "box_mm {numbers:?} has no size or lies off the page. It is x, y, width, height in millimetres"
    ))
}

fn check_field(field: &Field, page: &Page, instrument: Option<&Instrument>) -> Result<(), Message> {
    if field.id.trim().is_empty() || field.id.trim() != field.id {
        return Err(message!("field-name-empty", "its id is empty or has spaces around it"));
    }
    if let Some(Err(error)) = field.pattern.as_deref().map(format::whole_match) {
        return Err(Message::in_english(format!("\"pattern\" is not a regular expression: {error}")));
    }
    if field.min.zip(field.max).is_some_and(|(min, max)| min > max) {
        return Err(message!("field-range-out-of-order", "\"min\" is above \"max\""));
    }
    if field.ends.is_some_and(|[start, end]| start == end) {
        return Err(message!("field-ends-alike", "its two \"ends\" are the same"));
    }
    format::date_range(field)?;
    if field.kind == Kind::Comb && !field.cells.is_some_and(|cells| (1..=MAX_CELLS).contains(&cells)) {
        return Err(message!(
            "field-needs-cells",
            "a comb needs \"cells\", the number of its boxes (1 to {MAX_CELLS})",
            most = MAX_CELLS
        ));
    }
    if !field.has_options() {
        return check_box(field.box_mm.ok_or_else(|| Message::in_english("it needs a \"box_mm\""))?, page);
    }
    if field.options.is_empty() {
        return Err(Message::in_english("it needs at least one entry in \"options\""));
    }
    let item = instrument.and_then(|instrument| instrument.item(&field.id));
    let mut values = HashSet::new();
    for option in &field.options {
        let value = &option.value;
        if value.is_empty() || value.trim() != value || value.contains('|') || !values.insert(value) {
            return Err(message!(
                "field-value-twice",
                "the value \"{value}\" is empty, repeated, or holds \"|\" or outer spaces. Give each option its own value",
                value
            ));
        }
        if let Some(item) = item.filter(|item| item.position(value).is_none()) {
            return Err(message!(
                "field-value-not-of-item",
                "the instrument's item has no value \"{value}\". Use {values}",
                value,
                values = item.values.join(", ")
            ));
        }
        check_box(option.box_mm, page).map_err(|problem| message!("just", "option \"{value}\": {problem}", problem))?;
    }
    Ok(())
}
