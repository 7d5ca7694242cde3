//! Looks in the source for signs that a function's caller does a part of the work.

use std::collections::BTreeSet;

use super::{Found, Search};
use crate::lab::naming::{exercise_named, names_an_octant};
use crate::lab::outline::{Call, DefaultValue, Function, Kind};
use crate::lab::standalone::convention::{Argument, Convention, Entry};
use crate::sorting::distinct;

impl Search<'_> {
    /// `drawing` are the functions that draw the first octant.
    pub(super) fn may_be_a_helper(&self, convention: &Convention, drawing: &BTreeSet<usize>) -> bool {
        let Entry::Function { index, arguments } = &convention.entry else { return false };
        let function = &self.outline.functions[*index];
        self.is_given_a_direction(function, arguments)
            || self
                .outline
                .callers_of(function)
                .any(|caller| orders_the_ends(caller, function) || finds_the_octant(caller))
            || self.partners_of(*index).any(|partner| !drawing.contains(&partner))
    }

    /// Is this a function whose caller puts the endpoints in order, or draws too?
    pub(super) fn shares_its_work(&self, found: &Found) -> bool {
        found.function().is_some_and(|index| {
            let function = &self.outline.functions[index];
            self.outline.callers_of(function).any(|caller| orders_the_ends(caller, function))
                || self.has_a_caller_that_draws_its_point(index)
        })
    }

    /// Does a caller make any choice, and give the function variables?
    pub(super) fn may_be_prepared_for(&self, function: &Function) -> bool {
        let has_variables = |call: &Call| call.expressions.iter().any(|text| !text.is_empty());
        self.outline.callers_of(function).any(|caller| caller.chooses && calls_of(caller, function).any(has_variables))
    }

    /// Does a caller also call something that the function calls? That may be what draws a pixel.
    pub(super) fn has_a_caller_that_draws(&self, index: usize) -> bool {
        !self.shared_calls(index).is_empty()
    }

    /// Does such a call get a point that the function gets too?
    pub(super) fn has_a_caller_that_draws_its_point(&self, index: usize) -> bool {
        let function = &self.outline.functions[index];
        let calls = self.outline.callers_of(function).flat_map(|caller| calls_of(caller, function));
        let given: Vec<_> = calls.flat_map(|call| &call.expressions).filter(|text| !text.is_empty()).collect();
        let fewest = if function.parameters.iter().any(|it| it.kind == Kind::Point) { 1 } else { 2 };
        let has_a_point = |call: &Call| call.expressions.iter().filter(|text| given.contains(text)).count() >= fewest;
        self.shared_calls(index).into_iter().any(|call| has_a_point(call) && !call.name.contains("print"))
    }

    fn shared_calls(&self, index: usize) -> Vec<&Call> {
        let (functions, used) = (&self.outline.functions, self.outline.reachable_from(std::iter::once(index)));
        let takes_a_point =
            |call: &&Call| call.name != functions[index].name && call.expressions.iter().any(|it| !it.is_empty());
        let own: Vec<_> = used.into_iter().flat_map(|it| &functions[it].calls).filter(takes_a_point).collect();
        let is_shared =
            |call: &&Call| own.iter().any(|it| it.name == call.name && it.expressions.len() == call.expressions.len());
        self.outline.callers_of(&functions[index]).flat_map(|caller| &caller.calls).filter(is_shared).collect()
    }

    /// Did linelab pass 0 or the default, where the program may pass the number of an octant or a flag such as `steep`?
    /// It may pass a variable there, or have a call for each kind of direction.
    fn is_given_a_direction(&self, function: &Function, arguments: &[Argument]) -> bool {
        let calls = self.outline.callers_of(function).flat_map(|caller| calls_of(caller, function));
        let calls: Vec<_> = calls.collect();
        let is_a_flag = |index: usize| match arguments[index] {
            Argument::Style(0) => true,
            Argument::Default => function.parameters[index].default == DefaultValue::False,
            _ => false,
        };
        let mut given = calls.iter().flat_map(|call| call.expressions.iter().zip(0..function.parameters.len()));
        given.any(|(text, index)| is_a_flag(index) && (calls.len() >= 4 || !text.is_empty()))
    }

    /// The similar functions that its callers also call.
    pub(super) fn partners_of(&self, index: usize) -> impl Iterator<Item = usize> {
        let (functions, own) = (&self.outline.functions, &self.outline.functions[index]);
        let kind = |it: &Function| {
            (it.parameters.len(), it.has_loop, it.has_decision_value, it.divides, exercise_named(&it.name))
        };
        let calls = self.outline.callers_of(own).flat_map(|caller| &caller.calls);
        calls.flat_map(|call| self.outline.named(&call.name)).filter(move |other| {
            *other != index && kind(&functions[*other]) == kind(own) && (own.has_decision_value || own.divides)
        })
    }
}

fn calls_of<'a>(caller: &'a Function, function: &'a Function) -> impl Iterator<Item = &'a Call> + Clone {
    caller.calls.iter().filter(|call| call.name == function.name)
}

fn finds_the_octant(caller: &Function) -> bool {
    caller.calls.iter().any(|call| names_an_octant(&call.name))
}

/// Does `caller` swap two variables, or pass the same variables in two orders?
fn orders_the_ends(caller: &Function, function: &Function) -> bool {
    let calls = calls_of(caller, function);
    let is_reordered =
        |a: &Call, b: &Call| a.expressions != b.expressions && distinct(&a.expressions) == distinct(&b.expressions);
    caller.swaps || calls.clone().any(|a| calls.clone().any(|b| is_reordered(a, b)))
}
