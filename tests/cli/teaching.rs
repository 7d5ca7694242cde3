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
    assert!(trace("text").out.contains("F(M) = 0: M is on the line, a tie, which goes E; adding 2·H = 6 gives F = 6"));
}

/// One line of pseudo-code, typed in as Python with no thought for what it means.
fn typed_in(line: &str) -> String {
    let mut text = line.replace('−', "-").replace('·', "*").replace('≥', ">=").replace('≤', "<=");
    while text.contains('|') {
        text = text.replacen('|', "abs(", 1).replacen('|', ")", 1);
    }
    while let Some((before, rest)) = text.split_once("swap(") {
        let (pair, after) = rest.split_once(')').unwrap();
        text = format!("{before}{pair} = ({pair})[::-1]{after}");
    }
    if let Some((test, body)) = text.split_once(':').filter(|(test, _)| test.trim_start().starts_with("if ")) {
        text = format!("{}:{body}", test.replace(" = ", " == "));
    }
    if let Some((head, range)) = text.split_once(" from ") {
        let (from, to) = range.trim_end_matches(':').split_once(" to ").unwrap();
        text = match to.strip_suffix(", up or down") {
            Some(to) => format!("{head} in range({from}, {to} + 1) or range({from}, {to} - 1, -1):"),
            None => format!("{head} in range({from}, {to} + 1):"),
        };
    }
    format!("    {text}\n")
}

#[test]
fn the_pseudo_code_passes_the_lab_when_it_is_typed_in() {
    let rules = ["end", "start", "left", "right", "low", "high", "opengl"].map(|ties| format!("--ties {ties}"));
    let usual =
        [("dda", "dda"), ("dda-steps", "dda"), ("naive", "dda"), ("bresenham", "bres"), ("bresenham-float", "bres")];
    let ruled = rules.iter().zip(["bresenham", "bresenham-p", "midpoint"].into_iter().cycle());
    let cases = usual.map(|(algorithm, exercise)| (algorithm, exercise, "")).into_iter();
    for (algorithm, exercise, ties) in cases.chain(ruled.map(|(ties, algorithm)| (algorithm, "bres", ties.as_str()))) {
        let body: String =
            run(&format!("trace --code --algorithm {algorithm} {ties}")).out.lines().map(typed_in).collect();
        let head = "from math import floor\nfrom harness import draw_pixel as plot\n";
        let folder = tempfile::tempdir().unwrap();
        std::fs::write(folder.path().join("lines.py"), format!("{head}def {exercise}(x0, y0, x1, y1):\n{body}"))
            .unwrap();
        let checked = finish(linelab(&format!("lab check --exercise {exercise} {ties}")).arg(folder.path()));
        assert_eq!(checked.status, 0, "{algorithm} {ties}:\n{body}{}", checked.out);
    }
}

#[test]
fn every_compass_word_in_a_trace_is_the_move_on_the_screen() {
    let ends = [(7, 3), (3, 7), (-3, 7), (-7, 3), (-7, -3), (-3, -7), (3, -7), (7, -3)];
    for (((x, y), algorithm), down) in ends
        .into_iter()
        .zip(["bresenham", "midpoint", "dda"].into_iter().cycle())
        .flat_map(|case| [(case, ""), (case, "--y-down")])
    {
        let text = run(&format!("trace --line 0,0,{x},{y} --algorithm {algorithm} {down}")).out;
        let rows: Vec<Vec<_>> = text
            .lines()
            .skip_while(|row| !row.starts_with('k'))
            .skip(1)
            .map(|row| row.split([' ', ',', ';']).filter(|word| !word.is_empty()).collect())
            .collect();
        for pair in rows.windows(2) {
            let [dx, dy] =
                [1, 2].map(|column| pair[1][column].parse::<i32>().unwrap() - pair[0][column].parse::<i32>().unwrap());
            let north = if down.is_empty() { dy } else { -dy };
            let way = format!("{}{}", ["S", "", "N"][(north + 1) as usize], ["W", "", "E"][(dx + 1) as usize]);
            let words: Vec<_> =
                pair[0].iter().filter(|word| ["N", "NE", "E", "SE", "S", "SW", "NW"].contains(word)).collect();
            assert!(pair[0][4] == way && words.iter().all(|word| **word == way), "{text}");
        }
    }
}

#[test]
fn a_trace_of_coverage_has_the_pixels_and_values_of_the_comparison() {
    for options in ["--msaa 4", "--msaa 4 --y-down", "--algorithm coverage --width 2.5"] {
        let [trace, compare] = ["trace", "compare --against dda"].map(|command| {
            crate::on(crate::DRIVERS[0], &format!("{command} --line -6,-2,6,2.5 {options} --format json")).json()
        });
        let pairs = |pixels: &serde_json::Value, values: &serde_json::Value, scale: f64| {
            let values = values.as_array().unwrap().iter().map(|value| (value.as_f64().unwrap() * scale).round() as u8);
            let pairs = pixels.as_array().unwrap().iter().map(ToString::to_string).zip(values);
            pairs.filter(|(_, value)| *value > 0).collect::<std::collections::BTreeSet<_>>()
        };
        assert_eq!(
            pairs(&trace["pixels"], &trace["coverage"], 255.0),
            pairs(&compare["cpu"], &compare["cpu_values"], 1.0)
        );
    }
    assert!(run("trace --line 0,0,3,1 --algorithm wu --format csv").out.starts_with("k,x,y,coverage\n0,0,0,0.5\n"));
}

#[test]
fn the_costs_come_with_what_they_show() {
    // Each of the ten steps adds to x and to p, and eight of them add to y.
    let out = run("trace --line 20,10,30,18 --costs").out;
    assert!(out.contains("does 3 floating-point operations and DDA does 2. Bresenham does none."), "{out}");
    assert!(out.contains("2.8 in the form with p"), "{out}");
    assert!(
        run("trace --line 20,10,30,18 --costs --format latex").out.contains("naive & $1.0$ & $1.0$ & $1.0$ & $1.0$")
    );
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

#[test]
fn a_slide_is_picked_by_its_number_and_its_caption_stays_text() {
    let folder = tempfile::tempdir().unwrap();
    let lesson = "format = 2\n[[slide]]\nshapes = ['line 0,0,1,0']\ncaption = '</text><script>a & b'\n\
                  [[slide]]\nshapes = ['line 3,7,9,11']\nalgorithm = 'midpoint'\nstep = 2\ncaption = '<b>'\nworking = [']]>']";
    std::fs::write(folder.path().join("week.toml"), lesson).unwrap();
    let run = |arguments: &str| finish(linelab(arguments).current_dir(&folder));
    let texts = |name: &str| {
        let svg = std::fs::read_to_string(folder.path().join(name)).unwrap();
        let document = roxmltree::Document::parse(&svg).unwrap();
        document
            .descendants()
            .filter(|node| node.has_tag_name("text"))
            .filter_map(|node| node.text().map(str::to_owned))
            .collect::<Vec<_>>()
    };
    assert_eq!(
        run("trace week.toml --slide 2 --svg b.svg --format json").json()["decisions"],
        json!([2, -2, 6, 2, -2, 6])
    );
    assert!(
        ["<b>", "]]>", "At (5,8)", "F(M) = 6 > 0 → NE", "A", "B"]
            .iter()
            .all(|text| texts("b.svg").contains(&(*text).to_owned()))
    );
    assert_eq!(run("compare week.toml --svg a.svg").status, 0);
    assert_eq!(texts("a.svg")[0], "</text><script>a & b");

    run("trace week.toml --slide 3").assert_refused("there is no slide 3: the lesson has 2 slides");
    run("trace --slide 1").assert_refused("--slide needs a lesson");
    run("trace week.toml --slide 2 --step 7 --png a.png").assert_refused("there is no step 7");
    run("week.toml --slide 2 --save week.toml").assert_refused("would lose the others");
    assert_eq!(run("week.toml --save copy.toml").status, 0);
    assert_eq!(run("trace copy.toml --slide 2").out, run("trace week.toml --slide 2").out);
}

#[test]
fn an_export_has_the_marks_of_the_panes_and_only_the_panes_that_are_asked_for() {
    let folder = tempfile::tempdir().unwrap();
    let svg = |options: &str| {
        finish(
            linelab(&format!("compare --loop 0,0,6,0,6,3,0,3 --gl-offset 0 --svg a.svg {options}"))
                .current_dir(&folder),
        );
        std::fs::read_to_string(folder.path().join("a.svg")).unwrap()
    };
    let (left, right) = (svg("--panes left"), svg("--panes right"));
    assert!(left.matches(">×2<").count() == 4 && !left.contains("GPU: ") && !right.contains("CPU: "));
    // The cross is in the colour of errors.
    assert_eq!(
        right.contains("#b83000"),
        run("compare --loop 0,0,6,0,6,3,0,3 --gl-offset 0").out.contains("missing corner (GPU)")
    );
}

#[test]
fn a_handouts_notes_have_diagrams_and_its_exercises_open_by_its_seed() {
    let sheet = run("handout --seed 7").out;
    let (notes, exercises) = sheet.split_once("Exercises, sheet 7").unwrap();
    assert!(notes.matches("<svg").count() == 5 && !notes.contains("[[") && notes.contains("chooses pixel k + 1"));
    let pixels = run("trace --sheet 7 --slide 3 --format json").json()["pixels"].take();
    let [first, last] =
        [&pixels[0], pixels.as_array().unwrap().last().unwrap()].map(|pixel| format!("({},{})", pixel[0], pixel[1]));
    assert!(exercises.contains(&format!("from {first} to {last}")));
}

#[test]
fn a_lessons_handout_has_every_slide_and_its_words_stay_text() {
    let page = run("handout --lesson gpu").out;
    assert!(page.matches("<section>").count() > 10 && page.contains("<svg") && page.contains("OpenGL "));
    assert!(page.contains("This fix worked on this driver") || page.contains("No fix was found"));
    let folder = tempfile::tempdir().unwrap();
    let text = "format = 3\ntitle = '<b>'\n[[slide]]\ncaption = '<script>'\nworking = ['a < b & c']\npanes = 'none'\n\
                [[slide]]\nshapes = ['line 0,0,5,2']\nstep = 1\nbeside = 'code'\ncode = 'print(\"<i>\")'";
    std::fs::write(folder.path().join("week.toml"), text).unwrap();
    for arguments in ["handout week.toml", "handout --lesson week.toml"] {
        let page = finish(linelab(arguments).current_dir(folder.path())).out;
        assert!(["<b>", "<script", "<i>", "src=", "href="].iter().all(|tag| !page.contains(tag)), "{page}");
        assert!(
            page.matches("<section>").count() == 2
                && page.contains("a &lt; b &amp; c")
                && page.contains(">  plot(x, y)<")
        );
    }
    run("handout --lesson lines").assert_refused("there is no lesson 'lines'");
}
