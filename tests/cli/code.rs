//! `trace --python` and `--program`.

use std::fs;
use std::path::Path;

use super::*;

fn within(folder: &Path, arguments: &str) -> Finished {
    finish(linelab(arguments).current_dir(folder))
}

#[test]
fn the_printed_python_can_be_changed_compared_traced_and_checked() {
    let folder = tempfile::tempdir().unwrap();
    let text = run("trace --python").out;
    fs::write(folder.path().join("same.py"), &text).unwrap();
    fs::write(folder.path().join("changed.py"), text.replace(">= dx", "> dx")).unwrap();
    let compare = |file: &str| {
        within(folder.path(), &format!("compare --line 0,0,2,1 --against bresenham --check --program {file}"))
    };
    assert_eq!(compare("same.py").status, 0);
    let changed = compare("changed.py");
    assert!(changed.status == 1 && changed.out.contains("your code") && changed.out.contains("tie"), "{}", changed.out);
    assert!(within(folder.path(), "trace --line 0,0,2,1 --program changed.py --format csv").out.contains("\n1,1,0,"));
    assert_eq!(within(folder.path(), "lab check same.py --format json").json()["exercises"][0]["name"], "bres");
    assert_eq!(within(folder.path(), "lab check same.py").status, 0);
    assert!(run("trace --python --algorithm dda-steps").out.contains("drift less"));
    run("trace --python --algorithm wu").assert_refused("wu has no Python");
}

#[test]
fn compare_never_runs_a_scenes_code() {
    let folder = tempfile::tempdir().unwrap();
    let text = "open('WITNESS', 'w')\ndef line(x, y, a, b):\n    draw_pixel(x, y)\n";
    let witness = folder.path().join("ran");
    fs::write(folder.path().join("a.py"), text.replace("'WITNESS'", &format!("{:?}", witness.to_str().unwrap())))
        .unwrap();
    assert_eq!(within(folder.path(), "--program a.py --save a.toml").status, 0);
    for arguments in ["compare a.toml --against dda", "compare a.py --against dda", "trace a.toml"] {
        let finished = within(folder.path(), arguments);
        assert!(finished.status == 0 && finished.err.contains("was not run") && !witness.exists(), "{arguments}");
    }
    assert!(within(folder.path(), "compare --program a.py --against dda").status == 0 && witness.exists());
}

#[test]
fn a_program_that_cannot_draw_is_refused_with_the_reason() {
    let folder = tempfile::tempdir().unwrap();
    let start = "def line(x, y, a, b):\n    draw_pixel(x, y)\n";
    let cases = [
        (format!("{start}    if\n"), "a.py: line 3: SyntaxError"),
        (format!("{start}    1 / 0\n"), "ZeroDivisionError"),
        ("#".repeat(20_001), "limit of 20,000 bytes"),
    ];
    for (text, words) in cases {
        fs::write(folder.path().join("a.py"), text).unwrap();
        within(folder.path(), "compare --against dda --program a.py").assert_refused(words);
    }
    fs::write(folder.path().join("a.py"), start).unwrap();
    let mut command = linelab("compare --against dda --program a.py");
    finish(command.current_dir(folder.path()).env("PYTHON", "no-such-python")).assert_refused("Install Python 3");
}
