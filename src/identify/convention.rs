//! The ways of drawing a line that a picture is tried against.

use crate::raster::{Algorithm, Conventions, Coord, LastPixel, Line, Rounding, Sink, Ties, YAxis, circle};
use crate::scene::{Library, Scene, Settings, Shape, Transform};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Convention {
    pub algorithm: Algorithm,
    pub ties: Option<Ties>,
    pub last: LastPixel,
    pub rounding: Rounding,
    /// For a GPU's rule.
    pub gl_offset: Coord,
}

impl Convention {
    /// Those of the libraries come first. `bresenham` stands for the other integer algorithms, which have its pixels.
    pub fn all() -> Vec<Self> {
        use Algorithm as A;
        let plain = |algorithm| Self {
            algorithm,
            ties: None,
            last: LastPixel::Draw,
            rounding: Rounding::Nearest,
            gl_offset: Coord::HALF,
        };
        let integer = Ties::ALL.map(|ties| Self { ties: Some(ties), ..plain(A::Bresenham) });
        let rounded = [A::Dda, A::DdaSteps, A::Naive, A::NaiveX]
            .map(|it| Rounding::ALL.map(|rounding| Self { rounding, ..plain(it) }));
        let closed = integer.into_iter().chain(rounded.into_iter().flatten()).chain([plain(A::BresenhamFloat)]);
        let offsets = [Coord::HALF, Coord::ZERO, Settings::THREE_EIGHTHS];
        let rules = offsets.map(|gl_offset| [A::DiamondExit, A::Direct3d].map(|it| Self { gl_offset, ..plain(it) }));
        let half_open = closed.clone().map(|it| Self { last: LastPixel::Omit, ..it });
        let mut all: Vec<_> = closed.chain(rules.into_iter().flatten()).chain(half_open).collect();
        all.sort_by_key(|convention| convention.libraries().next().is_none());
        all
    }

    pub fn libraries(self) -> impl Iterator<Item = Library> {
        Library::ALL.into_iter().filter(move |library| (Some(library.ties), library.last) == (self.ties, self.last))
    }

    pub fn draw_line(self, line: Line, y_axis: YAxis, sink: &mut impl Sink) {
        let Self { algorithm, ties, last, rounding, gl_offset } = self;
        let seen = Transform { offset: gl_offset, ..Transform::default() }.seen(line);
        algorithm.draw(seen, Conventions { stroke: Default::default(), ties, last, rounding, y_axis }, sink);
    }

    pub fn draw(self, scene: &Scene, y_axis: YAxis, sink: &mut impl Sink) {
        for segment in scene.segments() {
            match scene.shapes[segment.shape as usize] {
                Shape::Circle(round) if self.algorithm.rule().is_none() && segment.index == 0 => {
                    circle::draw(round, sink);
                }
                Shape::Circle(_) if self.algorithm.rule().is_none() => {}
                _ => self.draw_line(segment.line, y_axis, sink),
            }
        }
    }
}
