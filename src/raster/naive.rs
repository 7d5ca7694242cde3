//! The line equation, worked out afresh for every pixel.

use super::geometry::round;
use super::method::{Statement, Variable, statement, variable};
use super::{Decision, Diagram, Family, Ideal, Line, Method, Role, Sink, Step, Walk, decimal};

pub fn draw(line: Line, sink: &mut impl Sink) {
    follow(Walk::forwards(line, line.major_axis()), sink);
}

pub fn follow(walk: Walk, sink: &mut impl Sink) {
    sink.begin(walk);
    let (m, b) = equation(walk);
    for x in walk.columns() {
        let y = m * f64::from(x) + b;
        sink.decide(Decision::Real(y));
        sink.plot(walk.pixel(x, round(y)));
    }
}

fn equation(walk: Walk) -> (f64, f64) {
    let [x0, y0] = walk.line.start.to_f64();
    let m = walk.line.slope();
    (m, y0 - m * x0)
}

pub const CODE: [Statement; 6] = [
    statement(Role::Setup, "if steep: swap x and y"),
    statement(Role::Setup, "m = dy / dx"),
    statement(Role::Setup, "b = y0 − m·x0"),
    statement(Role::Loop, "for x from x0 to x1:").integer(1, 0),
    statement(Role::Decide, "  y = m·x + b").float(1, 1, 0),
    statement(Role::Plot, "  plot(x, round(y))").float(0, 0, 1),
];

pub static METHOD: Method = Method {
    id: "naive",
    name: "the line equation",
    summary: "Works out y = m·x + b for each step along the major axis, and rounds it.",
    family: Family::Float(|line| Ideal::rounding(line, line.major_axis())),
    code: &CODE,
    decision: "next y",
    diagram: Diagram::Unrounded,
    constants,
    explain,
};

pub fn constants(walk: Walk) -> Vec<Variable> {
    let (m, b) = equation(walk);
    vec![variable("m", m), variable("b", b)]
}

pub fn explain(step: &Step) -> String {
    let (m, b) = equation(step.walk);
    let next = step.next.along(step.walk.axis);
    let sign = if b < 0.0 { '−' } else { '+' };
    let x = if next.x < 0 { format!("({})", decimal(next.x.into())) } else { next.x.to_string() };
    format!("{} = {}·{x} {sign} {} = {}", step.walk.axis.other().name(), decimal(m), decimal(b.abs()), step.rounding())
}
