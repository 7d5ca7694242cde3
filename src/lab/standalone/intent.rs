//! Decides whether code is meant as the exercise. Programs for curves, ellipses and clipping also take three or four
//! numbers, and start to draw in the right place. They must not get a failing mark.

use super::interface::Interface;
use super::probe::{Probe, Trial};
use super::recognise::REQUIRED_PROBES;
use super::search::{Found, Search};
use crate::lab::judge::as_set;
use crate::lab::naming::{exercise_named, names_a_line, names_another_exercise};
use crate::lab::outline::{Function, Role};
use crate::lab::{Exercise, Task};
use crate::raster::Grid;

/// Code that draws the figure is usually the exercise. Other code needs a name or arithmetic that says so.
pub fn is_the_exercise(search: &Search, found: &Found) -> bool {
    let (options, convention) = (search.options, &found.interface.convention);
    let graded = convention.graded_function().map(|index| &search.outline.functions[index]);
    if options.function.is_some() || options.order.is_some() {
        return true;
    }
    let probes = search.trial_of(convention).map_or(&[][..], |trial| &trial.probes);
    let is_another = graded.is_some_and(|it| names_another_exercise(&it.name));
    if probes.first().is_some_and(|probe| is_mostly_background(&found.interface, probe))
        || has_half_a_centre(search, found)
    {
        return false;
    }
    if found.resembles_the_figure && (found.has_the_figure || !is_another) {
        return true;
    }
    if is_another || is_an_ellipse(&found.interface, probes) {
        return false;
    }
    let is_circle = found.interface.is_for_circles();
    let suits = |name: &str| {
        let is_named = match exercise_named(name) {
            Some(Exercise::Bres) => true,
            Some(exercise) => (exercise == Exercise::Circle) == is_circle,
            None => !is_circle && names_a_line(name),
        };
        is_named && !names_another_exercise(name)
    };
    let mut loops = ran(search, found).filter(|function| function.has_loop).chain(graded);
    if found.chosen_exercise.is_some() || loops.any(|it| suits(&it.name)) {
        return true;
    }
    // A curve has more than two points, so linelab has had to make up the others.
    let is_a_plain_line = found.has_many_pixels
        && convention.input().is_none_or(|input| input.before.is_empty() && input.after.is_empty());
    let calculates = |it: &Function| {
        it.has_decision_value || (!is_circle && (it.has_dda_loop || (is_a_plain_line && it.has_loop && it.divides)))
    };
    !names_another_exercise(&search.file.name)
        && (suits(&search.file.name)
            || suits(&search.file.folder)
            || options.exercise.is_some()
            || ran(search, found).any(calculates))
}

/// Does the code have the arithmetic of this exercise's algorithm?
pub fn has_the_arithmetic(search: &Search, found: &Found, exercise: Exercise) -> bool {
    ran(search, found).any(|it| if exercise == Exercise::Dda { it.has_dda_loop } else { it.has_decision_value })
}

/// The functions that ran while the code drew. They include the code outside any function.
pub fn ran<'a>(search: &'a Search, found: &'a Found) -> impl Iterator<Item = &'a Function> {
    let is_whole = found.function().is_none();
    let functions = search.outline.functions.iter().enumerate();
    functions
        .filter(move |(index, it)| found.called.contains(index) || (is_whole && it.role == Role::Program))
        .map(|(_, function)| function)
}

/// Does the one number that linelab typed beside the radius move the circle along only one axis? Then the program reads
/// only half of its centre, and a check of the shape alone would hide that.
fn has_half_a_centre(search: &Search, Found { interface, .. }: &Found) -> bool {
    let Some(own) = interface.convention.input().filter(|_| interface.convention.order.is_radius_only()) else {
        return false;
    };
    let bounds = |trial: &Trial| Grid::around(interface.pixels(trial.probes[0].task, trial.first()));
    let is_twin = |trial: &&Trial| {
        trial.convention.order == interface.convention.order
            && trial
                .convention
                .input()
                .is_some_and(|it| it != own && [it.before.len(), it.after.len()] == [own.before.len(), own.after.len()])
    };
    let Some(first) = search.trial_of(&interface.convention).and_then(bounds) else { return false };
    let is_moved = |it: Grid| {
        it.origin.x.abs_diff(first.origin.x) + it.origin.y.abs_diff(first.origin.y) == 1
            && [it.width, it.height] == [first.width, first.height]
    };
    own.before.len() + own.after.len() == 1 && search.trials.iter().filter(is_twin).filter_map(bounds).any(is_moved)
}

/// A pixel that is drawn for every input counts where the figure needs it. So a filled screen has every figure.
fn is_mostly_background(interface: &Interface, Probe { task, answer }: &Probe) -> bool {
    if interface.background.is_empty() {
        return false;
    }
    let own = interface.foreground(*task, answer);
    let all = as_set(interface.pixels(*task, answer)).len();
    all > task.size() as usize / 2 && 2 * own.len() < all
}

/// Does the figure's size follow the radius along one axis, but stay the same along the other?
fn is_an_ellipse(interface: &Interface, probes: &[Probe]) -> bool {
    let size = |probe: &Probe| {
        let Task::Circle(circle) = probe.task else { return None };
        let bounds = Grid::around(interface.pixels(probe.task, &probe.answer))?;
        Some(([bounds.width, bounds.height], 2 * circle.radius.unsigned_abs() + 1))
    };
    let sizes: Vec<_> = probes.iter().filter_map(size).collect();
    let follows = |axis: usize| sizes.iter().all(|(size, diameter)| size[axis].abs_diff(*diameter) <= 4);
    let is_fixed = |axis: usize| sizes.iter().all(|(size, _)| size[axis].abs_diff(sizes[0].0[axis]) <= 1);
    sizes.len() >= REQUIRED_PROBES && ((follows(0) && is_fixed(1)) || (follows(1) && is_fixed(0)))
}
