//! The search in a program that runs several algorithms which linelab cannot call by themselves. Their pixels would be
//! mixed, so the whole program is run once for each algorithm, and the others are skipped.

use std::collections::BTreeSet;

use super::{Found, Search, found_in, is_same_drawing};
use crate::lab::LabError;
use crate::lab::naming::exercise_named;
use crate::lab::outline::Role;
use crate::lab::standalone::convention::{Alone, Convention};
use crate::lab::standalone::recognise::recognise_start;

impl Search<'_> {
    /// Finds nothing unless at least two of the algorithms draw. If only one draws, the others may handle other slopes.
    pub(super) async fn try_each_alone(&mut self, algorithms: &BTreeSet<usize>) -> Result<Vec<Found>, LabError> {
        const MOST: usize = 4;
        let mut found = Vec::new();
        if (2..=MOST).contains(&algorithms.len()) {
            for function in algorithms {
                found.extend(self.try_alone(*function, algorithms).await?);
            }
        }
        Ok(if found.len() < 2 { Vec::new() } else { found })
    }

    /// Runs the whole program, for a function that `--function` names and that linelab cannot call.
    pub(super) async fn try_named_alone(&mut self, name: &str) -> Result<Vec<Found>, LabError> {
        let trials = std::mem::take(&mut self.trials);
        if self.try_typed_input().await?.is_empty() {
            self.try_other_input().await?;
        }
        let algorithms = self.algorithms_of_one_run();
        self.trials = trials;
        let Some(function) = self.outline.named(name).find(|it| algorithms.contains(it)) else { return Ok(Vec::new()) };
        Ok(Vec::from_iter(self.try_alone(function, &algorithms).await?))
    }

    /// The algorithms of the run that called the most of them. None of them calls another.
    pub(super) fn algorithms_of_one_run(&self) -> BTreeSet<usize> {
        let could_be_one = |index: &usize| {
            self.outline.functions.get(*index).is_some_and(|it| {
                let is_likely = it.has_decision_value || it.divides || exercise_named(&it.name).is_some();
                is_likely && it.has_loop && it.role == Role::Callable && !it.returns_a_value
            })
        };
        let among = |called: &BTreeSet<usize>| {
            let all: BTreeSet<_> = called.iter().copied().filter(could_be_one).collect();
            let calls_no_other =
                |index: &usize| (&self.outline.reachable_from(std::iter::once(*index)) & &all).len() == 1;
            all.iter().copied().filter(calls_no_other).collect()
        };
        self.program_facts().map(|facts| among(&facts.called)).max_by_key(BTreeSet::len).unwrap_or_default()
    }

    /// These trials are not kept, because they do not show what the program itself does.
    async fn try_alone(&mut self, function: usize, all: &BTreeSet<usize>) -> Result<Option<Found>, LabError> {
        let trials = std::mem::take(&mut self.trials);
        self.alone = Some(Alone { function, skipped: all.iter().copied().filter(|it| *it != function).collect() });
        let mut found = self.try_typed_input().await?;
        if found.is_empty() {
            found = self.try_other_input().await?;
        }
        if found.is_empty() {
            found = self.try_fixed_numbers().await?;
        }
        if found.is_empty() {
            found = found_in(self.trials_of_the_algorithm(), recognise_start);
        }
        (self.trials, self.alone) = (trials, None);
        let Some(found) = found.into_iter().find(|it| it.called.contains(&function)) else { return Ok(None) };
        Ok(self.draws_the_figure(&found.interface.convention, all).await?.then_some(found))
    }

    /// Does the drawing change when the one algorithm that is left is skipped too?
    async fn draws_the_figure(&self, convention: &Convention, all: &BTreeSet<usize>) -> Result<bool, LabError> {
        let alone = convention.alone.clone().map(|alone| Alone { skipped: all.iter().copied().collect(), ..alone });
        let both = vec![convention.clone(), Convention { alone, ..convention.clone() }];
        let trials = self.prober().try_once(both).await?;
        Ok(matches!(&trials[..], [with, without] if !is_same_drawing(with.first(), without.first())))
    }
}
