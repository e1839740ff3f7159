//! Turns what the witnesses found into remarks, with the doubts and the pictures that a person needs.

use super::{ReadPage, crop_area, crop_jpeg};
use crate::account::Finding;
use crate::align::Placement;
use crate::geometry::BoxMm;
use crate::raster::resize::Pyramid;
use crate::reading::{Reason, Remark};
use std::sync::Arc;

/// A remark's picture shows this much beside it, and above and below it.
const CONTEXT_MM: [f32; 2] = [40.0, 12.0];
/// A question's crop shows a remark with this margin, and grows by at most the next for one that runs down the page.
const MARGIN_MM: f32 = 3.0;
const MOST_GROWTH_MM: f32 = 25.0;

impl ReadPage {
    pub(super) fn add_remark(&mut self, finding: &Finding, scan: &Pyramid, placement: &Placement) {
        let template = Arc::clone(&self.template);
        let page = &template.layout.pages[self.template_page];
        let picture = |area: BoxMm| {
            let area = area.clipped_to(page.size_mm);
            (area, crop_jpeg(scan, placement, area))
        };
        for &index in &finding.fields {
            // The study lifts this doubt at an ignored place, so it must not hide another.
            self.readings[index].doubt.get_or_insert_with(|| Reason::StrayInk.doubt(0.5));
            let shown = self.crops[index].as_ref().map(|(area, _)| *area);
            let wanted = widened(shown.unwrap_or_else(|| crop_area(page, &page.fields[index])), finding.area);
            if shown != Some(wanted) {
                self.crops[index] = Some(picture(wanted));
            }
        }
        self.remarks.push(Remark {
            kind: finding.kind,
            area: finding.area,
            fields: finding.fields.iter().map(|&index| page.fields[index].id.clone()).collect(),
            text: finding.text.clone(),
            picture: picture(finding.area.grown(CONTEXT_MM[0], CONTEXT_MM[1])),
        });
    }
}

fn widened(crop: BoxMm, remark: BoxMm) -> BoxMm {
    let top = remark.y.max(crop.y - MOST_GROWTH_MM);
    let near = BoxMm::between(remark.x, top, remark.right(), remark.bottom().min(crop.bottom() + MOST_GROWTH_MM));
    match crop.encloses(near) {
        true => crop,
        false => crop.union(near.grown(MARGIN_MM, MARGIN_MM)),
    }
}
