//! The part of a mark that every scan shows alike: its ink away from print.

use super::grid::{Dot, Grid};
use super::{Darkness, Marked};
use crate::geometry::{BoxMm, Mm};
use crate::marks::strokes::PIXEL_MM2;
use std::f32::consts::TAU;

/// A mark is solid if it is this compact, where a disc is 1. Strokes leave paper between them and fall short.
const SOLID: f32 = 0.88;

pub struct Trace {
    pub target: BoxMm,
    pub dots: Vec<Dot>,
}

impl Trace {
    pub fn of(mark: &Marked, darkness: &impl Darkness) -> Self {
        let dots = mark.points.iter().filter_map(|&at| Some(Dot { at, weight: darkness(at)? }));
        Self { target: mark.target, dots: dots.collect() }
    }

    pub fn grid(&self) -> Grid {
        Grid::of(self.dots.iter().copied(), self.target.centre())
    }

    /// A filled box has the box's shape, whoever filled it.
    pub fn is_solid(&self) -> bool {
        let [across, down] = self.extent();
        self.dots.len() as f32 * PIXEL_MM2 > SOLID * TAU * (across.powi(2) + down.powi(2))
    }

    pub fn centre(&self) -> Mm {
        centre(self.dots.iter().copied()).unwrap_or(self.target.centre())
    }

    /// The middle of its bounds.
    pub fn middle(&self) -> Mm {
        BoxMm::hull(self.dots.iter().map(|dot| BoxMm::around(dot.at, 0.0, 0.0))).centre()
    }

    /// The standard deviations of its ink along x and y.
    pub fn extent(&self) -> [f32; 2] {
        let middle = self.centre();
        let squared = |dot: &Dot| Dot {
            at: Mm { x: (dot.at.x - middle.x).powi(2), y: (dot.at.y - middle.y).powi(2) },
            weight: dot.weight,
        };
        let variance = centre(self.dots.iter().map(squared)).unwrap_or_default();
        [variance.x.sqrt(), variance.y.sqrt()]
    }
}

pub fn centre(dots: impl Iterator<Item = Dot>) -> Option<Mm> {
    let (mut x, mut y, mut total) = (0.0, 0.0, 0.0);
    for dot in dots {
        x += dot.weight * dot.at.x;
        y += dot.weight * dot.at.y;
        total += dot.weight;
    }
    (total > 0.0).then(|| Mm { x: x / total, y: y / total })
}
