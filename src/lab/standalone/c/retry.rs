//! Some programs compile only with the compiler that they were written for. The first error shows what to add to
//! linelab's copy before it is compiled again.

use super::messages;
use crate::lab::c_source::{Library, Unit};

/// Lines to put before the program that may remove the first error in `messages`.
pub fn lines_for(unit: &Unit, messages: &str) -> Option<String> {
    old_counter(unit, messages).or_else(|| taken_name(unit, messages))
}

/// In Turbo C++, the variable in `for (int i = …)` still exists after its loop. This declares such a variable again.
fn old_counter(unit: &Unit, messages: &str) -> Option<String> {
    let name = messages::undeclared_name(messages)?;
    let is_a_counter = (0..unit.tokens.len()).any(|index| unit.words(index..index + 4).eq(["for", "(", "int", name]));
    let is_old = unit.includes().any(|include| {
        include.name.eq_ignore_ascii_case("conio.h") || Library::of(&include.name) == Some(Library::OldStreams)
    });
    (is_a_counter && is_old).then(|| format!("static int {name};\n"))
}

/// Each system's headers declare different names, such as `gamma` and `index`. This renames the program's own.
fn taken_name(unit: &Unit, messages: &str) -> Option<String> {
    let name = messages::redeclared_name(messages)?;
    let is_declared = unit.functions.iter().any(|function| function.name == name)
        || unit.globals.iter().any(|span| unit.outermost(span.clone()).any(|index| unit.text(index) == name));
    is_declared.then(|| format!("#undef {name}\n#define {name} {name}_\n"))
}
