//! The line equation, calculated again for every pixel.

use super::code::{Statement, along, for_either_axis, statement};
use super::method::variable;
use super::{Decision, Diagram, Family, Ideal, Line, Method, Role, Rounding, Sink, Step, Walk, decimal};

pub fn draw(line: Line, rounding: Rounding, sink: &mut impl Sink) {
    follow(Walk::forwards(line, line.major_axis()), rounding, sink);
}

pub fn follow(walk: Walk, rounding: Rounding, sink: &mut impl Sink) {
    sink.begin(walk);
    let (m, b) = equation(walk);
    for x in walk.columns() {
        let y = m * f64::from(x) + b;
        sink.decide(Decision::Real(y));
        sink.plot(walk.pixel(x, rounding.apply(y)));
    }
}

fn equation(walk: Walk) -> (f64, f64) {
    let [x0, y0] = walk.line.start.to_f64();
    let m = walk.line.slope();
    (m, y0 - m * x0)
}

pub static METHOD: Method = Method {
    id: "naive",
    name: "the line equation",
    summary: "Calculates y = m·x + b for each step along the major axis, and rounds it.",
    family: Family::Float(|line| Ideal::rounding(line, line.major_axis())),
    code: |dialect| for_either_axis(|x, y| code(x, y, dialect.rounding)),
    swaps_axes: false,
    decision: "next y",
    diagram: Diagram::Unrounded,
    constants: |walk| {
        let (m, b) = equation(walk);
        vec![variable("m", m), variable("b", b)]
    },
    variables: |step| {
        let axis = step.walk.axis;
        vec![
            variable(axis.name(), step.next.along(axis).x.into()),
            variable(axis.other().name(), step.decision.value()),
        ]
    },
    explain,
};

/// The loop along the axis that is called `x` here.
pub fn code(x: &str, y: &str, rounding: Rounding) -> Vec<Statement> {
    vec![
        statement(Role::Setup, format!("m = d{y} / d{x}; b = {y}0 − m·{x}0")),
        along(x),
        statement(Role::Decide, format!("  {y} = m·{x} + b")).float_additions(1).multiplications(1),
        plot(y, rounding),
    ]
}

/// Plots with the `minor` coordinate rounded.
pub fn plot(minor: &str, rounding: Rounding) -> Statement {
    let [x, y] = ["x", "y"].map(|name| if name == minor { rounding.of(name) } else { name.to_owned() });
    statement(Role::Plot, format!("  plot({x}, {y})")).roundings(1)
}

pub fn explain(step: &Step) -> String {
    let (m, b) = equation(step.walk);
    let next = step.next.along(step.walk.axis);
    let sign = if b < 0.0 { '−' } else { '+' };
    let x = if next.x < 0 { format!("({})", decimal(next.x.into())) } else { next.x.to_string() };
    format!("{} = {}·{x} {sign} {} = {}", step.walk.axis.other().name(), decimal(m), decimal(b.abs()), step.rounded())
}
