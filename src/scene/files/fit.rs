//! Scaling a drawing to a grid.

use crate::raster::Grid;

/// Scales a rectangle by the same factor on both axes, and centres it on a grid.
pub struct Fit {
    scale: f64,
    from: [f64; 2],
    to: [f64; 2],
}

impl Fit {
    /// Fits the box from `low` to `high`, leaving at least `margin` pixels at each edge of the grid.
    pub fn new(low: [f64; 2], high: [f64; 2], grid: Grid, margin: u32) -> Self {
        let room = [grid.width, grid.height].map(|side| f64::from((side - 1).saturating_sub(2 * margin)));
        // Halving first keeps the difference of two huge numbers finite.
        let scales = [0, 1].map(|axis| room[axis] / 2.0 / (high[axis] / 2.0 - low[axis] / 2.0));
        let scale = scales.into_iter().filter(|scale| scale.is_finite()).reduce(f64::min).unwrap_or(1.0);
        let (first, last) = (grid.origin, grid.last());
        let to = [f64::midpoint(first.x.into(), last.x.into()), f64::midpoint(first.y.into(), last.y.into())];
        Self { scale, from: [0, 1].map(|axis| f64::midpoint(low[axis], high[axis])), to }
    }

    pub fn apply(&self, point: [f64; 2]) -> [f64; 2] {
        [0, 1].map(|axis| self.to[axis] + (point[axis] - self.from[axis]) * self.scale)
    }
}

/// The lowest and highest corners of the box around `points`.
pub fn bounds<const N: usize>(points: impl Iterator<Item = [f64; N]>) -> [[f64; N]; 2] {
    points.fold([[f64::INFINITY; N], [f64::NEG_INFINITY; N]], |[low, high], point| {
        [
            std::array::from_fn(|axis| low[axis].min(point[axis])),
            std::array::from_fn(|axis| high[axis].max(point[axis])),
        ]
    })
}
