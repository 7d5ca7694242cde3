//! The programs in tests/programs, against their expected results. `CC` and `CXX` choose the compiler.

use std::path::{Path, PathBuf};

use serde::Deserialize;
use serde_json::Value;

use crate::lab::check;

#[derive(Deserialize)]
struct Table {
    program: Vec<Expected>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Expected {
    path: String,
    #[serde(default)]
    options: String,
    result: String,
    #[serde(default)]
    warnings: Vec<String>,
    #[serde(default)]
    says: String,
    mistakes: Option<Value>,
}

fn result(report: &Value) -> String {
    if report["score"].is_null() {
        return "no mark".to_owned();
    }
    let one =
        |it: &Value| format!("{}: {}", it["name"].as_str().unwrap(), it["diagnosis"].as_str().unwrap_or("passed"));
    report["exercises"].as_array().unwrap().iter().map(one).collect::<Vec<_>>().join(", ")
}

fn folder() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/programs")
}

fn table() -> Table {
    toml::from_str(include_str!("../programs/expected.toml")).unwrap()
}

fn assert_as_expected(is_chosen: fn(&Expected) -> bool) {
    let (folder, table) = (folder(), table());
    for entry in std::fs::read_dir(&folder).unwrap() {
        let name = entry.unwrap().file_name();
        assert!(
            name == "expected.toml" || table.program.iter().any(|it| name == *it.path),
            "{} has no row",
            name.display()
        );
    }
    let (mut count, mut wrong) = (0, Vec::new());
    for expected in table.program.iter().filter(|expected| is_chosen(expected)) {
        let report = check(folder.join(&expected.path), &format!("--format json {}", expected.options)).json();
        let warnings: Vec<_> =
            report["warnings"].as_array().unwrap().iter().map(|it| it["kind"].as_str().unwrap()).collect();
        if result(&report) != expected.result
            || warnings != expected.warnings
            || !report.to_string().contains(&expected.says)
            || expected.mistakes.as_ref().is_some_and(|all| *all != report["exercises"][0]["mistakes"])
        {
            let said = [&report["error"], &report["assumed"], &report["exercises"][0]["evidence"], &report["warnings"]];
            wrong.push(format!("{}: {} {}", expected.path, result(&report), said.map(Value::to_string).join(" ")));
        }
        count += 1;
    }
    assert!(count > 10 && wrong.is_empty(), "{} of {count} are wrong:\n{}", wrong.len(), wrong.join("\n"));
}

fn is_c(expected: &Expected) -> bool {
    Path::new(&expected.path).extension().is_some_and(|ending| ending != "py")
}

#[test]
fn each_c_and_cpp_program_gets_its_expected_result() {
    assert_as_expected(is_c);
}

#[test]
fn each_python_program_and_folder_gets_its_expected_result() {
    assert_as_expected(|expected| !is_c(expected));
}

/// A class shares the driver's object code and precompiled headers.
#[test]
fn programs_get_the_same_results_in_a_class() {
    let names = [
        "apple.cpp",
        "all_headers.cpp",
        "old_c.c",
        "fixed_constructor.cpp",
        "global_vector.cpp",
        "mirror.c",
        "stops_early.c",
    ];
    let class = tempfile::tempdir().unwrap();
    for (name, copy) in names.into_iter().flat_map(|name| [(name, "a"), (name, "b")]) {
        std::fs::copy(folder().join(name), class.path().join(format!("{copy}-{name}"))).unwrap();
    }
    let (reports, table) = (check(class.path().join("*"), "--format json").json(), table());
    let reports = reports["submissions"].as_array().unwrap();
    assert_eq!(reports.len(), 2 * names.len());
    for report in reports {
        let expected =
            table.program.iter().find(|it| report["folder"].as_str().unwrap().ends_with(&format!("-{}", it.path)));
        assert_eq!(result(report), expected.unwrap().result, "{report}");
    }
}
