"""Libraries that format a table. The stubs print each row on one line, whether or not the library is installed."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from .. import recorder


def tabulate(rows: Iterable[Any], *_: object, **__: object) -> str:
    return "\n".join(" | ".join(map(str, row.values() if isinstance(row, dict) else row)) for row in rows)


class PrettyTable(recorder.Inert):
    def __init__(self, *_: object, **__: object) -> None:
        self.rows: list[Any] = []

    def add_row(self, row: Iterable[Any], **_: object) -> None:
        self.rows.append(list(row))

    def get_string(self) -> str:
        return tabulate(self.rows)

    __repr__ = get_string


modules: dict[str, Any] = {"prettytable": {"PrettyTable": PrettyTable}, "tabulate": {"tabulate": tabulate}}
