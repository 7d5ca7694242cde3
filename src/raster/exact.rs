//! The true line in exact integers: what the algorithms are measured against.

use super::grid::overlap;
use super::{Axis, Coord, LastPixel, Line, Pixel, Sink, Walk};

/// Which of two equally near pixels to take.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Lean {
    /// The larger minor coordinate, as `floor(v + 0.5)` does.
    Up,
    Down,
}

impl Lean {
    /// The way that a step of `sign` in the minor coordinate goes.
    pub fn towards(sign: i32) -> Self {
        if sign > 0 { Self::Up } else { Self::Down }
    }
    /// The way that the ties of `walk` go.
    pub fn of(walk: Walk) -> Self {
        if walk.steps_on_tie == (walk.y_step() > 0) { Self::Up } else { Self::Down }
    }
}

/// The endless line through two points, as a function from columns to rows.
///
/// "Column" and "row" are along and across the chosen axis.
#[derive(Clone, Copy, Debug)]
pub struct TrueLine {
    axis: Axis,
    /// The height at column c is (`intercept` + c · `rise`) / `run`, and `run` is positive.
    intercept: i64,
    rise: i64,
    run: i64,
}

impl TrueLine {
    pub fn new(line: Line, axis: Axis) -> Self {
        let line = line.along(axis);
        let (dx, dy) = match line.dx().units() {
            0 => (1, 0),
            dx => (dx.abs(), line.dy().units() * dx.signum()),
        };
        let units = i64::from(Coord::UNITS);
        let intercept = line.start.y.units() * dx - line.start.x.units() * dy;
        Self { axis, intercept, rise: dy * units, run: dx * units }
    }

    fn numerator(self, column: i32) -> i64 {
        self.intercept + i64::from(column) * self.rise
    }

    /// The minor coordinate of the line at `column`.
    pub fn height(self, column: i32) -> f64 {
        let numerator = self.numerator(column);
        numerator.div_euclid(self.run) as f64 + numerator.rem_euclid(self.run) as f64 / self.run as f64
    }

    /// The pixel of `column` that is nearest to the line.
    #[inline]
    pub fn nearest(self, column: i32, lean: Lean) -> Pixel {
        let half = self.run / 2 - i64::from(lean == Lean::Down);
        self.axis.pixel(column, (self.numerator(column) + half).div_euclid(self.run) as i32)
    }

    /// The two pixels that the line passes exactly between in `column`, lower first.
    pub fn tie(self, column: i32) -> Option<[Pixel; 2]> {
        let pair = [Lean::Down, Lean::Up].map(|lean| self.nearest(column, lean));
        (pair[0] != pair[1]).then_some(pair)
    }

    /// How far `pixel`'s centre is from the line, along the minor axis.
    pub fn distance(self, pixel: Pixel) -> f64 {
        let Pixel { x, y } = pixel.along(self.axis);
        (self.height(x) - f64::from(y)).abs()
    }

    pub fn axis(self) -> Axis {
        self.axis
    }

    /// 1 if the minor coordinate grows with the major one, −1 if it shrinks, and otherwise 0.
    pub fn rise_sign(self) -> i32 {
        self.rise.signum() as i32
    }
}

/// What an algorithm would draw if its arithmetic were exact: the nearest pixel in each column.
#[derive(Clone, Copy, Debug)]
pub struct Ideal {
    /// The line after whatever rounding the algorithm does to its endpoints.
    pub line: Line,
    pub axis: Axis,
    pub lean: Lean,
}

impl Ideal {
    /// The ideal of an algorithm that takes `walk`.
    pub fn of(walk: Walk) -> Self {
        let line = if walk.reversed { walk.line.reversed() } else { walk.line };
        Self { line: line.along(walk.axis), axis: walk.axis, lean: Lean::of(walk) }
    }

    /// The ideal of an algorithm that rounds the line's height with `floor(v + 0.5)`.
    pub fn rounding(line: Line, axis: Axis) -> Self {
        Self { line, axis, lean: Lean::Up }
    }

    pub fn true_line(self) -> TrueLine {
        TrueLine::new(self.line, self.axis)
    }

    pub fn draw(self, last: LastPixel, sink: &mut impl Sink) {
        let true_line = self.true_line();
        let line = self.line.along(self.axis);
        let (first, end) = (line.start.x.round(), line.end.x.round());
        if line.dx() == Coord::ZERO && line.steps() > 0 {
            // A walk along the minor axis of a horizontal or vertical line reaches only its endpoints.
            sink.plot(self.line.start.round());
            if last == LastPixel::Draw {
                sink.plot(self.line.end.round());
            }
            return;
        }
        for column in overlap(first.min(end)..=first.max(end), sink.visible(self.axis)) {
            if column != end || last == LastPixel::Draw {
                sink.plot(true_line.nearest(column, self.lean));
            }
        }
    }
}
