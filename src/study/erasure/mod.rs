//! Erasing for good, and keeping erased what scans and older shards would bring back.
//!
//! An erased page keeps its sighting, with the digest of its pixels and its place in the stack. A
//! withdrawn id is kept as a salted digest. Everything else follows from those two. Withdrawal goes
//! by whose each sheet is, and never by what a text looks like.

mod erase;
mod mentions;
mod paths;
mod scope;
mod scrub;

pub use erase::erase;
#[cfg(test)]
pub(super) use erase::erase_rows;
pub(super) use erase::{admit, keep_erased};
pub use scope::{Erasure, Subject, preview};
pub use scrub::{files_naming, scrub};
