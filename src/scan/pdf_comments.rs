//! What people say about a PDF page in notes and text boxes. Drawing the page shows a note's icon at most.

use super::Comment;
use super::pdf_annotations::{is_unseen, text_of};
use super::pdf_content::subtype;
use crate::geometry::ScanPx;
use hayro::hayro_interpret::util::TransformExt;
use hayro::hayro_syntax::object::{Array, Dict, Object, Rect};
use hayro::hayro_syntax::page::Page;
use hayro::kurbo::{self, Affine};
use regex::Regex;
use std::sync::LazyLock;

/// A page of typing. The rest is left in the file.
const LONGEST_TEXT: usize = 4000;

/// The page's comments, placed on a rendering with `scale` pixels to the point.
pub fn on_page(page: &Page<'_>, scale: f32) -> Vec<Comment> {
    let to_pixels = Affine::scale(scale.into()) * page.initial_transform(true).to_kurbo();
    let annotations = page.raw().get::<Array<'_>>(b"Annots");
    annotations.iter().flat_map(Array::iter::<Dict<'_>>).filter_map(|entry| comment(&entry, to_pixels)).collect()
}

fn comment(annotation: &Dict<'_>, to_pixels: Affine) -> Option<Comment> {
    if is_unseen(annotation) {
        return None;
    }
    let kind = subtype(annotation)?;
    let text = match &kind[..] {
        // Their text describes them to a screen reader, or repeats their parent's.
        b"Link" | b"Widget" | b"Popup" => return None,
        // Its text may be just the name of its file, which is read as further pages.
        b"FileAttachment" => words(annotation).filter(|text| Some(text) != file_name(annotation).as_ref())?,
        b"Sound" => "(a sound recording)".into(),
        _ => words(annotation)?,
    };
    let is_shown = &kind[..] == b"FreeText";
    // One typed sign, such as an X, is a mark. The page shows it, and it is read as any other.
    if is_shown && text.chars().count() == 1 {
        return None;
    }
    let Rect { x0, y0, x1, y1 } = annotation.get(b"Rect")?;
    let area = to_pixels.transform_rect_bbox(kurbo::Rect::new(x0, y0, x1, y1));
    let corners = [(area.x0, area.y0), (area.x1, area.y1)].map(|(x, y)| ScanPx { x: x as f32, y: y as f32 });
    Some(Comment { text, corners, is_shown })
}

fn file_name(pin: &Dict<'_>) -> Option<String> {
    let file = pin.get::<Dict<'_>>(b"FS")?;
    text_of(file.get(b"UF").or_else(|| file.get(b"F"))?)
}

/// The plain text, or failing that the formatted text without its markup.
fn words(annotation: &Dict<'_>) -> Option<String> {
    static TAG: LazyLock<Regex> = LazyLock::new(|| Regex::new("<[^>]*>").expect("the pattern is valid"));
    let entry = |key: &[u8]| annotation.get::<Object<'_>>(key).and_then(text_of);
    let plain = entry(b"Contents").and_then(|text| on_one_line(&text));
    plain.or_else(|| on_one_line(&TAG.replace_all(&entry(b"RC")?, " ")))
}

fn on_one_line(text: &str) -> Option<String> {
    let words = text.split(|sign: char| sign.is_whitespace() || sign.is_control()).filter(|word| !word.is_empty());
    let line: String = words.collect::<Vec<_>>().join(" ").chars().take(LONGEST_TEXT).collect();
    (!line.is_empty()).then_some(line)
}
