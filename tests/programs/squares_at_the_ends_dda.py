import pygame

screen = pygame.display.set_mode((640, 480))
x1, y1, x2, y2 = (int(input()) for _ in range(4))
steps = max(abs(x2 - x1), abs(y2 - y1), 1)
points = [(round(x1 + i * (x2 - x1) / steps), round(y1 + i * (y2 - y1) / steps)) for i in range(steps + 1)]
for x, y in (x1, y1), (x2, y2):
    pygame.draw.rect(screen, "red", (x - 2, y - 2, 5, 5))
for point in points:
    screen.set_at(point, "white")
