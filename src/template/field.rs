//! One field of a template.

use crate::geometry::BoxMm;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, Serialize, Deserialize, JsonSchema)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[cfg_attr(test, ts(optional_fields))]
pub struct Field {
    /// Unique on its page. A field whose id is an item's id stands for that item.
    pub id: String,
    pub kind: Kind,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub label: Option<String>,
    /// What is marked in a choice or multi field. A box if left out.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub target: Option<Target>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    #[cfg_attr(test, ts(as = "Option<Vec<Choice>>", optional))]
    pub options: Vec<Choice>,
    /// Where a field without options lies. For a line, from one end to the other.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub box_mm: Option<BoxMm>,
    /// What a line's left or lower end counts as, and its other end. Without it, the value is in millimetres.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub ends: Option<[f64; 2]>,
    /// A regular expression that the whole value must match.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub pattern: Option<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub format: Option<TextFormat>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub min: Option<f64>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub max: Option<f64>,
    /// Without it, a date that could be read both ways goes to a person.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub date_order: Option<DateOrder>,
    /// The first and last possible date, as YYYY-MM-DD. Together they can settle a two-digit year.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub earliest: Option<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub latest: Option<String>,
    /// How the last digit follows from the others.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub check_digit: Option<CheckDigit>,
    /// The number of boxes in a comb field.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub cells: Option<u32>,
    /// Fields with the id "participant" or "visit" have that role without saying so.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub role: Option<Role>,
    /// Left out of de-identified exports. A CPR number always is.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    #[cfg_attr(test, ts(as = "Option<bool>", optional))]
    pub identifying: bool,
    #[serde(flatten)]
    #[cfg_attr(test, ts(skip))]
    pub extra: serde_json::Map<String, serde_json::Value>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum Kind {
    /// At most one option.
    #[default]
    Choice,
    /// Any number of options.
    Multi,
    Text,
    Number,
    Date,
    /// One character a box.
    Comb,
    /// A barcode or QR code.
    Barcode,
    /// A mark on a line.
    Line,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum Target {
    /// A printed square, ring or table cell; box_mm is its outline.
    Box,
    /// A printed digit or word; box_mm is tight around it.
    Label,
}

#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[cfg_attr(test, ts(optional_fields))]
pub struct Choice {
    pub value: String,
    pub box_mm: BoxMm,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub label: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum TextFormat {
    /// A Danish personal number, DDMMYY-SSSS.
    Cpr,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum CheckDigit {
    Luhn,
    /// Weights 2, 3, 4 and so on from the right, as in an NHS number.
    Mod11,
    /// The eleven test of a Dutch citizen service number.
    Bsn,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum DateOrder {
    Dmy,
    Mdy,
    Ymd,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum Role {
    Participant,
    Visit,
}

impl Field {
    pub fn has_options(&self) -> bool {
        matches!(self.kind, Kind::Choice | Kind::Multi)
    }

    /// The box around all of the field.
    pub fn area(&self) -> BoxMm {
        if self.has_options() {
            BoxMm::hull(self.options.iter().map(|option| option.box_mm))
        } else {
            self.box_mm.unwrap_or_default()
        }
    }

    /// What the two ends of a line count as.
    pub fn line_ends(&self) -> [f64; 2] {
        self.ends.unwrap_or([0.0, f64::from(self.area().longer_side())])
    }

    /// What a millimetre along a line counts as.
    pub fn line_step(&self) -> f64 {
        let [start, end] = self.line_ends();
        (end - start) / f64::from(self.area().longer_side())
    }

    /// The value of a mark so far along a line, in about a hundred steps.
    pub fn value_at(&self, mm: f32) -> String {
        let [start, end] = self.line_ends();
        let per_unit =
            if self.ends.is_some() { 10_f64.powf((2.0 - (end - start).abs().log10()).round().max(0.0)) } else { 1.0 };
        (((start + f64::from(mm) * self.line_step()) * per_unit).round() / per_unit + 0.0).to_string()
    }

    pub fn role(&self) -> Option<Role> {
        self.role.or(match self.id.as_str() {
            "participant" => Some(Role::Participant),
            "visit" => Some(Role::Visit),
            _ => None,
        })
    }

    pub fn is_identifying(&self) -> bool {
        self.identifying || self.format == Some(TextFormat::Cpr)
    }

    /// The values of the options that pass `marked`, joined in the template's order.
    pub fn join_values(&self, marked: impl Fn(usize) -> bool) -> String {
        let values = self.options.iter().enumerate().filter(|(index, _)| marked(*index));
        values.map(|(_, option)| option.value.as_str()).collect::<Vec<_>>().join("|")
    }
}

/// Questions stay in their order, which may follow columns. Each other field comes before the first that lies below it.
pub fn in_paper_order(fields: &[Field]) -> Vec<&Field> {
    let (mut ordered, others): (Vec<&Field>, Vec<&Field>) = fields.iter().partition(|field| field.has_options());
    for field in others {
        let below = ordered.iter().position(|other| other.area().y > field.area().centre().y);
        ordered.insert(below.unwrap_or(ordered.len()), field);
    }
    ordered
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn written_fields_take_their_places_among_the_questions() {
        let written = |id: &str, y: u8| serde_json::json!({ "id": id, "kind": "text", "box_mm": [9, y, 30, 8] });
        let question = |id: &str, y: u8| serde_json::json!({ "id": id, "kind": "choice", "options": [{ "value": "1", "box_mm": [9, y, 4, 4] }] });
        let fields =
            [written("total", 250), written("name", 10), question("q1", 50), question("q2", 90), written("why", 60)];
        let fields: Vec<Field> = serde_json::from_value(fields.to_vec().into()).unwrap();
        let ids: Vec<&str> = in_paper_order(&fields).iter().map(|field| field.id.as_str()).collect();
        assert_eq!(ids, ["name", "q1", "why", "q2", "total"]);
    }
}
