//! How far OpenGL lets a driver depart from the diamond-exit rule (OpenGL 4.6 core, 14.5.1).

use std::ops::RangeInclusive;

use crate::raster::{Axis, Coord, Grid, Line, Pixel, Rule, Sink, YAxis};

use crate::scene::Scene;

/// One of the specification's four conditions.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Allowance {
    Distance = 1,
    Count = 2,
    OnePerColumn = 3,
    Join = 4,
}

impl Allowance {
    /// Describes a line that breaks this allowance.
    pub fn breach(self) -> &'static str {
        match self {
            Self::Distance => "a pixel more than one unit from every pixel of the rule",
            Self::Count => "a pixel count that is off by more than one",
            Self::OnePerColumn => "too many pixels in one step along the major axis",
            Self::Join => "a gap or a twice-drawn pixel where two segments join",
        }
    }
}

/// How the driver's pixels for a line compare with the rule.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outcome {
    Exact,
    Allowed,
    Violation(Allowance),
}

/// Do two segments meet in the way that the fourth allowance covers?
pub fn is_smooth_join(first: Line, second: Line) -> bool {
    let axis = first.major_axis();
    let [a, b] = [first, second].map(|line| line.along(axis).dx().units().signum());
    first.end == second.start && second.major_axis() == axis && a == b && a != 0
}

/// Judges lines, keeping its buffers from one to the next. Pixels are held with the major axis as x.
pub struct Judge {
    width: i32,
    /// The part of the plane that was read back. `None` means all of it.
    visible: Option<Grid>,
    y_axis: YAxis,
    axis: Axis,
    /// The thin line's ideal pixels: one in each of a run of columns, in order.
    ideal: Vec<Pixel>,
    drawn: Vec<Pixel>,
}

impl Sink for Judge {
    fn plot(&mut self, pixel: Pixel) {
        self.ideal.push(pixel.along(self.axis));
    }

    fn visible(&self, axis: Axis) -> RangeInclusive<i32> {
        self.visible.map_or(i32::MIN..=i32::MAX, |grid| grid.grown(1).span(axis))
    }
}

impl Judge {
    /// A judge for thin lines with y up, when every pixel was read back.
    pub fn thin() -> Self {
        Self { width: 1, visible: None, y_axis: YAxis::Up, axis: Axis::X, ideal: Vec::new(), drawn: Vec::new() }
    }

    pub fn of(scene: &Scene) -> Self {
        let (width, y_axis) = (scene.settings.whole_width(), scene.settings.y_axis);
        Self { width, visible: Some(scene.grid), y_axis, ..Self::thin() }
    }

    /// Judges one segment, or two that [join smoothly](is_smooth_join). A pixel that was drawn twice
    /// is in `drawn` twice.
    pub fn judge(&mut self, segments: &[Line], drawn: &[Pixel]) -> Outcome {
        let axis = segments[0].major_axis();
        self.axis = axis;
        self.ideal.clear();
        for line in segments {
            Rule::OpenGl.draw(line.shifted_for_width(self.width), self.y_axis, self);
        }
        if segments[0].along(axis).dx() < Coord::ZERO {
            self.ideal.reverse();
        }
        self.drawn.clear();
        self.drawn.extend(drawn.iter().map(|pixel| pixel.along(axis)));
        self.drawn.sort_unstable();

        let is_exact = match (self.width, self.visible) {
            // The survey's millions of lines are all of this kind.
            (1, None) => self.drawn == self.ideal,
            _ => self.drawn.iter().copied().eq(self.widened().filter(|pixel| self.is_visible(*pixel, 0))),
        };
        if is_exact { Outcome::Exact } else { self.breach(segments).map_or(Outcome::Allowed, Outcome::Violation) }
    }

    fn breach(&self, segments: &[Line]) -> Option<Allowance> {
        let width = self.width as usize;
        // A pixel at the grid's border may be just outside the grid or just inside it, and both are allowed.
        let [fewest, most] =
            [-1, 1].map(|margin| self.widened().filter(|pixel| self.is_visible(*pixel, margin)).count());
        let slack = width * segments.len();
        let is_joined = segments.len() > 1;
        if is_joined && self.drawn.windows(2).any(|pair| pair[0] == pair[1] || pair[1].x - pair[0].x > 1) {
            Some(Allowance::Join)
        } else if !self.drawn.iter().all(|pixel| self.is_near(*pixel, segments[0])) {
            Some(Allowance::Distance)
        } else if !(fewest.saturating_sub(slack)..=most + slack).contains(&self.drawn.len()) {
            Some(Allowance::Count)
        } else if !is_joined && self.drawn.chunk_by(|a, b| a.x == b.x).any(|column| column.len() > width) {
            Some(Allowance::OnePerColumn)
        } else {
            None
        }
    }

    fn widened(&self) -> impl Iterator<Item = Pixel> {
        self.ideal.iter().flat_map(|pixel| (0..self.width).map(|row| pixel.offset(0, row)))
    }

    /// Is `pixel` on the grid once that is grown by `margin`?
    fn is_visible(&self, pixel: Pixel, margin: i32) -> bool {
        self.visible.is_none_or(|grid| {
            let (low, high) = (grid.origin.along(self.axis), grid.last().along(self.axis));
            (low.x - margin..=high.x + margin).contains(&pixel.x)
                && (low.y - margin..=high.y + margin).contains(&pixel.y)
        })
    }

    fn is_near(&self, pixel: Pixel, line: Line) -> bool {
        let touches =
            |ideal: &Pixel| pixel.x.abs_diff(ideal.x) <= 1 && (ideal.y - 1..=ideal.y + self.width).contains(&pixel.y);
        if self.ideal.is_empty() {
            // The count allows one extra pixel. The rule has no pixels here, so that one must be near an endpoint.
            let thin = line.shifted_for_width(self.width).along(self.axis);
            return [thin.start.round(), thin.end.round()].iter().any(touches);
        }
        self.ideal[self.ideal.partition_point(|ideal| ideal.x < pixel.x - 1)..].iter().take(3).any(touches)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::raster::tests::pixels;

    /// By the rule, (0,0)→(4,2) is (0,0) (1,1) (2,1) (3,2).
    fn outcome(drawn: &str) -> Outcome {
        Judge::thin().judge(&[Line::whole(0, 0, 4, 2)], &pixels(drawn))
    }

    #[test]
    fn each_allowance_is_enforced() {
        assert_eq!(outcome("3,2 0,0 1,1 2,1"), Outcome::Exact);
        assert_eq!(outcome("0,0 1,0 2,1 3,1"), Outcome::Allowed);
        assert_eq!(outcome("0,0 1,1 2,1 3,2 4,2"), Outcome::Allowed);
        assert_eq!(outcome("1,1 2,1 3,2"), Outcome::Allowed);
        assert_eq!(outcome("0,0 1,3 2,1 3,2"), Outcome::Violation(Allowance::Distance));
        assert_eq!(outcome("1,1 2,1"), Outcome::Violation(Allowance::Count));
        assert_eq!(outcome("0,0 1,0 1,1 2,1 3,2"), Outcome::Violation(Allowance::OnePerColumn));
    }

    #[test]
    fn a_join_may_have_neither_a_gap_nor_a_duplicate() {
        let outcome = |drawn| Judge::thin().judge(&[Line::whole(0, 0, 2, 0), Line::whole(2, 0, 4, 0)], &pixels(drawn));
        assert_eq!(outcome("0,0 1,0 2,0 3,0"), Outcome::Exact);
        assert_eq!(outcome("1,0 2,0 3,0 4,0"), Outcome::Allowed);
        assert_eq!(outcome("0,0 1,0 3,0"), Outcome::Violation(Allowance::Join));
        assert_eq!(outcome("0,0 1,0 2,0 2,0 3,0"), Outcome::Violation(Allowance::Join));
    }
}
