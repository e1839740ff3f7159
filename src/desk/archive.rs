//! Unpacks a ZIP archive as Windows, macOS, mail and cloud programs write it.

use super::uploads::place;
use crate::files::Staged;
use crate::limits::{MAX_ARCHIVE_BYTES, MAX_ARCHIVE_FILES};
use std::error::Error;
use std::fs::File;
use std::io::{BufReader, Read};
use std::path::Path;
use zip::ZipReadOptions;
// Unlike `ZipArchive`, this keeps entries that share a name.
use zip::unstable::read::ZipIterable;

/// The upper half of code page 850, in which Windows writes names in western Europe. The format's own 437 has no Ø.
const CODE_PAGE_850: &str = "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐\
                             └┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u{ad}±‗¾¶§÷¸°¨·¹³²■\u{a0}";

pub fn extract(path: &Path, folder: &Path) -> Result<(), Box<dyn Error>> {
    let open = || File::open(path).map(BufReader::new);
    let (mut archive, mut contents) = (ZipIterable::try_new(open()?, zip::read::Config::default())?, open()?);
    let too_large =
        || format!("an archive may hold {MAX_ARCHIVE_FILES} files and {} GB", MAX_ARCHIVE_BYTES >> 30).into();
    let stated = archive.files()?.flatten().fold(0, |sum: u64, entry| sum.saturating_add(entry.size()));
    if archive.len() > MAX_ARCHIVE_FILES || stated > MAX_ARCHIVE_BYTES {
        return Err(too_large());
    }
    std::fs::create_dir(folder)?;
    // The sizes that an archive states may be false.
    let mut room = MAX_ARCHIVE_BYTES;
    for entry in archive.files()? {
        let entry = entry?;
        if !entry.is_file() {
            continue;
        }
        let mut file = Staged::create(&place(folder, &decoded(entry.name_raw())))?;
        let mut content = entry.with_reader(&mut contents, ZipReadOptions::new())?.take(room + 1);
        room = room.checked_sub(std::io::copy(&mut content, &mut file)?).ok_or_else(too_large)?;
        file.commit()?;
    }
    Ok(())
}

/// An archive does not say in which code page a name is, and macOS does not even say that it is UTF-8.
fn decoded(name: &[u8]) -> String {
    if let Ok(name) = std::str::from_utf8(name) {
        return name.into();
    }
    let sign = |byte: u8| byte.checked_sub(0x80).and_then(|at| CODE_PAGE_850.chars().nth(at.into()));
    let usual: String = name.iter().map(|&byte| sign(byte).unwrap_or(byte.into())).collect();
    // Some older programs write Windows-1252, whose letters are mostly other signs in 850.
    let other = encoding_rs::WINDOWS_1252.decode_without_bom_handling(name).0;
    let is_spelt = |name: &str| name.chars().all(|sign| sign.is_ascii() || sign.is_alphabetic());
    if !is_spelt(&usual) && is_spelt(&other) { other.into_owned() } else { usual }
}

#[cfg(test)]
mod tests {
    use std::io::Write;

    /// Windows packs large folders so. Without long repeats, Deflate's data is valid as Deflate64's.
    #[test]
    fn deflate64_is_unpacked() {
        let mut archive = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
        let text = "a scan, and a scan, and one more scan";
        archive.start_file("scan.tif", zip::write::SimpleFileOptions::default()).unwrap();
        archive.write_all(text.as_bytes()).unwrap();
        let mut bytes = archive.finish().unwrap().into_inner();
        for (header, method_at) in [(b"PK\x03\x04", 8), (b"PK\x01\x02", 10)] {
            let at = memchr::memmem::find(&bytes, header).unwrap() + method_at;
            assert_eq!(std::mem::replace(&mut bytes[at], 9), 8);
        }
        let folder = tempfile::tempdir().unwrap();
        std::fs::write(folder.path().join("in.zip"), bytes).unwrap();
        super::extract(&folder.path().join("in.zip"), &folder.path().join("out")).unwrap();
        assert_eq!(std::fs::read_to_string(folder.path().join("out/scan.tif")).unwrap(), text);
    }
}
