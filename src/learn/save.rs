//! Writes a learnt template, and a picture of each page with its fields named.

use super::blank::Blank;
use crate::error::Result;
use crate::files;
use crate::raster::draw::{BLUE, GREEN, ORANGE, Picture, RED};
use crate::raster::{self, resize::resize};
use crate::template::{FormDoubt, Page, Template};
use rayon::prelude::*;
use std::path::Path;

const CHECK_PX_PER_MM: f32 = 6.0;

pub fn write(template: &Template, blanks: &[Blank], out: &Path) -> Result<()> {
    let doubts = template.doubts();
    template.layout.pages.par_iter().zip(blanks).enumerate().try_for_each(|(index, (page, blank))| {
        files::replace(&out.join(format!("check-{}.png", index + 1)), &check_picture(page, index, blank, &doubts))
    })?;
    template.save_in(out)
}

fn check_picture(page: &Page, index: usize, blank: &Blank, doubts: &[FormDoubt]) -> Vec<u8> {
    let [width, height] = page.size_mm.map(|side| (side * CHECK_PX_PER_MM) as usize);
    let mut picture = Picture::new(&resize(&blank.grey, width, height), CHECK_PX_PER_MM);
    for field in &page.fields {
        let colour = match () {
            () if !field.has_options() => BLUE,
            () if doubts.iter().any(|doubt| doubt.field.as_ref() == Some(&field.id)) => ORANGE,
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
    for gap in doubts.iter().filter(|doubt| doubt.page == Some(index)).filter_map(|doubt| doubt.area) {
        picture.outline(gap.grown(1.0, 1.0), RED, 3);
        picture.caption(gap.corners()[1].offset(2.0, 0.0), "no field", RED);
    }
    raster::encode_colour_png(&picture.image)
}
