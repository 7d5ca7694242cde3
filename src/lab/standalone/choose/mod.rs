//! Chooses which working interfaces are graded, which exercise each one is, and which warnings to give.

mod candidate;
mod doubt;
mod exercise;
mod library_lines;
mod style;
mod unchecked;

use std::collections::BTreeSet;
use std::sync::Arc;

use candidate::Candidate;
use doubt::Doubt;
pub use exercise::Naming;
use exercise::exercise_of;
use library_lines::left_to_the_library;
use unchecked::unchecked_code;

use super::intent::has_the_arithmetic;
use super::interface::{Interface, Output};
use super::mirroring::{Mirroring, mirroring};
use super::printed::Layout;
use super::probe::{Probe, Trial};
use super::recognise::{has_every_step, score, twins};
use super::search::{Found, Search};
use super::transform::Transform;
use super::warnings;
use crate::lab::judge::as_set;
use crate::lab::naming::{names_a_circle, names_a_line};
use crate::lab::outline::Outline;
use crate::lab::runner::{Answer, Executable};
use crate::lab::warning::{Warning, WarningKind};
use crate::lab::{Exercise, LabError, Language};
use crate::raster::YAxis;
use crate::sorting::sort_by_key;

/// The code in a standalone program that does one exercise.
pub struct Solution {
    pub exercise: Exercise,
    pub naming: Naming,
    /// It has the name or the arithmetic of the exercise's algorithm. Other code may use y = mx + b, for example.
    pub is_the_algorithm: bool,
    /// If no known mistake explains its pixels, this may explain them instead. Then it gets no mark.
    pub doubt: Option<Doubt>,
    /// It is a function that its own program never calls.
    pub is_never_called: bool,
    pub executable: Arc<Executable>,
    pub interface: Interface,
    /// What linelab assumed, in words.
    pub assumed: String,
    pub outline: Outline,
    /// The indices in the outline of the functions that this code runs.
    pub used: BTreeSet<usize>,
    pub warnings: Vec<Warning>,
}

pub async fn solutions(search: &Search<'_>, all: Vec<Found>) -> Result<Vec<Solution>, LabError> {
    let (mut candidates, needs_ranking) = (Vec::new(), all.len() > 1);
    let (used, mut refusal) = (search.used_functions(), None);
    let mut parts_of_a_style = Vec::new();
    for mut found in all {
        if let Some(reason) = style::may_be_intended(search, &found) {
            refusal = Some(reason);
            parts_of_a_style.extend(found.called);
            continue;
        }
        if let Some(reason) = left_to_the_library(search, &found).await? {
            refusal = Some(reason);
            continue;
        }
        drop_a_shift_that_is_a_step(search, &mut found.interface).await?;
        let is_printed = found.interface.prints_its_pixels();
        let trial = search.trial_of(&found.interface.convention);
        let is_a_series = found.interface.output.is_a_series();
        let may_have_twins =
            (is_printed || is_a_series || found.interface.output.is_data()) && !found.interface.is_for_circles();
        let twins = trial.filter(|_| may_have_twins).map_or(Vec::new(), |trial| twins(&found.interface, trial));
        let probes = if needs_ranking || is_printed || twins.len() > 1 {
            search.prober().try_others(&found.interface.convention).await?
        } else {
            Vec::new()
        };
        if let Some(twin) = twins.into_iter().max_by_key(|twin| score(twin, &probes))
            && score(&twin, &probes) > score(&found.interface, &probes).max(0)
        {
            found.interface = twin;
        }
        if !learn_other_layouts(&mut found.interface, &probes) {
            let reason = "it prints its points differently for some directions. Print every point in the same format, with x before y";
            return Err(LabError::not_understood(&search.file.name, reason));
        }
        match mirroring(search, &found.interface).await? {
            Mirroring::None => {}
            Mirroring::ByTheProgram => found.interface.is_mirrored = true,
            Mirroring::Unknown => {
                let name = found.function().map_or("", |it| &search.outline.functions[it].name);
                refusal = Some(format!(
                    "the function {name} gives only a part of the circle, and linelab did not see the program use that part. The program may draw its mirror images"
                ));
                continue;
            }
        }
        // A function that is called by itself does not set up the window.
        let plots_with_y_down = |Answer { facts, plotted, .. }: &Answer| {
            let has_plotted_it = !facts.called.is_disjoint(&found.called) && !plotted.is_empty();
            facts.y_axis == YAxis::Down && (has_plotted_it || found.interface.output == Output::Plotted)
        };
        if search.program_trials().map(Trial::first).any(plots_with_y_down) {
            found.interface.y_axis = YAxis::Down;
        }
        let function = found.interface.convention.graded_function().map(|index| &search.outline.functions[index]);
        let (exercise, naming) = exercise_of(search, &found);
        let directions = probes.iter().filter(|probe| has_every_step(&found.interface, probe)).count();
        candidates.push(Candidate {
            is_used: found.function().is_none_or(|index| used.contains(&index)),
            directions,
            score: score(&found.interface, &probes),
            found,
            function,
            exercise,
            naming,
        });
    }
    // If a decorated or dashed figure got no mark, a function that it runs may draw only the decoration.
    candidates
        .retain(|it| it.found.has_the_figure || it.found.function().is_none_or(|it| !parts_of_a_style.contains(&it)));
    if let (true, Some(reason)) = (candidates.is_empty(), refusal) {
        return Err(LabError::not_understood(&search.file.name, reason));
    }
    // A loop without a decision value that the midpoint circle runs only decorates it.
    let decides = |it: &&Candidate| it.function.is_some_and(|function| function.has_decision_value);
    let circles = candidates.iter().filter(|it| it.exercise == Exercise::Circle).filter(decides);
    let inner: BTreeSet<_> = circles.flat_map(|it| &it.found.called).copied().collect();
    candidates.retain(|it| {
        it.exercise != Exercise::Circle
            || decides(&it)
            || it.found.function().is_none_or(|index| !inner.contains(&index))
    });
    sort_by_key(&mut candidates, |it| std::cmp::Reverse(it.rank(search)));
    one_for_each_exercise(search, candidates)
}

/// `candidates` are sorted with the best first.
fn one_for_each_exercise(search: &Search, candidates: Vec<Candidate>) -> Result<Vec<Solution>, LabError> {
    let (mut chosen, mut others) = (Vec::<Candidate>::new(), Vec::new());
    // C++ lets two algorithms share a name. In Python, the second definition replaces the first.
    let is_python = search.file.language == Language::Python;
    for candidate in candidates {
        let is_a_namesake = chosen.iter().any(|known| known.name().is_some() && known.name() == candidate.name());
        if is_a_namesake && is_python {
            continue;
        }
        let fits_beside = |known: &Candidate| {
            known.exercise != candidate.exercise
                && (candidate.is_an_exercise() || is_a_namesake || candidate.is_offered_beside(known, search))
        };
        if chosen.iter().all(fits_beside) {
            chosen.push(candidate);
        } else {
            others.push(candidate);
        }
    }
    let is_a_part = |graded: &Candidate, other: &Candidate| {
        // It may call a function only for some directions, which the probes did not have.
        let mut calls = graded.function.into_iter().flat_map(|function| &function.calls);
        graded.found.runs(&other.found) || calls.any(|call| Some(call.name.as_str()) == other.name())
    };
    others.retain(|other| other.function.is_some() && !chosen.iter().any(|graded| is_a_part(graded, other)));
    let all_names: Vec<_> = others.iter().filter_map(|it| Some(search.outline.label(it.function?))).collect();
    let unchecked = unchecked_code(search, &chosen, &others);
    // A reader would think that a mark for an unused function is a mark for the code that runs.
    if let (Some(names), Some(function)) = (&unchecked, chosen.first().and_then(|it| it.function))
        && search.options.function.is_none()
        && chosen.iter().all(|it| !it.is_used)
    {
        let reason = format!(
            "it never calls {}. It may draw with the code in {names}, but linelab could not check that code. To check the unused function, use --function {}",
            search.outline.label(function),
            function.name
        );
        return Err(LabError::not_understood(&search.file.name, reason));
    }
    // The line may be only a spoke of the circle that the file is about.
    if let (Some(names), Some(name)) = (&unchecked, chosen.first().and_then(Candidate::name))
        && names_a_circle(&search.file.name)
        && !names_a_line(&search.file.name)
        && (&search.options.function, search.options.exercise) == (&None, None)
        && chosen.iter().all(|it| it.exercise != Exercise::Circle)
    {
        let reason = format!(
            "its name suggests a circle, but linelab could not check the code in {names}. To check its lines, use --function {name}"
        );
        return Err(LabError::not_understood(&search.file.name, reason));
    }
    let mut solutions: Vec<_> = chosen.into_iter().map(|candidate| solution(search, candidate)).collect();
    if let (Some(first), false) = (solutions.first_mut(), all_names.is_empty()) {
        first.assumed = format!(
            "{} These functions are not checked, unless you choose one with --function: {}.",
            first.assumed,
            all_names.join(", ")
        );
    }
    if let (Some(first), Some(names)) = (solutions.first_mut(), unchecked) {
        let text = format!("The program may also draw with the code in {names}. That code is not checked.");
        first.warnings.push(WarningKind::NotChecked.because(text));
    }
    Ok(solutions)
}

/// A loop that moves x before it plots looks like a shift in the first octant. But that step changes with the direction.
async fn drop_a_shift_that_is_a_step(search: &Search<'_>, interface: &mut Interface) -> Result<(), LabError> {
    let Transform { shift, .. } = interface.transform;
    if interface.is_for_circles()
        || !interface.transform.is_slight(1)
        || shift.x != 1
        || interface.transform.is_scaled()
    {
        return Ok(());
    }
    let mut probes = search.prober().try_every_direction(&interface.convention).await?;
    let unshifted = Interface { transform: Transform::NONE, ..interface.clone() };
    probes.retain(|it| it.has_returned() && it.task.numbers()[0] == it.task.numbers()[2] && it.task.size() > 1);
    let is_in_its_column = |it: &Probe| {
        let pixels = unshifted.pixels(it.task, &it.answer);
        pixels.len() > 2 && pixels.iter().all(|pixel| pixel.x == it.task.numbers()[0])
    };
    if !probes.is_empty() && probes.iter().all(is_in_its_column) {
        *interface = unshifted;
    }
    Ok(())
}

/// Each branch of a program may print in a different format. Returns whether all of the formats could be read.
fn learn_other_layouts(interface: &mut Interface, probes: &[Probe]) -> bool {
    /// Each of these lines has 12 pixels.
    const MOST_OF_A_LINE: usize = 8;
    for probe in probes.iter().filter(|probe| probe.has_returned()) {
        let count = |interface: &Interface| as_set(interface.unscaled(probe.task, &probe.answer)).len();
        let Output::Printed(known) = &interface.output else { return true };
        if interface.is_for_circles() || count(interface) > 2 {
            continue;
        }
        let with =
            |layout| Interface { output: Output::Printed([&known[..], &[layout]].concat()), ..interface.clone() };
        let score = |interface: &Interface| score(interface, std::slice::from_ref(probe));
        let others = Layout::candidates(&probe.answer.printed).into_iter().map(with);
        match others.filter(|it| count(it) >= MOST_OF_A_LINE).max_by_key(score) {
            Some(best) if score(&best) <= 0 => return false,
            Some(best) => *interface = best,
            None => {}
        }
    }
    true
}

fn solution(search: &Search, Candidate { found, function, exercise, naming, .. }: Candidate) -> Solution {
    let warnings = warnings::all(search, &found, function);
    let probes = search.trial_of(&found.interface.convention).map_or(&[][..], |trial| &trial.probes);
    let mut assumed = found.interface.describe(&search.outline, probes);
    let called_alone = found.function().map(|index| &search.outline.functions[index]);
    if called_alone.is_some_and(|it| search.outline.callers_of(it).next().is_some()) {
        assumed += " The code that calls it is not checked.";
    }
    let is_named = exercise != Exercise::Circle && naming != Naming::Guessed;
    Solution {
        exercise,
        naming,
        is_the_algorithm: is_named || has_the_arithmetic(search, &found, exercise),
        is_never_called: found.function().is_some() && warnings.iter().any(|it| it.kind == WarningKind::NeverCalled),
        doubt: Doubt::of(search, &found, &warnings),
        executable: search.executable.clone(),
        assumed,
        interface: found.interface,
        outline: search.outline.clone(),
        used: found.called,
        warnings,
    }
}
