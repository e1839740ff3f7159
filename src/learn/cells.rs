//! Finds the empty cells of ruled tables, and groups them by the table's own rules.

use super::description::{Description, Phrase, most};
use super::group::{self, HEADING_MM};
use super::sheet::{self, PX, Sheet, into_lines};
use super::{Look, Spot, vocabulary};
use crate::geometry::{BoxMm, Mm};
use crate::stats::{self, SortAlong};

const WIDTH_MM: std::ops::Range<f32> = 3.5..45.0;
const HEIGHT_MM: std::ops::Range<f32> = 3.0..45.0;
/// Neighbouring cells have only a rule between them.
const RULE_MM: f32 = 1.3;
/// A rule that is this much longer than the others ends a question.
const LONGER_MM: f32 = 5.0;
/// A cell this near to other options on its line is in their table.
const ROW_REACH_MM: f32 = 60.0;
/// A column with print in more cells than its headings explain is one of print, with some cells to spare.
const HEADING_ROWS: usize = 3;
/// A cell that differs from its row's by this factor is a margin, or for remarks.
const ALIKE: f32 = 2.2;
/// A rectangle fills this share of its bounds, and is no sliver between two rules.
const FULL: f32 = 0.93;
const SLIVER_MM: f32 = 2.5;
/// Half a rule and its edge.
const EDGE_MM: f32 = 0.25;
/// A comb's cells are narrower than this.
const COMB_MM: f32 = 9.0;

/// The enclosed rectangles, out to the middle of their rules.
pub fn rectangles(sheet: &Sheet) -> impl Iterator<Item = BoxMm> {
    let holes =
        sheet.holes.iter().filter(|hole| hole.bounds.height() as f32 > SLIVER_MM * PX && sheet::fullness(hole) > FULL);
    holes.map(|hole| hole.bounds.to_mm(PX).grown(EDGE_MM, EDGE_MM))
}

pub fn is_empty(sheet: &Sheet, cell: BoxMm) -> bool {
    sheet.shapes_in(cell.grown(-2.0 * EDGE_MM, -2.0 * EDGE_MM)).next().is_none()
}

fn side_by_side(a: BoxMm, b: BoxMm) -> bool {
    a.gaps(b).0 < RULE_MM && (a.y - b.y).abs() < RULE_MM && (a.h - b.h).abs() < RULE_MM
}

/// Runs of empty rectangles that stand side by side, and single ones as runs of one.
pub fn rows(cells: Vec<BoxMm>) -> Vec<Vec<BoxMm>> {
    let runs = |mut line: Vec<BoxMm>| {
        line.sort_along(|one| one.x);
        line.chunk_by(|a, b| side_by_side(*a, *b)).map(<[BoxMm]>::to_vec).collect::<Vec<_>>()
    };
    into_lines(cells, |cell| cell.y, RULE_MM).into_iter().flat_map(runs).collect()
}

/// One character a box: a lone row of narrow cells.
pub fn is_comb(row: &[BoxMm], all: &[Vec<BoxMm>]) -> bool {
    let stacked = all
        .iter()
        .any(|other| other[0] != row[0] && other[0].gaps(row[0]).0 < 0.0 && other[0].gaps(row[0]).1 < RULE_MM);
    row.len() >= 3 && !stacked && row.iter().all(|cell| cell.w < COMB_MM)
}

/// `markers` and `digits` are the options found so far. An empty cell in their rows is for a score.
pub fn groups(page: &Description, phrases: &[Phrase], markers: &[BoxMm], digits: &[BoxMm]) -> Vec<Vec<Spot>> {
    let is_free = |cell: &BoxMm| {
        let is_in_row =
            |other: &BoxMm| (cell.y..cell.bottom()).contains(&other.centre().y) && other.gaps(*cell).0 < ROW_REACH_MM;
        let is_in_column = |other: &BoxMm| (other.x - cell.x).abs() + (other.w - cell.w).abs() < RULE_MM;
        let in_column = |cells: &[BoxMm]| cells.iter().filter(|other| is_in_column(other)).count();
        let is_spare = in_column(&page.full_cells) > HEADING_ROWS.max(in_column(&page.cells) / 2);
        let is_caption = |phrase: &Phrase| {
            phrase.area.y < cell.y
                && (cell.x..cell.right()).contains(&phrase.area.centre().x)
                && vocabulary::is_scoring(&phrase.text)
        };
        let is_for_score = phrases.iter().any(|phrase| {
            is_caption(phrase)
                && page.full_cells.iter().any(|other| is_in_column(other) && other.contains(phrase.area.centre()))
        });
        !is_spare
            && !is_for_score
            && WIDTH_MM.contains(&cell.w)
            && HEIGHT_MM.contains(&cell.h)
            && !markers.iter().chain(digits).any(is_in_row)
    };
    // Shading can cover a rule, and with it a cell. The cells on both sides show where it is.
    let hidden = |&left: &BoxMm| {
        let cell = BoxMm { x: left.right(), ..left };
        let is_known = |area: BoxMm| {
            page.cells.iter().any(|&other| (other.x - area.x).abs() < RULE_MM && side_by_side(other, area))
        };
        (is_known(BoxMm { x: cell.right(), ..left })
            && !is_known(cell)
            && !page.words.iter().any(|word| word.area.overlaps(cell)))
        .then_some(cell)
    };
    let hidden: Vec<BoxMm> = page.cells.iter().filter_map(hidden).collect();
    let whole = page.cells.iter().filter(|cell| !hidden.iter().any(|part| cell.contains(part.centre())));
    let rows = rows(whole.chain(&hidden).copied().filter(is_free).collect());
    let has_stem = |cell: BoxMm| {
        phrases.iter().any(|phrase| {
            phrase.area.x < cell.x
                && (cell.y..cell.bottom()).contains(&phrase.area.centre().y)
                && phrase.text.contains(char::is_alphabetic)
        })
    };
    let has_answer_over = |cell: &BoxMm| {
        phrases.iter().any(|phrase| {
            cell.contains(Mm { y: cell.centre().y, ..phrase.area.centre() })
                && (0.0..HEADING_MM).contains(&(cell.y - phrase.area.y))
                && vocabulary::is_answer(&phrase.text)
        })
    };
    let is_options = |row: &&Vec<BoxMm>| {
        row.len() > 1 && (most(row.iter(), has_answer_over) || (has_stem(row[0]) && !is_comb(row, &rows)))
    };
    let alike = |row: &Vec<BoxMm>| {
        let usual = stats::quantile(row.iter().map(|cell| cell.w), 0.5).unwrap_or(0.0);
        row.iter().copied().filter(|cell| cell.w.max(usual) < ALIKE * cell.w.min(usual)).collect::<Vec<_>>()
    };
    let mut groups: Vec<Vec<BoxMm>> = rows.iter().filter(is_options).map(alike).collect();
    // A cell beside a question is for its score, or is only the table's corner.
    let label = |cell: BoxMm| {
        group::before(cell, phrases, &[])
            .or(group::after(cell, phrases, &[]))
            .filter(|label| !(label.asks() && label.number().is_some()) && label.text.parse::<u8>().is_err())
    };
    let singles = rows.iter().filter(|row| row.len() == 1 && label(row[0]).is_some()).map(|row| row[0]).collect();
    for mut column in into_lines(singles, |cell| cell.x, RULE_MM) {
        column.sort_along(|cell| cell.y);
        for stack in column.chunk_by(|a, b| a.gaps(*b).1 < RULE_MM && (a.w - b.w).abs() < RULE_MM) {
            // The rule between two questions runs further than the one between two options.
            let length = |above: &BoxMm, below: &BoxMm| page.rule_between(*above, *below).map_or(0.0, |rule| rule.w);
            let shortest = stack.windows(2).map(|pair| length(&pair[0], &pair[1])).fold(f32::MAX, f32::min);
            let lists: Vec<&[BoxMm]> =
                stack.chunk_by(|above, below| length(above, below) < shortest + LONGER_MM).collect();
            let is_asked = |list: &[BoxMm]| {
                phrases
                    .iter()
                    .any(|phrase| phrase.text.ends_with('?') && phrase.area.gaps(list[0]).1 < HEADING_MM / 2.0)
            };
            let is_answer = |cell: &BoxMm| label(*cell).is_some_and(|label| vocabulary::is_answer(&label.text));
            groups.extend(
                lists
                    .iter()
                    .filter(|list| lists.len() > 1 || is_asked(list) || most(**list, is_answer))
                    .map(|list| list.to_vec()),
            );
        }
    }
    groups.retain(|group| group.len() > 1);
    groups.into_iter().map(|cells| cells.into_iter().map(|cell| Spot::new(cell, Look::Cell)).collect()).collect()
}
