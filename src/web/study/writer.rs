//! Keeps a study's files up with its store, behind the checker's back. What fails is tried again until it succeeds.

use crate::error::Result;
use crate::message::{Message, message};
use crate::study::results::files;
use crate::study::store::settings::Due;
use crate::study::{Study, erasure};
use crate::web::server::locked;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender, SyncSender};
use std::sync::{Arc, Mutex};
use std::thread::JoinHandle;
use std::time::{Duration, Instant};

/// The result files follow decisions after this pause, or longer in a study that takes long to write.
const WRITE_PAUSE: Duration = Duration::from_millis(300);
const RETRY: Duration = Duration::from_secs(1);

struct Thread {
    /// Dropping it ends the thread.
    stop: Sender<()>,
    handle: JoinHandle<Result<()>>,
}

pub struct Writer {
    changed: SyncSender<()>,
    thread: Mutex<Option<Thread>>,
    /// Why the files are behind, for as long as they are.
    trouble: Arc<Mutex<Option<Message>>>,
    notice: Mutex<Option<Message>>,
}

impl Writer {
    pub fn start(study: Study) -> Self {
        let ((changed, changes), (stop, stopped)) = (mpsc::sync_channel(1), mpsc::channel());
        let trouble = Arc::new(Mutex::new(None));
        let own_trouble = Arc::clone(&trouble);
        let handle = std::thread::spawn(move || run(&study, &changes, &stopped, &own_trouble));
        Self { changed, thread: Mutex::new(Some(Thread { stop, handle })), trouble, notice: Mutex::default() }
    }

    pub fn wake(&self) {
        // A full channel means that a rewrite is already due.
        let _ = self.changed.try_send(());
    }

    pub fn keep_notice(&self, notice: Message) {
        *locked(&self.notice) = Some(notice);
    }

    pub fn warning(&self) -> Option<Message> {
        locked(&self.trouble).clone().or_else(|| locked(&self.notice).clone())
    }

    /// Writes what is still due.
    pub fn finish(&self) -> Result<()> {
        let Some(Thread { stop, handle }) = locked(&self.thread).take() else { return Ok(()) };
        drop(stop);
        self.wake();
        // What a thread that broke down has left is noted in the store, and is done when that is next opened.
        handle.join().unwrap_or(Ok(()))
    }
}

fn run(study: &Study, changes: &Receiver<()>, stopped: &Receiver<()>, trouble: &Mutex<Option<Message>>) -> Result<()> {
    loop {
        let start = Instant::now();
        let outcome = write(study);
        *locked(trouble) = outcome.as_ref().err().map(|error| {
            message!(
                "files-behind",
                "Your decisions are saved, but the study's files are behind: {error}",
                problem = error.message()
            )
        });
        if stopped.recv_timeout(WRITE_PAUSE.max(2 * start.elapsed())) != Err(RecvTimeoutError::Timeout) {
            return study.catch_up();
        }
        let _ = if matches!(outcome, Ok(true)) { changes.recv().ok() } else { changes.recv_timeout(RETRY).ok() };
    }
}

/// Says whether the store's own file now holds everything.
fn write(study: &Study) -> Result<bool> {
    erasure::scrub(study)?;
    if Due::Writing.is_open(study)? {
        files::write(study)?;
    }
    study.flush()
}
