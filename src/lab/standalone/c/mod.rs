//! The adapter for C and C++. It builds linelab's copy of a program with the stubs and the driver.
//!
//! Users of Turbo C wrote both languages with either file extension. So a program that does not compile as one language
//! is tried as the other.

mod arrays;
mod calls;
mod compiler;
mod extract;
mod fixed;
mod libraries;
mod messages;
mod qt;
mod retry;
mod room;

use std::collections::BTreeSet;
use std::fmt::Write as _;

use super::{Adapted, KEPT_BYTES, Numbers};
use crate::lab::build_dir::{BuildDir, CDialect};
use crate::lab::c_source::{self, Edits, Library, TokenKind, Unit};
use crate::lab::outline::Role;
use crate::lab::runner::Executable;
use crate::lab::{BuildCache, LabError, Language, SourceFile};
use crate::progress::Progress;

pub fn adapt(
    file: &SourceFile,
    numbers: Numbers,
    cache: Option<&BuildCache>,
    progress: &Progress,
) -> Result<Adapted, LabError> {
    // Code from a web page often has no-break spaces. clang accepts them, and GCC does not.
    let source = with_own_headers(file).replace(|c: char| c.is_whitespace() && !c.is_ascii(), " ");
    let unit = Unit::new(&source);
    if unit.tokens.iter().all(|token| token.kind == TokenKind::Directive) {
        let reason = "it has no code. It has only comments, lines that start with #, or code that #if 0 turns off";
        return Err(LabError::not_understood(&file.name, reason));
    }
    let whole = build(file, &source, &unit, numbers, cache, progress);
    if !matches!(whole, Err(LabError::NotUnderstood { .. })) {
        return whole;
    }
    let unknown = Headers::of(&unit).unknown;
    // Without such a library, an error is more likely to be the student's.
    let needs_another_library = unit.functions.iter().any(|function| libraries::is_win_main(function.name))
        || unit.includes().any(|it| !it.is_quoted && unknown.contains(&it.name));
    if needs_another_library
        && let Some(part) = extract::algorithm(&unit)
        && let Ok(mut adapted) = build(file, &part, &Unit::new(&part), numbers, cache, progress)
    {
        let mut left_out = unit.outline().functions;
        left_out.retain(|function| adapted.outline.named(&function.name).next().is_none());
        adapted.outline.left_out = Some(left_out);
        return Ok(adapted);
    }
    whole
}

fn build(
    file: &SourceFile,
    source: &str,
    unit: &Unit,
    numbers: Numbers,
    cache: Option<&BuildCache>,
    progress: &Progress,
) -> Result<Adapted, LabError> {
    let (headers, mut outline, mut edits) = (Headers::of(unit), unit.outline(), repairs(unit));
    calls::add_entry_hooks(unit, &mut edits);
    arrays::record_stores(unit, &mut edits);
    room::lengthen_lists(unit, &mut edits);
    let mut start_case = String::new();
    if numbers == Numbers::Replaceable {
        let replaceable = fixed::replace_numbers(unit, &mut edits);
        (outline.numbers, start_case) = (replaceable.numbers, replaceable.start_case);
    }
    let program = edits.apply(source);

    let (mut dialects, mut broken, mut failures) = (dialects(file, unit, &headers), BTreeSet::new(), Vec::new());
    let mut added = String::new();
    while let Some(&dialect) = dialects.first() {
        let before = preamble(unit, &headers, file.language, dialect) + &added;
        let after = calls::entry_points(unit, &outline, &broken, &start_case);
        let (text, folder) =
            (format!("{before}{}{program}\n{after}", line_directive(1, &file.name)), BuildDir::new(progress)?);
        let compiled = compiler::compile(&folder, &text, dialect, &headers.standard, cache)?;
        if compiled.has_succeeded {
            for index in broken {
                outline.functions[index].role = Role::Other;
            }
            return Ok(Adapted { executable: Executable::new(Box::new(folder.into_runner()), KEPT_BYTES), outline });
        }
        if let Some(line) = retry::lines_for(unit, &compiled.messages).filter(|line| !added.contains(line)) {
            added += &line;
            continue;
        }
        // A function that linelab cannot call is left out. That is not a mistake in the program.
        let known = broken.len();
        let calls = messages::broken_calls(&compiled.messages, &file.name);
        broken.extend(calls.into_iter().filter(|index| *index < outline.functions.len()));
        if broken.len() == known {
            failures.push((dialect, compiled.messages));
            dialects.remove(0);
        }
    }
    let mut reason = messages::not_built(&failures, unit, &headers.unknown);
    if file.companions.len() >= SourceFile::MOST_COMPANIONS {
        write!(reason, ". linelab reads only {} of a program's other files", SourceFile::MOST_COMPANIONS).ok();
    }
    Err(LabError::not_understood(&file.name, reason))
}

fn line_directive(line: u32, file: &str) -> String {
    format!("#line {line} \"{}\"\n", file.replace(['"', '\\'], ""))
}

/// The source with the student's own headers pasted in, and the files that implement them added at the end. A file
/// can have several names, so each text is used once.
fn with_own_headers(file: &SourceFile) -> String {
    fn paste<'a>(name: &str, text: &str, file: &'a SourceFile, done: &mut BTreeSet<&'a str>) -> String {
        let mut edits = Edits::default();
        for include in Unit::new(text).includes() {
            let Some((header, inside)) = file.companions.get_key_value(&include.name) else { continue };
            let pasted = if done.insert(inside) { paste(header, inside, file, done) } else { String::new() };
            let around = [line_directive(1, header), line_directive(include.line, name)];
            edits.replace(include.bytes, format!("{}{pasted}\n{}", around[0], around[1]));
        }
        edits.apply(text)
    }
    let mut done = BTreeSet::new();
    let mut source = paste(&file.name, &file.text, file, &mut done);
    for (name, text) in &file.companions {
        if done.insert(text) {
            write!(source, "\n{}{}", line_directive(1, name), paste(name, text, file, &mut done)).ok();
        }
    }
    source
}

/// What a program includes.
#[derive(Default)]
struct Headers {
    standard: Vec<String>,
    libraries: BTreeSet<Library>,
    /// These have no stub. They are included if the system has them.
    unknown: Vec<String>,
}

impl Headers {
    fn of(unit: &Unit) -> Self {
        let mut headers = Self::default();
        for name in unit.includes().map(|include| include.name) {
            match Library::of(&name) {
                Some(library) => _ = headers.libraries.insert(library),
                None if name == "bits/stdc++.h" => {
                    let rare =
                        libraries::RARE_HEADERS.into_iter().filter(|(_, word)| unit.has(0..unit.tokens.len(), word));
                    let all = libraries::USUAL_HEADERS.into_iter().chain(rare.map(|(header, _)| header));
                    headers.standard.extend(all.map(str::to_owned));
                }
                None if libraries::is_standard(&name) => headers.standard.push(name.to_lowercase()),
                None => headers.unknown.push(name),
            }
        }
        if headers.libraries.contains(&Library::Qt) {
            // Qt generates a header for each form, and the stub takes its place.
            headers.unknown.retain(|name| !name.trim_start_matches("./").starts_with("ui_"));
            headers.standard.extend(libraries::USUAL_HEADERS.map(str::to_owned));
        }
        let has = |word: &str| unit.has(0..unit.tokens.len(), word);
        // The library's header may be in a file that linelab does not have, such as pch.h.
        let used = [("glBegin", Library::Gl), ("initgraph", Library::Bgi)].into_iter().filter(|(name, _)| has(name));
        headers.libraries.extend(used.map(|(_, library)| library));
        let uses_streams = has("cin") || has("cout");
        // WinBGIm includes a header for streams, which also declares `std::max` and `std::swap`.
        let relies_on_winbgim = headers.libraries.contains(&Library::Bgi) && has("std");
        if headers.libraries.contains(&Library::OldStreams) || uses_streams || relies_on_winbgim {
            headers.standard.extend(["iostream", "iomanip"].map(str::to_owned));
        }
        // With some compilers, cmath declares `std::max` too.
        let is_from_std = |name: &&str| has(name) && unit.functions.iter().all(|function| function.name != *name);
        if has("std") && ["max", "min"].iter().any(is_from_std) && !headers.has_streams() {
            headers.standard.push("algorithm".to_owned());
        }
        headers
    }

    fn has_streams(&self) -> bool {
        self.standard.iter().any(|name| name == "iostream")
    }
}

/// The dialects to try, the likeliest first.
fn dialects(file: &SourceFile, unit: &Unit, headers: &Headers) -> Vec<CDialect> {
    let has_cpp_header = headers.standard.iter().any(|name| !name.contains('.'));
    let is_recent = |index: usize| {
        let is_own = || unit.functions.iter().any(|function| function.name == unit.text(index));
        libraries::RECENT_NAMES.contains(&unit.text(index))
            && ["(", "<", "::"].contains(&unit.text(index + 1))
            && !is_own()
    };
    match file.language {
        _ if has_cpp_header && (0..unit.tokens.len()).any(is_recent) => vec![CDialect::Cpp, CDialect::RecentCpp],
        _ if has_cpp_header || unit.has(0..unit.tokens.len(), "::") => vec![CDialect::Cpp],
        Language::C => vec![CDialect::C, CDialect::Cpp],
        _ => vec![CDialect::Cpp, CDialect::C],
    }
}

/// Changes what only an old compiler accepts, and takes out the includes, which the preamble has instead.
fn repairs(unit: &Unit) -> Edits {
    let mut edits = Edits::default();
    for include in unit.includes() {
        edits.replace(include.bytes, "");
    }
    edits.add_missing_returns(unit);
    for function in &unit.functions {
        let first = unit.tokens[function.returns.start];
        if function.returns.is_empty() && function.owner.is_none() {
            edits.insert(first.start, "int ");
        } else if function.name == "main" && first.text == "void" {
            edits.replace(first.bytes(), "int");
        }
    }
    // In main, an empty endless loop only keeps the window open.
    for index in unit.functions.iter().filter(|function| function.name == "main").flat_map(|main| main.body.clone()) {
        let starts_with = |words: &str| unit.words(index..index + words.split(' ').count()).eq(words.split(' '));
        let is_endless = ["while ( 1 )", "while ( true )", "for ( ; ; )"].into_iter().any(starts_with);
        let end = unit.closer(index + 1).unwrap_or(index);
        let is_empty = unit.words(end + 1..end + 3).eq(["{", "}"])
            || (unit.text(end + 1) == ";" && unit.text_before(index) != "}");
        if is_endless && is_empty {
            edits.insert(unit.tokens[index].start, "lab_end_case(); ");
        }
    }
    edits
}

fn preamble(unit: &Unit, headers: &Headers, language: Language, dialect: CDialect) -> String {
    let names = headers.standard.iter().chain(&headers.unknown).map(String::as_str);
    let mut text = c_source::prelude(unit, names.chain(["ctype.h"]));
    text += &libraries::declarations(unit, &headers.libraries);
    if headers.libraries.contains(&Library::Qt) {
        text += &qt::declarations(unit);
    }
    text += "#define main lab_main\n";
    let is_turbo = headers.libraries.contains(&Library::OldStreams);
    if headers.has_streams() {
        text += "#define LINELAB_STREAMS\n";
    }
    if is_turbo {
        text += "using namespace std;\n";
    }
    let has_own_abs = unit.functions.iter().any(|function| function.name == "abs");
    if dialect != CDialect::C && (is_turbo || language == Language::C) && !has_own_abs {
        // In C and in Turbo C++, `abs` drops a fraction.
        text += "#define abs(value) abs((int)(value))\n";
    }
    // windows.h and Turbo C's stdlib.h have these two macros.
    let uses_std = is_turbo || headers.libraries.contains(&Library::Qt) || unit.has(0..unit.tokens.len(), "std");
    for (name, comparison) in [("max", '>'), ("min", '<')] {
        if !uses_std && unit.functions.iter().all(|function| function.name != name) {
            writeln!(text, "#undef {name}\n#define {name}(a, b) ((a) {comparison} (b) ? (a) : (b))").ok();
        }
    }
    if language == Language::C {
        text += &prototypes(unit);
    }
    text
}

/// Old C lets a function be called before it is declared.
fn prototypes(unit: &Unit) -> String {
    let mut text = String::new();
    for function in unit.functions.iter().filter(|function| function.owner.is_none() && function.name != "main") {
        let returns = unit.words(function.returns.clone()).collect::<Vec<_>>().join(" ");
        let is_plain = function.parameters.iter().all(|parameter| parameter.is_number() && !parameter.has_default);
        let is_declared = unit.globals.iter().any(|span| unit.has(span.clone(), function.name));
        if is_plain && !is_declared && !unit.has(function.returns.end..function.body.start, "&") {
            let kinds: Vec<_> = function.parameters.iter().map(|parameter| parameter.kind.as_str()).collect();
            match returns.as_str() {
                "" => writeln!(text, "int {}({});", function.name, kinds.join(", ")),
                "void" | "int" | "float" | "double" => {
                    writeln!(text, "{returns} {}({});", function.name, kinds.join(", "))
                }
                _ => Ok(()),
            }
            .ok();
        }
    }
    text
}
