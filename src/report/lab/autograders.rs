//! Lab results as JUnit XML and as Gradescope's JSON, with a test for each group of cases.

use std::io::{self, Write};

use serde_json::{Value, json};

use super::advice::advice;
use super::{Checked, WHAT_A_PASS_MEANS, points, warning_lines};
use crate::lab::{Diagnosis, Grade, Group, Marking, Report, Tally};
use crate::report::markup;

struct Test {
    name: String,
    is_required: bool,
    score: f64,
    /// The diagnosis, and what to tell the student.
    failure: Option<(&'static str, String)>,
}

fn tests(report: &Report, marking: Marking) -> Vec<Test> {
    let groups =
        report.grades.iter().flat_map(|grade| grade.groups.iter().map(move |(group, tally)| (grade, group, tally)));
    let test = |(grade, group, tally): (&Grade, &Group, &Tally)| {
        let mistake = if tally.is_full() { None } else { grade.mistakes.first() };
        let failure = mistake.map(|mistake| {
            let more = if mistake.diagnosis == Diagnosis::CompileError { report.messages.as_str() } else { "" };
            let (id, advice) =
                (mistake.diagnosis.id(), advice(grade, mistake, "A case that fails here", tally.example.as_ref()));
            let count = format!("{} of {} cases pass", tally.passed, tally.cases);
            let title = mistake.diagnosis.title_and_id();
            (id, format!("{count}. Fix this first: {title}.\n{}\n{more}", advice.join("\n")))
        });
        let score = if grade.is_required { tally.score(marking) } else { 0.0 };
        Test { name: format!("{}: {group}", grade.exercise.id()), is_required: grade.is_required, score, failure }
    };
    groups.map(test).collect()
}

/// What was assumed, what a pass means, and the warnings.
fn notes(report: &Report) -> String {
    let lines = report.assumed.iter().cloned().chain([WHAT_A_PASS_MEANS.to_owned()]).chain(warning_lines(report));
    lines.collect::<Vec<_>>().join("\n")
}

pub fn junit(out: &mut dyn Write, all: &[Checked], marking: Marking) -> io::Result<()> {
    writeln!(out, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"linelab\">")?;
    for Checked { path, report } in all {
        let folder = markup::xml(&path.to_string_lossy());
        let report = match report {
            Ok(report) => report,
            // In JUnit an error is a test that could not be run, and a failure is one that gave a wrong answer.
            Err(error) => {
                let reason = markup::xml(&error.to_string());
                writeln!(out, "<testsuite name=\"{folder}\" tests=\"1\" failures=\"0\" errors=\"1\" skipped=\"0\">")?;
                writeln!(
                    out,
                    "<testcase classname=\"{folder}\" name=\"submission\"><error message=\"no mark\">{reason}</error></testcase>"
                )?;
                writeln!(out, "</testsuite>")?;
                continue;
            }
        };
        let tests = tests(report, marking);
        let [failures, skipped] = [true, false]
            .map(|required| tests.iter().filter(|test| test.failure.is_some() && test.is_required == required).count());
        writeln!(
            out,
            "<testsuite name=\"{folder}\" tests=\"{}\" failures=\"{failures}\" errors=\"0\" skipped=\"{skipped}\">",
            tests.len()
        )?;
        if marking == Marking::Partial {
            let property = |name, value| format!("<property name=\"{name}\" value=\"{value}\"/>");
            let (score, most) =
                (property("score", points(report.score(marking))), property("max_score", json!(report.max_score())));
            writeln!(out, "<properties>{score}{most}</properties>")?;
        }
        for Test { name, is_required, failure, .. } in tests {
            // An optional exercise must not fail the build.
            let element = if is_required { "failure" } else { "skipped" };
            let body =
                failure.map(|(id, text)| format!("<{element} message=\"{id}\">{}</{element}>", markup::xml(&text)));
            writeln!(out, "<testcase classname=\"{folder}\" name=\"{name}\">{}</testcase>", body.unwrap_or_default())?;
        }
        writeln!(out, "<system-out>{}</system-out>\n</testsuite>", markup::xml(&notes(report)))?;
    }
    writeln!(out, "</testsuites>")
}

pub fn gradescope(checked: &Checked, marking: Marking) -> Value {
    let report = match &checked.report {
        Ok(report) => report,
        // Gradescope needs a total score or a score for each test. A test that is worth 0 points is valid, and does not
        // give a mark.
        Err(error) => {
            let output = format!("No mark: {error}");
            let test = json!({"name": "Not graded: an instructor must mark this", "score": 0, "max_score": 0, "status": "failed", "output": output, "output_format": "text"});
            return json!({"output": output, "output_format": "text", "tests": [test]});
        }
    };
    let tests = tests(report, marking).into_iter().map(|Test { name, is_required, score, failure }| {
        json!({
            "name": name,
            "score": points(score),
            "max_score": u8::from(is_required),
            "status": if failure.is_none() { "passed" } else { "failed" },
            "output": failure.map(|(_, text)| text).unwrap_or_default(),
            "output_format": "text",
        })
    });
    json!({"score": points(report.score(marking)), "output": notes(report), "output_format": "text", "tests": tests.collect::<Vec<_>>()})
}
