//! This is the only file to edit. Draw a pixel with `draw_pixel(x, y)`.
//! Anything that you print shows in the window of `linelab lab watch`.
#![allow(unused)]

use crate::draw_pixel;

/// Draws the line from (x1, y1) to (x2, y2), both endpoints included, by adding the slope.
pub fn dda(x1: i32, y1: i32, x2: i32, y2: i32) {
    // 1. Calculate how far the line goes in x and in y.
    //<<
    let (dx, dy) = (x2 - x1, y2 - y1);
    //>>

    // 2. Draw the first endpoint. If the line has no length, that is all.
    //<<
    draw_pixel(x1, y1);
    if dx == 0 && dy == 0 {
        return;
    }
    //>>

    // 3. If the line is shallow (it goes at least as far in x as in y), take one step in x at a
    //    time, towards x2, whether that is to the right or to the left. Keep y as a real number,
    //    add to it the change in y for one step, and draw the pixel in the nearest row.
    //<<
    if dx.abs() >= dy.abs() {
        let m = dy as f64 / dx.abs() as f64; // Dividing the integers would lose the fraction.
        let (mut x, mut y) = (x1, y1 as f64);
        while x != x2 {
            x += dx.signum();
            y += m;
            draw_pixel(x, (y + 0.5).floor() as i32); // Unlike a bare cast, floor works below zero too.
        }
    }
    //>>

    // 4. If the line is steep, do the same with the roles of x and y exchanged.
    //<<
    if dx.abs() < dy.abs() {
        let m = dx as f64 / dy.abs() as f64;
        let (mut x, mut y) = (x1 as f64, y1);
        while y != y2 {
            y += dy.signum();
            x += m;
            draw_pixel((x + 0.5).floor() as i32, y);
        }
    }
    //>>
}

/// Draws the same line with integers only.
pub fn bres(mut x1: i32, mut y1: i32, mut x2: i32, mut y2: i32) {
    // 1. Note whether the line is steep. If it is, swap x with y in both endpoints.
    //<<
    let steep = (y2 - y1).abs() > (x2 - x1).abs();
    if steep {
        (x1, y1, x2, y2) = (y1, x1, y2, x2);
    }
    //>>

    // 2. If the line now runs from right to left, swap the endpoints.
    //<<
    if x1 > x2 {
        (x1, y1, x2, y2) = (x2, y2, x1, y1);
    }
    //>>

    // 3. Calculate dx, dy (as a distance), and whether y steps up or down. Start in the first
    //    endpoint's row, with no error.
    //<<
    let (dx, dy) = (x2 - x1, (y2 - y1).abs());
    let y_step = if y1 < y2 { 1 } else { -1 };
    let mut y = y1;
    let mut error = 0; // How far the true line is from row y, times dx.
    //>>

    // 4. For each x from the first endpoint to the second: draw the pixel, undoing the swap of
    //    step 1; add dy to the error; and once the error reaches half of dx, move to the next row
    //    and take dx off the error.
    //<<
    for x in x1..=x2 {
        if steep {
            draw_pixel(y, x);
        } else {
            draw_pixel(x, y);
        }
        error += dy;
        // Doubling keeps "half of dx" in integers.
        if 2 * error >= dx {
            y += y_step;
            error -= dx;
        }
    }
    //>>
}

/// Optional: draws the circle of radius r with its centre at (cx, cy).
pub fn circle(cx: i32, cy: i32, r: i32) {
    // Start at (0, r) with p = 1 - r. While x <= y: draw the pixel in all eight octants, and step x.
    // If p < 0, add 2x + 1 to p; otherwise step y down, and add 2x + 1 - 2y.
    //<<
    let (mut x, mut y, mut p) = (0, r, 1 - r);
    while x <= y {
        for (sign_x, sign_y) in [(1, 1), (1, -1), (-1, 1), (-1, -1)] {
            draw_pixel(cx + sign_x * x, cy + sign_y * y);
            draw_pixel(cx + sign_x * y, cy + sign_y * x);
        }
        x += 1;
        if p < 0 {
            // The midpoint is inside the circle, so the row stays.
            p += 2 * x + 1;
        } else {
            y -= 1;
            p += 2 * x + 1 - 2 * y;
        }
    }
    //>>
}
