from classroom import Board


def circle_groups(cx, cy, r):
    for x in range(r + 1):
        y = min(range(r + 1), key=lambda y: abs(x * x + y * y - r * r))
        if x <= y:
            yield [(cx + s * u, cy + t * v) for u, v in [(x, y), (y, x)] for s in (1, -1) for t in (1, -1)]


def dda(board, x1, y1, x2, y2):
    steps = max(abs(x2 - x1), abs(y2 - y1))
    for i in range(steps + 1):
        board.light(round(x1 + i * (x2 - x1) / (steps or 1)), round(y1 + i * (y2 - y1) / (steps or 1)))


dda(Board(), 1, 2, 9, 5)
