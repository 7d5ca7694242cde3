def draw(x, y, x2, y2):
    dx, dy = x2 - x, y2 - y
    steps = max(abs(dx), abs(dy))
    dx /= steps or 1
    dy /= steps or 1
    return [(round(x + i * dx), round(y + i * dy)) for i in range(steps + 1)]
