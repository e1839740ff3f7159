//! Marks made on a screen. hayro draws annotations that carry their own appearance. The PDF standard
//! lets writers leave that out, so pen strokes and the values of form fields are drawn here instead.

use super::damaged;
use super::pdf_content::{Inspector, subtype};
use crate::message::{Message, message};
use hayro::hayro_syntax::content::TypedIter;
use hayro::hayro_syntax::content::ops::TypedInstruction as Op;
use hayro::hayro_syntax::object::{Array, Dict, Name, Object, Rect, Stream};
use hayro::hayro_syntax::page::Page;

/// Annotation flags for Hidden and NoView.
const UNSEEN: u32 = 2 | 32;
/// Field flags.
const RADIO: u32 = 1 << 15;
const PUSH_BUTTON: u32 = 1 << 16;
/// Fields inherit from their parents, in trees of a few levels.
const DEEPEST_FIELD: usize = 16;
/// Sizes in points. A cross spans this share of its box, and a character of Helvetica about this share of its size.
const PEN_WIDTH: f64 = 1.0;
const TEXT_SIZE: f64 = 12.0;
const TEXT_INSET: f64 = 3.0;
const CROSS_SHARE: f64 = 0.64;
const CHARACTER_WIDTH: f64 = 0.6;
const LINE_SPACING: f64 = 1.25;

fn undrawable() -> Message {
    message!(
        "pdf-undrawable",
        "the page has an annotation that cannot be drawn, which may be an answer. Print it to a new PDF from a PDF viewer and read that"
    )
}

/// A content stream with all that hayro will not draw, in the font `/Text`.
/// An annotation that is damaged, or that cannot be drawn here either, fails the page.
pub fn without_appearance<'a>(page: &Page<'a>, inspector: &mut Inspector<'a>) -> Result<String, Message> {
    let lost = || damaged("PDF page", "an annotation on it is missing or incomplete");
    let entries = match page.raw().get::<Object<'_>>(b"Annots") {
        Some(Object::Array(list)) => inspector.resolve_all(&list).ok_or_else(lost)?,
        None if page.raw().get_ref(b"Annots").is_some() => return Err(lost()),
        _ => Vec::new(),
    };
    // hayro stops at the first entry that is no dictionary, and draws none after it.
    let count = entries.iter().rposition(|entry| !matches!(entry, Object::Null(_))).map_or(0, |last| last + 1);
    let mut content = String::new();
    for entry in entries.into_iter().take(count) {
        let annotation = entry.into_dict().ok_or_else(lost)?;
        let kind = subtype(&annotation);
        let kind = kind.as_deref().unwrap_or_default();
        if matches!(kind, b"Link" | b"Popup") || is_unseen(&annotation) {
            continue;
        }
        let area = annotation.get::<Rect>(b"Rect").ok_or_else(lost)?;
        let appearance = appearance(&annotation).map_err(|()| lost())?;
        appearance.iter().try_for_each(|(drawing, _)| inspector.check_drawing(drawing, page))?;
        content += &match kind {
            b"Widget" => widget(&annotation, area, appearance)?,
            _ if appearance.is_some() => continue,
            // These have only an icon to draw, and what they hold is taken as a comment or as further pages.
            b"Text" | b"Sound" | b"FileAttachment" => continue,
            b"Ink" => pen_strokes(&annotation).ok_or_else(lost)?,
            _ => return Err(undrawable()),
        };
    }
    Ok(if content.is_empty() { content } else { format!("{PEN_WIDTH} w 1 J 1 j {content}") })
}

pub fn is_unseen(annotation: &Dict<'_>) -> bool {
    annotation.get::<u32>(b"F").is_some_and(|flags| flags & UNSEEN != 0)
}

/// `None` for what is no text.
pub fn text_of(value: Object<'_>) -> Option<String> {
    let bytes = match value {
        Object::String(text) => text.to_vec(),
        Object::Stream(text) => text.decoded().ok()?.into_owned(),
        _ => return None,
    };
    // A byte order mark overrides the encoding.
    Some(encoding_rs::WINDOWS_1252.decode(&bytes).0.into_owned())
}

/// The drawing that hayro will show, and whether it is that of a ticked button. An error if it is lost.
fn appearance<'a>(annotation: &Dict<'a>) -> Result<Option<(Stream<'a>, bool)>, ()> {
    let entry = |dict: &Dict<'a>, key: &[u8]| match dict.get::<Object<'_>>(key) {
        None if dict.get_ref(key).is_some() => Err(()),
        found => Ok(found),
    };
    let Some(Object::Dict(looks)) = entry(annotation, b"AP")? else { return Ok(None) };
    Ok(match entry(&looks, b"N")? {
        Some(Object::Stream(drawing)) => Some((drawing, false)),
        Some(Object::Dict(states)) => {
            let state = annotation.get::<Name<'_>>(b"AS").filter(is_on);
            let ticked = state.map(|state| entry(&states, &state)).transpose()?.flatten();
            let drawing = ticked.map(|drawing| (drawing, true)).or(entry(&states, b"Off")?.map(|off| (off, false)));
            drawing.and_then(|(drawing, ticked)| Some((drawing.into_stream()?, ticked)))
        }
        _ => None,
    })
}

fn is_on(state: &Name<'_>) -> bool {
    !matches!(&state[..], b"Off" | b"")
}

fn pen_strokes(annotation: &Dict<'_>) -> Option<String> {
    let stroke = |stroke: Array<'_>| {
        let numbers: Vec<f64> = stroke.iter().collect();
        let lines: String = numbers.as_chunks().0.iter().map(|[x, y]| format!("{x} {y} l ")).collect();
        numbers.first_chunk().map(|[x, y]| format!("{x} {y} m {lines}S\n"))
    };
    annotation.get::<Array<'_>>(b"InkList")?.iter().map(stroke).collect()
}

/// A field's entry, from its widget or the nearest parent that has one.
fn inherited<'a>(widget: &Dict<'a>, key: &[u8]) -> Option<Object<'a>> {
    let family = std::iter::successors(Some(widget.clone()), |field| field.get(b"Parent"));
    family.take(DEEPEST_FIELD).find_map(|field| field.get(key))
}

/// What a widget's appearance leaves out: its box, its tick or its text.
fn widget(widget: &Dict<'_>, area: Rect, appearance: Option<(Stream<'_>, bool)>) -> Result<String, Message> {
    let (x, y) = (area.x0.min(area.x1), area.y0.min(area.y1));
    let (w, h) = (area.width().abs(), area.height().abs());
    let flags = inherited(widget, b"Ff").and_then(Object::into_number).map_or(0, |flags| flags.as_f64() as u32);
    let mut content = String::new();
    let border = widget.get::<Dict<'_>>(b"MK").and_then(|look| look.get::<Array<'_>>(b"BC"));
    if appearance.is_none() && border.is_some_and(|colour| colour.iter::<f32>().next().is_some()) {
        let inset = PEN_WIDTH / 2.0;
        content += &format!("{} {} {} {} re S\n", x + inset, y + inset, w - PEN_WIDTH, h - PEN_WIDTH);
    }
    let value = inherited(widget, b"V");
    match inherited(widget, b"FT").and_then(Object::into_name).as_deref() {
        Some(b"Sig") => {}
        Some(b"Btn") if flags & PUSH_BUTTON != 0 || appearance.as_ref().is_some_and(|(_, ticked)| *ticked) => {}
        Some(b"Tx" | b"Ch") if appearance.as_ref().is_some_and(|(drawing, _)| shows_something(drawing)) => {}
        Some(b"Tx" | b"Ch") => content += &typed(value, [x, y, w, h]).ok_or_else(undrawable)?,
        _ if is_ticked(widget, value, flags & RADIO != 0).ok_or_else(undrawable)? => {
            let ([cx, cy], reach) = ([x + w / 2.0, y + h / 2.0], CROSS_SHARE * w.min(h) / 2.0);
            let [left, right, low, high] = [cx - reach, cx + reach, cy - reach, cy + reach];
            content += &format!("{left} {low} m {right} {high} l {left} {high} m {right} {low} l S\n");
        }
        _ => {}
    }
    Ok(content)
}

/// `None` if the field has a value and nothing says which of its widgets that means.
fn is_ticked(widget: &Dict<'_>, value: Option<Object<'_>>, is_radio: bool) -> Option<bool> {
    let state = widget.get::<Name<'_>>(b"AS");
    let value = match value {
        _ if state.as_ref().is_some_and(is_on) => return Some(true),
        Some(Object::Name(name)) if is_on(&name) => name.to_vec(),
        Some(Object::String(text)) if !matches!(&text[..], b"" | b"Off") => text.to_vec(),
        _ => return Some(false),
    };
    let own_states = |widget: &Dict<'_>| {
        let states = widget.get::<Dict<'_>>(b"AP").and_then(|looks| looks.get::<Dict<'_>>(b"N"));
        states.iter().flat_map(Dict::keys).filter(is_on).map(|state| state.to_vec()).collect::<Vec<_>>()
    };
    let is_own_field = widget.contains_key(b"V") || widget.contains_key(b"T");
    let kids = widget.get::<Dict<'_>>(b"Parent").and_then(|field| field.get::<Array<'_>>(b"Kids"));
    let group: Vec<Dict<'_>> = kids.iter().filter(|_| !is_own_field).flat_map(Array::iter).collect();
    let claims = |other: &Dict<'_>| {
        own_states(other).contains(&value) || other.get::<Name<'_>>(b"AS").is_some_and(|state| state[..] == value)
    };
    match () {
        () if claims(widget) => Some(true),
        () if group.iter().any(claims) || (is_radio && !own_states(widget).is_empty()) => Some(false),
        () => (group.len() < 2).then_some(true),
    }
}

fn shows_something(drawing: &Stream<'_>) -> bool {
    let bytes = drawing.decoded().unwrap_or_default();
    let mut operations = TypedIter::new(&bytes);
    while let Some(operation) = operations.next() {
        match operation {
            Op::ShowText(text) if text.0.is_empty() => {}
            Op::ShowText(_) | Op::ShowTexts(_) | Op::NextLineAndShowText(_) | Op::XObject(_) => return true,
            _ => {}
        }
    }
    false
}

/// `None` for a value that the standard font cannot show.
fn typed(value: Option<Object<'_>>, [x, y, w, h]: [f64; 4]) -> Option<String> {
    let text = match value {
        None | Some(Object::Null(_)) => return Some(String::new()),
        Some(value) => text_of(value)?,
    };
    let lines: Vec<&str> = text.split(['\r', '\n']).filter(|line| !line.is_empty()).collect();
    let longest = lines.iter().map(|line| line.chars().count()).max().unwrap_or(0) as f64;
    let pitch = (LINE_SPACING * TEXT_SIZE).min(h / lines.len() as f64);
    let size = (pitch / LINE_SPACING).min((w - 2.0 * TEXT_INSET) / (CHARACTER_WIDTH * longest));
    let top = y + (h + pitch * lines.len() as f64) / 2.0;
    let show = |(number, line): (u16, &&str)| {
        let (codes, _, lacks_some) = encoding_rs::WINDOWS_1252.encode(line);
        let baseline = top - f64::from(number) * pitch + size / 4.0;
        let codes = crate::files::hex(&codes);
        (!lacks_some && size > 0.0)
            .then(|| format!("BT /Text {size} Tf {} {baseline} Td <{codes}> Tj ET\n", x + TEXT_INSET))
    };
    (1..).zip(&lines).map(show).collect()
}

/// A PDF of one page that lies exactly over `page` and shows `content`.
pub fn overlay(page: &Page<'_>, content: &str) -> Vec<u8> {
    let corners = |area: Rect| format!("[{} {} {} {}]", area.x0, area.y0, area.x1, area.y1);
    let (media, crop, turn) = (corners(page.media_box()), corners(page.crop_box()), page.rotation() as u16 * 90);
    let font = "<</Type/Font/Subtype/Type1/BaseFont/Helvetica/Encoding/WinAnsiEncoding>>";
    format!(
        "%PDF-1.4\n1 0 obj\n<</Type/Catalog/Pages 2 0 R>>\nendobj\n2 0 obj\n<</Type/Pages/Count 1/Kids[3 0 R]>>\nendobj\n\
         3 0 obj\n<</Type/Page/Parent 2 0 R/MediaBox{media}/CropBox{crop}/Rotate {turn}/Resources<</Font<</Text{font}>>>>/Contents 4 0 R>>\nendobj\n\
         4 0 obj\n<</Length {}>>\nstream\n{content}\nendstream\nendobj\ntrailer\n<</Root 1 0 R>>\n%%EOF\n",
        content.len()
    )
    .into_bytes()
}
