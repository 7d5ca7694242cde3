//! Puts into words what linelab assumed about a program.

use super::convention::{Alone, Argument, Convention, Entry, Gesture, InputMethod};
use super::interface::{Interface, Output};
use super::observation::IGNORED_VERTEX;
use super::probe::Probe;
use super::recognise::confirms_its_place;
use super::transform::Transform;
use crate::lab::in_words;
use crate::lab::judge::as_set;
use crate::lab::outline::{FixedNumber, Function, Outline};
use crate::lab::protocol::Channel;
use crate::raster::YAxis;
use std::fmt::Write as _;

impl Interface {
    /// Says what linelab assumed. `probes` are those from which it found the shift.
    pub(super) fn describe(&self, outline: &Outline, probes: &[Probe]) -> String {
        let output = match (&self.output, self.convention.sink) {
            (_, Some(sink)) => format!("passes its pixels to {}", outline.functions[sink].name),
            (Output::Plotted | Output::Channel(Channel::Series(_)), _) => "plots its pixels".to_owned(),
            (Output::Channel(channel @ Channel::Shape(_)), _) => {
                format!("draws its pixels with {}", channel.function().unwrap_or_default())
            }
            (Output::Channel(channel @ (Channel::Value(_) | Channel::Returned(_))), _) => match channel.variables() {
                Some(variables) => format!("keeps its pixels in {variables}"),
                None => "returns its pixels".to_owned(),
            },
            (Output::Printed(_), _) => "prints its pixels".to_owned(),
        };
        // A circle around the origin looks the same if it is flipped.
        let is_only_moved = !self.transform.is_slight(0) && !self.transform.is_scaled() && self.transform.radii == 0;
        let place = if is_only_moved && self.convention.order.is_radius_only() {
            format!(" around {}", self.transform.shift)
        } else if confirms_its_place(self, probes) {
            self.transform.to_string()
        } else {
            self.transform.to_string().replacen(" at (", " at about (", 1)
        };
        let mut text = format!("{} {output}{place}.", describe_input(&self.convention, outline));
        if self.output.is_data() && self.convention.input().is_some() {
            text += " linelab checks those values, and not how the program shows them.";
        }
        if let Output::Printed(layouts) = &self.output
            && let Some([x, y]) = layouts[0].columns()
        {
            write!(text, " linelab reads x and y from numbers {x} and {y} of each row.").ok();
        }
        if self.convention.sink.is_some() {
            text += " linelab does not check what that function draws for each pixel.";
        }
        // A filler may be what moves the figure.
        let is_moved = self.transform != Transform::NONE && self.convention.has_argument(Argument::Filler);
        if let Some(style) = self.convention.style().or(is_moved.then_some(1)) {
            write!(text, " linelab makes up the other arguments that it needs, and gives {style} for a number.").ok();
        }
        if self.transform != Transform::NONE {
            text += " linelab converts them back before it checks them.";
        }
        if self.convention.has_argument(Argument::Changing) && self.convention.order.is_radius_only() {
            text += " Its other parameters do not move the circle.";
        }
        if let Some(Alone { function, skipped }) = &self.convention.alone
            && !skipped.is_empty()
        {
            let name = &outline.functions[*function].name;
            write!(text, " It runs several algorithms, so linelab skips the others to check {name}.").ok();
        }
        match as_set(self.background.clone())[..] {
            [] => {}
            _ if !self.fixed_ends.is_empty() => {
                text += " It also plots an endpoint of its own line directly. linelab counts that as the endpoint of each line.";
            }
            [only] => {
                write!(text, " linelab ignores the pixel {only}, because it stays there when the input changes.").ok();
            }
            _ => text += " linelab ignores the pixels that stay in place when the input changes.",
        }
        if matches!(self.output, Output::Channel(Channel::Shape(_))) && self.plotted_count > 0 {
            text += " It also plots other points, which linelab takes to be marks and ignores.";
        }
        if !self.marks.is_empty() {
            let place = if self.is_for_circles() { "the centre" } else { "an endpoint" };
            text = format!("{text} linelab ignores the mark that it draws at {place}.");
        }
        if self.has_radius_line {
            text += " linelab ignores what it draws in the row and the column of the centre.";
        }
        if self.convention.order.is_radius_only() {
            text += " linelab then moves each circle to the centre that the test case asks for.";
        }
        if outline.is_python2 {
            text += " It is written for Python 2, so linelab runs it with the arithmetic of Python 2.";
        }
        if self.is_mirrored {
            text +=
                " The function gives only a part of the circle. The program mirrors that part, so linelab does too.";
        }
        if self.has_ignored_vertex {
            write!(text, " {IGNORED_VERTEX}.").ok();
        }
        if self.screen().y_axis == YAxis::Down {
            text += " On its screen, y points down.";
        }
        text
    }
}

/// The start of a sentence, which a verb will follow.
fn describe_input(convention: &Convention, outline: &Outline) -> String {
    let order = &convention.order;
    let input = match &convention.entry {
        Entry::Function { index, arguments } => {
            let Function { name, constructor_parameters, .. } = &outline.functions[*index];
            let is_a_coordinate = |it: &Argument| matches!(it, Argument::Number | Argument::Point);
            return match convention.variables(outline) {
                [] if arguments.iter().take(*constructor_parameters).any(is_a_coordinate) => {
                    format!("The method {name} and its constructor take {order}. The method")
                }
                [] => format!("The function {name} takes {order}, and"),
                [only] => format!("The function {name} gets {order} from its parameters and the variable {only}, and"),
                names => format!("The function {name} gets {order} from the variables {}, and", names.join(",")),
            };
        }
        Entry::Program(input) => input,
    };
    let replaced = input.replaced.iter().zip(order.names());
    let (names, numbers): (Vec<_>, Vec<_>) =
        replaced.filter_map(|(number, name)| Some((name, &outline.numbers[(*number)?]))).unzip();
    let on_one_line = |numbers: &[&FixedNumber]| {
        let values: Vec<_> = numbers.iter().map(|it| it.call.clone().unwrap_or_else(|| it.value.to_string())).collect();
        format!("{} on line {}", in_words(&values), numbers[0].line)
    };
    let replaced: Vec<_> = numbers.chunk_by(|a, b| a.line == b.line).map(on_one_line).collect();
    let list = |numbers: &[i32]| numbers.iter().map(i32::to_string).collect::<Vec<_>>().join(", ");
    match input.method {
        _ if !replaced.is_empty() => {
            let mut lines: Vec<_> = input.repeats.iter().map(|it| &outline.numbers[it.number].line).collect();
            lines.dedup();
            let again = match lines[..] {
                [] => String::new(),
                [line] => format!(" Line {line} repeats some of them."),
                _ => format!(" Lines {} repeat some of them.", in_words(&lines)),
            };
            let typed = if names.len() < order.count() { ", and types the others" } else { "" };
            format!(
                "The program has fixed numbers for {}: {}.{again} linelab changes them in a copy{typed}. The program",
                names.join(","),
                replaced.join("; ")
            )
        }
        InputMethod::Arguments => format!("The program takes {order} as its arguments, and"),
        InputMethod::Mouse(Gesture::Drag) => format!("The program gets {order} from a drag of the mouse, and"),
        InputMethod::Mouse(_) => format!("The program gets {order} from mouse clicks, and"),
        InputMethod::Keys { .. } if !input.before.is_empty() => {
            let last = if input.after.is_empty() {
                String::new()
            } else {
                format!(", and {} for its last", list(&input.after))
            };
            format!(
                "linelab types {} to answer the program's first questions{last}. The program then reads {order}, and",
                list(&input.before)
            )
        }
        InputMethod::Keys { .. } if !input.after.is_empty() => {
            format!(
                "The program reads {order}. linelab types {} to answer its other questions. The program",
                list(&input.after)
            )
        }
        InputMethod::Keys { .. } => format!("The program reads {order}, and"),
    }
}
