from __future__ import annotations


def circle(a: Unknown, b, c):
    r, found = c, []
    x, y, p = 0, r, 1 - r
    while x <= y:
        for u, v in [(x, y), (y, x), (-x, y), (-y, x), (x, -y), (y, -x), (-x, -y), (-y, -x)]:
            found.append((a + u, b + v))
        if p >= 0:
            y -= 1
            p -= 2 * y
        p += 2 * x + 3
        x += 1
    return len(found), found, "done"
