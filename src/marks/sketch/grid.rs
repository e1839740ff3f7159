//! How one mark's ink is shared among square cells.

use crate::geometry::Mm;

/// Cells are a millimetre wide. The grid wraps around, so a mark of any size and place keeps its detail.
const SIDE: usize = 8;
pub const CELLS: usize = SIDE * SIDE;
/// A mark's cells add up to this, however heavy the pen or the scan.
pub const TOTAL: f32 = 1000.0;

#[derive(Clone, Copy, PartialEq)]
pub struct Grid(pub [u8; CELLS]);

/// A pixel of ink.
#[derive(Clone, Copy)]
pub struct Dot {
    pub at: Mm,
    pub weight: f32,
}

impl Grid {
    pub const EMPTY: Self = Self([0; CELLS]);

    pub fn of(dots: impl Iterator<Item = Dot>, origin: Mm) -> Self {
        let mut cells = [0f32; CELLS];
        for dot in dots {
            let columns = shares(dot.at.x - origin.x);
            for (row, down) in shares(dot.at.y - origin.y) {
                for (column, across) in columns {
                    cells[row * SIDE + column] += dot.weight * down * across;
                }
            }
        }
        let scale = TOTAL / cells.iter().sum::<f32>().max(f32::EPSILON);
        Self(cells.map(|cell| (cell * scale + 0.5) as u8))
    }

    /// Cells that are not given stay empty.
    pub fn from_cells(cells: &[u8]) -> Self {
        Self(std::array::from_fn(|index| cells.get(index).copied().unwrap_or(0)))
    }

    /// The share of the ink that lies elsewhere.
    pub fn difference(&self, other: &Self) -> f32 {
        let sum: u32 = self.0.iter().zip(&other.0).map(|(&a, &b)| (i32::from(a) - i32::from(b)).unsigned_abs()).sum();
        sum as f32 / (2.0 * TOTAL)
    }
}

/// The three cells around a place, weighted by a quadratic spline. It blurs away the width of the stroke,
/// which depends on the scanner, and keeps its position to a small part of a cell.
fn shares(mm: f32) -> [(usize, f32); 3] {
    let nearest = mm.floor();
    let along = mm - nearest;
    let (before, after) = ((1.0 - along).powi(2) / 2.0, along.powi(2) / 2.0);
    let cell = (nearest as i32).rem_euclid(SIDE as i32) as usize;
    [((cell + SIDE - 1) % SIDE, before), (cell, 1.0 - before - after), ((cell + 1) % SIDE, after)]
}
