//! The Python that a scene may hold. Nothing here runs it.

use std::sync::Arc;

use super::limits::{self, LimitError};
use super::{Handle, Scene};
use crate::raster::{Subject, python};

/// Python source, within [`limits::CODE_BYTES`]. Cloning is cheap.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Code(Arc<str>);

impl Code {
    pub fn new(text: &str) -> Result<Self, LimitError> {
        if text.len() > limits::CODE_BYTES { Err(LimitError::Code) } else { Ok(Self(text.into())) }
    }

    pub fn text(&self) -> &str {
        &self.0
    }

    /// Does the code look like the lab's starter file? This affects only how the code is first shown.
    pub fn is_for_the_lab(&self) -> bool {
        ["def dda(", "def bres("].iter().any(|start| self.0.contains(start))
    }
}

impl Scene {
    /// The scene's algorithms as Python, with the one for `selected` first. `None` if that one has no Python.
    pub fn algorithms_as_code(&self, selected: Handle) -> Option<Code> {
        let line = python::line(self.settings.algorithm, self.settings.conventions());
        let is_circle = |subject: Subject| matches!(subject, Subject::Circle { .. });
        let has = |circle: bool| self.shapes.iter().any(|shape| is_circle(self.subject(shape, 0)) == circle);
        let circle = has(true).then(|| python::circle(self.settings.circle_algorithm));
        let functions = if self.subject_at(selected).is_some_and(is_circle) {
            [circle, if has(false) { line } else { None }]
        } else {
            [Some(line?), circle]
        };
        Code::new(&functions.into_iter().flatten().collect::<Vec<_>>().join("\n")).ok()
    }

    pub fn without_code(&self) -> Self {
        Self { code: None, ..self.clone() }
    }
}
