//! A blank page, prepared for finding it in scans.

use super::anchors::{self, Anchor};
use super::features::{self, Features, Marks};
use super::tunables::*;
use crate::geometry::BoxMm;
use crate::message::Message;
use crate::raster::flatten;
use crate::raster::resize::{Pyramid, halve, resize};
use image::GrayImage;
use std::collections::HashMap;
use std::sync::{Arc, Mutex, OnceLock};

pub struct Reference {
    /// For messages, such as "page 2 of ohs".
    pub name: Message,
    pub size_mm: [f32; 2],
    /// The blank as ink, at `PAGE_PX_PER_MM`.
    pub ink: GrayImage,
    pub(super) features: Features,
    /// Shifts that lay the page's boxes on other boxes.
    pub(super) repeats: Vec<[f32; 2]>,
    /// The options, where marks are to be expected.
    pub(super) boxes: Vec<BoxMm>,
    anchors: OnceLock<Vec<Anchor>>,
    /// The layout of its ink, with mean 0 and length 1.
    thumbnail: Vec<f32>,
    /// For other blanks by name, whether a scan of that one could pass for this.
    pub(super) impostors: Mutex<HashMap<Message, Arc<OnceLock<bool>>>>,
}

impl Reference {
    pub fn new(name: Message, blank: GrayImage, size_mm: [f32; 2], boxes: &[BoxMm]) -> Self {
        // Print is cut to whole pixels exactly as scans will be, or the two would drift apart.
        let [width, height] = size_mm.map(|side| (side * PAGE_PX_PER_MM).round() as usize);
        let fraction = width as f32 / blank.width() as f32;
        let even = blank.width() >= 4 * width as u32;
        let grey = if even {
            resize(Pyramid::new(blank).level_for(2.0 * fraction).0, width, height)
        } else {
            resize(&blank, width, height)
        };
        let ink = flatten::ink(&grey, PAGE_PX_PER_MM);
        let shrink = COARSE_PX_PER_MM / PAGE_PX_PER_MM;
        let coarse =
            resize(&halve(&grey), (width as f32 * shrink).round() as usize, (height as f32 * shrink).round() as usize);
        let features = features::detect(&coarse, REFERENCE_FEATURES, Marks::Light);
        Self {
            thumbnail: thumbnail(&coarse),
            name,
            size_mm,
            ink,
            features,
            repeats: repeats(boxes),
            boxes: boxes.to_vec(),
            anchors: OnceLock::new(),
            impostors: Mutex::default(),
        }
    }

    pub fn sheet(&self) -> BoxMm {
        [0.0, 0.0, self.size_mm[0], self.size_mm[1]].into()
    }

    pub(super) fn looks_like(&self, other: &Self) -> bool {
        self.thumbnail.iter().zip(&other.thumbnail).map(|(a, b)| a * b).sum::<f32>() > LOOKALIKE
    }

    /// Made on first use, since most pages of most templates are never a candidate.
    pub(super) fn anchors(&self) -> &[Anchor] {
        self.anchors.get_or_init(|| anchors::choose(&anchors::searchable(&halve(&self.ink)), &self.ink))
    }
}

fn thumbnail(coarse_grey: &GrayImage) -> Vec<f32> {
    crate::stats::standardised(resize(coarse_grey, 105, 148).iter().map(|&level| f32::from(level)).collect())
}

/// The usual step from a box to the next one across and the next one down, each both ways.
fn repeats(boxes: &[BoxMm]) -> Vec<[f32; 2]> {
    let centres: Vec<[f32; 2]> = boxes.iter().map(|area| [area.centre().x, area.centre().y]).collect();
    let pitch = |axis: usize| {
        let step_from = |from: &[f32; 2]| {
            let in_line = centres.iter().filter(|to| (to[1 - axis] - from[1 - axis]).abs() < 1.0);
            in_line.map(|to| to[axis] - from[axis]).filter(|&step| step > WIDE_SEARCH_MM).min_by(f32::total_cmp)
        };
        crate::stats::median(centres.iter().filter_map(step_from))
    };
    let (across, down) = (pitch(0).map(|step| [step, 0.0]), pitch(1).map(|step| [0.0, step]));
    across.into_iter().chain(down).flat_map(|[dx, dy]| [[dx, dy], [-dx, -dy]]).collect()
}
