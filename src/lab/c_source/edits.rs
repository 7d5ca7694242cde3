//! Changes to linelab's copy of a student's file. No change adds a line, so a compiler's line numbers stay true.

use std::fmt::Write as _;
use std::ops::Range;

use super::{Function, Unit};

#[derive(Clone, Default)]
pub struct Edits(Vec<(Range<usize>, String)>);

impl Edits {
    pub fn replace(&mut self, bytes: Range<usize>, text: impl Into<String>) {
        self.0.push((bytes, text.into()));
    }

    pub fn insert(&mut self, at: usize, text: impl Into<String>) {
        self.replace(at..at, text);
    }

    /// Makes the changes that are inside `bytes` of `source`. A change that overlaps an earlier one is dropped.
    pub fn apply_to_part(&self, source: &str, bytes: Range<usize>) -> String {
        let mut edits: Vec<_> = self.0.iter().filter(|(own, _)| own.end <= bytes.end).collect();
        edits.sort_by_key(|(own, _)| (own.start, own.end));
        let (mut text, mut done) = (String::new(), bytes.start);
        for (own, new) in edits {
            if own.start >= done {
                text.extend([&source[done..own.start], new]);
                done = own.end;
            }
        }
        text + &source[done..bytes.end]
    }

    pub fn apply(&self, source: &str) -> String {
        self.apply_to_part(source, 0..source.len())
    }

    /// Makes every function that is declared to return a number return one.
    ///
    /// In C++, running off the end of such a function works with GCC 12, but crashes with clang and later GCCs.
    pub fn add_missing_returns(&mut self, unit: &Unit) {
        for Function { body, .. } in unit.functions.iter().filter(|function| unit.returns_a_number(function)) {
            for index in body.clone().filter(|index| unit.text(*index) == "return" && unit.text(index + 1) == ";") {
                // A lambda has its own return type.
                if !(body.start..index).any(|before| unit.text(before) == "]" && unit.text(before + 1) == "(") {
                    self.insert(unit.tokens[index].bytes().end, " 0");
                }
            }
            let is_boundary = |index: &usize| [";", "{"].contains(&unit.text(*index)) && index + 1 < body.end;
            let last_statement = unit.outermost(body.clone()).filter(is_boundary).last();
            let start = last_statement.map_or(body.start, |index| unit.closer(index).unwrap_or(index) + 1);
            if unit.text(start) != "return" {
                self.insert(unit.tokens[body.end].start, "return 0; ");
            }
        }
    }
}

/// Every program gets these headers, because old compilers did not need them to be included.
pub const BASIC_HEADERS: [&str; 4] = ["math.h", "stdio.h", "stdlib.h", "string.h"];

/// Text to go before a student's file. It includes `headers` first. Then it renames what the headers declare and
/// students also use: the Bessel functions such as `y1`, and a function such as `round` if they wrote their own.
pub fn prelude<'a>(unit: &Unit, headers: impl Iterator<Item = &'a str>) -> String {
    let mut text = BASIC_HEADERS.map(|name| format!("#include <{name}>\n")).concat();
    for name in headers {
        writeln!(text, "#if __has_include(<{name}>)\n#include <{name}>\n#endif").ok();
    }
    let is_own = |name: &&str| unit.functions.iter().any(|function| function.name == *name && function.owner.is_none());
    let own = ["round", "abs", "trunc", "floor", "ceil"].into_iter().filter(is_own);
    for name in ["y0", "y1", "yn", "j0", "j1"].into_iter().chain(own) {
        writeln!(text, "#undef {name}\n#define {name} {name}_").ok();
    }
    text
}
