//! What a student's code drew.

use std::collections::HashMap;

use crate::raster::{Circle, Line, Pixel};
use crate::scene::Scene;

/// The pixels that a student's code drew, for each shape that it was asked to draw.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct StudentPixels {
    /// Keyed by [`Self::request`].
    pub lines: HashMap<Line, Vec<Pixel>>,
    pub circles: HashMap<Circle, Vec<Pixel>>,
}

impl StudentPixels {
    /// The thin line between pixel centres that the student's function gets as its arguments for `line`.
    pub fn request(scene: &Scene, line: Line) -> Line {
        line.shifted_for_width(scene.settings.whole_width()).rounded()
    }
}
