//! A function may have parameters besides its coordinates, such as the style or the width of its line.

use super::{Found, Search, found_in};
use crate::lab::LabError;
use crate::lab::standalone::convention::Convention;
use crate::lab::standalone::interface::Interface;
use crate::lab::standalone::probe::Trial;
use crate::lab::standalone::recognise::{has_another_figure, has_every_step, has_the_figure, is_thin, recognise};

impl Search<'_> {
    /// Tries other numbers for the other parameters of each function whose figure is not right, and keeps what draws it better.
    pub(super) async fn try_styles(&mut self, mut found: Vec<Found>) -> Result<Vec<Found>, LabError> {
        let is_settled = |convention: &&Convention| {
            found.iter().any(|it| {
                it.function() == convention.function()
                    && ((it.is_close
                        && it.has_the_figure
                        && !it.interface.transform.is_small_shift()
                        && !convention.order.is_radius_only())
                        || it.interface.convention != **convention)
            })
        };
        let drawing = self.trials.iter().filter(|trial| trial.is_promising()).map(|trial| &trial.convention);
        // A centre of 0 would hide a mistake in how the function uses it.
        let hides_a_centre = |it: &Convention| {
            it.order.is_radius_only()
                && drawing.clone().any(|other| other.function() == it.function() && !other.order.is_radius_only())
        };
        let unsettled = drawing.clone().filter(|it| !is_settled(it) && !hides_a_centre(it));
        let mut unsettled: Vec<_> = unsettled.cloned().collect();
        let mut styled = self.try_all(unsettled.iter().filter_map(|it| it.with_style(0)).collect()).await?;
        // If the number chooses a style, the solid line may be a later one.
        let plotted = |convention: &Convention| self.trial_of(convention).map(|trial| &trial.first().plotted);
        unsettled.retain(|it| {
            !it.order.is_for_circles()
                && it.with_style(0).is_some_and(|zero| plotted(&zero) != plotted(it))
                && styled.iter().all(|known| known.function() != it.function())
        });
        let others = (2..=4).flat_map(|style| unsettled.iter().filter_map(move |it| it.with_style(style))).collect();
        let trials = self.prober().try_all(others, |_| true).await?;
        let is_solid =
            |it: &Interface, trial: &Trial| has_the_figure(it, &trial.probes[0]) && is_thin(it, &trial.probes);
        styled.extend(found_in(trials.iter(), |trial| recognise(trial).filter(|it| is_solid(it, trial))));
        for better in styled {
            let function = better.function();
            found.retain(|it| it.function() != function || it.score >= better.score);
            if found.iter().all(|it| it.function() != function) {
                found.push(better);
            }
        }
        found.retain(|it| !self.is_changed_by_fillers(&it.interface));
        Ok(found)
    }

    /// Might linelab's own numbers be what is wrong with the figure? They may ask for a second figure, or they may be an
    /// angle, an offset or the length of a gap.
    fn is_changed_by_fillers(&self, interface: &Interface) -> bool {
        let convention = &interface.convention;
        let twin = convention.with_style(0).filter(|_| convention.style().is_none());
        let (Some(own), Some(twin)) = (self.trial_of(convention), twin.and_then(|it| self.trial_of(&it))) else {
            return false;
        };
        let is_moved = || twin.first().plotted.iter().any(|point| !own.first().plotted.contains(point));
        // With a scale of 0, there is only one point.
        let has_a_figure = twin.first().plotted.iter().any(|point| *point != twin.first().plotted[0]);
        let is_misplaced =
            interface.transform.is_small_shift() || (has_a_figure && !has_the_figure(interface, &own.probes[0]));
        let has_their_gaps = !interface.is_for_circles()
            && !has_every_step(interface, &own.probes[0])
            && interface.positions(twin.first()) != interface.positions(own.first());
        has_another_figure(interface, &own.probes) || (is_misplaced && is_moved()) || has_their_gaps
    }
}
