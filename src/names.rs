//! Names from outside, stored so that every system takes them and the ids in them can still be read.

use crate::files;
use std::borrow::Cow;
use unicode_normalization::UnicodeNormalization;

/// Stands before or after a name that cannot be stored bare, and before the number of a folder for namesakes.
pub const MARK: char = '‛';
/// What file systems allow.
const MAX_NAME_BYTES: usize = 255;
/// A longer name keeps this much of either end, which is where ids stand.
const KEPT_END_BYTES: usize = 110;
/// Signs that Windows refuses, and the look-alikes that stand in for them.
const STAND_INS: [(char, char); 7] =
    [(':', '：'), ('*', '＊'), ('?', '？'), ('"', '＂'), ('<', '＜'), ('>', '＞'), ('|', '｜')];
/// Unicode has a picture of each control character, from here on.
const CONTROL_PICTURES: u32 = 0x2400;

/// With each accent joined to its letter. macOS writes them apart, and a keyboard does not.
pub fn composed(text: &str) -> Cow<'_, str> {
    if unicode_normalization::is_nfc(text) { text.into() } else { Cow::Owned(text.nfc().collect()) }
}

/// Whether Windows takes this name for a device, whatever its ending.
pub fn is_device(name: &str) -> bool {
    let stem = name.split('.').next().unwrap_or_default().trim_end().to_lowercase();
    let port = stem.strip_prefix("com").or(stem.strip_prefix("lpt"));
    let is_port_number = |rest: &str| rest.chars().count() == 1 && rest.starts_with(char::is_numeric);
    port.is_some_and(is_port_number) || ["con", "prn", "aux", "nul", "conin$", "conout$"].contains(&stem.as_str())
}

/// One name of a path, as it is stored. `as_given` undoes this, unless the name is too long for any disk.
pub fn stored(name: &str) -> String {
    let mut name: String = composed(name).chars().map(stand_in).collect();
    if is_device(&name) {
        name.insert(0, MARK);
    }
    // Windows drops these from the end of a name.
    if name.ends_with(['.', ' ']) {
        name.push(MARK);
    }
    shortened(name)
}

/// The folder for the second file of a name, the third and so on. It is no part of the path as given.
pub fn namesake_folder(number: usize) -> String {
    format!("{MARK}{number}")
}

/// A path with slashes, as its owner named it.
pub fn as_given(path: &str) -> Cow<'_, str> {
    if path.is_ascii() {
        return path.into();
    }
    let plain: String = composed(path).chars().map(original).collect();
    let names = plain.split('/').filter(|name| !is_namesake_folder(name)).map(|name| name.trim_matches(MARK));
    names.collect::<Vec<_>>().join("/").into()
}

/// A path under a folder of scans as the user knows it: without the folder that the app made for one drop.
pub fn as_known(relative: &str) -> String {
    /// The app names such a folder after the moment of the drop.
    const DROP: &str = "0000-00-00 00.00.00.000";
    let is_drop = |name: &str| name.replace(|sign: char| sign.is_ascii_digit(), "0") == DROP;
    as_given(relative.split_once('/').filter(|(first, _)| is_drop(first)).map_or(relative, |(_, rest)| rest))
        .into_owned()
}

pub fn is_namesake_folder(name: &str) -> bool {
    name.strip_prefix(MARK).is_some_and(|number| number.parse::<usize>().is_ok())
}

fn stand_in(sign: char) -> char {
    if sign < ' ' {
        return char::from_u32(CONTROL_PICTURES + u32::from(sign)).unwrap_or(sign);
    }
    STAND_INS.iter().find(|pair| pair.0 == sign).map_or(sign, |pair| pair.1)
}

fn original(sign: char) -> char {
    let control = u32::from(sign).checked_sub(CONTROL_PICTURES).and_then(char::from_u32).filter(|&sign| sign < ' ');
    control.unwrap_or_else(|| STAND_INS.iter().find(|pair| pair.1 == sign).map_or(sign, |pair| pair.0))
}

/// A digest takes the place of the middle, so that two names never become one.
fn shortened(name: String) -> String {
    if name.len() <= MAX_NAME_BYTES {
        return name;
    }
    let head = &name[..name.floor_char_boundary(KEPT_END_BYTES)];
    let tail = &name[name.ceil_char_boundary(name.len() - KEPT_END_BYTES)..];
    format!("{head}~{}~{tail}", files::short_digest([name.as_bytes()]))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_name_that_windows_refuses_is_changed_and_can_be_read_back() {
        for name in ["COM1.tif", "aux", "NUL .pdf", "A:1?.pdf", "P7.", "P7 ", "a\tb", "lpt².x"] {
            assert_ne!(stored(name), name);
            assert_eq!(as_given(&format!("in/{}/{}", namesake_folder(2), stored(name))), format!("in/{name}"));
        }
        for name in ["CON1.tif", "COM10.tif", "AUX2", "com.pdf", "Åse 1.jpg"] {
            assert_eq!(stored(name), name);
        }
    }

    #[test]
    fn a_name_that_is_too_long_keeps_both_ends_and_stays_its_own() {
        let long = |middle: char| stored(&format!("P012_{0}{middle}{0}_week6.pdf", "ø".repeat(90)));
        assert!(long('a').len() <= MAX_NAME_BYTES && long('a') != long('b'));
        assert!(long('a').starts_with("P012_") && long('a').ends_with("_week6.pdf"));
    }
}
