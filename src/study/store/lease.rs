//! Says which machine has the study open. SQLite's locks do not reach across a share or a cloud
//! folder, and two machines that write at once damage the store.

use crate::error::{Error, Result};
use crate::message::message;
use crate::own_files::LEASE;
use crate::system;
use serde::{Deserialize, Serialize};
use std::fs::File;
use std::path::{Path, PathBuf};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread::JoinHandle;
use std::time::Duration;

/// Every process of this machine holds it shared, so that the last one to leave can tell.
const LOCAL_USERS: &str = ".in-use.lock";
const HEARTBEAT: Duration = Duration::from_secs(20);
/// Several missed beats, with room for a slow cloud folder and for clocks that differ.
const LAPSE_SECONDS: u64 = 120;

#[derive(Serialize, Deserialize)]
struct Holder {
    machine: String,
    /// Seconds since 1970. A copy of the file does not look fresh, as it would by its own time.
    at: i64,
}

pub struct Lease {
    folder: PathBuf,
    local_users: Option<File>,
    heart: Option<(mpsc::Sender<()>, JoinHandle<()>)>,
}

/// The other machine that has the study open, if one does.
pub fn elsewhere(folder: &Path) -> Option<String> {
    let holder: Holder = serde_json::from_slice(&std::fs::read(folder.join(LEASE)).ok()?).ok()?;
    let is_fresh = jiff::Timestamp::now().as_second().abs_diff(holder.at) < LAPSE_SECONDS;
    Some(holder.machine).filter(|machine| is_fresh && *machine != system::machine_name())
}

pub fn refuse_if_elsewhere(folder: &Path) -> Result<()> {
    let Some(machine) = elsewhere(folder) else { return Ok(()) };
    let problem = message!(
        "study-open-elsewhere",
        "this study is open on the machine {machine:?}, and two machines at once would damage it. \
         Quit ticksheet there. If that machine is off, wait two minutes",
        machine
    );
    Err(Error::invalid(folder, problem))
}

/// A full disk is no reason to refuse a study, least of all one that has an erasure to finish.
fn beat(folder: &Path) {
    if elsewhere(folder).is_none() {
        let holder = Holder { machine: system::machine_name(), at: jiff::Timestamp::now().as_second() };
        let _ = std::fs::write(folder.join(LEASE), serde_json::json!(holder).to_string());
    }
}

impl Lease {
    pub fn take(folder: &Path) -> Self {
        let mut options = File::options();
        let local_users =
            options.read(true).write(true).create(true).truncate(false).open(folder.join(LOCAL_USERS)).ok();
        local_users.iter().for_each(|file| drop(file.lock_shared()));
        beat(folder);
        let ((stop, stopped), own) = (mpsc::channel(), folder.to_owned());
        let beating = std::thread::Builder::new().spawn(move || {
            while stopped.recv_timeout(HEARTBEAT) == Err(RecvTimeoutError::Timeout) {
                beat(&own);
            }
        });
        Self { folder: folder.to_owned(), local_users, heart: beating.ok().map(|thread| (stop, thread)) }
    }
}

impl Drop for Lease {
    fn drop(&mut self) {
        if let Some((stop, thread)) = self.heart.take() {
            drop(stop);
            let _ = thread.join();
        }
        let has_company = self.local_users.as_ref().is_some_and(|file| {
            let _ = file.unlock();
            matches!(file.try_lock(), Err(std::fs::TryLockError::WouldBlock))
        });
        if !has_company && elsewhere(&self.folder).is_none() {
            // If it stays, it lapses.
            let _ = std::fs::remove_file(self.folder.join(LEASE));
        }
    }
}
