//! What a program does to every point before it plots it: a shift, a flip of y, and a scale.

use std::fmt;

use crate::lab::protocol::Position;
use crate::raster::Pixel;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Transform {
    pub is_flipped: bool,
    /// The shift, which is added after the flip.
    pub shift: Pixel,
    /// The scale factors for x and y. They are applied last.
    pub scale: [f64; 2],
    /// How many times the radius is added to both coordinates. A circle in a grid of its own size needs that.
    pub radii: i32,
}

impl Transform {
    pub const NONE: Self = Self { is_flipped: false, shift: Pixel::new(0, 0), scale: [1.0; 2], radii: 0 };

    pub fn is_scaled(self) -> bool {
        self.scale.iter().any(|factor| (factor - 1.0).abs() > 1e-9)
    }

    /// Is this a shift of no more than `reach` pixels, and nothing else?
    pub fn is_slight(self, reach: u32) -> bool {
        !self.is_flipped && self.shift.distance(Pixel::default()) <= reach
    }

    /// Does it move the figure by a few pixels, and flip nothing?
    pub fn is_small_shift(self) -> bool {
        self.is_slight(6) && !self.is_slight(0)
    }

    /// How round the shift's two numbers are. Programs use numbers such as 0, 240 and 479, so this helps to find the
    /// shift of a figure that is itself a pixel out of place. (320, 240) and (319, 239) are likelier than (319, 240).
    /// So is (320, 239) after a flip, because 240 − (y + 0.5) loses its fraction.
    pub fn roundness(self) -> usize {
        let Pixel { x, y } = self.shift;
        let is_round = |number: &i32| number % 5 == 0 || (*number > 100 && number % 10 == 9);
        let are_alike =
            is_round(&x) && x.min(y) > 100 && (x % 5 == y % 5 || (self.is_flipped && x % 5 == 0 && is_round(&y)));
        if self.is_scaled() { 0 } else { [x, y].into_iter().filter(is_round).count() + usize::from(are_alike) }
    }

    /// Returns this transform with the shift that moves `given` to `plotted`. `plotted` must already be unscaled.
    pub fn with_shift(self, given: Pixel, plotted: Pixel, is_flipped: bool) -> Self {
        Self { is_flipped, shift: plotted.offset(-given.x, if is_flipped { given.y } else { -given.y }), ..self }
    }

    pub fn unscale(self, Position { x, y }: Position) -> Pixel {
        // A float that was divided and multiplied again may be slightly too small.
        let slack = if self.is_scaled() { 1e-3 } else { 0.0 };
        Position { x: x / self.scale[0] + slack, y: y / self.scale[1] + slack }.pixel()
    }

    pub fn unshift(self, plotted: Pixel) -> Pixel {
        let Pixel { x, y } = plotted.offset(-self.shift.x, -self.shift.y);
        Pixel::new(x, if self.is_flipped { -y } else { y })
    }

    /// Finds the scale from a figure that has a pixel in nearly all of its rows and columns.
    pub fn scale_of(points: &[Position]) -> Option<Self> {
        let scale = [step(points.iter().map(|point| point.x))?, step(points.iter().map(|point| point.y))?];
        Some(Self { scale, ..Self::NONE }).filter(|transform| transform.is_scaled())
    }

    /// The same from the columns alone, for a figure whose rows may be wrong.
    pub fn even_scale_of(points: &[Position]) -> Option<Self> {
        let scale = [step(points.iter().map(|point| point.x))?; 2];
        Some(Self { scale, ..Self::NONE }).filter(|transform| transform.is_scaled())
    }
}

/// The usual distance between neighbouring values.
fn step(values: impl Iterator<Item = f64>) -> Option<f64> {
    let mut values: Vec<f64> = values.filter(|value| value.is_finite()).collect();
    values.sort_by(f64::total_cmp);
    values.dedup_by(|a, b| (*a - *b).abs() < 1e-6);
    let mut gaps: Vec<f64> = values.windows(2).map(|pair| pair[1] - pair[0]).collect();
    gaps.sort_by(f64::total_cmp);
    if gaps.len() < 8 {
        return None;
    }
    let usual = gaps[gaps.len() / 2];
    gaps.retain(|gap| (gap / usual - 1.0).abs() < 0.01);
    let step = gaps.iter().sum::<f64>() / gaps.len() as f64;
    // Programs multiply or divide by a round number, but floating-point error changes the result slightly.
    let tidy = |size: f64| {
        if ((2.0 * size).round() / (2.0 * size) - 1.0).abs() < 1e-4 { (2.0 * size).round() / 2.0 } else { size }
    };
    (4 * gaps.len() >= 3 * values.len()).then(|| if step < 1.0 { tidy(step.recip()).recip() } else { tidy(step) })
}

/// Writes text such as " at (320 + x, 240 − y), scaled by 20". It is empty if the program plots its points unchanged.
impl fmt::Display for Transform {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.radii > 0 {
            f.write_str(", at a place that depends on the radius")?;
        } else if !self.is_slight(0) {
            write!(f, " at ({} + x, {} {} y)", self.shift.x, self.shift.y, if self.is_flipped { '−' } else { '+' })?;
        }
        let short = |size: f64| (size * 100.0).round() / 100.0;
        let [x, y] = self.scale.map(|factor| {
            if factor < 1.0 { format!("1/{}", short(factor.recip())) } else { short(factor).to_string() }
        });
        match self.is_scaled() {
            false => Ok(()),
            true if x == y => write!(f, ", scaled by {x}"),
            true => write!(f, ", scaled by {x} and {y}"),
        }
    }
}
