"""Finds lists of points in a program's variables, and in what its functions return."""

from __future__ import annotations

import itertools
import types
from collections.abc import Iterator
from numbers import Real
from typing import Any

from . import recorder

LAZY = (zip, map, types.GeneratorType)
MOST_COLUMNS = 6
MOST_KEYS = 16
SHOWN_OF_A_FLOOD = 200


def _as_list(value: Any) -> list[Any] | None:
    if isinstance(value, LAZY):
        items = list(itertools.islice(value, recorder.case.most + 1))
        if len(items) > recorder.case.most:
            # The report shows what an endless generator had given before it was stopped.
            _record("returned", [("all", items[:SHOWN_OF_A_FLOOD])])
            raise recorder.Flood
        return items
    if type(value).__name__ == "ndarray":
        value = value.tolist()
    return list(value) if isinstance(value, (list, tuple, set)) else None


def _row(item: Any) -> list[Any]:
    if isinstance(item, dict):
        return list(item.values())
    if not isinstance(item, (list, tuple)) and isinstance(getattr(item, "x", None), Real):
        return [item.x, getattr(item, "y", None)]
    return _as_list(item) or []


def _pairs(name: str, xs: list[Any], ys: list[Any]) -> Iterator[tuple[str, list[Any]]]:
    if all(isinstance(number, Real) for number in xs + ys):
        yield name, list(zip(xs, ys))


def _tables(name: str, items: list[Any]) -> Iterator[tuple[str, list[Any]]]:
    """Each pair of neighbouring columns, in a list of points or of longer rows."""
    rows = [_row(item) for item in items]
    if rows and all(row and all(isinstance(part, (tuple, list)) for part in row) for row in rows):
        # Each item is a group of points, such as a circle's eight mirror images.
        rows = [list(point) for row in rows for point in row]
    if not any(rows) and (len(items) > MOST_COLUMNS or recorder.case.channel != "*"):
        # A list for OpenGL has the numbers of each point in turn.
        for count in (2, 3):
            if len(items) % count == 0:
                yield from _pairs(f"{name}[::{count}]", items[::count], items[1::count])
    width = min(map(len, rows), default=0)
    for column in range(min(width, MOST_COLUMNS) - 1):
        label = f"{name}[][{column}:{column + 2}]" if column else name
        yield from _pairs(label, [row[column] for row in rows], [row[column + 1] for row in rows])


def _among(named: list[tuple[str, Any]]) -> Iterator[tuple[str, list[Any]]]:
    """Each list of points, and each list of xs that is followed by a list of ys."""
    lists = [(name, items) for name, items in ((name, _as_list(value)) for name, value in named) if items is not None]
    for name, items in lists:
        yield from _tables(name, items)
    for (name, xs), (next_name, ys) in zip(lists, lists[1:]):
        yield from _pairs(f"{name},{next_name}", xs, ys)


def _record(kind: str, named: list[tuple[str, Any]]) -> None:
    if recorder.case.channel == "*" or recorder.case.channel.startswith(kind):
        for name, points in _among(named):
            for point in points:
                recorder.add(f"{kind}:{name}", *point)


def record_variables(variables: dict[str, Any]) -> None:
    _record("value", [(name, value) for name, value in variables.items() if name.isidentifier()])


def record_result(result: Any) -> None:
    # A generator may plot while it runs, so it is always run to its end.
    items = list(result.values()) if isinstance(result, dict) else _as_list(result)
    if items is not None:
        _record("returned", [("all", items)])
        most_parts = MOST_KEYS if isinstance(result, dict) else MOST_COLUMNS
        if isinstance(result, (tuple, list, dict)) and len(items) <= most_parts:
            _record("returned", [(f"[{index}]", item) for index, item in enumerate(items)])
