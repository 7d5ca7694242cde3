//! Partial credit: how close a group of cases is to correct, from 0 to 1. The credit is calculated from the pixels.
//! Pixels that are right only by luck earn nothing, because otherwise fixing a mistake could lower the score.

use super::diagnose::State;
use super::judge::Observed;
use super::{Ending, Group, Task};
use crate::raster::{Pixel, TrueLine};

/// A case's credit is multiplied by this for each end that is missing or too long. For a circle with any wrong pixel,
/// it is multiplied once.
const END_MISTAKE_FACTOR: f64 = 0.92;
/// A line in the wrong direction can be this close by accident, so this much closeness earns nothing.
const ACCIDENTAL_CLOSENESS: f64 = 0.4;
/// The credit for a line that has the correct steps, but whose rows do not follow its slope.
const STEPPING_CREDIT: f64 = 0.25;
/// The credit for a pixel that is next to the correct one.
const NEIGHBOUR_CREDIT: f64 = 0.25;
/// Every group earns at least this share of the first octant's credit. The loop is the hard part of the exercise, and
/// the other directions are its mirror images.
const FIRST_OCTANT_SHARE: f64 = 0.5;
/// The extra credit for a pixel that is wrong only because it breaks a tie the other way.
const TIE_CREDIT: f64 = 0.65;
/// The share of the credit for cases without negative coordinates. Only those cases can appear on a screen.
const NON_NEGATIVE_SHARE: f64 = 0.75;

/// `tasks` are all the tasks of a group, and `cases` are the results of those that were tried.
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
        [true, true] => {
            NON_NEGATIVE_SHARE * earned[0] / possible[0] + (1.0 - NON_NEGATIVE_SHARE) * earned[1] / possible[1]
        }
        _ => (earned[0] + earned[1]) / (possible[0] + possible[1]).max(1.0),
    }
}

/// Raises a group's credit to the minimum that the first octant has earned for it.
pub fn with_first_octant(own: f64, first_octant: f64) -> f64 {
    own.max(FIRST_OCTANT_SHARE * first_octant)
}

/// Longer lines count for more. A line of one step counts for nothing, because it has no pixels between its ends.
fn weight(task: Task) -> f64 {
    if task.group() == Group::ZeroLength { 1.0 } else { f64::from(task.size().saturating_sub(2).min(16)) }
}

fn of_case(case: &Observed, states: &[State; 8]) -> f64 {
    let all = |test: fn(State) -> bool| case.octants().all(|octant| test(states[octant]));
    let is_sloped = matches!(case.group, Group::Octant(_) | Group::Long);
    let is_lucky = is_sloped && (all(State::fails) || all(State::ends_far_away));
    if case.is_right() && !is_lucky {
        return 1.0;
    }
    if case.ending != Ending::Returned || case.group == Group::ZeroLength || all(State::fails) {
        return 0.0;
    }
    let (mut missing, mut extra) = (case.faults.missing.clone(), case.faults.extra.clone());
    let (mut expected, mut end_mistakes) = (case.drawn.len() + missing.len() - extra.len(), 1);
    let mut ties = 0;
    if let Task::Line(line) = case.task {
        let column = |pixel: &Pixel| pixel.along(line.major_axis()).x;
        let (low, high) = line.bounds().span(line.major_axis()).into_inner();
        let is_drawn = |end: i32| case.drawn.iter().any(|pixel| column(pixel) == end);
        let overruns = extra.iter().any(|pixel| !(low..=high).contains(&column(pixel)));
        end_mistakes = i32::from(!is_drawn(low)) + i32::from(!is_drawn(high)) + i32::from(overruns);
        for pixels in [&mut missing, &mut extra] {
            pixels.retain(|pixel| low < column(pixel) && column(pixel) < high);
        }
        expected = expected.saturating_sub(2);
        let true_line = TrueLine::new(line, line.major_axis());
        ties = extra.iter().filter(|pixel| true_line.distance(**pixel) <= 0.5).count();
    }
    if is_lucky {
        return STEPPING_CREDIT * END_MISTAKE_FACTOR.powi(end_mistakes);
    }
    // A pixel next to the correct one earns a little. Each extra pixel lowers the credit.
    let has_neighbour = |pixel: &&Pixel| {
        [(1, 0), (0, 1), (-1, 0), (0, -1), (1, 1), (-1, -1), (1, -1), (-1, 1)]
            .into_iter()
            .any(|(x, y)| extra.binary_search(&pixel.offset(x, y)).is_ok())
    };
    let near = missing.iter().filter(has_neighbour).count().min(extra.len());
    let earned =
        (expected - missing.len()) as f64 + NEIGHBOUR_CREDIT * near as f64 + TIE_CREDIT * ties.min(near) as f64;
    let closeness = earned / (expected + extra.len().saturating_sub(missing.len())).max(1) as f64;
    ((closeness - ACCIDENTAL_CLOSENESS) / (1.0 - ACCIDENTAL_CLOSENESS)).max(0.0) * END_MISTAKE_FACTOR.powi(end_mistakes)
}
