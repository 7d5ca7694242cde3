//! The textbook algorithms as short Python programs, for people to edit. They follow the pseudo-code.
//!
//! A test runs each text, and compares its pixels with those of the Rust algorithm.

use super::{Algorithm, CircleAlgorithm, Conventions, LastPixel, Rounding, Subject, Ties};

/// `None` if the algorithm is not one of the textbook's aliased ones.
pub fn of(subject: Subject) -> Option<String> {
    match subject {
        Subject::Line { algorithm, conventions, .. } => line(algorithm, conventions),
        Subject::Circle { algorithm, .. } => Some(circle(algorithm)),
    }
}

/// Defines `line(x1, y1, x2, y2)`, which calls `draw_pixel(x, y)`.
pub fn line(algorithm: Algorithm, conventions: Conventions) -> Option<String> {
    let Conventions { last, rounding, .. } = conventions;
    let ties = algorithm.ties(conventions.ties).unwrap_or(Ties::Low);
    let body = match algorithm {
        Algorithm::Naive => for_either_axis(last, |x, y| equation(x, y, conventions)),
        Algorithm::NaiveX => equation_along_x(conventions),
        Algorithm::Dda => for_either_axis(last, |x, y| dda(x, y, conventions)),
        Algorithm::DdaSteps => dda_steps(conventions),
        Algorithm::Bresenham => bresenham(ties, last),
        Algorithm::BresenhamP => decision_value(ties, last, ["p", "dx", "dy"]),
        Algorithm::Midpoint => decision_value(ties, last, ["F", "W", "H"]),
        Algorithm::BresenhamFloat => bresenham_float(ties, last),
        _ => return None,
    };
    let import = match rounding {
        Rounding::Nearest if algorithm.rounds() => "from math import floor\n\n",
        Rounding::Truncate if algorithm.rounds() => "from math import trunc\n\n",
        _ => "",
    };
    Some(format!("{import}def line(x1, y1, x2, y2):\n{}", indented(&body)))
}

fn indented(text: &str) -> String {
    text.lines().flat_map(|line| ["    ", line, "\n"]).collect()
}

/// The same loop twice. `body` is given the names of the major and the minor axis.
fn for_either_axis(last: LastPixel, body: impl Fn(&str, &str) -> String) -> String {
    let one_pixel = if last == LastPixel::Draw { "draw_pixel(x1, y1)" } else { "return" };
    let (shallow, steep) = (indented(&body("x", "y")), indented(&body("y", "x")));
    format!(
        "dx, dy = x2 - x1, y2 - y1
if dx == 0 and dy == 0:
    {one_pixel}
elif abs(dx) >= abs(dy):
{shallow}else:
{steep}"
    )
}

/// The head of a loop from the first endpoint to the second, along the axis that is called `x`.
fn either_way(x: &str, last: LastPixel) -> String {
    let end = if last == LastPixel::Draw { format!("{x}2 + step") } else { format!("{x}2") };
    format!("step = -1 if {x}2 < {x}1 else 1\nfor {x} in range({x}1, {end}, step):")
}

fn draw_rounded(minor: &str, rounding: Rounding) -> String {
    let [x, y] = ["x", "y"].map(|name| if name == minor { rounding.of(name) } else { name.to_owned() });
    format!("draw_pixel({x}, {y})")
}

fn equation(x: &str, y: &str, Conventions { last, rounding, .. }: Conventions) -> String {
    let (head, draw) = (either_way(x, last), draw_rounded(y, rounding));
    format!("m = d{y} / d{x}\nb = {y}1 - m * {x}1\n{head}\n    {y} = m * {x} + b\n    {draw}")
}

fn equation_along_x(conventions: Conventions) -> String {
    let ends = match conventions.last {
        LastPixel::Draw => "draw_pixel(x1, y1)\n    if dy != 0:\n        draw_pixel(x2, y2)",
        LastPixel::Omit => "if dy != 0:\n        draw_pixel(x1, y1)",
    };
    let rest = equation("x", "y", conventions);
    format!("dx, dy = x2 - x1, y2 - y1\nif dx == 0:  # There is no slope.\n    {ends}\n    return\n{rest}")
}

fn dda(x: &str, y: &str, Conventions { last, rounding, .. }: Conventions) -> String {
    let (head, draw) = (either_way(x, last), draw_rounded(y, rounding));
    format!("m = d{y} / abs(d{x})\n{y} = {y}1\n{head}\n    {draw}\n    {y} += m")
}

fn dda_steps(Conventions { last, rounding, .. }: Conventions) -> String {
    let count = if last == LastPixel::Draw { "steps + 1" } else { "steps" };
    let [x, y] = ["x", "y"].map(|name| rounding.of(name));
    format!(
        "# Python's floats have 64 bits, so they
# drift less than dda-steps' 32 bits.
dx, dy = x2 - x1, y2 - y1
steps = max(abs(dx), abs(dy))
x_inc = dx / max(steps, 1)
y_inc = dy / max(steps, 1)
x, y = x1, y1
for k in range({count}):
    draw_pixel({x}, {y})
    x += x_inc
    y += y_inc"
    )
}

/// The swaps that give `ties`, then `start`, and then a loop that draws a pixel and runs `decide`.
fn reduced(ties: Ties, last: LastPixel, [run, rise]: [&str; 2], start: &str, decide: &str) -> String {
    const STEEP: &str = "steep = abs(y2 - y1) > abs(x2 - x1)\nif steep:\n    x1, y1, x2, y2 = y1, x1, y2, x2\n";
    const ENDS: &str = "if x1 > x2:\n    x1, y1, x2, y2 = x2, y2, x1, y1\n";
    let (swaps, head) = match ties {
        Ties::End | Ties::Start => ([STEEP, ""], either_way("x", LastPixel::Draw)),
        Ties::Left | Ties::Right | Ties::OpenGl => ([ENDS, STEEP], either_way("x", LastPixel::Draw)),
        Ties::Low | Ties::High => ([STEEP, ENDS], "for x in range(x1, x2 + 1):".to_owned()),
    };
    let (remember, draw) = match last {
        LastPixel::Draw => ("", "if steep:\n    draw_pixel(y, x)\nelse:\n    draw_pixel(x, y)"),
        LastPixel::Omit => {
            ("last = (x2, y2)\n", "pixel = (y, x) if steep else (x, y)\nif pixel != last:\n    draw_pixel(*pixel)")
        }
    };
    let (swaps, draw, decide) = (swaps.concat(), indented(draw), indented(decide));
    format!(
        "{remember}{swaps}{run}, {rise} = abs(x2 - x1), abs(y2 - y1)
y_step = -1 if y2 < y1 else 1
{start}
{head}
{draw}{decide}"
    )
}

fn bresenham(ties: Ties, last: LastPixel) -> String {
    let test = match ties {
        Ties::End | Ties::Right | Ties::High => "2 * e >= dx",
        Ties::Start | Ties::Left | Ties::Low => "2 * e > dx",
        Ties::OpenGl => "2 * e > dx or (2 * e == dx and not steep)",
    };
    reduced(ties, last, ["dx", "dy"], "e, y = 0, y1", &format!("e += dy\nif {test}:\n    y += y_step\n    e -= dx"))
}

/// The loop of `bresenham-p` and of `midpoint`, which differ only in their names.
fn decision_value(ties: Ties, last: LastPixel, [p, dx, dy]: [&str; 3]) -> String {
    let test = match ties {
        Ties::End | Ties::Right | Ties::High => format!("{p} < 0"),
        Ties::Start | Ties::Left | Ties::Low => format!("{p} <= 0"),
        Ties::OpenGl => format!("{p} < 0 or ({p} == 0 and steep)"),
    };
    let decide = format!("if {test}:\n    {p} += 2 * {dy}\nelse:\n    y += y_step\n    {p} += 2 * {dy} - 2 * {dx}");
    reduced(ties, last, [dx, dy], &format!("{p}, y = 2 * {dy} - {dx}, y1"), &decide)
}

fn bresenham_float(ties: Ties, last: LastPixel) -> String {
    let decide = "e += m\nif e > 0.5:\n    y += y_step\n    e -= 1";
    reduced(ties, last, ["dx", "dy"], "m = dy / max(dx, 1)\ne, y = 0, y1", decide)
}

/// Defines `circle(cx, cy, r)`.
pub fn circle(algorithm: CircleAlgorithm) -> String {
    let (start, decide) = match algorithm {
        CircleAlgorithm::Midpoint => {
            ("p = 1 - r", "x += 1\nif p < 0:\n    p += 2 * x + 1\nelse:\n    y -= 1\n    p += 2 * x + 1 - 2 * y")
        }
        CircleAlgorithm::Bresenham => {
            ("d = 3 - 2 * r", "if d < 0:\n    d += 4 * x + 6\nelse:\n    d += 4 * (x - y) + 10\n    y -= 1\nx += 1")
        }
    };
    let decide = indented(&indented(decide));
    format!(
        "def circle(cx, cy, r):
    x, y = 0, r
    {start}
    plot8(cx, cy, x, y)
    while x < y:
{decide}        plot8(cx, cy, x, y)

def plot8(cx, cy, x, y):
    for a, b in (x, y), (y, x):
        draw_pixel(cx + a, cy + b)
        draw_pixel(cx + a, cy - b)
        draw_pixel(cx - a, cy + b)
        draw_pixel(cx - a, cy - b)
"
    )
}
