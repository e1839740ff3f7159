//! Runs `ticksheet app` from beside this program. A Windows program has a console or has none, so the menu needs its own.
#![windows_subsystem = "windows"]

use std::io::{BufRead, BufReader};
use std::process::{Command, ExitCode, Stdio};
use std::time::Duration;

/// Ample time for the error of an app that has ended to come through the pipe.
const LAST_WORDS: Duration = Duration::from_millis(500);

fn run() -> Result<(), String> {
    let program = std::env::current_exe().map_err(|error| error.to_string())?.with_file_name("ticksheet");
    let mut command = Command::new(program);
    command.args(["app", "--open"]).args(std::env::args_os().skip(1)).stdout(Stdio::null());
    #[cfg(windows)]
    std::os::windows::process::CommandExt::creation_flags(
        &mut command,
        windows_sys::Win32::System::Threading::CREATE_NO_WINDOW,
    );
    let advice = |error| format!("ticksheet could not be started: {error}. Install it again, or unpack the whole ZIP.");
    let mut app = command.stderr(Stdio::piped()).spawn().map_err(advice)?;
    // The browser inherits the pipe and may outlive the app, so its end is not waited for.
    let (sender, lines) = std::sync::mpsc::channel();
    if let Some(pipe) = app.stderr.take() {
        std::thread::spawn(move || {
            BufReader::new(pipe).lines().map_while(Result::ok).try_for_each(|line| sender.send(line))
        });
    }
    if app.wait().map_err(advice)?.success() {
        return Ok(());
    }
    let last = std::iter::from_fn(|| lines.recv_timeout(LAST_WORDS).ok()).last();
    Err(last.unwrap_or_else(|| "ticksheet has stopped. Start it again.".into()))
}

#[cfg(windows)]
fn show(message: &str) {
    use windows_sys::Win32::UI::WindowsAndMessaging::{MB_ICONERROR, MessageBoxW};
    let [text, title] = [message, "ticksheet"].map(|text| text.encode_utf16().chain([0]).collect::<Vec<u16>>());
    // SAFETY: both strings are terminated, and outlive the call.
    unsafe { MessageBoxW(std::ptr::null_mut(), text.as_ptr(), title.as_ptr(), MB_ICONERROR) };
}

#[cfg(not(windows))]
fn show(message: &str) {
    eprintln!("{message}");
}

fn main() -> ExitCode {
    run().inspect_err(|message| show(message)).map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}
