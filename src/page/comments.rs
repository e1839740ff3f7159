//! Gives each comment in a scan's file to the page that it lies on, as a remark.

use super::{Outcome, Prepared, ReadPage};
use crate::account::Finding;
use crate::align::Placement;
use crate::geometry::{BoxMm, Homography};
use crate::message::message;
use crate::raster::resize::Pyramid;
use crate::reading::RemarkKind;
use crate::scan::Comment;
use crate::template::{Field, Kind, Page};
use std::sync::Arc;

/// The side of a note's icon. A comment with no size, or beyond the paper's edge, is given this much.
const SMALLEST_MM: f32 = 4.0;

/// No comment is dropped: with no page to hold it, it keeps the scan from passing as blank.
pub fn hand_out(comments: &[Comment], scan: &Pyramid, prepared: &[Prepared], outcomes: &mut [Outcome]) {
    if let ([_, ..], [blank @ Outcome::Blank]) = (comments, &mut *outcomes) {
        *blank = Outcome::Unknown(message!(
            "page-only-comment",
            "the page is empty, but has a comment on it. Read that in a PDF viewer, then settle the page in review"
        ));
    }
    for comment in comments {
        let pages = outcomes.iter_mut().filter_map(|outcome| match outcome {
            Outcome::Read(read) => Some((read.distance_to(comment, scan), read)),
            _ => None,
        });
        if let Some((_, nearest)) = pages.min_by(|a, b| a.0.total_cmp(&b.0)) {
            let is_own =
                |own: &&Prepared| Arc::ptr_eq(&own.template, &nearest.template) && own.index == nearest.template_page;
            if let Some(own) = prepared.iter().find(is_own) {
                nearest.add_comment(comment, scan, own);
            }
        }
    }
}

impl ReadPage {
    fn layout(&self) -> &Page {
        &self.template.layout.pages[self.template_page]
    }

    /// A page that is keyed by hand is taken to fill its scan.
    fn map_to(&self, scan: &Pyramid) -> Homography {
        let ([width_mm, height_mm], (width, height)) = (self.layout().size_mm, scan.full().dimensions());
        let same = Homography([1.0, 0.0, 0.0, 0.0, 1.0, 0.0, 0.0, 0.0, 1.0]);
        self.homography.unwrap_or_else(|| same.scaled(width as f32 / width_mm, height as f32 / height_mm))
    }

    fn area_of(&self, comment: &Comment, scan: &Pyramid) -> BoxMm {
        let to_mm = self.map_to(scan).inverse();
        BoxMm::hull(comment.corners.map(|corner| BoxMm::around(to_mm(corner), 0.0, 0.0)))
    }

    fn distance_to(&self, comment: &Comment, scan: &Pyramid) -> f32 {
        let [width, height] = self.layout().size_mm;
        BoxMm::between(0.0, 0.0, width, height).distance_to(self.area_of(comment, scan).centre())
    }

    pub fn add_comment(&mut self, comment: &Comment, scan: &Pyramid, own: &Prepared) {
        let (page, area) = (self.layout(), self.area_of(comment, scan));
        if comment.is_shown && page.fields.iter().any(|field| is_typed_into(field, area)) {
            return;
        }
        let area = on_paper(area, page.size_mm);
        let (fields, text) = (own.witnesses().fields_at(area), comment.text.clone());
        self.add_remark(
            &Finding { kind: RemarkKind::Comment, area, fields, text },
            scan,
            &Placement::flat(self.map_to(scan)),
        );
    }
}

/// Text that was typed where the form asks for text is that field's answer.
fn is_typed_into(field: &Field, area: BoxMm) -> bool {
    !field.has_options() && field.kind != Kind::Line && field.area().contains(area.centre())
}

fn on_paper(area: BoxMm, size_mm: [f32; 2]) -> BoxMm {
    let area = area.clipped_to(size_mm);
    BoxMm::around(area.centre(), area.w.max(SMALLEST_MM), area.h.max(SMALLEST_MM)).clipped_to(size_mm)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::page::Reader;
    use crate::scan::{self, Scan, Source};
    use crate::template::Template;
    use image::GrayImage;
    use papersim::container::{Coding, encode, write_pdf};

    fn annotated(image: &GrayImage, annotations: &str) -> Scan {
        let file = tempfile::NamedTempFile::new().unwrap();
        write_pdf(file.path(), [&encode(image, Coding::GreyJpeg)], &format!("/Annots[{annotations}]")).unwrap();
        Source::open(file.path()).unwrap().page(0).unwrap()
    }

    #[test]
    fn a_note_becomes_a_remark_where_it_lies_and_an_empty_page_with_one_is_not_blank() {
        let template = Arc::new(Template::load("ohs").unwrap());
        let reader = Reader::new(std::slice::from_ref(&template), false).unwrap();
        let upside_down = image::imageops::rotate180(&scan::decode_image(&template.blanks[0]).unwrap());
        let note = |text: &str| format!("<</Subtype/Text/Rect[72 144 90 162]/Contents{text}>>");
        let others = "<</Subtype/Text/F 2/Rect[0 0 9 9]/Contents(hidden)>><</Subtype/Link/Rect[0 0 9 9]/Contents(a)>>";

        let scan = annotated(&upside_down, &(note("<feff00c5000d0062>") + others));
        assert_ne!(scan.digest(), annotated(&upside_down, &note("(other words)")).digest());
        let [Outcome::Read(read)] = &reader.read(scan, None)[..] else { panic!("the page was not read") };
        let [remark] = &read.remarks[..] else { panic!("{} remarks", read.remarks.len()) };
        assert_eq!((remark.kind, &*remark.text), (RemarkKind::Comment, "Å b"));
        assert!(remark.area.centre().distance(crate::geometry::Mm { x: 181.4, y: 54.0 }) < 1.0, "{:?}", remark.area);

        let white = GrayImage::from_pixel(827, 1170, [255].into());
        assert_eq!(annotated(&white, others).digest(), annotated(&white, "").digest());
        assert!(matches!(reader.read(annotated(&white, &note("(see over)")), None)[..], [Outcome::Unknown(_)]));
    }
}
