//! A function that linelab calls by itself may do only a part of the work. Its caller may swap the endpoints or the axes,
//! draw some slopes or the ends in another way, round its points, or set a variable first. Grading that function alone
//! would fail a correct program.

use std::collections::BTreeSet;

use super::{Found, Search};
use crate::lab::judge::as_set;
use crate::lab::standalone::convention::{Alone, Convention};
use crate::lab::standalone::interface::Interface;
use crate::lab::standalone::probe::{Probe, Trial};
use crate::lab::standalone::recognise::{
    has_every_step, has_strays, is_a_mirror_image, is_flawless, lacks_a_few_pixels, score,
};
use crate::lab::{Group, LabError};
use crate::raster::{Grid, Pixel};

/// A function that draws only a part of the figure by itself.
struct Partial {
    index: usize,
    /// How many numbers it takes. The whole program must take at least as many, or it would hide a mistake in the others.
    count: usize,
    /// What the source shows that its caller may do for it. Then it is a helper.
    callers_part: Option<CallersPart>,
}

#[derive(Clone, Copy)]
enum CallersPart {
    Directions,
    Ends,
    Arcs,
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
                |whole: &Found| whole.called.contains(&index) && whole.interface.convention.order.count() >= count;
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
                let used = self.outline.reachable_from(std::iter::once(index));
                found.retain(|it| it.function().is_none_or(|it| !used.contains(&it)));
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
        let (used, mut partials) = (self.used_functions(), Vec::new());
        for it @ Found { interface, .. } in found {
            let convention = &interface.convention;
            let Some(index) = convention.function() else { continue };
            // If linelab can call its caller, then the choice between the two is made later.
            if found.iter().any(|other| other.interface.convention != *convention && other.runs(it)) {
                continue;
            }
            let may_be_a_helper = self.may_be_a_helper(convention, &drawing);
            let may_be_prepared_for = may_be_a_helper || self.may_be_prepared_for(&self.outline.functions[index]);
            let is_used = used.contains(&index);
            let is_used_as_data = is_used && interface.output.is_data();
            let lacking = if (may_be_prepared_for || is_used_as_data) && !interface.is_for_circles() {
                self.lacking_directions(interface).await?
            } else {
                Vec::new()
            };
            // The caller may turn the points back from the first octant.
            let is_turned_back = is_used_as_data && lacking.iter().any(|probe| is_a_mirror_image(interface, probe));
            let may_be_a_helper = may_be_a_helper || is_turned_back;
            let lacking: Vec<_> =
                lacking.iter().filter(|_| may_be_prepared_for || is_turned_back).map(|it| it.task.group()).collect();
            let Some(trial) = self.trial_of(convention) else { continue };
            let lacks_ends = lacks_a_few_pixels(interface, &trial.probes[0])
                && (self.has_a_caller_that_draws(index) || self.is_continued_by_other_code(index).await?);
            let is_an_arc = interface.is_for_circles()
                && (!it.has_the_figure
                    || (convention.order.is_radius_only() && !is_flawless(interface, &trial.probes)))
                && !it.has_strays
                && is_used
                && (self.program_facts().any(|facts| facts.lacking.is_some() || facts.undrawn.is_some())
                    || self.is_told_which_part(trial).await?
                    || self.is_continued_by_other_code(index).await?);
            let is_unrounded = is_used && interface.has_unrounded_data(trial.first());
            let callers_part = if may_be_a_helper && lacking.iter().any(|group| matches!(group, Group::Octant(_))) {
                Some(CallersPart::Directions)
            } else if is_an_arc {
                Some(CallersPart::Arcs)
            } else {
                (lacks_ends && lacking.is_empty() && self.has_a_caller_that_draws_its_point(index))
                    .then_some(CallersPart::Ends)
            };
            let may_lack_setup = self.outline.functions[index].needs_setup && !is_flawless(interface, &trial.probes);
            let is_a_returned_arc = is_used_as_data && interface.is_for_circles() && !it.has_the_figure;
            if !lacking.is_empty() || lacks_ends || is_an_arc || is_a_returned_arc || is_unrounded || may_lack_setup {
                partials.push(Partial { index, count: convention.order.count(), callers_part });
            }
        }
        Ok(partials)
    }

    /// Does the program's own example draw something else that touches the pixels of this function?
    async fn is_continued_by_other_code(&self, function: usize) -> Result<bool, LabError> {
        let Some(own) = self.program_trials().next().filter(|it| it.first().facts.called.contains(&function)) else {
            return Ok(false);
        };
        let alone = Some(Alone { function, skipped: vec![function] });
        let without = self.prober().try_once(vec![Convention { alone, ..own.convention.clone() }]).await?;
        let pixels = |trial: &Trial| as_set(trial.first().plotted.iter().map(|point| point.pixel()).collect());
        let (others, all) = (without.first().map(pixels).unwrap_or_default(), pixels(own));
        let is_the_functions =
            |pixel: Pixel| all.binary_search(&pixel).is_ok() && others.binary_search(&pixel).is_err();
        // An axis goes on past the figure. The end of another part has at most one neighbour in that part.
        let is_a_joint = |pixel: &Pixel| {
            let around = || Grid::spanning(*pixel, *pixel).grown(1).pixels();
            around().any(is_the_functions) && around().filter(|it| others.binary_search(it).is_ok()).count() <= 2
        };
        Ok(others.iter().any(is_a_joint))
    }

    /// Do the numbers that linelab made up change what the function draws? The program may give it a sign, a mask, or
    /// the first decision value.
    async fn is_told_which_part(&self, trial: &Trial) -> Result<bool, LabError> {
        let twins = self.prober().try_once(Vec::from_iter(trial.convention.with_fillers(-1))).await?;
        Ok(twins.iter().any(|twin| twin.first().plotted != trial.first().plotted))
    }

    async fn lacking_directions(&self, interface: &Interface) -> Result<Vec<Probe>, LabError> {
        let mut probes = self.prober().try_every_direction(&interface.convention).await?;
        probes.retain(|probe| !has_every_step(interface, probe) || has_strays(interface, std::slice::from_ref(probe)));
        Ok(probes)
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
            CallersPart::Arcs => "draws only a part of the circle. The code that calls it may draw the rest",
        };
        let name = &self.outline.functions[index].name;
        let reason = format!(
            "the function {name} {lack}, but linelab could not make that code draw the figure that it asked for. To check the function alone, use --function {name}"
        );
        LabError::not_understood(&self.file.name, reason)
    }
}
