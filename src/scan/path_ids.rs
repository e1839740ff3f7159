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

/// Ties a pattern to the folder of scans, so that a file at another depth takes no id from the folders around it.
const FROM_FOLDER: &str = "{folder}/";

pub struct Pattern {
    regex: Regex,
    is_from_folder: bool,
}

/// Matches the end of a path. `*` stands for anything within one name, and a last `.*` for the file's ending.
pub fn path_pattern(text: &str) -> Result<Pattern, Message> {
    if !text.contains("{participant}") && !text.contains("{visit}") {
        return Err(Message::in_english("it must hold {participant} or {visit}, as in '{participant}_{visit}.pdf'"));
    }
    let text = text.replace(std::path::MAIN_SEPARATOR, "/");
    let text = names::as_given(&text);
    let (is_from_folder, text) = text.strip_prefix(FROM_FOLDER).map_or((false, &*text), |rest| (true, rest));
    let (body, ending) = match text.strip_suffix(".*") {
        Some(body) if body.ends_with('}') => (body, format!("{SCAN_ENDINGS}{ANY_ENDING}")),
        _ if text.ends_with('}') => (text, SCAN_ENDINGS.into()),
        _ => (text, String::new()),
    };
    let source = ["participant", "visit"].into_iter().fold(regex::escape(body), capturing).replace(r"\*", "[^/]*");
    let start = if is_from_folder { "^" } else { "(?:^|/)" };
    Regex::new(&format!("(?i){start}{source}{ending}$"))
        .map(|regex| Pattern { regex, is_from_folder })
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

/// The participant and the visit. `relative` is the part of the path under its folder of scans.
pub fn in_path(pattern: Option<&Pattern>, path: &Path, relative: &str) -> [Option<String>; 2] {
    let Some(Pattern { regex, is_from_folder }) = pattern else { return [None, None] };
    let path =
        if *is_from_folder { names::as_known(relative) } else { names::as_given(&crate::system::slashed(path)).into() };
    let parts = regex.captures(&path);
    ["participant", "visit"]
        .map(|name| Some(parts.as_ref()?.name(name)?.as_str().trim().to_owned()).filter(|text| !text.is_empty()))
}

/// Patterns that a study has stored, each compiled once.
#[derive(Default)]
pub struct Patterns(HashMap<String, Option<Pattern>>);

impl Patterns {
    pub fn ids(&mut self, pattern: Option<&str>, path: &str, relative: &str) -> [Option<String>; 2] {
        let Some(pattern) = pattern else { return [None, None] };
        let compiled = self.0.entry(pattern.to_owned()).or_insert_with(|| path_pattern(pattern).ok());
        in_path(compiled.as_ref(), Path::new(path), relative)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_path_pattern_matches_whole_names_at_the_end() {
        let pattern = path_pattern("{visit}/{participant}_*.pdf").unwrap().regex;
        let parts = pattern.captures("scans/week.6/007_hip (2).PDF").unwrap();
        assert_eq!((&parts["visit"], &parts["participant"]), ("week.6", "007"));
        assert!(!pattern.is_match("scans/week.6/007.pdf"));
        assert!(path_pattern("{participant}/{participant}.*").is_err());
    }

    #[test]
    fn a_pattern_from_the_folder_takes_nothing_from_a_file_at_another_depth() {
        let pattern = path_pattern("{folder}/{participant}/{visit}/*").unwrap();
        let ids = |relative: &str| in_path(Some(&pattern), &Path::new("study/scans").join(relative), relative);
        for fitting in ["P01/pre/a.jpg", "2026-01-02 03.04.05.678/P01/pre/a.jpg"] {
            assert_eq!(ids(fitting), ["P01", "pre"].map(|id| Some(id.to_owned())));
        }
        for other in ["a.jpg", "P01/a.jpg", "P01/pre/again/a.jpg", "2026-01-02 03.04.05.678/a.jpg"] {
            assert_eq!(ids(other), [None, None], "{other}");
        }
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
            let ids = in_path(path_pattern(pattern).ok().as_ref(), Path::new(path), path);
            assert_eq!(ids.into_iter().flatten().collect::<Vec<_>>().join(" "), expected, "{path}");
        }
    }
}
