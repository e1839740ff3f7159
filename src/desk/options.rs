//! Changes that are made in the app to how a study is read. Each applies to its records at once.

use super::forms;
use crate::error::{Error, Result};
use crate::message::message;
use crate::record::Slots;
use crate::scan::path_ids;
use crate::study::intake::plan::{self, Plan};
use crate::study::store::sources::Change;
use crate::study::store::templates;
use crate::study::{Study, gather};
use crate::template::Template;
use std::collections::HashSet;

pub fn id_pattern(plan: &Plan) -> Result<Option<path_ids::Pattern>> {
    let pattern = Some(plan.id_pattern.trim()).filter(|text| !text.is_empty()).map(path_ids::path_pattern);
    pattern.transpose().map_err(|problem| {
        Error::Usage(message!("names-unusable", "The pattern for file names cannot be used: {problem}."))
    })
}

/// Printings of one instrument stand for each other in a packet. A form that cannot be loaded is shown under Forms.
fn slots(study: &Study) -> Result<Slots> {
    let templates: Vec<Template> = forms::all(study)?.iter().flat_map(forms::Form::template).collect();
    let printings = |first: &Template| {
        templates.iter().filter(|other| other.form_name() == first.form_name()).map(|other| other.id().into()).collect()
    };
    let mut seen = HashSet::new();
    Ok(templates.iter().filter(|template| seen.insert(template.form_name())).map(printings).collect())
}

/// Changes only what differs, so that a source keeps the other options that it was read with.
pub fn change_plan(study: &Study, new: &Plan) -> Result<()> {
    id_pattern(new)?;
    study.write(|| {
        let old = plan::get(study)?;
        plan::set_watch(study, new.watch)?;
        plan::set_forms(study, new.forms.clone())?;
        if new.folders != old.folders {
            plan::set_folders(study, &new.folders)?;
        }
        let (pattern, packet) = (new.id_pattern.trim(), new.packet.then(|| slots(study)).transpose()?);
        let change = Change {
            two_sided: Some(new.two_sided).filter(|&wanted| wanted != old.two_sided),
            form_per_file: Some(new.form_per_file).filter(|&wanted| wanted != old.form_per_file),
            packet: (new.packet != old.packet).then_some(packet),
            id_pattern: (pattern != old.id_pattern).then(|| Some(pattern.to_owned()).filter(|text| !text.is_empty())),
        };
        if change != Change::default() {
            plan::change_options(study, &change)?;
            gather::all(study)?;
        }
        if new.forms == old.forms { Ok(()) } else { follow_forms(study) }
    })
}

/// After a form was added, removed, moved or bound to another instrument.
pub fn follow_forms(study: &Study) -> Result<()> {
    study.write(|| if plan::change_packet(study, &slots(study)?)? { gather::all(study) } else { Ok(()) })
}

/// Scores what a form has read by its new rule. That needs no scan.
pub fn follow_scoring(study: &Study, form: &forms::Form) -> Result<()> {
    let template = form.template()?;
    study.write(|| {
        if templates::has_form(study, template.id())? {
            templates::keep(study, &template)?;
            gather::all(study)?;
        }
        follow_forms(study)
    })
}

/// An edit that bears on reading waits for the next reading, and its records keep their scores until then.
pub fn follow_edit(study: &Study, form: &forms::Form) -> Result<()> {
    if templates::has_newest_layout(study, &form.template()?)? {
        follow_scoring(study, form)
    } else {
        follow_forms(study)
    }
}
