//! The search in a program whose coordinates are fixed numbers in its source.

use std::sync::Arc;

use super::{Found, MOST_CONVENTIONS, Search, is_same_drawing};
use crate::lab::runner::Answer;
use crate::lab::standalone::convention::{Convention, Input};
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
                    (self.executable, self.outline) = (Arc::new(executable.with_pace_of(&self.executable)), outline);
                }
                Err(LabError::NotUnderstood { .. }) => return Ok(Vec::new()),
                Err(error) => return Err(error),
            }
        }
        let numbers = self.numbers_that_matter().await?;
        let conventions = candidates::fixed_numbers(&numbers, self.outline.numbers.len(), typed, &others, &self.orders);
        let conventions = conventions.into_iter().flat_map(|it| self.without_and_with_repeats(it, &numbers));
        for batch in conventions.take(MOST_CONVENTIONS).collect::<Vec<_>>().chunks(6) {
            if let Some(found) = self.try_all(batch.to_vec()).await?.into_iter().next() {
                let mut found = self.with_best_repeats(found, &numbers).await?;
                found.interface.fixed_ends = self.fixed_ends(&found.interface);
                return Ok(vec![found]);
            }
        }
        self.try_sinks().await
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
        let numbers_where = |differs: fn(&Answer, &Answer) -> bool| -> Vec<usize> {
            let trials = changed.iter().filter(|trial| differs(trial.first(), unchanged.first()));
            trials.filter_map(|trial| trial.convention.input()?.replaced[0]).collect()
        };
        let drawn = numbers_where(|a, b| !is_same_drawing(a, b));
        // A program may print its pixels, and then plot a list that the student has copied from that output.
        let printed = numbers_where(|a, b| a.printed != b.printed);
        Ok(if drawn.iter().any(|number| printed.contains(number)) || printed.len() < 3 { drawn } else { printed })
    }

    /// A figure starts in the right place even if the wrong numbers are replaced for its end. So only numbers that are
    /// next to each other in the source are trusted.
    pub(super) fn has_trusted_numbers(&self, trial: &Trial) -> bool {
        let replaced = trial.convention.input().into_iter().flat_map(|input| input.replaced.iter().flatten());
        let lines: Vec<_> = replaced.map(|number| (*number, self.outline.numbers[*number].line.number)).collect();
        lines.windows(2).all(|pair| pair[1].0 == pair[0].0 + 1 && pair[1].1 <= pair[0].1 + 2)
    }
}
