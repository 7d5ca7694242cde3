//! Says why a program could not be checked. It reports only what was seen when the program ran.

use super::convention::{Input, InputMethod};
use super::probe::Trial;
use super::recognise::REQUIRED_PROBES;
use super::search::{Search, has_read_everything};
use crate::lab::Exercise;
use crate::lab::cases::exercise_named;
use crate::lab::judge::as_set;
use crate::lab::outline::{Outline, Role};
use crate::lab::protocol::{Channel, Ending};
use crate::lab::runner::Answer;
use crate::raster::Grid;

const NEED: &str = "linelab needs a function that takes x1, y1, x2, y2 (or cx, cy, r). The function must plot, return or print each pixel of that figure";

pub fn reason(search: &Search) -> String {
    let advice = match &search.options.function {
        Some(name) if search.trials.is_empty() => {
            return format!("it has no function {name} that linelab can give coordinates to. {NEED}");
        }
        Some(_) => "If its numbers are in another order, give that order, such as --order x1,x2,y1,y2",
        None => {
            "If there is such a function, name it with --function NAME. You can also give the order of its numbers, such as --order x1,x2,y1,y2"
        }
    };
    let whole = trial_of_the_program(search);
    let has_replaced_numbers = search.trials.iter().any(|trial| trial.convention.replaces_numbers());
    let replaced = (has_replaced_numbers && whole.is_some_and(|trial| trial.first().facts.read == 0)).then_some(
        "linelab also changed the numbers in a copy of the program, but did not get the line or circle that it asked for",
    );
    let has_main = search.outline.functions.iter().any(|function| function.role == Role::Program);
    let sentences = [
        if has_main { whole.map(about_program) } else { Some("it has no main function".to_owned()) },
        replaced.map(str::to_owned),
        about_functions(search),
        Some(format!("{NEED}. {advice}")),
    ];
    sentences.into_iter().flatten().collect::<Vec<_>>().join(". ")
}

/// The run of the whole program, with typed input, that shows the most about it.
fn trial_of_the_program<'a>(search: &'a Search) -> Option<&'a Trial> {
    let is_typed = |input: &Input| input.replaced.is_empty() && matches!(input.method, InputMethod::Keys { .. });
    let typed = || {
        search.trials.iter().filter(|it| it.convention.sink.is_none() && it.convention.input().is_some_and(is_typed))
    };
    // A program that accepts one number on each line may crash on several. That is not its mistake.
    let has_crashed = |trial: &Trial| matches!(trial.first().ending, Ending::Crashed(_));
    let accepts_the_first_layout = typed().next().is_some_and(|first| !has_crashed(first));
    let is_fair = |trial: &Trial| {
        let is_first_layout = trial.convention.input().is_some_and(|input| input.method == InputMethod::default());
        is_first_layout || !(accepts_the_first_layout && has_crashed(trial))
    };
    // The order is reversed so that, of two equal trials, the one that was tried first wins.
    typed()
        .rev()
        .filter(|trial| has_read_everything(trial) && is_fair(trial))
        .max_by_key(|trial| interest(trial))
        .or(typed().next())
}

/// Describes the function that is most likely to be the algorithm. What any other function did with a line's numbers
/// would only mislead.
fn about_functions(search: &Search) -> Option<String> {
    let functions = &search.outline.functions;
    let could_be_the_algorithm = |trial: &&Trial| {
        let Some(function) = trial.convention.function().map(|index| &functions[index]) else { return false };
        let Answer { facts, channels, .. } = trial.first();
        let asks_a_library =
            !facts.libraries.is_empty() || channels.iter().any(|(it, _)| matches!(it, Channel::Shape(_)));
        let does_the_work = function.has_loop || asks_a_library;
        // Almost any function accepts one number.
        let suits =
            !trial.convention.order.is_radius_only() || exercise_named(&function.name) == Some(Exercise::Circle);
        trial.convention.sink.is_none() && (search.options.function.is_some() || (does_the_work && suits))
    };
    // For each function, only the most likely convention is described.
    let mut trials: Vec<_> = search.trials.iter().filter(could_be_the_algorithm).collect();
    trials.sort_by_key(|trial| trial.convention.function());
    trials.dedup_by_key(|trial| trial.convention.function());
    let is_named =
        |trial: &Trial| trial.convention.function().and_then(|it| exercise_named(&functions[it].name)).is_some();
    if let Some(trial) = trials.into_iter().max_by_key(|trial| (is_named(trial), interest(trial))) {
        return Some(about_function(trial, &search.outline));
    }
    let is_tried = |index: usize| search.trials.iter().any(|trial| trial.convention.function() == Some(index));
    let (_, untried) = functions.iter().enumerate().find(|(index, it)| {
        it.role != Role::Program && it.has_loop && exercise_named(&it.name).is_some() && !is_tried(*index)
    })?;
    Some(format!("The function {} has a loop, but linelab cannot pass coordinates to it", untried.name))
}

/// Ranks a trial by how much it shows about the program.
fn interest(trial: &Trial) -> impl Ord + use<> {
    let (first, is_usual) = (trial.first(), !trial.convention.order.is_unusual());
    let has_default_input = trial.convention.input().is_none_or(|input| *input == Input::default());
    let has_accepted_input = trial.probes[0].has_returned() && first.facts.read >= 3 && !first.facts.wanted_more;
    (
        has_accepted_input && has_default_input,
        !first.plotted.is_empty(),
        !first.channels.is_empty(),
        has_accepted_input,
        first.facts.read.min(4),
        !first.facts.wanted_more,
        has_default_input,
        trial.convention.order.count(),
        is_usual,
    )
}

/// The first probe that did not return, or else the first.
fn probe_to_describe(trial: &Trial) -> (String, &Answer) {
    let probe =
        trial.probes.iter().take(REQUIRED_PROBES).find(|probe| !probe.has_returned()).unwrap_or(&trial.probes[0]);
    (trial.convention.given(probe.task), &probe.answer)
}

fn about_program(trial: &Trial) -> String {
    let (numbers, answer) = probe_to_describe(trial);
    let input = match answer.facts.read {
        _ if answer.facts.uses_mouse && answer.facts.read == 0 => "it asked for clicks from the mouse, and".to_owned(),
        0 if answer.ending.trouble().is_none() && answer.facts.fault.is_none() => "it read no input, and".to_owned(),
        0 => "it".to_owned(),
        _ if answer.facts.wanted_more && answer.plotted.is_empty() => {
            format!("with {numbers} typed in, it asked for more input, and")
        }
        _ if has_read_everything(trial) => format!("with {numbers} typed in, it"),
        count => format!("with {numbers} typed in, it read only {count} of them, and"),
    };
    format!("when linelab ran it, {input} {}", what_it_did(answer))
}

fn about_function(trial: &Trial, outline: &Outline) -> String {
    let (numbers, answer) = probe_to_describe(trial);
    let name = trial.convention.function().map_or("", |index| &outline.functions[index].name);
    format!("When linelab called only {name}({numbers}), it {}", what_it_did(answer))
}

/// Says that the code stopped for a reason that may be linelab's.
pub fn stopped_in_stubs(fault: &str) -> String {
    format!(
        "stopped in linelab's stubs ({fault}). Stubs replace a program's libraries, so the program itself may be correct"
    )
}

fn what_it_did(answer: &Answer) -> String {
    let pixels = as_set(answer.plotted.iter().map(|point| point.pixel()).collect());
    let shapes = answer
        .channels
        .iter()
        .filter_map(|(channel, _)| if let Channel::Shape(name) = channel { Some(name.as_str()) } else { None });
    let shapes = shapes.collect::<Vec<_>>().join(" and ");
    let did = match (&answer.facts.fault, answer.ending.trouble(), Grid::around(pixels.iter().copied())) {
        (Some(fault), ..) => stopped_in_stubs(fault),
        (_, Some(trouble), _) => trouble,
        (.., Some(bounds)) if pixels.len() == 1 => format!("plotted only {}", bounds.origin),
        (.., Some(bounds)) => {
            format!("plotted {} pixels between {} and {}", pixels.len(), bounds.origin, bounds.last())
        }
        _ if !shapes.is_empty() => {
            format!("drew nothing that linelab counts as a pixel, but asked its library to draw with {shapes}")
        }
        _ => describe_longest_list(answer).unwrap_or_else(|| {
            if answer.printed.trim().is_empty() {
                "printed nothing, and drew nothing that linelab counts as a pixel".to_owned()
            } else {
                "drew nothing that linelab counts as a pixel, and did not print a line or circle that linelab can read"
                    .to_owned()
            }
        }),
    };
    match answer.facts.libraries.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        [] => did,
        ref libraries => format!("{did}. It used {}, which linelab does not support", libraries.join(" and ")),
    }
}

/// Describes the longest list of points that the code returned, stored, or plotted in one call.
fn describe_longest_list(answer: &Answer) -> Option<String> {
    /// A shorter list is probably a colour or a table of settings.
    const FEWEST: usize = 8;
    let (channel, points) = answer.channels.iter().max_by_key(|(_, points)| points.len())?;
    let bounds = Grid::around(points.iter().map(|point| point.pixel())).filter(|_| points.len() >= FEWEST)?;
    let points = format!("{} points between {} and {}", points.len(), bounds.origin, bounds.last());
    Some(match (channel, channel.variables()) {
        (_, Some(variables)) => format!("stored {points} in {variables}"),
        (Channel::Value(_) | Channel::Returned(_), None) => format!("returned {points}"),
        (Channel::Series(_) | Channel::Shape(_), None) => format!("plotted {points}"),
    })
}
