//! Checks a value against its field, whether the machine read it or a person typed it.
//! Messages never repeat the value, which may identify someone.

use super::{CheckDigit, DateOrder, Field, Kind, TextFormat};
use crate::message::{Message, message};
use jiff::civil::Date;
use regex::Regex;
use regex_syntax::hir::{Class, Hir, HirKind};
use std::cell::RefCell;
use std::collections::HashMap;
use std::ops::RangeInclusive;
use std::rc::Rc;

const MAX_TEXT_CHARS: usize = 10_000;
/// No id has a longer run of one kind of sign.
const EXAMPLE_REPEATS: usize = 30;

/// Handwriting tries dozens of readings against one pattern, and compiling it costs more than all of them.
pub fn whole_match(pattern: &str) -> Result<Rc<Regex>, regex::Error> {
    thread_local! {
        static COMPILED: RefCell<HashMap<String, Result<Rc<Regex>, regex::Error>>> = RefCell::default();
    }
    let compile = || Regex::new(&format!("^(?:{pattern})$")).map(Rc::new);
    COMPILED.with_borrow_mut(|known| known.entry(pattern.into()).or_insert_with(compile).clone())
}

/// A short text that fits a pattern, which tells a person more than the pattern does.
pub fn example_of(pattern: &str) -> String {
    regex_syntax::parse(pattern).map(|parts| spell(&parts)).unwrap_or_default()
}

fn spell(part: &Hir) -> String {
    match part.kind() {
        HirKind::Literal(text) => String::from_utf8_lossy(&text.0).into_owned(),
        HirKind::Class(Class::Unicode(class)) => {
            let has = |sign: &char| class.iter().any(|range| (range.start()..=range.end()).contains(sign));
            ['0', 'A', 'a']
                .into_iter()
                .find(has)
                .or(class.iter().next().map(|range| range.start()))
                .into_iter()
                .collect()
        }
        HirKind::Repetition(repeated) => spell(&repeated.sub).repeat((repeated.min as usize).clamp(1, EXAMPLE_REPEATS)),
        HirKind::Capture(group) => spell(&group.sub),
        HirKind::Concat(parts) => parts.iter().map(spell).collect(),
        HirKind::Alternation(choices) => choices.first().map(spell).unwrap_or_default(),
        _ => String::new(),
    }
}

/// The value in its stored form, or what is wrong with it. An empty value is always right.
pub fn normalise(field: &Field, text: &str) -> Result<String, Message> {
    let text = text.trim();
    if text.is_empty() {
        return Ok(String::new());
    }
    if text.chars().count() > MAX_TEXT_CHARS {
        return Err(message!("value-too-long", "it is longer than {MAX_TEXT_CHARS} characters", most = MAX_TEXT_CHARS));
    }
    let value = match field.kind {
        Kind::Choice | Kind::Multi => return options(field, text),
        Kind::Date => date_within(field, text)?,
        Kind::Number | Kind::Line => number(field, text)?,
        _ if field.format == Some(TextFormat::Cpr) => cpr(text)?,
        _ => text.to_owned(),
    };
    within_rules(field, value)
}

/// Checks a value that is already in its stored form against the field's rules of today.
/// A stored number's point always marks decimals, which a typed one's need not.
pub fn revalidate(field: &Field, stored_value: &str) -> Result<String, Message> {
    let is_stored_form = |value: &f64| value.is_finite() && value.to_string() == stored_value;
    match stored_value.parse().ok().filter(is_stored_form) {
        Some(value) if matches!(field.kind, Kind::Number | Kind::Line) => within_rules(field, in_range(field, value)?),
        // Every other stored form reads as itself.
        _ => normalise(field, stored_value),
    }
}

fn within_rules(field: &Field, value: String) -> Result<String, Message> {
    if field.kind == Kind::Comb
        && field.format.is_none()
        && field.cells.is_some_and(|cells| value.chars().count() > cells as usize)
    {
        return Err(message!("value-more-than-boxes", "it has more characters than the field has boxes"));
    }
    if field.check_digit.is_some_and(|rule| !has_right_check_digit(&value, rule)) {
        return Err(message!("value-check-digit", "its check digit is wrong"));
    }
    match &field.pattern {
        Some(pattern) if !whole_match(pattern).is_ok_and(|regex| regex.is_match(&value)) => Err(message!(
            "value-unlike-example",
            "it does not fit the pattern {pattern}",
            example = example_of(pattern)
        )),
        _ => Ok(value),
    }
}

fn options(field: &Field, text: &str) -> Result<String, Message> {
    if !text.split('|').all(|value| field.options.iter().any(|option| option.value == value)) {
        return Err(message!(
            "value-no-option",
            "the field's values are {values}",
            values = field.join_values(|_| true).replace('|', ", ")
        ));
    }
    Ok(field.join_values(|index| text.split('|').any(|value| value == field.options[index].value)))
}

fn number(field: &Field, text: &str) -> Result<String, Message> {
    let plain = text.replace(',', ".");
    let digits_only = plain.trim_start_matches('-').chars().all(|c| c.is_ascii_digit() || c == '.');
    let value: f64 = plain
        .parse()
        .ok()
        .filter(|value: &f64| digits_only && value.is_finite())
        .ok_or_else(|| message!("value-no-number", "it is not a number"))?;
    if plain.split_once('.').is_some_and(|(whole, decimals)| {
        decimals.len() == 3 && (1..=3).contains(&whole.trim_start_matches(['-', '0']).len())
    }) {
        return Err(message!(
            "value-separator",
            "its separator could mark thousands or decimals. Leave out a thousands separator, or add a 0 to the decimals"
        ));
    }
    in_range(field, value)
}

fn in_range(field: &Field, value: f64) -> Result<String, Message> {
    let (min, max) = match field.kind {
        Kind::Line => match field.ends {
            Some([start, end]) => (Some(start.min(end)), Some(start.max(end))),
            None => (Some(0.0), Some(f64::from(field.area().longer_side()).ceil())),
        },
        _ => (field.min, field.max),
    };
    match (min, max) {
        (Some(min), _) if value < min => Err(message!("value-below", "it is below {min}", min)),
        (_, Some(max)) if value > max => Err(message!("value-above", "it is above {max}", max)),
        _ => Ok(value.to_string()),
    }
}

fn has_right_check_digit(value: &str, rule: CheckDigit) -> bool {
    let from_the_right = (1..).zip(value.chars().rev().filter_map(|sign| sign.to_digit(10)));
    let share = |(place, digit): (u32, u32)| match rule {
        CheckDigit::Luhn if place % 2 == 0 => digit * 2 % 10 + digit / 5,
        CheckDigit::Luhn => digit,
        // Minus one, modulo eleven.
        CheckDigit::Bsn if place == 1 => 10 * digit,
        CheckDigit::Mod11 | CheckDigit::Bsn => place % 11 * digit,
    };
    from_the_right.map(share).sum::<u32>() % if rule == CheckDigit::Luhn { 10 } else { 11 } == 0
}

pub(super) fn date_range(field: &Field) -> Result<RangeInclusive<Date>, Message> {
    let end = |given: &Option<String>, open: Date| given.as_deref().map_or(Ok(open), str::parse);
    let ends = end(&field.earliest, Date::MIN).ok().zip(end(&field.latest, Date::MAX).ok());
    let range = ends.map(|(earliest, latest)| earliest..=latest).filter(|range| !range.is_empty());
    range.ok_or_else(|| {
        message!("field-dates-out-of-order", "\"earliest\" and \"latest\" must be dates as YYYY-MM-DD, in that order")
    })
}

fn date_within(field: &Field, text: &str) -> Result<String, Message> {
    let range = date_range(field)?;
    match date(text, field.date_order, &range)? {
        date if date < *range.start() => Err(message!("value-before", "it is before {day}", day = range.start())),
        date if date > *range.end() => Err(message!("value-after", "it is after {day}", day = range.end())),
        date => Ok(date.to_string()),
    }
}

/// Six or eight digits in a row, as a row of boxes gives them, in their three parts.
fn unseparated(text: &str, order: DateOrder) -> Option<Vec<&str>> {
    let second = if order == DateOrder::Ymd { text.len().checked_sub(4)? } else { 2 };
    let fits = [6, 8].contains(&text.len()) && text.bytes().all(|byte| byte.is_ascii_digit());
    fits.then(|| vec![&text[..second], &text[second..second + 2], &text[second + 2..]])
}

fn date(text: &str, order: Option<DateOrder>, range: &RangeInclusive<Date>) -> Result<Date, Message> {
    let separated = || text.split(['-', '/', '.', ' ']).filter(|part| !part.is_empty()).collect();
    let parts = order.and_then(|order| unseparated(text, order)).unwrap_or_else(separated);
    let make = |year: &str, month: &str, day: &str| {
        let (number, month, day): (i16, _, _) = (year.parse().ok()?, month.parse().ok()?, day.parse().ok()?);
        let in_century = |century: i16| Date::new(100 * century + number, month, day).ok();
        match year.len() {
            4 => in_century(0),
            // A two-digit year counts only where the field's range leaves one century.
            2 if order.is_some() => {
                let mut possible = (18..=21).filter_map(in_century).filter(|date| range.contains(date));
                possible.next().filter(|_| possible.next().is_none())
            }
            _ => None,
        }
    };
    let found = match (&parts[..], order) {
        (&[year, month, day], _) if year.len() == 4 => make(year, month, day),
        (&[day, month, year], Some(DateOrder::Dmy)) | (&[month, day, year], Some(DateOrder::Mdy)) => {
            make(year, month, day)
        }
        (&[year, month, day], Some(DateOrder::Ymd)) => make(year, month, day),
        (&[first, second, year], None) => match (make(year, second, first), make(year, first, second)) {
            (Some(one), Some(other)) if one != other => {
                return Err(message!(
                    "value-day-or-month",
                    "its day and month could be either way round. Write it as YYYY-MM-DD"
                ));
            }
            (one, other) => one.or(other),
        },
        _ => None,
    };
    found.ok_or_else(|| message!("value-no-date", "it is not a date with a four-digit year. Write it as YYYY-MM-DD"))
}

/// The modulus 11 check is not applied: numbers issued since 2007 need not pass it.
fn cpr(text: &str) -> Result<String, Message> {
    let digits: String = text.chars().filter(|c| !matches!(c, '-' | ' ')).collect();
    if digits.len() != 10 || !digits.bytes().all(|byte| byte.is_ascii_digit()) {
        return Err(message!("value-no-cpr", "a CPR number has ten digits, as DDMMYY-SSSS"));
    }
    let part = |range: std::ops::Range<usize>| digits[range].parse::<i16>().unwrap_or(0);
    // The seventh digit gives the century, which decides whether 29 February 00 exists.
    let century = match (part(6..7), part(4..6)) {
        (0..=3, _) | (4 | 9, 37..) => 1900,
        (5..=8, 58..) => 1800,
        _ => 2000,
    };
    Date::new(century + part(4..6), part(2..4) as i8, part(0..2) as i8)
        .map_err(|_| message!("value-no-cpr", "the CPR number's first six digits are not a date"))?;
    Ok(format!("{}-{}", &digits[..6], &digits[6..]))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_example_fits_its_pattern() {
        for (pattern, example) in [("H-[0-9]{4}", "H-0000"), (r"[A-Z]{2}\d+", "AA0"), ("(pre|post)[1-3]?", "pre1")] {
            assert_eq!(example_of(pattern), example);
            assert!(whole_match(pattern).unwrap().is_match(example));
        }
    }

    #[test]
    fn a_range_bounds_a_date_and_can_settle_its_century() {
        let field = |earliest: &str| Field {
            kind: Kind::Date,
            date_order: Some(DateOrder::Dmy),
            earliest: Some(earliest.into()),
            latest: Some("2026-12-31".into()),
            ..Field::default()
        };
        for text in ["25.2.12", "250212", "25022012"] {
            assert_eq!(normalise(&field("1990-01-01"), text).unwrap(), "2012-02-25");
        }
        assert!(normalise(&field("1900-01-01"), "25.2.12").is_err());
        assert_eq!(normalise(&field("1990-01-01"), "1.1.2027").unwrap_err().english(), "it is after 2026-12-31");
    }

    #[test]
    fn check_digits_catch_a_wrong_digit() {
        let known =
            [(CheckDigit::Luhn, 79_927_398_713u64), (CheckDigit::Mod11, 9_434_765_919), (CheckDigit::Bsn, 111_222_333)];
        for (rule, number) in known {
            assert_eq!([number, number + 10].map(|id| has_right_check_digit(&id.to_string(), rule)), [true, false]);
        }
    }

    #[test]
    fn a_date_is_never_guessed() {
        let date = |text, order| date(text, order, &(Date::MIN..=Date::MAX)).map(|date| date.to_string());
        assert!(date("01/02/2024", None).unwrap_err().english().contains("either way round"));
        assert_eq!(date("01/02/2024", Some(DateOrder::Dmy)).unwrap(), "2024-02-01");
        assert_eq!(date("01/02/2024", Some(DateOrder::Mdy)).unwrap(), "2024-01-02");
        assert_eq!(date("25.2.2012", None).unwrap(), "2012-02-25");
        assert_eq!(date("3-3-2012", None).unwrap(), "2012-03-03");
        assert!(date("25.2.12", Some(DateOrder::Dmy)).is_err());
        assert!(date("2023-02-29", None).is_err());
    }

    #[test]
    fn a_cpr_number_holds_a_real_date() {
        assert_eq!(cpr("290200 4001").unwrap(), "290200-4001");
        assert!(cpr("290200-1001").is_err());
        assert!(cpr("320190-1234").is_err());
        assert!(cpr("01019é-123").is_err());
    }

    #[test]
    fn a_stored_value_meets_the_rules_again_but_is_not_read_again() {
        let weight = |max| Field { kind: Kind::Number, max: Some(max), ..Field::default() };
        let stored = normalise(&weight(200.0), "72,1250").unwrap();
        assert_eq!(revalidate(&weight(200.0), &stored).unwrap(), "72.125");
        assert_eq!(revalidate(&weight(70.0), &stored).unwrap_err().english(), "it is above 70");
        assert!(revalidate(&Field { pattern: Some("[0-9]+".into()), ..weight(200.0) }, &stored).is_err());
        for never_stored in ["72,125", "72.500", "inf", "NaN"] {
            assert!(revalidate(&weight(200.0), never_stored).is_err(), "{never_stored}");
        }
        let date = Field { kind: Kind::Date, date_order: Some(DateOrder::Mdy), ..Field::default() };
        assert_eq!(["2012-02-03", ""].map(|value| revalidate(&date, value).unwrap()), ["2012-02-03", ""]);
    }

    #[test]
    fn numbers_keep_to_their_range() {
        let weight = Field { kind: Kind::Number, min: Some(30.0), max: Some(2500.0), ..Field::default() };
        assert_eq!(normalise(&weight, " 72,50 ").unwrap(), "72.5");
        for wrong in ["29", "2501", "inf", "1e2", "72.500"] {
            assert!(normalise(&weight, wrong).is_err(), "{wrong}");
        }
    }
}
