//! Warnings: what an instructor should know about code, although it does not change the score.

use std::collections::BTreeSet;

use super::Exercise;
use super::naming::exercise_named;
use super::outline::{Function, Outline};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum WarningKind {
    FloatingPoint,
    SquareRoot,
    Shifted,
    InputOrder,
    NeverCalled,
    SwappedArguments,
    /// A part of the submission was left out.
    NotChecked,
    FewerCases,
    /// The program draws nothing beyond the edge of its own picture.
    Clipped,
}

impl WarningKind {
    pub fn id(self) -> &'static str {
        match self {
            Self::FloatingPoint => "floating-point",
            Self::SquareRoot => "square-root",
            Self::Shifted => "shifted",
            Self::InputOrder => "input-order",
            Self::NeverCalled => "never-called",
            Self::SwappedArguments => "swapped-arguments",
            Self::NotChecked => "not-checked",
            Self::FewerCases => "fewer-cases",
            Self::Clipped => "clipped",
        }
    }

    pub fn because(self, text: impl Into<String>) -> Warning {
        Warning { kind: self, text: text.into() }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Warning {
    pub kind: WarningKind,
    pub text: String,
}

/// Looks for arithmetic that `exercise` should not need. `used` are the functions that it runs.
pub fn about_arithmetic(exercise: Exercise, outline: &Outline, used: &BTreeSet<usize>) -> Vec<Warning> {
    if exercise == Exercise::Dda {
        return Vec::new();
    }
    let algorithm = if exercise == Exercise::Circle { "The midpoint circle" } else { "Bresenham's" };
    let mut functions = functions_of_the_algorithm(exercise, outline, used);
    // The floats of such a function may all belong to its DDA.
    functions.retain(|function| !function.has_both_algorithms());
    let root = functions.iter().find_map(|function| Some((&function.name, function.square_root.as_ref()?)));
    let float = functions.iter().find_map(|function| Some((&function.name, function.floating_point.as_ref()?)));
    let warning = match (root, float) {
        (Some((name, root)), _) => WarningKind::SquareRoot.because(format!(
            "{algorithm} algorithm needs only integers, but {name} takes a square root. See \"{}\" on line {}.",
            root.text, root.line
        )),
        (None, Some((name, float))) => WarningKind::FloatingPoint.because(format!(
            "{algorithm} algorithm needs only integers, but {name} uses floating point. See \"{}\" on line {}.",
            float.text, float.line
        )),
        (None, None) => return Vec::new(),
    };
    vec![warning]
}

/// The functions among `used` that calculate the pixels. The rest of a program may need floats for other work, such as
/// placing a label or centring its window.
fn functions_of_the_algorithm<'a>(
    exercise: Exercise,
    outline: &'a Outline,
    used: &BTreeSet<usize>,
) -> Vec<&'a Function> {
    let among = |indices: &BTreeSet<usize>, test: &dyn Fn(&Function) -> bool| -> BTreeSet<usize> {
        indices.iter().copied().filter(|index| outline.functions.get(*index).is_some_and(test)).collect()
    };
    // These tests are tried in turn. The first that any loop passes chooses the loops.
    let tests: [&dyn Fn(&Function) -> bool; 4] = [
        &|function| function.has_decision_value,
        &|function| exercise_named(&function.name) == Some(exercise),
        &|function| function.divides || function.square_root.is_some(),
        &|_| true,
    ];
    let all_loops = among(used, &|function| function.has_loop);
    let loops = tests.into_iter().map(|test| among(&all_loops, test)).find(|it| !it.is_empty()).unwrap_or_default();
    let called = &outline.reachable_from(loops.iter().copied()) & used;
    // A loop that keeps its own decision value uses helpers only to place its pixels on the screen.
    let needs_helpers = loops.iter().all(|index| !outline.functions[*index].has_decision_value);
    let helpers = among(&called, &|function| needs_helpers && function.returns_a_value && !function.has_loop);
    loops.iter().chain(&helpers).map(|index| &outline.functions[*index]).collect()
}

/// An x or a y for each of `names` that has just one of those letters.
fn axes(names: &[String]) -> String {
    let axis = |name: &String| match ['x', 'y'].map(|letter| name.to_lowercase().contains(letter)) {
        [true, false] => Some('x'),
        [false, true] => Some('y'),
        _ => None,
    };
    names.iter().filter_map(axis).collect()
}

/// Looks for a call of `function` that passes its own parameters' names in another order.
pub fn about_arguments(outline: &Outline, function: &Function) -> Option<Warning> {
    let parameters: Vec<_> = function.parameters.iter().map(|parameter| parameter.name.to_lowercase()).collect();
    let is_swapped = |arguments: &[String]| {
        let places = arguments.iter().zip(0..).filter_map(|(argument, place)| {
            Some((parameters.iter().position(|name| *name == argument.to_lowercase())?, place))
        });
        let moved: Vec<(usize, usize)> = places.filter(|(expected, place)| expected != place).collect();
        // Exchanging the two endpoints gives the same line.
        let is_reversed = moved.len() == 4 && moved.iter().all(|(expected, place)| expected.abs_diff(*place) == 2);
        // A caller's x1, y1, x2, y2 only look moved beside the parameters x0, y0, x1, y1.
        let is_exchange = moved.iter().all(|(expected, _)| moved.iter().any(|(_, place)| place == expected));
        // The names may differ, and still show that x, y, x, y is given to x, x, y, y.
        let mixes_axes = matches!((&*axes(arguments), &*axes(&parameters)), ("xyxy", "xxyy") | ("xxyy", "xyxy"));
        arguments.len() == parameters.len() && (mixes_axes || (moved.len() >= 2 && is_exchange && !is_reversed))
    };
    let mut callers = outline.functions.iter().filter(|caller| caller.name != function.name);
    callers.find_map(|caller| {
        // A caller that uses both orders mirrors the figure on purpose.
        let mut calls = caller.calls.iter().filter(|call| call.name == function.name);
        let call = calls.clone().next().filter(|_| calls.all(|call| is_swapped(&call.arguments)))?;
        let arguments: Vec<_> = call.arguments.iter().map(|name| if name.is_empty() { "…" } else { name }).collect();
        let names: Vec<_> = function.parameters.iter().map(|parameter| parameter.name.as_str()).collect();
        Some(WarningKind::SwappedArguments.because(format!(
            "Line {} calls {}({}), but its parameters are ({}).",
            call.line,
            function.name,
            arguments.join(", "),
            names.join(", ")
        )))
    })
}
