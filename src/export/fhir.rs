//! A FHIR R4 collection: a Questionnaire for each form, and a QuestionnaireResponse for each record.

use super::dataset::{Cell, Dataset, Row, Source, Type, Variable};
use crate::files::short_digest;
use crate::study::{Missing, RecordStatus};
use serde_json::{Value, json};

const DATA_ABSENT_REASON: &str = "http://hl7.org/fhir/StructureDefinition/data-absent-reason";

/// A version 8 UUID made from a name, so that exporting again gives the same addresses.
fn address(name: &str) -> String {
    let hex = short_digest([name.as_bytes()]) + &short_digest([name.as_bytes(), b"low"]);
    format!("urn:uuid:{}-{}-8{}-8{}-{}", &hex[..8], &hex[8..12], &hex[13..16], &hex[17..20], &hex[20..])
}

/// Each variable's values are a code system of their own. A code may hold only single spaces.
fn coding(variable: &Variable, value: &str) -> Option<Value> {
    let (code, label) = variable.values.iter().find(|(known, _)| known == value)?;
    let system = address(&format!("codes {} {}", variable.form.as_deref().unwrap_or_default(), variable.name));
    let is_plain = code.split(' ').all(|word| !word.is_empty() && !word.contains(char::is_whitespace));
    let code = if is_plain { code.clone() } else { code.escape_default().to_string().replace(' ', "\\u{20}") };
    Some(json!({ "valueCoding": { "system": system, "code": code, "display": label } }))
}

/// The record's id and participant have places of their own.
fn is_item(variable: &Variable, form: &str) -> bool {
    variable.form.as_deref().is_none_or(|own| own == form)
        && !["record", "participant", "form"].contains(&variable.name.as_str())
}

fn questionnaire(data: &Dataset, form: &str) -> Value {
    let item = |variable: &Variable| {
        let kind = if variable.values.is_empty() {
            ["integer", "decimal", "date", "string"][variable.kind as usize]
        } else {
            "choice"
        };
        let mut item = json!({ "linkId": variable.name, "text": variable.label, "type": kind, "readOnly": matches!(variable.source, Source::Score(_) | Source::About(_)) });
        if !variable.values.is_empty() {
            item["answerOption"] = variable.values.iter().filter_map(|(value, _)| coding(variable, value)).collect();
        }
        item
    };
    let items: Value = data.variables.iter().filter(|variable| is_item(variable, form)).map(item).collect();
    let url = address(&format!("{form} {items}"));
    json!({ "fullUrl": url, "resource": { "resourceType": "Questionnaire", "url": url, "title": form, "status": "active", "item": items } })
}

fn answer(variable: &Variable, cell: &Cell) -> Option<Value> {
    Some(match cell {
        Cell::Empty => return None,
        Cell::Missing(missing) => {
            let code = match missing {
                Missing::Unanswered => "asked-unknown",
                Missing::NotApplicable => "not-applicable",
                Missing::Unreadable => "error",
                Missing::PageMissing => "unknown",
            };
            json!({ "extension": [{ "url": DATA_ABSENT_REASON, "valueCode": code }] })
        }
        _ if !variable.values.is_empty() => coding(variable, &cell.text())?,
        Cell::Number(number) if variable.kind == Type::Integer => json!({ "valueInteger": *number as i64 }),
        Cell::Number(number) => json!({ "valueDecimal": number }),
        Cell::Date(date) => json!({ "valueDate": date.to_string() }),
        Cell::Text(text) => json!({ "valueString": text }),
    })
}

fn response(data: &Dataset, row: &Row, questionnaire: &Value) -> Value {
    let item = |(variable, cell): (&Variable, &Cell)| {
        Some(json!({ "linkId": variable.name, "text": variable.label, "answer": [answer(variable, cell)?] }))
    };
    let id = data.text_of(row, "record");
    let mut resource = json!({
        "resourceType": "QuestionnaireResponse", "id": id, "questionnaire": questionnaire["fullUrl"],
        "status": if row.status == RecordStatus::Final { "completed" } else { "in-progress" },
        "item": data.variables.iter().zip(&row.cells).filter(|(variable, _)| is_item(variable, &row.form)).filter_map(item).collect::<Value>(),
    });
    if let Some(participant) = Some(data.text_of(row, "participant")).filter(|id| !id.is_empty()) {
        resource["subject"] = json!({ "type": "Patient", "identifier": { "value": participant } });
    }
    json!({ "fullUrl": address(&id), "resource": resource })
}

pub fn bundle(data: &Dataset) -> Value {
    let forms: std::collections::BTreeSet<&str> = data
        .variables
        .iter()
        .filter_map(|variable| variable.form.as_deref())
        .chain(data.rows.iter().map(|row| row.form.as_str()))
        .collect();
    let questionnaires: std::collections::BTreeMap<&str, Value> =
        forms.into_iter().map(|form| (form, questionnaire(data, form))).collect();
    let responses = data.rows.iter().map(|row| response(data, row, &questionnaires[row.form.as_str()]));
    json!({ "resourceType": "Bundle", "type": "collection", "entry": questionnaires.values().cloned().chain(responses).collect::<Value>() })
}
