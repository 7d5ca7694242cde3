"""Libraries that format a table. The stubs print each row on one line, whether or not the library is installed."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from .. import recorder


def tabulate(rows: Iterable[Any], *_: object, floatfmt: object = "", **__: object) -> str:
    def text(value: object) -> str:
        return format(value, floatfmt) if isinstance(value, float) and isinstance(floatfmt, str) else str(value)

    return "\n".join(" | ".join(map(text, row.values() if isinstance(row, dict) else row)) for row in rows)


class PrettyTable(recorder.Inert):
    def __init__(self, *_: object, **options: object) -> None:
        self.rows: list[Any] = []
        self.float_format: object = options.get("float_format", {})

    def add_row(self, row: Iterable[Any], **_: object) -> None:
        self.rows.append(list(row))

    def get_string(self) -> str:
        return tabulate(self.rows, floatfmt=f"{self.float_format}f" if isinstance(self.float_format, str) else "")

    __repr__ = get_string


modules: dict[str, Any] = {"prettytable": {"PrettyTable": PrettyTable}, "tabulate": {"tabulate": tabulate}}
