//! How an ordinary program is called, and how its pixels are put back into the coordinates that it was given.

use std::fmt;
use std::str::FromStr;

use super::Entry;
use super::printed::Layout;
use super::scale::Scale;
use crate::lab::judge::{self, as_set};
use crate::lab::runner::{self, Attempt, Protocol};
use crate::lab::{Exercise, LabError, Program, Task};
use crate::progress::Progress;
use crate::raster::{Pixel, Point};

/// Which of a task's numbers the program takes, first to last.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Order(pub(super) Vec<usize>);

impl Order {
    const LINE: [&str; 4] = ["x1", "y1", "x2", "y2"];
    const CIRCLE: [&str; 3] = ["cx", "cy", "r"];

    pub(super) fn is_for_circles(&self) -> bool {
        self.0.len() < 4
    }

    pub(super) fn is_radius_only(&self) -> bool {
        self.0.len() == 1
    }
}

impl FromStr for Order {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let given: Vec<_> = text.split(',').map(str::trim).collect();
        let all: &[&str] = if given.len() == 4 { &Self::LINE } else { &Self::CIRCLE };
        let is_complete = given == ["r"] || (given.len() == all.len() && all.iter().all(|name| given.contains(name)));
        let places = given.iter().filter_map(|name| all.iter().position(|known| known == name));
        is_complete
            .then(|| Self(places.collect()))
            .ok_or("name x1, y1, x2 and y2 once each; or cx, cy and r; or just r")
    }
}

impl fmt::Display for Order {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let all: &[&str] = if self.is_for_circles() { &Self::CIRCLE } else { &Self::LINE };
        f.write_str(&self.0.iter().map(|place| all[*place]).collect::<Vec<_>>().join(","))
    }
}

/// What a program does to every point before it plots it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Placing {
    pub is_flipped: bool,
    /// Added after any flip.
    pub shift: Pixel,
}

impl Placing {
    /// The one that takes `given` to `plotted`.
    pub fn taking(given: Pixel, plotted: Pixel, is_flipped: bool) -> Self {
        Self { is_flipped, shift: plotted.offset(-given.x, if is_flipped { given.y } else { -given.y }) }
    }

    fn undo(self, plotted: Pixel) -> Pixel {
        let Pixel { x, y } = plotted.offset(-self.shift.x, -self.shift.y);
        Pixel::new(x, if self.is_flipped { -y } else { y })
    }
}

#[derive(Clone, Debug)]
pub struct Reading {
    pub exercise: Exercise,
    pub(super) index: usize,
    pub(super) entry: Entry,
    pub(super) order: Order,
    /// Its branches' layouts. There are none if it plots or returns its points.
    pub(super) printed: Vec<Layout>,
    /// Of x and of y, after the placing.
    pub(super) scales: [Scale; 2],
    pub(super) placing: Placing,
    /// What it plots whatever it is given, such as axes. Sorted.
    pub(super) background: Vec<Pixel>,
}

impl Reading {
    /// Of a program that plots its points just where it is told to.
    pub(super) fn plain(exercise: Exercise, index: usize, entry: Entry, order: Order) -> Self {
        let (printed, scales, placing, background) = (Vec::new(), Scale::NONE, Placing::default(), Vec::new());
        Self { exercise, index, entry, order, printed, scales, placing, background }
    }
    /// What each call plotted and printed, as it came.
    pub(super) fn call(
        &self,
        program: &Program,
        tasks: &[Task],
        progress: &Progress,
    ) -> Result<Vec<Attempt>, LabError> {
        /// Room for a pair of axes.
        const SPARE_PIXELS: usize = 4000;
        let scales = self.scales.map(Scale::inverse).concat().iter().map(u32::to_string).collect::<Vec<_>>().join(" ");
        let request = |task: Task| {
            let (numbers, order) = (task.numbers(), &self.order.0);
            let [a, b, c, d] = [0, 1, 2, 3].map(|index| order.get(index).map_or(0, |place| numbers[*place]));
            let most = runner::pixel_limit(task) + SPARE_PIXELS;
            format!("{} {} {a} {b} {c} {d} {most} {scales}\n", self.index, order.len())
        };
        runner::run(program, &Protocol { request: &request, kept_bytes: 1 << 18 }, tasks, progress)
    }

    /// Before any placing is undone.
    pub(super) fn points(&self, attempt: &Attempt) -> Vec<Pixel> {
        let ends = if let Task::Line(line) = attempt.task { Some(line.ends().map(Point::round)) } else { None };
        let printed = self.printed.iter().rev().map(|layout| layout.pixels(&attempt.printed, ends));
        printed.max_by_key(Vec::len).unwrap_or_else(|| attempt.pixels.clone())
    }

    pub(super) fn pixels(&self, attempt: &Attempt) -> Vec<Pixel> {
        let centre = match attempt.task {
            Task::Circle(circle) if self.order.is_radius_only() => circle.centre,
            _ => Pixel::default(),
        };
        let undo = |point: Pixel| self.placing.undo(point).offset(centre.x, centre.y);
        let mut points = self.points(attempt);
        if !self.background.is_empty() {
            // Where the figure crosses an axis, the pixel is the figure's.
            let all = as_set(points.iter().copied().map(undo).collect());
            let extra = judge::faults(self.exercise, attempt.task, &all, None).extra;
            points.retain(|point| {
                self.background.binary_search(point).is_err() || extra.binary_search(&undo(*point)).is_err()
            });
        }
        // Some programs mark a circle's centre.
        let is_centre = |pixel: &Pixel| matches!(attempt.task, Task::Circle(circle) if circle.radius > 0 && circle.centre == *pixel);
        points.into_iter().map(undo).filter(|pixel| !is_centre(pixel)).collect()
    }

    /// Tasks of the other kind, circles for a line program or lines for a circle's, are left out.
    pub(in crate::lab) fn draw(
        &self,
        program: &Program,
        tasks: &[Task],
        progress: &Progress,
    ) -> Result<Vec<Attempt>, LabError> {
        let is_its_kind = |task: &Task| matches!(task, Task::Circle(_)) == self.order.is_for_circles();
        let mut attempts =
            self.call(program, &tasks.iter().copied().filter(is_its_kind).collect::<Vec<_>>(), progress)?;
        for attempt in &mut attempts {
            attempt.pixels = self.pixels(attempt);
            attempt.printed.truncate(attempt.printed.floor_char_boundary(runner::KEPT_BYTES));
        }
        Ok(attempts)
    }
}

/// What was assumed.
impl fmt::Display for Reading {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (order, exercise) = (&self.order, self.exercise.id());
        match &self.entry {
            Entry::Input => write!(f, "The program reads {order}")?,
            Entry::Function { name, .. } => write!(f, "The function {name} takes {order}")?,
        }
        write!(f, ", and {} its pixels", if self.printed.is_empty() { "plots or returns" } else { "prints" })?;
        let Placing { is_flipped, shift } = self.placing;
        if self.placing != Placing::default() {
            write!(f, " at ({} + x, {} {} y)", shift.x, shift.y, if is_flipped { '−' } else { '+' })?;
        }
        match self.scales {
            Scale::NONE => {}
            [across, up] if across == up => write!(f, ", scaled by {across}")?,
            [across, up] => write!(f, ", scaled by {across} and {up}")?,
        }
        f.write_str(if self.background.is_empty() { "." } else { ". What it draws every time is left out." })?;
        if self.order.is_radius_only() {
            f.write_str(" Each circle is then moved to its case's centre.")?;
        }
        write!(f, " It is taken for {exercise}.")
    }
}
