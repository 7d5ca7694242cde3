//! Building a student's file with linelab's own harness, in a temporary folder.

use std::ffi::OsString;
use std::fs;
use std::time::{Duration, Instant};

use tempfile::TempDir;

use super::ordinary::{self, Understanding};
use super::process::{Event, Process, printable};
use super::{Form, LabError, Language, Options, Submission, at, c_source};
use crate::progress::Progress;

/// A submission that is ready to run, in a folder of its own that goes when this does.
#[derive(Debug)]
pub struct Program {
    pub(super) folder: TempDir,
    pub(super) command: Vec<OsString>,
    pub(super) language: Language,
    /// How an ordinary program is called and read.
    pub understanding: Option<Understanding>,
}

pub struct Build {
    /// `None` if it did not compile.
    pub program: Option<Program>,
    /// The compiler's errors and warnings.
    pub messages: String,
}

/// Checks the syntax, then notes the real interpreter, since a version manager's shim is slow to start.
const PYTHON_CHECK: &str = "import sys
sys.tracebacklimit = 0
compile(open(sys.argv[1], 'rb').read(), sys.argv[1], 'exec')
open('interpreter', 'w', encoding='utf-8').write(sys.executable)";

impl Build {
    pub fn new(submission: &Submission, options: &Options, progress: &Progress) -> Result<Self, LabError> {
        let workshop = Workshop::new(progress)?;
        if submission.form == Form::Ordinary {
            let program = ordinary::build(submission, options, workshop)?;
            return Ok(Self { program: Some(program), messages: String::new() });
        }
        let (language, file) = (submission.language, submission.language.source().name);
        language.harness().iter().try_for_each(|file| workshop.write(file.name, file.text))?;
        workshop.write(file, &submission.source)?;
        let harness = language.harness()[0].name;
        let standard = if language == Language::C { "-std=gnu11" } else { "-std=c++17" };
        // Unoptimised, so that an endless loop loops and an overflow wraps.
        let compile = |file: &str| workshop.compile(language, &[standard, "-O0", file, harness, "-lm"]);
        let mut outcome = match language {
            Language::C | Language::Cpp => compile(file)?,
            Language::Python => workshop.check_python(file, harness)?,
            Language::Rust => workshop.compile(language, &["--edition=2021", harness])?,
        };
        if outcome.command.is_none() && matches!(language, Language::C | Language::Cpp) {
            let lenient = format!("lenient-{file}");
            workshop.write(&lenient, c_source::lenient(&String::from_utf8_lossy(&submission.source), file))?;
            outcome = Some(compile(&lenient)?).filter(|second| second.command.is_some()).unwrap_or(outcome);
        }
        Ok(Self {
            program: outcome.command.map(|command| workshop.finish(language, command)),
            messages: outcome.messages,
        })
    }
}

/// The folder that a program is built in.
pub(super) struct Workshop<'a> {
    folder: TempDir,
    pub progress: &'a Progress,
}

pub(super) struct Outcome {
    /// What runs it, if it was built.
    pub command: Option<Vec<OsString>>,
    pub messages: String,
}

impl<'a> Workshop<'a> {
    const TIME_LIMIT: Duration = Duration::from_mins(1);
    const MESSAGE_LIMIT: usize = 1 << 15;

    fn new(progress: &'a Progress) -> Result<Self, LabError> {
        let folder = tempfile::Builder::new().prefix("linelab-").tempdir().map_err(at(std::env::temp_dir()))?;
        Ok(Self { folder, progress })
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) -> Result<(), LabError> {
        let path = self.folder.path().join(name);
        path.parent().map_or(Ok(()), fs::create_dir_all).and_then(|()| fs::write(&path, contents)).map_err(at(&path))
    }

    pub fn finish(self, language: Language, command: Vec<OsString>) -> Program {
        Program { folder: self.folder, command, language, understanding: None }
    }

    pub fn compile(&self, language: Language, arguments: &[&str]) -> Result<Outcome, LabError> {
        // As deep a stack as on Unix, and no need of the compiler's own DLLs.
        let system: &[_] =
            if cfg!(windows) && language != Language::Rust { &["-static", "-Wl,--stack,66560000"] } else { &[] };
        let executable = format!("program{}", std::env::consts::EXE_SUFFIX);
        let (is_built, messages) = self.run(language, &[arguments, system, &["-o", &executable]].concat())?;
        Ok(Outcome { command: is_built.then(|| vec![self.folder.path().join(executable).into()]), messages })
    }

    pub fn check_python(&self, file: &str, harness: &str) -> Result<Outcome, LabError> {
        let (is_built, messages) = self.run(Language::Python, &["-c", PYTHON_CHECK, file])?;
        let path = self.folder.path().join("interpreter");
        let interpreter = is_built.then(|| fs::read_to_string(&path).map_err(at(&path))).transpose()?;
        Ok(Outcome {
            command: interpreter.map(|it| [&it, "-B", "-X", "utf8", harness].map(Into::into).into()),
            messages,
        })
    }

    /// Whether the language's tool succeeded, and what it said.
    pub fn run(&self, language: Language, arguments: &[&str]) -> Result<(bool, String), LabError> {
        let mut command = language.tool()?;
        command.extend(arguments.iter().map(Into::into));
        let mut process = Process::start(&command, self.folder.path(), 8192).map_err(at(&command[0]))?;
        let (start, mut output) = (Instant::now(), Vec::new());
        while start.elapsed() < Self::TIME_LIMIT {
            self.progress.check()?;
            match process.poll().map_err(at(&command[0]))? {
                Event::Output(bytes) => output.extend(bytes.iter().take(Self::MESSAGE_LIMIT - output.len())),
                Event::Quiet => {}
                Event::Exited(status) => return Ok((status.success(), printable(&output))),
            }
        }
        Ok((false, format!("The compiler was stopped after {} seconds.", Self::TIME_LIMIT.as_secs())))
    }
}
