//! Programs in the shapes that students write. A test chooses which mistakes they make.

mod circles;
mod combinations;
mod lines;

use super::{Context, Diagnosis as D};
use crate::lab::check::grade;
use crate::lab::judge::Attempt;
use crate::lab::screen::Screen;
use crate::lab::{Ending, Exercise, Form, Grade, Language, Observed, Scope, Task};
use crate::raster::{Pixel, Ties};

/// A simulated program. Its first argument says which mistakes it makes.
type Code = fn(&dyn Fn(D) -> bool, &[i32]) -> Vec<(i32, i32)>;

fn graded(exercise: Exercise, scope: Scope, code: Code, mistakes: &[D]) -> Grade {
    // Every slope is still there, at several places.
    let is_kept = |task: &Task| task.size() < 400 && (exercise == Exercise::Circle || task.numbers()[0] % 4 == 0);
    let tasks: Vec<_> = exercise.tasks(scope, Form::Scaffold).into_iter().filter(is_kept).collect();
    let run = |task: &Task| {
        let narrow = |value: i32| if mistakes.contains(&D::Overflow) { i32::from(value as i16) } else { value };
        let numbers: Vec<_> = task.numbers().into_iter().map(narrow).collect();
        let pixels = code(&|it| mistakes.contains(&it), &numbers).into_iter().map(|(x, y)| Pixel::new(x, y));
        let divides_by_zero = mistakes.contains(&D::ZeroLength) && task.size() == 1;
        let ending = if divides_by_zero { Ending::Crashed(String::new()) } else { Ending::Returned };
        let attempt =
            Attempt { task: *task, pixels: pixels.collect(), printed: String::new(), ending, fault: None, line: None };
        // `bres` leans towards the high end, so it has the wrong ties when the low one is asked for.
        Observed::new(exercise, attempt, mistakes.contains(&D::WrongTie).then_some(Ties::Low))
    };
    grade(
        Context::new(exercise, Some(Language::C), Screen::default()),
        scope,
        &tasks,
        &tasks.iter().map(run).collect::<Vec<_>>(),
    )
}

fn steps(makes: &dyn Fn(D) -> bool, count: i32) -> std::ops::RangeInclusive<i32> {
    i32::from(makes(D::FirstPixelMissing))
        ..=count - i32::from(makes(D::LastPixelMissing)) + i32::from(makes(D::Overshoots))
}

fn dda(makes: &dyn Fn(D) -> bool, numbers: &[i32]) -> Vec<(i32, i32)> {
    let [x, y, x2, y2] = numbers.try_into().unwrap();
    let dx = if makes(D::NeedsLeftToRight) { (x2 - x).abs() } else { x2 - x };
    let dy = if makes(D::NegativeSlope) { (y2 - y).abs() } else { y2 - y };
    let count = if makes(D::SteepGaps) { dx.abs() } else { dx.abs().max(dy.abs()) };
    let at = |start: i32, delta: i32, k: i32| {
        let step = f64::from(delta) / f64::from(count.max(1));
        let value = f64::from(start) + f64::from(k) * if makes(D::IntegerDivision) { step.trunc() } else { step };
        (if makes(D::Truncates) { value } else { value.round() }) as i32
    };
    steps(makes, count).map(|k| (at(x, dx, k), at(y, dy, k))).collect()
}

fn bres(makes: &dyn Fn(D) -> bool, numbers: &[i32]) -> Vec<(i32, i32)> {
    let [mut x, mut y, mut x2, mut y2] = numbers.try_into().unwrap();
    let is_steep = (y2 - y).abs() > (x2 - x).abs() && !makes(D::SteepGaps);
    if is_steep {
        (x, y, x2, y2) = (y, x, y2, x2);
    }
    if x > x2 && !makes(D::NeedsLeftToRight) {
        (x, y, x2, y2) = (x2, y2, x, y);
    }
    let (dx, dy, y_step) = (x2 - x, (y2 - y).abs(), if y2 < y && !makes(D::NegativeSlope) { -1 } else { 1 });
    let (mut pixels, mut p) = (Vec::new(), if makes(D::ErrorMisscaled) { dy - dx } else { 2 * dy - dx });
    for k in 0..=*steps(makes, dx).end() {
        if steps(makes, dx).contains(&k) {
            pixels.push(if is_steep && !makes(D::AxesNotSwappedBack) { (y, x + k) } else { (x + k, y) });
        }
        if p >= 0 {
            y += y_step;
            p -= if makes(D::ErrorNotUpdated) { 0 } else { 2 * dx };
        }
        p += 2 * dy;
    }
    pixels
}

fn circle(makes: &dyn Fn(D) -> bool, numbers: &[i32]) -> Vec<(i32, i32)> {
    let [cx, cy, radius] = numbers.try_into().unwrap();
    let (mut x, mut y, mut p, mut octant) = (0, radius, 1 - radius, Vec::new());
    while x + i32::from(makes(D::DiagonalPixelMissing)) <= y {
        octant.extend((x > 0 || !makes(D::AxisPixelsMissing)).then_some((x, y)));
        x += 1;
        y -= i32::from(p >= 0);
        p += 2 * x + if makes(D::ErrorMisscaled) { 3 } else { 1 } - if p >= 0 { 2 * y } else { 0 };
    }
    octant.extend(makes(D::Overshoots).then_some((x, y)));
    let mirrors = octant
        .into_iter()
        .flat_map(|(x, y)| [(x, y), (y, x)].into_iter().take(if makes(D::OctantsMissing) { 1 } else { 2 }));
    mirrors.flat_map(|(x, y)| [(cx + x, cy + y), (cx - x, cy + y), (cx + x, cy - y), (cx - x, cy - y)]).collect()
}

fn diagnoses(exercise: Exercise, code: Code) -> Vec<D> {
    graded(exercise, Scope::Positive, code, &[]).mistakes.iter().map(|mistake| mistake.diagnosis).collect()
}

fn evidence(exercise: Exercise, code: Code) -> String {
    graded(exercise, Scope::Positive, code, &[]).mistakes.remove(0).evidence
}
