"""matplotlib. The points of `plot` and `scatter` are pixels."""

from __future__ import annotations

import math
import re
import sys
from collections import Counter
from typing import Any

from .. import inputs, recorder
from . import resets

MOST_SERIES = 6
# The calls that have only two points. If there are other points too, these show the true line for comparison.
pairs: dict[Any, None] = {}
# The calls that plot a list, each with its place in the source. The place has the line, and a count for that line.
series: list[tuple[str, list[Any]]] = []
calls: Counter[int] = Counter()
# The points that are plotted alone.
singles: set[Any] = set()
# The points that are labelled as the midpoint. If there are several, they are the midpoint algorithm's pixels.
middles: list[Any] = []
# The bottom and the top of the y axis, if the program has set them.
limits: list[Any] = []
# The direction of y in this library's picture.
is_y_down = False


def y_down(is_down: bool) -> None:
    global is_y_down
    is_y_down = is_down
    recorder.y_down(is_down)


def line_of_the_call() -> int:
    frame = sys._getframe()
    while frame.f_back and frame.f_code.co_filename == __file__:
        frame = frame.f_back
    return frame.f_lineno


def scatter(x: Any = (), y: Any = (), *_: object, label: object = "", **__: object) -> list[Any]:
    if isinstance(x, recorder.Inert) or isinstance(y, recorder.Inert):
        return [recorder.Inert()]
    points = list(zip(x, y)) if hasattr(x, "__iter__") else [(x, y)]
    if not hasattr(x, "__iter__") and re.fullmatch(r"mid[- ]?(point|dle)?[^a-z]*", str(label).lower()):
        middles.append(points[0])
        if len(middles) > recorder.case.most:
            raise recorder.Flood
        return [recorder.Inert()]
    if hasattr(x, "__iter__"):
        line = line_of_the_call()
        calls[line] += 1
        series.append((f"{line}.{calls[line]}", points))
    for point in points:
        if len(points) == 2:
            pairs[recorder.number(point[0]), recorder.number(point[1])] = None
            if len(pairs) > recorder.case.most:
                raise recorder.Flood
        else:
            recorder.plot(*point)
    if len(points) == 1:
        singles.add((recorder.number(points[0][0]), recorder.number(points[0][1])))
    return [recorder.Inert()]


def plot(*arguments: Any, label: object = "", **_: object) -> list[Any]:
    numbers = [it for it in arguments if not isinstance(it, str)]
    for xs, ys in zip(numbers[::2], numbers[1::2]):
        scatter(xs, ys, label=label)
    return [recorder.Inert()]


def record_series() -> None:
    """A program may skip a series for some lines, or have a call in each branch. So a channel's name has both the
    number and the place of its series, and the place is tried first."""
    channel = recorder.case.channel
    # A grid has many lines of two points. One is enough to show that there is more than one series.
    longer = [it for it in series if len(it[1]) != 2]
    if channel == "*":
        listed = longer[:MOST_SERIES] + [it for it in series if len(it[1]) == 2][:1]
        named = [(f"series:{number}@{place}", points) for number, (place, points) in enumerate(listed)]
    elif channel.startswith("series:") and series:
        number, _, place = channel[len("series:") :].partition("@")
        named = [(channel, dict(series).get(place, (longer[int(number) :] or series[-1:])[0][1]))]
    else:
        named = []
    for name, points in named:
        for point in points[: recorder.case.most]:
            recorder.add(name, *point)


def end_case() -> None:
    global is_y_down
    record_series()
    if len(middles) > 1 or not series or middles == series[-1][1][:1]:
        recorder.case.plotted.update(dict.fromkeys((recorder.number(x), recorder.number(y)) for x, y in middles))
    # Another library may have a window too, but a series is preferred to that library's pixels.
    if series and recorder.case.plotted and not pairs:
        recorder.y_down(is_y_down)
    is_y_down = False
    # One point with a fraction, beside a series of whole pixels, marks the middle of the line.
    fractions = [point for point in recorder.case.plotted if point[0] % 1 or point[1] % 1] if singles else []
    if len(fractions) == 1 and fractions[0] in singles and len(singles) <= 3 and series:
        del recorder.case.plotted[fractions[0]]
    # A line of one step is a pair too, and the program may also mark its ends.
    is_one_step = len(pairs) == 2 and all(abs(a - b) <= 1 for a, b in zip(*pairs))
    if not recorder.case.plotted or (is_one_step and len(recorder.case.plotted) <= 2):
        recorder.case.plotted.update(pairs)
    pairs.clear()
    series.clear()
    calls.clear()
    middles.clear()
    singles.clear()
    limits.clear()


def rectangle(xy: Any, width: float, height: float, *_: object, **__: object) -> Any:
    recorder.shape("Rectangle", xy[0] + width / 2, xy[1] + height / 2)
    return recorder.Inert()


def show_image(*_: object, origin: str = "upper", **__: object) -> Any:
    if not limits:
        y_down(origin == "upper")
    return recorder.Inert()


def set_limits(*numbers: Any, **_: object) -> None:
    limits[:] = numbers[0] if len(numbers) == 1 and isinstance(numbers[0], (list, tuple)) else numbers
    if len(limits) == 2 and all(isinstance(it, (int, float)) for it in limits):
        y_down(limits[0] > limits[1])


def clicks(n: int = 1, *_: object, **__: object) -> list[tuple[float, float]]:
    """`ginput` waits for its clicks, so the case ends if there are none."""
    points = [point for point in (inputs.click() for _ in range(n if n > 0 else 2)) if point]
    if not points:
        raise recorder.Finished
    return [(float(x), float(y)) for x, y in points]


class Surface(recorder.Inert):
    """A figure, or its axes."""

    plot = step = staticmethod(plot)
    scatter = staticmethod(scatter)
    imshow = matshow = staticmethod(show_image)
    set_ylim = staticmethod(set_limits)
    ginput = staticmethod(clicks)

    def invert_yaxis(self) -> None:
        y_down(True)

    def add_subplot(self, *_: object, **__: object) -> Surface:
        return self

    gca = add_axes = add_subplot


class Grid(list):
    """Several axes."""

    flat = property(lambda self: self.flatten())

    def flatten(self) -> list[Any]:
        return [axes for row in self for axes in (row if isinstance(row, list) else [row])]

    def __getitem__(self, index: Any) -> Any:
        return Surface() if isinstance(index, tuple) else super().__getitem__(index)


def subplots(nrows: int = 1, ncols: int = 1, **_: object) -> tuple[Surface, Any]:
    if min(nrows, ncols) > 1:
        return Surface(), Grid([Surface()] * ncols for _ in range(nrows))
    return Surface(), Grid([Surface()] * nrows * ncols) if nrows * ncols > 1 else Surface()


pyplot: dict[str, Any] = dict.fromkeys(["figure", "gca", "subplot", "axes"], Surface)
pyplot.update(plot=plot, step=plot, scatter=scatter, subplots=subplots, imshow=show_image, Rectangle=rectangle)
pyplot.update(ylim=set_limits, matshow=show_image, ginput=clicks)
decoration = dict.fromkeys("show title xlabel ylabel xlim grid axis legend".split(), recorder.Inert())
modules = {
    "matplotlib.pyplot": {**decoration, **pyplot},
    "matplotlib.pylab": {**decoration, **pyplot},
    "pylab": {**decoration, **pyplot, "sqrt": math.sqrt, "floor": math.floor},
    "matplotlib.patches": {"Rectangle": rectangle},
}
resets.append(end_case)
