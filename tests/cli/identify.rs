//! A picture in the algorithm's place, and finding out what drew it.

use std::fs;

use serde_json::json;
use tempfile::{TempDir, tempdir};

use crate::{Finished, finish, linelab, run};

/// A folder with `shot.pgm`, in which each of `pixels` is a block of 3×3.
fn with_screenshot(side: i32, pixels: &[(i32, i32)]) -> TempDir {
    let values = (0..9 * side * side)
        .map(|index| if pixels.contains(&(index % (3 * side) / 3, index / (9 * side))) { 0 } else { 255 });
    let folder = tempdir().unwrap();
    let bytes: Vec<u8> = format!("P5 {0} {0} 255\n", 3 * side).bytes().chain(values).collect();
    fs::write(folder.path().join("shot.pgm"), bytes).unwrap();
    folder
}

fn run_in(folder: &TempDir, arguments: &str) -> Finished {
    finish(linelab(arguments).current_dir(folder))
}

#[test]
fn the_card_as_a_real_library_draws_it_names_that_library_and_its_command_opens_it() {
    let card = run("identify --card").out;
    let line = |row: &str| {
        let numbers: Vec<i32> = row.split(',').map(|number| number.parse().unwrap()).collect();
        clipline::LineB::<i32>::new(numbers[0] + 1, numbers[1] - 1, numbers[2] + 1, numbers[3] - 1)
    };
    let folder = with_screenshot(64, &card.lines().flat_map(line).collect::<Vec<_>>());
    fs::write(folder.path().join("card.csv"), card).unwrap();
    let answer = "Bresenham, ties towards the end, no last pixel, moved 1 right and 1 up: as clipline draws.\n";
    assert!(run_in(&folder, "identify shot.pgm --card").out.starts_with(answer));
    let result = run_in(&folder, "identify shot.pgm card.csv --check --format json").json();
    let command = "linelab --pixels shot.pgm card.csv --origin -1,1 --ties end --omit-last";
    let best = &result["matches"][0];
    assert_eq!(
        json!([result["scale"], best["shift"], best["like"], best["command"]]),
        json!([3, [1, -1], ["clipline"], command])
    );
    let options = command.strip_prefix("linelab ").unwrap();
    assert_eq!(run_in(&folder, &format!("compare {options} --against bresenham --check --save kept.toml")).status, 0);
    fs::remove_file(folder.path().join("shot.pgm")).unwrap();
    let kept = run_in(&folder, "compare kept.toml --against gl --format json").json();
    assert!(kept["picture"] == true && !kept["differences"].to_string().contains("\"picture\""), "{kept}");
}

#[test]
fn no_match_is_said_plainly() {
    let folder = with_screenshot(12, &[(1, 1), (2, 1), (3, 1), (5, 1), (6, 1), (7, 1), (6, 6)]);
    let finished = run_in(&folder, "identify shot.pgm --line 1,1,7,1 --check");
    assert!(
        finished.status == 1 && finished.out.starts_with("No match. The nearest differs in 1 pixel"),
        "{}",
        finished.out
    );
    assert!(finished.out.contains("Missing from the picture: (4,1).") && finished.out.contains("ignored: 1 pixel"));
    run_in(&folder, "identify shot.pgm").assert_refused("give the lines");
    let compared = run_in(&folder, "compare --pixels shot.pgm --line 1,1,7,1 --against dda").out;
    assert!(compared.contains("(6,6) is picture only: it is on none of the scene's lines."), "{compared}");
}

#[test]
fn like_stands_for_a_librarys_options() {
    let pixels = |options: &str| run(&format!("trace --line 4,2,0,0 {options} --format json")).json()["pixels"].clone();
    assert_eq!(pixels("--like pillow"), json!([[4, 2], [3, 1], [2, 1], [1, 0], [0, 0]]));
    assert_eq!(pixels("--like pygame"), json!([[4, 2], [3, 2], [2, 1], [1, 1], [0, 0]]));
}

#[test]
fn one_line_is_too_little_to_name_a_library() {
    // These are Pillow's pixels for (5,3)→(1,1).
    let out = run_in(&with_screenshot(8, &[(1, 1), (2, 1), (3, 2), (4, 2), (5, 3)]), "identify shot.pgm").out;
    assert!(out.contains("this fits these lines") && out.contains("identify --card"), "{out}");
    assert!(!out.contains("Pillow") && !out.contains("pygame"), "{out}");
}
