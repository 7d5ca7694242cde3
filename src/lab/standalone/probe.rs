//! Runs a program on a few lines or circles, to see what one convention makes it do.

use web_time::Instant;

use super::convention::{Convention, InputMethod};
use super::menu::Menu;
use crate::lab::Order;
use crate::lab::judge::as_set;
use crate::lab::protocol::{Ending, Flush};
use crate::lab::runner::{Answer, Case, Executable, Reply};
use crate::lab::{Exercise, LabError, Task};
use crate::progress::Progress;
use crate::raster::{Circle, Grid, Line, Pixel};

/// The first three lines need only the first octant. The horizontal line and the diagonal line are exact with any
/// rounding, so they reveal a shift and a scale.
const LINES: [[i32; 4]; 5] =
    [[20, 70, 61, 85], [73, 12, 125, 43], [7, 33, 42, 40], [50, 100, 110, 100], [60, 55, 90, 85]];
const OTHER_OCTANTS: [[i32; 4]; 4] = [[10, 12, 15, 23], [10, 22, 21, 17], [30, 25, 19, 20], [25, 30, 20, 19]];
/// These often have a branch of their own: another steep one, two vertical, a horizontal and one of zero length.
const SPECIAL_LINES: [[i32; 4]; 5] = [[10, 23, 15, 12], [10, 12, 10, 23], [10, 23, 10, 12], [21, 12, 10, 12], [15; 4]];
const CIRCLES: [[i32; 3]; 3] = [[50, 110, 41], [190, 70, 55], [120, 230, 48]];
/// This leaves room for a grid that is drawn pixel by pixel.
const MOST_POINTS: usize = 60_000;

fn lines(numbers: &[[i32; 4]]) -> Vec<Task> {
    numbers.iter().map(|&[x0, y0, x1, y1]| Task::Line(Line::whole(x0, y0, x1, y1))).collect()
}

fn circle([x, y, radius]: [i32; 3]) -> Task {
    Task::Circle(Circle { centre: Pixel::new(x, y), radius })
}

fn tasks(order: &Order) -> Vec<Task> {
    if order.is_for_circles() { CIRCLES.map(circle).into() } else { lines(&LINES) }
}

pub struct Probe {
    pub task: Task,
    pub answer: Answer,
}

impl Probe {
    pub fn has_returned(&self) -> bool {
        self.answer.ending == Ending::Returned
    }
}

/// How a program treated the numbers that linelab offered to it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum InputUse {
    /// They were arguments, or the program was stopped before the driver could say.
    Unseen,
    Nothing,
    /// It read none of them, but it asked for clicks.
    Mouse,
    /// It read only this many.
    Part(usize),
    All,
    /// It read them all, and then asked for more.
    WantedMore,
}

/// One convention, and what the program did with it.
pub struct Trial {
    pub convention: Convention,
    /// There is at least one. After a probe that does not return, there are no more.
    pub probes: Vec<Probe>,
}

impl Trial {
    /// The factor, if the first line was made larger before its pixels were calculated.
    pub fn enlargement(&self) -> Option<u32> {
        let Probe { task: Task::Line(line), answer } = &self.probes[0] else { return None };
        let pixels = as_set(answer.plotted.iter().map(|point| point.pixel()).collect());
        let bounds = Grid::around(pixels.iter().copied())?;
        let factor = (bounds.width + 1) / line.steps();
        let has_that_size = bounds.width.abs_diff(factor * line.steps()) <= 1
            && pixels.len().abs_diff(bounds.width as usize) <= 1
            && bounds.height.abs_diff(factor * line.dy().round().unsigned_abs()) <= 2;
        (factor >= 2 && has_that_size && self.probes[0].has_returned()).then_some(factor)
    }

    pub fn first(&self) -> &Answer {
        &self.probes[0].answer
    }

    /// How the program treated its input in the first probe.
    pub fn input_use(&self) -> InputUse {
        let Answer { facts, ending, .. } = self.first();
        let Some(input) = self.convention.input() else { return InputUse::Unseen };
        let is_cut_off = matches!(ending, Ending::TooSlow | Ending::TooMuchPrinting);
        match facts.read {
            _ if input.method == InputMethod::Arguments || is_cut_off => InputUse::Unseen,
            read if read == input.count(&self.convention.order) && facts.wanted_more => InputUse::WantedMore,
            read if read == input.count(&self.convention.order) => InputUse::All,
            0 if facts.uses_mouse => InputUse::Mouse,
            0 => InputUse::Nothing,
            read => InputUse::Part(read),
        }
    }

    /// The exercise that linelab chose, according to the program's own menu.
    pub fn chosen_exercise(&self) -> Option<Exercise> {
        let input = self.convention.input()?;
        Menu::of(self.first()).exercise(*input.before.first().or(input.after.first())?)
    }

    /// Might the code have used all the numbers that it was given?
    pub fn has_read_everything(&self) -> bool {
        matches!(self.input_use(), InputUse::Unseen | InputUse::All | InputUse::WantedMore)
    }

    /// Does it plot several points that depend on its input?
    pub fn plots_a_figure(&self) -> bool {
        self.probes.iter().any(|probe| probe.answer.plotted.len() > 4 && probe.answer.plotted != self.first().plotted)
    }

    /// Is it worth running the other probes?
    pub fn is_promising(&self) -> bool {
        let answer = self.first();
        let has_points = !answer.plotted.is_empty() || answer.channels.iter().any(|(_, points)| points.len() > 2);
        self.probes[0].has_returned() && (has_points || answer.printed.bytes().filter(u8::is_ascii_digit).count() > 12)
    }
}

pub struct Prober<'a> {
    pub executable: &'a Executable,
    pub progress: &'a Progress,
    /// No new convention is tried after this.
    pub deadline: Instant,
}

impl Prober<'_> {
    /// Runs one probe with each convention. Code that has to be stopped takes a long time, so the rest of the list is
    /// left out if that happens often.
    pub async fn try_once(&self, conventions: Vec<Convention>) -> Result<Vec<Trial>, LabError> {
        const BETWEEN_CHECKS: usize = 6;
        const MOST_STOPPED: usize = 6;
        let was_stopped = |trial: &&Trial| !matches!(trial.first().ending, Ending::Returned | Ending::Crashed(_));
        let mut trials = Vec::new();
        for some in conventions.chunks(BETWEEN_CHECKS).take_while(|_| Instant::now() <= self.deadline) {
            let probes = some.iter().enumerate().map(|(group, it)| (group, it, tasks(&it.order)[0])).collect();
            let trial = |(group, probe): (usize, Probe)| Trial { convention: some[group].clone(), probes: vec![probe] };
            trials.extend(self.run(probes).await?.into_iter().map(trial));
            if trials.iter().filter(was_stopped).count() >= MOST_STOPPED {
                break;
            }
        }
        Ok(trials)
    }

    /// Runs one probe with each convention. It runs the others where that one drew something, and `may_fit`.
    pub async fn try_all(
        &self,
        conventions: Vec<Convention>,
        may_fit: impl Fn(&Trial) -> bool,
    ) -> Result<Vec<Trial>, LabError> {
        let mut trials = self.try_once(conventions).await?;
        let promising = trials.iter().enumerate().filter(|(_, trial)| trial.is_promising() && may_fit(trial));
        let rest = promising.flat_map(|(group, Trial { convention, .. })| {
            tasks(&convention.order).into_iter().skip(1).map(move |task| (group, convention, task))
        });
        for (group, probe) in self.run(rest.collect()).await? {
            trials[group].probes.push(probe);
        }
        Ok(trials)
    }

    /// Runs lines in other directions, or one more circle.
    pub async fn try_others(&self, convention: &Convention) -> Result<Vec<Probe>, LabError> {
        let tasks = if convention.order.is_for_circles() { vec![circle([50, 60, 20])] } else { lines(&OTHER_OCTANTS) };
        self.try_tasks(convention, tasks).await
    }

    /// Like `try_others`, but a line also goes in the special directions.
    pub async fn try_every_direction(&self, convention: &Convention) -> Result<Vec<Probe>, LabError> {
        if convention.order.is_for_circles() {
            return self.try_others(convention).await;
        }
        self.try_tasks(convention, [lines(&OTHER_OCTANTS), lines(&SPECIAL_LINES)].concat()).await
    }

    async fn try_tasks(&self, convention: &Convention, tasks: Vec<Task>) -> Result<Vec<Probe>, LabError> {
        let probes = tasks.into_iter().enumerate().map(|(group, task)| (group, convention, task));
        Ok(self.run(probes.collect()).await?.into_iter().map(|(_, probe)| probe).collect())
    }

    async fn run(&self, probes: Vec<(usize, &Convention, Task)>) -> Result<Vec<(usize, Probe)>, LabError> {
        let case = |(group, convention, task): &(usize, &Convention, Task)| Case {
            request: convention.request(*task, MOST_POINTS, "*"),
            group: *group,
            size: task.size(),
        };
        let cases: Vec<_> = probes.iter().map(case).collect();
        let answers =
            self.executable.run(&cases, Flush::EachPixel, self.progress).await?.into_iter().map(Reply::answer);
        Ok(probes
            .into_iter()
            .zip(answers)
            .filter_map(|((group, _, task), answer)| Some((group, Probe { task, answer: answer? })))
            .collect())
    }
}
