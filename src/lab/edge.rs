//! The edge of a standalone program's own picture. A program may clip to it, or refuse coordinates beyond it. linelab's
//! long cases can cross that edge, and that is not a mistake.

use super::judge::{Faults, Observed};
use super::warning::{Warning, WarningKind};
use super::{Ending, Group, Task};
use crate::raster::{Grid, Pixel, Point};

/// Accepts the long cases that fail, if the edge explains all of them. The warning says so.
pub fn accept_clipped(cases: &mut [Observed]) -> Option<Warning> {
    let corner = Grid::around(cases.iter().flat_map(|case| case.drawn.iter().copied()))?.last();
    let is_beyond = |pixel: &Pixel| pixel.x > corner.x || pixel.y > corner.y;
    let is_clipped = |case: &Observed| {
        let Faults { missing, extra } = &case.faults;
        let is_cut = match case.task {
            _ if !case.drawn.is_empty() => missing.iter().all(|pixel| is_beyond(&pixel.offset(1, 1))),
            Task::Line(line) => line.ends().map(Point::round).iter().any(is_beyond),
            Task::Circle(_) => missing.iter().any(is_beyond),
        };
        case.ending == Ending::Returned && extra.is_empty() && is_cut
    };
    // If short cases fail too, one mistake may explain both.
    let is_explained = |case: &Observed| case.is_right() || (case.group == Group::Long && is_clipped(case));
    let mut ordinary = cases.iter().filter(|case| case.group != Group::ZeroLength);
    if ordinary.clone().all(Observed::is_right) || !ordinary.all(is_explained) {
        return None;
    }
    for case in cases.iter_mut().filter(|case| case.group == Group::Long) {
        case.faults = Faults::default();
    }
    Some(WarningKind::Clipped.because(format!(
        "The program drew no pixel with x above {} or y above {}. Its picture may end there, so the long cases that go further are not counted as wrong.",
        corner.x, corner.y
    )))
}
