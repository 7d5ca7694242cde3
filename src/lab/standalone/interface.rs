//! How to call a standalone program, and how to turn what it draws back into the coordinates that it was given.

use super::convention::Convention;
use super::printed::Layout;
use super::probe::Probe;
use super::transform::Transform;
use crate::lab::judge::{self, as_set};
use crate::lab::protocol::{Channel, Ending, Position};
use crate::lab::runner::{self, Answer};
use crate::lab::screen::Screen;
use crate::lab::{Exercise, Task};
use crate::raster::{Circle, Grid, Pixel, Point, YAxis};

/// Where a program's pixels are.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Output {
    Plotted,
    Channel(Channel),
    /// Each branch of a program may print in its own way.
    Printed(Vec<Layout>),
}

impl Output {
    /// Are the pixels only kept or returned?
    pub fn is_data(&self) -> bool {
        matches!(self, Self::Channel(channel) if channel.is_data())
    }

    pub fn is_a_series(&self) -> bool {
        matches!(self, Self::Channel(Channel::Series(_)))
    }
}

#[derive(Clone, Debug)]
#[expect(clippy::struct_excessive_bools, reason = "these are separate facts, and any of them may hold together")]
pub struct Interface {
    pub(super) convention: Convention,
    pub(super) output: Output,
    pub(super) transform: Transform,
    /// What the program draws whatever it is given, such as axes. It is unscaled and sorted, and has each pixel as many
    /// times as the program draws it.
    pub(super) background: Vec<Pixel>,
    /// What the program draws around each of [`anchors`] to mark it, relative to that point. Each list is sorted.
    pub(super) marks: Vec<Vec<Pixel>>,
    /// It draws a radius, a diameter or axes in the row or the column of a circle's centre.
    pub(super) has_radius_line: bool,
    /// The indices in [`anchors`] of the endpoints that the program plots with numbers which linelab cannot replace.
    pub(super) fixed_ends: Vec<usize>,
    /// The direction of the y axis in the program's library.
    pub(super) y_axis: YAxis,
    /// How many points the program makes besides its figure.
    pub(super) spare_points: usize,
    /// The function gives only a part of a circle, and the rest of the program mirrors it.
    pub(super) is_mirrored: bool,
    /// The program gives OpenGL a vertex outside `glBegin` and `glEnd`.
    pub(super) has_ignored_vertex: bool,
    /// It asked for more input after it had drawn the first probe.
    pub asks_for_more: bool,
    /// How many points it plots in the first probe.
    pub(super) plotted_count: usize,
}

impl Interface {
    pub(super) fn new(convention: Convention, output: Output, first: &Answer) -> Self {
        let spare_points =
            4000 + 2 * (first.plotted.len() + first.channels.iter().map(|(_, it)| it.len()).max().unwrap_or(0));
        let spare_points = if first.ending.trouble().is_some() { 4000 } else { spare_points };
        // The program may flip the points in a list before it shows them, so the library does not show the direction of
        // y. An array is a picture only if y is its first index.
        let is_unknown = matches!(&output, Output::Channel(it) if it.is_data() && !it.to_string().ends_with("[y][x]"));
        Self {
            convention,
            output,
            transform: Transform::NONE,
            background: Vec::new(),
            marks: Vec::new(),
            has_radius_line: false,
            fixed_ends: Vec::new(),
            y_axis: if is_unknown { YAxis::Up } else { first.facts.y_axis },
            spare_points,
            is_mirrored: false,
            asks_for_more: first.facts.wanted_more,
            plotted_count: first.plotted.len(),
            has_ignored_vertex: first.facts.has_ignored_vertex,
        }
    }

    pub fn is_for_circles(&self) -> bool {
        self.convention.order.is_for_circles()
    }

    pub fn prints_its_pixels(&self) -> bool {
        matches!(self.output, Output::Printed(_))
    }

    pub fn draws_its_pixels(&self) -> bool {
        !self.prints_its_pixels() && !self.output.is_data() && self.convention.sink.is_none()
    }

    pub fn screen(&self) -> Screen {
        let is_down = match self.y_axis {
            YAxis::Down => !self.transform.is_flipped,
            // An array is printed from its first row down, so a program flips y in order to make it point up.
            YAxis::Up => self.transform.is_flipped && !self.output.is_data(),
        };
        Screen {
            y_axis: if is_down { YAxis::Down } else { YAxis::Up },
            is_flipped: self.transform.is_flipped,
            is_one_too_far: self.transform.is_slight(1) && self.transform.shift == Pixel::new(1, 1),
        }
    }

    pub fn request(&self, task: Task) -> String {
        let channel = if let Output::Channel(channel) = &self.output { channel.to_string() } else { "-".to_owned() };
        self.convention.request(task, runner::pixel_limit(task.size()) + self.spare_points, &channel)
    }

    /// The points as the program gave them.
    pub(super) fn positions<'a>(&self, answer: &'a Answer) -> &'a [Position] {
        match &self.output {
            Output::Plotted => &answer.plotted,
            Output::Channel(wanted) => {
                answer.channels.iter().find(|(channel, _)| channel == wanted).map_or(&[], |(_, points)| points)
            }
            Output::Printed(_) => &[],
        }
    }

    /// Does the code keep or return coordinates that are not rounded yet?
    pub(super) fn has_unrounded_data(&self, answer: &Answer) -> bool {
        self.output.is_data() && self.positions(answer).iter().any(|point| point.y.fract() != 0.0)
    }

    /// The pixels before any shift or flip is undone.
    pub(super) fn unscaled(&self, task: Task, answer: &Answer) -> Vec<Pixel> {
        let Output::Printed(layouts) = &self.output else {
            let back = if let Task::Circle(circle) = task { -self.transform.radii * circle.radius } else { 0 };
            return self.positions(answer).iter().map(|it| self.transform.unscale(*it).offset(back, back)).collect();
        };
        let ends = if let Task::Line(line) = task { Some(line.ends().map(Point::round)) } else { None };
        let all = layouts.iter().rev().map(|layout| layout.pixels(&answer.printed, ends));
        // A program may repeat its input, and then crash before it has calculated any pixel.
        let is_only_the_input = |pixels: &Vec<Pixel>| {
            matches!(answer.ending, Ending::Crashed(_)) && pixels.iter().all(|pixel| anchors(task).contains(pixel))
        };
        all.max_by_key(Vec::len).filter(|pixels| !is_only_the_input(pixels)).unwrap_or_default()
    }

    /// Like `unscaled`, but without the pixels that are drawn for every input.
    pub(super) fn foreground(&self, task: Task, answer: &Answer) -> Vec<Pixel> {
        let mut pixels = self.unscaled(task, answer);
        pixels.retain(|pixel| self.background.binary_search(pixel).is_err());
        pixels
    }

    pub fn pixels(&self, task: Task, answer: &Answer) -> Vec<Pixel> {
        let centre = match task {
            Task::Circle(circle) if self.convention.order.is_radius_only() => circle.centre,
            _ => Pixel::default(),
        };
        let undo = |point: Pixel| self.transform.unshift(point).offset(centre.x, centre.y);
        let anchors = anchors(task);
        let is_a_mark = |pixel: Pixel| {
            let has = |(marks, at): (&Vec<Pixel>, &Pixel)| marks.binary_search(&pixel.offset(-at.x, -at.y)).is_ok();
            self.marks.iter().zip(&anchors).any(has)
                || (self.has_radius_line && (pixel.x == anchors[0].x || pixel.y == anchors[0].y))
        };
        let is_shared = |point: &Pixel| self.background.binary_search(point).is_ok() || is_a_mark(undo(*point));
        let (shared, own): (Vec<_>, Vec<_>) = self.unscaled(task, answer).into_iter().partition(is_shared);
        let mut pixels: Vec<_> = own.into_iter().map(undo).collect();
        pixels.extend(self.fixed_ends.iter().map(|end| anchors[*end]));
        let shared = self.beyond_the_background(&shared).unwrap_or(shared);
        if !shared.is_empty() {
            pixels.extend(needed_by(task, &pixels, &as_set(shared.into_iter().map(undo).collect())));
        }
        if let (Task::Circle(circle), true) = (task, self.is_mirrored) {
            pixels = pixels.into_iter().flat_map(|pixel| mirror_images(pixel, circle.centre)).collect();
        }
        // Some programs mark a circle's centre. A pixel there that touches others is a part of a misplaced circle.
        if let Task::Circle(Circle { centre, radius: radius @ 1.. }) = task
            && (radius < 4 || pixels.iter().all(|pixel| pixel.distance(centre) != 1))
        {
            pixels.retain(|pixel| *pixel != centre);
        }
        pixels
    }

    /// The pixels that are drawn more often than the background explains, so the algorithm drew them too. This is `None`
    /// if counting does not show that. The program may draw less background this time, or remove repeated pixels.
    fn beyond_the_background(&self, drawn: &[Pixel]) -> Option<Vec<Pixel>> {
        let (common, rest) = split_common(drawn, &self.background);
        let mut counts = self.background.chunk_by(|a, b| a == b).map(<[Pixel]>::len);
        let first = counts.next();
        let keeps_repeats =
            counts.any(|count| Some(count) != first) || rest.iter().any(|it| common.binary_search(it).is_ok());
        (common.len() == self.background.len() && keeps_repeats).then_some(rest)
    }

    /// Does the figure need pixels that may be drawn only as a part of the background?
    pub(super) fn is_covered_by_background(&self, Probe { task, answer }: &Probe) -> bool {
        !self.background.is_empty()
            && self.beyond_the_background(&self.unscaled(*task, answer)).is_none()
            && as_set(self.pixels(*task, answer)).len() >= as_set(self.foreground(*task, answer)).len() + 4
    }
}

/// The points that a program may mark: a line's endpoints, or a circle's centre.
pub fn anchors(task: Task) -> Vec<Pixel> {
    match task {
        Task::Line(line) => line.ends().map(Point::round).into(),
        Task::Circle(circle) => vec![circle.centre],
    }
}

pub fn mirror_images(pixel: Pixel, centre: Pixel) -> [Pixel; 8] {
    let (x, y) = (pixel.x.saturating_sub(centre.x), pixel.y.saturating_sub(centre.y));
    let (left, down) = (x.saturating_neg(), y.saturating_neg());
    [(x, y), (left, y), (x, down), (left, down), (y, x), (down, x), (y, left), (down, left)]
        .map(|(x, y)| Pixel::new(centre.x.saturating_add(x), centre.y.saturating_add(y)))
}

/// Sorts `pixels`, and divides them into those that have a partner in `sorted`, and the rest. A partner is used only once.
pub fn split_common(pixels: &[Pixel], sorted: &[Pixel]) -> (Vec<Pixel>, Vec<Pixel>) {
    let (mut pixels, mut partners) = (pixels.to_vec(), sorted.iter().peekable());
    pixels.sort_unstable();
    pixels.into_iter().partition(|pixel| {
        while partners.next_if(|it| *it < pixel).is_some() {}
        partners.next_if_eq(&pixel).is_some()
    })
}

/// A pixel that is in both the figure and the background, or a mark, counts as part of the figure. This finds those pixels.
fn needed_by(task: Task, own: &[Pixel], background: &[Pixel]) -> Vec<Pixel> {
    let faults = |added: &[Pixel]| judge::faults(Exercise::Dda, task, &as_set([own, added].concat()), None);
    let missing = faults(&[]).missing;
    let exact: Vec<_> = missing.iter().copied().filter(|pixel| background.binary_search(pixel).is_ok()).collect();
    if exact.len() == missing.len() {
        return exact;
    }
    // At a tie, the neighbour of a missing pixel is right too.
    let is_beside = |pixel: Pixel, missing: Pixel| match task {
        Task::Line(line) => pixel.along(line.major_axis()).x == missing.along(line.major_axis()).x,
        Task::Circle(_) => true,
    };
    let around = |it: Pixel| Grid::spanning(it, it).grown(1).pixels().filter(move |pixel| is_beside(*pixel, it));
    let neighbours = missing.iter().copied().flat_map(around);
    let mut nearby = as_set(neighbours.filter(|pixel| background.binary_search(pixel).is_ok()).collect());
    let extra = faults(&nearby).extra;
    nearby.retain(|pixel| extra.binary_search(pixel).is_err());
    if faults(&nearby).missing.len() < missing.len() - exact.len() { nearby } else { exact }
}
