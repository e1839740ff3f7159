//! What can happen in a week. A number picks one of whatever there is at that moment.

use proptest::prelude::*;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Mishap {
    None,
    FrontsThenBacks,
    FirstLosesItsBack,
    OneSheetTurned,
    /// The first form's back and the second's front.
    TwoDamaged,
    OneSmudged,
    OneFedTwice,
    /// As `TwoDamaged`, with a word that seems to differ from the blank's.
    TwoReworded,
    OneHasNote,
    AllStamped,
}

#[derive(Clone, Copy, Debug)]
pub enum Step {
    Stack {
        people: usize,
        is_loose: bool,
        mishap: Mishap,
    },
    /// A file that is named after its participant and visit.
    Named {
        comes_back: Option<usize>,
        is_on_screen: bool,
        is_misnamed: bool,
    },
    /// The scanner adds so many pages to the file that it has open.
    Append(usize),
    Rescan {
        form: usize,
        pages: u8,
        changes_answer: bool,
    },
    /// Somebody writes a note on a page that has been read, and it is scanned again.
    AddNote {
        form: usize,
        pages: u8,
    },
    Rename(usize),
    CorrectName(usize),
    /// A file that was read gets the name of somebody who has withdrawn, and then its own again.
    SlipInName(usize),
    Move(usize),
    Copy(usize),
    CopyUnderOtherName(usize),
    Split(usize, usize),
    Delete(usize),
    Read,
    /// A reading is killed after so many pages.
    Crash(usize),
    Answer(usize),
    Look(usize),
    /// A checker ignores the stamp, or says that reworded pages are the same form.
    DecideShared(usize),
    GiveId(usize),
    /// A checker puts right a record that is not whole, knowing the truth.
    Mend(usize),
    Dismiss(usize),
    KeyAsWrongPageFirst(usize),
    Withdraw {
        person: usize,
        is_killed: bool,
    },
    CopyStudy,
    /// The copy that was last left behind is merged in, or the study into it.
    Merge {
        into_older: bool,
    },
}

pub fn any_step() -> impl Strategy<Value = Step> {
    let pick = || 0..64usize;
    let mishap = prop_oneof![
        4 => Just(Mishap::None),
        6 => proptest::sample::select(&[
            Mishap::FrontsThenBacks,
            Mishap::FirstLosesItsBack,
            Mishap::OneSheetTurned,
            Mishap::TwoDamaged,
            Mishap::OneSmudged,
            Mishap::OneFedTwice,
        ][..]),
    ];
    let named =
        (proptest::option::weighted(0.3, pick()), proptest::bool::weighted(0.3), proptest::bool::weighted(0.15));
    prop_oneof![
        8 => Just(Step::Read),
        5 => (1..5usize, any::<bool>(), mishap).prop_map(|(people, is_loose, mishap)| Step::Stack { people, is_loose, mishap }),
        5 => named.prop_map(|(comes_back, is_on_screen, is_misnamed)| Step::Named { comes_back, is_on_screen, is_misnamed }),
        3 => (1..4usize).prop_map(Step::Append),
        3 => (pick(), 1..4u8, any::<bool>()).prop_map(|(form, pages, changes_answer)| Step::Rescan { form, pages, changes_answer }),
        2 => pick().prop_map(Step::Rename),
        1 => pick().prop_map(Step::CorrectName),
        2 => pick().prop_map(Step::SlipInName),
        2 => pick().prop_map(Step::Move),
        2 => pick().prop_map(Step::Copy),
        1 => pick().prop_map(Step::CopyUnderOtherName),
        2 => (pick(), pick()).prop_map(|(file, at)| Step::Split(file, at)),
        2 => pick().prop_map(Step::Delete),
        2 => (0..6usize).prop_map(Step::Crash),
        3 => pick().prop_map(Step::Answer),
        3 => pick().prop_map(Step::GiveId),
        2 => pick().prop_map(Step::Mend),
        2 => pick().prop_map(Step::Dismiss),
        1 => pick().prop_map(Step::KeyAsWrongPageFirst),
        3 => (pick(), any::<bool>()).prop_map(|(person, is_killed)| Step::Withdraw { person, is_killed }),
        1 => Just(Step::CopyStudy),
        1 => any::<bool>().prop_map(|into_older| Step::Merge { into_older }),
    ]
}

pub fn any_step_with_remarks() -> impl Strategy<Value = Step> {
    let mishap = proptest::sample::select(&[Mishap::TwoReworded, Mishap::OneHasNote, Mishap::AllStamped][..]);
    prop_oneof![
        12 => any_step(),
        3 => (1..5usize, any::<bool>(), mishap).prop_map(|(people, is_loose, mishap)| Step::Stack { people, is_loose, mishap }),
        1 => (0..64usize, 1..4u8).prop_map(|(form, pages)| Step::AddNote { form, pages }),
        1 => (0..64usize).prop_map(Step::Look),
        2 => (0..64usize).prop_map(Step::DecideShared),
    ]
}
