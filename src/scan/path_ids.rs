//! The participant and the visit that a file's path gives.

use crate::message::Message;
use crate::names;
use regex::Regex;
use std::collections::HashMap;
use std::path::Path;

/// Any number of the endings that scans have. Where Windows hides them, people add a second.
const SCAN_ENDINGS: &str = r"(?:\.(?:pdf|tiff?|jpe?g|png|webp|bmp|gif|jp2|heic))*";
/// What follows a name's last dot, if it has a letter: the end of `01.003` belongs to the id.
const ANY_ENDING: &str = r"\.[^/.]*\pL[^/.]*";

/// Matches the end of a path. `*` stands for anything within one name, and a last `.*` for the file's ending.
pub fn path_pattern(text: &str) -> Result<Regex, Message> {
    if !text.contains("{participant}") && !text.contains("{visit}") {
        return Err(Message::in_english("it must hold {participant} or {visit}, as in '{participant}_{visit}.pdf'"));
    }
    let text = text.replace(std::path::MAIN_SEPARATOR, "/");
    let text = names::as_given(&text);
    let (body, ending) = match text.strip_suffix(".*") {
        Some(body) if body.ends_with('}') => (body, format!("{SCAN_ENDINGS}{ANY_ENDING}")),
        _ if text.ends_with('}') => (&*text, SCAN_ENDINGS.into()),
        _ => (&*text, String::new()),
    };
    let source = ["participant", "visit"].into_iter().fold(regex::escape(body), capturing).replace(r"\*", "[^/]*");
    Regex::new(&format!("(?i)(?:^|/){source}{ending}$"))
        .map_err(|_| Message::in_english("use {participant} and {visit} once each"))
}

/// An id that has the sign in it which also ends it is given piece by piece, as in `{participant}-{participant}-{visit}`.
fn capturing(source: String, name: &str) -> String {
    let piece = format!(r"\{{{name}\}}");
    let (Some(first), Some(last)) = (source.find(&piece), source.rfind(&piece)) else { return source };
    let (before, id, after) = (&source[..first], &source[first..last + piece.len()], &source[last + piece.len()..]);
    if id.split(&piece).any(|between| between.contains(['/', '{', '*'])) {
        // The name then occurs twice, which no regular expression allows.
        return source.replace(&piece, &format!("(?<{name}>)"));
    }
    format!("{before}(?<{name}>{}){after}", id.replace(&piece, "[^/]+?"))
}

/// The participant and the visit.
pub fn in_path(pattern: Option<&Regex>, path: &Path) -> [Option<String>; 2] {
    let path = crate::system::slashed(path);
    let path = names::as_given(&path);
    let parts = pattern.and_then(|pattern| pattern.captures(&path));
    ["participant", "visit"]
        .map(|name| Some(parts.as_ref()?.name(name)?.as_str().trim().to_owned()).filter(|text| !text.is_empty()))
}

/// Patterns that a study has stored, each compiled once.
#[derive(Default)]
pub struct Patterns(HashMap<String, Option<Regex>>);

impl Patterns {
    pub fn ids(&mut self, pattern: Option<&str>, path: &str) -> [Option<String>; 2] {
        let Some(pattern) = pattern else { return [None, None] };
        let compiled = self.0.entry(pattern.to_owned()).or_insert_with(|| path_pattern(pattern).ok());
        in_path(compiled.as_ref(), Path::new(path))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_path_pattern_matches_whole_names_at_the_end() {
        let pattern = path_pattern("{visit}/{participant}_*.pdf").unwrap();
        let parts = pattern.captures("scans/week.6/007_hip (2).PDF").unwrap();
        assert_eq!((&parts["visit"], &parts["participant"]), ("week.6", "007"));
        assert!(!pattern.is_match("scans/week.6/007.pdf"));
        assert!(path_pattern("{participant}/{participant}.*").is_err());
    }

    #[test]
    fn an_id_keeps_its_dots_and_accents_and_loses_the_ending() {
        for (pattern, path, expected) in [
            ("{participant}.*", "in/01.003.tif", "01.003"),
            ("{participant}.*", "in/NL.A7.pdf.PDF", "NL.A7"),
            ("{participant}.*", "in/P012 .scan", "P012"),
            ("{participant}.*", "in/01.003", ""),
            ("{participant}.*", "in/A\u{30a}RH-01.tif", "ÅRH-01"),
            ("{participant}.*.*", "in/P012.hip.tif", "P012"),
            ("{participant}_{visit}.*", "in/01.003_1.5y.jpeg", "01.003 1.5y"),
            ("{participant}-{participant}-{visit}.*", "in/H-7676-week-6.pdf", "H-7676 week-6"),
            ("{participant}/{visit}/*", "in/P01/pre/hip.pdf", "P01 pre"),
            ("{visit}/{participant}", "week.6/01.003.pdf", "01.003 week.6"),
        ] {
            let ids = in_path(path_pattern(pattern).ok().as_ref(), Path::new(path));
            assert_eq!(ids.into_iter().flatten().collect::<Vec<_>>().join(" "), expected, "{path}");
        }
    }
}
