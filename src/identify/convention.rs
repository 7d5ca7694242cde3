//! The ways of drawing a line that a picture is tried against.

use crate::raster::rectangle::{Caps, Fill, Stroke};
use crate::raster::{
    Algorithm, Axis, Conventions, Coord, Grid, LastPixel, Line, Pixel, Rounding, Sink, Ties, YAxis, circle,
};
use crate::scene::{Library, Scene, Settings, Shape, Transform};
use crate::sorting::sort_by_key;

/// The offsets that programs add to their vertices.
const OFFSETS: [Coord; 3] = [Coord::HALF, Coord::ZERO, Settings::THREE_EIGHTHS];

/// Which endpoints a textbook algorithm draws. The larger end has the larger major coordinate.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ends {
    Both,
    NoLast,
    NoFirst,
    NoLarger,
    NoSmaller,
    Neither,
}

impl Ends {
    pub fn id(self) -> &'static str {
        match self {
            Self::Both => "both",
            Self::NoLast => "no-last",
            Self::NoFirst => "no-first",
            Self::NoLarger => "no-larger",
            Self::NoSmaller => "no-smaller",
            Self::Neither => "neither",
        }
    }

    pub fn is_usual(self) -> bool {
        matches!(self, Self::Both | Self::NoLast)
    }

    /// The nearest that the algorithms' own option can say.
    pub fn last(self) -> LastPixel {
        if self == Self::NoLast { LastPixel::Omit } else { LastPixel::Draw }
    }

    /// The ends of `line` that are left out, apart from what [`Self::last`] says.
    fn left_out(self, line: Line) -> [Option<i32>; 2] {
        let [first, last] = line.ends().map(|end| end.round().along(line.major_axis()).x);
        match self {
            Self::Both | Self::NoLast => [None, None],
            Self::NoFirst => [Some(first), None],
            Self::NoLarger => [Some(first.max(last)), None],
            Self::NoSmaller => [Some(first.min(last)), None],
            Self::Neither => [Some(first), Some(last)],
        }
    }
}

/// Drops the pixels of up to two columns.
struct WithoutColumns<'a, S>(&'a mut S, Axis, [Option<i32>; 2]);

impl<S: Sink> Sink for WithoutColumns<'_, S> {
    fn plot(&mut self, pixel: Pixel) {
        if !self.2.contains(&Some(pixel.along(self.1).x)) {
            self.0.plot(pixel);
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DrawnBy {
    Algorithm,
    /// This computer's driver draws `GL_LINES`, in this window or with an exact viewport.
    Driver(Option<Grid>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Convention {
    pub maker: DrawnBy,
    /// For the driver, this is the rule that it is held to.
    pub algorithm: Algorithm,
    pub ties: Option<Ties>,
    pub ends: Ends,
    pub rounding: Rounding,
    /// Only a GPU's rule and an antialiased line have an offset other than 0.5.
    pub gl_offset: Coord,
    pub stroke: Stroke,
}

impl Convention {
    pub fn plain(algorithm: Algorithm, width: Coord) -> Self {
        Self {
            maker: DrawnBy::Algorithm,
            algorithm,
            ties: None,
            ends: Ends::Both,
            rounding: Rounding::Nearest,
            gl_offset: Coord::HALF,
            stroke: Stroke { width, ..Stroke::default() },
        }
    }

    /// The algorithms with `width` pixels in each column. Those of the libraries come first.
    /// `bresenham` stands for the other integer algorithms, which have its pixels.
    pub fn stepping(width: Coord) -> Vec<Self> {
        use Algorithm as A;
        let plain = |algorithm| Self::plain(algorithm, width);
        let integer = Ties::ALL.map(|ties| Self { ties: Some(ties), ..plain(A::Bresenham) });
        let rounded = [A::Dda, A::DdaSteps, A::Naive, A::NaiveX]
            .map(|it| Rounding::ALL.map(|rounding| Self { rounding, ..plain(it) }));
        let closed = integer.into_iter().chain(rounded.into_iter().flatten()).chain([plain(A::BresenhamFloat)]);
        let rules = OFFSETS.map(|gl_offset| [A::DiamondExit, A::Direct3d].map(|it| Self { gl_offset, ..plain(it) }));
        let half_open = closed.clone().map(|it| Self { ends: Ends::NoLast, ..it });
        let unusual = [Ends::NoLarger, Ends::NoSmaller, Ends::NoFirst, Ends::Neither]
            .map(|ends| integer.map(|it| Self { ends, ..it }));
        let mut all: Vec<_> =
            closed.chain(rules.into_iter().flatten()).chain(half_open).chain(unusual.into_iter().flatten()).collect();
        sort_by_key(&mut all, |convention| convention.libraries().next().is_none());
        all
    }

    /// The rectangles of `width`. The fill convention is tried only where an edge can pass through pixel centres.
    pub fn rectangles(width: Coord) -> Vec<Self> {
        let mut all = Vec::new();
        for (gl_offset, caps) in OFFSETS.into_iter().flat_map(|offset| Caps::ALL.map(|caps| (offset, caps))) {
            let is_on_centres = |reach: i64| ((gl_offset - Coord::HALF).units() + reach) % i64::from(Coord::UNITS) == 0;
            let half = width.units() / 2;
            let fill_matters = is_on_centres(half) || is_on_centres(-half) || (caps == Caps::Butt && is_on_centres(0));
            for fill in Fill::ALL.into_iter().take(if fill_matters { 2 } else { 1 }) {
                let stroke = Stroke { width, caps, fill };
                all.push(Self { gl_offset, stroke, ..Self::plain(Algorithm::Rectangle, width) });
            }
        }
        all
    }

    /// The driver's own lines, with an exact viewport and in `window`.
    pub fn of_the_driver(width: Coord, window: Option<Grid>) -> Vec<Self> {
        let makers = std::iter::once(DrawnBy::Driver(None)).chain(window.map(|window| DrawnBy::Driver(Some(window))));
        let rule = Self::plain(Algorithm::DiamondExit, width);
        makers.flat_map(|maker| OFFSETS.map(|gl_offset| Self { maker, gl_offset, ..rule })).collect()
    }

    pub fn libraries(self) -> impl Iterator<Item = Library> {
        let is_usual = self.ends.is_usual() && self.stroke.width == Coord::ONE;
        let is_like = move |library: &Library| (Some(library.ties), library.last) == (self.ties, self.ends.last());
        Library::ALL.into_iter().filter(move |library| is_usual && is_like(library))
    }

    pub fn has_offset(self) -> bool {
        self.algorithm.is_a_gpu_rule() || self.algorithm.is_grey()
    }

    /// `line` with this convention's offset.
    pub fn seen(self, line: Line) -> Line {
        Transform { offset: self.gl_offset, ..Transform::default() }.seen(line)
    }

    /// Draws on the CPU. For the driver that gives only its rule.
    pub fn draw_line(self, line: Line, y_axis: YAxis, sink: &mut impl Sink) {
        let Self { algorithm, ties, ends, rounding, stroke, .. } = self;
        let conventions = Conventions { ties, last: ends.last(), rounding, y_axis, stroke };
        match ends.left_out(line) {
            [None, None] => algorithm.draw_wide(self.seen(line), conventions, sink),
            columns => algorithm.draw_wide(line, conventions, &mut WithoutColumns(sink, line.major_axis(), columns)),
        }
    }

    pub fn draw(self, scene: &Scene, y_axis: YAxis, sink: &mut impl Sink) {
        for segment in scene.segments() {
            match scene.shapes[segment.shape as usize] {
                Shape::Circle(round) if !self.has_offset() && segment.index == 0 => circle::draw(round, sink),
                Shape::Circle(_) if !self.has_offset() => {}
                _ => self.draw_line(segment.line, y_axis, sink),
            }
        }
    }
}
