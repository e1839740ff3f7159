//! Barcodes and QR codes.

use super::{Sheet, checked};
use crate::align::PAGE_PX_PER_MM;
use crate::geometry::{BoxMm, Mm};
use crate::raster::{self, flatten, resize::resize};
use crate::reading::{Reading, Reason};
use crate::template::{Field, format};
use image::GrayImage;
use rxing::{BarcodeFormat, RXingResult};
use std::collections::BTreeSet;

/// Labels are stuck on by hand, and a code needs white around it.
const MARGIN_MM: f32 = 4.0;
const RESOLUTIONS: [f32; 4] = [12.0, 8.0, 17.0, 10.0];
/// A line across bars is the same code if it correlates this well with the line that was read.
const SAME_BARS: f32 = 0.6;
/// A printed rule that crosses the bars is thinner than this.
const RULE_PX: f32 = 12.0;
/// Over a square of this side, a code is about half black and a caption under a quarter.
const SQUARE_MM: f32 = 3.0;
const CODE_INK: u8 = 70;
/// The smallest code, of 8 mm, darkens this many squares.
const CODE_SQUARES: usize = 4;

pub fn read(field: &Field, sheet: &Sheet) -> Reading {
    match decode(field, sheet) {
        Some(text) => checked(field, Reading::sure(text)),
        None => Reading::default().doubted(Reason::NoBarcode.doubt(0.5)),
    }
}

/// Whether the blank itself seems to have a code in the field, and not just a frame or a caption.
pub fn is_on_blank(field: &Field, blank: &GrayImage) -> bool {
    let print = raster::crop(blank, field.area().pixels(PAGE_PX_PER_MM, blank.dimensions()));
    if print.is_empty() {
        return false;
    }
    let [columns, rows] = [field.area().w, field.area().h].map(|side| (side / SQUARE_MM) as usize);
    resize(&print, columns, rows).iter().filter(|&&ink| ink >= CODE_INK).count() >= CODE_SQUARES
}

/// The text of the one code that lies in the field, if two resolutions give it: not every code has a checksum.
fn decode(field: &Field, sheet: &Sheet) -> Option<String> {
    let frame = field.area().grown(MARGIN_MM, MARGIN_MM);
    let decode_at = |px_per_mm: f32| {
        let crop = sheet.placement.straighten(sheet.scan, frame, px_per_mm);
        let clean = flatten::cleaned(&crop, px_per_mm);
        let is_inside = |code: &&RXingResult| {
            let [x, y] = centre(code, &clean);
            field.area().contains(Mm { x: frame.x + x / px_per_mm, y: frame.y + y / px_per_mm })
        };
        [&crop, &clean].into_iter().find_map(|image| {
            let codes = rxing::helpers::detect_multiple_in_luma(image.to_vec(), image.width(), image.height()).ok()?;
            let texts: BTreeSet<String> = codes.iter().filter(is_inside).map(|code| text(code, field)).collect();
            (!texts.is_empty()).then_some(texts)
        })
    };
    let mut found = RESOLUTIONS.into_iter().filter_map(decode_at);
    found.next().filter(|first| first.len() == 1 && found.next().as_ref() == Some(first))?.pop_first()
}

/// An EAN-13 code that starts with 0 has the same bars as a UPC-A code. Only a pattern can ask for the latter.
fn text(code: &RXingResult, field: &Field) -> String {
    let (short, long) = (code.getText().to_owned(), format!("0{}", code.getText()));
    let wants_short = format::normalise(field, &long).is_err() && format::normalise(field, &short).is_ok();
    if *code.getBarcodeFormat() == BarcodeFormat::UPC_A && !wants_short { long } else { short }
}

/// The middle of a code, in pixels. Of bars, the decoder gives only the one line that it read.
fn centre(code: &RXingResult, image: &GrayImage) -> [f32; 2] {
    let points = code.getPoints();
    let hull = BoxMm::hull(points.iter().map(|point| BoxMm::from([point.x, point.y, 0.0, 0.0])));
    let middle = [hull.centre().x, hull.centre().y];
    if hull.w.min(hull.h) > RULE_PX {
        return middle;
    }
    let (along, length) = if hull.w > hull.h { (0, hull.w) } else { (1, hull.h) };
    let line = |offset: f32| {
        let level = |step: u32| {
            let mut at = middle;
            (at[along], at[1 - along]) = (at[along] - length / 2.0 + step as f32, at[1 - along] + offset);
            image
                .get_pixel_checked(at[0] as u32, at[1] as u32)
                .filter(|_| at[1 - along] >= 0.0)
                .map_or(0.0, |level| f32::from(level[0]))
        };
        crate::stats::standardised((0..length as u32).map(level).collect())
    };
    let read = line(0.0);
    let is_same = |offset: f32| line(offset).iter().zip(&read).map(|(a, b)| a * b).sum::<f32>() > SAME_BARS;
    let reach = |way: f32| {
        let further =
            |from: &f32| (1..=RULE_PX as u16).map(|step| from + way * f32::from(step)).find(|&offset| is_same(offset));
        std::iter::successors(Some(0.0), further).take(image.width().max(image.height()) as usize).last().unwrap_or(0.0)
    };
    let mut centre = middle;
    centre[1 - along] += reach(1.0).midpoint(reach(-1.0));
    centre
}
