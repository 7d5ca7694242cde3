//! A submission that is ready to run, and what its code draws.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::check::EarlierGrade;
use super::judge::Attempt;
use super::outline::Outline;
use super::protocol::{Dialect, Ending, Flush};
use super::python::SyntaxError;
use super::runner::{self, Answer, Case, Executable, KEPT_BYTES, Reply};
use super::screen::Screen;
use super::standalone::{Interface, Solution, stopped_in_stubs, used_a_stub};
use super::warning::{self, Warning};
use super::{Exercise, Form, Group, LabError, Language, Task};
use crate::progress::Progress;
use crate::raster::Octant;
use crate::sorting::sort_by_key;

pub struct Program {
    /// This is `None` for a command that is given with `--run`.
    pub language: Option<Language>,
    pub form: Form,
    /// There is at most one for each exercise. A scaffold that does not compile has none.
    pub(super) parts: Vec<Part>,
    /// The compiler's errors and warnings.
    pub messages: String,
    pub syntax_error: Option<SyntaxError>,
    /// The warnings that are not about one particular exercise.
    pub(super) warnings: Vec<Warning>,
}

impl Program {
    pub fn exercises(&self) -> Vec<Exercise> {
        self.parts.iter().map(|part| part.exercise).collect()
    }

    pub fn part(&self, exercise: Exercise) -> Option<&Part> {
        self.parts.iter().find(|part| part.exercise == exercise)
    }

    /// What linelab assumed about a standalone program.
    pub fn assumed(&self) -> Option<String> {
        let lines: Vec<_> = self
            .parts
            .iter()
            .map(|part| format!("{} The mark is for {}.", part.assumed, part.exercise.name()))
            .collect();
        (self.form != Form::Scaffold).then(|| lines.join("\n"))
    }
}

/// How a task reaches the student's code.
pub enum Call {
    /// A harness or a command calls the function with this name.
    Function(&'static str),
    Standalone(Box<Interface>),
}

/// The code for one exercise.
pub struct Part {
    pub(super) exercise: Exercise,
    pub(super) call: Call,
    pub(super) executable: Arc<Executable>,

    pub(super) assumed: String,
    pub(super) outline: Outline,
    /// The indices in the outline of the functions that this code runs.
    pub(super) used: BTreeSet<usize>,
    pub(super) warnings: Vec<Warning>,
    pub(super) earlier: Option<EarlierGrade>,
}

/// What some code did with a list of tasks.
#[derive(Default)]
pub struct Attempts {
    pub tried: Vec<Attempt>,
    /// All the tasks, except those for which there was no time. Tasks that were skipped after a crash or a hang are
    /// included.
    pub asked: Vec<Task>,
}

impl Part {
    /// With fewer tasks than this, every pixel is sent as soon as it is drawn.
    const FEW: usize = 50;

    /// Makes the part for one function of a scaffold, or of a command that uses the plain dialect.
    pub(super) fn function(
        exercise: Exercise,
        function: &'static str,
        executable: Arc<Executable>,
        outline: Outline,
    ) -> Self {
        let used = outline.reachable_from(outline.named(function));
        Self {
            exercise,
            call: Call::Function(function),
            executable,
            assumed: String::new(),
            outline,
            used,
            warnings: Vec::new(),
            earlier: None,
        }
    }

    pub(super) fn standalone(solution: Solution) -> Self {
        let Solution { exercise, executable, interface, assumed, outline, used, warnings, .. } = solution;
        let call = Call::Standalone(Box::new(interface));
        Self { exercise, call, executable, assumed, outline, used, warnings, earlier: None }
    }

    pub fn screen(&self) -> Screen {
        match &self.call {
            Call::Function(_) => Screen::default(),
            Call::Standalone(interface) => interface.screen(),
        }
    }

    pub(super) fn all_warnings(&self) -> Vec<Warning> {
        [warning::about_arithmetic(self.exercise, &self.outline, &self.used), self.warnings.clone()].concat()
    }

    pub(super) fn request(&self, task: Task) -> String {
        let function = match &self.call {
            Call::Function(function) => function,
            Call::Standalone(interface) => return interface.request(task),
        };
        let numbers: Vec<_> = task.numbers().iter().map(i32::to_string).collect();
        let call = format!("{function} {}", numbers.join(" "));
        match self.executable.dialect() {
            Dialect::Plain => call,
            Dialect::Harness => {
                format!("{call}{} {}", " 0".repeat(4 - numbers.len()), runner::pixel_limit(task.size()))
            }
        }
    }

    fn stops_after_its_figure(&self) -> bool {
        matches!(&self.call, Call::Standalone(interface) if !interface.asks_for_more)
    }

    fn attempt(&self, task: Task, answer: Answer) -> Attempt {
        let pixels = match &self.call {
            Call::Standalone(interface) => interface.pixels(task, &answer),
            Call::Function(_) => answer.plotted.iter().map(|point| point.pixel()).collect(),
        };
        // The program may have drawn the figure after a yes.
        let is_a_question = || ["y/n", "y or n"].iter().any(|it| answer.printed.to_lowercase().contains(it));
        let is_waiting =
            answer.facts.wanted_more && pixels.is_empty() && self.stops_after_its_figure() && is_a_question();
        let is_drawn = matches!(&self.call, Call::Standalone(interface) if interface.draws_its_pixels());
        let lacking = answer.facts.lacking.or(answer.facts.undrawn.filter(|_| is_drawn));
        let fault = (answer.facts.fault.as_deref().map(stopped_in_stubs))
            .or(lacking.as_deref().map(used_a_stub))
            .or(is_waiting.then(|| "asked a question that linelab cannot answer".to_owned()));
        let mut printed = answer.printed;
        printed.truncate(printed.floor_char_boundary(KEPT_BYTES + "…".len()));
        Attempt { task, pixels, printed, ending: answer.ending, fault, line: answer.facts.line }
    }

    /// Runs each task in order. After a call that does not return, the rest of its group is skipped.
    pub async fn draw(&self, tasks: &[Task], progress: &Progress) -> Result<Attempts, LabError> {
        let is_few = tasks.len() < Self::FEW;
        // If the pixels are printed, a hang loses none of them, so there is no need to run that case a second time.
        let prints = matches!(&self.call, Call::Standalone(interface) if interface.prints_its_pixels());
        let flush = if is_few || prints { Flush::EachPixel } else { Flush::EachCase };
        let mut attempts = self.run(tasks, |_, task| task.group().index(), flush, progress).await?;
        if !is_few {
            let more = extra_first_octant_tasks(&attempts);
            attempts.tried.extend(self.run(&more, |index, _| index, Flush::EachPixel, progress).await?.tried);
        }
        Ok(attempts)
    }

    async fn run(
        &self,
        tasks: &[Task],
        group: fn(usize, Task) -> usize,
        flush: Flush,
        progress: &Progress,
    ) -> Result<Attempts, LabError> {
        let case = |(index, task): (usize, &Task)| Case {
            request: self.request(*task),
            group: group(index, *task),
            size: task.size(),
        };
        let cases: Vec<_> = tasks.iter().enumerate().map(case).collect();
        let mut attempts = Attempts::default();
        for (task, reply) in tasks.iter().zip(self.executable.run(&cases, flush, progress).await?) {
            if !matches!(reply, Reply::LeftOut) {
                attempts.asked.push(*task);
            }
            attempts.tried.extend(reply.answer().map(|answer| self.attempt(*task, answer)));
        }
        Ok(attempts)
    }
}

/// If the code did not return in the first octant, this chooses a few more lines there, each with a different slope.
/// What they draw before they stop may show why they stop.
fn extra_first_octant_tasks(Attempts { tried, asked }: &Attempts) -> Vec<Task> {
    const COUNT: usize = 10;
    let is_in_first_octant = |task: &Task| task.group() == Group::Octant(Octant::ALL[0]);
    let tried: Vec<_> = tried.iter().filter(|attempt| is_in_first_octant(&attempt.task)).collect();
    if tried.last().is_none_or(|last| last.ending == Ending::Returned || last.pixels.len() < 2) {
        return Vec::new();
    }
    let reach = |task: &Task| [0, 1].map(|axis| task.numbers()[axis + 2] - task.numbers()[axis]);
    let mut rest: Vec<_> = asked.iter().copied().filter(is_in_first_octant).skip(tried.len()).collect();
    sort_by_key(&mut rest, reach);
    rest.dedup_by_key(|task| reach(task));
    rest.split_off(rest.len().saturating_sub(COUNT))
}
