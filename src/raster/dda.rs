//! The digital differential analyzer: add the slope instead of multiplying by it.

use super::code::{Dialect, Statement, along, for_either_axis, statement};
use super::method::{changing, constant, variable};
use super::{Decision, Diagram, Family, Ideal, Line, Method, Role, Rounding, Sink, Step, Walk, naive};

pub fn draw(line: Line, rounding: Rounding, sink: &mut impl Sink) {
    let walk = Walk::forwards(line, line.major_axis());
    sink.begin(walk);
    let m = increment(walk);
    let mut y = first_y(walk);
    for x in walk.columns() {
        sink.decide(Decision::Real(y));
        sink.plot(walk.pixel(x, rounding.apply(y)));
        y += m;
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
    format!("adding {} gives {} = {}", constant(increment), step.walk.axis.other().name(), step.rounded())
}

pub static METHOD: Method = Method {
    id: "dda",
    name: "DDA",
    summary: "Steps along the major axis, adds the slope to the other coordinate, and rounds it.",
    family: Family::Float(|line| Ideal::rounding(line, line.major_axis())),
    code,
    swaps_axes: false,
    decision: "next y",
    diagram: Diagram::Unrounded,
    constants: |walk| vec![variable("m", increment(walk))],
    variables: |step| {
        let axis = step.walk.axis;
        let minor = changing(axis.other().name(), step.previous.value(), step.decision.value());
        vec![variable(axis.name(), step.pixel.along(axis).x.into()), minor]
    },
    explain: |step| explain(step, increment(step.walk)),
};

fn code(Dialect { rounding, .. }: Dialect) -> Vec<Statement> {
    for_either_axis(|x, y| {
        vec![
            statement(Role::Setup, format!("m = d{y} / |d{x}|; {y} = {y}0"))
                .in_short(format!("m = d{y} / d{x}; {y} = {y}0")),
            along(x),
            naive::plot(y, rounding),
            statement(Role::Decide, format!("  {y} += m")).float_additions(1),
        ]
    })
}
