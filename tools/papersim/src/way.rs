//! Where on an option a person marks: not everybody uses the box.

use crate::canvas::Canvas;
use crate::form::Field;
use crate::hand::{Hand, Style};
use crate::{Area, Chance, Rng, centre};
use std::f32::consts::TAU;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Way {
    OnTarget,
    /// A small mark in the option's ruled cell, or else just to the left of it.
    Beside,
    RingAtWords,
    UnderlineAtWords,
    TickAtWords,
    /// One line through the same option of all the rows of a grid.
    ColumnLine,
}

pub const UNUSUAL: [Way; 5] = [Way::Beside, Way::RingAtWords, Way::UnderlineAtWords, Way::TickAtWords, Way::ColumnLine];

impl Way {
    /// On the target, if the option has no words to mark.
    pub fn mark(self, hand: &Hand, sheet: &mut Canvas, rng: &mut Rng, field: &Field, option: usize) {
        let target = field.options[option].1;
        let small = Hand { style: Style::Tick, size: 0.8, aim: 0.05, flourish: 1.0, ..*hand };
        let y = centre(target)[1];
        match (self, field.words.get(option)) {
            (Self::Beside, _) if target[2] < 6.0 => small.mark(sheet, rng, [target[0] - 5.2, y - 1.5, 3.0, 3.0]),
            (Self::RingAtWords, Some(&words)) => {
                let ([x, y], start) = (centre(words), rng.between(0.0, TAU));
                let [rx, ry] = [words[2] / 2.0 + rng.between(1.0, 2.0), rng.between(2.1, 2.7)];
                let point = |step: u8| (start + f32::from(step) / 38.0 * TAU).sin_cos();
                hand.draw(
                    sheet,
                    rng,
                    &(0..=40).map(point).map(|(sin, cos)| [x + rx * cos, y + ry * sin]).collect::<Vec<_>>(),
                );
            }
            (Self::UnderlineAtWords, Some(&[left, top, w, h])) => {
                let ends = [left - 0.5, left + w + 0.5].map(|x| [x, top + h + rng.between(0.5, 0.9)]);
                hand.draw(sheet, rng, &ends);
            }
            (Self::TickAtWords, Some(&words)) => {
                small.mark(sheet, rng, [words[0] + words[2] + 1.5, centre(words)[1] - 1.5, 3.0, 3.0])
            }
            _ => hand.mark(sheet, rng, target),
        }
    }
}

/// Whether a question is the next row of the same grid.
pub fn follows(above: &Field, below: &Field) -> bool {
    let ends = |field: &Field| -> Option<[Area; 2]> { Some([field.options.first()?.1, field.options.last()?.1]) };
    ends(above).zip(ends(below)).is_some_and(|([a, end], [b, _])| {
        (a[1] - end[1]).abs() < 1.0 && (a[0] - b[0]).abs() < 1.0 && (0.0..10.0).contains(&(b[1] - a[1]))
    })
}
