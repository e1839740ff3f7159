//! What the app does beside reviewing: keeping studies, their forms and their scans, and reading in the background.

pub mod forms;
pub mod home;
pub mod job;
pub mod uploads;

/// The folders that the app adds to a study.
pub const FORMS: &str = "forms";
pub const SCANS: &str = "scans";
