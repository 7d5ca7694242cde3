//! The search in a program that asks for more than its coordinates, such as a menu's choice or a colour.

use super::{Found, Search};
use crate::lab::LabError;
use crate::lab::standalone::candidates;
use crate::lab::standalone::convention::{Convention, Input, InputMethod};
use crate::lab::standalone::menu::Menu;
use crate::lab::standalone::probe::{InputUse, Trial};

impl Search<'_> {
    pub(super) async fn try_other_answers(&mut self) -> Result<Vec<Found>, LabError> {
        let mut menus = self.program_trials().map(|trial| Menu::of(trial.first()).likely_choices());
        let choices = menus.find(|it| !it.is_empty()).unwrap_or_default();
        drop(menus);
        let earlier = self.trials.len();
        let mut found = self.try_program(candidates::with_other_answers(&choices)).await?;
        let longer = self.trials[earlier..].iter().filter_map(|trial| with_one_more_answer(trial, &found)).collect();
        found.extend(self.try_guesses(longer, |it| it.resembles_the_figure).await?);

        let is_plain = |it: &Found| it.is_close && it.has_the_figure;
        if !found.iter().any(is_plain) && found.iter().all(|it| it.chosen_exercise.is_none()) {
            let plain = self.try_guesses(candidates::program(candidates::with_zeros(), &self.orders), is_plain).await?;
            found = if plain.is_empty() { found } else { plain };
        }
        Ok(found)
    }

    /// Keeps only the trials that draw well. With so many made-up answers, a bad drawing does not show a mistake.
    async fn try_guesses(
        &mut self,
        guesses: Vec<Convention>,
        draws_well: fn(&Found) -> bool,
    ) -> Result<Vec<Found>, LabError> {
        let earlier = self.trials.len();
        let mut found = self.try_all(guesses).await?;
        found.retain(draws_well);
        let mut new = self.trials.split_off(earlier);
        new.retain(|trial| found.iter().any(|it| it.interface.convention == trial.convention));
        self.trials.extend(new);
        Ok(found)
    }
}

/// After a menu's choice and the coordinates, a program may ask for a colour before it draws.
fn with_one_more_answer(trial: &Trial, found: &[Found]) -> Option<Convention> {
    let input = trial.convention.input().filter(|it| it.before.len() == 1 && it.method == InputMethod::default())?;
    let is_found = |it: &Found| it.interface.convention.input().is_some_and(|own| own.before == input.before);
    let order = &trial.convention.order;
    let is_waiting = trial.input_use() == InputUse::WantedMore && trial.first().plotted.is_empty();
    (is_waiting && !order.is_radius_only() && !found.iter().any(is_found))
        .then(|| Convention::program(Input { after: vec![1], ..input.clone() }, order.clone()))
}
