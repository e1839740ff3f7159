//! A PDF, scan or photo of a blank page, made upright and flat.

use crate::error::{Error, Result};
use crate::limits::{MAX_TEMPLATE_PAGES, PAGE_SIDE_MM};
use crate::message::message;
use crate::raster::resize::Pyramid;
use crate::raster::{self, flatten, sample, skew};
use crate::scan::{Drawing, Scan};
use crate::text::engine::{self, Language, Layout};
use image::{GrayImage, imageops};
use rayon::prelude::*;
use std::path::PathBuf;

/// A blank with more skew than this is stored straightened. With less it is stored as it came.
const KEPT_SKEW_DEGREES: f32 = 2.0;
/// Turning by less than this many radians would only blur.
pub const LEAST_TURN: f32 = 0.0012;
/// Blanks are stored at no more than 300 dpi.
pub const MAX_PX_PER_MM: f32 = 11.82;
/// A blank that differs from its PDF's page by more than this was cut out of a photograph.
const SAME_SHAPE_MM: f32 = 0.5;
/// Fewer pixels than these, to the millimetre and in height, show no boxes.
const LEAST_PX_PER_MM: f32 = 2.5;
const LEAST_HEIGHT_PX: u32 = 200;
/// A file's own page size is believed from A5 to A3.
const LONG_SIDE_MM: std::ops::RangeInclusive<f32> = 140.0..=430.0;
/// Scales and shapes that differ by less than this share are the same.
const SAME: f32 = 0.015;
const A4_WIDTH_MM: f32 = 210.0;
const LETTER_MM: [f32; 2] = [215.9, 279.4];
/// Which way is up is read from a band this tall, by the letters of words that are this sure and this long.
const BAND_MM: f32 = 45.0;
const SURE_WORD: f32 = 80.0;
const WORD_LETTERS: usize = 3;
/// Most pages are upright, so another turn must have twice as many letters, and this many more.
const MORE_LETTERS: usize = 10;

pub struct Blank {
    pub grey: GrayImage,
    pub size_mm: [f32; 2],
    /// For a rebuilt blank, how much the filled forms differ from each other at each pixel.
    pub variation: Option<GrayImage>,
    /// What its PDF draws, if that is upright and legible. It needs no straightening then.
    pub drawing: Option<Drawing>,
}

impl Blank {
    pub fn px_per_mm(&self) -> f32 {
        self.grey.width() as f32 / self.size_mm[0]
    }

    /// The angle of its lines, in radians.
    pub fn skew(&self) -> f32 {
        let scale = 4.0 / self.px_per_mm();
        skew::exact(&flatten::ink(&Pyramid::new(self.grey.clone()).scaled(scale, scale).0, 4.0), 60)
    }

    pub fn straighten(&mut self) {
        self.grey = turned(&self.grey, self.skew());
    }

    /// Turns the page by whichever quarter turn makes Tesseract read most.
    pub fn turn_upright(&mut self, language: &Language) {
        const PX_PER_MM: f32 = 6.5;
        let scale = PX_PER_MM / self.px_per_mm();
        let small =
            flatten::cleaned(&turned(&Pyramid::new(self.grey.clone()).scaled(scale, scale).0, self.skew()), PX_PER_MM);
        let legibility = |turns: u8| {
            let words = engine::words(
                &busiest_band(&quarter_turned(&small, turns), (BAND_MM * PX_PER_MM) as u32),
                language,
                Layout::Block,
            );
            let real = words.iter().filter(|word| word.confidence > SURE_WORD && word.bounds[2] > word.bounds[3]);
            real.map(|word| word.text.chars().filter(|c| c.is_alphabetic()).count())
                .filter(|&letters| letters >= WORD_LETTERS)
                .sum::<usize>()
        };
        // Print that is upside down or on its side still yields some words, so only the comparison rules that out.
        let upright = legibility(0);
        let best = (1..4).map(|turns| (legibility(turns), turns)).max();
        if let Some((_, turns)) = best.filter(|best| best.0 > 2 * upright + MORE_LETTERS) {
            self.turn(turns);
        }
    }

    /// By so many quarter turns, clockwise.
    pub fn turn(&mut self, turns: u8) {
        self.grey = quarter_turned(&self.grey, turns);
        self.size_mm.rotate_left(usize::from(turns % 2));
    }

    /// Squares the pixels, and cuts the sheet out of a photograph.
    pub fn from_scan(scan: Scan) -> Self {
        let pyramid = Pyramid::new(scan.planes.grey);
        let (width, height) = (pyramid.full().width() as f32, pyramid.full().height() as f32 * scan.pixel_aspect);
        if let Some(blank) = super::photo::cut_out(&pyramid) {
            return blank;
        }
        let claimed = scan.size_mm.filter(|size| {
            LONG_SIDE_MM.contains(&size[0].max(size[1])) && size.iter().all(|side| PAGE_SIDE_MM.contains(side))
        });
        let size_mm = claimed.unwrap_or_else(|| usual_size(width, height));
        let scale = (MAX_PX_PER_MM * size_mm[0] / width).min(1.0);
        let unchanged = scale > 1.0 - SAME && (scan.pixel_aspect - 1.0).abs() < SAME;
        Self {
            grey: if unchanged { pyramid.full().clone() } else { pyramid.scaled(scale, scale * scan.pixel_aspect).0 },
            size_mm,
            variation: None,
            drawing: None,
        }
    }
}

/// Resolution tags cannot be trusted, so a page is taken to be as wide as A4, or as Letter if it has that shape.
pub fn usual_size(width: f32, height: f32) -> [f32; 2] {
    let elongation = (width / height).max(height / width);
    let short = if (elongation - LETTER_MM[1] / LETTER_MM[0]).abs() < SAME { LETTER_MM[0] } else { A4_WIDTH_MM };
    let long = ((short * elongation * 10.0).round() / 10.0).min(*PAGE_SIDE_MM.end());
    if width <= height { [short, long] } else { [long, short] }
}

/// The image turned back by `angle` about its centre.
pub fn turned(image: &GrayImage, angle: f32) -> GrayImage {
    if angle.abs() < LEAST_TURN {
        return image.clone();
    }
    let ((width, height), (sin, cos)) = (raster::size(image), angle.sin_cos());
    let (cx, cy) = (width as f32 / 2.0, height as f32 / 2.0);
    sample::warp(image, width, height, |x, y| {
        [cx + (x - cx) * cos - (y - cy) * sin, cy + (x - cx) * sin + (y - cy) * cos]
    })
}

fn quarter_turned(image: &GrayImage, turns: u8) -> GrayImage {
    match turns {
        1 => imageops::rotate90(image),
        2 => imageops::rotate180(image),
        3 => imageops::rotate270(image),
        _ => image.clone(),
    }
}

/// The strip across the page with the most edges, which is where its text is densest.
fn busiest_band(grey: &GrayImage, height: u32) -> GrayImage {
    let edges: Vec<usize> = grey
        .chunks_exact(grey.width() as usize)
        .map(|row| row.windows(2).filter(|pair| (pair[0] < 128) != (pair[1] < 128)).count())
        .collect();
    let height = height.min(grey.height());
    let top = edges
        .windows(height as usize)
        .enumerate()
        .max_by_key(|(_, band)| band.iter().sum::<usize>())
        .map_or(0, |(top, _)| top);
    imageops::crop_imm(grey, 0, top as u32, grey.width(), height).to_image()
}

pub fn load(sources: &[PathBuf], language: &Language) -> Result<Vec<Blank>> {
    let mut blanks = Vec::new();
    super::each_page(sources, |path, number, page| {
        let (scan, source) = page.map_err(|reason| {
            Error::invalid(path, message!("on-page", "page {number}: {reason}", number, problem = reason))
        })?;
        let page_size = scan.size_mm;
        let mut blank = Blank::from_scan(scan);
        let is_whole_page =
            page_size.is_some_and(|[w, h]| (w * blank.size_mm[1] / h - blank.size_mm[0]).abs() < SAME_SHAPE_MM);
        blank.drawing = source
            .drawing(number - 1, blank.size_mm[0])
            .filter(|drawing| is_whole_page && super::words::is_legible(drawing));
        if blank.px_per_mm() < LEAST_PX_PER_MM || blank.grey.height() < LEAST_HEIGHT_PX {
            return Err(Error::invalid(
                path,
                message!("blank-too-small", "the image is too small to learn from. Scan the blank at 200 or 300 dpi"),
            ));
        }
        // An empty back is no page of the form: in scans it will count as blank.
        if !crate::align::is_blank(&Pyramid::new(blank.grey.clone())) {
            blanks.push(blank);
        }
        if blanks.len() > MAX_TEMPLATE_PAGES {
            return Err(Error::invalid(
                path,
                message!(
                    "blank-too-long",
                    "a form may have {MAX_TEMPLATE_PAGES} pages. If these are filled-in forms, add --filled",
                    most = MAX_TEMPLATE_PAGES
                ),
            ));
        }
        Ok(true)
    })?;
    if blanks.is_empty() {
        return Err(Error::invalid(
            &sources[0],
            message!("blank-empty", "there is nothing printed on these pages. Give the blank form"),
        ));
    }
    blanks.par_iter_mut().filter(|blank| blank.drawing.is_none()).for_each(|blank| {
        if blank.skew().abs() > KEPT_SKEW_DEGREES.to_radians() {
            blank.straighten();
        }
        blank.turn_upright(language);
    });
    Ok(blanks)
}
