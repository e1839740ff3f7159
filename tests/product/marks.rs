//! One kind of mark or mishap at a time, on page 2 of the WOMAC specimen (rings in a grid).

use crate::support::{Desk, option, scanned, specimen};
use papersim::canvas::Canvas;
use papersim::form::Form;
use papersim::hand::{BALLPOINT, FELT_TIP, Hand, PENCIL, Pen, RED_INK, Style};
use papersim::scanner::{Condition, scan};
use papersim::set::{self, Plan};
use papersim::{Area, Rng, centre};

pub struct Page {
    form: Form,
    pub sheet: Canvas,
    pub hand: Hand,
    pub rng: Rng,
}

impl Page {
    /// The last eight rows are answered, which shows the hand's habit.
    pub fn new(pen: Pen, style: Style) -> Self {
        let form = specimen("womac");
        let mut page =
            Self { sheet: form.pages[1].clone(), form, hand: Hand::steady(pen, style), rng: Rng::with_seed(1) };
        (10..=17).for_each(|row| page.mark(row, row % 5));
        page
    }

    pub fn at(&self, row: usize, column: usize) -> Area {
        option(&self.form, 1, &format!("f{row}"), column)
    }

    pub fn mark(&mut self, row: usize, column: usize) {
        self.mark_beside(row, column, 0.0);
    }

    fn mark_beside(&mut self, row: usize, column: usize, dx: f32) {
        let [x, y, w, h] = self.at(row, column);
        self.hand.mark(&mut self.sheet, &mut self.rng, [x + dx, y, w, h]);
    }

    /// Draws through points given from an option's centre.
    pub fn draw(&mut self, row: usize, column: usize, points: &[[f32; 2]]) {
        let [x, y] = centre(self.at(row, column));
        self.hand.draw(
            &mut self.sheet,
            &mut self.rng,
            &points.iter().map(|[dx, dy]| [x + dx, y + dy]).collect::<Vec<_>>(),
        );
    }

    fn scribble(&mut self, row: usize, column: usize) {
        let at = centre(self.at(row, column));
        self.hand.scribble(&mut self.sheet, &mut self.rng, at, [2.0, 1.8]);
    }

    pub fn read(&self) -> Desk {
        let desk = Desk::new();
        desk.stack([&self.sheet]);
        desk.run("read scans --template womac --study study").ends(0);
        desk
    }
}

#[test]
fn every_pen_and_style_is_a_sure_mark() {
    let hands = [
        (PENCIL, Style::Tick),
        (PENCIL, Style::Fill),
        (FELT_TIP, Style::Cross),
        (RED_INK, Style::Ring),
        (BALLPOINT, Style::Slash),
        (BALLPOINT, Style::Fill),
    ];
    for (pen, style) in hands {
        let desk = Page::new(pen, style).read();
        (10..=17).for_each(|row| desk.assert_sure(&format!("f{row}"), &(row % 5).to_string()));
        desk.assert_sure("f1", "");
    }
}

#[test]
fn a_stroke_that_strays_still_belongs_to_one_option() {
    let mut page = Page::new(BALLPOINT, Style::Tick);
    page.draw(2, 1, &[[-1.6, -0.5], [-0.6, 1.2], [2.2, -7.8]]);
    page.mark_beside(4, 2, 2.4);
    let desk = page.read();
    // The tail crosses the heart of the option above, where it could hide a mark.
    desk.assert_doubted("f1", "between or beside");
    [("f2", "1"), ("f4", "2"), ("f9", "")].iter().for_each(|(field, value)| desk.assert_sure(field, value));

    let mut page = Page::new(BALLPOINT, Style::Ring);
    page.sheet.ellipse(centre(page.at(7, 3)), [4.0, 5.4], 0.35, 0.75);
    let desk = page.read();
    // So could a ring's rim, on the digits above and below.
    ["f6", "f8"].iter().for_each(|field| drop(desk.assert_doubted(field, "darker than the others")));
    desk.assert_sure("f7", "3");
}

#[test]
fn slips_go_to_a_person_with_their_reason_and_the_worst_first() {
    let mut page = Page::new(BALLPOINT, Style::Cross);
    [(1, 0), (1, 3), (2, 1), (2, 4), (5, 0), (6, 2)].into_iter().for_each(|(row, column)| page.mark(row, column));
    page.scribble(2, 4);
    page.scribble(3, 2);
    page.mark_beside(4, 1, 7.5);
    let [x, y, ..] = page.at(6, 4);
    page.hand.write(&mut page.sheet, &mut page.rng, [x + 9.0, y, 11.0, 3.0]);
    page.hand.pen.darkness = 0.25;
    page.mark(5, 3);
    let desk = page.read();
    assert_eq!(desk.assert_doubted("f1", "more than one option"), "0|3");
    assert_eq!(desk.assert_doubted("f2", "scribbled or blacked out"), "1");
    desk.assert_doubted("f3", "may be cancelled");
    desk.assert_doubted("f4", "between or beside");
    assert_eq!(desk.assert_doubted("f5", "erased"), "0");
    assert_eq!(desk.assert_doubted("f6", "no part of its answer"), "2");
    let degree = |field| desk.answer(field)["doubt"].parse::<f32>().unwrap();
    assert!(degree("f1") > degree("f2") && degree("f2") > degree("f5"));
}

#[test]
fn a_tick_that_touches_a_heavy_mark_above_it_is_not_lost() {
    let mut page = Page::new(BALLPOINT, Style::Tick);
    page.scribble(2, 1);
    page.draw(3, 1, &[[-1.6, -0.3], [-0.6, 1.2], [1.8, -5.5]]);
    let answer = page.read().answer("f3");
    assert!(answer["value"] == "1" || answer["status"] == "review", "{answer:?}");
}

#[test]
fn a_line_that_merges_with_marks_strikes_their_questions_too() {
    let mut page = Page::new(BALLPOINT, Style::Ring);
    page.mark(4, 2);
    page.mark(5, 3);
    page.draw(2, 0, &[[0.0, 0.0], [45.0, 20.0]]);
    let desk = page.read();
    (2..=5).for_each(|row| assert_eq!(desk.answer(&format!("f{row}"))["status"], "review"));
}

#[test]
fn a_slash_that_touches_a_scribble_in_the_next_cell_is_a_correction() {
    let form = specimen("ohs");
    let (mut sheet, hand, rng) = (form.pages[1].clone(), Hand::steady(BALLPOINT, Style::Slash), &mut Rng::with_seed(1));
    for field in ["q7", "q8", "q9", "q11", "q12"] {
        hand.mark(&mut sheet, rng, option(&form, 1, field, 2));
    }
    let ([x, above], [_, y]) = (centre(option(&form, 1, "q10", 1)), centre(option(&form, 1, "q10", 2)));
    hand.scribble(&mut sheet, rng, [x, above], [2.0, 1.8]);
    hand.draw(&mut sheet, rng, &[[x - 2.0, y + 2.0], [x + 1.5, above + 1.5]]);
    let desk = Desk::new();
    desk.stack([&sheet]);
    desk.run("read scans --template ohs --study study").ends(0);
    assert_eq!(desk.answer("q10")["status"], "review");
}

#[test]
fn a_light_fill_between_options_is_no_stain() {
    let mut page = Page::new(PENCIL, Style::Fill);
    let [x, y, w, h] = page.at(3, 1);
    page.sheet.fill([x + 7.5, y, w, h], 0.42);
    let desk = page.read();
    desk.assert_doubted("f3", "between or beside");
    desk.assert_sure("f2", "");
}

#[test]
fn a_line_through_several_questions_puts_each_in_doubt() {
    let mut page = Page::new(BALLPOINT, Style::Cross);
    page.mark(3, 0);
    page.draw(2, 1, &[[-5.0, -2.0], [40.0, 23.0]]);
    let desk = page.read();
    (2..=5).for_each(|row| _ = desk.assert_doubted(&format!("f{row}"), "long line"));
    desk.assert_sure("f7", "");
}

#[test]
fn a_tick_between_options_is_not_lost_to_the_row_that_its_tail_touches() {
    let mut page = Page::new(BALLPOINT, Style::Tick);
    page.draw(4, 1, &[[6.0, -0.5], [7.3, 1.3], [14.2, -6.2]]);
    page.read().assert_doubted("f4", "between or beside");
}

#[test]
fn a_covered_or_cut_off_field_is_never_an_empty_answer() {
    let mut page = Page::new(BALLPOINT, Style::Cross);
    for (row, level) in [(2, 255), (5, 20)] {
        let [x, y] = centre(page.at(row, 2)).map(|mm| (mm * page.sheet.px_per_mm) as i32);
        imageproc::drawing::draw_filled_rect_mut(
            &mut page.sheet.image,
            imageproc::rect::Rect::at(x - 60, y - 25).of_size(120, 50),
            image::Luma([level]),
        );
    }
    let desk = page.read();
    assert_eq!([&desk.answer("f2")["status"], &desk.answer("f5")["status"]], ["review"; 2]);

    let desk = Desk::new();
    let bottom = (centre(page.at(17, 0))[1] * page.sheet.px_per_mm) as u32;
    let whole = Page::new(BALLPOINT, Style::Cross).sheet.image;
    desk.jpeg("scans/1.jpg", &image::imageops::crop_imm(&whole, 0, 0, whole.width(), bottom).to_image());
    desk.run("read scans --template womac --study study").ends(0);
    desk.assert_doubted("f17", "outside the scan");
    desk.assert_sure("f12", "2");
}

#[test]
fn a_pen_rest_beside_an_answer_and_thin_streaks_are_not_marks() {
    let mut page = Page::new(BALLPOINT, Style::Cross);
    let at = centre(page.at(12, 1));
    page.hand.rest(&mut page.sheet, &mut page.rng, at);
    page.sheet.fill([centre(page.at(1, 3))[0], 0.0, 0.3, 297.0], 0.8);
    page.sheet.fill([0.0, centre(page.at(4, 0))[1], 210.0, 0.35], 0.3);
    let desk = page.read();
    (1..=9).for_each(|row| desk.assert_sure(&format!("f{row}"), ""));
    desk.assert_sure("f12", "2");
    desk.assert_sure("f13", "3");
}

#[test]
fn an_untouched_form_is_empty_and_sure_from_any_scanner() {
    let (desk, form) = (Desk::new(), papersim::specimen::print("womac", 1, 8.0, false));
    form.save(&desk.path("shaded")).unwrap();
    let conditions = [
        Condition::Clean,
        Condition::Bilevel,
        Condition::Photocopy,
        Condition::Phone,
        Condition::Faded,
        Condition::Dithered,
    ];
    for (seed, condition) in (1..).zip(conditions) {
        (0..2).for_each(|page| {
            desk.jpeg(
                &format!("scans/{seed}-{page}.jpg"),
                &scan(&form.pages[page], None, condition, &mut Rng::with_seed(seed)),
            )
        });
    }
    desk.run("read scans --template shaded --study study").ends(0).says("12 read").says("6 final");
    assert!(desk.column("study/answers.csv", "value").iter().all(String::is_empty));
}

#[test]
fn a_lone_filled_box_is_judged_by_the_habit_on_the_other_pages() {
    for (style, status) in [(Style::Fill, "sure"), (Style::Cross, "review")] {
        let (desk, second) = (Desk::new(), Page::new(BALLPOINT, style));
        let mut first = second.form.pages[0].clone();
        Hand::steady(BALLPOINT, Style::Fill).mark(&mut first, &mut Rng::with_seed(2), option(&second.form, 0, "p1", 1));
        desk.jpeg("scans/1.jpg", &scanned(&first, 1));
        desk.jpeg("scans/2.jpg", &scanned(&second.sheet, 2));
        desk.run("read scans --template womac --study study").ends(0);
        assert_eq!([&desk.answer("p1")["status"], &desk.answer("p1")["value"]], [status, "1"]);
    }
}

#[test]
fn every_specimen_is_read_without_a_silent_error_from_every_scanner() {
    let (mut reviewed, mut ordinary) = (0, 0);
    for (seed, instrument) in (500..).zip(papersim::specimen::INSTRUMENTS) {
        let desk = Desk::new();
        let conditions = <Condition as clap::ValueEnum>::value_variants().to_vec();
        set::make(
            &specimen(instrument),
            &Plan { conditions, ..Plan::new(Condition::Clean, 1, seed) },
            &desk.path("set"),
        )
        .unwrap();
        desk.run(&format!("read set/scans --template {instrument} --study study")).ends(0).says("0 incomplete");
        let grade = papersim::grade::grade(&desk.path("set"), &desk.path("study")).unwrap();
        assert!(grade.silent.is_empty() && grade.wrong_pages.is_empty() && grade.mixed == 0, "{instrument}: {grade:?}");
        (reviewed, ordinary) = (reviewed + grade.reviewed, ordinary + grade.ordinary);
    }
    assert!(ordinary > 1000 && 50 * reviewed < ordinary, "{reviewed} of {ordinary} went to review");
}

#[test]
fn grey_bands_that_the_blank_lacks_do_not_hide_pencil() {
    let mut page = Page::new(PENCIL, Style::Cross);
    for row in (1..=17).step_by(2) {
        page.sheet.fill([15.0, centre(page.at(row, 0))[1] - 3.4, 180.0, 6.8], 0.15);
    }
    let desk = page.read();
    for row in 10..=17 {
        let answer = desk.answer(&format!("f{row}"));
        assert!(answer["value"] == (row % 5).to_string() || answer["status"] == "review", "{answer:?}");
    }
}

/// The dots that a threshold leaves of a light ring around an option.
fn crumbled_ring(page: &mut Page, row: usize, column: usize) {
    let [x, y] = centre(page.at(row, column));
    for (sin, cos) in (0..9).map(|step| (0.7 * step as f32).sin_cos()) {
        page.sheet.fill([x + 3.8 * cos, y + 3.0 * sin, 0.4, 0.4], 1.0);
    }
}

#[test]
fn the_crumbs_of_a_light_stroke_are_no_empty_answer() {
    let mut page = Page::new(BALLPOINT, Style::Ring);
    crumbled_ring(&mut page, 3, 2);
    let desk = page.read();
    assert_eq!(desk.assert_doubted("f3", "faint"), "2");
    desk.assert_sure("f7", "");
}

#[test]
fn where_marks_crumble_a_second_mark_or_a_vanished_one_is_doubted() {
    let mut page = Page::new(BALLPOINT, Style::Ring);
    [(1, 0), (3, 2), (5, 4), (12, 0)].into_iter().for_each(|(row, column)| crumbled_ring(&mut page, row, column));
    let desk = page.read();
    assert_eq!(desk.assert_doubted("f12", "faint"), "2");
    assert_eq!(desk.assert_doubted("f8", "barely survived"), "");
    desk.assert_sure("f15", "0");
}

#[test]
fn a_lighter_mark_between_options_is_no_empty_answer() {
    let mut page = Page::new(BALLPOINT, Style::Cross);
    page.hand.pen.darkness *= 0.42;
    page.mark_beside(4, 1, 7.5);
    let desk = page.read();
    desk.assert_doubted("f4", "between or beside");
    desk.assert_sure("f5", "");
}
