//! Scans that show their page mirrored or in negative, as a front camera, microfilm or a wrong tag gives it.

use super::spread;
use crate::align::{Located, Reference};
use crate::geometry::Homography;
use crate::raster::{self, resize::Pyramid};
use crate::stats::Histogram;
use image::imageops;

/// Most of a negative is darker than this.
const MID_GREY: u8 = 128;
/// Print that shows through a blank back is mirrored too. It is lighter than this, and true print is darker.
const PRINT_INK: u8 = 110;

#[derive(Clone, Copy)]
struct Reversal {
    is_negative: bool,
    is_mirrored: bool,
}

const REVERSALS: [Reversal; 3] = [
    Reversal { is_negative: true, is_mirrored: false },
    Reversal { is_negative: false, is_mirrored: true },
    Reversal { is_negative: true, is_mirrored: true },
];

/// A scan the right way round.
pub struct Righted {
    pub scan: Pyramid,
    is_mirrored: bool,
}

impl Righted {
    /// A map to the righted scan, as one to the pixels in the file.
    pub fn to_original(&self, map: Homography) -> Homography {
        if self.is_mirrored { map.scaled(-1.0, 1.0).moved(self.scan.full().width() as f32, 0.0) } else { map }
    }
}

/// Tries each way of undoing a reversal, on a scan that showed no page `as_it_is`. Gives what it then shows too.
pub fn undo(
    scan: &Pyramid,
    as_it_is: &[Located],
    pixel_aspect: f32,
    references: &[&Reference],
) -> Option<(Righted, Vec<Located>)> {
    let is_blank = match as_it_is {
        [Located::Blank] => true,
        [Located::Unknown(_)] => false,
        _ => return None,
    };
    let is_dark = Histogram::of(scan.full().iter().step_by(101).copied()).quantile(0.5) < MID_GREY;
    let is_possible = |reversal: &Reversal| if reversal.is_negative { is_dark } else { !is_blank };
    REVERSALS.into_iter().filter(is_possible).find_map(|reversal| {
        let righted = reversal.undone(scan);
        let located = spread::locate_all(&righted, pixel_aspect, references);
        let is_print = |one: &Located| match one {
            Located::Page(fit) => !reversal.is_mirrored || fit.proof.contrast >= PRINT_INK,
            _ => false,
        };
        located.iter().any(is_print).then_some((Righted { scan: righted, is_mirrored: reversal.is_mirrored }, located))
    })
}

impl Reversal {
    fn undone(self, scan: &Pyramid) -> Pyramid {
        scan.changed(|plane| {
            let mut plane = raster::map(plane, |level| if self.is_negative { !level } else { level });
            if self.is_mirrored {
                imageops::flip_horizontal_in_place(&mut plane);
            }
            plane
        })
    }
}
