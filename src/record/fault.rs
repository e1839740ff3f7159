//! What keeps a record from being final, apart from its answers. Studies store these codes.

use super::sighting::PARTICIPANT;
use crate::message::{Message, message};
use serde::{Deserialize, Serialize};

/// Why the order of scanning does not show that some pages, or forms, are one person's.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Doubt {
    /// Another grouping fits almost as well.
    Order,
    UnreadBetween,
    FrontsThenBacks,
    /// A page that came later could complete another form too.
    Latecomer,
    /// Another scan of the same paper groups it differently.
    Rescan,
    Reversed,
    /// Checkers who worked apart moved a page to different records.
    WorkedApart,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Fault {
    /// Counted from 0.
    MissingPages(Vec<usize>),
    PageTwice,
    Grouping(Doubt),
    BesideErased,
    MixedVersions,
    /// The template ids of the forms that are not there.
    PacketLacks(Vec<String>),
    PacketHasTwice(String),
    PacketIds,
    PacketGrouping(Doubt),
    PacketErased,
    /// One sheet lies under two people's names.
    TwoNames,
    Participants,
    /// A withdrawn id has turned up on pages that the study had let stay.
    NamesWithdrawn,
    Visits,
    Lookalike,
    /// Its packet's id or visit is still in doubt on another form.
    BorrowedDoubt,
    UnfitScoring,
    /// This page, counted from 0, has ink that nothing accounts for, and nobody has looked at it.
    Ink(usize),
    /// As `Ink`, of a comment in its file.
    Comment(usize),
    /// Something about its form is open. This is worked out on loading, and never stored.
    UnconfirmedForm(Message),
}

impl Fault {
    /// Otherwise the record is provisional.
    pub fn makes_incomplete(&self) -> bool {
        !matches!(
            self,
            Self::Visits
                | Self::Lookalike
                | Self::BorrowedDoubt
                | Self::UnfitScoring
                | Self::Ink(_)
                | Self::Comment(_)
                | Self::UnconfirmedForm(_)
        )
    }

    /// Whether a checker can close it by saying that the paper will never come.
    pub fn may_be_lost(&self) -> bool {
        matches!(self, Self::MissingPages(_) | Self::PacketLacks(_))
    }

    /// Whether a checker can close it by saying that these pages are one form.
    pub fn may_be_confirmed(&self) -> bool {
        matches!(self, Self::Grouping(_) | Self::Lookalike)
    }

    pub fn is_about_packet(&self) -> bool {
        matches!(
            self,
            Self::PacketLacks(_)
                | Self::PacketHasTwice(_)
                | Self::PacketIds
                | Self::PacketGrouping(_)
                | Self::PacketErased
        )
    }

    /// Whether the claims for a role contradict each other.
    pub fn disputes(&self, role: usize) -> bool {
        if role == PARTICIPANT { matches!(self, Self::TwoNames | Self::Participants) } else { *self == Self::Visits }
    }

    /// Never holds an id, so that erasing a participant need not look here.
    pub fn message(&self) -> Option<Message> {
        let message = match self {
            Self::MissingPages(pages) => missing_pages(pages),
            Self::PacketLacks(forms) => {
                message!("record-packet-lacks", "its packet lacks {joined}", forms, joined = forms.join(" and "))
            }
            Self::PacketHasTwice(form) => {
                message!(
                    "record-packet-has-twice",
                    "its packet has {form} twice, or the next packet lacks a form",
                    form
                )
            }
            Self::Ink(page) => message!(
                "record-ink",
                "page {number} has writing or a mark that is no part of an answer. Look at it in review",
                number = page + 1
            ),
            Self::Comment(page) => {
                message!(
                    "record-comment",
                    "page {number} has a comment in its file. Read it in review",
                    number = page + 1
                )
            }
            Self::BorrowedDoubt => return None,
            Self::UnconfirmedForm(why) => why.clone(),
            Self::PageTwice => {
                message!("record-page-twice", "it has the same page of the form twice. Move or dismiss one")
            }
            Self::Grouping(doubt) => about_pages(*doubt),
            Self::PacketGrouping(doubt) => about_packet(*doubt),
            Self::BesideErased => {
                message!(
                    "record-beside-erased",
                    "a page that was scanned with it has been erased. If this is that person's too, erase it"
                )
            }
            Self::MixedVersions => {
                message!(
                    "record-mixed-versions",
                    "its pages were read with different versions of the template. Read all of them with the newest"
                )
            }
            Self::PacketIds => message!("record-packet-ids", "the forms of its packet give different ids or visits"),
            Self::PacketErased => message!("record-packet-erased", "a form of its packet has been erased"),
            Self::TwoNames => {
                message!(
                    "record-two-names",
                    "one sheet lies under two participants' names. Say in review whose it is, or remove the wrong file"
                )
            }
            Self::Participants => {
                message!(
                    "record-participants",
                    "its pages, its file's path or a checker give different participant ids"
                )
            }
            Self::NamesWithdrawn => {
                message!(
                    "record-names-withdrawn",
                    "it now has the id of somebody who has withdrawn. If it is theirs, erase it. If not, correct its file's name or the pattern for names"
                )
            }
            Self::Visits => message!("record-visits", "its pages, its file's path or a checker give different visits"),
            Self::Lookalike => {
                message!(
                    "record-lookalike",
                    "it looks just like an earlier form, and nothing shows whether it is a copy. Confirm or dismiss it in review"
                )
            }
            Self::UnfitScoring => {
                message!(
                    "record-unfit-scoring",
                    "it was read with an earlier version of the template, whose values or scoring differ from today's. Read its scans again"
                )
            }
        };
        Some(message)
    }
}

fn missing_pages(pages: &[usize]) -> Message {
    let (count, numbers) = (pages.len(), Vec::from_iter(pages.iter().map(|page| (page + 1).to_string())));
    let joined = numbers.join(", ");
    match count {
        1 => message!("record-pages-missing", "page {joined} is missing", count, numbers),
        _ => message!("record-pages-missing", "pages {joined} are missing", count, numbers),
    }
}

fn about_pages(doubt: Doubt) -> Message {
    match doubt {
        Doubt::Order | Doubt::Reversed => {
            message!(
                "record-order",
                "the order of the pages fits other groupings too, so they may belong to different people. \
             Check them in review, or read again with --two-sided or --form-per-file"
            )
        }
        Doubt::UnreadBetween => {
            message!(
                "record-unread-between",
                "unread pages lie between its pages, so these may be two people's. Check in review that they belong together"
            )
        }
        Doubt::FrontsThenBacks => {
            message!(
                "record-fronts-then-backs",
                "the fronts seem to be scanned first and the backs after them, so its pages may belong to different people. \
             Check them in review, or scan both sides together"
            )
        }
        Doubt::Latecomer => {
            message!(
                "record-latecomer",
                "a page came later, and could be another form's, so they may belong to different people. Check them in review"
            )
        }
        Doubt::WorkedApart => {
            message!(
                "record-worked-apart",
                "checkers who worked apart gave a page to different people. Check in review that these pages belong together"
            )
        }
        Doubt::Rescan => {
            message!(
                "record-rescan",
                "two scans of the same paper group its pages differently, so they may belong to different people. Check them in review"
            )
        }
    }
}

fn about_packet(doubt: Doubt) -> Message {
    match doubt {
        Doubt::Reversed => {
            message!(
                "record-packet-order",
                "the packets seem to be scanned in another order than the one that was given"
            )
        }
        Doubt::UnreadBetween => message!(
            "record-packet-unread-inside",
            "unread pages lie inside its packet, which may be two. Say in review whose form it is"
        ),
        _ => message!(
            "record-packet-rescan",
            "two scans of the same paper put it in different packets. Say in review whose form it is"
        ),
    }
}
