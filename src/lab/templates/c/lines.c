// This is the only file to edit. Draw a pixel with draw_pixel(x, y).
// Anything that you print shows in the window of `linelab lab watch`.
#include "lines.h"

#include <math.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

void swap(GLint* a, GLint* b) {
    GLint kept = *a;
    *a = *b;
    *b = kept;
}

// Draws the line from (X1, Y1) to (X2, Y2), both endpoints included, by adding the slope.
void dda(GLint X1, GLint Y1, GLint X2, GLint Y2) {
    // 1. Calculate how far the line goes in x and in y.
    //<<
    int dx = X2 - X1;
    int dy = Y2 - Y1;
    //>>

    // 2. Draw the first endpoint. If the line has no length, that is all.
    //<<
    draw_pixel(X1, Y1);
    if (dx == 0 && dy == 0) return;
    //>>

    // 3. If the line is shallow (it goes at least as far in x as in y), take one step in x at a
    //    time, towards X2, whether that is to the right or to the left. Keep y as a real number,
    //    add to it the change in y for one step, and draw the pixel in the nearest row.
    //<<
    if (abs(dx) >= abs(dy)) {
        int x_step = dx < 0 ? -1 : 1;
        double m = (double)dy / abs(dx);  // Without the cast, the fraction is lost.
        double y = Y1;
        for (int x = X1; x != X2;) {
            x += x_step;
            y += m;
            draw_pixel(x, (int)floor(y + 0.5));  // floor works below zero too.
        }
    }
    //>>

    // 4. If the line is steep, do the same with the roles of x and y exchanged.
    //<<
    if (abs(dx) < abs(dy)) {
        int y_step = dy < 0 ? -1 : 1;
        double m = (double)dx / abs(dy);
        double x = X1;
        for (int y = Y1; y != Y2;) {
            y += y_step;
            x += m;
            draw_pixel((int)floor(x + 0.5), y);
        }
    }
    //>>
}

// Draws the same line with integers only.
void bres(GLint X1, GLint Y1, GLint X2, GLint Y2) {
    // 1. Note whether the line is steep. If it is, swap x with y in both endpoints.
    //<<
    bool steep = abs(Y2 - Y1) > abs(X2 - X1);
    if (steep) {
        swap(&X1, &Y1);
        swap(&X2, &Y2);
    }
    //>>

    // 2. If the line now runs from right to left, swap the endpoints.
    //<<
    if (X1 > X2) {
        swap(&X1, &X2);
        swap(&Y1, &Y2);
    }
    //>>

    // 3. Calculate dx, dy (as a distance), and whether y steps up or down. Start in the first
    //    endpoint's row, with no error.
    //<<
    int dx = X2 - X1;
    int dy = abs(Y2 - Y1);
    int y_step = Y1 < Y2 ? 1 : -1;
    int y = Y1;
    int error = 0;  // How far the true line is from row y, times dx.
    //>>

    // 4. For each x from the first endpoint to the second: draw the pixel, undoing the swap of
    //    step 1; add dy to the error; and once the error reaches half of dx, move to the next row
    //    and take dx off the error.
    //<<
    for (int x = X1; x <= X2; ++x) {
        if (steep) {
            draw_pixel(y, x);
        } else {
            draw_pixel(x, y);
        }
        error += dy;
        if (2 * error >= dx) {  // Doubling keeps "half of dx" in integers.
            y += y_step;
            error -= dx;
        }
    }
    //>>
}

// Optional: draws the circle of radius r with its centre at (cx, cy).
void circle(GLint cx, GLint cy, GLint r) {
    // Start at (0, r) with p = 1 - r. While x <= y: draw the pixel in all eight octants, and step x.
    // If p < 0, add 2x + 1 to p; otherwise step y down, and add 2x + 1 - 2y.
    //<<
    int x = 0, y = r, p = 1 - r;
    while (x <= y) {
        for (int sign_x = -1; sign_x <= 1; sign_x += 2) {
            for (int sign_y = -1; sign_y <= 1; sign_y += 2) {
                draw_pixel(cx + sign_x * x, cy + sign_y * y);
                draw_pixel(cx + sign_x * y, cy + sign_y * x);
            }
        }
        ++x;
        if (p < 0) {  // The midpoint is inside the circle, so the row stays.
            p += 2 * x + 1;
        } else {
            --y;
            p += 2 * x + 1 - 2 * y;
        }
    }
    //>>
}
