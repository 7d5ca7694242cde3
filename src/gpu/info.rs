//! The name and the capabilities of an OpenGL driver.

use std::ops::RangeInclusive;

use crate::raster::Grid;
use crate::raster::coverage::{Brush, Sample};
use crate::scene::{Against, Antialiasing, Primitive, Scene, Settings, Target};

#[derive(Clone, Debug)]
pub struct DriverInfo {
    pub renderer: String,
    pub version: String,
    /// There is a pbuffer or a back buffer to draw into.
    pub has_window_buffer: bool,
    /// The largest width or height of a framebuffer that the line pass can fill.
    pub max_side: u32,
    /// The value of `GL_SUBPIXEL_BITS`. The driver's real precision may be different.
    pub subpixel_bits: u32,
    pub aliased_widths: RangeInclusive<f64>,
    /// `None` on OpenGL ES, which has no `GL_LINE_SMOOTH`.
    pub smooth_widths: Option<RangeInclusive<f64>>,
    /// The sample positions of each multisample mode. A mode is listed only if the driver really gives the requested
    /// number of samples.
    pub sample_patterns: Vec<Vec<Sample>>,
}

impl DriverInfo {
    pub fn is_software(&self) -> bool {
        let name = self.renderer.to_lowercase();
        ["llvmpipe", "softpipe", "lavapipe", "swrast", "swiftshader", "software", "basic render", "gdi generic"]
            .iter()
            .any(|word| name.contains(word))
    }

    /// The renderer and version, and whether it is a real GPU.
    pub fn description(&self) -> String {
        let kind = if self.is_software() { "Software renderer" } else { "Renderer" };
        let api = if self.version.starts_with(char::is_alphabetic) { "" } else { "OpenGL " };
        format!("{kind}: {}, {api}{}", self.renderer, self.version)
    }

    pub fn samples(&self, count: u8) -> Option<&[Sample]> {
        self.sample_patterns.iter().map(Vec::as_slice).find(|pattern| pattern.len() == usize::from(count))
    }

    /// The sample positions in a scene's own coordinates, if it is multisampled.
    pub fn samples_for(&self, settings: &Settings) -> Option<Vec<Sample>> {
        let Antialiasing::Msaa(count) = settings.antialiasing else { return None };
        let up = f64::from(settings.y_axis.up());
        Some(self.samples(count)?.iter().map(|sample| Sample { y: sample.y * up, ..*sample }).collect())
    }

    pub fn brush(&self, settings: &Settings) -> Brush {
        Brush { width: settings.width, samples: self.samples_for(settings) }
    }

    /// Why this driver cannot antialias this way, if it cannot.
    pub fn lacks(&self, antialiasing: Antialiasing) -> Option<String> {
        match antialiasing {
            Antialiasing::Smooth if self.smooth_widths.is_none() => Some("OpenGL ES has no GL_LINE_SMOOTH".to_owned()),
            Antialiasing::Msaa(count) if self.samples(count).is_none() => {
                let counts: Vec<_> = self.sample_patterns.iter().map(|pattern| pattern.len().to_string()).collect();
                Some(if counts.is_empty() {
                    "this driver has no multisampling with known sample positions".to_owned()
                } else {
                    format!("this driver supports multisampling only with {} samples", counts.join(", "))
                })
            }
            _ => None,
        }
    }

    /// Why lines cannot be drawn into a window's framebuffer, if they cannot.
    pub fn lacks_window(&self, antialiasing: Antialiasing) -> Option<&'static str> {
        match antialiasing {
            _ if !self.has_window_buffer => Some("this system provides no pbuffer or hidden window to draw into"),
            Antialiasing::Msaa(_) => Some("a window's sample count is fixed when it opens"),
            Antialiasing::Off | Antialiasing::Smooth => None,
        }
    }

    /// The target that is really used when the user asks for `wanted`.
    pub fn target(&self, wanted: Target, antialiasing: Antialiasing) -> Target {
        self.lacks_window(antialiasing).map_or(wanted, |_| Target::Texture)
    }

    pub fn widths(&self, antialiasing: Antialiasing) -> RangeInclusive<f64> {
        match (antialiasing, &self.smooth_widths) {
            (Antialiasing::Smooth | Antialiasing::Msaa(_), Some(widths)) => widths.clone(),
            _ => self.aliased_widths.clone(),
        }
    }

    pub fn check_antialiasing(&self, settings: &Settings) -> Result<(), String> {
        if !settings.needs_opengl() {
            return Ok(());
        }
        match (self.lacks(settings.antialiasing), settings.antialiasing) {
            (None, _) => Ok(()),
            (Some(reason), Antialiasing::Msaa(count)) => Err(format!("--msaa {count} is not available: {reason}")),
            (Some(reason), _) => Err(format!("--smooth is not available: {reason}")),
        }
    }

    /// Returns an error that names the feature, if the scene needs something that the driver does not support.
    pub fn check(&self, scene: &Scene) -> Result<(), String> {
        let settings = &scene.settings;
        self.check_antialiasing(settings)?;
        if settings.against != Against::Gpu {
            return Ok(());
        }
        let widths = self.widths(settings.antialiasing);
        let width = match settings.antialiasing {
            Antialiasing::Off => settings.whole_width().into(),
            _ => settings.width.to_f64(),
        };
        if settings.primitive == Primitive::Lines && !widths.contains(&width) {
            let (low, high) = widths.into_inner();
            return Err(format!(
                "--width {} is not available: this driver draws GL_LINES with widths from {low} to {high}. Add --primitive triangles to draw any width",
                settings.width
            ));
        }
        let limit = self.max_side;
        for (name, area) in [("window", settings.window), ("grid", Some(scene.grid))] {
            if let Some(Grid { width, height, .. }) = area.filter(|area| area.width.max(area.height) > limit) {
                return Err(format!("the {name} {width}×{height} is beyond this driver's limit of {limit}×{limit}"));
            }
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::raster::Coord;

    #[test]
    fn a_limited_driver_names_each_feature_that_it_lacks() {
        let info = DriverInfo {
            renderer: "modest".to_owned(),
            version: "OpenGL ES 3.0".to_owned(),
            has_window_buffer: false,
            max_side: 2048,
            subpixel_bits: 4,
            aliased_widths: 1.0..=1.0,
            smooth_widths: None,
            sample_patterns: Vec::new(),
        };
        let refusal = |change: fn(&mut Scene)| {
            let mut scene = Scene::default();
            change(&mut scene);
            info.check(&scene).unwrap_err()
        };
        assert_eq!(info.check(&Scene::default()), Ok(()));
        let wide = refusal(|scene| scene.settings.width = Coord::whole(2));
        assert!(wide.starts_with("--width 2 ") && wide.contains("--primitive triangles"));
        let settings = Settings { primitive: Primitive::Triangles, width: Coord::whole(9), ..Settings::default() };
        assert_eq!(info.check(&Scene { settings, ..Scene::default() }), Ok(()));
        assert!(refusal(|scene| scene.settings.antialiasing = Antialiasing::Smooth).starts_with("--smooth "));
        assert!(refusal(|scene| scene.settings.antialiasing = Antialiasing::Msaa(4)).starts_with("--msaa 4 "));
        assert!(refusal(|scene| scene.grid = Grid::centred(4096, 9)).contains("2048×2048"));
        assert!(refusal(|scene| scene.settings.window = Some(Grid::from_zero([9, 2049]))).contains("window 9×2049"));
    }
}
