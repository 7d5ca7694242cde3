"""Stands in for turtle. `dot` and `stamp` record where it is; failing those, every place that it is sent to counts."""

import recorder


class Turtle(recorder.Inert):
    _place = (0, 0)

    def goto(self, x, y=None):
        self._place = tuple(x) if y is None else (x, y)
        recorder.set_aside(*self._place)

    def dot(self, *_, **__):
        recorder.plot(*self._place)

    setpos = setposition = teleport = goto
    stamp = dot


Pen = RawTurtle = Turtle
_only = Turtle()
__getattr__ = _only.__getattr__
goto = setpos = setposition = teleport = _only.goto
dot = stamp = _only.dot
__all__ = """Turtle Pen Screen goto setpos setposition teleport dot stamp penup pu up pendown pd down pensize pencolor color
    speed shape hideturtle ht bgcolor title setup screensize tracer update write done mainloop exitonclick""".split()
