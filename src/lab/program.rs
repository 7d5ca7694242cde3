//! Reading a student's file, and building it with linelab's own harness.

use std::ffi::OsString;
use std::fs::{self, File};
use std::io::Read as _;
use std::path::Path;
use std::time::{Duration, Instant};

use tempfile::TempDir;

use super::process::{Event, Process, printable};
use super::{LabError, Language, at};
use crate::progress::Progress;

/// The one file that a student hands in.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Submission {
    pub language: Language,
    source: Vec<u8>,
}

impl Submission {
    pub fn read(folder: &Path) -> Result<Self, LabError> {
        const LARGEST: u64 = 1 << 20;
        fs::read_dir(folder).map_err(at(folder))?;
        let found: Vec<_> =
            Language::ALL.into_iter().filter(|language| folder.join(language.source().name).is_file()).collect();
        let language = match found[..] {
            [] => return Err(LabError::NoSource(folder.to_owned())),
            [language] => language,
            [first, second, ..] => {
                return Err(LabError::TwoSources(folder.to_owned(), first.source().name, second.source().name));
            }
        };
        let (path, mut source) = (folder.join(language.source().name), Vec::new());
        File::open(&path).and_then(|file| file.take(LARGEST + 1).read_to_end(&mut source)).map_err(at(&path))?;
        if source.len() as u64 > LARGEST {
            return Err(LabError::TooLarge(path));
        }
        // Some Windows editors save UTF-16, which no compiler here reads.
        if let Some((encoding, _)) = encoding_rs::Encoding::for_bom(&source) {
            source = encoding.decode(&source).0.into_owned().into_bytes();
        }
        Ok(Self { language, source })
    }
}

/// A submission that is ready to run, in a folder of its own that goes when this does.
#[derive(Debug)]
pub struct Program {
    pub(super) folder: TempDir,
    pub(super) command: Vec<OsString>,
}

pub struct Build {
    /// `None` if it did not compile.
    pub program: Option<Program>,
    /// The compiler's errors and warnings.
    pub messages: String,
}

/// Checks the syntax, then prints the real interpreter, since a version manager's shim is slow to start.
const PYTHON_CHECK: &str = "import sys
sys.tracebacklimit = 0
compile(open('lines.py', 'rb').read(), 'lines.py', 'exec')
open('interpreter', 'w', encoding='utf-8').write(sys.executable)";

impl Build {
    const TIME_LIMIT: Duration = Duration::from_mins(1);
    const MESSAGE_LIMIT: usize = 1 << 15;

    pub fn new(submission: &Submission, progress: &Progress) -> Result<Self, LabError> {
        let language = submission.language;
        let mut command = language.tool()?;
        let folder = tempfile::Builder::new().prefix("linelab-").tempdir().map_err(at(std::env::temp_dir()))?;
        let harness = language.harness().iter().map(|file| (file.name, file.text.as_bytes()));
        for (name, bytes) in harness.chain([(language.source().name, submission.source.as_slice())]) {
            fs::write(folder.path().join(name), bytes).map_err(at(folder.path()))?;
        }
        let executable = format!("program{}", std::env::consts::EXE_SUFFIX);
        let arguments: &[&str] = match language {
            // Unoptimised, so that an endless loop loops and an overflow wraps.
            Language::Cpp => &["-std=c++17", "-O0", "lines.cpp", "harness.cpp", "-o", &executable],
            Language::Python => &["-c", PYTHON_CHECK],
            Language::Rust => &["--edition=2021", "harness.rs", "-o", &executable],
        };
        command.extend(arguments.iter().map(Into::into));
        let (is_built, messages) = Self::compile(&command, folder.path(), progress)?;
        let command = match language {
            _ if !is_built => return Ok(Self { program: None, messages }),
            Language::Cpp | Language::Rust => vec![folder.path().join(executable).into()],
            Language::Python => {
                let interpreter = fs::read_to_string(folder.path().join("interpreter")).map_err(at(&command[0]))?;
                [&interpreter, "-B", "-X", "utf8", "harness.py"].map(Into::into).into()
            }
        };
        Ok(Self { program: Some(Program { folder, command }), messages })
    }

    fn compile(command: &[OsString], folder: &Path, progress: &Progress) -> Result<(bool, String), LabError> {
        let mut process = Process::start(command, folder, 8192).map_err(at(&command[0]))?;
        let (start, mut output) = (Instant::now(), Vec::new());
        while start.elapsed() < Self::TIME_LIMIT {
            progress.check()?;
            match process.poll().map_err(at(&command[0]))? {
                Event::Output(bytes) => output.extend(bytes.iter().take(Self::MESSAGE_LIMIT - output.len())),
                Event::Quiet => {}
                Event::Exited(status) => return Ok((status.success(), printable(&output))),
            }
        }
        Ok((false, format!("The compiler was stopped after {} seconds.", Self::TIME_LIMIT.as_secs())))
    }
}
