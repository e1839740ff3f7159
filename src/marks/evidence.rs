//! Named measurements of each option's ink. Nothing here judges an answer.

use super::PX;
use super::claims::{self, Claims, MARK_MM, MARK_MM2, Part, Role};
use super::contact;
use super::dirt::Dirt;
use super::habit::Habit;
use super::ink::{Ink, Label};
use super::print::{Print, middle_of};
use super::sketch::{Marked, Sketch};
use super::strokes::{self, PIXEL_MM2, Stroke};
use super::territory::{REACH_MM, Territory};
use crate::geometry::{BoxMm, Mm};
use crate::reading::{Doubt, Reason};
use crate::stats;
use crate::template::{Field, Page};

/// Pieces this close to a mark or its target are part of the mark.
const PIECE_MM: f32 = 2.0;
/// The crumbs of a ring lie within this of its option.
const CRUMB_MM: f32 = 2.5;
/// A mark has crumbled when its pieces have less ink than this on average. A fine tick has five times as much.
const CRUMB_MM2: f32 = 0.25;
/// It has also if no piece is longer than this, which the least dot that a person makes is.
const CRUMB_SIZE_MM: f32 = 0.9;
/// A mark is in its cell with this share of its ink there. The rest may be a tail.
const IN_CELL: f32 = 0.7;
/// A stroke through words is at most this share of their height, and runs through this share of it, in the middle.
const STRIKE_HEIGHT: f32 = 0.6;
const STRIKE_BAND: f32 = 0.5;
/// Streaks are measured in slices this thick.
const SLICE_MM: f32 = 0.5;
/// One pixel in this many tells enough.
const SAMPLED: usize = 7;
/// The clearest part of an option is this quantile of its pixels.
const CLEAREST: f32 = 0.15;
/// Lines steer if one turns across this width, and they enter one option each of this many questions and this share.
const TURN_MM: f32 = 12.0;
const STEERED_ROWS: usize = 6;
const STEERED: f32 = 0.8;
/// A dot further than this from a question is no answer to it.
const DOT_REACH_MM: f32 = 2.0;
/// Nearer to print than this ring, one scan shows ink that another hides, so a sketch leaves it out.
const SKETCHED_RING: usize = 3;

#[derive(Clone, Copy, PartialEq, Default)]
pub enum Place {
    #[default]
    OnTarget,
    InCell,
    AtWords,
    /// On the paper near the target.
    Beside,
    /// Along the middle of the words, as if to cross them out.
    ThroughWords,
}

/// An option's own ink: its heaviest stroke, and the pieces around that.
#[derive(Default)]
pub struct Mark {
    pub strokes: Vec<usize>,
    pub points: Vec<Mm>,
    pub ink: f32,
    /// Specks that happen to lie together have no size.
    pub size: f32,
    pub darkness: f32,
    /// The share of the target's visible inside that is inked.
    pub coverage: f32,
    pub place: Place,
    /// The distance of its middle from this option, over that from the next nearest.
    pub ambiguity: f32,
    /// How far from the option its ink goes.
    pub reach: f32,
    /// Whether a scanner's threshold has left only crumbs of it.
    pub is_crumbled: bool,
    /// Whether it is only where a streak or a fold darkens, as a stain that crosses one makes it.
    pub is_at_streak: bool,
    pub is_contested: bool,
}

impl Mark {
    pub fn is_deliberate(&self) -> bool {
        self.size >= MARK_MM && self.ink >= MARK_MM2
    }

    /// As much ink as a mark has, in the target, in little room.
    pub fn is_solid_dot(&self) -> bool {
        self.place == Place::OnTarget
            && self.coverage > 0.0
            && self.ink >= MARK_MM2
            && (claims::MISS_MM..PIECE_MM).contains(&self.size)
    }
}

/// Amounts of ink are in square millimetres.
#[derive(Default)]
pub struct Evidence {
    field: usize,
    pub mark: Mark,
    /// The heaviest single piece of its own, and how many pieces lie close around the target.
    pub heaviest_piece: f32,
    pub crumbs: usize,
    /// How many the page's own speckle would put there.
    pub crumbs_by_chance: f32,
    /// Ink of other options' marks, by its role. A tail counts only within the target.
    pub tail: f32,
    pub intrusion: f32,
    /// A long line's ink in the target.
    pub line: f32,
    /// Ink along the target that was put down to its print, and all that was labelled at it and its words.
    pub fringe: f32,
    pub set_aside: f32,
    /// How wide a streak in the target is.
    pub streak_width: f32,
    /// The lightest ink that would be seen in the target, as a share of contrast.
    pub least_visible: f32,
}

/// All that concerns one question.
pub struct Question<'a> {
    pub options: &'a [Evidence],
    /// Whether a long line runs among its options.
    pub is_crossed: bool,
    /// The heaviest loose stroke anywhere near.
    pub stray: f32,
    pub habit: &'a Habit,
    pub dirt: &'a Dirt,
}

pub struct Survey<'a> {
    page: &'a Page,
    print: &'a Print,
    ink: &'a Ink,
    strokes: &'a [Stroke],
    claims: &'a Claims,
    dirt: &'a Dirt,
    options: Vec<Evidence>,
    pub habit: Habit,
}

impl<'a> Survey<'a> {
    pub fn of(
        page: &'a Page,
        print: &'a Print,
        ink: &'a Ink,
        strokes: &'a [Stroke],
        claims: &'a Claims,
        dirt: &'a Dirt,
    ) -> Self {
        let mut survey = Self { page, print, ink, strokes, claims, dirt, options: Vec::new(), habit: Habit::of(&[]) };
        survey.options = (0..print.territories.len()).map(|option| survey.measure(option)).collect();
        let questions: Vec<&[Evidence]> = survey.options.chunk_by(|a, b| a.field == b.field).collect();
        survey.habit = Habit { steers: survey.lines_steer(), ..Habit::of(&questions) };
        survey
    }

    /// Whether the page's lines turn so as to pass through one option of each question, as no line that strikes out does.
    fn lines_steer(&self) -> bool {
        let crossed = (0..self.page.fields.len())
            .filter(|&index| self.page.fields[index].has_options() && self.is_crossed(index));
        let entered: Vec<usize> = crossed
            .map(|index| self.options[self.print.options_of(index)].iter().filter(|option| option.line > 0.0).count())
            .collect();
        let turns = |&line: &usize| {
            let stroke = &self.strokes[line];
            stroke.bounds.w > TURN_MM && !stroke.is_straight()
        };
        let hits = entered.iter().filter(|&&count| count == 1).count();
        hits >= STEERED_ROWS && stats::share(hits, entered.len()) >= STEERED && self.claims.lines.iter().any(turns)
    }

    fn is_crossed(&self, index: usize) -> bool {
        let area = self.page.fields[index].area().grown(claims::MISS_MM, claims::MISS_MM);
        self.claims.lines.iter().any(|&line| self.strokes[line].points.iter().any(|&point| area.contains(point)))
    }

    fn labelled(&self, area: BoxMm, labels: &[Label]) -> f32 {
        self.ink.count_labelled(area.pixels(PX, self.ink.pen.dimensions()), labels) as f32 * PIXEL_MM2
    }

    fn measure(&self, option: usize) -> Evidence {
        let (territory, parts) = (&self.print.territories[option], &self.claims.parts[option]);
        let with = |role: Role| parts.iter().filter(move |part| part.role == role);
        let stroke = |part: &Part| &self.strokes[part.stroke];
        let pull = |part: &&Part| stroke(part).darkness * (part.contact.ink() + part.contact.weight);
        let main = with(Role::Mark).max_by(|a, b| pull(a).total_cmp(&pull(b)));
        let is_piece = |part: &&Part| {
            let around = |area: BoxMm| area.grown(PIECE_MM, PIECE_MM);
            let at_words =
                |part: &Part| territory.distance_to_words(part.contact.centre) < PIECE_MM && part.contact.inside == 0.0;
            around(territory.target).contains(part.contact.centre)
                || main.is_some_and(|main| {
                    around(stroke(main).bounds).contains(part.contact.centre) || (at_words(main) && at_words(part))
                })
        };
        let pieces: Vec<&Part> = with(Role::Mark).filter(is_piece).collect();
        let near = territory.target.grown(CRUMB_MM, CRUMB_MM);
        let outline = territory.target.grown(claims::MISS_MM, claims::MISS_MM);
        let words = territory
            .words
            .filter(|words| !outline.contains(words.centre()))
            .map(|words| words.grown(0.0, claims::MISS_MM));
        let least_visible =
            self.print.pixels(territory.target).step_by(SAMPLED).map(|index| self.ink.least_visible(self.print, index));
        let middle = middle_of(territory.target);
        // A streak's width shows at both opposite sides. One that runs along a side misses the other.
        let slice = |area: BoxMm| self.labelled(area, &[Label::Streak]) / area.w.min(area.h);
        let across = [middle.y, middle.bottom() - SLICE_MM].map(|y| slice(BoxMm { y, h: SLICE_MM, ..middle }));
        let down = [middle.x, middle.right() - SLICE_MM].map(|x| slice(BoxMm { x, w: SLICE_MM, ..middle }));
        Evidence {
            field: territory.field,
            mark: main.map(|main| self.mark(option, main, &pieces)).unwrap_or_default(),
            heaviest_piece: with(Role::Mark)
                .map(|part| {
                    part.contact.ink() / if stroke(part).is_specks() { stroke(part).pieces.len() as f32 } else { 1.0 }
                })
                .fold(0.0, f32::max),
            crumbs: with(Role::Mark)
                .filter(|part| near.contains(part.contact.centre))
                .map(|part| stroke(part).pieces.len())
                .sum(),
            crumbs_by_chance: self.dirt.specks_per_mm2 * near.w * near.h,
            tail: with(Role::Tail)
                .map(|part| part.contact.inside)
                .chain(with(Role::Spill).map(|part| part.contact.ink()))
                .sum(),
            intrusion: with(Role::Intrusion).map(|part| part.contact.ink()).sum(),
            line: with(Role::Line)
                .map(|part| if part.contact.encircles { part.contact.ink() } else { part.contact.inside })
                .sum(),
            fringe: self.labelled(outline, &[Label::Fringe]),
            set_aside: words
                .into_iter()
                .chain([outline])
                .map(|area| {
                    self.labelled(area, &[Label::Fringe, Label::Rule, Label::Grain, Label::Ghost, Label::Damage])
                })
                .sum(),
            streak_width: across[0].min(across[1]).max(down[0].min(down[1])),
            least_visible: stats::quantile(least_visible, CLEAREST).unwrap_or(0.0),
        }
    }

    fn mark(&self, option: usize, main: &Part, pieces: &[&Part]) -> Mark {
        let territory = &self.print.territories[option];
        let strokes = || pieces.iter().map(|part| &self.strokes[part.stroke]);
        // A stroke that is the mark of several options is shared out. Any other comes whole, with its tail.
        let is_shared = |part: &Part| {
            self.claims
                .parts
                .iter()
                .flatten()
                .filter(|other| other.stroke == part.stroke && other.role == Role::Mark)
                .count()
                > 1
        };
        let ink_of =
            |part: &&'a Part| if is_shared(part) { &part.contact.points } else { &self.strokes[part.stroke].points };
        let points: Vec<Mm> = self.claims.parts[option]
            .iter()
            .filter(|part| pieces.iter().any(|piece| std::ptr::eq(*piece, *part)))
            .flat_map(|part| ink_of(&part))
            .copied()
            .collect();
        let (centre, ink) = (claims::anchor(&points), points.len() as f32 * PIXEL_MM2);
        let sizes = || strokes().flat_map(|stroke| &stroke.pieces);
        let others = (0..self.print.territories.len()).filter(|&other| other != option);
        let next = contact::nearest(centre, others, &self.print.territories)
            .map_or(2.0 * REACH_MM, |next| self.print.territories[next].distance(centre));
        let visible =
            || self.print.pixels(middle_of(territory.target)).filter(|&index| !self.ink.is_hidden(self.print, index));
        Mark {
            strokes: pieces.iter().map(|part| part.stroke).collect(),
            ink,
            size: BoxMm::hull(
                strokes()
                    .filter(|stroke| !stroke.is_specks() && stroke.ink_mm2() > self.dirt.speck_mm2)
                    .map(|stroke| stroke.bounds),
            )
            .longer_side(),
            darkness: self.strokes[main.stroke].darkness,
            coverage: stats::share(
                visible().filter(|&index| self.ink.pen.as_raw()[index] > 0).count(),
                visible().count(),
            ),
            place: place(&points, main, territory),
            ambiguity: territory.distance(centre) / next.max(PIXEL_MM2),
            reach: points.iter().map(|&point| territory.distance(point)).fold(0.0, f32::max),
            is_crumbled: ink < CRUMB_MM2 * sizes().count() as f32 || sizes().all(|&size| size < CRUMB_SIZE_MM),
            is_at_streak: points.iter().step_by(SAMPLED).all(|&point| {
                self.labelled(BoxMm::around(point, PIECE_MM, PIECE_MM).grown(SLICE_MM, SLICE_MM), &[Label::Streak])
                    > 0.0
            }),
            is_contested: main.is_contested,
            points,
        }
    }

    pub fn options_of(&self, field: usize) -> &[Evidence] {
        &self.options[self.print.options_of(field)]
    }

    pub fn question(&self, index: usize) -> Question<'_> {
        let area = self.page.fields[index].area();
        let is_near = |stroke: &&Stroke| {
            let reach = if stroke.is_dot() || stroke.is_blot() { DOT_REACH_MM } else { 2.0 * REACH_MM };
            !stroke.is_specks() && area.distance_to(stroke.centre) < reach
        };
        let loose = self.claims.loose.iter().map(|&stroke| &self.strokes[stroke]);
        Question {
            options: self.options_of(index),
            is_crossed: self.is_crossed(index),
            stray: loose.filter(is_near).map(Stroke::ink_mm2).fold(0.0, f32::max),
            habit: &self.habit,
            dirt: self.dirt,
        }
    }

    /// Ink in a field without options that was not handed over as its writing, and could be some.
    pub fn unread_writing(&self, index: usize, field: &Field) -> Option<Doubt> {
        let area = field.box_mm.filter(|_| !field.has_options())?.grown(-claims::MISS_MM / 2.0, -claims::MISS_MM / 2.0);
        let is_buried = |(at, stroke): (usize, &Stroke)| {
            let within = || stroke.points.iter().copied().filter(|&point| area.contains(point)).collect::<Vec<_>>();
            let is_writing =
                |points: Vec<Mm>| points.len() as f32 * PIXEL_MM2 > 2.0 * MARK_MM2 && !strokes::is_straight(&points);
            area.overlaps(stroke.bounds) && !self.claims.writing[index].contains(&at) && is_writing(within())
        };
        let is_written = self.claims.writing[index].iter().any(|&stroke| claims::is_deliberate(&self.strokes[stroke]));
        let ghosts = self.labelled(area, &[Label::Ghost]);
        let crumbs: f32 = self.claims.writing[index].iter().map(|&stroke| self.strokes[stroke].ink_mm2()).sum();
        let by_chance = self.dirt.specks_per_mm2 * area.w * area.h * self.dirt.speck_mm2;
        let is_faint = !is_written && ghosts + crumbs - by_chance > claims::USUAL_MM2;
        self.strokes
            .iter()
            .enumerate()
            .any(is_buried)
            .then(|| Reason::Covered.doubt(0.0))
            .or(is_faint.then(|| Reason::Faint.doubt(0.5)))
    }

    pub fn sketch(&self) -> Sketch {
        let marks = self
            .print
            .territories
            .iter()
            .zip(&self.options)
            .enumerate()
            .filter(|(_, (_, option))| option.mark.is_deliberate());
        let marks = marks.map(|(option, (territory, evidence))| Marked {
            option,
            target: territory.target,
            points: &evidence.mark.points,
        });
        Sketch::of(marks, &|point| self.darkness_clear_of_print(point))
    }

    fn darkness_clear_of_print(&self, point: Mm) -> Option<f32> {
        let (x, y) = ((point.x * PX) as u32, (point.y * PX) as u32);
        let level = self.ink.pen.get_pixel_checked(x, y)?[0];
        let ring = self.print.ring(y as usize * self.ink.pen.width() as usize + x as usize);
        (ring >= SKETCHED_RING.max(self.ink.clear_ring)).then_some(f32::from(level))
    }
}

fn place(points: &[Mm], main: &Part, territory: &Territory) -> Place {
    let (bounds, centre) = (strokes::hull(points), strokes::mean(points));
    let strikes = |words: BoxMm| {
        bounds.h < STRIKE_HEIGHT * words.h
            && bounds.w > words.w / 2.0
            && BoxMm::around(words.centre(), words.w, STRIKE_BAND * words.h).contains(centre)
    };
    let share_in =
        |cell: BoxMm| stats::share(points.iter().filter(|&&point| cell.contains(point)).count(), points.len());
    match () {
        () if territory.words.is_some_and(strikes) => Place::ThroughWords,
        () if main.contact.holds() || claims::is_on(points, territory.target) => Place::OnTarget,
        () if main.contact.inside > 0.0 && claims::is_on(&main.contact.points, territory.target) => Place::OnTarget,
        () if territory.cell.is_some_and(|cell| share_in(cell) > IN_CELL) => Place::InCell,
        () if territory.distance_to_words(centre) < territory.distance_from(territory.target, centre) => Place::AtWords,
        () => Place::Beside,
    }
}
