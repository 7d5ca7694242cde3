//! What the driver is asked to draw for a line.

use crate::raster::Algorithm;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Primitive {
    /// `GL_LINES`, `GL_LINE_STRIP` and `GL_LINE_LOOP`.
    #[default]
    Lines,
    /// Two triangles for each segment.
    Triangles,
}

impl Primitive {
    pub const ALL: [Self; 2] = [Self::Lines, Self::Triangles];

    pub fn id(self) -> &'static str {
        match self {
            Self::Lines => "lines",
            Self::Triangles => "triangles",
        }
    }

    pub fn summary(self) -> &'static str {
        match self {
            Self::Lines => "OpenGL's own lines, GL_LINES",
            Self::Triangles => "Two triangles for each segment, as most engines and UI libraries draw it",
        }
    }

    /// The exact rule that the driver is checked against when there is no antialiasing.
    pub fn reference(self) -> Algorithm {
        match self {
            Self::Lines => Algorithm::DiamondExit,
            Self::Triangles => Algorithm::Rectangle,
        }
    }

    /// The primitive whose shape `algorithm` draws.
    pub fn like(algorithm: Algorithm) -> Self {
        if algorithm == Algorithm::Rectangle { Self::Triangles } else { Self::Lines }
    }
}
