//! Helpers that start a virtual display, send input to it, and read its screen.

use std::collections::BTreeSet;
use std::io::{BufRead as _, BufReader};
use std::process::{Child, Command, Stdio};
use std::time::Duration;

use tempfile::TempDir;

use crate::linelab;

const SIZE: [usize; 2] = [1280, 800];
const PAPER: [u8; 3] = [255, 255, 255];

/// An X server that draws into a file instead of a screen.
pub struct Server {
    process: Child,
    pub display: String,
    pub folder: TempDir,
}

impl Server {
    pub fn new([width, height]: [usize; 2]) -> Self {
        let (folder, screen) = (tempfile::tempdir().unwrap(), format!("{width}x{height}x24"));
        let mut command = Command::new("Xvfb");
        command.args(["-displayfd", "1", "-noreset", "-screen", "0", &screen, "-fbdir"]).arg(folder.path());
        let mut process = command.stdout(Stdio::piped()).stderr(Stdio::null()).spawn().expect("Xvfb is not installed");
        let display = format!(":{}", BufReader::new(process.stdout.take().unwrap()).lines().next().unwrap().unwrap());
        Self { process, display, folder }
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        self.process.kill().ok();
        self.process.wait().ok();
    }
}

/// A virtual display with linelab's window filling it.
pub struct Desktop {
    pub program: Child,
    server: Server,
}

impl Desktop {
    pub fn new(arguments: &str, environment: &[(&str, &str)]) -> Self {
        let server = Server::new(SIZE);
        let mut program = linelab(&format!("--theme light {arguments}"));
        program.env("DISPLAY", &server.display).env("XDG_STATE_HOME", server.folder.path());
        program.env("WINIT_X11_SCALE_FACTOR", "1").envs(environment.iter().copied());
        let desktop = Self { program: program.spawn().unwrap(), server };
        desktop.xdotool(&format!("windowfocus {}", desktop.window()));
        desktop
    }

    pub fn xdotool(&self, words: &str) -> String {
        let mut command = Command::new("timeout");
        let output = command
            .args(["60", "xdotool"])
            .args(words.split(' '))
            .env("DISPLAY", &self.server.display)
            .output()
            .unwrap();
        assert!(output.status.success(), "xdotool {words}");
        String::from_utf8(output.stdout).unwrap()
    }

    /// The window's id, once it is showing.
    pub fn window(&self) -> String {
        self.xdotool(&format!("search --sync --onlyvisible --pid {}", self.program.id())).trim().to_owned()
    }

    /// Xvfb keeps its screen in a file, in XWD format: the pixels come last, as BGRX.
    fn screen(&self) -> Screen {
        let bytes = std::fs::read(self.server.folder.path().join("Xvfb_screen0")).unwrap();
        Screen(
            bytes[bytes.len() - 4 * SIZE[0] * SIZE[1]..]
                .chunks(4)
                .map(|pixel| [pixel[2], pixel[1], pixel[0]])
                .collect(),
        )
    }

    pub fn wait_for<T>(&self, look: impl Fn(&Screen) -> Option<T>) -> T {
        (0..600)
            .find_map(|_| look(&self.screen()).or_else(|| (std::thread::sleep(Duration::from_millis(50)), None).1))
            .expect("the window never showed it")
    }
}

impl Drop for Desktop {
    fn drop(&mut self) {
        self.program.kill().ok();
        self.program.wait().ok();
    }
}

pub struct Screen(Vec<[u8; 3]>);

/// Where a pane's 17×9 grid is on the screen.
#[derive(Clone, Copy)]
pub struct Board {
    left: usize,
    top: usize,
    pub cell: usize,
}

impl Board {
    fn corner(self, [x, y]: [i64; 2]) -> [usize; 2] {
        [self.left + (x + 8) as usize * self.cell, self.top + (4 - y) as usize * self.cell]
    }

    pub fn centre(self, pixel: [i64; 2]) -> String {
        let [x, y] = self.corner(pixel).map(|edge| edge + self.cell / 2);
        format!("{x} {y}")
    }
}

impl Screen {
    /// The grids are the only white areas in the upper part of the window.
    pub fn boards(&self) -> Option<[Board; 2]> {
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

    /// A pixel is lit if most of its square is not the background colour. Marks and lines that cross it do not change
    /// this.
    pub fn lit(&self, board: Board) -> BTreeSet<[i64; 2]> {
        let is_lit = |pixel: &[i64; 2]| {
            let [left, top] = board.corner(*pixel);
            let square = (top..top + board.cell).flat_map(|y| &self.0[y * SIZE[0] + left..][..board.cell]);
            10 * square.filter(|colour| **colour == PAPER).count() < 3 * board.cell * board.cell
        };
        (-8..=8).flat_map(|x| (-4..=4).map(move |y| [x, y])).filter(is_lit).collect()
    }
}
