//! Measures how near a drawing is to the figure of its probe.

use super::REQUIRED_PROBES;
use crate::lab::judge::{self, Faults, as_set, distance_from_rim};
use crate::lab::standalone::convention::Input;
use crate::lab::standalone::interface::{Interface, mirror_images};
use crate::lab::standalone::probe::Probe;
use crate::lab::{Exercise, Task};
use crate::raster::{Circle, Grid, Pixel, TrueLine};

pub fn faults(interface: &Interface, probe: &Probe) -> (usize, Faults) {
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
pub fn stray_count(interface: &Interface, probe: &Probe) -> usize {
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

/// Would the pixels be exactly right after an exchange of x and y, or a change of their signs?
pub fn is_a_mirror_image(interface: &Interface, Probe { task, answer }: &Probe) -> bool {
    let pixels = interface.pixels(*task, answer);
    (1..8).any(|image| {
        let turned = pixels.iter().map(|pixel| mirror_images(*pixel, Pixel::default())[image]);
        judge::faults(Exercise::Dda, *task, &as_set(turned.collect()), None).is_empty()
    })
}

/// Is it exactly the right line, after a flip of y around some other row than its first?
pub fn is_flipped_elsewhere(interface: &Interface, Probe { task, answer }: &Probe) -> bool {
    let pixels = as_set(interface.pixels(*task, answer));
    let (Task::Line(line), Some(first)) = (task, pixels.first()) else { return false };
    let start = line.start.round();
    let flipped = pixels.iter().map(|pixel| Pixel::new(pixel.x, start.y + first.y - pixel.y));
    first.y != start.y && judge::faults(Exercise::Dda, *task, &as_set(flipped.collect()), None).is_empty()
}

pub fn is_flawless(interface: &Interface, probes: &[Probe]) -> bool {
    probes.iter().all(|probe| probe.has_returned() && faults(interface, probe).1.is_empty())
}

/// Are the last two probes exactly right? For lines, those are the horizontal and the diagonal one.
pub fn is_exact(interface: &Interface, probes: &[Probe]) -> bool {
    probes.iter().rev().take(2).all(|probe| faults(interface, probe).1.is_empty())
}

/// The shift of a faulty figure is only an estimate, unless the simplest probes have no pixel in a wrong place.
pub fn confirms_its_place(interface: &Interface, probes: &[Probe]) -> bool {
    probes.iter().rev().take(2).all(|probe| is_centred(interface, probe) || faults(interface, probe).1.extra.is_empty())
}

/// Is it a circle whose pixels reach equally far on each side of its centre? Wrong rows do not change that.
pub fn is_centred(interface: &Interface, probe: &Probe) -> bool {
    let Task::Circle(Circle { centre, .. }) = probe.task else { return false };
    outline_bounds(&as_set(interface.pixels(probe.task, &probe.answer)))
        .is_some_and(|it| it.origin.offset(it.last().x, it.last().y) == centre.offset(centre.x, centre.y))
}

/// The bounds of a figure, without a few stray pixels that touch no other. `pixels` are sorted.
pub fn outline_bounds(pixels: &[Pixel]) -> Option<Grid> {
    const MOST_STRAYS: usize = 4;
    let is_joined = |pixel: &Pixel| {
        let from = pixels.partition_point(|it| it.x < pixel.x.saturating_sub(2));
        let mut columns = pixels[from..].iter().take_while(|it| it.x <= pixel.x.saturating_add(2));
        columns.any(|near| near != pixel && near.y.abs_diff(pixel.y) <= 2)
    };
    let joined: Vec<_> = pixels.iter().copied().filter(is_joined).collect();
    Grid::around(if joined.len() + MOST_STRAYS >= pixels.len() { joined } else { pixels.to_vec() })
}

pub fn is_mostly_on_the_rim(circle: Circle, pixels: &[Pixel]) -> bool {
    5 * pixels.iter().filter(|pixel| distance_from_rim(circle, **pixel) < 1.5).count() > 2 * pixels.len()
}
