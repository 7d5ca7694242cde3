//! Reads the compiler's messages about linelab's copy of a program.

use super::{calls, compiler};
use crate::lab::build_dir::CDialect;
use crate::lab::c_source::{Token, Unit};

/// Is this a linker's message about a name that nothing defines?
fn is_undefined_name(line: &str) -> bool {
    ["undefined reference", "undefined symbol", "referenced from"].iter().any(|sign| line.contains(sign))
}

fn first_error(messages: &str) -> Option<&str> {
    let is_error =
        |line: &&str| line.contains(": error: ") || line.contains(": fatal error: ") || is_undefined_name(line);
    messages.lines().find(is_error).map(str::trim)
}

fn line_of(error: &str) -> Option<u32> {
    error.split(':').find_map(|part| part.parse().ok())
}

fn is_linelabs(error: &str) -> bool {
    let file = error.trim_start_matches("./").split(':').next().unwrap_or("");
    file.starts_with("linelab-") || file == compiler::PROGRAM || compiler::FILES.iter().any(|(name, _)| *name == file)
}

/// The functions that linelab's own calls failed on. There are none if the first error is in the student's `file`.
pub fn broken_calls(messages: &str, file: &str) -> Vec<usize> {
    if first_error(messages).is_none_or(|error| !is_linelabs(error) && error.contains(file)) {
        return Vec::new();
    }
    let places = messages.lines().filter_map(|line| line.strip_prefix(calls::FILE)?.split(':').nth(1));
    places.filter_map(|line| line.parse::<usize>().ok()?.checked_sub(1)).collect()
}

/// The name that the first error says is not declared.
pub fn undeclared_name(messages: &str) -> Option<&str> {
    let error = first_error(messages).filter(|error| error.contains("declared"))?;
    error.split(['\'', '‘', '’']).nth(1)
}

/// The name that the first error says is already declared as something else.
pub fn redeclared_name(messages: &str) -> Option<&str> {
    const SIGNS: [&str; 5] =
        ["different kind of", "conflict", "ambiguating", "differ only in their return", "follows non-static"];
    let error = first_error(messages).filter(|error| SIGNS.iter().any(|sign| error.contains(sign)))?;
    // The quotes hold the name or its whole declaration. If there are none, clang shows the code on the next line.
    let mut after = messages.lines().skip_while(|line| line.trim() != error).skip(1);
    let declaration = error.split(['\'', '‘', '’']).nth(1).or_else(|| after.next())?;
    let mut words = declaration.split(['(', '[']).next()?.rsplit(|c: char| !c.is_ascii_alphanumeric() && c != '_');
    words.find(|word| !word.is_empty())
}

/// Chooses between the compiler's messages for each dialect that was tried. A `.c` file is really C++ if the compiler
/// reads further in it as C++. In the same way, it may be a more recent C++.
fn messages_to_report(failures: &[(CDialect, String)]) -> &str {
    let line = |messages| line_of(first_error(messages)?);
    match failures {
        [(_, older), (CDialect::Cpp | CDialect::RecentCpp, newer)]
            if line(older).is_some_and(|it| line(newer) > Some(it)) =>
        {
            newer
        }
        [(_, first), ..] => first,
        [] => "",
    }
}

/// GCC reports a wrong call of a library function at the macro that renames it. A note then gives the student's line.
fn at_the_students_line(error: &str, messages: &str) -> String {
    let mut notes =
        messages.lines().skip_while(|line| line.trim() != error).skip(1).take_while(|it| !it.contains("error: "));
    let place = notes.find_map(|line| Some(line.split_once(": note: in expansion of macro")?.0));
    match (place, error.split_once(": error: ")) {
        (Some(place), Some((_, words))) if is_linelabs(error) => format!("{place}: error: {words}"),
        _ => error.to_owned(),
    }
}

fn first_unclosed<'a>(unit: &Unit<'a>, [opener, closer]: [&str; 2]) -> Option<Token<'a>> {
    let mut open = Vec::new();
    for token in &unit.tokens {
        if token.text == opener {
            open.push(*token);
        } else if token.text == closer {
            open.pop();
        }
    }
    open.first().copied()
}

/// Says why the program did not compile in any dialect. `unknown` are its headers that have no stub.
pub fn not_built(failures: &[(CDialect, String)], unit: &Unit, unknown: &[String]) -> String {
    let messages = messages_to_report(failures);
    let error = &at_the_students_line(first_error(messages).unwrap_or(messages.trim()), messages);
    // linelab declares the student's functions before the program, so a mistake in one can show there first.
    let own = messages.lines().find(|line| line.contains(": error: ") && !is_linelabs(line));
    let error = own.filter(|_| error.starts_with(compiler::PROGRAM) && !is_undefined_name(error)).unwrap_or(error);
    // linelab's own code comes after the program, so the compiler reports a missing bracket there. Without a `}`,
    // linelab also misreads the rest of the program, and its changes to the copy can cause errors on correct lines.
    let unclosed = if is_linelabs(error) {
        [["{", "}"], ["(", ")"], ["[", "]"]].into_iter().find_map(|pair| first_unclosed(unit, pair))
    } else {
        first_unclosed(unit, ["{", "}"]).filter(|brace| line_of(error) > Some(brace.line))
    };
    if let Some(bracket) = unclosed {
        return format!(
            "it does not compile, and the {} on line {} is never closed",
            bracket.text,
            unit.line_of(bracket)
        );
    }
    // The stubs rename `main` and the library's functions.
    let shown = error
        .replace("lab_main", "main")
        .replace("linelab_ignored", "a library function")
        .replace("linelab_", "")
        .replace("_’", "’")
        .replace("_'", "'");
    let reason = if is_undefined_name(error) {
        let shown = shown.find("undefined").map_or(&shown[..], |start| &shown[start..]);
        format!("it uses a name that is not defined in the files that linelab compiled, or in its stubs: {shown}")
    } else if is_linelabs(error) {
        format!("linelab could not build it with its stubs. The program itself may be correct: {shown}")
    } else {
        format!("it does not compile with linelab's stubs for its libraries: {shown}")
    };
    match unit.includes().find(|include| unknown.contains(&include.name)) {
        Some(header) if header.is_quoted => {
            format!(
                "{reason}. It includes {}, which has no stub and is not among the files that linelab read",
                header.name
            )
        }
        Some(header) => format!("{reason}. It includes {}, for which linelab has no stub", header.name),
        None => reason,
    }
}
