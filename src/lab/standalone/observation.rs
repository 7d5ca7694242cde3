//! Puts into words what one run of a program did. Every sentence here describes something that the driver recorded.

use super::printed::Layout;
use super::probe::{InputUse, Probe, Trial};
use super::recognise::REQUIRED_PROBES;
use crate::lab::in_words;
use crate::lab::outline::Outline;
use crate::lab::protocol::{Channel, Position};
use crate::lab::runner::Answer;
use crate::sorting::{distinct, sort_by_key};

/// A shorter list is probably a colour, a table of settings, or the program's input.
const FEWEST_POINTS: usize = 8;

pub const LAST_DISPLAY: &str = "linelab runs only the last function that the program gives to glutDisplayFunc";

pub const IGNORED_VERTEX: &str = "It calls glVertex outside glBegin and glEnd, and OpenGL ignores those vertices";

/// The first probe that did not return, or else the first.
fn probe_to_describe(trial: &Trial) -> &Probe {
    trial.probes.iter().take(REQUIRED_PROBES).find(|probe| !probe.has_returned()).unwrap_or(&trial.probes[0])
}

/// Describes a run of the whole program. The text follows the word "when".
pub fn of_program(trial: &Trial) -> String {
    let Probe { task, answer } = probe_to_describe(trial);
    let typed = format!("linelab typed {} into the program, it", trial.convention.given(*task));
    let has_stopped = answer.ending.trouble().is_some() || answer.facts.fault.is_some();
    let start = match trial.input_use() {
        InputUse::Mouse => {
            "linelab ran the program, it asked for clicks from the mouse. When it got none, it".to_owned()
        }
        InputUse::Nothing if !has_stopped => "linelab ran the program, it read no input, and".to_owned(),
        InputUse::Nothing | InputUse::Unseen => "linelab ran the program, it".to_owned(),
        InputUse::Part(count) => format!("{typed} read only {count} of those numbers, and"),
        InputUse::WantedMore if answer.plotted.is_empty() => format!("{typed} asked for more input, and"),
        InputUse::WantedMore | InputUse::All => typed,
    };
    format!("{start} {}", what_it_did(answer, trial.input_use() != InputUse::Nothing))
}

/// Describes a call of one function. The text follows the word "when".
pub fn of_function(trial: &Trial, outline: &Outline) -> String {
    let Probe { task, answer } = probe_to_describe(trial);
    let name = trial.convention.function().map_or("", |index| &outline.functions[index].name);
    format!("linelab called only {name}({}), it {}", trial.convention.given(*task), what_it_did(answer, true))
}

/// Says that the code stopped for a reason that may be linelab's.
pub fn stopped_in_stubs(fault: &str) -> String {
    format!(
        "stopped with an error ({fault}). The cause may be in linelab's stubs for its libraries, or in the values that linelab gave it. The program itself may be correct"
    )
}

/// Says that the picture may be wrong because of a stub.
pub fn used_a_stub(name: &str) -> String {
    format!("used {name}, which linelab's stubs cannot imitate. The program itself may be correct")
}

fn what_it_did(answer: &Answer, was_given_numbers: bool) -> String {
    let did = (answer.facts.fault.as_deref().map(stopped_in_stubs))
        .or_else(|| answer.facts.lacking.as_deref().map(used_a_stub))
        .or_else(|| answer.ending.trouble())
        .or_else(|| answer.facts.undrawn.as_deref().map(used_a_stub))
        .or_else(|| Some(format!("plotted {}", extent(&answer.plotted)?)))
        .or_else(|| shapes(answer))
        .or_else(|| longest_list(answer))
        .or_else(|| printed_points(answer, was_given_numbers))
        .unwrap_or_else(|| {
            let printed = if answer.printed.trim().is_empty() {
                "printed nothing"
            } else {
                "printed text in which linelab found no list of points"
            };
            format!("{printed}. linelab did not see it draw or return any list of pixels either")
        });
    let did = if answer.facts.has_ignored_vertex { format!("{did}. {IGNORED_VERTEX}") } else { did };
    match answer.facts.libraries.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        [] => did,
        ref libraries => {
            format!("{did}. It used {}, which linelab replaced with a stub that does nothing", libraries.join(" and "))
        }
    }
}

/// Says how many different points there are, and where. It keeps their fractions, because they may be scaled.
fn extent(points: &[Position]) -> Option<String> {
    let mut points: Vec<_> = points.iter().map(|point| [point.x, point.y]).collect();
    sort_by_key(&mut points, |point| point.map(|value| (value + 0.0).to_bits()));
    points.dedup();
    let corner = |choose: fn(f64, f64) -> f64| {
        let [x, y] = points.iter().copied().reduce(|a, b| [choose(a[0], b[0]), choose(a[1], b[1])])?;
        let short = |number: f64| (number * 100.0).round() / 100.0 + 0.0;
        Some(format!("({},{})", short(x), short(y)))
    };
    let (least, greatest) = (corner(f64::min)?, corner(f64::max)?);
    Some(if points.len() == 1 {
        format!("only {least}")
    } else {
        format!("{} points between {least} and {greatest}", points.len())
    })
}

/// A driver keeps only the start of a very long list, so its number of points and their bounds are not known.
fn extent_of_a_channel(points: &[Position]) -> Option<String> {
    const SURELY_KEPT: usize = 1000;
    if points.len() > SURELY_KEPT { Some(format!("more than {SURELY_KEPT} points")) } else { extent(points) }
}

/// The calls of a library that has no stub are left out, because they may not be drawing at all.
fn shapes(answer: &Answer) -> Option<String> {
    let shapes = answer.channels.iter().filter_map(|(channel, points)| Some((channel.function()?, points)));
    let shapes = shapes.filter(|_| answer.facts.libraries.is_empty());
    // Many small shapes may be the pixels. Then the fault is in where they are.
    let (name, points) = shapes.clone().max_by_key(|(_, points)| points.len())?;
    if points.len() >= 2 * FEWEST_POINTS {
        return Some(format!("drew with {name}, at {}", extent_of_a_channel(points)?));
    }
    let names = in_words(&distinct(shapes.map(|(name, _)| name)));
    Some(format!("plotted no single pixels, but asked its library to draw with {names}"))
}

/// Describes the longest list of points that the code returned, stored, or plotted in one call.
fn longest_list(answer: &Answer) -> Option<String> {
    let lists = answer.channels.iter().filter(|(channel, points)| match channel {
        Channel::Returned(_) => true,
        Channel::Shape(_) => false,
        // An array is recorded twice. The other channel has the indices in the order that the program wrote them.
        Channel::Value(name) if name.ends_with("[y][x]") => false,
        Channel::Value(_) | Channel::Series(_) => points.len() >= FEWEST_POINTS,
    });
    let (channel, points) = lists.rev().max_by_key(|(_, points)| points.len())?;
    let points = extent_of_a_channel(points)?;
    Some(match channel.variables() {
        Some(array) if channel.to_string().ends_with("[x][y]") => {
            format!("wrote to elements of {array}. As coordinates, the indices of those elements are {points}")
        }
        Some(variables) => format!("stored {points} in {variables}"),
        None if channel.is_data() => format!("returned {points}"),
        None => format!("plotted {points}"),
    })
}

/// A table has many columns that could be points, so this only quotes one of its rows.
fn printed_points(answer: &Answer, was_given_numbers: bool) -> Option<String> {
    let layouts = Layout::candidates(&answer.printed);
    let has_points = layouts.iter().any(|layout| layout.pixels(&answer.printed, None).len() >= FEWEST_POINTS);
    let mut rows: Vec<_> = answer.printed.lines().filter(|line| line.contains(|c: char| c.is_ascii_digit())).collect();
    // A heading such as "Xk+1" has digits too, but it has fewer of them.
    sort_by_key(&mut rows, |row| row.bytes().filter(u8::is_ascii_digit).count().min(4));
    let row = rows.get(rows.len() / 2).filter(|_| has_points)?.split_whitespace().collect::<Vec<_>>().join(" ");
    let row = &row[..row.floor_char_boundary(60)];
    // A program that was given no numbers may have printed the whole of its own figure.
    let doubt = if was_given_numbers { ". linelab did not find the whole line or circle among them" } else { "" };
    Some(format!("printed numbers such as \"{row}\"{doubt}"))
}
