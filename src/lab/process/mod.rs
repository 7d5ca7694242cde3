//! A child process that cannot outlive its handle, or linelab.

#[cfg_attr(windows, path = "windows.rs")]
#[cfg_attr(not(windows), path = "unix.rs")]
mod group;

use std::ffi::OsString;
use std::io::{self, PipeReader, Read as _, Write as _};
use std::path::Path;
use std::process::{Child, ExitStatus, Stdio};
use std::sync::mpsc::{Receiver, RecvTimeoutError, SyncSender, sync_channel};
use std::time::Duration;

use group::ProcessGroup;

use super::protocol::Ending;

/// The most that a student's code may write to files, in bytes.
pub const WRITE_LIMIT: u64 = 64 << 20;

pub struct Process {
    child: Child,
    /// Dropping it stops whatever the child started.
    _group: ProcessGroup,
    output: Receiver<Event>,
}

/// Does standard error share a pipe with standard output? That keeps the two in order.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Streams {
    Merged,
    Separate,
}

pub enum Event {
    Output(Vec<u8>),
    /// Some of its standard error, if the streams are separate.
    Errors(Vec<u8>),
    Quiet,
    Exited(ExitStatus),
}

fn forward(mut reader: PipeReader, event: fn(Vec<u8>) -> Event, sender: SyncSender<Event>) {
    std::thread::spawn(move || {
        let mut buffer = vec![0; 1 << 16];
        while let Ok(count @ 1..) = reader.read(&mut buffer)
            && sender.send(event(buffer[..count].to_vec())).is_ok()
        {}
    });
}

impl Process {
    /// Starts `command` in `folder`, with at most `memory_mib` of memory.
    pub fn start(
        command: &[OsString],
        folder: &Path,
        input: Stdio,
        streams: Streams,
        memory_mib: u32,
    ) -> io::Result<Self> {
        let (group, mut builder) = ProcessGroup::new(command, memory_mib)?;
        let (sender, output) = sync_channel(16);
        let (reader, writer) = io::pipe()?;
        if streams == Streams::Separate {
            let (reader, writer) = io::pipe()?;
            builder.stderr(writer);
            forward(reader, Event::Errors, sender.clone());
        } else {
            builder.stderr(writer.try_clone()?);
        }
        // Otherwise numpy starts a thread for each core, and their stacks use up the memory.
        builder.env("OPENBLAS_NUM_THREADS", "1");
        let child = group.spawn(builder.current_dir(folder).stdin(input).stdout(writer))?;
        // The builder holds the pipe's other end, which must close for the reader to see the end.
        drop(builder);
        forward(reader, Event::Output, sender);
        Ok(Self { child, _group: group, output })
    }

    /// The process must have been started with a pipe as its input.
    pub fn write_line(&mut self, line: &str) -> io::Result<()> {
        let input = self.child.stdin.as_mut().ok_or(io::ErrorKind::BrokenPipe)?;
        input.write_all(format!("{line}\n").as_bytes())
    }

    /// Waits a moment for something to happen.
    pub fn poll(&mut self) -> io::Result<Event> {
        const MOMENT: Duration = Duration::from_millis(20);
        let timeout = match self.output.recv_timeout(MOMENT) {
            Ok(event) => return Ok(event),
            Err(timeout) => timeout,
        };
        let Some(status) = self.child.try_wait()? else {
            if timeout == RecvTimeoutError::Disconnected {
                std::thread::sleep(MOMENT / 10);
            }
            return Ok(Event::Quiet);
        };
        // Its last output may still be on the way, and a process that it started may hold the pipe open.
        Ok(self.output.recv_timeout(10 * MOMENT).unwrap_or(Event::Exited(status)))
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        // These fail only if the process has gone already.
        self.child.kill().ok();
        self.child.wait().ok();
    }
}

/// The reasons why the operating system may stop a program.
enum Fault {
    Arithmetic,
    Memory,
    Abort,
    #[cfg_attr(not(unix), expect(dead_code, reason = "only Unix has a signal for it"))]
    FileSize,
}

/// How a case ends when its process exits with `status`.
pub fn ending(status: ExitStatus) -> Ending {
    if status.success() {
        return Ending::exited_normally();
    }
    let Some((fault, name)) = group::fault(status) else {
        return Ending::Crashed(format!("an early exit ({status})"));
    };
    let words = match fault {
        Fault::Arithmetic => "an arithmetic error, usually an integer division by zero",
        Fault::Memory => "a bad memory access or endless recursion",
        Fault::Abort => {
            "an abort, which can come from a write outside an array, a failed assertion or an uncaught exception"
        }
        Fault::FileSize => return Ending::TooMuchWriting,
    };
    Ending::Crashed(format!("{words} ({name})"))
}
