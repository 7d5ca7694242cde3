//! The digital differential analyzer: add the slope instead of multiplying by it.

use super::geometry::round;
use super::method::{constant, statement, variable};
use super::{Decision, Diagram, Family, Ideal, Line, Method, Role, Sink, Step, Walk};

pub fn draw(line: Line, sink: &mut impl Sink) {
    let walk = Walk::forwards(line, line.major_axis());
    sink.begin(walk);
    let m = increment(walk);
    let mut y = first_y(walk);
    for x in walk.columns() {
        sink.plot(walk.pixel(x, round(y)));
        y += m;
        sink.decide(Decision::Real(y));
    }
}

/// The change in y for one step, whichever way the steps go.
fn increment(walk: Walk) -> f64 {
    walk.line.slope() * f64::from(walk.x_step())
}

/// The line's height at the centre of the first column: y0, unless x0 is fractional.
pub fn first_y(walk: Walk) -> f64 {
    let [x0, y0] = walk.line.start.to_f64();
    y0 + walk.line.slope() * (f64::from(walk.first().x) - x0)
}

pub fn explain(step: &Step, increment: f64) -> String {
    format!("{} += {} gives {}", step.walk.axis.other().name(), constant(increment), step.rounding())
}

pub static METHOD: Method = Method {
    id: "dda",
    name: "DDA",
    summary: "Steps along the major axis, adds the slope to the other coordinate, and rounds it.",
    family: Family::Float(|line| Ideal::rounding(line, line.major_axis())),
    code: &[
        statement(Role::Setup, "if steep: swap x and y"),
        statement(Role::Setup, "m = dy / |dx|"),
        statement(Role::Setup, "y = y0"),
        statement(Role::Loop, "for x from x0 to x1:").integer(1, 0),
        statement(Role::Plot, "  plot(x, floor(y + 0.5))").float(0, 0, 1),
        statement(Role::Decide, "  y += m").float(1, 0, 0),
    ],
    decision: "next y",
    diagram: Diagram::Unrounded,
    constants: |walk| vec![variable("m", increment(walk))],
    explain: |step| explain(step, increment(step.walk)),
};
