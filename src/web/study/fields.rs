//! One field, with all that a checker needs to decide it.

use crate::error::Result;
use crate::geometry::BoxMm;
use crate::instrument::Take;
use crate::message::{Message, message};
use crate::page::crop_area;
use crate::reading::{Reason, RemarkKind};
use crate::record::{PARTICIPANT, Source, VISIT};
use crate::study::gather::history;
use crate::study::results::pages::{self, PageRow, ScanName};
use crate::study::results::records::{self, RecordName};
use crate::study::results::spot_checks::Place;
use crate::study::results::{participants, remarks, spot_checks};
use crate::study::store::remarks::{PageRemark, live_on};
use crate::study::{Answer, AnswerStatus, Study, review};
use crate::template::{Field, Kind, Page, Role, TextFormat, format};
use serde::Serialize;
use std::collections::BTreeSet;

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct FieldView {
    page: String,
    field: String,
    label: String,
    kind: Kind,
    record: Option<String>,
    /// Whose it is. A blind sample does not say.
    of: Option<RecordName>,
    file: String,
    number: u32,
    scan: ScanName,
    revision: String,
    value: String,
    status: AnswerStatus,
    decision: Option<String>,
    /// Why it is open, and what more there is to say of that.
    doubt: Option<Reason>,
    detail: Option<Message>,
    /// The same in English: a title and a sentence.
    reason: Option<&'static str>,
    words: String,
    options: Vec<OptionView>,
    #[serde(rename = "box")]
    area: BoxMm,
    template: String,
    template_page: u32,
    size: [f32; 2],
    /// What its picture spans. None for a page that is keyed by hand without being placed.
    crop: Option<BoxMm>,
    /// The whole question on the blank.
    question: BoxMm,
    /// What a typed value must look like.
    rules: Vec<Message>,
    hint: String,
    two_marks: Option<Take>,
    /// Expected ids that it could be.
    candidates: Vec<String>,
    /// For an id or a visit: what the record's other pages say, and its file's name.
    elsewhere: Vec<Elsewhere>,
    in_file_name: Vec<String>,
    /// The two values, if a blind sample and the machine differ. Their order does not show which is whose.
    between: Option<BTreeSet<String>>,
    /// Other scans of the same sheet that show something else here.
    versions: Vec<VersionView>,
    /// Other ink at it, and comments on it.
    remarks: Vec<PageRemark>,
    /// The open rows, this one too, that a line down a column passes.
    line: Vec<LineRow>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
struct OptionView {
    value: String,
    label: Option<String>,
    #[serde(rename = "box")]
    area: BoxMm,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
struct Elsewhere {
    page: String,
    field: String,
    template_page: u32,
    value: String,
    status: AnswerStatus,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
struct VersionView {
    page: String,
    file: String,
    number: u32,
    scan: ScanName,
    value: String,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
struct LineRow {
    field: String,
    value: String,
    revision: String,
    #[serde(rename = "box")]
    area: Option<BoxMm>,
}

impl FieldView {
    /// Without anything that the machine has read.
    pub fn blinded(self) -> Self {
        Self {
            of: None,
            value: String::new(),
            words: String::new(),
            decision: None,
            candidates: Vec::new(),
            elsewhere: Vec::new(),
            in_file_name: Vec::new(),
            ..self
        }
    }
}

fn rules(field: &Field) -> Vec<Message> {
    let kind = match field.kind {
        Kind::Date => Some(message!("type-date", "a date, as YYYY-MM-DD")),
        Kind::Number => Some(message!("type-number", "a number")),
        Kind::Line if field.ends.is_some() => {
            let [start, end] = field.line_ends();
            Some(message!("type-on-scale", "a place on the line, from {start} to {end}", start, end))
        }
        Kind::Line => Some(message!(
            "type-millimetres",
            "millimetres along the line, from 0 to {length}",
            length = field.area().longer_side().round() as usize
        )),
        _ => (field.format == Some(TextFormat::Cpr)).then(|| message!("type-cpr", "a CPR number, as DDMMYY-SSSS")),
    };
    let day = |day: &Option<String>| day.as_ref()?.parse::<jiff::civil::Date>().ok();
    let limits = [
        field.min.map(|min| message!("type-at-least", "at least {min}", min)),
        field.max.map(|max| message!("type-at-most", "at most {max}", max)),
        day(&field.earliest).map(|day| message!("type-from", "from {day}", day)),
        day(&field.latest).map(|day| message!("type-until", "up to {day}", day)),
        field
            .pattern
            .as_ref()
            .map(|pattern| message!("type-like", "fitting {pattern}", example = format::example_of(pattern))),
    ];
    kind.into_iter().chain(limits.into_iter().flatten()).collect()
}

/// A page that has been read, with what all of its fields' views share.
struct Sheet<'a> {
    study: &'a Study,
    page: &'a PageRow,
    of: Option<RecordName>,
    answers: Vec<Answer>,
    remarks: Vec<PageRemark>,
}

impl Sheet<'_> {
    fn view(&self, answer: &Answer) -> Result<FieldView> {
        let Self { study, page, .. } = *self;
        let (template, field) = history::field_on(study, &page.key, &answer.field)?;
        let template_page = page.template_page.unwrap_or(0);
        let layout = &template.layout.pages[template_page as usize];
        let option = |option: &crate::template::Choice| OptionView {
            value: option.value.clone(),
            label: template.value_label(&field, option).map(String::from),
            area: option.box_mm,
        };
        let revision = history::revision(study, &page.key, &field.id)?;
        let (doubt, remarks) = (open_doubt(answer), self.remarks_at(&field, !revision.is_empty())?);
        let (is_open, rules, question) =
            (answer.status == AnswerStatus::Review, rules(&field), crop_area(layout, &field));
        let is_comment = doubt == Some(Reason::StrayInk) && are_comments(&remarks);
        let (elsewhere, in_file_name) = self.other_witnesses(&field)?;
        let is_open_id = is_open && field.role() == Some(Role::Participant);
        Ok(FieldView {
            page: page.key.clone(),
            field: field.id.clone(),
            label: template.label(&field).into(),
            kind: field.kind,
            record: page.record.clone(),
            of: self.of.clone(),
            file: page.file.clone(),
            number: page.number,
            scan: page.scan.clone(),
            revision,
            value: answer.value.clone(),
            status: answer.status,
            decision: answer.decision.clone(),
            doubt,
            detail: answer.detail.clone(),
            reason: if is_comment { Some("Comment") } else { doubt.map(Reason::title) },
            words: if is_comment { "somebody has commented on this question".into() } else { answer.reason.clone() },
            options: field.options.iter().map(option).collect(),
            area: field.area(),
            template: template.digest.clone(),
            template_page,
            size: layout.size_mm,
            crop: pages::crop_area(study, &page.key, &field.id)?.or(page.homography.map(|_| question)),
            question,
            hint: Message::all_in_english(&rules).join(", "),
            rules,
            two_marks: template.instrument.as_ref().and_then(|instrument| instrument.two_marks_rule(&field.id)),
            candidates: if is_open_id { participants::ids_like(study, &answer.value)? } else { Vec::new() },
            elsewhere,
            in_file_name,
            between: spot_checks::disputed_by(study, &page.key, &field.id)?
                .map(|keyed| [keyed, answer.value.clone()].into()),
            versions: if is_open { self.versions(&field)? } else { Vec::new() },
            remarks,
            line: if self.is_on_line(answer) { self.line(layout)? } else { Vec::new() },
        })
    }

    /// Anything on the sheet may be why somebody changed an answer, so whoever comes next sees all of it.
    fn remarks_at(&self, field: &Field, was_decided: bool) -> Result<Vec<PageRemark>> {
        if !was_decided {
            return remarks::on_field(self.study, &self.page.key, &field.id);
        }
        Ok(self.remarks.iter().filter(|remark| !remark.is_of_earlier_format()).cloned().collect())
    }

    /// A row with a remark needs a look of its own.
    fn is_on_line(&self, answer: &Answer) -> bool {
        open_doubt(answer) == Some(Reason::ColumnLine)
            && !self.remarks.iter().any(|remark| remark.fields.contains(&answer.field))
    }

    fn line(&self, layout: &Page) -> Result<Vec<LineRow>> {
        let row = |answer: &Answer| {
            let mut options =
                layout.fields.iter().filter(|field| field.id == answer.field).flat_map(|field| &field.options);
            Ok(LineRow {
                field: answer.field.clone(),
                value: answer.value.clone(),
                revision: history::revision(self.study, &self.page.key, &answer.field)?,
                area: options.find(|option| option.value == answer.value).map(|option| option.box_mm),
            })
        };
        self.answers.iter().filter(|answer| self.is_on_line(answer)).map(row).collect()
    }

    fn versions(&self, field: &Field) -> Result<Vec<VersionView>> {
        let view = |version: crate::study::gather::rescans::Version| {
            let PageRow { key, file, number, scan, .. } = pages::get(self.study, &version.page)?;
            Ok(VersionView { page: key, file, number, scan, value: version.value })
        };
        review::versions(self.study, &self.page.key, field)?.into_iter().map(view).collect()
    }

    fn other_witnesses(&self, field: &Field) -> Result<(Vec<Elsewhere>, Vec<String>)> {
        let Some((role, id)) = field.role().zip(self.page.record.as_ref()) else { return Ok(Default::default()) };
        let (record, mut elsewhere) = (records::get(self.study, id)?, Vec::new());
        for answer in &record.answers {
            let page = &record.pages[answer.page];
            let has_role = record.template.field(&answer.field).is_some_and(|other| other.role() == Some(role));
            if has_role && page.key != self.page.key {
                elsewhere.push(Elsewhere {
                    page: page.key.clone(),
                    field: answer.field.clone(),
                    template_page: page.template_page.unwrap_or(0),
                    value: answer.value.clone(),
                    status: answer.status,
                });
            }
        }
        let claims = record.claims[if role == Role::Participant { PARTICIPANT } else { VISIT }].iter();
        Ok((elsewhere, claims.filter(|claim| claim.source == Source::Path).map(|claim| claim.value.clone()).collect()))
    }
}

fn open_doubt(answer: &Answer) -> Option<Reason> {
    answer.doubt.as_deref().and_then(Reason::from_code).filter(|_| answer.status == AnswerStatus::Review)
}

fn are_comments(remarks: &[PageRemark]) -> bool {
    !remarks.is_empty() && remarks.iter().all(|remark| remark.kind == RemarkKind::Comment)
}

/// All of a page's fields, or the one that is wanted.
pub fn on_page(study: &Study, page: &PageRow, wanted: Option<&str>) -> Result<Vec<FieldView>> {
    let of = page.record.as_deref().map(|id| records::name(study, id)).transpose()?;
    let sheet =
        Sheet { study, page, of, answers: records::answers_on(study, page, 0)?, remarks: live_on(study, &page.key)? };
    let answers = sheet.answers.iter().filter(|answer| wanted.is_none_or(|id| answer.field == id));
    answers.map(|answer| sheet.view(answer)).collect()
}

pub fn at(study: &Study, places: &[Place]) -> Result<Vec<FieldView>> {
    let mut views = Vec::new();
    for (page, field) in places {
        views.extend(on_page(study, &pages::get(study, page)?, Some(field))?);
    }
    Ok(views)
}
