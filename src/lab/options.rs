//! What the user chose for a check.

use super::{BuildCache, Exercise, Form, Interpreter, Order, RunCommand, Scope};
use crate::raster::Ties;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Options {
    /// Check only this exercise. Without it, `dda` and `bres` are required and the circle is optional.
    pub exercise: Option<Exercise>,
    /// Require `bres` to break ties by this rule. In DDA, ties depend on floating-point error, so either pixel is
    /// always accepted.
    pub ties: Option<Ties>,
    pub scope: Option<Scope>,
    /// For a standalone program: the function to call, and the order of its inputs.
    pub function: Option<String>,
    pub order: Option<Order>,
    /// Run this command in the folder, instead of looking for a program there.
    pub run: Option<RunCommand>,
    /// Run Python in this interpreter, instead of starting a new process each time.
    pub interpreter: Option<Interpreter>,
    /// Share compiled files between the submissions of a class.
    pub cache: Option<BuildCache>,
}

impl Options {
    /// A standalone program draws on a screen, which has no negative coordinates.
    pub fn scope(&self, form: Form) -> Scope {
        self.scope.unwrap_or(if form == Form::Standalone { Scope::Positive } else { Scope::All })
    }
}
