//! The DDA as most tutorials give it: two increments, in single precision.

use super::geometry::round;
use super::method::{statement, variable};
use super::{Axis, Coord, Decision, Diagram, Family, Ideal, Line, Method, Point, Role, Sink, Walk, dda};

pub fn draw(line: Line, sink: &mut impl Sink) {
    let walk = Walk::forwards(line, line.rounded().major_axis());
    sink.begin(walk);
    let [x_increment, y_increment] = increments(walk);
    let [mut x, mut y] = walk.line.start.to_f64().map(|value| value as f32);
    for _ in 0..=walk.steps() {
        sink.plot(walk.pixel(round(x.into()), round(y.into())));
        x += x_increment;
        y += y_increment;
        sink.decide(Decision::Position(x, y));
    }
}

fn increments(walk: Walk) -> [f32; 2] {
    let steps = walk.steps().max(1) as f32;
    [walk.line.dx(), walk.line.dy()].map(|delta| delta.to_f64() as f32 / steps)
}

/// A whole number of equal steps puts one sample in each column, at the heights that the line
/// would have if its major coordinates were rounded.
fn ideal(line: Line) -> Ideal {
    let axis = line.rounded().major_axis();
    let snapped = line.along(axis).map(|point| Point { x: Coord::whole(point.x.round()), ..point });
    Ideal::rounding(snapped.along(axis), axis)
}

pub static METHOD: Method = Method {
    id: "dda-steps",
    name: "the 32-bit DDA",
    summary: "Adds an increment to both x and y in 32-bit floats, so long lines drift.",
    family: Family::Float(ideal),
    code: &[
        statement(Role::Setup, "steps = max(|dx|, |dy|)"),
        statement(Role::Setup, "x_inc = dx / steps"),
        statement(Role::Setup, "y_inc = dy / steps"),
        statement(Role::Loop, "repeat steps + 1 times:").integer(1, 0),
        statement(Role::Plot, "  plot(round(x), round(y))").float(0, 0, 2),
        statement(Role::Decide, "  x += x_inc;  y += y_inc").float(2, 0, 0),
    ],
    decision: "next y",
    diagram: Diagram::Unrounded,
    constants: |walk| {
        let [major, minor] = increments(walk);
        let [x, y] = if walk.axis == Axis::X { [major, minor] } else { [minor, major] };
        vec![variable("steps", walk.steps().into()), variable("x_inc", x.into()), variable("y_inc", y.into())]
    },
    explain: |step| dda::explain(step, increments(step.walk)[1].into()),
};
