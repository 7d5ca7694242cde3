//! The end of the search, for code that has not drawn any probe's figure.

use std::collections::BTreeSet;

use super::{Found, Search, found_in};
use crate::lab::naming::{exercise_named, names_a_line};
use crate::lab::outline::Function;
use crate::lab::runner::Answer;
use crate::lab::standalone::probe::Trial;
use crate::lab::standalone::recognise::{any_points, recognise_elsewhere, recognise_start};
use crate::lab::{Exercise, LabError, Position, Task};
use crate::raster::Point;
use crate::sorting::sort_by_key;

impl Search<'_> {
    pub(super) async fn try_last_resorts(&self) -> Result<Vec<Found>, LabError> {
        let mut found = found_in(self.trials_of_the_algorithm(), recognise_start);
        // A function shows its mistake more clearly than the whole program, unless its caller does a part of the work.
        let is_a_function = |it: &Found| it.function().is_some();
        let prefers_functions = !found.iter().any(|it| self.shares_its_work(it));
        if found.iter().any(|it| is_a_function(it) == prefers_functions) {
            found.retain(|it| is_a_function(it) == prefers_functions);
        }
        if found.is_empty() {
            found = self.try_other_directions().await?;
        }
        let is_chosen = self.options.function.is_some() || self.options.order.is_some();
        if found.is_empty() && is_chosen && self.trials.iter().all(|trial| trial.enlargement().is_none()) {
            found = found_in(self.trials_of_the_algorithm(), any_points);
        }
        Ok(found)
    }

    /// The functions that are named after an exercise which `found` lacks, and at least start in the right place. A
    /// program must not pass because its second algorithm is too faulty to be recognised.
    pub(super) fn other_faulty_exercises(&self, found: &[Found]) -> Vec<Found> {
        let called: BTreeSet<_> = found.iter().flat_map(|it| &it.called).copied().collect();
        let (known, used) = (self.exercises_among(&called), self.used_functions());
        let is_new = |trial: &&Trial| {
            let Some(index) = trial.convention.function() else { return false };
            let is_missing = |exercise: Exercise| {
                let is_found = exercise == Exercise::Circle && found.iter().any(|it| it.interface.is_for_circles());
                !is_found && !known.contains(&exercise)
            };
            used.contains(&index)
                && !trial.convention.order.is_radius_only()
                && trial
                    .first()
                    .facts
                    .called
                    .iter()
                    .all(|it| !called.contains(it) || !self.outline.functions[*it].has_loop)
                && exercise_named(&self.outline.functions[index].name).is_some_and(is_missing)
        };
        found_in(self.trials_of_the_algorithm().filter(is_new), recognise_start)
    }

    /// The functions that `whole` runs, that take all of the figure's numbers, and that at least start in the right place.
    pub(super) fn faulty_functions(&self, whole: &Found) -> Vec<Found> {
        let is_a_part = |trial: &&Trial| {
            let order = &trial.convention.order;
            order.is_for_circles() == whole.interface.is_for_circles()
                && !order.is_radius_only()
                && trial.convention.function().is_some_and(|it| whole.called.contains(&it))
        };
        let mut found = found_in(self.trials_of_the_algorithm().filter(is_a_part), recognise_start);
        found.retain(|it| whole.interface.convention.order.is_radius_only() || !self.shares_its_work(it));
        found
    }

    /// Some programs draw only steep lines, or only lines from right to left.
    async fn try_other_directions(&self) -> Result<Vec<Found>, LabError> {
        const MOST: usize = 4;
        let is_a_line = |trial: &&Trial| !trial.convention.order.is_for_circles() && trial.probes[0].has_returned();
        let mut trials: Vec<_> = self.trials_of_the_algorithm().filter(is_a_line).collect();
        sort_by_key(&mut trials, |trial| trial.convention.function().is_none());
        for Trial { convention, .. } in trials.into_iter().take(MOST) {
            let trial = Trial { convention: convention.clone(), probes: self.prober().try_others(convention).await? };
            let found = found_in(std::iter::once(&trial), recognise_elsewhere);
            if !found.is_empty() {
                return Ok(found);
            }
        }
        Ok(Vec::new())
    }

    /// Does the function draw something else, or stop, with 0 for its other parameters? Then one of those may be a
    /// coordinate or the length of a dash.
    fn depends_on_a_filler(&self, trial: &Trial) -> bool {
        let is_twin = |other: &&Trial| {
            trial.convention.with_style(0).as_ref() == Some(&other.convention)
                || other.convention.with_style(0).as_ref() == Some(&trial.convention)
        };
        let differs = |twin: &Trial| {
            if twin.probes[0].has_returned() {
                points(twin).next().is_some() && points(twin).ne(points(trial))
            } else {
                trial.probes[0].has_returned()
            }
        };
        self.trials.iter().find(is_twin).is_some_and(differs)
    }

    /// A function with no decision value probably only plots points, if its caller has a loop and a decision value.
    fn serves_the_algorithm(&self, function: &Function) -> bool {
        let mut loops = self.outline.functions.iter().filter(|it| it.has_loop && it.has_decision_value);
        !function.has_decision_value && loops.any(|it| it.calls.iter().any(|call| call.name == function.name))
    }

    /// The trials for which there is a reason, besides their pixels, to believe that they ran the student's algorithm.
    pub(super) fn trials_of_the_algorithm(&self) -> impl Iterator<Item = &Trial> {
        self.trials.iter().filter(|trial| {
            let is_circle = trial.convention.order.is_for_circles();
            let suits = |name: &str| exercise_named(name).is_some_and(|it| (it == Exercise::Circle) == is_circle);
            match trial.convention.function().map(|index| &self.outline.functions[index]) {
                _ if trial.convention.sink.is_some() => false,
                _ if trial.convention.function().is_some_and(|it| self.helpers.contains(&it)) => false,
                Some(_) if self.options.function.is_some() => true,
                Some(function) if self.depends_on_a_filler(trial) || takes_distances(trial, function) => false,
                Some(function) if self.serves_the_algorithm(function) => false,
                Some(function) => {
                    let is_a_line = !is_circle && function.has_decision_value && names_a_line(&function.name);
                    function.has_loop
                        && (is_a_line
                            || suits(&function.name)
                            || suits(&self.file.name)
                            || self.options.order.is_some())
                }
                None => {
                    trial.has_read_everything() && !self.ignores_its_arguments(trial) && self.has_trusted_numbers(trial)
                }
            }
        })
    }
}

/// The points of the first probe: those that were plotted, or else those that were returned or stored.
fn points(trial: &Trial) -> impl Iterator<Item = &Position> {
    let Answer { plotted, channels, .. } = trial.first();
    plotted.iter().chain(channels.iter().filter(|_| plotted.is_empty()).flat_map(|(_, points)| points))
}

/// Does the line end at (x1 + x2, y1 + y2)? Then the function takes dx and dy, and its caller subtracts the endpoints.
/// If it draws only shallow lines, it may miss that row.
fn takes_distances(trial: &Trial, function: &Function) -> bool {
    let (Task::Line(line), Some(last)) = (trial.probes[0].task, points(trial).last()) else { return false };
    let [start, end] = line.ends().map(Point::round);
    let is_near = |value: f64, sum: i32| (value - f64::from(sum)).abs() < 2.0;
    is_near(last.x, start.x + end.x)
        && (is_near(last.y, start.y + end.y) || function.parameters.iter().any(|it| it.name == "dx"))
}
