//! What the user has told the app about a study's scans.

use super::Study;
use crate::error::Result;
use serde::{Deserialize, Serialize};
use std::path::PathBuf;

const PLAN: &str = "plan";

#[derive(Clone, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Plan {
    /// The names of the forms, in the order of a packet.
    pub forms: Vec<String>,
    pub packet: bool,
    pub two_sided: bool,
    pub form_per_file: bool,
    /// As after `--id-from-path`, or empty.
    pub id_pattern: String,
    /// Where scans lie, beside those that were dropped into the app.
    pub folders: Vec<PathBuf>,
    pub watch: bool,
}

impl Study {
    pub(crate) fn plan(&self) -> Result<Plan> {
        Ok(self.setting(PLAN)?.and_then(|json| serde_json::from_str(&json).ok()).unwrap_or_default())
    }

    pub(crate) fn change_plan(&self, change: impl FnOnce(&mut Plan)) -> Result<()> {
        self.write(|| {
            let mut plan = self.plan()?;
            change(&mut plan);
            self.set(PLAN, &serde_json::to_string(&plan).unwrap_or_default())
        })
    }
}
