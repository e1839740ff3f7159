//! The SQLite store: opening it safely, and the facts that it keeps. Nothing here works anything out.

mod backup;
mod connection;
pub mod events;
pub mod files;
mod lease;
mod legacy;
pub mod listed;
mod opening;
pub mod settings;
pub mod sources;
pub mod templates;
pub mod withdrawn;

pub use backup::back_up;
pub use connection::Study;
pub(super) use connection::{Json, STORE};
pub(super) use legacy::BACKUP_PREFIX;
pub(super) use opening::Access;
