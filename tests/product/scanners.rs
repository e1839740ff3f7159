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

/// A PDF of one empty page. Its catalogue and its page get these entries, and each file is two objects from number 4 on.
fn carrier(catalog: &str, page: &str, files: &[(&str, Vec<u8>)]) -> Vec<u8> {
    let objects = files.iter().zip((5..).step_by(2)).flat_map(|((name, bytes), number)| {
        [format!("<</F({name})/EF<</F {number} 0 R>>>>").into_bytes(), stream("/Filter/FlateDecode", deflated(bytes))]
    });
    let mut pdf = Pdf::of_page(&format!("/Resources<<>>{page}"), &objects.collect::<Vec<_>>());
    let table = memchr::memmem::rfind(&pdf.0, b"\nxref\n").unwrap() + 1;
    pdf.update(1, &[format!("<</Type/Catalog/Pages 2 0 R{catalog}>>").into()], &format!("/Prev {table}"));
    pdf.0
}

#[test]
fn a_pdfs_attachments_are_read_or_have_a_row() {
    let (desk, sheets) = (Desk::new(), [1, 2, 3, 4].map(second_page));
    let coded = |index: usize, coding| container::encode(&scanned(&sheets[index].canvas, 1), coding);
    container::write_tiff(&desk.path("two.tif"), &[coded(0, Coding::Group4), coded(1, Coding::Group4)]).unwrap();
    container::write_pdf(&desk.path("one.pdf"), [&coded(2, Coding::GreyJpeg)], "").unwrap();
    let files = [
        ("scan 10.pdf", desk.bytes("one.pdf")),
        ("scan 9.tif", desk.bytes("two.tif")),
        ("scan 11.jpg", coded(3, Coding::GreyJpeg).bytes),
        ("visit.txt", b"came late".to_vec()),
        ("Press.joboptions", b"<<>>".to_vec()),
    ];
    let tree =
        "/AF[4 0 R]/Names<</EmbeddedFiles<</Kids[<</Names[(a)4 0 R(b)6 0 R]>><</Names[(c)10 0 R(d)12 0 R]>>]>>>>";
    let pin = "/Annots[<</Subtype/FileAttachment/Rect[9 9 20 20]/Contents(scan 11.jpg)/FS 8 0 R>>]";
    desk.write("mail.pdf", carrier(tree, pin, &files));
    assert_eq!(outcomes(&desk, "mail.pdf"), ["blank", "read", "read", "read", "read", "failed"]);
    assert!(desk.column("of-mail.pdf/pages.csv", "reason")[5].contains("attachment \"visit.txt\""));
    let values: Vec<_> = sheets.iter().flat_map(|sheet| &sheet.truths).map(|truth| truth.value.clone()).collect();
    assert_eq!(desk.column("of-mail.pdf/answers.csv", "value"), values);

    let only = "/Names<</EmbeddedFiles<</Names[(a)4 0 R]>>>>";
    let within = |inner: Vec<u8>| carrier(&format!("/Collection<<>>{only}"), "", &[("inner.pdf", inner)]);
    desk.write("portfolio.pdf", within(within(desk.bytes("one.pdf"))));
    assert_eq!(outcomes(&desk, "portfolio.pdf"), ["read", "blank", "blank"]);
    desk.write("deep.pdf", within(desk.bytes("portfolio.pdf")));
    assert_eq!(outcomes(&desk, "deep.pdf")[0], "failed");
    desk.write("lost.pdf", carrier(only, "", &[]));
    assert_eq!(outcomes(&desk, "lost.pdf"), ["blank", "failed"]);
}

#[test]
fn mirrored_and_negative_scans_are_read_but_print_that_shows_through_is_not() {
    let (desk, sheet) = (Desk::new(), second_page(1));
    desk.jpeg("page.jpg", &scanned(&sheet.canvas, 1));
    desk.shell(
        "convert page.jpg -flop mirrored.png; convert page.jpg -negate negative.png; convert page.jpg -flip -negate film.png
        convert page.jpg -negate +level 30%,100% grey-negative.png; convert page.jpg -flop +level 65%,100% back.png",
    )
    .ends(0);
    for file in ["mirrored.png", "negative.png", "film.png", "grey-negative.png"] {
        assert_read(&desk, file, &sheet);
    }
    assert_ne!(outcomes(&desk, "back.png"), ["read"]);
}

#[test]
fn an_iphones_photo_is_read_unless_it_is_cut_short() {
    let (desk, sheet) = (Desk::new(), second_page(1));
    desk.jpeg("page.jpg", &scanned(&sheet.canvas, 1));
    desk.shell("convert page.jpg -resize 62% -type truecolor whole.heic").ends(0);
    let whole = desk.bytes("whole.heic");
    assert_read(&desk, "whole.heic", &sheet);
    desk.write("cut.heic", &whole[..whole.len() * 9 / 10]);
    let mut zeroed = whole.clone();
    zeroed[whole.len() / 2..].fill(0);
    desk.write("zeroed.heic", zeroed);
    ["cut.heic", "zeroed.heic"].iter().for_each(|file| assert_eq!(outcomes(&desk, file), ["failed"], "{file}"));
}

#[test]
fn boxes_that_the_scanner_dropped_are_named_as_the_cause() {
    let (desk, form) = (Desk::new(), specimen("womac"));
    let mut bare = form.clone();
    for page in 0..2 {
        for (_, [x, y, w, h]) in form.fields(page).iter().flat_map(|field| field.options.clone()) {
            let canvas = &mut bare.pages[page];
            let [x, y, w, h] = [x - 0.6, y - 0.6, w + 1.2, h + 1.2].map(|mm| (mm * canvas.px_per_mm) as u32);
            let ground = GrayImage::from_pixel(w, h, canvas.image[(x, y + h / 2)]);
            image::imageops::replace(&mut canvas.image, &ground, x.into(), y.into());
        }
    }
    desk.stack(filled(&bare, "", 1).iter().map(|sheet| &sheet.canvas));
    desk.run("read scans --template womac --study study");
    for page in desk.rows("study/pages.csv") {
        let answers = desk.rows("study/answers.csv").into_iter().filter(|row| row["file"] == page["file"]);
        let mut reasons: Vec<_> = answers.filter(|row| row["field"] != "participant").collect();
        reasons.extend((page["outcome"] != "read").then_some(page));
        assert!(reasons.iter().all(|row| row["reason"].contains("colour dropout")), "{reasons:?}");
    }
}
