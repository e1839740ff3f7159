//! Files that hold one image: JPEG, PNG, WebP, BMP, GIF, JPEG 2000 and HEIC.

use super::content::Content;
use super::{damaged, heic, jpeg, unreadable};
use crate::limits;
use crate::message::{Message, message};
use crate::raster::colour::Planes;
use image::metadata::Orientation;
use image::{AnimationDecoder, DynamicImage, ImageDecoder, ImageFormat, ImageReader};
use std::io::Read;

const READABLE: [ImageFormat; 5] =
    [ImageFormat::Jpeg, ImageFormat::Png, ImageFormat::WebP, ImageFormat::Bmp, ImageFormat::Gif];

fn is_jpeg2000(bytes: &[u8]) -> bool {
    bytes.starts_with(b"\0\0\0\x0cjP  ") || bytes.starts_with(&[0xff, 0x4f, 0xff, 0x51])
}

pub fn recognises(head: &[u8]) -> bool {
    is_jpeg2000(head)
        || heic::recognises(head)
        || image::guess_format(head).is_ok_and(|format| READABLE.contains(&format))
}

/// Names a format that cannot be read, and says how to convert it.
pub fn refusal(head: &[u8]) -> Message {
    let (format, remedy) = match (head, head.get(4..12).unwrap_or_default()) {
        (_, b"ftypavif") => ("an AVIF image", "Convert it with `heif-convert image.avif image.jpg`"),
        ([0xff, 0x0a, ..], _) | (_, b"JXL \r\n\x87\n") => {
            ("a JPEG XL image", "Convert it with `djxl image.jxl image.png`")
        }
        ([b'A', b'T', b'&', b'T', ..], _) => {
            ("a DjVu document", "Convert it with `ddjvu -format=tiff in.djvu out.tif`")
        }
        ([b'P', b'K', 3, 4, ..], _) => ("a zip archive or an office document", "Unpack it, or save it as PDF"),
        _ => (
            "of an unknown kind",
            "If it is a scan, save it as PDF, TIFF, JPEG or PNG. If not, move it out of the folder",
        ),
    };
    message!("file-unreadable-kind", "the file is {format}, which ticksheet cannot read. {remedy}")
}

pub fn read(content: &Content) -> Result<Planes, Message> {
    let (mut reader, length) = content.open()?;
    if length > limits::MAX_HELD_BYTES {
        let limit = limits::MAX_HELD_BYTES >> 20;
        return Err(message!(
            "image-too-large",
            "the image file is over the limit of {limit} MB. Scan it at 200 or 300 dpi"
        ));
    }
    let mut bytes = Vec::with_capacity(length as usize);
    reader.read_to_end(&mut bytes).map_err(unreadable)?;
    decode(&bytes)
}

pub fn decode(bytes: &[u8]) -> Result<Planes, Message> {
    if heic::recognises(bytes) {
        return heic::decode(bytes);
    }
    if is_jpeg2000(bytes) {
        // Without `strict` the decoder shows whatever it has of a file that is cut short.
        let settings = hayro_jpeg2000::DecodeSettings { strict: true, ..Default::default() };
        return finish(
            hayro_jpeg2000::Image::new(bytes, &settings).map_err(|error| damaged("JPEG 2000 image", error))?,
        );
    }
    match image::guess_format(bytes) {
        Ok(ImageFormat::Jpeg) => jpeg::decode(bytes, None).map(|(planes, orientation)| planes.oriented(orientation)),
        Ok(format) if READABLE.contains(&format) => {
            let mut reader = ImageReader::with_format(std::io::Cursor::new(bytes), format);
            let mut allowance = image::Limits::default();
            allowance.max_alloc = Some(8 * limits::MAX_PAGE_PIXELS);
            reader.limits(allowance);
            let first = finish(reader.into_decoder().map_err(|error| damaged("image", error))?)?;
            if has_more_frames(bytes, format) {
                return Err(message!(
                    "file-several-pictures",
                    "the file holds several pictures, as an animation does. Save them as PDF or TIFF"
                ));
            }
            Ok(first)
        }
        _ => Err(refusal(bytes)),
    }
}

/// Only the first would be read, and the others may be pages.
fn has_more_frames(bytes: &[u8], format: ImageFormat) -> bool {
    use image::codecs::{gif::GifDecoder, png::PngDecoder, webp::WebPDecoder};
    let bytes = std::io::Cursor::new(bytes);
    match format {
        ImageFormat::Gif => GifDecoder::new(bytes).is_ok_and(|gif| gif.into_frames().nth(1).is_some()),
        ImageFormat::Png => PngDecoder::new(bytes).and_then(|png| png.is_apng()).unwrap_or(false),
        ImageFormat::WebP => WebPDecoder::new(bytes).is_ok_and(|webp| webp.has_animation()),
        _ => false,
    }
}

fn finish(mut decoder: impl ImageDecoder) -> Result<Planes, Message> {
    let (width, height) = decoder.dimensions();
    limits::check_pixels(width.into(), height.into())?;
    let orientation = decoder.orientation().unwrap_or(Orientation::NoTransforms);
    let image = DynamicImage::from_decoder(decoder).map_err(|error| damaged("image", error))?;
    Ok(Planes::on_white(image).oriented(orientation))
}
