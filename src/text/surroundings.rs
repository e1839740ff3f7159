//! Text can be read rightly and still be the wrong value: it may run on beyond its field, or be corrected beside it.

use super::Sheet;
use crate::geometry::BoxMm;
use crate::reading::{Doubt, Reason};
use crate::template::Field;

/// Type that passes the field's end by more than this may have lost signs that lie further out.
const OVERHANG_MM: f32 = 1.5;
/// Ink on the same line carries it on if it comes within this many of its heights, which is two spaces.
const GAP_HEIGHTS: f32 = 1.5;
/// Somebody who corrects an id writes the right one within this of its box, across and down...
const CORRECTION_MM: [f32; 2] = [15.0, 10.0];
/// ...with at least two signs, whose sizes add up to this.
const CORRECTION_INK_MM: f32 = 6.0;

/// For a line of type that lies in `writing`.
pub fn runs_on(field: &Field, writing: BoxMm, sheet: &Sheet) -> bool {
    let (room, line) = (field.area().grown(OVERHANG_MM, 0.0), writing.grown(GAP_HEIGHTS * writing.h, 0.0));
    writing.x < room.x || writing.right() > room.right() || sheet.strays.iter().any(|stray| stray.overlaps(line))
}

/// A wrong id gives all the answers to somebody else, so any writing near one counts.
pub fn correction(field: &Field, sheet: &Sheet) -> Option<Doubt> {
    field.role()?;
    let near = field.area().grown(CORRECTION_MM[0], CORRECTION_MM[1]);
    let written: f32 = sheet.strays.iter().filter(|stray| stray.overlaps(near)).map(|stray| stray.longer_side()).sum();
    (written >= CORRECTION_INK_MM).then(|| Reason::WritingBeside.doubt(1.0))
}
