//! The code that linelab adds to a C or C++ program, so that the driver can call it and see what it calls.

use std::collections::BTreeSet;
use std::fmt::Write as _;

use super::libraries::is_win_main;
use crate::lab::c_source::{Edits, Function, Unit};
use crate::lab::outline::{self, Kind, Outline, Role};

/// The compiler reports an error in a function's call under this file name, on the line of the function's index + 1.
pub const FILE: &str = "linelab-calls";

/// Makes each function tell the driver when it starts.
pub fn add_entry_hooks(unit: &Unit, edits: &mut Edits) {
    for (index, function) in unit.functions.iter().enumerate() {
        let value = match &unit.return_type(function)[..] {
            _ if unit.has(function.returns.clone(), "constexpr") => continue,
            ["void"] => Some(""),
            _ => unit.returns_a_number(function).then_some(" 0"),
        };
        // The driver never records a point that has a fraction.
        let point = first_point(unit, function).map_or("0.5, 0.5".to_owned(), |point| point.join(", "));
        let hook = match value {
            Some(value) => format!(" if (lab_enter({index}, {point})) return{value};"),
            None => format!(" lab_enter({index}, 0.5, 0.5);"),
        };
        edits.insert(unit.tokens[function.body.start - 1].bytes().end, hook);
    }
}

/// Expressions for the first x and y among its parameters.
fn first_point(unit: &Unit, function: &Function) -> Option<[String; 2]> {
    let named = function.parameters.iter().filter(|parameter| !parameter.name.is_empty());
    let mut numbers = named.flat_map(|parameter| match unit.point_members(&parameter.kind) {
        Some(members) => members.map(|member| format!("{}.{member}", parameter.name)).into(),
        None => Vec::from_iter(parameter.is_number().then(|| parameter.name.to_owned())),
    });
    Some([numbers.next()?, numbers.next()?])
}

/// The three functions that driver.h expects. `broken` are the functions whose calls did not compile.
pub fn entry_points(unit: &Unit, outline: &Outline, broken: &BTreeSet<usize>, start_case: &str) -> String {
    let main = unit.functions.iter().find(|function| function.name == "main").map(|main| main.parameters.len());
    let win_main = unit.functions.iter().find(|function| is_win_main(function.name));
    let run_main = match main {
        None if let Some(function) = win_main => &format!("{}(0, 0, words[0], 1);", function.name),
        None => &entry_without_main(outline)
            .filter(|index| !broken.contains(index))
            .map_or(String::new(), |index| format!("lab_call({index}, 0);")),
        Some(0) => "main();",
        Some(1) => "main(count);",
        Some(2) => "main(count, (LAB_WORDS)words);",
        Some(_) => "main(count, (LAB_WORDS)words, 0);",
    };
    let has_constant_words =
        unit.functions.iter().any(|it| it.name == "main" && unit.has(it.returns.end..it.body.start, "const"));
    let mut text = format!(
        "#line 1 \"linelab-start\"\n#include \"calls.h\"\n#define LAB_WORDS {}char**
void lab_run_main(int count, char** words) {{ {run_main} }}
void lab_start_case(void) {{\n#ifdef LINELAB_STREAMS\nstd::cin.rdbuf(new LabInput);\n#endif\n{start_case}}}
void lab_call(int lab_function, const int* lab_n) {{\n#line 1 \"{FILE}\"\n",
        if has_constant_words { "const " } else { "" }
    );
    for (index, function) in unit.functions.iter().enumerate() {
        if outline.functions[index].role == Role::Callable && !broken.contains(&index) {
            write!(text, "if (lab_function == {index}) {{ {} }}", call(unit, function, &outline.functions[index])).ok();
        }
        text.push('\n');
    }
    text + "}\n"
}

/// If `main` is in another file, this is the one function that it can call without arguments to run the rest. That
/// function reads the input, or else it has the algorithm and its fixed numbers.
fn entry_without_main(outline: &Outline) -> Option<usize> {
    let reads = |it: usize| ["cin", "scanf"].iter().any(|word| outline.functions[it].mentions.contains(*word));
    let functions_read = (0..outline.functions.len()).any(reads);
    let is_an_entry = |index: &usize| {
        let function = &outline.functions[*index];
        function.role == Role::Callable
            && function.parameters.is_empty()
            && function.variables.is_empty()
            && ((outline.callers_of(function).next().is_none()
                && outline.reachable_from(std::iter::once(*index)).into_iter().any(reads))
                || (!functions_read && function.has_loop && (function.has_decision_value || function.has_dda_loop)))
    };
    let entries: Vec<_> = (0..outline.functions.len()).filter(is_an_entry).collect();
    entries.first().copied().filter(|_| entries.len() == 1)
}

/// Statements that call `function`. `lab_n` has three numbers for each parameter and then for each variable.
/// The last two of them are values.
fn call(unit: &Unit, function: &Function, outline: &outline::Function) -> String {
    let kinds = outline.parameters.iter().map(|parameter| parameter.kind);
    let (mut before, mut arguments, mut after) = (String::new(), Vec::new(), String::new());
    for (index, (parameter, kind)) in function.parameters.iter().zip(kinds).enumerate() {
        let (name, own_type) = (format!("lab_{index}"), &parameter.kind);
        let [x, y] = [1, 2].map(|part| format!("lab_n[{}]", 3 * index + part));
        if own_type.ends_with('*') {
            write!(before, "void* {name} = lab_buffer(); ").ok();
            // Unless it is given a point, it may be an array for the function's output.
            if let Some(parts) = unit.coordinates_of(own_type) {
                let [first, second] = parts.map(|part| format!("(({own_type}){name}){part}"));
                write!(before, "if (lab_n[{}] == 2) {first} = {x}, {second} = {y}; ", 3 * index).ok();
            }
            arguments.push(format!("LAB_POINTER({name})"));
            continue;
        }
        write!(before, "{own_type}* {name} = LAB_NEW({own_type}); ").ok();
        match (kind, unit.point_members(own_type)) {
            (Kind::Number, _) => write!(before, "*{name} = {x}; "),
            (_, Some([first, second])) => write!(before, "{name}->{first} = {x}; {name}->{second} = {y}; "),
            _ => write!(after, " LAB_COLLECT(\"{}\", *{name});", parameter.name),
        }
        .ok();
        arguments.push(format!("*{name}"));
    }
    let record = function.owner.and_then(|name| unit.record(name));
    let owner = match function.owner {
        Some(class) if record.is_some() => {
            write!(before, "auto lab_object = LAB_NEW(class {class}); ").ok();
            "lab_object->".to_owned()
        }
        Some(namespace) => format!("{namespace}::"),
        None => String::new(),
    };
    for (name, index) in outline.variables.iter().zip(function.parameters.len()..) {
        let is_a_member = record.is_some_and(|it| it.members.iter().any(|member| member.name == name));
        let owner = if is_a_member { &owner } else { "" };
        write!(before, "if (lab_n[{}]) {owner}{name} = lab_n[{}]; ", 3 * index, 3 * index + 1).ok();
    }
    for list in unit.global_lists().into_iter().filter(|list| outline.mentions.iter().any(|word| word == list)) {
        write!(after, " LAB_COLLECT(\"{list}\", {list});").ok();
    }
    format!("{before}LAB_RESULT({owner}{}({}));{after}", function.name, arguments.join(", "))
}
