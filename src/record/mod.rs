//! From sightings of paper to records. Pure: it sees what each page is, and neither pixels nor the store.
//!
//! 1. `sheets` finds which sightings show one side of paper.
//! 2. `order` bundles sheets into forms, and forms into packets, by how they were scanned.
//! 3. `assemble` lays ids and people's rulings over that. It looks no further than a sheet's
//!    ties reach, so a decision needs only its own neighbourhood to be worked out again.

mod assemble;
mod claims;
mod fault;
mod groups;
mod key;
mod order;
mod order_doubts;
mod packet_order;
mod packets;
mod paper;
mod rivals;
mod sequence;
mod sheets;
mod sighting;

pub use assemble::{Assembled, assemble};
pub use claims::{Claim, Knew, Source};
pub use fault::Fault;
pub use key::{key_of, tidy};
pub use order::{number_loose_pages, place};
pub use paper::{Certainty, Placing, Ruling, RulingKind, Sheet, Standing, Written};
pub use sheets::find_sheets;
pub use sighting::{Face, Form, Ids, PARTICIPANT, Presence, Sighting, Slots, Stacking, VISIT};

#[cfg(test)]
mod tests;
