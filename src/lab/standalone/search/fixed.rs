//! The search in a program whose coordinates are fixed numbers in its source.

use std::sync::Arc;

use super::{Found, MOST_CONVENTIONS, Search, is_same_drawing};
use crate::lab::runner::Answer;
use crate::lab::standalone::convention::{Convention, Entry, Input};
use crate::lab::standalone::probe::Trial;
use crate::lab::standalone::{Adapted, Numbers, adapt, candidates};
use crate::lab::{LabError, Language, Order};

impl Search<'_> {
    /// Finds the numbers in the source that change the drawing, and tries those as the coordinates.
    pub(super) async fn try_fixed_numbers(&mut self) -> Result<Vec<Found>, LabError> {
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
        if self.file.language != Language::Python && self.outline.numbers.is_empty() {
            match adapt(self.file, Numbers::Replaceable, self.options, self.progress).await {
                Ok(Adapted { executable, outline }) => {
                    (self.executable, self.outline) = (Arc::new(executable), outline);
                }
                Err(LabError::NotUnderstood { .. }) => return Ok(Vec::new()),
                Err(error) => return Err(error),
            }
        }
        let numbers = self.numbers_that_matter().await?;
        let mut conventions =
            candidates::fixed_numbers(&numbers, self.outline.numbers.len(), typed, &others, &self.orders);
        for convention in &mut conventions {
            let second_radius = self.second_radius(convention, &numbers);
            if let Entry::Program(input) = &mut convention.entry {
                input.second_radius = second_radius;
            }
        }
        for batch in conventions[..conventions.len().min(MOST_CONVENTIONS)].chunks(6) {
            let found = self.try_all(batch.to_vec()).await?;
            if !found.is_empty() {
                return Ok(found);
            }
        }
        self.try_sinks().await
    }

    /// One of `numbers` that is next to the radius in the source, has the same value, and is not replaced. If the
    /// centre is not replaced, that number might be the centre.
    fn second_radius(&self, convention: &Convention, numbers: &[usize]) -> Option<usize> {
        let replaced = &convention.input()?.replaced;
        let place = convention.order.names().iter().position(|name| *name == "r")?;
        let radius = replaced.get(place).copied().flatten().filter(|_| !convention.order.is_radius_only())?;
        let value = |number: usize| self.outline.numbers[number].value.to_bits();
        let is_a_copy =
            |it: &usize| it.abs_diff(radius) <= 2 && value(*it) == value(radius) && !replaced.contains(&Some(*it));
        numbers.iter().copied().find(is_a_copy)
    }

    async fn numbers_that_matter(&self) -> Result<Vec<usize>, LabError> {
        // Each run replaces one number with the radius of a probe. The input is the same in all of them.
        let Some(order) = Order::usual().pop() else { return Ok(Vec::new()) };
        let replacing = |number: usize| {
            let input = Input { replaced: vec![Some(number)], after: vec![30, 45, 37], ..Input::default() };
            Convention { alone: self.alone.clone(), ..Convention::program(input, order.clone()) }
        };
        // The first run replaces a number that does not exist.
        let count = self.outline.numbers.len();
        let trials = self.prober().try_once(std::iter::once(count).chain(0..count).map(replacing).collect()).await?;
        let Some((unchanged, changed)) = trials.split_first() else { return Ok(Vec::new()) };
        // If the program's own example draws nothing, then changing only one number may draw nothing too.
        let is_blank =
            |answer: &Answer| answer.plotted.is_empty() && answer.channels.is_empty() && answer.printed.is_empty();
        if is_blank(unchanged.first()) && changed.iter().any(|trial| !is_blank(trial.first())) {
            return Ok((0..count).collect());
        }
        let changed = changed.iter().filter(|trial| !is_same_drawing(trial.first(), unchanged.first()));
        Ok(changed.filter_map(|trial| trial.convention.input()?.replaced[0]).collect())
    }

    /// A figure starts in the right place even if the wrong numbers are replaced for its end. So only numbers that are
    /// next to each other in the source are trusted.
    pub(super) fn has_trusted_numbers(&self, trial: &Trial) -> bool {
        let replaced = trial.convention.input().into_iter().flat_map(|input| input.replaced.iter().flatten());
        let lines: Vec<_> = replaced.map(|number| (*number, self.outline.numbers[*number].line)).collect();
        lines.windows(2).all(|pair| pair[1].0 == pair[0].0 + 1 && pair[1].1 <= pair[0].1 + 2)
    }
}
