//! Records what a program stores in a two-dimensional array, because that array may be its picture.

use crate::lab::c_source::{Edits, Function, Span, Unit, is_number_type};

/// The tokens of the statement `name[first][second] = value;`.
struct Store {
    name: usize,
    /// The four square brackets.
    brackets: [usize; 4],
    semicolon: usize,
}

impl Store {
    fn at(unit: &Unit, name: usize, function: &Function) -> Option<Self> {
        let brackets = two_indices(unit, name)?;
        let starts_a_statement = [";", "{", "}", ")", "else"].contains(&unit.text_before(name));
        if !starts_a_statement || unit.text(brackets[3] + 1) != "=" {
            return None;
        }
        let end = unit.outermost(name..function.body.end).find(|index| [";", ",", ")"].contains(&unit.text(*index)))?;
        (unit.text(end) == ";").then_some(Self { name, brackets, semicolon: end })
    }
}

/// The brackets after `name`, if it has exactly two pairs.
fn two_indices(unit: &Unit, name: usize) -> Option<[usize; 4]> {
    let pair = |open: usize| if unit.text(open) == "[" { unit.closer(open) } else { None };
    let first = pair(name + 1)?;
    let second = pair(first + 1)?;
    (unit.text(second + 1) != "[").then_some([name + 1, first, first + 1, second])
}

fn is_declaration(unit: &Unit, name: usize) -> bool {
    let kind = unit.text_before(name);
    (is_number_type(kind) || ["char", "bool"].contains(&kind)) && two_indices(unit, name).is_some()
}

/// Makes each store tell the driver its two indices. The array may be too small for linelab's lines, so a store outside
/// it is only recorded.
pub fn record_stores(unit: &Unit, edits: &mut Edits) {
    let arrays_in = |span: Span| span.filter(|index| is_declaration(unit, *index)).map(|index| unit.text(index));
    let globals: Vec<_> = unit.globals.iter().cloned().flat_map(arrays_in).collect();
    for function in &unit.functions {
        let locals: Vec<_> = arrays_in(function.body.clone()).collect();
        for store in function.body.clone().filter_map(|index| Store::at(unit, index, function)) {
            let name = unit.text(store.name);
            let fits = match function.parameters.iter().find(|parameter| parameter.name == name) {
                // The size of an array that is passed in is not known.
                Some(parameter) if parameter.kind.ends_with('*') => "1".to_owned(),
                None if locals.contains(&name) || globals.contains(&name) => {
                    format!("LAB_FITS({name}, lab_i) && LAB_FITS(*{name}, lab_j)")
                }
                _ => continue,
            };
            // Stores are grouped by their value, so that clearing an array is not confused with drawing in it.
            let value = unit.words(store.brackets[3] + 2..store.semicolon).flat_map(str::bytes);
            let label = format!("{name}#{}", value.map(u64::from).sum::<u64>());
            let record = format!("); lab_store(\"{label}\", lab_i, lab_j); if ({fits}) {name}[lab_i][lab_j]");
            edits.replace(unit.tokens[store.name].bytes(), "{ const long lab_i =");
            for (bracket, text) in store.brackets.into_iter().zip(["(", "), lab_j =", "(", &record]) {
                edits.replace(unit.tokens[bracket].bytes(), text);
            }
            edits.replace(unit.tokens[store.semicolon].bytes(), "; }");
        }
    }
}
