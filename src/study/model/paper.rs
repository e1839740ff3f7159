//! The truth: who filled in which paper, and what a reader would make of a scan of it.

use crate::marks::sketch::Sketch;
use crate::message::Message;
use crate::page::{Outcome, ReadPage};
use crate::reading::{Reading, Remark, RemarkKind};
use crate::template::Template;
use serde_json::json;
use std::sync::Arc;

pub const PAGES: usize = 2;
pub const QUESTIONS: [&str; PAGES] = ["q1", "q2"];
pub const OPTIONS: u8 = 3;
pub const STAMP: [f32; 4] = [60.0, 38.0, 25.0, 10.0];
pub const NOTE: [f32; 4] = [10.0, 80.0, 30.0, 6.0];
pub const WORD: [f32; 4] = [20.0, 30.0, 9.0, 3.0];
const VISITS: [[&str; 2]; 2] = [["pre", "Pre"], ["post", "POST"]];

#[derive(Clone, Copy, PartialEq)]
pub enum IdOnPaper {
    Nowhere,
    FirstPage,
    EveryPage,
}

impl IdOnPaper {
    pub fn is_on(self, page: usize) -> bool {
        self == Self::EveryPage || (self == Self::FirstPage && page == 0)
    }
}

/// One person's form at one visit.
#[derive(Clone)]
pub struct Form {
    pub person: usize,
    pub visit: usize,
    /// It was filled in on screen, so its pixels are those of everybody who answered alike.
    pub is_on_screen: bool,
    /// As they are on the paper now.
    pub answers: [u8; PAGES],
    pub has_note: [bool; PAGES],
}

/// One side of paper: its form, and its page of that.
pub type Paper = (usize, usize);

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Quality {
    Good,
    /// It matches no template page.
    Smudged,
    /// A printed word looks like another.
    Reworded,
    /// It cannot be decoded.
    Damaged,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Scan {
    pub paper: Paper,
    /// Differs each time that the paper is fed.
    pub grain: usize,
    pub answer: u8,
    pub quality: Quality,
    pub has_note: bool,
    /// Beside its question.
    pub has_stamp: bool,
}

/// The ways in which one id gets typed.
pub fn id_of(person: usize, spelling: usize) -> String {
    format!("{}x{person:03}q", ["\u{c5}", "\u{e5}", "A\u{30a}"][spelling % 3])
}

pub fn visit_of(form: &Form, spelling: usize) -> &'static str {
    VISITS[form.visit][spelling % 2]
}

/// Both pages have their question in the same place, as the pages of a real form often do.
pub fn template(ids: IdOnPaper) -> Arc<Template> {
    let page = |page: usize| {
        let options =
            (0..OPTIONS).map(|value| json!({ "value": value.to_string(), "box_mm": [20 + 10 * value, 40, 4, 4] }));
        let mut fields =
            vec![json!({ "id": QUESTIONS[page], "kind": "choice", "options": options.collect::<Vec<_>>() })];
        fields
            .extend(ids.is_on(page).then(|| json!({ "id": "participant", "kind": "text", "box_mm": [20, 10, 40, 8] })));
        json!({ "blank": "blank.png", "size_mm": [100, 100], "fields": fields })
    };
    let layout = json!({ "format": 1, "id": "form", "pages": (0..PAGES).map(page).collect::<Vec<_>>() });
    Arc::new(Template::assemble(layout.to_string().as_bytes(), "template.json".as_ref(), |_| Ok(Vec::new())).unwrap())
}

impl Scan {
    pub fn digest(&self, forms: &[Form], ids: IdOnPaper) -> String {
        let (form, page) = (&forms[self.paper.0], self.paper.1);
        match form.is_on_screen {
            true => format!("screen {page} {} {:?}", self.answer, ids.is_on(page).then_some((form.person, form.visit))),
            false => format!("{self:?}"),
        }
    }

    pub fn read(&self, forms: &[Form], ids: IdOnPaper, template: &Arc<Template>) -> Outcome {
        if self.quality == Quality::Smudged {
            return Outcome::Unknown(Message::in_english("smudged"));
        }
        let (form, page) = (&forms[self.paper.0], self.paper.1);
        let id = ids.is_on(page).then(|| id_of(form.person, page));
        let values = std::iter::once(self.answer.to_string()).chain(id);
        Outcome::Read(Box::new(ReadPage {
            readings: values.map(|value| Reading { value, ..Reading::default() }).collect(),
            sketch: if form.is_on_screen { Sketch::default() } else { strokes(self.paper) },
            remarks: self.remarks(),
            ..ReadPage::for_keying(template, page)
        }))
    }

    fn remarks(&self) -> Vec<Remark> {
        let note = self.has_note.then(|| remark(RemarkKind::Ink, NOTE, &[]));
        let stamp = self.has_stamp.then(|| remark(RemarkKind::Ink, STAMP, &[QUESTIONS[self.paper.1]]));
        let word = (self.quality == Quality::Reworded).then(|| remark(RemarkKind::Print, WORD, &[]));
        [note, stamp, word].into_iter().flatten().collect()
    }
}

pub fn remark(kind: RemarkKind, area: [f32; 4], fields: &[&str]) -> Remark {
    let fields = fields.iter().map(|&id| id.to_owned()).collect();
    Remark { kind, area: area.into(), fields, text: String::new(), picture: (area.into(), b"a picture".into()) }
}

/// Eight marks in the same boxes for everybody, each with its ink in cells of its own choosing.
pub fn strokes((form, page): Paper) -> Sketch {
    let mut rng = fastrand::Rng::with_seed(((form * PAGES + page) as u64 + 1).wrapping_mul(0x9e37_79b9_7f4a_7c15));
    let mark = |option: u16| {
        let mut cells = [0u8; 36];
        cells[..8].fill(125);
        rng.shuffle(&mut cells);
        option.to_le_bytes().into_iter().chain(cells)
    };
    Sketch((0..8).flat_map(mark).collect())
}
