import matplotlib.pyplot as plt

state = {"points": []}


class Screen:
    points = []
    count = 0


def put(x, y, earlier=[]):
    Screen.count += 1
    for points in state["points"], Screen.points, earlier:
        points.append((x, y))
    if Screen.count == len(state["points"]) == len(Screen.points) == len(earlier):
        plt.scatter(*zip(*earlier))


def dda(x1, y1, x2, y2):
    steps = max(abs(x2 - x1), abs(y2 - y1), 1)
    for i in range(steps + 1):
        put(round(x1 + i * (x2 - x1) / steps), round(y1 + i * (y2 - y1) / steps))
