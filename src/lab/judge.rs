//! Are these the right pixels? Any correct solution passes, in any order and with any choice at a tie.

use super::{Exercise, Task};
use crate::raster::{Algorithm, Circle, LastPixel, Lean, Line, Pixel, Ties, TrueLine, circle};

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
        Task::Circle(circle) => nearest_circle(circle),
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

/// From the definition: in each column of an octant, the row nearest to the circle.
fn nearest_circle(subject: Circle) -> Vec<Pixel> {
    let radius = f64::from(subject.radius);
    let octant = (0..=subject.radius).map(|x| (x, (radius * radius - f64::from(x).powi(2)).sqrt().round() as i32));
    octant
        .take_while(|(x, y)| x <= y)
        .flat_map(|(x, y)| circle::reflections(subject, subject.centre.offset(x, y)))
        .collect()
}
