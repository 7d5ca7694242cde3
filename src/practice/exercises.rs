//! Generates exercises: the six of a handout from its seed, or one exercise of a given level.

use std::ops::RangeInclusive;

use fastrand::Rng;

use crate::raster::{Algorithm, Axis, Circle, Line, Octant, Pixel, Subject, Ties, TrueLine};
use crate::scene::lesson::{Lesson, Slide};
use crate::scene::look::{Practising, Tab, ViewSettings};
use crate::scene::{Scene, Settings, Shape};

pub struct Exercise {
    pub title: &'static str,
    pub task: String,
    /// The scene has exactly one shape.
    pub scene: Scene,
}

impl Exercise {
    pub fn subject(&self) -> Subject {
        self.scene.subject(&self.scene.shapes[0], 0)
    }
}

fn scene(shape: Shape, settings: Settings) -> Scene {
    Scene { settings, ..Scene::new(shape.bounds().grown(1), vec![shape]) }
}

fn has_tie(line: Line) -> bool {
    let axis = line.major_axis();
    let (true_line, first) = (TrueLine::new(line, axis), line.start.round().along(axis).x);
    (0..line.steps() as i32).any(|k| true_line.tie(first + k).is_some())
}

/// A random line that starts at small positive coordinates. Its dx and dy are in the given ranges, and `fits` accepts
/// it.
fn line(rng: &mut Rng, dx: &RangeInclusive<i32>, dy: &RangeInclusive<i32>, fits: impl Fn(Line) -> bool) -> Line {
    loop {
        let (dx, dy) = (rng.i32(dx.clone()), rng.i32(dy.clone()));
        let (x, y) = (rng.i32(1..=9), rng.i32(1..=9) - dy.min(0));
        let line = Line::whole(x, y, x + dx, y + dy);
        if dx.abs() != dy.abs() && fits(line) {
            return line;
        }
    }
}

/// The shorter and the longer side of the line's bounding box. Lines with the same sizes have the same table, whatever
/// their direction.
fn sizes(line: Line) -> [u32; 2] {
    let bounds = line.bounds();
    [bounds.width.min(bounds.height), bounds.width.max(bounds.height)]
}

pub fn pick(seed: u64) -> Vec<Exercise> {
    let (rng, mut taken) = (&mut Rng::with_seed(seed), Vec::new());
    let mut distinct = |dx, dy, is_tied: bool| {
        let line = line(rng, &dx, &dy, |line| has_tie(line) == is_tied && !taken.contains(&sizes(line)));
        taken.push(sizes(line));
        line
    };
    let leftwards = |line: Line| {
        let (start, end) = (line.start.round(), line.end.round());
        Line::whole(end.x, start.y, start.x, end.y)
    };
    // A dx of 10 keeps DDA's arithmetic to one decimal.
    let lines = [
        ("A shallow line by DDA", Algorithm::Dda, "", distinct(10..=10, 2..=8, false)),
        ("A shallow line by Bresenham", Algorithm::BresenhamP, "", distinct(7..=9, 2..=6, false)),
        (
            "A steep line, from right to left",
            Algorithm::BresenhamP,
            " Step along y: dx, dy and y_step below are after the swap, and the table has the pixels as plotted.",
            leftwards(distinct(2..=6, 7..=9, false)),
        ),
        (
            "A negative slope",
            Algorithm::BresenhamP,
            " Take dy as positive, and step y down.",
            distinct(7..=9, -6..=-2, false),
        ),
        ("A tie", Algorithm::BresenhamP, " Circle each row where p = 0: there, take NE.", distinct(6..=8, 1..=5, true)),
    ];
    let mut exercises = Vec::from(lines.map(|(title, algorithm, hint, line)| Exercise {
        title,
        task: format!(
            "Rasterize the line from {} to {}. Fill in the table and shade the pixels.{hint}",
            line.start, line.end
        ),
        scene: scene(Shape::Line(line), Settings { algorithm, ties: Some(Ties::End), ..Settings::default() }),
    }));
    let radius = rng.i32(5..=8);
    exercises.push(Exercise {
        title: "A circle",
        task: format!("Work out one octant of the circle of radius {radius} about (0,0), starting at (0,{radius}). Then shade all eight."),
        scene: scene(Shape::Circle(Circle { centre: Pixel::default(), radius }), Settings::default()),
    });
    exercises
}

/// A sheet's exercises, to practise in the window.
pub fn lesson(seed: u64) -> Lesson {
    let slide = |(Exercise { title, scene, .. }, number): (Exercise, u8)| Slide {
        caption: format!(
            "Sheet {seed}, exercise {number}. {title}: {}",
            scene.shapes[0].to_string().trim_start_matches("with ")
        ),
        look: ViewSettings { tab: Tab::Steps, practice: Practising::Strict, ..ViewSettings::default() },
        step: Some(0),
        ..Slide::new(scene)
    };
    Lesson {
        title: format!("Sheet {seed}"),
        slides: pick(seed).into_iter().zip(1..).map(slide).collect::<Vec<_>>().into(),
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Level {
    #[default]
    FirstOctant,
    AnyOctant,
    Ties,
    Circle,
}

impl Level {
    pub const ALL: [Self; 4] = [Self::FirstOctant, Self::AnyOctant, Self::Ties, Self::Circle];

    pub fn label(self) -> &'static str {
        match self {
            Self::FirstOctant => "first octant",
            Self::AnyOctant => "any octant",
            Self::Ties => "ties",
            Self::Circle => "circle",
        }
    }

    /// Only the first level lets the student choose pixels without typing the decision value.
    pub fn practising(self) -> Practising {
        if self == Self::FirstOctant { Practising::Guided } else { Practising::Strict }
    }

    /// The lowest level that has such an exercise.
    pub fn of(subject: Subject) -> Self {
        match subject {
            Subject::Circle { .. } => Self::Circle,
            Subject::Line { line, .. } if Octant::of(line).number() == 1 => Self::FirstOctant,
            Subject::Line { .. } => Self::AnyOctant,
        }
    }

    /// A new exercise that is different from `current`. It keeps the settings of `current` that suit this level.
    pub fn another(self, rng: &mut Rng, current: &Scene) -> Scene {
        let mut settings =
            Settings { y_axis: current.settings.y_axis, ties: current.settings.ties, ..Settings::default() };
        let (algorithm, is_tied) = (current.settings.algorithm, self == Self::Ties);
        // With floating point, rounding errors decide a tie, and a student cannot calculate those by hand.
        let suits = algorithm.ties(None).is_some()
            || (!is_tied && algorithm.draws_both_endpoints() && algorithm != Algorithm::NaiveX);
        settings.algorithm = if suits { algorithm } else { Algorithm::BresenhamP };
        settings.circle_algorithm = current.settings.circle_algorithm;
        loop {
            let mut line = line(rng, &(6..=10), &(1..=5), |line| has_tie(line) == is_tied);
            if self == Self::AnyOctant {
                let (start, end) = (line.start.round(), line.end.round());
                line = if rng.bool() { Line::whole(start.x, end.y, end.x, start.y) } else { line };
                line = if rng.bool() { line.along(Axis::Y) } else { line };
                line = if rng.bool() { line.reversed() } else { line };
            }
            let circle = Circle { centre: Pixel::default(), radius: rng.i32(5..=9) };
            let shape = if self == Self::Circle { Shape::Circle(circle) } else { Shape::Line(line) };
            if !current.shapes.starts_with(std::slice::from_ref(&shape)) {
                return scene(shape, settings);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;
    use crate::raster::Trace;

    #[test]
    fn every_sheet_has_a_steep_line_a_falling_one_and_exactly_one_with_a_tie() {
        for seed in 0..200 {
            let traces: Vec<_> = pick(seed).iter().map(|exercise| Trace::new(exercise.subject())).collect();
            let has_zero = |trace: &Trace| trace.steps().any(|step| step.decision.value() == 0.0);
            assert_eq!(traces[1..5].iter().map(has_zero).collect::<Vec<_>>(), [false, false, false, true]);
            assert!(traces[2].steps().any(|step| step.compass() == "N"));
            assert!(traces[3].steps().any(|step| step.compass() == "SE"));
        }
    }

    #[test]
    fn a_sheets_lines_are_distinct_and_one_runs_from_right_to_left() {
        for seed in 0..200 {
            let lines = pick(seed).into_iter().filter_map(|exercise| Trace::new(exercise.subject()).line());
            let deltas: Vec<_> = lines.map(|line| [line.dx(), line.dy()].map(crate::raster::Coord::round)).collect();
            let sizes: BTreeSet<_> =
                deltas.iter().map(|[dx, dy]| [dx.abs().min(dy.abs()), dx.abs().max(dy.abs())]).collect();
            assert!(sizes.len() == 5 && deltas.iter().any(|[dx, _]| *dx < 0), "{seed}");
        }
    }

    #[test]
    fn each_level_gives_exercises_that_match_its_name() {
        let (rng, current) = (&mut Rng::with_seed(1), Scene::default());
        let mut lines =
            |level: Level| (0..100).map(|_| level.another(rng, &current).shapes[0].segment(0, 3)).collect::<Vec<_>>();
        let octants =
            |lines: Vec<Line>| lines.into_iter().map(|line| Octant::of(line).number()).collect::<BTreeSet<_>>();
        assert_eq!(octants(lines(Level::FirstOctant)), [1].into());
        assert_eq!(octants(lines(Level::AnyOctant)).len(), 8);
        assert!(lines(Level::Ties).into_iter().all(has_tie));
        assert!(Level::Circle.another(rng, &current).has_circles());
    }
}
