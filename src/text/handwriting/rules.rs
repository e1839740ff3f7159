//! What a field's rules say about handwriting: whether to read it, and what a string of signs means there.

use super::network::LETTER;
use crate::message::{Message, message};
use crate::template::{Field, Kind, Role, format};
use regex_syntax::hir::{Class, Hir, HirKind};

pub struct Rules<'a> {
    field: &'a Field,
    /// What every value starts with before its digits, such as "H-".
    prefix: String,
    /// False where nothing rules out letters, some of which look just like digits.
    pub is_numeric: bool,
}

fn allows_letters(pattern: &Hir) -> bool {
    match pattern.kind() {
        HirKind::Literal(text) => String::from_utf8_lossy(&text.0).contains(char::is_alphabetic),
        HirKind::Class(Class::Unicode(class)) => class.iter().any(|range| range.start() <= 'z' && range.end() >= 'A'),
        HirKind::Class(Class::Bytes(_)) => true,
        other => other.subs().iter().any(allows_letters),
    }
}

/// The fixed start of a pattern that has no letters after it.
fn prefix_of(pattern: &str) -> Option<String> {
    let pattern = regex_syntax::parse(pattern).ok()?;
    let parts = if let HirKind::Concat(parts) = pattern.kind() { &parts[..] } else { std::slice::from_ref(&pattern) };
    let mut parts = parts.iter().skip_while(|part| matches!(part.kind(), HirKind::Look(_))).peekable();
    let start = match parts.next_if(|part| matches!(part.kind(), HirKind::Literal(_))).map(Hir::kind) {
        Some(HirKind::Literal(text)) => String::from_utf8_lossy(&text.0).into_owned(),
        _ => String::new(),
    };
    (!parts.any(allows_letters)).then(|| start.trim_end_matches(|sign: char| sign.is_ascii_digit()).to_owned())
}

impl<'a> Rules<'a> {
    /// `None` for a field that holds words.
    pub fn of(field: &'a Field) -> Option<Self> {
        let (prefix, is_numeric) = match (field.kind, &field.pattern) {
            (Kind::Number | Kind::Date, _) => (String::new(), true),
            (_, Some(pattern)) => (prefix_of(pattern)?, true),
            _ if field.format.is_some() || field.check_digit.is_some() => (String::new(), true),
            _ if field.kind == Kind::Comb || field.role() == Some(Role::Participant) => (String::new(), false),
            _ => return None,
        };
        Some(Self { field, prefix, is_numeric })
    }

    /// The value that the signs spell, if it fits the field. The prefix is taken as printed, or left out.
    pub fn value_of(&self, signs: &str) -> Option<String> {
        let is_number = signs.trim_start_matches('-').starts_with(|sign: char| sign.is_ascii_digit());
        let value = format::normalise(self.field, &format!("{}{signs}", self.prefix));
        value.ok().filter(|_| is_number && !signs.contains(LETTER))
    }

    /// The value if the signs begin with the prefix written out. The model cannot tell one letter from another.
    pub fn value_after_prefix(&self, signs: &str) -> Option<String> {
        let written = self.prefix.chars().filter(|sign| sign.is_alphanumeric()).count();
        self.value_of(signs.get(written..).filter(|_| written > 0)?.trim_start_matches(['-', '.', '/']))
    }

    /// What is wrong with signs that spell no value.
    pub fn problem(&self, signs: &str) -> Message {
        let problem = format::normalise(self.field, &format!("{}{signs}", self.prefix)).err();
        problem
            .filter(|_| !signs.contains(LETTER))
            .unwrap_or_else(|| message!("text-not-digits", "it holds more than digits"))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_pattern_is_read_if_only_its_fixed_start_has_letters() {
        let prefixes = [r"\d{4,7}", "^H-[0-9]{4}$", "19[0-9]{2}", r"P0\d\d-\d", "[A-Z]-[0-9]{4}", r"\d+x", ".*"];
        let expected = [Some(""), Some("H-"), Some(""), Some("P"), None, None, None];
        assert_eq!(prefixes.map(prefix_of), expected.map(|prefix| prefix.map(String::from)));
    }

    #[test]
    fn a_prefix_may_be_written_or_left_out() {
        let field = Field { kind: Kind::Text, pattern: Some("H-[0-9]{4}".into()), ..Field::default() };
        let rules = Rules::of(&field).unwrap();
        assert_eq!(
            [rules.value_of("0042"), rules.value_after_prefix("a-0042")],
            ["H-0042"; 2].map(|id| Some(id.into()))
        );
        assert_eq!([rules.value_of("a-0042"), rules.value_of("042")], [None, None]);
    }
}
