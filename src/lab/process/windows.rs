//! A job object.
#![expect(unsafe_code, reason = "Windows is a C API")]

use std::ffi::OsString;
use std::os::windows::io::{AsRawHandle as _, FromRawHandle as _, OwnedHandle};
use std::os::windows::process::CommandExt as _;
use std::process::{Child, Command, ExitStatus};
use std::{io, ptr};

use windows_sys::Win32::Foundation::{HANDLE, INVALID_HANDLE_VALUE};
use windows_sys::Win32::System::Diagnostics::ToolHelp::{
    CreateToolhelp32Snapshot, TH32CS_SNAPTHREAD, THREADENTRY32, Thread32First, Thread32Next,
};
use windows_sys::Win32::System::JobObjects::{
    AssignProcessToJobObject, CreateJobObjectW, JOB_OBJECT_LIMIT_DIE_ON_UNHANDLED_EXCEPTION,
    JOB_OBJECT_LIMIT_JOB_MEMORY, JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE, JOBOBJECT_EXTENDED_LIMIT_INFORMATION,
    JobObjectExtendedLimitInformation, SetInformationJobObject,
};
use windows_sys::Win32::System::Threading::{CREATE_SUSPENDED, OpenThread, ResumeThread, THREAD_SUSPEND_RESUME};

use super::Fault;

/// Its processes share a limit on memory, show no dialog when they crash, and are killed when its
/// handle closes. That happens even if linelab is killed.
pub struct ProcessGroup(OwnedHandle);

fn succeeded(is_done: bool) -> io::Result<()> {
    if is_done { Ok(()) } else { Err(io::Error::last_os_error()) }
}

/// # Safety
/// `handle` is what a function that opens one has just returned.
unsafe fn owned(handle: HANDLE) -> io::Result<OwnedHandle> {
    // SAFETY: it is open, and nothing else holds it.
    succeeded(!handle.is_null() && handle != INVALID_HANDLE_VALUE)
        .map(|()| unsafe { OwnedHandle::from_raw_handle(handle) })
}

impl ProcessGroup {
    /// Also returns the builder that runs `command` in this group.
    pub fn new(command: &[OsString], memory_mib: u32) -> io::Result<(Self, Command)> {
        let (program, arguments) = command.split_first().ok_or(io::ErrorKind::InvalidInput)?;
        let mut limits = JOBOBJECT_EXTENDED_LIMIT_INFORMATION {
            JobMemoryLimit: (memory_mib as usize).saturating_mul(1 << 20),
            ..Default::default()
        };
        limits.BasicLimitInformation.LimitFlags = JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE
            | JOB_OBJECT_LIMIT_JOB_MEMORY
            | JOB_OBJECT_LIMIT_DIE_ON_UNHANDLED_EXCEPTION;
        // SAFETY: a job needs no attributes or name, and the limits are of the class and size that are given.
        let job = unsafe {
            let (job, size) = (owned(CreateJobObjectW(ptr::null(), ptr::null()))?, size_of_val(&limits) as u32);
            succeeded(
                SetInformationJobObject(
                    job.as_raw_handle(),
                    JobObjectExtendedLimitInformation,
                    (&raw const limits).cast(),
                    size,
                ) != 0,
            )?;
            job
        };
        let mut builder = Command::new(program);
        builder.args(arguments);
        Ok((Self(job), builder))
    }

    /// The child is suspended until it is in the job, so that it cannot start a process outside the job.
    pub fn spawn(&self, command: &mut Command) -> io::Result<Child> {
        let mut child = command.creation_flags(CREATE_SUSPENDED).spawn()?;
        // SAFETY: both handles are open.
        let is_in = unsafe { AssignProcessToJobObject(self.0.as_raw_handle(), child.as_raw_handle()) } != 0;
        succeeded(is_in).and_then(|()| resume(child.id())).inspect_err(|_| _ = child.kill())?;
        Ok(child)
    }
}

/// Resumes the child's only thread. It must be searched for, because the standard library does not expose its handle.
fn resume(process: u32) -> io::Result<()> {
    let mut thread = THREADENTRY32 { dwSize: size_of::<THREADENTRY32>() as u32, ..Default::default() };
    // SAFETY: the handles are open, and `thread` says its own size.
    unsafe {
        let all = owned(CreateToolhelp32Snapshot(TH32CS_SNAPTHREAD, 0))?;
        succeeded(Thread32First(all.as_raw_handle(), &raw mut thread) != 0)?;
        while thread.th32OwnerProcessID != process {
            succeeded(Thread32Next(all.as_raw_handle(), &raw mut thread) != 0)?;
        }
        succeeded(
            ResumeThread(owned(OpenThread(THREAD_SUSPEND_RESUME, 0, thread.th32ThreadID))?.as_raw_handle()) != u32::MAX,
        )
    }
}

pub fn fault(status: ExitStatus) -> Option<(Fault, &'static str)> {
    match status.code()? as u32 {
        0xC000_0094 | 0xC000_0095 => Some((Fault::Arithmetic, "an integer exception")),
        0xC000_0005 => Some((Fault::Memory, "an access violation")),
        0xC000_00FD => Some((Fault::Memory, "a stack overflow")),
        // The older C library exits with 3, and the newer one fails fast.
        3 | 0xC000_0409 => Some((Fault::Abort, "abort")),
        _ => None,
    }
}
