//! The study's own copies of the templates that it was read with.

use super::Study;
use crate::error::{Error, Result};
use crate::instrument::Instrument;
use crate::template::Template;
use rusqlite::params;
use std::sync::Arc;

impl Study {
    pub(crate) fn keep_template(&self, template: &Template) -> Result<()> {
        self.write(|| {
            let instrument = template.instrument.as_ref().map(Instrument::to_json);
            self.run(
                "INSERT OR REPLACE INTO templates VALUES (?, ?, ?, (SELECT coalesce(max(added), 0) + 1 FROM templates))",
                params![template.digest, template.layout.to_json(), instrument],
            )?;
            for (page, image) in (0..).zip(&template.blanks) {
                self.run("INSERT OR IGNORE INTO blanks VALUES (?, ?, ?)", params![template.digest, page, image])?;
            }
            Ok(())
        })
    }

    pub(crate) fn template(&self, digest: &str) -> Result<Arc<Template>> {
        if let Some(known) = self.templates.borrow().get(digest) {
            return Ok(Arc::clone(known));
        }
        let broken = |problem: String| {
            Error::invalid(&self.folder, format!("a template kept in this study cannot be used: {problem}"))
        };
        let stored = self.one("SELECT layout, instrument FROM templates WHERE digest = ?", [digest], |row| {
            <(String, Option<String>)>::try_from(row)
        })?;
        let (layout, instrument) = stored.ok_or_else(|| broken("it is missing".into()))?;
        let template = Arc::new(Template {
            layout: crate::files::parse_versioned(layout.as_bytes(), crate::template::FORMAT).map_err(broken)?,
            instrument: instrument.map(|json| Instrument::parse(json.as_bytes())).transpose().map_err(broken)?,
            blanks: self
                .all("SELECT image FROM blanks WHERE template = ? ORDER BY page", [digest], |row| row.get(0))?,
            digest: digest.to_owned(),
            origin: self.folder.join(super::STORE),
        });
        self.templates.borrow_mut().insert(digest.to_owned(), Arc::clone(&template));
        Ok(template)
    }

    /// The templates that records rest on, in the order of `current_templates`.
    pub(crate) fn templates_in_use(&self) -> Result<Vec<Arc<Template>>> {
        let used: Vec<String> = self.all("SELECT DISTINCT template FROM records", [], |row| row.get(0))?;
        Ok(self.current_templates()?.into_iter().filter(|template| used.contains(&template.digest)).collect())
    }

    /// The newest version of each template, and any older one that a record still rests on, by id.
    pub(crate) fn current_templates(&self) -> Result<Vec<Arc<Template>>> {
        let sql = "SELECT digest FROM templates t
             WHERE added = (SELECT max(added) FROM templates WHERE layout ->> 'id' = t.layout ->> 'id') OR digest IN (SELECT template FROM records)
             ORDER BY layout ->> 'id', added DESC";
        self.all(sql, [], |row| row.get::<_, String>(0))?.iter().map(|digest| self.template(digest)).collect()
    }
}
