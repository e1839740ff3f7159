//! Writes a learnt template, and a picture of each page with its fields named.

use super::Request;
use super::blank::Blank;
use crate::error::Result;
use crate::files;
use crate::geometry::BoxMm;
use crate::instrument::Instrument;
use crate::raster::draw::{BLUE, GREEN, ORANGE, Picture, RED};
use crate::raster::{self, resize::resize};
use crate::template::{self, Field, INSTRUMENT_FILE, Layout, Page, Template};
use rayon::prelude::*;

const CHECK_PX_PER_MM: f32 = 6.0;

pub fn write(
    request: &Request,
    blanks: &[Blank],
    fields: Vec<Vec<Field>>,
    gaps: &[Vec<BoxMm>],
    instrument: Option<&Instrument>,
) -> Result<()> {
    let out = request.out;
    let page = |(number, (blank, fields)): (usize, (&Blank, Vec<Field>))| Page {
        blank: format!("page-{number}.png"),
        size_mm: blank.size_mm.map(|side| (side * 100.0).round() / 100.0),
        fields,
    };
    let mut layout = Layout {
        format: template::FORMAT as u32,
        id: std::path::absolute(out)
            .ok()
            .and_then(|path| Some(path.file_name()?.to_string_lossy().into_owned()))
            .unwrap_or_else(|| "form".into()),
        instrument: None,
        language: Some(request.language.into()),
        pages: (1..).zip(blanks.iter().zip(fields)).map(page).collect(),
        extra: serde_json::Map::new(),
    };
    if let Some((given, instrument)) = request.instrument.zip(instrument) {
        let is_bundled = Instrument::bundled_ids().contains(&given.to_string_lossy().to_lowercase());
        layout.instrument = Some(if is_bundled { instrument.id() } else { INSTRUMENT_FILE }.into());
        if !is_bundled {
            files::replace(&out.join(INSTRUMENT_FILE), instrument.to_json().as_bytes())?;
        }
    }
    let (json, path) = (layout.to_json(), out.join(template::FILE_NAME));
    Template::assemble(json.as_bytes(), &path, |_| Ok(Vec::new()))?;
    layout.pages.par_iter().zip(blanks).enumerate().try_for_each(|(index, (page, blank))| {
        files::replace(&out.join(&page.blank), &raster::encode_png(&blank.grey))?;
        files::replace(
            &out.join(format!("check-{}.png", index + 1)),
            &check_picture(page, blank, &gaps[index], instrument),
        )
    })?;
    files::replace(&path, json.as_bytes())
}

fn check_picture(page: &Page, blank: &Blank, gaps: &[BoxMm], instrument: Option<&Instrument>) -> Vec<u8> {
    let [width, height] = page.size_mm.map(|side| (side * CHECK_PX_PER_MM) as usize);
    let mut picture = Picture::new(&resize(&blank.grey, width, height), CHECK_PX_PER_MM);
    for field in &page.fields {
        let colour = match () {
            () if !field.has_options() => BLUE,
            () if instrument.is_some_and(|instrument| instrument.item(&field.id).is_none()) => ORANGE,
            () => GREEN,
        };
        picture.outline(field.area().grown(0.6, 0.6), colour, 1);
        for option in &field.options {
            picture.outline(option.box_mm, colour, 2);
            picture.caption(option.box_mm.corners()[2].offset(0.4, 0.0), &option.value, colour);
        }
        let width_mm = (field.id.chars().count() * 8 + 8) as f32 / CHECK_PX_PER_MM;
        picture.caption(field.area().corners()[0].offset(-width_mm, 1.0), &field.id, colour);
    }
    for gap in gaps {
        picture.outline(gap.grown(1.0, 1.0), RED, 3);
        picture.caption(gap.corners()[1].offset(2.0, 0.0), "no field", RED);
    }
    raster::encode_colour_png(&picture.image)
}
