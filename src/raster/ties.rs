//! What to do when the true line passes exactly between two pixels.

use super::{Axis, Line, Walk};

/// The endpoint that a tie leans towards.
///
/// A tie is a step at which the true line passes exactly between two pixels.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Ties {
    /// The second endpoint.
    End,
    /// The first endpoint.
    Start,
    /// The endpoint with the smaller x.
    Left,
    /// The endpoint with the larger x.
    Right,
    /// The endpoint with the smaller major coordinate.
    Low,
    /// The endpoint with the larger major coordinate.
    High,
    /// As OpenGL's diamond-exit rule: `High` for x-major lines and `Left` for y-major ones.
    OpenGl,
}

impl Ties {
    pub(crate) const ALL: [Self; 7] =
        [Self::End, Self::Start, Self::Left, Self::Right, Self::Low, Self::High, Self::OpenGl];

    pub(crate) fn id(self) -> &'static str {
        match self {
            Self::End => "end",
            Self::Start => "start",
            Self::Left => "left",
            Self::Right => "right",
            Self::Low => "low",
            Self::High => "high",
            Self::OpenGl => "opengl",
        }
    }

    pub(crate) fn summary(self) -> &'static str {
        match self {
            Self::End => "towards the second endpoint",
            Self::Start => "towards the first endpoint",
            Self::Left => "towards the endpoint with the smaller x",
            Self::Right => "towards the endpoint with the larger x",
            Self::Low => "towards the endpoint with the smaller major coordinate",
            Self::High => "towards the endpoint with the larger major coordinate",
            Self::OpenGl => "towards the right endpoint if x-major, the left one if y-major",
        }
    }

    /// How to walk a line that runs `dx` to the right and `major` along its major `axis`.
    pub(crate) const fn plan(self, axis: Axis, dx: i64, major: i64) -> TiePlan {
        let (reversed, steps_on_tie) = match (self, axis) {
            (Self::End, _) => (false, true),
            (Self::Start, _) => (false, false),
            (Self::Left, _) | (Self::OpenGl, Axis::Y) => (dx < 0, false),
            (Self::Right, _) => (dx < 0, true),
            (Self::Low, _) => (major < 0, false),
            (Self::High, _) | (Self::OpenGl, Axis::X) => (major < 0, true),
        };
        TiePlan { reversed, steps_on_tie }
    }

    /// The walk along `line` that settles ties this way.
    pub(crate) fn walk(self, line: Line) -> Walk {
        let axis = line.major_axis();
        let TiePlan { reversed, steps_on_tie } = self.plan(axis, line.dx().units(), line.along(axis).dx().units());
        let line = if reversed { line.reversed() } else { line };
        Walk { axis, line: line.along(axis), reversed, steps_on_tie }
    }
}

/// A tie rule as a loop sees it.
pub struct TiePlan {
    /// Start from the second endpoint.
    pub reversed: bool,
    /// Take the diagonal step at a tie.
    pub steps_on_tie: bool,
}
