//! Runs `ticksheet app` from beside this program. A Windows program has a console or has none, so the menu needs its own.
#![windows_subsystem = "windows"]

use std::process::{Command, ExitCode, Stdio};

fn run() -> Result<(), String> {
    let program = std::env::current_exe().map_err(|error| error.to_string())?.with_file_name("ticksheet");
    let mut command = Command::new(program);
    command.args(["app", "--open"]).args(std::env::args_os().skip(1)).stdout(Stdio::null());
    #[cfg(windows)]
    std::os::windows::process::CommandExt::creation_flags(
        &mut command,
        windows_sys::Win32::System::Threading::CREATE_NO_WINDOW,
    );
    let ended = command.output().map_err(|error| {
        format!("ticksheet could not be started: {error}. Install it again, or unpack the whole ZIP.")
    })?;
    let words = String::from_utf8_lossy(&ended.stderr);
    if ended.status.success() {
        Ok(())
    } else {
        Err(words.lines().last().unwrap_or("ticksheet has stopped. Start it again.").into())
    }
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
