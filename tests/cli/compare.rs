//! `linelab compare`. These hold on any conforming driver, so they pin none of its pixels.

use serde_json::{Value, json};

use crate::{DRIVERS, finish, linelab, on, run};

fn has(pixels: &Value, pixel: &Value) -> bool {
    pixels.as_array().unwrap().contains(pixel)
}

fn differences(result: &Value) -> &[Value] {
    result["differences"].as_array().unwrap()
}

#[test]
fn each_driver_draws_real_lines_on_opengl_and_on_es() {
    for (driver, api) in DRIVERS
        .iter()
        .flat_map(|driver| [(driver, ""), (driver, "--gles")])
        .filter(|(driver, api)| !driver.is_empty() || api.is_empty())
    {
        let result = on(driver, &format!("compare {api} --line -7,-3,6,2 --line 3,4,-2,-4 --format json")).json();
        assert!(result["renderer"].as_str().unwrap().contains(driver));
        assert_eq!(result["version"].as_str().unwrap().contains("OpenGL ES"), !api.is_empty());
        // 13 and 8 pixels by the rule, each give or take one, less any where the lines cross.
        assert!((17..=23).contains(&result["gpu"].as_array().unwrap().len()));
        for pixel in result["cpu"].as_array().unwrap().iter().chain(result["gpu"].as_array().unwrap()) {
            let only = differences(&result)
                .iter()
                .find(|difference| difference["pixel"] == *pixel)
                .map(|difference| &difference["only"]);
            let expected = match (has(&result["cpu"], pixel), has(&result["gpu"], pixel)) {
                (true, true) => None,
                (is_cpus, _) => Some(json!(if is_cpus { "cpu" } else { "gpu" })),
            };
            assert_eq!(only, expected.as_ref());
        }
        assert!(differences(&result).iter().all(|difference| difference["allowed"] != false));
    }
}

#[cfg(target_os = "linux")]
#[test]
fn without_opengl_3_3_it_falls_back_to_es() {
    let mut command = linelab("compare --format json");
    let result = finish(command.env("LIBGL_ALWAYS_SOFTWARE", "1").env("MESA_GL_VERSION_OVERRIDE", "2.1")).json();
    assert!(result["version"].as_str().unwrap().starts_with("OpenGL ES 3"));
    assert_eq!(result["software"], true);
}

#[test]
fn the_last_pixel_of_a_horizontal_line_is_explained() {
    let result = run("compare --line 200,300,300,300 --against diamond-exit --format json").json();
    assert_eq!(result["cpu"].as_array().unwrap().len(), 101);
    assert_eq!(differences(&result).len(), 1);
    for driver in DRIVERS {
        let result = on(driver, "compare --line 200,300,300,300 --format json").json();
        let last = differences(&result).iter().find(|difference| difference["pixel"] == json!([300, 300]));
        assert_eq!(
            last.map(|last| last["cause"].as_str().unwrap()),
            (!has(&result["gpu"], &json!([300, 300]))).then_some("last-pixel")
        );
    }
}

#[test]
fn a_line_of_no_length_is_one_cpu_pixel_and_none_by_the_rule() {
    let result = run("compare --line 10,10,10,10 --against diamond-exit --format json").json();
    assert_eq!((&result["cpu"], &result["gpu"]), (&json!([[10, 10]]), &json!([])));
}

#[test]
fn lines_along_the_edge_vanish_for_want_of_the_offset() {
    for driver in DRIVERS {
        let result =
            on(driver, "compare --line 0,0,9,0 --line 0,0,0,5 --origin 0,0 --gl-offset 0 --omit-last --format json")
                .json();
        let lost: Vec<_> = differences(&result).iter().filter(|difference| difference["only"] == "cpu").collect();
        assert!(lost.iter().all(|difference| difference["cause"] == "offset"));
        assert_eq!(
            lost.len(),
            result["cpu"].as_array().unwrap().iter().filter(|pixel| !has(&result["gpu"], pixel)).count()
        );
    }
}

#[test]
fn a_corner_that_the_driver_leaves_out_is_shown_and_explained() {
    for driver in DRIVERS {
        let arguments = "compare --loop 0,0,100,0,100,100,0,100 --gl-offset 0";
        let result = on(driver, &format!("{arguments} --format json")).json();
        let gpu = result["gpu"].as_array().unwrap();
        let [xs, ys] = [0, 1].map(|axis| gpu.iter().map(move |pixel| pixel[axis].as_i64().unwrap()));
        let [xs, ys] = [xs, ys].map(|values| [values.clone().min().unwrap(), values.max().unwrap()]);
        for corner in xs.into_iter().flat_map(|x| ys.map(|y| json!([x, y]))) {
            let is_reported =
                has(&result["joints"], &json!({"pixel": corner, "side": "gpu", "flaw": "missing-corner"}));
            assert_eq!(is_reported, !gpu.contains(&corner), "{driver} at {corner}");
            assert!(
                !is_reported
                    || on(driver, arguments)
                        .out
                        .contains("is a missing corner (GPU): OpenGL's pixel centres are at halves")
            );
        }
    }
}

#[test]
fn antialiasing_is_compared_or_refused_by_name_and_never_dropped() {
    let mut compared = 0;
    for (driver, mode) in
        DRIVERS.iter().flat_map(|driver| ["--smooth", "--msaa 4", "--msaa 3"].map(|mode| (driver, mode)))
    {
        let finished = on(driver, &format!("compare --line -6,-3,7,2 {mode} --format json"));
        if finished.status == 2 {
            finished.assert_refused(&format!("{mode} is not available"));
            continue;
        }
        let result = finished.json();
        compared += 1;
        // The line's rectangle has an area of √194, which is 13.9 pixels.
        for side in ["cpu_values", "gpu_values"] {
            let values: Vec<_> =
                result[side].as_array().unwrap().iter().map(|value| value.as_f64().unwrap() / 255.0).collect();
            assert!(
                (values.iter().sum::<f64>() - 13.9).abs() < 3.0 && values.iter().any(|value| *value < 0.9),
                "{driver} {mode}"
            );
        }
    }
    if cfg!(target_os = "linux") {
        run("compare --gles --smooth").assert_refused("--smooth is not available");
    }
    assert!(compared > 0, "every mode was refused");
}

#[test]
fn the_target_is_named_and_so_is_the_reason_for_not_using_a_window() {
    // Other systems need not have OpenGL ES.
    let embedded = cfg!(target_os = "linux").then_some(("--gles", "window"));
    for (options, target) in [("", "window"), ("--target texture", "texture")].into_iter().chain(embedded) {
        assert_eq!(run(&format!("compare {options} --format json")).json()["target"], target);
        assert!(run(&format!("compare {options}")).out.contains(&format!("GL_LINES in a {target}")));
    }
    assert_eq!(run("compare --against dda --format json").json()["target"], Value::Null);
    assert_eq!(on(DRIVERS[0], "compare --msaa 4 --format json").json()["target"], "texture");
    assert!(on(DRIVERS[0], "compare --msaa 4").out.contains("into a texture, not a window: a window's sample count"));
    if cfg!(target_os = "linux") {
        let without = finish(linelab("compare --format json").env("LINELAB_NO_PBUFFER", "1")).json();
        assert_eq!(without["target"], "texture");
        assert!(without["target_fallback"].as_str().unwrap().contains("no pbuffer"));
    }
}

#[test]
fn a_line_along_the_top_of_a_y_down_window_is_said_to_hang_on_a_borderline() {
    let out = run("compare --line 0,0,799,0 --grid 800x450 --origin 0,0 --y-down --gl-offset 0").out;
    let said: Vec<_> = out.lines().filter(|line| line.starts_with("GPUs may differ")).collect();
    assert_eq!(said.len(), 1, "{out}");
    assert!(said[0].ends_with("OpenGL's rule lights row 0 and Direct3D's row −1."));
    assert!(!run("compare").out.contains("GPUs may differ"));
}

#[test]
fn a_drivers_pixel_says_when_it_is_direct3ds() {
    for (driver, target) in DRIVERS.iter().flat_map(|driver| [(driver, "window"), (driver, "texture")]) {
        let scene = "--line -8,2,-4,0 --line 4,0,0,2 --line 6,4,6,0 --format json";
        let direct3d = run(&format!("compare {scene} --against direct3d")).json();
        let result = on(driver, &format!("compare {scene} --algorithm diamond-exit --target {target}")).json();
        for difference in differences(&result) {
            let agrees = has(&direct3d["gpu"], &difference["pixel"]) == (difference["only"] == "gpu");
            assert_eq!(difference["direct3d"], agrees);
            assert_eq!(difference["explanation"].as_str().unwrap().contains("is what Direct3D's rule gives"), agrees);
        }
    }
}

#[test]
fn an_even_width_is_not_put_down_to_a_fractional_endpoint() {
    let out = run("compare --line 0,0,4,0 --width 2 --against diamond-exit").out;
    assert!(out.contains("an even width cannot be centred") && !out.contains("fractional"), "{out}");
}

#[test]
fn check_exits_1_only_if_the_sides_differ() {
    assert_eq!(run("compare --against bresenham --check").status, 0);
    assert_eq!(run("compare --against diamond-exit --check").status, 1);
    assert_eq!(run("compare --against diamond-exit").status, 0);
}

#[test]
fn the_text_shows_both_rasters_and_their_difference() {
    let out = run("compare --line 0,0,2,2 --grid 3x3 --origin 0,0 --against diamond-exit").out;
    let rows: Vec<_> =
        out.lines().skip(3).take(3).map(|row| row.split_whitespace().collect::<Vec<_>>().join(" ")).collect();
    assert_eq!(rows, ["2 ..# 2 ... 2 ..L", "1 .#. 1 .#. 1 .#.", "0 #.. 0 #.. 0 #.."]);
}

#[test]
fn with_y_down_the_text_has_row_0_on_top_and_the_words_follow_the_screen() {
    let out = run("compare --line 0,0,2,1 --grid 3x2 --origin 0,0 --y-down --ties start --against diamond-exit").out;
    let rows: Vec<_> =
        out.lines().skip(3).take(2).map(|row| row.split_whitespace().collect::<Vec<_>>().join(" ")).collect();
    assert_eq!(rows, ["0 ##. 0 #.. 0 #L.", "1 ..# 1 .#. 1 .RL"]);
    assert!(out.contains("bresenham takes (1,0), and diamond-exit takes (1,1)"), "{out}");
    assert_eq!(run("trace --line 0,0,3,1 --y-down --format json").json()["choices"], json!(["E", "SE", "E"]));
    assert!(run("trace --line 0,0,3,1 --y-down").out.contains("shallow, right and down"));
}

#[test]
fn with_y_down_a_figure_has_its_least_row_on_top() {
    let folder = tempfile::tempdir().unwrap();
    finish(linelab("compare --line 0,-4,0,-4 --against dda --y-down --svg a.svg").current_dir(&folder));
    let text = std::fs::read_to_string(folder.path().join("a.svg")).unwrap();
    let svg = roxmltree::Document::parse(&text).unwrap();
    let y = |node: roxmltree::Node| node.attribute("y").unwrap().parse::<f32>().unwrap();
    let row = |number| {
        svg.descendants().find(|node| node.attribute("text-anchor") == Some("end") && node.text() == Some(number))
    };
    let lit = svg.descendants().find(|node| node.has_tag_name("rect")).unwrap();
    assert!(y(lit) < y(row("-4").unwrap()) && y(row("-4").unwrap()) < y(row("-2").unwrap()));
}

#[test]
fn bad_input_is_refused_by_name() {
    for (arguments, words) in [
        ("--line 0,0,50,inf", "inf is not a finite number"),
        ("--line NaN,0,1,1", "NaN is not a finite number"),
        ("--line 1,2,three,4", "'three' is not a number"),
        ("--line 1,2,3", "found 3"),
        ("--line -536870912,-536870912,536870912,536870912", "1,048,576"),
        ("--line 0,0,5000,1", "4096"),
        ("--grid 4097x9", "4096"),
        ("--grid 0x9", "0×9"),
        ("--window 0x480", "the window 0×480"),
        ("--window 640x60000", "the window 640×60000 is beyond this driver's limit"),
        ("--window-origin 1,1", "needs --window"),
        ("--grid 17", "WIDTHxHEIGHT"),
        ("--origin 0.5,0", "integer"),
        ("--circle 0,0,-1", "negative"),
        ("--circle 1048576,0,1", "1,048,576"),
        ("--strip 0,0,1,1,2", "an x and a y"),
        ("--width 0", "width"),
        ("--gl-offset 7", "offset"),
        ("--sides 2", "sides"),
        ("--algorithm bresnham", "bresenham"),
        ("--smooth --msaa 4", "--msaa"),
    ] {
        run(&format!("compare {arguments}")).assert_refused(words);
    }
}

#[cfg(target_os = "linux")]
#[test]
fn with_no_display_it_says_so_and_prints_the_comparison() {
    let plain = run("--line -4,1,-1,-1");
    assert!(plain.status == 0 && plain.err.contains("no display"));
    assert_eq!(plain.out, run("compare --line -4,1,-1,-1").out);
}

#[cfg(target_os = "linux")]
#[test]
fn with_no_opengl_it_says_what_to_install_unless_none_is_needed() {
    let without = |arguments| finish(linelab(arguments).env("__EGL_VENDOR_LIBRARY_FILENAMES", "/nonexistent"));
    for finished in ["", "compare", "survey"].map(without) {
        assert!(finished.status == 3 && finished.err.contains("apt install"), "{}", finished.err);
    }
    assert_eq!(["trace", "handout", "compare --against dda"].map(|arguments| without(arguments).status), [0; 3]);
}

#[test]
fn the_pictures_show_each_kind_of_pixel() {
    let folder = tempfile::tempdir().unwrap();
    assert_eq!(
        finish(linelab("compare --against diamond-exit --png a.png --svg a.svg").current_dir(&folder)).status,
        0
    );
    let mut reader =
        png::Decoder::new(std::io::BufReader::new(std::fs::File::open(folder.path().join("a.png")).unwrap()))
            .read_info()
            .unwrap();
    let mut bytes = vec![0; reader.output_buffer_size().unwrap()];
    reader.next_frame(&mut bytes).unwrap();
    let svg = std::fs::read_to_string(folder.path().join("a.svg")).unwrap();
    let svg = roxmltree::Document::parse(&svg).unwrap();
    for [red, green, blue] in [[139, 148, 163], [222, 132, 0], [0, 114, 178]] {
        assert!(bytes.chunks(4).filter(|pixel| pixel[..3] == [red, green, blue]).count() > 1000);
        assert!(
            svg.descendants().any(|node| node.attribute("fill") == Some(&format!("#{red:02x}{green:02x}{blue:02x}")))
        );
    }
}

#[test]
fn every_command_has_examples_in_its_help_and_completions_know_the_algorithms() {
    for command in
        ["", "compare", "trace", "survey", "handout", "lab", "lab new", "lab check", "lab watch", "completions"]
    {
        assert!(run(&format!("{command} --help")).out.contains("Examples:"), "{command}");
    }
    assert!(run("completions bash").out.contains("diamond-exit"));
}

#[test]
fn a_fix_is_a_command_whose_scene_has_no_missing_corner_in_any_window_that_was_tried() {
    let square = "--line 2,2,12,2 --line 2,12,12,12 --line 2,2,2,12 --line 12,2,12,12 --y-down --gl-offset 0";
    for driver in DRIVERS {
        let missing = |arguments: &str| {
            let result = on(driver, &format!("compare {arguments} --format json")).json();
            let joints = result["joints"].as_array().unwrap();
            (joints.iter().any(|joint| joint["side"] == "gpu" && joint["flaw"] == "missing-corner"), result)
        };
        let (is_broken, result) = missing(square);
        let fix = &result["fixes"][0];
        let (tried, command) = (fix["tried"].as_array().unwrap(), fix["command"].as_str().unwrap());
        assert!(is_broken && tried.contains(&"640x480".into()));
        for size in tried {
            assert!(!missing(&format!("{} --window {}", &command["linelab ".len()..], size.as_str().unwrap())).0);
        }
        assert!(on(driver, &format!("compare {square}")).out.contains(fix["text"].as_str().unwrap()));
    }
}
