//! The warnings about how a standalone program takes its input, and which of its code was graded.

use super::convention::Input;
use super::intent::ran;
use super::interface::{Interface, Output};
use super::observation;
use super::probe::{InputUse, Trial};
use super::recognise::{has_the_figure, recognise_start};
use super::search::{Found, Search};
use crate::lab::Exercise;
use crate::lab::naming::exercise_named;
use crate::lab::outline::Function;
use crate::lab::protocol::Channel;
use crate::lab::runner::Answer;
use crate::lab::warning::{self, Warning, WarningKind};

/// `function` is the one that linelab calls, if it does not run the whole program.
pub fn all(search: &Search, found: &Found, function: Option<&Function>) -> Vec<Warning> {
    [about_interface(search, &found.interface), about_calls(search, found, function)]
        .into_iter()
        .flatten()
        .chain(about_both_algorithms(search, found))
        .collect()
}

fn about_both_algorithms(search: &Search, found: &Found) -> Option<Warning> {
    if found.chosen_exercise.is_some() || found.interface.is_for_circles() {
        return None;
    }
    let function = ran(search, found).find(|function| function.has_both_algorithms())?;
    Some(WarningKind::NotChecked.because(format!(
        "There are loops for both DDA and Bresenham in {}, and linelab cannot check them separately. This mark may be for either one, or for both together. Put each algorithm in its own function.",
        function.name
    )))
}

/// The names of a line's coordinates in the program's prompts, such as x1 and y1. There must be just four of them before
/// it prints any number.
fn names_in_prompts(answer: &Answer) -> Option<Vec<String>> {
    let mut names = words_in_prompts(answer);
    names.retain(|word| matches!(word.as_bytes(), [b'x' | b'y', b'0'..=b'2']));
    let are_different = (0..names.len()).all(|index| !names[..index].contains(&names[index]));
    let xs = names.iter().filter(|name| name.starts_with('x')).count();
    (names.len() == 4 && xs == 2 && are_different).then_some(names)
}

/// The words that the program shows before it prints any number.
fn words_in_prompts(answer: &Answer) -> Vec<String> {
    let text = format!("{} {}", answer.facts.prompts, answer.printed).to_lowercase();
    let words = text.split(|c: char| !c.is_alphanumeric()).take_while(|word| word.parse::<u32>().is_err());
    words.map(str::to_owned).collect()
}

pub fn asks_for_the_end_first(answer: &Answer) -> bool {
    let words = words_in_prompts(answer);
    let place = |names: &[&str]| words.iter().position(|word| names.contains(&word.as_str()));
    let (end, start) = (place(&["final", "end", "ending"]), place(&["initial", "start", "starting"]));
    end.zip(start).is_some_and(|(end, start)| end < start)
}

/// This is `None` unless the prompts mention both the radius and the centre, and finish with one before the other.
fn asks_for_the_radius_first(answer: &Answer) -> Option<bool> {
    let words = words_in_prompts(answer);
    let is_radius = |word: &String| match word.as_str() {
        "radius" | "r" => Some(true),
        "centre" | "center" | "origin" | "x" | "xc" | "cx" | "x0" | "x1" | "h" => Some(false),
        _ => None,
    };
    let mut mentions: Vec<_> = words.iter().filter_map(is_radius).collect();
    mentions.dedup();
    (mentions.len() == 2).then(|| mentions[0])
}

fn about_interface(search: &Search, interface: &Interface) -> Vec<Warning> {
    let (transform, order, mut warnings) = (interface.transform, &interface.convention.order, Vec::new());
    // A shape may be placed by its corner. A program that is given only a radius chooses its own centre.
    let may_be_intended = matches!(interface.output, Output::Channel(Channel::Shape(_))) || order.is_radius_only();
    if transform.is_slight(2) && !transform.is_slight(0) && !transform.is_scaled() && !may_be_intended {
        let text = format!(
            "Every pixel is drawn{transform} instead of at (x, y). linelab moved them back before it checked them."
        );
        warnings.push(WarningKind::Shifted.because(text));
    }
    if let Some([x, y]) = search.ignored_centre(&interface.convention) {
        let text = format!(
            "The parameters {x} and {y} do not move the circle, so only its shape is checked. If they are its centre, that is a mistake."
        );
        warnings.push(WarningKind::NotChecked.because(text));
    }
    let trial = search.trial_of(&interface.convention);
    if trial.is_some_and(|it| interface.is_covered_by_background(&it.probes[0])) && order.is_radius_only() {
        let text = "Some pixels of every circle lie on something that the program always draws, such as its axes. linelab cannot see whether the algorithm draws them too, and counts them as correct.";
        warnings.push(WarningKind::NotChecked.because(text.to_owned()));
    }
    if trial.is_some_and(|it| it.first().facts.has_second_display) {
        warnings.push(WarningKind::NotChecked.because(format!("{}.", observation::LAST_DISPLAY)));
    }
    if interface.output.is_data() && interface.convention.input().is_some() && trial.is_some_and(Trial::plots_a_figure)
    {
        let text = "The program also plots points, but linelab could not match them with the figure. That plot is not checked.";
        warnings.push(WarningKind::NotChecked.because(text.to_owned()));
    }
    let asked = trial.filter(|it| it.input_use() == InputUse::All && !it.convention.replaces_numbers());
    if order.count() == 3
        && let Some(is_first) = asked.and_then(|trial| asks_for_the_radius_first(trial.first()))
        && is_first != (order.names()[0] == "r")
    {
        let text = format!(
            "The program asks for the radius {} the centre, but it uses those numbers as {order}. A user who follows its prompts gets another circle.",
            if is_first { "before" } else { "after" }
        );
        warnings.push(WarningKind::InputOrder.because(text));
    }
    let is_another_order = |asked: &Vec<String>| {
        !order.is_for_circles() && asked.iter().zip(order.names()).any(|(asked, used)| asked[..1] != used[..1])
    };
    // The order in which fixed numbers or variables are declared means nothing.
    let is_only_declared =
        interface.convention.replaces_numbers() || !interface.convention.variables(&search.outline).is_empty();
    if let Some(asked) = asked.and_then(|trial| names_in_prompts(trial.first())).filter(is_another_order) {
        let text = format!(
            "The program asks for {}, but it uses those numbers as {order}. A user who follows its prompts gets another line.",
            asked.join(",")
        );
        warnings.push(WarningKind::InputOrder.because(text));
    } else if order.is_unusual() && search.options.order.is_none() && !is_only_declared {
        let text = format!("The coordinates are taken in the order {order}. The usual order is x1,y1,x2,y2.");
        warnings.push(WarningKind::InputOrder.because(text));
    }
    warnings
}

/// Does the program use the code that was graded, and was the code that it uses graded?
fn about_calls(search: &Search, found: &Found, function: Option<&Function>) -> Vec<Warning> {
    let functions = &search.outline.functions;
    let used = search.used_functions();
    let never_called = |function: &Function| {
        WarningKind::NeverCalled
            .because(format!("When this file runs, it never calls {}.", search.outline.label(function)))
    };

    let (Some(function), Some(index)) = (function, found.function()) else {
        // Many helpers that draw a circle are not the exercise.
        let is_an_exercise = |function: &Function| match exercise_named(&function.name) {
            Some(Exercise::Circle) => function.has_decision_value || found.interface.is_for_circles(),
            named => named.is_some(),
        };
        let is_unused =
            |index: &usize| !used.contains(index) && functions[*index].has_loop && is_an_exercise(&functions[*index]);
        let unused = (0..functions.len()).filter(is_unused).map(|index| never_called(&functions[index]));
        // The order of the input may only make up for a call that exchanges its arguments.
        let order = &found.interface.convention.order;
        let called = found.called.iter().filter_map(|index| functions.get(*index));
        let mut suspects = called.filter(|it| it.has_loop && (order.is_unusual() || order.count() == 3));
        return unused.chain(suspects.find_map(|it| warning::about_arguments(&search.outline, it))).collect();
    };
    let mut warnings = Vec::from_iter(warning::about_arguments(&search.outline, function));
    if search.outline.is_an_extract() {
        let text = format!(
            "The whole program does not compile with linelab's stubs for its libraries, so {} is checked by itself.",
            function.name
        );
        warnings.push(WarningKind::NotChecked.because(text));
    } else if !used.contains(&index) {
        warnings.push(never_called(function));
    } else if let Some(trial) = failed_run(search, found)
        && search.exercises_among(&used).len() <= 1
    {
        let text = format!(
            "Only {} is checked, and the rest of the program is not. When {}.",
            function.name,
            observation::of_program(trial)
        );
        warnings.push(WarningKind::NotChecked.because(text));
    }
    warnings
}

/// A run in which the whole program read just the numbers that the function takes, and did not draw that figure. A
/// program that reads one number may be asking for a colour, and one that reads more may be drawing something else.
fn failed_run<'a>(search: &'a Search, found: &Found) -> Option<&'a Trial> {
    let function = &found.interface;
    let order = &function.convention.order;
    let reads_another_count = |trial: &Trial| match trial.input_use() {
        _ if trial.first().facts.read > order.count() => true,
        InputUse::Part(count) => count < order.count() && trial.probes[0].has_returned(),
        InputUse::All => trial.first().facts.read < order.count() && trial.probes[0].has_returned(),
        _ => false,
    };
    // If the function is faulty, the program cannot be expected to do more than start in the right place.
    let draws_it = |trial: &Trial| {
        has_the_figure(function, &trial.probes[0])
            || recognise_start(trial).is_some_and(|it| !found.has_the_figure || has_the_figure(&it, &trial.probes[0]))
    };
    if order.is_radius_only() || search.program_trials().any(|trial| reads_another_count(trial) || draws_it(trial)) {
        return None;
    }
    // A program that takes one number on each line may crash on several.
    let is_fair = |trial: &Trial| trial.probes[0].has_returned() || trial.convention.input() == Some(&Input::default());
    // After the clicks, a program may wait for a key or a menu.
    let mut typed = search.program_trials().filter(|it| !it.convention.uses_the_mouse());
    typed.find(|it| it.convention.order == *order && it.input_use() == InputUse::All && is_fair(it))
}
