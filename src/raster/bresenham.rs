//! Bresenham's algorithm with an integer error term.

use super::code::{Dialect, Statement, each_column, next_row, plot_unswapped, reduction, statement};
use super::method::{Variable, changing, outcome, variable};
use super::{Axis, Decision, Diagram, Family, Line, Method, Role, Sink, Step, Ties, Walk, decimal};

pub fn draw(line: Line, ties: Ties, sink: &mut impl Sink) {
    // Swaps x and y if the line is steep, and the endpoints if the tie rule starts from the other.
    let walk = ties.walk(line.rounded());
    sink.begin(walk);
    let (dx, dy, y_step) = (walk.dx(), walk.dy(), walk.y_step());
    let mut y = walk.first().y;
    let mut error = 0;
    for x in walk.columns() {
        sink.plot(walk.pixel(x, y));
        error += dy;
        sink.decide(Decision::Integer(error));
        if 2 * error > dx || (2 * error == dx && walk.steps_on_tie) {
            y += y_step;
            error -= dx;
        }
    }
}

pub static METHOD: Method = Method {
    id: "bresenham",
    name: "Bresenham",
    summary: "Adds dy to an integer error at each step, and changes row when it reaches half of dx.",
    family: Family::Integer(Ties::High),
    code,
    swaps_axes: true,
    decision: "e",
    diagram: Diagram::ErrorBar,
    constants: |walk| constants(walk, ["dx", "dy"]),
    variables: |step| {
        let error = step.decision.value();
        variables(step, changing("e", error, if step.is_diagonal() { error - step.walk.dx() as f64 } else { error }))
    },
    explain,
};

fn code(Dialect { ties, .. }: Dialect) -> Vec<Statement> {
    let test = match ties {
        Ties::End | Ties::Right | Ties::High => "2·e ≥ dx",
        Ties::Start | Ties::Left | Ties::Low => "2·e > dx",
        Ties::OpenGl => "2·e > dx or 2·e = dx and not steep",
    };
    let mut code = reduction(ties, ["dx", "dy"]);
    code.extend([
        statement(Role::Setup, "e = 0; y = y0"),
        each_column(ties),
        plot_unswapped(),
        statement(Role::Loop, "  e += dy").integer_additions(1),
        statement(Role::Decide, format!("  if {test}:")),
        next_row("e −= dx").integer_additions(2),
    ]);
    code
}

/// The variables that [`reduction`] sets.
pub fn constants(walk: Walk, [run, rise]: [&'static str; 2]) -> Vec<Variable> {
    let steep = (walk.axis == Axis::Y).then(|| Variable { name: "steep", value: "true".to_owned() });
    let sizes =
        [variable(run, walk.dx() as f64), variable(rise, walk.dy() as f64), variable("y_step", walk.y_step().into())];
    steep.into_iter().chain(sizes).collect()
}

/// The loop's own x and y, which on a steep line are the grid's y and x, and then `decision`.
pub fn variables(step: &Step, decision: Variable) -> Vec<Variable> {
    let [pixel, next] = [step.pixel, step.next].map(|pixel| pixel.along(step.walk.axis));
    vec![variable("x", pixel.x.into()), changing("y", pixel.y.into(), next.y.into()), decision]
}

fn explain(step: &Step) -> String {
    let (error, dx) = (step.decision.value(), step.walk.dx() as f64);
    let test = outcome(2.0 * error, dx, [&format!("less than dx = {dx}"), &format!("more than dx = {dx}")], step);
    let reset =
        if step.is_diagonal() { format!("; taking dx off leaves e = {}", decimal(error - dx)) } else { String::new() };
    format!("adding dy gives e = {}; 2·e = {} {test}{reset}", decimal(error), decimal(2.0 * error))
}
