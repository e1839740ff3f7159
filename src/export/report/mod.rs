//! One self-contained HTML file for a methods section. It holds counts and rules, and no value of
//! any text field but the visit, no file name and no checker's name.

mod html;
mod outcomes;
mod scores;

use crate::error::Result;
use crate::instrument::Instrument;
use crate::message::Message;
use crate::stats::ErrorRate;
use crate::study::Study;
use crate::study::results::participants::Roll;
use crate::study::results::tally::{FormTally, Tally, tally};
use crate::study::results::{pages, summary};
use crate::study::store::templates;
use html::{Html, table, text, with_share};

fn accounts(tally: &Tally) -> String {
    let summary = &tally.summary;
    let pages = [summary.read, summary.blank, summary.duplicate, summary.unknown, summary.failed];
    let fields = tally.sure + tally.checked + summary.open_doubts;
    let mut html = String::from("<h2>Pages and records</h2>\n");
    html += &table(
        &["Pages", "Read", "Blank", "Duplicate", "Unknown", "Failed"],
        [[pages.iter().sum()].iter().chain(&pages).map(text).collect()],
    );
    if summary.withdrawn > 0 {
        html += &format!("<p>Further pages that were erased on request: {}.</p>\n", summary.withdrawn);
    }
    if summary.dismissed > 0 {
        html += &format!("<p>A checker dismissed {} of the unknown and failed pages.</p>\n", summary.dismissed);
    }
    html += &table(
        &["Records", "Final", "Provisional", "Incomplete"],
        [[summary.records(), summary.final_records, summary.provisional_records, summary.incomplete_records]
            .map(text)
            .into()],
    );
    if summary.records() > summary.final_records {
        html += "<p class='warning'>Not all records are final. The figures below include the others, with the machine's best guess for each open doubt.</p>\n";
    }
    html += "<h2>What the machine read and what people decided</h2>\n";
    let counts = [
        fields.to_string(),
        with_share(tally.sure, fields),
        with_share(tally.checked, fields),
        tally.changed.to_string(),
        with_share(summary.open_doubts, fields),
    ];
    html += &table(
        &["Fields", "Vouched for by the machine", "Decided by a person", "Of those, changed", "Still in doubt"],
        [counts.map(text).into()],
    );
    if !tally.doubts.is_empty() {
        html += &table(
            &["Doubt", "Open", "Settled"],
            tally.doubts.iter().map(|(reason, [open, settled])| vec![text(reason), text(open), text(settled)]),
        );
    }
    let blind = |what: &str, rate: &Option<ErrorRate>| match rate {
        Some(rate) => format!(
            "<p>Errors in a random sample of vouched-for {what} that was keyed blind: {rate}, by Wilson's method.</p>\n"
        ),
        None => format!(
            "<p>No blind spot check was made of {what}, so this study has no error rate of its own for that.</p>\n"
        ),
    };
    html += &blind("marks and typed text", &tally.spot_check);
    let [all, sure, checked, changed] = tally.handwriting;
    if all > 0 {
        html += &table(
            &["Handwritten numbers", "Vouched for by the machine", "Decided by a person", "Of those, changed"],
            [[all.to_string(), with_share(sure, all), with_share(checked, all), changed.to_string()].map(text).into()],
        );
        html += &blind("handwriting", &tally.handwriting_check);
    }
    html
}

fn form(name: &str, form: &FormTally, instrument: Option<&Instrument>, scores: &str) -> String {
    let title =
        instrument.map(|instrument| instrument.0.name.as_str()).filter(|title| !title.is_empty()).unwrap_or(name);
    let mut html = format!("<h2>{}</h2>\n<p>Records: {}.</p>\n", text(title).0, form.records);
    html += scores;
    html += "<h3>Missing answers</h3>\n";
    let lacking = form.fields.iter().filter(|field| field.missing != [0; 4]);
    let rows: Vec<Vec<Html>> = lacking
        .map(|field| {
            [text(&field.id), text(&field.label)]
                .into_iter()
                .chain(field.missing.map(|count| text(with_share(count, form.records))))
                .collect()
        })
        .collect();
    html += &if rows.is_empty() {
        "<p>None.</p>\n".into()
    } else {
        table(&["Field", "Label", "Unanswered", "Not applicable", "Unreadable or two marks", "Page missing"], rows)
    };
    if let Some(instrument) = instrument {
        let rule = |rule: &crate::instrument::Rule| {
            vec![
                text(&rule.id),
                text(rule.describe()),
                text(rule.unverified.as_ref().map(|part| format!("Unverified: {part}")).unwrap_or_default()),
            ]
        };
        html += "<h3>Scoring rules</h3>\n<p class='quiet'>A sum fills allowed blanks with the mean of the answered items. Unverified parts could not be checked against the official manual.</p>\n";
        html += &table(&["Score", "Rule", "Note"], instrument.0.scores.iter().map(rule));
        html += &format!("<p>{}</p>\n", text(instrument.describe_two_marks()).0);
    }
    html
}

pub fn render(study: &Study) -> Result<String> {
    study.snapshot(|| page(study))
}

fn page(study: &Study) -> Result<String> {
    let (tally, roll, templates) = (tally(study)?, Roll::of(study)?, templates::current(study)?);
    let instrument = |name: &str| {
        templates.iter().filter_map(|template| template.instrument.as_ref()).find(|instrument| instrument.id() == name)
    };
    let warning = |words: &Message| format!("<p class='warning'>Heed: {}.</p>\n", text(words.english()).0);
    let warnings: String = summary::gaps(study)?.iter().map(warning).collect();
    let mut forms = String::new();
    if roll.has_unordered_visits() {
        forms += "<p class='warning'>The order of the visits has not been given, so they stand in the order of scanning.</p>\n";
    }
    for (name, counts) in &tally.forms {
        let rules = instrument(name).map_or(&[][..], |instrument| &instrument.0.scores);
        let scores = if rules.is_empty() {
            String::new()
        } else {
            scores::section(&outcomes::of_form(study, &roll, name, rules)?)
        };
        forms += &form(name, counts, instrument(name), &scores);
    }
    Ok(format!(
        "<!doctype html>\n<html lang='en'>\n<meta charset='utf-8'>\n<meta name='viewport' content='width=device-width'>\n<title>Data capture report</title>\n\
         <style>\n{}</style>\n<h1>Data capture report</h1>\n<p class='quiet'>Made on {} by ticksheet {}. The pages were read by ticksheet {}.</p>\n{warnings}{}{forms}</html>\n",
        include_str!("report.css"),
        jiff::Timestamp::now().strftime("%Y-%m-%d"),
        crate::VERSION,
        text(pages::reading_versions(study)?.join(" and ")).0,
        accounts(&tally),
    ))
}
