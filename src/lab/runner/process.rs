//! A runner whose sessions are processes.

use std::ffi::OsString;
use std::fs;
use std::io::Write as _;
use std::path::{Path, PathBuf};
use std::process::Stdio;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use tempfile::{NamedTempFile, TempDir};

use super::{Batch, Event, MEMORY_MIB, Runner, Session};
use crate::lab::process::{self, Process, Streams, WRITE_LIMIT};
use crate::lab::protocol::{Dialect, Ending, Flush};
use crate::lab::{LabError, at};

/// Where the process runs.
#[derive(Clone)]
pub enum Folder {
    /// linelab made it, and deletes it afterwards.
    Temporary(Arc<TempDir>),
    Users(PathBuf),
}

impl Folder {
    fn path(&self) -> &Path {
        match self {
            Self::Temporary(folder) => folder.path(),
            Self::Users(path) => path,
        }
    }
}

/// How many batches one process can answer.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Lifetime {
    OneBatch,
    /// The harness waits for more batches, as `protocol.rs` describes. This saves the time to start it.
    ManyBatches,
}

/// A process that has answered its batch, and is waiting for another.
#[derive(Default)]
struct Waiting(Mutex<Option<Process>>);

impl Waiting {
    fn lock(&self) -> MutexGuard<'_, Option<Process>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Gives the process its next batch, if there is a process and it is still alive.
    fn resume(&self, arguments: &[OsString]) -> Option<Process> {
        let mut process = self.lock().take()?;
        let arguments: Option<Vec<_>> = arguments.iter().map(|argument| argument.to_str()).collect();
        process.write_line(&serde_json::json!(arguments?).to_string()).ok()?;
        Some(process)
    }
}

pub struct ProcessRunner {
    /// This is `None` for [`Lifetime::OneBatch`]. The process must stop before its folder is deleted.
    waiting: Option<Arc<Waiting>>,
    command: Vec<OsString>,
    folder: Folder,
    dialect: Dialect,
}

impl ProcessRunner {
    pub fn plain(command: Vec<OsString>, folder: Folder) -> Self {
        Self { waiting: None, command, folder, dialect: Dialect::Plain }
    }

    pub fn harness(command: Vec<OsString>, folder: Folder, lifetime: Lifetime) -> Self {
        let waiting = (lifetime == Lifetime::ManyBatches).then(Arc::default);
        Self { waiting, command, folder, dialect: Dialect::Harness }
    }

    fn process_for(&self, requests: &NamedTempFile, flush: Flush) -> Result<Process, LabError> {
        let start = |arguments: &[OsString], input, streams| {
            let command = [&self.command, arguments].concat();
            Process::start(&command, self.folder.path(), input, streams, MEMORY_MIB).map_err(at(&command[0]))
        };
        if self.dialect == Dialect::Plain {
            return start(&[], requests.reopen().map_err(at(requests.path()))?.into(), Streams::Separate);
        }
        let mut arguments = vec![requests.path().into()];
        if flush == Flush::EachPixel {
            arguments.push("unbuffered".into());
        }
        match self.waiting.as_ref().map(|waiting| waiting.resume(&arguments)) {
            Some(Some(process)) => Ok(process),
            Some(None) => start(&arguments, Stdio::piped(), Streams::Merged),
            None => start(&arguments, Stdio::null(), Streams::Merged),
        }
    }
}

impl Runner for ProcessRunner {
    fn start(&self, Batch { requests, flush, .. }: &Batch) -> Result<Box<dyn Session>, LabError> {
        let mut file = NamedTempFile::with_prefix("linelab-").map_err(at(std::env::temp_dir()))?;
        file.write_all(requests.as_bytes()).map_err(at(file.path()))?;
        let size_before = size(self.folder.path());
        Ok(Box::new(ProcessSession {
            process: self.process_for(&file, *flush)?,
            waiting: self.waiting.clone(),
            folder: self.folder.clone(),
            size_before,
            measured: Instant::now(),
            _requests: file,
        }))
    }

    fn dialect(&self) -> Dialect {
        self.dialect
    }
}

struct ProcessSession {
    process: Process,
    waiting: Option<Arc<Waiting>>,
    folder: Folder,
    size_before: u64,
    measured: Instant,
    _requests: NamedTempFile,
}

/// The size of the files that are directly in `folder`.
fn size(folder: &Path) -> u64 {
    // On Windows, only the file itself knows its length while it is open.
    let length = |entry: fs::DirEntry| fs::metadata(entry.path()).map_or(0, |metadata| metadata.len());
    fs::read_dir(folder).into_iter().flatten().flatten().map(length).sum()
}

impl ProcessSession {
    fn has_written_too_much(&mut self) -> bool {
        self.measured = Instant::now();
        let size = size(self.folder.path());
        size >= WRITE_LIMIT && size > self.size_before
    }
}

impl Session for ProcessSession {
    fn poll(&mut self) -> Result<Event, LabError> {
        if self.measured.elapsed() > Duration::from_millis(50) && self.has_written_too_much() {
            return Ok(Event::Stopped(Ending::TooMuchWriting));
        }
        Ok(match self.process.poll().map_err(at(self.folder.path()))? {
            process::Event::Output(bytes) => Event::Output(bytes),
            process::Event::Errors(bytes) => Event::Printed(bytes),
            process::Event::Quiet => Event::Quiet,
            process::Event::Exited(status) => Event::Stopped(process::ending(status)),
        })
    }

    fn finish(self: Box<Self>) {
        if let Some(waiting) = &self.waiting {
            *waiting.lock() = Some(self.process);
        }
    }
}
