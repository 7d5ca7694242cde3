//! Describes what a rasterizer does at ties and at a line's ends. Only its pixels are used, never its name.

use super::finding::{Finding, Shortest, Topic, percent};
use super::{Figure, Rasterizer};
use crate::gpu::GpuError;
use crate::raster::{Axis, Grid, Lean, Line, Pixel, Ties, TrueLine, YAxis};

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

pub fn infer(rasterizer: &dyn Rasterizer) -> Result<Vec<Finding>, GpuError> {
    let ends = Grid::centred(25, 25).pixels().filter(|end| *end != Pixel::default());
    let lines = ends.map(|end| Line::whole(0, 0, end.x, end.y));
    let mut figures = lines.flat_map(|line| [line, line.reversed()]).map(Figure::from);
    let mut probes = Vec::new();
    rasterizer
        .draw(&mut figures, &mut |figure, pixels| probes.push(Probe { line: figure.line, pixels: pixels.to_vec() }))?;
    Ok(vec![
        ties(&probes),
        end_pixel(&probes, Topic::FirstPixel),
        end_pixel(&probes, Topic::LastPixel),
        direction(&probes),
    ])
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
            let [shallow, steep] = [Axis::X, Axis::Y].map(|axis| tie_behaviour(probes, axis));
            format!("Ties do not all follow the diamond-exit rule. Shallow lines {shallow}, and steep lines {steep}.")
        }
    };
    departures.finding(Topic::Ties, summary, Line::whole(0, 0, 2, 1))
}

/// What lines of one major axis do at a tie.
fn tie_behaviour(probes: &[Probe], axis: Axis) -> String {
    let choices = || {
        let probes = probes.iter().filter(move |probe| probe.line.major_axis() == axis);
        probes.flat_map(|probe| probe.leans().map(|lean| (probe.line, lean)))
    };
    let names = YAxis::Up.neighbours(axis);
    let fixed = [Lean::Down, Lean::Up]
        .into_iter()
        .zip(names)
        .map(|(way, name)| (choices().filter(|(_, lean)| *lean == way).count(), format!("take the {name} pixel")));
    let [low, high] = YAxis::Up.neighbours(axis.other()).map(|side| format!("{side} end"));
    let ends = [(Ties::Start, "start"), (Ties::End, "end"), (Ties::Low, &low), (Ties::High, &high)];
    let ruled = ends.into_iter().map(|(ties, end)| {
        (
            choices().filter(|(line, lean)| *lean == Lean::of(ties.walk(*line))).count(),
            format!("lean towards their {end}"),
        )
    });
    let total = choices().count().max(1);
    match fixed.chain(ruled).rev().max_by_key(|(count, _)| *count) {
        Some((count, habit)) if count == total => habit,
        Some((count, habit)) if 3 * count > 2 * total => format!("{habit} at {}% of ties", percent(count, total)),
        _ => "follow no one rule".to_owned(),
    }
}

/// The ways that a line can mainly run. A diagonal runs two of them equally.
const WAYS: [(&str, [i64; 2]); 4] = [("up", [0, 1]), ("down", [0, -1]), ("left", [-1, 0]), ("right", [1, 0])];

fn ways(line: Line) -> Vec<&'static str> {
    let (dx, dy) = (line.dx().units(), line.dy().units());
    WAYS.iter().filter(|(_, [x, y])| x * dx + y * dy == dx.abs().max(dy.abs())).map(|(name, _)| *name).collect()
}

fn end_pixel(probes: &[Probe], topic: Topic) -> Finding {
    let is_first = topic == Topic::FirstPixel;
    let departs = |probe: &Probe| {
        let end = if is_first { probe.line.start } else { probe.line.end };
        probe.pixels.contains(&end.round()) != is_first
    };
    let mut departures = Shortest::default();
    probes.iter().filter(|probe| departs(probe)).for_each(|probe| departures.offer(probe.line));
    let (usual, unusual) = if is_first {
        ("The first pixel is always drawn, as the rule says.", "The first pixel is lost")
    } else {
        ("The last pixel is always left out, as the rule says.", "The last pixel is drawn")
    };
    let summary = match departures.count {
        0 => usual.to_owned(),
        count if count == probes.len() => format!("{unusual} on every line."),
        count => match directions(probes, departs) {
            Some(directions) => format!("{unusual} when a line runs mainly {directions}."),
            None => format!("{unusual} on {}% of lines, by no simple rule of direction.", percent(count, probes.len())),
        },
    };
    departures.finding(topic, summary, Line::whole(0, 0, 1, 0))
}

/// Names the directions of the lines that `departs` picks, if direction alone decides that. A diagonal line may belong
/// to either of its two directions.
fn directions(probes: &[Probe], departs: impl Fn(&Probe) -> bool) -> Option<String> {
    let always = |way: &&str| probes.iter().filter(|probe| ways(probe.line) == [*way]).all(&departs);
    let chosen: Vec<&str> = WAYS.iter().map(|(name, _)| *name).filter(always).collect();
    let fits = |probe: &Probe| ways(probe.line).iter().any(|way| chosen.contains(way) == departs(probe));
    probes.iter().all(fits).then(|| chosen.join(" or "))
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
            percent(2 * count, probes.len())
        ),
    };
    differing.finding(Topic::Direction, summary, Line::whole(0, 0, 2, 1))
}
