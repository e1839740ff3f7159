//! Barcodes that the blank has too. They add no ink to it, so their fields would pass as empty.

use super::{ReadPage, crop_area, crop_jpeg};
use crate::align::{Fit, Reference};
use crate::raster::resize::Pyramid;
use crate::template::Kind;
use crate::text::{Sheet, barcode};

pub fn read(read: &mut ReadPage, scan: &Pyramid, fit: &Fit, reference: &Reference) {
    let page = &read.template.layout.pages[read.template_page];
    let sheet = Sheet { scan, placement: &fit.placement, blank: &reference.ink, strays: &read.unclaimed };
    for ((field, reading), crop) in page.fields.iter().zip(&mut read.readings).zip(&mut read.crops) {
        let seems_empty = reading.value.is_empty() && reading.doubt.is_none();
        if field.kind != Kind::Barcode || !seems_empty || !barcode::is_on_blank(field, &reference.ink) {
            continue;
        }
        *reading = barcode::read(field, &sheet);
        let area = crop_area(page, field);
        *crop = reading.doubt.is_some().then(|| (area, crop_jpeg(scan, &fit.placement, area)));
    }
}
