//! Boxes in a light colour that the scanner left out. The remedy is in the scanner, so the doubt must name the cause.

use super::ReadPage;
use crate::align::Fit;
use crate::reading::Reason;

pub fn explain(read: &mut ReadPage, fit: &Fit) {
    if !fit.proof.lacks_only_boxes {
        return;
    }
    let fields = &read.template.layout.pages[read.template_page].fields;
    let questions = fields.iter().zip(&mut read.readings).filter(|(field, _)| field.has_options());
    for doubt in questions.filter_map(|(_, reading)| reading.doubt.as_mut()) {
        if doubt.reason == Reason::Covered {
            *doubt = Reason::BoxesDroppedOut.doubt(0.5);
        }
    }
}
