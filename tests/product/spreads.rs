//! Several sheets on one scan: every one is read or has a row.

use crate::support::{Desk, filled, specimen};
use image::{GrayImage, imageops};
use papersim::respondent::Sheet;

/// An A4 page at 150 dpi.
const PAGE: (u32, u32) = (1240, 1754);
const TABLE: u8 = 90;

fn people(count: u64) -> Vec<Vec<Sheet>> {
    (1..=count).map(|seed| filled(&specimen("ohs"), "", seed)).collect()
}

/// Sheets with their top left corners at so many page widths and heights, later ones on top.
fn laid_out<'a>(ground: u8, sheets: impl IntoIterator<Item = (&'a Sheet, [f32; 2])>) -> GrayImage {
    let placed = |(sheet, [x, y]): (_, [f32; 2])| (sheet, (x * PAGE.0 as f32) as u32, (y * PAGE.1 as f32) as u32);
    let sheets: Vec<(&Sheet, u32, u32)> = sheets.into_iter().map(placed).collect();
    let (right, bottom) = sheets.iter().fold((0, 0), |(right, bottom), &(_, x, y)| (x.max(right), y.max(bottom)));
    let mut scan = GrayImage::from_pixel(right + PAGE.0, bottom + PAGE.1, [ground].into());
    for (sheet, x, y) in sheets {
        let small = imageops::resize(&sheet.canvas.image, PAGE.0, PAGE.1, imageops::FilterType::Triangle);
        imageops::replace(&mut scan, &small, x.into(), y.into());
    }
    scan
}

fn in_rows<'a>(columns: usize, sheets: impl IntoIterator<Item = &'a Sheet>) -> GrayImage {
    let place = |at: usize| [at % columns, at / columns].map(|step| 1.05 * step as f32);
    laid_out(TABLE, sheets.into_iter().enumerate().map(|(at, sheet)| (sheet, place(at))))
}

fn read(scans: &[GrayImage]) -> Desk {
    let desk = Desk::new();
    (1..).zip(scans).for_each(|(number, scan)| desk.jpeg(&format!("scans/{number}.jpg"), scan));
    desk.run("read scans --template ohs --study study");
    desk
}

#[test]
fn every_page_of_a_long_strip_or_a_full_table_is_read_in_order() {
    let people = people(5);
    let sheets = || people.iter().flatten();
    let strip = laid_out(255, sheets().zip(0u8..).map(|(sheet, at)| (sheet, [0.0, f32::from(at)])));
    for scan in [strip, in_rows(4, sheets())] {
        let desk = read(&[scan]);
        assert_eq!(desk.column("study/pages.csv", "outcome"), ["read"; 10]);
        let values: Vec<_> = sheets().flat_map(|sheet| &sheet.truths).map(|truth| truth.value.clone()).collect();
        assert_eq!(desk.column("study/answers.csv", "value"), values);
        let statuses = desk.column("study/records.csv", "status");
        assert!(statuses.len() == 5 && !statuses.contains(&"incomplete".into()), "{statuses:?}");
    }
}

#[test]
fn other_paper_has_a_row_for_each_sheet_and_reading_it_later_disturbs_no_page() {
    let (own, other) = (filled(&specimen("ohs"), "H-1001", 1), filled(&specimen("womac"), "H-2002", 1));
    let desk = read(&[in_rows(2, other.iter().chain(&own))]);
    assert_eq!(desk.column("study/pages.csv", "outcome"), ["read", "read", "unknown", "unknown"]);
    let before = desk.rows("study/pages.csv");
    desk.run("read scans --template womac --study study").ends(0);
    assert_eq!(
        desk.column("study/pages.csv", "template"),
        ["ohs-specimen", "ohs-specimen", "womac-specimen", "womac-specimen"]
    );
    assert_eq!(desk.rows("study/pages.csv")[..2], before[..2]);

    desk.run("withdraw study --participant H-1001 --yes").ends(0);
    desk.run("read scans --template ohs --template womac --study study --again").ends(0);
    assert_eq!(desk.column("study/records.csv", "participant"), ["H-2002"]);
    assert_eq!(desk.column("study/pages.csv", "outcome"), ["withdrawn", "withdrawn", "read", "read"]);
}

#[test]
fn a_short_note_that_begins_at_the_sheets_edge_has_a_row() {
    let sheet = &people(1)[0][0];
    let mut note = Sheet { canvas: sheet.canvas.clone(), truths: Vec::new() };
    note.canvas.image.fill(255);
    note.canvas.text([3.0, 120.0], "Q4 is 2", papersim::canvas::Face::Bold, 6.0);
    let scan = laid_out(255, [(sheet, [0.0, 0.0]), (&note, [1.0, 0.0])]);
    assert_eq!(read(&[scan]).column("study/pages.csv", "outcome"), ["read", "unknown"]);
}

#[test]
fn a_page_on_a_large_glass_or_a_patterned_table_is_one_page() {
    let sheet = &people(1)[0][0];
    let mut cloth = laid_out(0, [(sheet, [0.5, 0.3])]);
    let mut rng = papersim::Rng::with_seed(1);
    let weave = GrayImage::from_fn(cloth.width() / 8, cloth.height() / 8, |_, _| [rng.u8(90..)].into());
    let weave = imageops::resize(&weave, cloth.width(), cloth.height(), imageops::FilterType::Triangle);
    for (x, y, level) in cloth.enumerate_pixels_mut().filter(|(x, y, _)| *x < PAGE.0 / 2 || *y < PAGE.1 * 3 / 10) {
        *level = weave[(x, y)];
    }
    let mut cropped = laid_out(250, [(sheet, [0.2, 0.0])]);
    for (_, _, level) in cropped.enumerate_pixels_mut().filter(|(x, y, _)| *x < 9 && y % 60 < 30) {
        level[0] = TABLE;
    }
    for scan in [cloth, cropped, laid_out(250, [(sheet, [1.0, 0.0])])] {
        assert_eq!(read(&[scan]).column("study/pages.csv", "outcome"), ["read"]);
    }
}

#[test]
fn sheets_that_were_fed_together_make_no_final_record() {
    let people = people(2);
    let (first, second) = (&people[0], &people[1]);
    let sides = |offset: [f32; 2]| {
        let front = laid_out(255, [(&second[0], offset), (&first[0], [0.0; 2])]);
        [front, laid_out(255, [(&first[1], [0.0; 2]), (&second[1], offset)])]
    };
    for overhang in [0.4, 0.8] {
        let desk = read(&sides([0.0, overhang]));
        assert_eq!(desk.column("study/pages.csv", "outcome"), ["unknown"; 2], "{overhang}");
        assert!(desk.column("study/pages.csv", "reason")[0].contains("feeder together"));
    }
    assert_eq!(read(&sides([0.45, 0.0])).column("study/records.csv", "status"), ["incomplete"]);
}

#[test]
fn forms_that_are_laid_out_in_columns_are_not_paired_by_rows() {
    let people = people(3);
    let [a, b, c] = [0, 1, 2].map(|person| &people[person]);
    let desk = read(&[in_rows(2, [&a[0], &b[1], &a[1], &c[0], &b[0], &c[1]])]);
    assert_eq!(desk.column("study/records.csv", "status"), ["incomplete"; 3]);
}
