//! Two ways in which areas on a blank can be one place.

use crate::geometry::BoxMm;

pub fn encloses(outer: BoxMm, inner: BoxMm) -> bool {
    inner.corners().into_iter().all(|corner| outer.contains(corner))
}

/// Whether neither reaches further than this beyond the other, across and down.
pub fn coincide(a: BoxMm, b: BoxMm, [across, down]: [f32; 2]) -> bool {
    encloses(a.grown(across, down), b) && encloses(b.grown(across, down), a)
}
