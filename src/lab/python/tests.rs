//! The interpreter that stays alive, and the algorithms' Python.

use std::collections::BTreeSet;

use super::*;
use crate::lab::{
    Contents, Drawing, Exercise, Form, Marking, Options, Program, StepsEnding, Submission, Task, check, scaffold,
};
use crate::raster::{
    self, Algorithm, Circle, CircleAlgorithm, Conventions, Grid, LastPixel, Line, Pixel, Rounding, Ties,
};
use crate::tasks::block_on;

fn options(interpreter: &Interpreter) -> Options {
    Options { interpreter: Some(interpreter.clone()), ..Options::default() }
}

fn build(text: &str, interpreter: &Interpreter) -> Program {
    block_on(Program::build(&Submission::of_python(text), &options(interpreter), &Progress::default())).unwrap()
}

fn draw(text: &str, tasks: &[Task], interpreter: &Interpreter) -> Drawing {
    block_on(build(text, interpreter).draw(tasks, Exercise::Bres, &Progress::default())).unwrap()
}

fn one_line() -> [Task; 1] {
    [Task::Line(Line::whole(0, 0, 2, 1))]
}

#[test]
fn each_algorithms_python_draws_the_pixels_of_the_rust() {
    let (interpreter, mut count) = (Interpreter::new(connect), 0);
    for (algorithm, last) in Algorithm::ALL.into_iter().flat_map(|it| [(it, LastPixel::Draw), (it, LastPixel::Omit)]) {
        let usual = Conventions { last, ..Conventions::default() };
        let all: Vec<_> = match algorithm.ties(None) {
            Some(_) => Ties::ALL.map(|ties| Conventions { ties: Some(ties), ..usual }).into(),
            None if algorithm.rounds() => Rounding::ALL.map(|rounding| Conventions { rounding, ..usual }).into(),
            None => vec![usual],
        };
        // With a power of two as the number of steps, 32 bits and 64 bits are both exact.
        let is_exact = |line: &Line| algorithm != Algorithm::DdaSteps || line.steps().max(1).is_power_of_two();
        let lines: Vec<_> =
            Grid::centred(21, 21).pixels().map(|end| Line::whole(1, -2, end.x, end.y)).filter(is_exact).collect();
        let tasks: Vec<_> = lines.iter().copied().map(Task::Line).collect();
        for conventions in all {
            let Some(text) = raster::python::line(algorithm, conventions) else {
                assert!(!algorithm.draws_both_endpoints(), "{algorithm:?} has no Python");
                continue;
            };
            let drawn = draw(&text, &tasks, &interpreter).calls;
            assert_eq!(drawn.len(), lines.len(), "{text}");
            for (line, (_, pixels)) in lines.iter().zip(drawn) {
                let mut expected = Vec::new();
                algorithm.draw(*line, conventions, &mut expected);
                assert_eq!(pixels, expected, "{line}\n{text}");
            }
            count += 1;
        }
    }
    assert_eq!(count, 2 * (3 * 7 + 4 * 3 + 1));
}

#[test]
fn each_circles_python_draws_the_pixels_of_the_rust() {
    let interpreter = Interpreter::new(connect);
    let circles: Vec<_> = (0..60).map(|radius| Circle { centre: Pixel::new(3, -2), radius }).collect();
    let tasks: Vec<_> = circles.iter().copied().map(Task::Circle).collect();
    for algorithm in CircleAlgorithm::ALL {
        let drawn = draw(&raster::python::circle(algorithm), &tasks, &interpreter).calls;
        assert_eq!(drawn.len(), circles.len());
        for (circle, (_, pixels)) in circles.iter().zip(drawn) {
            let mut expected = Vec::new();
            raster::circle::draw(*circle, &mut expected);
            assert_eq!(BTreeSet::from_iter(pixels), BTreeSet::from_iter(expected), "{circle}");
        }
    }
}

/// This prints the interpreter's process number.
const WHO: &str = "import os\ndef line(a, b, c, d):\n    print(os.getpid())\n    draw_pixel(a, b)\n";

#[test]
fn an_endless_loop_or_an_error_is_found_at_its_line_and_the_interpreter_keeps_running() {
    let interpreter = Interpreter::new(connect);
    let first = draw(WHO, &one_line(), &interpreter).printed;
    let cases = [
        ("while True: pass", "ran out of time"),
        ("while True: draw_pixel(a, b)", "kept drawing"),
        ("1 / 0", "ZeroDivisionError"),
    ];
    for (statement, words) in cases {
        let text = format!("def line(a, b, c, d):\n    draw_pixel(a, b)\n    {statement}\n");
        let trouble = draw(&text, &one_line(), &interpreter).trouble.unwrap();
        assert!(trouble.sentence.contains(words) && trouble.line == Some(3), "{trouble:?}");
    }
    assert_eq!(build("def line(a, b, c, d):\n    draw_pixel(a, b\n", &interpreter).syntax_error.unwrap().line, 2);
    assert!(!first.is_empty() && draw(WHO, &one_line(), &interpreter).printed == first);
}

#[test]
fn code_that_cannot_be_interrupted_costs_only_the_interpreter() {
    let interpreter = Interpreter::new(connect);
    let first = draw(WHO, &one_line(), &interpreter).printed;
    let text = "def line(a, b, c, d):\n    draw_pixel(a, b)\n    sum(range(10 ** 15))\n";
    assert!(draw(text, &one_line(), &interpreter).trouble.unwrap().sentence.contains("ran out of time"));
    let second = draw(WHO, &one_line(), &interpreter);
    assert!(second.trouble.is_none() && second.printed != first);
}

#[test]
fn one_job_leaves_nothing_behind_for_the_next() {
    let interpreter = Interpreter::new(connect);
    let spoiler =
        "import builtins\nbuiltins.abs = None\nbuiltins.extra = 1\ndef line(a, b, c, d):\n    draw_pixel(a, b)\n";
    assert_eq!(draw(spoiler, &one_line(), &interpreter).trouble, None);
    let text = "import builtins\ndef line(a, b, c, d):\n    draw_pixel(abs(-4), int(hasattr(builtins, 'extra')))\n";
    assert_eq!(draw(text, &one_line(), &interpreter).calls[0].1, [Pixel::new(4, 0)]);
}

#[test]
fn the_interpreter_gives_the_verdicts_of_new_processes() {
    let solution = scaffold::cut(Language::Python.source().text, Contents::Solution);
    let standalone = "import matplotlib.pyplot as plt\nx1, y1, x2, y2 = (int(input()) for _ in range(4))\n\
        n = max(abs(x2 - x1), abs(y2 - y1), 1)\n\
        for k in range(n):\n    plt.plot(round(x1 + k * (x2 - x1) / n), round(y1 + k * (y2 - y1) / n), 'o')\n";
    let interpreter = Interpreter::new(connect);
    let cases = [
        (solution.replace("draw_pixel(y, x)", "draw_pixel(x, y)"), Form::Scaffold, "axes-not-swapped-back"),
        (standalone.to_owned(), Form::Standalone, "last-pixel-missing"),
    ];
    for (text, form, mistake) in cases {
        let verdict = |options: &Options| {
            let program =
                block_on(Program::build(&Submission::of_python(&text), options, &Progress::default())).unwrap();
            let report = block_on(check(&program, options, &Progress::default())).unwrap();
            (program.form, crate::report::lab::summary(&report), report.score(Marking::Partial).to_string())
        };
        let found = verdict(&options(&interpreter));
        assert!(found.0 == form && found.1.contains(mistake), "{found:?}");
        assert_eq!(found, verdict(&Options::default()));
    }
}

#[test]
fn steps_have_each_lines_variables_and_the_pixels_so_far() {
    let interpreter = Interpreter::new(connect);
    let text = "def line(x, y, x2, y2):\n    while x < x2:\n        draw_pixel(x, y)\n        x += 1\n";
    let steps = |text: &str| {
        let call = (one_line()[0], Exercise::Bres);
        block_on(build(text, &interpreter).steps(text, call, &interpreter, &Progress::default())).unwrap().unwrap()
    };
    let found = steps(text);
    let rows: Vec<_> = found
        .steps
        .iter()
        .map(|it| format!("{} {} {}", it.line.unwrap_or(0), it.drawn, it.variables[0].value))
        .collect();
    assert_eq!(rows, ["2 0 0", "3 0 0", "4 1 0", "2 1 1", "3 1 1", "4 2 1", "2 2 2", "0 2 2"]);
    assert_eq!(found.ending, StepsEnding::Returned);
    assert_eq!(steps(&text.replace("x += 1", "x += None")).ending, StepsEnding::Stopped);
    assert_eq!(steps(&text.replace("x += 1", "while True: x = 0")).ending, StepsEnding::CutShort);
}

#[test]
fn no_output_is_lost_when_the_clock_ticks() {
    // The signal comes while `write` is working out what to keep.
    let text = "import signal, sys\nclass Text(str):\n    def replace(self, *_):\n        signal.raise_signal(signal.SIGINT)\n        \
        return str(self)\ndef line(a, b, c, d):\n    draw_pixel(a, b)\n    sys.stdout.write(Text('kept'))\n";
    assert_eq!(draw(text, &one_line(), &Interpreter::new(connect)).printed, "kept");
}
