//! A recording of one run of an algorithm: every pixel, and the number that chose it.

use super::code::{Cost, Dialect, Statement, statement};
use super::coverage::{self, Brush};
use super::rectangle::Quad;
use super::{
    Algorithm, Axis, Circle, CircleAlgorithm, Conventions, Decision, Diagram, Family, LastPixel, Line, Method, Pixel,
    Role, Rule, Sink, Step, Ties, TrueLine, Walk, YAxis, decimal,
};

/// What was drawn.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Subject {
    Line { line: Line, algorithm: Algorithm, conventions: Conventions },
    Circle { circle: Circle, algorithm: CircleAlgorithm, y_axis: YAxis },
}

impl Subject {
    pub fn y_axis(self) -> YAxis {
        match self {
            Self::Line { conventions, .. } => conventions.y_axis,
            Self::Circle { y_axis, .. } => y_axis,
        }
    }
}

pub struct Trace {
    pub subject: Subject,
    /// For `coverage`.
    pub brush: Brush,
    pub walk: Walk,
    method: &'static Method,
    pub rows: Vec<Row>,
    pending: Decision,
}

#[derive(Clone, Copy)]
pub struct Row {
    pub pixel: Pixel,
    pub coverage: f32,
    /// What chose this pixel. The first row's means nothing.
    reason: Decision,
}

/// How far a line's pixels are from it, along the minor axis.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Accuracy {
    pub worst: f64,
    pub mean: f64,
}

static REPLAY: Method = Method {
    id: "your code",
    name: "your code",
    summary: "Your pixels, in the order that you drew them.",
    family: Family::Rule(Rule::OpenGl),
    code: |_| Vec::new(),
    swaps_axes: false,
    decision: "next distance",
    diagram: Diagram::Nothing,
    constants: |_| Vec::new(),
    variables: |_| Vec::new(),
    explain: |step| {
        format!(
            "next it draws {}, whose distance from the true figure is {}",
            step.next,
            decimal(step.decision.value())
        )
    },
};

impl Trace {
    pub fn new(subject: Subject) -> Self {
        Self::with_brush(subject, &Brush::default())
    }

    pub fn with_brush(subject: Subject, brush: &Brush) -> Self {
        let mut trace = Self { brush: brush.clone(), ..Self::empty(subject) };
        match subject {
            Subject::Line { line, algorithm: Algorithm::Coverage, .. } => match &brush.samples {
                Some(samples) => {
                    trace.method = &coverage::SAMPLED;
                    coverage::draw_sampled(line, brush.width.to_f64(), samples, &mut trace);
                }
                None => coverage::draw(line, brush.width.to_f64(), &mut trace),
            },
            Subject::Line { line, algorithm, conventions } => algorithm.draw(line, conventions, &mut trace),
            Subject::Circle { circle, algorithm, .. } => algorithm.draw_octant(circle, &mut trace),
        }
        trace
    }

    /// Pixels that some other program drew for `subject`, each with its distance from the true figure.
    pub fn replay(subject: Subject, pixels: &[Pixel]) -> Self {
        let mut trace = Self { method: &REPLAY, ..Self::empty(subject) };
        for &pixel in pixels {
            trace.decide(Decision::Real(match subject {
                Subject::Line { line, .. } => {
                    TrueLine::new(line.rounded(), line.rounded().major_axis()).distance(pixel)
                }
                Subject::Circle { circle: Circle { centre, radius }, .. } => {
                    (f64::from(pixel.x - centre.x).hypot(f64::from(pixel.y - centre.y)) - f64::from(radius)).abs()
                }
            }));
            trace.plot(pixel);
        }
        trace
    }

    pub fn is_replay(&self) -> bool {
        self.method.diagram == Diagram::Nothing
    }

    /// The circle, if this trace is one octant of a circle.
    pub fn mirrored(&self) -> Option<Circle> {
        match self.subject {
            Subject::Circle { circle, .. } if !self.is_replay() => Some(circle),
            _ => None,
        }
    }

    fn empty(subject: Subject) -> Self {
        let line = match subject {
            Subject::Line { line, .. } => line,
            Subject::Circle { circle: Circle { centre, radius }, .. } => {
                Line::new(centre.offset(0, radius).centre(), centre.offset(radius, 0).centre())
            }
        };
        let walk = Walk::forwards(line, Axis::X);
        let method = match subject {
            Subject::Line { algorithm, .. } => algorithm.method(),
            Subject::Circle { algorithm, .. } => algorithm.method(),
        };
        Self { subject, brush: Brush::default(), walk, method, rows: Vec::new(), pending: Decision::Integer(0) }
    }

    pub fn method(&self) -> &'static Method {
        self.method
    }

    /// Does each step choose between two pixels, by a known algorithm?
    pub fn has_choices(&self) -> bool {
        !self.tests_each_pixel() && !self.is_replay()
    }

    /// The line as the algorithm has it: with its endpoints rounded, if that is what it does.
    pub fn line(&self) -> Option<Line> {
        let Subject::Line { line, .. } = self.subject else { return None };
        Some(if self.is_integer() { line.rounded() } else { line })
    }

    pub fn is_integer(&self) -> bool {
        matches!(self.method.family, Family::Integer(_))
    }

    /// Is each step about one pixel, and not a choice between two?
    pub fn tests_each_pixel(&self) -> bool {
        matches!(self.method().family, Family::Rectangle | Family::Grey)
    }

    /// The rectangle that is filled, if one is.
    pub fn quad(&self) -> Option<Quad> {
        let Subject::Line { line, conventions, .. } = self.subject else { return None };
        (self.method.diagram == Diagram::Edges).then(|| Quad::new(line, conventions.stroke, conventions.y_axis))
    }

    pub fn is_grey(&self) -> bool {
        matches!(self.method().family, Family::Grey)
    }

    /// The heading of the decision column. An unrounded coordinate goes by its name on the grid.
    pub fn decision_name(&self) -> String {
        self.method().decision.replace('y', self.walk.axis.other().name())
    }

    fn conventions(&self) -> Conventions {
        match self.subject {
            Subject::Line { algorithm, conventions, .. } => {
                Conventions { ties: algorithm.ties(conventions.ties), ..conventions }
            }
            Subject::Circle { y_axis, .. } => Conventions { y_axis, ..Conventions::default() },
        }
    }

    pub fn code(&self) -> Vec<Statement> {
        let Conventions { ties, rounding, last, .. } = self.conventions();
        let mut code = (self.method.code)(Dialect { ties: ties.unwrap_or(Ties::End), rounding });
        let has_last = matches!(self.method.family, Family::Integer(_) | Family::Float(_));
        if has_last && last == LastPixel::Omit {
            code.insert(0, statement(Role::Setup, "plot is to skip the second endpoint"));
        }
        code
    }

    /// The code with no case but this line's, if the line goes right and up and needs no swap. Otherwise all of it.
    pub fn short_code(&self) -> Vec<Statement> {
        let (walk, code) = (self.walk, self.code());
        if walk.reversed
            || walk.x_step() < 0
            || walk.y_step() < 0
            || self.is_swapped()
            || self.tests_each_pixel()
            || walk.steps() == 0
        {
            return code;
        }
        code.into_iter().filter(|statement| statement.applies_to(walk)).filter_map(Statement::shortened).collect()
    }

    /// Are the code's x and y the grid's y and x?
    pub fn is_swapped(&self) -> bool {
        self.method.swaps_axes && self.walk.axis == Axis::Y
    }

    fn step_between(&self, row: Row, next: Row) -> Step {
        let Conventions { y_axis, rounding, .. } = self.conventions();
        let (walk, previous, decision) = (self.walk, row.reason, next.reason);
        Step { y_axis, rounding, walk, pixel: row.pixel, previous, decision, next: next.pixel, coverage: next.coverage }
    }

    /// What there is to explain in row `k`: the move to pixel `k + 1` or, if each pixel is tested, pixel `k` itself.
    pub fn step(&self, k: usize) -> Option<Step> {
        Some(self.step_between(*self.rows.get(k)?, *self.rows.get(k + usize::from(!self.tests_each_pixel()))?))
    }

    /// The move from each pixel to the next.
    pub fn steps(&self) -> impl Iterator<Item = Step> + Clone {
        self.rows.windows(2).map(|pair| self.step_between(pair[0], pair[1]))
    }

    /// The operations of all the passes through the loop, and how many passes there were.
    pub fn cost(&self) -> (Cost, u64) {
        let (axis, code) = (self.walk.axis, self.code());
        let passes = self.steps().filter(|step| step.next.along(axis).x != step.pixel.along(axis).x);
        passes.fold((Cost::default(), 0), |(total, count), step| {
            let run = code.iter().filter(|statement| step.runs(statement));
            (run.fold(total, |total, statement| total + statement.cost), count + 1)
        })
    }

    /// The pixels' distances from `line`, with grey pixels weighted by their brightness.
    pub fn accuracy(&self, line: Line) -> Accuracy {
        let true_line = TrueLine::new(line, line.major_axis());
        let (mut worst, mut sum, mut weight) = (0.0_f64, 0.0, 0.0);
        for row in &self.rows {
            let distance = true_line.distance(row.pixel);
            worst = worst.max(distance);
            sum += distance * f64::from(row.coverage);
            weight += f64::from(row.coverage);
        }
        Accuracy { worst, mean: if weight > 0.0 { sum / weight } else { 0.0 } }
    }
}

impl Sink for Trace {
    fn plot(&mut self, pixel: Pixel) {
        self.shade(pixel, 1.0);
    }

    fn shade(&mut self, pixel: Pixel, coverage: f64) {
        self.rows.push(Row { pixel, coverage: coverage as f32, reason: self.pending });
    }

    fn begin(&mut self, walk: Walk) {
        self.walk = walk;
    }

    fn decide(&mut self, decision: Decision) {
        self.pending = decision;
    }
}
