//! Finds what a program draws besides its figure: axes, marks, and a radius.

use super::REQUIRED_PROBES;
use super::measure::{has_another_figure, has_strays, is_thin, reaches_the_ends, stray_count};
use super::shape::is_plausible;
use crate::lab::judge::as_set;
use crate::lab::standalone::interface::{Interface, Output, anchors, split_common};
use crate::lab::standalone::probe::{Probe, Trial};
use crate::lab::standalone::transform::Transform;
use crate::raster::Pixel;

pub fn with_background(trial: &Trial, output: Output, transform: Transform) -> Interface {
    let mut interface = Interface { transform, ..Interface::new(trial.convention.clone(), output, trial.first()) };
    let finished = trial.probes.iter().filter(|probe| probe.has_returned());
    let mut drawings: Vec<_> = finished.map(|probe| interface.unscaled(probe.task, &probe.answer)).collect();
    if drawings.len() >= REQUIRED_PROBES {
        drawings[0].sort_unstable();
        let common = drawings.into_iter().reduce(|common, drawing| split_common(&drawing, &common).0);
        interface.background = common.unwrap_or_default();
    }
    interface
}

/// Finds the pixels that are in the same place beside an endpoint or the centre in every probe.
pub fn with_marks(interface: &Interface, probes: &[Probe]) -> Option<Interface> {
    /// A line that is one pixel too long, or two pixels thick, has fewer such pixels.
    const FEWEST: usize = 4;
    const REACH: u32 = 12;
    let around = |probe: &Probe, index: usize| {
        let at = anchors(probe.task)[index];
        let near =
            interface.pixels(probe.task, &probe.answer).into_iter().filter(|it| (1..=REACH).contains(&it.distance(at)));
        as_set(near.map(|pixel| pixel.offset(-at.x, -at.y)).collect())
    };
    let common = |index: usize| {
        let mut marks = around(&probes[0], index);
        for others in probes[1..].iter().map(|probe| around(probe, index)) {
            marks.retain(|pixel| others.binary_search(pixel).is_ok());
        }
        // The spokes of a wheel are the same near every centre too, but they go on.
        let goes_on = interface.is_for_circles() && marks.iter().any(|it| it.distance(Pixel::default()) == REACH);
        if marks.len() < FEWEST || goes_on { Vec::new() } else { marks }
    };
    // Only the last probes differ enough in direction to tell a mark from the line.
    let has_every_probe = probes.len() > REQUIRED_PROBES + 1 || interface.is_for_circles();
    let marks: Vec<_> = (0..anchors(probes[0].task).len()).map(common).collect();
    (has_every_probe && marks.iter().any(|it| !it.is_empty()))
        .then(|| Interface { marks, ..interface.clone() })
        .filter(|it| reaches_the_ends(it, probes) && is_thin(it, probes) && is_plausible(it, probes))
        .filter(|it| !has_another_figure(it, probes))
}

/// Finds a line from the centre to the circle, if nothing else is drawn away from the circle.
pub fn with_radius_line(interface: &Interface, probes: &[Probe]) -> Option<Interface> {
    const SHORTEST: usize = 8;
    let with = Interface { has_radius_line: true, ..interface.clone() };
    let has_one = interface.is_for_circles() && probes.iter().any(|probe| stray_count(interface, probe) >= SHORTEST);
    (has_one && !has_strays(&with, probes) && is_plausible(&with, probes)).then_some(with)
}
