import pygame

screen = pygame.display.set_mode((640, 480))


def bresenham(x, y, x2, y2):
    across, down = 1 if x2 > x else -1, 1 if y2 > y else -1
    is_steep = abs(y2 - y) >= abs(x2 - x)
    short, long = sorted([abs(x2 - x), abs(y2 - y)])
    p = 2 * short - long
    for _ in range(long + 1):
        screen.set_at((x, y), "white")
        if p >= 0:
            x, y, p = x + across, y + down, p - 2 * long
            screen.set_at((x, y), "white")
        else:
            x, y = (x, y + down) if is_steep else (x + across, y)
        p += 2 * short


bresenham(2, 2, 400, 300)
