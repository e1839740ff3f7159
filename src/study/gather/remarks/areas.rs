//! Whether two areas on a blank are one place.

use crate::geometry::BoxMm;

/// Whether neither reaches further than this beyond the other, across and down.
pub fn coincide(a: BoxMm, b: BoxMm, [across, down]: [f32; 2]) -> bool {
    a.grown(across, down).encloses(b) && b.grown(across, down).encloses(a)
}
