import matplotlib.pyplot as plt

points = []


def put(x, y):
    points.append((x, y))


def show():
    plt.scatter(*zip(*points))
