//! One open libtiff file, with its own complaints. libtiff's global handlers belong to whoever set
//! them last, and Leptonica sets them when Tesseract starts.

use super::content::{Content, Reader};
use super::damaged;
use crate::message::Message;
use crate::raster::{self, colour::Planes};
use image::GrayImage;
use std::cell::RefCell;
use std::ffi::{CStr, c_char, c_int, c_void};
use std::io::{Read, Seek, SeekFrom};

/// The last argument is a `va_list`, which is never touched.
type Handler = extern "C" fn(*mut c_void, &Client, *const c_char, *const c_char, *mut c_void) -> c_int;
type Transfer = extern "C" fn(&Client, *mut u8, isize) -> isize;

#[expect(improper_ctypes, reason = "libtiff only hands the client back")]
unsafe extern "C" {
    fn TIFFOpenOptionsAlloc() -> *mut c_void;
    fn TIFFOpenOptionsFree(options: *mut c_void);
    fn TIFFOpenOptionsSetErrorHandlerExtR(options: *mut c_void, handler: Handler, client: *const Client);
    fn TIFFOpenOptionsSetWarningHandlerExtR(options: *mut c_void, handler: Handler, client: *const Client);
    fn TIFFClientOpenExt(
        name: *const c_char,
        mode: *const c_char,
        client: *const Client,
        read: Transfer,
        write: Transfer,
        seek: extern "C" fn(&Client, u64, c_int) -> u64,
        close: extern "C" fn(&Client) -> c_int,
        size: extern "C" fn(&Client) -> u64,
        map: *const c_void,
        unmap: *const c_void,
        options: *mut c_void,
    ) -> *mut c_void;
    fn TIFFClose(tiff: *mut c_void);
    fn TIFFCurrentDirOffset(tiff: *mut c_void) -> u64;
    fn TIFFLastDirectory(tiff: *mut c_void) -> c_int;
    fn TIFFReadDirectory(tiff: *mut c_void) -> c_int;
    fn TIFFSetSubDirectory(tiff: *mut c_void, offset: u64) -> c_int;
    fn TIFFGetFieldDefaulted(tiff: *mut c_void, tag: u32, ...) -> c_int;
    fn TIFFIsTiled(tiff: *mut c_void) -> c_int;
    fn TIFFReadEncodedStrip(tiff: *mut c_void, strip: u32, buffer: *mut u8, size: isize) -> isize;
    fn TIFFReadRGBAImageOriented(
        tiff: *mut c_void,
        width: u32,
        height: u32,
        raster: *mut u32,
        orientation: c_int,
        stop_on_error: c_int,
    ) -> c_int;
}

/// A tag, with the C type in which libtiff returns it.
pub struct Tag<T>(u32, std::marker::PhantomData<T>);

const fn tag<T>(number: u32) -> Tag<T> {
    Tag(number, std::marker::PhantomData)
}

pub const SUBFILE_TYPE: Tag<u32> = tag(254);
pub const WIDTH: Tag<u32> = tag(256);
pub const HEIGHT: Tag<u32> = tag(257);
pub const BITS: Tag<u16> = tag(258);
pub const COMPRESSION: Tag<u16> = tag(259);
pub const PHOTOMETRIC: Tag<u16> = tag(262);
pub const ORIENTATION: Tag<u16> = tag(274);
pub const SAMPLES: Tag<u16> = tag(277);
pub const ROWS_PER_STRIP: Tag<u32> = tag(278);
pub const X_RESOLUTION: Tag<f32> = tag(282);
pub const Y_RESOLUTION: Tag<f32> = tag(283);
pub const TILE_WIDTH: Tag<u32> = tag(322);
pub const TILE_HEIGHT: Tag<u32> = tag(323);

/// A pattern that no whole row of a page has.
const UNWRITTEN: u8 = 0b1101_0001;
/// Tells libtiff not to call its global handler too.
const HANDLED: c_int = 1;

/// What libtiff's callbacks work on.
struct Client {
    file: RefCell<Box<dyn Reader>>,
    length: u64,
    complaints: RefCell<Vec<String>>,
}

fn text(pointer: *const c_char) -> String {
    // SAFETY: libtiff passes null or a terminated string.
    if pointer.is_null() { String::new() } else { unsafe { CStr::from_ptr(pointer) }.to_string_lossy().into_owned() }
}

extern "C" fn on_error(
    _: *mut c_void,
    client: &Client,
    _: *const c_char,
    format: *const c_char,
    _: *mut c_void,
) -> c_int {
    let words = text(format).split(' ').take_while(|word| !word.contains('%')).collect::<Vec<_>>().join(" ");
    client.complaints.borrow_mut().push(words);
    HANDLED
}

/// Decoders only warn of lost lines. Other warnings are about sloppy tags or outdated codings.
extern "C" fn on_warning(
    tiff: *mut c_void,
    client: &Client,
    module: *const c_char,
    format: *const c_char,
    arguments: *mut c_void,
) -> c_int {
    let is_decoder =
        ["Fax", "JPEGLib", "LibJpeg", "PackBits", "LZWDecode"].iter().any(|name| text(module).starts_with(name));
    if is_decoder { on_error(tiff, client, module, format, arguments) } else { HANDLED }
}

extern "C" fn read(client: &Client, buffer: *mut u8, size: isize) -> isize {
    if size <= 0 {
        return 0;
    }
    // SAFETY: libtiff passes a buffer of this size, which is cleared before it is borrowed.
    let mut buffer = unsafe {
        buffer.write_bytes(0, size as usize);
        std::slice::from_raw_parts_mut(buffer, size as usize)
    };
    std::io::copy(&mut client.file.borrow_mut().by_ref().take(size as u64), &mut buffer)
        .map_or(-1, |count| count as isize)
}

extern "C" fn refuse_to_write(_: &Client, _: *mut u8, _: isize) -> isize {
    -1
}

extern "C" fn seek(client: &Client, offset: u64, whence: c_int) -> u64 {
    let place = match whence {
        libc::SEEK_SET => SeekFrom::Start(offset),
        libc::SEEK_CUR => SeekFrom::Current(offset as i64),
        _ => SeekFrom::End(offset as i64),
    };
    client.file.borrow_mut().seek(place).unwrap_or(u64::MAX)
}

extern "C" fn close(_: &Client) -> c_int {
    0
}

extern "C" fn size(client: &Client) -> u64 {
    client.length
}

impl Client {
    fn broken(&self) -> Message {
        let complaint = self.complaints.take().into_iter().find(|words| !words.is_empty());
        damaged("TIFF image", complaint.unwrap_or_else(|| "its data cannot be decoded".into()))
    }
}

/// Every call on it is sound while it lives.
pub struct Handle(*mut c_void, std::rc::Rc<Client>);

// SAFETY: libtiff ties a handle to no thread, the client is never cloned, and the handle is not `Sync`.
unsafe impl Send for Handle {}

impl Handle {
    pub fn open(content: &Content) -> Result<Self, Message> {
        let (file, length) = content.open()?;
        let client = std::rc::Rc::new(Client { file: file.into(), length, complaints: RefCell::default() });
        let (pointer, none) = (std::rc::Rc::as_ptr(&client), std::ptr::null());
        // SAFETY: the callbacks match libtiff's signatures, and the client outlives the handle.
        // "m" avoids mapping the file, so memory stays flat and a file that shrinks is only an error.
        let tiff = unsafe {
            let options = TIFFOpenOptionsAlloc();
            TIFFOpenOptionsSetErrorHandlerExtR(options, on_error, pointer);
            TIFFOpenOptionsSetWarningHandlerExtR(options, on_warning, pointer);
            let (name, mode) = (c"scan".as_ptr(), c"rm".as_ptr());
            let tiff =
                TIFFClientOpenExt(name, mode, pointer, read, refuse_to_write, seek, close, size, none, none, options);
            TIFFOpenOptionsFree(options);
            tiff
        };
        if tiff.is_null() { Err(client.broken()) } else { Ok(Self(tiff, client)) }
    }

    /// The reason for `pages.csv`, from libtiff's first complaint.
    pub fn broken(&self) -> Message {
        self.1.broken()
    }

    /// What libtiff has said since this was last cleared.
    pub fn complaints(&self) -> std::cell::RefMut<'_, Vec<String>> {
        self.1.complaints.borrow_mut()
    }

    /// Where the current directory starts.
    pub fn offset(&self) -> u64 {
        // SAFETY: the handle is open.
        unsafe { TIFFCurrentDirOffset(self.0) }
    }

    /// Whether the next directory could be read; `None` after the last.
    pub fn advance(&self) -> Option<bool> {
        // SAFETY: the handle is open.
        unsafe { (TIFFLastDirectory(self.0) == 0).then(|| TIFFReadDirectory(self.0) != 0) }
    }

    pub fn jump_to(&self, offset: u64) -> bool {
        // SAFETY: the handle is open.
        unsafe { TIFFSetSubDirectory(self.0, offset) != 0 }
    }

    pub fn is_tiled(&self) -> bool {
        // SAFETY: the handle is open.
        unsafe { TIFFIsTiled(self.0) != 0 }
    }

    pub fn get<T: Default>(&self, tag: Tag<T>) -> Option<T> {
        let mut value = T::default();
        // SAFETY: each `Tag` carries the type that libtiff writes for it.
        (unsafe { TIFFGetFieldDefaulted(self.0, tag.0, &raw mut value) } == 1).then_some(value)
    }

    /// Black-and-white or grey strips, which is what scanners write.
    pub fn read_strips(&self, width: usize, height: usize, bits: usize, white_is_zero: bool) -> Option<GrayImage> {
        let stride = (width * bits).div_ceil(8);
        let rows = (self.get(ROWS_PER_STRIP)? as usize).clamp(1, height);
        let mut packed = vec![UNWRITTEN; stride * height];
        for (number, strip) in (0..).zip(packed.chunks_mut(stride * rows)) {
            // SAFETY: libtiff writes at most the given size.
            if unsafe { TIFFReadEncodedStrip(self.0, number, strip.as_mut_ptr(), strip.len() as isize) }
                != strip.len() as isize
            {
                return None;
            }
            // The Group 4 decoder takes data that ends early for a short strip, and reports success.
            if bits == 1 && strip.ends_with(&vec![UNWRITTEN; stride]) {
                return None;
            }
        }
        if white_is_zero {
            packed.iter_mut().for_each(|byte| *byte = !*byte);
        }
        if bits == 8 {
            return Some(raster::from_pixels(width, height, packed));
        }
        let spread: [[u8; 8]; 256] =
            std::array::from_fn(|byte| std::array::from_fn(|bit| if byte << bit & 0x80 == 0 { 0 } else { 255 }));
        let mut pixels = vec![0; width * height + 8];
        for (y, row) in packed.chunks_exact(stride).enumerate() {
            for (eight, &byte) in pixels[y * width..].as_chunks_mut::<8>().0.iter_mut().zip(row) {
                *eight = spread[usize::from(byte)];
            }
        }
        Some(raster::from_pixels(width, height, pixels))
    }

    /// Anything else. Asking for the file's own orientation returns the rows as they are stored.
    pub fn read_any(&self, width: u32, height: u32, orientation: u16) -> Option<Planes> {
        let mut packed = vec![0u32; width as usize * height as usize];
        // SAFETY: the raster holds width x height pixels.
        let done =
            unsafe { TIFFReadRGBAImageOriented(self.0, width, height, packed.as_mut_ptr(), orientation.into(), 1) }
                == 1;
        // The colours come premultiplied by alpha, so adding what alpha lacks puts them on white.
        let on_white =
            |[red, green, blue, alpha]: [u8; 4]| [red, green, blue].map(|level| level.saturating_add(!alpha));
        let pixels = packed.iter().map(|pixel| on_white(pixel.to_le_bytes()));
        done.then(|| Planes::from_rgb(width as usize, height as usize, pixels))
    }
}

impl Drop for Handle {
    fn drop(&mut self) {
        // SAFETY: the handle is open and is closed once.
        unsafe { TIFFClose(self.0) }
    }
}
