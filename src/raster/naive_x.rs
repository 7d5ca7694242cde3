//! The line equation along x whatever the slope: the first attempt, with its gaps.

use super::code::statement;
use super::{Axis, Coord, Decision, Family, Ideal, Line, Method, Role, Rounding, Sink, Walk, naive};

pub fn draw(line: Line, rounding: Rounding, sink: &mut impl Sink) {
    let line = rounded_if_steep(line);
    if line.dx() == Coord::ZERO && line.dy() != Coord::ZERO {
        // A vertical line has no m. Its endpoints are all that is known, with one gap between them.
        let ends = Line::new(line.start, line.start.offset(Coord::ONE, Coord::ZERO));
        sink.begin(Walk::forwards(ends, Axis::X));
        sink.plot(line.start.round());
        sink.decide(Decision::Real(line.end.y.to_f64()));
        sink.plot(line.end.round());
    } else {
        naive::follow(Walk::forwards(line, Axis::X), rounding, sink);
    }
}

/// Half a column is many rows on a steep line, so a fractional endpoint would throw its pixel far
/// beyond the segment.
fn rounded_if_steep(line: Line) -> Line {
    if line.major_axis() == Axis::Y { line.rounded() } else { line }
}

pub static METHOD: Method = Method {
    id: "naive-x",
    name: "the line equation along x",
    summary: "Rounds y = m·x + b for each x, even on steep lines, which leaves gaps.",
    family: Family::Float(|line| Ideal::rounding(rounded_if_steep(line), Axis::X)),
    code: |dialect| {
        let start =
            ["dx = x1 − x0; dy = y1 − y0", "if dx = 0: plot the ends; return"].map(|text| statement(Role::Setup, text));
        start.into_iter().chain(naive::code("x", "y", dialect.rounding)).collect()
    },
    explain: |step| {
        if step.pixel.x == step.next.x {
            "dx = 0, so there is no slope: only the endpoints are drawn".to_owned()
        } else {
            naive::explain(step)
        }
    },
    ..naive::METHOD
};
