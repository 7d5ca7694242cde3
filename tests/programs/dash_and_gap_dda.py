def dda(x1, y1, x2, y2, dash, gap):
    steps = max(abs(x2 - x1), abs(y2 - y1), 1)
    shown = [i for i in range(steps + 1) if i % (dash + gap) < dash]
    return [(round(x1 + i * (x2 - x1) / steps), round(y1 + i * (y2 - y1) / steps)) for i in shown]
