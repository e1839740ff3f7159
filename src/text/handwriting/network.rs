//! Runs the model that `tools/handwriting` trains.

use super::picture::{HEIGHT_PX, View};
use rten::{Model, ModelOptions, RunOptions, ThreadPool, op_registry};
use rten_tensor::NdTensor;
use rten_tensor::prelude::*;
use std::sync::{Arc, OnceLock};

/// Stands for any letter. A comma is read as a full stop.
pub const LETTER: char = 'a';
/// The model's classes. The first is CTC's blank.
pub const SIGNS: [char; 15] = [' ', '0', '1', '2', '3', '4', '5', '6', '7', '8', '9', '/', '-', '.', LETTER];

/// The chance of each of `SIGNS` at one step along the line.
pub type Step = [f32; SIGNS.len()];

pub struct Seen {
    pub steps: Vec<Step>,
    /// The highest chance anywhere of ink that is no part of a number: a strike, a blot or a second digit on top.
    pub foreign: f32,
}

fn model() -> Option<&'static Model> {
    static MODEL: OnceLock<Option<Model>> = OnceLock::new();
    let load = || {
        let operators = op_registry!(Add, Concat, Conv, Gather, MaxPool, Relu, Reshape, Shape, Transpose, Unsqueeze);
        ModelOptions::with_ops(operators).load_static_slice(include_bytes!("digits.onnx")).ok()
    };
    MODEL.get_or_init(load).as_ref()
}

thread_local! {
    /// Pages are already read side by side, so each reader runs the model on one thread.
    static POOL: Arc<ThreadPool> = Arc::new(ThreadPool::with_num_threads(1));
}

pub fn on_this_thread() -> RunOptions {
    RunOptions::default().with_thread_pool(Some(POOL.with(Arc::clone)))
}

pub fn run(view: View) -> Option<Seen> {
    let planes = NdTensor::try_from_data([1, 2, HEIGHT_PX, view.width], view.planes).ok()?;
    let scores: NdTensor<f32, 3> = model()?.run_one(planes.into(), Some(on_this_thread())).ok()?.try_into().ok()?;
    let scores = scores.to_vec();
    let rows = || scores.chunks_exact(SIGNS.len() + 1);
    let softmax = |row: &[f32]| {
        let highest = row[..SIGNS.len()].iter().copied().fold(f32::MIN, f32::max);
        let odds: Step = std::array::from_fn(|sign| (row[sign] - highest).exp());
        let total: f32 = odds.iter().sum();
        odds.map(|odds| odds / total)
    };
    let foreign = rows().map(|row| row[SIGNS.len()]).fold(f32::MIN, f32::max);
    Some(Seen { steps: rows().map(softmax).collect(), foreign: 1.0 / (1.0 + (-foreign).exp()) })
}
