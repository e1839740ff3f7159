//! Says what each stroke is to each field that it reaches. Every stroke ends up in some list.

use super::contact::{self, Contact};
use super::print::Print;
use super::strokes::{self, Stroke};
use super::territory::Territory;
use crate::geometry::{BoxMm, Mm};
use crate::stats;
use crate::template::{Field, Kind, Page};

/// A deliberate mark is at least this long and has this much ink.
pub const MARK_MM: f32 = 1.7;
pub const MARK_MM2: f32 = 0.45;
/// What a mark is taken to have on a page with none to go by.
pub const USUAL_MM2: f32 = 2.0;
/// A mark whose middle misses its target by less than this is still on it.
pub const MISS_MM: f32 = 1.0;
/// A stroke that is this much longer than its option is a line, unless this share of it is marks that touch.
const LINE_MM: f32 = 20.0;
const TOUCHING_MARKS: f32 = 0.6;
/// A ring or an underline at an option's words keeps this share of its ink within this of them.
const AT_WORDS: f32 = 0.8;
const WORDS_MARGIN_MM: f32 = 3.0;
/// Another option with under this share of the owner's weight was only grazed. With over the next it has as good a claim.
const GRAZE: f32 = 0.36;
const RIVAL: f32 = 0.62;
/// A part of a stroke with this share of the person's usual ink could be a mark by itself.
const WHOLE: f32 = 0.45;
/// A tick's corner has at least this share of the ink in its target that its tail has in another.
const CORNER: f32 = 0.4;
/// A person who makes more than this share of straight marks may slash an option, which looks like a tail.
const SLASHES: f32 = 0.33;
/// An underline is this many times wider than tall, and lies about this far under its words.
const FLAT: f32 = 3.0;
const UNDERLINE_MM: f32 = 1.3;
/// Writing strays this far out of its field, and a mark on a line scale this far from the line.
const OVERFLOW_MM: f32 = 3.0;
const ON_SCALE_MM: f32 = 4.0;

/// What a stroke is to one option.
#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    /// Its own.
    Mark,
    /// The tail of another option's tick, or the rim of its ring.
    Tail,
    /// Some other small part of a stroke that belongs elsewhere.
    Spill,
    /// Ink that touches another option's mark, and is too much to be put down to that.
    Intrusion,
    /// A long line that passes.
    Line,
}

pub struct Part {
    pub stroke: usize,
    pub role: Role,
    pub contact: Contact,
    /// Whether another option has as good a claim to it.
    pub is_contested: bool,
}

#[derive(Default)]
pub struct Claims {
    /// For each territory.
    pub parts: Vec<Vec<Part>>,
    /// For each field without options, the strokes in it.
    pub writing: Vec<Vec<usize>>,
    pub lines: Vec<usize>,
    /// Strokes whose middle lies in no territory and no field.
    pub loose: Vec<usize>,
}

/// A first guess at the person's way, for telling marks that touch from one mark.
struct Hand {
    ink: f32,
    slashes: bool,
}

pub fn is_deliberate(stroke: &Stroke) -> bool {
    stroke.size() >= MARK_MM && stroke.ink_mm2() >= MARK_MM2 && !stroke.is_specks()
}

pub fn explain(page: &Page, print: &Print, strokes: &[Stroke]) -> Claims {
    let territories = &print.territories;
    let contacts: Vec<Vec<Contact>> = strokes.iter().map(|stroke| contact::measure(stroke, territories)).collect();
    let marks: Vec<&Contact> = (strokes.iter().zip(&contacts))
        .filter_map(|(stroke, contacts)| {
            contacts.first().filter(|first| is_deliberate(stroke) && (first.encircles || first.inside > 0.0))
        })
        .collect();
    let hand = Hand {
        ink: stats::median(marks.iter().map(|mark| mark.ink())).unwrap_or(USUAL_MM2),
        slashes: stats::share(marks.iter().filter(|mark| mark.straight).count() + 1, marks.len() + 1) > SLASHES,
    };
    let is_long = |stroke: &&Stroke| stroke.size() > LINE_MM && stroke.bounds.h > MARK_MM;
    let long_lines: Vec<[Mm; 2]> =
        strokes.iter().filter(is_long).filter_map(|stroke| strokes::ends(&stroke.points)).collect();
    let mut claims = Claims { writing: vec![Vec::new(); page.fields.len()], ..Claims::default() };
    claims.parts.resize_with(territories.len(), Vec::new);
    for (index, (stroke, contacts)) in strokes.iter().zip(contacts).enumerate() {
        let is_in_slot = print.is_slot(stroke.centre) && contacts.iter().all(|contact| contact.inside == 0.0);
        let owner = owner(stroke, &contacts, territories).filter(|_| !is_in_slot);
        let from_owner = owner.map_or(f32::MAX, |owner| territories[contacts[owner].option].distance(stroke.centre));
        let roles = match (written_in(page, stroke).filter(|(_, distance)| *distance < from_owner), owner) {
            (Some((field, _)), _) => {
                claims.writing[field].push(index);
                contacts
                    .iter()
                    .map(|contact| if contact.inside > 0.0 { Role::Intrusion } else { Role::Spill })
                    .collect()
            }
            _ if is_line(stroke, &contacts, owner, territories) || carries_on(stroke, &long_lines) => {
                claims.lines.push(index);
                vec![Role::Line; contacts.len()]
            }
            (_, Some(owner)) => contacts.iter().map(|part| role(part, &contacts[owner], stroke, &hand)).collect(),
            (_, None) => {
                claims.loose.push(index);
                vec![Role::Spill; contacts.len()]
            }
        };
        let is_contested = owner.is_some_and(|owner| {
            contacts
                .iter()
                .zip(&roles)
                .any(|(other, role)| *role == Role::Intrusion && rivalry(other, &contacts[owner]) > RIVAL)
        });
        for (contact, role) in contacts.into_iter().zip(roles) {
            claims.parts[contact.option].push(Part { stroke: index, role, contact, is_contested });
        }
    }
    claims
}

/// The field without options that a stroke is written in or beside, and how far its middle is from that.
fn written_in(page: &Page, stroke: &Stroke) -> Option<(usize, f32)> {
    let is_reached = |field: &Field| {
        let margin = if field.kind == Kind::Line { ON_SCALE_MM } else { OVERFLOW_MM };
        let area = field.area().grown(margin, margin);
        !field.has_options() && area.contains(stroke.centre)
    };
    let reached = page.fields.iter().enumerate().filter(|(_, field)| is_reached(field));
    reached.map(|(index, field)| (index, field.area().distance_to(stroke.centre))).min_by(|a, b| a.1.total_cmp(&b.1))
}

/// Whether ink lies on a target: around it, with its middle at it, or with a tick's corner in it.
pub fn is_on(points: &[Mm], target: BoxMm) -> bool {
    let bounds = strokes::hull(points);
    let near = target.grown(MISS_MM, MISS_MM);
    let corner = points.iter().copied().max_by(|a, b| a.y.total_cmp(&b.y));
    near.contains(strokes::mean(points))
        || (bounds.contains(target.centre()) && strokes::encircle(points.iter().copied(), target))
        || (corner.is_some_and(|corner| target.grown(MISS_MM / 2.0, MISS_MM / 2.0).contains(corner))
            && !strokes::is_ring(points))
}

/// The point that a mark off its target means: its middle, or the words over it if it is an underline.
pub fn anchor(points: &[Mm]) -> Mm {
    let bounds = strokes::hull(points);
    let is_underline = bounds.w > FLAT * bounds.h && strokes::is_straight(points);
    strokes::mean(points).offset(0.0, if is_underline { -UNDERLINE_MM } else { 0.0 })
}

/// Which of its contacts a stroke belongs to: the target that it is on, or else the territory that holds its middle.
fn owner(stroke: &Stroke, contacts: &[Contact], territories: &[Territory]) -> Option<usize> {
    let heaviest = contacts.first()?;
    // A tick belongs where its corner is, even if more of its tail lies in the option above.
    let has_corner =
        |other: &Contact| is_tail_of(heaviest, other) && other.inside > MARK_MM2.max(CORNER * heaviest.inside);
    let best = contacts.iter().position(has_corner).unwrap_or(0);
    let target = territories[contacts[best].option].target;
    let lowest = contacts
        .iter()
        .position(|part| part.points.iter().any(|point| point.y > stroke.bounds.bottom() - MISS_MM / 2.0));
    let is_only_tail =
        lowest.is_some_and(|lowest| is_tail_of(&contacts[best], &contacts[lowest])) && !contacts[best].enters_heart;
    if contacts[best].encircles
        || (!is_only_tail && is_on(&contacts[best].points, target) && !rings_words(stroke, target))
    {
        return Some(best);
    }
    let holder = contact::nearest(anchor(&stroke.points), contacts.iter().map(|contact| contact.option), territories)?;
    contacts.iter().position(|contact| contact.option == holder)
}

/// A ring whose rim passes through a target that it does not hold.
fn rings_words(stroke: &Stroke, target: BoxMm) -> bool {
    target.distance_to(stroke.bounds.centre()) > MISS_MM && strokes::is_ring(&stroke.points)
}

/// Tails are straight, and go up and sideways from the corner.
fn is_tail_of(tail: &Contact, owner: &Contact) -> bool {
    tail.straight
        && !owner.straight
        && tail.centre.y < owner.centre.y - MISS_MM / 2.0
        && (tail.centre.x - owner.centre.x).abs() > MISS_MM / 2.0
}

/// How good another option's claim to a stroke is, against its owner's.
fn rivalry(other: &Contact, owner: &Contact) -> f32 {
    let by_ink = other.ink() / owner.ink();
    if owner.encircles || owner.inside == 0.0 { by_ink } else { other.weight / owner.weight }
}

fn role(part: &Contact, owner: &Contact, stroke: &Stroke, hand: &Hand) -> Role {
    let is_whole = |part: &Contact| part.ink() > WHOLE * hand.ink;
    let is_two_marks = is_whole(part) && is_whole(owner) && stroke.ink_mm2() > hand.ink * (1.0 + WHOLE);
    let is_rim = !part.enters_heart
        && part.ink() < GRAZE * stroke.ink_mm2()
        && (owner.encircles || strokes::is_ring(&stroke.points));
    // Tails go up, so ink in the heart of an option below is a tick of its own, however heavy the mark that it touches.
    let is_below = part.enters_heart && part.inside > MARK_MM2 && part.centre.y > owner.centre.y + 2.0 * MISS_MM;
    match () {
        () if part.option == owner.option => Role::Mark,
        // A mark off its target is judged by where its middle is.
        () if part.ink() < MARK_MM2 || (!owner.encircles && owner.inside + part.inside == 0.0) => Role::Spill,
        () if is_two_marks && part.holds() => Role::Mark,
        () if is_rim || (is_tail_of(part, owner) && (!hand.slashes || rivalry(part, owner) < RIVAL)) => Role::Tail,
        () if rivalry(part, owner) < GRAZE
            && !is_below
            && !(is_whole(part) && (part.inside > MARK_MM2 || !part.straight)) =>
        {
            Role::Spill
        }
        () => Role::Intrusion,
    }
}

/// Whether a stroke is a piece that print has cut off one of these lines.
fn carries_on(stroke: &Stroke, lines: &[[Mm; 2]]) -> bool {
    let is_along = |[a, b]: &[Mm; 2]| {
        let off = |point: Mm| ((b.x - a.x) * (point.y - a.y) - (b.y - a.y) * (point.x - a.x)).abs() / a.distance(*b);
        let gap = a.distance(stroke.centre).min(b.distance(stroke.centre));
        gap < 2.0 * LINE_MM && !stroke.bounds.contains(*a) && stroke.points.iter().all(|&point| off(point) < MISS_MM)
    };
    stroke.size() > 2.0 * MARK_MM && lines.iter().any(is_along)
}

/// Far longer than any mark, and neither a row of marks that touch nor a ring or underline at long words.
fn is_line(stroke: &Stroke, contacts: &[Contact], owner: Option<usize>, territories: &[Territory]) -> bool {
    let owner = owner.map(|owner| &territories[contacts[owner].option]);
    if stroke.size() < LINE_MM + owner.map_or(0.0, |owner| owner.target.longer_side() / 2.0) {
        return owner.is_none() && stroke.size() > LINE_MM / 2.0 && contacts.iter().any(|part| part.inside > 0.0);
    }
    let at_words = |owner: &Territory| stroke.share(|point| owner.distance(point) < WORDS_MARGIN_MM) > AT_WORDS;
    let near = |part: &Contact| {
        let target = territories[part.option].target.grown(WORDS_MARGIN_MM / 2.0, WORDS_MARGIN_MM / 2.0);
        part.points.iter().filter(|&&point| target.contains(point)).count()
    };
    let in_marks = stats::share(contacts.iter().filter(|part| part.holds()).map(near).sum(), stroke.points.len());
    let leaves_options = contacts.iter().map(|part| part.points.len()).sum::<usize>() as f32 * strokes::PIXEL_MM2
        + MARK_MM2
        < stroke.ink_mm2();
    !contacts.is_empty() && !owner.is_some_and(at_words) && (in_marks < TOUCHING_MARKS || leaves_options)
}
