"""pygame. `set_at`, `gfxdraw.pixel`, a circle as small as a dot and a small filled square are pixels."""

from __future__ import annotations

from typing import Any

from .. import inputs, recorder
from . import names

CONSTANTS = {name: index for index, name in enumerate(sorted(names), 1) if name.isupper() and name[:2] == "K_"}
CONSTANTS.update(QUIT=256, KEYDOWN=768, KEYUP=769, MOUSEMOTION=1024, MOUSEBUTTONDOWN=1025, MOUSEBUTTONUP=1026)
CONSTANTS.update(OPENGL=2, RESIZABLE=16, DOUBLEBUF=1 << 30)
pointer = [(0, 0)]


def plot(x: Any, y: Any, width: Any = 1) -> None:
    """Each width is also a series, because a larger square may just mark an endpoint or the centre."""
    recorder.plot_on_screen(x, y)
    recorder.add(f"series:{width}", x, y)


class Rect(recorder.Inert):
    def __init__(self, *parts: Any) -> None:
        numbers = [number for part in parts for number in (part if hasattr(part, "__iter__") else [part])]
        if len(numbers) != 4:
            numbers = [number for pair in numbers for number in pair]
        self.x, self.y, self.width, self.height = numbers

    def __iter__(self) -> Any:
        return iter((self.x, self.y, self.width, self.height))


class Surface(recorder.Inert):
    def __init__(self, size: Any = (640, 480), *_: object, **__: object) -> None:
        self.size, self.has_pixels = size, False

    def set_at(self, point: Any, *_: object) -> None:
        self.has_pixels = True
        plot(point[0], point[1])

    def fill(self, colour: object, rect: Any = None) -> None:
        if rect is not None:
            square(self, colour, rect)

    def blit(self, source: object, dest: Any = (0, 0), *_: object, **__: object) -> None:
        if not isinstance(source, Surface) or isinstance(dest, recorder.Inert):
            return
        if source.has_pixels and any(dest[:2]):
            recorder.case.facts.add("undrawn blit")
        else:
            square(self, None, (*dest[:2], *source.size))

    def get_size(self) -> Any:
        return self.size

    def get_width(self) -> Any:
        return self.size[0]

    def get_height(self) -> Any:
        return self.size[1]


class Column(recorder.Inert):
    def __init__(self, x: Any) -> None:
        self.x = x

    def __setitem__(self, y: Any, _: object) -> None:  # type: ignore[override]
        recorder.plot_on_screen(self.x, y)


class PixelArray(recorder.Inert):
    def __getitem__(self, x: Any) -> Column:  # type: ignore[override]
        return Column(x)

    def __setitem__(self, point: Any, _: object) -> None:  # type: ignore[override]
        recorder.plot_on_screen(*point)


def shape(name: str, x: float, y: float) -> None:
    recorder.y_down()
    recorder.shape("pygame.draw." + name, x, y)


def dot(surface: object, color: object, center: Any, radius: float, *_: object, **__: object) -> None:
    if radius <= 3:
        plot(center[0], center[1])
    else:
        shape("circle", *center)


def square(surface: object, color: object, rect: Any, width: int = 0, *_: object, **__: object) -> None:
    if type(rect) is recorder.Inert:
        return
    left, top, across, down = Rect(rect)
    if across == down <= 64 and (width == 0 or across <= 3):
        plot(left, top, across)
    else:
        shape("rect", left, top)


def oval(surface: object, color: object, rect: Any, *_: object, **__: object) -> None:
    shape("ellipse", *list(Rect(rect))[:2])


def line(surface: object, color: object, start_pos: Any, end_pos: Any, *_: object, **__: object) -> None:
    shape("line", *start_pos)
    shape("line", *end_pos)


class Event(recorder.Inert):
    def __init__(self, kind: str, is_right: bool, position: tuple[int, int]) -> None:
        name = {"down": "MOUSEBUTTONDOWN", "move": "MOUSEMOTION", "up": "MOUSEBUTTONUP"}[kind]
        self.type, self.pos, self.button = CONSTANTS[name], position, 3 if is_right else 1
        pointer[0] = position


def events(*_: object) -> list[Event]:
    recorder.idle()
    return [Event(*it) for it in inputs.mouse_events()] if "MOUSEBUTTONDOWN" in names else []


def next_event() -> Any:
    return [*events(), recorder.Inert()][0]


modules: dict[str, dict[str, Any]] = {
    "pygame": {**CONSTANTS, "Surface": Surface, "Rect": Rect, "PixelArray": PixelArray},
    "pygame.locals": dict(CONSTANTS),
    "pygame.display": {"set_mode": Surface, "flip": recorder.idle, "update": recorder.idle},
    "pygame.event": {"get": events, "wait": next_event, "poll": next_event},
    "pygame.mouse": {"get_pos": lambda: pointer[0]},
    "pygame.key": {"get_pressed": lambda: [False] * (len(names) + 1)},
    "pygame.draw": {"circle": dot, "rect": square, "ellipse": oval, "line": line, "aaline": line},
    "pygame.gfxdraw": {"pixel": lambda surface, x, y, colour: plot(x, y)},
}
