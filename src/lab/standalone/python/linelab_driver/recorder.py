"""Keeps what the program does during one case. The stubs write here."""

from __future__ import annotations

import sys
from collections.abc import Iterable, Iterator
from typing import Any

Point = tuple  # x and y
MOST_WAITS = 100
FEWEST_REPEATS = 200
# The stubs accept these names, but do nothing. A name in LACKING should give the program a value, and a name in UNDRAWN
# should change its picture.
LACKING = {"getpixel", "get_at", "move_ip", "topleft", "round", "apply", "applymap"}
UNDRAWN = set("FuncAnimation mirror move paste rotate set_data set_offsets set_xdata set_ydata transpose".split())
_out = sys.stdout
# The program turns its picture upside down before it shows it.
is_picture_flipped = False


class Finished(BaseException):
    """The program has nothing more to draw."""


class Flood(BaseException):
    """The program has drawn too much."""


class Unsupported(Exception):
    """The program needs something that the stubs do not have."""


class Case:
    def __init__(self, most: int = 60_000, channel: str = "-", sink: int = -1, is_unbuffered: bool = False) -> None:
        self.most = most
        self.channel = channel
        self.sink = sink
        self.skipped: set[int] = set()
        self.is_unbuffered = is_unbuffered
        # A dict keeps the order, and ignores a point that a main loop draws again.
        self.plotted: dict[Point, None] = {}
        self.channels: dict[str, dict[Point, None]] = {}
        self.called: set[int] = set()
        self.facts: set[str] = set()
        # The program used a part of numpy that the stub does not have.
        self.lacks_numpy = False
        # The program has asked a stub for its items, and got none.
        self.has_empty_stub = False
        # Since the last new point: how often the program has waited, and how many points it has drawn again.
        self.waits = 0.0
        self.repeats = 0
        # How many points it has drawn, including the repeated ones.
        self.drawn = 0
        self.clears = 0

    def size(self) -> int:
        return len(self.plotted) + sum(map(len, self.channels.values()))

    def is_redrawing(self) -> bool:
        """Has it drawn one picture several times? An animation may do that too, so only a probe ends this early."""
        return self.channel == "*" and self.repeats > FEWEST_REPEATS + 2 * len(self.plotted)

    def wants(self, channel: str) -> bool:
        return self.channel in ("*", channel)


case = Case()


def report(kind: str, words: Iterable[object] = ()) -> None:
    _out.write("\x1elinelab {} {}\n".format(kind, " ".join(map(str, words))))


def flatten(points: Iterable[Point]) -> list[float]:
    return [number for point in points for number in point]


def number(value: Any) -> float:
    if type(value) is int:
        return value
    if isinstance(value, Inert):
        raise Unsupported("a coordinate came from a library function that linelab does not support")
    return float(value)


def plot(x: Any, y: Any, *_: object, **__: object) -> None:
    point = number(x), number(y)
    case.drawn += 1
    if point in case.plotted:
        case.repeats += 1
    else:
        case.plotted[point], case.waits, case.repeats = None, 0, 0
        if case.is_unbuffered and len(case.plotted) < 200:
            # If the case hangs, nothing more is sent.
            if len(case.plotted) == 1 and "y-down" in case.facts:
                report("fact y-down")
            report("drew", point)
            _out.flush()
        if len(case.plotted) > case.most:
            raise Flood


def plot_on_screen(x: Any, y: Any, *_: object, **__: object) -> None:
    y_down()
    plot(x, y)


def add(channel: str, x: Any, y: Any) -> None:
    """Records a point that is not plotted as a pixel, but may represent one."""
    if case.wants(channel):
        points, point = case.channels.setdefault(channel, {}), (number(x), number(y))
        case.drawn += 1
        if len(points) <= case.most and point not in points:
            points[point], case.waits, case.repeats = None, 0, 0
        elif len(points) > case.most and (case.channel == channel or channel.startswith("shape")):
            raise Flood


def shape(name: str, x: Any, y: Any, width: Any = None) -> None:
    """Each width also has its own channel, because a larger shape may just mark an endpoint or the centre."""
    add("shape:" + name, x, y)
    if isinstance(width, (int, float)):
        add(f"shape:{name}/{width:.3g}", x, y)


def note_if_it_matters(name: str) -> None:
    """The program uses a name that has no stub."""
    if name in LACKING and "lacks " + name not in case.facts:
        case.facts.add("lacks " + name)
        # If the case hangs, nothing more is sent.
        report("fact lacks", [name])
        _out.flush()
    elif name in UNDRAWN and not (name == "transpose" and is_picture_flipped):
        case.facts.add("undrawn " + name)


def set_y_axis(is_down: bool) -> None:
    (case.facts.add if is_down else case.facts.discard)("y-down")


def y_down(is_down: bool = True) -> None:
    """Gives the direction of y in a picture, which the program may flip before it shows it."""
    set_y_axis(is_down != is_picture_flipped)


def idle(*_: object, **__: object) -> None:
    """The program is waiting. If it goes on waiting and draws nothing new, the case ends."""
    case.waits += 1
    if case.waits > MOST_WAITS or case.is_redrawing():
        raise Finished


def sleep(_: float) -> None:
    """This counts for less than a wait, because a program may sleep after each point that it prints."""
    case.waits += 0.02
    if case.waits > MOST_WAITS:
        raise Finished


class Inert:
    """Accepts any use, and does nothing."""

    def __init__(self, *_: object, **__: object) -> None:
        pass

    def __getattr__(self, name: str) -> Any:
        if name.startswith("__"):
            raise AttributeError(name)
        note_if_it_matters(name)
        return Inert()

    def _anything(self, *_: object, **__: object) -> Any:
        return Inert()

    def _nothing(self, *_: object) -> None:
        pass

    def __iter__(self) -> Iterator[Any]:
        case.has_empty_stub = True
        return iter(())

    def __mro_entries__(self, _: object) -> tuple[type, ...]:
        return (type("Inert", (Inert,), {}),)

    def __format__(self, _: str) -> str:
        return ""

    def __repr__(self) -> str:
        return ""

    __call__ = __getitem__ = __enter__ = __neg__ = _anything
    __or__ = __ror__ = __and__ = __add__ = __radd__ = __sub__ = __rsub__ = _anything
    __mul__ = __rmul__ = __truediv__ = __floordiv__ = _anything
    __setitem__ = __exit__ = _nothing


class Unknown(Inert):
    """A part of a library that has no stub. A call that starts with a point, or a list of them, may be drawing."""

    def __init__(self, name: str) -> None:
        self._name = name

    def __getattr__(self, name: str) -> Any:
        if name.startswith("__") or name in LACKING or name in UNDRAWN:
            return super().__getattr__(name)
        return Unknown(name)

    def __call__(self, *arguments: Any, **_: object) -> Any:
        first = arguments[0] if arguments else None
        points = first if isinstance(first, list) else [first if isinstance(first, tuple) else arguments]
        for point in points:
            pair = point[:2] if isinstance(point, (tuple, list)) else ()
            if len(pair) == 2 and all(type(part) in (int, float) for part in pair):
                shape(self._name, *pair)
        return self
