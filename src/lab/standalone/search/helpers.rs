//! Recognises a function that is meant to draw only some directions, and leaves the others to its caller. Grading it
//! alone would fail a correct program.

use super::{Found, Search};
use crate::lab::LabError;
use crate::lab::naming::exercise_named;
use crate::lab::outline::Function;
use crate::lab::standalone::convention::{Argument, Entry};
use crate::lab::standalone::recognise::has_every_step;

impl Search<'_> {
    /// The first of `found`, if each of them is such a helper.
    pub(super) async fn only_helpers(&self, found: &[Found]) -> Result<Option<usize>, LabError> {
        for it in found {
            if it.interface.is_for_circles() || !(self.is_given_a_direction(it) || self.has_a_partner(it, found)) {
                return Ok(None);
            }
            let probes = self.prober().try_others(&it.interface.convention).await?;
            if probes.iter().all(|probe| has_every_step(&it.interface, probe)) {
                return Ok(None);
            }
        }
        Ok(found.first().and_then(|it| it.interface.convention.function()))
    }

    /// Did linelab have to pass 0 where the program may pass the number of an octant? It may pass a variable there, or
    /// have a call for each kind of direction.
    fn is_given_a_direction(&self, found: &Found) -> bool {
        let Entry::Function { index, arguments } = &found.interface.convention.entry else { return false };
        let functions = &self.outline.functions;
        let calls =
            functions.iter().flat_map(|caller| &caller.calls).filter(|call| call.name == functions[*index].name);
        let has_many_calls = calls.clone().count() >= 4;
        calls
            .flat_map(|call| call.arguments.iter().zip(arguments))
            .any(|(name, ours)| *ours == Argument::Style(0) && (has_many_calls || !name.is_empty()))
    }

    /// Does its caller also call a similar function that does not draw the first octant?
    fn has_a_partner(&self, found: &Found, all: &[Found]) -> bool {
        let functions = &self.outline.functions;
        let Some(own) = found.interface.convention.function().map(|index| &functions[index]) else { return false };
        let kind = |it: &Function| {
            (it.parameters.len(), it.has_loop, it.has_decision_value, it.divides, exercise_named(&it.name))
        };
        let is_a_partner = |index: usize| {
            kind(&functions[index]) == kind(own)
                && (own.has_decision_value || own.divides)
                && all.iter().all(|it| it.interface.convention.function() != Some(index))
        };
        let callers = functions.iter().filter(|caller| caller.calls.iter().any(|call| call.name == own.name));
        callers.flat_map(|caller| &caller.calls).flat_map(|call| self.outline.named(&call.name)).any(is_a_partner)
    }
}
