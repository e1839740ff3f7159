//! The decisions of formats 1 to 3 become events.

use crate::error::Result;
use crate::files::{random_token, short_digest};
use crate::geometry::BoxMm;
use crate::record::{Claim, Knew, Source};
use crate::study::store::connection::{Json, Study};
use crate::study::store::events::{Details, commitment, pointed_at};
use crate::study::store::templates;
use crate::template::{Field, Role, Template};
use std::collections::BTreeSet;

/// Newest first.
fn all_templates(study: &Study) -> Result<Vec<Template>> {
    let digests = study.texts("SELECT digest FROM templates ORDER BY added DESC", [])?;
    digests.iter().map(|digest| templates::as_stored(study, digest)).collect()
}

/// Format 1 kept only the box that a decision pointed at. The newest template that explains it was its own.
pub fn locate(study: &Study) -> Result<()> {
    struct Unlocated {
        id: String,
        field: String,
        value: String,
        pointed: Option<Json<BoxMm>>,
        template: Option<String>,
        homography: Option<String>,
    }
    let sql = "SELECT d.id, d.field, d.new, d.box_mm, g.template, g.homography
               FROM decisions d LEFT JOIN pages g ON g.key = d.page WHERE d.field <> ''";
    let decisions = study.all(sql, [], |row| {
        let (id, field, value, pointed, template, homography) = row.try_into()?;
        Ok(Unlocated { id, field, value, pointed, template, homography })
    })?;
    let guard = study.texts("SELECT sql FROM sqlite_schema WHERE name = 'decisions_stay'", [])?.concat();
    study.db.execute_batch("DROP TRIGGER IF EXISTS decisions_stay")?;
    let versions = all_templates(study)?;
    for decision in decisions {
        let is_current = |template: &&Template| decision.template.as_ref() == Some(&template.digest);
        let explains = |field: &Field| {
            let points_there = |area: &Json<BoxMm>| area.0 == pointed_at(field, &decision.value);
            field.id == decision.field && decision.pointed.as_ref().is_none_or(points_there)
        };
        for template in versions.iter().filter(is_current).chain(&versions) {
            let Some(page) = template.layout.pages.iter().position(|page| page.fields.iter().any(explains)) else {
                continue;
            };
            let homography = decision.homography.as_ref().filter(|_| is_current(&template));
            let sql = "UPDATE decisions SET template = ?, template_page = ?, homography = ? WHERE id = ?";
            study.run(sql, (&template.digest, page as u32, homography, &decision.id))?;
            break;
        }
    }
    Ok(study.db.execute_batch(&guard)?)
}

pub fn migrate(study: &Study) -> Result<()> {
    let versions = all_templates(study)?;
    let sql = "SELECT id, action, page, old, new FROM decisions";
    for (id, action, page, old, new) in
        study.all(sql, [], |row| <(String, String, String, String, String)>::try_from(row))?
    {
        let mut details = Details::default();
        match action.as_str() {
            "confirm" => details.pages = confirmed_pages(study, &page, &new)?,
            "participant" => {
                let claims = claims(study, &page, Role::Participant, &versions)?;
                details.participants = Some(Knew::of(random_token()?, &claims));
            }
            "visit" => details.visits = claims(study, &page, Role::Visit, &versions)?,
            _ => {}
        }
        let salt = random_token()?;
        study.run(
            "INSERT INTO events SELECT id, at, who, page, field, action, old, new, follows, undoes, needs, box_mm,
                 template, template_page, homography, ?, ?, ? FROM decisions WHERE id = ?",
            (Json(details), &salt, commitment(&salt, &old, &new), id),
        )?;
    }
    Ok(())
}

fn pages_beside(study: &Study, page: &str) -> Result<Vec<String>> {
    study.texts("SELECT page FROM old_places WHERE record = (SELECT record FROM old_places WHERE page = ?)", [page])
}

/// A confirmation named its pages by a digest, and lapsed if they changed.
fn confirmed_pages(study: &Study, page: &str, digest: &str) -> Result<Vec<String>> {
    let pages = pages_beside(study, page)?;
    let holds = short_digest(pages.iter().map(String::as_bytes).collect::<BTreeSet<_>>()) == digest;
    Ok(if holds { pages } else { Vec::new() })
}

/// A checker's word overruled whatever else was said of the record, so it is taken to have known all of that.
fn claims(study: &Study, page: &str, role: Role, versions: &[Template]) -> Result<Vec<Claim>> {
    let name = if role == Role::Visit { "visit" } else { "participant" };
    let fields =
        versions.iter().flat_map(|template| template.layout.fields()).filter(|field| field.role() == Some(role));
    let fields = Json(fields.map(|field| &field.id).collect::<BTreeSet<_>>());
    let sql = format!(
        "SELECT f.{name} FROM pages g JOIN old_files f ON f.key = g.file WHERE g.key = ?1 AND f.{name} IS NOT NULL
         UNION SELECT coalesce(v.value, r.value) FROM old_readings r LEFT JOIN old_verdicts v USING (page, field)
             WHERE page = ?1 AND field IN (SELECT value FROM json_each(?2))
         UNION SELECT new FROM decisions WHERE page = ?1 AND action = '{name}'"
    );
    let mut claims = Vec::new();
    for page in pages_beside(study, page)? {
        for value in study.texts(&sql, (page, &fields))? {
            claims.extend([Source::Path, Source::Checker].map(|source| Claim { source, value: value.clone() }));
        }
    }
    Ok(claims)
}
