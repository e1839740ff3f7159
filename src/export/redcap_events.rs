//! An import table for a REDCap project that exists: a row for each participant and event, under the project's own names.

use super::cohort::Cohort;
use super::redcap::{self, Entry};
use super::{Notes, Options, companion, names};
use crate::error::{Error, Result};
use crate::message::message;
use crate::study::{Missing, Record, Study};
use crate::table::{CsvFile, Table};
use crate::template::{Field, Kind, Template};
use std::collections::{BTreeMap, HashSet};
use std::path::{Path, PathBuf};

const MAP_COLUMNS: [&str; 3] = ["kind", "ours", "theirs"];
/// REDCap makes an event's unique name from so much of its label.
const EVENT_CHARS: usize = 18;

/// Our names to the project's. It remembers every name that it was asked for, to start a map from.
#[derive(Default)]
struct Map {
    path: PathBuf,
    given: BTreeMap<[String; 2], String>,
    asked: Vec<[String; 3]>,
}

impl Map {
    fn read(path: &Path) -> Result<Self> {
        let table = Table::read(path, &MAP_COLUMNS)?;
        let lacking = || {
            Error::invalid(
                path,
                message!(
                    "map-needs-columns",
                    "a map needs the columns kind, ours and theirs. Start from the one that an export without a map leaves"
                ),
            )
        };
        let [kind, ours, theirs] = MAP_COLUMNS.map(|name| table.column(name)?.ok_or_else(lacking));
        let (kind, ours, theirs, mut given) = (kind?, ours?, theirs?, BTreeMap::new());
        for row in &table.rows {
            let key = [row.cells[kind].to_lowercase(), row.cells[ours].clone()];
            if given.insert(key, row.cells[theirs].clone()).is_some_and(|earlier| earlier != row.cells[theirs]) {
                return Err(Error::invalid(
                    path,
                    message!("map-row-twice", "row {row} maps what an earlier row maps. Remove one", row = row.line),
                ));
            }
        }
        Ok(Self { path: path.to_owned(), given, asked: Vec::new() })
    }

    /// Empty if it is to be left out.
    fn theirs(&mut self, kind: &str, ours: &str, usual: &str) -> Result<String> {
        let theirs = self.given.get(&[kind.into(), ours.into()]).map_or(usual, String::as_str).to_owned();
        let is_allowed = match kind {
            "choice" => redcap::is_code(&theirs),
            "event" => theirs.chars().all(|c| c.is_ascii_lowercase() || c.is_ascii_digit() || c == '_'),
            _ => {
                theirs.is_empty()
                    || (theirs.starts_with(|c: char| c.is_ascii_lowercase()) && theirs == identifier(&theirs))
            }
        };
        if !is_allowed {
            return Err(Error::invalid(
                &self.path,
                message!(
                    "map-name-refused",
                    "REDCap does not allow \"{theirs}\" for the {kind} {ours}. Copy the name from the project's codebook",
                    theirs,
                    ours
                ),
            ));
        }
        self.asked.push([kind.into(), ours.into(), theirs.clone()]);
        Ok(theirs)
    }
}

/// As REDCap writes a choice's code into the name of its check box.
fn identifier(code: &str) -> String {
    code.to_lowercase().replace(|c: char| !c.is_ascii_alphanumeric(), "_")
}

fn event_name(visit: &str) -> String {
    let plain = visit.to_lowercase().replace(|c: char| !c.is_ascii_alphanumeric() && c != ' ' && c != '_', "");
    let words = plain.split([' ', '_']).filter(|word| !word.is_empty()).collect::<Vec<_>>().join("_");
    format!("{}_arm_1", super::clipped(&words, EVENT_CHARS).trim_end_matches('_'))
}

struct Variable {
    form: String,
    /// The id of a field, or of a score.
    id: String,
    is_score: bool,
    /// Each of our values with its code.
    codes: Vec<(String, String)>,
    entry: Entry,
}

impl Variable {
    fn columns(&self) -> Vec<String> {
        let check_box = |(_, code): &(String, String)| format!("{}___{}", self.entry.name, identifier(code));
        if self.entry.kind == "checkbox" {
            self.codes.iter().map(check_box).collect()
        } else {
            vec![self.entry.name.clone()]
        }
    }

    /// A blank cell leaves alone what the project has. So does an answer that is missing, for whatever reason.
    fn cells(&self, record: Option<&Record>) -> Vec<String> {
        let answer = |record: &Record| match record.usable(record.template.field(&self.id)?) {
            Err(Missing::NotApplicable) => Some(record.answer(&self.id)?.value.clone()),
            Err(Missing::Unanswered) => Some(String::new()),
            usable => usable.ok().map(String::from),
        };
        let score = |record: &Record| record.scores.iter().find(|score| score.id == self.id).map(|score| score.shown());
        let Some(value) = record.and_then(|record| if self.is_score { score(record) } else { answer(record) }) else {
            return vec![String::new(); self.columns().len()];
        };
        let is_marked = |ours: &String| value.split('|').any(|mark| mark == ours);
        // A best guess that is still in review may not be of its type yet, and would stop the whole import.
        let is_valid = match self.entry.validation {
            "number" => value.parse().is_ok_and(f64::is_finite),
            "date_ymd" => value.parse::<jiff::civil::Date>().is_ok(),
            _ => true,
        };
        match self.entry.kind {
            "checkbox" => self.codes.iter().map(|(ours, _)| u8::from(is_marked(ours)).to_string()).collect(),
            "radio" => vec![
                self.codes.iter().find(|(ours, _)| *ours == value).map(|(_, code)| code.clone()).unwrap_or_default(),
            ],
            _ => vec![if is_valid { value } else { String::new() }],
        }
    }
}

/// The variables of one form, over all its printings.
fn variables(printings: &[&Template], their_form: &str, options: &Options, map: &mut Map) -> Result<Vec<Variable>> {
    let form = printings[0].form_name();
    let mut seen = HashSet::new();
    let all = || printings.iter().flat_map(|template| template.distinct_fields().map(move |field| (*template, field)));
    let fields: Vec<(&Template, &Field)> =
        all().filter(|(_, field)| field.role().is_none() && seen.insert(&field.id)).collect();
    let ids = fields.iter().map(|(_, field)| &field.id).chain(printings[0].rules().iter().map(|rule| &rule.id));
    let wanted: Vec<String> = ids.map(|id| printings[0].among_forms(id)).collect();
    let mut names = names::distinct(wanted.iter().map(String::as_str)).into_iter();
    let mut variables = Vec::new();
    for ((template, field), ours) in fields.into_iter().zip(&mut names) {
        let alike = || all().filter(|(_, other)| other.id == field.id);
        let identifying = alike().any(|(_, field)| field.is_identifying());
        let mut values = HashSet::new();
        let choices = alike().flat_map(|(template, field)| {
            field.options.iter().map(move |option| (&option.value, template.value_label(field, option)))
        });
        let choices: Vec<_> = choices.filter(|(value, _)| values.insert(*value)).collect();
        let are_codes = choices
            .iter()
            .filter(|(value, _)| redcap::is_code(value))
            .map(|(value, _)| identifier(value))
            .collect::<HashSet<_>>()
            .len()
            == choices.len();
        let name = map.theirs("variable", &ours, &ours)?;
        let (mut codes, mut labelled) = (Vec::new(), Vec::new());
        for (position, (value, label)) in (1..).zip(choices) {
            let usual = if are_codes { value.clone() } else { position.to_string() };
            let code = map.theirs("choice", &format!("{ours}={value}"), &usual)?;
            labelled.push((code.clone(), label.unwrap_or(value).to_owned()));
            codes.push((value.clone(), code));
        }
        let (kind, validation) = match field.kind {
            Kind::Choice => ("radio", ""),
            Kind::Multi => ("checkbox", ""),
            Kind::Number | Kind::Line => ("text", "number"),
            Kind::Date => ("text", "date_ymd"),
            _ => ("text", ""),
        };
        let entry = Entry {
            name,
            form: their_form.into(),
            kind,
            label: template.column_label(field),
            choices: labelled,
            validation,
            identifying,
        };
        let variable = Variable { form: form.into(), id: field.id.clone(), is_score: false, codes, entry };
        variables.extend((!(identifying && options.privacy.deidentify)).then_some(variable));
    }
    for (rule, ours) in printings[0].rules().iter().zip(names) {
        let entry = Entry {
            validation: "number",
            ..Entry::text(&map.theirs("variable", &ours, &ours)?, their_form, rule.title())
        };
        variables.push(Variable { form: form.into(), id: rule.id.clone(), is_score: true, codes: Vec::new(), entry });
    }
    variables.retain(|variable| !variable.entry.name.is_empty());
    Ok(variables)
}

/// Returns the files beside the table, how many records it holds, and what to know about it.
pub fn write(study: &Study, options: &Options, out: &Path) -> Result<(Vec<PathBuf>, usize, Notes)> {
    let cohort = Cohort::of(study, options)?;
    let mut map =
        options.map.as_deref().map_or_else(|| Ok(Map { path: out.to_owned(), ..Map::default() }), Map::read)?;
    let key = map.theirs("variable", "record_id", "record_id")?;
    let visits = cohort.roll.visits();
    let has_events = visits != [""];
    let mut events = Vec::new();
    for visit in visits.into_iter().filter(|visit| !has_events || !visit.is_empty()) {
        let event = if has_events { Some(map.theirs("event", visit, &event_name(visit))?) } else { None };
        events.extend((event.as_deref() != Some("")).then_some((visit, event)));
    }
    let (mut forms, mut variables_of_all) = (Vec::new(), Vec::new());
    let form_names: Vec<&str> = cohort.forms().iter().map(|form| form.form_name()).collect();
    for (form, usual) in form_names.iter().copied().zip(names::distinct(form_names.iter().copied())) {
        let theirs = map.theirs("form", form, &usual)?;
        let printings: Vec<&Template> =
            cohort.templates.iter().map(AsRef::as_ref).filter(|other: &&Template| other.form_name() == form).collect();
        variables_of_all
            .extend(variables(&printings, &theirs, options, &mut map)?.into_iter().filter(|_| !theirs.is_empty()));
        forms.extend((!theirs.is_empty()).then_some((form, theirs)));
    }
    let of_form = |form: &str| variables_of_all.iter().filter(|variable| variable.form == form).collect::<Vec<_>>();
    let mut header: Vec<String> =
        [key.clone()].into_iter().chain(has_events.then(|| "redcap_event_name".into())).collect();
    for (form, theirs) in &forms {
        header
            .extend(of_form(form).iter().flat_map(|variable| variable.columns()).chain([format!("{theirs}_complete")]));
    }
    let mut seen = HashSet::new();
    if let Some(twice) = header
        .iter()
        .chain(events.iter().filter_map(|(_, event)| event.as_ref()))
        .find(|name| name.is_empty() || !seen.insert(*name))
    {
        return Err(Error::invalid(
            &map.path,
            message!(
                "map-name-twice",
                "the name \"{twice}\" would be empty or used twice in REDCap. Give each its own in a map",
                name = twice
            ),
        ));
    }
    let (mut table, mut records) = (CsvFile::verbatim(out, &header)?, 0);
    for (participant, (visit, event)) in
        cohort.roll.participants().into_iter().flat_map(|id| events.iter().map(move |event| (id, event)))
    {
        let mut cells: Vec<String> =
            [options.privacy.pseudonym("p", participant)].into_iter().chain(event.clone()).collect();
        let before = records;
        for (form, _) in &forms {
            let record = cohort.record(participant, visit, form)?.ok();
            cells.extend(of_form(form).iter().flat_map(|variable| variable.cells(record.as_ref())));
            cells.push(record.as_ref().map_or("", |record| redcap::completeness(record.status)).into());
            records += usize::from(record.is_some());
        }
        if records > before {
            table.row(cells)?;
        }
    }
    let first = Entry::text(&key, forms.first().map_or("", |(_, theirs)| theirs), "Participant id");
    let mut beside = vec![companion(out, "dictionary")];
    redcap::write_dictionary(
        &beside[0],
        [&first].into_iter().chain(variables_of_all.iter().map(|variable| &variable.entry)),
    )?;
    // A map that is there may have been edited.
    if options.map.is_none() && !companion(out, "map").exists() {
        beside.push(companion(out, "map"));
        let mut start = CsvFile::verbatim(&beside[1], MAP_COLUMNS)?;
        map.asked.iter().try_for_each(|row| start.row(row))?;
        start.finish()?.commit()?;
    }
    table.finish()?.commit()?;
    let mut notes = cohort.notes.clone();
    let unknown =
        map.given.keys().filter(|[kind, ours]| !map.asked.iter().any(|asked| asked[..2] == [kind.as_str(), ours]));
    notes.warnings.extend(unknown.map(|[kind, ours]| {
        message!(
            "map-name-unknown",
            "the map names the {kind} {ours}, which this study does not have. Check its spelling",
            ours
        )
    }));
    Ok((beside, records, notes))
}
