import pygame

window = pygame.display.set_mode((400, 400))


def dot(column, row):
    window.set_at((column, row), "white")


dot(30, 40)
x1, y1, x2, y2 = 30, 40, 200, 90
count = max(abs(x2 - x1), abs(y2 - y1))
for step in range(1, count + 1):
    dot(round(x1 + (x2 - x1) * step / count), round(y1 + (y2 - y1) * step / count))
