//! Finds out how to call a program, by trying the cheapest and likeliest conventions first.

mod alone;
mod answers;
mod callers;
mod centre;
mod fixed;
mod found;
mod helpers;
mod last_resort;
mod repeats;
mod sinks;
mod styles;

use std::collections::BTreeSet;
use std::sync::Arc;
use std::time::Duration;

use web_time::Instant;

pub use found::Found;
use found::found_in;

use super::candidates;
use super::convention::{Alone, Convention, Gesture, Input, InputMethod};
use super::interface::Output;
use super::probe::{Prober, Trial};
use super::recognise::{reaches_the_ends, recognise};
use super::warnings::asks_for_the_end_first;
use super::{Adapted, Numbers, adapt};
use crate::lab::Order;
use crate::lab::naming::exercise_named;
use crate::lab::outline::{Outline, Role};
use crate::lab::protocol::{Channel, Facts};
use crate::lab::runner::{Answer, Executable};
use crate::lab::{Exercise, LabError, Options, SourceFile};
use crate::progress::Progress;
use crate::sorting::sort_by_key;

/// This limits the search in a file that has many small functions.
const MOST_CONVENTIONS: usize = 150;
/// No new convention is tried after this time, so that one slow program does not hold up a class.
pub const TIME_LIMIT: Duration = Duration::from_secs(20);

pub struct Search<'a> {
    pub file: &'a SourceFile,
    pub options: &'a Options,
    progress: &'a Progress,
    pub executable: Arc<Executable>,
    pub outline: Outline,
    orders: Vec<Order>,
    deadline: Instant,
    /// While this is set, it is a part of every convention that is tried.
    alone: Option<Alone>,
    /// The functions that are not graded, because each is for only some directions.
    pub helpers: BTreeSet<usize>,
    /// Everything that has been tried, in order.
    pub trials: Vec<Trial>,
}

impl<'a> Search<'a> {
    pub async fn new(file: &'a SourceFile, options: &'a Options, progress: &'a Progress) -> Result<Self, LabError> {
        let Adapted { executable, outline } = adapt(file, Numbers::Fixed, options, progress).await?;
        let mut orders = options.order.clone().map_or_else(Order::usual, |order| vec![order]);
        if let (Some(exercise), None) = (options.exercise, &options.order) {
            orders.retain(|order| order.is_for_circles() == (exercise == Exercise::Circle));
        }
        let (executable, deadline) = (Arc::new(executable), Instant::now() + TIME_LIMIT);
        Ok(Self {
            file,
            options,
            progress,
            executable,
            outline,
            orders,
            deadline,
            alone: None,
            helpers: BTreeSet::new(),
            trials: Vec::new(),
        })
    }

    pub fn prober(&self) -> Prober<'_> {
        Prober { executable: &self.executable, progress: self.progress, deadline: self.deadline }
    }

    pub fn is_out_of_time(&self) -> bool {
        Instant::now() > self.deadline
    }

    pub async fn run(&mut self) -> Result<Vec<Found>, LabError> {
        let mut found = if let Some(name) = &self.options.function {
            self.try_functions(self.outline.named(name).collect()).await?
        } else {
            self.try_program_and_functions().await?
        };
        if self.options.function.is_none() {
            found = self.with_their_callers(found).await?;
        }
        if self.options.function.is_none() && self.are_left_over(&found) {
            let mut used = self.try_harder(Vec::new()).await?;
            let is_known = |it: &Found| found.iter().any(|known| known.function() == it.function());
            used.retain(|it| !is_known(it));
            // The name of an old function must not outrank the loop that replaced it.
            let is_inline = |it: &&Found| it.function().is_none() && self.exercises_among(&it.called).is_empty();
            if let Some(inline) = used.iter().find(is_inline) {
                found.retain(|it| it.interface.is_for_circles() != inline.interface.is_for_circles());
            }
            found.extend(used);
            return Ok(found);
        }
        if self.options.function.is_none() {
            for it in &mut found {
                self.require_the_centre(it);
            }
        }
        self.try_harder(found).await
    }

    /// Does the program never call any of these functions, but another algorithm instead?
    fn are_left_over(&self, found: &[Found]) -> bool {
        let used = self.used_functions();
        !found.is_empty()
            && found.iter().all(|it| it.function().is_some_and(|index| !used.contains(&index)))
            && (!self.exercises_among(&used).is_empty()
                || used.iter().any(|it| self.outline.functions[*it].is_an_inline_algorithm()))
    }

    /// Tries the less likely conventions, until something is found.
    async fn try_harder(&mut self, mut found: Vec<Found>) -> Result<Vec<Found>, LabError> {
        if found.is_empty() {
            found = self.try_sinks().await?;
        }
        if let (true, Some(name)) = (found.is_empty(), &self.options.function) {
            found = self.try_named_alone(name).await?;
        } else if found.is_empty() {
            found = self.try_fixed_numbers().await?;
            // Changing only the radius of one call would hide a mistake in how the function uses the centre.
            // If the figure is still wrong, a replaced number may even be a part of that mistake.
            let is_in_doubt =
                |it: &Found| it.interface.convention.order.is_radius_only() || it.has_strays || !it.has_the_figure;
            if found.iter().any(is_in_doubt) {
                let functions = self.faulty_functions(&found[0]);
                found = if functions.is_empty() { found } else { functions };
            }
        }
        // A function that draws only a part of the figure may be a decoration, such as an arc of a spiral.
        if found.iter().all(|it| it.function().is_some() && !it.has_the_figure) {
            let mut others = self.try_variables().await?;
            others.retain(|it| it.has_the_figure || found.is_empty());
            found.extend(others);
        }
        if found.is_empty() {
            return self.try_last_resorts().await;
        }
        found.extend(self.other_faulty_exercises(&found));
        Ok(found)
    }

    /// Tries the whole program with only the coordinates, which are typed or are its arguments.
    async fn try_typed_input(&mut self) -> Result<Vec<Found>, LabError> {
        let mut found = self.try_program(vec![Input::default()]).await?;
        let is_reversed = self.program_trials().next().is_some_and(|it| asks_for_the_end_first(it.first()));
        if found.is_empty() && is_reversed && self.options.order.is_none() {
            found = self.try_all(vec![Convention::program(Input::default(), Order::end_first())]).await?;
        }
        if !found.is_empty() {
            Ok(found)
        } else if self.program_facts().any(|facts| facts.read > 0) {
            self.try_program(candidates::other_layouts()).await
        } else {
            self.try_program(vec![candidates::input_by(InputMethod::Arguments)]).await
        }
    }

    async fn try_program_and_functions(&mut self) -> Result<Vec<Found>, LabError> {
        let whole = self.try_typed_input().await?;
        // An algorithm that has parameters is better called by itself.
        let mut algorithms = self.algorithms_of_one_run();
        algorithms.retain(|index| self.outline.functions[*index].parameters.len() < 2);
        let each = self.try_each_alone(&algorithms).await?;
        if !each.is_empty() {
            return Ok(each);
        }
        // The whole program is what the student handed in, unless it does several exercises at once, or adds marks to
        // the figure that its function draws.
        let found = match whole.first() {
            None => self.try_functions((0..self.outline.functions.len()).collect()).await?,
            Some(whole) if self.exercises_among(&whole.called).len() > 1 => {
                self.try_functions(whole.called.iter().copied().collect()).await?
            }
            Some(whole) if whole.has_strays => {
                let mut parts = self.try_functions(whole.called.iter().copied().collect()).await?;
                parts.retain(|it| {
                    let is_the_same_figure = it.interface.is_for_circles() == whole.interface.is_for_circles();
                    // One of several series may be only a side of a shape that the program makes from the line.
                    let is_a_side = matches!(whole.interface.output, Output::Channel(Channel::Series(_)))
                        && it.interface.output == Output::Plotted;
                    is_the_same_figure
                        && (it.interface.output == whole.interface.output || is_a_side)
                        && !it.has_strays
                        && it.score > whole.score
                        && (whole.has_the_figure || !it.has_the_figure || is_a_side)
                });
                parts
            }
            Some(_) => return Ok(whole),
        };
        if !found.is_empty() {
            return Ok(found);
        }
        let whole = if whole.is_empty() { self.try_other_input().await? } else { whole };
        // The program may have reached its algorithms only now, or they may not work when they are called by themselves.
        let all = self.algorithms_of_one_run();
        let each = if all == algorithms { Vec::new() } else { self.try_each_alone(&all).await? };
        Ok(if each.is_empty() { whole } else { each })
    }

    /// Tries the whole program with a menu's choice, and with the mouse.
    async fn try_other_input(&mut self) -> Result<Vec<Found>, LabError> {
        let mut found = Vec::new();
        if self.program_facts().any(|facts| facts.read > 0) {
            found = self.try_other_answers().await?;
        }
        if found.is_empty() && self.program_facts().any(|facts| facts.uses_mouse) {
            let gestures = [Gesture::Clicks, Gesture::Drag, Gesture::BothButtons];
            found = self.try_program(gestures.map(|it| candidates::input_by(InputMethod::Mouse(it))).into()).await?;
        }
        Ok(found)
    }

    /// The trial of `convention`, if it was kept.
    pub fn trial_of(&self, convention: &Convention) -> Option<&Trial> {
        self.trials.iter().find(|trial| trial.convention == *convention)
    }

    /// The trials that ran the whole program.
    pub fn program_trials(&self) -> impl Iterator<Item = &Trial> + Clone {
        self.trials.iter().filter(|trial| trial.convention.input().is_some())
    }

    /// What was seen each time that the whole program ran.
    pub fn program_facts(&self) -> impl Iterator<Item = &Facts> {
        self.program_trials().map(|trial| &trial.first().facts)
    }

    /// The functions that the program called, or might call. If it runs nothing itself, another file may call any of them.
    pub fn used_functions(&self) -> BTreeSet<usize> {
        let functions = &self.outline.functions;
        if !self.outline.runs_by_itself() {
            return (0..functions.len()).collect();
        }
        let is_a_start =
            |index: &usize| functions[*index].role != Role::Callable || functions[*index].name == "__init__";
        let mut used = self.outline.reachable_from((0..functions.len()).filter(is_a_start));
        used.extend(self.program_facts().flat_map(|facts| &facts.called));
        used
    }

    /// The exercises that these functions are named after.
    pub fn exercises_among(&self, functions: &BTreeSet<usize>) -> Vec<Exercise> {
        let loops = functions.iter().filter_map(|index| self.outline.functions.get(*index)).filter(|it| it.has_loop);
        let named: Vec<_> = loops.filter_map(|function| exercise_named(&function.name)).collect();
        Exercise::ALL.into_iter().filter(|exercise| named.contains(exercise)).collect()
    }

    async fn try_all(&mut self, mut conventions: Vec<Convention>) -> Result<Vec<Found>, LabError> {
        conventions.truncate(MOST_CONVENTIONS);
        for convention in &mut conventions {
            convention.alone.clone_from(&self.alone);
        }
        let may_fit = |trial: &Trial| trial.has_read_everything() && !self.ignores_its_arguments(trial);
        let trials = self.prober().try_all(conventions, may_fit).await?;
        let found = found_in(trials.iter().filter(|trial| trial.has_read_everything()), |trial| {
            recognise(trial)
                .filter(|interface| self.has_trusted_numbers(trial) || reaches_the_ends(interface, &trial.probes))
        });
        self.trials.extend(trials);
        Ok(found)
    }

    /// Did the program draw the same with these command-line arguments as it did without any?
    fn ignores_its_arguments(&self, trial: &Trial) -> bool {
        trial.convention.input().is_some_and(|input| input.method == InputMethod::Arguments)
            && self.trials.first().is_some_and(|without| is_same_drawing(without.first(), trial.first()))
    }

    async fn try_program(&mut self, inputs: Vec<Input>) -> Result<Vec<Found>, LabError> {
        self.try_all(candidates::program(inputs, &self.orders)).await
    }

    /// Tries the likeliest convention of each function first, and the others only where that one did not work.
    async fn try_functions(&mut self, mut indices: Vec<usize>) -> Result<Vec<Found>, LabError> {
        let functions = &self.outline.functions;
        indices.retain(|index| functions[*index].role == Role::Callable);
        sort_by_key(&mut indices, |index| {
            (exercise_named(&functions[*index].name).is_none(), !functions[*index].has_loop)
        });
        let (mut likeliest, mut others) = (Vec::new(), Vec::new());
        for index in indices {
            let mut conventions = candidates::function(index, &functions[index], &self.orders).into_iter();
            likeliest.extend(conventions.next());
            others.extend(conventions);
        }
        let mut found = self.try_all(likeliest).await?;
        let is_named = |index: usize| exercise_named(&self.outline.functions[index].name).is_some();
        others.retain(|convention| {
            let is_settled = found.iter().any(|it| it.function() == convention.function());
            !is_settled && (found.is_empty() || convention.function().is_some_and(is_named))
        });
        found.extend(self.try_all(others).await?);
        self.try_styles(found).await
    }

    /// Calls each function that gets its coordinates from global variables or members. linelab only guesses what
    /// those variables mean. So a line must reach its end, and the trials are not kept for a refusal to describe.
    async fn try_variables(&self) -> Result<Vec<Found>, LabError> {
        let functions = self.outline.functions.iter().enumerate().filter(|(_, function)| {
            function.role == Role::Callable && self.options.function.as_ref().is_none_or(|name| *name == function.name)
        });
        let conventions = functions.flat_map(|(index, function)| candidates::variables(index, function, &self.orders));
        let trials = self.prober().try_all(conventions.collect(), |_| true).await?;
        Ok(found_in(trials.iter(), |trial| recognise(trial).filter(|it| reaches_the_ends(it, &trial.probes))))
    }
}

fn is_same_drawing(a: &Answer, b: &Answer) -> bool {
    a.plotted == b.plotted
        && a.ending == b.ending
        && (!a.plotted.is_empty() || (a.channels == b.channels && a.printed == b.printed))
}
