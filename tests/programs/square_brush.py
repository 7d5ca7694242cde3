def dda(x1, y1, x2, y2):
    steps = max(abs(x2 - x1), abs(y2 - y1), 1)
    centres = [(round(x1 + i * (x2 - x1) / steps), round(y1 + i * (y2 - y1) / steps)) for i in range(steps + 1)]
    for x, y in centres:
        for across in (-1, 0, 1):
            for up in (-1, 0, 1):
                screen.set_at((x + across, y + up), "white")


import pygame

screen = pygame.display.set_mode((640, 480))
dda(10, 10, 90, 40)
