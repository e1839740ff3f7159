//! The images on a PDF page: checks that each is whole, and takes a scanner's image directly.

use super::{Scan, damaged, jpeg, pdf_content};
use crate::message::{Message, message};
use crate::raster::colour::Planes;
use crate::{limits, raster};
use hayro::hayro_interpret::font::GlyphRun;
use hayro::hayro_interpret::util::TransformExt;
use hayro::hayro_interpret::{
    BlendMode, ClipPath, Context, Device, DrawMode, DrawProps, Image, ImageData, ImageDrawProps, InterpreterCache,
    InterpreterSettings, RasterImage, SoftMask, interpret_page,
};
use hayro::hayro_syntax::Filter;
use hayro::hayro_syntax::object::stream::ImageDecodeParams;
use hayro::hayro_syntax::object::{Array, FromBytes, Name, Object, Stream};
use hayro::hayro_syntax::page::Page;
use hayro::kurbo::{Affine, BezPath, Rect, Shape};
use image::metadata::Orientation;
use std::borrow::Cow;

/// How far an image's edges may lie from the page's, as a share of the page, to be the same picture.
const EDGE_SLACK: f64 = 0.02;
/// Two decoders of one JPEG differ by a level or so on average. One that lost a scan differs by far more.
const SAME_PICTURE_LEVELS: usize = 4;

/// A drawing surface that only hands over the images, and notes whether anything else shows.
struct Probe<F> {
    on_image: F,
    page: Rect,
    draws_more: bool,
}

impl<'a, F: FnMut(Image<'a, '_>, Affine)> Device<'a> for Probe<F> {
    fn draw_image(&mut self, image: Image<'a, '_>, props: ImageDrawProps<'a>) {
        self.draws_more |= props.soft_mask.is_some();
        (self.on_image)(image, props.transform);
    }

    fn draw_path(&mut self, _: &BezPath, _: DrawProps<'a>, mode: &DrawMode) {
        self.draws_more |= !matches!(mode, DrawMode::Invisible);
    }

    /// A scanner's text layer is invisible.
    fn draw_glyph_run(&mut self, _: &GlyphRun<'_, 'a>, _: DrawProps<'a>, mode: &DrawMode) {
        self.draws_more |= !matches!(mode, DrawMode::Invisible);
    }

    fn push_clip_path(&mut self, clip: &ClipPath) {
        self.draws_more |=
            clip.path.bounding_box().intersect(self.page).area() < self.page.area() * (1.0 - 2.0 * EDGE_SLACK);
    }

    fn push_transparency_group(&mut self, opacity: f32, mask: Option<SoftMask<'a>>, _: BlendMode) {
        self.draws_more |= opacity < 1.0 || mask.is_some();
    }

    fn pop_clip(&mut self) {}
    fn pop_transparency_group(&mut self) {}
}

fn bounds(page: &Page<'_>) -> Rect {
    let (width, height) = page.render_dimensions();
    Rect::new(0.0, 0.0, width.into(), height.into())
}

/// Has the page drawn on a device, upright and with `scale` units to the point.
pub fn interpret<'a>(page: &Page<'a>, scale: f64, device: &mut impl Device<'a>) {
    let (cache, transform) = (InterpreterCache::new(), Affine::scale(scale) * page.initial_transform(true).to_kurbo());
    let bounds = bounds(page).scale_from_origin(scale);
    interpret_page(
        page,
        &mut Context::new(transform, bounds, &cache, page.xref(), InterpreterSettings::default()),
        device,
    );
}

/// Calls `on_image` for each image, and says whether the page shows anything else.
fn visit<'a>(page: &Page<'a>, on_image: impl FnMut(Image<'a, '_>, Affine)) -> bool {
    let mut probe = Probe { on_image, page: bounds(page), draws_more: false };
    interpret(page, 1.0, &mut probe);
    probe.draws_more
}

/// The page's image if it is all that the page shows and `wanted`; an error if any image is damaged.
pub fn sole_image(page: &Page<'_>, wanted: bool) -> Result<Option<Scan>, Message> {
    let mut count = 0;
    let alone = !visit(page, |_, _| count += 1) && count == 1 && wanted;
    let mut result = Ok(None);
    visit(page, |image, transform| {
        if result.is_ok() {
            result = inspect(&image, transform, alone.then(|| bounds(page)));
        }
    });
    result
}

/// Whether any image covers much of the page.
pub fn shows_an_image(page: &Page<'_>) -> bool {
    let mut shown = false;
    visit(page, |image, transform| {
        let placed = transform.transform_rect_bbox(Rect::new(0.0, 0.0, image.width().into(), image.height().into()));
        shown |= placed.intersect(bounds(page)).area() > 0.5 * placed.area().max(bounds(page).area());
    });
    shown
}

fn inspect(image: &Image<'_, '_>, transform: Affine, alone_on: Option<Rect>) -> Result<Option<Scan>, Message> {
    let (width, height) = (image.width(), image.height());
    limits::check_pixels(width.into(), height.into())?;
    let placed = transform.transform_rect_bbox(Rect::new(0.0, 0.0, width.into(), height.into()));
    let fills = |page: Rect| {
        [placed.x0, placed.y0, placed.x1 - page.x1, placed.y1 - page.y1]
            .iter()
            .all(|gap| gap.abs() < EDGE_SLACK * page.width())
    };
    match (image, orientation(transform).filter(|_| alone_on.is_some_and(fills))) {
        (Image::Raster(raster), Some(turn))
            if !["SMask", "Mask"].iter().any(|key| raster.stream().dict().contains_key(key.as_bytes())) =>
        {
            let planes = decode(raster)?.oriented(turn);
            let grey = &planes.grey;
            let pixel_aspect =
                (placed.height() / f64::from(grey.height()) / (placed.width() / f64::from(grey.width()))) as f32;
            Ok(Some(Scan { pixel_aspect, ..planes.into() }))
        }
        (Image::Raster(raster), _) => check_drawable(raster).map(|()| None),
        (Image::Stencil(stencil), _) => check_whole(stencil.stream(), width, height).map(|_| None),
    }
}

/// How the stored pixels are turned or mirrored on the page, if by whole quarter turns.
fn orientation(transform: Affine) -> Option<Orientation> {
    let [a, b, c, d, ..] = transform.as_coeffs().map(|value| if value.abs() < 1e-6 { 0 } else { value.signum() as i8 });
    let exif = [
        [1, 0, 0, 1],
        [-1, 0, 0, 1],
        [-1, 0, 0, -1],
        [1, 0, 0, -1],
        [0, 1, 1, 0],
        [0, 1, -1, 0],
        [0, -1, -1, 0],
        [0, -1, 1, 0],
    ];
    Orientation::from_exif(exif.iter().position(|matrix| *matrix == [a, b, c, d])? as u8 + 1)
}

fn undecodable() -> Message {
    damaged("PDF page", "an image on it cannot be decoded to its end")
}

/// An image that hayro is to draw must be whole, with its mask, and hayro must decode it rightly.
fn check_drawable(image: &RasterImage<'_>) -> Result<(), Message> {
    let stream = image.stream();
    // In a scan that is stored in layers, the mask is what holds the ink.
    for mask in ["SMask", "Mask"].iter().filter_map(|key| stream.dict().get::<Stream<'_>>(key.as_bytes())) {
        let [width, height] = ["Width", "Height"].map(|key| mask.dict().get(key.as_bytes()).unwrap_or(0));
        limits::check_pixels(width.into(), height.into())?;
        check_whole(&mask, width, height)?;
    }
    if !is_plain_jpeg(stream) {
        return check_whole(stream, image.width(), image.height()).map(drop);
    }
    let (ours, theirs) = (decode(image)?.grey, decode_with_hayro(image)?.grey);
    let difference: usize = ours.iter().zip(theirs.iter()).map(|(a, b)| usize::from(a.abs_diff(*b))).sum();
    if ours.width() == theirs.width() && difference <= SAME_PICTURE_LEVELS * ours.len() {
        return Ok(());
    }
    Err(message!(
        "pdf-undrawable",
        "the page has a kind of JPEG image that cannot be drawn with its other layers. Print it to a new PDF from a PDF viewer and read that"
    ))
}

/// Grey, or red, green and blue, meaning what they usually mean.
fn has_plain_colours(stream: &Stream<'_>) -> bool {
    let described = stream.dict().get::<Array<'_>>(b"ColorSpace");
    let name = stream.dict().get::<Name<'_>>(b"ColorSpace").or_else(|| described.as_ref()?.iter().next());
    let profile = described.and_then(|space| space.iter::<Object<'_>>().nth(1)?.into_stream());
    matches!(name.as_deref(), Some(b"DeviceGray" | b"DeviceRGB" | b"CalGray" | b"CalRGB" | b"ICCBased"))
        && profile.is_none_or(|profile| profile.dict().get::<u8>(b"N") != Some(4))
        && stream.dict().get::<Array<'_>>(b"Decode").is_none_or(|range| range.iter::<f32>().next() == Some(0.0))
}

fn is_plain_jpeg(stream: &Stream<'_>) -> bool {
    has_plain_colours(stream) && is_jpeg(stream)
}

fn is_jpeg(stream: &Stream<'_>) -> bool {
    stream.filters().last() == Some(&Filter::DctDecode)
}

fn decode_jpeg(stream: &Stream<'_>, height: u32) -> Result<Planes, Message> {
    let file = unwrapped(stream).ok_or_else(undecodable)?;
    jpeg::decode(&file, Some(height)).map(|(planes, _)| planes)
}

/// A stream's data with all filters undone but the last. hayro undoes all or none, so it is given a stream without that one.
fn unwrapped<'a>(stream: &Stream<'a>) -> Option<Cow<'a, [u8]>> {
    let (filters, data) = (stream.filters(), stream.raw_data());
    let (_, wrappers) = filters.split_last()?;
    if wrappers.is_empty() {
        return Some(data);
    }
    let name = |filter: &Filter| match filter {
        Filter::AsciiHexDecode => Some("/ASCIIHexDecode"),
        Filter::Ascii85Decode => Some("/ASCII85Decode"),
        Filter::LzwDecode => Some("/LZWDecode"),
        Filter::FlateDecode => Some("/FlateDecode"),
        Filter::RunLengthDecode => Some("/RunLengthDecode"),
        Filter::Crypt => Some("/Crypt"),
        _ => None,
    };
    let names: String = wrappers.iter().map(name).collect::<Option<_>>()?;
    let entry = |key: &[u8]| stream.dict().get::<Array<'_>>(key);
    let parameters = entry(b"DecodeParms").or_else(|| entry(b"DP"));
    let settings: String = parameters.iter().flat_map(Array::iter::<Object<'_>>).map(written_out).collect();
    let head = format!("<</Filter[{names}]/DecodeParms[{settings}]/Length {}>>\nstream\n", data.len());
    let object = [head.as_bytes(), &data, b"\nendstream"].concat();
    let outer = Stream::from_bytes(&object).filter(pdf_content::is_whole)?;
    Some(Cow::Owned(outer.decoded().ok()?.into_owned()))
}

/// One filter's parameters, as a PDF spells them.
fn written_out(parameters: Object<'_>) -> String {
    parameters.into_dict().map_or_else(|| " null ".into(), |dict| String::from_utf8_lossy(dict.data()).into_owned())
}

/// hayro pads an image that ends early. Returns the samples, unless they are JPEG.
fn check_whole(stream: &Stream<'_>, width: u32, height: u32) -> Result<Vec<u8>, Message> {
    if is_jpeg(stream) {
        return decode_jpeg(stream, height).map(|_| Vec::new());
    }
    if !pdf_content::is_whole(stream) {
        return Err(undecodable());
    }
    let decoded =
        stream.decoded_image(&ImageDecodeParams { width, height, ..Default::default() }).map_err(|_| undecodable())?;
    let space = stream.dict().get::<Name<'_>>(b"ColorSpace");
    let channels = if space.as_deref() == Some(b"DeviceRGB") && decoded.image_data.is_none() { 3 } else { 1 };
    let bits = decoded
        .image_data
        .as_ref()
        .map(|data| data.bits_per_component)
        .or(stream.dict().get::<u8>(b"BitsPerComponent"))
        .unwrap_or(1);
    if decoded.data.len() < (width as usize * channels * usize::from(bits)).div_ceil(8) * height as usize {
        return Err(undecodable());
    }
    Ok(decoded.data.into_owned())
}

fn decode(image: &RasterImage<'_>) -> Result<Planes, Message> {
    let (stream, width, height) = (image.stream(), image.width() as usize, image.height() as usize);
    if is_plain_jpeg(stream) {
        return decode_jpeg(stream, image.height());
    }
    let samples = check_whole(stream, image.width(), image.height())?;
    if has_plain_colours(stream) && stream.filters()[..] == [Filter::CcittFaxDecode] && samples.len() == width * height
    {
        return Ok(raster::from_pixels(width, height, samples).into());
    }
    decode_with_hayro(image)
}

fn decode_with_hayro(image: &RasterImage<'_>) -> Result<Planes, Message> {
    let mut planes = None;
    let keep = |data: ImageData, _| {
        let (width, height) = (data.width() as usize, data.height() as usize);
        planes = Some(match data {
            ImageData::Luma(luma) => raster::from_pixels(width, height, luma.data).into(),
            ImageData::Rgb(rgb) => Planes::from_rgb(width, height, rgb.data.as_chunks().0.iter().copied()),
        });
    };
    image.with_rgba(keep, None);
    planes.filter(|planes: &Planes| !planes.grey.is_empty()).ok_or_else(undecodable)
}
