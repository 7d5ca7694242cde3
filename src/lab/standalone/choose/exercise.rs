//! Decides which exercise some code is.

use crate::lab::Exercise;
use crate::lab::naming::exercise_named;
use crate::lab::outline::{Function, Role};
use crate::lab::standalone::intent::has_the_arithmetic;
use crate::lab::standalone::search::{Found, Search};

/// What says which exercise some code is? The surest is last.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Naming {
    /// Only its arithmetic does.
    Guessed,
    /// The name of its file or folder does.
    ByFile,
    /// The name of a function that it runs does, or the program's menu does, or it is a circle.
    Named,
}

/// Names decide between DDA and Bresenham. Without a name, the arithmetic that ran decides.
pub fn exercise_of(search: &Search, found: &Found, function: Option<&Function>) -> (Exercise, Naming) {
    if found.interface.is_for_circles() {
        return (Exercise::Circle, Naming::Named);
    }
    let of_a_line = |name: &str| exercise_named(name).filter(|exercise| *exercise != Exercise::Circle);
    let by_callees = match search.exercises_among(&found.called)[..] {
        [only] if only != Exercise::Circle => Some(only),
        _ => None,
    };
    let named = function.and_then(|function| of_a_line(&function.name)).or(by_callees).or(found.chosen_exercise);
    if let Some(exercise) = named {
        return (exercise, Naming::Named);
    }
    let ran = || found.called.iter().filter_map(|index| search.outline.functions.get(*index));
    // In the name of a folder, "mid" is often a midterm exam.
    let folder = search.file.folder.to_lowercase();
    let folder = if folder.contains("point") { folder } else { folder.replace("mid", "") };
    // A folder that has both algorithms may be named after only one of them.
    let has = |exercise: Exercise| has_the_arithmetic(search, found, exercise);
    let by_folder = of_a_line(&folder).filter(|it| has(*it) || !(has(Exercise::Dda) || has(Exercise::Bres)));
    // "midpoint.c" may be named after its circle, and draw a line with DDA beside that.
    let is_another = |(index, it): (usize, &Function)| it.has_decision_value && !found.called.contains(&index);
    let names_another =
        has(Exercise::Dda) && !has(Exercise::Bres) && search.outline.functions.iter().enumerate().any(is_another);
    let by_file = of_a_line(&search.file.name).filter(|it| *it == Exercise::Dda || !names_another);
    if let Some(exercise) = by_file.or(by_folder)
        && !(exercise == Exercise::Dda && search.outline.has_no_slope(&found.called))
    {
        return (exercise, Naming::ByFile);
    }
    let top_level = search.outline.functions.iter().filter(|function| function.role == Role::Program);
    let is_dda =
        ran().chain(top_level).any(|function| function.divides) && !ran().any(|function| function.has_decision_value);
    (if is_dda { Exercise::Dda } else { Exercise::Bres }, Naming::Guessed)
}
