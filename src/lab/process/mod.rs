//! A child process that cannot outlive its handle, or linelab.

#[cfg_attr(windows, path = "windows.rs")]
#[cfg_attr(not(windows), path = "unix.rs")]
mod pen;

use std::ffi::OsString;
use std::io::{self, Read as _};
use std::path::Path;
use std::process::{Child, ExitStatus, Stdio};
use std::sync::mpsc::{Receiver, RecvTimeoutError, sync_channel};
use std::time::Duration;

use pen::Pen;

pub struct Process {
    child: Child,
    /// Dropping it stops whatever the child started.
    _pen: Pen,
    output: Receiver<Vec<u8>>,
}

pub enum Event {
    /// Some of what it wrote, to standard output or standard error.
    Output(Vec<u8>),
    Quiet,
    Exited(ExitStatus),
}

impl Process {
    /// Starts `command` in `folder`, with no input and at most `memory_mib` of memory.
    pub fn start(command: &[OsString], folder: &Path, memory_mib: u32) -> io::Result<Self> {
        let (pen, mut builder) = Pen::new(command, memory_mib)?;
        let (mut reader, writer) = io::pipe()?;
        let child =
            pen.admit(builder.current_dir(folder).stdin(Stdio::null()).stdout(writer.try_clone()?).stderr(writer))?;
        // The builder holds the pipe's other end, which must close for the reader to see the end.
        drop(builder);
        let (sender, output) = sync_channel(16);
        std::thread::spawn(move || {
            let mut buffer = vec![0; 1 << 16];
            while let Ok(count @ 1..) = reader.read(&mut buffer)
                && sender.send(buffer[..count].to_vec()).is_ok()
            {}
        });
        Ok(Self { child, _pen: pen, output })
    }

    /// Waits a moment for something to happen.
    pub fn poll(&mut self) -> io::Result<Event> {
        const MOMENT: Duration = Duration::from_millis(20);
        let timeout = match self.output.recv_timeout(MOMENT) {
            Ok(bytes) => return Ok(Event::Output(bytes)),
            Err(timeout) => timeout,
        };
        let Some(status) = self.child.try_wait()? else {
            if timeout == RecvTimeoutError::Disconnected {
                std::thread::sleep(MOMENT / 10);
            }
            return Ok(Event::Quiet);
        };
        // Its last words may still be on their way, and a process that it started may hold the pipe open.
        Ok(self.output.recv_timeout(10 * MOMENT).map_or(Event::Exited(status), Event::Output))
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        // These fail only if the process has gone already.
        self.child.kill().ok();
        self.child.wait().ok();
    }
}

/// What a system may stop a program for.
enum Fault {
    Arithmetic,
    Memory,
    Abort,
}

/// How a program ended, in a student's terms.
pub fn describe(status: ExitStatus) -> String {
    let Some((fault, name)) = pen::fault(status) else { return format!("an early exit ({status})") };
    let words = match fault {
        Fault::Arithmetic => "an arithmetic error, usually an integer division by zero",
        Fault::Memory => "a bad memory access or endless recursion",
        Fault::Abort => "an abort: a failed assertion, an uncaught exception or no memory left",
    };
    format!("{words} ({name})")
}

/// A program's output as text that is safe to show: no control characters but line ends.
pub fn printable(bytes: &[u8]) -> String {
    let text = String::from_utf8_lossy(bytes).replace('\t', "    ");
    text.chars().filter(|c| *c == '\n' || !c.is_control()).collect()
}
