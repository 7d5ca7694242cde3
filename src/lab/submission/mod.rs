//! Reads what a student hands in.

mod find;
mod likelihood;

use std::collections::{BTreeMap, VecDeque};
use std::fs::{self, File};
use std::io::Read as _;
use std::path::{Path, PathBuf};

pub use likelihood::Likelihood;

use super::c_source::Library;
use super::c_source::{self, Unit};
use super::{Form, LabError, Language, at};
use crate::encoding::Encoding;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SourceFile {
    /// Its path within the submission.
    pub name: String,
    /// The name of the folder that it is in.
    pub folder: String,
    pub language: Language,
    pub text: String,
    /// The student's own headers and modules that it needs, by the names that it uses for them.
    pub companions: BTreeMap<String, String>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Submission {
    Scaffold(SourceFile),
    /// There is at least one program. The likeliest is first.
    Programs(Vec<SourceFile>),
    /// The first file has the scaffold's name. linelab must run it to learn whether it is a scaffold or a standalone
    /// program.
    Either(Vec<SourceFile>),
}

impl Submission {
    pub const LARGEST_FILE: u64 = 1 << 20;

    /// `path` is a program, or a folder that has programs somewhere in it.
    pub fn read(path: &Path) -> Result<Self, LabError> {
        if fs::metadata(path).map_err(at(path))?.is_dir() {
            return find::in_folder(path);
        }
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        Ok(Self::of(SourceFile::read(path, &name)?))
    }

    pub fn of(file: SourceFile) -> Self {
        if file.language == Language::Rust || file.uses_the_harness() {
            Self::Scaffold(file)
        } else {
            Self::Programs(vec![file])
        }
    }

    /// Makes a submission from Python code that is not in a file.
    pub fn of_python(text: &str) -> Self {
        Self::of(SourceFile {
            name: Language::Python.source().name.to_owned(),
            folder: String::new(),
            language: Language::Python,
            text: decode(text.as_bytes()),
            companions: BTreeMap::new(),
        })
    }

    pub fn first(&self) -> &SourceFile {
        match self {
            Self::Scaffold(file) => file,
            Self::Programs(files) | Self::Either(files) => &files[0],
        }
    }

    /// The form, as far as it is known without running the code.
    pub fn form(&self) -> Form {
        if matches!(self, Self::Programs(_)) { Form::Standalone } else { Form::Scaffold }
    }
}

/// Undoes what old or Windows editors do to a file: UTF-16, other line ends, and a final Ctrl+Z.
pub fn decode(bytes: &[u8]) -> String {
    let (encoding, body) = Encoding::of(bytes);
    let text = encoding.unwrap_or(Encoding::Utf8).decode_lossy(body);
    text.trim_end_matches(['\x1a', '\0', '\r', '\n']).replace("\r\n", "\n").replace('\r', "\n") + "\n"
}

fn read_text(path: &Path) -> Result<String, LabError> {
    let mut bytes = Vec::new();
    File::open(path)
        .and_then(|file| file.take(Submission::LARGEST_FILE + 1).read_to_end(&mut bytes))
        .map_err(at(path))?;
    if bytes.len() as u64 > Submission::LARGEST_FILE {
        Err(LabError::TooLarge(path.to_owned()))
    } else {
        Ok(decode(&bytes))
    }
}

impl SourceFile {
    pub(super) const MOST_COMPANIONS: usize = 32;

    fn read(path: &Path, name: &str) -> Result<Self, LabError> {
        let language = match Language::of(path) {
            Some(language) if path.is_file() => language,
            _ => return Err(LabError::NotAProgram(path.to_owned())),
        };
        let whole = std::path::absolute(path).map_err(at(path))?;
        let folder = whole.parent().unwrap_or(&whole);
        let mut file = Self {
            name: name.replace(char::is_control, "?"),
            folder: folder.file_name().unwrap_or_default().to_string_lossy().into_owned(),
            language,
            text: read_text(path)?,
            companions: BTreeMap::new(),
        };
        let needed_by = |file: &Self, text: &str, path: &Path| -> VecDeque<_> {
            let own_folder = path.parent().unwrap_or(folder);
            file.needed_names(text).into_iter().map(|name| (own_folder.join(&name), name)).collect()
        };
        // The nearest files come first, so that a large library does not use up the limit.
        let mut waiting = needed_by(&file, &file.text, &whole);
        while file.companions.len() < Self::MOST_COMPANIONS
            && let Some((other, name)) = waiting.pop_front()
        {
            // A C project may keep its headers in a folder of their own.
            let headers = ["include", "../include", "../inc"].iter().filter(|_| language != Language::Python);
            // The path may be one on the student's own computer.
            let beside = folder.join(name.rsplit(['/', '\\']).next().filter(|_| name.contains(':')).unwrap_or(&name));
            let mut places = [other, beside].into_iter().chain(headers.map(|it| folder.join(it).join(&name)));
            let find = |place: PathBuf| match language {
                _ if place.is_file() => Some(place),
                Language::Python => None,
                _ => in_other_case(&place),
            };
            if let Some(other) = places.find_map(find)
                && other != whole
                && !file.companions.contains_key(&name)
                && let Ok(text) = read_text(&other)
            {
                // A file with its own `main` is another program, unless it is the header that gives this one its `main`.
                if language == Language::Python
                    || !has_main(&text)
                    || (find::is_header(&other) && !has_main(&file.text))
                {
                    waiting.extend(needed_by(&file, &text, &other));
                    file.companions.insert(name, text);
                }
            }
        }
        Ok(file)
    }

    /// The files that `text` might need from its own folder.
    fn needed_names(&self, text: &str) -> Vec<String> {
        if self.language == Language::Python {
            return imported_words(text).map(|word| format!("{word}.py")).collect();
        }
        let unit = Unit::new(text);
        let own = unit.includes().map(|include| include.name).filter(|name| Library::of(name).is_none());
        let with_implementations = |header: String| {
            let stem = header.rsplit_once('.').map_or(header.as_str(), |(stem, _)| stem);
            [format!("{stem}.c"), format!("{stem}.cpp"), header.clone()]
        };
        own.filter(|name| name.contains('.')).flat_map(with_implementations).collect()
    }

    pub(super) fn imports_the_harness(&self) -> bool {
        imported_words(&self.text).any(|word| word == "harness")
    }

    /// Does it define one of the harness's functions, and have no `draw_pixel` of its own?
    fn expects_draw_pixel(&self) -> bool {
        let lines = || self.text.lines().map(str::trim_start);
        let defines = |name: &&str| self.text.lines().any(|line| line.starts_with(&format!("def {name}(")));
        let is_own = |line: &str| {
            line.starts_with("def draw_pixel")
                || line.strip_prefix("draw_pixel").is_some_and(|rest| rest.trim_start().starts_with('='))
                || (line.starts_with("from ") && !line.starts_with("from math ") && line.contains('*'))
        };
        let is_imported = imported_words(&self.text).any(|word| word == "draw_pixel");
        let calls = lines().any(|line| line.starts_with("draw_pixel(") || line.contains(" draw_pixel("));
        ["line", "dda", "bres", "circle"].iter().any(defines) && calls && !is_imported && !lines().any(is_own)
    }

    fn uses_the_harness(&self) -> bool {
        if self.language == Language::Python {
            return self.imports_the_harness() || self.expects_draw_pixel();
        }
        // A program may have a lines.h of its own.
        let is_ours = self.companions.get("lines.h").is_none_or(|text| {
            c_source::tokens(text).iter().any(|it| it.text == "LINES_H") && text.contains("draw_pixel")
        });
        is_ours && Unit::new(&self.text).includes().any(|include| include.name == "lines.h")
    }
}

/// DOS, Windows and macOS ignore the case of a file's name, so an `#include` may not match it.
fn in_other_case(path: &Path) -> Option<PathBuf> {
    let name = path.file_name()?;
    let entries = fs::read_dir(path.parent()?).ok()?.flatten().take(find::MOST_ENTRIES);
    entries.filter(|it| it.file_name().eq_ignore_ascii_case(name)).map(|it| it.path()).filter(|it| it.is_file()).min()
}

fn has_main(c: &str) -> bool {
    Unit::new(c).functions.iter().any(|function| function.name == "main")
}

fn imported_words(python: &str) -> impl Iterator<Item = &str> {
    let imports =
        python.lines().map(str::trim_start).filter(|line| line.starts_with("import ") || line.starts_with("from "));
    imports
        .flat_map(|line| {
            line.split('#').next().unwrap_or(line).split(|c: char| !c.is_alphanumeric() && c != '_').skip(1)
        })
        .filter(|word| !word.is_empty())
}
