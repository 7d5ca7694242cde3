//! A child process that cannot outlive its handle, or linelab.

use std::ffi::OsString;
use std::io::{self, Read as _};
use std::path::Path;
use std::process::{Child, Command, ExitStatus, Stdio};
use std::sync::mpsc::{Receiver, RecvTimeoutError, sync_channel};
use std::time::Duration;

pub struct Process {
    child: Child,
    /// On Unix, a shell that leads the child's process group and kills the group when its own input
    /// closes. That happens even if linelab is killed.
    guard: Option<Child>,
    output: Receiver<Vec<u8>>,
}

pub enum Event {
    /// Some of what it wrote, to standard output or standard error.
    Output(Vec<u8>),
    Quiet,
    Exited(ExitStatus),
}

impl Process {
    /// Starts `command` in `folder`, with no input and at most `memory_mib` of address space on Unix.
    pub fn start(command: &[OsString], folder: &Path, memory_mib: u32) -> io::Result<Self> {
        let (mut builder, mut guard) = confined(command, memory_mib)?;
        let started = io::pipe().and_then(|(reader, writer)| {
            Ok((
                reader,
                builder.current_dir(folder).stdin(Stdio::null()).stdout(writer.try_clone()?).stderr(writer).spawn()?,
            ))
        });
        // The builder holds the pipe's other end, which must close for the reader to see the end.
        drop(builder);
        let (mut reader, child) = started.inspect_err(|_| _ = guard.as_mut().map(Child::wait))?;
        let (sender, output) = sync_channel(16);
        std::thread::spawn(move || {
            let mut buffer = vec![0; 1 << 16];
            while let Ok(count @ 1..) = reader.read(&mut buffer)
                && sender.send(buffer[..count].to_vec()).is_ok()
            {}
        });
        Ok(Self { child, guard, output })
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
        // These fail only if the process has gone already. Waiting closes the guard's input first.
        self.child.kill().ok();
        self.guard.as_mut().map(Child::wait);
        self.child.wait().ok();
    }
}

#[cfg(unix)]
fn confined(command: &[OsString], memory_mib: u32) -> io::Result<(Command, Option<Child>)> {
    use std::os::unix::process::CommandExt as _;
    let mut guard = Command::new("/bin/sh");
    guard.args(["-c", "read line; kill -s KILL 0"]).stdin(Stdio::piped()).stdout(Stdio::null()).stderr(Stdio::null());
    let guard = guard.process_group(0).spawn()?;
    // The command reaches the shell only as arguments, so nothing in it is interpreted.
    // The stack is deep enough for a recursive solution on the longest line.
    let limits = format!(
        "{{ ulimit -c 0; ulimit -s 65000; ulimit -v {}; }} 2>/dev/null; exec \"$@\"",
        u64::from(memory_mib) * 1024
    );
    let mut builder = Command::new("/bin/sh");
    builder.args(["-c", &limits, "sh"]).args(command).process_group(guard.id() as i32);
    Ok((builder, Some(guard)))
}

#[cfg(not(unix))]
fn confined(command: &[OsString], _memory_mib: u32) -> io::Result<(Command, Option<Child>)> {
    let (program, arguments) = command.split_first().ok_or(io::ErrorKind::InvalidInput)?;
    let mut builder = Command::new(program);
    builder.args(arguments);
    Ok((builder, None))
}

/// How a program ended, in a student's terms.
pub fn describe(status: ExitStatus) -> String {
    #[cfg(unix)]
    match std::os::unix::process::ExitStatusExt::signal(&status) {
        Some(8) => return "an arithmetic error, usually an integer division by zero (SIGFPE)".to_owned(),
        Some(11) => return "a bad memory access or endless recursion (SIGSEGV)".to_owned(),
        Some(6) => return "an abort: a failed assertion, an uncaught exception or no memory left (SIGABRT)".to_owned(),
        _ => {}
    }
    format!("an early exit ({status})")
}

/// A program's output as text that is safe to show: no control characters but line ends.
pub fn printable(bytes: &[u8]) -> String {
    let text = String::from_utf8_lossy(bytes).replace('\t', "    ");
    text.chars().filter(|c| *c == '\n' || !c.is_control()).collect()
}
