//! What a picture was drawn by, in words and as JSON.

use std::io::{self, Write};

use serde::Serialize;

use super::{capitalized, json, plural, thousands};
use crate::identify::{Blur, Convention, DrawnBy, Ends, Identity, Location, Match, Scale, Thickness};
use crate::raster::{Algorithm, Coord, Pixel, Rounding, Ties, YAxis};
use crate::scene::Distortion;
use crate::sorting::distinct;

/// How many of the other matches are listed.
const LISTED: usize = 12;
const CARD: &str = "`linelab identify --card` gives test lines that would settle it.";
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
        Ties::OpenGl => "ties as in OpenGL",
    }
}

fn ends(ends: Ends) -> &'static str {
    match ends {
        Ends::Both => "both endpoints",
        Ends::NoLast => "no last pixel",
        Ends::NoFirst => "but the first pixel is left out",
        Ends::NoLarger => "but the larger end is left out",
        Ends::NoSmaller => "but the smaller end is left out",
        Ends::Neither => "but both ends are left out",
    }
}

fn family(convention: Convention) -> &'static str {
    match (convention.maker, convention.algorithm) {
        (DrawnBy::Driver(_), _) => "this driver's own GL_LINES",
        (_, Algorithm::Bresenham) => "Bresenham",
        (_, Algorithm::NaiveX) => "the line equation along x only",
        (_, Algorithm::Coverage) => "antialiased lines",
        (_, algorithm) => algorithm.method().name,
    }
}

/// Such as "Bresenham, ties towards the end, both endpoints, moved 1 right". It leaves out what `equals` disagree about.
fn phrase(found: &Match, equals: &[Match]) -> String {
    let Convention { maker, algorithm, rounding, gl_offset, stroke, .. } = found.convention;
    let is_open = |change: fn(&mut Convention, Convention)| {
        equals.iter().any(|other| {
            let mut changed = found.convention;
            change(&mut changed, other.convention);
            changed != found.convention && changed == other.convention && other.shift == found.shift
        })
    };
    let rounding = match rounding {
        Rounding::Nearest => "rounded to the nearest",
        Rounding::HalfEven => "halves rounded to even",
        Rounding::Truncate => "truncated",
    };
    let (Pixel { x, y }, up) = (found.moved, found.y_axis.up());
    let moves = [(x, ["right", "left"]), (y * up, ["up", "down"])].into_iter().filter(|(by, _)| *by != 0);
    let moves: Vec<_> = moves.map(|(by, ways)| format!("{} {}", by.abs(), ways[usize::from(by < 0)])).collect();
    let is_rectangle = algorithm == Algorithm::Rectangle;
    let offset = if gl_offset == Coord::ZERO { "no offset".to_owned() } else { format!("offset {gl_offset}") };
    let parts = [
        Some(capitalized(family(found.convention))),
        match found.convention.ties {
            Some(rule) if !is_open(|own, other| own.ties = other.ties) => Some(ties(rule).to_owned()),
            _ => None,
        },
        algorithm.rounds().then(|| rounding.to_owned()),
        (algorithm.draws_both_endpoints() && (found.wrong == 0 || found.wrong_between > 0))
            .then(|| ends(found.convention.ends).to_owned()),
        (is_rectangle || stroke.width != Coord::ONE).then(|| format!("width {}", stroke.width)),
        is_rectangle.then(|| format!("{} caps", stroke.caps.id())),
        (is_rectangle && !is_open(|own, other| own.stroke.fill = other.stroke.fill))
            .then(|| stroke.fill.id().to_owned()),
        found.convention.has_offset().then_some(offset),
        if let DrawnBy::Driver(Some(window)) = maker {
            Some(format!("in a window of {}", super::size(window)))
        } else {
            None
        },
        (found.y_axis == YAxis::Up).then(|| "y counted from the bottom".to_owned()),
        (!moves.is_empty()).then(|| format!("moved {}", and(moves))),
    ];
    parts.into_iter().flatten().collect::<Vec<_>>().join(", ")
}

pub fn sentence(found: &Match) -> String {
    format!("{}.", phrase(found, &[]))
}

fn doubt(identity: &Identity) -> Option<Distortion> {
    identity.scene.picture.as_ref()?.doubt
}

pub fn answer(identity: &Identity) -> String {
    let (best, libraries) = (identity.best(), identity.libraries());
    let (what, wrong) = (phrase(best, &identity.matches), plural(best.wrong, "pixel"));
    let has_middles = identity.scene.segments().any(|segment| segment.line.steps() > 4);
    match best.wrong {
        _ if identity.location.origin.is_none() => "No match. These lines were not found in the picture.".to_owned(),
        _ if doubt(identity) == Some(Distortion::Smoothed) => {
            format!("No match. The picture was enlarged to {}% with smoothing.", identity.location.scale.percent())
        }
        _ if best.convention.algorithm.is_grey() => format!("{what}."),
        0 if !libraries.is_empty() => {
            let verb = if libraries.len() == 1 { "draws" } else { "draw" };
            format!("{what}: as {} {verb}.", and(libraries.iter().map(|library| library.name.to_owned()).collect()))
        }
        0 if identity.is_of_the_card() => format!("{what}."),
        0 => format!("{what}: this fits these lines."),
        _ if best.wrong_between == 0 && has_middles => {
            format!("{what}: this fits the pixels between the ends, but not {wrong} at the ends.")
        }
        _ => format!("No match. The nearest differs in {wrong}: {what}."),
    }
}

/// Where the drawing is in the picture, and what else is there. A plain picture needs none of this.
pub fn location(Location { origin, has_margin, scale, ignored }: Location) -> Vec<String> {
    let sentences = [
        (scale != Scale::ONE)
            .then(|| format!("The picture was enlarged to {}%, and this was undone.", scale.percent())),
        origin.and_then(|origin| {
            has_margin.then(|| format!("The drawing's (0,0) was found at {origin} in the picture."))
        }),
        (origin.is_some() && ignored > 0)
            .then(|| format!("Other things in the picture were ignored: {}.", plural(ignored, "pixel"))),
    ];
    sentences.into_iter().flatten().collect()
}

fn blur(Blur { line, count, half_a_pixel_fixes_it }: Blur) -> String {
    let others =
        if count > 1 { format!(" The same is true of {}.", plural(count - 1, "other line")) } else { String::new() };
    let fix = if half_a_pixel_fixes_it {
        "Add 0.5 to x and y. linelab drew that with exact coverage, and it was sharp."
    } else {
        "Adding 0.5 to x and y does not make them all sharp, so give each a whole width."
    };
    format!(
        "The line {line} is blurry. Its sides pass through the middle of pixels, so those are only half lit. A thin line on a pixel edge does this.{others} {fix}"
    )
}

/// What is wrong at each end, for a match that is right between the ends.
fn at_the_ends(identity: &Identity) -> Vec<String> {
    let (Some(picture), best) = (&identity.scene.picture, identity.best()) else { return Vec::new() };
    let wrong = identity
        .missing
        .iter()
        .map(|pixel| (pixel, "lacks"))
        .chain(identity.extra.iter().map(|pixel| (pixel, "also has")));
    let sentence = |(pixel, verb): (&Pixel, &str)| {
        let pixel = picture.turned(*pixel, best.y_axis).offset(-best.shift.x, -best.shift.y);
        let ends =
            identity.scene.segments().flat_map(|it| [("start", it.line.start, it.line), ("end", it.line.end, it.line)]);
        let (which, _, line) = ends.min_by_key(|(_, point, _)| point.round().distance(pixel))?;
        Some(format!("At the {which} of {line}, the picture {verb} {pixel}."))
    };
    let more = (best.wrong > NAMED).then(|| format!("There are {} more like these.", thousands(best.wrong - NAMED)));
    wrong.take(NAMED).filter_map(sentence).chain(more).collect()
}

fn left_over(words: &str, pixels: &[Pixel]) -> Option<String> {
    let named: Vec<_> = pixels.iter().take(NAMED).map(Pixel::to_string).collect();
    let more =
        if pixels.len() > NAMED { format!(" and {} more", thousands(pixels.len() - NAMED)) } else { String::new() };
    (!pixels.is_empty()).then(|| format!("{words}: {}{more}.", named.join(" ")))
}

/// How sure an exact match is.
fn certainty(identity: &Identity) -> Option<String> {
    let mut others: Vec<_> = identity.matches.iter().map(|other| family(other.convention)).collect();
    others.retain(|other| *other != family(identity.best().convention));
    let others = distinct(others);
    let others = (!others.is_empty())
        .then(|| format!("The picture also fits {}.", and(others.into_iter().map(Into::into).collect())));
    match others {
        _ if identity.is_of_the_card() || !identity.libraries().is_empty() => others,
        Some(others) => Some(format!("{others} {CARD}")),
        None => Some(format!("Other lines might not fit. {CARD}")),
    }
}

/// What goes with the answer, a sentence or two each.
pub fn remarks(identity: &Identity) -> Vec<String> {
    let best = identity.best();
    let mut remarks = Vec::from_iter(doubt(identity).map(|doubt| doubt.sentence().to_owned()));
    if identity.location.origin.is_none() {
        remarks.push("Check the lines' coordinates, and that the picture shows all of them.".to_owned());
    }
    if identity.location.origin.is_none() || doubt(identity) == Some(Distortion::Smoothed) {
        return remarks;
    }
    remarks.extend(location(identity.location));
    remarks.extend(
        identity
            .found_line
            .map(|line| format!("That is for the line {line}. A picture does not show which end came first.")),
    );
    remarks.extend(identity.blur.map(blur));
    remarks.extend(identity.thickness.map(|Thickness { line, pictured, drawn }| {
        format!("The line {line} is {pictured} wide in the picture, not {drawn}.")
    }));
    if best.convention.algorithm.is_grey() {
        remarks.extend((best.wrong > 0).then(|| {
            format!("It differs from exact coverage by more than a quarter in {}.", plural(best.wrong, "pixel"))
        }));
    } else if best.wrong == 0 {
        remarks.extend(certainty(identity));
    } else if best.wrong_between == 0 {
        remarks.extend(at_the_ends(identity));
    } else {
        remarks.extend(left_over("Only in the picture", &identity.extra));
        remarks.extend(left_over("Missing from the picture", &identity.missing));
    }
    remarks
}

/// What to draw to choose among several matches.
pub fn how_to_distinguish(identity: &Identity) -> Option<String> {
    let is_exact = identity.best().wrong == 0
        && identity.location.origin.is_some()
        && doubt(identity) != Some(Distortion::Smoothed);
    (identity.matches.len() > 1 && is_exact).then(|| match identity.distinguishing_line {
        Some((line, kinds)) if kinds == identity.matches.len() => {
            format!("To find out which it is, also draw the line {line}.")
        }
        Some((line, _)) => format!("To shorten this list, also draw the line {line}."),
        None => "linelab found no short line that tells them apart.".to_owned(),
    })
}

/// `command` gives the command line that opens a match.
pub fn text(out: &mut dyn Write, identity: &Identity, command: impl Fn(&Match) -> String) -> io::Result<()> {
    writeln!(out, "{}", answer(identity))?;
    remarks(identity).iter().try_for_each(|remark| writeln!(out, "{remark}"))?;
    if let Some(advice) = how_to_distinguish(identity) {
        writeln!(out, "\nThese fit equally:")?;
        identity.matches[1..].iter().take(LISTED).try_for_each(|other| writeln!(out, "  {}", sentence(other)))?;
        if identity.matches.len() > LISTED + 1 {
            writeln!(out, "  --format json lists {} more.", identity.matches.len() - LISTED - 1)?;
        }
        writeln!(out, "{advice}")?;
    }
    writeln!(out, "\nTo see it beside OpenGL, with the cause of each difference:\n  {}", command(identity.best()))
}

pub fn json(out: &mut dyn Write, identity: &Identity, command: impl Fn(&Match) -> String) -> io::Result<()> {
    #[derive(Serialize)]
    struct MatchJson {
        algorithm: &'static str,
        ties: Option<&'static str>,
        driver: bool,
        omit_last: bool,
        ends: Option<&'static str>,
        width: json::Number,
        caps: Option<&'static str>,
        fill: Option<&'static str>,
        rounding: Option<&'static str>,
        gl_offset: Option<json::Number>,
        y_up: bool,
        shift: [i32; 2],
        wrong: usize,
        wrong_between_ends: usize,
        like: Vec<&'static str>,
        command: String,
    }
    let one = |found: &Match| {
        let Convention { maker, algorithm, ties, ends, rounding, gl_offset, stroke } = found.convention;
        MatchJson {
            algorithm: algorithm.method().id,
            ties: ties.map(Ties::id),
            driver: maker != DrawnBy::Algorithm,
            omit_last: ends == Ends::NoLast,
            ends: algorithm.draws_both_endpoints().then(|| ends.id()),
            width: json::Number(stroke.width.to_f64()),
            caps: (algorithm == Algorithm::Rectangle).then(|| stroke.caps.id()),
            fill: (algorithm == Algorithm::Rectangle).then(|| stroke.fill.id()),
            rounding: algorithm.rounds().then(|| rounding.id()),
            gl_offset: found.convention.has_offset().then(|| json::Number(gl_offset.to_f64())),
            y_up: found.y_axis == YAxis::Up,
            shift: json::pixel(found.shift),
            wrong: found.wrong,
            wrong_between_ends: found.wrong_between,
            like: found.convention.libraries().map(|library| library.id).collect(),
            command: command(found),
        }
    };
    let [extra, missing] =
        [&identity.extra, &identity.missing].map(|all| all.iter().copied().map(json::pixel).collect::<Vec<_>>());
    let object = serde_json::json!({
        "format": json::FORMAT,
        "scale": json::Number(identity.location.scale.to_f64()),
        "found_at": identity.location.origin.map(json::pixel),
        "ignored": identity.location.ignored,
        "doubt": doubt(identity).map(Distortion::id),
        "lines": identity.scene.segments().map(|segment| json::line(segment.line)).collect::<Vec<_>>(),
        "answer": answer(identity),
        "remarks": remarks(identity),
        "matches": identity.matches.iter().map(one).collect::<Vec<_>>(),
        "telling_line": identity.distinguishing_line.map(|(line, _)| json::line(line)),
        "extra": extra,
        "missing": missing,
    });
    json::write(out, &object)
}
