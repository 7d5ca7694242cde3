//! `lab check --run`, and marks that must never be a zero.

use std::fs;

use serde_json::{Value, json};
use tempfile::{TempDir, tempdir};

use crate::lab::{check, submission};
use crate::{Finished, finish, linelab};

/// A program in the plain protocol that does DDA. `before` runs at the start of each case.
fn protocol_program(before: &str) -> TempDir {
    let folder = tempdir().unwrap();
    let code = format!(
        "import sys\nfor line in sys.stdin:\n name, *numbers = line.split()\n if name != 'dda': continue
 a, b, c, d = map(int, numbers)\n n = max(abs(c - a), abs(d - b))\n {before}
 for i in range(n + 1): print(round(a + i * (c - a) / (n or 1)), round(b + i * (d - b) / (n or 1)))\n print('end')"
    );
    fs::write(folder.path().join("my lines.py"), code).unwrap();
    folder
}

fn run_in(folder: &TempDir, command: &str, options: &str) -> Finished {
    finish(linelab(&format!("lab check {options} --run")).arg(command).current_dir(folder))
}

const PYTHON: &str = if cfg!(windows) { "python 'my lines.py'" } else { "python3 'my lines.py'" };

#[test]
fn a_command_is_graded_and_its_other_output_is_ignored() {
    let folder = protocol_program("print('steps', n); print(1, 2, file=sys.stderr)");
    let report = run_in(&folder, PYTHON, "--format json").json();
    let diagnoses = [0, 1].map(|index| &report["exercises"][index]["diagnosis"]);
    assert_eq!((&report["score"], diagnoses), (&json!(13), [&Value::Null, &json!("not-started")]), "{report}");
}

#[test]
fn a_command_has_the_same_diagnoses_and_limits() {
    for (before, diagnosis, evidence) in [
        ("a / n", "zero-length", "crashed"),
        ("while n == 3: print(a, b)", "never-ends", "kept drawing"),
        ("while (a, b, c, d) == (0, 0, 3, 0): pass", "never-ends", "(0,0)→(3,0) the code ran out of time"),
    ] {
        let report = run_in(&protocol_program(before), PYTHON, "--exercise dda --format json").json();
        let result = &report["exercises"][0];
        assert!(result["diagnosis"] == diagnosis && result["evidence"].to_string().contains(evidence), "{result}");
    }
}

#[test]
fn a_command_that_never_answers_has_no_mark() {
    let folder = protocol_program("sys.exit('cannot find the class')");
    run_in(&folder, PYTHON, "").assert_refused("It printed: cannot find the class");
    run_in(&folder, "no-such-command a", "").assert_refused("cannot find no-such-command");
}

#[test]
fn the_manuals_examples_pass() {
    let (manual, folder) = (include_str!("../../docs/lab.md"), tempdir().unwrap());
    for (language, file, command) in [("java", "Lines.java", "java Lines.java"), ("js", "lines.js", "node lines.js")] {
        let code = manual.split(&format!("```{language}\n")).nth(1).unwrap().split("```").next().unwrap();
        fs::write(folder.path().join(file), code).unwrap();
        let finished = run_in(&folder, command, "--exercise dda");
        assert!(manual.contains(command) && finished.status == 0, "{}{}", finished.out, finished.err);
    }
}

#[test]
fn what_could_not_be_run_has_no_mark_in_any_format() {
    let (empty, code) = (tempdir().unwrap(), submission("void dda(int, int, int, int) {}"));
    // The second compiler starts, but builds nothing.
    let broken = if cfg!(windows) { "g++ -no-such-option" } else { "c++ -no-such-option" };
    for (folder, compiler) in [(&empty, "c++"), (&code, "no-such-compiler"), (&code, broken)] {
        let out = |format: &str| {
            finish(linelab(&format!("lab check --format {format}")).arg(folder.path()).env("CXX", compiler)).out
        };
        let [report, results]: [Value; 2] =
            ["json", "gradescope"].map(|format| serde_json::from_str(&out(format)).unwrap());
        assert!(report["score"].is_null() && report["error"].is_string(), "{report}");
        assert!(results["score"].is_null() && results["tests"][0]["max_score"] == 0, "{results}");
        assert!(out("csv").contains(",,,,,,,,") && out("junit").contains("failures=\"0\" errors=\"1\""));
    }
}

#[test]
fn a_warning_is_in_every_format_and_leaves_the_score() {
    let folder = submission(
        "def dda(a, b, c, d):\n n = max(abs(c - a), abs(d - b), 1)
 for i in range(n + 1): draw_pixel(round(a + i * (c - a) / n), round(b + i * (d - b) / n))\ndef bres(*ends): dda(*ends)",
    );
    for format in ["text", "json", "csv", "junit", "gradescope"] {
        let finished = check(&folder, &format!("--exercise bres --scope first-octant --format {format}"));
        assert!(finished.status == 0 && finished.out.contains("but dda uses floating point"), "{}", finished.out);
    }
}

#[test]
fn old_line_ends_and_a_final_ctrl_z_are_read() {
    let folder = tempdir().unwrap();
    for name in ["shifted.c", "global_lists.py"] {
        let code = fs::read_to_string(format!("{}/tests/programs/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap();
        fs::write(folder.path().join(name), code.replace("\r\n", "\n").replace('\n', "\r") + "\x1a").unwrap();
        assert_eq!(check(folder.path().join(name), "").status, 0, "{name}");
    }
}

#[test]
fn partial_credit_ranks_nearly_correct_work_above_mostly_wrong_work() {
    let credit = |name: &str| {
        let path = format!("{}/tests/programs/{name}", env!("CARGO_MANIFEST_DIR"));
        check(path, "--format json").json()["exercises"][0]["credit"].as_f64().unwrap()
    };
    let [circle, first_octant, rounded] = ["divided_circle.cpp", "first_octant.c", "rounds_each_step.py"].map(credit);
    assert!(
        circle > 0.8 && first_octant > 0.55 && (0.2..first_octant).contains(&rounded),
        "{circle} {first_octant} {rounded}"
    );
}
