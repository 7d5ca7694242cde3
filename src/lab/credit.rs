//! How near a group of cases is to right, from 0 to 1. It comes from the pixels, except that those
//! which are right by luck earn nothing, since fixing a mistake would take the luck away.

use super::diagnose::State;
use super::judge::Observed;
use super::{Ending, Group, Task};
use crate::raster::{Pixel, TrueLine};

/// What is kept of a case's credit for each end that is missing or overrun, or for a circle with any fault.
const AFTER_A_SLIP: f64 = 0.92;
/// A line in the wrong direction can be this close by accident, which earns nothing.
const BY_ACCIDENT: f64 = 0.4;
/// For a line that is stepped along properly, but whose rows have little to do with its slope.
const FOR_STEPPING: f64 = 0.25;
/// For a pixel that is one off.
const FOR_A_NEIGHBOUR: f64 = 0.25;
/// The least that any group earns, as a share of the first octant's credit. The loop is the hard part of the exercise,
/// and the other directions are its mirror images.
const FOR_THE_LOOP: f64 = 0.5;
/// In addition, for a wrong pixel that is as near to the line as the one that the rule for ties asks for.
const FOR_A_TIE: f64 = 0.65;
/// The share for cases that have no negative coordinate, which are all that a screen has.
const ON_A_SCREEN: f64 = 0.75;

/// `tasks` are all of a group, and `cases` those of them that were tried.
pub fn of_group<'a>(
    tasks: impl Iterator<Item = Task>,
    cases: impl Iterator<Item = &'a Observed>,
    states: &[State; 8],
) -> f64 {
    let part =
        |task: Task| usize::from(matches!(task, Task::Line(_)) && task.numbers().iter().any(|number| *number < 0));
    let (mut earned, mut possible) = ([0.0; 2], [0.0; 2]);
    tasks.for_each(|task| possible[part(task)] += weight(task));
    cases.for_each(|case| earned[part(case.task)] += weight(case.task) * of_case(case, states));
    match possible.map(|weight| weight > 0.0) {
        [true, true] => ON_A_SCREEN * earned[0] / possible[0] + (1.0 - ON_A_SCREEN) * earned[1] / possible[1],
        _ => (earned[0] + earned[1]) / (possible[0] + possible[1]).max(1.0),
    }
}

/// Raises a group's credit to what the code's first octant deserves.
pub fn with_first_octant(own: f64, first_octant: f64) -> f64 {
    own.max(FOR_THE_LOOP * first_octant)
}

/// A line of one step has nothing between its ends to get right.
fn weight(task: Task) -> f64 {
    if task.group() == Group::ZeroLength { 1.0 } else { f64::from(task.size().saturating_sub(2).min(16)) }
}

fn of_case(case: &Observed, states: &[State; 8]) -> f64 {
    let all = |test: fn(State) -> bool| case.octants().all(|octant| test(states[octant]));
    let is_sloped = matches!(case.group, Group::Octant(_) | Group::Long);
    let is_lucky = is_sloped && (all(State::fails) || all(State::goes_astray));
    if case.is_right() && !is_lucky {
        return 1.0;
    }
    if case.ending != Ending::Returned || case.group == Group::ZeroLength || all(State::fails) {
        return 0.0;
    }
    let (mut missing, mut extra) = (case.faults.missing.clone(), case.faults.extra.clone());
    let (mut expected, mut slips) = (case.drawn.len() + missing.len() - extra.len(), 1);
    let mut ties = 0;
    if let Task::Line(line) = case.task {
        let column = |pixel: &Pixel| pixel.along(line.major_axis()).x;
        let (low, high) = line.bounds().span(line.major_axis()).into_inner();
        let is_drawn = |end: i32| case.drawn.iter().any(|pixel| column(pixel) == end);
        let overruns = extra.iter().any(|pixel| !(low..=high).contains(&column(pixel)));
        slips = i32::from(!is_drawn(low)) + i32::from(!is_drawn(high)) + i32::from(overruns);
        for pixels in [&mut missing, &mut extra] {
            pixels.retain(|pixel| low < column(pixel) && column(pixel) < high);
        }
        expected = expected.saturating_sub(2);
        let true_line = TrueLine::new(line, line.major_axis());
        ties = extra.iter().filter(|pixel| true_line.distance(**pixel) <= 0.5).count();
    }
    if is_lucky {
        return FOR_STEPPING * AFTER_A_SLIP.powi(slips);
    }
    // A pixel that is only one off earns a little, and one too many counts against.
    let has_neighbour = |pixel: &&Pixel| {
        [(1, 0), (0, 1), (-1, 0), (0, -1), (1, 1), (-1, -1), (1, -1), (-1, 1)]
            .into_iter()
            .any(|(x, y)| extra.binary_search(&pixel.offset(x, y)).is_ok())
    };
    let near = missing.iter().filter(has_neighbour).count().min(extra.len());
    let earned = (expected - missing.len()) as f64 + FOR_A_NEIGHBOUR * near as f64 + FOR_A_TIE * ties.min(near) as f64;
    let closeness = earned / (expected + extra.len().saturating_sub(missing.len())).max(1) as f64;
    ((closeness - BY_ACCIDENT) / (1.0 - BY_ACCIDENT)).max(0.0) * AFTER_A_SLIP.powi(slips)
}
