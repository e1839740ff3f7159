//! Cuts a stroke up by territory, and measures each part against its option.

use super::strokes::{self, PIXEL_MM2, Stroke};
use super::territory::{REACH_MM, Territory};
use crate::geometry::Mm;

/// A ring around an option lies within this of it.
const RING_MM: f32 = 4.0;
/// The heart of a target is this share of its width and height. Rims and overshoots miss it.
const HEART: f32 = 0.4;

#[derive(Clone)]
pub struct Contact {
    /// The territory's index.
    pub option: usize,
    /// The stroke's ink in that territory.
    pub points: Vec<Mm>,
    pub centre: Mm,
    /// Its ink within the target, in square millimetres.
    pub inside: f32,
    /// All the stroke's ink, weighted by its nearness to the target's centre.
    pub weight: f32,
    pub enters_heart: bool,
    /// Whether this part is one straight line, as a tick's tail is.
    pub straight: bool,
    /// Whether the stroke goes round the target.
    pub encircles: bool,
}

impl Contact {
    /// Whether the stroke goes round the target, or turns in it.
    pub fn holds(&self) -> bool {
        self.encircles || (self.enters_heart && !self.straight)
    }

    pub fn ink(&self) -> f32 {
        self.points.len() as f32 * PIXEL_MM2
    }
}

/// The territory that a point lies in, among some.
pub fn nearest(point: Mm, among: impl Iterator<Item = usize>, territories: &[Territory]) -> Option<usize> {
    let distances = among.map(|index| (territories[index].distance(point), index));
    distances.min_by(|a, b| a.0.total_cmp(&b.0)).filter(|nearest| nearest.0 < REACH_MM).map(|nearest| nearest.1)
}

/// The territories that the stroke lies in, the most heavily marked first.
pub fn measure(stroke: &Stroke, territories: &[Territory]) -> Vec<Contact> {
    let near: Vec<usize> =
        (0..territories.len()).filter(|&index| territories[index].bounds.overlaps(stroke.bounds)).collect();
    let mut parts = vec![Vec::new(); near.len()];
    for &point in &stroke.points {
        let within = near.iter().copied().filter(|&index| territories[index].bounds.contains(point));
        let part = nearest(point, within, territories).and_then(|index| near.binary_search(&index).ok());
        part.into_iter().for_each(|part| parts[part].push(point));
    }
    let contact = |(&option, points): (&usize, Vec<Mm>)| {
        let target = territories[option].target;
        let around = || stroke.points.iter().copied().filter(|&point| target.distance_to(point) < RING_MM);
        let heart = crate::geometry::BoxMm::around(target.centre(), HEART * target.w, HEART * target.h);
        Contact {
            option,
            centre: strokes::mean(&points),
            inside: points.iter().filter(|&&point| target.contains(point)).count() as f32 * PIXEL_MM2,
            weight: around().map(|point| PIXEL_MM2 / (1.0 + strokes::eccentricity(point, target).powi(2))).sum(),
            enters_heart: points.iter().any(|&point| heart.contains(point)),
            straight: strokes::is_straight(&points),
            encircles: stroke.bounds.contains(target.centre()) && strokes::encircle(around(), target),
            points,
        }
    };
    let mut contacts: Vec<Contact> =
        near.iter().zip(parts).filter(|(_, points)| !points.is_empty()).map(contact).collect();
    contacts.sort_by(|a, b| b.encircles.cmp(&a.encircles).then(b.weight.total_cmp(&a.weight)));
    contacts
}
