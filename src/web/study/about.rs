//! What every screen needs to know of the study: its name, settings and templates.

use super::Params;
use crate::error::Result;
use crate::geometry::BoxMm;
use crate::study::Study;
use crate::study::store::settings::Switch;
use crate::study::store::templates;
use crate::template::{Field, Page, Template};
use serde::Serialize;

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct About {
    name: Option<String>,
    confirm_handwriting: bool,
    two_checkers: bool,
    templates: Vec<TemplateView>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
struct TemplateView {
    digest: String,
    id: String,
    /// The store keeps a form that was removed.
    is_removed: bool,
    pages: Vec<BlankView>,
    /// Those with options.
    fields: Vec<QuestionView>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
struct BlankView {
    size: [f32; 2],
    boxes: Vec<BoxMm>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
struct QuestionView {
    id: String,
    label: String,
    values: Vec<String>,
}

fn blank(page: &Page) -> BlankView {
    let boxes =
        page.fields.iter().flat_map(|field| field.options.iter().map(|option| option.box_mm).chain(field.box_mm));
    BlankView { size: page.size_mm, boxes: boxes.collect() }
}

fn template(template: &Template, is_removed: bool) -> TemplateView {
    let question = |field: &Field| QuestionView {
        id: field.id.clone(),
        label: template.label(field).into(),
        values: field.options.iter().map(|option| option.value.clone()).collect(),
    };
    TemplateView {
        digest: template.digest.clone(),
        id: template.id().into(),
        is_removed,
        pages: template.layout.pages.iter().map(blank).collect(),
        fields: template.layout.fields().filter(|field| field.has_options()).map(question).collect(),
    }
}

pub fn view(study: &Study, _: &Params) -> Result<About> {
    let folder = std::path::absolute(study.folder()).unwrap_or_default();
    let removed = templates::removed(study)?;
    Ok(About {
        name: folder.file_name().map(|name| name.to_string_lossy().into_owned()),
        confirm_handwriting: Switch::ConfirmHandwriting.is_on(study)?,
        two_checkers: Switch::TwoCheckers.is_on(study)?,
        templates: templates::current(study)?.iter().map(|own| template(own, removed.contains(own.id()))).collect(),
    })
}
