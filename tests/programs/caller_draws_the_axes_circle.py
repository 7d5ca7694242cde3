import pygame

screen = pygame.display.set_mode((640, 480))


def octants(cx, cy, r):
    x, y, d = 0, r, 1 - r
    while x < y:
        x += 1
        if d >= 0:
            y -= 1
            d -= 2 * y
        d += 2 * x + 1
        for a, b in [(x, y), (y, x)] * (x <= y):
            for across, up in (1, 1), (1, -1), (-1, 1), (-1, -1):
                screen.set_at((cx + across * a, cy + up * b), "white")


cx, cy, r = 200, 300, 150
for x, y in (0, r), (r, 0), (0, -r), (-r, 0):
    screen.set_at((cx + x, cy + y), "white")
octants(cx, cy, r)
