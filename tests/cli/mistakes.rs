//! Each named mistake, in at least two differently written programs.

use crate::lab::{check, submission};

#[track_caller]
fn assert_diagnosis(expected: &str, programs: &[String]) {
    assert!(programs.len() >= 2);
    for code in programs {
        let exercise = ["dda", "bres", "circle"].into_iter().find(|name| code.contains(&format!("{name}("))).unwrap();
        let finished = check(submission(code), &format!("--exercise {exercise} --format json"));
        let result = &finished.json()["exercises"][0];
        assert_eq!(
            (finished.status, result["diagnosis"].as_str()),
            (1, Some(expected)),
            "{code}\n{}",
            result["evidence"]
        );
        assert_eq!(result["counterexample"].is_array(), expected != "compile-error");
    }
}

fn altered(program: &str, changes: &[(&str, &str)]) -> String {
    changes.iter().fold(program.to_owned(), |program, (right, wrong)| {
        assert!(program.contains(right), "{right}");
        program.replace(right, wrong)
    })
}

/// Bresenham with swaps and an error term, in C++.
fn swapping(changes: &[(&str, &str)]) -> String {
    let program = "void bres(int x1, int y1, int x2, int y2) {
        bool steep = abs(y2 - y1) > abs(x2 - x1);
        if (steep) { swap(x1, y1); swap(x2, y2); }
        if (x1 > x2) { swap(x1, x2); swap(y1, y2); }
        int dx = x2 - x1, dy = abs(y2 - y1), y = y1, ystep = y1 < y2 ? 1 : -1; int e = 0;
        for (int x = x1; x <= x2; ++x) {
            if (steep) draw_pixel(y, x); else draw_pixel(x, y);
            e += dy;
            if (2 * e >= dx) { y += ystep; e -= dx; }
        }
    }";
    altered(program, changes)
}

/// Bresenham with signs and a decision parameter, in Python.
fn signed(changes: &[(&str, &str)]) -> String {
    let program = "def bres(x, y, x2, y2):
    dx, dy = abs(x2 - x), abs(y2 - y)
    sx = 1 if x2 > x else -1
    sy = 1 if y2 > y else -1
    steep = dy > dx
    if steep: x, y, dx, dy, sx, sy = y, x, dy, dx, sy, sx
    p = 2 * dy - dx
    for k in range(dx + 1):
        draw_pixel(*((y, x) if steep else (x, y)))
        x += sx
        if p < 0: p += 2 * dy
        else: y += sy; p += 2 * dy - 2 * dx";
    altered(program, changes)
}

/// DDA with two increments, in C++.
fn increments(changes: &[(&str, &str)]) -> String {
    let program = "void dda(int x1, int y1, int x2, int y2) {
        int dx = x2 - x1, dy = y2 - y1, steps = abs(dx) > abs(dy) ? abs(dx) : abs(dy);
        if (steps == 0) { draw_pixel(x1, y1); return; }
        double x = x1, y = y1, xi = dx / (double)steps, yi = dy / (double)steps;
        for (int i = 0; i <= steps; i++) { draw_pixel(lround(x), lround(y)); x += xi; y += yi; }
    }";
    altered(program, changes)
}

/// DDA with a branch for each major axis, in Python.
fn branches(changes: &[(&str, &str)]) -> String {
    let program = "def nearest(v): return math.floor(v + 0.5)
def dda(x, y, x2, y2):
    dx, dy = x2 - x, y2 - y
    draw_pixel(x, y)
    if abs(dx) >= abs(dy):
        while x != x2:
            x += 1 if dx > 0 else -1
            y += dy / abs(dx)
            draw_pixel(x, nearest(y))
    else:
        while y != y2:
            y += 1 if dy > 0 else -1
            x += dx / abs(dy)
            draw_pixel(nearest(x), y)";
    altered(program, changes)
}

/// The first-octant loop of the textbooks, in C++.
fn textbook(changes: &[(&str, &str)]) -> String {
    let program = "void bres(int x, int y, int x2, int y2) {
        int dx = x2 - x, dy = y2 - y, p = 2 * dy - dx;
        draw_pixel(x, y);
        for (int k = 0; k < dx; k++) {
            x++;
            if (p < 0) { p += 2 * dy; } else { y++; p += 2 * dy - 2 * dx; }
            draw_pixel(x, y);
        }
    }";
    altered(program, changes)
}

/// The line equation in integers, in Rust.
fn equation(changes: &[(&str, &str)]) -> String {
    let program = "pub fn dda(a: i32, b: i32, c: i32, d: i32) {
        type Wide = i64;
        let n = (c - a).abs().max((d - b).abs());
        let part = |i: i32, delta: i32| (2 * i as Wide * delta as Wide + n as Wide).div_euclid(2 * n.max(1) as Wide) as i32;
        for i in 0..=n { draw_pixel(a + part(i, c - a), b + part(i, d - b)); }
    }";
    altered(program, changes)
}

#[test]
fn the_programs_are_right_until_they_are_altered() {
    for (exercise, code) in [
        ("bres", swapping(&[])),
        ("bres", signed(&[])),
        ("dda", increments(&[])),
        ("dda", branches(&[])),
        ("dda", equation(&[])),
    ] {
        assert_eq!(check(submission(&code), &format!("--exercise {exercise}")).status, 0, "{code}");
    }
}

#[test]
fn not_started() {
    assert_diagnosis(
        "not-started",
        &["def dda(*_): pass", "void bres(int x, int y, int, int) { draw_pixel(x, y); }", "def circle(*_): pass"]
            .map(Into::into),
    );
}

#[test]
fn first_octant_only() {
    let unsigned = signed(&[("else -1", "else 1"), ("dy > dx", "False")]);
    let hangs = "void bres(int x, int y, int x2, int y2) { int dx = x2 - x, dy = y2 - y, e = 2 * dy - dx;
        for (int k = 0; k <= dx; k++) { draw_pixel(x++, y); while (e >= 0) { y++; e -= 2 * dx; } e += 2 * dy; } }"
        .to_owned();
    let eighth = "def circle(cx, cy, r):\n for x in range(r + 1):\n  y = round(math.sqrt(r * r - x * x))\n  if x <= y: draw_pixel(cx + x, cy + y)";
    assert_diagnosis("first-octant-only", &[textbook(&[]), unsigned, hangs, eighth.into()]);
}

#[test]
fn needs_left_to_right() {
    let no_swap = swapping(&[("if (x1 > x2)", "if (false)")]);
    assert_diagnosis(
        "needs-left-to-right",
        &[
            no_swap,
            branches(&[("1 if dx > 0 else -1", "1")]),
            signed(&[("1 if x2 > x else -1", "1")]),
            branches(&[("dy / abs(dx)", "dy / dx")]),
        ],
    );
}

#[test]
fn steep_gaps() {
    let along_x = increments(&[("abs(dx) > abs(dy) ? abs(dx) : abs(dy)", "abs(dx)")]);
    let never_steep = swapping(&[("abs(y2 - y1) > abs(x2 - x1)", "false")]);
    let divides_by_zero = "def dda(a, b, c, d):\n m = (d - b) / (c - a)\n for x in range(min(a, c), max(a, c) + 1): draw_pixel(x, round(b + m * (x - a)))";
    assert_diagnosis(
        "steep-gaps",
        &[
            along_x,
            never_steep,
            swapping(&[("abs(y2 - y1) > abs(x2 - x1)", "y2 - y1 > x2 - x1")]),
            increments(&[("abs(dx) > abs(dy) ? abs(dx) : abs(dy)", "dx > dy ? dx : dy")]),
            branches(&[("while y != y2", "while False")]),
            "def dda(a, b, c, d):\n n = max(c - a, d - b)\n u, v = (c - a) / n, (d - b) / n\n for i in range(n + 1): draw_pixel(round(a + i * u), round(b + i * v))".into(),
            divides_by_zero.into(),
        ],
    );
}

#[test]
fn negative_slope() {
    let signed_dy = swapping(&[("dy = abs(y2 - y1)", "dy = y2 - y1")]);
    assert_diagnosis(
        "negative-slope",
        &[swapping(&[("y += ystep", "y++")]), signed_dy, signed(&[("1 if y2 > y else -1", "1")])],
    );
}

#[test]
fn axes_not_swapped_back() {
    let programs =
        [swapping(&[("draw_pixel(y, x)", "draw_pixel(x, y)")]), signed(&[("(y, x) if steep", "(x, y) if steep")])];
    assert_diagnosis("axes-not-swapped-back", &programs);
}

#[test]
fn truncates_everywhere_or_only_below_zero() {
    let below_zero = increments(&[("lround(x), lround(y)", "(int)(x + 0.5), (int)(y + 0.5)")]);
    let python =
        ["v", "int(v)", "int(v + 0.5)", "math.floor(v)"].map(|wrong| branches(&[("math.floor(v + 0.5)", wrong)]));
    assert_diagnosis(
        "truncates",
        &[
            &[
                increments(&[("lround", "(int)")]),
                below_zero,
                increments(&[("double x = x1, y = y1, xi", "int x = x1, y = y1; double xi")]),
            ][..],
            &python,
        ]
        .concat(),
    );
}

#[test]
fn integer_division() {
    assert_diagnosis("integer-division", &[increments(&[("(double)", "")]), branches(&[(" / ", " // ")])]);
}

#[test]
fn first_pixel_missing() {
    let steps_first = increments(&[
        ("i <= steps", "i < steps"),
        ("draw_pixel(lround(x), lround(y)); x += xi; y += yi;", "x += xi; y += yi; draw_pixel(lround(x), lround(y));"),
    ]);
    assert_diagnosis(
        "first-pixel-missing",
        &[steps_first, branches(&[("    draw_pixel(x, y)\n", "")]), equation(&[("0..=n", "1..=n")])],
    );
}

#[test]
fn last_pixel_missing() {
    assert_diagnosis(
        "last-pixel-missing",
        &[swapping(&[("x <= x2", "x < x2")]), signed(&[("dx + 1", "dx")]), equation(&[("0..=n", "0..n")])],
    );
}

#[test]
fn error_not_updated() {
    let never = textbook(&[("p += 2 * dy - 2 * dx;", ""), ("p += 2 * dy;", "")]);
    let programs = [
        never,
        swapping(&[("e -= dx;", "")]),
        swapping(&[("e += dy;", "")]),
        signed(&[("if p < 0: p += 2 * dy", "if p < 0: pass")]),
    ];
    assert_diagnosis("error-not-updated", &programs);
}

#[test]
fn error_misscaled() {
    let programs = [
        swapping(&[("2 * e >=", "e >=")]),
        swapping(&[("e -= dx", "e -= 2 * dx")]),
        signed(&[("- 2 * dx", "- dx")]),
        signed(&[("p = 2 * dy", "p = dy")]),
        signed(&[("p = 2 * dy - dx", "p = 2 * dy")]),
    ];
    assert_diagnosis("error-misscaled", &programs);
}

#[test]
fn zero_length() {
    let divides = "def dda(a, b, c, d):\n n = max(abs(c - a), abs(d - b))\n for i in range(n + 1): draw_pixel(round(a + i * (c - a) / n), round(b + i * (d - b) / n))";
    assert_diagnosis(
        "zero-length",
        &[increments(&[("draw_pixel(x1, y1); return;", "return;")]), divides.into(), equation(&[("n.max(1)", "n")])],
    );
}

#[test]
fn overflow() {
    let product = increments(&[("lround(y)", "lround(y1 + i * dy / (double)steps)")]);
    assert_diagnosis(
        "overflow",
        &[
            swapping(&[("int e = 0", "signed char e = 0")]),
            swapping(&[("int dx", "short dx")]),
            product,
            equation(&[("i64", "i32")]),
        ],
    );
}

#[test]
fn never_ends() {
    let [spins, chatters] = ["for (;;) {}", "for (;;) puts(\"hello\");"]
        .map(|body| swapping(&[("bool steep", &format!("if (x1 == x2 + 3 && y1 == y2) {body} bool steep"))]));
    assert_diagnosis(
        "never-ends",
        &[spins, chatters, "def dda(*_): pass\ndef main():\n while True: pass\nmain()".into()],
    );
}

#[test]
fn crash() {
    let null = swapping(&[("e += dy;", "e += dy; if (dx == 5) *(volatile int*)0 = 1;")]);
    let exits = increments(&[("double x = x1", "if (dy == -3) exit(0); double x = x1")]);
    assert_diagnosis(
        "crash",
        &[
            null,
            exits,
            branches(&[("nearest(x), y", "nearest(x), z")]),
            equation(&[("let part", "assert!(n != 4); let part")]),
        ],
    );
}

#[test]
fn compile_error() {
    assert_diagnosis(
        "compile-error",
        &[swapping(&[("e += dy;", "e += dy")]), signed(&[("if steep:", "if steep")]), equation(&[("let n", "n")])],
    );
}

#[test]
fn a_decision_value_that_is_reset_changes_row_at_the_wrong_time() {
    let programs = [swapping(&[("e -= dx", "e = 0")]), signed(&[("p += 2 * dy - 2 * dx", "p = 2 * dy - 2 * dx")])];
    assert_diagnosis("error-misscaled", &programs);
}

#[test]
fn a_second_pixel_in_a_column_makes_a_line_too_thick() {
    let corners = swapping(&[("e -= dx; }", "e -= dx; if (x < x2) steep ? draw_pixel(y, x) : draw_pixel(x, y); }")]);
    let doubled = increments(&[("lround(y))", "lround(y)), draw_pixel(lround(x), floor(y))")]);
    assert_diagnosis("too-thick", &[corners, doubled]);
}

#[test]
fn one_pixel_far_from_a_line_is_named() {
    let programs = [
        signed(&[("        x += sx", "        if k == 4: draw_pixel(0, 0)\n        x += sx")]),
        signed(&[("    p = 2 * dy - dx", "    p = 2 * dy - dx\n    draw_pixel(-30, 40)")]),
    ];
    assert_diagnosis("stray-pixel", &programs);
}

#[test]
fn a_mistake_with_no_name_is_not_given_one() {
    let programs = [
        swapping(&[("if (steep) draw", "if (x == 3 && dx > 2) {} else if (steep) draw")]),
        increments(&[("lround(y))", "lround(y) + 1)")]),
        increments(&[("i <= steps", "i <= steps && i < 100")]),
        increments(&[("yi = dy / (double)steps", "yi = round(256.0 * dy / steps) / 256")]),
    ];
    assert_diagnosis("unknown", &programs);
}

#[test]
fn the_pixels_drawn_before_a_crash_or_a_hang_are_used() {
    for (exercise, code) in [
        ("bres", swapping(&[("e -= dx; }\n        }", "e -= dx; }\n        } if (dx == 5) for (;;) {}")])),
        ("bres", signed(&[]) + "\n    assert dx != 5"),
        ("dda", equation(&[("d - b)); }", "d - b)); } assert!(n != 5);")])),
    ] {
        let result =
            check(submission(&code), &format!("--exercise {exercise} --scope first-octant --format json")).json();
        assert!(result["exercises"][0]["evidence"].to_string().contains("had drawn every correct pixel"), "{result}");
    }
}

#[test]
fn a_loop_that_misses_its_endpoint_is_diagnosed_from_what_it_drew() {
    let program = "void bres(int x, int y, int x2, int y2) {
        int dx = x2 - x, dy = y2 - y, p = 2 * dy - dx;
        for (draw_pixel(x, y); x != x2 || y != y2; draw_pixel(x, y)) {
            x++;
            if (p < 0) p += 2 * dy; else { y++; p += 2 * dy - 2 * dx; }
        }
    }";
    let stepping = "def dda(x, y, x2, y2):
    m = (y2 - y) // max(x2 - x, 1)
    draw_pixel(x, y)
    while (x, y) != (x2, y2):
        x, y = x + 1, y + m
        draw_pixel(x, y)";
    for (exercise, code, expected) in [
        ("bres", altered(program, &[("p += 2 * dy - 2 * dx", "p += 2 * dy")]), "error-not-updated"),
        ("bres", altered(program, &[("dy - 2 * dx", "dy - dx")]), "error-misscaled"),
        ("dda", stepping.to_owned(), "integer-division"),
    ] {
        let result =
            check(submission(&code), &format!("--exercise {exercise} --scope first-octant --format json")).json();
        assert_eq!(result["exercises"][0]["mistakes"], serde_json::json!([expected, "never-ends"]), "{result}");
    }
}
