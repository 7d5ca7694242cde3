"""The functions that a program asks its library to call later. They run in turn after the program, without waiting."""

from __future__ import annotations

import functools
from collections import deque
from collections.abc import Callable
from typing import Any

from . import recorder

MOST_CALLS = 3000
MOST_EMPTY_CALLS = 20
waiting: deque[Callable[[], object]] = deque()


def add(function: Any, *arguments: object) -> None:
    if callable(function):
        waiting.append(functools.partial(function, *arguments))


def run() -> None:
    """Stops when the picture is drawn again with nothing new, or when several calls in a row add nothing."""
    case, empty = recorder.case, 0
    for _ in range(MOST_CALLS):
        if not waiting or empty > MOST_EMPTY_CALLS:
            return
        size, drawn, plotted, clears = case.size(), case.drawn, len(case.plotted), case.clears
        waiting.popleft()()
        repeats = case.drawn - drawn - (case.size() - size)
        if case.clears > clears and repeats < plotted:
            # The figure has moved, so only the earlier picture is kept.
            case.plotted = dict.fromkeys(list(case.plotted)[:plotted])
            case.facts.add("undrawn an animation that replaces its picture")
            return
        if case.size() > size:
            empty = 0
        elif case.drawn - drawn >= size > 8:
            return
        else:
            empty += 1
