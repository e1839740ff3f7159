//! A scratch folder to run the program in, and paper to give it.

pub mod pdf;
pub mod server;

use image::GrayImage;
use papersim::canvas::Canvas;
use papersim::container::{self, Coding};
use papersim::form::Form;
pub use papersim::grade::Row;
use papersim::hand::{BALLPOINT, Hand, Style};
use papersim::respondent::{Respondent, Sheet};
use papersim::scanner::{self, Condition};
use papersim::{Area, Rng};
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};
use std::time::Duration;

pub const RESULT_FILES: [&str; 4] = ["pages.csv", "answers.csv", "records.csv", "records.jsonl"];

pub fn project(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

pub fn specimen(instrument: &str) -> Form {
    Form::load(&project("templates/specimens").join(instrument)).unwrap()
}

pub fn option(form: &Form, page: usize, field: &str, index: usize) -> Area {
    form.fields(page).iter().find(|known| known.id == field).unwrap().options[index].1
}

/// A form filled in without slips by somebody who makes crosses.
pub fn filled(form: &Form, id: &str, seed: u64) -> Vec<Sheet> {
    Respondent {
        hand: Hand { aim: 0.12, ..Hand::steady(BALLPOINT, Style::Cross) },
        way: papersim::way::Way::OnTarget,
        id: id.into(),
        slips: 0.0,
    }
    .fill(form, &mut Rng::with_seed(seed))
}

pub fn scanned(sheet: &Canvas, seed: u64) -> GrayImage {
    scanner::scan(sheet, None, Condition::Office, &mut Rng::with_seed(seed))
}

#[track_caller]
pub fn eventually(is_so: impl Fn() -> bool) {
    assert!((0..600).any(|_| is_so() || (std::thread::sleep(Duration::from_millis(100)), false).1));
}

pub struct Ran {
    pub status: i32,
    pub out: String,
    pub err: String,
}

impl Ran {
    #[track_caller]
    pub fn ends(self, status: i32) -> Self {
        assert_eq!(self.status, status, "{}{}", self.out, self.err);
        self
    }

    #[track_caller]
    pub fn says(self, text: &str) -> Self {
        assert!(self.out.contains(text) || self.err.contains(text), "{text:?} is not in:\n{}{}", self.out, self.err);
        self
    }
}

/// A process that is killed when it is dropped.
pub struct Running(Child);

impl Running {
    pub fn wait(&mut self) -> std::io::Result<std::process::ExitStatus> {
        self.0.wait()
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        let _ = self.0.kill();
        let _ = self.0.wait();
    }
}

pub struct Desk(tempfile::TempDir);

impl Desk {
    pub fn new() -> Self {
        // Set KEEP_DESKS to look at what a failing test saw.
        let name = format!("{}-", std::thread::current().name().unwrap_or_default().replace(':', "-"));
        Self(
            tempfile::Builder::new()
                .prefix(&name)
                .disable_cleanup(std::env::var_os("KEEP_DESKS").is_some())
                .tempdir()
                .unwrap(),
        )
    }

    /// Its folder is made.
    pub fn path(&self, name: &str) -> PathBuf {
        let path = self.0.path().join(name);
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        path
    }

    pub fn write(&self, name: &str, bytes: impl AsRef<[u8]>) {
        std::fs::write(self.path(name), bytes).unwrap();
    }

    pub fn bytes(&self, name: &str) -> Vec<u8> {
        std::fs::read(self.path(name)).unwrap()
    }

    pub fn text(&self, name: &str) -> String {
        String::from_utf8(self.bytes(name)).unwrap()
    }

    pub fn jpeg(&self, name: &str, image: &GrayImage) {
        self.write(name, container::encode(image, Coding::GreyJpeg).bytes);
    }

    /// Scans sheets into `scans/1.jpg`, `scans/2.jpg` and so on.
    pub fn stack<'a>(&self, sheets: impl IntoIterator<Item = &'a Canvas>) {
        (1..)
            .zip(sheets)
            .for_each(|(number, sheet)| self.jpeg(&format!("scans/{number}.jpg"), &scanned(sheet, number)));
    }

    pub fn command(&self, line: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_ticksheet"));
        command.args(line.split(' ')).current_dir(self.0.path());
        command
    }

    pub fn run(&self, line: &str) -> Ran {
        finish(&mut self.command(line))
    }

    pub fn quietly(&self, line: &str) -> Running {
        Running(self.command(line).stdout(Stdio::null()).stderr(Stdio::null()).spawn().unwrap())
    }

    /// `check` fails the same pages as the reading in `study` did, for the same reasons.
    #[track_caller]
    pub fn assert_check_agrees(&self, scans: &str) {
        let failed = self.rows("study/pages.csv").into_iter().filter(|page| page["outcome"] == "failed");
        let lines: Vec<String> =
            failed.map(|page| format!("{}, page {}: {}", page["file"], page["page"], page["reason"])).collect();
        let checked = self.run(&format!("check {scans}")).ends(1).out;
        assert_eq!(checked.lines().filter(|line| line.starts_with(scans)).collect::<Vec<_>>(), lines);
    }

    /// A shell line, in which `ticksheet` is the program under test.
    pub fn shell(&self, line: &str) -> Ran {
        let programs = Path::new(env!("CARGO_BIN_EXE_ticksheet")).parent().unwrap();
        let path = format!("{}:{}", programs.display(), std::env::var("PATH").unwrap());
        finish(
            Command::new("bash")
                .args(["-ec", line])
                .env("PATH", path)
                .env("PROJECT", project(""))
                .current_dir(self.0.path()),
        )
    }

    pub fn rows(&self, name: &str) -> Vec<Row> {
        papersim::grade::rows(&self.path(name)).unwrap()
    }

    pub fn column(&self, name: &str, column: &str) -> Vec<String> {
        self.rows(name).iter().map(|row| row[column].clone()).collect()
    }

    /// The first answer to a field in `study`.
    pub fn answer(&self, field: &str) -> Row {
        self.rows("study/answers.csv")
            .into_iter()
            .find(|row| row["field"] == field)
            .unwrap_or_else(|| panic!("{field} was not read: {}", self.text("study/pages.csv")))
    }

    #[track_caller]
    pub fn assert_sure(&self, field: &str, value: &str) {
        let answer = self.answer(field);
        assert_eq!([&answer["status"], &answer["value"]], ["sure", value], "{answer:?}");
    }

    #[track_caller]
    pub fn assert_doubted(&self, field: &str, reason: &str) -> String {
        let answer = self.answer(field);
        assert!(answer["status"] == "review" && answer["reason"].contains(reason), "{answer:?}");
        answer["value"].clone()
    }

    pub fn edit_json(&self, name: &str, change: impl FnOnce(&mut serde_json::Value)) {
        let mut json = serde_json::from_slice(&self.bytes(name)).unwrap();
        change(&mut json);
        self.write(name, json.to_string());
    }
}

pub fn finish(command: &mut Command) -> Ran {
    let output = command.output().unwrap();
    let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8_lossy(&bytes).into_owned());
    Ran { status: output.status.code().unwrap_or(-1), out, err }
}
