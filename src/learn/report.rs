//! What the user is told about a learnt template, beside the doubts that it keeps itself.

use super::bind::Binding;
use super::parts::Placing;
use crate::instrument::Part;
use crate::message::{Message, message};

#[derive(Default)]
pub struct Report {
    pub warnings: Vec<Message>,
    /// Filled-in pages that could not be decoded. These name their files, which may name a participant: never store them.
    pub unread: Vec<String>,
}

impl Report {
    /// Where the paper differs from the instrument, and shows clearly enough how.
    pub(super) fn note_order(&mut self, part: &Part, placing: &Placing) {
        let (items, bound) = (&part.instrument.0.items, || placing.bindings.iter().map(|(_, binding)| binding));
        let mut usual_order: Vec<usize> = bound().map(|binding| binding.item).collect();
        usual_order.sort_unstable();
        let mut warn = |named: Vec<&Binding>, what: Message| {
            let ids: Vec<String> = named.iter().map(|binding| part.id_of(&items[binding.item].id)).collect();
            match ids.len() {
                0 => {}
                count if count == items.len() && part.name.is_empty() => {
                    self.warnings.push(message!("of-all-items", "all items: {what}", what))
                }
                _ => self.warnings.push(message!("of-items", "{items}: {what}", items = ids.join(", "), what)),
            }
        };
        warn(
            bound().zip(&usual_order).filter(|(binding, usual)| binding.item != **usual).map(|pair| pair.0).collect(),
            message!(
                "learnt-other-order",
                "printed in another order than the instrument's, and bound by their wording"
            ),
        );
        warn(
            bound().filter(|binding| binding.values != items[binding.item].values).collect(),
            message!(
                "learnt-options-reordered",
                "the options are printed in another order than the instrument's, and their values follow the paper"
            ),
        );
    }
}
