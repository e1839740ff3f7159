//! The SQLite store: opening it safely, and the facts that it keeps. Nothing here works anything out.

mod backup;
mod connection;
pub mod events;
pub mod files;
pub mod form_doubts;
mod lease;
mod legacy;
pub mod listed;
mod opening;
pub mod remarks;
pub mod rulings;
pub mod settings;
pub mod sources;
pub mod templates;
pub mod withdrawn;

pub use backup::back_up;
pub(super) use connection::Json;
pub use connection::Study;
pub(super) use opening::Access;
