//! A person's pen and way of marking.

use crate::canvas::Canvas;
use crate::{Area, Chance, Point, Rng, centre};
use std::f32::consts::TAU;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Style {
    Cross,
    Tick,
    Slash,
    Fill,
    Ring,
    /// One level stroke, as a highlighter makes.
    Swipe,
}

#[derive(Clone, Copy, Debug)]
pub struct Pen {
    pub width: f32,
    /// How dark it is in grey.
    pub darkness: f32,
    pub grain: f32,
    /// How much of the red, green and blue it takes, against its darkness.
    pub hue: [f32; 3],
}

pub const BALLPOINT: Pen = Pen { width: 0.35, darkness: 0.75, grain: 0.08, hue: [1.1, 1.05, 0.5] };
pub const RED_INK: Pen = Pen { width: 0.4, darkness: 0.55, grain: 0.05, hue: [0.25, 1.33, 1.3] };
pub const FELT_TIP: Pen = Pen { width: 0.8, darkness: 0.92, grain: 0.0, hue: [1.0; 3] };
pub const FINELINER: Pen = Pen { width: 0.25, darkness: 0.9, grain: 0.03, hue: [1.0; 3] };
pub const PENCIL: Pen = Pen { width: 0.4, darkness: 0.42, grain: 0.13, hue: [1.0; 3] };
pub const GREEN_INK: Pen = Pen { width: 0.45, darkness: 0.42, grain: 0.05, hue: [1.7, 0.65, 1.0] };
pub const PALE_BLUE: Pen = Pen { width: 0.45, darkness: 0.24, grain: 0.03, hue: [1.8, 0.75, 0.15] };
pub const HIGHLIGHTER: Pen = Pen { width: 3.0, darkness: 0.09, grain: 0.01, hue: [0.0, 0.3, 7.3] };

impl Pen {
    /// As it looks through a filter for red (0), green or blue.
    pub fn through(self, filter: usize) -> Self {
        Self { darkness: self.darkness * self.hue[filter], ..self }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Hand {
    pub pen: Pen,
    pub style: Style,
    /// A mark's size over its option's.
    pub size: f32,
    /// How far marks land from the centre, over the option's size.
    pub aim: f32,
    /// Shake in millimetres.
    pub tremor: f32,
    /// How much longer than usual a tick's tail is.
    pub flourish: f32,
}

impl Hand {
    pub fn steady(pen: Pen, style: Style) -> Self {
        Self { pen, style, size: 1.1, aim: 0.07, tremor: 0.03, flourish: 1.0 }
    }

    pub fn random(rng: &mut Rng, marks_labels: bool, allows_pencil: bool) -> Self {
        use Style::*;
        let pen = [BALLPOINT, BALLPOINT, RED_INK, FELT_TIP, FINELINER, PENCIL]
            [rng.usize(..if allows_pencil { 6 } else { 5 })];
        let styles: &[Style] = if marks_labels {
            &[Ring, Ring, Ring, Ring, Cross]
        } else {
            &[Cross, Cross, Cross, Tick, Tick, Slash, Fill, Ring]
        };
        Self {
            pen: Pen { width: pen.width * rng.between(0.85, 1.2), ..pen },
            style: styles[rng.usize(..styles.len())],
            size: rng.between(0.85, 1.5),
            aim: rng.between(0.05, 0.15),
            tremor: if rng.happens(0.15) { 0.14 } else { 0.04 },
            flourish: if rng.happens(0.3) { rng.between(1.3, 2.0) } else { 1.0 },
        }
    }

    /// Draws through the points, with this hand's shake and uneven pressure.
    pub fn draw(&self, canvas: &mut Canvas, rng: &mut Rng, corners: &[Point]) {
        let (phase, pressure) = (rng.between(0.0, TAU), rng.between(0.88, 1.08));
        let (mut points, mut travelled) = (Vec::new(), 0.0);
        for (&[ax, ay], &[bx, by]) in corners.iter().zip(&corners[1..]) {
            let length = (bx - ax).hypot(by - ay);
            let steps = (length / 0.4).ceil().max(1.0);
            for along in (0..=steps as usize).map(|step| step as f32 / steps) {
                let at = travelled + along * length;
                points.push([
                    ax + (bx - ax) * along + self.tremor * (3.1 * at + phase).sin(),
                    ay + (by - ay) * along + self.tremor * (2.3 * at - phase).cos(),
                ]);
            }
            travelled += length;
        }
        canvas.stroke(&points, self.pen.width, || self.pen.darkness * pressure + rng.wobble(self.pen.grain));
    }

    pub fn mark(&self, canvas: &mut Canvas, rng: &mut Rng, option: Area) {
        let side = option[2].min(option[3]).clamp(3.0, 4.2);
        let [x, y] = centre(option);
        let [x, y] = [x + rng.wobble(self.aim * option[2].clamp(side, 9.0)), y + rng.wobble(self.aim * side * 0.8)];
        let reach = side / 2.0 * self.size * rng.between(0.88, 1.12);
        let (sin, cos) = rng.wobble(0.13).sin_cos();
        let mut place = |dx: f32, dy: f32| {
            [x + reach * (dx * cos - dy * sin + rng.wobble(0.08)), y + reach * (dx * sin + dy * cos + rng.wobble(0.08))]
        };
        let strokes = match self.style {
            Style::Cross => vec![vec![place(-0.9, -0.9), place(0.9, 0.9)], vec![place(0.9, -0.9), place(-0.9, 0.9)]],
            Style::Slash => vec![vec![place(-0.8, 1.0), place(0.8, -1.0)]],
            Style::Swipe => vec![vec![place(-1.0, 0.0), place(1.0, 0.0)]],
            Style::Tick => vec![vec![
                place(-0.75, -0.1),
                place(-0.2, 0.6),
                place(-0.2 + 1.2 * self.flourish, 0.6 - 1.7 * self.flourish),
            ]],
            Style::Fill => return self.scribble(canvas, rng, [x, y], [0.42 * side; 2]),
            Style::Ring => {
                let (start, sweep, radius) = (
                    rng.between(0.0, TAU),
                    rng.between(0.92, 1.15) * TAU,
                    side / 2.0 + 0.5 + 0.6 * self.size * rng.between(0.6, 1.2),
                );
                let (wide, drift) = (rng.between(1.0, 1.25), rng.wobble(0.08));
                let point = |along: f32| {
                    let (angle, radius) = (start + along * sweep, radius * (1.0 + drift * along));
                    [x + wide * radius * angle.cos(), y + 0.92 * radius * angle.sin()]
                };
                vec![(0..=30).map(|step| point(step as f32 / 30.0)).collect()]
            }
        };
        strokes.iter().for_each(|corners| self.draw(canvas, rng, corners));
    }

    /// Goes to and fro until the area is covered.
    pub fn scribble(&self, canvas: &mut Canvas, rng: &mut Rng, [x, y]: Point, [rx, ry]: [f32; 2]) {
        let passes = (2.0 * rx / (0.5 * self.pen.width)) as usize;
        let corner = |pass: usize| {
            [
                x - rx + 2.0 * rx * pass as f32 / passes as f32 + rng.wobble(0.08),
                y + [ry, -ry][pass % 2] * rng.between(0.85, 1.1),
            ]
        };
        let corners: Vec<Point> = (0..=passes).map(corner).collect();
        self.draw(canvas, rng, &corners);
    }

    /// Loops that look like joined-up writing.
    pub fn write(&self, canvas: &mut Canvas, rng: &mut Rng, [x, y, w, h]: Area) {
        let mut corners = Vec::new();
        let mut left = x;
        while left < x + w - 2.0 {
            let (width, height) = (rng.between(1.6, 2.8), h * rng.between(0.45, 1.0));
            corners.extend((0..8).map(|step| step as f32 / 8.0).map(|along| {
                [left + width * (along + 0.3 * (along * TAU).sin()), y + h - height * (0.5 - 0.5 * (along * TAU).cos())]
            }));
            left += width;
        }
        self.draw(canvas, rng, &corners);
    }

    /// The pen touches the paper while its owner thinks.
    pub fn rest(&self, canvas: &mut Canvas, rng: &mut Rng, [x, y]: Point) {
        let end = [x + rng.wobble(0.1), y + rng.wobble(0.1)];
        self.draw(canvas, rng, &[[x, y], end]);
    }
}
