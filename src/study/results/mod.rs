//! What a study hands out: pages, records, counts and the result files. Codes become words here.

pub mod audit;
pub mod files;
pub mod overlays;
pub mod pages;
pub mod participants;
pub mod record;
pub mod records;
pub mod recurring;
pub mod remarks;
pub mod spot_checks;
pub mod summary;
pub mod tally;

/// Writes the result files, and the pictures that go with them.
pub fn write_all(study: &super::Study) -> crate::error::Result<()> {
    files::write(study)?;
    recurring::draw(study)
}
