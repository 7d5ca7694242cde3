//! The lab's languages: their files and their tools.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::sync::{Mutex, PoisonError};

use super::LabError;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Language {
    C,
    Cpp,
    Python,
    Rust,
}

/// A file that the lab provides.
pub struct Template {
    pub name: &'static str,
    pub text: &'static str,
}

macro_rules! template {
    ($folder:literal, $name:literal) => {
        template!($folder, $name, $name)
    };
    ($folder:literal, $file:literal, $name:literal) => {
        Template { name: $name, text: include_str!(concat!("templates/", $folder, "/", $file)) }
    };
}

impl Language {
    pub const ALL: [Self; 4] = [Self::C, Self::Cpp, Self::Python, Self::Rust];

    pub fn id(self) -> &'static str {
        match self {
            Self::C => "c",
            Self::Cpp => "cpp",
            Self::Python => "python",
            Self::Rust => "rust",
        }
    }

    /// Chooses the language from the file's extension.
    pub fn of(path: &Path) -> Option<Self> {
        match path.extension()?.to_str()?.to_ascii_lowercase().as_str() {
            "c" => Some(Self::C),
            "cpp" | "cc" | "cxx" | "c++" | "h" | "hpp" => Some(Self::Cpp),
            "py" => Some(Self::Python),
            "rs" => Some(Self::Rust),
            _ => None,
        }
    }

    /// The file to edit, as a working solution with the scaffold's markers in it.
    pub fn source(self) -> Template {
        match self {
            Self::C => template!("c", "lines.c"),
            Self::Cpp => template!("cpp", "lines.cpp"),
            Self::Python => template!("python", "lines.py"),
            Self::Rust => template!("rust", "lines.rs"),
        }
    }

    pub fn harness(self) -> &'static [Template] {
        match self {
            Self::C => &[template!("c", "harness.c"), template!("c", "lines.h")],
            Self::Cpp => &[template!("c", "harness.c", "harness.cpp"), template!("c", "lines.h")],
            Self::Python => &[template!("python", "harness.py")],
            Self::Rust => &[template!("rust", "harness.rs")],
        }
    }

    pub fn tool_description(self) -> &'static str {
        match self {
            Self::C => "a C compiler (gcc or clang)",
            Self::Cpp => "a C++ compiler (g++ or clang++)",
            Self::Python => "Python 3",
            Self::Rust => "rustc",
        }
    }

    /// The compiler or interpreter, with any arguments from its environment variable.
    pub fn tool(self) -> Result<Vec<OsString>, LabError> {
        let (variable, names, advice): (_, &[_], _) = match self {
            Self::C => (
                "CC",
                &["cc", "gcc", "clang"],
                "a C compiler (Debian and Ubuntu: sudo apt install gcc; macOS: xcode-select --install; Windows: MSYS2's gcc), or set the environment variable CC to your compiler",
            ),
            Self::Cpp => (
                "CXX",
                &["c++", "g++", "clang++"],
                "a C++ compiler (Debian and Ubuntu: sudo apt install g++; macOS: xcode-select --install; Windows: MSYS2's g++), or set the environment variable CXX to your compiler",
            ),
            Self::Python => (
                "PYTHON",
                &["python3", "python", "py"],
                "Python 3 (Debian and Ubuntu: sudo apt install python3), or set the environment variable PYTHON to your interpreter",
            ),
            Self::Rust => {
                ("RUSTC", &["rustc"], "Rust with rustup, or set the environment variable RUSTC to your compiler")
            }
        };
        let chosen = std::env::var(variable).ok().filter(|value| !value.trim().is_empty());
        let command = match &chosen {
            None => names
                .iter()
                .flat_map(|name| programs_named(name))
                .find(|program| works(program))
                .map(|program| vec![program.into()]),
            // The value is either a path, which may contain spaces, or a command such as `ccache g++`.
            Some(value) => find_program(value).map(|program| vec![program.into()]).or_else(|| {
                let mut words = value.split_whitespace();
                Some(std::iter::once(find_program(words.next()?)?.into()).chain(words.map(Into::into)).collect())
            }),
        };
        let name = chosen.map_or_else(|| names.join(" or "), |value| format!("'{value}' (the value of {variable})"));
        command.ok_or(LabError::MissingTool { name, advice })
    }
}

/// Does the program really run? Windows has a `python3` that only advertises its Store, and macOS has a similar `cc`.
fn works(program: &Path) -> bool {
    static WORKING: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());
    let mut working = WORKING.lock().unwrap_or_else(PoisonError::into_inner);
    let answers = || {
        let output = Command::new(program).arg("--version").stdin(Stdio::null()).output();
        // Python 2 gives its version on standard error.
        output.is_ok_and(|output| output.status.success() && !output.stdout.is_empty())
    };
    if !working.iter().any(|known| known == program) && answers() {
        working.push(program.to_owned());
    }
    working.iter().any(|known| known == program)
}

pub fn find_program(name: &str) -> Option<PathBuf> {
    programs_named(name).next()
}

/// Finds the programs with this name. The paths are absolute, because the programs will be run from another folder.
fn programs_named(name: &str) -> impl Iterator<Item = PathBuf> {
    let folders: Vec<_> = match Path::new(name).components().count() {
        1 => std::env::split_paths(&std::env::var_os("PATH").unwrap_or_default()).collect(),
        _ => vec![PathBuf::new()],
    };
    let endings = [std::env::consts::EXE_SUFFIX, ""];
    let candidates =
        folders.into_iter().flat_map(move |folder| endings.map(|ending| folder.join(format!("{name}{ending}"))));
    candidates.filter(|path| path.is_file()).filter_map(|path| std::path::absolute(path).ok())
}
