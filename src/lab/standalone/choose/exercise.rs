//! Decides which exercise some code is.

use crate::lab::Exercise;
use crate::lab::naming::{exercise_named, names_a_circle};
use crate::lab::outline::Role;
use crate::lab::standalone::intent::has_the_arithmetic;
use crate::lab::standalone::search::{Found, Search};

/// What says which exercise some code is? The surest is last.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Naming {
    /// Only its arithmetic does.
    Guessed,
    /// The name of its file or folder does, or a title that it prints.
    ByFile,
    /// The name of a function that it runs does, or the program's menu does, or it is a circle.
    Named,
}

/// Names decide between DDA and Bresenham. Without a name, the arithmetic that ran decides.
pub fn exercise_of(search: &Search, found: &Found) -> (Exercise, Naming) {
    let suits = |it: &Exercise| *it != Exercise::Dda || !search.outline.has_no_slope(&found.called);
    if found.interface.is_for_circles() {
        (Exercise::Circle, Naming::Named)
    } else if let Some(exercise) = by_its_own_names(search, found) {
        (exercise, Naming::Named)
    } else if let Some(exercise) =
        by_its_path(search, found).filter(suits).or_else(|| by_its_title(search).filter(suits))
    {
        (exercise, Naming::ByFile)
    } else {
        (by_its_arithmetic(search, found), Naming::Guessed)
    }
}

fn line_named(name: &str) -> Option<Exercise> {
    exercise_named(name).filter(|exercise| *exercise != Exercise::Circle)
}

fn by_its_own_names(search: &Search, found: &Found) -> Option<Exercise> {
    let graded = found.interface.convention.graded_function().map(|index| &search.outline.functions[index]);
    let by_callees = match search.exercises_among(&found.called)[..] {
        [only] if only != Exercise::Circle => Some(only),
        _ => None,
    };
    graded.and_then(|function| line_named(&function.name)).or(by_callees).or(found.chosen_exercise)
}

fn by_its_path(search: &Search, found: &Found) -> Option<Exercise> {
    let has = |exercise: Exercise| has_the_arithmetic(search, found, exercise);
    let has_only_the_other = |it: Exercise| !has(it) && (has(Exercise::Dda) || has(Exercise::Bres));
    // "midpoint.c" may be named after its circle, and draw a line with DDA beside that.
    let mut functions = search.outline.functions.iter().enumerate();
    let has_another_midpoint = functions.any(|(index, it)| it.has_decision_value && !found.called.contains(&index));
    let by_file = line_named(&search.file.name)
        .filter(|it| !(*it == Exercise::Bres && has_only_the_other(*it) && has_another_midpoint));
    // In the name of a folder, "mid" is often a midterm exam.
    let folder = search.file.folder.to_lowercase();
    let folder = if folder.contains("point") { folder } else { folder.replace("mid", "") };
    // A folder that has both algorithms may be named after only one of them.
    let by_folder = line_named(&folder).filter(|it| !has_only_the_other(*it));
    by_file.or(by_folder)
}

/// A program often prints the name of its algorithm.
fn by_its_title(search: &Search) -> Option<Exercise> {
    let answer = search.program_trials().next()?.first();
    let text = format!("{} {}", answer.facts.prompts, answer.printed);
    let has_one_algorithm =
        search.outline.functions.iter().filter(|it| it.has_decision_value || it.has_dda_loop).count() <= 1;
    line_named(&text.to_lowercase().replace("mid", "")).filter(|_| has_one_algorithm)
}

fn by_its_arithmetic(search: &Search, found: &Found) -> Exercise {
    // The program may draw a circle beside its line.
    let all = || found.called.iter().filter_map(|index| search.outline.functions.get(*index));
    let called = || all().filter(|it| !names_a_circle(&it.name));
    let top_level = search.outline.functions.iter().filter(|function| function.role == Role::Program);
    let is_dda = called().chain(top_level).any(|it| it.divides) && !called().any(|it| it.has_decision_value);
    if is_dda { Exercise::Dda } else { Exercise::Bres }
}
