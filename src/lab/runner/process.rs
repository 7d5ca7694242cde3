//! A runner that starts a new process for each session.

use std::ffi::OsString;
use std::fs;
use std::io::Write as _;
use std::path::{Path, PathBuf};
use std::process::Stdio;
use std::sync::Arc;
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

pub struct ProcessRunner {
    pub command: Vec<OsString>,
    pub folder: Folder,
    pub dialect: Dialect,
}

impl Runner for ProcessRunner {
    fn start(&self, Batch { requests, flush, .. }: &Batch) -> Result<Box<dyn Session>, LabError> {
        let mut file = NamedTempFile::with_prefix("linelab-").map_err(at(std::env::temp_dir()))?;
        file.write_all(requests.as_bytes()).map_err(at(file.path()))?;
        let mut command = self.command.clone();
        let (input, streams) = match self.dialect {
            Dialect::Plain => (file.reopen().map_err(at(file.path()))?.into(), Streams::Separate),
            Dialect::Harness => {
                command.push(file.path().into());
                if *flush == Flush::EachPixel {
                    command.push("unbuffered".into());
                }
                (Stdio::null(), Streams::Merged)
            }
        };
        let folder = self.folder.clone();
        let size_before = size(folder.path());
        let process = Process::start(&command, folder.path(), input, streams, MEMORY_MIB).map_err(at(&command[0]))?;
        Ok(Box::new(ProcessSession { process, folder, size_before, measured: Instant::now(), _requests: file }))
    }

    fn dialect(&self) -> Dialect {
        self.dialect
    }
}

struct ProcessSession {
    process: Process,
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
}
