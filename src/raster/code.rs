//! Pseudo-code: complete enough to type in, with when each line runs and what it costs.

use std::ops::Add;

use super::{Axis, Rounding, Ties, Walk};

/// The conventions that change how an algorithm's code reads.
#[derive(Clone, Copy)]
pub struct Dialect {
    pub ties: Ties,
    pub rounding: Rounding,
}

/// The part that a line plays.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Setup,
    /// Lights a pixel.
    Plot,
    /// Loop bookkeeping, on every step.
    Loop,
    /// Works out or tests the decision value, on every step.
    Decide,
    /// Only on a step along the major axis.
    Straight,
    /// Only on a step along both axes.
    Diagonal,
}

/// The kinds of line for which a statement does something.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum When {
    Always,
    Along(Axis),
    Reversed,
    NoLength,
}

pub struct Statement {
    pub text: String,
    pub role: Role,
    when: When,
    /// The statement in code for lines that go only right and up. It is `None` if that code does not need it.
    short: Option<String>,
    pub cost: Cost,
}

pub fn statement(role: Role, text: impl Into<String>) -> Statement {
    let text = text.into();
    Statement { short: Some(text.clone()), text, role, when: When::Always, cost: Cost::default() }
}

impl Statement {
    pub fn only(self, when: When) -> Self {
        Self { when, ..self }
    }

    pub fn in_short(self, text: impl Into<String>) -> Self {
        Self { short: Some(text.into()), ..self }
    }

    pub fn not_in_short(self) -> Self {
        Self { short: None, ..self }
    }

    pub fn shortened(self) -> Option<Self> {
        Some(Self { text: self.short.clone()?, ..self })
    }

    pub fn applies_to(&self, walk: Walk) -> bool {
        match self.when {
            When::Always => true,
            When::Along(axis) => walk.axis == axis,
            When::Reversed => walk.reversed,
            When::NoLength => walk.line.start == walk.line.end,
        }
    }

    pub fn integer_additions(mut self, count: u64) -> Self {
        self.cost.integer_additions = count;
        self
    }

    pub fn float_additions(mut self, count: u64) -> Self {
        self.cost.float_additions = count;
        self
    }

    pub fn multiplications(mut self, count: u64) -> Self {
        self.cost.multiplications = count;
        self
    }

    pub fn roundings(mut self, count: u64) -> Self {
        self.cost.roundings = count;
        self
    }
}

/// Operations counted in pseudo-code. Subtracting is an addition and dividing a multiplication.
/// Comparisons and doublings, which are shifts, are not counted.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Cost {
    pub integer_additions: u64,
    pub float_additions: u64,
    pub multiplications: u64,
    pub roundings: u64,
}

impl Add for Cost {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self {
            integer_additions: self.integer_additions + other.integer_additions,
            float_additions: self.float_additions + other.float_additions,
            multiplications: self.multiplications + other.multiplications,
            roundings: self.roundings + other.roundings,
        }
    }
}

/// The swaps that reduce a line to the first octant, in the order that gives `ties`. They leave
/// `run`, `rise` and `y_step` set.
pub fn reduction(ties: Ties, [run, rise]: [&str; 2]) -> Vec<Statement> {
    let mut code = vec![
        statement(Role::Setup, "steep = |y1 − y0| > |x1 − x0|").not_in_short(),
        statement(Role::Setup, "if steep: swap(x0, y0); swap(x1, y1)").only(When::Along(Axis::Y)),
    ];
    let ends = statement(Role::Setup, "if x0 > x1: swap(x0, x1); swap(y0, y1)").only(When::Reversed);
    match ties {
        Ties::End | Ties::Start => {}
        Ties::Left | Ties::Right | Ties::OpenGl => code.insert(0, ends),
        Ties::Low | Ties::High => code.push(ends),
    }
    code.push(
        statement(Role::Setup, format!("{run} = |x1 − x0|; {rise} = |y1 − y0|"))
            .in_short(format!("{run} = x1 − x0; {rise} = y1 − y0")),
    );
    code.push(statement(Role::Setup, "y_step = −1 if y1 < y0 else 1").not_in_short());
    code
}

/// The head of the loop that follows [`reduction`].
pub fn each_column(ties: Ties) -> Statement {
    let either_way = if matches!(ties, Ties::Low | Ties::High) { "" } else { ", up or down" };
    statement(Role::Loop, format!("for x from x0 to x1{either_way}:"))
        .in_short("for x from x0 to x1:")
        .integer_additions(1)
}

/// Plots with the swap of x and y undone.
pub fn plot_unswapped() -> Statement {
    statement(Role::Plot, "  plot(y, x) if steep else plot(x, y)").in_short("  plot(x, y)")
}

/// The head of a loop along the axis that is called `x`, in whichever direction the line goes.
pub fn along(x: &str) -> Statement {
    let head = format!("for {x} from {x}0 to {x}1");
    statement(Role::Loop, format!("{head}, up or down:")).in_short(format!("{head}:")).integer_additions(1)
}

/// A step to the next row, and then `update`.
pub fn next_row(update: &str) -> Statement {
    statement(Role::Diagonal, format!("    y += y_step; {update}")).in_short(format!("    y += 1; {update}"))
}

/// The same loop twice, as lectures give DDA: along x for a shallow line, and along y for a steep one.
/// `body` is given the names of the major and the minor axis.
pub fn for_either_axis(body: impl Fn(&str, &str) -> Vec<Statement>) -> Vec<Statement> {
    let mut code = vec![
        statement(Role::Setup, "dx = x1 − x0; dy = y1 − y0"),
        statement(Role::Setup, "if dx = dy = 0: plot(x0, y0); return").only(When::NoLength),
    ];
    for (axis, head) in [(Axis::X, "if |dx| ≥ |dy|:"), (Axis::Y, "else:")] {
        let body = body(axis.name(), axis.other().name()).into_iter();
        let indented = body.map(|line| Statement { text: format!("  {}", line.text), ..line });
        code.extend(
            std::iter::once(statement(Role::Setup, head).not_in_short())
                .chain(indented)
                .map(|line| line.only(When::Along(axis))),
        );
    }
    code
}
