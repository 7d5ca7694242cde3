//! What a rasterizer's pixels say about it, in plain words. Its name is never looked at.

use std::collections::BTreeMap;

use super::{Figure, Rasterizer, Shortest, precision};
use crate::compare::Allowance;
use crate::gpu::GpuError;
use crate::progress::Progress;
use crate::raster::{Axis, Coord, Grid, Lean, Line, Pixel, Ties, TrueLine};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Topic {
    Ties,
    FirstPixel,
    LastPixel,
    Direction,
    Precision,
    Violation,
    Position,
}

impl Topic {
    pub fn id(self) -> &'static str {
        match self {
            Self::Ties => "ties",
            Self::FirstPixel => "first-pixel",
            Self::LastPixel => "last-pixel",
            Self::Direction => "direction",
            Self::Precision => "precision",
            Self::Violation => "violation",
            Self::Position => "position",
        }
    }
}

#[derive(Clone, Debug)]
pub struct Finding {
    pub topic: Topic,
    pub summary: String,
    /// The shortest figure that shows it.
    pub example: Figure,
}

/// A line between pixel centres, and what was drawn for it.
struct Probe {
    line: Line,
    pixels: Vec<Pixel>,
}

impl Probe {
    fn interior(&self) -> Vec<Pixel> {
        let ends = [self.line.start.round(), self.line.end.round()];
        let mut pixels: Vec<_> = self.pixels.iter().copied().filter(|pixel| !ends.contains(pixel)).collect();
        pixels.sort_unstable();
        pixels
    }

    /// The way each of its ties went.
    fn leans(&self) -> impl Iterator<Item = Lean> {
        let axis = self.line.major_axis();
        let true_line = TrueLine::new(self.line, axis);
        let columns = self.line.bounds().span(axis);
        columns.filter_map(move |column| match true_line.tie(column)?.map(|pixel| self.pixels.contains(&pixel)) {
            [true, false] => Some(Lean::Down),
            [false, true] => Some(Lean::Up),
            _ => None,
        })
    }
}

pub fn infer(rasterizer: &dyn Rasterizer, progress: &Progress) -> Result<Vec<Finding>, GpuError> {
    let ends = Grid::centred(25, 25).pixels().filter(|end| *end != Pixel::default());
    let lines = ends.map(|end| Line::whole(0, 0, end.x, end.y));
    let figures: Vec<Figure> = lines.flat_map(|line| [line, line.reversed()]).map(Figure::from).collect();
    let mut probes = Vec::new();
    rasterizer
        .draw(&figures, &mut |figure, pixels| probes.push(Probe { line: figure.line, pixels: pixels.to_vec() }))?;
    Ok(vec![
        ties(&probes),
        end_pixel(&probes, Topic::FirstPixel),
        end_pixel(&probes, Topic::LastPixel),
        direction(&probes),
        precision::infer(rasterizer, progress)?,
    ])
}

fn finding(topic: Topic, summary: String, shortest: Shortest, otherwise: Line) -> Finding {
    Finding { topic, summary, example: shortest.figure.unwrap_or(otherwise.into()) }
}

fn ties(probes: &[Probe]) -> Finding {
    let follows = |probe: &Probe, ties: Ties| probe.leans().all(|lean| lean == Lean::of(ties.walk(probe.line)));
    let mut departures = Shortest::default();
    probes.iter().filter(|probe| !follows(probe, Ties::OpenGl)).for_each(|probe| departures.offer(probe.line));
    let summary = match Ties::ALL.into_iter().rev().find(|ties| probes.iter().all(|probe| follows(probe, *ties))) {
        _ if probes.iter().all(|probe| probe.leans().next().is_none()) => {
            "Ties light both pixels or neither.".to_owned()
        }
        Some(Ties::OpenGl) => "Ties go as the diamond-exit rule says (--ties opengl).".to_owned(),
        Some(ties) => {
            format!("Ties lean {} (--ties {}), not as the diamond-exit rule says.", ties.summary(), ties.id())
        }
        None => {
            let [shallow, steep] = [Axis::X, Axis::Y].map(|axis| tie_habit(probes, axis));
            format!("Ties do not all follow the diamond-exit rule: x-major lines {shallow}, and y-major lines {steep}.")
        }
    };
    finding(Topic::Ties, summary, departures, Line::whole(0, 0, 2, 1))
}

/// What lines of one major axis do at a tie.
fn tie_habit(probes: &[Probe], axis: Axis) -> String {
    let choices = || {
        let probes = probes.iter().filter(move |probe| probe.line.major_axis() == axis);
        probes.flat_map(|probe| probe.leans().map(|lean| (probe.line, lean)))
    };
    let names = if axis == Axis::X { ["lower", "upper"] } else { ["left", "right"] };
    let fixed = [Lean::Down, Lean::Up]
        .into_iter()
        .zip(names)
        .map(|(way, name)| (choices().filter(|(_, lean)| *lean == way).count(), format!("take the {name} pixel")));
    let ruled = [Ties::Start, Ties::End, Ties::Low, Ties::High].into_iter().map(|ties| {
        (
            choices().filter(|(line, lean)| *lean == Lean::of(ties.walk(*line))).count(),
            format!("lean {}", ties.summary()),
        )
    });
    let total = choices().count().max(1);
    match fixed.chain(ruled).rev().max_by_key(|(count, _)| *count) {
        Some((count, habit)) if count == total => habit,
        Some((count, habit)) if 3 * count > 2 * total => format!("{habit} at {}% of ties", 100 * count / total),
        _ => "follow no one rule".to_owned(),
    }
}

/// The way a line runs, for grouping.
fn heading(line: Line) -> &'static str {
    match (line.major_axis(), line.along(line.major_axis()).dx() > Coord::ZERO) {
        _ if line.dx().units().abs() == line.dy().units().abs() => {
            match (line.dx() > Coord::ZERO, line.dy() > Coord::ZERO) {
                (true, true) => "diagonals going up and right",
                (false, true) => "diagonals going up and left",
                (true, false) => "diagonals going down and right",
                (false, false) => "diagonals going down and left",
            }
        }
        (Axis::X, true) => "rightward x-major lines",
        (Axis::X, false) => "leftward x-major lines",
        (Axis::Y, true) => "upward y-major lines",
        (Axis::Y, false) => "downward y-major lines",
    }
}

fn end_pixel(probes: &[Probe], topic: Topic) -> Finding {
    let is_first = topic == Topic::FirstPixel;
    let mut departures = Shortest::default();
    // For each heading: how many lines depart from the rule, out of how many.
    let mut groups = BTreeMap::<&str, [usize; 2]>::new();
    for probe in probes {
        let end = if is_first { probe.line.start } else { probe.line.end };
        let [departing, total] = groups.entry(heading(probe.line)).or_default();
        *total += 1;
        if probe.pixels.contains(&end.round()) != is_first {
            *departing += 1;
            departures.offer(probe.line);
        }
    }
    let (usual, unusual) = if is_first {
        ("The first pixel is always drawn, as the rule says.", "The first pixel is lost")
    } else {
        ("The last pixel is always left out, as the rule says.", "The last pixel is drawn")
    };
    let summary = if departures.count == 0 {
        usual.to_owned()
    } else if departures.count == probes.len() {
        format!("{unusual} on every line.")
    } else {
        let groups =
            groups.into_iter().filter(|(_, [departing, _])| *departing > 0).map(|(heading, [departing, total])| {
                if departing == total {
                    format!("all {heading}")
                } else {
                    format!("{}% of {heading}", (100 * departing / total).max(1))
                }
            });
        format!("{unusual} on {}.", groups.collect::<Vec<_>>().join(" and "))
    };
    finding(topic, summary, departures, Line::whole(0, 0, 1, 0))
}

fn direction(probes: &[Probe]) -> Finding {
    let mut differing = Shortest::default();
    for [forwards, backwards] in probes.as_chunks().0 {
        if forwards.interior() != backwards.interior() {
            differing.offer(forwards.line);
        }
    }
    let summary = match differing.count {
        0 => "Direction does not matter: between the endpoints, A→B and B→A light the same pixels.".to_owned(),
        count => format!(
            "Direction matters: between the endpoints, A→B and B→A light different pixels on {}% of lines.",
            (200 * count / probes.len()).max(1)
        ),
    };
    finding(Topic::Direction, summary, differing, Line::whole(0, 0, 2, 1))
}

pub fn breach(allowance: Allowance, shortest: Shortest) -> Option<Finding> {
    let summary =
        format!("Lines that break allowance {}, with {}: {}.", allowance as u8, allowance.breach(), shortest.count);
    Some(Finding { topic: Topic::Violation, summary, example: shortest.figure? })
}

pub fn position_matters(moved: Shortest, sampled: usize) -> Option<Finding> {
    let summary = format!(
        "A line's place in the framebuffer matters: {} of {sampled} lines changed when drawn alone, so the counts are approximate.",
        moved.count
    );
    Some(Finding { topic: Topic::Position, summary, example: moved.figure? })
}
