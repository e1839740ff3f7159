//! A blank form: a template's JSON and its pages.

use crate::canvas::Canvas;
use crate::{Area, Result};
use image::ImageEncoder;
use image::codecs::png::{CompressionType, FilterType, PngEncoder};
use serde_json::Value;
use std::path::Path;

#[derive(Clone)]
pub struct Form {
    pub template: Value,
    pub pages: Vec<Canvas>,
}

pub struct Field {
    pub id: String,
    pub kind: String,
    pub is_label: bool,
    pub options: Vec<(String, Area)>,
    /// Where each option's words are printed, if all have some.
    pub words: Vec<Area>,
    pub area: Option<Area>,
}

fn list(value: &Value) -> &[Value] {
    value.as_array().map_or(&[], Vec::as_slice)
}

fn text(value: &Value) -> String {
    value.as_str().unwrap_or_default().to_owned()
}

impl Form {
    pub fn load(folder: &Path) -> Result<Self> {
        let template: Value = serde_json::from_slice(&std::fs::read(folder.join("template.json"))?)?;
        let page = |page: &Value| -> Result<Canvas> {
            let image = image::open(folder.join(text(&page["blank"])))?.into_luma8();
            Ok(Canvas {
                px_per_mm: image.width() as f32 / page["size_mm"][0].as_f64().ok_or("a page has no size")? as f32,
                image,
            })
        };
        Ok(Self { pages: list(&template["pages"]).iter().map(page).collect::<Result<_>>()?, template })
    }

    pub fn fields(&self, page: usize) -> Vec<Field> {
        let area = |owner: &Value| serde_json::from_value::<Area>(owner["box_mm"].clone()).ok();
        let field = |field: &Value| Field {
            id: text(&field["id"]),
            kind: text(&field["kind"]),
            is_label: field["target"] == "label",
            options: list(&field["options"])
                .iter()
                .filter_map(|option| Some((text(&option["value"]), area(option)?)))
                .collect(),
            words: list(&field["options"])
                .iter()
                .map(|option| self.words_at(page, area(option)?))
                .collect::<Option<_>>()
                .unwrap_or_default(),
            area: area(field),
        };
        list(&self.template["pages"][page]["fields"]).iter().map(field).collect()
    }

    /// The print just to the right of a box, or else just above it.
    fn words_at(&self, page: usize, [x, y, w, h]: Area) -> Option<Area> {
        let beside =
            self.pages[page].inked([x + w + 1.0, y + h / 2.0 - 1.9, 30.0, 3.8]).filter(|words| words[0] < x + w + 5.0);
        let above = || {
            self.pages[page]
                .inked([x + w / 2.0 - 12.0, y - 6.0, 24.0, 5.0])
                .filter(|words| words[2] > w + 1.0 && words[2] < 20.0)
        };
        beside.or_else(above).filter(|words| w < 6.0 && words[3] > 1.5)
    }

    /// Writes a template folder.
    pub fn save(&self, folder: &Path) -> Result<()> {
        std::fs::create_dir_all(folder)?;
        for (page, canvas) in list(&self.template["pages"]).iter().zip(&self.pages) {
            // Sixteen greys look the same and halve the file.
            let levels: Vec<u8> = canvas.image.iter().map(|level| ((u16::from(*level) + 8) / 17 * 17) as u8).collect();
            let file = std::io::BufWriter::new(std::fs::File::create(folder.join(text(&page["blank"])))?);
            let encoder = PngEncoder::new_with_quality(file, CompressionType::Default, FilterType::NoFilter);
            encoder.write_image(&levels, canvas.image.width(), canvas.image.height(), image::ExtendedColorType::L8)?;
        }
        let json = self.template.to_string().replace("{\"id\"", "\n  {\"id\"").replace("{\"blank\"", "\n {\"blank\"");
        Ok(std::fs::write(folder.join("template.json"), json.trim_start().to_owned() + "\n")?)
    }
}
