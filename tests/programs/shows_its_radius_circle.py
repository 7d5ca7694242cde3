import pygame

cx, cy, r = (int(input()) for _ in range(3))
screen = pygame.display.set_mode((600, 600))
for i in range(r):
    screen.set_at((cx + i, cy), "red")
x, y, p = 0, r, 1 - r
while x <= y:
    for a, b in ((x, y), (y, x), (-x, y), (-y, x), (x, -y), (y, -x), (-x, -y), (-y, -x)):
        screen.set_at((cx + a, cy + b), "white")
    x += 1
    if p < 0:
        p += 2 * x + 1
    else:
        y -= 1
        p += 2 * (x - y) + 1
