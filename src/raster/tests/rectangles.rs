//! The rectangle rule, against a brute-force reading of it.

use fastrand::Rng;

use super::{pixels, random_line, sorted};
use crate::raster::rectangle::{Caps, Fill, Quad, Stroke};
use crate::raster::{Canvas, Coord, Grid, Line, Pixel, YAxis};

fn drawn(line: Line, stroke: Stroke, y_axis: YAxis) -> Vec<Pixel> {
    let mut pixels = Vec::new();
    Quad::new(line, stroke, y_axis).draw(&mut pixels);
    sorted(pixels)
}

/// Moves each centre right by a tiny amount, and up or down by a far smaller one. No centre is then on an edge,
/// and a point is inside if a ray from it crosses the outline once.
fn by_brute_force(line: Line, stroke: Stroke, y_axis: YAxis) -> Vec<Pixel> {
    const SCALE: i128 = 1 << 40;
    let ([x0, y0, x1, y1], half) = (line.to_f64(), stroke.width.to_f64() / 2.0);
    let (sin, cos) = (y1 - y0).atan2(x1 - x0).sin_cos();
    let cap = if stroke.caps == Caps::Square { half } else { 0.0 };
    let corner = |(x, y, along, across): (f64, f64, f64, f64)| {
        let offset = [along * cos - across * sin, along * sin + across * cos].map(|it| (it * 256.0).round() as i128);
        [((x * 256.0) as i128 + offset[0]) * SCALE, ((y * 256.0) as i128 + offset[1]) * SCALE]
    };
    let corners = [(x0, y0, -cap, half), (x0, y0, -cap, -half), (x1, y1, cap, -half), (x1, y1, cap, half)].map(corner);
    let up = i128::from(y_axis.up()) * if stroke.fill == Fill::BottomLeft { 1 } else { -1 };
    let is_inside = |pixel: &Pixel| {
        let (x, y) = (i128::from(pixel.x) * 256 * SCALE + (1 << 20), i128::from(pixel.y) * 256 * SCALE + up);
        let crosses = |index: &usize| {
            let ([ax, ay], [bx, by]) = (corners[*index], corners[(index + 1) % 4]);
            (ay > y) != (by > y) && ((x - ax) * (by - ay) < (bx - ax) * (y - ay)) == (by > ay)
        };
        (0..4).filter(crosses).count() == 1
    };
    sorted(Grid::centred(25, 25).pixels().filter(is_inside).collect())
}

#[test]
fn it_equals_a_brute_force_reading() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..3000 {
        let parts = rng.choice([1, 1, 2, 256]).unwrap();
        let line = random_line(&mut rng, 6, parts);
        let stroke = Stroke {
            width: Coord::from_units(64 * rng.i32(1..=20)),
            caps: rng.choice(Caps::ALL).unwrap(),
            fill: rng.choice(Fill::ALL).unwrap(),
        };
        let y_axis = rng.choice([YAxis::Up, YAxis::Down]).unwrap();
        let expected = by_brute_force(line, stroke, y_axis);
        assert_eq!(drawn(line, stroke, y_axis), expected, "{line} {stroke:?} {y_axis:?}");
        assert_eq!(drawn(line.reversed(), stroke, y_axis), expected);
        let mut canvas = Canvas::new(Grid::centred(5, 3));
        Quad::new(line, stroke, y_axis).draw(&mut canvas);
        let on_grid: Vec<_> = expected.into_iter().filter(|pixel| canvas.grid().contains(*pixel)).collect();
        assert_eq!(sorted(canvas.lit().collect()), on_grid);
    }
}

#[test]
fn a_centre_on_an_edge_follows_the_fill_convention() {
    let (line, wide) = (Line::whole(0, 0, 2, 0), Stroke { width: Coord::whole(2), ..Stroke::default() });
    assert_eq!(drawn(line, wide, YAxis::Up), pixels("0,-1 0,0 1,-1 1,0"));
    assert_eq!(drawn(line, wide, YAxis::Down), pixels("0,0 0,1 1,0 1,1"));
    assert_eq!(drawn(line, Stroke { fill: Fill::TopLeft, ..wide }, YAxis::Up), pixels("0,0 0,1 1,0 1,1"));
    assert_eq!(drawn(line, Stroke { caps: Caps::Square, ..Stroke::default() }, YAxis::Up), pixels("0,0 1,0 2,0"));
}

#[test]
fn a_line_at_the_coordinate_limit_does_not_overflow() {
    let (limit, mut canvas) = (Coord::LIMIT, Canvas::new(Grid::centred(3, 3)));
    let stroke = Stroke { width: Coord::whole(255), caps: Caps::Square, ..Stroke::default() };
    Quad::new(Line::whole(-limit, -limit, limit, limit), stroke, YAxis::Up).draw(&mut canvas);
    assert_eq!(canvas.lit().count(), 9);
}
