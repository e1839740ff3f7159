//! The report's tables and plots of scores by visit.

use super::html::{Html, table, text, with_share};
use super::outcomes::{FormOutcomes, Outcome};
use crate::stats::share;
use crate::study::results::tally::ScoreTally;

/// A plot's size, and the room for its labels at the left and the foot.
const PLOT_PX: [f64; 2] = [280.0, 150.0];
const LABELS_PX: [f64; 2] = [36.0, 22.0];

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

fn figure(value: Option<f64>) -> String {
    value.map_or("-".into(), |value| format!("{value:.2}"))
}

fn name(visit: &str, is_only: bool) -> Html {
    text(match visit {
        "" if is_only => "all",
        "" => "no visit",
        visit => visit,
    })
}

/// The mean at each visit, with its 95% interval.
fn plot(outcomes: &[Outcome]) -> String {
    let ([width, height], [left, foot]) = (PLOT_PX, LABELS_PX);
    let ends = || outcomes.iter().flat_map(|outcome| outcome.tally.span);
    let (low, high) = (ends().fold(f64::MAX, f64::min), ends().fold(f64::MIN, f64::max));
    let y = |value: f64| 6.0 + (height - foot - 6.0) * (high - value.clamp(low, high)) / (high - low).max(f64::EPSILON);
    let (mut shapes, mut line) = (String::new(), String::new());
    for (index, outcome) in outcomes.iter().enumerate() {
        let x = left + (width - left) * (index as f64 + 0.5) / outcomes.len() as f64;
        shapes += &format!(
            "<text x='{x:.0}' y='{}' text-anchor='middle'>{}</text>",
            height - 5.0,
            name(&outcome.visit, false).0
        );
        if let Some([from, to]) = outcome.sample.interval().map(|ends| ends.map(y)) {
            shapes += &format!("<path d='M{x:.1} {from:.1}V{to:.1}'/>");
        }
        if let Some(mean) = outcome.sample.mean().map(y) {
            shapes += &format!("<circle cx='{x:.1}' cy='{mean:.1}' r='3.5'/>");
            line += &if outcome.visit.is_empty() { String::new() } else { format!("{x:.1},{mean:.1} ") };
        }
    }
    for end in [low, high] {
        let at = y(end);
        shapes += &format!(
            "<path class='rule' d='M{left} {at:.1}H{width}'/><text x='{}' y='{:.1}' text-anchor='end'>{end}</text>",
            left - 5.0,
            at + 4.0
        );
    }
    let label = text(&outcomes[0].tally.label).0;
    format!(
        "<figure><figcaption>{label}</figcaption><svg width='{width}' height='{height}' role='img' aria-label='{label} by visit'>{shapes}<polyline points='{line}'/></svg></figure>\n"
    )
}

pub fn section(form: &FormOutcomes) -> String {
    let is_only = form.visits.len() == 1;
    let mut html = String::from("<h3>Scores</h3>\n");
    if form.repeated > 0 {
        html += &format!(
            "<p class='warning'>Repeated forms that no checker has chosen are left out here: {}.</p>\n",
            form.repeated
        );
    }
    let visit = |(visit, [records, missing, items]): &(String, [usize; 3])| {
        vec![name(visit, is_only), text(records), text(with_share(*missing, *items))]
    };
    html += &table(&["Visit", "Records", "Missing items"], form.visits.iter().map(visit));
    let row = |Outcome { visit, tally, sample, alpha, .. }: &Outcome| {
        let [floor, ceiling] = tally
            .floor_and_ceiling
            .map_or(["-"; 2].map(String::from), |ends| ends.map(|count| with_share(count, tally.count)));
        let alpha = alpha.map_or("-".into(), |(alpha, forms)| format!("{alpha:.2} ({forms})"));
        let figures = [
            tally.count.to_string(),
            tally.withheld.to_string(),
            figure(sample.mean()),
            figure(sample.sd()),
            figure(sample.median()),
            floor,
            ceiling,
            alpha,
        ];
        [text(&tally.label), name(visit, is_only)]
            .into_iter()
            .chain(figures.map(text))
            .chain([histogram(tally)])
            .collect()
    };
    let header = [
        "Score",
        "Visit",
        "n",
        "Withheld",
        "Mean",
        "SD",
        "Median",
        "At floor",
        "At ceiling",
        "Alpha (n)",
        "Distribution",
    ];
    html += &table(&header, form.scores.iter().flatten().map(row));
    html += "<p class='quiet'>Floor and ceiling are the lowest and highest possible score, whichever of them is best. Cronbach's alpha is of the forms with all of a score's items answered.</p>\n";
    let change = |outcome: &Outcome| {
        let change = outcome.change.as_ref()?;
        let interval = change.interval().map_or("-".into(), |[low, high]| format!("{low:.2} to {high:.2}"));
        Some(
            [
                &outcome.tally.label,
                &outcome.visit,
                &change.count().to_string(),
                &figure(change.mean()),
                &figure(change.sd()),
                &interval,
            ]
            .map(text)
            .into(),
        )
    };
    let changes: Vec<Vec<Html>> = form.scores.iter().flatten().filter_map(change).collect();
    if !changes.is_empty() {
        html += &format!("<h3>Change since {}</h3>\n", text(&form.visits[0].0).0);
        html += &table(&["Score", "Visit", "Pairs", "Mean change", "SD", "95% interval"], changes);
        html += "<p class='quiet'>Change is within participants who have the score at both visits. The plots show the mean of everybody at each visit. Intervals are by Student's t.</p>\n";
        html.extend(form.scores.iter().map(|outcomes| plot(outcomes)));
    }
    html
}
