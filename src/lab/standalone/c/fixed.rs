//! Makes the numbers in a C or C++ program replaceable, for a program that has its coordinates in its source.

use std::fmt::Write as _;

use super::libraries::is_library_function;
use crate::lab::c_source::{Edits, Span, Token, TokenKind, Unit, is_number_type};
use crate::lab::outline::FixedNumber;

/// A program with more numbers than this has only its first ones tried.
const MOST: usize = 64;

pub struct Replaceable {
    pub numbers: Vec<FixedNumber>,
    /// Statements that give each global variable its value again, because a case may replace that.
    pub start_case: String,
}

/// A number, with its sign.
struct Literal<'a> {
    first: Token<'a>,
    last: Token<'a>,
    value: f64,
}

impl<'a> Literal<'a> {
    fn of(tokens: &[Token<'a>]) -> Option<Self> {
        let (sign, last) = match tokens {
            // These are the last column and row of the stub's screen.
            [name, _, last] if last.text == ")" && ["getmaxx", "getmaxy"].contains(&name.text) => {
                return Some(Self {
                    first: *name,
                    last: *last,
                    value: if name.text == "getmaxx" { 639.0 } else { 479.0 },
                });
            }
            [minus, number] if minus.text == "-" => (-1.0, *number),
            [number] => (1.0, *number),
            _ => return None,
        };
        if last.kind != TokenKind::Number {
            return None;
        }
        let value: f64 = last.text.trim_end_matches(['f', 'F']).parse().ok()?;
        // A fraction below 1 is usually a colour or a step.
        (value == 0.0 || value >= 1.0).then_some(Self { first: tokens[0], last, value: sign * value })
    }
}

/// Adds to `edits` the changes that make the numbers replaceable.
pub fn replace_numbers(unit: &Unit, edits: &mut Edits) -> Replaceable {
    let globals: Vec<_> = unit.globals.iter().filter(|span| is_assignable(unit, span)).collect();
    let bodies = unit.functions.iter().map(|function| &function.body);
    let mut literals: Vec<_> =
        bodies.chain(globals.iter().copied()).flat_map(|span| whole_values(unit, span)).collect();
    let macros = unit.macros().filter(|tokens| tokens.first().is_some_and(|name| !must_be_constant(unit, name.text)));
    literals.extend(macros.filter_map(|tokens| Literal::of(&tokens[1..])));
    literals.sort_by_key(|literal| literal.first.start);
    literals.truncate(MOST);

    // C needs a constant to initialize a global, so those numbers are replaced only in `start_case`.
    let mut everywhere = Edits::default();
    for (index, Literal { first, last, .. }) in literals.iter().enumerate() {
        let bytes = first.start..last.bytes().end;
        let text = format!("(lab_is_replaced({index}) ? lab_replacement({index}) : {})", &unit.source[bytes.clone()]);
        if !globals
            .iter()
            .any(|span| (unit.tokens[span.start].start..unit.tokens[span.end].start).contains(&first.start))
        {
            edits.replace(bytes.clone(), &text);
        }
        everywhere.replace(bytes, text);
    }
    let mut start_case = String::new();
    for span in globals {
        for index in span.clone().filter(|index| ["const", "constexpr"].contains(&unit.text(*index))) {
            edits.replace(unit.tokens[index].bytes(), "");
        }
        for (target, value) in assignments(unit, span) {
            let bytes = unit.tokens[value.start].start..unit.tokens[value.end - 1].bytes().end;
            writeln!(start_case, "{target} = {};", everywhere.apply_to_part(unit.source, bytes)).ok();
        }
    }
    let numbers = literals.iter().map(|Literal { first, last, value }| FixedNumber {
        value: *value,
        call: (last.text == ")").then(|| format!("{}()", first.text)),
        line: unit.line_of(*first),
    });
    Replaceable { numbers: numbers.collect(), start_case }
}

/// Is the name used as the size of an array, or as a case of a switch?
fn must_be_constant(unit: &Unit, name: &str) -> bool {
    (0..unit.tokens.len()).any(|index| match unit.text(index) {
        "[" => unit.has(index..unit.closer(index).unwrap_or(index), name),
        "case" => unit.text(index + 1) == name,
        _ => false,
    })
}

fn type_of<'a>(unit: &Unit<'a>, declaration: &Span) -> &'a str {
    let is_type = |word: &&str| !["static", "const", "constexpr", "struct"].contains(word);
    unit.words(declaration.clone()).find(is_type).unwrap_or("")
}

/// Does this declare global numbers or points that can be given new values?
fn is_assignable(unit: &Unit, declaration: &Span) -> bool {
    let kind = type_of(unit, declaration);
    let is_needed = |index: usize| unit.text(index + 1) == "=" && must_be_constant(unit, unit.text(index));
    let is_constant =
        unit.words(declaration.clone()).any(|word| word.starts_with("const")) && declaration.clone().any(is_needed);
    (is_number_type(kind) || unit.point_members(kind).is_some())
        && !is_constant
        && !assignments(unit, declaration).is_empty()
}

/// Each variable or member that a declaration initializes, with the tokens of its value.
fn assignments(unit: &Unit, declaration: &Span) -> Vec<(String, Span)> {
    let mut found = Vec::new();
    for part in unit.split_list(declaration.clone()) {
        let Some(equals) = unit.outermost(part.clone()).find(|index| unit.text(*index) == "=") else { continue };
        let (name, value) = (unit.text_before(equals), equals + 1..part.end);
        match (unit.text(value.start), unit.point_members(type_of(unit, declaration))) {
            _ if name == "]" || value.is_empty() => {}
            ("{", Some(members)) => {
                let values = unit.split_list(value.start + 1..value.end - 1);
                found.extend(members.iter().map(|member| format!("{name}.{member}")).zip(values));
            }
            ("{", None) => {}
            _ => found.push((name.to_owned(), value)),
        }
    }
    found
}

/// The numbers in `span` that are a whole value: of an assignment, of an initializer, or of an argument.
fn whole_values<'a>(unit: &Unit<'a>, span: &Span) -> Vec<Literal<'a>> {
    let (mut found, mut index) = (Vec::new(), span.start);
    while index < span.end {
        let word = unit.text(index);
        if ["static", "constexpr", "enum"].contains(&word) && index > span.start {
            index = (index..span.end).find(|end| unit.text(*end) == ";").unwrap_or(span.end);
        } else if word == "[" || (word == "(" && !takes_coordinates(unit, unit.text_before(index))) {
            index = unit.closer(index).unwrap_or(index);
        } else if ["=", "(", ",", "{"].contains(&word) && !is_pointer_or_size(unit, index) {
            let mut ends = unit.outermost(index + 1..index + 5).skip(1);
            let end = ends.find(|end| [";", ",", ")", "}"].contains(&unit.text(*end)));
            found.extend(end.and_then(|end| Literal::of(&unit.tokens[index + 1..end])));
        }
        index += 1;
    }
    found
}

fn takes_coordinates(unit: &Unit, callee: &str) -> bool {
    let is_own = unit.functions.iter().any(|function| function.name == callee);
    is_own || !(is_library_function(callee) || ["for", "while", "if", "switch", "printf", "setw"].contains(&callee))
}

/// Is this the `=` of `int* p = 0`, or of a constant that is an array's size?
fn is_pointer_or_size(unit: &Unit, index: usize) -> bool {
    let is_size = || {
        unit.words(index.saturating_sub(3)..index).any(|word| word == "const")
            && must_be_constant(unit, unit.text_before(index))
    };
    unit.text(index) == "=" && (unit.text(index.wrapping_sub(2)) == "*" || is_size())
}
