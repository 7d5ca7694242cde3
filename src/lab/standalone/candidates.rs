//! Lists the conventions that might fit a program, the most likely first. Parameter names affect only the order of the
//! list.

use super::convention::{Argument, Convention, Input, InputMethod};
use crate::lab::Order;
use crate::lab::outline::{DefaultValue, Function, Kind, Parameter};
use crate::sorting::sort_by_key;

/// The whole program, with each of `inputs` in each order.
pub fn program(inputs: impl IntoIterator<Item = Input>, orders: &[Order]) -> Vec<Convention> {
    let in_each_order =
        |input: Input| orders.iter().map(move |order| Convention::program(input.clone(), order.clone()));
    // Two other numbers beside a radius might be the centre. In that case, linelab must see the program use them.
    let hides_a_centre =
        |it: &Convention| it.order.is_radius_only() && it.input().is_some_and(|input| input.count(&it.order) > 2);
    let clicks_a_radius = |it: &Convention| it.uses_the_mouse() && it.order.names()[0] == "r";
    inputs.into_iter().flat_map(in_each_order).filter(|it| !hides_a_centre(it) && !clicks_a_radius(it)).collect()
}

pub fn input_by(method: InputMethod) -> Input {
    Input { method, ..Input::default() }
}

/// The ways to type the numbers, other than one on each line.
pub fn other_layouts() -> Vec<Input> {
    let layouts: [(&[usize], char); 5] = [(&[2], ' '), (&[4], ' '), (&[1, 2], ' '), (&[2], ','), (&[4], ',')];
    layouts.map(|(per_line, separator)| input_by(InputMethod::Keys { per_line, separator })).into()
}

/// Input for a program that also asks for a menu's choice, a colour, its window's size or more lines. `choices` are
/// the likely ones in its menu.
pub fn with_other_answers(choices: &[i32]) -> Vec<Input> {
    const MORE_LINES: [i32; 8] = [1, 1, 2, 2, 1, 1, 2, 2];
    let extras: [(&[i32], &[i32]); 10] = [
        (&[1], &[]),
        (&[2], &[]),
        (&[3], &[]),
        (&[], &[1]),
        (&[], &[2]),
        (&[], &[1, 1]),
        (&[], &[1, 1, 1]),
        (&[500, 500], &[]),
        (&[], &MORE_LINES[..4]),
        (&[], &MORE_LINES),
    ];
    let methods = [InputMethod::default(), InputMethod::Keys { per_line: &[2], separator: ' ' }];
    let choices = choices.chunks(1).flat_map(|it| [(it, &[][..]), (&[], it)]).filter(|it| !extras.contains(it));
    let all: Vec<_> = choices.chain(extras).collect();
    let input = |method| {
        all.iter().map(move |&(before, after)| Input { before: before.into(), after: after.into(), ..input_by(method) })
    };
    methods.into_iter().flat_map(input).collect()
}

/// Input that answers "no" to a question such as "Dotted? (1 or 0)".
pub fn with_zeros() -> Vec<Input> {
    let extras: [(&[i32], &[i32]); 3] = [(&[0], &[]), (&[], &[0]), (&[], &[0, 0])];
    extras.map(|(before, after)| Input { before: before.into(), after: after.into(), ..Input::default() }).into()
}

/// The ways to pass coordinates to a function, as neighbouring parameters.
pub fn function(index: usize, function: &Function, orders: &[Order]) -> Vec<Convention> {
    use Argument::{Number, Point};
    const MOST_PARAMETERS: usize = 12;
    let (parameters, mut found) = (&function.parameters, Vec::new());
    if parameters.len() > MOST_PARAMETERS {
        return Vec::new();
    }
    for order in orders {
        let shapes: &[&[Argument]] = match order.names()[..] {
            [_, _, _, _] if order.is_unusual() => &[&[Number; 4]],
            [_, _, _, _] => &[&[Number; 4], &[Point, Point]],
            ["r", _, _] => &[&[Number; 3], &[Number, Point]],
            [_, _, _] => &[&[Number; 3], &[Point, Number]],
            _ => &[&[Number]],
        };
        for shape in shapes {
            for (start, window) in parameters.windows(shape.len()).enumerate() {
                if window.iter().zip(*shape).all(|(parameter, argument)| accepts(parameter, *argument)) {
                    let mut arguments: Vec<_> = parameters.iter().map(|parameter| filler(parameter, order)).collect();
                    arguments[start..start + shape.len()].copy_from_slice(shape);
                    let name_mismatches = name_mismatches(parameters, &arguments);
                    found.push((name_mismatches, Convention::call(index, arguments, order.clone())));
                }
            }
        }
    }
    sort_by_key(&mut found, |(name_mismatches, convention)| (convention.order.is_radius_only(), *name_mismatches));
    found.into_iter().map(|(_, convention)| convention).collect()
}

/// The ways to give coordinates to a function by setting its variables.
pub fn variables(index: usize, function: &Function, orders: &[Order]) -> Vec<Convention> {
    // Beside a single variable, the parameters are the rest of the coordinates.
    let parameter = if function.variables.len() == 1 { Argument::Number } else { Argument::Filler };
    let arguments =
        [vec![parameter; function.parameters.len()], vec![Argument::Number; function.variables.len()]].concat();
    let count = arguments.iter().filter(|it| **it == Argument::Number).count();
    let orders = orders.iter().filter(|order| order.count() == count);
    orders.map(|order| Convention::call(index, arguments.clone(), order.clone())).collect()
}

fn accepts(parameter: &Parameter, argument: Argument) -> bool {
    matches!(
        (parameter.kind, argument),
        (Kind::Unknown, _) | (Kind::Number, Argument::Number) | (Kind::Point, Argument::Point)
    )
}

fn filler(parameter: &Parameter, order: &Order) -> Argument {
    match parameter.default {
        DefaultValue::None | DefaultValue::Zero if order.is_radius_only() => Argument::Changing,
        DefaultValue::None => Argument::Filler,
        DefaultValue::Zero | DefaultValue::False | DefaultValue::Other => Argument::Default,
    }
}

/// How many of the parameters have names that do not suit their arguments.
fn name_mismatches(parameters: &[Parameter], arguments: &[Argument]) -> usize {
    const OTHERS: [&str; 12] =
        ["col", "clr", "ink", "scr", "surf", "win", "canv", "im", "grid", "buf", "disp", "style"];
    let is_other = |parameter: &Parameter| {
        matches!(parameter.default, DefaultValue::False | DefaultValue::Other)
            || OTHERS.iter().any(|start| parameter.name.to_lowercase().starts_with(start))
    };
    let is_coordinate = |argument: &Argument| matches!(argument, Argument::Number | Argument::Point);
    parameters
        .iter()
        .zip(arguments)
        .filter(|(parameter, argument)| is_other(parameter) == is_coordinate(argument))
        .count()
}

/// The ways to put coordinates in the place of fixed numbers. `numbers` are those that change the drawing, out of
/// `total`. `typed` is how many coordinates the program reads, and `others` are typed after those.
pub fn fixed_numbers(
    numbers: &[usize],
    total: usize,
    typed: usize,
    others: &[i32],
    orders: &[Order],
) -> Vec<Convention> {
    /// With more numbers than this, only neighbours are tried together.
    const FEW: usize = 8;
    let mut found = Vec::new();
    // A program may read one endpoint, a centre or a radius, and have the rest fixed.
    let may_be_mixed = |order: &Order| if order.is_for_circles() { order.count() > typed } else { typed == 2 };
    for order in orders.iter().filter(|order| typed == 0 || may_be_mixed(order)) {
        let count = order.count() - typed;
        let mut choices: Vec<Vec<usize>> = numbers.windows(count).map(<[usize]>::to_vec).collect();
        if numbers.len() <= FEW {
            let subsets = (0_u32..1 << numbers.len()).filter(|bits| bits.count_ones() as usize == count);
            let subsets =
                subsets.map(|bits| (0..numbers.len()).filter(|at| bits >> at & 1 == 1).map(|at| numbers[at]).collect());
            choices.extend(subsets.filter(|subset| !choices.contains(subset)).collect::<Vec<_>>());
        }
        // With an integer slope, a line's last y makes no difference.
        let has_three = |window: &Vec<usize>| window.iter().filter(|it| numbers.contains(it)).count() == 3;
        if count == 4 {
            choices.extend((count..=total).map(|end| (end - count..end).collect()).filter(has_three));
        }
        for (rank, choice) in choices.into_iter().enumerate() {
            let (fixed, read) = (choice.into_iter().map(Some).collect::<Vec<_>>(), vec![None; typed]);
            let mut placings = vec![[&fixed[..], &read].concat(), [&read[..], &fixed].concat()];
            placings.dedup();
            let conventions = placings.into_iter().map(|replaced| {
                Convention::program(Input { replaced, after: others.into(), ..Input::default() }, order.clone())
            });
            found.extend(conventions.map(|convention| (rank, convention)));
        }
    }
    sort_by_key(&mut found, |(rank, convention)| (convention.order.is_radius_only(), *rank));
    found.into_iter().map(|(_, convention)| convention).collect()
}
