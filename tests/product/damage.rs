//! Files whose marks a decoder can drop without a word. Each is read whole, or fails.

use crate::support::pdf::{Pdf, stream};
use crate::support::{Desk, filled, option, scanned, specimen};
use papersim::container::{self, Coding};
use papersim::{Area, Rng};
use std::io::Write;

const READ: &str = "--template ohs --study study";

fn values(desk: &Desk, file: &str) -> Vec<[String; 2]> {
    let rows = desk.rows("study/answers.csv").into_iter().filter(|row| row["file"].ends_with(file));
    rows.map(|row| [row["value"].clone(), row["status"].clone()]).collect()
}

fn outcome(desk: &Desk, file: &str) -> String {
    let pages = desk.rows("study/pages.csv");
    let mut rows = pages.iter().filter(|row| row["file"].ends_with(file));
    rows.next().filter(|_| rows.next().is_none()).unwrap_or_else(|| panic!("{file}: {pages:?}"))["outcome"].clone()
}

#[test]
fn every_coding_of_jpeg_is_read() {
    let desk = Desk::new();
    let sheet = filled(&specimen("ohs"), "H-1001", 1).remove(1);
    let whole = container::encode(&scanned(&sheet.canvas, 1), Coding::ColourJpeg);
    desk.write("plain.jpg", &whole.bytes);
    desk.shell("echo '0; 1; 2;' > script; jpegtran -scans script plain.jpg > scans.jpg; jpegtran -arithmetic plain.jpg > arithmetic.jpg").ends(0);
    desk.shell("djpeg plain.jpg | cjpeg -grayscale -sample 2x2 -progressive > grey.jpg").ends(0);
    let frame = whole.bytes.windows(2).position(|marker| marker == [0xff, 0xc0]).unwrap();
    for (name, stated) in [("zero", 0), ("most", 255)] {
        let mut bytes = whole.bytes[..whole.bytes.len() - 2].to_vec();
        bytes[frame + 5..frame + 7].fill(stated);
        bytes.extend([&[0xff, 0xdc, 0, 4][..], &(whole.size.1 as u16).to_be_bytes(), &[0xff, 0xd9]].concat());
        desk.write(&format!("{name}.jpg"), bytes);
    }
    let truth: Vec<_> = sheet.truths.iter().map(|truth| [truth.value.clone(), "sure".into()]).collect();
    desk.run(&format!("read grey.jpg {READ}")).ends(0);
    assert_eq!(values(&desk, "grey.jpg"), truth);
    for name in ["scans", "arithmetic", "zero", "most"] {
        let page = container::Encoded { bytes: desk.bytes(&format!("{name}.jpg")), ..whole.clone() };
        container::write_pdf(&desk.path(&format!("{name}.pdf")), [&page], "").unwrap();
        for file in [format!("{name}.jpg"), format!("{name}.pdf")] {
            desk.shell(&format!("rm -rf study; ticksheet read {file} {READ}")).ends(0);
            assert_eq!(values(&desk, &file), truth, "{file}");
        }
    }
}

fn deflated(text: &str) -> Vec<u8> {
    let mut encoder = flate2::write::ZlibEncoder::new(Vec::new(), flate2::Compression::none());
    encoder.write_all(text.as_bytes()).unwrap();
    encoder.finish().unwrap()
}

/// Left, bottom, right and top in points.
fn corners([x, y, w, h]: Area) -> [f32; 4] {
    [x, 297.0 - y - h, x + w, 297.0 - y].map(|mm| mm * 72.0 / 25.4)
}

/// A blank page as an image, to which more objects are added from number 7 on.
fn scanned_pdf(blank: &image::GrayImage, contents: &str, page: &str, objects: &[Vec<u8>]) -> Pdf {
    let image = container::encode(blank, Coding::GreyJpeg);
    let (width, height) = image.size;
    let own = [
        b"<</XObject<</Scan 6 0 R/Marks 8 0 R>>>>".to_vec(),
        stream("", "q 595.28 0 0 841.89 0 0 cm /Scan Do Q"),
        stream(
            &format!(
                "/Subtype/Image/Width {width}/Height {height}/ColorSpace/DeviceGray/BitsPerComponent 8/Filter/DCTDecode"
            ),
            image.bytes,
        ),
    ];
    Pdf::of_page(&format!("/Resources 4 0 R/Contents[5 0 R {contents}]{page}"), &[&own, objects].concat())
}

#[test]
fn whatever_the_renderer_would_skip_fails_the_page() {
    let (desk, form) = (Desk::new(), specimen("ohs"));
    let [left, low, right, high] = corners(option(&form, 1, "q7", 1));
    let (left, right) = (left.midpoint(right) - 5.0, left.midpoint(right) + 5.0);
    let cross = format!("{left} {low} m {right} {high} l {left} {high} m {right} {low} l S");
    let drawing =
        |dictionary: &str, bytes: &[u8]| stream(&format!("/Subtype/Form/BBox[0 0 595 842]{dictionary}"), bytes);
    let (packed, flate) = (deflated(&cross), "/Filter/FlateDecode");
    let mut flipped = packed.clone();
    flipped[8] ^= 4;
    let stamp = |entry: &str| format!("/Annots[{entry}<</Subtype/Stamp/Rect[0 0 595 842]/AP<</N 7 0 R>>>>]");
    let calls = stream("", "/Marks Do");
    let cases = [
        ("whole-stream", "7 0 R", String::new(), vec![stream(flate, &packed)]),
        ("whole-without-checksum", "7 0 R", String::new(), vec![stream(flate, &packed[..packed.len() - 4])]),
        ("whole-nested", "7 0 R", String::new(), vec![calls.clone(), drawing("", cross.as_bytes())]),
        ("whole-stamp", "", stamp(""), vec![drawing(flate, &packed)]),
        ("cut-stream", "7 0 R", String::new(), vec![stream(flate, &packed[..20])]),
        ("altered-stream", "7 0 R", String::new(), vec![stream(flate, &flipped)]),
        ("missing-stream", "77 0 R", String::new(), vec![]),
        ("unparsable", "7 0 R", String::new(), vec![stream("", format!("1 m {cross}"))]),
        ("garbled", "7 0 R", String::new(), vec![stream("", cross.replace('S', "?"))]),
        ("missing-inner", "7 0 R", String::new(), vec![calls.clone(), drawing("/Resources<<>>", b"/Inner Do")]),
        ("missing-pattern", "7 0 R", String::new(), vec![stream("", format!("/Pattern CS /Ink SCN {cross}"))]),
        ("no-size", "7 0 R", String::new(), vec![calls, stream("/Subtype/Form", &cross)]),
        ("cut-stamp", "", stamp(""), vec![drawing(flate, &packed[..20])]),
        ("missing-stamp", "", stamp(""), vec![]),
        ("missing-annotation", "", stamp("77 0 R"), vec![drawing(flate, &packed)]),
    ];
    for (name, contents, page, objects) in &cases {
        desk.write(&format!("scans/{name}.pdf"), scanned_pdf(&form.pages[1].image, contents, page, objects).0);
    }
    let mut updated = scanned_pdf(&form.pages[1].image, "7 0 R", "", &[stream("", "")]);
    let (before, table) = (updated.0.len(), updated.0.windows(6).rposition(|bytes| bytes == b"\nxref\n").unwrap() + 1);
    let last_table = updated.update(7, &[stream("", &cross)], &format!("/Prev {table}"));
    let cuts = [before + 1, before + 30, last_table + 10, updated.0.len() - 4];
    cuts.iter().for_each(|&cut| desk.write(&format!("scans/update-{cut}.pdf"), &updated.0[..cut]));
    desk.write("scans/whole-update.pdf", &updated.0);
    desk.run(&format!("read scans {READ}")).ends(1);
    for page in desk.rows("study/pages.csv") {
        assert_eq!(page["outcome"], if page["file"].contains("whole") { "read" } else { "failed" }, "{page:?}");
        assert!(page["outcome"] == "failed" || values(&desk, &page["file"])[0] == ["3", "sure"], "{page:?}");
    }
}

#[test]
fn a_form_filled_in_on_screen_is_read_whoever_draws_its_boxes() {
    let (desk, form) = (Desk::new(), specimen("hagos"));
    let fields = form.fields(0);
    let question = fields.iter().find(|field| !field.options.is_empty()).unwrap();
    let rect = |area: Area| format!("/Subtype/Widget/Rect{:?}", corners(area)).replace(',', "");
    let id = fields.iter().find(|field| field.id == "participant").unwrap().area.unwrap();
    let typed = format!("<<{}/FT/Tx/V(H-2047)>>", rect(id));
    let mut bare = form.pages[0].clone();
    for (_, [x, y, w, h]) in &question.options {
        let [x, y, w, h] = [x - 0.5, y - 0.5, w + 1.0, h + 1.0].map(|mm| (mm * bare.px_per_mm) as u32);
        image::imageops::replace(
            &mut bare.image,
            &image::GrayImage::from_pixel(w, h, [255].into()),
            x.into(),
            y.into(),
        );
    }
    let own_box = stream("/Subtype/Form/BBox[0 0 10 10]", "0.7 w 0.3 0.3 9.4 9.4 re S");
    let looks = [
        ("printed", &form.pages[0], "", "/AS/Yes/V/Yes"),
        ("value-alone", &form.pages[0], "/AS/Off", "/V/Yes"),
        ("bordered", &bare, "/MK<</BC[0]>>", "/AS/Yes/V/Yes"),
        ("drawn-when-off", &bare, "/AP<</N<</Off 7 0 R>>>>", "/AS/Yes/V/Yes"),
    ];
    for (name, blank, look, ticked) in looks {
        let widget = |(index, (_, area)): (usize, &(String, Area))| {
            format!("<<{}/FT/Btn{look}{}>>", rect(*area), if index == 2 { ticked } else { "" })
        };
        let page = format!("/Annots[{typed}{}]", question.options.iter().enumerate().map(widget).collect::<String>());
        desk.write("form.pdf", scanned_pdf(&blank.image, "", &page, std::slice::from_ref(&own_box)).0);
        desk.shell("rm -rf study; ticksheet read form.pdf --template hagos --study study").ends(0);
        let answer = desk.answer(&question.id);
        assert_eq!([&answer["value"], &answer["status"]], ["2", "sure"], "{name}: {answer:?}");
        assert_eq!(desk.answer("participant")["value"], "H-2047", "{name}");
    }
}

#[test]
fn check_and_read_agree_on_every_damaged_tiff_after_tesseract_has_started() {
    let desk = Desk::new();
    let page = container::encode(&filled(&specimen("ohs"), "H-1001", 1)[0].canvas.image, Coding::Group4);
    container::write_tiff(&desk.path("scans/0.tif"), [&page]).unwrap();
    for seed in 1..crate::properties::rounds(24) {
        let (mut damaged, rng) = (page.clone(), &mut Rng::with_seed(seed));
        let at = rng.usize(..damaged.bytes.len() - 40);
        damaged.bytes[at..at + rng.usize(1..40)].fill_with(|| rng.u8(..));
        container::write_tiff(&desk.path(&format!("scans/{seed}.tif")), [&damaged]).unwrap();
    }
    let ran = desk.run(&format!("read scans {READ} --jobs 1")).ends(1);
    assert!(ran.err.lines().all(|line| line.starts_with(['f', 'u', '.'])), "libtiff spoke: {}", ran.err);
    desk.assert_check_agrees("scans");
}

#[test]
fn previews_are_no_pages_and_further_frames_are_not_dropped() {
    let desk = Desk::new();
    filled(&specimen("ohs"), "H-1001", 1)[1].canvas.image.save(desk.path("page.png")).unwrap();
    desk.shell(
        "mkdir scans; convert page.png -compress lzw page.tif; convert page.png -resize 60% small.tif; tiffset -s 254 1 small.tif
        tiffcp page.tif small.tif scans/after.tif; tiffcp small.tif page.tif scans/before.tif; convert page.png '(' page.png -flop ')' scans/two.gif",
    )
    .ends(0);
    desk.run(&format!("read scans {READ}")).ends(1).says("several pictures");
    assert_eq!(
        ["after.tif", "before.tif", "two.gif"].map(|file| outcome(&desk, file)),
        ["read", "duplicate", "failed"]
    );
}

#[test]
fn a_pdf_that_shrinks_during_a_read_fails_its_remaining_pages() {
    let desk = Desk::new();
    let page = container::encode(&scanned(&filled(&specimen("ohs"), "", 1)[1].canvas, 1), Coding::GreyJpeg);
    // One is small enough to be held in memory, and the other is not.
    for (name, count) in [("small", 60), ("large", (40 << 20) / page.bytes.len())] {
        let path = desk.path(&format!("{name}.pdf"));
        container::write_pdf(&path, std::iter::repeat_n(&page, count), "").unwrap();
        let mut reading = desk.quietly(&format!("read {name}.pdf --template ohs --study {name} --jobs 1"));
        while crate::durability::pages_read(&desk, name) == 0 {
            std::thread::sleep(std::time::Duration::from_millis(2));
        }
        std::fs::File::options().write(true).open(&path).unwrap().set_len(100).unwrap();
        assert_eq!(reading.wait().unwrap().code(), Some(1));
        let reasons = desk.column(&format!("{name}/pages.csv"), "reason");
        assert!(reasons.len() == count && reasons[count - 1].contains("changed while it was being read"));
    }
}
