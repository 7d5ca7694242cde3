//! `linelab trace`, `linelab handout` and the examples.

use serde_json::json;

use crate::{finish, linelab, run};

#[test]
fn a_trace_gives_the_textbook_table_in_every_format() {
    let trace = |format| run(&format!("trace --line 5,8,9,11 --algorithm midpoint --ties start --format {format}"));
    let result = trace("json").json();
    assert_eq!(result["pixels"], json!([[5, 8], [6, 9], [7, 9], [8, 10], [9, 11]]));
    assert_eq!(result["decisions"], json!([2, 0, 6, 4]));
    assert_eq!(trace("csv").out, "k,x,y,F,choice\n0,5,8,2,NE\n1,6,9,0,E\n2,7,9,6,NE\n3,8,10,4,NE\n4,9,11,,\n");
    assert!(trace("markdown").out.contains("| 1 | 6 | 9 | 0 | E |"));
    assert!(trace("latex").out.contains("$1$ & $6$ & $9$ & $0$ & E \\\\"));
    assert!(trace("text").out.contains("F = 0, a tie, so E; F += 2H = 6"));
}

#[test]
fn a_circles_trace_is_the_octant_from_the_top() {
    let result = run("trace --circle 0,0,10 --format json").json();
    assert_eq!(result["pixels"], json!([[0, 10], [1, 10], [2, 10], [3, 10], [4, 9], [5, 9], [6, 8], [7, 7]]));
    assert_eq!(result["decisions"], json!([-9, -6, -1, 6, -3, 8, 5]));
}

#[test]
fn a_trace_needs_no_grid_and_can_pick_its_line() {
    let result = run("trace --line 0,0,1,1 --line 0,0,9000,1 --nth 2 --format json").json();
    assert_eq!(result["pixels"].as_array().unwrap().len(), 9001);
    run("trace --nth 2").assert_refused("the scene has 1");
}

#[test]
fn each_example_shows_what_it_says() {
    for (example, cause) in [
        ("gaps", "gap"),
        ("dda-vs-bresenham", "tie"),
        ("drift", "float-error"),
        ("last-pixel", "last-pixel"),
        ("reversed", "tie"),
    ] {
        let against = if matches!(example, "dda-vs-bresenham" | "drift") { "" } else { "--against diamond-exit" };
        let result = run(&format!("compare --example {example} {against} --format json")).json();
        assert!(
            result["differences"].as_array().unwrap().iter().any(|difference| difference["cause"] == cause),
            "{example}"
        );
    }
    assert_eq!(run("trace --example dda-slope --format csv").out.lines().nth(3), Some("2,2,0,0.6,NE"));
}

#[test]
fn a_handout_depends_on_its_seed_and_its_key_has_the_same_exercises() {
    let tasks = |page: &str| {
        page.lines().filter(|line| line.contains("Rasterize the line")).map(str::to_owned).collect::<Vec<_>>()
    };
    let [sheet, again, other, key] = ["--seed 7", "--seed 7", "--seed 8", "--seed 7 --answers"]
        .map(|options| run(&format!("handout {options}")).out);
    assert_eq!(sheet, again);
    assert_eq!(tasks(&sheet).len(), 5);
    assert_ne!(tasks(&sheet), tasks(&other));
    assert_eq!(tasks(&sheet), tasks(&key));
    for answer in ["2·dy − 2·dx", "<td>NE</td>", "<rect"] {
        assert!(key.contains(answer) && !sheet.contains(answer), "{answer}");
    }
    assert!(!sheet.contains("src=") && !sheet.contains("href="));
}

#[test]
fn a_handouts_title_stays_text() {
    let page = finish(linelab("handout --title").arg("</title><script>[[a]] & b")).out;
    assert!(page.contains("<h1>&lt;/title&gt;&lt;script&gt;[[a]] &amp; b</h1>") && !page.contains("<script>"));
}
