//! Works out what each remark waits for.
//!
//! What is ignored, shared or held depends on the whole study, and changes only when all is gathered.
//! Whether a person has seen a remark depends on its sheet alone.

mod areas;
mod ink;
mod print;
mod recurring;
mod seen;
mod shared;
mod zones;

pub(super) use print::hold;
pub use seen::settle;
pub(super) use zones::Zones;

use crate::error::Result;
use crate::study::store::Study;

/// Sheets must have their places and verdicts.
pub(super) fn weigh_all(study: &Study, zones: &mut Zones) -> Result<()> {
    study.db.execute_batch("DELETE FROM live_remarks; DELETE FROM shared_doubts; DELETE FROM remarked")?;
    ink::list(study, zones)?;
    study.texts("SELECT DISTINCT sheet FROM live_remarks", [])?.iter().try_for_each(|sheet| settle(study, sheet))?;
    print::list(study, zones)
}
