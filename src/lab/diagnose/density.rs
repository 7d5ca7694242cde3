//! Diagnoses a figure that is in the right place, but has far too many or too few pixels. Its loop does not take steps
//! of one pixel, so no model of a decision value or of rounding can describe it.

use super::{Diagnosis, Evidence, Finding, MIN_CASES, Observed, rise, stays_near_line};
use crate::lab::judge::{Faults, distance_from_rim};
use crate::lab::{Ending, Exercise, Task};
use crate::raster::Pixel;
use crate::sorting::distinct;

/// A figure has too many or too few pixels if their number is wrong by more than this share.
const TOLERANCE: f64 = 0.15;

pub fn diagnose<'a>(evidence: &Evidence<'a>) -> Vec<Finding<'a>> {
    let is_circle = evidence.exercise == Exercise::Circle;
    let mut cases = if is_circle { evidence.small.clone() } else { evidence.in_octant(1) };
    cases.retain(|case| is_large_enough(case.task));
    if cases.len() < MIN_CASES || cases.iter().any(|case| case.ending != Ending::Returned) {
        return Vec::new();
    }
    if !cases.iter().all(|case| is_in_place(case)) {
        return if is_circle { Vec::new() } else { Vec::from_iter(skipped_columns(&cases)) };
    }
    let finding = |diagnosis, amount: &str, test: fn(&Observed) -> bool| {
        let examples: Vec<_> = cases.iter().copied().filter(|case| test(case)).collect();
        let (place, figure) = if is_circle { ("The", "circle") } else { ("In octant 1, the", "line") };
        let mut words = format!("{place} pixels are near the true {figure}, but there are often too {amount} of them.");
        if cases.iter().all(|case| case.faults.missing.is_empty()) {
            words += " Every correct pixel is among them, so the code may be drawing several pixels in each step, or a second figure on top.";
        }
        Finding::new(diagnosis, words, &examples).filter(|_| 3 * examples.len() > cases.len())
    };
    let circle_hint = "The midpoint algorithm moves exactly one column in each step, draws one octant, and mirrors it. How far does your loop move in one step? Does every step draw?";
    let found = [finding(Diagnosis::SkipsPixels, "few", has_gaps), finding(Diagnosis::TooThick, "many", is_thick)];
    found.into_iter().flatten().map(|finding| finding.with_hint(is_circle.then_some(circle_hint))).collect()
}

/// A loop that sometimes moves x twice also bends the line, because its decision value counts only one step.
fn skipped_columns<'a>(cases: &[&'a Observed]) -> Option<Finding<'a>> {
    let is_in_its_box = |case: &Observed| case.drawn.iter().all(|pixel| case.line().bounds().grown(2).contains(*pixel));
    let words = "In octant 1, the code skips some columns. A shallow line needs one pixel in every column.";
    let hint = "Can x change twice in one step of your loop? Look inside the branches of your if, and after them.";
    let is_true = cases.iter().all(|case| is_in_its_box(case) && gaps(case) > 0);
    Finding::new(Diagnosis::SkipsPixels, words, cases).filter(|_| is_true).map(|it| it.with_hint(Some(hint)))
}

/// A dash can be longer than most of the short lines. Those then seem to stop early, and only a long line shows the gaps.
pub fn long_dashes<'a>(evidence: &Evidence<'a>) -> Option<Finding<'a>> {
    let is_dashed = |case: &&&Observed| {
        case.ending == Ending::Returned
            && case.octants().all(|octant| octant == 0)
            && stays_near_line(case.line(), &case.drawn, 2)
            && gaps(case) >= 2
    };
    let case = evidence.long.iter().find(is_dashed)?;
    let words = format!("The pixels of {} follow the line, but there are {} gaps between them.", case.task, gaps(case));
    let hint = "A dashed or dotted line does not pass. Does every step draw a pixel?";
    Finding::new(Diagnosis::SkipsPixels, words, &[case]).map(|finding| finding.with_hint(Some(hint)))
}

fn is_large_enough(task: Task) -> bool {
    match task {
        Task::Line(line) => line.steps() >= 8 && rise(line) >= 3,
        Task::Circle(circle) => circle.radius >= 8,
    }
}

/// Is every pixel near the figure? A circle must also have pixels in all its octants.
fn is_in_place(case: &Observed) -> bool {
    let Task::Circle(circle) = case.task else {
        return stays_near_line(case.line(), &case.drawn, 2) || is_drawn_with_a_brush(case);
    };
    let pixels = case.drawn.iter().map(|pixel| pixel.offset(-circle.centre.x, -circle.centre.y));
    let inside_octants = pixels.filter(|Pixel { x, y }| *x != 0 && *y != 0 && x.abs() != y.abs());
    let octants = distinct(inside_octants.map(|Pixel { x, y }| (x > 0, y > 0, x.abs() > y.abs())));
    case.drawn.iter().all(|pixel| distance_from_rim(circle, *pixel) < 2.5) && octants.len() == 8
}

/// Is the whole line there, with a few more pixels around each of its own?
fn is_drawn_with_a_brush(case: &Observed) -> bool {
    const WIDEST: u32 = 3;
    let Faults { missing, extra } = &case.faults;
    let correct = || case.drawn.iter().filter(|pixel| extra.binary_search(pixel).is_err());
    missing.is_empty() && extra.iter().all(|pixel| correct().any(|own| own.distance(*pixel) <= WIDEST))
}

/// The number of pixels that were drawn, divided by the correct number.
fn density(case: &Observed) -> f64 {
    case.drawn.len() as f64 / (case.drawn.len() + case.faults.missing.len() - case.faults.extra.len()) as f64
}

/// The number of places where one or more columns are skipped.
fn gaps(case: &Observed) -> usize {
    case.drawn.windows(2).filter(|pair| pair[1].x > pair[0].x + 1).count()
}

/// A line that only starts late or stops early has no gap.
fn has_gaps(case: &Observed) -> bool {
    density(case) < 1.0 - TOLERANCE && (gaps(case) > 0 || matches!(case.task, Task::Circle(_)))
}

/// A line that only goes past its end is not thick.
fn is_thick(case: &Observed) -> bool {
    let shared_columns = case.drawn.windows(2).filter(|pair| pair[1].x == pair[0].x).count();
    density(case) > 1.0 + TOLERANCE && shared_columns >= 2
}
