//! Code that might be graded, and the order in which it is preferred.

use super::Naming;
use crate::lab::Exercise;
use crate::lab::naming::{algorithm_named, exercise_named, names_a_circle, names_a_line};
use crate::lab::outline::Function;
use crate::lab::protocol::Channel;
use crate::lab::standalone::intent::has_the_arithmetic;
use crate::lab::standalone::interface::Output;
use crate::lab::standalone::search::{Found, Search};

pub struct Candidate<'a> {
    pub found: Found,
    pub function: Option<&'a Function>,
    pub exercise: Exercise,
    pub naming: Naming,
    /// Might the program call it?
    pub is_used: bool,
    /// In how many other directions it draws the whole line. A helper for one direction draws fewer than its caller.
    pub directions: usize,
    /// How well it draws in other directions.
    pub score: i64,
}

impl<'a> Candidate<'a> {
    pub fn name(&self) -> Option<&'a str> {
        self.function.map(|function| function.name.as_str())
    }

    /// A second exercise is graded only if it is clearly meant as an exercise, and is not just a helper function.
    pub fn is_an_exercise(&self) -> bool {
        self.found.interface.convention.alone.is_some()
            || self.function.is_none_or(|function| algorithm_named(&function.name).is_some())
    }

    fn is_a_midpoint_algorithm(&self, search: &Search) -> bool {
        match self.name().and_then(algorithm_named) {
            Some(algorithm) => algorithm == Exercise::Bres,
            None => has_the_arithmetic(search, &self.found, Exercise::Bres),
        }
    }

    /// Is this an algorithm that the program offers beside `graded`? It may be the other one for lines, or the file may
    /// be named after its figure.
    pub fn is_offered_beside(&self, graded: &Self, search: &Search) -> bool {
        let is_a_line = self.exercise != Exercise::Circle;
        let is_announced = if is_a_line {
            graded.exercise != Exercise::Circle || names_a_line(&search.file.name)
        } else {
            let is_named_after_its_algorithm = exercise_named(&search.file.name) == Some(Exercise::Bres);
            names_a_circle(&search.file.name) || (is_named_after_its_algorithm && graded.exercise == Exercise::Dda)
        };
        is_announced
            && self.is_used
            && has_the_arithmetic(search, &self.found, self.exercise)
            && !self.found.runs(&graded.found)
            && !graded.found.runs(&self.found)
    }

    pub fn rank(&self, search: &Search) -> Rank {
        let (interface, is_a_circle) = (&self.found.interface, self.exercise == Exercise::Circle);
        let runs_several = search.exercises_among(&self.found.called).len() > 1;
        Rank {
            is_one_exercise: self.function.is_none() || self.is_an_exercise() || !runs_several,
            is_wanted: Some(self.exercise) == search.options.exercise.or(exercise_named(&search.file.name)),
            is_a_line: !is_a_circle,
            naming: self.naming,
            is_close: self.found.is_close,
            directions: self.directions,
            is_used: self.is_used,
            has_true_pixels: !matches!(interface.output, Output::Channel(Channel::Shape(_))),
            is_the_midpoint_circle: is_a_circle && self.is_a_midpoint_algorithm(search),
            score: self.score,
            has_the_circles_loop: is_a_circle && self.function.is_some_and(|function| function.has_decision_value),
            is_an_exercise: self.is_an_exercise(),
            takes_a_centre: !interface.convention.order.is_radius_only(),
            functions_run: self.found.called.len(),
        }
    }
}

/// The greatest is graded. The fields are compared in this order.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
#[expect(clippy::struct_excessive_bools, reason = "these are separate facts, and any of them may hold together")]
pub struct Rank {
    is_one_exercise: bool,
    /// `--exercise` or the file's name asks for it.
    is_wanted: bool,
    is_a_line: bool,
    naming: Naming,
    is_close: bool,
    directions: usize,
    is_used: bool,
    /// The ends of the lines that fill a circle must not hide a mistake in its outline.
    has_true_pixels: bool,
    /// The exercise is the midpoint circle, so a circle that is drawn in another way comes second.
    is_the_midpoint_circle: bool,
    score: i64,
    /// If a caller draws no better than the circle's own function, it may only be a menu.
    has_the_circles_loop: bool,
    is_an_exercise: bool,
    takes_a_centre: bool,
    /// Of two equal functions, the caller is nearer to what the student handed in.
    functions_run: usize,
}
