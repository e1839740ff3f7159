//! Fills in a form, slips included, and says what the right reading of each field is.

use crate::canvas::{Canvas, Face};
use crate::form::{Field, Form};
use crate::hand::{Hand, Pen, Style};
use crate::way::{self, Way};
use crate::{Area, Chance, Rng, centre};

/// The right reading of one field. See `grade` for what each case demands.
#[derive(Clone, Debug)]
pub struct Truth {
    pub field: String,
    pub value: String,
    pub case: &'static str,
}

#[derive(Clone)]
pub struct Sheet {
    pub canvas: Canvas,
    pub truths: Vec<Truth>,
}

#[derive(Clone)]
pub struct Respondent {
    pub hand: Hand,
    pub way: Way,
    pub id: String,
    /// How often things go wrong: 0 for never, 1 for about one question in ten.
    pub slips: f32,
}

impl Respondent {
    pub fn random(rng: &mut Rng, form: &Form, slips: f32, allows_pencil: bool) -> Self {
        let marks_labels = (0..form.pages.len()).flat_map(|page| form.fields(page)).any(|field| field.is_label);
        Self {
            hand: Hand::random(rng, marks_labels, allows_pencil),
            way: Way::OnTarget,
            id: format!("{}-{:04}", ["H", "P", "K"][rng.usize(..3)], rng.u32(..10_000)),
            slips,
        }
    }

    pub fn fill(&self, form: &Form, rng: &mut Rng) -> Vec<Sheet> {
        (0..form.pages.len()).map(|page| self.fill_page(form, page, rng)).collect()
    }

    pub fn fill_page(&self, form: &Form, page: usize, rng: &mut Rng) -> Sheet {
        let mut canvas = form.pages[page].clone();
        let fields = form.fields(page);
        let mut truths = Vec::new();
        for rows in fields.chunk_by(|above, below| self.way == Way::ColumnLine && way::follows(above, below)) {
            match rows {
                [_, _, _, _, ..] => truths.extend(self.column_line(rows, &mut canvas, rng)),
                _ => truths.extend(rows.iter().map(|field| self.answer(field, &mut canvas, rng))),
            }
        }
        if rng.happens(0.015 * self.slips) {
            self.strike_through(&fields, &mut truths, &mut canvas, rng);
        }
        Sheet { canvas, truths }
    }

    fn column_line(&self, rows: &[Field], canvas: &mut Canvas, rng: &mut Rng) -> Vec<Truth> {
        let column = rng.usize(..rows[0].options.len());
        let points: Vec<_> = rows
            .iter()
            .map(|row| centre(row.options[column].1))
            .map(|[x, y]| [x + rng.wobble(0.25), y + 1.0])
            .collect();
        self.hand.draw(canvas, rng, &[&[[points[0][0], points[0][1] - 3.0]], &points[..]].concat());
        rows.iter()
            .map(|row| Truth { field: row.id.clone(), value: row.options[column].0.clone(), case: "corrected" })
            .collect()
    }

    fn answer(&self, field: &Field, canvas: &mut Canvas, rng: &mut Rng) -> Truth {
        let (value, case) = match field.area {
            Some([x, y, w, h]) if field.id == "participant" => {
                let (face, size) =
                    ([Face::Sans, Face::Mono, Face::Serif, Face::Bold][rng.usize(..4)], rng.between(4.2, 5.4));
                canvas.text([x + rng.between(2.0, w - 24.0), y + h / 2.0 + 1.6], &self.id, face, size);
                (self.id.clone(), "text")
            }
            Some([x, y, w, h]) if rng.happens(0.4 * self.slips) => {
                self.hand.write(canvas, rng, [x + 3.0, y + 1.5, w.min(35.0) - 6.0, h.min(7.0) - 3.0]);
                (String::new(), "handwriting")
            }
            Some(_) => (String::new(), "blank"),
            None => self.choose(field, canvas, rng),
        };
        Truth { field: field.id.clone(), value, case }
    }

    fn choose(&self, field: &Field, canvas: &mut Canvas, rng: &mut Rng) -> (String, &'static str) {
        let (hand, count) = (&self.hand, field.options.len());
        let chosen = rng.usize(..count);
        let other = (chosen + rng.usize(1..count.max(2))) % count;
        let (value, area, other_area) =
            (field.options[chosen].0.clone(), field.options[chosen].1, field.options[other].1);
        if rng.happens(0.04 * self.slips) && hand.style != Style::Swipe {
            let [x, y] = centre(other_area);
            let at = [x + rng.wobble(0.5), y + rng.wobble(0.5)];
            hand.rest(canvas, rng, at);
        }
        let neighbour = field.options[if chosen + 1 < count { chosen + 1 } else { chosen.saturating_sub(1) }].1;
        let ([ax, ay], [bx, by]) = (centre(area), centre(neighbour));
        let roll = rng.f32() / self.slips;
        if roll < 0.04 {
            return (String::new(), "blank");
        }
        // Between touching options there is no room for a mark that belongs to neither.
        if roll < 0.05 && self.way == Way::OnTarget && (ax - bx).abs().max((ay - by).abs()) > area[2] + 6.0 {
            Hand { aim: 0.02, ..*hand }.mark(
                canvas,
                rng,
                [(ax + bx - area[2]) / 2.0, (ay + by - area[3]) / 2.0, area[2], area[3]],
            );
            return (String::new(), "between");
        }
        self.way.mark(hand, canvas, rng, field, chosen);
        match roll {
            _ if field.kind != "choice" || count < 2 => (value, "plain"),
            0.05..0.065 => {
                self.way.mark(hand, canvas, rng, field, other);
                (format!("{}|{}", field.options[chosen.min(other)].0, field.options[chosen.max(other)].0), "double")
            }
            0.065..0.09 => {
                hand.mark(canvas, rng, other_area);
                let radius = if hand.style == Style::Fill { 2.6 } else { 2.0 };
                hand.scribble(canvas, rng, centre(other_area), [radius, 1.8]);
                (value, "corrected")
            }
            0.09..0.097 => {
                let rubbed_out =
                    Pen { darkness: 0.25 * hand.pen.darkness, width: 1.4 * hand.pen.width, grain: 0.03, ..hand.pen };
                Hand { pen: rubbed_out, ..*hand }.mark(canvas, rng, other_area);
                (value, "corrected")
            }
            0.097..0.102 if self.way == Way::OnTarget && ay == by && field.options[count - 1].1[0] < 178.0 => {
                let [x, y, w, _] = field.options[count - 1].1;
                hand.write(canvas, rng, [x + w + 7.0, y, 11.0, 3.0]);
                (value, "annotated")
            }
            _ => (value, "plain"),
        }
    }

    /// A slanted line through the options of a few questions in a row.
    fn strike_through(&self, fields: &[Field], truths: &mut [Truth], canvas: &mut Canvas, rng: &mut Rng) {
        let hull = |field: &Field| -> Option<Area> {
            let (first, last) = (field.options.first()?.1, field.options.last()?.1);
            Some([first[0], first[1], last[0] + last[2] - first[0], last[1] + last[3] - first[1]])
        };
        let start = rng.usize(..fields.len().max(1));
        let Some(top) = fields.get(start).and_then(hull) else { return };
        let below: Vec<Area> = fields[start..]
            .iter()
            .map_while(hull)
            .take_while(|area| (area[0] - top[0]).abs() < 1.0 && (top[1]..top[1] + 70.0).contains(&area[1]))
            .collect();
        let bottom = below[below.len() - 1];
        if bottom[1] + bottom[3] - top[1] > 28.0 {
            self.hand.draw(
                canvas,
                rng,
                &[[top[0] + 0.2 * top[2], top[1]], [top[0] + 0.8 * top[2].min(bottom[2]), bottom[1] + bottom[3]]],
            );
            truths[start..start + below.len()].iter_mut().for_each(|truth| truth.case = "struck");
        }
    }
}
