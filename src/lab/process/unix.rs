//! A process group, and the shell's limits.

use std::ffi::OsString;
use std::io;
use std::process::{Child, Command, ExitStatus, Stdio};

use super::{Fault, WRITE_LIMIT};

/// A shell that leads a process group, and kills the group when its own input closes. That happens
/// even if linelab is killed.
pub struct ProcessGroup(Child);

impl ProcessGroup {
    /// Also returns the builder that runs `command` in this group.
    pub fn new(command: &[OsString], memory_mib: u32) -> io::Result<(Self, Command)> {
        let mut guard = Command::new("/bin/sh");
        guard
            .args(["-c", "read line; kill -s KILL 0"])
            .stdin(Stdio::piped())
            .stdout(Stdio::null())
            .stderr(Stdio::null());
        // The command reaches the shell only as arguments, so nothing in it is interpreted.
        // The stack is deep enough for a recursive solution on the longest line. The limit on memory is on the
        // data segment, because Java and Node reserve far more address space than they use. macOS ignores it.
        let limits = format!(
            "{{ ulimit -c 0; ulimit -s 65000; ulimit -d {}; ulimit -f {}; }} 2>/dev/null; exec \"$@\"",
            u64::from(memory_mib) * 1024,
            2 * WRITE_LIMIT / 512
        );
        let mut builder = Command::new("/bin/sh");
        builder.args(["-c", &limits, "sh"]).args(command);
        Ok((Self(in_group(&mut guard, 0).spawn()?), builder))
    }

    pub fn spawn(&self, command: &mut Command) -> io::Result<Child> {
        in_group(command, self.0.id()).spawn()
    }
}

impl Drop for ProcessGroup {
    fn drop(&mut self) {
        // Waiting closes its input first, and fails only if it has gone already.
        self.0.wait().ok();
    }
}

#[cfg(unix)]
fn in_group(command: &mut Command, leader: u32) -> &mut Command {
    std::os::unix::process::CommandExt::process_group(command, leader as i32)
}

#[cfg(unix)]
pub fn fault(status: ExitStatus) -> Option<(Fault, &'static str)> {
    match std::os::unix::process::ExitStatusExt::signal(&status)? {
        8 => Some((Fault::Arithmetic, "SIGFPE")),
        11 => Some((Fault::Memory, "SIGSEGV")),
        6 => Some((Fault::Abort, "SIGABRT")),
        25 => Some((Fault::FileSize, "SIGXFSZ")),
        _ => None,
    }
}

// A browser starts no process, but the lab's types are part of the app.
#[cfg(not(unix))]
fn in_group(command: &mut Command, _: u32) -> &mut Command {
    command
}

#[cfg(not(unix))]
pub fn fault(_: ExitStatus) -> Option<(Fault, &'static str)> {
    None
}
