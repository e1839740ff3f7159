//! Rebuilds the blank pages of a form from filled-in copies: print is what they all have in common.

use super::Report;
use super::blank::Blank;
use crate::align::{self, Fit, Reference};
use crate::error::{Error, Result};
use crate::geometry::Mm;
use crate::message::{Message, message};
use crate::raster::resize::Pyramid;
use crate::raster::{self, blobs, flatten};
use crate::stats::{self, Histogram, SortAlong};
use crate::text::engine::Language;
use image::GrayImage;
use rayon::prelude::*;
use std::path::PathBuf;

const PX_PER_MM: f32 = 10.0;
/// With fewer copies, an answer that they share cannot be told from print.
const MIN_COPIES: usize = 3;
const COMFORTABLE_COPIES: usize = 10;
/// More copies add nothing but time and memory.
const MAX_COPIES: usize = 21;
const MAX_PAGES: usize = 160;
/// A page belongs with a filled-in seed if this share of the seed's ink is on it too.
const LIKE_SEED: f32 = 0.45;
/// So many of the seed's closest copies make the first blank.
const DRAFT_COPIES: usize = 5;
/// A copy has lost no more of the draft than this quantile of them, and this many patches or this share besides.
const USUAL_LOSS: f32 = 0.1;
const SLACK_PATCHES: f32 = 3.5;
const SLACK_SHARE: f32 = 0.02;
/// Ink levels: the least that counts, the least that is print, and the lightest that a copy's black may be.
const TRACE: u8 = 16;
const PRINT: u8 = 40;
const LIGHTEST_BLACK: u8 = 80;
const BLACK_QUANTILE: f32 = 0.9;
/// Writing has under this share of its ink in the same pixels, and copies vary on this share of what lies within this of it.
const STEADY: f32 = 0.2;
const VARYING: f32 = 0.05;
const AROUND_MM: f32 = 0.8;

struct Page {
    blank: Blank,
    scan: Pyramid,
}

/// The copies of one page of the form.
struct Kind {
    blank: Blank,
    members: Vec<usize>,
}

fn load(sources: &[PathBuf], unread: &mut Vec<String>) -> Result<Vec<Page>> {
    let mut pages = Vec::new();
    super::each_page(sources, |path, number, scan| {
        match scan {
            Ok((scan, _)) => pages.extend(prepare(Blank::from_scan(scan))),
            Err(reason) => unread.push(format!("{}, page {number}, was left out: {reason}", path.display())),
        }
        Ok(pages.len() < MAX_PAGES)
    })?;
    Ok(pages)
}

pub fn count_alike(sources: &[PathBuf], language: &Language) -> Result<usize> {
    let kinds = sort_into_kinds(&load(sources, &mut Vec::new())?, language);
    Ok(kinds.iter().map(|kind| kind.members.len()).filter(|&copies| copies >= MIN_COPIES).sum())
}

pub fn blanks(sources: &[PathBuf], language: &Language, report: &mut Report) -> Result<Vec<Blank>> {
    let (pages, warnings) = (load(sources, &mut report.unread)?, &mut report.warnings);
    let mut kinds = sort_into_kinds(&pages, language);
    let most = kinds.iter().map(|kind| kind.members.len()).max().unwrap_or(0);
    if most < MIN_COPIES {
        return Err(Error::Usage(message!(
            "too-few-forms",
            "there are too few forms to rebuild a blank: no page was found more than {most} times. Give at least {MIN_COPIES}, and better {COMFORTABLE_COPIES}, filled-in forms of the same printing",
            least = MIN_COPIES,
            better = COMFORTABLE_COPIES
        )));
    }
    kinds.retain(|kind| kind.members.len() >= (most / 3).max(MIN_COPIES).max(most.min(COMFORTABLE_COPIES) / 2));
    let left_out = pages.len() - kinds.iter().map(|kind| kind.members.len()).sum::<usize>();
    if left_out > 0 {
        warnings.push(message!(
            "learnt-pages-left-out",
            "{left_out} of {all} pages are like too few others to be a page of the form, and were left out",
            count = left_out,
            all = pages.len()
        ));
    }
    if most < COMFORTABLE_COPIES {
        warnings.push(message!("learnt-from-few", "only {most} forms were found. With fewer than {COMFORTABLE_COPIES}, traces of marks may remain in the blank", count = most, better = COMFORTABLE_COPIES));
    }
    Ok(in_order(kinds, pages.len()))
}

/// Keeps a page at the resolution that is needed, unless it is an empty back.
fn prepare(blank: Blank) -> Option<Page> {
    let scale = (PX_PER_MM / blank.px_per_mm()).min(1.0);
    let scan = Pyramid::new(blank.grey);
    let scan = if scale < 0.95 { Pyramid::new(scan.scaled(scale, scale).0) } else { scan };
    (!align::is_blank(&scan)).then_some(Page { blank: Blank { grey: GrayImage::default(), ..blank }, scan })
}

fn reference(blank: &Blank) -> Reference {
    Reference::new(Message::default(), blank.grey.clone(), blank.size_mm, &[])
}

fn sort_into_kinds(pages: &[Page], language: &Language) -> Vec<Kind> {
    let mut open: Vec<usize> = (0..pages.len()).collect();
    let mut kinds = Vec::new();
    while let Some(&first) = open.first() {
        let mut seed = Blank {
            grey: pages[first].scan.full().clone(),
            size_mm: pages[first].blank.size_mm,
            variation: None,
            drawing: None,
        };
        seed.straighten();
        let fits = |to: &Reference, among: &[usize]| -> Vec<(usize, Fit)> {
            among
                .par_iter()
                .filter_map(|&index| Some((index, align::closest(&pages[index].scan, &[to])?.without_pictures())))
                .collect()
        };
        // The seed's own marks keep every fit from being proven. Its closest copies give a first
        // blank, and that is clean enough to tell this page from its look-alikes.
        let mut near = fits(&reference(&seed), &open);
        near.retain(|(_, fit)| fit.proof.agreement() > LIKE_SEED);
        near.sort_along(|one| -one.1.proof.score());
        let rough_fits: Vec<_> = near.iter().take(DRAFT_COPIES).collect();
        let mut members = vec![first];
        if rough_fits.len() >= MIN_COPIES {
            let mut draft = combine(pages, &rough_fits, seed.size_mm);
            draft.straighten();
            draft.turn(usual_turn(&near));
            draft.turn_upright(language);
            let mut copies = fits(&reference(&draft), &near.iter().map(|(index, _)| *index).collect::<Vec<_>>());
            let usual_loss =
                stats::quantile(copies.iter().map(|(_, fit)| fit.proof.replaced()), USUAL_LOSS).unwrap_or(0.0);
            // On a sparse page, what the draft kept of a typed id is already a large share.
            let slack = |fit: &Fit| (SLACK_PATCHES / fit.proof.patch_count() as f32).max(SLACK_SHARE);
            copies.retain(|(_, fit)| fit.proof.holds() && fit.proof.replaced() <= usual_loss + slack(fit));
            if !copies.is_empty() {
                members.extend(copies.iter().map(|(index, _)| *index));
                let blank = combine(pages, &copies.iter().take(MAX_COPIES).collect::<Vec<_>>(), draft.size_mm);
                kinds.push(Kind { blank, members: copies.into_iter().map(|(index, _)| index).collect() });
            }
        }
        open.retain(|index| !members.contains(index));
    }
    kinds
}

/// The quarter turns from the seed to how most copies lie. Where no word can be read, that is the best guess at upright.
fn usual_turn(copies: &[(usize, Fit)]) -> u8 {
    let turn = |(_, fit): &(usize, Fit)| {
        let [from, to] = [0.0, 100.0].map(|x| fit.placement.homography.to_scan(Mm { x, y: 0.0 }));
        ((to.y - from.y).atan2(to.x - from.x) / std::f32::consts::FRAC_PI_2).round().rem_euclid(4.0) as u8
    };
    (0..4).rev().max_by_key(|&turns| copies.iter().filter(|copy| turn(copy) == turns).count()).unwrap_or(0)
}

/// The median of the copies, kept only where nearly all of them have ink nearby.
fn combine(pages: &[Page], copies: &[&(usize, Fit)], size_mm: [f32; 2]) -> Blank {
    let sheet = [0.0, 0.0, size_mm[0], size_mm[1]].into();
    let straightened = |(index, fit): &&(usize, Fit)| {
        let scan = &pages[*index].scan;
        let mut ink = flatten::ink(&fit.placement.straighten(scan, sheet, PX_PER_MM), PX_PER_MM);
        fit.placement.clear_unseen(&mut ink, PX_PER_MM, scan.full().dimensions());
        let black = Histogram::of(ink.iter().copied().filter(|&level| level > PRINT)).quantile(BLACK_QUANTILE);
        let ink = raster::stretched(&ink, black.max(LIGHTEST_BLACK), 255);
        (raster::dilate(&ink, 2), ink)
    };
    let inks: Vec<(GrayImage, GrayImage)> = copies.par_iter().map(straightened).collect();
    let ((width, height), count) = (raster::size(&inks[0].1), inks.len());
    let pixel = |index: usize| {
        let (mut near, mut levels) = ([0u8; MAX_COPIES], [0u8; MAX_COPIES]);
        for (copy, (widened, ink)) in inks.iter().enumerate() {
            (near[copy], levels[copy]) = (widened.as_raw()[index], ink.as_raw()[index]);
        }
        if near.iter().all(|&level| level < TRACE) {
            return (0, (0, 0));
        }
        near[..count].sort_unstable();
        levels[..count].sort_unstable();
        // The mean of the middle half gives smooth edges even from black-and-white scans.
        let middle = &levels[count / 4..count - count / 4];
        let usual = (middle.iter().map(|&level| usize::from(level)).sum::<usize>() / middle.len()) as u8;
        let shared = near[(count + 2) / 6];
        (usual.min(shared), (levels[count / 5], levels[count - 1 - count / 4].saturating_sub(near[count / 8])))
    };
    let (mut ink, (steady, variation)): (Vec<u8>, (Vec<u8>, Vec<u8>)) =
        (0..width * height).into_par_iter().map(pixel).unzip();
    // Where everyone wrote, some ink is always nearby. Unlike print, it is never in the same pixels.
    for shape in blobs::find(&raster::from_pixels(width, height, ink.iter().map(|&level| level / TRACE).collect())) {
        let total = |levels: &[u8]| shape.pixels().map(|(x, y)| f32::from(levels[y * width + x])).sum::<f32>();
        let around =
            shape.bounds.to_mm(PX_PER_MM).grown(AROUND_MM, AROUND_MM).pixels(PX_PER_MM, (width as u32, height as u32));
        let varying = stats::share(
            around.indices(width).filter(|&index| variation[index] > super::ghosts::VARIES).count(),
            around.width() * around.height(),
        );
        if total(&steady) < STEADY * total(&ink) && varying > VARYING {
            shape.pixels().for_each(|(x, y)| ink[y * width + x] = 0);
        }
    }
    let grey = raster::map(&raster::from_pixels(width, height, ink), |level| !level);
    Blank { grey, size_mm, variation: Some(raster::from_pixels(width, height, variation)), drawing: None }
}

/// Each page is followed by the one that most often follows it, and the form starts as the stack does.
fn in_order(mut kinds: Vec<Kind>, page_count: usize) -> Vec<Blank> {
    let mut stack: Vec<(usize, usize)> = kinds
        .iter()
        .enumerate()
        .flat_map(|(kind, copies)| copies.members.iter().map(move |&page| (page, kind)))
        .collect();
    stack.sort_unstable();
    let follows = |a: usize, b: usize| stack.windows(2).filter(|pair| (pair[0].1, pair[1].1) == (a, b)).count();
    let mut order = vec![stack[0].1];
    while let Some(next) = (0..kinds.len())
        .filter(|kind| !order.contains(kind))
        .rev()
        .max_by_key(|&kind| follows(order[order.len() - 1], kind))
    {
        order.push(next);
    }
    // Unrecognised pages on top belong to the first form, and are no cover, if the stack then ends on a last page.
    let (on_top, (last, last_kind)) = (stack[0].0 % order.len(), stack[stack.len() - 1]);
    let last_place = order.iter().position(|&kind| kind == last_kind).unwrap_or(0);
    if (on_top + last_place + page_count - last).is_multiple_of(order.len()) {
        order.rotate_right(on_top);
    }
    let mut blanks: Vec<Option<Blank>> = kinds.drain(..).map(|kind| Some(kind.blank)).collect();
    order.into_iter().filter_map(|kind| blanks[kind].take()).collect()
}
