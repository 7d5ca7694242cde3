"""The parts of numpy that a line or a circle usually needs. This is used only if numpy is not installed."""

from __future__ import annotations

import math
from typing import Any

from .. import recorder


class Array(list):
    T = property(lambda self: array(zip(*self)))

    def __getitem__(self, index: Any) -> Any:
        if not isinstance(index, tuple):
            return super().__getitem__(index)
        rows = self[index[0]]
        return Array(row[index[1]] for row in rows) if isinstance(index[0], slice) else rows[index[1]]

    def __getattr__(self, name: str) -> Any:
        return getattr(recorder.Inert(), name)

    def _unsupported(self, _: object) -> Any:
        raise recorder.Unsupported("arithmetic on arrays needs numpy, which is not installed")

    __add__ = __radd__ = __sub__ = __rsub__ = __mul__ = __rmul__ = __truediv__ = _unsupported


class Picture:
    """An array that the program only writes to. The driver records each write separately."""

    def __init__(self, shape: Any, *_: object, **__: object) -> None:
        self.shape = shape

    def __getitem__(self, _: object) -> Any:
        return recorder.Inert()

    def __setitem__(self, *_: object) -> None:
        pass

    def __getattr__(self, name: str) -> Any:
        return getattr(recorder.Inert(), name)

    def __mul__(self, _: object) -> Picture:
        return self

    __rmul__ = __mul__


def array(items: Any, *_: object, **__: object) -> Array:
    return Array(items)


def filled(shape: Any, *_: object, **__: object) -> Any:
    return Array([0.0] * shape) if isinstance(shape, int) else Picture(shape)


def arange(*numbers: float, **_: object) -> Array:
    start, stop, step = (0, numbers[0], 1) if len(numbers) == 1 else (*numbers, 1)[:3]
    return Array(start + index * step for index in range(math.ceil((stop - start) / step)))


members: dict[str, Any] = {name: getattr(math, name) for name in "sqrt floor ceil pi sin cos inf".split()}
members.update(dict.fromkeys(["zeros", "ones", "full", "empty"], filled))
members.update(array=array, asarray=array, arange=arange, abs=abs, absolute=abs, round=round, rint=round)
members.update(sign=lambda value: (value > 0) - (value < 0), maximum=max, minimum=min)
modules = {"numpy": members}
