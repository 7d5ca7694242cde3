import math

import matplotlib.pyplot as plt


def draw(cx, cy, r, count):
    others = [(cx + round(r / 2 * math.cos(i * math.tau / count)), cy, r // 2) for i in range(count)]
    for a, b, radius in [(cx, cy, r), *others]:
        x, y, p = 0, radius, 1 - radius
        while x <= y:
            for u, v in ((x, y), (y, x), (-x, y), (-y, x), (x, -y), (y, -x), (-x, -y), (-y, -x)):
                plt.plot(a + u, b + v, "s")
            x += 1
            if p < 0:
                p += 2 * x + 1
            else:
                y -= 1
                p += 2 * (x - y) + 1
    print(360 / count)
