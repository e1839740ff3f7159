//! Handwritten digits and separators.

use crate::canvas::Canvas;
use crate::hand::Hand;
use crate::{Chance, Point, Rng};

/// A digit is this wide, and the next starts this far on, as shares of its height.
const WIDTH: f32 = 0.55;
const ADVANCE: f32 = 0.8;

/// Points on an ellipse, with angles in turns clockwise from the right.
fn arc([x, y]: Point, [rx, ry]: Point, from: f32, to: f32) -> Vec<Point> {
    let angle = |step: u8| std::f32::consts::TAU * (from + (to - from) * f32::from(step) / 20.0);
    (0..=20).map(|step| [x + rx * angle(step).cos(), y + ry * angle(step).sin()]).collect()
}

/// A sign's strokes in a unit square.
fn strokes(sign: char) -> Vec<Vec<Point>> {
    match sign {
        '0' => vec![arc([0.5, 0.5], [0.5, 0.5], 0.75, -0.27)],
        '1' => vec![vec![[0.1, 0.35], [0.7, 0.0], [0.65, 1.0]]],
        '2' => vec![[arc([0.5, 0.25], [0.45, 0.25], 0.5, 1.08), vec![[0.0, 1.0], [1.05, 0.98]]].concat()],
        '3' => vec![arc([0.42, 0.23], [0.45, 0.23], 0.58, 1.25), arc([0.42, 0.73], [0.55, 0.27], 0.75, 1.42)],
        '4' => vec![vec![[0.3, 0.0], [0.0, 0.62], [1.05, 0.62]], vec![[0.78, 0.25], [0.72, 1.0]]],
        '5' => vec![[vec![[1.0, 0.0], [0.2, 0.02]], arc([0.42, 0.7], [0.52, 0.3], 0.65, 1.42)].concat()],
        '6' => vec![arc([0.85, 0.7], [0.82, 0.7], 0.73, 0.5), arc([0.5, 0.74], [0.47, 0.26], 0.5, -0.5)],
        '7' => vec![vec![[0.0, 0.02], [1.0, 0.0], [0.4, 1.0]], vec![[0.25, 0.52], [1.05, 0.5]]],
        '8' => vec![arc([0.5, 0.23], [0.4, 0.23], 0.0, 1.0), arc([0.5, 0.73], [0.48, 0.27], 0.0, 1.0)],
        '9' => vec![arc([0.5, 0.26], [0.46, 0.26], 0.0, 1.0), arc([0.35, 0.35], [0.62, 0.65], -0.03, 0.33)],
        '/' => vec![vec![[0.9, -0.15], [0.1, 1.15]]],
        '-' => vec![vec![[0.15, 0.55], [0.85, 0.54]]],
        '.' => vec![arc([0.5, 0.97], [0.05, 0.03], 0.0, 1.0)],
        _ => Vec::new(),
    }
}

impl Hand {
    /// Writes from a top left corner, with each sign `pitch` after the last, or at the hand's own distance.
    pub fn figures(&self, canvas: &mut Canvas, rng: &mut Rng, [x, y]: Point, text: &str, pitch: Option<f32>) {
        const HEIGHT_MM: f32 = 5.0;
        for (place, sign) in text.chars().enumerate() {
            let left = x + place as f32 * pitch.unwrap_or(ADVANCE * HEIGHT_MM);
            // No hand keeps to a line as type does.
            let (top, size) = (y + [0.0, 0.6, -0.3][place % 3], HEIGHT_MM * rng.between(0.9, 1.1));
            for stroke in strokes(sign) {
                let on_paper = |&[u, v]: &Point| [left + size * (WIDTH * u + 0.08 * (0.5 - v)), top + size * v];
                canvas.stroke(&stroke.iter().map(on_paper).collect::<Vec<_>>(), self.pen.width, || self.pen.darkness);
            }
        }
    }
}
