//! Whether what was read as unmarked looks as unmarked as the rest of the page.
//!
//! The mark reader cannot see ink that is paler than its threshold, or that lies along print. Set against the
//! page's other options and lines, such ink still shows.

use super::sight::Sight;
use super::tiles::{Cutter, Laid, Tile};
use crate::align::PAGE_PX_PER_MM as PX;
use crate::reading::Reason;
use crate::stats;
use crate::template::{Field, Kind, Page};

/// A ring around an option lies within this of it.
const AROUND_MM: f32 = 1.0;
/// Just under the median, so that of two options the usual one is the unmarked one.
const UNMARKED_QUANTILE: f32 = 0.45;
/// An option holds something when this many times the usual is unexplained, and this many squared levels more.
const OPTION_FACTOR: f32 = 3.0;
const OPTION_MARGIN: f32 = 1.5;
/// Half of a speck lies within this, and half of a mark does not.
const SPECK_MM: f32 = 0.7;
/// A line is traced where it is this many times as heavy as this quantile of the page's lines, for this many tiles.
const TRACED: f32 = 1.5;
const UNTRACED_QUANTILE: f32 = 0.25;
const TRACED_TILES: usize = 2;

pub struct Targets {
    /// For each field, the tiles of each option. A line scale has one such list.
    fields: Vec<Vec<Vec<Tile>>>,
}

impl Targets {
    pub fn new(cutter: &Cutter, page: &Page) -> Self {
        let tiles_of = |field: &Field| match field.kind {
            Kind::Line => vec![cutter.cover(field.area())],
            _ => field.options.iter().map(|option| cutter.cover(option.box_mm.grown(0.0, AROUND_MM))).collect(),
        };
        Self { fields: page.fields.iter().map(tiles_of).collect() }
    }

    /// The fields that have something in them which the mark reader did not take.
    pub fn check(&self, sight: &Sight) -> Vec<(usize, Reason)> {
        let is_free = |tile: &&Tile| {
            !sight.seen.ink.has_streak_in(tile.area) && sight.explained_in(tile.area.to_mm(PX)).next().is_none()
        };
        let laid: Vec<Vec<Laid>> = (self.fields.iter())
            .map(|options| options.iter().flatten().filter(is_free).map(|tile| tile.lay(&sight.soft)).collect())
            .collect();
        let among = |is_line: bool| {
            let fields = sight.page.fields.iter().zip(&laid);
            fields.filter(move |(field, _)| (field.kind == Kind::Line) == is_line).flat_map(|(_, tiles)| tiles)
        };
        let usual_option = stats::median(among(false).map(|laid| laid.unexplained)).unwrap_or(0.0);
        let usual_line = stats::quantile(among(true).map(Laid::weight), UNTRACED_QUANTILE).unwrap_or(0.0);
        let objection = |(index, tiles): (usize, &Vec<Laid>)| {
            if sight.page.fields[index].kind == Kind::Line {
                return is_traced(tiles, usual_line).then_some((index, Reason::Between));
            }
            (sight.seen.readings[index].value.is_empty() && one_stands_out(tiles, usual_option))
                .then_some((index, Reason::Faint))
        };
        laid.iter().enumerate().filter_map(objection).collect()
    }
}

fn is_traced(tiles: &[Laid], usual: f32) -> bool {
    tiles.windows(TRACED_TILES).any(|stretch| stretch.iter().all(|laid| laid.weight() > TRACED * usual))
}

/// From the page's options, and from the question's own, which may be printed in another way.
fn one_stands_out(tiles: &[Laid], usual: f32) -> bool {
    let fellows = stats::quantile(tiles.iter().map(|laid| laid.unexplained), UNMARKED_QUANTILE).unwrap_or(0.0);
    let bar = OPTION_FACTOR * usual.max(fellows) + OPTION_MARGIN;
    tiles.iter().any(|laid| laid.unexplained > bar && laid.excess_mm() > SPECK_MM)
}
