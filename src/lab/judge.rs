//! Decides whether the pixels are right. Any correct solution passes. It may draw in any order, and choose either pixel
//! at a tie.

use super::{Ending, Exercise, Group, Task};
use crate::raster::{Algorithm, Circle, LastPixel, Lean, Line, Octant, Pixel, Ties, TrueLine, circle};

/// What one call did.
#[derive(Clone, Debug)]
pub struct Attempt {
    pub task: Task,
    /// The points, in the order that they were drawn.
    pub pixels: Vec<Pixel>,
    pub printed: String,
    pub ending: Ending,
    /// Why linelab may be the cause if the pixels are wrong. This text follows the words "the code".
    pub fault: Option<String>,
    /// The source line at which the call stopped, if it did not return.
    pub line: Option<u32>,
}

/// The differences between a drawing and the most similar correct drawing.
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

/// One call of the student's function, and what was wrong with its pixels.
#[derive(Clone)]
pub struct Observed {
    pub task: Task,
    pub group: Group,
    /// The pixels that were drawn, sorted and without duplicates.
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

    /// The line that was asked for. For a circle, this is a line of zero length at its centre.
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

    /// The index (from 0) of the line's octant, or of the two octants that it lies between.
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

    /// Is this a circle that passes only because [`CircleTest::OrZero`] is accepted?
    pub fn needs_leniency(&self) -> bool {
        matches!(self.task, Task::Circle(circle) if self.is_right() && !without(&self.drawn, &whole_circle(circle, CircleTest::Negative)).is_empty())
    }
}

/// Sorts the pixels and removes duplicates.
pub fn as_set(mut pixels: Vec<Pixel>) -> Vec<Pixel> {
    pixels.sort_unstable();
    pixels.dedup();
    pixels
}

/// `drawn` must come from [`as_set`]. If `ties` is given, only the choices of that rule are right.
pub fn faults(exercise: Exercise, task: Task, drawn: &[Pixel], ties: Option<Ties>) -> Faults {
    let expected = as_set(match task {
        Task::Line(line) if ties.is_some() => Algorithm::Bresenham.pixels(line, ties, LastPixel::Draw),
        Task::Line(line) => nearest_line(line, drawn, tolerance(exercise, line)),
        Task::Circle(circle) => {
            let [strict, lenient] = CircleTest::ALL.map(|test| whole_circle(circle, test));
            let shared = |pixels: &[Pixel]| pixels.iter().filter(|pixel| drawn.binary_search(pixel).is_ok()).count();
            if shared(&lenient) + strict.len() / 2 > shared(&strict) + lenient.len() / 2 { lenient } else { strict }
        }
    });
    Faults { missing: without(&expected, drawn), extra: without(drawn, &expected) }
}

/// The pixels of `these` that are not in `those`. Both must be sorted.
fn without(these: &[Pixel], those: &[Pixel]) -> Vec<Pixel> {
    let mut those = those.iter().peekable();
    let is_absent = |pixel: &Pixel| {
        while those.next_if(|other| *other < pixel).is_some() {}
        those.peek() != Some(&pixel)
    };
    these.iter().copied().filter(is_absent).collect()
}

/// A correct pixel may be half a pixel from the line, plus this tolerance.
///
/// Textbooks write DDA with `float` or in 16.16 fixed point. Each `float` addition may be wrong by half a unit in the
/// last place. Some textbooks write Bresenham with a `float` error, which stays below 1. On the 17×9 grid, the
/// tolerance is too small to let a wrong pixel pass.
fn tolerance(exercise: Exercise, line: Line) -> f64 {
    let largest = line.to_f64().into_iter().fold(0.0, |largest, value| value.abs().max(largest));
    let half_unit = f64::from(f32::EPSILON) / 2.0;
    let each_step = if exercise == Exercise::Dda { (largest * half_unit).max(1.0 / 65_536.0) } else { 2.0 * half_unit };
    f64::from(line.steps()) * each_step + 1e-9
}

/// Chooses one pixel in each column. It is the student's pixel if that is near enough, and otherwise the nearest pixel.
fn nearest_line(line: Line, drawn: &[Pixel], tolerance: f64) -> Vec<Pixel> {
    let axis = line.major_axis();
    let (true_line, columns) = (TrueLine::new(line, axis), line.bounds().span(axis));
    let mut pixels: Vec<Pixel> = columns.clone().map(|column| true_line.nearest(column, Lean::Up)).collect();
    for &pixel in drawn {
        let column = pixel.along(axis).x;
        if columns.contains(&column) && true_line.distance(pixel) <= 0.5 + tolerance {
            pixels[(column - columns.start()) as usize] = pixel;
        }
    }
    pixels
}

/// The test by which the midpoint circle algorithm stays in its row. The decision value p starts at 1 − r.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CircleTest {
    /// p < 0, which takes the nearest pixel.
    Negative,
    /// p ≤ 0, which popular tutorials use. When p is 0, the midpoint is outside the circle by less than 1/(8r) of a
    /// pixel.
    OrZero,
}

impl CircleTest {
    pub const ALL: [Self; 2] = [Self::Negative, Self::OrZero];
}

/// The row for each column of the octant that starts at (0, r). By definition, this is the outermost row whose midpoint
/// is inside the circle.
pub fn octant_rows(radius: i32, test: CircleTest) -> Vec<i32> {
    let allowance = i64::from(test == CircleTest::OrZero);
    let is_inside =
        |x: i32, y: i32| i64::from(x).pow(2) + i64::from(y) * i64::from(y - 1) < i64::from(radius).pow(2) + allowance;
    let mut rows = vec![radius];
    while let (x, Some(&last)) = (rows.len() as i32, rows.last())
        && let Some(y) = (x..=last).rev().find(|y| is_inside(x, *y))
    {
        rows.push(y);
    }
    rows
}

/// How far `pixel` is from the true circle.
pub fn distance_from_rim(Circle { centre, radius }: Circle, pixel: Pixel) -> f64 {
    (f64::from(pixel.x - centre.x).hypot(f64::from(pixel.y - centre.y)) - f64::from(radius)).abs()
}

fn whole_circle(subject: Circle, test: CircleTest) -> Vec<Pixel> {
    let octant = (0..).zip(octant_rows(subject.radius, test));
    as_set(octant.flat_map(|(x, y)| circle::reflections(subject, subject.centre.offset(x, y))).collect())
}
