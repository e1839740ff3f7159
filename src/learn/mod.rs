//! Learns a template from the user's own paper.
//!
//! `blank` or `rebuild` gives a straight blank of each page, and `description` says what is on it.
//! `find` makes questions of what repeats there, `wording` and `option_labels` label them and `order` sorts them.
//! `parts` and `bind` tie them to instruments' items. `writing` and `scales` propose the other fields,
//! and `assemble` makes the template.

pub mod alike;
mod assemble;
mod bind;
mod blank;
mod boxes;
mod cells;
mod choices;
mod counting;
mod description;
mod digits;
mod direction;
mod fields;
mod find;
mod gaps;
mod ghosts;
mod group;
mod markers;
mod option_labels;
mod order;
mod parts;
mod photo;
mod question;
mod rebuild;
mod report;
mod save;
mod scales;
mod sheet;
mod vocabulary;
mod wording;
mod words;
mod writing;

pub use report::Report;

use crate::error::{Error, Result};
use crate::geometry::BoxMm;
use crate::instrument::Instrument;
use crate::message::{Message, message};
use crate::scan::{Scan, Source};
use crate::template::{Field, Template};
use crate::text::engine::Language;
use blank::Blank;
use description::{Description, Phrase};
use question::{Look, Question, Spot};
use rayon::prelude::*;
use sheet::Sheet;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering};

/// What was found on one page, in the frame of its straightened sheet.
struct Findings {
    frame: sheet::Frame,
    questions: Vec<Question>,
    text_fields: Vec<Field>,
    /// Lines that look like questions and have no field.
    gaps: Vec<Phrase>,
    /// Groups of boxes that no field has.
    left_over: Vec<BoxMm>,
    words: String,
    /// The questions in which a mark may have been left in a rebuilt blank.
    ghosts: Vec<usize>,
}

#[derive(Clone, Copy)]
pub enum Instruments<'a> {
    /// Whichever bundled ones the form has.
    Recognised,
    /// Bundled ids or files, one for each time that it is printed.
    Given(&'a [PathBuf]),
}

pub struct Request<'a> {
    pub sources: &'a [PathBuf],
    /// Whether the sources are filled-in forms, from which the blank must be rebuilt.
    pub filled: bool,
    pub out: &'a Path,
    pub instruments: Instruments<'a>,
    pub language: &'a str,
    /// Hears how many pages are done, and of how many.
    pub progress: &'a (dyn Fn(usize, usize) + Sync),
}

pub fn learn(request: &Request) -> Result<(Template, Report)> {
    let given = match request.instruments {
        Instruments::Given(names) => names.iter().map(Instrument::find).collect::<Result<_>>()?,
        Instruments::Recognised => Vec::new(),
    };
    let (language, missing_language) = Language::choose(request.language);
    let mut report = Report { warnings: missing_language.into_iter().collect(), ..Report::default() };
    let mut blanks = if request.filled {
        rebuild::blanks(request.sources, &language, &mut report)?
    } else {
        blank::load(request.sources, &language)?
    };
    let (done, page_count) = (AtomicUsize::new(0), blanks.len());
    let tell = |_: &Findings| (request.progress)(done.fetch_add(1, Ordering::Relaxed) + 1, page_count);
    let mut pages: Vec<Findings> = blanks.par_iter_mut().map(|blank| examine(blank, &language)).inspect(tell).collect();
    carry_over(&mut pages);
    let template = assemble::template(request, &given, &blanks, &pages, &mut report)?;
    save::write(&template, &blanks, request.out)?;
    Ok((Template::find(request.out)?, report))
}

/// How many of these filled-in pages are copies of a page that several others are too.
pub fn count_alike(sources: &[PathBuf]) -> Result<usize> {
    rebuild::count_alike(sources, &Language::choose("eng").0)
}

/// A question's words may end one page, and its options or its lettered parts begin the next.
fn carry_over(pages: &mut [Findings]) {
    for at in 1..pages.len() {
        let [before, page] = &mut pages[at - 1..=at] else { continue };
        let is_last = |gap: &mut Phrase| before.questions.iter().all(|question| question.area().y < gap.area.y);
        let is_orphan =
            |question: &Question| question.number.as_deref().is_some_and(order::is_letter) && question.parent.is_none();
        let is_open = page.questions.first().is_some_and(|first| first.number.is_none() || is_orphan(first));
        let Some(gap) = before.gaps.pop_if(|gap| is_open && is_last(gap)) else { continue };
        let number = gap.number();
        if page.questions[0].number.is_none() {
            (page.questions[0].number, page.questions[0].label) = (number.clone(), Some(gap.text));
        }
        page.questions
            .iter_mut()
            .take_while(|question| is_orphan(question))
            .for_each(|question| question.parent.clone_from(&number));
    }
}

fn examine(blank: &mut Blank, language: &Language) -> Findings {
    let mut sheet = Sheet::new(blank);
    let page = Description::of(&mut sheet, blank.drawing.take().as_ref(), language);
    let mut questions = find::questions(&page);
    questions.sort_by_key(|question| ((question.area().y / sheet::SAME_LINE_MM) as i32, question.area().x as i32));
    let phrases = wording::describe(&page, &mut questions);
    let marked: Vec<BoxMm> = questions.iter().flat_map(|question| &question.spots).map(|spot| spot.area).collect();
    let mut text_fields = scales::fields(&page, &phrases, &marked);
    // The dots that lead from a question to its row of options are no line to write on.
    let rows = questions
        .iter()
        .filter(|question| question.is_row() && question.spots[0].look != Look::Words)
        .map(|row| BoxMm::between(row.extent.x, row.area().y, row.area().x, row.area().bottom()));
    let taken: Vec<BoxMm> =
        text_fields.iter().map(Field::area).chain(marked).chain(rows.filter(|row| row.w > 0.0)).collect();
    text_fields.extend(writing::fields(&sheet, &page.cells, &phrases, &taken));
    let mut questions = order::for_reading(order::turn_grids(questions));
    let boxes = questions.iter().flat_map(|question| &question.spots).map(|spot| spot.area);
    let left_over = gaps::left_over_boxes(&page, &Vec::from_iter(boxes.chain(text_fields.iter().map(Field::area))));
    let words = Vec::from_iter(phrases.iter().map(|phrase| phrase.text.as_str())).join(" ");
    order::find_parents(&phrases, &mut questions);
    // A row that is printed with a mark in it is an example. In a rebuilt blank, only one that never varies is.
    let is_example = |spot: &Spot| spot.inked && !ghosts::varies(blank, sheet.frame.to_blank(spot.area));
    questions.retain_mut(|question| question.drop_scores() && !question.spots.iter().any(is_example));
    let gaps = order::gaps(&page, &phrases, &questions, &text_fields.iter().map(Field::area).collect::<Vec<_>>());
    let ghosts = ghosts::remove(blank, sheet.frame, &questions, &text_fields);
    if vocabulary::is_right_to_left(&words) {
        questions.iter_mut().filter(|question| question.is_row()).for_each(Question::start_from_other_end);
    }
    Findings { frame: sheet.frame, questions, text_fields, gaps, left_over, words, ghosts }
}

/// Decodes the pages of the sources in order, and hands each to `take` until that returns false.
fn each_page(
    sources: &[PathBuf],
    mut take: impl FnMut(&Path, usize, Result<(Scan, &Source), Message>) -> Result<bool>,
) -> Result<()> {
    let files = crate::scan::walk::find(sources)?;
    if files.is_empty() {
        return Err(Error::Usage(message!("no-files", "there are no files in the folders that were given")));
    }
    for file in files {
        let source = Source::open_without_attachments(&file.absolute);
        for index in 0..source.as_ref().map_or(1, Source::page_count) {
            if !take(
                &file.shown,
                index + 1,
                source.as_ref().map_err(Message::clone).and_then(|source| Ok((source.page(index)?, source))),
            )? {
                return Ok(());
            }
        }
    }
    Ok(())
}
