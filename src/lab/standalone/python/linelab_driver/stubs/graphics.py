"""Zelle's graphics.py. A window's `plot` and `plotPixel`, and a `Point` that is drawn, are pixels."""

from __future__ import annotations

import time
from typing import Any

from .. import inputs, recorder
from . import names


class Point(recorder.Inert):
    def __init__(self, x: float, y: float) -> None:
        self.x, self.y, self.is_drawn = x, y, False

    def getX(self) -> float:
        return self.x

    def getY(self) -> float:
        return self.y

    def clone(self) -> Point:
        return Point(self.x, self.y)

    def move(self, dx: float, dy: float) -> None:
        self.x, self.y = self.x + dx, self.y + dy
        if self.is_drawn:
            recorder.note_if_it_matters("move")

    def draw(self, window: Any) -> Point:
        self.is_drawn = True
        Surface.plot(window, self.x, self.y)
        return self


class Surface(recorder.Inert):
    """A GraphWin."""

    # A function may be given a window whose coordinates the program sets elsewhere. That nearly always turns y up.
    is_y_up = bool({"setCoords", "yUp"} & names)

    def __init__(self, title: str = "", width: int = 200, height: int = 200, *_: object, **__: object) -> None:
        self.width, self.height = width, height
        self.getWidth, self.getHeight = lambda: width, lambda: height

    def setCoords(self, left: float, bottom: float, right: float, top: float) -> None:
        self.is_y_up = bottom < top

    def yUp(self) -> None:
        """Some courses use a version of the library that has this method."""
        self.is_y_up = True

    def plot(self, x: float, y: float, *_: object, **__: object) -> None:
        record_direction(self)
        recorder.plot(x, y)

    def getMouse(self) -> Point:
        point = inputs.click()
        if point is None:
            raise recorder.Finished
        return Point(*point)

    # This one ignores `setCoords`.
    plotPixel = staticmethod(recorder.plot_on_screen)
    checkMouse = getKey = checkKey = recorder.idle


def record_direction(window: object) -> None:
    recorder.y_down(not (window if isinstance(window, Surface) else Surface).is_y_up)


class Shape(recorder.Inert):
    def __init__(self, first: Point, second: Any) -> None:
        self.points = [first, second] if isinstance(second, Point) else [first]

    def draw(self, window: object) -> Shape:
        record_direction(window)
        for point in self.points[: 2 if type(self).__name__ == "Line" else 1]:
            recorder.shape(type(self).__name__, point.x, point.y)
        return self


members: dict[str, Any] = {name: type(name, (Shape,), {}) for name in ("Line", "Circle", "Oval", "Rectangle")}
members.update(dict.fromkeys(["Polygon", "Text", "Entry", "color_rgb", "update"], recorder.Inert))
modules = {"graphics": {**members, "GraphWin": Surface, "Point": Point, "time": time}}
