//! The command line that opens a scene.

use super::{Against, Antialiasing, CircleMethod, Scene, Settings};
use crate::raster::{Grid, LastPixel};

impl Scene {
    /// The arguments that give this scene. They are only numbers and fixed words, so none needs quoting.
    pub fn arguments(&self) -> Vec<String> {
        let shapes = self.shapes.iter().map(|shape| format!("--{} {}", shape.kind(), shape.numbers()));
        let mut fitted = self.clone();
        fitted.fit_grid();
        let Grid { origin, width, height } = self.grid;
        let (settings, usual) = (self.settings, Settings::default());
        let options = [
            (self.grid != fitted.grid).then(|| format!("--grid {width}x{height} --origin {},{}", origin.x, origin.y)),
            (settings.algorithm != usual.algorithm || settings.antialiasing != Antialiasing::Off)
                .then(|| format!("--algorithm {}", settings.algorithm.method().id)),
            settings.ties.map(|ties| format!("--ties {}", ties.id())),
            (settings.last == LastPixel::Omit).then(|| "--omit-last".to_owned()),
            (settings.against != Against::Gpu).then(|| format!("--against {}", settings.against.id())),
            (settings.gl_offset != usual.gl_offset).then(|| format!("--gl-offset {}", settings.gl_offset)),
            (settings.width != usual.width).then(|| format!("--width {}", settings.width)),
            match settings.antialiasing {
                Antialiasing::Off => None,
                Antialiasing::Smooth => Some("--smooth".to_owned()),
                Antialiasing::Msaa(samples) => Some(format!("--msaa {samples}")),
            },
            (settings.tolerance != usual.tolerance).then(|| format!("--tolerance {}", settings.tolerance)),
            (settings.sides != usual.sides).then(|| format!("--sides {}", settings.sides)),
            (settings.circles == CircleMethod::Polygon).then(|| "--polygon".to_owned()),
        ];
        shapes.chain(options.into_iter().flatten()).collect()
    }

    pub fn command(&self) -> String {
        format!("linelab {}", self.arguments().join(" "))
    }
}
