//! Variable names that SPSS, Stata and REDCap all accept.

use std::collections::HashSet;

const MAX_LENGTH: usize = 32;
const RESERVED: [&str; 27] = [
    "all",
    "and",
    "by",
    "eq",
    "ge",
    "gt",
    "le",
    "lt",
    "ne",
    "not",
    "or",
    "to",
    "with",
    "byte",
    "double",
    "float",
    "if",
    "in",
    "int",
    "long",
    "strl",
    "using",
    "pi",
    "record_id",
    "missing_reasons",
    "redcap_event_name",
    "ticksheet_complete",
];

/// A valid name for each wanted one, no two alike. Those that are valid already are served first,
/// so that no variable ever gets the name that another has on the form.
pub fn distinct<'a>(wanted: impl Iterator<Item = &'a str>) -> Vec<String> {
    let wanted: Vec<&str> = wanted.collect();
    let mut order: Vec<usize> = (0..wanted.len()).collect();
    order.sort_by_cached_key(|&index| numbered(&plain(wanted[index]), 1) != wanted[index]);
    let (mut names, mut taken) = (vec![String::new(); wanted.len()], HashSet::new());
    for index in order {
        let base = plain(wanted[index]);
        names[index] =
            (1..).map(|count| numbered(&base, count)).find(|name| taken.insert(name.clone())).unwrap_or_default();
    }
    names
}

fn plain(wanted: &str) -> String {
    let lower = wanted.to_lowercase();
    let parts: Vec<&str> = lower.split(|c: char| !c.is_ascii_alphanumeric()).filter(|part| !part.is_empty()).collect();
    let base = parts.join("_");
    let is_stata_type = base.strip_prefix("str").is_some_and(|digits| digits.parse::<u32>().is_ok());
    let is_allowed = base.starts_with(|c: char| c.is_ascii_lowercase()) && !RESERVED.contains(&base.as_str());
    if is_allowed && !is_stata_type { base } else { format!("v_{base}") }
}

fn numbered(base: &str, count: usize) -> String {
    let suffix = if count == 1 { String::new() } else { format!("_{count}") };
    format!("{}{suffix}", super::clipped(base, MAX_LENGTH - suffix.len()).trim_end_matches('_'))
}

#[cfg(test)]
mod tests {
    #[test]
    fn names_are_plain_unique_and_never_keywords() {
        let long = "x".repeat(40);
        let given = super::distinct(["Q1", "q1", "q1_2", "3 a", "IN", "имя", "姓名", &long, &long].into_iter());
        let clipped = format!("{}_2", &long[..30]);
        assert_eq!(given, ["q1_3", "q1", "q1_2", "v_3_a", "v_in", "v", "v_2", &long[..32], &clipped]);
    }
}
