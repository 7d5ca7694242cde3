import pygame


def circle(screen, cx, cy, r):
    x, y, p = 0, r, 1 - r
    while x <= y:
        for u, v in [(x, y), (y, x), (-x, y), (-y, x), (x, -y), (y, -x), (-x, -y), (-y, -x)]:
            screen.set_at((cx + u, cy + v), 0)
        if p >= 0:
            y -= 1
            p -= 2 * y
        p += 2 * x + 3
        y += 2


circle(pygame.display.set_mode((300, 300)), 150, 150, 40)
