//! A program may draw a dashed line, or a wheel instead of a circle. It may also draw in a way that linelab cannot
//! follow. That is not a mistake, so it must not fail.

use crate::lab::naming::names_gaps;
use crate::lab::standalone::intent::ran;
use crate::lab::standalone::menu::Menu;
use crate::lab::standalone::probe::Probe;
use crate::lab::standalone::recognise::{REQUIRED_PROBES, has_another_figure, has_every_step, is_flipped_elsewhere};
use crate::lab::standalone::search::{Found, Search};

/// The reason not to grade this code, if its figure may differ from the plain one on purpose.
pub fn may_be_intended(search: &Search, found: &Found) -> Option<String> {
    let interface = &found.interface;
    let trial = search.trial_of(&interface.convention)?;
    if has_another_figure(interface, &trial.probes) && search.options.function.is_none() {
        return Some("it draws every correct pixel, and many more pixels away from them. linelab cannot tell whether those are a decoration or a mistake".to_owned());
    }
    if trial.probes.iter().take(REQUIRED_PROBES).all(|probe| is_flipped_elsewhere(interface, probe)) {
        return Some("it draws each line upside down, in a place that depends on the endpoints. It may fit its picture to the line, and linelab cannot convert that back".to_owned());
    }
    if may_wait_for_each_step(search, found, &trial.probes[0]) {
        return Some("it draws only the start of the figure, and then waits for keys or clicks. linelab sends none, so it cannot see the rest".to_owned());
    }
    if interface.is_for_circles() || has_every_step(interface, &trial.probes[0]) {
        return None;
    }
    let input = interface.convention.input();
    let is_not_chosen = match search.program_trials().find_map(|trial| Menu::of(trial.first()).solid_line()) {
        Some(solid) => input.is_none_or(|it| !it.before.contains(&solid) && !it.after.contains(&solid)),
        // A function that is called by itself gets no choice from a GLUT menu.
        None => input.is_none() && search.program_facts().any(|facts| facts.has_line_styles),
    };
    if is_not_chosen {
        return Some("it offers dotted or dashed lines, and linelab found no way to choose its solid line. Make the solid line the default".to_owned());
    }
    let functions = ran(search, found).filter(|function| function.has_loop).map(|function| &function.name);
    let name = functions.chain([&search.file.name]).find(|name| names_gaps(name));
    let name = name.filter(|_| search.options.function.is_none())?;
    Some(format!(
        "its line has gaps, and the name {name} suggests that it is dotted or dashed on purpose. linelab checks only solid lines"
    ))
}

fn may_wait_for_each_step(search: &Search, Found { interface, .. }: &Found, Probe { task, answer }: &Probe) -> bool {
    const FIRST_STEP: usize = 8;
    let takes_keys = search.outline.functions.iter().any(|it| it.mentions.contains("glutKeyboardFunc"));
    interface.convention.input().is_some()
        && (takes_keys || (answer.facts.uses_mouse && !interface.convention.uses_the_mouse()))
        && answer.ending.trouble().is_none()
        && interface.foreground(*task, answer).len() <= FIRST_STEP
}
