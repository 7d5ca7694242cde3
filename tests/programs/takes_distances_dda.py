def dda(x, y, dx, dy):
    steps = max(abs(dx), abs(dy), 1)
    return [(round(x + dx * i / steps), round(y + dy * i / steps)) for i in range(steps + 1)]
