"""Puts a program's data back as it was, so that one call cannot change the next."""

from __future__ import annotations

import collections
import types
from collections.abc import Iterable
from typing import Any

# More items than this are a picture, and not a list of points. Copying them for each call would take too long.
MOST_ITEMS = 10_000


class Snapshot:
    """The contents of each list, dict and set that the program's own code can reach from `scopes`."""

    def __init__(self, scopes: list[dict[str, Any]]) -> None:
        self.modules = {scope["__name__"] for scope in scopes}
        self.contents: list[tuple[Any, Any]] = []
        self.classes: list[tuple[type, dict[str, Any]]] = []
        self.cached: list[Any] = []
        waiting: collections.deque[Any] = collections.deque(scopes)
        seen, room = set(), MOST_ITEMS
        while waiting:
            value = waiting.popleft()
            is_a_container = type(value) in (list, dict, set)
            if id(value) in seen or (is_a_container and len(value) > room):
                continue
            seen.add(id(value))
            if is_a_container:
                room -= len(value)
                self.contents.append((value, value.copy()))
            elif isinstance(value, type) and value.__module__ in self.modules:
                self.classes.append((value, _without_special_names(vars(value))))
            elif hasattr(type(value), "cache_clear"):
                self.cached.append(value)
            waiting.extend(self._inside(value))

    def _inside(self, value: Any) -> Iterable[Any]:
        if type(value) is dict:
            return _without_special_names(value).values()
        if type(value) in (list, tuple):
            return list(value[:MOST_ITEMS])
        if isinstance(value, types.FunctionType) and value.__module__ in self.modules:
            return value.__defaults__ or ()
        if isinstance(value, type) and value.__module__ in self.modules:
            return _without_special_names(vars(value)).values()
        return [vars(value)] if type(value).__module__ in self.modules and hasattr(value, "__dict__") else []

    def empty_again(self) -> None:
        """Empties the lists and sets that were empty."""
        for container, contents in self.contents:
            if not contents and type(container) is not dict:
                container.clear()

    def restore(self) -> None:
        for function in self.cached:
            function.cache_clear()
        for container, contents in self.contents:
            if type(container) is list:
                container[:] = contents
            else:
                container.clear()
                container.update(contents)
        for kind, members in self.classes:
            for name, value in members.items():
                if vars(kind).get(name) is not value:
                    setattr(kind, name, value)


def _without_special_names(members: Any) -> dict[Any, Any]:
    """`__builtins__` and the like belong to Python."""
    return {name: value for name, value in members.items() if not str(name).startswith("__")}
