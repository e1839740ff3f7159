//! Proposes text fields for labelled lines, boxes and combs.

use super::cells;
use super::description::Phrase;
use super::sheet::{Sheet, into_lines};
use crate::geometry::{BoxMm, Mm};
use crate::stats::SortAlong;
use crate::template::{Field, Kind, TextFormat};
use std::collections::HashSet;

const MIN_WIDTH_MM: f32 = 12.0;
/// Handwriting on a line is about this tall.
const LINE_HEIGHT_MM: f32 = 6.5;
const LABEL_GAP_MM: f32 = 22.0;
/// A box to write in is taller than this, and its label may stand this far over it.
const BOX_HEIGHT_MM: f32 = 5.0;
/// How far print is felt for, and how much of a box's edge or a line's own thickness is left aside.
const NEAR_MM: f32 = 1.0;
const EDGE_MM: f32 = 0.3;
/// The dots of a dotted line are level within the first, closer than the second, and followed by more paper than the third.
const DOTS_MM: [f32; 3] = [0.25, 1.8, 6.0];
/// A line is thinner than this. Words that it underlines stand within the next above it.
const THICKEST_MM: f32 = 1.5;
const UNDERLINED_MM: f32 = 3.0;
/// An id takes this many of the label's words.
const ID_WORDS: usize = 3;

const PARTICIPANT: [&str; 9] =
    ["id", "1d", "participant", "subject", "deelnemer", "deltager", "studienummer", "patientnummer", "patiëntnummer"];
/// A label that has one of each names the participant, as "Study number" does.
const PARTICIPANT_PAIRS: [&[&str]; 2] = [&["study", "patient", "studie", "patiënt"], &["number", "no", "nr", "nummer"]];
/// What is answered in digits, which have a reader of their own.
const AMOUNTS: &str = "age years weight kg height cm total score percent leeftijd gewicht lengte aantal totaal alder vægt højde antal \
    alter größe anzahl";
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

pub fn fields(sheet: &Sheet, empty_cells: &[BoxMm], phrases: &[Phrase], options: &[BoxMm]) -> Vec<Field> {
    let is_free = |area: &BoxMm| options.iter().all(|option| !option.overlaps(*area));
    let rows =
        cells::rows(empty_cells.iter().copied().filter(|area| is_free(&area.grown(-NEAR_MM, -NEAR_MM))).collect());
    let mut places: Vec<(BoxMm, Option<u32>)> = Vec::new();
    for row in &rows {
        match row[..] {
            [area] if area.w > MIN_WIDTH_MM && area.h > BOX_HEIGHT_MM => {
                places.push((area.grown(-NEAR_MM / 2.0, -NEAR_MM / 2.0), None))
            }
            _ if cells::is_comb(row, &rows) => places.push((BoxMm::hull(row.iter().copied()), Some(row.len() as u32))),
            _ => {}
        }
    }
    places.extend(lines(sheet).filter(is_free).map(|area| (area, None)));
    places.sort_along(|place| place.0.y);
    let labelled = |(area, cells): (BoxMm, Option<u32>)| {
        let before = |phrase: &&Phrase| {
            area.gaps(phrase.area).1 < 0.0 && phrase.area.x < area.x && phrase.area.gaps(area).0 < LABEL_GAP_MM
        };
        let over = |phrase: &&Phrase| {
            area.h > LINE_HEIGHT_MM + 2.0 * NEAR_MM
                && phrase.area.y < area.y
                && phrase.area.gaps(area).0 < 0.0
                && phrase.area.gaps(area).1 < BOX_HEIGHT_MM
        };
        let label = phrases.iter().rfind(before).or_else(|| phrases.iter().rfind(over))?;
        Some(field(label.text.trim_matches([':', '_', '=', ' ', '.']), area, cells))
    };
    places.into_iter().filter_map(labelled).filter(|field| !field.id.is_empty()).collect()
}

/// The room above each rule or row of dots that stands free: no table's edge and no underlining.
fn lines(sheet: &Sheet) -> impl Iterator<Item = BoxMm> {
    let mut lines: Vec<BoxMm> = sheet.rules[0].iter().map(|rule| rule.grown(EDGE_MM / 2.0, EDGE_MM / 2.0)).collect();
    let dashes = sheet.shapes.iter().filter(|shape| shape.h < 2.0 * EDGE_MM);
    for mut dots in into_lines(sheet.dots.iter().chain(dashes).copied().collect(), |dot| dot.y, DOTS_MM[0]) {
        dots.sort_along(|dot| dot.x);
        // Dots that lead on to something are leaders.
        let runs = dots.chunk_by(|a, b| a.gaps(*b).0 < DOTS_MM[1]).map(|run| BoxMm::hull(run.iter().copied()));
        lines.extend(
            runs.filter(|run| run.w > MIN_WIDTH_MM && sheet.clearance(run.grown(0.0, NEAR_MM))[1] > DOTS_MM[2]),
        );
    }
    let stands_free = |line: &BoxMm| {
        let is_walled = |x: f32, side: f32| {
            (2..4).all(|step| {
                sheet.inked(BoxMm::around(
                    Mm { x, y: line.centre().y + side * step as f32 * NEAR_MM },
                    2.0 * EDGE_MM,
                    NEAR_MM,
                )) > 0.0
            })
        };
        let joins_rule = [-1.0, 1.0]
            .into_iter()
            .any(|side| is_walled(line.x + EDGE_MM, side) || is_walled(line.right() - EDGE_MM, side));
        let under_text = sheet
            .shapes_in(BoxMm::between(
                line.x + NEAR_MM,
                line.y - UNDERLINED_MM,
                line.right() - NEAR_MM,
                line.y - EDGE_MM,
            ))
            .count()
            > 1;
        line.w > MIN_WIDTH_MM && line.h < THICKEST_MM && !joins_rule && !under_text
    };
    let room = |line: BoxMm| {
        let top = sheet
            .shapes_in([line.x, line.y - LINE_HEIGHT_MM, line.w, LINE_HEIGHT_MM - UNDERLINED_MM].into())
            .map(BoxMm::bottom)
            .fold(line.y - LINE_HEIGHT_MM + NEAR_MM, f32::max);
        BoxMm::between(line.x, top, line.right(), line.bottom() + EDGE_MM)
    };
    lines.into_iter().filter(stands_free).map(room)
}

fn field(label: &str, area: BoxMm, cells: Option<u32>) -> Field {
    let lower = label.to_lowercase();
    let words: Vec<&str> = lower.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).collect();
    let mentions = |list: &[&str]| words.iter().any(|word| list.contains(word));
    let is_participant = words.len() <= ID_WORDS
        && (mentions(&PARTICIPANT) || PARTICIPANT_PAIRS.into_iter().all(mentions))
        && !mentions(&IDENTIFYING);
    let id = if is_participant {
        "participant".into()
    } else {
        words
            .iter()
            .filter(|word| !word.starts_with(char::is_numeric))
            .take(ID_WORDS)
            .copied()
            .collect::<Vec<_>>()
            .join("_")
    };
    Field {
        id,
        kind: if cells.is_some() {
            Kind::Comb
        } else if mentions(&DATE) {
            Kind::Date
        } else if mentions(&Vec::from_iter(AMOUNTS.split_whitespace())) && !mentions(&IDENTIFYING) && !is_participant {
            Kind::Number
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
pub fn make_ids_unique(pages: &mut [Vec<Field>], mut taken: HashSet<String>) {
    taken.extend(pages.iter().flatten().filter(|field| field.has_options()).map(|field| field.id.clone()));
    for page in pages {
        taken.remove("participant");
        for field in page.iter_mut().filter(|field| !field.has_options()) {
            let mut names = std::iter::once(field.id.clone()).chain((2..).map(|count| format!("{}_{count}", field.id)));
            field.id = names.find(|name| taken.insert(name.clone())).unwrap_or_default();
        }
    }
}
