//! The user's own Python.

use std::ffi::OsString;
use std::process::Stdio;
use std::sync::OnceLock;

use tempfile::TempDir;

use super::interpreter::{Connection, HOST};
use super::{Files, Packages};
use crate::lab::build_dir::BuildDir;
use crate::lab::process::{self, Process, Streams};
use crate::lab::runner::{Event, Lifetime, MEMORY_MIB, Runner};
use crate::lab::{LabError, Language, at};
use crate::progress::Progress;

pub fn runner(
    files: &Files,
    packages: Packages,
    lifetime: Lifetime,
    progress: &Progress,
) -> Result<Box<dyn Runner>, LabError> {
    let folder = BuildDir::new(progress)?;
    files.iter().try_for_each(|(name, text)| folder.write(name, text))?;
    let command = command(&folder, files[0].0, packages)?;
    Ok(Box::new(folder.into_runner_of(command, lifetime)))
}

fn command(folder: &BuildDir, file: &str, packages: Packages) -> Result<Vec<OsString>, LabError> {
    let mut command = vec![program(folder)?, "-X".into(), "utf8".into()];
    if packages == Packages::FoundByTheCode {
        command.push("-S".into());
    }
    command.push(file.into());
    Ok(command)
}

/// Finds the real interpreter, because a version manager's wrapper script is slow to start.
fn program(folder: &BuildDir) -> Result<OsString, LabError> {
    const ASK: &str = "import sys; print(sys.version_info >= (3, 8) and 'linelab:' + sys.executable)";
    static FOUND: OnceLock<OsString> = OnceLock::new();
    if let Some(path) = FOUND.get() {
        return Ok(path.clone());
    }
    let said = folder.run(Language::Python, &["-X", "utf8", "-c", ASK])?.messages;
    let path = said.lines().find_map(|line| line.strip_prefix("linelab:"));
    let path = path.ok_or_else(|| {
        LabError::Tool(
            "the lab needs Python 3.8 or later, but the Python that was found is older or does not run".to_owned(),
        )
    })?;
    Ok(FOUND.get_or_init(|| path.into()).clone())
}

struct HostProcess {
    // The process must stop before its folder is deleted.
    process: Process,
    folder: TempDir,
}

/// Starts an interpreter that stays alive.
pub fn connect() -> Result<Box<dyn Connection>, LabError> {
    const FILE: &str = "linelab_host.py";
    let progress = Progress::default();
    let folder = BuildDir::new(&progress)?;
    folder.write(FILE, HOST)?;
    let (command, folder) = (command(&folder, FILE, Packages::FoundAtStart)?, folder.into_folder());
    let process = Process::start(&command, folder.path(), Stdio::piped(), Streams::Merged, MEMORY_MIB);
    Ok(Box::new(HostProcess { process: process.map_err(at(&command[0]))?, folder }))
}

impl Connection for HostProcess {
    fn send(&mut self, job: &str) -> Result<(), LabError> {
        self.process.write_line(job).map_err(at(self.folder.path()))
    }

    fn poll(&mut self) -> Result<Event, LabError> {
        Ok(match self.process.poll().map_err(at(self.folder.path()))? {
            process::Event::Output(bytes) | process::Event::Errors(bytes) => Event::Output(bytes),
            process::Event::Quiet => Event::Quiet,
            process::Event::Exited(status) => Event::Stopped(process::ending(status)),
        })
    }
}
