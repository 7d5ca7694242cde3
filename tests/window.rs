//! The real window on a virtual X display. These need Xvfb and xdotool; `./test.sh` runs them.
#![cfg(target_os = "linux")]
#![expect(clippy::unwrap_used, reason = "a helper that fails should fail its test")]

mod support;

use std::collections::BTreeSet;
use std::io::{BufRead as _, BufReader};
use std::process::{Child, Command, Stdio};
use std::time::Duration;

use serde_json::Value;
use support::linelab;
use tempfile::TempDir;

const SIZE: [usize; 2] = [1280, 800];
const PAPER: [u8; 3] = [255, 255, 255];

/// A virtual display with linelab's window filling it.
struct Desktop {
    program: Child,
    server: Child,
    display: String,
    folder: TempDir,
}

impl Desktop {
    fn new(arguments: &str) -> Self {
        let folder = tempfile::tempdir().unwrap();
        let mut server = Command::new("Xvfb");
        server.args(["-displayfd", "1", "-noreset", "-screen", "0", "1280x800x24", "-fbdir"]).arg(folder.path());
        let mut server = server.stdout(Stdio::piped()).stderr(Stdio::null()).spawn().expect("Xvfb is not installed");
        let display = format!(":{}", BufReader::new(server.stdout.take().unwrap()).lines().next().unwrap().unwrap());
        let mut program = linelab(&format!("--theme light {arguments}"));
        program.env("DISPLAY", &display).env("XDG_STATE_HOME", folder.path()).env("WINIT_X11_SCALE_FACTOR", "1");
        let desktop = Self { program: program.spawn().unwrap(), server, display, folder };
        desktop.xdotool(&format!("windowfocus {}", desktop.window()));
        desktop
    }

    fn xdotool(&self, words: &str) -> String {
        let mut command = Command::new("timeout");
        let output =
            command.args(["60", "xdotool"]).args(words.split(' ')).env("DISPLAY", &self.display).output().unwrap();
        assert!(output.status.success(), "xdotool {words}");
        String::from_utf8(output.stdout).unwrap()
    }

    /// The window's id, once it is showing.
    fn window(&self) -> String {
        self.xdotool(&format!("search --sync --onlyvisible --pid {}", self.program.id())).trim().to_owned()
    }

    /// Xvfb keeps its screen in a file, in XWD format: the pixels come last, as BGRX.
    fn screen(&self) -> Screen {
        let bytes = std::fs::read(self.folder.path().join("Xvfb_screen0")).unwrap();
        Screen(
            bytes[bytes.len() - 4 * SIZE[0] * SIZE[1]..]
                .chunks(4)
                .map(|pixel| [pixel[2], pixel[1], pixel[0]])
                .collect(),
        )
    }

    fn wait_for<T>(&self, look: impl Fn(&Screen) -> Option<T>) -> T {
        (0..600)
            .find_map(|_| look(&self.screen()).or_else(|| (std::thread::sleep(Duration::from_millis(50)), None).1))
            .expect("the window never showed it")
    }
}

impl Drop for Desktop {
    fn drop(&mut self) {
        for child in [&mut self.program, &mut self.server] {
            child.kill().ok();
            child.wait().ok();
        }
    }
}

struct Screen(Vec<[u8; 3]>);

/// Where a pane's 17×9 grid is on the screen.
#[derive(Clone, Copy)]
struct Board {
    left: usize,
    top: usize,
    cell: usize,
}

impl Board {
    fn corner(self, [x, y]: [i64; 2]) -> [usize; 2] {
        [self.left + (x + 8) as usize * self.cell, self.top + (4 - y) as usize * self.cell]
    }

    fn centre(self, pixel: [i64; 2]) -> String {
        let [x, y] = self.corner(pixel).map(|edge| edge + self.cell / 2);
        format!("{x} {y}")
    }
}

impl Screen {
    /// The grids are the only paper-white things in the upper part of the window.
    fn boards(&self) -> Option<[Board; 2]> {
        let board = |half: usize| {
            let places = (40..500).flat_map(|y| (half * 640..half * 640 + 640).map(move |x| [x, y]));
            let white: Vec<_> = places.filter(|[x, y]| self.0[y * SIZE[0] + x] == PAPER).collect();
            let (&[left, top], &[right, bottom]) = (white.first()?, white.last()?);
            let cell = (right + 1).checked_sub(left)? / 17;
            (cell > 20 && [right + 1 - left, bottom + 1 - top] == [17 * cell, 9 * cell]).then_some(Board {
                left,
                top,
                cell,
            })
        };
        Some([board(0)?, board(1)?])
    }

    /// A pixel is lit if most of its square is not paper, whatever marks and lines cross it.
    fn lit(&self, board: Board) -> BTreeSet<[i64; 2]> {
        let is_lit = |pixel: &[i64; 2]| {
            let [left, top] = board.corner(*pixel);
            let square = (top..top + board.cell).flat_map(|y| &self.0[y * SIZE[0] + left..][..board.cell]);
            10 * square.filter(|colour| **colour == PAPER).count() < 3 * board.cell * board.cell
        };
        (-8..=8).flat_map(|x| (-4..=4).map(move |y| [x, y])).filter(is_lit).collect()
    }
}

#[test]
#[ignore = "needs Xvfb and xdotool"]
fn dragging_an_endpoint_redraws_both_panes() {
    for arguments in ["", "--gles"] {
        let desktop = Desktop::new(&format!("--line -4,1,-1,-1 {arguments}"));
        let [cpu, gpu] = desktop.wait_for(Screen::boards);
        desktop.xdotool(&format!("mousemove {} sleep 0.3 mousedown 1 sleep 0.3", gpu.centre([-1, -1])));
        desktop.xdotool(&format!(
            "mousemove {} sleep 0.3 mousemove {} sleep 0.3 mouseup 1 mousemove 0 0",
            gpu.centre([1, 1]),
            gpu.centre([3, -2])
        ));

        // y = 1 − 3(x + 4)/7, rounded. The GPU's pixels are whatever the same driver draws without a window.
        let bresenham = BTreeSet::from([[-4, 1], [-3, 1], [-2, 0], [-1, 0], [0, -1], [1, -1], [2, -2], [3, -2]]);
        let output = linelab(&format!("compare --line -4,1,3,-2 --format json {arguments}")).output().unwrap().stdout;
        let driver: BTreeSet<[i64; 2]> =
            serde_json::from_value(serde_json::from_slice::<Value>(&output).unwrap()["gpu"].take()).unwrap();
        assert!(driver.len() >= 6);
        desktop.wait_for(|screen| (screen.lit(cpu) == bresenham && screen.lit(gpu) == driver).then_some(()));
    }
}

#[test]
#[ignore = "needs Xvfb and xdotool"]
fn the_window_survives_being_hidden_and_shrunk_to_one_pixel() {
    let mut desktop = Desktop::new("");
    let [before, _] = desktop.wait_for(Screen::boards);
    let window = desktop.window();
    for action in ["windowsize ID 1 1", "windowunmap ID", "windowmap ID", "windowsize ID 1280 800"] {
        desktop.xdotool(&action.replace("ID", &window));
        std::thread::sleep(Duration::from_millis(300));
    }
    let [after, _] = desktop.wait_for(Screen::boards);
    assert_eq!((after.cell, desktop.program.try_wait().unwrap()), (before.cell, None));
}
