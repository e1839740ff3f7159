//! Tesseract: as few engines as keep the threads from waiting, started when first needed.

use crate::message::{Message, message};
use crate::system;
use image::GrayImage;
use leptess::capi;
use leptess::tesseract::TessApi;
use std::collections::BTreeMap;
use std::ffi::{CStr, CString, c_int};
use std::path::PathBuf;
use std::sync::{Condvar, Mutex, OnceLock, PoisonError};
use std::time::Duration;

const FALLBACK: &str = "eng";

/// The language to read in.
#[derive(Clone)]
pub struct Language {
    /// `None` if Tesseract does not start even with English.
    code: Option<String>,
    /// False if the language that was asked for is not installed, or does not load.
    pub is_exact: bool,
    /// Of the language that was asked for.
    pub has_own_digits: bool,
}

#[derive(Clone, Copy)]
pub enum Layout {
    Line,
    Block,
    /// Scattered text in no particular order, as on a form.
    Sparse,
}

#[derive(Clone, Default)]
pub struct Recognised {
    pub text: String,
    /// From 0 to 100.
    pub confidence: i32,
}

pub struct Word {
    pub text: String,
    pub confidence: f32,
    /// Left, top, width and height in pixels.
    pub bounds: [f32; 4],
}

/// Starting an engine takes as long as this, so one that is busy is worth waiting for.
const PATIENCE: Duration = Duration::from_millis(100);

/// Engines that nobody is using, by language.
static IDLE: Mutex<BTreeMap<String, Vec<TessApi>>> = Mutex::new(BTreeMap::new());
static RETURNED: Condvar = Condvar::new();
/// The languages that have been tried, each with a warning if it failed.
static STARTS: Mutex<BTreeMap<String, Option<Message>>> = Mutex::new(BTreeMap::new());

fn borrow_engine(code: &str) -> Option<TessApi> {
    let idle = IDLE.lock().unwrap_or_else(PoisonError::into_inner);
    let all_busy = |idle: &mut BTreeMap<String, Vec<TessApi>>| idle.get(code).is_some_and(Vec::is_empty);
    let (mut idle, _) = RETURNED.wait_timeout_while(idle, PATIENCE, all_busy).unwrap_or_else(PoisonError::into_inner);
    let free = idle.entry(code.into()).or_default().pop();
    drop(idle);
    // OpenMP's setting belongs to the thread.
    system::stop_openmp_threads();
    free.or_else(|| {
        let mut engine = TessApi::new(data_folder().to_str().filter(|folder| !folder.is_empty()), code).ok()?;
        // Crops are always dark on light; trying the reverse doubles the time for unsure ones.
        engine.raw.set_variable(c"tessedit_do_invert", c"0").ok()?;
        Some(engine)
    })
}

/// Where Tesseract looks for languages. Asking an engine that loads none costs no start-up time.
fn data_folder() -> &'static PathBuf {
    static FOLDER: OnceLock<PathBuf> = OnceLock::new();
    // SAFETY: the handle is used only here. Its data path is set even though this start fails.
    let ask = || unsafe {
        let engine = capi::TessBaseAPICreate();
        capi::TessBaseAPISetVariable(engine, c"debug_file".as_ptr(), system::NOWHERE.as_ptr());
        capi::TessBaseAPIInit3(engine, std::ptr::null(), c"ticksheet-none".as_ptr());
        let path = capi::TessBaseAPIGetDatapath(engine);
        let folder =
            if path.is_null() { PathBuf::new() } else { CStr::from_ptr(path).to_string_lossy().into_owned().into() };
        capi::TessBaseAPIDelete(engine);
        folder
    };
    FOLDER.get_or_init(|| system::bundled_languages().unwrap_or_else(ask))
}

impl Language {
    /// The language if Tesseract starts with it, and otherwise English with a warning that says what to do.
    pub fn choose(code: &str) -> (Self, Option<Message>) {
        let warning = Self::missing(code).or_else(|| failure_to_start(code));
        let has_fallback = || Self::missing(FALLBACK).is_none() && failure_to_start(FALLBACK).is_none();
        let usable = if warning.is_none() { Some(code) } else { has_fallback().then_some(FALLBACK) };
        let has_own_digits = super::digits::has_its_own(code);
        (Self { code: usable.map(String::from), is_exact: warning.is_none(), has_own_digits }, warning)
    }

    /// A warning if the language is not installed. Asking starts no engine.
    pub fn missing(code: &str) -> Option<Message> {
        let missing = code.split('+').find(|part| !data_folder().join(format!("{part}.traineddata")).exists())?;
        let folder = data_folder().display();
        Some(message!(
            "language-missing",
            "Tesseract has no data for the language \"{missing}\" in {folder}, so no text is vouched for. {remedy}",
            remedy = system::how_to_add_language(missing)
        ))
    }

    /// Whether Tesseract reads at all, if only in English.
    pub fn has_engine(&self) -> bool {
        self.code.is_some()
    }
}

/// Starts a language's first engine, which is then kept for the text that is about to be read.
fn failure_to_start(code: &str) -> Option<Message> {
    let start = || {
        let Some(engine) = borrow_engine(code) else {
            let folder = data_folder().display();
            return Some(message!(
                "language-damaged",
                "Tesseract cannot start with the language \"{code}\", so no text is vouched for. Its data in {folder} is damaged, unreadable or for another version. Install that again, then restart ticksheet and read again"
            ));
        };
        give_back(code, engine);
        None
    };
    STARTS.lock().unwrap_or_else(PoisonError::into_inner).entry(code.into()).or_insert_with(start).clone()
}

/// A warning for each language with which Tesseract was tried and did not start.
pub fn failures() -> Vec<Message> {
    STARTS.lock().unwrap_or_else(PoisonError::into_inner).values().flatten().cloned().collect()
}

fn give_back(code: &str, engine: TessApi) {
    IDLE.lock().unwrap_or_else(PoisonError::into_inner).entry(code.into()).or_default().push(engine);
    RETURNED.notify_all();
}

fn with_engine<T>(
    image: &GrayImage,
    language: &Language,
    layout: Layout,
    only: Option<&str>,
    read: impl FnOnce(&mut TessApi) -> Option<T>,
) -> Option<T> {
    let run = |engine: &mut TessApi| {
        let mode = match layout {
            Layout::Line => c"7",
            Layout::Block => c"6",
            Layout::Sparse => c"11",
        };
        engine.raw.set_variable(c"tessedit_pageseg_mode", mode).ok()?;
        engine.raw.set_variable(c"tessedit_char_whitelist", &CString::new(only.unwrap_or_default()).ok()?).ok()?;
        let (width, height) = (image.width() as c_int, image.height() as c_int);
        engine.raw.set_image(image, width, height, 1, width).ok()?;
        engine.set_source_resolution(300);
        read(engine)
    };
    let code = language.code.as_deref()?;
    let mut engine = borrow_engine(code)?;
    let found = run(&mut engine);
    give_back(code, engine);
    found
}

/// Reads dark text on a light ground, if need be only the characters in `only`.
pub fn recognise(image: &GrayImage, language: &Language, layout: Layout, only: Option<&str>) -> Option<Recognised> {
    with_engine(image, language, layout, only, |engine| {
        let text = engine.raw.get_utf8_text().ok()?.as_ref().to_string_lossy().trim().to_owned();
        Some(Recognised { text, confidence: engine.mean_text_conf() })
    })
}

/// Every word of a page, with its place.
pub fn words(image: &GrayImage, language: &Language, layout: Layout) -> Vec<Word> {
    let table = with_engine(image, language, layout, None, |engine| {
        Some(engine.raw.get_tsv_text(0).ok()?.as_ref().to_string_lossy().into_owned())
    });
    let word = |row: &str| match row.split('\t').collect::<Vec<_>>()[..] {
        ["5", _, _, _, _, _, left, top, width, height, confidence, text] if !text.trim().is_empty() => Some(Word {
            text: text.trim().into(),
            confidence: confidence.parse().ok()?,
            bounds: [left, top, width, height].map(|number| number.parse().unwrap_or(0.0)),
        }),
        _ => None,
    };
    table.unwrap_or_default().lines().filter_map(word).collect()
}
