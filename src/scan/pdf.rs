//! PDF through hayro. A page that is one scanned image gives that image; any other is rendered.

use super::content::Content;
use super::pdf_attachments::{self, Attachment};
use super::pdf_bytes::Bytes;
use super::pdf_content::Inspector;
use super::{Scan, damaged, pdf_annotations, pdf_comments, pdf_images};
use crate::message::{Message, message};
use crate::raster::colour::Planes;
use hayro::hayro_interpret::{InterpreterSettings, InterpreterWarning};
use hayro::hayro_syntax::object::Dict;
use hayro::hayro_syntax::page::Page;
use hayro::hayro_syntax::{LoadPdfError, Pdf};
use hayro::vello_cpu::Pixmap;
use regex::bytes::Regex;
use std::sync::{Arc, LazyLock, OnceLock};

/// A4 at 300 dpi. Pages are rendered to this whatever size they claim, as scanners often claim wrongly.
const RENDERED_LONG_SIDE: f32 = 3508.0;
const MM_PER_POINT: f32 = 25.4 / 72.0;

pub struct Document {
    pdf: Pdf,
    bytes: Arc<Bytes>,
}

/// hayro would rebuild a file that is cut short and show what it lost as white. If only the last
/// update is cut short, it would show the form as it was before that, without its answers.
/// Padding, a signature or a mail's footer may follow the end marker, but nothing that is PDF.
fn ends_whole(bytes: &[u8]) -> bool {
    const MARKER: &[u8] = b"%%EOF";
    static MORE_PDF: LazyLock<Regex> = LazyLock::new(|| {
        let begun = r"\A(?:[\s\x00]|%[^\r\n]*[\r\n])*(?:\d+(?:\s+\d+(?:\s+ob?)?)?|x|xr|xre)[\s\x00]*\z";
        Regex::new(&format!(r"(?-u){begun}|\d\s+\d+\s+obj|\b(?:endobj|endstream|xref)\b"))
            .expect("the pattern is valid")
    });
    let Some(at) = memchr::memmem::rfind(bytes, MARKER) else { return false };
    let rest = bytes[at + MARKER.len()..].trim_ascii();
    rest.is_empty() || !MORE_PDF.is_match(rest)
}

impl Document {
    pub fn open(content: &Content) -> Result<Self, Message> {
        let bytes = Arc::new(Bytes::of(content)?);
        if !ends_whole((*bytes).as_ref()) {
            return Err(damaged("PDF file", "its end is missing"));
        }
        let pdf = bytes.release_while(|| Pdf::new(Arc::clone(&bytes))).map_err(|error| match error {
            LoadPdfError::Decryption(_) => {
                message!(
                    "pdf-locked",
                    "the PDF is locked with a password. Open it with the password and save a copy without one"
                )
            }
            LoadPdfError::Invalid => damaged("PDF file", "its structure cannot be read"),
        })?;
        Ok(Self { pdf, bytes })
    }

    /// hayro skips pages that it cannot find. They are counted, and fail as the last ones.
    pub fn page_count(&self) -> usize {
        const DEEPEST_TREE: usize = 64;
        let pages = self.pdf.pages();
        let ancestors =
            std::iter::successors(pages.first().map(|page| page.raw().clone()), |node| node.get::<Dict<'_>>(b"Parent"));
        let declared = ancestors.take(DEEPEST_TREE).last().and_then(|root| root.get::<usize>(b"Count")).unwrap_or(0);
        // A count far above the pages found is itself the damage.
        pages.len().max(declared.min(2 * pages.len()))
    }

    pub fn attachments(&self) -> Vec<Attachment> {
        self.bytes.release_while(|| pdf_attachments::all(&self.pdf))
    }

    pub fn is_portfolio(&self) -> bool {
        pdf_attachments::is_portfolio(&self.pdf)
    }

    pub fn attached(&self, attachment: &Attachment) -> Result<Vec<u8>, Message> {
        let bytes = attachment.bytes(&self.pdf);
        self.bytes.release();
        bytes
    }

    pub fn drawing(&self, index: usize, width_mm: f32) -> Option<super::Drawing> {
        self.pdf.pages().get(index).map(|page| super::Drawing::of(page, width_mm))
    }

    pub fn page(&self, index: usize) -> Result<Scan, Message> {
        let scan = self
            .pdf
            .pages()
            .get(index)
            .ok_or_else(|| damaged("PDF file", "a page is missing, here or earlier in the file"))
            .and_then(decode);
        self.bytes.release();
        scan
    }
}

fn decode<'a>(page: &'a Page<'a>) -> Result<Scan, Message> {
    let mut inspector = Inspector::new(page);
    inspector.check_page(page)?;
    let undrawn = pdf_annotations::without_appearance(page, &mut inspector)?;
    let (width, height) = page.render_dimensions();
    let size_mm = Some([width, height].map(|points| points * MM_PER_POINT));
    let comments = pdf_comments::on_page(page, render_scale(page));
    if let Some(scan) = pdf_images::sole_image(page, undrawn.is_empty() && comments.is_empty())? {
        return Ok(Scan { size_mm, ..scan });
    }
    let mut pixmap = render(page)?;
    if !undrawn.is_empty() {
        let overlay = Pdf::new(pdf_annotations::overlay(page, &undrawn)).ok();
        let marks = overlay.as_ref().and_then(|overlay| overlay.pages().first()).map(render).transpose()?;
        let marks = marks.filter(|marks| (marks.width(), marks.height()) == (pixmap.width(), pixmap.height()));
        let marks = marks.ok_or_else(|| damaged("PDF page", "what was filled in on it cannot be drawn"))?;
        for (level, &mark) in pixmap.data_as_u8_slice_mut().iter_mut().zip(marks.data_as_u8_slice()) {
            *level = mark.min(*level);
        }
    }
    let pixels = pixmap.data().iter().map(|pixel| [pixel.r, pixel.g, pixel.b]);
    let planes = Planes::from_rgb(pixmap.width().into(), pixmap.height().into(), pixels);
    if has_own_images(page) && planes.grey.iter().all(|&level| level == 255) && !pdf_images::shows_an_image(page) {
        return Err(damaged("PDF page", "it has an image that its content does not show"));
    }
    Ok(Scan { size_mm, comments, ..planes.into() })
}

/// Pixels to the point.
fn render_scale(page: &Page<'_>) -> f32 {
    let (width, height) = page.render_dimensions();
    RENDERED_LONG_SIDE / width.max(height)
}

fn render<'a>(page: &'a Page<'a>) -> Result<Pixmap, Message> {
    let trouble = Arc::new(OnceLock::new());
    let heard = Arc::clone(&trouble);
    // hayro only warns of what it cannot draw, which would pass for white paper.
    let warning_sink = Arc::new(move |warning| {
        // An unticked box needs no appearance, so annotations are judged one by one beforehand.
        if !matches!(warning, InterpreterWarning::UnresolvedAnnotationAppearance) {
            heard.get_or_init(|| damaged("PDF page", "an image or a font on it cannot be decoded"));
        }
    });
    let scale = render_scale(page);
    let canvas = hayro::PixmapSettings {
        x_scale: scale,
        y_scale: scale,
        bg_color: hayro::vello_cpu::color::palette::css::WHITE,
    };
    let style = hayro::RenderSettings { force_image_interpolation: true, hinting: false, ..Default::default() };
    let settings = InterpreterSettings { warning_sink, ..Default::default() };
    let pixmap = hayro::render(page, &hayro::RenderCache::new(), &settings, &style, &canvas);
    crate::limits::check_pixels(pixmap.width().into(), pixmap.height().into())?;
    trouble.get().cloned().map_or(Ok(pixmap), Err)
}

/// A page that lists one image is a scan. Word processors list all of a document's images on every page.
fn has_own_images(page: &Page<'_>) -> bool {
    let resources = page.raw().get::<Dict<'_>>(b"Resources");
    resources.and_then(|resources| resources.get::<Dict<'_>>(b"XObject")).is_some_and(|objects| objects.len() == 1)
}

#[cfg(test)]
mod tests {
    use super::ends_whole;

    #[test]
    fn junk_may_follow_the_end_but_no_part_of_an_update() {
        let is_whole = |rest: &[u8]| ends_whole(&[b"%PDF-1.4\nstartxref\n9\n%%EOF\r\n", rest].concat());
        let mut rng = fastrand::Rng::with_seed(1);
        let noise: Vec<u8> = std::iter::repeat_with(|| rng.u8(..)).take(100_000).collect();
        assert!([&noise[..], &[0xff; 9000], b"0\r\nSent 2024\r\n12 Main Street\r\n"].into_iter().all(is_whole));
        for update in [&b"12 0 obj\n<<>>\nendobj\nxref\n"[..], b"xref\n0 1\n"] {
            for cut in (1..update.len()).map(|length| &update[..length]) {
                assert!(!is_whole(cut) && !is_whole(&[b"%note\n", cut, &[0; 99]].concat()), "{cut:?}");
            }
        }
        assert!(!is_whole(&[&noise[..], b"\n12 0 obj"].concat()));
    }
}
