//! The command line that opens a scene.

use super::{Against, Antialiasing, CircleMethod, Scene, Settings};
use crate::raster::{Grid, LastPixel, Pixel, YAxis};

impl Scene {
    /// The command line that gives this scene. It is only numbers and fixed words, so nothing needs quoting.
    pub fn command(&self) -> String {
        let arguments: Vec<_> =
            self.shape_arguments().chain(self.grid_argument()).chain(self.settings.arguments()).collect();
        format!("linelab {}", arguments.join(" "))
    }

    pub fn shape_arguments(&self) -> impl Iterator<Item = String> {
        self.shapes.iter().map(|shape| format!("--{} {}", shape.kind(), shape.numbers()))
    }

    /// The options that set the grid, or `None` if it is the default grid for these shapes.
    pub fn grid_argument(&self) -> Option<String> {
        let mut fitted = self.clone();
        fitted.fit_grid();
        (self.grid != fitted.grid).then(|| grid_argument(self.grid))
    }
}

pub fn grid_argument(Grid { origin, width, height }: Grid) -> String {
    format!("--grid {width}x{height} --origin {},{}", origin.x, origin.y)
}

impl Settings {
    /// The options that turn the usual settings into these.
    pub fn arguments(self) -> Vec<String> {
        let usual = Self::default();
        let options = [
            (self.algorithm != usual.algorithm
                || self.antialiasing != Antialiasing::Off
                || self.primitive != usual.primitive)
                .then(|| format!("--algorithm {}", self.algorithm.method().id)),
            self.ties.map(|ties| format!("--ties {}", ties.id())),
            (self.last == LastPixel::Omit).then(|| "--omit-last".to_owned()),
            (self.rounding != usual.rounding).then(|| format!("--rounding {}", self.rounding.id())),
            (self.y_axis == YAxis::Down).then(|| "--y-down".to_owned()),
            (self.against != Against::Gpu).then(|| format!("--against {}", self.against.id())),
            (self.target != usual.target).then(|| format!("--target {}", self.target.id())),
            (self.gl_offset != usual.gl_offset).then(|| format!("--gl-offset {}", self.gl_offset)),
            self.window.map(|window| format!("--window {}x{}", window.width, window.height)),
            self.window
                .filter(|window| window.origin != Pixel::default())
                .map(|window| format!("--window-origin {},{}", window.origin.x, window.origin.y)),
            (self.primitive != usual.primitive).then(|| format!("--primitive {}", self.primitive.id())),
            (self.caps != usual.caps).then(|| format!("--caps {}", self.caps.id())),
            (self.fill != usual.fill).then(|| format!("--fill {}", self.fill.id())),
            (self.width != usual.width).then(|| format!("--width {}", self.width)),
            match self.antialiasing {
                Antialiasing::Off => None,
                Antialiasing::Smooth => Some("--smooth".to_owned()),
                Antialiasing::Msaa(samples) => Some(format!("--msaa {samples}")),
            },
            (self.tolerance != usual.tolerance).then(|| format!("--tolerance {}", self.tolerance)),
            (self.sides != usual.sides).then(|| format!("--sides {}", self.sides)),
            (self.circle_algorithm != usual.circle_algorithm)
                .then(|| format!("--circle-algorithm {}", self.circle_algorithm.id())),
            (self.circles == CircleMethod::Polygon).then(|| "--polygon".to_owned()),
        ];
        options.into_iter().flatten().collect()
    }
}
