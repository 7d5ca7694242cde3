//! Results as JSON. The keys are a contract: add to them, never rename.

use std::io::{self, Write};

use serde::{Serialize, Serializer};
use serde_json::{Value, json};

use super::{caveats, explain, fixes};
use crate::compare::fixes::Advice;
use crate::compare::{Comparison, Difference, Outcome, Side};
use crate::gpu::DriverInfo;
use crate::raster::{Grid, Line, Pixel, Rule, Trace, YAxis};
use crate::scene::{Against, Primitive, Scene};

/// The value of every object's `format` key.
pub const FORMAT: u32 = 1;
/// How many differences carry their sentence.
const EXPLAINED: usize = 100;

pub fn write(out: &mut dyn Write, value: &impl Serialize) -> io::Result<()> {
    serde_json::to_writer(&mut *out, value)?;
    writeln!(out)
}

/// A number that is written without `.0` if it is whole.
pub struct Number(pub f64);

impl Serialize for Number {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if self.0.fract() == 0.0 { serializer.serialize_i64(self.0 as i64) } else { serializer.serialize_f64(self.0) }
    }
}

/// An array that is written as it is made, since there may be millions of pixels.
struct Stream<I>(I);

impl<I: Iterator<Item: Serialize> + Clone> Serialize for Stream<I> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.0.clone())
    }
}

pub fn pixel(pixel: Pixel) -> [i32; 2] {
    [pixel.x, pixel.y]
}

pub fn line(line: Line) -> [Number; 4] {
    line.to_f64().map(Number)
}

fn side(side: Side) -> &'static str {
    match side {
        Side::Left => "cpu",
        Side::Right => "gpu",
    }
}

#[derive(Serialize)]
struct DifferenceJson {
    pixel: [i32; 2],
    only: &'static str,
    cause: &'static str,
    #[serde(skip_serializing_if = "Option::is_none")]
    allowed: Option<bool>,
    #[serde(skip_serializing_if = "Option::is_none")]
    allowance: Option<u8>,
    #[serde(skip_serializing_if = "Option::is_none")]
    direct3d: Option<bool>,
    line: Option<[Number; 4]>,
    shape: Option<u32>,
    #[serde(skip_serializing_if = "Option::is_none")]
    values: Option<[u8; 2]>,
    #[serde(skip_serializing_if = "Option::is_none")]
    explanation: Option<String>,
}

fn difference(comparison: &Comparison, index: usize, difference: &Difference) -> DifferenceJson {
    let segment = comparison.segment(difference);
    let breach = difference.outcome.map(|outcome| match outcome {
        Outcome::Violation(allowance) => Some(allowance as u8),
        Outcome::Exact | Outcome::Allowed => None,
    });
    DifferenceJson {
        pixel: pixel(difference.pixel),
        only: side(difference.only),
        cause: difference.cause.id(),
        allowed: breach.map(|breach| breach.is_none()),
        allowance: breach.flatten(),
        direct3d: match (difference.outcome, &comparison.gpu, comparison.scene.settings.primitive) {
            (Some(_), Some(gpu), Primitive::Lines) => Some(gpu.borderline_at(difference.pixel).is_some()),
            _ => None,
        },
        line: segment.map(|segment| line(segment.line)),
        shape: segment.map(|segment| segment.shape + 1),
        values: comparison
            .scene
            .settings
            .is_grey()
            .then(|| Side::BOTH.map(|side| comparison.canvas(side).get(difference.pixel))),
        explanation: (index < EXPLAINED).then(|| explain::sentence(comparison, difference)),
    }
}

fn faults(advice: &Advice) -> Vec<Value> {
    let fault = |kind| {
        let has_fix = advice.fixes_for(kind).next().is_some();
        json!({"kind": kind.id(), "text": fixes::problem(advice, kind), "has_fix": has_fix})
    };
    advice.kinds().into_iter().map(fault).collect()
}

fn tried_fixes(scene: &Scene, advice: &Advice) -> Vec<Value> {
    let objects = advice.fixes.iter().map(|fix| {
        json!({
            "text": fixes::instructions(scene, fix),
            "command": fix.scene.command(),
            "tried": fix.tried.iter().map(|window| format!("{}x{}", window.width, window.height)).collect::<Vec<_>>(),
            "removes": fix.removes.iter().map(|kind| kind.id()).collect::<Vec<_>>(),
        })
    });
    objects.collect()
}

pub fn comparison(
    out: &mut dyn Write,
    comparison: &Comparison,
    advice: &Advice,
    driver: Option<&DriverInfo>,
) -> io::Result<()> {
    #[derive(Serialize)]
    struct Json<'a, Pixels, Values, Differences, Joints, Borderlines> {
        format: u32,
        renderer: &'a str,
        version: Option<&'a str>,
        software: Option<bool>,
        algorithm: &'a str,
        picture: bool,
        against: &'a str,
        target: Option<&'a str>,
        #[serde(skip_serializing_if = "Option::is_none")]
        target_fallback: Option<&'a str>,
        primitive: &'a str,
        caps: Option<&'a str>,
        fill: Option<&'a str>,
        window: Option<[u32; 2]>,
        window_origin: Option<[i32; 2]>,
        grid: [u32; 2],
        origin: [i32; 2],
        y_down: bool,
        cpu: Pixels,
        gpu: Pixels,
        #[serde(skip_serializing_if = "Option::is_none")]
        cpu_values: Option<Values>,
        #[serde(skip_serializing_if = "Option::is_none")]
        gpu_values: Option<Values>,
        differences: Differences,
        joints: Joints,
        other_target: Vec<[i32; 2]>,
        borderline: Borderlines,
        caveats: Vec<String>,
        faults: Vec<Value>,
        fixes: Vec<Value>,
    }
    let scene = &comparison.scene;
    let driver = if scene.settings.against == Against::Gpu { driver } else { None };
    let window = driver.and(scene.settings.window);
    let canvases = Side::BOTH.map(|side| comparison.canvas(side));
    let [cpu, gpu] = canvases.map(|canvas| Stream(canvas.lit().map(pixel)));
    let [cpu_values, gpu_values] = canvases
        .map(|canvas| scene.settings.is_grey().then(|| Stream(canvas.values().iter().filter(|value| **value > 0))));
    let joints = comparison.joints.iter().flat_map(|joint| {
        let sides = Side::BOTH.into_iter().filter(|own| joint.sides.include(*own));
        sides.map(|own| json!({"pixel": pixel(joint.pixel), "side": side(own), "flaw": joint.flaw.kind().id()}))
    });
    let borderlines = comparison.gpu.iter().flat_map(|gpu| &gpu.borderlines).map(|borderline| {
        let [opengl, direct3d] = Rule::BOTH.map(|rule| rule == borderline.lit_by);
        json!({"pixel": pixel(borderline.pixel), "opengl": opengl, "direct3d": direct3d})
    });
    let json = Json {
        format: FORMAT,
        renderer: driver.map_or("none: both sides are drawn on the CPU", |driver| &driver.renderer),
        version: driver.map(|driver| driver.version.as_str()),
        software: driver.map(DriverInfo::is_software),
        algorithm: scene.settings.algorithm.method().id,
        picture: scene.picture.is_some(),
        against: scene.settings.against.id(),
        target: comparison.gpu.as_ref().map(|gpu| gpu.target.id()),
        target_fallback: comparison.gpu.as_ref().and_then(|gpu| gpu.fallback),
        primitive: scene.settings.primitive.id(),
        caps: scene.settings.has_rectangles().then(|| scene.settings.caps.id()),
        fill: scene.settings.has_rectangles().then(|| scene.settings.fill.id()),
        window: window.map(Grid::size),
        window_origin: window.map(|window| pixel(window.origin)),
        grid: [scene.grid.width, scene.grid.height],
        origin: pixel(scene.grid.origin),
        y_down: scene.settings.y_axis == YAxis::Down,
        cpu,
        gpu,
        cpu_values,
        gpu_values,
        differences: Stream(
            comparison.differences.iter().enumerate().map(|(index, item)| difference(comparison, index, item)),
        ),
        joints: Stream(joints),
        borderline: Stream(borderlines),
        caveats: caveats::for_report(comparison)
            .into_iter()
            .chain(advice.risk.map(fixes::risk))
            .chain(fixes::untried(comparison, advice))
            .collect(),
        faults: faults(advice),
        fixes: tried_fixes(scene, advice),
        other_target: comparison.gpu.iter().flat_map(|gpu| &gpu.target_bound).copied().map(pixel).collect(),
    };
    write(out, &json)
}

pub fn trace(out: &mut dyn Write, trace: &Trace) -> io::Result<()> {
    #[derive(Serialize)]
    struct Json<Pixels, Decisions, Choices, Coverage> {
        format: u32,
        algorithm: &'static str,
        y_down: bool,
        decision: String,
        code: Vec<String>,
        pixels: Pixels,
        decisions: Decisions,
        choices: Choices,
        #[serde(skip_serializing_if = "Option::is_none")]
        coverage: Option<Coverage>,
    }
    let json = Json {
        format: FORMAT,
        algorithm: trace.method().id,
        y_down: trace.subject.y_axis() == YAxis::Down,
        decision: trace.decision_name(),
        code: trace.code().into_iter().map(|statement| statement.text).collect(),
        pixels: Stream(trace.rows.iter().map(|row| pixel(row.pixel))),
        decisions: Stream(trace.steps().map(|step| Number(step.decision.value()))),
        choices: Stream(trace.steps().map(|step| step.compass())),
        coverage: trace.is_grey().then(|| Stream(trace.rows.iter().map(|row| row.coverage))),
    };
    write(out, &json)
}
