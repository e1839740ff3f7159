//! The result files beside the store. All are written in full before any replaces its old self.

use super::audit::{self, AuditRow};
use super::pages::{self, PageRow};
use super::participants::Roll;
use super::record::{AnswerStatus, Record};
use super::records;
use crate::error::{AtPath, Result};
use crate::files::{STAGED_PREFIX, Staged};
use crate::instrument::Score;
use crate::own_files::{RESULTS, STORE};
use crate::study::store::settings::Due;
use crate::study::store::{Study, templates};
use crate::table::CsvFile;
use crate::template::Role;
use serde_json::{Value, json};
use std::collections::HashSet;
use std::io::Write;
use std::path::{Path, PathBuf};

const PAGE_COLUMNS: [&str; 11] = [
    "file",
    "page",
    "outcome",
    "record",
    "reason",
    "part",
    "template",
    "template_page",
    "template_version",
    "sha256",
    "program_version",
];
const ANSWER_COLUMNS: [&str; 9] =
    ["record", "file", "page", "field", "value", "status", "reason", "doubt", "machine_value"];
const RECORD_COLUMNS: [&str; 8] =
    ["record", "status", "participant", "visit", "template", "instrument", "open_doubts", "reason"];
const NOTES_COLUMN: &str = "score_notes";

pub fn write(study: &Study) -> Result<()> {
    study.ensure_current()?;
    let _writing = study.lock("results")?;
    for entry in study
        .folder()
        .read_dir()
        .at(study.folder())?
        .flatten()
        .filter(|entry| entry.file_name().to_string_lossy().starts_with(STAGED_PREFIX))
    {
        // Left by a run that was killed. If it cannot be removed it does no harm.
        let _ = std::fs::remove_file(entry.path()).or_else(|_| std::fs::remove_dir_all(entry.path()));
    }
    let (mut files, change) = study.snapshot(|| {
        let mut files = vec![stage_pages(study)?, stage_audit(study)?];
        files.extend(stage_records(study)?);
        Ok((files, Due::Writing.token(study)?))
    })?;
    files.iter_mut().try_for_each(Staged::sync)?;
    // One that a spreadsheet holds open must not keep the others behind.
    files.into_iter().map(Staged::commit).fold(Ok(()), Result::and)?;
    Due::Writing.done(study, change)?;
    study.flush().map(drop)
}

/// Whether a path names the store or a result file, which nothing else may replace.
pub fn is_own(study: &Study, path: &Path) -> bool {
    let same = |own: PathBuf| own.canonicalize().is_ok_and(|own| path.canonicalize().is_ok_and(|path| path == own));
    let store = ["", "-wal", "-shm"].map(|suffix| format!("{STORE}{suffix}"));
    store.iter().map(String::as_str).chain(RESULTS).any(|name| same(study.folder().join(name)))
}

fn stage_pages(study: &Study) -> Result<Staged> {
    let mut table = CsvFile::create(&study.folder().join("pages.csv"), PAGE_COLUMNS)?;
    pages::each(study, |page| {
        let template = page
            .template
            .as_deref()
            .filter(|_| page.record.is_some())
            .map(|digest| templates::get(study, digest))
            .transpose()?;
        let (id, digest) = template.as_ref().map_or(("", ""), |template| (template.id(), &template.digest));
        let template_page =
            page.template_page.filter(|_| template.is_some()).map(|index| (index + 1).to_string()).unwrap_or_default();
        let (number, part, record, version) = (
            page.number.to_string(),
            (page.part + 1).to_string(),
            page.record.unwrap_or_default(),
            page.version.unwrap_or_default(),
        );
        table.row([
            &page.file,
            &number,
            &page.outcome,
            &record,
            &page.reason,
            &part,
            id,
            &template_page,
            digest,
            &page.sha256,
            &version,
        ])
    })?;
    table.finish()
}

fn stage_audit(study: &Study) -> Result<Staged> {
    let mut table = CsvFile::create(&study.folder().join("audit.csv"), AuditRow::COLUMNS)?;
    audit::trail(study)?.iter().try_for_each(|row| table.row(row.cells()))?;
    table.finish()
}

fn stage_records(study: &Study) -> Result<[Staged; 4]> {
    let (mut fields, mut scores) = (Vec::<String>::new(), Vec::<String>::new());
    let add = |list: &mut Vec<String>, id: &String| list.extend((!list.contains(id)).then(|| id.clone()));
    for template in templates::current(study)? {
        let has_own_column = |field: &&crate::template::Field| {
            matches!(
                (field.id.as_str(), field.role()),
                ("participant", Some(Role::Participant)) | ("visit", Some(Role::Visit))
            )
        };
        template.layout.fields().filter(|field| !has_own_column(field)).for_each(|field| add(&mut fields, &field.id));
        for rule in template.rules() {
            add(&mut scores, &rule.id);
            rule.band_column().iter().for_each(|column| add(&mut scores, column));
        }
    }
    let header = record_columns(&fields, &scores);
    let mut records = CsvFile::create(&study.folder().join("records.csv"), header)?;
    let mut answers = CsvFile::create(&study.folder().join("answers.csv"), ANSWER_COLUMNS)?;
    let nested_path = study.folder().join("records.jsonl");
    let mut nested = Staged::create(&nested_path)?;
    let mut roll = Roll::empty(study)?;
    for record in records::all(study)? {
        let record = record?;
        for answer in &record.answers {
            let page = &record.pages[answer.page];
            let degree = answer
                .degree
                .filter(|_| answer.status == AnswerStatus::Review)
                .map(|degree| degree.to_string())
                .unwrap_or_default();
            let (number, status) = (page.number.to_string(), answer.status.to_string());
            answers.row([
                &record.id,
                &page.file,
                &number,
                &answer.field,
                &answer.value,
                &status,
                &answer.reason,
                &degree,
                &answer.machine_value,
            ])?;
        }
        let [participant, visit, problem] =
            [&record.participant, &record.visit, &record.problem].map(|text| text.clone().unwrap_or_default());
        let (template, instrument) = (record.template.id().into(), record.instrument_id().unwrap_or_default());
        let fixed = [
            record.id.clone(),
            record.status.to_string(),
            participant,
            visit,
            template,
            instrument,
            record.open_doubts().to_string(),
            problem,
        ];
        let values = fields.iter().map(|id| record.answer(id).map(|answer| answer.value.clone()).unwrap_or_default());
        let band = |column: &str| record.band(column.strip_suffix("_band")?).map(String::from);
        let figure =
            |id: &String| record.scores.iter().find(|score| score.id == *id).map(Score::shown).or_else(|| band(id));
        let figures = scores.iter().map(|id| figure(id).unwrap_or_default());
        records.row(fixed.into_iter().chain(values).chain(figures).chain([Score::notes(&record.scores)]))?;
        writeln!(nested, "{}", nest(&record)).at(&nested_path)?;
        roll.add(&record);
    }
    Ok([answers.finish()?, records.finish()?, nested, roll.stage(&study.folder().join("participants.csv"))?])
}

/// A score or field that is named like an earlier column gets a prefix, as often as it takes.
fn record_columns(fields: &[String], scores: &[String]) -> Vec<String> {
    let mut taken: HashSet<String> = RECORD_COLUMNS.into_iter().chain([NOTES_COLUMN]).map(String::from).collect();
    let mut name = |prefix: &str, id: &String| {
        let prefixed = std::iter::successors(Some(format!("{prefix}{id}")), |name| Some(format!("{prefix}{name}")));
        let free = prefixed.filter(|name| !fields.contains(name) && !scores.contains(name));
        std::iter::once(id.clone()).chain(free).find(|name| taken.insert(name.clone())).unwrap_or_default()
    };
    let score_names: Vec<String> = scores.iter().map(|id| name("score_", id)).collect();
    let field_names = fields.iter().map(|id| name("field_", id));
    RECORD_COLUMNS
        .map(String::from)
        .into_iter()
        .chain(field_names)
        .chain(score_names)
        .chain([NOTES_COLUMN.into()])
        .collect()
}

/// A record with everything that its answers trace back to.
fn nest(record: &Record) -> Value {
    let page = |(index, page): (usize, &PageRow)| {
        json!({
            "file": page.file, "page": page.number, "sha256": page.sha256, "template_page": page.template_page.map(|index| index + 1),
            "template_version": page.template, "program_version": page.version,
            "answers": record.answers.iter().filter(|answer| answer.page == index).collect::<Vec<_>>(),
        })
    };
    json!({
        "record": record.id, "status": record.status, "reason": record.problem, "participant": record.participant, "visit": record.visit,
        "template": record.template.id(), "instrument": record.instrument_id(),
        "scores": record.scores, "pages": record.pages.iter().enumerate().map(page).collect::<Vec<_>>(),
    })
}
