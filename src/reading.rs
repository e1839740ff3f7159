//! What the machine makes of one field: a value, and its doubt if it has one.

use crate::geometry::BoxMm;
use crate::message::Message;
use serde::{Deserialize, Serialize};

/// Why a field goes to a person. The names are stored in studies, so none may change.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "snake_case")]
pub enum Reason {
    TwoMarks,
    Corrected,
    BlackedOut,
    /// Lifted when the record's other pages show that this person fills boxes.
    Filled,
    Between,
    Erased,
    Faint,
    StruckThrough,
    ColumnLine,
    SecondLook,
    WritingBeside,
    /// Lifted when all of the field's remarks lie at places that the study ignores.
    StrayInk,
    OddShape,
    CutOff,
    Vanished,
    Covered,
    BoxesDroppedOut,
    Misaligned,
    Handwriting,
    /// Clear handwriting. Lifted by the study, unless it is an id without a witness or all handwriting is confirmed.
    Written,
    UnclearText,
    OwnDigits,
    BadFormat,
    NoBarcode,
    Disagrees,
    PlacedByHand,
    ToKey,
}

impl Reason {
    pub fn code(self) -> String {
        serde_json::to_value(self).ok().and_then(|name| name.as_str().map(str::to_owned)).unwrap_or_default()
    }

    pub fn from_code(code: &str) -> Option<Self> {
        serde_json::from_value(code.into()).ok()
    }

    /// A short name, the reason in plain words, and how likely the suggestion is to be wrong.
    fn facts(self) -> (&'static str, &'static str, f32) {
        match self {
            Self::ToKey => ("To key by hand", "this page is keyed by hand, from the scan or the paper", 1.0),
            Self::CutOff => ("Cut off", "part of the field lies outside the scan", 0.9),
            Self::Disagrees => ("Disagreement", "another source gives a different value", 0.9),
            Self::TwoMarks => ("Two marks", "more than one option is marked", 0.85),
            Self::Between => ("Between options", "a mark lies between or beside the options", 0.8),
            Self::Covered => ("Covered", "part of the field is covered, torn off or too dark to see", 0.75),
            Self::BoxesDroppedOut => (
                "Boxes dropped out",
                "the scan shows the words but not the boxes, so light marks may be gone too; scan in grey or colour, with colour dropout off",
                0.75,
            ),
            Self::Misaligned => ("Badly aligned", "the print here does not line up with the template", 0.75),
            Self::BadFormat => ("Wrong format", "the text does not fit the field's format", 0.7),
            Self::OwnDigits => {
                ("Other digits", "the form's script has digits of its own, which can pass for different ones", 0.7)
            }
            Self::NoBarcode => ("No barcode", "there is ink here, but no barcode could be read", 0.7),
            Self::StruckThrough => ("Struck through", "a long line runs through this question", 0.65),
            Self::ColumnLine => {
                ("Line down a column", "one long line passes through this option and those of other questions", 0.6)
            }
            Self::SecondLook => {
                ("Darker option", "an option is darker than the others, in a way that no mark explains", 0.5)
            }
            Self::BlackedOut => {
                ("Blacked out", "a mark is much heavier than this person's others, and may be cancelled", 0.6)
            }
            Self::WritingBeside => {
                ("Writing beside", "something is written beside the question, and may change the answer", 0.55)
            }
            Self::StrayInk => ("Other ink", "there is ink at this question that is no part of its answer", 0.5),
            Self::OddShape => {
                ("Unusual mark", "the mark is unlike this person's others, and may be writing or struck out", 0.55)
            }
            Self::Corrected => ("Corrected", "one mark is scribbled or blacked out; the other is suggested", 0.5),
            Self::Faint => ("Faint mark", "there is a faint or very small mark", 0.45),
            Self::UnclearText => ("Unclear text", "the text could not be read with certainty", 0.4),
            Self::PlacedByHand => ("Placed by hand", "the page was placed by a person, and its fit is not proven", 0.4),
            Self::Vanished => {
                ("Light pen", "no mark shows, but this person's others barely survived scanning; check the paper", 0.35)
            }
            Self::Erased => ("Erasure", "a fainter second mark may have been erased", 0.3),
            Self::Filled => ("Filled box", "a box is filled in, which may be an answer or a cancellation", 0.1),
            Self::Handwriting => ("Handwriting", "the field is handwritten; the suggestion is only a guess", 0.2),
            Self::Written => ("Handwriting to confirm", "the field is handwritten, and nothing else confirms it", 0.0),
        }
    }

    pub fn title(self) -> &'static str {
        self.facts().0
    }

    pub fn in_english(self, detail: Option<&Message>) -> String {
        let (_, words, _) = self.facts();
        detail.map_or_else(|| words.into(), |detail| format!("{words}: {detail}"))
    }

    /// The doubt, where `severity` from 0 to 1 says how bad this case is among its kind.
    pub fn doubt(self, severity: f32) -> Doubt {
        let (.., usual) = self.facts();
        Doubt {
            reason: self,
            degree: ((usual + 0.2 * (severity.clamp(0.0, 1.0) - 0.5)) * 100.0).round() / 100.0,
            detail: None,
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Doubt {
    pub reason: Reason,
    /// From 0 to 1. Review takes the highest first.
    pub degree: f32,
    pub detail: Option<Message>,
}

impl Doubt {
    pub fn because(self, detail: Message) -> Self {
        Self { detail: Some(detail), ..self }
    }
}

/// The names are stored in studies, so none may change.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "snake_case")]
pub enum RemarkKind {
    /// Strokes that are neither an answer nor dirt.
    Ink,
    /// Words that differ from the blank's. The page does not count until a person says that it is the same form.
    Print,
    /// A comment in the file, which the page does not show.
    Comment,
}

/// Something on a page that its answers do not account for.
#[derive(Clone, Debug, PartialEq)]
pub struct Remark {
    pub kind: RemarkKind,
    /// On the blank.
    pub area: BoxMm,
    /// The ids of the fields that it puts in doubt. With none, it is a doubt about the page.
    pub fields: Vec<String>,
    /// What a comment says.
    pub text: String,
    /// An area around it, and a JPEG of that.
    pub picture: (BoxMm, Vec<u8>),
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Reading {
    pub value: String,
    pub doubt: Option<Doubt>,
    /// The other values that it could plausibly be, if the handwriting model read it.
    pub rivals: Option<Vec<String>>,
}

impl Reading {
    pub fn sure(value: String) -> Self {
        Self { value, ..Self::default() }
    }

    /// Whether the page itself gives no cause for doubt.
    pub fn is_clear(&self) -> bool {
        self.doubt.as_ref().is_none_or(|doubt| doubt.reason == Reason::Written)
    }

    /// Sends it to a person for this reason, unless it has a doubt that nothing but a person can lift.
    pub fn veto(&mut self, reason: Reason) {
        if self.doubt.as_ref().is_none_or(|doubt| matches!(doubt.reason, Reason::Written | Reason::Filled)) {
            self.doubt = Some(reason.doubt(0.5));
        }
    }

    /// Adds a doubt, keeping the worse if there already is one.
    pub fn doubted(mut self, doubt: Doubt) -> Self {
        if self.is_clear() || self.doubt.as_ref().is_some_and(|old| old.degree < doubt.degree) {
            self.doubt = Some(doubt);
        }
        self
    }
}
