//! Compares each new image with the others, once.

use crate::error::Result;
use crate::geometry::{Homography, Mm};
use crate::marks::sketch::{Index, Maker, Sketch};
use crate::study::store::{Json, Study, templates};
use crate::template::Role;

/// A page that a program drew lies straight to well within this slope, a tenth of a degree. Fed paper seldom does.
const SCANNED_SLOPE: f32 = 0.0018;

const OF_TEMPLATE_PAGE: &str = "FROM images WHERE template IN (SELECT digest FROM templates WHERE layout ->> 'id' = ?1)
    AND template_page = ?2 AND sketch IS NOT NULL";

pub fn compare_new(study: &Study) -> Result<()> {
    let sql = "SELECT DISTINCT t.layout ->> 'id', i.template_page
               FROM (SELECT DISTINCT template, template_page FROM images WHERE outcome = 'read' AND is_unique IS NULL) i
               JOIN templates t ON t.digest = i.template";
    for (form, page) in study.all(sql, [], |row| <(String, u32)>::try_from(row))? {
        compare_on_page(study, &form, page)?;
    }
    Ok(())
}

fn compare_on_page(study: &Study, form: &str, page: u32) -> Result<()> {
    let sql = format!("SELECT key, is_unique IS NULL, sketch {OF_TEMPLATE_PAGE} ORDER BY 2, key");
    let images =
        study.all(&sql, (form, page), |row| Ok((row.get::<_, String>(0)?, row.get(1)?, Sketch(row.get(2)?))))?;
    let mut index = Index::default();
    for (at, (key, is_new, sketch)) in images.iter().enumerate() {
        if *is_new {
            let twin = index.find(sketch).map(|twin| &images[twin].0);
            let sql = "UPDATE images SET is_unique = ?, twin = coalesce(twin, ?) WHERE key = ?";
            study.run(sql, (is_unique(study, key, sketch)?, twin, key))?;
        }
        index.add(at, sketch);
    }
    Ok(())
}

/// Whether no other sheet could give the same pixels: it has a hand's marks, a scanner's grain, or its participant's id.
fn is_unique(study: &Study, image: &str, sketch: &Sketch) -> Result<bool> {
    let maker = sketch.maker();
    if maker == Maker::Hand {
        return Ok(true);
    }
    let sql = "SELECT template, homography FROM images WHERE key = ?";
    let Some((digest, homography)) =
        study.one(sql, [image], |row| <(String, Option<Json<Homography>>)>::try_from(row))?
    else {
        return Ok(false);
    };
    let template = templates::get(study, &digest)?;
    let answered = study.texts("SELECT field FROM readings WHERE image = ? AND value <> ''", [image])?;
    let has_id =
        answered.iter().filter_map(|id| template.field(id)).any(|field| field.role() == Some(Role::Participant));
    let is_scanned = maker != Maker::Machine && homography.is_some_and(|map| is_askew(map.0));
    Ok(has_id || (is_scanned && !answered.is_empty()))
}

fn is_askew(map: Homography) -> bool {
    let [from, to] = [0.0, 100.0].map(|x| map.to_scan(Mm { x, y: 0.0 }));
    let (across, down) = ((to.x - from.x).abs(), (to.y - from.y).abs());
    across.min(down) > SCANNED_SLOPE * across.max(down)
}
