//! Where an algorithm's pixels and working go.

use std::ops::RangeInclusive;

use super::{Axis, Coord, Line, Pixel, Point, Walk};

/// The number that chose a pixel.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Decision {
    /// An integer error term or decision parameter.
    Integer(i64),
    /// A floating-point error term, or the minor coordinate before rounding.
    Real(f64),
    /// Both coordinates before rounding, major first.
    Position(f32, f32),
}

impl Decision {
    /// The single number for a table.
    pub fn value(self) -> f64 {
        match self {
            Self::Integer(value) => value as f64,
            Self::Real(value) => value,
            Self::Position(_, minor) => minor.into(),
        }
    }
}

/// Receives an algorithm's output. Only a trace records the decisions; for other sinks those calls compile to nothing.
pub trait Sink {
    fn plot(&mut self, pixel: Pixel);

    /// Lights a fraction of a pixel, above 0 and up to 1.
    fn shade(&mut self, pixel: Pixel, _coverage: f64) {
        self.plot(pixel);
    }

    /// Notes how the line will be walked.
    fn begin(&mut self, _walk: Walk) {}

    /// Notes the number that chooses the next pixel.
    fn decide(&mut self, _decision: Decision) {}

    /// The coordinates worth drawing. Methods that carry no state between pixels skip the rest.
    fn visible(&self, _axis: Axis) -> RangeInclusive<i32> {
        i32::MIN..=i32::MAX
    }
}

impl Sink for Vec<Pixel> {
    fn plot(&mut self, pixel: Pixel) {
        self.push(pixel);
    }
}

/// Leaves out the pixel of the second endpoint, whichever end the walk starts from.
pub struct OmitLast<'a, S> {
    sink: &'a mut S,
    /// How many pixels come before the omitted one.
    countdown: i64,
}

impl<'a, S> OmitLast<'a, S> {
    pub fn new(sink: &'a mut S) -> Self {
        Self { sink, countdown: 0 }
    }
}

impl<S: Sink> Sink for OmitLast<'_, S> {
    fn plot(&mut self, pixel: Pixel) {
        if self.countdown != 0 {
            self.sink.plot(pixel);
        }
        self.countdown -= 1;
    }

    fn begin(&mut self, walk: Walk) {
        self.countdown = if walk.reversed { 0 } else { walk.steps().into() };
        self.sink.begin(walk);
    }

    fn decide(&mut self, decision: Decision) {
        self.sink.decide(decision);
    }
}

/// OpenGL's wide-line rule: shift the line by −(w − 1)/2 on its minor axis, rasterize it, and
/// extend each pixel to w pixels in the positive minor direction.
pub struct Wide<'a, S> {
    sink: &'a mut S,
    axis: Axis,
    width: i32,
}

impl<'a, S> Wide<'a, S> {
    /// Widens what is drawn of `line`, which must be drawn [shifted](Line::shifted_for_width).
    pub fn new(sink: &'a mut S, line: Line, width: i32) -> Self {
        Self { sink, axis: line.major_axis(), width }
    }
}

impl Line {
    /// The thin line that runs along the low edge of this one drawn `width` pixels wide.
    pub(crate) fn shifted_for_width(self, width: i32) -> Self {
        let across = Coord::from_units((1 - width) * Coord::UNITS / 2);
        let shift = Point { x: Coord::ZERO, y: across }.along(self.major_axis());
        self.map(|point| point.offset(shift.x, shift.y))
    }
}

impl<S: Sink> Sink for Wide<'_, S> {
    #[inline]
    fn plot(&mut self, pixel: Pixel) {
        let Pixel { x, y } = pixel.along(self.axis);
        for row in y..y + self.width {
            self.sink.plot(self.axis.pixel(x, row));
        }
    }

    fn visible(&self, axis: Axis) -> RangeInclusive<i32> {
        let (first, last) = self.sink.visible(axis).into_inner();
        first.saturating_sub(self.width - 1)..=last
    }
}
