//! Plays seeded weeks of office life against a plain model of who filled in which paper. It needs no pixels.
//!
//! `MODEL_WEEKS` sets how many weeks each kind of form gets, and `MODEL_SEED` which ones.

mod checks;
mod desk;
mod office;
mod paper;
mod remarks;
mod steps;

use office::Office;
use paper::IdOnPaper;
use proptest::strategy::Strategy;
use proptest::test_runner::{Config, RngSeed, TestRunner};

const WEEKS: u32 = 700;
const WEEKS_WITH_REMARKS: u32 = 120;
const STEPS_IN_WEEK: std::ops::Range<usize> = 1..30;

fn play(ids: IdOnPaper) {
    play_with(ids, steps::any_step(), WEEKS);
}

fn play_with(ids: IdOnPaper, step: impl Strategy<Value = steps::Step>, weeks: u32) {
    let given = |name: &str| std::env::var(name).ok().and_then(|number| number.parse::<u32>().ok());
    let config = Config {
        cases: given("MODEL_WEEKS").unwrap_or(weeks),
        rng_seed: RngSeed::Fixed(given("MODEL_SEED").unwrap_or(0).into()),
        failure_persistence: None,
        max_shrink_iters: 600,
        ..Config::default()
    };
    let weeks = proptest::collection::vec(step, STEPS_IN_WEEK);
    let played = TestRunner::new(config).run(&weeks, |week| {
        let mut office = Office::new(ids);
        week.iter().chain([&steps::Step::Read]).try_for_each(|step| office.take(step))
    });
    played.unwrap_or_else(|failure| panic!("{failure:?}"));
}

#[test]
fn the_promises_hold_for_forms_without_an_id() {
    play(IdOnPaper::Nowhere);
}

#[test]
fn the_promises_hold_for_forms_with_an_id_on_the_first_page() {
    play(IdOnPaper::FirstPage);
}

#[test]
fn the_promises_hold_for_forms_with_an_id_on_every_page() {
    play(IdOnPaper::EveryPage);
}

#[test]
fn the_promises_hold_with_notes_stamps_and_other_words() {
    for ids in [IdOnPaper::Nowhere, IdOnPaper::EveryPage] {
        play_with(ids, steps::any_step_with_remarks(), WEEKS_WITH_REMARKS);
    }
}
