//! Files as scanners, faxes, phones and archives save them. ImageMagick, libtiff's tools and qpdf
//! write them, so the formats do not rest on this project's own idea of them.

use crate::support::{Desk, filled, option, specimen};
use papersim::container::{self, Coding, Encoded};
use papersim::respondent::Sheet;

fn page_on(desk: &Desk) -> Sheet {
    let sheet = filled(&specimen("ohs"), "H-1001", 1).remove(1);
    sheet.canvas.image.save(desk.path("page.png")).unwrap();
    sheet
}

fn fax_pages(count: u64) -> Vec<Encoded> {
    (0..count)
        .map(|seed| container::encode(&filled(&specimen("ohs"), "", seed)[1].canvas.image, Coding::Group4))
        .collect()
}

#[test]
fn every_ordinary_format_gives_the_same_answers() {
    let desk = Desk::new();
    let sheet = page_on(&desk);
    container::write_pdf(&desk.path("plain.pdf"), [&container::encode(&sheet.canvas.image, Coding::ColourJpeg)], "")
        .unwrap();
    desk.shell(
        "convert page.png -threshold 70% -type bilevel -depth 1 -compress none bilevel.tif; convert page.png -type truecolor -compress none rgb.tif; mkdir s; cd s
        tiffcp -c g3 ../bilevel.tif g3.tif; tiffcp -c g3:2d:fill -f lsb2msb ../bilevel.tif g3-2d.tif; tiffcp -c g4 -f lsb2msb -B ../bilevel.tif g4-low-bit.tif
        tiffcp -c g4 -t ../bilevel.tif tiled.tif; tiffcp -c jpeg -r 16 ../rgb.tif jpeg.tif; tiffcp -8 -c lzw ../rgb.tif big.tif
        convert ../bilevel.tif -define quantum:polarity=min-is-black -compress rle min-is-black.tif
        convert ../page.png -fill pink -tint 60 -colors 16 -type palette palette.tif
        convert ../page.png -resize 100x48%! -threshold 80% -density 204x98 -units PixelsPerInch -compress fax fax.tif
        convert ../page.png -resize 100x48%! -density 72 fax-with-wrong-tag.png
        convert ../page.png -flop -orient top-right mirrored.tif; convert ../page.png -colorspace cmyk cmyk.jpg; convert ../page.png -interlace plane progressive.jpg
        convert ../page.png -depth 16 -define png:bit-depth=16 deep.png; convert ../page.png -negate -background black -alpha shape clear.png
        convert ../page.png -quality 40 archive.jp2; convert ../page.png photo.webp; convert ../page.png old.bmp; convert ../page.png jpg:really-a-jpeg.tif
        convert ../page.png -resize 50% 100dpi.png; convert ../page.png -gravity northwest -extent 141%x141% on-a3-glass.png; cp ../page.png skema-én-№1.PNG
        qpdf --rotate=270 ../plain.pdf turned.pdf; qpdf --encrypt '' owner 256 -- ../plain.pdf owner-locked.pdf",
    )
    .ends(0);
    let names: Vec<String> =
        desk.path("s").read_dir().unwrap().map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect();
    assert_eq!(names.len(), 24);
    for name in names {
        desk.run(&format!("read s/{name} --template ohs --study studies/{name}")).ends(0);
        let read: Vec<_> = desk
            .rows(&format!("studies/{name}/answers.csv"))
            .iter()
            .map(|row| [row["value"].clone(), row["status"].clone()])
            .collect();
        assert_eq!(
            read,
            sheet.truths.iter().map(|truth| [truth.value.clone(), "sure".into()]).collect::<Vec<_>>(),
            "{name}"
        );
    }
}

#[test]
fn a_bad_file_fails_with_its_cause_and_the_batch_goes_on() {
    let desk = Desk::new();
    page_on(&desk);
    container::write_pdf(&desk.path("page.pdf"), &fax_pages(1), "").unwrap();
    desk.shell(
        r"mkdir scans; cp page.png scans/good.png; convert page.png page.jpg; convert page.png page.jp2; convert page.png -compress lzw page.tif
        for kind in jpg png pdf jp2 tif; do head -c $(( $(wc -c < page.$kind) * 2 / 3 )) page.$kind > scans/cut.$kind; done
        touch scans/empty.tif scans/Thumbs.db scans/.DS_Store; qpdf --encrypt secret owner 256 -- page.pdf scans/locked.pdf
        printf '\0\0\0\30ftypavif\0\0\0\0' > scans/photo.jpg; ln -s nowhere scans/link.jpg",
    )
    .ends(0);
    desk.run("read scans --template ohs --study study").ends(1).says("1 read").says("9 failed");
    let pages = desk.rows("study/pages.csv");
    assert_eq!(pages.len(), 10);
    for (name, cause) in [
        ("cut.", "cut short"),
        ("empty", "is empty"),
        ("locked", "password"),
        ("photo", "heif-convert"),
        ("link", "cannot be opened"),
    ] {
        assert!(
            pages
                .iter()
                .filter(|page| page["file"].contains(name))
                .all(|page| page["outcome"] == "failed" && page["reason"].contains(cause)),
            "{name}: {pages:?}"
        );
    }
}

#[test]
fn one_damaged_page_does_not_cost_the_others() {
    let (desk, mut pages) = (Desk::new(), fax_pages(3));
    container::write_tiff(&desk.path("whole.tif"), &pages).unwrap();
    let half = pages[1].bytes.len() / 2;
    desk.write("cut.tif", &desk.bytes("whole.tif")[..pages[0].bytes.len() + half]);
    pages[1].bytes.truncate(half);
    container::write_tiff(&desk.path("a.tif"), &pages).unwrap();
    container::write_pdf(&desk.path("a.pdf"), &pages, "").unwrap();
    let mut lost = desk.bytes("a.pdf");
    let second_page = lost.windows(11).position(|bytes| bytes == b"6 0 R 9 0 R").unwrap();
    lost[second_page] = b'0';
    desk.write("lost.pdf", lost);
    for (name, outcomes) in [
        ("lost.pdf", ["read", "read", "failed"]),
        ("a.tif", ["read", "failed", "read"]),
        ("a.pdf", ["read", "failed", "read"]),
        ("cut.tif", ["read", "failed", "failed"]),
    ] {
        desk.run(&format!("read {name} --template ohs --study of-{name}")).ends(1);
        assert_eq!(desk.column(&format!("of-{name}/pages.csv"), "outcome"), outcomes, "{name}");
    }
}

#[test]
fn marks_made_on_a_tablet_are_read_or_the_page_is_refused() {
    let (desk, form) = (Desk::new(), specimen("ohs"));
    let [x, y] = papersim::centre(option(&form, 1, "q7", 1));
    let (x, y) = (x * 72.0 / 25.4, 841.89 - y * 72.0 / 25.4);
    let (left, low, right, high) = (x - 5.0, y - 5.0, x + 5.0, y + 5.0);
    let blank = [container::encode(&form.pages[1].image, Coding::GreyJpeg)];
    let annotated = |name: &str, rest: &str| {
        container::write_pdf(
            &desk.path(name),
            &blank,
            &format!("/Annots[<</Rect[{left} {low} {right} {high}]{rest}>>]"),
        )
        .unwrap()
    };
    annotated("bare.pdf", &format!("/Subtype/Ink/InkList[[{left} {low} {right} {high}][{left} {high} {right} {low}]]"));
    annotated("note.pdf", "/Subtype/FreeText/Contents(X)");
    annotated("drawn.pdf", "/Subtype/Ink/AP<</N 99 0 R>>");
    // An update at the end of the file, as a tablet saves one.
    let (old, cross) = (desk.bytes("drawn.pdf"), "0 0 m 10 10 l 0 10 m 10 0 l S");
    let previous = String::from_utf8_lossy(&old[old.len() - 30..]).lines().rev().nth(1).unwrap().to_owned();
    let object = format!(
        "99 0 obj\n<</Subtype/Form/BBox[0 0 10 10]/Length {}>>\nstream\n{cross}\nendstream\nendobj\n",
        cross.len()
    );
    let table = format!(
        "xref\n99 1\n{:010} 00000 n \ntrailer\n<</Size 100/Root 1 0 R/Prev {previous}>>\nstartxref\n{}\n%%EOF\n",
        old.len(),
        old.len() + object.len()
    );
    desk.write("drawn.pdf", [old, object.into_bytes(), table.into_bytes()].concat());
    for name in ["bare", "drawn"] {
        desk.run(&format!("read {name}.pdf --template ohs --study {name}")).ends(0);
        assert_eq!(desk.column(&format!("{name}/answers.csv"), "value"), ["3", "", "", "", "", ""], "{name}");
    }
    desk.run("read note.pdf --template ohs --study note").ends(1).says("annotation that cannot be drawn");
}

#[test]
fn input_past_the_limits_is_refused_under_a_cap_on_memory_and_time() {
    let desk = Desk::new();
    let huge = Encoded { size: (60_000, 60_000), ..fax_pages(1).remove(0) };
    container::write_tiff(&desk.path("scans/huge.tif"), [&huge]).unwrap();
    container::write_pdf(&desk.path("scans/huge.pdf"), [&huge], "").unwrap();
    let mut jpeg = container::encode(&image::GrayImage::new(16, 16), Coding::GreyJpeg).bytes;
    let frame = jpeg.windows(2).position(|marker| marker == [0xff, 0xc0]).unwrap();
    jpeg[frame + 5..frame + 9].fill(0xea);
    desk.write("scans/huge.jpg", jpeg);
    let tiny = container::encode(&image::GrayImage::new(8, 8), Coding::Group4);
    container::write_tiff(&desk.path("scans/long.tif"), std::iter::repeat_n(&tiny, 100_001)).unwrap();
    // The cap is on processor time, which a busy machine does not use up.
    let capped = |line: &str| desk.shell(&format!("ulimit -d 700000 -t 60; {line}"));
    capped("ticksheet read scans --template ohs --study study --jobs 2").ends(1).says("4 failed");
    assert!(desk.column("study/pages.csv", "reason").iter().all(|reason| reason.contains("limit")));
    capped("mkdir big; truncate -s 5G big/template.json; ticksheet read scans --template big --study other")
        .ends(2)
        .says("over the limit of 16 MB");
}
