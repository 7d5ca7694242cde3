//! Finds where a program puts its figure.

use super::measure::{faults, is_centred, is_exact, outline_bounds, reaches_the_ends, score};
use super::shape::is_plausible;
use crate::lab::Task;
use crate::lab::judge::as_set;
use crate::lab::standalone::interface::Interface;
use crate::lab::standalone::probe::Probe;
use crate::lab::standalone::transform::Transform;
use crate::raster::{Grid, Pixel};

/// Finds the shift and the flip.
pub fn place(unshifted: &Interface, probes: &[Probe]) -> Option<Interface> {
    let shifted =
        shifts(unshifted, &probes[0]).into_iter().map(|transform| Interface { transform, ..unshifted.clone() });
    let shifted = shifted.filter(|it| is_plausible(it, probes)).max_by_key(|it| {
        (is_exact(it, probes), is_centred(it, &probes[0]), it.transform.roundness(), score(it, probes))
    });
    match shifted {
        Some(it) if is_exact(&it, probes) && !may_be_a_late_start(&it, probes) => Some(it),
        // A program that is given only a radius chooses its own centre.
        Some(it) if it.convention.order.is_radius_only() && is_centred(&it, &probes[0]) => Some(it),
        _ if is_plausible(unshifted, probes) => Some(unshifted.clone()),
        // A figure that is only one pixel from its place has a mistake, unless a shift makes it exactly right.
        Some(it) if it.transform.is_slight(1) && !it.transform.is_scaled() => Some(unshifted.clone()),
        // A small shift may only make up for a wrong first step.
        Some(it) if it.transform.is_slight(6) && !it.transform.is_scaled() && !reaches_the_ends(&it, probes) => None,
        other => other,
    }
}

/// A loop that steps before it plots can look like a shift of one column, on the horizontal and the diagonal probe.
fn may_be_a_late_start(interface: &Interface, probes: &[Probe]) -> bool {
    let Transform { shift, is_flipped, .. } = interface.transform;
    let is_one_step = shift == Pixel::new(1, 0) && !is_flipped && !interface.is_for_circles();
    is_one_step && probes.iter().any(|probe| !faults(interface, probe).1.is_empty())
}

/// The transforms that put a line's start near its leftmost pixel, or a circle's centre near its middle.
fn shifts(interface: &Interface, probe: &Probe) -> Vec<Transform> {
    let points = interface.foreground(probe.task, &probe.answer);
    if points.len() < 20 || points.len() > 4 * probe.task.size() as usize {
        return Vec::new();
    }
    let (given, plotted) = match probe.task {
        Task::Line(line) => (line.start.round(), Vec::from_iter(points.iter().copied().min_by_key(|point| point.x))),
        Task::Circle(circle) => (
            if interface.convention.order.is_radius_only() { Pixel::default() } else { circle.centre },
            likely_centres(&as_set(points), circle.radius),
        ),
    };
    let around = plotted.into_iter().flat_map(|point| Grid::spanning(point, point).grown(1).pixels());
    around
        .flat_map(|point| [true, false].map(|is_flipped| interface.transform.with_shift(given, point, is_flipped)))
        .collect()
}

/// The middle of `pixels`. If they are too large for the circle, an octant may be misplaced. Then the circle lies in a
/// corner of their bounds.
fn likely_centres(pixels: &[Pixel], radius: i32) -> Vec<Pixel> {
    let Some(bounds) = outline_bounds(pixels) else { return Vec::new() };
    if bounds.width.max(bounds.height) as i32 <= 2 * radius + 3 {
        return vec![bounds.origin.offset(bounds.width as i32 / 2, bounds.height as i32 / 2)];
    }
    let (first, last) = (bounds.origin.offset(radius, radius), bounds.last().offset(-radius, -radius));
    as_set(vec![first, last, Pixel::new(first.x, last.y), Pixel::new(last.x, first.y)])
}
