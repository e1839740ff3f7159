//! A study as one labelled table, from which every format is written.

use super::{Notes, Privacy, names};
use crate::error::Result;
use crate::study::results::records;
use crate::study::store::templates;
use crate::study::{Missing, Record, RecordStatus, Study};
use crate::template::{Field, Kind, Role, Template};
use jiff::civil::Date;
use std::collections::BTreeSet;
use std::sync::Arc;

pub const MISSING: [Missing; 4] =
    [Missing::Unanswered, Missing::NotApplicable, Missing::Unreadable, Missing::PageMissing];

/// Below this lie the codes for missing answers.
const LOWEST_CODE: i32 = -990;

impl Missing {
    /// For formats that mark missing values by number.
    pub(super) fn code(self) -> i32 {
        -991 - self as i32
    }

    /// For cells that hold text. An unanswered one is simply empty.
    pub(super) fn word(self) -> &'static str {
        ["", "not_applicable", "unreadable", "page_missing"][self as usize]
    }

    pub(super) fn label(self) -> &'static str {
        ["unanswered", "not applicable", "unreadable, or two marks", "page missing"][self as usize]
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Cell {
    /// A withheld score, or a variable of another form.
    Empty,
    Missing(Missing),
    Number(f64),
    Date(Date),
    Text(String),
}

impl Cell {
    /// As a text file shows it.
    pub fn text(&self) -> String {
        match self {
            Self::Empty => String::new(),
            Self::Missing(missing) => missing.word().into(),
            Self::Number(number) => (number + 0.0).to_string(),
            Self::Date(date) => date.to_string(),
            Self::Text(text) => text.clone(),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Type {
    Integer,
    Decimal,
    Date,
    Text,
}

#[derive(Clone, PartialEq)]
pub enum Source {
    /// One of `ABOUT`, by its place there.
    About(usize),
    Field(String),
    /// Whether one option of a field with several answers is marked.
    Option(String, String),
    Score(String),
    /// The band that a score lies in.
    Band(String),
}

pub struct Variable {
    /// Valid in every format.
    pub name: String,
    pub label: String,
    pub kind: Type,
    /// Each value with its label.
    pub values: Vec<(String, String)>,
    /// The instrument or template that it belongs to; `None` if it is about every record.
    pub form: Option<String>,
    pub source: Source,
    pub identifying: bool,
}

impl Variable {
    /// Each must stay apart from the others and from the missing codes, and "01" is a name, not a number.
    fn has_decimal_codes(&self) -> bool {
        let number = |value: &str| {
            let digits = value.strip_prefix('-').unwrap_or(value);
            let is_padded = digits.starts_with('0') && digits[1..].starts_with(|c: char| c.is_ascii_digit());
            let number: f64 =
                value.parse().ok().filter(|_| !is_padded && digits.chars().all(|c| c.is_ascii_digit() || c == '.'))?;
            (number >= f64::from(LOWEST_CODE)).then(|| (number + 0.0).to_bits())
        };
        let numbers: Option<BTreeSet<u64>> = self.values.iter().map(|(value, _)| number(value)).collect();
        self.kind == Type::Text
            && numbers.is_some_and(|numbers| !numbers.is_empty() && numbers.len() == self.values.len())
    }

    pub fn can_be_missing(&self) -> bool {
        matches!(self.source, Source::Field(_) | Source::Option(..))
    }
}

pub struct Row {
    /// The records in it as the study knows them, which a pseudonym may hide in the cells.
    pub records: Vec<String>,
    pub form: String,
    pub status: RecordStatus,
    pub cells: Vec<Cell>,
}

#[derive(Default)]
pub struct Dataset {
    pub variables: Vec<Variable>,
    pub rows: Vec<Row>,
    pub notes: Notes,
}

const ABOUT: [(&str, &str); 9] = [
    ("record", "Record id"),
    ("status", "Status: final, provisional or incomplete"),
    ("participant", "Participant id"),
    ("visit", "Visit"),
    ("form", "Instrument, or template if there is none"),
    ("open_doubts", "Fields and pages still waiting for review"),
    ("reason", "Why the record is incomplete"),
    ("score_notes", "Why scores are withheld"),
    ("files", "Scan files"),
];

impl Dataset {
    /// With `decimal_codes`, a choice between values such as 0.5 and 1.0 is a number, and else it is kept as written.
    pub fn of(study: &Study, final_only: bool, privacy: &Privacy, decimal_codes: bool) -> Result<Self> {
        let mut data = Self { variables: variables(&templates_of(study)?, privacy), ..Self::default() };
        for variable in data.variables.iter_mut().filter(|variable| decimal_codes && variable.has_decimal_codes()) {
            variable.kind = Type::Decimal;
        }
        for record in records::all(study)? {
            let record = record?;
            data.notes.count(record.status);
            if record.status == RecordStatus::Final || !final_only {
                let cells = data.variables.iter().map(|variable| cell(variable, &record, privacy)).collect();
                data.rows.push(Row {
                    form: record.template.form_name().into(),
                    records: vec![record.id],
                    status: record.status,
                    cells,
                });
            }
        }
        Ok(data)
    }

    pub fn column(&self, index: usize) -> impl Iterator<Item = &Cell> {
        self.rows.iter().map(move |row| &row.cells[index])
    }

    /// The bytes that a text variable needs.
    pub fn width(&self, index: usize) -> usize {
        self.column(index)
            .map(|cell| cell.text().len())
            .chain(self.variables[index].values.iter().map(|(value, _)| value.len()))
            .fold(1, usize::max)
    }

    /// A row's cell in the variable with this name.
    pub fn text_of(&self, row: &Row, name: &str) -> String {
        self.variables
            .iter()
            .position(|variable| variable.name == name)
            .map(|index| row.cells[index].text())
            .unwrap_or_default()
    }
}

/// The templates that records rest on, or all of them in a study without records.
pub fn templates_of(study: &Study) -> Result<Vec<Arc<Template>>> {
    let used = templates::in_use(study)?;
    if used.is_empty() { templates::current(study) } else { Ok(used) }
}

fn variables(templates: &[Arc<Template>], privacy: &Privacy) -> Vec<Variable> {
    let about = |(index, (name, label)): (usize, &(&str, &str))| {
        let identifying = *name == "files"
            || (*name == "visit" && privacy.exposes(Role::Visit, templates))
            || (*name == "participant" && privacy.exposes(Role::Participant, templates));
        let kind = if *name == "open_doubts" { Type::Integer } else { Type::Text };
        Variable {
            name: (*name).into(),
            label: (*label).into(),
            kind,
            values: Vec::new(),
            form: None,
            source: Source::About(index),
            identifying,
        }
    };
    let mut variables: Vec<Variable> = ABOUT.iter().enumerate().map(about).collect();
    let several = templates.iter().map(|template| template.form_name()).collect::<BTreeSet<_>>().len() > 1;
    for template in templates {
        let scores = template
            .rules()
            .iter()
            .map(|rule| own(template, &rule.id, rule.title(), Type::Decimal, Source::Score(rule.id.clone())));
        let bands = template.rules().iter().filter_map(|rule| {
            Some(own(
                template,
                &rule.band_column()?,
                &format!("{}: band", rule.title()),
                Type::Text,
                Source::Band(rule.id.clone()),
            ))
        });
        let answers = template
            .distinct_fields()
            .filter(|field| field.role().is_none())
            .flat_map(|field| of_field(template, field));
        for mut new in answers.chain(scores).chain(bands) {
            // Printings of one instrument share its variables.
            match variables.iter_mut().find(|known| (&known.form, &known.source) == (&new.form, &new.source)) {
                Some(known) => {
                    known.identifying |= new.identifying;
                    known.kind = if known.kind == new.kind { known.kind } else { Type::Text };
                    new.values.retain(|(value, _)| known.values.iter().all(|(other, _)| other != value));
                    known.values.append(&mut new.values);
                }
                None => variables
                    .push(Variable { name: if several { template.among_forms(&new.name) } else { new.name }, ..new }),
            }
        }
    }
    // Named before any is left out, so that a variable has one name in every export.
    let names = names::distinct(variables.iter().map(|variable| variable.name.as_str()));
    variables.iter_mut().zip(names).for_each(|(variable, name)| variable.name = name);
    variables.retain(|variable| !(variable.identifying && privacy.deidentify));
    variables
}

fn own(template: &Template, name: &str, label: &str, kind: Type, source: Source) -> Variable {
    Variable {
        name: name.into(),
        label: label.into(),
        kind,
        values: Vec::new(),
        form: Some(template.form_name().into()),
        source,
        identifying: false,
    }
}

fn of_field(template: &Template, field: &Field) -> Vec<Variable> {
    let (label, identifying) = (template.column_label(field), field.is_identifying());
    let label_of =
        |option: &crate::template::Choice| template.value_label(field, option).unwrap_or(&option.value).to_owned();
    if field.kind == Kind::Multi {
        let variable = |option: &crate::template::Choice| Variable {
            values: vec![("0".into(), "not marked".into()), ("1".into(), "marked".into())],
            identifying,
            ..own(
                template,
                &format!("{}_{}", field.id, option.value),
                &format!("{label}: {}", label_of(option)),
                Type::Integer,
                Source::Option(field.id.clone(), option.value.clone()),
            )
        };
        return field.options.iter().map(variable).collect();
    }
    // "01" must keep its zero, and no value may pass for a missing code.
    let is_integer = |value: &str| {
        value
            .parse::<i32>()
            .is_ok_and(|number| number.to_string() == value && (LOWEST_CODE..1_000_000_000).contains(&number))
    };
    let kind = match field.kind {
        Kind::Choice if field.options.iter().all(|option| is_integer(&option.value)) => Type::Integer,
        Kind::Number | Kind::Line => Type::Decimal,
        Kind::Date => Type::Date,
        _ => Type::Text,
    };
    let applies = |option: &&crate::template::Choice| {
        !template.item(field).is_some_and(|item| item.is_not_applicable(&option.value))
    };
    let values = field.options.iter().filter(applies).map(|option| (option.value.clone(), label_of(option))).collect();
    vec![Variable { values, identifying, ..own(template, &field.id, &label, kind, Source::Field(field.id.clone())) }]
}

fn cell(variable: &Variable, record: &Record, privacy: &Privacy) -> Cell {
    if variable.form.as_ref().is_some_and(|form| form != record.template.form_name()) {
        return Cell::Empty;
    }
    let usable = |id: &str| record.template.field(id).map(|field| record.usable(field));
    match &variable.source {
        Source::About(index) => about(ABOUT[*index].0, record, privacy),
        Source::Score(id) => record.score(id).map_or(Cell::Empty, Cell::Number),
        Source::Band(id) => record.band(id).map_or(Cell::Empty, |band| Cell::Text(band.into())),
        Source::Option(id, value) => usable(id).map_or(Cell::Empty, |marks| {
            marks.map_or_else(Cell::Missing, |marks| Cell::Number(marks.split('|').any(|mark| mark == value).into()))
        }),
        Source::Field(id) => usable(id)
            .map_or(Cell::Empty, |value| value.map_or_else(Cell::Missing, |value| typed(value, variable.kind))),
    }
}

/// A best guess that is still in review may not be of its type yet.
fn typed(value: &str, kind: Type) -> Cell {
    let parsed = match kind {
        Type::Text => Some(Cell::Text(value.into())),
        Type::Date => value.parse().ok().map(Cell::Date),
        Type::Integer | Type::Decimal => value.parse().ok().filter(|number: &f64| number.is_finite()).map(Cell::Number),
    };
    parsed.unwrap_or(Cell::Missing(Missing::Unreadable))
}

fn about(name: &str, record: &Record, privacy: &Privacy) -> Cell {
    let text = match name {
        "record" => privacy.pseudonym("r", &record.id),
        "status" => record.status.to_string(),
        "participant" => privacy.pseudonym("p", record.participant.as_deref().unwrap_or_default()),
        "visit" => record.visit.clone().unwrap_or_default(),
        "form" => record.template.form_name().into(),
        "open_doubts" => return Cell::Number(record.open_doubts() as f64),
        "reason" => record.problem.clone().unwrap_or_default(),
        "score_notes" => crate::instrument::Score::notes(&record.scores),
        _ => record
            .pages
            .chunk_by(|a, b| a.file == b.file)
            .map(|pages| pages[0].file.as_str())
            .collect::<Vec<_>>()
            .join("; "),
    };
    if text.is_empty() { Cell::Empty } else { Cell::Text(text) }
}
