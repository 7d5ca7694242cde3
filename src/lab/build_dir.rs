//! A temporary folder in which linelab's copy of a student's code is compiled.

use std::ffi::OsString;
use std::path::Path;
use std::process::Stdio;
use std::sync::{Arc, OnceLock};
use std::time::{Duration, Instant};
use std::{fs, io};

use tempfile::TempDir;

use super::process::{Event, Process, Streams};
use super::protocol::printable;
use super::runner::{Folder, Lifetime, ProcessRunner};
use super::{LabError, Language, at};
use crate::progress::Progress;

/// These make a mistake behave in the same way with each compiler. An endless loop stays endless, an overflow wraps
/// around, and floats are rounded after each operation. Without the last two, GCC would simplify `dx / abs(dx)` and
/// `1 / m`, and so hide a division by zero.
const PREDICTABLE: [&str; 4] = ["-O0", "-ffp-contract=off", "-fwrapv", "-fnon-call-exceptions"];
/// Old code that some compilers accept and others reject. Each compiler ignores the names that it does not know.
const LENIENT: [&str; 3] = ["-Wno-narrowing", "-Wno-return-type", "-Wno-register"];
const LENIENT_CPP: [&str; 2] = ["-fpermissive", "-fno-access-control"];
const LENIENT_C: [&str; 6] = [
    "-Wno-implicit-function-declaration",
    "-Wno-implicit-int",
    "-Wno-int-conversion",
    "-Wno-incompatible-pointer-types",
    "-Wno-incompatible-function-pointer-types",
    "-Wno-return-mismatch",
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CDialect {
    C,
    /// C++14, which still accepts most old code.
    Cpp,
    /// C++20.
    RecentCpp,
}

/// What the compiler makes, and the name of its file.
#[derive(Clone, Copy)]
pub enum Product<'a> {
    Program,
    Object(&'a str),
    /// A precompiled C++ header.
    Header(&'a str),
}

pub struct BuildDir<'a> {
    folder: TempDir,
    progress: &'a Progress,
}

pub struct Compiled {
    pub has_succeeded: bool,
    /// The compiler's errors and warnings.
    pub messages: String,
}

impl<'a> BuildDir<'a> {
    const TIME_LIMIT: Duration = Duration::from_mins(1);
    const MESSAGE_LIMIT: usize = 1 << 15;

    pub fn new(progress: &'a Progress) -> Result<Self, LabError> {
        let folder = tempfile::Builder::new().prefix("linelab-").tempdir().map_err(at(std::env::temp_dir()))?;
        Ok(Self { folder, progress })
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) -> Result<(), LabError> {
        let path = self.folder.path().join(name);
        path.parent().map_or(Ok(()), fs::create_dir_all).and_then(|()| fs::write(&path, contents)).map_err(at(&path))
    }

    /// Makes another empty folder.
    pub fn another(&self) -> Result<Self, LabError> {
        Self::new(self.progress)
    }

    /// Makes the file `name` of `folder` available here, without copying it.
    pub fn link(&self, folder: &Path, name: &str) -> io::Result<()> {
        fs::hard_link(folder.join(name), self.folder.path().join(name))
    }

    pub fn remove(&self, name: &str) -> Result<(), LabError> {
        let path = self.folder.path().join(name);
        fs::remove_file(&path).map_err(at(&path))
    }

    pub fn into_folder(self) -> TempDir {
        self.folder
    }

    /// Returns a runner for the compiled program.
    pub fn into_runner(self) -> ProcessRunner {
        let program = self.folder.path().join(executable_name());
        self.into_runner_of(vec![program.into()], Lifetime::OneBatch)
    }

    pub fn into_runner_of(self, command: Vec<OsString>, lifetime: Lifetime) -> ProcessRunner {
        ProcessRunner::harness(command, Folder::Temporary(Arc::new(self.folder)), lifetime)
    }

    pub fn compile_scaffold(&self, language: Language, files: &[&str]) -> Result<Compiled, LabError> {
        match language {
            Language::C => self.compile_c(
                language,
                &[&["-std=gnu11", "-Wno-error=implicit-function-declaration"], files].concat(),
                Product::Program,
            ),
            Language::Cpp => {
                self.compile_c(language, &[&["-std=c++17", "-Wno-narrowing"], files].concat(), Product::Program)
            }
            Language::Rust | Language::Python => {
                self.run(language, &[&["--edition=2021", "-o", &executable_name()], files].concat())
            }
        }
    }

    /// The C++ compiler builds both dialects, so that one program is enough for a whole class.
    pub fn compile_standalone(
        &self,
        dialect: CDialect,
        files: &[&str],
        product: Product,
    ) -> Result<Compiled, LabError> {
        let (language, flags) = match dialect {
            CDialect::C => ("c", [&["-std=gnu11"], &LENIENT_C[..]].concat()),
            CDialect::Cpp => ("c++", [&["-std=gnu++14"], &LENIENT_CPP[..]].concat()),
            CDialect::RecentCpp => ("c++", [&["-std=gnu++2a"], &LENIENT_CPP[..]].concat()),
        };
        let language_of = |file: &str| match product {
            Product::Header(_) => "c++-header",
            _ if Path::new(file).extension().is_some_and(|extension| extension == "o") => "none",
            _ => language,
        };
        // g++ forgets the language after each file.
        let files: Vec<_> = files.iter().flat_map(|file| ["-x", language_of(file), file]).collect();
        self.compile_c(Language::Cpp, &[&["-w"], &flags[..], &LENIENT, &files].concat(), product)
    }

    fn compile_c(&self, language: Language, arguments: &[&str], product: Product) -> Result<Compiled, LabError> {
        let (mut all, program) = ([arguments, &PREDICTABLE].concat(), executable_name());
        all.extend(self.zeroing_flag(language)?);
        match product {
            // On Windows, the stack is made as deep as on Unix, and the program needs none of the compiler's DLLs.
            Product::Program if cfg!(windows) => all.extend(["-lm", "-static", "-Wl,--stack,66560000", "-o", &program]),
            // Otherwise the process of each case looks up the library's functions again.
            Product::Program if cfg!(target_os = "linux") => all.extend(["-lm", "-Wl,-z,now", "-o", &program]),
            Product::Program => all.extend(["-lm", "-o", &program]),
            Product::Object(name) | Product::Header(name) => all.extend(["-c", "-o", name]),
        }
        self.run(language, &all)
    }

    /// A variable that is never given a value starts at 0, if the compiler can do that. Otherwise the mark would
    /// depend on what happened to be in memory.
    fn zeroing_flag(&self, language: Language) -> Result<Option<&'static str>, LabError> {
        const FLAG: &str = "-ftrivial-auto-var-init=zero";
        static FOR_C: OnceLock<bool> = OnceLock::new();
        static FOR_CPP: OnceLock<bool> = OnceLock::new();
        let is_known = if language == Language::C { &FOR_C } else { &FOR_CPP };
        if is_known.get().is_none() {
            self.write("empty.c", "int empty;\n")?;
            is_known.set(self.run(language, &[FLAG, "-fsyntax-only", "-x", "c", "empty.c"])?.has_succeeded).ok();
        }
        Ok(is_known.get().is_some_and(|is_known| *is_known).then_some(FLAG))
    }

    /// Runs the language's tool in this folder.
    pub fn run(&self, language: Language, arguments: &[&str]) -> Result<Compiled, LabError> {
        let mut command = language.tool()?;
        command.extend(arguments.iter().map(Into::into));
        let mut process = Process::start(&command, self.folder.path(), Stdio::null(), Streams::Merged, 8192)
            .map_err(at(&command[0]))?;
        let (start, mut output) = (Instant::now(), Vec::new());
        while start.elapsed() < Self::TIME_LIMIT {
            self.progress.check()?;
            match process.poll().map_err(at(&command[0]))? {
                Event::Output(bytes) | Event::Errors(bytes) => {
                    output.extend(bytes.iter().take(Self::MESSAGE_LIMIT - output.len()));
                }
                Event::Quiet => {}
                Event::Exited(status) => {
                    return Ok(Compiled { has_succeeded: status.success(), messages: printable(&output) });
                }
            }
        }
        Err(LabError::Tool(format!("the compiler was stopped after {} seconds", Self::TIME_LIMIT.as_secs())))
    }
}

fn executable_name() -> String {
    format!("program{}", std::env::consts::EXE_SUFFIX)
}
