"""turtle. `dot` and `stamp` are pixels. The places that it goes to are recorded too."""

from __future__ import annotations

import math
from typing import Any

from .. import inputs, recorder, timers
from . import resets


class Surface(recorder.Inert):
    """A turtle, or its screen."""

    _place: Any = (0, 0)
    _heading: Any = 0
    _is_down = True
    # It came to this place with its pen up.
    _is_new_place = False

    def goto(self, x: Any, y: Any = None) -> None:
        self._start_to_draw()
        self._place = tuple(x) if y is None else (x, y)
        self._is_new_place = not self._is_down
        # A move with the pen up often goes to a label, so it has its own channel.
        recorder.shape("goto" if self._is_down else "goto/up", *self._place)

    def _start_to_draw(self) -> None:
        if self._is_down and self._is_new_place:
            self.begin_fill()

    def begin_fill(self) -> None:
        self._is_new_place = False
        recorder.shape("goto", *self._place)

    def write(self, arg: object = "", *_: object, **__: object) -> None:
        """One character may be a pixel. A longer text is a label."""
        if len(str(arg)) == 1:
            recorder.shape("write", *self._place)

    def penup(self) -> None:
        self._is_down = False

    def pendown(self) -> None:
        self._is_down = True

    def setx(self, x: Any) -> None:
        self._place = x, self._place[1]

    def sety(self, y: Any) -> None:
        self._place = self._place[0], y

    def xcor(self) -> Any:
        return self._place[0]

    def ycor(self) -> Any:
        return self._place[1]

    def setheading(self, angle: Any) -> None:
        self._heading = angle

    def left(self, angle: Any) -> None:
        self._heading += angle

    def right(self, angle: Any) -> None:
        self._heading -= angle

    def forward(self, distance: Any) -> None:
        """A step along an axis must not get a rounding error, because that would change its pixel."""
        self._start_to_draw()
        across, up = (round(distance * part(math.radians(self._heading)), 9) for part in (math.cos, math.sin))
        self._place = self._place[0] + across, self._place[1] + up

    def backward(self, distance: Any) -> None:
        self.forward(-distance)

    def home(self) -> None:
        self._place, self._heading = (0, 0), 0

    def ontimer(self, fun: Any, t: object = 0) -> None:
        timers.add(fun)

    def dot(self, *_: object, **__: object) -> None:
        recorder.plot(*self._place)

    def circle(self, *_: object, **__: object) -> None:
        recorder.shape("circle", *self._place)

    def numinput(self, *_: object, **__: object) -> float:
        return float(inputs.read_line())

    def textinput(self, *_: object, **__: object) -> str:
        return inputs.read_line()

    setpos = setposition = teleport = goto
    seth, lt, rt, fd, bk, back = setheading, left, right, forward, backward, backward
    pu = up = penup
    pd = down = pendown
    stamp = dot
    update = recorder.idle


NAMES = """goto setpos setposition teleport setx sety dot stamp numinput textinput penup pu up pendown pd down pensize
    width pencolor color fillcolor speed shape shapesize hideturtle ht showturtle bgcolor title setup screensize tracer
    update write done mainloop exitonclick forward fd left right circle begin_fill end_fill clear reset home
    xcor ycor setheading seth lt rt backward back bk ontimer"""
only = Surface()
members: dict[str, Any] = {name: getattr(only, name) for name in NAMES.split()}
members.update(dict.fromkeys(["Turtle", "Pen", "RawTurtle", "Screen"], Surface))
modules = {"turtle": members}
resets.append(vars(only).clear)
