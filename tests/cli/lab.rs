//! `linelab lab`: scaffolds, what passes, and the instructor's formats.

use std::fs;
use std::path::Path;

use serde_json::{Value, json};
use tempfile::{TempDir, tempdir};

use crate::{Finished, finish, linelab};

/// A folder holding `code` as the student's file, in the language that it looks like.
pub fn submission(code: &str) -> TempDir {
    let folder = tempfile::Builder::new().prefix("a student's lab ").tempdir().unwrap();
    let (name, text) = if code.contains("def ") {
        ("lines.py", format!("import math\n{code}\n"))
    } else if code.contains("fn ") {
        let other = if code.contains("fn dda") { "bres" } else { "dda" };
        ("lines.rs", format!("use crate::draw_pixel;\npub fn {other}(_: i32, _: i32, _: i32, _: i32) {{}}\n{code}"))
    } else {
        let others = ["dda", "bres"].into_iter().filter(|name| !code.contains(&format!("void {name}")));
        let stubs = others.map(|name| format!("void {name}(int, int, int, int) {{}}\n")).collect::<Vec<_>>().concat();
        (
            "lines.cpp",
            format!(
                "#include \"lines.h\"\n#include <math.h>\n#include <stdio.h>\n#include <stdlib.h>\n#include <utility>\nusing std::swap;\n{stubs}{code}"
            ),
        )
    };
    fs::write(folder.path().join(name), text).unwrap();
    folder
}

pub fn check(folder: impl AsRef<Path>, options: &str) -> Finished {
    finish(linelab(&format!("lab check {options}")).arg(folder.as_ref()))
}

fn new(options: &str) -> TempDir {
    let folder = tempfile::Builder::new().prefix("lab with spaces ").tempdir().unwrap();
    assert_eq!(finish(linelab(&format!("lab new {options}")).arg(folder.path())).status, 0);
    folder
}

fn diagnoses(result: &Value) -> Vec<Value> {
    result["exercises"].as_array().unwrap().iter().map(|exercise| exercise["diagnosis"].clone()).collect()
}

#[test]
fn in_each_language_the_scaffold_builds_and_the_solution_passes() {
    for language in ["c", "cpp", "python", "rust"] {
        let scaffold = check(new(&format!("--lang {language}")), "--format json");
        assert_eq!((scaffold.status, diagnoses(&scaffold.json())), (1, vec![json!("not-started"); 2]), "{language}");
        let solution = check(new(&format!("--lang {language} --solution")), "--ties high --format json");
        assert_eq!((solution.status, diagnoses(&solution.json())), (0, vec![Value::Null; 3]), "{language}");
        assert_eq!(solution.json()["compiler_output"], "");
    }
}

#[test]
fn new_never_overwrites() {
    let folder = tempdir().unwrap();
    fs::write(folder.path().join("lines.h"), "mine").unwrap();
    finish(linelab("lab new --lang cpp").arg(folder.path())).assert_refused("lines.h already exists");
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 1);
}

#[test]
fn any_correct_solution_passes() {
    for (exercise, code) in [
        // Single precision, rounding half away from zero, and a print for every pixel.
        ("dda", r#"void dda(int a, int b, int c, int d) { int n = fmax(abs(c - a), abs(d - b)); float x = a, y = b;
            for (int i = 0; i <= n; i++) { printf("%f %f", x, y); draw_pixel(roundf(x), roundf(y)); x += (c - a) / (float)n; y += (d - b) / (float)n; } }"#),
        // Backwards, rounding half to even, with each pixel twice.
        ("dda", "def dda(a, b, c, d):\n n = max(abs(c - a), abs(d - b))\n for i in 2 * list(range(n, -1, -1)): draw_pixel(round(a + (c - a) * i / (n or 1)), round(b + (d - b) * i / (n or 1)))"),
        // One level of recursion for each pixel.
        ("dda", "def dda(a, b, c, d, i=0):\n n = max(abs(c - a), abs(d - b))\n draw_pixel(round(a + (c - a) * i / (n or 1)), round(b + (d - b) * i / (n or 1)))\n if i < n: dda(a, b, c, d, i + 1)"),
        // One error term for both axes, printing to standard error.
        ("bres", r#"void bres(int a, int b, int c, int d) { int dx = abs(c - a), dy = -abs(d - b), e = dx + dy;
            for (;;) { draw_pixel(a, b); if (a == c && b == d) break; int e2 = 2 * e;
            if (e2 >= dy) { e += dy; a += a < c ? 1 : -1; } if (e2 <= dx) { e += dx; b += b < d ? 1 : -1; } } fputs("done", stderr); }"#),
        ("bres", "pub fn bres(a: i32, b: i32, c: i32, d: i32) { let n = (c - a).abs().max((d - b).abs()); let (mut x, mut y, mut ex, mut ey) = (a, b, n / 2, n / 2);
            for _ in 0..=n { draw_pixel(x, y); ex -= (c - a).abs(); ey -= (d - b).abs();
            if ex < 0 { ex += n; x += (c - a).signum(); } if ey < 0 { ey += n; y += (d - b).signum(); } } }"),
        ("circle", "def circle(cx, cy, r):\n x, y, d = 0, r, 3 - 2 * r\n while x <= y:\n  for u, v in ((x, y), (y, x)):\n   for s in (1, -1):\n    draw_pixel(cx + s * u, cy + v); draw_pixel(cx + s * u, cy - v)\n  if d < 0: d += 4 * x + 6\n  else: d += 4 * (x - y) + 10; y -= 1\n  x += 1"),
    ] {
        let finished = check(submission(code), &format!("--exercise {exercise}"));
        assert_eq!(finished.status, 0, "{code}\n{}", finished.out);
    }
}

#[test]
fn ties_makes_it_strict() {
    let result = check(new("--solution"), "--exercise bres --ties low --format json").json();
    assert_eq!(diagnoses(&result), ["wrong-tie"]);
    assert_eq!(result["exercises"][0]["counterexample"], json!([0, 0, 6, 3]));
}

#[test]
fn a_failure_has_a_picture_of_missing_and_extra_pixels() {
    let out = check(
        submission(
            "def dda(a, b, c, d):\n for i in range(abs(c - a) + 1): draw_pixel(a + i, b + i * (c - a == d - b))",
        ),
        "--exercise dda",
    )
    .out;
    let picture: Vec<_> = out.lines().map(str::trim).skip_while(|line| !line.starts_with("1 ")).take(2).collect();
    assert_eq!(picture, ["1 ...oo...", "0 .##xxxx."], "{out}");
}

#[test]
fn the_folders_own_harness_is_not_used() {
    let folder = new("--lang python");
    fs::write(folder.path().join("harness.py"), "raise SystemExit('tampered')").unwrap();
    assert_eq!(diagnoses(&check(&folder, "--format json").json()), ["not-started"; 2]);
}

#[test]
fn a_missing_compiler_is_named_with_what_to_install() {
    let folder = new("--lang cpp");
    let finished = finish(linelab("lab check").arg(folder.path()).env("CXX", "no-such-compiler"));
    finished.assert_refused("no-such-compiler");
    finished.assert_refused("apt install g++");
}

#[cfg(target_os = "linux")]
#[test]
fn no_process_is_left_behind_even_if_linelab_is_killed() {
    use std::time::Duration;
    let wait_for = |condition: &dyn Fn() -> bool| {
        (0..1000).any(|_| condition() || (std::thread::sleep(Duration::from_millis(20)), false).1)
    };
    for is_killed in [false, true] {
        let (notes, scratch) = (tempdir().unwrap(), tempdir().unwrap());
        let log = notes.path().join("pids");
        let folder = submission(&format!(
            "import os\ndef dda(*_):\n os.fork()\n print(os.getpid(), file=open('{}', 'a'), flush=True)\n while True: pass",
            log.display()
        ));
        let mut command = linelab("lab check --exercise dda");
        let mut child = command
            .arg(folder.path())
            .env("TMPDIR", scratch.path())
            .stdout(std::process::Stdio::null())
            .spawn()
            .unwrap();
        assert!(wait_for(&|| fs::read_to_string(&log).is_ok_and(|pids| pids.lines().count() >= 2)));
        if is_killed {
            child.kill().unwrap();
        }
        child.wait().unwrap();
        let is_running =
            |pid: &str| fs::read_to_string(format!("/proc/{pid}/stat")).is_ok_and(|stat| !stat.contains(") Z"));
        assert!(wait_for(&|| !fs::read_to_string(&log).unwrap().lines().any(is_running)));
    }
}

#[test]
fn a_class_gets_a_row_each_and_one_bad_folder_stops_nothing() {
    let class = tempdir().unwrap();
    for options in ["good --solution", "=1+1"] {
        assert_eq!(finish(linelab(&format!("lab new {options}")).current_dir(&class)).status, 0);
    }
    let finished = finish(linelab("lab check =1+1 absent good --format csv").current_dir(&class));
    let rows: Vec<_> = finished.out.lines().collect();
    assert_eq!((finished.status, rows.len()), (1, 4));
    assert_eq!(rows[1], "'=1+1,cpp,false,0,26,not-started,not-started,,,,");
    assert!(rows[2].starts_with("absent,,,,"));
    assert_eq!(rows[3], "good,cpp,true,26,26,passed,passed,passed,,,");
    assert!(finished.err.contains("3 of 3"));
}

#[test]
fn autograders_get_partial_credit_and_prints_stay_text() {
    // Right for horizontal lines, and for a line of no length.
    let folder = submission(
        "def dda(a, b, c, d):\n print('<b>&\\x01]]>')\n for x in range(min(a, c), max(a, c) + 1): draw_pixel(x, b)",
    );
    let results: Value = serde_json::from_str(&check(&folder, "--exercise dda --format gradescope").out).unwrap();
    let tests = results["tests"].as_array().unwrap();
    let passed: Vec<_> =
        tests.iter().filter(|test| test["status"] == "passed").map(|test| (&test["name"], &test["score"])).collect();
    assert_eq!(passed, [(&json!("dda: horizontal"), &json!(1)), (&json!("dda: zero length"), &json!(1))]);
    assert!(tests.len() == 13 && tests.iter().all(|test| test["max_score"] == 1 && test["output"].is_string()));

    let output = |name: &str| tests.iter().find(|test| test["name"] == name).unwrap()["output"].to_string();
    assert!(
        output("dda: octant 1").contains("dda(0, 0, 5, 2)") && output("dda: vertical").contains("dda(0, -1, 0, 4)")
    );

    let junit = check(&folder, "--exercise dda --format junit").out;
    let junit = roxmltree::Document::parse(&junit).unwrap();
    let failures: Vec<_> = junit.descendants().filter(|node| node.has_tag_name("failure")).collect();
    assert!(failures.len() == 11 && failures[0].text().unwrap().contains("<b>&]]>"));
}

#[test]
fn partial_credit_changes_the_score_in_every_format_only_when_asked() {
    let folder = submission(
        "def dda(a, b, c, d):\n n = max(abs(c - a), abs(d - b))\n for i in range(n): draw_pixel(round(a + (c - a) * i / n), round(b + (d - b) * i / n))",
    );
    let run = |options: &str| check(&folder, &format!("--exercise dda --scope first-octant {options}"));
    let plain = run("--format json").json();
    assert_eq!(
        (&plain["score"], &plain["max_score"], &plain["exercises"][0]["credit"]),
        (&json!(0), &json!(4), &json!(0.92))
    );
    assert_eq!(plain["exercises"][0]["mistakes"], json!(["last-pixel-missing"]));
    for format in ["text", "json", "csv", "junit", "gradescope"] {
        assert!(run(&format!("--partial --format {format}")).out.contains("3.68"), "{format}");
    }
}

#[test]
fn the_sheet_says_what_the_scope_is() {
    let sheet = fs::read_to_string(new("--scope first-octant").path().join("ASSIGNMENT.md")).unwrap();
    assert!(sheet.contains("a slope from 0 to 1") && sheet.contains("`linelab lab check . --scope first-octant`"));
}

#[test]
fn a_circle_that_keeps_its_row_at_zero_passes_with_a_remark() {
    let remark = |test: &str| {
        let code = format!(
            "def circle(cx, cy, r):\n x, y, p = 0, r, 1 - r\n while x <= y:\n  for s in (1, -1):\n   for u, v in ((x, y), (y, x), (x, -y), (y, -x)): draw_pixel(cx + s * u, cy + v)\n  x += 1\n  if p {test} 0: p += 2 * x + 1\n  else: y -= 1; p += 2 * (x - y) + 1"
        );
        let finished = check(submission(&code), "--exercise circle --format json");
        (finished.status, finished.json()["exercises"][0]["remark"].is_string())
    };
    assert_eq!([remark("<"), remark("<=")], [(0, false), (0, true)]);
}

#[test]
fn habits_from_other_programs_do_not_stop_a_lab_from_being_checked() {
    let c = "#include <math.h>\n#include <stdlib.h>\n#include <unistd.h>\n#include \"lines.h\"\nint y1;\nint round(double v) { return floor(v + 0.5); }
        void bres(double a, double b, double c, double d) { int n = fmax(fabs(c - a), fabs(d - b));
        for (int i = 0; i <= n; i++) { draw_pixel(round(a + (c - a) * i / (n + !n)), round(b + (d - b) * i / (n + !n))); usleep(1000); } }
        int main() { return 0; }";
    let python = "import time\ndef bres(a, b, c, d):\n time.sleep(1)\n n = max(abs(c - a), abs(d - b))
 return [(round(a + (c - a) * i / (n or 1)), round(b + (d - b) * i / (n or 1))) for i in range(n + 1)]
x = int(input('x? '))\nbres(x, 0, 5, 5)\nwhile True: pass";
    for (name, code) in [("lines.c", c), ("lines.cpp", c), ("lines.py", python)] {
        let folder = tempdir().unwrap();
        fs::write(folder.path().join(name), code).unwrap();
        let result = check(&folder, "--scope first-octant --format json").json();
        assert_eq!(diagnoses(&result), [json!("not-started"), Value::Null], "{name}: {result}");
        assert_eq!(result["exercises"][0]["evidence"], "The file has no function named dda.");
    }
}
