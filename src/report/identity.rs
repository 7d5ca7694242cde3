//! What a picture was drawn by, in words and as JSON.

use std::collections::BTreeSet;
use std::io::{self, Write};

use serde::Serialize;

use super::{json, plural};
use crate::identify::{Convention, Identity, Match};
use crate::raster::{Algorithm, Coord, LastPixel, Pixel, Rounding, Ties, YAxis};

/// How many of the pixels left over are named.
const NAMED: usize = 12;

fn and(mut words: Vec<String>) -> String {
    let last = words.pop().unwrap_or_default();
    if words.is_empty() { last } else { format!("{} and {last}", words.join(", ")) }
}

fn ties(ties: Ties) -> &'static str {
    match ties {
        Ties::End => "ties towards the end",
        Ties::Start => "ties towards the start",
        Ties::Left => "ties towards the left",
        Ties::Right => "ties towards the right",
        Ties::Low => "ties towards the smaller major coordinate",
        Ties::High => "ties towards the larger major coordinate",
        Ties::OpenGl => "ties as OpenGL settles them",
    }
}

/// Such as "Bresenham, ties towards the end, both endpoints, moved 1 right".
pub fn phrase(found: &Match) -> String {
    let Convention { algorithm, last, rounding, gl_offset, .. } = found.convention;
    let name = match algorithm {
        Algorithm::Bresenham => "Bresenham",
        Algorithm::NaiveX => "the line equation along x only",
        _ => algorithm.method().name,
    };
    let rounding = match rounding {
        Rounding::Nearest => "rounded to the nearest",
        Rounding::HalfEven => "halves rounded to even",
        Rounding::Truncate => "truncated",
    };
    let (Pixel { x, y }, up) = (found.shift, found.y_axis.up());
    let moves = [(x, ["right", "left"]), (y * up, ["up", "down"])].into_iter().filter(|(by, _)| *by != 0);
    let moves: Vec<_> = moves.map(|(by, ways)| format!("{} {}", by.abs(), ways[usize::from(by < 0)])).collect();
    let ends = if last == LastPixel::Draw { "both endpoints" } else { "no last pixel" };
    let parts = [
        Some(name[..1].to_uppercase() + &name[1..]),
        found.convention.ties.map(|rule| ties(rule).to_owned()),
        algorithm.rounds().then(|| rounding.to_owned()),
        algorithm.draws_both_endpoints().then(|| ends.to_owned()),
        algorithm
            .rule()
            .map(|_| if gl_offset == Coord::ZERO { "no offset".to_owned() } else { format!("offset {gl_offset}") }),
        (found.y_axis == YAxis::Up).then(|| "y counted from the bottom".to_owned()),
        (!moves.is_empty()).then(|| format!("moved {}", and(moves))),
    ];
    parts.into_iter().flatten().collect::<Vec<_>>().join(", ")
}

/// [`phrase`], and the libraries that draw so.
pub fn sentence(found: &Match) -> String {
    let names: Vec<_> = found.convention.libraries().map(|library| library.name.to_owned()).collect();
    match names.len() {
        count @ 1.. if found.wrong == 0 => {
            format!("{}: as {} {}.", phrase(found), and(names), if count == 1 { "draws" } else { "draw" })
        }
        _ => format!("{}.", phrase(found)),
    }
}

pub fn answer(identity: &Identity) -> String {
    let best = identity.best();
    match best.wrong {
        0 => sentence(best),
        wrong => format!("No match. The nearest leaves {} over: {}", plural(wrong, "pixel"), sentence(best)),
    }
}

/// What goes with the answer, a sentence each.
pub fn remarks(identity: &Identity) -> Vec<String> {
    let doubt = identity.scene.picture.as_ref().and_then(|picture| picture.doubt);
    let found = identity.found_line.map(|line| {
        let others: Vec<_> = identity.libraries_if_reversed.iter().map(|library| library.name.to_owned()).collect();
        let reversed = if others.is_empty() {
            String::new()
        } else {
            format!(" Drawn from the other end, it would fit {}.", and(others))
        };
        format!("That is for the line {line}; a picture does not show which end came first.{reversed}")
    });
    let rivals =
        identity.matches[1..].iter().filter(|other| other.wrong == 0 && other.convention != identity.best().convention);
    let rivals: BTreeSet<_> =
        rivals.flat_map(|other| other.convention.libraries()).map(|library| library.name.to_owned()).collect();
    let rivals =
        (!rivals.is_empty()).then(|| format!("This picture does not tell that from {}.", and(Vec::from_iter(rivals))));
    let pixels = |words: &str, pixels: &[Pixel]| {
        let named: Vec<_> = pixels.iter().take(NAMED).map(Pixel::to_string).collect();
        let more = if pixels.len() > NAMED {
            format!(" and {} more", super::thousands(pixels.len() - NAMED))
        } else {
            String::new()
        };
        (!pixels.is_empty()).then(|| format!("{words}: {}{more}.", named.join(" ")))
    };
    let remarks = [
        doubt.map(|doubt| doubt.sentence().to_owned()),
        rivals,
        found,
        pixels("Only in the picture", &identity.extra),
        pixels("Missing from the picture", &identity.missing),
    ];
    remarks.into_iter().flatten().collect()
}

/// What to draw to choose among several matches.
pub fn way_to_tell(identity: &Identity) -> Option<String> {
    (identity.matches.len() > 1 && identity.best().wrong == 0).then(|| match identity.telling {
        Some((line, kinds)) if kinds == identity.matches.len() => format!("The line {line} would tell them apart."),
        Some((line, kinds)) => {
            format!("The line {line} would part them into {kinds} groups, and `linelab identify --card` further.")
        }
        None => "No short line between whole coordinates tells them apart.".to_owned(),
    })
}

/// `command` gives the command line that opens a match.
pub fn text(out: &mut dyn Write, identity: &Identity, command: impl Fn(&Match) -> String) -> io::Result<()> {
    writeln!(out, "{}", answer(identity))?;
    remarks(identity).iter().try_for_each(|remark| writeln!(out, "{remark}"))?;
    if let Some(advice) = way_to_tell(identity) {
        writeln!(out, "\nThese fit equally:")?;
        identity.matches[1..].iter().try_for_each(|other| writeln!(out, "  {}", sentence(other)))?;
        writeln!(out, "{advice}")?;
    }
    writeln!(out, "\nTo see it beside OpenGL, with the cause of each difference:\n  {}", command(identity.best()))
}

pub fn json(
    out: &mut dyn Write,
    identity: &Identity,
    scale: u32,
    command: impl Fn(&Match) -> String,
) -> io::Result<()> {
    #[derive(Serialize)]
    struct MatchJson {
        algorithm: &'static str,
        ties: Option<&'static str>,
        omit_last: bool,
        rounding: Option<&'static str>,
        gl_offset: Option<json::Number>,
        y_up: bool,
        shift: [i32; 2],
        wrong: usize,
        like: Vec<&'static str>,
        command: String,
    }
    let one = |found: &Match| {
        let Convention { algorithm, ties, last, rounding, gl_offset } = found.convention;
        MatchJson {
            algorithm: algorithm.method().id,
            ties: ties.map(Ties::id),
            omit_last: last == LastPixel::Omit,
            rounding: algorithm.rounds().then(|| rounding.id()),
            gl_offset: algorithm.rule().map(|_| json::Number(gl_offset.to_f64())),
            y_up: found.y_axis == YAxis::Up,
            shift: json::pixel(found.shift),
            wrong: found.wrong,
            like: found.convention.libraries().map(|library| library.id).collect(),
            command: command(found),
        }
    };
    let [extra, missing] =
        [&identity.extra, &identity.missing].map(|all| all.iter().copied().map(json::pixel).collect::<Vec<_>>());
    let object = serde_json::json!({
        "format": json::FORMAT,
        "scale": scale,
        "doubt": identity.scene.picture.as_ref().and_then(|picture| Some(picture.doubt?.id())),
        "lines": identity.scene.segments().map(|segment| json::line(segment.line)).collect::<Vec<_>>(),
        "answer": answer(identity),
        "matches": identity.matches.iter().map(one).collect::<Vec<_>>(),
        "telling_line": identity.telling.map(|(line, _)| json::line(line)),
        "extra": extra,
        "missing": missing,
    });
    json::write(out, &object)
}
