import pygame

screen = pygame.display.set_mode((300, 300))


def dda(x1, y1, x2, y2):
    steps = max(abs(x2 - x1), abs(y2 - y1), 1)
    x, y = x1, y1
    while True:
        screen.set_at((round(x), round(y)), "white")
        if x == x2 and y == y2:
            break
        x, y = x + abs(x2 - x1) / steps, y + abs(y2 - y1) / steps


dda(10, 10, 90, 50)
