//! How well one convention fits a picture, and where.

use super::convention::{Convention, DrawnBy};
use crate::raster::{Pixel, YAxis};
use crate::scene::{Antialiasing, Picture, Primitive, Scene, Settings};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Match {
    pub convention: Convention,
    /// Which way the lines' y goes in the picture.
    pub y_axis: YAxis,
    /// What is added to the lines to get the picture's pixels.
    pub shift: Pixel,
    /// The part of the shift that no frame or margin explains.
    pub moved: Pixel,
    /// How many pixels are in only one of the two.
    pub wrong: usize,
    /// How many of those are not at a line's end.
    pub wrong_between: usize,
    /// It moves or flips the lines, and also has an end outside the picture or leaves out unusual ends.
    pub(super) is_far_fetched: bool,
}

impl Match {
    /// A better match has a lower rank. The pixels between the ends count first.
    pub(super) fn rank(&self) -> (usize, bool, usize) {
        (self.wrong_between, self.is_far_fetched, self.wrong)
    }

    /// Among equal matches, a likelier one has a lower value.
    pub(super) fn likelihood(&self) -> (i32, bool) {
        (self.moved.x.abs() + self.moved.y.abs(), self.y_axis == YAxis::Up)
    }

    /// Does `other` add nothing to this? The driver in a window is listed only if an exact viewport does not fit.
    pub(super) fn covers(&self, other: &Self) -> bool {
        let maker =
            if other.convention.maker == DrawnBy::Algorithm { DrawnBy::Algorithm } else { DrawnBy::Driver(None) };
        *self == Self { convention: Convention { maker, ..other.convention }, ..*other }
    }

    /// `scene`, with its picture put in place and this convention as its algorithm.
    pub fn applied_to(&self, scene: &Scene) -> Scene {
        let Convention { maker, algorithm, ties, ends, rounding, gl_offset, stroke } = self.convention;
        let settings = Settings {
            algorithm,
            ties,
            last: ends.last(),
            rounding,
            gl_offset,
            y_axis: self.y_axis,
            window: if let DrawnBy::Driver(window) = maker { window } else { scene.settings.window },
            primitive: Primitive::like(algorithm),
            width: stroke.width,
            caps: stroke.caps,
            fill: stroke.fill,
            antialiasing: Antialiasing::Off,
            ..scene.settings
        };
        let mut scene = Scene { settings, ..scene.clone() };
        scene.grid.origin = Pixel::new(-self.shift.x, -self.shift.y);
        scene.fit_grid();
        scene
    }

    /// Where a pixel of the lines is in the picture.
    pub fn place(&self, pixel: Pixel, picture: &Picture) -> Pixel {
        picture.turned(pixel.offset(self.shift.x, self.shift.y), self.y_axis)
    }
}
