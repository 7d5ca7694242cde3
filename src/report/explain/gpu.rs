//! Sentences for the causes that come from the driver, or from its vertices.

use super::case::Case;
use crate::compare::{Cause, Outcome, Side};
use crate::raster::{Grid, TrueLine};
use crate::report::size;

impl Case<'_> {
    pub fn offset(&self) -> String {
        let scene = &self.comparison.scene;
        let seen = scene.transform().seen(self.segment.line);
        format!(
            "OpenGL's pixel centres are at 0.5, but {} was added to the vertices. So the line {} is drawn as if it were {seen}",
            scene.settings.gl_offset, self.segment.line
        )
    }

    /// What the driver does to this pixel when there is no window.
    fn without_the_window(&self) -> &'static str {
        match self.difference.only {
            _ if self.comparison.scene.settings.is_grey() => "the driver gives it another value",
            Side::Left => "the driver lights it",
            Side::Right => "the driver does not light it",
        }
    }

    pub fn projection(&self) -> String {
        format!(
            "with an exact viewport {}, but in a window of {} floating-point error in the projection moves the vertices slightly. Other \
             arithmetic in your shader can change this pixel again",
            self.without_the_window(),
            size(self.comparison.scene.transform().framebuffer())
        )
    }

    pub fn clipped(&self) -> String {
        let window = self.comparison.scene.transform().framebuffer();
        if window.contains(self.difference.pixel) {
            format!(
                "the line leaves the {} window, so the driver clips it and rounds the new endpoint; without the window {}",
                size(window),
                self.without_the_window()
            )
        } else {
            outside(window)
        }
    }

    pub fn driver(&self) -> String {
        let (scene, pixel) = (&self.comparison.scene, self.difference.pixel);
        if self.comparison.gpu.as_ref().is_some_and(|gpu| gpu.ignores_smooth) {
            return self.comparison.meaning(Cause::Driver).to_owned();
        }
        let Some(outcome) = self.difference.outcome else {
            let ideal = self.comparison.gpu.as_ref().map_or(0, |gpu| gpu.rule.get(pixel));
            return format!("the line's rectangle covers {ideal} of 255 here, but the driver only approximates that");
        };
        let line = scene.transform().seen(self.thin());
        let axis = line.major_axis();
        let is_extra = self.difference.only == Side::Right;
        let (column, tie) = (self.column(axis), TrueLine::new(line, axis).tie(self.column(axis)));
        let what = match (is_extra, tie) {
            (false, _) if column == line.start.round().along(axis).x && line.start.is_centre() => {
                "by OpenGL's rule it is the segment's first pixel, but the driver left it out".to_owned()
            }
            (true, _) if column == line.end.round().along(axis).x && line.end.is_centre() => {
                "by OpenGL's rule the last pixel is left out, but the driver lit it".to_owned()
            }
            (_, Some([low, high])) if self.width() == 1 && [low, high].contains(&pixel) => {
                let verb = if is_extra {
                    "lit the one that OpenGL's rule does not"
                } else {
                    "left out the one that OpenGL's rule"
                };
                format!(
                    "the line passes exactly between {low} and {high}, and the driver {verb} take{}",
                    if is_extra { "" } else { "s" }
                )
            }
            (true, _) => format!(
                "{}; OpenGL's rule does not light this pixel, but the driver did",
                self.height(&self.the_line(), line, axis)
            ),
            (false, _) => format!(
                "{}; OpenGL's rule lights this pixel, but the driver did not",
                self.height(&self.the_line(), line, axis)
            ),
        };
        match outcome {
            Outcome::Exact | Outcome::Allowed => format!("{what}. The specification allows this"),
            Outcome::Violation(allowance) => {
                format!(
                    "{what}. OpenGL does not allow this: the line has {} (allowance {})",
                    allowance.breach(),
                    allowance as u8
                )
            }
        }
    }
}

pub fn outside(window: Grid) -> String {
    format!("it is outside the {} window, whose pixels go from {} to {}", size(window), window.origin, window.last())
}
