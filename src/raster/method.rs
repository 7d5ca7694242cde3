//! How an algorithm describes itself: names, pseudo-code, variables and commentary.

use super::code::{Dialect, Statement};
use super::{Ideal, Line, Rule, Step, Ties, Walk};
use std::cmp::Ordering;

/// Everything about an algorithm but its `draw` function.
pub struct Method {
    /// The name on the command line and in files.
    pub id: &'static str,
    /// The name in sentences.
    pub name: &'static str,
    /// One line on how it works.
    pub summary: &'static str,
    pub family: Family,
    pub code: fn(Dialect) -> Vec<Statement>,
    /// The code swaps x and y on a steep line, so that its x is then the grid's y.
    pub swaps_axes: bool,
    /// The heading of the table's decision column.
    pub decision: &'static str,
    pub diagram: Diagram,
    /// The values that the loop leaves alone.
    pub constants: fn(Walk) -> Vec<Variable>,
    /// The values that change, as the code holds them in one step.
    pub variables: fn(&Step) -> Vec<Variable>,
    /// One decision, with its numbers put in.
    pub explain: fn(&Step) -> String,
}

/// The kind of arithmetic that an algorithm does, which decides the ways it can differ from OpenGL.
#[derive(Clone, Copy)]
pub enum Family {
    /// Rounds its endpoints and is then exact. Holds its usual tie rule.
    Integer(Ties),
    /// Works in floating point. Holds what it would draw in exact arithmetic.
    Float(fn(Line) -> Ideal),
    /// A graphics API's own rule.
    Rule(Rule),
    /// Fills the line's rectangle with whole pixels.
    Rectangle,
    /// Gives pixels grey values.
    Grey,
}

/// What the close-up draws to show a decision.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Diagram {
    Unrounded,
    Distances,
    ErrorBar,
    Midpoint,
    /// How far each candidate is from a circle.
    Errors,
    Diamond(Rule),
    /// A column's coverage, shared between two pixels.
    Shares,
    /// A rectangle's edges, and the pixel centres near them.
    Edges,
    Area,
    Samples,
    /// The algorithm behind these pixels is not known.
    Nothing,
}

/// A name and its value, for display.
pub struct Variable {
    pub name: &'static str,
    pub value: String,
}

pub fn variable(name: &'static str, value: f64) -> Variable {
    Variable { name, value: constant(value) }
}

/// A variable that the step may change, as in `p = −2 → 14`.
pub fn changing(name: &'static str, before: f64, after: f64) -> Variable {
    let [before, after] = [before, after].map(decimal);
    Variable { name, value: if before == after { before } else { format!("{before} → {after}") } }
}

/// Formats `value` for a sentence, with a real minus sign and at most four decimals. It keeps all the digits if fewer
/// would look like an exact half, because that is where floating-point error changes a pixel.
pub fn decimal(value: f64) -> String {
    rounded(value, 1e4)
}

/// As [`decimal`], with the two more places that a value needs if it is added many times over.
pub fn constant(value: f64) -> String {
    rounded(value, 1e6)
}

fn rounded(value: f64, parts: f64) -> String {
    let short = (value * parts).round() / parts;
    let hides_a_miss = (short.abs().fract() - 0.5).abs() < 1e-9;
    // Adding zero turns −0 into 0.
    (if hides_a_miss { value } else { short } + 0.0).to_string().replace('-', "−")
}

/// How a test came out and where that leads: "is `less`, so E", "is `more`, so NE", or a tie.
pub fn outcome(value: f64, threshold: f64, [less, more]: [&str; 2], step: &Step) -> String {
    match (value + 0.0).total_cmp(&threshold) {
        Ordering::Less => format!("is {less}, so {}", step.compass()),
        Ordering::Greater => format!("is {more}, so {}", step.compass()),
        Ordering::Equal => format!("is a tie, which goes {}", step.compass()),
    }
}
