//! Decides whether some pixels have the shape of the line or the circle, although they may have mistakes.

use super::REQUIRED_PROBES;
use super::measure::{faults, has_another_figure, is_mostly_on_the_rim, outline_bounds};
use crate::lab::Task;
use crate::lab::judge::{Faults, as_set};
use crate::lab::protocol::Channel;
use crate::lab::standalone::interface::{Interface, Output};
use crate::lab::standalone::printed::{self};
use crate::lab::standalone::probe::Probe;
use crate::lab::standalone::transform::Transform;
use crate::raster::{Circle, Grid, Line, Pixel, Point};

pub fn is_plausible(interface: &Interface, probes: &[Probe]) -> bool {
    probes[..REQUIRED_PROBES].iter().all(|probe| is_recognisable(interface, probe))
}

fn is_recognisable(interface: &Interface, probe: &Probe) -> bool {
    let in_order = interface.pixels(probe.task, &probe.answer);
    match probe.task {
        Task::Line(line) if matches!(interface.output, Output::Printed(_)) => {
            is_a_printed_line(line, &in_order, &probe.answer.printed)
        }
        // Some loops draw a second pixel wherever the row changes.
        Task::Line(line) => is_a_line(line, &as_set(in_order), line.dy().round() as usize),
        Task::Circle(circle) => {
            // A table or a helper often has one octant on purpose, and a part of a circle cannot show a shift.
            // A list that holds a part must not hide what the program plots.
            let is_all_there_is = interface.output.is_data() && probe.answer.plotted.is_empty();
            let may_be_a_part = (interface.output == Output::Plotted || is_all_there_is)
                && interface.convention.sink.is_none()
                && !interface.convention.order.is_radius_only()
                && interface.transform == Transform::NONE
                && !has_another_figure(interface, std::slice::from_ref(probe));
            // A polygon's corners can be anywhere, but an algorithm's pixels all have the same fraction.
            let points = interface.positions(&probe.answer);
            let is_a_polygon = matches!(interface.output, Output::Channel(Channel::Shape(_)))
                && !interface.transform.is_scaled()
                && points.iter().any(|point| (point.x - points[0].x).fract() != 0.0);
            let is_nearly_whole = interface.output == Output::Plotted && has_a_misplaced_octant(interface, probe);
            let pixels = as_set(in_order);
            let is_thin = pixels.len() > circle.radius as usize / 2 && pixels.len() < 2 * probe.task.size() as usize;
            is_thin
                && !is_a_polygon
                && (is_whole_circle(circle, &pixels)
                    || is_nearly_whole
                    || (may_be_a_part && is_mostly_on_the_rim(circle, &pixels)))
        }
    }
}

/// Are most of the circle's pixels right, and about as many in a wrong place as are missing?
fn has_a_misplaced_octant(interface: &Interface, probe: &Probe) -> bool {
    let (Faults { missing, extra }, size) = (faults(interface, probe).1, probe.task.size() as usize);
    (size / 16..size / 3).contains(&missing.len()) && extra.len().abs_diff(missing.len()) <= size / 16
}

/// Do the pixels start near the line's start, and fill its columns?
fn is_a_line(line: Line, pixels: &[Pixel], spare: usize) -> bool {
    let [start, end] = line.ends().map(Point::round);
    let columns = as_set(pixels.iter().map(|pixel| Pixel::new(pixel.x, 0)).collect());
    pixels.iter().any(|pixel| pixel.distance(start) <= 1)
        && pixels.iter().all(|pixel| (start.x - 1..=end.x + 2).contains(&pixel.x))
        && columns.len() + 3 >= line.steps() as usize
        && pixels.len() <= columns.len() + 3 + spare
}

/// Other output can look like a point, and an endpoint may be printed in a different format.
fn is_a_printed_line(line: Line, in_order: &[Pixel], printed: &str) -> bool {
    let pixels = as_set(in_order.to_vec());
    is_a_line(line, &pixels, 0)
        && in_order.windows(2).all(|pair| pair[0].distance(pair[1]) <= 2)
        && line
            .ends()
            .map(Point::round)
            .iter()
            .all(|end| pixels.iter().any(|it| it.x == end.x) || !printed::mentions(printed, *end))
}

fn is_whole_circle(Circle { centre, radius }: Circle, pixels: &[Pixel]) -> bool {
    let square = Grid::spanning(centre, centre).grown(radius as u32);
    outline_bounds(pixels)
        .is_some_and(|bounds| bounds.origin.distance(square.origin) <= 1 && bounds.last().distance(square.last()) <= 1)
}
