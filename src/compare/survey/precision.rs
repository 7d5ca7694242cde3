//! How finely a rasterizer really places endpoints.
//!
//! Away from its ends, a line lights the nearest pixel in each column. So its pixels show where the rasterizer put its
//! endpoints. Each way of snapping the endpoints is tested against those pixels. The two axes are tested separately,
//! because a driver that flips y also flips its rounding.

use fastrand::Rng;

use super::finding::{Finding, Shortest, Topic};
use super::{Figure, Rasterizer};
use crate::gpu::GpuError;
use crate::raster::{Axis, Coord, Line, Pixel, Point};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Precision {
    /// Endpoints are snapped to this many bits of fraction, on the coarser axis.
    Bits(u32),
    /// As fine as linelab's own 1/256ths, or finer.
    Fine,
    /// The pixels fit neither the true line nor any snapped one.
    Unknown,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Rounding {
    HalfUp,
    HalfDown,
    HalfEven,
    HalfOdd,
    Down,
    Up,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Snap {
    bits: u32,
    rounding: Rounding,
}

const UNITS: i64 = Coord::UNITS as i64;
const FINEST: u32 = Coord::UNITS.ilog2();
/// The probes' length along their major axis. A prime makes few ties.
const LENGTH: i32 = 23;

impl Snap {
    const NONE: Self = Self { bits: FINEST, rounding: Rounding::Down };

    /// Coarsest first.
    fn all() -> impl Iterator<Item = Self> {
        use Rounding::{Down, HalfDown, HalfEven, HalfOdd, HalfUp, Up};
        (0..FINEST)
            .flat_map(|bits| [HalfUp, HalfDown, HalfEven, HalfOdd, Down, Up].map(|rounding| Self { bits, rounding }))
    }

    fn apply(self, units: i64) -> i64 {
        let step = UNITS >> self.bits;
        let (below, rest) = (units.div_euclid(step), units.rem_euclid(step));
        let goes_up = match self.rounding {
            Rounding::Down => false,
            Rounding::Up => rest > 0,
            _ if 2 * rest != step => 2 * rest > step,
            Rounding::HalfUp => true,
            Rounding::HalfDown => false,
            Rounding::HalfEven => below % 2 != 0,
            Rounding::HalfOdd => below % 2 == 0,
        };
        (below + i64::from(goes_up)) * step
    }

    fn verb(self) -> &'static str {
        match self.rounding {
            // Every value that 7 bits cannot hold is a half, so rounding and truncating look alike.
            _ if self.bits == FINEST - 1 => "snapped",
            Rounding::Down | Rounding::Up => "truncated",
            _ => "rounded",
        }
    }
}

/// A line that runs between two columns' centres, with x as its major axis, and its pixels likewise.
struct Probe {
    line: Line,
    pixels: Vec<Pixel>,
}

impl Probe {
    /// How much further than half a pixel from the snapped line the worst pixel is, in 1/256ths.
    /// Each driver treats the ends in its own way, so the ends are left out.
    fn excess_distance(&self, snap: Snap) -> f64 {
        let [y0, y1] = [self.line.start.y, self.line.end.y].map(|y| snap.apply(y.units()));
        let length = i64::from(LENGTH);
        let inner = self.pixels.iter().filter(|pixel| (2..LENGTH - 1).contains(&pixel.x));
        if inner.clone().count() as i32 != LENGTH - 3 {
            return f64::INFINITY;
        }
        let distance =
            |pixel: &Pixel| (y0 * length + (y1 - y0) * i64::from(pixel.x) - i64::from(pixel.y) * UNITS * length).abs();
        inner.map(distance).max().unwrap_or(0) as f64 / length as f64 - UNITS as f64 / 2.0
    }
}

/// The snapping of the minor coordinate, if any fits. The lines that show it are given to `example`.
fn fit(rasterizer: &dyn Rasterizer, major: Axis, example: &mut Shortest) -> Result<Option<Snap>, GpuError> {
    /// A driver with 8 bits may round a point that it has worked out along the line, by up to half a unit.
    const SLACK: f64 = 0.6;
    let mut rng = Rng::with_seed(0);
    let mut point =
        |x| Point { x: Coord::whole(x), y: Coord::from_units(rng.i32(-3 * Coord::UNITS..3 * Coord::UNITS)) };
    let mut figures = (0..1000).map(|_| Figure::from(Line::new(point(0), point(LENGTH)).along(major)));
    let mut probes = Vec::new();
    rasterizer.draw(&mut figures, &mut |figure, pixels| {
        probes.push(Probe {
            line: figure.line.along(major),
            pixels: pixels.iter().map(|pixel| pixel.along(major)).collect(),
        });
    })?;
    for probe in probes.iter().filter(|probe| probe.excess_distance(Snap::NONE) > SLACK) {
        example.offer(probe.line.along(major));
    }
    let fits = |snap: Snap, slack: f64| probes.iter().all(|probe| probe.excess_distance(snap) <= slack);
    Ok(Snap::all().find(|snap| fits(*snap, 0.0)).or(fits(Snap::NONE, SLACK).then_some(Snap::NONE)))
}

pub fn infer(rasterizer: &dyn Rasterizer) -> Result<(Precision, Finding), GpuError> {
    let mut example = Shortest::default();
    let snaps = fit(rasterizer, Axis::Y, &mut example)?.zip(fit(rasterizer, Axis::X, &mut example)?);
    let precision = match snaps.map(|(x, y)| x.bits.min(y.bits)) {
        None => Precision::Unknown,
        Some(FINEST) => Precision::Fine,
        Some(bits) => Precision::Bits(bits),
    };
    let claim = rasterizer.claimed_bits().map_or_else(String::new, |bits| format!(" GL_SUBPIXEL_BITS is {bits}."));
    let otherwise = Line::new(Point::saturating(0.0, 0.5 + 1.0 / 256.0), Point::saturating(4.0, 0.5 - 1.0 / 256.0));
    Ok((precision, example.finding(Topic::Precision, describe(snaps) + &claim, otherwise)))
}

fn describe(snaps: Option<(Snap, Snap)>) -> String {
    let amount = |snap: Snap| match snap.bits {
        FINEST => format!("{FINEST} bits or more"),
        1 => "1 bit".to_owned(),
        bits => format!("{bits} bits"),
    };
    match snaps {
        None => {
            "Sub-pixel precision is unknown: the pixels fit neither the true line nor any snapping of its endpoints."
                .to_owned()
        }
        Some((x, y)) if x.bits != y.bits => {
            format!("Sub-pixel precision is {} in x and {} in y.", amount(x), amount(y))
        }
        Some((x, _)) if x.bits == 0 => {
            "Fractional endpoints are truncated to whole pixels: there is no sub-pixel precision.".to_owned()
        }
        Some((x, _)) if x.bits == FINEST => {
            format!("Sub-pixel precision is {}: moving endpoints by 1/256 of a pixel can change a line.", amount(x))
        }
        Some((x, y)) => {
            let verb = if x.verb() == y.verb() { x.verb() } else { "snapped" };
            format!("Sub-pixel precision is {}: endpoints are {verb} to 1/{} of a pixel.", amount(x), 1 << x.bits)
        }
    }
}
