//! linelab's tuned Bresenham against other crates' on the same seeded lines.
//!
//! Each drawer is first checked against the plain algorithm with its own tie rule. Then they take
//! turns, on one thread, and each one's median round counts. The best rounds are compared too, since
//! other work on the machine slows the drawers unequally. A ratio is the fastest peer's time for
//! a pixel over ours.

use std::convert::Infallible;
use std::error::Error;
use std::hint::black_box;
use std::time::Instant;

use embedded_graphics::pixelcolor::Gray8;
use embedded_graphics::prelude::{DrawTarget, Drawable as _, GrayColor as _, OriginDimensions, Primitive as _, Size};
use embedded_graphics::primitives::PrimitiveStyle;
use fastrand::Rng;
use linelab::{Algorithm, LastPixel, Line, Pixel, Point, Surface, Ties};

const SIDE: i32 = 1024;
const PITCH: usize = SIDE as usize;
/// A pitch that is not a power of two, so that the rows of a steep line do not share cache sets.
const PADDED_PITCH: usize = PITCH + 64;
const ROUNDS: usize = 31;

type Ends = [i32; 4];
type Outcome<T> = Result<T, Box<dyn Error>>;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Role {
    Ours,
    /// Ours on other terms than the peers have, so reported apart.
    Variant,
    Peer,
    /// A peer that cannot take endpoints off the canvas.
    UnclippedPeer,
}

struct Drawer {
    name: &'static str,
    role: Role,
    ties: Ties,
    last: LastPixel,
    pitch: usize,
    draw: fn(&mut [u8], &[Ends]),
}

const fn drawer(name: &'static str, role: Role, ties: Ties, last: LastPixel, draw: fn(&mut [u8], &[Ends])) -> Drawer {
    Drawer { name, role, ties, last, pitch: PITCH, draw }
}

const DRAWERS: [Drawer; 7] = [
    drawer("linelab", Role::Ours, Ties::High, LastPixel::Draw, |bytes, lines| ours(bytes, lines, PITCH, 0)),
    Drawer {
        pitch: PADDED_PITCH,
        ..drawer("linelab, pitch 1088", Role::Variant, Ties::High, LastPixel::Draw, |bytes, lines| {
            ours(bytes, lines, PADDED_PITCH, 0);
        })
    },
    drawer("linelab, two threads", Role::Variant, Ties::High, LastPixel::Draw, two_threads),
    drawer("clipline, clipping", Role::Peer, Ties::End, LastPixel::Omit, clipline_clipping),
    drawer("clipline, not clipping", Role::UnclippedPeer, Ties::End, LastPixel::Omit, clipline_unclipped),
    drawer("imageproc", Role::Peer, Ties::Low, LastPixel::Draw, imageproc),
    drawer("embedded-graphics", Role::Peer, Ties::Start, LastPixel::Draw, embedded),
];

/// Each line has a value of its own, so that the check sees the order of overlaps too.
fn valued(lines: &[Ends]) -> impl Iterator<Item = (Ends, u8)> {
    lines.iter().enumerate().map(|(index, ends)| (*ends, index as u8 | 1))
}

fn ours(bytes: &mut [u8], lines: &[Ends], pitch: usize, first_row: i32) {
    let rows = (bytes.len() / pitch) as u32;
    let Ok(mut surface) = Surface::new(bytes, SIDE as u32, rows, pitch) else { return };
    let ties = black_box(Ties::High);
    for ([x0, y0, x1, y1], value) in valued(lines) {
        surface.draw_line(Pixel::new(x0, y0 - first_row), Pixel::new(x1, y1 - first_row), ties, value);
    }
}

/// Each thread clips every line to its own half of the canvas.
fn two_threads(bytes: &mut [u8], lines: &[Ends]) {
    let (low, high) = bytes.split_at_mut(bytes.len() / 2);
    std::thread::scope(|scope| {
        scope.spawn(|| ours(high, lines, PITCH, SIDE / 2));
        ours(low, lines, PITCH, 0);
    });
}

fn clipline_clipping(bytes: &mut [u8], lines: &[Ends]) {
    let Some(clip) = clipline::Clip::<i32>::from_size(SIDE as u32, SIDE as u32) else { return };
    for ([x0, y0, x1, y1], value) in valued(lines) {
        if let Some(line) = clip.line_b_proj(x0, y0, x1, y1) {
            line.for_each(|(x, y)| bytes[y as usize * PITCH + x as usize] = value);
        }
    }
}

fn clipline_unclipped(bytes: &mut [u8], lines: &[Ends]) {
    for ([x0, y0, x1, y1], value) in valued(lines) {
        clipline::LineB::<i32>::new(x0, y0, x1, y1).for_each(|(x, y)| bytes[y as usize * PITCH + x as usize] = value);
    }
}

fn imageproc(bytes: &mut [u8], lines: &[Ends]) {
    let Some(mut image) = imageproc::image::ImageBuffer::from_raw(SIDE as u32, SIDE as u32, bytes) else { return };
    for (ends, value) in valued(lines) {
        let [x0, y0, x1, y1] = ends.map(|value| value as f32);
        imageproc::drawing::draw_line_segment_mut(&mut image, (x0, y0), (x1, y1), imageproc::image::Luma([value]));
    }
}

fn embedded(bytes: &mut [u8], lines: &[Ends]) {
    struct Target<'a>(&'a mut [u8]);
    impl OriginDimensions for Target<'_> {
        fn size(&self) -> Size {
            Size::new_equal(SIDE as u32)
        }
    }
    impl DrawTarget for Target<'_> {
        type Color = Gray8;
        type Error = Infallible;
        fn draw_iter<I: IntoIterator<Item = embedded_graphics::Pixel<Gray8>>>(
            &mut self,
            pixels: I,
        ) -> Result<(), Infallible> {
            for embedded_graphics::Pixel(point, colour) in pixels {
                if is_on_canvas(point.x, point.y) {
                    self.0[point.y as usize * PITCH + point.x as usize] = colour.luma();
                }
            }
            Ok(())
        }
    }
    for ([x0, y0, x1, y1], value) in valued(lines) {
        let line = embedded_graphics::primitives::Line::new((x0, y0).into(), (x1, y1).into());
        let Ok(()) = line.into_styled(PrimitiveStyle::with_stroke(Gray8::new(value), 1)).draw(&mut Target(bytes));
    }
}

fn is_on_canvas(x: i32, y: i32) -> bool {
    (0..SIDE).contains(&x) && (0..SIDE).contains(&y)
}

/// Random lines on the canvas whose dx and dy pass `fits` and are within `reach`.
fn on_canvas(rng: &mut Rng, count: usize, reach: i32, fits: fn(i32, i32) -> bool) -> Vec<Ends> {
    let line = || {
        let (x, y) = (rng.i32(0..SIDE), rng.i32(0..SIDE));
        [x, y, x + rng.i32(-reach..=reach), y + rng.i32(-reach..=reach)]
    };
    let is_wanted = |&[x0, y0, x1, y1]: &Ends| is_on_canvas(x1, y1) && fits((x1 - x0).abs(), (y1 - y0).abs());
    std::iter::repeat_with(line).filter(is_wanted).take(count).collect()
}

fn crossing(rng: &mut Rng, count: usize) -> Vec<Ends> {
    let clip = clipline::Clip::<i32>::from_size(SIDE as u32, SIDE as u32);
    let crosses = |&[x0, y0, x1, y1]: &Ends| clip.as_ref().is_some_and(|clip| clip.line_b(x0, y0, x1, y1).is_some());
    std::iter::repeat_with(|| [(); 4].map(|()| rng.i32(-100_000..=100_000))).filter(crosses).take(count).collect()
}

/// How many pixels `drawer` sets, if they are those of the plain algorithm.
fn check(drawer: &Drawer, lines: &[Ends]) -> Outcome<Option<usize>> {
    let [mut drawn, mut expected] = [(); 2].map(|()| vec![0; drawer.pitch * SIDE as usize]);
    let mut count = 0;
    (drawer.draw)(&mut drawn, lines);
    for ([x0, y0, x1, y1], value) in valued(lines) {
        let line = Line::new(Point::new(x0.into(), y0.into())?, Point::new(x1.into(), y1.into())?);
        let pixels = Algorithm::Bresenham.pixels(line, Some(drawer.ties), drawer.last);
        for Pixel { x, y } in pixels.into_iter().filter(|pixel| is_on_canvas(pixel.x, pixel.y)) {
            expected[y as usize * drawer.pitch + x as usize] = value;
            count += 1;
        }
    }
    Ok((drawn == expected).then_some(count))
}

/// Prints each drawer's time for a pixel, and returns the ratio.
fn measure(name: &str, lines: &[Ends]) -> Outcome<f64> {
    let is_clipped = !lines.iter().all(|&[x0, y0, x1, y1]| is_on_canvas(x0, y0) && is_on_canvas(x1, y1));
    println!("{name}: {} lines", lines.len());
    let (mut drawers, mut pixels) = (Vec::new(), Vec::new());
    for drawer in DRAWERS.iter().filter(|drawer| !is_clipped || drawer.role != Role::UnclippedPeer) {
        match (check(drawer, lines)?, drawer.role) {
            (None, Role::Ours | Role::Variant) => return Err(format!("{} drew the wrong pixels", drawer.name).into()),
            (None, _) => println!("  {:24}not timed: it drew the wrong pixels", drawer.name),
            (Some(count), _) => {
                drawers.push(drawer);
                pixels.push(count);
            }
        }
    }
    let mut bytes = vec![0; PADDED_PITCH * SIDE as usize];
    let mut times = vec![Vec::new(); drawers.len()];
    for _ in 0..ROUNDS {
        for ((drawer, times), pixels) in drawers.iter().zip(&mut times).zip(&pixels) {
            // One that walks every off-canvas pixel is too far behind to be worth waiting for again.
            if times.first().is_some_and(|nanoseconds| *nanoseconds > 50.0) {
                continue;
            }
            let bytes = &mut bytes[..drawer.pitch * SIDE as usize];
            // This also brings the canvas into this core's cache, wherever the last drawer left it.
            bytes.fill(0);
            let start = Instant::now();
            (drawer.draw)(black_box(bytes), black_box(lines));
            times.push(start.elapsed().as_secs_f64() * 1e9 / *pixels as f64);
        }
    }
    let median_and_best = |mut times: Vec<f64>| {
        times.sort_by(f64::total_cmp);
        [times[times.len() / 2], times[0]]
    };
    let results: Vec<_> = drawers.iter().zip(times.into_iter().map(median_and_best)).collect();
    let peers = results.iter().filter(|(drawer, _)| matches!(drawer.role, Role::Peer | Role::UnclippedPeer));
    let [peer_median, peer_best] =
        [0, 1].map(|which| peers.clone().map(|(_, times)| times[which]).fold(f64::INFINITY, f64::min));
    for (drawer, [median, best]) in &results {
        println!(
            "  {:24}{median:8.3} ns a pixel {:6.2}×   best round {:6.2}×",
            drawer.name,
            peer_median / median,
            peer_best / best
        );
    }
    Ok(peer_median / results[0].1[0])
}

fn main() -> Outcome<()> {
    let rng = &mut Rng::with_seed(1);
    let workloads = [
        ("short", on_canvas(rng, 200_000, 16, |dx, dy| dx * dx + dy * dy <= 16 * 16)),
        ("medium", on_canvas(rng, 40_000, 128, |dx, dy| dx * dx + dy * dy <= 128 * 128)),
        ("long", on_canvas(rng, 6_000, SIDE, |_, _| true)),
        ("near-horizontal", on_canvas(rng, 6_000, SIDE, |dx, dy| dx >= 512 && 16 * dy <= dx)),
        ("crossing", crossing(rng, 1_500)),
    ];
    let ratios = workloads.iter().map(|(name, lines)| measure(name, lines)).collect::<Outcome<Vec<_>>>()?;
    for ((name, _), ratio) in workloads.iter().zip(ratios) {
        println!("ratio {name} {ratio:.2}");
    }
    Ok(())
}
