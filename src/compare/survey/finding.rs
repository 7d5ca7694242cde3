//! What a survey concludes, and the example that shows it.

use super::Figure;
use crate::compare::Allowance;
use crate::raster::Line;
use crate::scene::{Scene, Target};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Topic {
    Rule,
    Target,
    Ties,
    FirstPixel,
    LastPixel,
    Direction,
    Precision,
    Offsets,
    Fill,
    Violation,
    Position,
}

impl Topic {
    pub fn id(self) -> &'static str {
        match self {
            Self::Rule => "rule",
            Self::Target => "target",
            Self::Ties => "ties",
            Self::FirstPixel => "first-pixel",
            Self::LastPixel => "last-pixel",
            Self::Direction => "direction",
            Self::Precision => "precision",
            Self::Offsets => "offsets",
            Self::Fill => "fill",
            Self::Violation => "violation",
            Self::Position => "position",
        }
    }
}

#[derive(Clone, Debug)]
pub struct Finding {
    pub topic: Topic,
    pub summary: String,
    pub example: Example,
}

impl Finding {
    /// Does its example show the driver departing from the rule?
    pub fn departs(&self) -> bool {
        let is_about_the_rule =
            [Topic::Ties, Topic::FirstPixel, Topic::LastPixel, Topic::Violation].contains(&self.topic);
        is_about_the_rule && matches!(self.example, Example::Figure(_))
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Example {
    /// The shortest figure that was tried and shows the finding.
    Figure(Figure),
    /// No figure showed anything unusual, so this is an ordinary line.
    Ordinary(Line),
    /// A scene with settings of its own.
    Scene(Scene),
}

impl Example {
    pub fn scene(&self, target: Target) -> Scene {
        match self {
            Self::Figure(figure) => figure.scene(target),
            Self::Ordinary(line) => Figure::from(*line).scene(target),
            Self::Scene(scene) => scene.clone(),
        }
    }

    /// Its first segment.
    pub fn line(&self) -> Line {
        match self {
            Self::Figure(figure) => figure.line,
            Self::Ordinary(line) => *line,
            Self::Scene(scene) => scene.segments().next().map(|segment| segment.line).unwrap_or_default(),
        }
    }
}

/// Keeps the shortest of the figures that it is given, and counts them.
#[derive(Clone, Copy, Debug, Default)]
pub struct Shortest {
    figure: Option<Figure>,
    pub count: usize,
}

impl Shortest {
    pub fn offer(&mut self, figure: impl Into<Figure>) {
        let figure = figure.into();
        self.count += 1;
        if self.figure.is_none_or(|best| figure.size() < best.size()) {
            self.figure = Some(figure);
        }
    }

    /// Makes a finding with the shortest figure as its example. If there is none, the example is `otherwise`.
    pub fn finding(self, topic: Topic, summary: String, otherwise: Line) -> Finding {
        Finding { topic, summary, example: self.figure.map_or(Example::Ordinary(otherwise), Example::Figure) }
    }
}

/// `part` of `whole` as an integer percentage. The result is 0 or 100 only if that is exact.
pub fn percent(part: usize, whole: usize) -> usize {
    match part {
        0 => 0,
        _ if part == whole => 100,
        _ => ((200 * part + whole) / (2 * whole)).clamp(1, 99),
    }
}

pub fn breach(allowance: Allowance, shortest: Shortest) -> Option<Finding> {
    let lines = if shortest.count == 1 { "line breaks" } else { "lines break" };
    let summary = format!("{} {lines} allowance {}, with {}.", shortest.count, allowance as u8, allowance.breach());
    Some(Finding { topic: Topic::Violation, summary, example: Example::Figure(shortest.figure?) })
}

pub fn position_matters(moved: Shortest, sampled: usize) -> Option<Finding> {
    let summary = format!(
        "A line's place in the framebuffer matters: {} of {sampled} lines changed when drawn alone, so the counts are approximate.",
        moved.count
    );
    Some(Finding { topic: Topic::Position, summary, example: Example::Figure(moved.figure?) })
}
