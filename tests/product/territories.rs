//! Seeded properties of the promise, for any printing, scanner and pen.

use crate::properties::rounds;
use crate::support::Desk;
use papersim::canvas::Canvas;
use papersim::container;
use papersim::form::{Field, Form};
use papersim::hand::{
    BALLPOINT, FELT_TIP, FINELINER, GREEN_INK, HIGHLIGHTER, Hand, PALE_BLUE, PENCIL, Pen, RED_INK, Style,
};
use papersim::scanner::{self, Condition};
use papersim::{Chance, Rng, centre};

/// Fills in a page, does `extra` to every third question, and gives the answers to those.
fn trial(seed: u64, answered: bool, extra: impl Fn(&Hand, &mut Canvas, &mut Rng, &Field)) -> Vec<crate::support::Row> {
    let (desk, rng) = (Desk::new(), &mut Rng::with_seed(seed.wrapping_mul(0x9e37_79b9_7f4a_7c15)));
    let form: Form = papersim::specimen::print(papersim::specimen::INSTRUMENTS[seed as usize % 5], seed, 10.0, false);
    form.save(&desk.path("form")).unwrap();
    let conditions = <Condition as clap::ValueEnum>::value_variants();
    let (condition, page) = (conditions[seed as usize % conditions.len()], rng.usize(..form.pages.len()));
    // A pen is visible if the scanner keeps it.
    let pens = [BALLPOINT, FELT_TIP, FINELINER, RED_INK, PENCIL, GREEN_INK, PALE_BLUE, HIGHLIGHTER];
    let pens = &pens[..if condition == Condition::Colour { 8 } else { 4 + 2 * usize::from(!condition.is_bilevel()) }];
    let questions: Vec<Field> = form.fields(page).into_iter().filter(|field| !field.options.is_empty()).collect();
    let sheet = |filter: Option<usize>, rng: &mut Rng| {
        let (mut sheet, seen) = (form.pages[page].clone(), |pen: Pen| filter.map_or(pen, |filter| pen.through(filter)));
        let style = if questions[0].is_label { Style::Ring } else { [Style::Cross, Style::Tick][rng.usize(..2)] };
        let hand = Hand::steady(seen(pens[rng.usize(..4)]), style);
        for (index, question) in questions.iter().enumerate() {
            if answered || index % 3 != 1 {
                hand.mark(&mut sheet, rng, question.options[0].1);
            }
            if index % 3 == 1 {
                extra(&Hand { pen: seen(pens[rng.usize(..pens.len())]), ..hand }, &mut sheet, rng, question);
            }
        }
        sheet
    };
    match condition {
        Condition::Colour => desk.write(
            "scan",
            container::encode_colour(&scanner::scan_in_colour(rng, |filter, rng| sheet(Some(filter), rng))).bytes,
        ),
        _ => desk.jpeg("scan", &scanner::scan(&sheet(None, rng), form.pages.get(page ^ 1), condition, rng)),
    }
    desk.run("read scan --template form --study study").ends(0).says("1 read");
    questions.iter().skip(1).step_by(3).map(|question| desk.answer(&question.id)).collect()
}

#[test]
fn a_stroke_or_dot_anywhere_in_an_unanswered_question_is_never_sure_and_empty() {
    let touch = |hand: &Hand, sheet: &mut Canvas, rng: &mut Rng, question: &Field| {
        let option = rng.usize(..question.options.len());
        let [x, y, w, h] = question.options[option].1;
        // On the target, up to 4 mm beside it, or at its words. A dot on print cannot be seen.
        let anywhere = [x + rng.between(-4.0, w + 4.0), y + rng.between(0.0, h)];
        let (dot, on_words) = (rng.happens(0.3), question.words.get(option).copied().filter(|_| rng.happens(0.3)));
        if dot {
            let is_clear = |[x, y]: &[f32; 2]| sheet.inked([x - 1.1, y - 1.1, 2.2, 2.2]).is_none();
            let at = [anywhere, centre([x, y, w, h]), [x - 2.5, y + h / 2.0]].into_iter().find(is_clear).unwrap();
            return sheet.stroke(&[at, at], hand.pen.width.max(1.1), || hand.pen.darkness);
        }
        let ([x, y], (sin, cos)) = (on_words.map_or(anywhere, centre), rng.between(0.5, 1.1).sin_cos());
        let reach = rng.between(2.0, 3.0) + f32::from(on_words.is_some());
        hand.draw(sheet, rng, &[[x - reach * cos, y + reach * sin], [x + reach * cos, y - reach * sin]]);
    };
    let answers =
        (0..rounds(45)).flat_map(|seed| trial(seed, false, touch).into_iter().map(move |answer| (seed, answer)));
    let silent: Vec<_> = answers
        .filter(|(_, answer)| answer["status"] == "sure" && answer["value"].is_empty())
        .map(|(seed, answer)| (seed, answer["field"].clone()))
        .collect();
    assert_eq!(silent, []);
}

#[test]
fn a_second_mark_on_an_answered_question_is_never_sure() {
    let mark = |hand: &Hand, sheet: &mut Canvas, rng: &mut Rng, question: &Field| {
        let option = question.options[rng.usize(1..question.options.len())].1;
        hand.mark(sheet, rng, option);
    };
    let answers =
        (100..100 + rounds(45)).flat_map(|seed| trial(seed, true, mark).into_iter().map(move |answer| (seed, answer)));
    let silent: Vec<_> = answers
        .filter(|(_, answer)| answer["status"] == "sure")
        .map(|(seed, answer)| (seed, answer["field"].clone()))
        .collect();
    assert_eq!(silent, []);
}
