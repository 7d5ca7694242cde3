//! Compares linelab's GPU pixels with the pixels that `plain.c` draws in a real window.

use std::collections::BTreeSet;
use std::fs::{self, File};
use std::path::PathBuf;
use std::process::Command;

use crate::desktop::Server;
use crate::{gpu_pixels, linelab};

/// A power of two, so that the plain program's projection is exact, and larger than linelab's own window.
const SIDE: i32 = 2048;

type Figure = Vec<[f64; 2]>;

#[derive(Clone, Copy, Debug)]
struct Case {
    driver: &'static str,
    size: [i32; 2],
    origin: [i32; 2],
    offset: &'static str,
    y: &'static str,
}

struct Plain {
    server: Server,
    program: PathBuf,
}

impl Plain {
    fn new() -> Self {
        let server = Server::new([SIDE as usize; 2]);
        let program = server.folder.path().join("plain");
        let built = Command::new("cc").args(["tests/window/plain.c", "-lGL", "-lX11", "-o"]).arg(&program).status();
        assert!(built.unwrap().success());
        Self { server, program }
    }

    fn environment(&self, case: Case) -> [(&str, &str); 3] {
        [("DISPLAY", &*self.server.display), ("LIBGL_ALWAYS_SOFTWARE", "1"), ("GALLIUM_DRIVER", case.driver)]
    }

    fn pixels(&self, case: Case, figures: &[Figure]) -> BTreeSet<[i64; 2]> {
        let input = self.server.folder.path().join("figures");
        let rows: Vec<_> = figures.iter().map(|figure| format!("{} {}", figure.len(), points(figure, " "))).collect();
        fs::write(&input, rows.join("\n")).unwrap();
        let mut plain = Command::new(&self.program);
        plain.args([case.size, case.origin].as_flattened().iter().map(i32::to_string)).args([case.offset, case.y]);
        let printed = plain.envs(self.environment(case)).stdin(File::open(input).unwrap()).output().unwrap().stdout;
        let numbers: Vec<i64> =
            String::from_utf8(printed).unwrap().split_whitespace().map(|number| number.parse().unwrap()).collect();
        numbers.as_chunks().0.iter().copied().collect()
    }

    /// Compares the two programs' pixels, with a pbuffer and with a hidden window.
    fn check(&self, case: Case, figures: &[Figure], options: &str) {
        let expected = self.pixels(case, figures);
        assert!(expected.len() > 1300, "{}", expected.len());
        let Case { size: [width, height], origin: [left, least], offset, y, .. } = case;
        let options = format!("--grid {width}x{height} --origin {left},{least} --gl-offset {offset} --y-{y} {options}");
        let shapes = figures
            .iter()
            .flat_map(|figure| [if figure.len() == 2 { "--line" } else { "--loop" }.to_owned(), points(figure, ",")]);
        for without_pbuffer in [None, Some(("LINELAB_NO_PBUFFER", "1"))] {
            let mut compare = linelab(&format!("compare --format json {options}"));
            let drawn = gpu_pixels(compare.args(shapes.clone()).envs(self.environment(case)).envs(without_pbuffer));
            let unlike: Vec<_> = drawn.symmetric_difference(&expected).take(5).collect();
            assert!(unlike.is_empty(), "{case:?} {without_pbuffer:?}: {unlike:?}");
        }
    }
}

fn points(figure: &Figure, separator: &str) -> String {
    figure.iter().map(|[x, y]| format!("{x},{y}")).collect::<Vec<_>>().join(separator)
}

/// Every line of up to six pixels in each direction, from a pixel centre and from an off-centre point. The lines are
/// spread over the window.
fn short_lines(Case { size, origin, .. }: Case) -> Vec<Figure> {
    let ends = (-6..=6).flat_map(|dx| (-6..=6).map(move |dy| [dx, dy].map(f64::from)));
    let line = |(([dx, dy], fraction), index): (([f64; 2], f64), i32)| {
        let cell = [index % 19, index / 19];
        let [x, y] = [0, 1].map(|axis| f64::from(origin[axis] + size[axis] / 20 * (cell[axis] + 1)) + fraction);
        vec![[x, y], [x + dx, y + dy]]
    };
    ends.flat_map(|end| [(end, 0.0), (end, 0.25)]).zip(0..).map(line).collect()
}

/// Rectangles, and long lines of which most leave the window.
fn rectangles_and_clipped_lines(Case { size, origin, .. }: Case) -> Vec<Figure> {
    let mut rng = fastrand::Rng::with_seed(1);
    let mut point = |margin: i32| [0, 1].map(|axis| f64::from(origin[axis] + rng.i32(-margin..=size[axis] + margin)));
    let figures = (0..30).map(|_| {
        let ([x0, y0], [x1, y1]) = (point(0), point(0));
        [vec![[x0, y0], [x1, y0], [x1, y1], [x0, y1]], vec![point(400), point(400)]]
    });
    figures.flatten().collect()
}

#[test]
#[ignore = "needs Xvfb, a C compiler and OpenGL's headers"]
fn without_a_window_the_gpu_side_has_the_pixels_of_a_power_of_two_window() {
    let plain = Plain::new();
    for (driver, offset) in [("llvmpipe", "0.5"), ("llvmpipe", "0"), ("softpipe", "0")] {
        for y in ["up", "down"] {
            let case = Case { driver, size: [SIDE; 2], origin: [0; 2], offset, y };
            plain.check(case, &short_lines(case), "");
        }
    }
}

#[test]
#[ignore = "needs Xvfb, a C compiler and OpenGL's headers"]
fn with_a_window_the_gpu_side_has_the_pixels_of_that_window() {
    let plain = Plain::new();
    let cases = [
        ("llvmpipe", [640, 480], [0, 0], "0.5"),
        ("llvmpipe", [800, 600], [0, 0], "0"),
        ("llvmpipe", [1280, 720], [0, 0], "0.375"),
        ("llvmpipe", [401, 333], [-200, -150], "0.5"),
        ("softpipe", [800, 600], [0, 0], "0"),
    ];
    for (driver, size, origin, offset) in cases {
        for y in ["up", "down"] {
            let case = Case { driver, size, origin, offset, y };
            let figures = [short_lines(case), rectangles_and_clipped_lines(case)].concat();
            let options = format!("--window {}x{} --window-origin {},{}", size[0], size[1], origin[0], origin[1]);
            plain.check(case, &figures, &options);
        }
    }
}
