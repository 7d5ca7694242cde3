//! Bresenham's idea before it is scaled to integers: the error is the distance to the true line.

use super::code::{Dialect, Statement, each_column, next_row, plot_unswapped, reduction, statement};
use super::method::{changing, outcome, variable};
use super::{Decision, Diagram, Family, Ideal, Line, Method, Role, Sink, Step, Ties, bresenham, dda, decimal};

/// `e > 0.5` on a walk from the low end leaves an exact tie on the low side.
const TIES: Ties = Ties::Low;

pub fn draw(line: Line, sink: &mut impl Sink) {
    let walk = TIES.walk(line);
    sink.begin(walk);
    let (m, y_step) = (walk.line.slope().abs(), walk.y_step());
    // The error starts at zero unless the endpoint is fractional.
    let height = dda::first_y(walk) * f64::from(y_step);
    let row = (height - 0.5).ceil();
    let mut y = row as i32 * y_step;
    let mut error = height - row;
    for x in walk.columns() {
        sink.plot(walk.pixel(x, y));
        error += m;
        sink.decide(Decision::Real(error));
        if error > 0.5 {
            y += y_step;
            error -= 1.0;
        }
    }
}

pub static METHOD: Method = Method {
    id: "bresenham-float",
    name: "floating-point Bresenham",
    summary: "Adds the slope to a floating-point error, and changes row when it passes 0.5.",
    family: Family::Float(|line| Ideal::of(TIES.walk(line))),
    code,
    swaps_axes: true,
    decision: "e",
    diagram: Diagram::ErrorBar,
    constants: |walk| vec![variable("m", walk.line.slope().abs()), variable("y_step", walk.y_step().into())],
    variables: |step| {
        let error = step.decision.value();
        bresenham::variables(step, changing("e", error, error - f64::from(step.is_diagonal())))
    },
    explain,
};

fn code(_: Dialect) -> Vec<Statement> {
    let mut code = reduction(TIES, ["dx", "dy"]);
    code.extend([
        statement(Role::Setup, "m = dy / max(dx, 1); e = 0; y = y0").in_short("m = dy / dx; e = 0; y = y0"),
        each_column(TIES),
        plot_unswapped(),
        statement(Role::Loop, "  e += m").float_additions(1),
        statement(Role::Decide, "  if e > 0.5:"),
        next_row("e −= 1").integer_additions(1).float_additions(1),
    ]);
    code
}

fn explain(step: &Step) -> String {
    let error = step.decision.value();
    let test = outcome(error, 0.5, ["less than 0.5", "more than 0.5"], step);
    let reset =
        if step.is_diagonal() { format!("; taking 1 off leaves e = {}", decimal(error - 1.0)) } else { String::new() };
    format!("adding m gives e = {}; that {test}{reset}", decimal(error))
}
