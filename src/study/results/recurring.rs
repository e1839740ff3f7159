//! Ink that recurs where the template has no field, page by page, for the warning and its picture.

use super::remarks;
use crate::error::{AtPath, Result};
use crate::geometry::BoxMm;
use crate::own_files::PICTURE_PREFIX;
use crate::raster::draw::{ORANGE, PALE, Picture};
use crate::raster::{self, resize::resize};
use crate::study::store::{Study, templates};
use crate::template::Template;
use std::collections::HashSet;

/// Enough to show a place.
const MARKS_DRAWN: usize = 60;
const PICTURE_PX_PER_MM: f32 = 5.0;

#[derive(serde::Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Recurring {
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

/// One for each template page that has such a place.
pub fn find(study: &Study) -> Result<Vec<Recurring>> {
    let (mut doubts, mut found) = (remarks::recurring_ink(study)?, Vec::new());
    doubts.sort_by(|a, b| (a.page, &a.zone.blank).cmp(&(b.page, &b.zone.blank)));
    for on_blank in doubts.chunk_by(|a, b| a.zone.blank == b.zone.blank) {
        let (mut sheets, mut marks) = (HashSet::new(), Vec::new());
        for doubt in on_blank {
            let sharing = remarks::sharing(study, doubt)?;
            marks.extend(sharing.iter().take(MARKS_DRAWN).map(|sharing| sharing.remark.area));
            sheets.extend(sharing.into_iter().map(|sharing| sharing.sheet));
        }
        let (template, page) = (templates::get(study, &on_blank[0].template)?, on_blank[0].page);
        found.push(Recurring {
            template_id: template.id().to_owned(),
            template: template.digest.clone(),
            page,
            size: template.layout.pages[page as usize].size_mm,
            forms: sheets.len(),
            marks,
            picture: format!("{PICTURE_PREFIX}{}-page-{}.png", &template.digest[..6], page + 1),
        });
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

fn picture(place: &Recurring, template: &Template) -> Option<Vec<u8>> {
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
