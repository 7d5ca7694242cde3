//! Cuts the algorithm out of a program whose windows need a library that has no stub, such as Win32.

use std::collections::BTreeSet;

use crate::lab::c_source::{Edits, Span, TokenKind, Unit};
use crate::lab::outline::{Call, Function, Kind};

/// The source with only the functions that may be the algorithm, and the declarations that they need. Every line keeps
/// its number. Returns `None` if there is no such function.
pub fn algorithm(unit: &Unit) -> Option<String> {
    let outline = unit.outline();
    let calculates = |it: &Function| it.has_loop && (it.has_decision_value || it.divides);
    // Such a function may choose a helper for each direction, or swap the endpoints.
    let chooses = |it: &Function| {
        let is_a_loop = |call: &Call| outline.named(&call.name).any(|index| calculates(&outline.functions[index]));
        it.chooses && it.calls.iter().any(is_a_loop)
    };
    let is_the_algorithm = |index: &usize| {
        let function = &outline.functions[*index];
        // A function that handles a window's events can have such a loop too, but it takes no coordinates.
        let count = |kind: Kind| function.parameters.iter().filter(|it| it.kind == kind).count();
        let takes_coordinates = count(Kind::Number) >= 3 || count(Kind::Point) > 0;
        takes_coordinates && (calculates(function) || chooses(function))
    };
    let kept = outline.reachable_from((0..outline.functions.len()).filter(is_the_algorithm));
    if kept.is_empty() {
        return None;
    }
    let whole = |index: usize| unit.functions[index].returns.start..unit.functions[index].body.end + 1;
    let mut needed: BTreeSet<_> = kept.iter().flat_map(|index| unit.words(whole(*index))).collect();
    needed.extend(unit.macros().flatten().map(|token| token.text).chain(["namespace"]));
    let mut unneeded = Vec::new();
    // A declaration can need only earlier ones.
    for declaration in unit.globals.iter().rev() {
        if declared_names(unit, declaration).any(|name| needed.contains(name)) {
            needed.extend(unit.words(declaration.clone()));
        } else {
            unneeded.push(declaration.clone());
        }
    }
    unneeded.extend((0..unit.functions.len()).filter(|index| !kept.contains(index)).map(whole));
    let mut edits = Edits::default();
    for token in unneeded.into_iter().flatten().map(|index| unit.tokens[index]) {
        if token.kind != TokenKind::Directive {
            edits.replace(token.bytes(), "\n".repeat(token.text.matches('\n').count()));
        }
    }
    Some(edits.apply(unit.source))
}

/// The words that may be the names of the variables, functions or types in a declaration.
fn declared_names<'a>(unit: &Unit<'a>, declaration: &Span) -> impl Iterator<Item = &'a str> {
    let is_a_name = |index: &usize| {
        let ends_a_name = ["=", ",", ";", "[", "{", "("].contains(&unit.text(index + 1));
        unit.text(*index) == "namespace"
            || (unit.tokens[*index].is_word() && ends_a_name && unit.text_before(*index) != "=")
    };
    unit.outermost(declaration.clone()).filter(is_a_name).map(|index| unit.text(index))
}
