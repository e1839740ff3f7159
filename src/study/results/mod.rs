//! What a study hands out: pages, records, counts and the result files. Codes become words here.

pub mod audit;
pub mod files;
pub mod overlays;
pub mod pages;
pub mod participants;
pub mod record;
pub mod records;
pub mod spot_checks;
pub mod summary;
pub mod tally;
pub mod unclaimed;
