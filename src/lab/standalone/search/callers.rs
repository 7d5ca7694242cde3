//! A function that linelab calls by itself may do only a part of the work. Its caller may swap the endpoints or the axes,
//! or round the points. Then the whole program is the solution.

use super::{Found, Search};
use crate::lab::LabError;
use crate::lab::standalone::recognise::{has_every_step, has_strays, score};

impl Search<'_> {
    /// Replaces a function with the whole program, if that draws better once its fixed numbers are replaced.
    pub(super) async fn with_their_callers(&mut self, mut found: Vec<Found>) -> Result<Vec<Found>, LabError> {
        let mut may_be_a_part = false;
        for it in &found {
            may_be_a_part = may_be_a_part || self.may_need_its_caller(it).await?;
        }
        if !may_be_a_part {
            return Ok(found);
        }
        let Some(whole) = self.try_fixed_numbers().await?.into_iter().next() else { return Ok(found) };
        let is_run = |it: &Found| it.interface.convention.function().is_some_and(|index| whole.called.contains(&index));
        let parts: Vec<_> = found.iter().filter(|it| is_run(it)).collect();
        // Another exercise may draw the pixels that the function misses.
        let is_one_exercise = parts.iter().all(|it| !it.interface.is_for_circles())
            && self.exercises_among(&whole.called).len() <= 1
            && !whole.interface.is_for_circles();
        let mut best = None;
        for part in parts.into_iter().filter(|_| is_one_exercise) {
            best = best.max(Some(self.score_in_every_direction(part).await?));
        }
        if best.is_some() && best < Some(self.score_in_every_direction(&whole).await?) {
            found.retain(|it| !is_run(it));
            found.push(whole);
        }
        Ok(found)
    }

    async fn may_need_its_caller(&self, Found { interface, .. }: &Found) -> Result<bool, LabError> {
        let Some(index) = interface.convention.function() else { return Ok(false) };
        if interface.is_for_circles() || !self.program_facts().any(|facts| facts.called.contains(&index)) {
            return Ok(false);
        }
        let first = self.trial_of(&interface.convention).map_or(&[][..], |trial| interface.positions(trial.first()));
        if interface.output.is_data() && first.iter().any(|point| point.y.fract() != 0.0) {
            return Ok(true);
        }
        let functions = &self.outline.functions;
        let mut calls = functions.iter().flat_map(|it| &it.calls).filter(|call| call.name == functions[index].name);
        if !calls.any(|call| call.arguments.iter().filter(|name| !name.is_empty()).count() >= 2) {
            return Ok(false);
        }
        let probes = self.prober().try_others(&interface.convention).await?;
        Ok(probes
            .iter()
            .any(|probe| !has_every_step(interface, probe) || has_strays(interface, std::slice::from_ref(probe))))
    }

    async fn score_in_every_direction(&self, found: &Found) -> Result<i64, LabError> {
        Ok(found.score + score(&found.interface, &self.prober().try_others(&found.interface.convention).await?))
    }
}
