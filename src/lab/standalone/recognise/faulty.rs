//! Recognises code that is too faulty to draw the probes' figures. The evidence is weak, so these functions are used
//! only where there is another reason to believe that the trial ran the student's algorithm.

use super::decoration::with_background;
use super::measure::{
    faults, has_another_figure, has_every_step, has_the_figure, is_mostly_on_the_rim, is_thin, score, stray_count,
};
use super::{REQUIRED_PROBES, outputs};
use crate::lab::Task;
use crate::lab::judge::{as_set, distance_from_rim};
use crate::lab::protocol::Channel;
use crate::lab::standalone::convention::Argument;
use crate::lab::standalone::interface::{Interface, Output};
use crate::lab::standalone::probe::{Probe, Trial};
use crate::lab::standalone::transform::Transform;
use crate::raster::{Circle, Grid, Line, Pixel};

/// A figure's start is among this many of its first pixels.
const FIRST: usize = 8;

/// Finds an interface under which every figure at least starts in the right place.
pub fn recognise_start(trial: &Trial) -> Option<Interface> {
    let [plotted, mut shapes, mut values, printed] = outputs(trial, trial.first());
    // Shapes are often a grid or labels. They count only if there is one for each step of a line.
    shapes.retain(|output| {
        let unscaled = with_background(trial, output.clone(), Transform::NONE);
        let interface = scale(&unscaled, trial).map_or(unscaled, |it| with_background(trial, output.clone(), it));
        has_every_step(&interface, &trial.probes[0]) && is_thin(&interface, &trial.probes)
    });
    // A list may hold only the program's input, if the program crashed or was given more than the figure's numbers.
    let has_other_numbers = trial.convention.input().is_some_and(|it| !it.before.is_empty() || !it.after.is_empty());
    if has_other_numbers || (trial.convention.replaces_numbers() && !trial.probes[0].has_returned()) {
        values.clear();
    }
    [plotted, shapes, values, printed].into_iter().find_map(|outputs| {
        let placed = outputs.into_iter().filter_map(|output| {
            let unshifted = with_background(trial, output, Transform::NONE);
            if repeats_its_input(&unshifted, &trial.probes[0]) {
                return None;
            }
            let shifted =
                shifts(&unshifted, trial).into_iter().map(|transform| Interface { transform, ..unshifted.clone() });
            let scaled = scale(&unshifted, trial).map(|it| with_background(trial, unshifted.output.clone(), it));
            let mut all = std::iter::once(unshifted.clone()).chain(scaled).chain(shifted);
            moved_after_its_start(&unshifted, trial).or_else(|| all.find(|it| all_start_in_place(it, &trial.probes)))
        });
        // Each series may be one part of a circle, and the correct parts must not hide the others.
        let is_all = |interface: &Interface| interface.is_for_circles() && interface.output == Output::Plotted;
        placed.max_by_key(|interface| (is_all(interface), score(interface, &trial.probes)))
    })
}

/// A program that moves its origin may forget to do so for the pixel that it draws before its loop.
fn moved_after_its_start(unshifted: &Interface, trial: &Trial) -> Option<Interface> {
    let (probes, Task::Line(line)) = (trial.probes.get(..REQUIRED_PROBES)?, trial.probes[0].task) else { return None };
    let (start, pixels) = (line.start.round(), unshifted.pixels(probes[0].task, trial.first()));
    let second = *pixels.get(1).filter(|second| pixels[0] == start && second.distance(start) > 20)?;
    let shifts = [start, start.offset(1, 0)]
        .map(|given| [false, true].map(|flip| Transform::NONE.with_shift(given, second, flip)));
    let shifted = shifts.into_iter().flatten().map(|transform| Interface { transform, ..unshifted.clone() });
    shifted
        .filter(|it| probes.iter().all(|probe| has_the_figure(it, probe) && stray_count(it, probe) <= 1))
        .max_by_key(|it| score(it, probes))
}

/// Are both endpoints printed before the pixels? Counting that text would hide a missing endpoint.
fn repeats_its_input(interface: &Interface, probe: &Probe) -> bool {
    let Task::Line(line) = probe.task else { return false };
    let pixels = interface.pixels(probe.task, &probe.answer);
    interface.prints_its_pixels()
        && pixels.len() > 2
        && pixels[..2].contains(&line.end.round())
        && pixels[2].distance(line.start.round()) <= 1
}

/// The scale, if the points of a line are spaced evenly along x, and are not one unit apart.
fn scale(unshifted: &Interface, trial: &Trial) -> Option<Transform> {
    let is_a_line = !unshifted.is_for_circles() && trial.probes.len() >= REQUIRED_PROBES;
    Transform::even_scale_of(unshifted.positions(trial.first())).filter(|_| is_a_line)
}

/// The shifts that put the first probe's first pixels in place.
fn shifts(unshifted: &Interface, trial: &Trial) -> Vec<Transform> {
    let Probe { task, answer } = &trial.probes[0];
    let first: Vec<_> = unshifted.foreground(*task, answer).into_iter().take(FIRST).collect();
    let places = match *task {
        // With one probe, any shift would fit a line.
        Task::Line(_) if trial.probes.len() < REQUIRED_PROBES => None,
        Task::Line(line) => first.first().map(|pixel| (line.start.round(), *pixel)),
        // The first pixels of a circle are usually the mirror images of its start.
        Task::Circle(Circle { centre, radius }) => Grid::around(first)
            .filter(|bounds| [bounds.width, bounds.height] == [2 * radius as u32 + 1; 2])
            .map(|bounds| {
                let given = if trial.convention.order.is_radius_only() { Pixel::default() } else { centre };
                (given, bounds.origin.offset(radius, radius))
            }),
    };
    let with_flips = |(given, plotted)| [false, true].map(|flip| Transform::NONE.with_shift(given, plotted, flip));
    // With one probe, only a shift to a likely origin is believed. The program may have misread a number.
    let is_likely = |it: &Transform| trial.probes.len() >= REQUIRED_PROBES || it.shift.x.min(it.shift.y) > 0;
    places.into_iter().flat_map(with_flips).filter(is_likely).collect()
}

/// A faulty loop may go wrong at once on the horizontal or the diagonal probe. Those must only not contradict a shift.
fn all_start_in_place(interface: &Interface, probes: &[Probe]) -> bool {
    let is_excused = |index: usize, probe: &Probe| {
        let is_blank = interface.pixels(probe.task, &probe.answer).is_empty();
        // Code that draws the first figure may crash on another before it shows anything.
        let has_crashed = index > 0 && is_blank && !probe.has_returned() && has_the_figure(interface, &probes[0]);
        has_crashed || (index >= REQUIRED_PROBES && (interface.transform == Transform::NONE || is_blank))
    };
    // A small shift may only be the first step, which depends on the slope.
    let starts_exactly = |probe: &Probe| {
        let Task::Line(line) = probe.task else { return true };
        interface.pixels(probe.task, &probe.answer).first().is_none_or(|first| *first == line.start.round())
    };
    probes.iter().enumerate().all(|(index, probe)| starts_in_place(interface, probe) || is_excused(index, probe))
        && (!interface.transform.is_small_shift() || probes.iter().all(starts_exactly))
        && !has_another_figure(interface, probes)
}

fn starts_in_place(interface: &Interface, probe: &Probe) -> bool {
    let pixels = interface.pixels(probe.task, &probe.answer);
    // A program that only repeats its input has not drawn anything.
    let is_clicked = interface.convention.uses_the_mouse();
    // A number that linelab made up may be what keeps the figure short, such as the angle of an arc.
    let has_made_up_input = interface.convention.input().is_some_and(|input| !input.after.is_empty());
    let least = if interface.output == Output::Plotted && !is_clicked && !has_made_up_input { 1 } else { 6 };
    // A loop that never ends may draw any number of pixels. Otherwise, so many belong to a different picture.
    let most = if probe.has_returned() { 5 * probe.task.size() as usize } else { usize::MAX };
    (least..=most).contains(&as_set(pixels.clone()).len())
        && match probe.task {
            Task::Line(line) => starts_a_line(interface, line, &pixels),
            // The second click is on the circle, and a program for lines may mark it.
            Task::Circle(circle) => !is_clicked && starts_a_circle(interface, circle, &pixels),
        }
}

fn starts_a_line(interface: &Interface, line: Line, pixels: &[Pixel]) -> bool {
    let start = line.start.round();
    // Any figure can be moved to the start, and many have four numbers. A line then also has nothing behind its start.
    let is_a_guess = interface.transform != Transform::NONE || interface.convention.replaces_numbers();
    // A wrong slope may take the first step several rows away.
    let is_near = |pixel: &Pixel| pixel.x.abs_diff(start.x) <= 2 && pixel.y.abs_diff(start.y) <= 6;
    // Code that never sets x and y draws a line of the right width from (0,0). Other code sets only x correctly.
    let is_in_the_columns = |bounds: Grid| {
        let is_from_the_origin =
            bounds.origin.distance(Pixel::default()) <= 3 && bounds.last().x.abs_diff(line.dx().round()) <= 1;
        let has_lost_y = bounds.origin.x.abs_diff(start.x) <= 1
            && bounds.last().x.abs_diff(line.end.round().x) <= 1
            && [0, start.x, line.end.round().y].iter().any(|y| bounds.origin.y.abs_diff(*y) <= 1);
        is_from_the_origin || has_lost_y
    };
    let has_lost_its_start = interface.transform == Transform::NONE
        && interface.output == Output::Plotted
        && pixels.len() + FIRST > line.steps() as usize
        && Grid::around(pixels.iter().copied()).is_some_and(is_in_the_columns);
    let has_pixels_behind = is_a_guess && pixels.iter().any(|pixel| pixel.x < start.x - 2);
    has_lost_its_start || (pixels.iter().take(FIRST).any(is_near) && !has_pixels_behind && !is_an_arc(start, pixels))
}

/// A program for an arc also takes four numbers, and it may mark the centre.
fn is_an_arc(centre: Pixel, pixels: &[Pixel]) -> bool {
    let others: Vec<_> = as_set(pixels.to_vec()).into_iter().filter(|pixel| *pixel != centre).collect();
    let distances = || others.iter().map(|pixel| distance_from_rim(Circle { centre, radius: 0 }, *pixel));
    others.len() > FIRST && distances().fold(0.0, f64::max) < distances().fold(f64::MAX, f64::min) + 3.0
}

fn starts_a_circle(interface: &Interface, circle: Circle, pixels: &[Pixel]) -> bool {
    let (Circle { centre, radius }, convention) = (circle, &interface.convention);
    let starts_around = |centre: Pixel| {
        let places = [(0, radius), (radius, 0), (0, -radius), (-radius, 0)].map(|(x, y)| centre.offset(x, y));
        places.iter().filter(|place| pixels.iter().take(FIRST).any(|pixel| pixel.distance(**place) <= 2)).count()
    };
    let has_other_numbers = convention.has_argument(Argument::Changing)
        || convention.replaces_numbers()
        || convention.input().is_some_and(|input| input.count(&convention.order) > 1);
    // A table often has one octant or one quadrant on purpose.
    if matches!(interface.output, Output::Printed(_)) && pixels.len() < 2 * radius as usize {
        return false;
    }
    if convention.order.is_radius_only() && has_other_numbers {
        // If the number is really an x or a y, there is a pixel at (r, 0) or (0, r) too. A short line there is even
        // near the circle.
        let different = as_set(pixels.to_vec());
        let has_an_octant = 3 * different.len() > 2 * radius as usize;
        return starts_around(centre) >= 3 || (has_an_octant && is_mostly_on_the_rim(circle, &different));
    }
    // The code may use one coordinate of the centre twice, or exchange the two.
    let mixed = [(centre.x, centre.x), (centre.y, centre.y), (centre.y, centre.x)];
    let mixes_them = || mixed.into_iter().any(|(x, y)| starts_around(Pixel::new(x, y)) == 4);
    starts_around(centre) > 0 || (!convention.order.is_radius_only() && mixes_them())
}

/// Finds an interface under which one of the probes is nearly right. This is for code that draws nothing in the first
/// octant, so the probes of `trial` go in other directions.
pub fn recognise_elsewhere(trial: &Trial) -> Option<Interface> {
    trial.probes.iter().filter(|probe| probe.has_returned()).find_map(|probe| {
        let is_nearly_right = |interface: &Interface| {
            let wrong = faults(interface, probe).1;
            stray_count(interface, probe) == 0 && 2 * wrong.missing.len() <= probe.task.size() as usize + 2
        };
        let all = outputs(trial, &probe.answer).into_iter().flat_map(|outputs| outputs.into_iter().rev());
        // A line or a rectangle may be a whole run of pixels, which would only look like gaps in the first octant.
        let all = all.filter(|output| !matches!(output, Output::Channel(Channel::Shape(_))));
        let mut interfaces = all.map(|output| with_background(trial, output, Transform::NONE));
        interfaces.find(is_nearly_right).map(|interface| Interface { y_axis: probe.answer.facts.y_axis, ..interface })
    })
}

/// The first place where the trial has any points. This is used for a convention that the user chose.
pub fn any_points(trial: &Trial) -> Option<Interface> {
    let [plotted, _, values, _] = outputs(trial, trial.first());
    let mut all = plotted
        .into_iter()
        .chain(values.into_iter().rev())
        .map(|output| with_background(trial, output, Transform::NONE));
    all.find(|interface| !interface.pixels(trial.probes[0].task, trial.first()).is_empty())
}
