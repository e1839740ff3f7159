//! A PDF's own pages and those of the files attached to it, as one run of pages.

use super::content::Content;
use super::pdf_attachments::Attachment;
use super::{Scan, Source, pdf};
use crate::limits::MAX_PAGES_IN_FILE;
use crate::message::{Message, message};
use std::sync::{Arc, Mutex, PoisonError};

/// A portfolio of PDFs that have scans attached is this deep.
const DEEPEST: usize = 2;

/// Some of the pages: an attachment's, or with `None` the PDF's own.
struct Part {
    attachment: Option<Attachment>,
    page_count: usize,
}

pub struct Bundle {
    pub document: pdf::Document,
    /// How many files it lies within.
    depth: usize,
    parts: Vec<Part>,
    /// Pages are read in order, so only one attachment is held at a time.
    opened: Mutex<Option<(usize, Arc<Source>)>>,
}

impl Bundle {
    pub fn without_attachments(document: pdf::Document) -> Self {
        let parts = vec![Part { attachment: None, page_count: document.page_count() }];
        Self { document, depth: 0, parts, opened: Mutex::default() }
    }

    pub fn new(document: pdf::Document, depth: usize) -> Self {
        let mut bundle = Self { depth, ..Self::without_attachments(document) };
        let mut total = 0;
        for attachment in bundle.document.attachments() {
            // One that cannot be opened has one page, which then fails with the cause.
            let page_count = bundle.open(&attachment).map_or(1, |source| source.page_count());
            bundle.parts.push(Part { attachment: Some(attachment), page_count });
            total += page_count;
            if total > MAX_PAGES_IN_FILE {
                break;
            }
        }
        // Viewers do not show a portfolio's cover, so its first page is its first file's.
        if bundle.document.is_portfolio() {
            bundle.parts.rotate_left(1);
        }
        bundle
    }

    pub fn page_count(&self) -> usize {
        self.parts.iter().map(|part| part.page_count).sum()
    }

    pub fn page(&self, mut index: usize) -> Result<Scan, Message> {
        for (at, part) in self.parts.iter().enumerate() {
            if index >= part.page_count {
                index -= part.page_count;
                continue;
            }
            let Some(attachment) = &part.attachment else { return self.document.page(index) };
            let scan = self.kept_open(at, attachment).and_then(|source| source.page(index));
            return scan.map_err(|reason| match attachment.name.as_str() {
                "" => message!("in-unnamed-attachment", "in an attachment, {reason}", reason),
                name => message!("in-attachment", "in the attachment \"{name}\", {reason}", name, reason),
            });
        }
        Err(super::damaged("PDF file", "a page is missing"))
    }

    fn open(&self, attachment: &Attachment) -> Result<Source, Message> {
        if self.depth >= DEEPEST {
            return Err(message!(
                "attachment-too-deep",
                "the file lies too deep within other attachments. Save it on its own"
            ));
        }
        let bytes = super::guarded(|| self.document.attached(attachment))?;
        Source::of(Content::Attached(bytes.into()), |document| Self::new(document, self.depth + 1))
    }

    fn kept_open(&self, at: usize, attachment: &Attachment) -> Result<Arc<Source>, Message> {
        let mut opened = self.opened.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some((_, source)) = opened.as_ref().filter(|(held, _)| *held == at) {
            return Ok(Arc::clone(source));
        }
        let source = Arc::new(self.open(attachment)?);
        *opened = Some((at, Arc::clone(&source)));
        Ok(source)
    }
}
