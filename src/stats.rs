//! Small statistics shared by the stages.

use statrs::distribution::{ContinuousCDF, StudentsT};

/// The value below which `share` of the values lie; `None` if there are none.
pub fn quantile(values: impl IntoIterator<Item = f32>, share: f32) -> Option<f32> {
    let mut values: Vec<f32> = values.into_iter().collect();
    let last = values.len().checked_sub(1)?;
    Some(*values.select_nth_unstable_by((last as f32 * share).round() as usize, f32::total_cmp).1)
}

/// How far the middle half of the values spreads, or 0 if there are none.
pub fn interquartile_range(values: impl Iterator<Item = f32> + Clone) -> f32 {
    let [low, high] = [0.25, 0.75].map(|share| quantile(values.clone(), share).unwrap_or(0.0));
    high - low
}

pub fn median(values: impl IntoIterator<Item = f32>) -> Option<f32> {
    quantile(values, 0.5)
}

pub trait SortAlong<T> {
    /// A stable sort, lowest first.
    fn sort_along(&mut self, place: impl Fn(&T) -> f32);
}

impl<T> SortAlong<T> for [T] {
    /// All callers share one compiled sort of integers, which are in the order of `f32::total_cmp`.
    fn sort_along(&mut self, place: impl Fn(&T) -> f32) {
        self.sort_by_cached_key(|item| {
            let bits = place(item).to_bits() as i32;
            if bits < 0 { bits ^ i32::MAX } else { bits }
        });
    }
}

/// `part / whole`, and 0 of nothing.
pub fn share(part: usize, whole: usize) -> f32 {
    part as f32 / whole.max(1) as f32
}

/// With mean 0 and length 1, so that the dot product of two is their correlation.
pub fn standardised(values: Vec<f32>) -> Vec<f32> {
    let mean = values.iter().sum::<f32>() / values.len().max(1) as f32;
    let length = values.iter().map(|value| (value - mean).powi(2)).sum::<f32>().sqrt().max(1.0);
    values.into_iter().map(|value| (value - mean) / length).collect()
}

/// Whether a Poisson distribution gives `count`, above what is expected, less often than `limit`.
pub fn is_beyond_chance(count: usize, expected: f32, limit: f64) -> bool {
    /// Nothing is so rare that it never happens.
    const LEAST_EXPECTED: f64 = 0.05;
    let expected = f64::from(expected).max(LEAST_EXPECTED);
    let chance: f64 = (1..=count).fold((-expected).exp(), |chance, step| chance * expected / step as f64);
    count as f64 > expected && chance < limit
}

/// Measurements in rising order.
pub struct Sample(Vec<f64>);

impl Sample {
    pub fn of(values: impl IntoIterator<Item = f64>) -> Self {
        let mut values: Vec<f64> = values.into_iter().collect();
        values.sort_by(f64::total_cmp);
        Self(values)
    }

    pub fn count(&self) -> usize {
        self.0.len()
    }

    pub fn mean(&self) -> Option<f64> {
        (!self.0.is_empty()).then(|| self.0.iter().sum::<f64>() / self.count() as f64)
    }

    pub fn median(&self) -> Option<f64> {
        Some(self.0[self.count().checked_sub(1)? / 2].midpoint(self.0[self.count() / 2]))
    }

    fn variance(&self) -> Option<f64> {
        let mean = self.mean().filter(|_| self.count() > 1)?;
        Some(self.0.iter().map(|value| (value - mean).powi(2)).sum::<f64>() / (self.count() - 1) as f64)
    }

    pub fn sd(&self) -> Option<f64> {
        self.variance().map(f64::sqrt)
    }

    /// The mean's 95% interval, by Student's t.
    pub fn interval(&self) -> Option<[f64; 2]> {
        let (mean, count) = (self.mean()?, self.count() as f64);
        let half = self.sd()? / count.sqrt() * StudentsT::new(0.0, 1.0, count - 1.0).ok()?.inverse_cdf(0.975);
        Some([mean - half, mean + half])
    }
}

/// From each respondent's points on the same items. There is none for one item, or where all totals are alike.
pub fn cronbachs_alpha(rows: &[&[f64]]) -> Option<f64> {
    let items = rows.first()?.len();
    let of_totals = Sample::of(rows.iter().map(|row| row.iter().sum()))
        .variance()
        .filter(|&variance| variance > 1e-12 && items > 1)?;
    let of_items: f64 =
        (0..items).map(|item| Sample::of(rows.iter().map(|row| row[item])).variance()).sum::<Option<f64>>()?;
    Some(items as f64 / (items - 1) as f64 * (1.0 - of_items / of_totals))
}

/// Counts of 8-bit levels.
#[derive(Clone)]
pub struct Histogram(pub [u32; 256]);

impl Default for Histogram {
    fn default() -> Self {
        Self([0; 256])
    }
}

impl Histogram {
    pub fn of(levels: impl IntoIterator<Item = u8>) -> Self {
        let mut histogram = Self::default();
        levels.into_iter().for_each(|level| histogram.0[usize::from(level)] += 1);
        histogram
    }

    pub fn total(&self) -> u32 {
        self.0.iter().sum()
    }

    pub fn quantile(&self, share: f32) -> u8 {
        let wanted = (self.total() as f32 * share) as u32;
        let mut seen = 0;
        let past_wanted = |count: &u32| {
            seen += count;
            seen > wanted
        };
        self.0.iter().position(past_wanted).unwrap_or(0) as u8
    }
}

/// Errors per 10,000, with Wilson's 95% interval.
#[derive(Debug, serde::Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct ErrorRate {
    pub errors: usize,
    pub fields: usize,
    pub per_10000: f64,
    pub low: f64,
    pub high: f64,
}

impl ErrorRate {
    pub fn new(errors: usize, fields: usize) -> Self {
        const Z: f64 = 1.959_964;
        let (k, n) = (errors as f64, fields as f64);
        let centre = (k + Z * Z / 2.0) / (n + Z * Z);
        let half = Z * (k * (n - k) / n.max(1.0) + Z * Z / 4.0).sqrt() / (n + Z * Z);
        Self {
            errors,
            fields,
            per_10000: 1e4 * k / n.max(1.0),
            low: 1e4 * (centre - half).max(0.0),
            high: 1e4 * (centre + half).min(1.0),
        }
    }
}

impl std::fmt::Display for ErrorRate {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(
            f,
            "{} in {} fields: {:.1} per 10,000 (95% interval {:.1} to {:.1})",
            self.errors, self.fields, self.per_10000, self.low, self.high
        )
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sorting_is_stable_on_both_sides_of_zero() {
        let mut pairs = [(2.5, 'e'), (-1.0, 'b'), (0.0, 'd'), (-7.0, 'a'), (2.5, 'f'), (-1.0, 'c')];
        pairs.sort_along(|pair| pair.0);
        assert_eq!(String::from_iter(pairs.map(|pair| pair.1)), "abcdef");
    }

    #[test]
    fn the_more_is_expected_the_more_it_takes_to_be_beyond_chance() {
        let fewest = |expected| (0..).find(|&count| is_beyond_chance(count, expected, 1.5e-4));
        assert_eq!([0.0, 0.75, 20.0].map(fewest), [Some(3), Some(6), Some(38)]);
    }

    #[test]
    fn wilson_interval_matches_a_worked_example() {
        let rate = ErrorRate::new(10, 100);
        assert_eq!((rate.low.round(), rate.per_10000, rate.high.round()), (552.0, 1000.0, 1744.0));
        assert_eq!(ErrorRate::new(0, 0).high, 10_000.0);
    }
}
