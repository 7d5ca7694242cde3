//! Says why a program could not be checked. It reports only what was seen when the program ran.

use super::convention::{Input, InputMethod};
use super::observation;
use super::probe::{InputUse, Trial};
use super::search::{Search, TIME_LIMIT};
use crate::lab::naming::{exercise_named, names_a_line};
use crate::lab::outline::Role;
use crate::lab::protocol::{Channel, Ending};
use crate::lab::{Exercise, Language};
use crate::sorting::sort_by_key;

const NEED: &str = "linelab needs a function that takes x1, y1, x2, y2 (or cx, cy, r). The function must plot, return or print each pixel of that figure";

pub fn reason(search: &Search) -> String {
    if let Some(factor) = search.trials.iter().find_map(Trial::enlargement) {
        return format!(
            "it drew a line that is {factor} times as long as the one that linelab asked for. If it scales the endpoints before it calculates the pixels, set that scale to 1"
        );
    }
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
        match has_main {
            _ if search.outline.is_an_extract() => {
                Some("the whole program does not compile with linelab's stubs, so linelab compiled only some of its functions".to_owned())
            }
            true => whole.map(about_program),
            false => Some("it has no main function".to_owned()),
        },
        search.program_facts().any(|facts| facts.has_second_display).then(|| observation::LAST_DISPLAY.to_owned()),
        replaced.map(str::to_owned),
        about_functions(search),
        search
            .is_out_of_time()
            .then(|| format!("linelab stopped looking for a way to run it after {} seconds", TIME_LIMIT.as_secs())),
        Some(format!("{NEED}. {advice}")),
    ];
    sentences.into_iter().flatten().collect::<Vec<_>>().join(". ")
}

/// Is this a crash that other numbers might avoid? A name that has no value is the program's own mistake.
fn may_be_caused_by_input(ending: &Ending) -> bool {
    matches!(ending, Ending::Crashed(error) if !error.contains("NameError") && !error.contains("UnboundLocalError"))
}

fn about_program(trial: &Trial) -> String {
    let doubt = if trial.first().facts.read > 0 && may_be_caused_by_input(&trial.first().ending) {
        ". The program may expect other input than this"
    } else {
        ""
    };
    format!("when {}{doubt}", observation::of_program(trial))
}

/// The run of the whole program, with typed input, that shows the most about it.
fn trial_of_the_program<'a>(search: &'a Search) -> Option<&'a Trial> {
    let is_typed = |input: &Input| input.replaced.is_empty() && matches!(input.method, InputMethod::Keys { .. });
    let typed = || {
        search.trials.iter().filter(|it| it.convention.sink.is_none() && it.convention.input().is_some_and(is_typed))
    };
    // A program that accepts one number on each line may crash on several. That is not its mistake.
    let has_crashed = |trial: &Trial| matches!(trial.first().ending, Ending::Crashed(_));
    let accepts_the_first_layout =
        typed().next().is_some_and(|first| !has_crashed(first) || first.first().facts.read > 1);
    let is_fair = |trial: &Trial| {
        let is_first_layout = trial.convention.input().is_some_and(|input| input.method == InputMethod::default());
        is_first_layout || !(accepts_the_first_layout && has_crashed(trial))
    };
    // The order is reversed so that, of two equal trials, the one that was tried first wins.
    typed()
        .rev()
        .filter(|trial| trial.has_read_everything() && is_fair(trial))
        .max_by_key(|trial| interest(trial))
        .or(typed().next())
}

/// Describes the function that is most likely to be the algorithm. What any other function did with a line's numbers
/// would only mislead.
fn about_functions(search: &Search) -> Option<String> {
    let functions = &search.outline.functions;
    let could_be_the_algorithm = |trial: &&Trial| {
        let Some(function) = trial.convention.function().map(|index| &functions[index]) else { return false };
        let (answer, order) = (trial.first(), &trial.convention.order);
        let suits =
            |name: &str| exercise_named(name).is_some_and(|it| (it == Exercise::Circle) == order.is_for_circles());
        let has_points = !answer.plotted.is_empty()
            || !answer.facts.libraries.is_empty()
            || answer.channels.iter().any(|(channel, _)| !matches!(channel, Channel::Value(_)));
        let is_stopped = !matches!(answer.ending, Ending::Returned | Ending::Crashed(_));
        let is_the_wrong_figure = order.is_for_circles() && names_a_line(&function.name);
        // Almost any function accepts one number.
        let is_likely =
            suits(&function.name) || (!order.is_radius_only() && !is_the_wrong_figure && (has_points || is_stopped));
        trial.convention.sink.is_none() && (search.options.function.is_some() || is_likely)
    };
    // For each function, only the most likely convention that it accepted is described.
    let mut trials: Vec<_> = search.trials.iter().filter(could_be_the_algorithm).collect();
    sort_by_key(&mut trials, |trial| {
        let name = trial.convention.function().map_or("", |index| &functions[index].name);
        let is_for_a_circle = exercise_named(name) == Some(Exercise::Circle);
        (
            trial.convention.function(),
            is_for_a_circle && !trial.convention.order.is_for_circles(),
            trial.first().facts.fault.is_some(),
            trial.first().plotted.is_empty(),
        )
    });
    trials.dedup_by_key(|trial| trial.convention.function());
    let is_named =
        |trial: &Trial| trial.convention.function().and_then(|it| exercise_named(&functions[it].name)).is_some();
    if let Some(trial) = trials.into_iter().max_by_key(|trial| (is_named(trial), interest(trial))) {
        // Python's parameters have no types, so linelab has guessed them. It has also made up every filler.
        let is_a_guess = search.file.language == Language::Python || trial.convention.has_a_filler();
        let may_be_misused = is_a_guess && may_be_caused_by_input(&trial.first().ending);
        let doubt = if may_be_misused { ". The function may expect other arguments than these" } else { "" };
        return Some(format!("When {}{doubt}", observation::of_function(trial, &search.outline)));
    }
    let is_tried = |index: usize| search.trials.iter().any(|trial| trial.convention.function() == Some(index));
    // A program that reads its coordinates may give them to the function in global variables.
    if search.is_out_of_time() || search.program_facts().any(|facts| facts.read > 0) {
        return None;
    }
    let (_, untried) = functions.iter().enumerate().find(|(index, it)| {
        it.role != Role::Program && it.has_loop && exercise_named(&it.name).is_some() && !is_tried(*index)
    })?;
    Some(format!("The function {} has a loop, but linelab did not find how to give it coordinates", untried.name))
}

/// Ranks a trial by how much it shows about the program.
fn interest(trial: &Trial) -> impl Ord + use<> {
    let (first, is_usual) = (trial.first(), !trial.convention.order.is_unusual());
    let has_default_input = trial.convention.input().is_none_or(|input| *input == Input::default());
    let has_accepted_input =
        trial.probes[0].has_returned() && first.facts.read >= 3 && trial.input_use() == InputUse::All;
    (
        has_accepted_input && has_default_input,
        !first.plotted.is_empty() && (has_default_input || trial.probes[0].has_returned()),
        first.facts.read >= 3 || !first.facts.wanted_more,
        !first.channels.is_empty(),
        has_accepted_input,
        first.facts.read.min(4),
        !first.facts.wanted_more,
        has_default_input,
        trial.convention.order.count(),
        is_usual,
    )
}
