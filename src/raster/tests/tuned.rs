//! The tuned path against the plain one.

use fastrand::Rng;

use crate::raster::{Algorithm, Canvas, Grid, LastPixel, Line, Pixel, Surface, Ties};

fn tuned(grid: Grid, from: Pixel, to: Pixel, ties: Ties) -> Canvas {
    // The padding at the end of each row must stay untouched.
    let (width, pitch) = (grid.width as usize, grid.width as usize + 3);
    let mut bytes = vec![0; pitch * grid.height as usize];
    Surface::new(&mut bytes, grid.width, grid.height, pitch).unwrap().draw_line(from, to, ties, Canvas::LIT);
    assert!(bytes.chunks(pitch).all(|row| row[width..] == [0; 3]));
    Canvas::from_values(grid, bytes.chunks(pitch).flat_map(|row| &row[..width]).copied().collect())
}

fn grid(width: u32, height: u32) -> Grid {
    Grid { origin: Pixel::new(0, 0), width, height }
}

#[track_caller]
fn assert_equals_plain(grid: Grid, from: Pixel, to: Pixel, ties: Ties) {
    let mut plain = Canvas::new(grid);
    Algorithm::Bresenham.draw(Line::new(from.centre(), to.centre()), Some(ties), LastPixel::Draw, &mut plain);
    assert!(tuned(grid, from, to, ties) == plain, "{from}→{to} with {ties:?}");
}

#[test]
fn every_small_line_on_and_around_a_surface_is_plain_bresenhams() {
    let around = grid(5, 4).grown(2);
    for (from, to) in around.pixels().flat_map(|from| around.pixels().map(move |to| (from, to))) {
        for ties in Ties::ALL {
            assert_equals_plain(grid(5, 4), from, to, ties);
        }
    }
}

#[test]
fn lines_of_every_length_and_slope_are_plain_bresenhams() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..6000 {
        let [x_reach, y_reach] = [(); 2].map(|()| rng.choice([2, 10, 40, 300, 5000]).unwrap());
        let middle = Pixel::new(rng.i32(0..300), rng.i32(0..70));
        let (dx, dy) = (rng.i32(-x_reach..=x_reach), rng.i32(-y_reach..=y_reach));
        let to = middle.offset(-dx * rng.i32(0..3), -dy * rng.i32(0..3));
        assert_equals_plain(grid(300, 70), middle.offset(dx, dy), to, rng.choice(Ties::ALL).unwrap());
    }
}

#[test]
fn lines_across_a_very_wide_surface_stay_exact() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..40 {
        let [from, to] = [(); 2].map(|()| Pixel::new(rng.i32(-50_000..250_000), rng.i32(-2..8)));
        assert_equals_plain(grid(200_000, 6), from, to, rng.choice(Ties::ALL).unwrap());
    }
}

/// Too long to walk, so each pixel is checked against the definition, in 128 bits: the nearest in
/// its column, and at a tie the one towards the second endpoint.
#[test]
fn any_i32_endpoints_give_the_nearest_pixels() {
    let (mut rng, grid, mut lit) = (Rng::with_seed(3), grid(40, 30), 0);
    for _ in 0..3000 {
        let mut far = || [i32::MIN, i32::MAX, rng.i32(..), rng.i32(..) >> 12, rng.i32(0..30)][rng.usize(..5)];
        let from = Pixel::new(far(), far());
        let to = Pixel::new(rng.i32(0..80).saturating_sub(from.x), rng.i32(0..60).saturating_sub(from.y));
        let is_steep = from.y.abs_diff(to.y) > from.x.abs_diff(to.x);
        let swapped = |pixel: Pixel| if is_steep { [pixel.y, pixel.x] } else { [pixel.x, pixel.y] }.map(i128::from);
        let ([u0, v0], [u1, v1]) = (swapped(from), swapped(to));
        let canvas = tuned(grid, from, to, Ties::End);
        for pixel in grid.pixels() {
            let [u, v] = swapped(pixel);
            let (run, towards_end) = ((u1 - u0).abs().max(1), if v1 < v0 { -1 } else { 1 });
            let error = 2 * ((v - v0) * run - (u - u0).abs() * (v1 - v0)) * towards_end;
            let expected = (u0.min(u1)..=u0.max(u1)).contains(&u) && -run < error && error <= run;
            assert_eq!(canvas.get(pixel) > 0, expected, "{from}→{to} at {pixel}");
            lit += usize::from(expected);
        }
    }
    assert!(lit > 50_000);
}

#[test]
fn a_buffer_that_is_too_small_is_refused_and_an_empty_surface_takes_any_line() {
    assert!(Surface::new(&mut [0; 11], 4, 3, 4).is_err());
    assert!(Surface::new(&mut [0; 12], 4, 3, 3).is_err());
    assert!(Surface::new(&mut [0; 12], 4, 3, usize::MAX).is_err());
    Surface::new(&mut [], 0, 0, 0).unwrap().draw_line(Pixel::new(-5, -5), Pixel::new(5, 5), Ties::High, 1);
}
