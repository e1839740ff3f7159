//! Entering files and what the machine read. Every page has a row before any is read, so a run
//! that is stopped at any moment leaves none unaccounted for.

mod arrival;
mod due;
mod images;
mod matching;
mod merge;
pub mod parts;
pub mod plan;
mod ranks;
mod readings;
mod register;

pub use arrival::{Arrival, Root, Survey};
pub use due::{Job, PageToRead, Task, pages_to_read};
pub(super) use images::store_read;
pub use merge::{absorb, missing_shards};
pub use readings::{Decoded, store_page};
pub use register::register;
