def dda(x, y, x2, y2):
    steps = max(abs(x2 - x), abs(y2 - y), 1)
    x_step, y_step = (x2 - x) / steps, (y2 - y) / steps
    points = [(x, y)]
    while x < steps and len(points) <= steps:
        x, y = x + x_step, y + y_step
        points.append((round(x), round(y)))
    import matplotlib.pyplot as plt

    plt.scatter(*zip(*points))
