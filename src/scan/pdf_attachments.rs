//! The files that a PDF carries: attached to the document, pinned to a page, or gathered as a portfolio.

use super::pdf_annotations::text_of;
use super::{damaged, pdf_content};
use crate::limits::MAX_HELD_BYTES;
use crate::message::{Message, message};
use hayro::hayro_syntax::Pdf;
use hayro::hayro_syntax::object::{Array, Dict, MaybeRef, Name, Object, ObjectIdentifier, Stream};
use hayro::hayro_syntax::xref::XRef;
use std::collections::HashSet;

pub struct Attachment {
    pub name: String,
    /// `None` if the PDF lists it and has lost it.
    stream: Option<ObjectIdentifier>,
}

impl Attachment {
    const LOST: Self = Self { name: String::new(), stream: None };

    pub fn bytes(&self, pdf: &Pdf) -> Result<Vec<u8>, Message> {
        let lost = || damaged("file", "its data is missing or cannot be decoded");
        let stream = self.stream.and_then(|id| pdf.xref().get::<Stream<'_>>(id)).ok_or_else(lost)?;
        if pdf_content::whole_length(&stream).ok_or_else(lost)? > MAX_HELD_BYTES {
            return Err(message!(
                "attachment-too-large",
                "the file is over the limit of {megabytes} MB. Save it on its own",
                megabytes = MAX_HELD_BYTES >> 20
            ));
        }
        Ok(stream.decoded_data().map_err(|_| lost())?.into_owned())
    }
}

fn catalog(pdf: &Pdf) -> Option<Dict<'_>> {
    pdf.xref().get(pdf.xref().root_id())
}

/// Whether viewers show the attachments in place of the pages, which then are only a cover.
pub fn is_portfolio(pdf: &Pdf) -> bool {
    catalog(pdf).is_some_and(|catalog| catalog.contains_key(b"Collection"))
}

/// Each once, in the natural order of their names, as the files of a folder are read.
pub fn all(pdf: &Pdf) -> Vec<Attachment> {
    let (xref, catalog) = (pdf.xref(), catalog(pdf).unwrap_or_default());
    let tree = catalog.get::<Dict<'_>>(b"Names").and_then(|names| names.get_raw(b"EmbeddedFiles"));
    let mut entries = tree.map_or_else(Vec::new, |root| in_tree(root, xref));
    entries.extend(list(&catalog, b"AF").into_iter().map(|entry| resolved(entry, xref)));
    let pinned = pdf.pages().iter().flat_map(|page| list(page.raw(), b"Annots"));
    let pins = pinned.filter_map(|entry| resolved(entry, xref)?.into_dict()).filter(is_pin);
    entries.extend(pins.map(|pin| pin.get(b"FS")));

    let mut seen = HashSet::new();
    let mut attachments: Vec<Attachment> = entries.into_iter().filter_map(attachment).collect();
    attachments.retain(|attachment| attachment.stream.is_none_or(|id| seen.insert(id)));
    attachments.sort_by(|a, b| natord::compare_ignore_case(&a.name, &b.name));
    attachments
}

fn is_pin(annotation: &Dict<'_>) -> bool {
    pdf_content::subtype(annotation).as_deref() == Some(b"FileAttachment")
}

fn list<'a>(dict: &Dict<'a>, key: &[u8]) -> Vec<MaybeRef<Object<'a>>> {
    dict.get::<Array<'_>>(key).iter().flat_map(Array::raw_iter).collect()
}

fn resolved<'a>(entry: MaybeRef<Object<'a>>, xref: &'a XRef) -> Option<Object<'a>> {
    match entry {
        MaybeRef::Ref(reference) => xref.get(reference.into()),
        MaybeRef::NotRef(object) => Some(object),
    }
}

/// The values in a tree of names, with `None` for each value or branch that is lost.
fn in_tree<'a>(root: MaybeRef<Object<'a>>, xref: &'a XRef) -> Vec<Option<Object<'a>>> {
    let (mut values, mut open, mut seen) = (Vec::new(), vec![root], HashSet::new());
    while let Some(node) = open.pop() {
        if matches!(node, MaybeRef::Ref(reference) if !seen.insert(reference)) {
            continue;
        }
        match resolved(node, xref) {
            Some(Object::Dict(node)) => {
                open.extend(list(&node, b"Kids"));
                values.extend(list(&node, b"Names").into_iter().skip(1).step_by(2).map(|entry| resolved(entry, xref)));
            }
            Some(Object::Null(_)) => {}
            _ => values.push(None),
        }
    }
    values
}

/// `None` for what the program that wrote the PDF attached about itself.
fn attachment(entry: Option<Object<'_>>) -> Option<Attachment> {
    let Some(Object::Dict(file)) = entry else { return Some(Attachment::LOST) };
    let keys: [&[u8]; 2] = [b"UF", b"F"];
    let name = keys.iter().find_map(|key| text_of(file.get(key)?)).unwrap_or_default();
    let is_provenance = file.get::<Name<'_>>(b"AFRelationship").as_deref() == Some(b"C2PA_Manifest");
    if is_provenance || name.ends_with(".joboptions") {
        return None;
    }
    let stream = file.get::<Dict<'_>>(b"EF").and_then(|streams| keys.iter().find_map(|key| streams.get_ref(key)));
    Some(Attachment { name: name.replace(char::is_control, " "), stream: stream.map(Into::into) })
}
