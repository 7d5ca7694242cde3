//! Faults and their fixes, in words.

use std::io::{self, Write};

use super::{plural, size, thousands};
use crate::compare::fixes::{Advice, Change, Fault, FaultKind, Fix, MOST_SEGMENTS, Risk, Untried};
use crate::compare::{Comparison, FlawKind, Side};
use crate::raster::{Coord, Grid, decimal};
use crate::scene::lesson::Slide;
use crate::scene::{Primitive, Scene, Shape};

/// A longer command is only in the JSON.
const LONGEST_COMMAND: usize = 400;

/// What is wrong. `kind` is one of the advice's [kinds](Advice::kinds).
pub fn problem(advice: &Advice, kind: FaultKind) -> String {
    let faults: Vec<_> = advice.faults.iter().filter(|fault| fault.kind == kind).collect();
    let Some(first) = faults.first() else { return advice.risk.map(risk).unwrap_or_default() };
    let (what, noun) = describe(first);
    match faults.len() - 1 {
        0 => format!("{what}."),
        more => format!("{what}. The same is true of {}.", plural(more, &format!("other {noun}"))),
    }
}

/// A sentence about one fault, and the noun for the thing that has it.
fn describe(Fault { kind, pixel, line, .. }: &Fault) -> (String, &'static str) {
    match kind {
        FaultKind::VanishingLine if line.start == line.end => {
            (format!("The line {line} has no length, so the GPU does not draw it"), "line")
        }
        FaultKind::VanishingLine => (format!("The GPU leaves out all or most of the line {line}"), "line"),
        FaultKind::MissingCorner => (format!("The GPU leaves out the corner {pixel}"), "corner"),
        FaultKind::OnEdge => (format!("The line {line} is on the window's edge, where a GPU may not draw it"), "line"),
        FaultKind::DoubledPixel => {
            (format!("The GPU draws {pixel} twice, which you can see if blending is on"), "pixel")
        }
        FaultKind::ShortLine => (format!("The GPU's line {line} is short: it does not light {pixel}"), "end"),
        FaultKind::CpuDirection => {
            (format!("On the CPU, the line {line} changes at {pixel} when it is reversed"), "line")
        }
        FaultKind::GpuDirection => {
            (format!("On the GPU, the line {line} changes at {pixel} when it is reversed"), "line")
        }
        FaultKind::Borderline => (format!("Another GPU may draw the line {line} differently at {pixel}"), "line"),
        FaultKind::LongLine => (format!("The GPU's line {line} is long: it lights {pixel}"), "end"),
    }
}

pub fn risk(Risk { window, fault }: Risk) -> String {
    let lost = match fault.kind {
        FaultKind::MissingCorner => format!("the corner {}", fault.pixel),
        _ => format!("the line {}", fault.line),
    };
    format!("In a window of {}, this driver loses {lost}.", size(window))
}

/// A few words for a button.
pub fn label(fix: &Fix) -> String {
    let words = fix.changes.iter().map(|change| match change {
        Change::MoveInside(_) => "move it inside".to_owned(),
        Change::Join => "join the lines".to_owned(),
        Change::Reverse => "reverse lines".to_owned(),
        Change::Lengthen => "longer end".to_owned(),
        Change::Patch(_) => "draw the corner".to_owned(),
        Change::SquareCaps => "square caps".to_owned(),
        Change::Offset(offset) => format!("offset {offset}"),
        Change::Ties(_, ties) => format!("ties {}", ties.id()),
    });
    format!("Fix: {}", words.collect::<Vec<_>>().join(", "))
}

/// What to change in the program that drew `scene`.
pub fn instructions(scene: &Scene, fix: &Fix) -> String {
    let sentences = fix.changes.iter().map(|change| instruction(scene, &fix.scene, change));
    sentences.collect::<Vec<_>>().join(" ")
}

fn instruction(before: &Scene, after: &Scene, change: &Change) -> String {
    match *change {
        Change::MoveInside(window) => {
            format!("Keep the vertices inside the window, whose pixels go from {} to {}.", window.origin, window.last())
        }
        Change::Join => {
            let is_new = |shape: &&Shape| !before.shapes.contains(shape);
            let has = |kind| after.shapes.iter().filter(is_new).any(|shape| shape.kind() == kind);
            let primitive = match (has("loop"), has("strip")) {
                (true, false) => "a GL_LINE_LOOP",
                (false, true) => "a GL_LINE_STRIP",
                _ => "a GL_LINE_LOOP or a GL_LINE_STRIP",
            };
            format!("Draw the lines that meet as {primitive}, not as separate lines.")
        }
        Change::Reverse => "Reverse some of the lines, so that each starts where another ends.".to_owned(),
        Change::Lengthen => match &after.shapes[..] {
            [Shape::Line(line)] => {
                let [x, y] = line.end.to_f64().map(decimal);
                format!("Make the line one pixel longer: end it at ({x},{y}).")
            }
            _ => "Make each line one pixel longer, if no other line meets its end.".to_owned(),
        },
        Change::Patch(ref vertices) => match vertices[..] {
            [only] => format!("Also draw a line from {only} to one pixel right of it, to light that corner."),
            _ => "At each missing corner, also draw a line from the vertex to one pixel right of it.".to_owned(),
        },
        Change::SquareCaps => format!(
            "Use square caps: make each rectangle {} longer at both ends. The rectangles then overlap at the joints, which shows only when blending.",
            decimal(before.settings.width.to_f64() / 2.0)
        ),
        Change::Offset(Coord::ZERO) => format!("Do not add {} to the vertices.", before.settings.gl_offset),
        Change::Offset(offset) => match before.settings.gl_offset {
            Coord::ZERO => format!("Add {offset} to x and y of each vertex."),
            old => format!("Add {offset} to x and y of each vertex, instead of {old}."),
        },
        Change::Ties(algorithm, ties) => {
            let start =
                if algorithm == before.settings.algorithm { "Break" } else { "Use Bresenham's algorithm, and break" };
            format!("{start} each tie {}. That rule is symmetric (--ties {}).", ties.summary(), ties.id())
        }
    }
}

fn in_windows(windows: &[Grid]) -> String {
    match windows {
        [] => "with an exact viewport only, because the figure fits in no common window".to_owned(),
        _ => format!("at {}", windows.iter().map(|window| size(*window)).collect::<Vec<_>>().join(", ")),
    }
}

/// How the fix was checked.
pub fn tried(fix: &Fix) -> String {
    match fix.changes[..] {
        [Change::Ties(..)] => "This fix worked on the CPU, with each line in both directions.".to_owned(),
        _ => format!("This fix worked on this driver {}.", in_windows(&fix.tried)),
    }
}

/// `slide` with the best fix applied, and with working that says what it is.
pub fn fixed_slide(slide: &Slide, advice: &Advice) -> Slide {
    let mut slide = slide.clone();
    match advice.fixes.first() {
        Some(fix) => {
            slide.working.extend([instructions(&slide.scene, fix), tried(fix)]);
            slide.scene = fix.scene.clone();
        }
        None if advice.faults.is_empty() => {
            slide.working.push("linelab found nothing to fix on this driver.".to_owned());
        }
        None => slide.working.push(no_fix(advice, advice.faults[0].kind)),
    }
    slide
}

/// What to say of a kind of fault that has no fix.
pub fn no_fix(advice: &Advice, kind: FaultKind) -> String {
    let changes = match advice.primitive {
        Primitive::Lines => "Other offsets, joined or reversed lines, longer ends and extra lines",
        Primitive::Triangles => "Other offsets and square caps",
    };
    let rejected = if advice.kinds().first() == Some(&kind) { advice.rejected } else { None };
    let rejected = rejected.map(|(offset, Risk { window, fault })| {
        format!(
            " The offset {offset} removes this fault, but there is another at {}. {}.",
            size(window),
            describe(&fault).0
        )
    });
    format!("No fix was found. {changes} were tried {}.{}", in_windows(&advice.windows), rejected.unwrap_or_default())
}

/// Why a missing corner on the GPU has no fix to show, if none was tried.
pub fn untried(comparison: &Comparison, advice: &Advice) -> Option<String> {
    let mut flaws = comparison.counts.by_flaw.keys();
    comparison.gpu.as_ref()?;
    flaws.find(|(kind, sides)| *kind == FlawKind::MissingCorner && sides.include(Side::Right))?;
    Some(match advice.untried? {
        Untried::TooLarge => format!(
            "No fix was tried, because the scene is too large. Try a small part of it, with at most {} lines.",
            thousands(MOST_SEGMENTS)
        ),
        Untried::WideOrGrey => {
            "No fix was tried. linelab tries fixes only on triangles, and on aliased lines of width 1.".to_owned()
        }
    })
}

pub fn text(out: &mut dyn Write, comparison: &Comparison, advice: &Advice) -> io::Result<()> {
    if let Some(reason) = untried(comparison, advice) {
        writeln!(out, "\n{reason}")?;
    }
    let mut written: Vec<&Fix> = Vec::new();
    for (index, kind) in advice.kinds().into_iter().enumerate() {
        if index == 0 {
            writeln!(out, "\nFixes for your program:")?;
        }
        writeln!(out, "  {}", problem(advice, kind))?;
        if advice.fixes_for(kind).next().is_none() {
            writeln!(out, "    {}", no_fix(advice, kind))?;
        } else if let Some(earlier) = written.iter().position(|fix| fix.removes.contains(&kind)) {
            writeln!(out, "    Fix {} removes this too.", earlier + 1)?;
        } else {
            for fix in advice.fixes_for(kind) {
                written.push(fix);
                writeln!(
                    out,
                    "    Fix {}: {}\n      {}",
                    written.len(),
                    instructions(&comparison.scene, fix),
                    tried(fix)
                )?;
                match fix.scene.command() {
                    command if command.len() <= LONGEST_COMMAND => writeln!(out, "      {command}")?,
                    _ => writeln!(out, "      --format json has the command that opens the fixed scene.")?,
                }
            }
        }
    }
    Ok(())
}
