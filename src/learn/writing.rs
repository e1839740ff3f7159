//! Proposes text fields for labelled lines, boxes and combs.

use super::cells;
use super::sheet::{Sheet, into_lines};
use super::description::Phrase;
use crate::geometry::BoxMm;
use crate::instrument::Instrument;
use crate::template::{Field, Kind, TextFormat};
use std::collections::HashSet;

const MIN_WIDTH_MM: f32 = 12.0;
/// Handwriting on a line is about this tall.
const LINE_HEIGHT_MM: f32 = 6.5;
const LABEL_GAP_MM: f32 = 22.0;

const PARTICIPANT: [&str; 9] =
    ["id", "1d", "participant", "subject", "deelnemer", "deltager", "studienummer", "patientnummer", "patiëntnummer"];
const DATE: [&str; 4] = ["date", "datum", "dato", "geboortedatum"];
const IDENTIFYING: [&str; 13] = [
    "name",
    "naam",
    "navn",
    "cpr",
    "bsn",
    "address",
    "adres",
    "adresse",
    "birth",
    "geboortedatum",
    "phone",
    "signature",
    "email",
];

pub fn fields(sheet: &Sheet, phrases: &[Phrase], options: &[BoxMm]) -> Vec<Field> {
    let is_free = |area: &BoxMm| options.iter().all(|option| !option.overlaps(*area));
    let rows = cells::rows(cells::rectangles(sheet).filter(|area| cells::is_empty(sheet, *area) && is_free(&area.grown(-1.0, -1.0))).collect());
    let mut places: Vec<(BoxMm, Option<u32>)> = Vec::new();
    for row in &rows {
        match row[..] {
            [area] if area.w > MIN_WIDTH_MM && area.h > 5.0 => places.push((area.grown(-0.5, -0.5), None)),
            _ if cells::is_comb(row, &rows) => places.push((BoxMm::hull(row.iter().copied()), Some(row.len() as u32))),
            _ => {}
        }
    }
    places.extend(lines(sheet).filter(is_free).map(|area| (area, None)));
    places.sort_by(|a, b| a.0.y.total_cmp(&b.0.y));
    let labelled = |(area, cells): (BoxMm, Option<u32>)| {
        let before = |phrase: &&Phrase| {
            area.grown(0.0, 1.0).gaps(phrase.area).1 < -1.0
                && phrase.area.x < area.x
                && phrase.area.gaps(area).0 < LABEL_GAP_MM
        };
        let over = |phrase: &&Phrase| {
            area.h > LINE_HEIGHT_MM + 2.0
                && phrase.area.y < area.y
                && phrase.area.gaps(area).0 < 0.0
                && phrase.area.gaps(area).1 < 5.0
        };
        let label = phrases.iter().rfind(before).or_else(|| phrases.iter().rfind(over))?;
        Some(field(label.text.trim_matches([':', '_', '=', ' ', '.']), area, cells))
    };
    places.into_iter().filter_map(labelled).filter(|field| !field.id.is_empty()).collect()
}

/// The room above each rule or row of dots that stands free: no table's edge and no underlining.
fn lines(sheet: &Sheet) -> impl Iterator<Item = BoxMm> {
    let mut lines: Vec<BoxMm> = sheet.rules[0].iter().map(|rule| rule.grown(0.2, 0.2)).collect();
    let dashes = sheet.shapes.iter().filter(|shape| shape.h < 0.6);
    for mut dots in into_lines(sheet.dots.iter().chain(dashes).copied().collect(), |dot| dot.y, 0.25) {
        dots.sort_by(|a, b| a.x.total_cmp(&b.x));
        // Dots that lead on to something are leaders.
        let runs = dots.chunk_by(|a, b| a.gaps(*b).0 < 1.8).map(|run| BoxMm::hull(run.iter().copied()));
        lines.extend(runs.filter(|run| run.w > MIN_WIDTH_MM && sheet.clearance(run.grown(0.0, 1.0))[1] > 6.0));
    }
    let stands_free = |line: &BoxMm| {
        let joins_rule = [-2.0, line.h + 1.0].iter().any(|dy| {
            [line.x + 0.3, line.right() - 0.3].iter().any(|&x| {
                sheet.inked([x - 0.3, line.y + dy, 0.6, 1.0].into()) > 0.1
                    && sheet.inked([x - 0.3, line.y + 2.0 * dy, 0.6, 0.5].into()) > 0.1
            })
        });
        let under_text = sheet.shapes_in([line.x + 1.0, line.y - 3.0, line.w - 2.0, 2.8].into()).count() > 1;
        line.w > MIN_WIDTH_MM && line.h < 1.5 && !joins_rule && !under_text
    };
    let room = |line: BoxMm| {
        let top = sheet
            .shapes_in([line.x, line.y - LINE_HEIGHT_MM, line.w, LINE_HEIGHT_MM - 3.0].into())
            .map(BoxMm::bottom)
            .fold(line.y - LINE_HEIGHT_MM + 1.0, f32::max);
        BoxMm::between(line.x, top, line.right(), line.bottom() + 0.3)
    };
    lines.into_iter().filter(stands_free).map(room)
}

fn field(label: &str, area: BoxMm, cells: Option<u32>) -> Field {
    let lower = label.to_lowercase();
    let words: Vec<&str> = lower.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).collect();
    let mentions = |list: &[&str]| words.iter().any(|word| list.contains(word));
    let is_participant = words.len() <= 3 && mentions(&PARTICIPANT) && !mentions(&IDENTIFYING);
    let id = if is_participant {
        "participant".into()
    } else {
        words.iter().filter(|word| !word.starts_with(char::is_numeric)).take(3).copied().collect::<Vec<_>>().join("_")
    };
    Field {
        id,
        kind: if cells.is_some() {
            Kind::Comb
        } else if mentions(&DATE) {
            Kind::Date
        } else {
            Kind::Text
        },
        label: Some(label.into()),
        box_mm: Some(area),
        format: mentions(&["cpr"]).then_some(TextFormat::Cpr),
        identifying: mentions(&IDENTIFYING),
        cells,
        ..Field::default()
    }
}

/// Renames text fields whose id is taken. The participant's may stand once on each page.
pub fn make_ids_unique(pages: &mut [Vec<Field>], instrument: Option<&Instrument>) {
    let mut taken: HashSet<String> =
        pages.iter().flatten().filter(|field| field.has_options()).map(|field| field.id.clone()).collect();
    taken.extend(
        instrument
            .iter()
            .flat_map(|instrument| {
                instrument.0.items.iter().map(|item| &item.id).chain(instrument.0.scores.iter().map(|rule| &rule.id))
            })
            .cloned(),
    );
    for page in pages {
        taken.remove("participant");
        for field in page.iter_mut().filter(|field| !field.has_options()) {
            let mut names = std::iter::once(field.id.clone()).chain((2..).map(|count| format!("{}_{count}", field.id)));
            field.id = names.find(|name| taken.insert(name.clone())).unwrap_or_default();
        }
    }
}
