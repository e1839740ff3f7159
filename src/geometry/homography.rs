//! The projective map from a blank to a scan, and fitting one to pairs of points.

use super::{BoxMm, Mm, ScanPx};
use serde::{Deserialize, Serialize};

/// How much freedom a fitted map has. The simplest that explains a page is the safest.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Freedom {
    Affine = 6,
    Projective = 8,
}

/// A projective map from the blank's millimetres to a scan's pixels.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Homography(pub [f64; 9]);

fn project(m: &[f64; 9], x: f32, y: f32) -> (f32, f32) {
    let (x, y) = (f64::from(x), f64::from(y));
    let w = m[6] * x + m[7] * y + m[8];
    (((m[0] * x + m[1] * y + m[2]) / w) as f32, ((m[3] * x + m[4] * y + m[5]) / w) as f32)
}

impl Homography {
    /// Scales by `px_per_mm` and turns by `angle` radians, so that `from` lands on `to`.
    pub fn similarity(from: Mm, to: ScanPx, px_per_mm: f32, angle: f32) -> Self {
        let (b, a) = (px_per_mm * angle.sin(), px_per_mm * angle.cos());
        Self(
            [a, -b, to.x - a * from.x + b * from.y, b, a, to.y - b * from.x - a * from.y, 0.0, 0.0, 1.0].map(f64::from),
        )
    }

    #[inline]
    pub fn to_scan(self, point: Mm) -> ScanPx {
        let (x, y) = project(&self.0, point.x, point.y);
        ScanPx { x, y }
    }

    pub fn to_mm(self, point: ScanPx) -> Mm {
        self.inverse()(point)
    }

    /// `to_mm`, for many points.
    pub fn inverse(self) -> impl Fn(ScanPx) -> Mm {
        let [a, b, c, d, e, f, g, h, i] = self.0;
        let adjugate = [
            e * i - f * h,
            c * h - b * i,
            b * f - c * e,
            f * g - d * i,
            a * i - c * g,
            c * d - a * f,
            d * h - e * g,
            b * g - a * h,
            a * e - b * d,
        ];
        move |point| {
            let (x, y) = project(&adjugate, point.x, point.y);
            Mm { x, y }
        }
    }

    /// The same map after the scan is stretched by these factors.
    pub fn scaled(mut self, sx: f32, sy: f32) -> Self {
        self.0[..3].iter_mut().for_each(|value| *value *= f64::from(sx));
        self.0[3..6].iter_mut().for_each(|value| *value *= f64::from(sy));
        self
    }

    /// The same map after the scan is moved by so many pixels.
    pub fn moved(mut self, dx: f32, dy: f32) -> Self {
        for column in 0..3 {
            self.0[column] += f64::from(dx) * self.0[6 + column];
            self.0[3 + column] += f64::from(dy) * self.0[6 + column];
        }
        self
    }

    /// The map that first moves a point of the blank by `dx`, `dy`.
    pub fn shifted(mut self, dx: f32, dy: f32) -> Self {
        for row in self.0.chunks_mut(3) {
            row[2] += row[0] * f64::from(dx) + row[1] * f64::from(dy);
        }
        self
    }

    /// Scan pixels a millimetre near `at`, along the axis that has fewer.
    pub fn resolution(self, at: Mm) -> f32 {
        let origin = self.to_scan(at);
        let length = |to: ScanPx| (to.x - origin.x).hypot(to.y - origin.y);
        length(self.to_scan(at.offset(1.0, 0.0))).min(length(self.to_scan(at.offset(0.0, 1.0))))
    }

    /// Whether a page of this size maps to a convex, unmirrored shape, as paper does.
    pub fn keeps_shape(self, [w, h]: [f32; 2]) -> bool {
        let corners = BoxMm { x: 0.0, y: 0.0, w, h }.corners().map(|corner| self.to_scan(corner));
        (0..4).all(|index| {
            let [a, b, c] = [0, 1, 2].map(|step| corners[(index + step) % 4]);
            (b.x - a.x) * (c.y - b.y) - (b.y - a.y) * (c.x - b.x) > 0.0
        })
    }

    /// The weighted least-squares map through `(from, to, weight)`, if the points determine one.
    pub fn fit(pairs: &[(Mm, ScanPx, f32)], freedom: Freedom) -> Option<Self> {
        // Both spaces are brought near 1, which keeps the normal equations well conditioned.
        const MM_UNIT: f64 = 100.0;
        const PX_UNIT: f64 = 1000.0;
        let unknowns = freedom as usize;
        if pairs.len() * 2 < unknowns {
            return None;
        }
        let mut system = [[0.0; 9]; 8];
        for (from, to, weight) in pairs {
            let [x, y] = [from.x, from.y].map(|value| f64::from(value) / MM_UNIT);
            let [u, v] = [to.x, to.y].map(|value| f64::from(value) / PX_UNIT);
            for row in [[x, y, 1.0, 0.0, 0.0, 0.0, -u * x, -u * y, u], [0.0, 0.0, 0.0, x, y, 1.0, -v * x, -v * y, v]] {
                for (equation, factor) in system.iter_mut().zip(row) {
                    equation.iter_mut().zip(row).for_each(|(sum, term)| *sum += f64::from(*weight) * factor * term);
                }
            }
        }
        let h = solve(&mut system[..unknowns])?;
        let k = PX_UNIT / MM_UNIT;
        Some(Self([
            h[0] * k,
            h[1] * k,
            h[2] * PX_UNIT,
            h[3] * k,
            h[4] * k,
            h[5] * PX_UNIT,
            h[6] / MM_UNIT,
            h[7] / MM_UNIT,
            1.0,
        ]))
    }
}

/// Gauss-Jordan elimination of normal equations, whose right-hand side is the last column.
fn solve(system: &mut [[f64; 9]]) -> Option<[f64; 8]> {
    for column in 0..system.len() {
        let largest =
            (column..system.len()).max_by(|&a, &b| system[a][column].abs().total_cmp(&system[b][column].abs()))?;
        system.swap(column, largest);
        let pivot = system[column];
        if !pivot[column].is_finite() || pivot[column].abs() < 1e-9 {
            return None;
        }
        for (_, row) in system.iter_mut().enumerate().filter(|(index, _)| *index != column) {
            let factor = row[column] / pivot[column];
            row.iter_mut().zip(pivot).for_each(|(value, above)| *value -= factor * above);
        }
    }
    Some(std::array::from_fn(|index| system.get(index).map_or(0.0, |row| row[8] / row[index])))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn four_points_give_back_their_homography_and_its_inverse() {
        let truth = Homography([7.5, 0.4, 30.0, -0.3, 8.1, 55.0, 2e-4, -1e-4, 1.0]);
        let pairs =
            BoxMm::from([10.0, 10.0, 180.0, 260.0]).corners().map(|corner| (corner, truth.to_scan(corner), 1.0));
        let fitted = Homography::fit(&pairs, Freedom::Projective).unwrap();
        let probe = Mm { x: 77.0, y: 191.0 };
        assert!(fitted.to_mm(truth.to_scan(probe)).distance(probe) < 0.01);
        assert!(fitted.keeps_shape([210.0, 297.0]));
        assert!(!fitted.scaled(-1.0, 1.0).keeps_shape([210.0, 297.0]));
    }

    #[test]
    fn points_on_a_line_determine_nothing() {
        let pairs = [0.0, 1.0, 2.0, 3.0].map(|t| (Mm { x: t, y: t }, ScanPx { x: t, y: t }, 1.0));
        assert_eq!(Homography::fit(&pairs, Freedom::Affine), None);
    }
}
