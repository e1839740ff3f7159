//! People's decisions: what they are shown, what they may decide, and what must be worked out again after it.

mod decide;
mod fields;
mod pages;
pub mod queue;
pub mod remarks;
mod request;
pub mod visits;

pub use decide::{decide, decide_fields, dismiss_pages, place, undo, undo_all};
pub use fields::versions;
pub use request::Request;
