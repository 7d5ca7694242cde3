import pygame

screen = pygame.display.set_mode((300, 300))
dot = pygame.Surface((1, 1))


def dda(x1, y1, x2, y2):
    steps = max(abs(x2 - x1), abs(y2 - y1), 1)
    for i in range(steps + 1):
        screen.blit(dot, (round(x1 + (x2 - x1) * i / steps), round(y1 + (y2 - y1) * i / steps)))
    screen.blit(pygame.font.Font(None, 20).render("DDA", True, "white"), (x2 + 5, y2))


dda(10, 10, 90, 40)
