//! Libraries that were measured to draw Bresenham lines, with the tie rule and last pixel of each.

use super::Settings;
use crate::raster::{Algorithm, LastPixel, Ties};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Library {
    pub id: &'static str,
    pub name: &'static str,
    /// The function, and the version that was measured.
    pub measured: &'static str,
    pub ties: Ties,
    pub last: LastPixel,
}

const fn with_last_pixel(id: &'static str, name: &'static str, measured: &'static str, ties: Ties) -> Library {
    Library { id, name, measured, ties, last: LastPixel::Draw }
}

impl Library {
    pub const ALL: [Self; 7] = [
        with_last_pixel("pillow", "Pillow", "ImageDraw.line in Pillow 13.0.0", Ties::End),
        with_last_pixel("scikit-image", "scikit-image", "draw.line in scikit-image 0.26.0", Ties::End),
        with_last_pixel("opencv", "OpenCV", "line, with LINE_8, in OpenCV 5.1.0", Ties::Left),
        with_last_pixel("pygame", "pygame", "draw.line in pygame 2.6.1 and pygame-ce 2.5.8", Ties::Start),
        Self { last: LastPixel::Omit, ..with_last_pixel("clipline", "clipline", "LineB in clipline 0.4.0", Ties::End) },
        with_last_pixel("imageproc", "imageproc", "draw_line_segment in imageproc 0.27.0", Ties::Low),
        with_last_pixel("embedded-graphics", "embedded-graphics", "Line in embedded-graphics 0.8.2", Ties::Start),
    ];

    pub fn apply(self, settings: &mut Settings) {
        (settings.algorithm, settings.ties, settings.last) = (Algorithm::Bresenham, Some(self.ties), self.last);
    }
}

#[cfg(test)]
mod tests {
    use embedded_graphics::primitives::{Line as EmbeddedLine, PointsIter as _};

    use super::*;
    use crate::raster::{Line, Pixel};

    #[test]
    fn the_rust_libraries_draw_as_they_are_said_to() {
        let mut rng = fastrand::Rng::with_seed(1);
        let short = (0..49 * 49).map(|index| [24, 24, index % 49, index / 49]);
        for [x0, y0, x1, y1] in short.chain(std::iter::repeat_with(|| [(); 4].map(|()| rng.i32(0..300)))).take(3000) {
            let [from, to] = [(x0, y0), (x1, y1)].map(|(x, y)| (x as f32, y as f32));
            let drawn: [Vec<(i32, i32)>; 3] = [
                clipline::LineB::<i32>::new(x0, y0, x1, y1).collect(),
                imageproc::drawing::BresenhamLineIter::new(from, to).collect(),
                EmbeddedLine::new((x0, y0).into(), (x1, y1).into()).points().map(Into::into).collect(),
            ];
            for (library, drawn) in Library::ALL[4..].iter().zip(drawn) {
                let mut real: Vec<_> = drawn.into_iter().map(|(x, y)| Pixel::new(x, y)).collect();
                let mut said =
                    Algorithm::Bresenham.pixels(Line::whole(x0, y0, x1, y1), Some(library.ties), library.last);
                real.sort_unstable();
                said.sort_unstable();
                assert_eq!(said, real, "{}", library.id);
            }
        }
    }
}
