//! One key for all the ways in which an id or a visit is typed.

use unicode_normalization::UnicodeNormalization;

/// Characters that take no room, and that come along when an id is pasted.
const INVISIBLE: [char; 5] = ['\u{ad}', '\u{200b}', '\u{200e}', '\u{200f}', '\u{feff}'];

/// The text as it is shown: composed, and with single spaces inside it only.
pub fn tidy(text: &str) -> String {
    let composed: String = text.nfc().filter(|letter| !INVISIBLE.contains(letter)).collect();
    composed.split_whitespace().collect::<Vec<_>>().join(" ")
}

/// Two texts with one key are one participant, one visit or one checker.
pub fn key_of(text: &str) -> String {
    tidy(text).to_lowercase()
}

#[cfg(test)]
mod tests {
    use super::key_of;

    #[test]
    fn case_spaces_and_composition_make_no_other_person_but_digits_do() {
        assert_eq!(key_of("P012"), key_of("\u{feff}p012\u{a0}"));
        assert_eq!(key_of("\u{c5}se  1"), key_of("a\u{30a}se 1"));
        assert_ne!(key_of("P012"), key_of("P12"));
    }
}
