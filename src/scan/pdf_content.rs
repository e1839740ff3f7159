//! Proves that all that a PDF page draws is there and whole.
//!
//! hayro skips what it cannot find or parse, without a word, and that may be the answers. So each
//! content stream must parse to its end, and each resource that it names must resolve and decode.

use super::damaged;
use crate::message::Message;
use flate2::{Decompress, FlushDecompress, Status};
use hayro::hayro_syntax::Filter;
use hayro::hayro_syntax::content::TypedIter;
use hayro::hayro_syntax::content::ops::{NonStrokeColorNamed, StrokeColorNamed, TypedInstruction as Op};
use hayro::hayro_syntax::object::{Array, Dict, MaybeRef, Name, ObjRef, Object, Stream};
use hayro::hayro_syntax::page::{Page, Resources};
use hayro::hayro_syntax::xref::XRef;
use std::collections::HashSet;

/// Far beyond any real nesting of drawings, and far within the stack.
const DEEPEST: usize = 48;
/// An operator put after a stream. If parsing does not reach it, it gave up on the way.
const END: &[u8] = b"END";
/// Entries that nothing is drawn from, or whose contents are checked where they are used.
const NOT_DRAWN: [&[u8]; 9] =
    [b"Resources", b"Metadata", b"PieceInfo", b"OC", b"Parent", b"P", b"ToUnicode", b"CIDSet", b"OPI"];

type Checked = Result<(), &'static str>;

pub struct Inspector<'a> {
    xref: &'a XRef,
    /// Objects that are whole, or are being checked.
    seen: HashSet<ObjRef>,
}

impl<'a> Inspector<'a> {
    pub fn new(page: &Page<'a>) -> Self {
        Self { xref: page.xref(), seen: HashSet::new() }
    }

    pub fn check_page(&mut self, page: &Page<'a>) -> Result<(), Message> {
        // An empty page may lack contents, but one that lacks resources too has lost its dictionary.
        let has = |key: &[u8]| page.raw().contains_key(key);
        let checked = match page.raw().get::<Object<'_>>(b"Contents") {
            None if has(b"Contents") || !has(b"Resources") => Err("its content is missing"),
            None => Ok(()),
            Some(contents) => self
                .content_streams(contents)
                .and_then(|()| self.content(page.page_stream().unwrap_or_default(), page.resources(), 0)),
        };
        checked.map_err(|problem| damaged("PDF page", problem))
    }

    /// An annotation's appearance.
    pub fn check_drawing(&mut self, drawing: &Stream<'a>, page: &Page<'a>) -> Result<(), Message> {
        self.drawing(drawing, page.resources(), 0).map_err(|problem| damaged("PDF page", problem))
    }

    /// The entries of a list, or `None` if one is lost.
    pub fn resolve_all(&self, list: &Array<'a>) -> Option<Vec<Object<'a>>> {
        list.raw_iter().map(|entry| self.resolve(entry)).collect()
    }

    fn resolve(&self, entry: MaybeRef<Object<'a>>) -> Option<Object<'a>> {
        match entry {
            MaybeRef::Ref(reference) => self.xref.get(reference.into()),
            MaybeRef::NotRef(object) => Some(object),
        }
    }

    fn content_streams(&self, contents: Object<'a>) -> Checked {
        let parts = match contents {
            Object::Array(list) => self.resolve_all(&list).ok_or("part of its content is missing")?,
            one => vec![one],
        };
        parts.into_iter().try_for_each(|part| decoded(&part.into_stream().ok_or("its content is missing")?).map(drop))
    }

    fn content(&mut self, bytes: &[u8], resources: &Resources<'a>, depth: usize) -> Checked {
        let closed = [bytes, b"\n", END].concat();
        let (mut operations, mut may_be_unknown) = (TypedIter::new(&closed), false);
        while let Some(operation) = operations.next() {
            let (kind, name) = match &operation {
                Op::Fallback(operator) if &operator[..] == END => return Ok(()),
                Op::Fallback(_) if !may_be_unknown => break,
                Op::BeginCompatibility(_) | Op::EndCompatibility(_) => {
                    may_be_unknown = matches!(operation, Op::BeginCompatibility(_));
                    continue;
                }
                Op::XObject(object) => (&resources.x_objects, object.0),
                Op::TextFont(font) => (&resources.fonts, font.0),
                Op::SetGraphicsState(state) => (&resources.ext_g_states, state.0),
                Op::Shading(shading) => (&resources.shadings, shading.0),
                Op::StrokeColorNamed(StrokeColorNamed(_, Some(pattern)))
                | Op::NonStrokeColorNamed(NonStrokeColorNamed(_, Some(pattern))) => (&resources.patterns, *pattern),
                _ => continue,
            };
            match kind.get_raw(name) {
                Some(entry) => self.entry(entry, resources, depth + 1)?,
                // Writers name a standard font without listing it, and hayro then draws in one too.
                None if matches!(operation, Op::TextFont(_)) => {}
                None => return Err("something that it draws is missing"),
            }
            if matches!(operation, Op::XObject(_)) {
                let subtype = kind.get::<Stream<'_>>(name).and_then(|object| subtype(object.dict()));
                subtype.filter(|kind| matches!(&kind[..], b"Image" | b"Form")).ok_or("an image on it is missing")?;
            }
        }
        Err("its content cannot be read to the end")
    }

    /// Everything that can be reached from a resource.
    fn entry(&mut self, entry: MaybeRef<Object<'a>>, resources: &Resources<'a>, depth: usize) -> Checked {
        if depth > DEEPEST {
            return Err("its drawings are nested too deeply");
        }
        if matches!(entry, MaybeRef::Ref(reference) if !self.seen.insert(reference)) {
            return Ok(());
        }
        match self.resolve(entry).ok_or("something that it draws is missing")? {
            Object::Array(list) => list.raw_iter().try_for_each(|entry| self.entry(entry, resources, depth + 1)),
            Object::Dict(dict) => self.entries(&dict, resources, depth),
            Object::Stream(stream) => match subtype(stream.dict()).as_deref() {
                // Their pixels are checked as they are drawn.
                Some(b"Image") => self.entries(stream.dict(), resources, depth),
                kind if kind == Some(b"Form") || stream.dict().contains_key(b"PaintType") => {
                    self.drawing(&stream, resources, depth)
                }
                _ => decoded(&stream).and_then(|_| self.entries(stream.dict(), resources, depth)),
            },
            _ => Ok(()),
        }
    }

    fn entries(&mut self, dict: &Dict<'a>, resources: &Resources<'a>, depth: usize) -> Checked {
        let mut drawn = dict.entries().filter(|(key, _)| !NOT_DRAWN.contains(&&key[..]));
        drawn.try_for_each(|(_, entry)| self.entry(entry, resources, depth + 1))
    }

    fn drawing(&mut self, drawing: &Stream<'a>, outer: &Resources<'a>, depth: usize) -> Checked {
        drawing.dict().get::<[f32; 4]>(b"BBox").ok_or("a drawing on it has no size")?;
        let own = drawing.dict().get(b"Resources").map(Resources::new);
        self.content(&decoded(drawing)?, own.as_ref().unwrap_or(outer), depth)
    }
}

pub fn subtype<'a>(dict: &Dict<'a>) -> Option<Name<'a>> {
    dict.get(b"Subtype")
}

/// hayro returns what it has of compressed data that is damaged, so that is inflated here first.
pub fn is_whole(stream: &Stream<'_>) -> bool {
    whole_length(stream).is_some()
}

/// A stream's length once it is inflated, found without holding that. `None` if it does not inflate to its end.
pub fn whole_length(stream: &Stream<'_>) -> Option<u64> {
    let data = stream.raw_data();
    if data.is_empty() || stream.filters().first() != Some(&Filter::FlateDecode) {
        return Some(data.len() as u64);
    }
    // Some writers leave the checksum out. The data still marks its own end.
    let without_checksum = || {
        let body = data.get(2..)?;
        inflated(body, false).filter(|ended| body[ended.total_in() as usize..].trim_ascii().is_empty())
    };
    inflated(&data, true).or_else(without_checksum).map(|ended| ended.total_out())
}

fn inflated(data: &[u8], has_checksum: bool) -> Option<Decompress> {
    let (mut inflater, mut scratch) = (Decompress::new(has_checksum), vec![0; 1 << 16]);
    loop {
        let rest = &data[inflater.total_in() as usize..];
        match inflater.decompress(rest, &mut scratch, FlushDecompress::None) {
            Ok(Status::Ok) => {}
            ending => return matches!(ending, Ok(Status::StreamEnd)).then_some(inflater),
        }
    }
}

fn decoded(stream: &Stream<'_>) -> Result<Vec<u8>, &'static str> {
    let bytes = stream.decoded().ok().filter(|_| is_whole(stream));
    bytes.map(std::borrow::Cow::into_owned).ok_or("part of its content cannot be decoded")
}
