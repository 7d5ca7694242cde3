//! Lab results for students and instructors.

mod advice;
mod autograders;

use std::io::{self, Write};
use std::path::PathBuf;

pub use advice::{frame, other_mistakes};
use serde_json::{Value, json};

use super::{json, markup, plural, text};
use crate::lab::{Diagnosis, Exercise, Grade, LabError, Language, Marking, Report, Scope, Task};
use crate::raster::{Pixel, YAxis};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LabFormat {
    Text,
    Json,
    Csv,
    Junit,
    Gradescope,
}

impl LabFormat {
    pub const ALL: [Self; 5] = [Self::Text, Self::Json, Self::Csv, Self::Junit, Self::Gradescope];

    pub fn id(self) -> &'static str {
        match self {
            Self::Text => "text",
            Self::Json => "json",
            Self::Csv => "csv",
            Self::Junit => "junit",
            Self::Gradescope => "gradescope",
        }
    }
}

/// One folder or file, with its report or the error that prevented a report.
pub struct Checked {
    pub path: PathBuf,
    pub report: Result<Report, LabError>,
}

pub fn write(out: &mut dyn Write, all: &[Checked], format: LabFormat, marking: Marking) -> io::Result<()> {
    match (format, all) {
        (LabFormat::Text, [Checked { report: Ok(report), .. }]) => as_text(out, report, marking),
        (LabFormat::Text, _) => class_as_text(out, all, marking),
        (LabFormat::Json, [one]) => json::write(out, &as_json(one, marking)),
        (LabFormat::Json, _) => {
            let submissions: Vec<_> = all.iter().map(|one| as_json(one, marking)).collect();
            json::write(out, &json!({"format": json::FORMAT, "submissions": submissions}))
        }
        (LabFormat::Csv, _) => {
            let mut writer = csv::Writer::from_writer(out);
            let rows = table(all, marking);
            rows.iter().try_for_each(|row| writer.write_record(row.iter().map(|cell| markup::csv(cell))))?;
            writer.flush()
        }
        (LabFormat::Junit, _) => autograders::junit(out, all, marking),
        (LabFormat::Gradescope, _) => {
            all.iter().try_for_each(|one| json::write(out, &autograders::gradescope(one, marking)))
        }
    }
}

fn verdict(grade: &Grade) -> &'static str {
    grade.diagnosis().map_or("passed", Diagnosis::id)
}

/// Each exercise's verdict, and the evidence for its first mistake.
pub fn summary(report: &Report) -> String {
    let one = |grade: &Grade| {
        let evidence = grade.mistakes.first().map_or_else(String::new, |mistake| format!(" {}", mistake.evidence));
        format!(
            "{}: {}.{evidence}",
            grade.exercise.id(),
            grade.diagnosis().map_or_else(|| "passed".to_owned(), Diagnosis::title_and_id)
        )
    };
    report.grades.iter().map(one).collect::<Vec<_>>().join(" ")
}

/// A score without a fraction is written as an integer, because some programs expect one.
fn points(score: f64) -> Value {
    if score.fract() == 0.0 { json!(score as u32) } else { json!(score) }
}

fn as_text(out: &mut dyn Write, report: &Report, marking: Marking) -> io::Result<()> {
    if report.grades.iter().any(|grade| grade.diagnosis() == Some(Diagnosis::CompileError)) {
        writeln!(out, "{}\n", report.messages.trim_end())?;
    }
    if let (Some(assumed), Some(grade)) = (&report.assumed, report.grades.first()) {
        writeln!(
            out,
            "{assumed}\n{} To change what linelab assumed, use --exercise, --function, --order and --scope.\n",
            match grade.scope {
                Scope::Positive => "Only coordinates of 0 or more were tested (--scope positive).".to_owned(),
                scope => format!("The cases are those of --scope {}.", scope.id()),
            }
        )?;
    }
    for grade in &report.grades {
        let name = format!("{}{}", grade.exercise.id(), if grade.is_required { "" } else { " (optional)" });
        let mut lines = Vec::from_iter(grade.remark.map(str::to_owned));
        if let Some(mistake) = grade.mistakes.first() {
            writeln!(out, "{name}: FAILED. {}.", mistake.diagnosis.title_and_id())?;
            lines.extend(advice::advice(
                grade,
                mistake,
                "A short case that shows the mistake",
                mistake.example.as_ref(),
            ));
            lines.extend(mistake.example.as_ref().map(|_| failing_groups(grade)));
        } else {
            writeln!(
                out,
                "{name}: passed all {}",
                plural(grade.groups.values().map(|tally| tally.cases).sum(), "case")
            )?;
        }
        lines.iter().try_for_each(|line| writeln!(out, "{}", format!("  {line}").trim_end()))?;
        writeln!(out)?;
    }
    let what = if marking == Marking::Partial { "points, with partial credit" } else { "groups of cases are correct" };
    let verdict = if report.has_passed() { "Passed" } else { "Not passed yet" };
    writeln!(out, "{verdict}: {} of {} {what}.", points(report.score(marking)), report.max_score())?;
    if report.has_passed() {
        writeln!(out, "{WHAT_A_PASS_MEANS}")?;
    }
    warning_lines(report).iter().try_for_each(|line| writeln!(out, "{line}"))
}

const WHAT_A_PASS_MEANS: &str = "A pass means that the pixels are correct. It does not show which algorithm drew them.";

fn warning_lines(report: &Report) -> Vec<String> {
    report.warnings.iter().map(|warning| format!("Warning: {} ({})", warning.text, warning.kind.id())).collect()
}

fn language(report: &Report) -> &'static str {
    report.language.map_or("command", Language::id)
}

/// Writes a table with a row for each submission. Errors and warnings come after the table.
fn class_as_text(out: &mut dyn Write, all: &[Checked], marking: Marking) -> io::Result<()> {
    const SHORT_COLUMNS: usize = 8;
    let rows = table(all, marking);
    let short = rows.iter().map(|row| {
        let mut cells = row[..SHORT_COLUMNS].to_vec();
        if cells[3].is_empty() {
            "no mark".clone_into(&mut cells[3]);
        }
        cells
    });
    text::columns(out, short.collect::<Vec<_>>().into_iter())?;
    writeln!(out, "\n{WHAT_A_PASS_MEANS}")?;
    for (row, Checked { report, .. }) in rows[1..].iter().zip(all) {
        let notes = report.as_ref().map_or_else(|error| vec![format!("No mark: {error}")], warning_lines);
        notes.iter().try_for_each(|note| writeln!(out, "{}: {note}", row[0]))?;
    }
    Ok(())
}

fn failing_groups(grade: &Grade) -> String {
    let failing = grade.groups.iter().filter(|(_, tally)| !tally.is_full()).map(|(group, _)| group.to_string());
    let failing: Vec<_> = failing.collect();
    if failing.len() == grade.groups.len() {
        "Every group of cases fails.".to_owned()
    } else {
        format!("These groups of cases fail: {}.", failing.join(", "))
    }
}

fn table(all: &[Checked], marking: Marking) -> Vec<Vec<String>> {
    let headings =
        ["folder", "language", "passed", "score", "max_score", "dda", "bres", "circle", "error", "assumed", "warnings"];
    let rows = all.iter().map(|Checked { path, report }| {
        let mut row = vec![path.display().to_string().replace(char::is_control, "?")];
        match report {
            Ok(report) => {
                row.extend([language(report).to_owned(), report.has_passed().to_string()]);
                row.extend([points(report.score(marking)).to_string(), report.max_score().to_string()]);
                let grade = |exercise| report.grades.iter().find(|grade| grade.exercise == exercise);
                row.extend(Exercise::ALL.map(|exercise| grade(exercise).map_or("", verdict).to_owned()));
                let warnings = report.warnings.iter().map(|warning| format!("{}: {}", warning.kind.id(), warning.text));
                let assumed = report.assumed.as_deref().unwrap_or_default().replace('\n', " ");
                row.extend([String::new(), assumed, warnings.collect::<Vec<_>>().join(" ")]);
            }
            // The code may be correct, so it gets no mark instead of a zero.
            Err(error) => row.extend(["", "", "", "", "", "", "", &error.to_string(), "", ""].map(str::to_owned)),
        }
        row
    });
    std::iter::once(headings.map(str::to_owned).to_vec()).chain(rows).collect()
}

fn as_json(Checked { path, report }: &Checked, marking: Marking) -> Value {
    let folder = path.to_string_lossy();
    let report = match report {
        Ok(report) => report,
        Err(error) => {
            return json!({"format": json::FORMAT, "folder": folder, "passed": false, "score": null, "max_score": null, "error": error.to_string(), "warnings": [], "exercises": []});
        }
    };
    json!({
        "format": json::FORMAT,
        "folder": folder,
        "language": language(report),
        "passed": report.has_passed(),
        "score": points(report.score(marking)),
        "max_score": report.max_score(),
        "assumed": report.assumed,
        "warnings": report.warnings.iter().map(|it| json!({"kind": it.kind.id(), "text": it.text})).collect::<Vec<_>>(),
        "compiler_output": report.messages,
        "exercises": report.grades.iter().map(exercise).collect::<Vec<_>>(),
    })
}

fn exercise(grade: &Grade) -> Value {
    let first = grade.mistakes.first();
    let example = first.and_then(|mistake| mistake.example.as_ref());
    let first_hundred = |pixels: &[Pixel]| pixels.iter().take(100).copied().map(json::pixel).collect::<Vec<_>>();
    let groups = grade.groups.iter().map(|(group, tally)| {
        json!({"name": group.to_string(), "cases": tally.cases, "passed": tally.passed, "credit": tally.score(Marking::Partial)})
    });
    let findings = grade.mistakes.iter().map(|mistake| {
        let case = mistake.example.as_ref().map(|example| example.task.numbers());
        json!({"diagnosis": mistake.diagnosis.id(), "evidence": mistake.evidence, "hint": mistake.hint, "counterexample": case})
    });
    json!({
        "name": grade.exercise.id(),
        "required": grade.is_required,
        "scope": grade.scope.id(),
        "y_down": grade.y_axis == YAxis::Down,
        "passed": first.is_none(),
        "credit": grade.credit(),
        "diagnosis": grade.diagnosis().map(Diagnosis::id),
        "mistakes": grade.mistakes.iter().map(|mistake| mistake.diagnosis.id()).collect::<Vec<_>>(),
        "evidence": first.map(|mistake| &mistake.evidence),
        "hint": first.map(|mistake| mistake.hint),
        "remark": grade.remark,
        "counterexample": example.map(|example| example.task.numbers()),
        "missing": example.map(|example| first_hundred(&example.faults.missing)),
        "extra": example.map(|example| first_hundred(&example.faults.extra)),
        "shortest_failure": grade.shortest.map(Task::numbers),
        "findings": findings.collect::<Vec<_>>(),
        "groups": groups.collect::<Vec<_>>(),
    })
}
