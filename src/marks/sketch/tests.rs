use super::*;
use crate::marks::PX;
use papersim::canvas::Canvas;
use papersim::hand::{BALLPOINT, FELT_TIP, Hand, Style};
use papersim::{Area, Chance, Point, Rng};
use rayon::prelude::*;
use std::time::Instant;

/// Each option has a square of paper to itself, with a box in the middle.
const PAPER_MM: f32 = 12.0;
const BOX: Area = [4.0, 4.0, 4.0, 4.0];
/// The box's outline hides ink this far to either side.
const HIDDEN_MM: f32 = 0.4;
const OPTIONS: usize = 5;
const STROKES: [Style; 4] = [Style::Cross, Style::Tick, Style::Slash, Style::Ring];
/// What software draws, as lines around the middle of a box.
type Shape = &'static [&'static [Point]];
const CROSS: Shape = &[&[[-1.4, -1.4], [1.4, 1.4]], &[[1.4, -1.4], [-1.4, 1.4]]];
const TICK: Shape = &[&[[-1.3, 0.0], [-0.4, 1.2], [1.4, -1.3]]];
const PLUS: Shape = &[&[[-1.3, 0.0], [1.3, 0.0]], &[[0.0, -1.3], [0.0, 1.3]]];

/// The marked options, in order.
#[derive(Clone)]
struct Sheet(Vec<(usize, Canvas)>);

fn paper() -> Canvas {
    Canvas::new([PAPER_MM; 2], PX)
}

impl Sheet {
    /// Everybody chooses the first option of each question.
    fn drawn(questions: usize, mut draw: impl FnMut(usize, &mut Canvas)) -> Self {
        let mut marks: Vec<_> = (0..questions).map(|question| (question * OPTIONS, paper())).collect();
        marks.iter_mut().enumerate().for_each(|(question, (_, canvas))| draw(question, canvas));
        Self(marks)
    }

    fn by(hand: Hand, questions: usize, rng: &mut Rng) -> Self {
        Self::drawn(questions, |_, canvas| hand.mark(canvas, rng, BOX))
    }

    /// Software draws these shapes in turn. `stray` is how far a click may land from the middle of the box.
    fn on_screen(shapes: &[Shape], stray: f32, rng: &mut Rng) -> Self {
        Self::drawn(12, |question, canvas| {
            let [x, y] = papersim::centre(BOX).map(|middle| middle + rng.wobble(stray));
            for line in shapes[question % shapes.len()] {
                canvas.stroke(&line.iter().map(|[dx, dy]| [x + dx, y + dy]).collect::<Vec<_>>(), 0.4, || 1.0);
            }
        })
    }

    /// Strikes an answer out and marks the next option.
    fn change(&mut self, question: usize, hand: Hand, rng: &mut Rng) {
        let place = self.0.iter().position(|(option, _)| *option == question * OPTIONS).unwrap();
        hand.scribble(&mut self.0[place].1, rng, papersim::centre(BOX), [2.2; 2]);
        self.0.insert(place + 1, (question * OPTIONS + 1, paper()));
        hand.mark(&mut self.0[place + 1].1, rng, BOX);
    }

    /// As from a scan that is a little out of place and grainy, and may be black and white.
    fn scan(&self, rng: &mut Rng) -> Sketch {
        let (shift, is_bilevel) = ([rng.wobble(0.025), rng.wobble(0.025)], rng.bool());
        let mut level = |level: u8| match f32::from(!level) {
            ..20.0 => 0.0,
            // A threshold thickens strokes. It works on finer pixels than these, so their edges stay grey.
            dark if is_bilevel => (2.0 * dark + rng.wobble(15.0)).clamp(1.0, 255.0),
            dark => dark + rng.wobble(4.0),
        };
        let levels: Vec<Vec<f32>> =
            self.0.iter().map(|(_, canvas)| canvas.image.iter().map(|&pixel| level(pixel)).collect()).collect();
        // The squares lie in a column.
        let side = (PAPER_MM * PX) as usize;
        let place = |square: usize, pixel: usize| Mm {
            x: ((pixel % side) as f32 + 0.5) / PX + shift[0],
            y: ((square * side + pixel / side) as f32 + 0.5) / PX + shift[1],
        };
        let darkness = |at: Mm| {
            let from_middle = (at.x - PAPER_MM / 2.0).abs().max((at.y % PAPER_MM - PAPER_MM / 2.0).abs());
            let (column, row) = (((at.x - shift[0]) * PX) as usize, ((at.y - shift[1]) * PX) as usize);
            let level = levels.get(row / side).and_then(|square| square.get(row % side * side + column));
            ((from_middle - BOX[2] / 2.0).abs() > HIDDEN_MM).then(|| level.copied().unwrap_or(0.0))
        };
        let ink = |square: usize| -> Vec<Mm> {
            let inked = levels[square].iter().enumerate().filter(|(_, level)| **level > 0.0);
            inked.map(|(pixel, _)| place(square, pixel)).filter(|&at| darkness(at).is_some()).collect()
        };
        let points: Vec<Vec<Mm>> = (0..self.0.len()).map(ink).collect();
        let marks = self.0.iter().zip(&points).enumerate().map(|(square, ((option, _), points))| Marked {
            option: *option,
            target: BoxMm { y: BOX[1] + square as f32 * PAPER_MM, ..BOX.into() },
            points,
        });
        Sketch::of(marks, &darkness)
    }
}

fn seeded(seed: u64) -> Rng {
    Rng::with_seed(seed.wrapping_mul(0x9e37_79b9_7f4a_7c15))
}

/// People who give the same answers with the same pen and the same steady hand.
fn cohort(style: Style, questions: usize, people: u64) -> Vec<Sketch> {
    let person = |seed: u64| {
        let rng = &mut seeded(seed);
        Sheet::by(Hand::steady(BALLPOINT, style), questions, rng).scan(rng)
    };
    (0..people).into_par_iter().map(person).collect()
}

fn in_first_format(sketch: &Sketch) -> Sketch {
    Sketch(sketch.entries().flat_map(|entry| &entry[..COARSE_ENTRY]).copied().collect())
}

/// How many pages an index takes for an earlier one.
fn twins_among(sketches: &[Sketch]) -> usize {
    let mut index = Index::default();
    let has_twin = |(id, sketch): &(usize, &Sketch)| {
        let twin = index.find(sketch);
        index.add(*id, sketch);
        twin.is_some()
    };
    sketches.iter().enumerate().filter(has_twin).count()
}

/// Two scans each of sheets by all kinds of pens and hands. Some answers are changed in between.
fn rescans(questions: usize, changed: usize, people: u64) -> Vec<[Sketch; 2]> {
    let person = |seed: u64| {
        let rng = &mut seeded(seed);
        let hand = Hand { style: STROKES[seed as usize % STROKES.len()], ..Hand::random(rng, false, true) };
        let mut sheet = Sheet::by(hand, questions, rng);
        let first = sheet.scan(rng);
        (0..changed).for_each(|change| sheet.change(1 + 2 * change, hand, rng));
        [first, sheet.scan(rng)]
    };
    (0..people).into_par_iter().map(person).collect()
}

fn recognised(rescans: &[[Sketch; 2]], stored: fn(&Sketch) -> Sketch) -> f32 {
    let is_same = |[first, second]: &&[Sketch; 2]| stored(first).is_same_sheet(second);
    crate::stats::share(rescans.iter().filter(is_same).count(), rescans.len())
}

#[test]
fn people_who_answer_and_mark_alike_are_never_one_sheet() {
    for style in STROKES.into_iter().chain([Style::Fill]) {
        for (questions, people) in [(4, 150), (10, 50)] {
            let sketches = cohort(style, questions, people);
            assert_eq!(twins_among(&sketches), 0, "{questions} of {style:?}");
            let stored: Vec<_> = sketches.iter().map(in_first_format).collect();
            assert_eq!(twins_among(&stored), 0, "{questions} of {style:?} in the first format");
        }
    }
}

#[test]
fn forms_filled_in_on_screen_are_never_one_sheet() {
    for (shapes, stray) in [(&[CROSS][..], 0.0), (&[CROSS, TICK, PLUS], 0.0), (&[CROSS], 0.3), (&[TICK], 0.3)] {
        let person = |seed: u64| {
            let rng = &mut seeded(seed);
            Sheet::on_screen(shapes, stray, rng).scan(rng)
        };
        let sketches: Vec<_> = (0..20).map(person).collect();
        assert_eq!(twins_among(&sketches), 0);
        for sketch in sketches {
            assert_ne!(sketch.maker(), Maker::Hand, "{shapes:?} within {stray}");
            assert!(!sketch.is_same_sheet(&sketch) && !sketch.is_same_sheet(&in_first_format(&sketch)));
        }
    }
}

#[test]
fn one_shape_in_one_place_is_a_machines() {
    for shape in [CROSS, TICK] {
        let rng = &mut seeded(1);
        let sketch = Sheet::on_screen(&[shape], 0.0, rng).scan(rng);
        assert_eq!([sketch.maker(), in_first_format(&sketch).maker()], [Maker::Machine; 2]);
    }
}

#[test]
fn repeated_shapes_prove_nothing_in_the_first_format() {
    let rng = &mut seeded(1);
    let stored = in_first_format(&Sheet::on_screen(&[CROSS, TICK, PLUS], 0.0, rng).scan(rng));
    assert!(!stored.is_same_sheet(&stored));
}

#[test]
fn copies_of_a_partly_filled_form_are_not_one_sheet() {
    let hand = Hand::steady(BALLPOINT, Style::Cross);
    let original = Sheet::by(hand, 6, &mut seeded(0));
    let finished = |seed: u64| {
        let rng = &mut seeded(seed);
        let mut sheet = Sheet::by(hand, 14, rng);
        sheet.0[..6].clone_from_slice(&original.0);
        sheet.scan(rng)
    };
    assert_eq!(twins_among(&(1..60).map(finished).collect::<Vec<_>>()), 0);
}

#[test]
fn a_rescan_is_recognised_even_with_changed_answers() {
    for (questions, changed) in [(6, 0), (20, 0), (8, 1), (10, 2), (20, 2)] {
        let share = recognised(&rescans(questions, changed, 40), Sketch::clone);
        assert!(share >= 0.9, "{share} with {changed} of {questions} changed");
    }
}

#[test]
fn a_sketch_in_the_first_format_is_still_compared() {
    let rescans = rescans(12, 0, 40);
    assert!(recognised(&rescans, in_first_format) >= 0.9);
    let stored = in_first_format(&rescans[0][0]);
    assert_eq!((stored.mark_count(), stored.maker()), (12, Maker::Hand));
    assert!(stored.is_same_sheet(&in_first_format(&rescans[0][1])));
}

#[test]
fn the_first_format_keeps_its_cells() {
    // Its grid runs from 2.4 to 9.6 mm, so this point lies amid the four central cells.
    let cells = coarse::cells(&Marked { option: 0, target: BOX.into(), points: &[Mm { x: 6.0, y: 6.0 }] });
    let inked: Vec<usize> = (0..cells.len()).filter(|&cell| cells[cell] > 0).collect();
    assert_eq!(inked, [14, 15, 20, 21]);
    assert!(inked.iter().all(|&cell| cells[cell].abs_diff(250) <= 1));
}

#[test]
fn only_enough_varied_marks_are_a_hands() {
    for style in STROKES {
        assert!(cohort(style, 8, 10).iter().all(|sketch| sketch.maker() == Maker::Hand), "{style:?}");
        assert_eq!(cohort(style, 2, 1)[0].maker(), Maker::Unclear);
    }
    for pen in [BALLPOINT, FELT_TIP] {
        let rng = &mut seeded(1);
        assert_ne!(Sheet::by(Hand::steady(pen, Style::Fill), 8, rng).scan(rng).maker(), Maker::Machine);
    }
}

#[test]
fn empty_or_damaged_bytes_match_nothing() {
    let whole = cohort(Style::Cross, 8, 1).remove(0);
    let cut = [0, 5, MARKER.len(), MARKER.len() + 1, ENTRY].map(|length| Sketch(whole.0[..length].to_vec()));
    for damaged in cut.into_iter().chain([0, 255].map(|byte| Sketch(vec![byte; 2000]))) {
        assert_ne!(damaged.maker(), Maker::Hand);
        assert_eq!(twins_among(&[whole.clone(), damaged.clone(), damaged]), 0);
    }
}

#[test]
fn the_index_finds_the_earliest_twin_in_either_format() {
    let scans = rescans(10, 0, 12).concat();
    let sketches: Vec<_> = scans.iter().step_by(3).map(in_first_format).chain(scans.clone()).collect();
    for order in [sketches.clone(), sketches.into_iter().rev().collect()] {
        let mut index = Index::default();
        for (place, sketch) in order.iter().enumerate() {
            let earliest = order[..place].iter().position(|earlier| sketch.is_same_sheet(earlier));
            // Ids fall, so the lowest is not the earliest.
            assert_eq!(index.find(sketch), earliest.map(|place| 100 - place));
            index.add(100 - place, sketch);
        }
    }
}

#[test]
fn a_rescan_is_found_behind_twenty_thousand_pages_with_its_answers() {
    const PRIME: usize = 149;
    let (rng, people) = (&mut seeded(1000), cohort(Style::Cross, 12, PRIME as u64));
    let sheet = Sheet::by(Hand::steady(BALLPOINT, Style::Cross), 12, rng);
    let mut sketches = vec![sheet.scan(rng)];
    // Drawing so many is slow, so pages borrow their marks. Stepping modulo a prime, no two share more than one.
    let start = |question: usize| people[0].0.len() - (12 - question) * ENTRY;
    sketches.extend((0..20_000).map(|page| {
        let lender = |question: usize| &people[(page + page / PRIME * question) % PRIME];
        let mut bytes = people[0].0[..start(0)].to_vec();
        (0..12).for_each(|question| bytes.extend(&lender(question).0[start(question)..][..ENTRY]));
        Sketch(bytes)
    }));
    sketches.push(sheet.scan(rng));
    assert_eq!(twins_among(&sketches), 1);
    assert!(sketches[0].is_same_sheet(&sketches[20_001]));
}

/// `cargo test --release --lib sketch -- --ignored --nocapture`
#[test]
#[ignore = "takes minutes"]
fn measure() {
    const PEOPLE: u64 = 20_000;
    for style in STROKES {
        for questions in [5, 12] {
            let sketches = cohort(style, questions, PEOPLE);
            let start = Instant::now();
            let twins = twins_among(&sketches);
            let each = start.elapsed() / PEOPLE as u32;
            let stored = twins_among(&sketches.iter().map(in_first_format).collect::<Vec<_>>());
            println!("{questions} of {style:?}: {twins} false twins, {stored} in the first format, {each:?} a page");
        }
    }
    for (questions, changed) in [(3, 0), (4, 0), (6, 0), (12, 0), (6, 1), (6, 2), (12, 1), (12, 2)] {
        let rescans = rescans(questions, changed, 1000);
        let [new, stored] = [Sketch::clone, in_first_format].map(|stored| recognised(&rescans, stored));
        println!("{changed} of {questions} changed: {new} recognised, {stored} against the first format");
    }
}
