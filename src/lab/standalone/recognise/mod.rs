//! Decides whether a trial drew the figures that it was given, however faulty they are.

mod decoration;
mod faulty;
mod measure;
mod place;
mod shape;

use decoration::{with_background, with_marks, with_radius_line};
pub use faulty::{any_points, recognise_elsewhere, recognise_start};
pub use measure::{
    confirms_its_place, has_another_figure, has_every_step, has_many_pixels, has_strays, has_the_figure,
    is_a_mirror_image, is_exact, is_flawless, is_flipped_elsewhere, is_thin, lacks_a_few_pixels, reaches_the_ends,
    score,
};
use place::place;

use super::interface::{Interface, Output};
use super::printed::Layout;
use super::probe::{Probe, Trial};
use super::transform::Transform;
use crate::lab::Task;
use crate::lab::judge::as_set;
use crate::lab::naming::names_a_line;
use crate::lab::protocol::{Channel, Ending, Position};
use crate::lab::runner::Answer;

/// This many probes, from the first, must each be recognised.
pub const REQUIRED_PROBES: usize = 3;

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
            && trial.first().facts.lacking.is_none()
            && trial.probes.iter().any(|probe| !probe.has_returned());
        return (has_stopped && trial.probes.iter().all(|probe| has_begun(&plain, probe))).then_some(plain);
    }
    let mut best_of_each = outputs(trial, trial.first()).into_iter().filter_map(|outputs| {
        let fitted = outputs.into_iter().filter_map(|output| fit(trial, &output));
        let fitted = fitted.map(|it| with_radius_line(&it, &trial.probes).unwrap_or(it));
        fitted.max_by_key(|interface| preference(interface, &trial.probes))
    });
    let first = best_of_each.next()?;
    // A program may keep the exact coordinates, and round them when it prints.
    let is_unrounded = first.has_unrounded_data(trial.first());
    let printed = if is_unrounded { best_of_each.find(|it| has_whole_columns(it, &trial.probes)) } else { None };
    printed.or(Some(first))
}

/// Among outputs of one kind, the one with the greatest value is graded.
fn preference(interface: &Interface, probes: &[Probe]) -> impl Ord + use<> {
    let function = if let Output::Channel(channel) = &interface.output { channel.function() } else { None };
    // The shapes of one size leave out a larger mark at the centre.
    let is_clean = function.is_some() && !has_strays(interface, probes);
    // Segments may only join the dots, and a line of zero length has none.
    let are_dots = function.is_some_and(|it| !names_a_line(it));
    (has_whole_columns(interface, probes), score(interface, probes), is_clean, are_dots)
}

/// A table may have the exact coordinates beside the pixels. They must not hide a mistake in the rounding.
fn has_whole_columns(interface: &Interface, probes: &[Probe]) -> bool {
    let Output::Printed(layouts) = &interface.output else { return false };
    layouts.iter().all(|layout| layout.has_only_whole_numbers(&probes[0].answer.printed))
        && interface.transform.is_slight(1)
        && reaches_the_ends(interface, probes)
}

/// All the columns, lists or series that hold the same pixels as `interface` inside the first octant. They may differ in other
/// directions, if the code mirrors a line into the first octant and then back.
pub fn twins(interface: &Interface, trial: &Trial) -> Vec<Interface> {
    let [plotted, _, values, printed] = outputs(trial, trial.first());
    let others = if interface.output.is_a_series() {
        plotted.into_iter().filter(Output::is_a_series).collect()
    } else {
        [printed, values].concat()
    };
    let has_the_same = |other: &Interface| {
        let pixels = |it: &Interface, probe: &Probe| as_set(it.pixels(probe.task, &probe.answer));
        trial.probes.iter().take(REQUIRED_PROBES).all(|probe| pixels(interface, probe) == pixels(other, probe))
    };
    others.into_iter().map(|output| Interface { output, ..interface.clone() }).filter(has_the_same).collect()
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
