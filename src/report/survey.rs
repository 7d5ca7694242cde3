//! A survey as text or JSON.

use std::io::{self, Write};

use serde_json::json;

use super::{json, text, thousands};
use crate::compare::survey::{DriverFill, Precision, Survey, Tally};
use crate::gpu::DriverInfo;
use crate::scene::Antialiasing;

pub const HEADINGS: [&str; 5] = ["suite", "lines", "exact", "allowed", "violations"];

pub fn row(tally: &Tally) -> Vec<String> {
    let counts = [tally.lines(), tally.exact, tally.allowed, tally.violations].map(thousands);
    std::iter::once(tally.suite.id().to_owned()).chain(counts).collect()
}

pub fn text(out: &mut dyn Write, survey: &Survey, driver: &DriverInfo) -> io::Result<()> {
    let only = driver.lacks_window(Antialiasing::Off).map_or_else(String::new, |reason| format!(": {reason}"));
    writeln!(out, "{}\nDrawn into a {}{only}\n", driver.description(), survey.target.id())?;
    text::columns(out, std::iter::once(HEADINGS.map(str::to_owned).to_vec()).chain(survey.tallies.iter().map(row)))?;
    survey.findings.iter().try_for_each(|finding| {
        writeln!(out, "\n{}\n    {}", finding.summary, finding.example.scene(survey.target).command())
    })
}

pub fn json(out: &mut dyn Write, survey: &Survey, driver: &DriverInfo) -> io::Result<()> {
    let findings = survey.findings.iter().map(|finding| {
        json!({
            "topic": finding.topic.id(),
            "summary": finding.summary,
            "departs": finding.departs(),
            "line": json::line(finding.example.line()),
            "command": finding.example.scene(survey.target).command(),
        })
    });
    let suites = survey.tallies.iter().map(|tally| {
        let Tally { suite, exact, allowed, violations } = tally;
        json!({"name": suite.id(), "lines": tally.lines(), "exact": exact, "allowed": allowed, "violations": violations})
    });
    let offsets = survey.offsets.iter().map(|tally| {
        json!({"offset": json::Number(tally.offset.to_f64()), "rectangles": tally.rectangles, "broken": tally.broken})
    });
    let object = json!({
        "format": json::FORMAT,
        "renderer": driver.renderer,
        "version": driver.version,
        "software": driver.is_software(),
        "target": survey.target.id(),
        "targets_differ": survey.targets_differ,
        "closest_rule": survey.closest_rule.algorithm.method().id,
        "closest_rule_share": survey.closest_rule.share,
        "subpixel_bits": if let Precision::Bits(bits) = survey.precision { Some(bits) } else { None },
        "subpixel_known": survey.precision != Precision::Unknown,
        "gl_subpixel_bits": driver.subpixel_bits,
        "offsets": offsets.collect::<Vec<_>>(),
        "fill": survey.fill.map(DriverFill::name),
        "findings": findings.collect::<Vec<_>>(),
        "suites": suites.collect::<Vec<_>>(),
    });
    json::write(out, &object)
}
