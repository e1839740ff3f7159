//! The names of what ticksheet writes in a study's folder. None of it is ever taken for a scan.

pub const STORE: &str = "study.sqlite";
/// Followed by the format that the store had before it was upgraded.
pub const BACKUP_PREFIX: &str = "study-format-";
pub const RESULTS: [&str; 6] =
    ["pages.csv", "answers.csv", "records.csv", "records.jsonl", "participants.csv", "audit.csv"];
pub const OVERLAYS: &str = "overlays";
pub const FORMS: &str = "forms";
pub const LEASE: &str = ".in-use";
/// Of the pictures of places where many forms have ink and the template has no field.
pub const PICTURE_PREFIX: &str = "no-field-";

/// `FORMS` is left out, since people give their own folders that name too.
pub fn has_name(name: &str) -> bool {
    let ends = [(STORE, ""), (LEASE, ""), (".", ".lock"), (PICTURE_PREFIX, ".png")];
    RESULTS.contains(&name)
        || name == OVERLAYS
        || ends.iter().any(|(start, end)| name.starts_with(start) && name.ends_with(end))
        || (name.starts_with(BACKUP_PREFIX) && name.contains(".sqlite"))
}
