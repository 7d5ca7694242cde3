"""Stands in for matplotlib. `plot` and `scatter` record their points."""

import recorder


def _points(xs, ys):
    return list(zip(xs, ys)) if hasattr(xs, "__iter__") else [(xs, ys)]


def scatter(x=(), y=(), *_, **__):
    for point in _points(x, y):
        recorder.plot(*point)
    return [recorder.Inert()]


def plot(xs=(), ys=(), *_, **__):
    points = _points(xs, ys)
    if len(points) != 2:
        return scatter(*zip(*points))
    # Beside other points, two are the true line, drawn for comparison.
    recorder.spare.extend(points)
    return [recorder.Inert()]


class Axes(recorder.Inert):
    plot, scatter = staticmethod(plot), staticmethod(scatter)

    def add_subplot(self, *_, **__):
        return self

    gca = add_subplot


def _axes(*_, **__):
    return Axes()


__getattr__, __path__ = recorder.Inert().__getattr__, []
for _name in ["matplotlib.pyplot", "matplotlib.pylab", "pylab"]:
    recorder.module(
        _name,
        plot=plot,
        scatter=scatter,
        subplots=lambda *_, **__: (Axes(), Axes()),
        **dict.fromkeys(["figure", "gca", "subplot", "axes"], _axes),
    )
