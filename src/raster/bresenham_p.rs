//! Bresenham's algorithm with the decision parameter p = dx·(`d_lower` − `d_upper`).

use super::code::{Statement, each_column, next_row, plot_unswapped, reduction, statement};
use super::method::{Variable, changing, outcome};
use super::{Decision, Diagram, Family, Line, Method, Role, Sink, Step, Ties, bresenham, decimal};

pub fn draw(line: Line, ties: Ties, sink: &mut impl Sink) {
    let walk = ties.walk(line.rounded());
    sink.begin(walk);
    let (dx, dy, y_step) = (walk.dx(), walk.dy(), walk.y_step());
    let mut y = walk.first().y;
    let mut p = 2 * dy - dx;
    for x in walk.columns() {
        sink.plot(walk.pixel(x, y));
        sink.decide(Decision::Integer(p));
        if p < 0 || (p == 0 && !walk.steps_on_tie) {
            p += 2 * dy;
        } else {
            y += y_step;
            p += 2 * dy - 2 * dx;
        }
    }
}

pub static METHOD: Method = Method {
    id: "bresenham-p",
    name: "Bresenham",
    summary: "The sign of p = dx·(d_lower − d_upper) says which of two pixels is nearer.",
    family: Family::Integer(Ties::Right),
    code: |dialect| NAMES.code(dialect.ties),
    swaps_axes: true,
    decision: NAMES.value,
    diagram: Diagram::Distances,
    constants: |walk| bresenham::constants(walk, NAMES.sizes),
    variables: |step| NAMES.variables(step),
    explain: |step| {
        let p = step.decision.value();
        format!("p = {} {}; {}", decimal(p), outcome(p, 0.0, ["negative", "positive"], step), NAMES.update(step))
    },
};

const NAMES: Names =
    Names { value: "p", sizes: ["dx", "dy"], start: "2·dy − dx", straight: "2·dy", diagonal: "2·dy − 2·dx" };

/// One form of this loop: its names for the decision value, dx and dy, and what it adds to that value.
pub struct Names {
    pub value: &'static str,
    pub sizes: [&'static str; 2],
    pub start: &'static str,
    pub straight: &'static str,
    pub diagonal: &'static str,
}

impl Names {
    pub fn code(&self, ties: Ties) -> Vec<Statement> {
        let Self { value: p, start, straight, diagonal, .. } = self;
        let test = match ties {
            Ties::End | Ties::Right | Ties::High => format!("{p} < 0"),
            Ties::Start | Ties::Left | Ties::Low => format!("{p} ≤ 0"),
            Ties::OpenGl => format!("{p} < 0 or {p} = 0 and steep"),
        };
        let mut code = reduction(ties, self.sizes);
        code.extend([
            statement(Role::Setup, format!("{p} = {start}; y = y0")),
            each_column(ties),
            plot_unswapped(),
            statement(Role::Decide, format!("  if {test}:")),
            statement(Role::Straight, format!("    {p} += {straight}")).integer_additions(1),
            statement(Role::Diagonal, "  else:"),
            next_row(&format!("{p} += {diagonal}")).integer_additions(2),
        ]);
        code
    }

    pub fn variables(&self, step: &Step) -> Vec<Variable> {
        let p = step.decision.value();
        bresenham::variables(step, changing(self.value, p, p + increment(step)))
    }

    /// "adding 2·dy = 16 gives p = 14"
    pub fn update(&self, step: &Step) -> String {
        let formula = if step.is_diagonal() { self.diagonal } else { self.straight };
        let [increment, sum] = [increment(step), step.decision.value() + increment(step)].map(decimal);
        format!("adding {formula} = {increment} gives {} = {sum}", self.value)
    }
}

fn increment(step: &Step) -> f64 {
    let (dx, dy) = (step.walk.dx(), step.walk.dy());
    (if step.is_diagonal() { 2 * dy - 2 * dx } else { 2 * dy }) as f64
}
