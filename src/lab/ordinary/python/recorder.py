"""Where the stand-ins put the points that are plotted."""

import math
import os
import sys
import types

_out = sys.stdout
_is_unbuffered = len(sys.argv) > 2
points = {}
# Points that count only if there are no others.
spare = []
most = _UNLIMITED = 1 << 20
_idle_calls = 0
_factors = 1, 1


class Finished(BaseException):
    """The program has nothing more to draw."""


def report(kind, words):
    _out.write("\x1elinelab %s %s\n" % (kind, " ".join(map(str, words))))
    _out.flush()


def numbers():
    return [number for point in points for number in point]


def start(limit, *factors):
    global most, _idle_calls, _factors
    points.clear()
    spare.clear()
    most, _idle_calls, _factors = limit, 0, factors


def plot(x, y, *_, **__):
    global _idle_calls
    point = math.floor(x * _factors[0] + 1e-9), math.floor(y * _factors[1] + 1e-9)
    if point not in points:
        points[point], _idle_calls = None, 0
        # With a second argument, a crash or a hang must lose nothing drawn.
        if _is_unbuffered and len(points) < 200 and most < _UNLIMITED:
            report("drew", point)
    if len(points) > most:
        report("flood", numbers())
        os._exit(0)


def set_aside(x, y):
    spare.append((x, y))
    if len(spare) > 8 * most:
        for point in [] if points else spare:
            plot(*point)
        spare.clear()


def plot_if_whole(x, y):
    """In place of a program's own set_pixel, unless that may have rounding to do."""
    return isinstance(x, int) and isinstance(y, int) and not plot(x, y)


def idle():
    """An event loop ends once it has long stopped drawing anything new."""
    global _idle_calls
    _idle_calls += 1
    if _idle_calls > 100:
        raise Finished


class Inert:
    """Takes any call, and does nothing."""

    def __init__(self, *_, **__):
        pass

    def __getattr__(self, name):
        if name.startswith("__"):
            raise AttributeError(name)
        return Inert()

    def _anything(self, *_, **__):
        return Inert()

    __call__ = __getitem__ = __or__ = __ror__ = _anything


def module(name, **members):
    """Makes a module that is inert but for `members`."""
    made = sys.modules[name] = types.ModuleType(name)
    vars(made).update(members, __getattr__=Inert().__getattr__, __path__=[])
    parent, _, child = name.rpartition(".")
    if parent:
        setattr(sys.modules[parent], child, made)
    return made
