//! Places where many forms have ink and the template has no field: questions that the template missed.

use crate::error::{AtPath, Result};
use crate::geometry::BoxMm;
use crate::own_files::PICTURE_PREFIX;
use crate::raster::draw::{ORANGE, PALE, Picture};
use crate::raster::{self, resize::resize};
use crate::study::store::{Study, templates};
use crate::template::Template;
use std::collections::{BTreeMap, BTreeSet};

/// People answer a question at different options, so ink is counted by the strip of the page that it lies in.
/// A list of options is as tall as several strips.
const STRIP_MM: f32 = 5.0;
const STRIPS_TOGETHER: usize = 4;
/// Fewer forms than this, or a smaller share, is somebody's note.
const LEAST_FORMS: usize = 3;
const LEAST_SHARE: f32 = 0.4;
const PICTURE_PX_PER_MM: f32 = 5.0;

#[derive(serde::Serialize)]
pub struct Unclaimed {
    pub template_id: String,
    /// The digest of the template version.
    pub template: String,
    /// Counted from 0.
    pub page: u32,
    pub size: [f32; 2],
    pub forms: usize,
    /// Where the ink lies, on all those forms.
    pub marks: Vec<BoxMm>,
    /// The name of its picture in the study's folder.
    pub picture: String,
}

/// Of each form's ink, that which lies where many forms have some.
fn recurring(forms: &[Vec<BoxMm>]) -> Vec<Vec<BoxMm>> {
    let windows = |area: &BoxMm| {
        let strip = (area.centre().y / STRIP_MM) as usize;
        strip..strip + STRIPS_TOGETHER
    };
    let mut counts = BTreeMap::new();
    for window in forms.iter().flat_map(|marks| marks.iter().flat_map(windows).collect::<BTreeSet<_>>()) {
        *counts.entry(window).or_insert(0) += 1;
    }
    let enough = LEAST_FORMS.max((LEAST_SHARE * forms.len() as f32).ceil() as usize);
    let recurs = |area: &&BoxMm| windows(area).any(|window| counts[&window] >= enough);
    forms
        .iter()
        .map(|marks| marks.iter().filter(recurs).copied().collect::<Vec<_>>())
        .filter(|marks| !marks.is_empty())
        .collect()
}

/// One for each template page that has such a place.
pub fn find(study: &Study) -> Result<Vec<Unclaimed>> {
    /// Enough to show the place.
    const FORMS_DRAWN: usize = 60;
    let sql = "SELECT g.template, g.template_page, g.unclaimed FROM places p JOIN images g ON g.key = p.image
               WHERE p.outcome = 'read' AND g.unclaimed IS NOT NULL ORDER BY 1, 2, p.position";
    let rows = study.all(sql, [], |row| <(String, u32, String)>::try_from(row))?;
    let mut found = Vec::new();
    for pages in rows.chunk_by(|a, b| (&a.0, a.1) == (&b.0, b.1)) {
        let forms =
            recurring(&pages.iter().map(|page| serde_json::from_str(&page.2).unwrap_or_default()).collect::<Vec<_>>());
        let (template, page) = (templates::get(study, &pages[0].0)?, pages[0].1);
        found.extend((!forms.is_empty()).then(|| Unclaimed {
            template_id: template.id().to_owned(),
            template: template.digest.clone(),
            page,
            size: template.layout.pages[page as usize].size_mm,
            forms: forms.len(),
            marks: forms.into_iter().take(FORMS_DRAWN).flatten().collect(),
            picture: format!("{PICTURE_PREFIX}{}-page-{}.png", &template.digest[..6], page + 1),
        }));
    }
    Ok(found)
}

/// Draws each place on its blank, which shows nobody's writing, and removes the pictures that no longer hold.
pub fn draw(study: &Study) -> Result<()> {
    for old in study.folder().read_dir().at(study.folder())?.flatten() {
        if old.file_name().to_string_lossy().starts_with(PICTURE_PREFIX) {
            std::fs::remove_file(old.path()).at(old.path())?;
        }
    }
    for place in find(study)? {
        let png = picture(&place, &*templates::get(study, &place.template)?);
        png.map_or(Ok(()), |png| crate::files::replace(&study.folder().join(&place.picture), &png))?;
    }
    Ok(())
}

fn picture(place: &Unclaimed, template: &Template) -> Option<Vec<u8>> {
    let [width, height] = place.size.map(|side| (side * PICTURE_PX_PER_MM) as usize);
    let blank = crate::scan::decode_image(&template.blanks[place.page as usize]).ok()?;
    let mut picture = Picture::new(&resize(&blank, width, height), PICTURE_PX_PER_MM);
    template.layout.pages[place.page as usize].fields.iter().for_each(|field| picture.outline(field.area(), PALE, 2));
    place.marks.iter().for_each(|&mark| picture.outline(mark, ORANGE, 1));
    picture.caption(
        BoxMm::hull(place.marks.iter().copied()).corners()[0],
        &format!("ink on {} forms, and no field", place.forms),
        ORANGE,
    );
    Some(raster::encode_colour_png(&picture.image))
}
