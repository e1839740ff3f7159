//! Reading text and JSON as people save them, and replacing files whole.

use crate::error::{AtPath, Error, Result};
use crate::message::{Message, message};
use serde::de::DeserializeOwned;
use sha2::{Digest, Sha256};
use std::fs::File;
use std::io::{BufWriter, Read, Write};
use std::path::{Path, PathBuf};

/// Reads a whole file, refusing one over `limit` bytes.
pub fn read_limited(path: &Path, limit: u64) -> Result<Vec<u8>> {
    let file = File::open(path).at(path)?;
    let too_large = || {
        Error::invalid(
            path,
            message!(
                "file-too-large",
                "the file is over the limit of {megabytes} MB. Is it the right file?",
                megabytes = limit >> 20
            ),
        )
    };
    if file.metadata().at(path)?.len() > limit {
        return Err(too_large());
    }
    let mut bytes = Vec::new();
    file.take(limit + 1).read_to_end(&mut bytes).at(path)?;
    if bytes.len() as u64 > limit { Err(too_large()) } else { Ok(bytes) }
}

/// Decodes UTF-8 or UTF-16, and otherwise Windows-1252. The flag says that the last was assumed.
pub fn decode_text(bytes: &[u8]) -> (String, bool) {
    let zeros_at = |offset| bytes.iter().take(400).skip(offset).step_by(2).filter(|&&byte| byte == 0).count();
    let many = bytes.len().min(400) / 4;
    let encoding = match encoding_rs::Encoding::for_bom(bytes) {
        Some((marked, _)) => marked,
        None if zeros_at(1) > many => encoding_rs::UTF_16LE,
        None if zeros_at(0) > many => encoding_rs::UTF_16BE,
        None if std::str::from_utf8(bytes).is_ok() => encoding_rs::UTF_8,
        None => encoding_rs::WINDOWS_1252,
    };
    // Tables that were pasted together can be UTF-8 in some lines only.
    let line =
        |line: &[u8]| std::str::from_utf8(line).map_or_else(|_| encoding.decode(line).0.into_owned(), str::to_owned);
    let text = if encoding == encoding_rs::WINDOWS_1252 {
        bytes.split_inclusive(|&byte| byte == b'\n').map(line).collect()
    } else {
        encoding.decode(bytes).0.into_owned()
    };
    // DOS editors end a file with Ctrl-Z.
    (text.trim_start_matches('\u{feff}').trim_end_matches('\u{1a}').to_owned(), encoding == encoding_rs::WINDOWS_1252)
}

/// Programs that write JSON give 1.0 for 1, and null for a key that they mean to leave out.
fn even_out(value: &mut serde_json::Value) {
    match value {
        serde_json::Value::Array(items) => items.iter_mut().for_each(even_out),
        serde_json::Value::Object(members) => {
            members.retain(|_, member| !member.is_null());
            members.values_mut().for_each(even_out);
        }
        _ => {
            *value = value
                .as_f64()
                .filter(|number| number.fract() == 0.0 && number.abs() < 1e15)
                .map_or_else(|| value.take(), |whole| (whole as i64).into())
        }
    }
}

/// Parses a versioned JSON document. Errors name the place, by `id` where the JSON has ids.
pub fn parse_versioned<T: DeserializeOwned>(bytes: &[u8], newest: u64) -> Result<T, Message> {
    let mut value: serde_json::Value = serde_json::from_str(&decode_text(bytes).0).map_err(|error| {
        Message::in_english(format!(
            "this is not valid JSON: {error}. Look for a missing or extra comma, quote or bracket there"
        ))
    })?;
    even_out(&mut value);
    match value.get("format").and_then(serde_json::Value::as_u64) {
        Some(format) if format > newest => {
            return Err(message!(
                "needs-newer-program",
                "it has format {format}, and this ticksheet knows formats up to {newest}. Install a newer ticksheet"
            ));
        }
        Some(1..) => {}
        _ => {
            return Err(Message::in_english(format!(
                "\"format\" is missing or not a whole number. Add \"format\": {newest} at the top"
            )));
        }
    }
    serde_path_to_error::deserialize(&value).map_err(|error| {
        let mut here = Some(&value);
        let mut owner = String::new();
        for segment in error.path() {
            here = here.and_then(|node| match segment {
                serde_path_to_error::Segment::Seq { index } => node.get(index),
                serde_path_to_error::Segment::Map { key } => node.get(key),
                _ => None,
            });
            if let Some(id) = here.and_then(|node| node.get("id")?.as_str()) {
                owner = format!(" (\"{id}\")");
            }
        }
        Message::in_english(format!("at {}{owner}: {}. Correct it there", error.path(), error.inner()))
    })
}

/// A file being written beside its final place. Dropping it leaves the old file untouched.
pub struct Staged {
    path: PathBuf,
    writer: BufWriter<tempfile::NamedTempFile>,
}

/// Marks half-written files, so that those of a killed run can be swept away.
pub const STAGED_PREFIX: &str = ".ticksheet-partial-";

impl Staged {
    pub fn create(path: &Path) -> Result<Self> {
        let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
        std::fs::create_dir_all(folder).at(folder)?;
        let file =
            tempfile::Builder::new().prefix(STAGED_PREFIX).make_in(folder, |name| File::create_new(name)).at(path)?;
        Ok(Self { path: path.to_owned(), writer: BufWriter::with_capacity(1 << 16, file) })
    }

    /// Puts every byte on the disk. After this only the rename can fail.
    pub fn sync(&mut self) -> Result<()> {
        self.writer.flush().and_then(|()| self.writer.get_ref().as_file().sync_all()).at(&self.path)
    }

    pub fn commit(mut self) -> Result<()> {
        self.sync()?;
        let mut whole = self.writer.into_inner().at(&self.path)?.into_temp_path();
        // Unlike tempfile's own, the standard rename takes long paths on Windows.
        std::fs::rename(&whole, &self.path).at(&self.path)?;
        whole.disable_cleanup(true);
        Ok(())
    }
}

impl Write for Staged {
    fn write(&mut self, bytes: &[u8]) -> std::io::Result<usize> {
        self.writer.write(bytes)
    }

    fn flush(&mut self) -> std::io::Result<()> {
        self.writer.flush()
    }
}

/// Makes a folder and its parents. A private one can be opened by its owner alone.
pub fn create_folder(folder: &Path, private: bool) -> Result<()> {
    folder.parent().map_or(Ok(()), std::fs::create_dir_all).at(folder)?;
    if private { crate::system::create_private_folder(folder) } else { std::fs::create_dir_all(folder) }.at(folder)
}

/// A temporary folder that only this user can open.
pub fn scratch_folder() -> Result<tempfile::TempDir> {
    crate::system::scratch_folder().at(std::env::temp_dir())
}

/// Replaces a file whole or not at all.
pub fn replace(path: &Path, bytes: &[u8]) -> Result<()> {
    let mut staged = Staged::create(path)?;
    staged.write_all(bytes).at(path)?;
    staged.commit()
}

pub fn hex(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:02x}")).collect()
}

/// A 64-bit name for a list of values, the same on every machine.
pub fn short_digest<'a>(parts: impl IntoIterator<Item = &'a [u8]>) -> String {
    let mut hasher = Sha256::new();
    for part in parts {
        hasher.update((part.len() as u64).to_le_bytes());
        hasher.update(part);
    }
    hex(&hasher.finalize()[..8])
}

pub fn sha256_of_file(path: &Path) -> std::io::Result<String> {
    let (mut file, mut hasher, mut buffer) = (File::open(path)?, Sha256::new(), vec![0; 1 << 16]);
    loop {
        match file.read(&mut buffer)? {
            0 => return Ok(hex(&hasher.finalize())),
            count => hasher.update(&buffer[..count]),
        }
    }
}

/// 128 random bits from the operating system, in hexadecimal.
pub fn random_token() -> Result<String> {
    let mut bytes = [0; 16];
    getrandom::fill(&mut bytes)
        .map_err(|error| Error::Usage(Message::in_english(format!("the system gave no random numbers: {error}"))))?;
    Ok(hex(&bytes))
}
