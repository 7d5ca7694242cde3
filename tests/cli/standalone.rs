//! `lab check` on programs that were written without linelab in mind. tests/programs has more.

use std::fs;

use serde_json::json;

use crate::lab::check;
use crate::{Finished, finish, linelab};

/// DDA in C over `xa`, `ya`, `xb` and `yb`, where `plot` has the pixel in `px` and `py`.
fn c_loop(plot: &str) -> String {
    format!(
        "int n = abs(xb - xa) > abs(yb - ya) ? abs(xb - xa) : abs(yb - ya);
        for (int i = 0; i <= n; i++) {{
            int px = floor(xa + (n ? 1.0 * i * (xb - xa) / n : 0) + 0.5), py = floor(ya + (n ? 1.0 * i * (yb - ya) / n : 0) + 0.5);
            {plot};
        }}"
    )
}

/// The same in Python, as a generator.
const POINTS: &str = "
points = lambda xa, ya, xb, yb: [
    (round(xa + i * (xb - xa) / (n or 1)), round(ya + i * (yb - ya) / (n or 1)))
    for n in [max(abs(xb - xa), abs(yb - ya))] for i in range(n + 1)]
";

fn checked(name: &str, code: &str, options: &str) -> Finished {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join(name);
    fs::write(&file, code).unwrap();
    let finished = check(&file, options);
    assert_eq!(
        (fs::read_to_string(file).unwrap().as_str(), fs::read_dir(&folder).map(Iterator::count).ok()),
        (code, Some(1))
    );
    finished
}

#[track_caller]
fn assert_passes(name: &str, code: &str, assumed: &str) {
    let finished = checked(name, code, "");
    assert!(finished.status == 0 && finished.out.contains(assumed), "{code}\n{}{}", finished.out, finished.err);
}

#[test]
fn c_and_cpp_are_understood_with_each_library() {
    let turbo = format!(
        "#include <iostream.h>\n#include <conio.h>\n#include <graphics.h>\n#include <dos.h>\nint y1;\nvoid main() {{
            int gd = DETECT, gm, xa, ya, xb, yb; clrscr(); initgraph(&gd, &gm, \"C:\\\\TC\\\\BGI\");
            cout << \"x1, x2, y1, y2: \"; cin >> xa >> xb >> ya >> yb;
            for (int k = 0; k < 640; k++) putpixel(k, 240, WHITE);
            {} getch(); closegraph(); return; }}",
        c_loop("putpixel(320 + px, 240 - py, RED); delay(100)")
    );
    assert_passes(
        "TURBO.CPP",
        &turbo,
        "reads x1,x2,y1,y2, and plots its pixels at (320 + x, 240 − y). linelab converts them back before it checks them. linelab ignores",
    );
    let glut = format!(
        "#include <GL\\glut.h>\nstruct Dot {{ int x, y; }};
        void segment(Dot a, const Dot& b, int colour) {{ int xa = a.x, ya = a.y, xb = b.x, yb = b.y;
            glBegin(GL_LINES); glVertex2i(xa, 0); glVertex2i(xa, 9); glEnd(); glBegin(GL_POINTS); {} glEnd(); }}
        int main(int c, char** v) {{ glutInit(&c, v); glutInitDisplayMode(GLUT_SINGLE | GLUT_RGB); glutMainLoop(); }}",
        c_loop("glVertex2f(px, py)")
    );
    assert_passes(
        if cfg!(windows) { "a 'glut' one.cpp" } else { "a \"glut\" one.cpp" },
        &glut,
        "The function segment takes x1,y1,x2,y2",
    );
    let divided = format!(
        "#include <GL/glut.h>\nvoid go(int xa, int ya, int xb, int yb) {{ {} }}",
        c_loop("glVertex2f(px / 320.0f - 1, py / 240.0f - 1)")
    );
    assert_passes("divided.cpp", &divided, "at (-320 + x, -240 + y), scaled by 1/320 and 1/240");
    let table = format!(
        "main() {{ int xa, ya, xb, yb; printf(\"Point 1: \"); scanf(\"%d,%d %d,%d\", &xa, &ya, &xb, &yb); {} }}
        void row(int k, int x, int y) {{ printf(\"%d | %d | %d | %d\\n\", k, x, y, 2 * k); }}",
        c_loop("row(i, px, py)")
    );
    assert_passes("table.c", &table, "and prints its pixels");
    let method = format!(
        "#include <graphics.h>\nclass line {{ int left; void go(int, int, int, int); public: line() {{ initwindow(200, 99); left = getmaxx(); }} }};
        void line::go(int xa, int ya, int xb, int yb) {{ fillellipse(xa, ya, 2, 2); {} }}",
        c_loop("putpixel(left + px, py, 1)")
    );
    assert_passes("class.cpp", &method, "go takes x1,y1,x2,y2, and plots its pixels at (199 + x, 0 + y)");
    let array = format!(
        "void set_pixel(char rows[9][9], int x, int y) {{ rows[y][x] = 1; }}\nvoid go(char rows[9][9], int xa, int ya, int xb, int yb) {{ {} }}",
        c_loop("set_pixel(rows, px, py)")
    );
    assert_passes("array.c", &array, "go takes");
}

#[test]
fn c_and_cpp_are_understood_with_the_habits_of_other_compilers() {
    let studio = format!(
        "#include <stdio.h>\nint main() {{ int xa, ya, xb, yb; scanf_s(\"%d%d%d%d\", &xa, &ya, &xb, &yb); {} }}",
        c_loop("printf_s(\"(%d, %d)\\n\", px, py)")
    );
    assert_passes("studio.cpp", &studio, "and prints its pixels");
    let pointers = format!(
        "#include <graphics.h>\nvoid go(int xa, int ya, int xb, int yb) {{ {} }}
        void main() {{ int *gd = DETECT, *gm; initgraph(&gd, &gm, \"\"); go(1, 2, 8, 5); getevent(); }}",
        c_loop("putpixel(px, py, RED)")
    );
    assert_passes("pointers.c", &pointers, "go takes");
}

#[test]
fn python_is_understood_with_each_library() {
    for (code, assumed) in [
        (
            "import matplotlib.pyplot as plt, numpy as np\nxa, ya = map(int, input('A: ').split())\nxb, yb = map(int, input().split(' '))
plt.plot([xa, xb], [ya, yb], 'r--')\nplt.scatter(*zip(*points(xa, ya, xb, yb)))\nplt.show()",
            "The program reads x1,y1,x2,y2",
        ),
        (
            "import pygame\ndef stroke(screen, a, b, colour=(0, 0, 0)):\n for x, y in points(*a, *b): screen.set_at((x, 479 - y), colour); pygame.display.flip()
while True:\n for event in pygame.event.get(): pass",
            "stroke takes x1,y1,x2,y2, and plots its pixels at (0 + x, 479 − y)",
        ),
        (
            "from graphics import *\nwin = GraphWin()\ndef go(xa, xb, ya, yb):\n for x, y in points(xa, ya, xb, yb): Point(x, y).draw(win); time.sleep(1)\nwin.getMouse()",
            "go takes x1,x2,y1,y2",
        ),
        (
            "from OpenGL.GL import *\nfrom OpenGL.GLUT import *\nn = [int(input()) for _ in range(4)]
def show():\n glBegin(GL_POINTS)\n for p in points(*n): glVertex2i(*p)\n glEnd()\nglutInit()\nglutDisplayFunc(show)\nglutMainLoop()",
            "The program reads",
        ),
        ("import turtle\nt = turtle.Turtle()\ndef go(a, b, c, d):\n t.goto(0, 0)\n for p in points(a, b, c, d): t.goto(p); t.dot(2)", "go takes"),
        ("from turtle import *\nimport sys\npenup()\nfor x, y in points(*map(int, sys.argv[1:])): goto(x, y)\ndone()", "as its arguments"),
        ("from PIL import Image\nim = Image.new('1', (9, 9))\ndef go(a, b, c, d, ink):\n for p in points(a, b, c, d): im.putpixel(p, ink)", "go takes"),
        ("import pygame\ndef go(a, b, c, d):\n for x, y in points(a, b, c, d): pygame.draw.rect(0, 0, pygame.Rect((x, y), (2, 2)))", "go takes"),
        ("class Sheet:\n def __init__(self, size): self.rows = [[0] * size]\n def set_pixel(self, x, y): self.rows[y][x] = 1
 def go(self, a, b, c, d):\n  for p in points(a, b, c, d): self.set_pixel(*p)", "go takes"),
        ("def listed(a, b, c, d): return points(a, b, c, d)", "listed takes"),
        ("def told(a, b, c, d): print('Points:', points(a, b, c, d))", "prints its pixels"),
    ] {
        assert_passes("line.py", &format!("{POINTS}{code}"), assumed);
    }
}

#[test]
fn its_mistakes_are_named_within_the_positive_scope() {
    let slope = "def line(x, y, x2, y2):\n n = max(abs(x2 - x), abs(y2 - y))\n return [(x + i * ((x2 - x) // n), y + i * ((y2 - y) // n)) for i in range(n)]";
    let circle = "#include <graphics.h>\nint main() { int r, x = 0; scanf(\"%d\", &r); int y = r, p = 1 - r; putpixel(300, 200, 7);
        while (x < y) { x++; if (p < 0) p += 2 * x + 1; else p += 2 * (x - --y) + 1;
        for (int i = 0; i < 8; i++) putpixel(300 + (i & 4 ? x : y) * (i & 1 ? 1 : -1), 200 + (i & 4 ? y : x) * (i & 2 ? 1 : -1), 7); } }";
    for (name, code, expected) in [
        ("dda.py", slope, json!(["dda", "positive", ["integer-division", "last-pixel-missing"]])),
        ("q3.c", circle, json!(["circle", "positive", ["axis-pixels-missing"]])),
    ] {
        let result = &checked(name, code, "--format json").json()["exercises"][0];
        assert_eq!(json!([result["name"], result["scope"], result["mistakes"]]), expected);
    }
}

#[test]
fn a_coordinate_that_is_not_a_number_is_not_shown_as_one() {
    let code = "void dda(int x1, int y1, int x2, int y2) {
        float steps = fmax(abs(x2 - x1), abs(y2 - y1));
        for (int i = 0; i <= steps; i++) glVertex2f(round(x1 + i * (x2 - x1) / steps), round(y1 + i * (y2 - y1) / steps));
    }";
    let report = checked("dda.c", code, "").out;
    assert!(report.contains("a coordinate is huge, or is not a number") && !report.contains("4194304"), "{report}");
}

#[test]
fn the_guesses_can_be_overridden() {
    let code = format!(
        "{POINTS}def good(a, b, c, d): return points(a, b, c, d)\ndef short(a, b, c, d): return points(b, a, d, c)[1:]"
    );
    assert_passes("two.py", &code, "function good");
    let out = checked("two.py", &code, "--function short --order y1,x1,y2,x2 --exercise bres").out;
    assert!(out.contains("bres: FAILED. The first pixel is missing (first-pixel-missing)."), "{out}");
    checked("two.py", &code, "--function absent").assert_refused("no function absent");
    checked("two.py", &code, "--order x1,x1,y1,y2").assert_refused("once each");
}

#[test]
fn what_is_not_understood_is_refused_and_has_no_mark() {
    let turned =
        format!("{POINTS}import pylab\ndef line(a, b, c, d): [pylab.plot(y, x) for x, y in points(a, b, c, d)]");
    let two_ways = "def line(a, b, c, d):\n for x, y in points(a, b, c, d): print(*([x, y] if c - a > d - b else ['y', y, 'x', x]))";
    let other_way = "a, b, c, d = [int(input()) for _ in 'abcd']\nprint(a, b)";
    for (name, code, words) in [
        (
            "turned.py",
            turned.as_str(),
            "called only line(20, 70, 61, 85), it plotted 42 points between (70,20) and (85,61)",
        ),
        (
            "returns.py",
            &format!("{POINTS}def line(a, b, c, d): return [(y, x) for x, y in points(a, b, c, d)]"),
            "it returned 42 points between (70,20) and (85,61)",
        ),
        ("two.py", &format!("{POINTS}{two_ways}"), "in the same format"),
        ("echo.py", other_way, "linelab found no list of points"),
        ("broken.cpp", "int main() { return oops; }", "broken.cpp:1"),
        ("qt.py", "import PyQt5\ndef line(a, b, c, d): PyQt5.draw()", "used PyQt5, which linelab replaced with a stub"),
        ("spins.py", "def line(a, b, c, d):\n while True: pass", "ran out of time"),
        ("notes.txt", "", ".c, .cpp or .py"),
        (
            "other.c",
            "#include \"nosuchlib.h\"\nWindow w;",
            "includes nosuchlib.h, which has no stub and is not among the files that linelab read",
        ),
        ("library.c", "#include <nosuchlib.h>\nWindow w;", "includes nosuchlib.h, for which linelab has no stub"),
        (
            "widget.cpp",
            "#include <wx/wx.h>\nclass Line : wxFrame {};",
            "includes wx/wx.h, for which linelab has no stub",
        ),
        ("off.cpp", "int width;\n#if 0\nint main() {}\n#endif", "it has no main function"),
        ("all_off.cpp", "#if 0\nint main() {}\n#endif", "code that #if 0 turns off"),
        ("pasted.py", "a = 1\nOutput: 3 4", "cannot read it: line 2: SyntaxError"),
        (
            "no_parameters.py",
            "from OpenGL.GL import *\nlines = []\ndef dot(x, y): glVertex2i(x, y)\ndef draw_dda():\n for line in lines: dot(*line)",
            "The function draw_dda has a loop, but linelab did not find how to give it coordinates",
        ),
        (
            "three_inputs.py",
            "x, y, r = int(input()), int(input()), int(input())",
            "typed 50, 110, 41 into the program, it printed nothing. linelab did not see it draw",
        ),
        ("part.cpp", "extern int height;\nint main() { return height; }", "uses a name that is not defined"),
        (
            "list.py",
            "def bresenham(ends, colour):\n while ends[3]: pass",
            "only bresenham((20, 70), (61, 85)), it crashed",
        ),
        ("text.py", "def line():\n return input() - input()\nline()", "for -: 'str' and 'str'"),
        ("waits.py", "import time\nr = int(input())\nwhile r: time.sleep(1)", "it printed nothing"),
        ("bracket.cpp", "int main() {\n int a = (1;\n}", "bracket.cpp:2"),
        ("cut.cpp", "void f() {}\nint main() {\n f();", "the { on line 2 is never closed"),
        (
            "scaled.py",
            "from pylab import *\nplot([0.125, 0.5, 0.25], [0, 0.75, 0.5])",
            "3 points between (0.13,0) and (0.5,0.75)",
        ),
        ("table.py", "r = int(input())\nfor x in range(20): print(x, '|', 3 * x)", "numbers such as \"10 | 30\""),
        ("helper.py", "def dot(a, b): print(a + 1, b)", "it read no input"),
        (
            "strip.py",
            "from OpenGL.GL import *\ndef go(a, b, c, d): glBegin(GL_LINES); glVertex2i(a, b)",
            "draw with GL_LINES",
        ),
    ] {
        checked(name, code, "").assert_refused(words);
    }
    let class = tempfile::tempdir().unwrap();
    fs::write(class.path().join("a.py"), turned).unwrap();
    fs::write(class.path().join("b.py"), format!("{POINTS}def dda(a, b, c, d): return points(a, b, c, d)")).unwrap();
    let out = finish(linelab("lab check a.py b.py --format csv").current_dir(&class)).out;
    let rows: Vec<_> = out.lines().collect();
    assert!(rows[1].starts_with("a.py,,,,") && rows[2].starts_with("b.py,python,true,13,13,passed,,,,"), "{out}");
}

#[test]
fn a_compilers_message_has_the_names_that_the_student_wrote() {
    let said = checked("a.c", "#include <graphics.h>\nint main() { putpixel(); }", "").err;
    assert!(said.contains("a.c:2:") && !said.contains("linelab_"), "{said}");
}

#[test]
fn a_programs_own_habits_are_not_reported_as_mistakes() {
    for (code, assumed) in [
        (
            "from graphics import *\ndef go(a, b, c, d, okno):\n for p in points(a, b, c, d): Point(*p).draw(okno)",
            "mark is for DDA",
        ),
        ("def go(ax, ay, bx, by): return points(ax, ay, bx, by)", "go takes"),
        (
            "class Line:\n def __init__(self, a, b, c, d): self.ends = a, b, c, d\n def go(self):\n  for p in points(*self.ends): yield p",
            "go and its constructor take",
        ),
        (
            "def go(a, b, c, d): return points(a, b, c, d)\ngo(0, 0, *[int(input()) for _ in 'abcd'][:2])",
            "rest of the program is not",
        ),
        (
            "import pylab\ndef go(a, b, c, d):\n for x, y in points(a, b, c, d): pylab.plot(x, y); print(x + 1, y)",
            "plots",
        ),
        (
            "def whole(a, b, c, d): return points(a, b, c, d)\ndef part(a, b, c, d): return points(a, b, c, d)[1:]",
            "--function: part.",
        ),
        (
            "def go(a, b, c, d): return [(20 * x + 10, 450 - 20 * y) for x, y in points(a, b, c, d)]",
            "22 − y), scaled by 20",
        ),
        (
            "def go(a, b, c, d):\n print('From', a, b)\n for p in points(a, b, c, d)[1:]: print('At', p)\n if (a, b) == (c, d): print('At', (a, b))",
            "prints",
        ),
        (
            "def go(a, b, c, d):\n for x, y in points(a, b, c, d): print('flat' if c - a > d - b else 'tall', x, y, '!' * (c < a))",
            "prints",
        ),
        (
            "def go(a, b, c, d):\n for x, y in points(a, b, c, d): print(x - 0.25 * (c - a < d - b), x, y - 0.25, y)",
            "prints",
        ),
    ] {
        assert_passes("line.py", &format!("{POINTS}{code}"), assumed);
    }
    checked("a.py", "from graphics import *\np = GraphWin().getMouse()", "").assert_refused("from the mouse");
    checked("a.py", "while True:\n choice = input()\n if choice == 'q': break", "")
        .assert_refused("asked for more input");
}

#[test]
fn a_line_that_hangs_on_the_probes_still_gets_a_verdict() {
    let code = "def bres(x, y, x2, y2):\n dx, dy = x2 - x, y2 - y\n p = 2 * dy - dx\n while x <= x2:\n  plot(x, y)
  if p < 0: x, p = x + 1, p + 2 * dy\n  elif p > 0: x, y, p = x + 1, y + 1, p + 2 * (dy - dx)";
    let code = format!("from matplotlib.pyplot import plot\n{code}");
    let result = checked("a.py", &code, "--scope first-octant --format json").json();
    assert_eq!(result["exercises"][0]["mistakes"], json!(["never-ends"]), "{result}");
}

#[test]
fn a_circle_is_diagnosed_with_only_the_mistakes_that_it_makes() {
    let circle = |start: &str, body: &str| {
        format!(
            "def ring(cx, cy, r):\n x, y, p, out = 0, r, 1 - r, [{start}]
 def put(): out.extend((cx + s * a, cy + t * b) for a, b in [(x, y), (y, x)] for s in (1, -1) for t in (1, -1))
 {body}\n return out"
        )
    };
    let step = "y, p = (y, p + 2 * x + 1) if p < 0 else (y - 1, p + 2 * (x - y) + 3)";
    for (code, expected, words) in [
        (circle("", &format!("put()\n while x < y: x += 1; put(); {step}")), "error-misscaled", "only one"),
        (circle("", &format!("while x <= y: put(); {step}; x += 1")), "error-misscaled", "for r = 10"),
        (
            circle("", "put()").replace(
                "def ring(cx, cy, r):",
                "from pylab import *\ncx, cy, r = [int(input()) for _ in 'xyr']\ndef ring():",
            ) + "\nscatter(*zip(*ring()))",
            "stops-early",
            "loop's test",
        ),
        (circle("(0, r)", &format!("while x < y: x += 1; {step}; put()")), "axis-pixels-missing", "adding the centre"),
    ] {
        let result = &checked("a.py", &code, "--format json").json()["exercises"][0];
        assert!(result["mistakes"] == json!([expected]) && result["hint"].to_string().contains(words), "{result}");
    }
}

#[test]
fn a_crash_before_the_loop_is_not_blamed_on_the_loop_because_the_input_was_printed() {
    let code = format!(
        "{POINTS}a, b, c, d = [int(input()) for _ in 'abcd']\nprint(a, b)\nprint(c, d)\nslope = (d - b) / (c - a)
for x, y in points(a, b, c, d): print(x, y)"
    );
    let result = &checked("dda.py", &code, "--format json").json()["exercises"][0];
    assert!(result["diagnosis"] == "crash" && !result["evidence"].to_string().contains("the loop"), "{result}");
}

#[test]
fn abs_drops_a_fraction_in_c_and_keeps_it_in_cpp() {
    let code = "#include <graphics.h>\n#include <math.h>\n#include <stdlib.h>\nvoid dda(int x, int y, int x2, int y2) {
        float dx = x2 - x, dy = y2 - y; int n = abs(dx != 0 && abs(dy / dx) <= 1 ? dx : dy);
        for (int i = 0; i <= n; i++) putpixel(x + (n ? i * dx / n : 0) + 0.5, y + (n ? i * dy / n : 0) + 0.5, RED); }";
    assert_passes("a.cpp", code, "mark is for DDA");
    let result = &checked("a.c", code, "--format json").json()["exercises"][0];
    assert!(result["mistakes"] == json!(["steep-gaps"]) && result["hint"].to_string().contains("1.75"), "{result}");
}

#[test]
fn each_exercise_that_a_function_is_named_for_is_graded() {
    let code = format!(
        "{POINTS}def dda(a, b, c, d): return points(a, b, c, d)\ndef bresenham(a, b, c, d): return points(a, b, c, d)[1:]"
    );
    let finished = checked("both.py", &code, "--format json");
    let [dda, bres] = [0, 1].map(|index| finished.json()["exercises"][index]["mistakes"].clone());
    assert_eq!((finished.status, dda, bres), (1, json!([]), json!(["first-pixel-missing"])));
    assert_eq!(checked("both.py", &code, "--exercise dda").status, 0);
}

#[test]
fn a_shift_of_one_pixel_is_distinguished_from_a_loop_that_steps_before_it_plots() {
    let shifted = "def dda(a, b, c, d): return [(x + 1, y + 1) for x, y in points(a, b, c, d)]";
    assert_passes("a.py", &format!("{POINTS}{shifted}"), "at (1 + x, 1 + y)");
    let late = "def dda(a, b, c, d):\n n = max(abs(c - a), abs(d - b), 1)
 return [(int(a + k * (c - a) / n + 0.5), int(b + k * (d - b) / n + 0.5)) for k in range(1, n + 2)]";
    let result = &checked("a.py", late, "--format json").json()["exercises"][0];
    assert_eq!(result["mistakes"], json!(["first-pixel-missing", "overshoots"]));
}

#[test]
fn a_centre_that_has_a_default_is_tried() {
    let code = "def ring(r, xc=0, yc=0):\n eighth = [(x, round((r * r - x * x) ** 0.5)) for x in range(r + 1)]
 return [(xc + s * u, yc + t * v) for x, y in eighth if x <= y for u, v in [(x, y), (y, x)] for s in (1, -1) for t in (1, -1)]";
    assert_passes("ring.py", code, "takes r,cx,cy");
    assert_ne!(checked("ring.py", &code.replace("yc + t", "xc + t"), "").status, 0);
}

#[test]
fn numbers_are_typed_with_commas_where_scanf_wants_them() {
    for format in ["%d,%d,%d,%d", "%d, %d %d, %d", "%d%d%d%d"] {
        let code = format!(
            "#include <GL/glut.h>\nint main() {{ int xa, ya, xb, yb; scanf(\"{format}\", &xa, &ya, &xb, &yb); {} }}
            void dot(GLint x, GLint y) {{ glVertex2i(x, y); }}",
            c_loop("dot(px, py)")
        );
        assert_passes("line.c", &code, "reads x1,y1,x2,y2");
    }
}

#[test]
fn mistakes_that_draw_similar_pixels_are_not_confused() {
    let stuck = "while (x <= xb) { putpixel(x, y, 1); x = x; }";
    let whole_sign = "int n = abs(dx) > abs(dy) ? abs(dx) : abs(dy); double sx = 1.0 * dx / n, sy = 1.0 * dy / n;
        for (int k = 0; k < n; k++) putpixel(x + 0.5 * sign(sx) + k * sx, y + 0.5 * sign(sy) + k * sy, 1);";
    let exchanged = "int steep = 1.0 * dy / dx >= 1, n = abs(steep ? dy : dx), m = abs(steep ? dx : dy);
        for (int k = 0, p = 2 * m - n; k <= n; k++, p += p < 0 ? 2 * m - 2 * n : 2 * m) {
            putpixel(x, y, 1); x += (!steep || p >= 0) * sign(dx); y += (steep || p >= 0) * sign(dy); }";
    for (name, body, mistakes, words) in [
        ("dda", stuck, json!(["never-ends"]), "kept drawing"),
        ("dda", whole_sign, json!(["truncates", "last-pixel-missing"]), "octants 4, 5, 6 and 7"),
        ("bres", exchanged, json!(["error-not-updated"]), "exchanged"),
    ] {
        let code = format!(
            "#include <graphics.h>\nint sign(int v) {{ return v < 0 ? -1 : 1; }}
            void {name}(int x, int y, int xb, int yb) {{ int dx = xb - x, dy = yb - y; {body} }}"
        );
        let result = &checked("a.c", &code, "--format json").json()["exercises"][0];
        assert!(result["mistakes"] == mistakes && result["evidence"].as_str().unwrap().contains(words), "{result}");
    }
}

#[cfg(unix)]
#[test]
fn a_python_program_can_use_an_installed_package_and_call_exit() {
    let folder = tempfile::tempdir().unwrap();
    let environment = folder.path().join("environment");
    let made = std::process::Command::new("python3").args(["-m", "venv", "--without-pip"]).arg(&environment).status();
    assert!(made.unwrap().success());
    let version = fs::read_dir(environment.join("lib")).unwrap().next().unwrap().unwrap().path();
    fs::write(version.join("site-packages/installed.py"), POINTS).unwrap();
    let program = folder.path().join("dda.py");
    let code = "import installed\nfor x, y in installed.points(*(int(input()) for _ in range(4))): print(x, y)\nexit()";
    fs::write(&program, code).unwrap();
    let finished = finish(linelab("lab check").arg(&program).env("PYTHON", environment.join("bin/python")));
    assert!(finished.out.contains("dda: passed all"), "{}{}", finished.out, finished.err);
}

#[test]
fn one_python_process_checks_a_whole_program_and_hides_its_own_input() {
    let log = tempfile::NamedTempFile::new().unwrap();
    let code = format!(
        "{POINTS}import os\nassert open(0, closefd=False).read() == ''\nwith open({}, 'a') as log: print(os.getpid(), file=log)\nos.chdir('..')\ndef line(a, b, c, d): return points(a, b, c, d)",
        serde_json::json!(log.path())
    );
    assert_passes("logged.py", &code, "function line");
    let text = std::fs::read_to_string(log.path()).unwrap();
    let ids: Vec<_> = text.lines().collect();
    assert!(ids.len() > 3 && ids.iter().all(|id| *id == ids[0]), "{ids:?}");
}
