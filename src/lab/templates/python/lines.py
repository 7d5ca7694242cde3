"""This is the only file to edit.

Draw a pixel with draw_pixel(x, y). Anything that
you print shows in linelab's window.
"""

import math

from harness import draw_pixel


def dda(x1, y1, x2, y2):
    """Draws the line from (x1, y1) to (x2, y2) by
    adding the slope. Both endpoints are drawn."""
    # 1. Calculate how far the line goes in x and in y.
    #<<
    dx = x2 - x1
    dy = y2 - y1
    #>>

    # 2. Draw the first endpoint. If the line has no
    #    length, that is all.
    #<<
    draw_pixel(x1, y1)
    if dx == 0 and dy == 0:
        return
    #>>

    # 3. If the line is shallow (it goes at least as
    #    far in x as in y), take one step in x at a
    #    time, towards x2, whether that is to the
    #    right or to the left. Keep y as a real
    #    number, add to it the change in y for one
    #    step, and draw the pixel in the nearest row.
    #<<
    if abs(dx) >= abs(dy):
        x_step = -1 if dx < 0 else 1
        m = dy / abs(dx)  # With //, the fraction would be lost.
        x, y = x1, y1
        while x != x2:
            x += x_step
            y += m
            draw_pixel(x, math.floor(y + 0.5))  # Unlike int, floor works below zero too.
    #>>

    # 4. If the line is steep, do the same with the
    #    roles of x and y exchanged.
    #<<
    if abs(dx) < abs(dy):
        y_step = -1 if dy < 0 else 1
        m = dx / abs(dy)
        x, y = x1, y1
        while y != y2:
            y += y_step
            x += m
            draw_pixel(math.floor(x + 0.5), y)
    #>>


def bres(x1, y1, x2, y2):
    """Draws the same line with integers only."""
    # 1. Note whether the line is steep. If it is,
    #    swap x with y in both endpoints.
    #<<
    steep = abs(y2 - y1) > abs(x2 - x1)
    if steep:
        x1, y1, x2, y2 = y1, x1, y2, x2
    #>>

    # 2. If the line now runs from right to left, swap
    #    the endpoints.
    #<<
    if x1 > x2:
        x1, y1, x2, y2 = x2, y2, x1, y1
    #>>

    # 3. Calculate dx, dy (as a distance), and whether
    #    y steps up or down. Start in the first
    #    endpoint's row, with no error.
    #<<
    dx = x2 - x1
    dy = abs(y2 - y1)
    y_step = 1 if y1 < y2 else -1
    y = y1
    error = 0  # How far the true line is from row y, times dx.
    #>>

    # 4. For each x from the first endpoint to the
    #    second: draw the pixel, undoing the swap of
    #    step 1; add dy to the error; and once the
    #    error reaches half of dx, move to the next
    #    row and take dx off the error.
    #<<
    for x in range(x1, x2 + 1):
        if steep:
            draw_pixel(y, x)
        else:
            draw_pixel(x, y)
        error += dy
        if 2 * error >= dx:  # Doubling keeps "half of dx" in integers.
            y += y_step
            error -= dx
    #>>


def circle(cx, cy, r):
    """Optional: draws the circle of radius r with
    its centre at (cx, cy)."""
    # Start at (0, r) with p = 1 - r. While x <= y:
    # draw the pixel in all eight octants, and step x.
    # If p < 0, add 2x + 1 to p; otherwise step y
    # down, and add 2x + 1 - 2y.
    #<<
    x, y, p = 0, r, 1 - r
    while x <= y:
        for sign_x in (-1, 1):
            for sign_y in (-1, 1):
                draw_pixel(cx + sign_x * x, cy + sign_y * y)
                draw_pixel(cx + sign_x * y, cy + sign_y * x)
        x += 1
        if p < 0:  # The midpoint is inside the circle, so the row stays.
            p += 2 * x + 1
        else:
            y -= 1
            p += 2 * x + 1 - 2 * y
    #>>
