//! Xiaolin Wu's antialiased line: the two pixels that straddle the line share it.

use super::code::{Dialect, Statement, When, each_column, reduction, statement};
use super::method::variable;
use super::{Axis, Decision, Diagram, Family, Line, Method, Role, Sink, Step, Ties, dda, decimal};

pub fn draw(line: Line, sink: &mut impl Sink) {
    let walk = Ties::Low.walk(line);
    sink.begin(walk);
    if line.start == line.end {
        // With no length there is nothing to share out. A dot is more use than nothing.
        return sink.shade(line.start.round(), 1.0);
    }
    let [x0, _, x1, _] = walk.line.to_f64();
    let m = walk.line.slope();
    let mut y = dda::first_y(walk);
    for x in walk.columns() {
        // The part of this column that the segment spans: all of it, except at the ends.
        let span = x1.min(f64::from(x) + 0.5) - x0.max(f64::from(x) - 0.5);
        let (row, fraction) = (y.floor() as i32, y - y.floor());
        for (row, share) in [(row, 1.0 - fraction), (row + 1, fraction)] {
            if share * span > 1e-9 {
                sink.decide(Decision::Real(y));
                sink.shade(walk.pixel(x, row), share * span);
            }
        }
        y += m;
    }
}

pub static METHOD: Method = Method {
    id: "wu",
    name: "Wu's algorithm",
    summary: "Shares each column between the two pixels nearest the line: the nearer gets more.",
    family: Family::Grey,
    code,
    swaps_axes: true,
    decision: "next y",
    diagram: Diagram::Shares,
    constants: |walk| vec![variable("m", walk.line.slope())],
    variables: |step| {
        let y = step.decision.value();
        vec![variable("x", step.pixel.along(step.walk.axis).x.into()), variable("y", y), variable("f", y - y.floor())]
    },
    explain,
};

fn code(_: Dialect) -> Vec<Statement> {
    let mut code: Vec<_> = reduction(Ties::Low, ["dx", "dy"]).into_iter().take(3).collect();
    code.extend([
        statement(Role::Setup, "if steep: shade swaps x and y back").only(When::Along(Axis::Y)),
        statement(Role::Setup, "m = (y1 − y0) / (x1 − x0); y = y0"),
        each_column(Ties::Low),
        statement(Role::Loop, "  s = 0.5 at either end, else 1"),
        statement(Role::Decide, "  f = y − floor(y)").float_additions(1).roundings(1),
        statement(Role::Plot, "  shade(x, floor(y), s·(1 − f))").float_additions(1),
        statement(Role::Plot, "  shade(x, floor(y) + 1, s·f)").integer_additions(1),
        statement(Role::Loop, "  y += m").float_additions(1),
    ]);
    code
}

fn explain(step: &Step) -> String {
    let distance = (step.decision.value() - f64::from(step.pixel.along(step.walk.axis).y)).abs();
    let share = f64::from(step.coverage);
    let span = share / (1.0 - distance);
    let (distance, percent) = (decimal(distance), 100.0 * share);
    if step.walk.line.start == step.walk.line.end {
        "the line has no length, and is drawn as a dot".to_owned()
    } else if span < 0.999 {
        let span = decimal(span);
        format!("the line is {distance} from its centre and ends in it, spanning {span}, so it gets {percent:.0}%")
    } else {
        format!("the line is {distance} from its centre, so it gets 1 − {distance}, or {percent:.0}%")
    }
}
