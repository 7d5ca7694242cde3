def dda(x, y, x2, y2):
    steps = max(abs(x2 - x), abs(y2 - y), 1)
    across, up, pixels = (x2 - x) / steps, (y2 - y) / steps, []
    for _ in range(steps):
        pixels.append((round(x), round(y)))
        x += across
        y += up
    return pixels
