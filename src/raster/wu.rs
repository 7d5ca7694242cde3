//! Xiaolin Wu's antialiased line: the two pixels that straddle the line share its brightness.

use super::method::{statement, variable};
use super::{Decision, Diagram, Family, Line, Method, Role, Sink, Step, Ties, dda, decimal};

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
    summary: "Shares each column's brightness between the two pixels nearest the line.",
    family: Family::Grey,
    code: &[
        statement(Role::Setup, "reduce to the first octant"),
        statement(Role::Setup, "m = dy / dx;  y = y0"),
        statement(Role::Loop, "for x from x0 to x1:").integer(1, 0),
        statement(Role::Decide, "  f = y − floor(y)").float(1, 0, 1),
        statement(Role::Plot, "  shade(x, floor(y), 1 − f)").float(1, 0, 0),
        statement(Role::Plot, "  shade(x, floor(y) + 1, f)").integer(1, 0),
        statement(Role::Loop, "  y += m").float(1, 0, 0),
    ],
    decision: "next y",
    diagram: Diagram::Unrounded,
    constants: |walk| vec![variable("m", walk.line.slope())],
    explain: |step: &Step| {
        format!(
            "{} = {}, so {} gets {:.0}%",
            step.walk.axis.other().name(),
            decimal(step.decision.value()),
            step.next,
            100.0 * step.next_coverage
        )
    },
};
