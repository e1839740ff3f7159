//! Files to pages of pixels, one page at a time. Formats are told by content, never by name.
//!
//! A page is whole, or it is an error: no decoder may leave out or make up part of one.
//! Errors here are messages for `pages.csv`: a cause and a remedy.

mod bundle;
mod content;
mod heic;
mod jpeg;
mod jpeg_tail;
pub mod path_ids;
mod pdf;
mod pdf_annotations;
mod pdf_attachments;
mod pdf_bytes;
mod pdf_comments;
mod pdf_content;
mod pdf_drawing;
mod pdf_images;
mod stamp;
mod still;
mod tiff;
mod tiff_handle;
pub mod walk;

pub use pdf_drawing::{Drawing, Glyph};
pub use stamp::Stamp;

use crate::geometry::ScanPx;
use crate::limits::MAX_PAGES_IN_FILE;
use crate::message::{Message, message};
use crate::raster::colour::Planes;
use bundle::Bundle;
use content::Content;
use image::GrayImage;
use std::io::Read;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::Path;
use xxhash_rust::xxh3::{xxh3_128, xxh3_128_with_seed};

/// One page as its file shows it.
pub struct Scan {
    pub planes: Planes,
    /// A pixel's height over its width, if the file is to be believed: 2 for a standard fax.
    pub pixel_aspect: f32,
    /// The page's size where the format fixes one, as PDF does. Resolution tags are not used for it.
    pub size_mm: Option<[f32; 2]>,
    pub comments: Vec<Comment>,
}

/// Words that somebody added to a page on a screen.
pub struct Comment {
    pub text: String,
    /// Two opposite corners of its place.
    pub corners: [ScanPx; 2],
    /// Whether the pixels show the words too, as they do a text box's and not a note's.
    pub is_shown: bool,
}

impl Scan {
    /// The same for the same pixels and comments, in whatever file they lie.
    pub fn digest(&self) -> String {
        let grey = &self.planes.grey;
        let mut digest = xxh3_128_with_seed(grey, grey.width().into());
        for Comment { text, corners: [ScanPx { x, y }, _], .. } in &self.comments {
            digest = xxh3_128(format!("{digest:x} {x:.0} {y:.0} {text}").as_bytes());
        }
        format!("{digest:032x}")
    }
}

impl From<Planes> for Scan {
    fn from(planes: Planes) -> Self {
        Self { planes, pixel_aspect: 1.0, size_mm: None, comments: Vec::new() }
    }
}

/// An opened file, whose pages can be decoded from several threads at once.
pub enum Source {
    Still(Content),
    Tiff(tiff::Document),
    Pdf(Box<Bundle>),
}

const RESCAN: &str = "Copy the file again from where it came from, or scan the page again";

impl Source {
    pub fn open(path: &Path) -> Result<Self, Message> {
        Self::of(Content::File(path.to_owned()), |document| Bundle::new(document, 0))
    }

    /// For a form to learn from: what is attached to a blank is no page of it.
    pub fn open_without_attachments(path: &Path) -> Result<Self, Message> {
        Self::of(Content::File(path.to_owned()), Bundle::without_attachments)
    }

    fn of(content: Content, bundle: impl FnOnce(pdf::Document) -> Bundle) -> Result<Self, Message> {
        let mut head = Vec::new();
        content.open()?.0.take(1024).read_to_end(&mut head).map_err(unreadable)?;
        let source = guarded(|| match head.as_slice() {
            [] => Err(message!("file-empty", "the file is empty. {RESCAN}")),
            [b'I', b'I', 42 | 43, 0, ..] | [b'M', b'M', 0, 42 | 43, ..] => {
                tiff::Document::open(content).map(Self::Tiff)
            }
            _ if still::recognises(&head) => Ok(Self::Still(content)),
            _ if head.windows(5).any(|bytes| bytes == b"%PDF-") => {
                pdf::Document::open(&content).map(|document| Self::Pdf(Box::new(bundle(document))))
            }
            _ => Err(still::refusal(&head)),
        })?;
        match source.page_count() {
            0 => Err(message!("file-empty", "the file has no pages. {RESCAN}")),
            count if count > MAX_PAGES_IN_FILE => Err(message!(
                "file-too-many-pages",
                "the file has more than {MAX_PAGES_IN_FILE} pages, the limit. Split it",
                most = MAX_PAGES_IN_FILE
            )),
            _ => Ok(source),
        }
    }

    pub fn page_count(&self) -> usize {
        match self {
            Self::Still(_) => 1,
            Self::Tiff(document) => document.page_count(),
            Self::Pdf(bundle) => bundle.page_count(),
        }
    }

    /// What one of a PDF's own pages draws, as if the page were `width_mm` wide.
    pub fn drawing(&self, index: usize, width_mm: f32) -> Option<Drawing> {
        let Self::Pdf(bundle) = self else { return None };
        guarded(|| Ok(bundle.document.drawing(index, width_mm))).ok()?
    }

    /// Decodes one page, counted from 0.
    pub fn page(&self, index: usize) -> Result<Scan, Message> {
        guarded(|| match self {
            Self::Still(content) => still::read(content).map(Scan::from),
            Self::Tiff(document) => document.page(index),
            Self::Pdf(bundle) => bundle.page(index),
        })
    }
}

/// Decodes a single image that is already in memory, such as a template's blank.
pub fn decode_image(bytes: &[u8]) -> Result<GrayImage, Message> {
    guarded(|| still::decode(bytes)).map(|planes| planes.grey)
}

fn unreadable(error: std::io::Error) -> Message {
    message!("file-unopenable", "the file cannot be opened: {error}. Check that it is there and that you may read it")
}

fn damaged(what: &str, detail: impl std::fmt::Display) -> Message {
    let detail = detail.to_string().trim().to_owned();
    message!("file-damaged", "the {what} is damaged or cut short ({detail}). {RESCAN}")
}

/// Turns a panic into an error, so that it fails one page and not the batch.
pub fn guarded<T>(work: impl FnOnce() -> Result<T, Message>) -> Result<T, Message> {
    catch_unwind(AssertUnwindSafe(work)).unwrap_or_else(|_| {
        Err(message!(
            "page-broke-program",
            "the program broke down on this page. Save it as PNG or scan it again, and please report the fault"
        ))
    })
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_panic_becomes_a_reason() {
        let result = super::guarded::<()>(|| panic!("decoder bug"));
        assert!(result.unwrap_err().english().contains("broke down on this page"));
    }
}
