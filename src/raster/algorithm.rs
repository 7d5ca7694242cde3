//! The lists of line and circle algorithms.

use super::rectangle::{self, Quad, Stroke};
use super::sink::OmitLast;
use super::{
    Circle, Diagram, Family, Ideal, Line, Method, Pixel, Rounding, Rule, Sink, Ties, Wide, YAxis, bresenham,
    bresenham_circle, bresenham_float, bresenham_p, circle, coverage, dda, dda_steps, diamond_exit, direct3d, midpoint,
    naive, naive_x, wu,
};

/// A way to turn a line into pixels.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Algorithm {
    /// `round(m·x + b)` along the major axis.
    Naive,
    /// `round(m·x + b)`, always along x, which leaves gaps in steep lines.
    NaiveX,
    /// Steps the major axis and adds the slope in `f64`.
    Dda,
    /// Adds an increment to both coordinates in `f32`, which drifts.
    DdaSteps,
    /// Bresenham's algorithm with an integer error term.
    #[default]
    Bresenham,
    /// Bresenham's algorithm with the decision parameter p.
    BresenhamP,
    /// Bresenham's algorithm with a floating-point error term.
    BresenhamFloat,
    /// The sign of the implicit line equation at the midpoint of two candidates.
    Midpoint,
    /// OpenGL's diamond-exit rule, in exact integers.
    DiamondExit,
    /// Xiaolin Wu's antialiased line.
    Wu,
    /// The area of each pixel that the line's rectangle covers.
    Coverage,
    /// Direct3D's rule, in exact integers. It differs from OpenGL's only on the diamonds' borders.
    Direct3d,
    /// The pixels whose centres are inside the line's rectangle. A GPU draws these for two triangles.
    Rectangle,
}

/// Whether the pixel of the second endpoint is drawn.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum LastPixel {
    /// Draw both endpoints, as textbooks do.
    #[default]
    Draw,
    /// Leave out the second endpoint, as OpenGL does.
    Omit,
}

/// The options of the algorithms. Each algorithm uses the ones that apply to it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Conventions {
    /// `None` is the algorithm's usual rule.
    pub ties: Option<Ties>,
    pub last: LastPixel,
    pub rounding: Rounding,
    /// The textbook algorithms work on the numbers as given. Only a [`Rule`] is about the screen.
    pub y_axis: YAxis,
    /// Only [`Algorithm::Rectangle`] uses this.
    pub stroke: Stroke,
}

impl Algorithm {
    pub(crate) const ALL: [Self; 13] = [
        Self::Naive,
        Self::NaiveX,
        Self::Dda,
        Self::DdaSteps,
        Self::Bresenham,
        Self::BresenhamP,
        Self::BresenhamFloat,
        Self::Midpoint,
        Self::DiamondExit,
        Self::Direct3d,
        Self::Rectangle,
        Self::Wu,
        Self::Coverage,
    ];

    pub(crate) fn method(self) -> &'static Method {
        match self {
            Self::Naive => &naive::METHOD,
            Self::NaiveX => &naive_x::METHOD,
            Self::Dda => &dda::METHOD,
            Self::DdaSteps => &dda_steps::METHOD,
            Self::Bresenham => &bresenham::METHOD,
            Self::BresenhamP => &bresenham_p::METHOD,
            Self::BresenhamFloat => &bresenham_float::METHOD,
            Self::Midpoint => &midpoint::METHOD,
            Self::DiamondExit => &diamond_exit::METHOD,
            Self::Direct3d => &direct3d::METHOD,
            Self::Rectangle => &rectangle::METHOD,
            Self::Wu => &wu::METHOD,
            Self::Coverage => &coverage::METHOD,
        }
    }

    /// The pixels of `line`, in drawing order. The antialiasing algorithms give each pixel they touch.
    ///
    /// `ties` applies to the integer algorithms, and `None` means the algorithm's usual rule. `last`
    /// applies to the algorithms that draw both endpoints: all but the two rules, `Rectangle`, `Wu` and
    /// `Coverage`. `Rectangle` is one pixel wide here, with butt caps.
    pub fn pixels(self, line: Line, ties: Option<Ties>, last: LastPixel) -> Vec<Pixel> {
        let mut pixels = Vec::new();
        self.draw(line, Conventions { ties, last, ..Conventions::default() }, &mut pixels);
        pixels
    }

    pub(crate) fn draw(self, line: Line, conventions: Conventions, sink: &mut impl Sink) {
        if conventions.last == LastPixel::Omit && self.draws_both_endpoints() {
            self.run(line, conventions, &mut OmitLast::new(sink));
        } else {
            self.run(line, conventions, sink);
        }
    }

    /// Draws `line` at the stroke's width: as a rectangle, or as a thin line with each pixel repeated.
    pub(crate) fn draw_wide(self, line: Line, conventions: Conventions, sink: &mut impl Sink) {
        let width = conventions.stroke.width.round().max(1);
        if self == Self::Rectangle || width == 1 {
            self.draw(line, conventions, sink);
        } else {
            self.draw(line.shifted_for_width(width), conventions, &mut Wide::new(sink, line, width));
        }
    }

    fn run(self, line: Line, conventions: Conventions, sink: &mut impl Sink) {
        let ties = self.ties(conventions.ties).unwrap_or(Ties::OpenGl);
        match self {
            Self::Naive => naive::draw(line, conventions.rounding, sink),
            Self::NaiveX => naive_x::draw(line, conventions.rounding, sink),
            Self::Dda => dda::draw(line, conventions.rounding, sink),
            Self::DdaSteps => dda_steps::draw(line, conventions.rounding, sink),
            Self::Bresenham => bresenham::draw(line, ties, sink),
            Self::BresenhamP | Self::Midpoint => bresenham_p::draw(line, ties, sink),
            Self::BresenhamFloat => bresenham_float::draw(line, sink),
            Self::DiamondExit => Rule::OpenGl.draw(line, conventions.y_axis, sink),
            Self::Direct3d => Rule::Direct3d.draw(line, conventions.y_axis, sink),
            Self::Rectangle => Quad::new(line, conventions.stroke, conventions.y_axis).draw(sink),
            Self::Wu => wu::draw(line, sink),
            Self::Coverage => coverage::draw(line, 1.0, sink),
        }
    }

    /// The tie rule that is used when the user chose `chosen`. It is `None` if this algorithm has no tie rule.
    pub(crate) fn ties(self, chosen: Option<Ties>) -> Option<Ties> {
        match self.method().family {
            Family::Integer(usual) => Some(chosen.unwrap_or(usual)),
            Family::Float(_) | Family::Rule(_) | Family::Rectangle | Family::Grey => None,
        }
    }

    pub(crate) fn draws_both_endpoints(self) -> bool {
        matches!(self.method().family, Family::Integer(_) | Family::Float(_))
    }

    /// Does it have a coordinate to round at each step?
    pub(crate) fn rounds(self) -> bool {
        self.method().diagram == Diagram::Unrounded
    }

    pub(crate) fn rule(self) -> Option<Rule> {
        match self.method().family {
            Family::Rule(rule) => Some(rule),
            Family::Integer(_) | Family::Float(_) | Family::Rectangle | Family::Grey => None,
        }
    }

    /// Is it a rule that a GPU follows? Its pixels then depend on the offset that a program adds.
    pub(crate) fn is_a_gpu_rule(self) -> bool {
        matches!(self.method().family, Family::Rule(_) | Family::Rectangle)
    }

    pub(crate) fn is_grey(self) -> bool {
        matches!(self.method().family, Family::Grey)
    }

    /// This algorithm's line in exact arithmetic, if it is of the nearest-pixel kind.
    pub(crate) fn ideal(self, line: Line, ties: Option<Ties>) -> Option<Ideal> {
        match self.method().family {
            Family::Integer(usual) => Some(Ideal::of(ties.unwrap_or(usual).walk(line.rounded()))),
            Family::Float(ideal) => Some(ideal(line)),
            Family::Rule(_) | Family::Rectangle | Family::Grey => None,
        }
    }
}

/// A way to work out a circle. Both light the same pixels.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum CircleAlgorithm {
    #[default]
    Midpoint,
    Bresenham,
}

impl CircleAlgorithm {
    pub const ALL: [Self; 2] = [Self::Midpoint, Self::Bresenham];

    pub fn id(self) -> &'static str {
        match self {
            Self::Midpoint => "midpoint",
            Self::Bresenham => "bresenham",
        }
    }

    pub fn method(self) -> &'static Method {
        match self {
            Self::Midpoint => &circle::METHOD,
            Self::Bresenham => &bresenham_circle::METHOD,
        }
    }

    pub fn draw_octant(self, subject: Circle, sink: &mut impl Sink) {
        match self {
            Self::Midpoint => circle::draw_octant(subject, sink),
            Self::Bresenham => bresenham_circle::draw_octant(subject, sink),
        }
    }
}
