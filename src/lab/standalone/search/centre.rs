//! A function that has parameters for a centre, but always draws its circle in the same place.

use super::{Found, Search};
use crate::lab::outline::Parameter;
use crate::lab::standalone::convention::{Argument, Convention, Entry};

impl Search<'_> {
    /// The index of the first of two parameters that are named like x and y, and that do not move the circle.
    fn ignored_pair(&self, convention: &Convention) -> Option<usize> {
        let Entry::Function { index, arguments } = &convention.entry else { return None };
        let parameters = &self.outline.functions[*index].parameters;
        let are_x_and_y = |pair: &[Parameter]| {
            let [x, y] = [0, 1].map(|at| pair[at].name.to_lowercase());
            x.replace('x', "y") == y || [x, y] == ["h", "k"]
        };
        let mut pairs = parameters.windows(2).zip(arguments.windows(2));
        pairs.position(|(names, given)| are_x_and_y(names) && given == [Argument::Changing; 2])
    }

    /// The names of those two parameters.
    pub fn ignored_centre(&self, convention: &Convention) -> Option<[&str; 2]> {
        let (first, function) = (self.ignored_pair(convention)?, &self.outline.functions[convention.function()?]);
        Some([first, first + 1].map(|at| function.parameters[at].name.as_str()))
    }

    /// If the program asks for a centre too, or draws a few pixels elsewhere, then ignoring the centre is a mistake. So
    /// the function is graded with the centre.
    pub(super) fn require_the_centre(&self, found: &mut Found) {
        let convention = &found.interface.convention;
        let needs_it = found.has_strays || self.program_facts().any(|facts| facts.read >= 3);
        let (Some(first), true) = (self.ignored_pair(convention), needs_it) else { return };
        let Entry::Function { index, arguments } = &convention.entry else { return };
        let is_radius_first = arguments[..first].contains(&Argument::Number);
        let order = self.orders.iter().find(|it| it.count() == 3 && (it.names()[0] == "r") == is_radius_first);
        let mut arguments = arguments.clone();
        arguments[first..first + 2].fill(Argument::Number);
        if let Some(order) = order {
            found.interface.convention = Convention::call(*index, arguments, order.clone());
        }
    }
}
