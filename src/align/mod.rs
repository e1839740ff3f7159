//! Which template page a scan shows, and the map between the two, with no corner marks.
//!
//! Coarse features propose fits (`search`), patches of print refine each (`refine`), and a fit is
//! accepted only if the blank's print is then found where it belongs (`proof`).

mod anchors;
mod consensus;
mod corners;
mod emptiness;
mod features;
mod placement;
mod proof;
mod reference;
mod refine;
mod search;
mod tunables;

pub use placement::Placement;
pub use proof::Proof;
pub use reference::Reference;
pub use tunables::{FEWEST_PIXELS, PAGE_PX_PER_MM};

use crate::geometry::{BoxMm, Freedom, Homography, Mm};
use crate::message::{Message, message};
use crate::raster::resize::Pyramid;
use crate::raster::{self, flatten};
use crate::stats::{Histogram, SortAlong};
use emptiness::Emptiness;
use image::GrayImage;
use refine::Refined;
use search::{Attempt, Candidate};
use std::sync::{Arc, PoisonError};
use tunables::*;

/// A scan laid over one reference page.
pub struct Fit {
    /// The reference's index in the list that was searched.
    pub reference: usize,
    pub placement: Placement,
    /// The straightened page as ink, at `PAGE_PX_PER_MM`.
    pub ink: GrayImage,
    pub proof: Proof,
    /// The straightened page as it was scanned.
    pub grey: GrayImage,
}

impl Fit {
    /// For holding many fits at once.
    pub fn without_pictures(self) -> Self {
        Self { ink: GrayImage::default(), grey: GrayImage::default(), ..self }
    }

    /// The brightness of an area's darkest tenth of paper, as a share of the page's paper.
    /// Ink does not show what is darker over a wide area, such as a sticker or a redaction.
    pub fn darkest_ground(&self, area: BoxMm) -> f32 {
        let area = raster::crop(&self.grey, area.pixels(PAGE_PX_PER_MM, self.grey.dimensions()));
        let ground = Histogram::of(raster::dilate(&area, PAGE_PX_PER_MM as usize).iter().copied()).quantile(0.1);
        f32::from(ground) / f32::from(Histogram::of(self.grey.iter().step_by(211).copied()).quantile(0.7).max(1))
    }
}

pub fn tie() -> Message {
    message!(
        "page-fits-two",
        "it fits two template pages equally well. Read each of the two forms in a study of its own, or place the page in review"
    )
}

pub enum Located {
    Page(Box<Fit>),
    Blank,
    Unknown(Message),
}

/// Finds the reference that the scan shows. The result depends on nothing but the arguments.
pub fn locate(scan: &Pyramid, pixel_aspect: f32, references: &[&Reference]) -> Located {
    let mut emptiness = None;
    let mut closest: Option<Fit> = None;
    for attempt in Attempt::in_order(scan.full(), pixel_aspect, references) {
        for candidates in attempt.candidates(scan, references) {
            let fits = best_fits(scan, references, &candidates);
            let mut proven = fits.iter().filter(|fit| fit.proof.holds());
            if let (Some(best), Some(second)) = (proven.next(), proven.next())
                && !best.proof.beats(&second.proof)
            {
                return Located::Unknown(tie());
            }
            match fits.into_iter().next() {
                Some(best) if best.proof.holds() => return Located::Page(Box::new(best)),
                Some(best) if closest.as_ref().is_none_or(|other| other.proof.score() < best.proof.score()) => {
                    closest = Some(best)
                }
                _ => {}
            }
        }
        if *emptiness.get_or_insert_with(|| emptiness::judge(scan)) == Emptiness::Empty {
            return Located::Blank;
        }
    }
    match closest.filter(|fit| fit.proof.score() > RESEMBLES) {
        Some(fit) if fit.proof.lacks_only_boxes => Located::Unknown(message!(
            "page-boxes-dropped-out",
            "it has the words of {page}, but its boxes have dropped out. Scan it again in grey or colour, with colour dropout off, or place it in review",
            page = references[fit.reference].name
        )),
        Some(fit) => Located::Unknown(message!(
            "page-only-resembles",
            "it resembles {page}, but {objection}. If it is another printing, learn a template for it; if it is torn or folded, scan it again or place it in review",
            page = references[fit.reference].name,
            objection = fit.proof.objection()
        )),
        None if emptiness == Some(Emptiness::Faint) => Located::Blank,
        None => Located::Unknown(message!(
            "page-matches-none",
            "it matches no page of the given templates. Add its template with --template, or settle it in review"
        )),
    }
}

/// The best fit for each reference among the candidates, proven ones first and then the closest.
fn best_fits(scan: &Pyramid, references: &[&Reference], candidates: &[Candidate]) -> Vec<Fit> {
    let mut fits: Vec<Fit> = Vec::new();
    for candidate in candidates {
        let leader = fits.iter().find(|fit| fit.proof.holds());
        let outvoted = (candidate.votes as f32) < RIVAL_VOTES * candidates[0].votes as f32;
        if leader.is_some_and(|fit| outvoted || rules_out(fit, candidate.reference, references)) {
            continue;
        }
        let floor = leader.map_or(HOPELESS_AGREEMENT, |fit| fit.proof.agreement() - RIVAL_AGREEMENT);
        let reference = references[candidate.reference];
        let Some(mut fit) = try_fit(scan, reference, candidate.reference, candidate.homography, floor) else {
            continue;
        };
        // A grid of boxes also fits a row or column off, in whole or in part, so an imperfect fit must beat those.
        for _ in 0..MAX_ROW_SHIFTS {
            if fit.proof.is_flawless() || fit.proof.score() < RESEMBLES {
                break;
            }
            let shifted = reference.repeats.iter().map(|&[dx, dy]| fit.placement.homography.shifted(dx, dy));
            let rivals = unbent(&fit)
                .chain(shifted)
                .filter_map(|start| try_fit(scan, reference, fit.reference, start, fit.proof.score()));
            match rivals.max_by(|a, b| a.proof.score().total_cmp(&b.proof.score())) {
                Some(rival) if rival.proof.score() > fit.proof.score() => fit = rival,
                _ => break,
            }
        }
        fits.push(fit);
    }
    fits.sort_along(|fit| -fit.proof.score());
    keep_to_one_place(&mut fits, references);
    // Features cannot tell pages apart that differ in a few words, so each look-alike gets its turn.
    if let Some(leader) = fits.first().filter(|fit| fit.proof.score() > RESEMBLES) {
        let (like, start, floor) =
            (references[leader.reference], leader.placement.homography, leader.proof.agreement() - RIVAL_AGREEMENT);
        let is_due = |index: &usize| {
            references[*index].looks_like(like) && !fits.iter().any(|fit| rules_out(fit, *index, references))
        };
        let due: Vec<usize> = (0..references.len()).filter(|index| *index != leader.reference).filter(is_due).collect();
        fits.extend(due.into_iter().filter_map(|index| try_fit(scan, references[index], index, start, floor)));
    }
    let rank = |fit: &Fit| if fit.proof.holds() { (0, fit.proof.lost() as f32) } else { (1, -fit.proof.score()) };
    fits.sort_by(|a, b| rank(a).0.cmp(&rank(b).0).then(rank(a).1.total_cmp(&rank(b).1)));
    let mut seen = std::collections::HashSet::new();
    fits.retain(|fit| seen.insert(fit.reference));
    fits
}

/// A fit elsewhere on the scan is another sheet, and no rival to the best that is proven.
fn keep_to_one_place(fits: &mut Vec<Fit>, references: &[&Reference]) {
    let Some(best) = fits.iter().find(|fit| fit.proof.holds()) else { return };
    let (sheet, to_mm) = (references[best.reference].sheet(), best.placement.homography.inverse());
    fits.retain(|fit| sheet.contains(to_mm(fit.placement.to_scan(references[fit.reference].sheet().centre()))));
}

/// The simplest maps that explain each side of a fit alone. If one end has slipped, the other has not.
fn unbent(fit: &Fit) -> impl Iterator<Item = Homography> {
    let sides: [fn(&Mm) -> f32; 4] = [|at| at.y, |at| -at.y, |at| at.x, |at| -at.x];
    let middle = BoxMm::hull(fit.proof.agreeing().map(|at| BoxMm::around(at, 0.0, 0.0)));
    let differs = move |map: &Homography| {
        middle.corners().iter().any(|&at| map.to_mm(fit.placement.to_scan(at)).distance(at) > WIDE_SEARCH_MM)
    };
    let from_side = |side: fn(&Mm) -> f32| {
        let mut points: Vec<Mm> = fit.proof.agreeing().collect();
        points.sort_along(side);
        let pairs: Vec<_> = points[..points.len() / 3].iter().map(|&at| (at, fit.placement.to_scan(at), 1.0)).collect();
        Homography::fit(&pairs, Freedom::Affine)
    };
    sides.into_iter().filter_map(from_side).filter(differs)
}

/// Whether a fit is so good that another reference need not be tried: even that one's own blank
/// would not pass for the fitted page. This is worked out once for each pair.
fn rules_out(fit: &Fit, other: usize, references: &[&Reference]) -> bool {
    let (fitted, rival) = (references[fit.reference], references[other]);
    let could_pass = || {
        let known = Arc::clone(
            fitted.impostors.lock().unwrap_or_else(PoisonError::into_inner).entry(rival.name.clone()).or_default(),
        );
        *known.get_or_init(|| {
            let blank = Pyramid::new(raster::map(&rival.ink, |ink| !ink));
            let attempt = Attempt::in_order(blank.full(), 1.0, &[fitted]).into_iter().next();
            let candidates =
                attempt.and_then(|attempt| attempt.candidates(&blank, &[fitted]).next()).unwrap_or_default();
            candidates
                .iter()
                .filter_map(|candidate| try_fit(&blank, fitted, 0, candidate.homography, IMPOSTOR_AGREEMENT))
                .any(|fit| fit.proof.is_nearly_flawless())
        })
    };
    fit.proof.is_flawless() && (other == fit.reference || !could_pass())
}

/// Refines a starting map and weighs the result, unless its patches agree less than `floor`.
fn try_fit(scan: &Pyramid, reference: &Reference, index: usize, start: Homography, floor: f32) -> Option<Fit> {
    refine::refine(scan, reference, start, floor).map(|refined| weigh(scan, reference, index, refined))
}

fn weigh(scan: &Pyramid, reference: &Reference, index: usize, Refined { placement, matches, plain }: Refined) -> Fit {
    let grey = placement.straighten_except(scan, reference.sheet(), PAGE_PX_PER_MM, &plain);
    let mut ink = flatten::ink(&grey, PAGE_PX_PER_MM);
    placement.clear_unseen(&mut ink, PAGE_PX_PER_MM, scan.full().dimensions());
    let proof = Proof::weigh(reference, &placement, scan.full().dimensions(), &ink, &matches);
    Fit { reference: index, placement, ink, proof, grey }
}

/// The first fit that resembles one of the references, proven or not, among the usual ways of scanning.
pub fn closest(scan: &Pyramid, references: &[&Reference]) -> Option<Fit> {
    let attempts = Attempt::in_order(scan.full(), 1.0, references);
    // The two likeliest scales, and then the first again for heavy marks.
    let candidates = attempts.iter().take(3).flat_map(|attempt| attempt.candidates(scan, references));
    candidates
        .filter_map(|candidates| best_fits(scan, references, &candidates).into_iter().next())
        .find(|fit| fit.proof.score() > RESEMBLES)
}

/// The fit nearest to a map that is already known, or that a person gave. It may be unproven.
pub fn fit_from(scan: &Pyramid, reference: &Reference, start: Homography) -> Fit {
    let as_given = || Refined { placement: Placement::flat(start), matches: Vec::new(), plain: GrayImage::default() };
    weigh(scan, reference, 0, refine::refine(scan, reference, start, HOPELESS_AGREEMENT).unwrap_or_else(as_given))
}

/// Whether the scan shows nothing but paper, speckle and what shines through.
pub fn is_blank(scan: &Pyramid) -> bool {
    emptiness::judge(scan) != Emptiness::Inked
}
