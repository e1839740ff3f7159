//! The places where ink changes along both axes.

use crate::raster;
use image::GrayImage;
use multiversion::multiversion;

/// The gradient is summed over a square of this side.
const WINDOW: usize = 5;
/// Weaker corners are the paper's grain.
const WEAKEST: f32 = 20.0;

pub struct Corner {
    pub x: usize,
    pub y: usize,
    pub strength: f32,
}

/// Calls `take` with each row's number and the strengths along it: the harmonic mean of the change along its two main axes.
#[multiversion(targets("x86_64+avx2"))]
fn for_each_row(ink: &GrayImage, take: &mut dyn FnMut(usize, &[f32])) {
    let ((width, height), pixels) = (raster::size(ink), ink.as_raw());
    // The gradient in the last few rows, and the sums of its three products down each column.
    let count = width - 2;
    let mut recent = vec![(vec![0i16; count], vec![0i16; count]); WINDOW];
    let (mut xx, mut yy, mut xy) = (vec![0i32; width], vec![0i32; width], vec![0i32; width]);
    let mut strengths = vec![0f32; width];
    for y in 1..height - 1 {
        let row = |start: usize| &pixels[start..][..count];
        let (above, left, right, below) =
            (row((y - 1) * width + 1), row(y * width), row(y * width + 2), row((y + 1) * width + 1));
        let (across, down) = &mut recent[y % WINDOW];
        let (across, down) = (&mut across[..count], &mut down[..count]);
        let sums = (&mut xx[1..][..count], &mut yy[1..][..count], &mut xy[1..][..count]);
        for x in 0..count {
            let (old_dx, old_dy) = (i32::from(across[x]), i32::from(down[x]));
            (across[x], down[x]) =
                (i16::from(right[x]) - i16::from(left[x]), i16::from(below[x]) - i16::from(above[x]));
            let (dx, dy) = (i32::from(across[x]), i32::from(down[x]));
            sums.0[x] += dx * dx - old_dx * old_dx;
            sums.1[x] += dy * dy - old_dy * old_dy;
            sums.2[x] += dx * dy - old_dx * old_dy;
        }
        if y >= WINDOW {
            let windows = xx.windows(WINDOW).zip(yy.windows(WINDOW)).zip(xy.windows(WINDOW));
            let total = |sums: &[i32]| sums.iter().sum::<i32>() as f32;
            for (strength, ((xx, yy), xy)) in strengths[WINDOW / 2..].iter_mut().zip(windows) {
                let (xx, yy, xy) = (total(xx), total(yy), total(xy));
                *strength = (xx * yy - xy * xy) / (xx + yy + 1.0);
            }
            take(y - WINDOW / 2, &strengths);
        }
    }
}

/// Keeps, for each column, the strongest peak so far and its row. `rows` are those around row `y`.
#[multiversion(targets("x86_64+avx2"))]
fn keep_peaks(rows: &[Vec<f32>; 3], y: u32, strongest: &mut [f32], row_of: &mut [u32]) {
    let count = strongest.len() - 2;
    let [[a, b, c], [left, own, right], [d, e, f]] =
        rows.each_ref().map(|row| [0, 1, 2].map(|shift| &row[shift..][..count]));
    let (strongest, row_of) = (&mut strongest[1..][..count], &mut row_of[1..][..count]);
    for x in 0..count {
        let beats = |others: [f32; 3]| (own[x] >= others[0]) & (own[x] >= others[1]) & (own[x] >= others[2]);
        let is_peak = (own[x] >= left[x]) & (own[x] > right[x]) & beats([a[x], b[x], c[x]]) & beats([d[x], e[x], f[x]]);
        let wins = is_peak & (own[x] > strongest[x]);
        (strongest[x], row_of[x]) = if wins { (own[x], y) } else { (strongest[x], row_of[x]) };
    }
}

/// The strongest in each square of `spacing` pixels.
pub fn find(ink: &GrayImage, spacing: usize) -> Vec<Corner> {
    let (width, height) = raster::size(ink);
    if width.min(height) < 4 * WINDOW {
        return Vec::new();
    }
    let (mut corners, mut rows) = (Vec::new(), [(); 3].map(|()| vec![0f32; width]));
    let (mut strongest, mut row_of) = (vec![WEAKEST; width], vec![0; width]);
    // A row is judged when the one below it is known.
    let last = height - 2 - WINDOW / 2;
    let mut take = |below: usize, strengths: &[f32]| {
        rows.rotate_left(1);
        rows[2].copy_from_slice(strengths);
        keep_peaks(&rows, below as u32 - 1, &mut strongest, &mut row_of);
        if below.is_multiple_of(spacing) || below > last {
            for (left, cell) in (0..).step_by(spacing).zip(strongest.chunks(spacing)) {
                let peaks = (left..).zip(cell).filter(|peak| *peak.1 > WEAKEST);
                let peaks = peaks.map(|(x, &strength)| Corner { x, y: row_of[x] as usize, strength });
                corners.extend(peaks.min_by(|a, b| b.strength.total_cmp(&a.strength).then(a.y.cmp(&b.y))));
            }
            strongest.fill(WEAKEST);
        }
    };
    for_each_row(ink, &mut take);
    take(last + 1, &vec![0.0; width]);
    corners
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_box_has_four_corners_and_a_rule_has_none() {
        let is_inked = |x: u32, y: u32| ((15..35).contains(&x) && (15..45).contains(&y)) || y == 4;
        let corners = find(&GrayImage::from_fn(60, 50, |x, y| [200 * u8::from(is_inked(x, y))].into()), 10);
        let places: Vec<_> = corners.iter().map(|corner| (corner.x, corner.y)).collect();
        assert_eq!(places, [(16, 16), (33, 16), (16, 43), (33, 43)]);
    }
}
