//! From the chances at each step to the likeliest strings, by CTC's prefix search.

use super::network::{SIGNS, Step};
use std::collections::BTreeMap;

const BEAM: usize = 24;
/// Far below any chance that a rule turns on.
const NEGLIGIBLE: f32 = 1e-6;

/// Strings with their chances, the likeliest first.
pub fn likeliest(steps: &[Step]) -> Vec<(String, f32)> {
    // Each prefix, with its chance of ending in a blank and of ending in its last sign.
    let mut beam = vec![(String::new(), [1.0f32, 0.0])];
    for step in steps {
        let mut next: BTreeMap<String, [f32; 2]> = BTreeMap::new();
        for (text, [after_blank, after_sign]) in beam {
            let mut same = [(after_blank + after_sign) * step[0], 0.0];
            for (&sign, &chance) in SIGNS.iter().zip(step).skip(1) {
                let repeats = text.ends_with(sign);
                same[1] += if repeats { after_sign * chance } else { 0.0 };
                let longer = chance * if repeats { after_blank } else { after_blank + after_sign };
                if longer > NEGLIGIBLE {
                    next.entry(format!("{text}{sign}")).or_default()[1] += longer;
                }
            }
            let kept = next.entry(text).or_default();
            *kept = [kept[0] + same[0], kept[1] + same[1]];
        }
        beam = next.into_iter().collect();
        beam.sort_by(|(_, a), (_, b)| (b[0] + b[1]).total_cmp(&(a[0] + a[1])));
        beam.truncate(BEAM);
    }
    beam.into_iter().map(|(text, [after_blank, after_sign])| (text, after_blank + after_sign)).collect()
}

/// The steps as they are if only digits can have been meant: a slash is a 1, and other signs are stray ink.
pub fn as_digits(steps: &[Step]) -> Vec<Step> {
    let fold = |step: &Step| {
        let mut folded = [0.0; SIGNS.len()];
        for (index, (sign, chance)) in SIGNS.iter().zip(step).enumerate() {
            let meant = match sign {
                '0'..='9' => index,
                '/' => SIGNS.iter().position(|&sign| sign == '1').unwrap_or(0),
                _ => 0,
            };
            folded[meant] += chance;
        }
        folded
    };
    steps.iter().map(fold).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn step(chances: &[(char, f32)]) -> Step {
        SIGNS.map(|sign| chances.iter().find(|(known, _)| *known == sign).map_or(0.0, |(_, chance)| *chance))
    }

    #[test]
    fn every_path_to_a_string_adds_to_its_chance_and_a_blank_parts_doubles() {
        let half = step(&[('7', 0.5), (' ', 0.5)]);
        let found = likeliest(&[half; 3]);
        assert_eq!(found, [("7", 0.75), ("", 0.125), ("77", 0.125)].map(|(text, chance)| (text.to_owned(), chance)));
    }

    #[test]
    fn among_digits_a_slash_is_a_one_and_a_dot_is_nothing() {
        let steps = ['/', '9', '.'].map(|sign| step(&[(sign, 1.0)]));
        assert_eq!([&likeliest(&steps)[0].0, &likeliest(&as_digits(&steps))[0].0], ["/9.", "19"]);
    }
}
