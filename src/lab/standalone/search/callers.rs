//! A function that linelab calls by itself may do only a part of the work. Its caller may swap the endpoints or the axes,
//! draw some slopes or the ends in another way, round its points, or set a variable first. Grading that function alone
//! would fail a correct program.

use std::collections::BTreeSet;

use super::{Found, Search};
use crate::lab::standalone::interface::Interface;
use crate::lab::standalone::recognise::{has_every_step, has_strays, is_flawless, lacks_a_few_pixels, score};
use crate::lab::{Group, LabError};

/// A function that draws only a part of the figure by itself.
struct Partial {
    index: usize,
    /// How many numbers it takes. The whole program must take as many, or it would hide a mistake in the others.
    count: usize,
    /// What the source shows that its caller may do for it. Then it is a helper.
    callers_part: Option<CallersPart>,
}

#[derive(Clone, Copy)]
enum CallersPart {
    Directions,
    Ends,
}

impl Search<'_> {
    /// Replaces each such function with the whole program, if that draws better. If linelab cannot run the caller of a
    /// helper, the helper is not graded.
    pub(super) async fn with_their_callers(&mut self, mut found: Vec<Found>) -> Result<Vec<Found>, LabError> {
        let partials = self.partial_functions(&found).await?;
        if partials.is_empty() {
            return Ok(found);
        }
        let mut wholes = self.try_other_input().await?;
        if wholes.is_empty() {
            wholes = self.try_fixed_numbers().await?;
        }
        // Another exercise may draw the pixels that the function misses.
        wholes.retain(|it| self.exercises_among(&it.called).len() <= 1 && it.function().is_none());
        for Partial { index, count, callers_part } in partials {
            let completes =
                |whole: &Found| whole.called.contains(&index) && whole.interface.convention.order.count() == count;
            if let Some(at) = wholes.iter().position(completes) {
                if matches!(callers_part, Some(CallersPart::Directions))
                    || self.is_better_than_its_parts(&wholes[at], &found).await?
                {
                    let whole = wholes.remove(at);
                    found.retain(|it| !whole.runs(it));
                    found.push(whole);
                }
            } else if let Some(callers_part) = callers_part
                && found.iter().any(|it| it.function() == Some(index))
            {
                found.retain(|it| it.function() != Some(index));
                let partners: Vec<_> = self.partners_of(index).collect();
                self.helpers.extend(partners.into_iter().chain([index]));
                if found.is_empty() {
                    return Err(self.only_a_helper(index, callers_part));
                }
            }
        }
        Ok(found)
    }

    async fn partial_functions(&self, found: &[Found]) -> Result<Vec<Partial>, LabError> {
        let drawing: BTreeSet<_> = found.iter().filter_map(Found::function).collect();
        let mut partials = Vec::new();
        for it @ Found { interface, .. } in found {
            let convention = &interface.convention;
            let Some(index) = convention.function() else { continue };
            // If linelab can call its caller, then the choice between the two is made later.
            if found.iter().any(|other| other.interface.convention != *convention && other.runs(it)) {
                continue;
            }
            let may_be_a_helper = self.may_be_a_helper(convention, &drawing);
            let may_be_prepared_for = may_be_a_helper || self.may_be_prepared_for(&self.outline.functions[index]);
            let lacking = if may_be_prepared_for && !interface.is_for_circles() {
                self.lacking_directions(interface).await?
            } else {
                Vec::new()
            };
            let Some(trial) = self.trial_of(convention) else { continue };
            let lacks_ends = lacks_a_few_pixels(interface, &trial.probes[0]) && self.has_a_caller_that_draws(index);
            let is_unrounded = interface.output.is_data()
                && interface.positions(trial.first()).iter().any(|point| point.y.fract() != 0.0)
                && self.used_functions().contains(&index);
            let callers_part = if may_be_a_helper && lacking.iter().any(|group| matches!(group, Group::Octant(_))) {
                Some(CallersPart::Directions)
            } else {
                (lacks_ends && lacking.is_empty() && self.has_a_caller_that_draws_its_point(index))
                    .then_some(CallersPart::Ends)
            };
            let may_lack_setup = self.outline.functions[index].needs_setup && !is_flawless(interface, &trial.probes);
            if !lacking.is_empty() || lacks_ends || is_unrounded || may_lack_setup {
                partials.push(Partial { index, count: convention.order.count(), callers_part });
            }
        }
        Ok(partials)
    }

    async fn lacking_directions(&self, interface: &Interface) -> Result<Vec<Group>, LabError> {
        let mut probes = self.prober().try_every_direction(&interface.convention).await?;
        probes.retain(|probe| !has_every_step(interface, probe) || has_strays(interface, std::slice::from_ref(probe)));
        Ok(probes.iter().map(|probe| probe.task.group()).collect())
    }

    async fn is_better_than_its_parts(&self, whole: &Found, found: &[Found]) -> Result<bool, LabError> {
        let own = self.score_in_every_direction(whole).await?;
        for part in found.iter().filter(|it| whole.runs(it)) {
            if part.interface.is_for_circles() != whole.interface.is_for_circles()
                || self.score_in_every_direction(part).await? >= own
            {
                return Ok(false);
            }
        }
        Ok(true)
    }

    async fn score_in_every_direction(&self, found: &Found) -> Result<i64, LabError> {
        Ok(found.score
            + score(&found.interface, &self.prober().try_every_direction(&found.interface.convention).await?))
    }

    fn only_a_helper(&self, index: usize, callers_part: CallersPart) -> LabError {
        let lack = match callers_part {
            CallersPart::Directions => "draws only some directions. The code that calls it may handle the others",
            CallersPart::Ends => "leaves out a few pixels. The code that calls it may draw them",
        };
        let name = &self.outline.functions[index].name;
        let reason = format!(
            "the function {name} {lack}, but linelab could not make that code draw the figure that it asked for. To check the function alone, use --function {name}"
        );
        LabError::not_understood(&self.file.name, reason)
    }
}
