//! Finds the drawing code that is not graded.

use super::candidate::Candidate;
use crate::lab::naming::{algorithm_named, exercise_named, names_a_line};
use crate::lab::outline::{Function, Outline, Role};
use crate::lab::standalone::search::Search;
use crate::lab::{Exercise, in_words};
use crate::sorting::distinct;

/// Names the drawing code that the program may run, and that is not among `chosen`.
pub fn unchecked_code(search: &Search, chosen: &[Candidate], others: &[Candidate]) -> Option<String> {
    let draws_by_itself =
        |other: &&Candidate| other.is_used && !chosen.iter().any(|graded| other.found.runs(&graded.found));
    let mut names: Vec<_> = others.iter().filter(draws_by_itself).filter_map(Candidate::name).collect();
    if search.options.function.is_none() {
        let may_be_wanted = |function: &Function| match search.options.exercise {
            None => true,
            Some(wanted) => {
                exercise_named(&function.name).or(function.has_dda_loop.then_some(Exercise::Dda)) == Some(wanted)
            }
        };
        let is_left_out = |index: &usize| !chosen.iter().any(|graded| graded.may_cover(&search.outline, *index));
        let rest = search.used_functions().into_iter().filter(is_left_out).map(|it| &search.outline.functions[it]);
        names.extend(rest.filter(|it| looks_like_an_algorithm(it) && may_be_wanted(it)).map(|it| it.name.as_str()));
        let helpers = search.helpers.iter().copied().filter(is_left_out);
        names.extend(helpers.map(|index| search.outline.functions[index].name.as_str()));
    }
    let label = |name: &str| {
        let is_an_overload = chosen.iter().any(|graded| graded.name() == Some(name));
        if is_an_overload { format!("another function named {name}") } else { name.to_owned() }
    };
    let names = in_words(&distinct(names).into_iter().map(label).collect::<Vec<_>>());
    (!names.is_empty()).then_some(names)
}

fn looks_like_an_algorithm(function: &Function) -> bool {
    let is_named = exercise_named(&function.name).is_some() || names_a_line(&function.name);
    let calculates = function.has_decision_value || function.divides;
    let is_likely = algorithm_named(&function.name).is_some() || (is_named && calculates) || function.has_dda_loop;
    function.is_an_inline_algorithm() || (function.role == Role::Callable && function.has_loop && is_likely)
}

impl Candidate<'_> {
    /// Might grading this code run the function with this index? The probes do not go in every direction, so a function
    /// that they did not run may still draw some of the lines.
    fn may_cover(&self, outline: &Outline, index: usize) -> bool {
        let (function, graded) = (&outline.functions[index], self.found.interface.convention.graded_function());
        let is_called_by = |caller: &Function| caller.calls.iter().any(|call| call.name == function.name);
        self.found.called.contains(&index)
            || graded == Some(index)
            || match graded {
                // A function that calls the graded one is not a second algorithm, unless its name says so.
                Some(graded) if function.name != outline.functions[graded].name => {
                    let is_another = exercise_named(&function.name).is_some_and(|it| it != self.exercise);
                    outline.reachable_from([graded].into_iter()).contains(&index)
                        || (!is_another && outline.reachable_from([index].into_iter()).contains(&graded))
                }
                Some(graded) => is_called_by(&outline.functions[graded]),
                None => {
                    let by_arithmetic = if function.has_decision_value { Exercise::Bres } else { Exercise::Dda };
                    let exercise = exercise_named(&function.name).unwrap_or(by_arithmetic);
                    exercise == self.exercise && exercise != Exercise::Circle
                }
            }
    }
}
