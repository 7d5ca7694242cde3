import pygame

screen = pygame.display.set_mode((640, 480))
while True:
    for event in pygame.event.get():
        if event.type == pygame.MOUSEBUTTONDOWN and event.button == 1:
            x1, y1 = event.pos
        elif event.type == pygame.MOUSEBUTTONDOWN:
            x2, y2 = event.pos
            steps = max(abs(x2 - x1), abs(y2 - y1))
            for i in range(steps + 1):
                x = round(x1 + i * (x2 - x1) / (steps or 1))
                y = round(y1 + i * (y2 - y1) / (steps or 1))
                screen.set_at((x, y), "red")
