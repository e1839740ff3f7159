//! Runs the model that `tools/handwriting/train_marks.py` trains.

use super::view::SIDE_PX;
use crate::text::on_this_thread;
use rten::{Model, ModelOptions, op_registry};
use rten_tensor::NdTensor;
use rten_tensor::prelude::*;
use std::sync::OnceLock;

/// Tick, cross, ring, fill, stroke, a hasty scrawl, writing, and a mark with something through it or joined to it.
pub const KINDS: usize = 8;
const SCRAWL: usize = 5;
const WRITING: usize = 6;

#[derive(Clone, Copy)]
pub struct Shape {
    /// Of each kind.
    pub chances: [f32; KINDS],
    /// The logarithm of the odds that it is writing, or has something through it or joined to it.
    pub odd: f32,
    /// Likewise, that it is one of those, or a scrawl.
    pub untidy: f32,
}

impl Shape {
    fn of(scores: &[f32; KINDS]) -> Self {
        let weights = scores.map(|score| f64::from(score).exp());
        let sum = |weights: &[f64]| weights.iter().sum::<f64>();
        let odds_from = |kind: usize| (sum(&weights[kind..]) / sum(&weights[..kind])).ln() as f32;
        let chances = weights.map(|weight| (weight / sum(&weights)) as f32);
        Self { chances, odd: odds_from(WRITING), untidy: odds_from(SCRAWL) }
    }

    /// The chance that two marks are of one kind.
    pub fn likeness(&self, other: &Self) -> f32 {
        self.chances.iter().zip(other.chances).map(|(own, other)| own * other).sum()
    }
}

fn model() -> Option<&'static Model> {
    static MODEL: OnceLock<Option<Model>> = OnceLock::new();
    let load = || {
        ModelOptions::with_ops(op_registry!(Conv, Flatten, Gemm, MaxPool, Relu))
            .load_static_slice(include_bytes!("marks.onnx"))
    };
    MODEL.get_or_init(|| load().ok()).as_ref()
}

pub fn run(views: &[Vec<f32>]) -> Option<Vec<Shape>> {
    if views.is_empty() {
        return Some(Vec::new());
    }
    let planes = NdTensor::try_from_data([views.len(), 2, SIDE_PX, SIDE_PX], views.concat()).ok()?;
    let scores: NdTensor<f32, 2> = model()?.run_one(planes.into(), Some(on_this_thread())).ok()?.try_into().ok()?;
    Some(scores.to_vec().as_chunks().0.iter().map(Shape::of).collect())
}
