//! People who do not mark as the form expects, and paper that has been through an office.

use crate::marks::Page;
use crate::support::server::App;
use crate::support::{Desk, filled, option, specimen};
use papersim::canvas::Canvas;
use papersim::form::Form;
use papersim::hand::{BALLPOINT, GREEN_INK, HIGHLIGHTER, Hand, PALE_BLUE, Pen, RED_INK, Style};
use papersim::way::Way;
use papersim::{Chance, Rng, centre, container, scanner};

/// Marks option 1 of each question on page 2, in the way given for its place on the page.
fn marked(form: &Form, hand: Hand, way: impl Fn(usize) -> Option<Way>) -> Canvas {
    let (mut sheet, rng) = (form.pages[1].clone(), &mut Rng::with_seed(1));
    for (index, field) in form.fields(1).iter().enumerate() {
        way(index).into_iter().for_each(|way| way.mark(&hand, &mut sheet, rng, field, 1));
    }
    sheet
}

fn answers(desk: &Desk, instrument: &str) -> Vec<[String; 2]> {
    desk.run(&format!("read scans --template {instrument} --study study")).ends(0);
    desk.rows("study/answers.csv").iter().map(|row| [row["value"].clone(), row["status"].clone()]).collect()
}

fn all_sure(form: &Form) -> Vec<[String; 2]> {
    form.fields(1).iter().map(|field| [field.options[1].0.clone(), "sure".into()]).collect()
}

#[test]
fn marks_at_the_words_are_a_guess_once_and_sure_when_they_are_the_persons_way() {
    let hand = Hand::steady(BALLPOINT, Style::Cross);
    for instrument in ["qualeffo41", "hagos"] {
        let form = specimen(instrument);
        for way in [Way::RingAtWords, Way::UnderlineAtWords, Way::TickAtWords, Way::Beside] {
            let (desk, once, mut expected) = (Desk::new(), Desk::new(), all_sure(&form));
            desk.stack([&marked(&form, hand, |_| Some(way))]);
            assert_eq!(answers(&desk, instrument), expected, "{instrument}, {way:?}");
            once.stack([&marked(&form, hand, |index| Some(if index == 2 { way } else { Way::OnTarget }))]);
            expected[2][1] = "review".into();
            assert_eq!(answers(&once, instrument), expected, "{instrument}, {way:?} once");
        }
    }
}

#[test]
fn words_that_are_struck_out_are_never_vouched_for() {
    let (desk, form, hand) = (Desk::new(), specimen("qualeffo41"), Hand::steady(BALLPOINT, Style::Cross));
    let mut sheet = form.pages[1].clone();
    for [x, y, w, h] in form.fields(1).iter().map(|field| field.words[1]) {
        hand.draw(&mut sheet, &mut Rng::with_seed(1), &[[x - 2.0, y + 0.6 * h], [x + w + 2.0, y + 0.6 * h]]);
    }
    desk.stack([&sheet]);
    assert!(answers(&desk, "qualeffo41").iter().all(|[_, status]| status == "review"));
}

#[test]
fn a_mark_anywhere_in_its_cell_is_that_option() {
    let (desk, form, rng) = (Desk::new(), specimen("sf36"), &mut Rng::with_seed(1));
    let (mut sheet, hand) = (form.pages[0].clone(), Hand::steady(BALLPOINT, Style::Tick));
    for (field, dx) in [("q3a", -7.5), ("q3c", 7.5)] {
        let [x, y] = centre(option(&form, 0, field, 1));
        hand.mark(&mut sheet, rng, [x + dx - 1.5, y - 1.0, 3.0, 3.0]);
    }
    desk.stack([&sheet]);
    answers(&desk, "sf36");
    [("q3a", "2"), ("q3b", ""), ("q3c", "2")].iter().for_each(|(field, value)| desk.assert_sure(field, value));
}

#[test]
fn coloured_ink_is_read_and_shown_and_coloured_paper_and_print_are_not_ink() {
    let form = specimen("qualeffo41");
    let pens =
        [(HIGHLIGHTER, Style::Swipe), (PALE_BLUE, Style::Cross), (RED_INK, Style::Tick), (GREEN_INK, Style::Cross)];
    for (seed, (pen, style)) in (0..).zip(pens) {
        let desk = Desk::new();
        let image = scanner::scan_in_colour(&mut Rng::with_seed(seed), |filter, _| {
            let mut form = form.clone();
            // The print is dark blue.
            form.pages[1].image.iter_mut().for_each(|level| *level = [10, 40, 150][filter].max(*level));
            marked(&form, Hand::steady(pen.through(filter), style), |index| (index > 0).then_some(Way::OnTarget))
        });
        desk.write("scans/1.jpg", container::encode_colour(&image).bytes);
        let mut expected = all_sure(&form);
        expected[0][0].clear();
        assert_eq!(answers(&desk, "qualeffo41"), expected, "{pen:?}");
        let app = App::start(&desk, "review study");
        let crop = app.get(&format!("crop?page={}&field=q13", app.field("q13")["page"].as_str().unwrap())).body;
        assert!(image::load_from_memory(&crop).unwrap().color().has_color());
    }
}

#[test]
fn a_line_down_a_column_is_the_guess_for_each_row_and_one_that_is_steered_is_sure() {
    let mut page = Page::new(BALLPOINT, Style::Cross);
    page.draw(2, 3, &[[0.0, -2.0], [0.4, 37.0]]);
    let desk = page.read();
    (2..=7).for_each(|row| assert_eq!(desk.assert_doubted(&format!("f{row}"), "one long line"), "3"));
    assert_eq!(App::start(&desk, "review study").field("f4")["line"].as_array().unwrap().len(), 6);

    let mut page = Page::new(BALLPOINT, Style::Cross);
    let columns = [1, 1, 2, 2, 3, 3, 2];
    let stops = (1..).zip(columns).map(|(row, column)| centre(page.at(row, column)));
    let points: Vec<_> = stops.flat_map(|[x, y]| [[x, y - 1.2], [x, y + 1.2]]).collect();
    page.hand.draw(&mut page.sheet, &mut page.rng, &points);
    let desk = page.read();
    (1..).zip(columns).for_each(|(row, column)| desk.assert_sure(&format!("f{row}"), &column.to_string()));
}

#[test]
fn a_wide_streak_answers_nothing_and_may_hide_a_dot() {
    let mut page = Page::new(BALLPOINT, Style::Cross);
    page.sheet.fill([centre(page.at(1, 3))[0] - 0.5, 0.0, 1.0, 297.0], 0.9);
    let desk = page.read();
    (1..=9).for_each(|row| assert_eq!(desk.assert_doubted(&format!("f{row}"), "covered"), ""));
    [("f12", "2"), ("f13", "3")].iter().for_each(|(field, value)| desk.assert_sure(field, value));
}

#[test]
fn holes_staples_and_a_dithered_band_are_left_out_of_review() {
    let mut page = Page::new(BALLPOINT, Style::Cross);
    (0..19).for_each(|hole| page.sheet.frame([198.0, 14.0 + 14.3 * hole as f32, 4.0, 8.0], 0.3));
    [60.0, 140.0].into_iter().for_each(|y| page.sheet.ellipse([11.0, y], [1.5; 2], 3.0, 0.92));
    page.sheet.stroke(&[[10.0, 84.0], [11.0, 96.0]], 0.6, || 0.9);
    let top = centre(page.at(17, 0))[1] + 3.5;
    for _ in 0..4000 {
        page.sheet.fill([page.rng.between(18.0, 192.0), top + page.rng.between(0.0, 5.0), 0.25, 0.25], 0.7);
    }
    let desk = page.read();
    assert_eq!(desk.rows("study/answers.csv").iter().find(|row| row["status"] != "sure"), None);
}

#[test]
fn a_solid_dot_is_a_guess_and_an_answer_from_somebody_who_makes_them() {
    for (rows, status) in [(1..=1, "review"), (1..=4, "sure")] {
        let mut page = Page::new(BALLPOINT, Style::Cross);
        for row in rows {
            let at = centre(page.at(row, 2));
            page.sheet.stroke(&[at; 2], 1.1, || 0.8);
        }
        let answer = page.read().answer("f1");
        assert_eq!([&answer["value"], &answer["status"]], ["2", status]);
    }
}

#[test]
fn faint_writing_is_never_an_empty_field() {
    let (desk, form) = (Desk::new(), specimen("ohs"));
    let mut sheet = filled(&form, "H-1001", 1).remove(0).canvas;
    let [x, y, ..] = form.fields(0).iter().find(|field| field.id == "name").unwrap().area.unwrap();
    Hand::steady(Pen { darkness: 0.2, grain: 0.05, ..BALLPOINT }, Style::Cross).write(
        &mut sheet,
        &mut Rng::with_seed(1),
        [x + 3.0, y + 1.0, 25.0, 4.0],
    );
    desk.stack([&sheet]);
    answers(&desk, "ohs");
    assert_eq!([&desk.answer("name")["status"], &desk.answer("date")["status"]], ["review", "sure"]);
}

#[test]
fn ink_on_many_forms_where_there_is_no_field_is_said_once_with_a_picture() {
    let (desk, form) = (Desk::new(), specimen("hagos"));
    form.save(&desk.path("form")).unwrap();
    let sheets: Vec<_> = (0..4).map(|seed| filled(&form, "", seed).remove(1).canvas).collect();
    desk.stack(&sheets);
    let pictures = || desk.shell("ls study | grep -c no-field || true").out;
    desk.edit_json("form/template.json", |template| {
        drop(template["pages"][1]["fields"].as_array_mut().unwrap().remove(3))
    });
    let ran = desk.run("read scans --template form --study study").ends(0).says("4 forms have ink on page 2");
    assert_eq!((ran.err.matches("have ink").count(), pictures().trim()), (1, "1"));
    form.save(&desk.path("form")).unwrap();
    let ran = desk.run("read scans --template form --study study").ends(0);
    assert_eq!((ran.err.as_str(), pictures().trim()), ("", "0"));
}

#[test]
fn highlighter_shows_on_grey_shading() {
    let (desk, form) = (Desk::new(), papersim::specimen::print("womac", 7005, 8.0, false));
    form.save(&desk.path("shaded")).unwrap();
    let hand = |filter| Hand::steady(HIGHLIGHTER.through(filter), Style::Swipe);
    let image = scanner::scan_in_colour(&mut Rng::with_seed(1), |filter, _| {
        marked(&form, hand(filter), |_| Some(Way::OnTarget))
    });
    desk.write("scans/1.jpg", container::encode_colour(&image).bytes);
    assert!(answers(&desk, "shaded").iter().all(|[value, _]| value == "1"));
}

#[test]
fn a_line_that_runs_through_a_heading_into_a_mark_is_still_a_line() {
    let (desk, form, hand) = (Desk::new(), specimen("hagos"), Hand::steady(BALLPOINT, Style::Cross));
    let (mut sheet, field) = (marked(&form, hand, |_| Some(Way::OnTarget)), &form.fields(1)[2]);
    let [[x, y], [_, above]] = [field.options[1].1, field.words[1]].map(centre);
    hand.draw(&mut sheet, &mut Rng::with_seed(1), &[[x - 30.0, above - 17.0], [x + 7.0, y + 1.0]]);
    desk.stack([&sheet]);
    assert_eq!(answers(&desk, "hagos")[2][1], "review");
}

#[test]
fn a_piece_of_a_broken_line_is_no_answer() {
    let mut page = Page::new(BALLPOINT, Style::Cross);
    page.draw(2, 3, &[[0.0, -2.4], [0.0, 2.4]]);
    page.draw(4, 3, &[[0.0, -2.4], [0.0, 26.0]]);
    page.read().assert_doubted("f2", "long line");
}

#[test]
fn pencil_writing_amid_show_through_is_not_an_empty_field() {
    let (desk, form) = (Desk::new(), specimen("ohs"));
    let (mut sheet, rng) = (form.pages[0].clone(), &mut Rng::with_seed(1));
    Hand::steady(papersim::hand::PENCIL, Style::Cross).write(&mut sheet, rng, [42.0, 38.0, 40.0, 4.0]);
    desk.jpeg("scan.jpg", &scanner::scan(&sheet, Some(&form.pages[1]), scanner::Condition::Aged, rng));
    desk.run("read scan.jpg --template ohs --study study").ends(0);
    desk.assert_doubted("name", "");
}

#[test]
fn a_fill_between_shaded_options_is_not_an_empty_answer() {
    let (desk, form) = (Desk::new(), papersim::specimen::print("womac", 7005, 8.0, false));
    form.save(&desk.path("shaded")).unwrap();
    let (mut sheet, fields) = (form.pages[0].clone(), form.fields(0));
    let rows: Vec<_> = fields.iter().filter(|field| !field.options.is_empty()).take(2).collect();
    for row in &rows {
        let [[left, y], [right, _]] = [1, 2].map(|option| centre(row.options[option].1));
        Hand::steady(BALLPOINT, Style::Cross).scribble(
            &mut sheet,
            &mut Rng::with_seed(1),
            [left.midpoint(right), y],
            [1.6, 1.6],
        );
    }
    desk.stack([&sheet]);
    desk.run("read scans --template shaded --study study").ends(0);
    rows.iter().for_each(|row| _ = desk.assert_doubted(&row.id, ""));
}
