//! Files on the command line, and what happens when they cannot be written.

use std::fs;

use tempfile::{TempDir, tempdir};

use crate::{Finished, finish, linelab, run};

fn run_in(folder: &TempDir, arguments: &str) -> Finished {
    finish(linelab(arguments).current_dir(folder))
}

#[test]
fn a_saved_scene_gives_the_same_picture() {
    let folder = tempdir().unwrap();
    let scene = "--line 0.3,1,20,-7.5 --loop 0,0,5,1,2,6 --circle 1,1,4 --sides 7 --algorithm midpoint --ties left --omit-last --gl-offset 0.375 --y-down --window 640x480 --window-origin -3,-9";
    let first = run_in(&folder, &format!("compare {scene} --save a.toml --format json"));
    assert_eq!(run_in(&folder, "compare a.toml --format json").json(), first.json());
    assert_eq!(run_in(&folder, "a.toml --save b.toml").status, 0);
    assert_eq!(fs::read(folder.path().join("a.toml")).unwrap(), fs::read(folder.path().join("b.toml")).unwrap());
}

#[test]
fn a_format_1_file_keeps_the_picture_that_it_had_in_a_texture() {
    for (file, options) in [
        ("lines", "--line 2,6,2,2 --loop -6,-3,-2,-3,-2,1,-6,1"),
        (
            "options",
            "--strip -7,2,0,-1.5,6,3.25 --circle 1,0,3 --sides 9 --algorithm midpoint --ties left --omit-last \
             --gl-offset 0.375 --width 2 --grid 30x20 --origin -9,-6",
        ),
    ] {
        let opened = run(&format!("compare tests/scenes/format-1-{file}.toml --format json")).json();
        assert_eq!(opened, run(&format!("compare {options} --target texture --format json")).json());
        assert_eq!(opened["target"], "texture");
    }
}

#[test]
fn files_and_links_of_format_2_keep_their_pictures() {
    let compare = |scene: &str| run(&format!("compare {scene} --format json")).json();
    let expected = compare(
        "--loop 2,2,8,2,8,5,2,5 --line 0.25,1,9,-3.5 --circle 3,3,4 --y-down --gl-offset 0 --algorithm dda \
         --rounding truncate --sides 9",
    );
    assert!(expected["window"].is_null());
    assert_eq!(compare("tests/scenes/format-2-scene.toml"), expected);
    assert_eq!(compare(include_str!("../scenes/format-2-link.txt")), expected);
    let slide = compare("tests/scenes/format-2-lesson.toml --slide 7");
    assert_eq!(slide["gpu"], compare("--loop -5,-2,5,-2,5,3,-5,3 --gl-offset 0")["gpu"]);
}

#[test]
fn a_list_is_the_same_as_its_lines_and_is_not_saved_over() {
    let (folder, list) = (tempdir().unwrap(), "My lines\nX1;X2;Y1;Y2\n1;30;2;4,5\n");
    fs::write(folder.path().join("lines.csv"), list).unwrap();
    let opened = run_in(&folder, "compare lines.csv --format json");
    assert_eq!(opened.json(), run("compare --line 1,2,30,4.5 --format json").json());
    assert!(opened.err.contains("line 1 was read as a title"));
    run_in(&folder, "compare lines.csv --save lines.csv").assert_refused(".toml");
    assert_eq!(fs::read_to_string(folder.path().join("lines.csv")).unwrap(), list);
}

#[test]
fn with_y_down_an_svg_keeps_its_own_coordinates() {
    let folder = tempdir().unwrap();
    fs::write(folder.path().join("a.svg"), "<svg width='9' height='9'><line y1='1' x2='2' y2='1'/></svg>").unwrap();
    let result = run_in(&folder, "compare a.svg --y-down --against dda --format json").json();
    assert_eq!(result["cpu"], serde_json::json!([[0, 1], [1, 1], [2, 1]]));
}

#[test]
fn a_file_that_cannot_be_read_is_named() {
    let folder = tempdir().unwrap();
    fs::write(folder.path().join("lines.csv"), "1,2,3,4\n1,2,3\n").unwrap();
    run_in(&folder, "compare lines.csv").assert_refused("lines.csv:2: expected 4 numbers (x0, y0, x1, y1), found 3");
    run_in(&folder, "compare absent.csv").assert_refused("absent.csv");
    fs::File::create(folder.path().join("huge.csv")).unwrap().set_len(513 << 20).unwrap();
    run_in(&folder, "compare huge.csv").assert_refused("512 MiB");
}

#[test]
fn a_read_only_file_or_a_missing_folder_is_a_clean_error() {
    let folder = tempdir().unwrap();
    let path = folder.path().join("kept.toml");
    fs::write(&path, "kept").unwrap();
    let mut permissions = fs::metadata(&path).unwrap().permissions();
    permissions.set_readonly(true);
    fs::set_permissions(&path, permissions).unwrap();
    run_in(&folder, "--save kept.toml").assert_refused("read-only");
    assert_eq!(fs::read_to_string(&path).unwrap(), "kept");
    run_in(&folder, "handout --out absent/sheet.html").assert_refused("cannot write absent/sheet.html");
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_or_a_folder_that_nobody_may_write_in_is_a_clean_error() {
    run("handout --out /dev/full").assert_refused("No space left");
    for arguments in ["trace", "trace --format csv", "compare --format json", "handout", "completions zsh"] {
        finish(linelab(arguments).stdout(fs::File::create("/dev/full").unwrap())).assert_refused("No space left");
    }
    run("--save /sys/scene.toml").assert_refused("cannot write /sys/scene.toml");
    run("lab new /sys/lab").assert_refused("/sys/lab");
}

#[test]
fn a_closed_pipe_is_a_clean_error() {
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    finish(linelab("trace --line 0,0,90000,7").stdout(writer)).assert_refused("cannot write to standard output");
}

#[test]
fn names_may_be_in_any_case_and_columns_can_be_chosen() {
    let folder = tempdir().unwrap();
    fs::write(folder.path().join("found.txt"), "7 1 2 8 5 1.5 0.125\n").unwrap();
    run_in(&folder, "trace found.txt").assert_refused("--columns");
    let traced = run_in(&folder, "trace found.txt --columns 2,3,4,5 --algorithm DDA --format JSON").json();
    assert_eq!(traced, run("trace --line 1,2,8,5 --algorithm dda --format json").json());
}
