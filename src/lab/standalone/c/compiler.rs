//! Compiles linelab's copy of a program, and links it with the driver.

use super::libraries::{self, USUAL_HEADERS};
use super::qt;
use crate::lab::build_dir::{BuildDir, CDialect, Compiled, Product};
use crate::lab::c_source::BASIC_HEADERS;
use crate::lab::{BuildCache, LabError};

pub const PROGRAM: &str = "program.c";
const DRIVER: &str = "driver.c";
/// This must come before the first header.
const DEFINES: &str = "#define _USE_MATH_DEFINES\n";
pub const FILES: [(&str, &str); 12] = [
    (DRIVER, include_str!("driver.c")),
    ("driver.h", include_str!("driver.h")),
    ("frames.h", include_str!("frames.h")),
    ("isolation.h", include_str!("isolation.h")),
    ("snapshot.h", include_str!("snapshot.h")),
    ("calls.h", include_str!("calls.h")),
    ("stubs.h", libraries::STUBS),
    ("qt.h", qt::STUB),
    ("sfml.h", include_str!("stubs/sfml.h")),
    ("win32.h", include_str!("stubs/win32.h")),
    ("first.c", "char lab_data_start = 1, lab_zeros_start = 0;\n"),
    ("last.c", "char lab_data_end = 1, lab_zeros_end = 0;\n"),
];

/// The sets of C++ headers that take most of the time to compile, with a file name for each. The largest is first.
/// Each set also gets the headers that every program has.
const SLOW_HEADERS: [(&str, &[&str]); 3] =
    [("linelab-usual.h", &USUAL_HEADERS), ("linelab-streams.h", &["iostream", "iomanip"]), ("linelab-basic.h", &[])];

/// `headers` are the standard headers that `source` includes.
pub fn compile(
    folder: &BuildDir,
    source: &str,
    dialect: CDialect,
    headers: &[String],
    cache: Option<&BuildCache>,
) -> Result<Compiled, LabError> {
    write_files(folder)?;
    let (mut first_lines, mut linked) = (String::new(), Vec::new());
    if let Some((file, names)) = slow_headers(dialect, headers) {
        let includes: String =
            names.iter().chain(&BASIC_HEADERS).flat_map(|name| ["#include <", name, ">\n"]).collect();
        let text = format!("{DEFINES}{includes}");
        folder.write(file, &text)?;
        first_lines = format!("#include \"{file}\"\n");
        // GCC uses this file instead of the header, if it finds it. Other compilers read the header.
        let name = format!("{file}.gch");
        let make = |own: &BuildDir| {
            own.write(file, &text)?;
            own.compile_standalone(dialect, &[file], Product::Header(&name))
        };
        if let Some(cache) = cache
            && cache.provide(&name, folder, make)?
        {
            linked.push(name);
        }
    }
    folder.write(PROGRAM, format!("{first_lines}{DEFINES}{source}"))?;
    let object = drivers_object(folder, dialect, cache)?;
    linked.extend(object.map(str::to_owned));
    let driver = object.unwrap_or(DRIVER);
    let files: &[_] = if cfg!(windows) { &["first.c", PROGRAM, "last.c", driver] } else { &[PROGRAM, driver] };
    let compiled = folder.compile_standalone(dialect, files, Product::Program)?;
    // The program will run in this folder. These files are shared, and they would count towards its limit on writing.
    linked.iter().try_for_each(|name| folder.remove(name))?;
    Ok(compiled)
}

fn write_files(folder: &BuildDir) -> Result<(), LabError> {
    FILES.into_iter().try_for_each(|(name, text)| folder.write(name, text))
}

fn slow_headers(dialect: CDialect, headers: &[String]) -> Option<(&'static str, &'static [&'static str])> {
    let is_included = |name: &&str| headers.iter().any(|header| header == name);
    match dialect {
        CDialect::C | CDialect::RecentCpp => None,
        CDialect::Cpp => SLOW_HEADERS.into_iter().find(|(_, names)| names.iter().all(is_included)),
    }
}

/// Puts the driver's object file in `folder` and returns its name, if there is a cache that can provide it.
fn drivers_object(
    folder: &BuildDir,
    dialect: CDialect,
    cache: Option<&BuildCache>,
) -> Result<Option<&'static str>, LabError> {
    let Some(cache) = cache else { return Ok(None) };
    let object = match dialect {
        CDialect::C => "driver-c.o",
        CDialect::Cpp => "driver-cpp.o",
        CDialect::RecentCpp => return Ok(None),
    };
    let make = |own: &BuildDir| {
        write_files(own)?;
        own.compile_standalone(dialect, &[DRIVER], Product::Object(object))
    };
    Ok(cache.provide(object, folder, make)?.then_some(object))
}
