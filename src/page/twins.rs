//! Pages that two forms have in common. A scan of one fits both, and so is read as neither.

use super::Prepared;
use crate::align::{self, Located, Reference};
use crate::error::Result;
use crate::raster::resize::Pyramid;
use crate::scan;
use crate::template::Template;
use std::sync::Arc;

fn prepared(template: Template) -> Result<Vec<Prepared>> {
    let template = Arc::new(template);
    (0..template.blanks.len()).map(|index| Prepared::new(&template, index)).collect()
}

/// The pages of `own`, counted from 0, that cannot be told from some page of the others.
pub fn twins(own: Template, others: Vec<Template>) -> Result<Vec<usize>> {
    let others: Vec<Prepared> = others.into_iter().flat_map(prepared).flatten().collect();
    if others.is_empty() {
        return Ok(Vec::new());
    }
    let has_twin = |page: &&Prepared| {
        let Ok(blank) = scan::decode_image(&page.template.blanks[page.index]) else { return false };
        let references: Vec<&Reference> = others.iter().chain([*page]).map(|page| &page.reference).collect();
        matches!(align::locate(&Pyramid::new(blank), 1.0, &references), Located::Unknown(why) if why == align::tie())
    };
    Ok(prepared(own)?.iter().filter(has_twin).map(|page| page.index).collect())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_page_that_another_form_has_too_is_a_twin() {
        let [mut sister, ohs, womac] = ["ohs", "ohs", "womac"].map(|name| Template::load(name).unwrap());
        (sister.blanks[0], sister.layout.pages[0]) = (womac.blanks[0].clone(), womac.layout.pages[0].clone());
        assert_eq!(twins(sister, vec![ohs]).unwrap(), [1]);
    }
}
