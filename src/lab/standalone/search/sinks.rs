//! A program's own function for one pixel may write to a small array, or draw a large cell. linelab can record what that
//! function is given instead, and then calls it a sink.

use super::{Found, Search};
use crate::lab::LabError;
use crate::lab::naming::algorithm_named;
use crate::lab::outline::Function;
use crate::lab::standalone::convention::Convention;

impl Search<'_> {
    pub(super) async fn try_sinks(&mut self) -> Result<Vec<Found>, LabError> {
        let mut conventions = Vec::new();
        for trial in self.trials.iter().filter(|trial| trial.has_read_everything()) {
            // If that function plots single pixels, then linelab has already seen that they are the wrong ones.
            let plotted = trial.first().plotted.len();
            if plotted > 0 && plotted < 2 * trial.probes[0].task.size() as usize {
                continue;
            }
            let could_be_sink = |index: &&usize| {
                let function = self.outline.functions.get(**index);
                Some(**index) != trial.convention.function()
                    && !self.plots_single_pixels(**index)
                    && function.is_some_and(|it| !it.parameters.is_empty() && !is_an_algorithm(it))
            };
            let sinks = trial.first().facts.called.iter().filter(could_be_sink);
            conventions.extend(sinks.map(|sink| Convention { sink: Some(*sink), ..trial.convention.clone() }));
        }
        let mut found = self.try_all(conventions).await?;
        found.retain(|it| !self.drops_pixels(&it.interface.convention));
        Ok(found)
    }

    /// Did it plot one point for each pixel when linelab called a function? The whole program may draw several
    /// figures, so its number of points does not show that.
    fn plots_single_pixels(&self, sink: usize) -> bool {
        self.trials.iter().filter(|trial| trial.convention.function().is_some_and(|it| it != sink)).any(|trial| {
            let (first, size) = (trial.first(), trial.probes[0].task.size() as usize);
            first.facts.called.contains(&sink) && first.plotted.len().abs_diff(size) <= 1
        })
    }

    /// Does the function for one pixel plot fewer points than it is given, for example to make dashes?
    fn drops_pixels(&self, with_sink: &Convention) -> bool {
        let count = |convention: &Convention| self.trial_of(convention).map_or(0, |trial| trial.first().plotted.len());
        (1..count(with_sink)).contains(&count(&Convention { sink: None, ..with_sink.clone() }))
    }
}

/// A sink is skipped. If it is one of two algorithms, the other still draws the figure, and so it looks like a sink.
fn is_an_algorithm(function: &Function) -> bool {
    function.has_loop
        && (function.has_decision_value || function.has_dda_loop || algorithm_named(&function.name).is_some())
}
