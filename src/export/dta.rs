//! A Stata file in format 118 (Stata 14 and later), which is UTF-8.
//!
//! Written here because the `dta` crate has no public way to make value labels.

use super::dataset::{Cell, Dataset, MISSING, Type, Variable};
use super::{clipped, padded};

/// A longer string goes into the table of long strings.
const MAX_FIXED_STRING: usize = 2045;
const LONG_STRING: u16 = 32768;
const DOUBLE: u16 = 65526;
const LONG: u16 = 65528;
/// The missing value `.` of each type; `.a`, `.b` and so on follow it.
const MISSING_LONG: i32 = 2_147_483_621;
const MISSING_DOUBLE: u64 = 0x7fe0_0000_0000_0000;
const MAX_LABEL_CHARS: usize = 80;
const EPOCH: jiff::civil::Date = jiff::civil::date(1960, 1, 1);

/// A text with its terminating zero in exactly `width` bytes.
fn terminated(text: &str, width: usize) -> Vec<u8> {
    padded(clipped(text, width - 1), width, 0)
}

fn whole(value: &str) -> Option<i32> {
    value
        .parse()
        .ok()
        .filter(|number: &f64| number.fract() == 0.0 && *number < MISSING_LONG.into())
        .map(|number| number as i32)
}

/// The labels that Stata cannot attach to their values, as a note on the variable.
fn note(variable: &Variable) -> Vec<u8> {
    let unlabelled =
        variable.values.iter().filter(|(value, _)| variable.kind == Type::Decimal && whole(value).is_none());
    let text = unlabelled.map(|(value, label)| format!("{value} = {label}")).collect::<Vec<_>>().join("; ");
    let characteristic = |name: &str, contents: &str| {
        let body =
            [terminated(&variable.name, 129), terminated(name, 129), terminated(contents, contents.len() + 1)].concat();
        tagged("ch", &[&(body.len() as u32).to_le_bytes()[..], &body].concat())
    };
    // The first says how many notes there are.
    if text.is_empty() {
        Vec::new()
    } else {
        [characteristic("note0", "1"), characteristic("note1", clipped(&text, 32_000))].concat()
    }
}

/// Stata labels whole numbers and missing values only.
fn labels(variable: &Variable) -> Vec<(i32, &str)> {
    if variable.kind == Type::Text {
        return Vec::new();
    }
    let mut labels: Vec<(i32, &str)> =
        variable.values.iter().filter_map(|(value, label)| Some((whole(value)?, label.as_str()))).collect();
    labels.extend(
        MISSING
            .iter()
            .filter(|_| variable.can_be_missing())
            .map(|&missing| (MISSING_LONG + 1 + missing as i32, missing.label())),
    );
    labels.sort_unstable();
    labels
}

fn label_table(variable: &Variable) -> Vec<u8> {
    let labels = labels(variable);
    if labels.is_empty() {
        return Vec::new();
    }
    let (mut offsets, mut text) = (Vec::new(), Vec::new());
    for (_, label) in &labels {
        offsets.push(text.len() as i32);
        text.extend(clipped(label, 32_000).bytes().chain([0]));
    }
    let numbers =
        [labels.len() as i32, text.len() as i32].into_iter().chain(offsets).chain(labels.iter().map(|label| label.0));
    let table: Vec<u8> = numbers.flat_map(i32::to_le_bytes).chain(text).collect();
    tagged(
        "lbl",
        &[&(table.len() as i32).to_le_bytes()[..], &terminated(&variable.name, 129), &[0; 3], &table].concat(),
    )
}

fn tagged(tag: &str, body: &[u8]) -> Vec<u8> {
    [format!("<{tag}>").as_bytes(), body, format!("</{tag}>").as_bytes()].concat()
}

/// The observations, and the long strings that they point to.
fn observations(data: &Dataset, types: &[u16]) -> (Vec<u8>, Vec<u8>) {
    let (mut rows, mut strings) = (Vec::new(), Vec::new());
    for (observation, row) in (1u64..).zip(&data.rows) {
        for ((variable, &kind), cell) in (1u32..).zip(types).zip(&row.cells) {
            let number = match cell {
                Cell::Number(number) => Ok(*number),
                Cell::Date(date) => Ok((date.duration_since(EPOCH).as_hours() / 24) as f64),
                Cell::Missing(missing) => Err(1 + *missing as u8),
                _ => Err(0),
            };
            match kind {
                LONG => rows.extend(
                    number.map_or_else(|letter| MISSING_LONG + i32::from(letter), |number| number as i32).to_le_bytes(),
                ),
                DOUBLE => rows.extend(
                    number.map_or_else(|letter| MISSING_DOUBLE + (u64::from(letter) << 40), f64::to_bits).to_le_bytes(),
                ),
                LONG_STRING if cell.text().is_empty() => rows.extend([0; 8]),
                LONG_STRING => {
                    rows.extend((u64::from(variable) | observation << 16).to_le_bytes());
                    let text = cell.text() + "\0";
                    // 130 marks text, as against binary data.
                    strings.extend(
                        [
                            b"GSO",
                            &variable.to_le_bytes()[..],
                            &observation.to_le_bytes(),
                            &[130],
                            &(text.len() as u32).to_le_bytes(),
                            text.as_bytes(),
                        ]
                        .concat(),
                    );
                }
                width => rows.extend(padded(&cell.text(), width.into(), 0)),
            }
        }
    }
    (rows, strings)
}

pub fn encode(data: &Dataset) -> Vec<u8> {
    let storage = |(index, variable): (usize, &Variable)| match variable.kind {
        Type::Integer | Type::Date => LONG,
        Type::Decimal => DOUBLE,
        Type::Text => {
            Some(data.width(index)).filter(|&width| width <= MAX_FIXED_STRING).map_or(LONG_STRING, |width| width as u16)
        }
    };
    let types: Vec<u16> = data.variables.iter().enumerate().map(storage).collect();
    let each = |part: &dyn Fn(&Variable) -> Vec<u8>| data.variables.iter().flat_map(part).collect::<Vec<u8>>();
    let display = |variable: &Variable| ["%12.0g", "%10.0g", "%td", "%-20s"][variable.kind as usize];
    let stamp = jiff::Timestamp::now().strftime("%d %b %Y %H:%M").to_string();
    let header = [
        tagged("release", b"118"),
        tagged("byteorder", b"LSF"),
        tagged("K", &(types.len() as u16).to_le_bytes()),
        tagged("N", &(data.rows.len() as u64).to_le_bytes()),
        tagged("label", &[0, 0]),
        tagged("timestamp", &[&[stamp.len() as u8], stamp.as_bytes()].concat()),
    ];
    let (rows, strings) = observations(data, &types);
    let mut sections = [
        [b"<stata_dta>".to_vec(), tagged("header", &header.concat())].concat(),
        tagged("map", &[0; 14 * 8]),
        tagged("variable_types", &types.iter().flat_map(|kind| kind.to_le_bytes()).collect::<Vec<_>>()),
        tagged("varnames", &each(&|variable| terminated(&variable.name, 129))),
        tagged("sortlist", &vec![0; 2 * (types.len() + 1)]),
        tagged("formats", &each(&|variable| terminated(display(variable), 57))),
        tagged(
            "value_label_names",
            &each(&|variable| terminated(if labels(variable).is_empty() { "" } else { &variable.name }, 129)),
        ),
        tagged(
            "variable_labels",
            &each(&|variable| terminated(&variable.label.chars().take(MAX_LABEL_CHARS).collect::<String>(), 321)),
        ),
        tagged("characteristics", &each(&note)),
        tagged("data", &rows),
        tagged("strls", &strings),
        tagged("value_labels", &each(&label_table)),
        b"</stata_dta>".to_vec(),
    ];
    // The map holds where each section starts, and the end of the file.
    let starts = (0..=sections.len()).map(|count| sections[..count].iter().map(Vec::len).sum::<usize>() as u64);
    sections[1] = tagged("map", &starts.flat_map(u64::to_le_bytes).collect::<Vec<_>>());
    sections.concat()
}
