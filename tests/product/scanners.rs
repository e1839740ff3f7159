//! What real scanners, phones and mail programs do to a file that is still whole.

use crate::support::pdf::{Pdf, stream};
use crate::support::{Desk, filled, scanned, specimen};
use image::GrayImage;
use papersim::Rng;
use papersim::container::{self, Coding};
use papersim::respondent::Sheet;
use std::io::Write;

fn second_page(seed: u64) -> Sheet {
    filled(&specimen("ohs"), "H-1001", seed).remove(1)
}

/// Reads a file into a study of its own, which is named after it.
fn outcomes(desk: &Desk, file: &str) -> Vec<String> {
    desk.run(&format!("read {file} --template ohs --study of-{file}"));
    desk.column(&format!("of-{file}/pages.csv"), "outcome")
}

/// The file holds these sheets' answers, in this order, and all are vouched for.
#[track_caller]
fn assert_answers<'a>(desk: &Desk, file: &str, sheets: impl IntoIterator<Item = &'a Sheet>) {
    let answers = desk.rows(&format!("of-{file}/answers.csv"));
    let read: Vec<_> = answers.iter().map(|row| [&*row["field"], &*row["value"], &*row["status"]]).collect();
    let truths = sheets.into_iter().flat_map(|sheet| &sheet.truths);
    assert_eq!(read, truths.map(|truth| [&*truth.field, &*truth.value, "sure"]).collect::<Vec<_>>(), "{file}");
}

#[track_caller]
fn assert_read(desk: &Desk, file: &str, sheet: &Sheet) {
    assert_eq!(outcomes(desk, file), ["read"], "{file}: {}", desk.text(&format!("of-{file}/pages.csv")));
    assert_answers(desk, file, [sheet]);
}

fn deflated(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = flate2::write::ZlibEncoder::new(Vec::new(), flate2::Compression::fast());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}

fn pdf_of_image(image: &GrayImage, filters: &str, bytes: &[u8]) -> Vec<u8> {
    let (width, height) = image.dimensions();
    let facts = format!("/Subtype/Image/Width {width}/Height {height}/ColorSpace/DeviceGray/BitsPerComponent 8");
    let objects = [stream("", "595.28 0 0 841.89 0 0 cm /Scan Do"), stream(&format!("{facts}{filters}"), bytes)];
    Pdf::of_page("/Resources<</XObject<</Scan 5 0 R>>>>/Contents 4 0 R", &objects).0
}

/// With junk before each marker in the picture, as many bytes as `count` gives for that marker.
fn with_junk(jpeg: &[u8], mut count: impl FnMut(u8) -> usize) -> Vec<u8> {
    let (mut bytes, mut rng) = (Vec::new(), Rng::with_seed(1));
    for (at, &byte) in jpeg.iter().enumerate() {
        if let [0xff, marker @ (0xd0..=0xd7 | 0xd9), ..] = jpeg[at..] {
            bytes.extend(std::iter::repeat_with(|| rng.u8(..0xff)).take(count(marker)));
        }
        bytes.push(byte);
    }
    bytes
}

#[test]
fn junk_before_a_jpegs_markers_is_passed_over_but_a_stretch_of_lost_picture_is_not() {
    let (desk, sheet) = (Desk::new(), second_page(1));
    desk.jpeg("plain.jpg", &scanned(&sheet.canvas, 1));
    desk.shell("jpegtran -restart 1 plain.jpg > rows.jpg").ends(0);
    let (plain, rows) = (desk.bytes("plain.jpg"), desk.bytes("rows.jpg"));
    desk.write("end.jpg", with_junk(&plain, |_| 130));
    desk.write("little.jpg", with_junk(&rows, |_| 3));
    desk.write("much.jpg", with_junk(&rows, |marker| usize::from(marker % 3) * 12));
    ["end.jpg", "little.jpg", "much.jpg"].iter().for_each(|file| assert_read(&desk, file, &sheet));

    let mut lost = plain;
    let middle = lost.len() / 2;
    lost.splice(middle..middle, lost[middle - 9000..middle].to_vec());
    desk.write("lost.jpg", lost);
    desk.write("row-lost.jpg", with_junk(&rows, |marker| if marker == 0xd3 { 400 } else { 0 }));
    ["lost.jpg", "row-lost.jpg"].iter().for_each(|file| assert_eq!(outcomes(&desk, file), ["failed"], "{file}"));
}

#[test]
fn a_wrapped_jpeg_is_checked_as_any_other_and_junk_may_follow_a_pdf() {
    let (desk, sheet) = (Desk::new(), second_page(1));
    let image = scanned(&sheet.canvas, 1);
    let jpeg = container::encode(&image, Coding::GreyJpeg).bytes;
    let hex = |bytes: &[u8]| bytes.iter().flat_map(|byte| format!("{byte:02x}").into_bytes()).collect::<Vec<_>>();
    for (name, bytes) in [("whole", &jpeg[..]), ("cut", &jpeg[..jpeg.len() * 9 / 10])] {
        let flate = "/Filter[/FlateDecode/DCTDecode]/DecodeParms[<</Predictor 1>> null]";
        desk.write(&format!("{name}-flate.pdf"), pdf_of_image(&image, flate, &deflated(bytes)));
        let twice = "/Filter[/ASCIIHexDecode/FlateDecode/DCTDecode]";
        desk.write(&format!("{name}-twice.pdf"), pdf_of_image(&image, twice, &hex(&deflated(bytes))));
    }
    desk.write("junk.pdf", [&desk.bytes("whole-flate.pdf"), &jpeg[5000..25_000]].concat());
    ["whole-flate.pdf", "whole-twice.pdf", "junk.pdf"].iter().for_each(|file| assert_read(&desk, file, &sheet));
    ["cut-flate.pdf", "cut-twice.pdf"].iter().for_each(|file| assert_eq!(outcomes(&desk, file), ["failed"], "{file}"));
}

#[test]
fn a_tesseract_that_cannot_start_is_reported_and_its_text_is_read_once_it_can() {
    let desk = Desk::new();
    desk.jpeg("scan.jpg", &scanned(&filled(&specimen("ohs"), "H-1001", 1)[0].canvas, 1));
    desk.write("data/eng.traineddata", "half a download");
    let read = "ticksheet read scan.jpg --template ohs --study study";
    desk.shell(&format!("TESSDATA_PREFIX=data {read}")).ends(0).says("Tesseract cannot start with the language");
    desk.assert_doubted("participant", "Tesseract cannot start");
    desk.shell(read).ends(0).says("Read 1 new page");
    desk.assert_sure("participant", "H-1001");
}
