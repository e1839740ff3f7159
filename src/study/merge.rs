//! Joins shards, or the work of several assistants, decisions included.
//!
//! Files and pages have the same keys wherever they were read, so joining is a union, and records
//! are then gathered over all pages exactly as after a single run.

use super::intake::folder_of;
use super::{STORE, Study};
use crate::error::{AtPath, Error, Result};
use std::collections::{HashMap, HashSet};

/// How far a page has got. Of two copies the further one is kept, and on a tie the one already here.
const PROGRESS: &str = "CASE WHEN outcome = 'withdrawn' THEN 5 WHEN outcome = 'read' THEN 4 WHEN template IS NOT NULL THEN 3 WHEN outcome IN ('blank', 'unknown') THEN 2 WHEN outcome = 'failed' THEN 1 ELSE 0 END";

impl Study {
    pub(crate) fn absorb(&self, other: &Study) -> Result<()> {
        let [here, there] = [self, other].map(|study| crate::system::resolved(&study.folder).at(&study.folder));
        let there = there?;
        if here? == there {
            return Ok(());
        }
        let mut templates = self.current_templates()?;
        templates.extend(other.current_templates()?);
        if let Some(clash) = templates
            .iter()
            .find(|a| templates.iter().any(|b| a.id() == b.id() && a.layout.instrument != b.layout.instrument))
        {
            return Err(Error::invalid(
                &there,
                format!(
                    "two different forms have the template id \"{}\". Give one another id and read its scans again",
                    clash.id()
                ),
            ));
        }
        self.db
            .execute("ATTACH CAST(? AS TEXT) AS other", [crate::system::path_bytes(&other.workplace().join(STORE))])?;
        let result = self.write(|| self.copy_from(other));
        self.db.execute_batch("DETACH other")?;
        result
    }

    fn copy_from(&self, other: &Study) -> Result<()> {
        let (ours, theirs) = (self.stored_files()?, other.stored_files()?);
        let mut expected = self.expected_participants()?;
        expected.extend(other.expected_participants()?);
        self.db.execute_batch(&format!(
            "INSERT OR IGNORE INTO main.settings SELECT * FROM other.settings;
             INSERT OR IGNORE INTO main.shards SELECT * FROM other.shards;
             INSERT OR IGNORE INTO main.templates SELECT digest, layout, instrument, added + (SELECT coalesce(max(added), 0) FROM main.templates) FROM other.templates;
             INSERT OR IGNORE INTO main.blanks SELECT * FROM other.blanks;
             INSERT OR IGNORE INTO main.files SELECT * FROM other.files;
             INSERT OR REPLACE INTO main.files SELECT * FROM other.files WHERE follows IS NOT NULL;
             INSERT OR IGNORE INTO main.withdrawn SELECT * FROM other.withdrawn;
             INSERT OR IGNORE INTO main.decisions SELECT * FROM other.decisions;
             CREATE TEMP TABLE taken AS SELECT key FROM other.pages o WHERE {PROGRESS} > coalesce((SELECT {PROGRESS} FROM main.pages WHERE key = o.key), -1);
             DELETE FROM main.readings WHERE page IN taken;
             DELETE FROM main.crops WHERE page IN taken;
             INSERT OR REPLACE INTO main.pages SELECT * FROM other.pages WHERE key IN taken;
             INSERT INTO main.readings SELECT * FROM other.readings WHERE page IN taken;
             INSERT INTO main.crops SELECT * FROM other.crops WHERE page IN taken;
             DROP TABLE taken;
             UPDATE main.pages SET outcome = 'pending' WHERE outcome = 'elsewhere';"
        ))?;
        self.expect_participants(&expected)?;
        self.set(super::UNGATHERED, "")?;
        if self.has_erasures()? {
            self.set(super::erase::UNSCRUBBED, "")?;
        }
        // Two assistants may each have a scans/scan_1.jpg. Their stacks must not be interleaved.
        let known: HashSet<&str> = ours.iter().map(|file| file.key.as_str()).collect();
        let taken: HashMap<_, _> = ours.iter().map(|file| ((&file.absolute, file.stack), &file.key)).collect();
        let new = || theirs.iter().filter(|file| !known.contains(file.key.as_str()));
        let clashing: HashSet<_> = new()
            .filter(|file| taken.contains_key(&(&file.absolute, file.stack)))
            .map(|file| folder_of(&file.absolute))
            .collect();
        for file in new().filter(|file| clashing.contains(&folder_of(&file.absolute))) {
            self.run(
                "UPDATE main.files SET stack = stack + ? WHERE key = ?",
                rusqlite::params![ours.last().map_or(0, |last| last.stack + 1), file.key],
            )?;
        }
        Ok(())
    }

    /// Shards that were split off and are not here, such as "2/3".
    pub(crate) fn missing_shards(&self) -> Result<Vec<String>> {
        if self.count("SELECT count(*) FROM pages WHERE outcome IN ('pending', 'elsewhere')", [])? == 0 {
            return Ok(Vec::new());
        }
        let present: HashSet<(u32, u32)> =
            self.all("SELECT number, total FROM shards", [], |row| row.try_into())?.into_iter().collect();
        let totals: std::collections::BTreeSet<u32> = present.iter().map(|shard| shard.1).collect();
        let all = totals.into_iter().flat_map(|total| (1..=total).map(move |number| (number, total)));
        Ok(all.filter(|shard| !present.contains(shard)).map(|(number, total)| format!("{number}/{total}")).collect())
    }
}
