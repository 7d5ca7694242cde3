//! Are these the right pixels? Any correct solution passes, in any order and with any choice at a tie.

use super::program::Attempt;
use super::{Ending, Exercise, Group, Task};
use crate::raster::{Algorithm, Circle, LastPixel, Lean, Line, Octant, Pixel, Ties, TrueLine, circle};

/// How a drawing differs from the right one that is most like it.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Faults {
    pub missing: Vec<Pixel>,
    pub extra: Vec<Pixel>,
}

impl Faults {
    pub fn is_empty(&self) -> bool {
        self.missing.is_empty() && self.extra.is_empty()
    }
}

/// One call, judged.
#[derive(Clone)]
pub struct Observed {
    pub task: Task,
    pub group: Group,
    /// Sorted, with each pixel once.
    pub drawn: Vec<Pixel>,
    pub faults: Faults,
    pub printed: String,
    pub ending: Ending,
}

impl Observed {
    pub fn new(exercise: Exercise, Attempt { task, pixels, printed, ending, .. }: Attempt, ties: Option<Ties>) -> Self {
        let drawn = as_set(pixels);
        Self { task, group: task.group(), faults: faults(exercise, task, &drawn, ties), drawn, printed, ending }
    }

    pub fn is_right(&self) -> bool {
        self.ending == Ending::Returned && self.faults.is_empty()
    }

    /// For a circle, a line of no length at its centre.
    pub(super) fn line(&self) -> Line {
        match self.task {
            Task::Line(line) => line,
            Task::Circle(circle) => Line::new(circle.centre.centre(), circle.centre.centre()),
        }
    }

    /// The signs of dx and dy.
    pub(super) fn heading(&self) -> [i32; 2] {
        [self.line().dx(), self.line().dy()].map(|delta| delta.round().signum())
    }

    /// The octant that it is in, or the two that it is between, counted from 0.
    pub(super) fn octants(&self) -> impl Iterator<Item = usize> {
        let [dx, dy] = [self.line().dx(), self.line().dy()].map(|delta| 2 * delta.round());
        let nudged = [(dx - dy.signum(), dy + dx.signum()), (dx + dy.signum(), dy - dx.signum())];
        let own = if let Group::Octant(octant) = self.group { Some(octant) } else { None };
        nudged
            .into_iter()
            .map(move |(x, y)| usize::from(own.unwrap_or(Octant::of(Line::whole(0, 0, x, y))).number() - 1))
    }

    pub(super) fn lacks_an_endpoint(&self) -> bool {
        self.line().ends().iter().any(|end| self.faults.missing.contains(&end.round()))
    }

    /// It is right only because a circle may have [`CircleTest::OrZero`].
    pub fn needs_leniency(&self) -> bool {
        matches!(self.task, Task::Circle(circle) if self.is_right() && self.drawn != whole_circle(circle, CircleTest::Negative))
    }
}

/// Sorted, with each pixel once.
pub fn as_set(mut pixels: Vec<Pixel>) -> Vec<Pixel> {
    pixels.sort_unstable();
    pixels.dedup();
    pixels
}

/// `drawn` is [a set](as_set). With `ties`, only that rule's choices are right.
pub fn faults(exercise: Exercise, task: Task, drawn: &[Pixel], ties: Option<Ties>) -> Faults {
    let expected = as_set(match task {
        Task::Line(line) if ties.is_some() => Algorithm::Bresenham.pixels(line, ties, LastPixel::Draw),
        Task::Line(line) => nearest_line(line, drawn, slack(exercise, line)),
        Task::Circle(circle) => {
            let [strict, lenient] = CircleTest::ALL.map(|test| whole_circle(circle, test));
            let shared = |pixels: &[Pixel]| pixels.iter().filter(|pixel| drawn.binary_search(pixel).is_ok()).count();
            if shared(&lenient) + strict.len() / 2 > shared(&strict) + lenient.len() / 2 { lenient } else { strict }
        }
    });
    let without = |these: &[Pixel], those: &[Pixel]| {
        these.iter().copied().filter(|pixel| those.binary_search(pixel).is_err()).collect()
    };
    Faults { missing: without(&expected, drawn), extra: without(drawn, &expected) }
}

/// How much further than half a pixel from the line a correct solution may stray.
///
/// Textbooks write DDA with `float`, whose every addition may be off by half a unit in the last
/// place, or in 16.16 fixed point. Some write Bresenham with a `float` error, which stays below 1.
/// On the 17×9 grid neither is enough to make a wrong pixel right.
fn slack(exercise: Exercise, line: Line) -> f64 {
    let largest = line.to_f64().into_iter().fold(0.0, |largest, value| value.abs().max(largest));
    let half_unit = f64::from(f32::EPSILON) / 2.0;
    let each_step = if exercise == Exercise::Dda { (largest * half_unit).max(1.0 / 65_536.0) } else { 2.0 * half_unit };
    f64::from(line.steps()) * each_step + 1e-9
}

/// One pixel in each column: the student's if it is near enough, or else the nearest.
fn nearest_line(line: Line, drawn: &[Pixel], slack: f64) -> Vec<Pixel> {
    let axis = line.major_axis();
    let (true_line, columns) = (TrueLine::new(line, axis), line.bounds().span(axis));
    let mut pixels: Vec<Pixel> = columns.clone().map(|column| true_line.nearest(column, Lean::Up)).collect();
    for &pixel in drawn {
        let column = pixel.along(axis).x;
        if columns.contains(&column) && true_line.distance(pixel) <= 0.5 + slack {
            pixels[(column - columns.start()) as usize] = pixel;
        }
    }
    pixels
}

/// When the midpoint circle, started at 1 − r, keeps its row.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CircleTest {
    /// p < 0, which takes the nearest pixel.
    Negative,
    /// p ≤ 0, as popular tutorials have it. At 0 the midpoint is outside the circle by under 1/(8r) of a pixel.
    OrZero,
}

impl CircleTest {
    pub const ALL: [Self; 2] = [Self::Negative, Self::OrZero];
}

/// From the definition: in each column of the octant from (0, r), the outermost row whose midpoint is inside.
pub fn octant_rows(radius: i32, test: CircleTest) -> Vec<i32> {
    let slack = i64::from(test == CircleTest::OrZero);
    let is_inside =
        |x: i32, y: i32| i64::from(x).pow(2) + i64::from(y) * i64::from(y - 1) < i64::from(radius).pow(2) + slack;
    let mut rows = vec![radius];
    while let (x, Some(&last)) = (rows.len() as i32, rows.last())
        && let Some(y) = (x..=last).rev().find(|y| is_inside(x, *y))
    {
        rows.push(y);
    }
    rows
}

fn whole_circle(subject: Circle, test: CircleTest) -> Vec<Pixel> {
    let octant = (0..).zip(octant_rows(subject.radius, test));
    as_set(octant.flat_map(|(x, y)| circle::reflections(subject, subject.centre.offset(x, y))).collect())
}
