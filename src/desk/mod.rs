//! What the app does beside reviewing: keeping studies, their forms and their scans, and reading in the background.

pub mod alike;
mod archive;
pub mod forms;
pub mod home;
pub mod job;
pub mod options;
pub mod scoring;
pub mod standing;
pub mod uploads;

/// The folders that the app adds to a study.
pub use crate::own_files::FORMS;
pub use crate::study::store::files::SCANS;
/// Where a blank waits, among the forms, until it is learnt.
pub const INCOMING: &str = ".incoming";

/// Clears a study of what a killed upload or an earlier release left, which may identify somebody.
pub fn tidy(study: &std::path::Path) {
    uploads::sweep(study);
    // Notes that cannot be rewritten are no reason to keep a study shut, and are never shown as they are.
    let _ = forms::forget_scan_names(study);
}
