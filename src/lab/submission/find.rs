//! Finds the programs in a student's folder. They may be in subfolders, and mixed with libraries and system files.

use std::collections::VecDeque;
use std::fs::{self, File};
use std::io::Read as _;
use std::path::{Path, PathBuf};

use super::{Likelihood, SourceFile, Submission, decode};
use crate::lab::c_source::Library;
use crate::lab::{LabError, Language, at};
use crate::sorting::sort_by_key;

pub const MOST_ENTRIES: usize = 20_000;
/// No more programs than this are read from one folder.
const MOST_PROGRAMS: usize = 40;
/// After this many files, only a file's name says how likely it is.
const MOST_SKIMMED: usize = 500;

fn is_skipped_folder(name: &str) -> bool {
    const NAMES: &str =
        "__macosx __pycache__ node_modules site-packages venv env cmakefiles target gl glad glfw glm khr sdl2";
    NAMES.split(' ').any(|own| own == name) || name.starts_with("cmake-build")
}

fn is_skipped_file(name: &str) -> bool {
    const STEMS: &str = "harness graphics winbgim sdl_bgi glad glew stdafx pch setup __init__ tempcoderunnerfile";
    let stem = name.split('.').next().unwrap_or(name);
    STEMS.split(' ').any(|own| own == stem) || stem.starts_with("stb_") || Library::of(name).is_some()
}

/// The source files, the shallowest first. Links to folders are not followed.
fn sources(root: &Path) -> Result<Vec<PathBuf>, LabError> {
    fs::read_dir(root).map_err(at(root))?;
    let (mut found, mut folders, mut left) = (Vec::new(), VecDeque::from([root.to_owned()]), MOST_ENTRIES);
    while let Some(folder) = folders.pop_front() {
        let mut entries: Vec<_> = fs::read_dir(folder).into_iter().flatten().flatten().take(left).collect();
        left -= entries.len();
        sort_by_key(&mut entries, fs::DirEntry::file_name);
        for entry in entries {
            let (name, path) = (entry.file_name().to_string_lossy().to_lowercase(), entry.path());
            if name.starts_with('.') {
                continue;
            }
            if entry.file_type().is_ok_and(|kind| kind.is_dir()) {
                folders.extend((!is_skipped_folder(&name)).then_some(path));
            } else if Language::of(&path).is_some() && path.is_file() && !is_skipped_file(&name) {
                found.push(path);
            }
        }
    }
    Ok(found)
}

fn has_scaffolds_name(path: &Path) -> bool {
    Language::ALL.iter().any(|language| path.file_name().is_some_and(|name| name == language.source().name))
}

pub fn is_header(path: &Path) -> bool {
    path.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("h") || ending.eq_ignore_ascii_case("hpp"))
}

/// A file that cannot be read is reported later, if it is tried.
fn start_of(path: &Path) -> String {
    let mut bytes = Vec::new();
    File::open(path).and_then(|file| file.take(1 << 15).read_to_end(&mut bytes)).ok();
    decode(&bytes)
}

pub fn in_folder(root: &Path) -> Result<Submission, LabError> {
    let mut paths = sources(root)?;
    if !paths.iter().all(|path| is_header(path)) {
        paths.retain(|path| !is_header(path));
    }
    let name_of = |path: &Path| path.strip_prefix(root).unwrap_or(path).to_string_lossy().replace('\\', "/");
    let mut left = MOST_SKIMMED;
    // A lab folder for another language may also contain a lines.c, so that file is sorted after the others.
    sort_by_key(&mut paths, |path| {
        left = left.saturating_sub(1);
        let likelihood = (!has_scaffolds_name(path))
            .then(|| Likelihood::of(&name_of(path), &if left > 0 { start_of(path) } else { String::new() }));
        (likelihood, path.components().count(), path.ends_with("lines.c"))
    });
    let (mut programs, mut scaffolds, mut error) = (Vec::new(), Vec::new(), None);
    for path in paths.iter().take(MOST_PROGRAMS) {
        match SourceFile::read(path, &name_of(path)).map(Submission::of) {
            Ok(Submission::Scaffold(file)) => scaffolds.push((path, file)),
            Ok(other) => programs.push((path, other.first().clone())),
            Err(cause) => error = error.or(Some(cause)),
        }
    }
    match (&scaffolds[..], programs.first()) {
        ([(a, first), (b, second), ..], _)
            if has_scaffolds_name(b) && a.parent() == b.parent() && second.language != Language::C =>
        {
            Err(LabError::TwoSources(root.to_owned(), first.name.clone(), second.name.clone()))
        }
        ([(_, file), ..], _) => Ok(Submission::Scaffold(file.clone())),
        ([], None) => Err(error.unwrap_or_else(|| LabError::NoSource(root.to_owned()))),
        ([], Some((path, _))) => {
            let kind = if has_scaffolds_name(path) { Submission::Either } else { Submission::Programs };
            Ok(kind(programs.into_iter().map(|(_, file)| file).collect()))
        }
    }
}
