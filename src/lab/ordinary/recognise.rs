//! Whether what the probes drew is a figure of the right size in the right place, however faulty.

use super::Entry;
use super::printed::{self, Layout};
use super::reading::{Placing, Reading};

use crate::lab::judge::{self, as_set};
use crate::lab::runner::Attempt;
use crate::lab::{Ending, Task};
use crate::raster::{Circle, Grid, Pixel, Point};

/// So many of the probes, from the first, must each be recognisable.
pub const TELLING: usize = 3;

/// How many right pixels it has.
pub fn score(reading: &Reading, attempts: &[Attempt]) -> usize {
    let right = |attempt: &Attempt| {
        let drawn = as_set(reading.pixels(attempt));
        drawn.len() - judge::faults(reading.exercise, attempt.task, &drawn, None).extra.len()
    };
    attempts.iter().map(right).sum()
}

/// On the last two probes. Of lines, those are the level and the diagonal one, which only a shift moves alike.
fn is_exact(reading: &Reading, attempts: &[Attempt]) -> bool {
    let faults = |it: &Attempt| judge::faults(reading.exercise, it.task, &as_set(reading.pixels(it)), None);
    attempts.iter().rev().take(2).all(|attempt| faults(attempt).is_empty())
}

pub fn best_reading(plain: &Reading, attempts: &[Attempt]) -> Option<Reading> {
    // A line that starts in the right place and then never returns is a mistake to name, not a puzzle.
    let is_begun = |attempt: &Attempt| {
        let (Task::Line(line), Some(first)) = (attempt.task, attempt.pixels.get(..4)) else { return false };
        first[0].distance(line.start.round()) <= 1 && first[3].x - first[0].x == 3
    };
    // So is one that plots its first few pixels over and over.
    let is_stuck = |attempt: &Attempt| {
        let Task::Line(line) = attempt.task else { return false };
        attempt.ending == Ending::TooManyPixels
            && attempt.pixels.first() == Some(&line.start.round())
            && attempt.pixels.iter().all(|pixel| line.bounds().contains(*pixel))
    };
    let first = &attempts[..attempts.len().min(TELLING)];
    if first.iter().any(|it| it.ending != Ending::Returned) && first.iter().all(|it| is_begun(it) || is_stuck(it)) {
        return Some(plain.clone());
    }
    let telling = attempts.get(..TELLING).filter(|all| all.iter().all(|attempt| attempt.ending == Ending::Returned))?;
    // What it prints is looked at only if it plots nothing.
    let layouts = if telling[0].pixels.is_empty() {
        Layout::candidates(&telling[0].printed).into_iter().map(|layout| vec![layout]).collect()
    } else {
        vec![Vec::new()]
    };
    let readings = layouts.into_iter().filter_map(|printed| {
        let mut reading = Reading { printed, ..plain.clone() };
        let sets: Vec<_> = telling.iter().map(|attempt| as_set(reading.points(attempt))).collect();
        reading.background =
            sets[0].iter().copied().filter(|it| sets.iter().all(|set| set.binary_search(it).is_ok())).collect();
        let placed = |placing| Reading { placing, ..reading.clone() };
        let is_plausible = |reading: &Reading| telling.iter().all(|attempt| is_recognisable(reading, attempt));
        let shifted = placings(&reading, &telling[0]).into_iter().map(placed).filter(is_plausible);
        let shifted = shifted.max_by_key(|it| (is_exact(it, attempts), score(it, attempts)));
        // A figure that is only a pixel or so out has a mistake, unless a shift makes it exactly right.
        let unshifted = placed(Placing::default());
        let is_slight = |it: &Reading| !it.placing.is_flipped && it.placing.shift.distance(Pixel::default()) <= 1;
        match shifted {
            Some(it) if is_exact(&it, attempts) => Some(it),
            Some(it) if !is_slight(&it) && !is_plausible(&unshifted) => Some(it),
            None if !is_plausible(&unshifted) => None,
            _ => Some(unshifted),
        }
    });
    readings.max_by_key(|reading| score(reading, attempts))
}

/// It starts each circle on an axis, in just the right place, and then plots next to nothing.
pub fn is_a_circle_begun(plain: &Reading, attempts: &[Attempt]) -> bool {
    let is_begun = |attempt: &Attempt| {
        let Task::Circle(Circle { centre, radius }) = attempt.task else { return false };
        let pixels = as_set(attempt.pixels.clone());
        let has_start = [centre.offset(0, radius), centre.offset(radius, 0)].iter().any(|it| pixels.contains(it));
        attempt.ending == Ending::Returned && has_start && pixels.len() <= 12
    };
    plain.entry == Entry::Input && attempts.len() >= TELLING && attempts.iter().all(is_begun)
}

/// Those that put a line's start near its leftmost pixel, or a circle's centre in the middle.
fn placings(reading: &Reading, attempt: &Attempt) -> Vec<Placing> {
    let mut points = reading.points(attempt);
    points.retain(|point| reading.background.binary_search(point).is_err());
    let (given, plotted) = match attempt.task {
        Task::Line(line) => (line.start.round(), points.iter().copied().min_by_key(|point| point.x)),
        Task::Circle(circle) => (
            if reading.order.is_radius_only() { Pixel::default() } else { circle.centre },
            Grid::around(points).map(|bounds| bounds.origin.offset(bounds.width as i32 / 2, bounds.height as i32 / 2)),
        ),
    };
    let around = plotted.into_iter().flat_map(|point| Grid::spanning(point, point).grown(1).pixels());
    around.flat_map(|point| [true, false].map(|is_flipped| Placing::taking(given, point, is_flipped))).collect()
}

fn is_recognisable(reading: &Reading, attempt: &Attempt) -> bool {
    let in_order = reading.pixels(attempt);
    let (pixels, is_printed) = (as_set(in_order.clone()), !reading.printed.is_empty());
    match attempt.task {
        Task::Line(line) => {
            let ends = line.ends().map(Point::round);
            let columns = as_set(pixels.iter().map(|pixel| Pixel::new(pixel.x, 0)).collect());
            let is_in_place = pixels.iter().any(|pixel| pixel.distance(ends[0]) <= 1)
                && pixels.iter().all(|pixel| (ends[0].x - 1..=ends[1].x + 2).contains(&pixel.x))
                && columns.len() + 3 >= line.steps() as usize
                // Some loops draw a second pixel wherever the row changes.
                && pixels.len() <= columns.len() + 3 + if is_printed { 0 } else { line.dy().round() as usize };
            // Other output can pass for a point, and an endpoint may be printed in words of its own.
            let is_clear = || {
                in_order.windows(2).all(|pair| pair[0].distance(pair[1]) <= 2)
                    && ends.iter().all(|end| pixels.contains(end) || !printed::mentions(&attempt.printed, *end))
            };
            is_in_place && (!is_printed || is_clear())
        }
        Task::Circle(Circle { centre, radius }) => {
            let square = Grid::spanning(centre, centre).grown(radius as u32);
            let is_whole = Grid::around(pixels.iter().copied()).is_some_and(|bounds| {
                bounds.origin.distance(square.origin) <= 1 && bounds.last().distance(square.last()) <= 1
            });
            let is_on_the_rim = |pixel: &&Pixel| {
                (f64::from(pixel.x - centre.x).hypot(f64::from(pixel.y - centre.y)) - f64::from(radius)).abs() < 1.5
            };
            // A table or a helper often has one octant on purpose, and a part of a circle cannot show a shift.
            let may_be_a_part = !is_printed && !reading.order.is_radius_only() && reading.placing == Placing::default();
            let is_a_part = may_be_a_part && 5 * pixels.iter().filter(is_on_the_rim).count() > 2 * pixels.len();
            pixels.len() > radius as usize / 2 && (is_whole || is_a_part)
        }
    }
}
