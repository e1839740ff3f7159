//! A seeded paper simulator: it prints specimen forms, fills them in with simulated hands, and puts
//! them through simulated scanners. The same seed always gives the same files.
//!
//! It shares no code with ticksheet, so a fault in one cannot hide the same fault in the other.

pub mod canvas;
pub mod container;
mod figures;
pub mod form;
pub mod grade;
pub mod hand;
pub mod respondent;
pub mod scanner;
pub mod set;
pub mod specimen;
pub mod way;

pub use fastrand::Rng;

pub type Result<T> = std::result::Result<T, Box<dyn std::error::Error + Send + Sync>>;

/// x and y in millimetres.
pub type Point = [f32; 2];
/// x, y, width and height in millimetres.
pub type Area = [f32; 4];

pub fn centre([x, y, w, h]: Area) -> Point {
    [x + w / 2.0, y + h / 2.0]
}

/// The few distributions that the simulator needs.
pub trait Chance {
    fn between(&mut self, low: f32, high: f32) -> f32;
    /// Bell-shaped around 0, and never beyond three times `spread`.
    fn wobble(&mut self, spread: f32) -> f32;
    fn happens(&mut self, probability: f32) -> bool;
}

impl Chance for Rng {
    fn between(&mut self, low: f32, high: f32) -> f32 {
        low + (high - low) * self.f32()
    }

    fn wobble(&mut self, spread: f32) -> f32 {
        (self.f32() + self.f32() + self.f32() - 1.5) * 2.0 * spread
    }

    fn happens(&mut self, probability: f32) -> bool {
        self.f32() < probability
    }
}
