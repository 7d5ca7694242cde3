//! Finds out how to call a program, by trying the cheapest and likeliest conventions first.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::candidates;
use super::convention::{Convention, Input, InputMethod};
use super::interface::Interface;
use super::probe::{Prober, Trial};
use super::recognise::{any_points, is_close, recognise, recognise_start};
use super::{Adapted, Numbers, adapt};
use crate::lab::Order;
use crate::lab::cases::exercise_named;
use crate::lab::outline::{Outline, Role};
use crate::lab::protocol::{Ending, Facts};
use crate::lab::runner::{Answer, Executable};
use crate::lab::{Exercise, LabError, Language, Options, SourceFile};
use crate::progress::Progress;

/// This limits the search in a file that has many small functions.
const MOST_CONVENTIONS: usize = 150;

/// An interface that works.
pub struct Found {
    pub interface: Interface,
    /// The functions that ran while it drew.
    pub called: BTreeSet<usize>,
}

pub struct Search<'a> {
    pub file: &'a SourceFile,
    pub options: &'a Options,
    progress: &'a Progress,
    pub executable: Arc<Executable>,
    pub outline: Outline,
    orders: Vec<Order>,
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
        Ok(Self { file, options, progress, executable: Arc::new(executable), outline, orders, trials: Vec::new() })
    }

    pub fn prober(&self) -> Prober<'_> {
        Prober { executable: &self.executable, progress: self.progress }
    }

    pub async fn run(&mut self) -> Result<Vec<Found>, LabError> {
        let mut found = if let Some(name) = &self.options.function {
            self.try_functions(self.outline.named(name).collect()).await?
        } else {
            self.try_program_and_functions().await?
        };
        if found.is_empty() {
            found = self.try_sinks().await?;
        }
        if found.is_empty() && self.options.function.is_none() {
            found = self.try_fixed_numbers().await?;
        }
        if found.is_empty() {
            found = found_in(self.trials.iter().filter(|trial| self.is_the_algorithm(trial)), recognise_start);
            if found.iter().any(|it| it.interface.convention.function().is_some()) {
                found.retain(|it| it.interface.convention.function().is_some());
            }
        }
        if found.is_empty() && (self.options.function.is_some() || self.options.order.is_some()) {
            found = found_in(self.trials.iter().filter(|trial| self.is_the_algorithm(trial)), any_points);
        }
        Ok(found)
    }

    async fn try_program_and_functions(&mut self) -> Result<Vec<Found>, LabError> {
        let mut whole = self.try_program(vec![Input::default()]).await?;
        if whole.is_empty() {
            let reads = self.program_facts().any(|facts| facts.read > 0);
            whole = self
                .try_program(if reads {
                    candidates::other_layouts()
                } else {
                    vec![candidates::input_by(InputMethod::Arguments)]
                })
                .await?;
        }
        // The whole program is what the student handed in, unless it does several exercises at once.
        let functions = match whole.first() {
            None => (0..self.outline.functions.len()).collect(),
            Some(whole) if self.exercises_among(&whole.called).len() > 1 => whole.called.iter().copied().collect(),
            Some(_) => return Ok(whole),
        };
        let mut found = self.try_functions(functions).await?;
        if found.is_empty() {
            found = whole;
        }
        if found.is_empty() && self.program_facts().any(|facts| facts.read > 0) {
            found = self.try_program(candidates::with_other_answers()).await?;
        }
        if found.is_empty() && self.program_facts().any(|facts| facts.uses_mouse) {
            found = self.try_program(vec![candidates::input_by(InputMethod::Clicks)]).await?;
        }
        Ok(found)
    }

    /// The trials that ran the whole program.
    pub fn program_trials(&self) -> impl Iterator<Item = &Trial> {
        self.trials.iter().filter(|trial| trial.convention.input().is_some())
    }

    /// What was seen each time that the whole program ran.
    pub fn program_facts(&self) -> impl Iterator<Item = &Facts> {
        self.program_trials().map(|trial| &trial.first().facts)
    }

    /// Does the whole program read the numbers of `order`, but fail even to start that figure? A program that reads
    /// one number may be asking for a colour, and one that reads too many may be drawing something else.
    pub fn has_program_failed(&self, order: &Order) -> bool {
        let reads_the_figure = |trial: &Trial| {
            let facts = &trial.first().facts;
            trial.convention.order == *order && facts.read == order.count() && !facts.wanted_more
        };
        let reads_another_count = |trial: &Trial| {
            let facts = &trial.first().facts;
            let is_satisfied = trial.probes[0].has_returned() && !facts.wanted_more;
            facts.read > order.count() || (is_satisfied && (1..order.count()).contains(&facts.read))
        };
        !order.is_radius_only()
            && !self.program_trials().any(reads_another_count)
            && self.program_trials().any(reads_the_figure)
            && self.program_trials().all(|trial| recognise_start(trial).is_none())
    }

    /// The exercises that these functions are named after.
    pub fn exercises_among(&self, functions: &BTreeSet<usize>) -> Vec<Exercise> {
        let loops = functions.iter().filter_map(|index| self.outline.functions.get(*index)).filter(|it| it.has_loop);
        let named: Vec<_> = loops.filter_map(|function| exercise_named(&function.name)).collect();
        Exercise::ALL.into_iter().filter(|exercise| named.contains(exercise)).collect()
    }

    async fn try_all(&mut self, mut conventions: Vec<Convention>) -> Result<Vec<Found>, LabError> {
        conventions.truncate(MOST_CONVENTIONS);
        let may_fit = |trial: &Trial| has_read_everything(trial) && !self.ignores_its_arguments(trial);
        let trials = self.prober().try_all(conventions, may_fit).await?;
        let found = found_in(trials.iter().filter(|trial| has_read_everything(trial)), |trial| {
            recognise(trial).filter(|interface| self.has_trusted_numbers(trial) || is_close(interface, trial))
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
        indices.sort_by_key(|index| (exercise_named(&functions[*index].name).is_none(), !functions[*index].has_loop));
        let (mut likeliest, mut others) = (Vec::new(), Vec::new());
        for index in indices {
            let mut conventions = candidates::function(index, &functions[index], &self.orders).into_iter();
            likeliest.extend(conventions.next());
            others.extend(conventions);
        }
        let mut found = self.try_all(likeliest).await?;
        let is_named = |index: usize| exercise_named(&self.outline.functions[index].name).is_some();
        others.retain(|convention| {
            let is_settled = found.iter().any(|it| it.interface.convention.function() == convention.function());
            !is_settled && (found.is_empty() || convention.function().is_some_and(is_named))
        });
        found.extend(self.try_all(others).await?);
        Ok(found)
    }

    /// A program's own function for one pixel may write to a small array, or draw a large cell.
    async fn try_sinks(&mut self) -> Result<Vec<Found>, LabError> {
        let mut conventions = Vec::new();
        for trial in self.trials.iter().filter(|trial| has_read_everything(trial)) {
            // If that function plots single pixels, then linelab has already seen that they are the wrong ones.
            let plotted = trial.first().plotted.len();
            if plotted > 0 && plotted < 2 * trial.probes[0].task.size() as usize {
                continue;
            }
            let could_be_sink = |index: &&usize| {
                let function = self.outline.functions.get(**index);
                Some(**index) != trial.convention.function() && function.is_some_and(|it| !it.parameters.is_empty())
            };
            let sinks = trial.first().facts.called.iter().filter(could_be_sink);
            conventions.extend(sinks.map(|sink| Convention { sink: Some(*sink), ..trial.convention.clone() }));
        }
        self.try_all(conventions).await
    }

    /// Finds the numbers in the source that change the drawing, and tries those as the coordinates.
    async fn try_fixed_numbers(&mut self) -> Result<Vec<Found>, LabError> {
        let plain = self.trials.iter().filter(|trial| trial.convention.input() == Some(&Input::default()));
        let plain: Vec<_> = plain.filter(|trial| trial.convention.sink.is_none()).map(Trial::first).collect();
        let Some(first) = plain.first() else { return Ok(Vec::new()) };
        // A program may read a number only to choose a colour, or to keep its window open.
        let is_ignored =
            plain.len() > 1 && !first.plotted.is_empty() && plain.iter().all(|it| it.plotted == first.plotted);
        let read = first.facts.read;
        let (typed, others) = if is_ignored { (0, vec![1; read]) } else { (read, Vec::new()) };
        if self.orders.iter().all(|order| order.count() <= typed) {
            return Ok(Vec::new());
        }
        if self.file.language != Language::Python {
            match adapt(self.file, Numbers::Replaceable, self.options, self.progress).await {
                Ok(Adapted { executable, outline }) => {
                    (self.executable, self.outline) = (Arc::new(executable), outline);
                }
                Err(LabError::NotUnderstood { .. }) => return Ok(Vec::new()),
                Err(error) => return Err(error),
            }
        }
        let numbers = self.numbers_that_matter().await?;
        let conventions = candidates::fixed_numbers(&numbers, typed, &others, &self.orders);
        for batch in conventions[..conventions.len().min(MOST_CONVENTIONS)].chunks(6) {
            let found = self.try_all(batch.to_vec()).await?;
            if !found.is_empty() {
                return Ok(found);
            }
        }
        self.try_sinks().await
    }

    async fn numbers_that_matter(&self) -> Result<Vec<usize>, LabError> {
        // Each run replaces one number with the radius of a probe. The input is the same in all of them.
        let Some(order) = Order::usual().pop() else { return Ok(Vec::new()) };
        let replacing = |number: usize| {
            let input = Input { replaced: vec![Some(number)], after: vec![30, 45, 37], ..Input::default() };
            Convention::program(input, order.clone())
        };
        // The first run replaces a number that does not exist.
        let count = self.outline.numbers.len();
        let trials = self.prober().try_once(std::iter::once(count).chain(0..count).map(replacing).collect()).await?;
        let Some((unchanged, changed)) = trials.split_first() else { return Ok(Vec::new()) };
        let changed = changed.iter().filter(|trial| !is_same_drawing(trial.first(), unchanged.first()));
        Ok(changed.filter_map(|trial| trial.convention.input()?.replaced[0]).collect())
    }

    /// Is there a reason, besides its pixels, to believe that this trial ran the student's algorithm?
    fn is_the_algorithm(&self, trial: &Trial) -> bool {
        let is_circle = trial.convention.order.is_for_circles();
        let suits = |name: &str| exercise_named(name).is_some_and(|it| (it == Exercise::Circle) == is_circle);
        match trial.convention.function().map(|index| &self.outline.functions[index]) {
            _ if trial.convention.sink.is_some() => false,
            Some(_) if self.options.function.is_some() => true,
            Some(function) => {
                function.has_loop && (suits(&function.name) || suits(&self.file.name) || self.options.order.is_some())
            }
            None => has_read_everything(trial) && !self.ignores_its_arguments(trial) && self.has_trusted_numbers(trial),
        }
    }

    /// A figure starts in the right place even if the wrong numbers are replaced for its end. So only numbers that are
    /// next to each other in the source are trusted.
    fn has_trusted_numbers(&self, trial: &Trial) -> bool {
        let replaced = trial.convention.input().into_iter().flat_map(|input| input.replaced.iter().flatten());
        let lines: Vec<_> = replaced.map(|number| (*number, self.outline.numbers[*number].line)).collect();
        let are_neighbours = lines.windows(2).all(|pair| pair[1].0 == pair[0].0 + 1 && pair[1].1 <= pair[0].1 + 2);
        lines.is_empty() || (are_neighbours && !trial.convention.order.is_radius_only())
    }
}

/// Did the program read all the numbers that it was given? For arguments, linelab cannot see which ones it used.
pub fn has_read_everything(trial: &Trial) -> bool {
    let Some(input) = trial.convention.input() else { return true };
    let is_cut_off = matches!(trial.first().ending, Ending::TooSlow | Ending::TooMuchPrinting);
    input.method == InputMethod::Arguments
        || is_cut_off
        || trial.first().facts.read == input.count(&trial.convention.order)
}

fn is_same_drawing(a: &Answer, b: &Answer) -> bool {
    a.plotted == b.plotted
        && a.ending == b.ending
        && (!a.plotted.is_empty() || (a.channels == b.channels && a.printed == b.printed))
}

/// Keeps the first interface that works for each function, and for each choice in a menu.
fn found_in<'a>(
    trials: impl Iterator<Item = &'a Trial>,
    recognise: impl Fn(&Trial) -> Option<Interface>,
) -> Vec<Found> {
    let entry = |convention: &Convention| (convention.function(), convention.input().map(|input| input.before.clone()));
    let mut found = Vec::<Found>::new();
    for trial in trials {
        if found.iter().all(|known| entry(&known.interface.convention) != entry(&trial.convention)) {
            let called = trial.probes.iter().flat_map(|probe| &probe.answer.facts.called).copied().collect();
            found.extend(recognise(trial).map(|interface| Found { interface, called }));
        }
    }
    found
}
