//! One self-contained HTML file for a methods section. It holds counts and rules, and no value of
//! any text field, no file name and no checker's name.

use crate::error::Result;
use crate::instrument::Instrument;
use crate::stats::{ErrorRate, share};
use crate::study::{FormTally, ScoreTally, Study, Tally};
use quick_xml::escape::escape;

/// Markup that is safe to put in the page.
struct Html(String);

fn text(text: impl ToString) -> Html {
    Html(escape(text.to_string()).into_owned())
}

fn table(header: &[&str], rows: impl IntoIterator<Item = Vec<Html>>) -> String {
    let line = |tag: &str, cells: Vec<Html>| {
        format!("<tr>{}</tr>\n", cells.into_iter().map(|cell| format!("<{tag}>{}</{tag}>", cell.0)).collect::<String>())
    };
    format!(
        "<table>\n{}{}</table>\n",
        line("th", header.iter().map(text).collect()),
        rows.into_iter().map(|row| line("td", row)).collect::<String>()
    )
}

fn with_share(part: usize, whole: usize) -> String {
    format!("{part} ({:.1}%)", 100.0 * share(part, whole))
}

fn histogram(score: &ScoreTally) -> Html {
    let tallest = score.bins.iter().copied().max().unwrap_or(0);
    let bar = |(index, &count): (usize, &usize)| {
        let height = 32.0 * share(count, tallest);
        format!("<rect x='{}' y='{:.1}' width='9' height='{height:.1}'/>", 10 * index, 32.0 - height)
    };
    let bars: String = score.bins.iter().enumerate().map(bar).collect();
    let [low, high] = score.span;
    Html(format!(
        "<svg width='120' height='32' role='img' aria-label='Counts: {:?}'>{bars}</svg><small class='quiet'>{low} to {high}</small>",
        score.bins
    ))
}

fn accounts(tally: &Tally) -> String {
    let summary = &tally.summary;
    let pages = [summary.read, summary.blank, summary.duplicate, summary.unknown, summary.failed];
    let fields = tally.sure + tally.checked + summary.open_doubts;
    let mut html = String::from("<h2>Pages and records</h2>\n");
    html += &table(
        &["Pages", "Read", "Blank", "Duplicate", "Unknown", "Failed"],
        [[pages.iter().sum()].iter().chain(&pages).map(text).collect()],
    );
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

fn form(name: &str, form: &FormTally, instrument: Option<&Instrument>) -> String {
    let title =
        instrument.map(|instrument| instrument.0.name.as_str()).filter(|title| !title.is_empty()).unwrap_or(name);
    let mut html = format!("<h2>{}</h2>\n<p>Records: {}.</p>\n", text(title).0, form.records);
    let score = |score: &ScoreTally| {
        let [floor, ceiling] = score
            .floor_and_ceiling
            .map_or(["-"; 2].map(String::from), |ends| ends.map(|count| with_share(count, score.count)));
        let centre = match score.count {
            0 => "-".into(),
            1 => format!("{:.1}", score.mean),
            _ => format!("{:.1} ({:.1})", score.mean, score.sd),
        };
        vec![
            text(&score.label),
            text(score.count),
            text(score.withheld),
            text(centre),
            text(floor),
            text(ceiling),
            histogram(score),
        ]
    };
    if !form.scores.is_empty() {
        html += "<h3>Scores</h3>\n<p class='quiet'>Floor and ceiling are the lowest and highest possible score, whichever of them is best.</p>\n";
        html += &table(
            &["Score", "n", "Withheld", "Mean (SD)", "At floor", "At ceiling", "Distribution"],
            form.scores.iter().map(score),
        );
    }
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
    let (tally, templates) = study.snapshot(|| Ok((study.tally()?, study.current_templates()?)))?;
    let instrument = |name: &str| {
        templates.iter().filter_map(|template| template.instrument.as_ref()).find(|instrument| instrument.id() == name)
    };
    let forms: String = tally.forms.iter().map(|(name, counts)| form(name, counts, instrument(name))).collect();
    Ok(format!(
        "<!doctype html>\n<html lang='en'>\n<meta charset='utf-8'>\n<meta name='viewport' content='width=device-width'>\n<title>Data capture report</title>\n\
         <style>\n{}</style>\n<h1>Data capture report</h1>\n<p class='quiet'>Made on {} by ticksheet {}. The pages were read by ticksheet {}.</p>\n{}{forms}</html>\n",
        include_str!("report.css"),
        jiff::Timestamp::now().strftime("%Y-%m-%d"),
        crate::VERSION,
        text(study.reading_versions()?.join(" and ")).0,
        accounts(&tally),
    ))
}
