//! The interfaces that work among a list of trials.

use std::collections::BTreeSet;

use crate::lab::Exercise;
use crate::lab::standalone::convention::Convention;
use crate::lab::standalone::interface::Interface;
use crate::lab::standalone::probe::Trial;
use crate::lab::standalone::recognise::{
    has_many_pixels, has_strays, has_the_figure, is_thin, reaches_the_ends, score,
};

/// An interface that works.
#[expect(clippy::struct_excessive_bools, reason = "these are separate facts, and any of them may hold together")]
pub struct Found {
    pub interface: Interface,
    /// The functions that ran while it drew.
    pub called: BTreeSet<usize>,
    /// Are its figures thin, and do its lines in the first octant reach their ends?
    pub is_close: bool,
    /// Does it also draw something away from the figure?
    pub(super) has_strays: bool,
    /// Has the first probe more pixels than the points that it was given would explain?
    pub has_many_pixels: bool,
    /// Is its drawing enough to show that it is meant as this figure?
    pub resembles_the_figure: bool,
    /// Does it draw nearly all of the first probe's figure?
    pub has_the_figure: bool,
    /// What the program's menu calls the choice that linelab typed.
    pub chosen_exercise: Option<Exercise>,
    /// How well it drew the probes.
    pub(super) score: i64,
}

impl Found {
    /// The index of the function, if linelab calls one instead of running the program.
    pub fn function(&self) -> Option<usize> {
        self.interface.convention.function()
    }

    /// Does this code call the function of `other`?
    pub fn runs(&self, other: &Self) -> bool {
        other.interface.convention.graded_function().is_some_and(|index| self.called.contains(&index))
    }
}

/// Keeps the first interface that works for each function, and for each choice in a menu.
pub(super) fn found_in<'a>(
    trials: impl Iterator<Item = &'a Trial>,
    recognise: impl Fn(&Trial) -> Option<Interface>,
) -> Vec<Found> {
    let entry = |convention: &Convention| (convention.function(), convention.input().map(|input| input.before.clone()));
    let mut found = Vec::<Found>::new();
    for trial in trials {
        let called: BTreeSet<_> = trial.probes.iter().flat_map(|probe| &probe.answer.facts.called).copied().collect();
        // A number after the coordinates is a choice if it changes which functions run, or if the menu says so.
        let chosen_exercise = trial.chosen_exercise();
        let first_after = |it: &Convention| it.input().and_then(|input| input.after.first().copied());
        let is_the_same = |known: &Found| {
            let own = &known.interface.convention;
            entry(own) == entry(&trial.convention)
                && (first_after(own) == first_after(&trial.convention)
                    || (known.called == called && known.chosen_exercise == chosen_exercise))
        };
        // A faulty circle may seem to fit the wrong order, because cx + r and r + cx are the same.
        let is_a_rival = |known: &Found| {
            let own = &known.interface.convention;
            !known.has_the_figure
                && own.order != trial.convention.order
                && [own, &trial.convention].iter().all(|it| it.order.count() == 3)
        };
        let known = found.iter().position(is_the_same);
        if known.is_some_and(|index| !is_a_rival(&found[index])) {
            continue;
        }
        let Some(interface) = recognise(trial) else { continue };
        let (is_thin, reaches_the_ends) =
            (is_thin(&interface, &trial.probes), reaches_the_ends(&interface, &trial.probes));
        let (has_strays, first) = (has_strays(&interface, &trial.probes), &trial.probes[0]);
        let (has_many_pixels, has_the_figure) = (has_many_pixels(&interface, first), has_the_figure(&interface, first));
        let new = Found {
            called,
            chosen_exercise,
            is_close: reaches_the_ends && is_thin,
            has_strays,
            has_many_pixels,
            resembles_the_figure: is_thin && has_many_pixels && !has_strays && (reaches_the_ends || has_the_figure),
            has_the_figure,
            score: score(&interface, &trial.probes),
            interface,
        };
        match known {
            None => found.push(new),
            Some(index) if new.score > found[index].score => found[index] = new,
            Some(_) => {}
        }
    }
    found
}
