//! The standing decisions that bear on what a page is.

use super::connection::Study;
use super::events::{self, Action};
use crate::error::Result;
use std::collections::HashMap;

#[derive(Default)]
pub struct Ruled {
    pub dismissed_by: Option<String>,
    pub placed: Option<Placing>,
    pub is_distinct: bool,
}

pub struct Placing {
    pub who: String,
    /// The key of the image that holds what was read there.
    pub image: String,
}

/// By each sighting's key.
pub fn all(study: &Study) -> Result<HashMap<String, Ruled>> {
    let history = events::select(study, "field = '' AND action IN ('dismiss', 'place', 'distinct', 'undo')", [])?;
    let mut pages: HashMap<String, Ruled> = HashMap::new();
    for event in events::standing(&history) {
        let (ruled, who) = (pages.entry(event.page.clone()).or_default(), event.who.clone());
        match event.action {
            Action::Dismiss => ruled.dismissed_by = Some(who),
            Action::Place => {
                ruled.dismissed_by = None;
                ruled.placed = Some(Placing { who, image: events::placed_image(&event.id) });
            }
            _ => ruled.is_distinct = true,
        }
    }
    Ok(pages)
}
