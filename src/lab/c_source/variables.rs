//! Finds the global variables and members through which a function gets its input, or gives its points.

use std::collections::BTreeSet;

use super::{Function, Span, Unit, is_number_type};

impl<'a> Unit<'a> {
    /// The three or four numbers that `function` needs other code to set, in the order of their declarations. With
    /// more of them, some may be calculated from the others, so none are returned.
    pub(super) fn input_variables(&self, function: &Function) -> Vec<&'a str> {
        let is_set_elsewhere =
            |name: &str| self.functions.iter().any(|other| other.body != function.body && self.sets(other, name));
        let mut shared = self.shared_numbers(function);
        shared.retain(|name| is_set_elsewhere(name));
        let own: Vec<_> = shared.iter().copied().filter(|name| self.reads_first(function, name)).collect();
        // A helper that plots a circle's mirror images may be the only code that reads the centre.
        let helpers: Vec<_> = self.functions.iter().filter(|it| self.has(function.body.clone(), it.name)).collect();
        let is_for_a_helper =
            |name: &str| !self.sets(function, name) && helpers.iter().any(|helper| self.reads_first(helper, name));
        let all = shared.iter().copied().filter(|name| own.contains(name) || is_for_a_helper(name)).collect();
        [own, all].into_iter().find(|names| matches!(names.len(), 3 | 4)).unwrap_or_default()
    }

    /// Does `function` read a shared number that only another function sets?
    pub(super) fn needs_setup(&self, function: &Function) -> bool {
        let is_set_elsewhere = |name: &str| self.functions.iter().any(|it| !it.is_constructor() && self.sets(it, name));
        self.only_read_by(function).into_iter().any(is_set_elsewhere)
    }

    /// The only shared number that `function` reads and does not set. If its parameters are a centre, that is the radius.
    pub(super) fn radius_variable(&self, function: &Function) -> Vec<&'a str> {
        let mut shared = self.only_read_by(function);
        shared.retain(|name| !self.is_constant(name));
        if shared.len() == 1 { shared } else { Vec::new() }
    }

    /// The shared numbers that `function` reads and does not set.
    fn only_read_by(&self, function: &Function) -> Vec<&'a str> {
        let mut shared = self.shared_numbers(function);
        shared.retain(|name| self.reads_first(function, name) && !self.sets(function, name));
        shared
    }

    fn is_constant(&self, name: &str) -> bool {
        let has = |span: &Span, word: &str| self.has(span.clone(), word);
        self.globals.iter().any(|span| has(span, name) && (has(span, "const") || has(span, "constexpr")))
    }

    /// The names of the global vectors. A function may store its points in one.
    pub fn global_lists(&self) -> Vec<&'a str> {
        let globals = self.globals.iter().flat_map(|span| self.members(span.clone()));
        globals.filter(|it| it.kind.contains("vector <") && !it.name.is_empty()).map(|it| it.name).collect()
    }

    /// The numbers that are declared outside `function`, and that it can use.
    fn shared_numbers(&self, function: &Function) -> Vec<&'a str> {
        let members = function.owner.and_then(|owner| self.record(owner)).into_iter().flat_map(|it| &it.members);
        let globals: Vec<_> = self.globals.iter().flat_map(|span| self.members(span.clone())).collect();
        let mut known = BTreeSet::new();
        members.chain(&globals).filter(|it| it.is_number() && known.insert(it.name)).map(|it| it.name).collect()
    }

    /// The places where `function` uses the shared variable `name`, and not one of its own with that name.
    fn uses(&self, function: &Function, name: &str) -> Vec<usize> {
        let is_declared = |index: &usize| {
            let is_boundary = |at: &usize| [";", "{", "}", "("].contains(&self.text(*at));
            let start = (0..*index).rfind(is_boundary).map_or(0, |at| at + 1);
            is_number_type(self.text_before(*index))
                || (self.text_before(*index) == "," && is_number_type(self.text(start)))
        };
        let mut places: Vec<_> = function.body.clone().filter(|index| self.text(*index) == name).collect();
        if function.parameters.iter().any(|it| it.name == name) || places.iter().any(is_declared) {
            places.retain(|index| self.text(index.wrapping_sub(2)) == "this");
        }
        places
    }

    fn reads_first(&self, function: &Function, name: &str) -> bool {
        self.uses(function, name).first().is_some_and(|index| self.text(index + 1) != "=")
    }

    fn sets(&self, function: &Function, name: &str) -> bool {
        let is_read_from_a_stream = |index: usize| self.words(index.saturating_sub(2)..index).eq([">", ">"]);
        let is_a_store = |index: usize| {
            self.text(index + 1) == "=" || self.text_before(index) == "&" || is_read_from_a_stream(index)
        };
        let is_initialized = |index: usize| self.text(index) == name && ["(", "{"].contains(&self.text(index + 1));
        self.uses(function, name).into_iter().any(is_a_store)
            || (function.is_constructor() && (function.returns.end..function.body.start).any(is_initialized))
    }
}
