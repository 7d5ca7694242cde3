//! Decides whether a trial drew the figures that it was given, however faulty they are.

mod faulty;

pub use faulty::{any_points, recognise_elsewhere, recognise_start};

use super::convention::Input;
use super::interface::{Interface, Output, anchors, split_common};
use super::printed::{self, Layout};
use super::probe::{Probe, Trial};
use super::transform::Transform;
use crate::lab::judge::{self, Faults, as_set, distance_from_rim};
use crate::lab::protocol::{Channel, Ending, Position};
use crate::lab::runner::Answer;
use crate::lab::{Exercise, Task};
use crate::raster::{Circle, Grid, Line, Pixel, Point, TrueLine};

/// This many probes, from the first, must each be recognised.
pub const REQUIRED_PROBES: usize = 3;

fn faults(interface: &Interface, probe: &Probe) -> (usize, Faults) {
    let drawn = as_set(interface.pixels(probe.task, &probe.answer));
    (drawn.len(), judge::faults(Exercise::Dda, probe.task, &drawn, None))
}

/// The number of right pixels, minus half the number of wrong ones.
pub fn score(interface: &Interface, probes: &[Probe]) -> i64 {
    let one = |probe: &Probe| {
        let (drawn, Faults { extra, .. }) = faults(interface, probe);
        (drawn - extra.len()) as i64 - (extra.len().min(1000) / 2) as i64
    };
    probes.iter().map(one).sum()
}

/// Is the figure near the one that was asked for, and not only in its columns? A recognised circle always is.
pub fn reaches_the_ends(interface: &Interface, probes: &[Probe]) -> bool {
    probes.iter().take(REQUIRED_PROBES).all(|probe| {
        let Task::Line(line) = probe.task else { return true };
        interface.pixels(probe.task, &probe.answer).iter().any(|pixel| pixel.distance(line.end.round()) <= 3)
    })
}

/// Has the first figure no more pixels than it should have, give or take a few?
pub fn is_thin(interface: &Interface, probes: &[Probe]) -> bool {
    faults(interface, &probes[0]).0 <= probes[0].task.size() as usize + 3
}

/// Many programs mark the ends of a line, but only a circle has the four ends of its axes. Fixed numbers, a menu or
/// a single number need more proof, because linelab may have chosen wrongly.
pub fn has_many_pixels(interface: &Interface, probe: &Probe) -> bool {
    let convention = &interface.convention;
    let is_plain = convention.input().is_none_or(|input| *input == Input::default());
    let fewest = if interface.is_for_circles() && is_plain && !convention.order.is_radius_only() {
        4
    } else {
        probe.task.size() as usize / 4
    };
    probe.has_returned() && faults(interface, probe).0 >= fewest
}

/// Is there a pixel for nearly every step along a line's longer axis?
pub fn has_every_step(interface: &Interface, probe: &Probe) -> bool {
    let Task::Line(line) = probe.task else { return false };
    let (axis, pixels) = (line.major_axis(), interface.pixels(probe.task, &probe.answer));
    let is_drawn = |step: &i32| pixels.iter().any(|pixel| pixel.along(axis).x == *step);
    probe.has_returned() && line.bounds().span(axis).filter(is_drawn).count() + 1 >= line.steps() as usize
}

/// How many of the pixels of a probe are more than two pixels from its figure.
fn stray_count(interface: &Interface, probe: &Probe) -> usize {
    let distance = |pixel: Pixel| match probe.task {
        Task::Line(line) => TrueLine::new(line, line.major_axis()).distance(pixel),
        Task::Circle(circle) => distance_from_rim(circle, pixel),
    };
    faults(interface, probe).1.extra.into_iter().filter(|pixel| distance(*pixel) > 2.0).count()
}

/// Does the code draw anything away from the figure?
pub fn has_strays(interface: &Interface, probes: &[Probe]) -> bool {
    probes.iter().any(|probe| stray_count(interface, probe) > 0)
}

/// Does the code draw the correct figure, and something else away from it? That is not a mistake, but linelab could not
/// tell the two apart in every case.
pub fn has_another_figure(interface: &Interface, probes: &[Probe]) -> bool {
    const FEWEST: usize = 8;
    probes.iter().take(REQUIRED_PROBES).all(|probe| {
        probe.has_returned() && faults(interface, probe).1.missing.is_empty() && stray_count(interface, probe) >= FEWEST
    })
}

/// Does the probe have nearly all of its figure, whatever else it has?
pub fn has_the_figure(interface: &Interface, probe: &Probe) -> bool {
    5 * faults(interface, probe).1.missing.len() < probe.task.size() as usize
}

/// Does the probe lack some pixels, but no more than the ends of a circle's octants?
pub fn lacks_a_few_pixels(interface: &Interface, probe: &Probe) -> bool {
    let wrong = faults(interface, probe).1;
    (1..=8).contains(&wrong.missing.len().saturating_sub(wrong.extra.len()))
}

/// Are the last two probes exactly right? For lines, those are the horizontal and the diagonal one.
pub fn is_exact(interface: &Interface, probes: &[Probe]) -> bool {
    probes.iter().rev().take(2).all(|probe| faults(interface, probe).1.is_empty())
}

/// Is it a circle whose pixels reach equally far on each side of its centre? Wrong rows do not change that.
fn is_centred(interface: &Interface, probe: &Probe) -> bool {
    let Task::Circle(Circle { centre, .. }) = probe.task else { return false };
    outline_bounds(&as_set(interface.pixels(probe.task, &probe.answer)))
        .is_some_and(|it| it.origin.offset(it.last().x, it.last().y) == centre.offset(centre.x, centre.y))
}

/// The places where the pixels might be. What a program draws is preferred to what it stores or prints.
fn outputs(trial: &Trial, first: &Answer) -> [Vec<Output>; 4] {
    // A sink is skipped. If the pixels are anywhere else, then skipping it has only changed the program.
    if trial.convention.sink.is_some() {
        return [vec![Output::Plotted], Vec::new(), Vec::new(), Vec::new()];
    }
    let channels = |is_kind: fn(&Channel) -> bool| {
        first.channels.iter().map(|(channel, _)| channel.clone()).filter(is_kind).map(Output::Channel).rev().collect()
    };
    let mut plotted: Vec<_> = channels(|channel| matches!(channel, Channel::Series(_)));
    // If two are equal, the last is chosen. Other series may mark the endpoints, and that must not hide a missing
    // endpoint.
    plotted.insert(if plotted.len() > 1 { 0 } else { plotted.len() }, Output::Plotted);
    // A table that is right must not hide a plot that is wrong.
    let layouts = if trial.plots_a_figure() { Vec::new() } else { Layout::candidates(&first.printed) };
    [
        plotted,
        channels(|channel| matches!(channel, Channel::Shape(_))),
        channels(Channel::is_data),
        layouts.into_iter().map(|layout| Output::Printed(vec![layout])).collect(),
    ]
}

/// Finds an interface under which the probes have the right size and place.
pub fn recognise(trial: &Trial) -> Option<Interface> {
    if !trial.probes.get(..REQUIRED_PROBES).is_some_and(|probes| probes.iter().all(Probe::has_returned)) {
        let plain = Interface::new(trial.convention.clone(), Output::Plotted, trial.first());
        let has_stopped = trial.convention.sink.is_none()
            && trial.first().facts.fault.is_none()
            && trial.probes.iter().any(|probe| !probe.has_returned());
        return (has_stopped && trial.probes.iter().all(|probe| has_begun(&plain, probe))).then_some(plain);
    }
    outputs(trial, trial.first()).into_iter().find_map(|outputs| {
        let fitted = outputs.into_iter().filter_map(|output| fit(trial, &output));
        let fitted = fitted.map(|it| with_radius_line(&it, &trial.probes).unwrap_or(it));
        fitted.max_by_key(|interface| score(interface, &trial.probes))
    })
}

/// All the columns and lists that hold the same pixels as `interface` inside the first octant. They may differ in other
/// directions, if the code mirrors a line into the first octant and then back.
pub fn twins(interface: &Interface, trial: &Trial) -> Vec<Interface> {
    let [_, _, values, printed] = outputs(trial, trial.first());
    let has_the_same = |other: &Interface| {
        let pixels = |it: &Interface, probe: &Probe| as_set(it.pixels(probe.task, &probe.answer));
        trial.probes.iter().take(REQUIRED_PROBES).all(|probe| pixels(interface, probe) == pixels(other, probe))
    };
    printed
        .into_iter()
        .chain(values)
        .map(|output| Interface { output, ..interface.clone() })
        .filter(has_the_same)
        .collect()
}

/// Does it start well on a line that it then never finishes, or plot its first pixels again and again?
fn has_begun(interface: &Interface, probe: &Probe) -> bool {
    let (Task::Line(line), pixels) = (probe.task, interface.pixels(probe.task, &probe.answer)) else { return false };
    let starts_well = matches!(pixels[..], [first, _, _, fourth, ..] if first.distance(line.start.round()) <= 1 && fourth.x - first.x == 3);
    let is_stuck = probe.answer.ending == Ending::TooManyPixels
        && pixels.first() == Some(&line.start.round())
        && pixels.iter().all(|pixel| line.bounds().contains(*pixel));
    starts_well || is_stuck
}

fn with_background(trial: &Trial, output: Output, transform: Transform) -> Interface {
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
fn with_marks(interface: &Interface, probes: &[Probe]) -> Option<Interface> {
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
fn with_radius_line(interface: &Interface, probes: &[Probe]) -> Option<Interface> {
    const SHORTEST: usize = 8;
    let with = Interface { has_radius_line: true, ..interface.clone() };
    let has_one = interface.is_for_circles() && probes.iter().any(|probe| stray_count(interface, probe) >= SHORTEST);
    (has_one && !has_strays(&with, probes) && is_plausible(&with, probes)).then_some(with)
}

fn is_plausible(interface: &Interface, probes: &[Probe]) -> bool {
    probes[..REQUIRED_PROBES].iter().all(|probe| is_recognisable(interface, probe))
}

fn fit(trial: &Trial, output: &Output) -> Option<Interface> {
    let unscaled = with_background(trial, output.clone(), Transform::NONE);
    let marked = with_marks(&unscaled, &trial.probes);
    let placed = || place(&unscaled, &trial.probes).map(|it| with_marks(&it, &trial.probes).unwrap_or(it));
    let in_its_own_grid = || {
        let with = |radii| with_background(trial, output.clone(), Transform { radii, ..Transform::NONE });
        let mut all = [1, 2].into_iter().filter(|_| trial.convention.order.is_radius_only());
        all.find_map(|radii| place(&with(radii), &trial.probes))
    };
    marked.or_else(placed).or_else(in_its_own_grid).or_else(|| {
        // The last probe has a pixel in each of its rows and columns, but a faulty loop may not draw it.
        let [first, last] = [trial.first(), &trial.probes.last()?.answer].map(|answer| unscaled.positions(answer));
        let scale_of = |figure: &[Position], other: &[Position]| {
            let own = figure.iter().copied().filter(|point| other.len() > 5000 || !other.contains(point));
            Transform::scale_of(&own.collect::<Vec<_>>())
        };
        let scale = scale_of(last, first).or_else(|| scale_of(first, last))?;
        // Rows that are not rounded are closer together than the columns.
        let even = Transform { scale: [scale.scale[0]; 2], ..scale };
        let fits = |scale: Transform| place(&with_background(trial, output.clone(), scale), &trial.probes);
        fits(scale).or_else(|| Some(even).filter(|it| *it != scale && it.is_scaled()).and_then(fits))
    })
}

/// Finds the shift and the flip.
fn place(unshifted: &Interface, probes: &[Probe]) -> Option<Interface> {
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

/// Are most of the circle's pixels right, and about as many in a wrong place as are missing?
fn has_a_misplaced_octant(interface: &Interface, probe: &Probe) -> bool {
    let (Faults { missing, extra }, size) = (faults(interface, probe).1, probe.task.size() as usize);
    (size / 16..size / 3).contains(&missing.len()) && extra.len().abs_diff(missing.len()) <= size / 16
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
        && line.ends().map(Point::round).iter().all(|end| pixels.contains(end) || !printed::mentions(printed, *end))
}

/// The bounds of a figure, without a few stray pixels that touch no other. `pixels` are sorted.
fn outline_bounds(pixels: &[Pixel]) -> Option<Grid> {
    const MOST_STRAYS: usize = 4;
    let is_joined = |pixel: &Pixel| {
        let from = pixels.partition_point(|it| it.x < pixel.x.saturating_sub(2));
        let mut columns = pixels[from..].iter().take_while(|it| it.x <= pixel.x.saturating_add(2));
        columns.any(|near| near != pixel && near.y.abs_diff(pixel.y) <= 2)
    };
    let joined: Vec<_> = pixels.iter().copied().filter(is_joined).collect();
    Grid::around(if joined.len() + MOST_STRAYS >= pixels.len() { joined } else { pixels.to_vec() })
}

fn is_whole_circle(Circle { centre, radius }: Circle, pixels: &[Pixel]) -> bool {
    let square = Grid::spanning(centre, centre).grown(radius as u32);
    outline_bounds(pixels)
        .is_some_and(|bounds| bounds.origin.distance(square.origin) <= 1 && bounds.last().distance(square.last()) <= 1)
}

fn is_mostly_on_the_rim(circle: Circle, pixels: &[Pixel]) -> bool {
    5 * pixels.iter().filter(|pixel| distance_from_rim(circle, **pixel) < 1.5).count() > 2 * pixels.len()
}
