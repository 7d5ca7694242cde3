//! Makes a program's lists longer.
//!
//! A list may be too short for linelab's lines, or for a label that the program prints into it. Writing past its end
//! changes other variables, and each compiler puts different variables there. So the mark would depend on the compiler.

use crate::lab::c_source::{Edits, Span, Unit, is_number_type};

/// This is more than the pixels of the largest case.
const SPARE: usize = 1024;
/// A shorter array is a point, a colour or a matrix, and its exact size may matter.
const SHORTEST: u32 = 5;

pub fn lengthen_lists(unit: &Unit, edits: &mut Edits) {
    for name in (0..unit.tokens.len()).filter(|index| unit.tokens[*index].is_word() && unit.text(index + 1) == "[") {
        let Some(close) = unit.closer(name + 1) else { continue };
        if close == name + 2 {
            // C gives one element to a global array that is declared without a size.
            let is_tentative =
                |it: &Span| it.contains(&name) && !["=", "(", "extern"].iter().any(|word| unit.has(it.clone(), word));
            if unit.globals.iter().any(is_tentative) {
                edits.replace(unit.tokens[close].bytes(), format!("{SPARE}]"));
            }
            continue;
        }
        let is_short = close == name + 3 && unit.text(name + 2).parse().is_ok_and(|size: u32| size < SHORTEST);
        // A list of points has two columns. Any other table may be a picture.
        let is_a_list = unit.text(close + 1) != "[" || unit.words(close + 2..close + 4).eq(["2", "]"]);
        if is_a_list && !is_short && is_declared(unit, name) && !is_measured(unit, unit.text(name)) {
            edits.replace(unit.tokens[name + 1].bytes(), "[(");
            edits.replace(unit.tokens[close].bytes(), format!(") + {SPARE}]"));
        }
    }
}

fn is_declared(unit: &Unit, name: usize) -> bool {
    let is_a_type = |word: &str| is_number_type(word) || word == "char" || unit.record(word).is_some();
    let is_boundary = |index: &usize| [";", "{", "}"].contains(&unit.text(*index));
    let is_later_in_a_list = || {
        let start = (0..name).rfind(is_boundary).map_or(0, |index| index + 1);
        let mut words = unit.outermost(start..name + 1);
        words.by_ref().take(2).any(|index| is_a_type(unit.text(index))) && words.last() == Some(name)
    };
    is_a_type(unit.text_before(name)) || (unit.text_before(name) == "," && is_later_in_a_list())
}

/// Does the program use the length of the array?
fn is_measured(unit: &Unit, name: &str) -> bool {
    (0..unit.tokens.len()).filter(|index| unit.text(*index) == name).any(|index| {
        let is_in_a_range_for = unit.text_before(index) == ":" && unit.text(index + 1) == ")";
        let mut before = unit.words(index.saturating_sub(2)..index);
        is_in_a_range_for || before.any(|word| ["sizeof", "size", "end"].contains(&word))
    })
}
