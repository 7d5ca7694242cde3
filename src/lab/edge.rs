//! The edge of a standalone program's own picture. A program may clip to it, or refuse coordinates beyond it. linelab's
//! cases can cross that edge, and that is not a mistake.

use super::judge::{Faults, Observed};
use super::warning::{Warning, WarningKind};
use super::{Ending, Group, Task};
use crate::raster::{Grid, Pixel, Point};
use crate::sorting::distinct;

/// A group of short cases must have this many correct ones inside the picture.
const FEWEST_CORRECT: usize = 8;

/// Accepts the cases that fail, if the edge explains all of them. The warning says so.
pub fn accept_clipped(cases: &mut [Observed]) -> Option<Warning> {
    let corner = Grid::around(cases.iter().flat_map(|case| case.drawn.iter().copied()))?.last();
    let is_beyond = |pixel: &Pixel| pixel.x > corner.x || pixel.y > corner.y;
    let is_outside = |case: &Observed| is_beyond(&case.line().start.round());
    let is_clipped = |case: &Observed| {
        let Faults { missing, extra } = &case.faults;
        let is_cut = match case.task {
            _ if !case.drawn.is_empty() => missing.iter().all(|pixel| is_beyond(&pixel.offset(1, 1))),
            Task::Line(line) => line.ends().map(Point::round).iter().any(is_beyond),
            Task::Circle(_) => missing.iter().any(is_beyond),
        };
        case.ending == Ending::Returned && extra.is_empty() && is_cut
    };
    let failing: Vec<_> = cases.iter().filter(|case| !case.is_right() && case.group != Group::ZeroLength).collect();
    // Code that fails in one direction must not pass because no case in that direction is inside the picture.
    let is_shown_to_work = |group: &Group| {
        let is_correct = |case: &&Observed| case.group == *group && case.is_right();
        *group == Group::Long || cases.iter().filter(is_correct).count() >= FEWEST_CORRECT
    };
    let groups = distinct(failing.iter().map(|case| case.group));
    if failing.is_empty() || !failing.into_iter().all(is_clipped) || !groups.iter().all(is_shown_to_work) {
        return None;
    }
    for case in cases.iter_mut().filter(|case| is_clipped(case) && (groups.contains(&case.group) || is_outside(case))) {
        case.faults = Faults::default();
    }
    Some(WarningKind::Clipped.because(format!(
        "In the cases that were tried, the program drew no pixel with x above {} or y above {}. It may limit its picture or its input, so the cases that go further are not counted as wrong.",
        corner.x, corner.y
    )))
}
