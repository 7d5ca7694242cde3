"""The input of one case: typed lines, command-line arguments or mouse clicks."""

from __future__ import annotations

import builtins
import sys
from collections.abc import Iterator
from typing import Any

from . import recorder

way = "keys"
lines: list[str] = []
read = 0
prompts: list[str] = []
_refused = 0


class Line(str):
    """A line of input. It splits into its numbers at any separator that the program asks for."""

    def split(self, *_: Any, **__: Any) -> list[str]:
        return str(self).replace(",", " ").split()

    def strip(self, *_: Any) -> Line:
        return Line(str(self).strip())

    rstrip = strip


# This is the name that an error message shows.
Line.__name__ = "str"


def start(new_way: str, text: str) -> None:
    global way, lines, read, _refused
    way, lines, read, _refused = new_way, text.split(";")[:-1], 0, 0
    prompts.clear()
    sys.argv = ["program.py", *(text.replace(";", " ").split() if way == "arguments" else [])]


def _take() -> Line:
    global read
    line = Line(lines.pop(0))
    read += len(line.split())
    return line


def has_line() -> bool:
    return way == "keys" and bool(lines)


def read_line(prompt: object = "") -> Line:
    """After the last line, this returns an empty line, in case the program only waits for Enter."""
    global _refused
    prompts.extend(str(prompt).split())
    if has_line():
        return _take()
    recorder.case.facts.add("wanted-more")
    _refused += 1
    if _refused > 3:
        raise recorder.Finished
    return Line("")


def click() -> tuple[int, int] | None:
    recorder.case.facts.add("mouse")
    if way not in ("clicks", "both-buttons", "drag") or not lines:
        return None
    x, y = map(int, _take().split())
    return x, y


def mouse_events() -> list[tuple[str, bool, tuple[int, int]]]:
    """What the mouse does to give the next point. Each event has its kind, and whether it is the right button's."""
    is_first, point = read == 0, click()
    if point is None:
        return []
    kinds = ["down", "up"] if way != "drag" else ["down"] if is_first else ["move", "up"]
    return [(kind, way == "both-buttons" and not is_first, point) for kind in kinds]


class StandardInput(recorder.Inert):
    def readline(self) -> str:
        return Line(read_line() + "\n")

    def __iter__(self) -> Iterator[str]:
        while has_line():
            yield self.readline()

    def readlines(self) -> list[str]:
        return list(self)

    def read(self) -> str:
        return "".join(self)


def install() -> None:
    vars(builtins).update(input=read_line, raw_input=read_line, draw_pixel=recorder.plot)
    vars(sys).update(stdin=StandardInput())
