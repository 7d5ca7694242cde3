"""The parts of numpy that a line or a circle usually needs. This is used only if numpy is not installed."""

from __future__ import annotations

import itertools
import math
import operator
from collections.abc import Callable
from typing import Any

from .. import recorder

SEQUENCES = (list, tuple)


class Array(list):
    T = property(lambda self: array(zip(*self)))

    def __getitem__(self, index: Any) -> Any:
        if not isinstance(index, tuple):
            return super().__getitem__(index)
        rows = self[index[0]]
        return Array(row[index[1]] for row in rows) if isinstance(index[0], slice) else rows[index[1]]

    def __getattr__(self, name: str) -> Any:
        return getattr(recorder.Inert(), name)

    def astype(self, kind: Any) -> Any:
        return elementwise(kind)(self)

    def tolist(self) -> list[Any]:
        return list(self)


def elementwise(function: Callable[..., Any]) -> Callable[..., Any]:
    """Makes a function of numbers work on each element of arrays too, as numpy's functions do."""

    def apply(*values: Any) -> Any:
        shapes = {(len(it), bool(it) and isinstance(it[0], SEQUENCES)) for it in values if isinstance(it, SEQUENCES)}
        if not shapes:
            return function(*values)
        if len(shapes) > 1:
            raise recorder.Unsupported("arithmetic on arrays of different shapes needs numpy, which is not installed")
        columns = [it if isinstance(it, SEQUENCES) else itertools.repeat(it) for it in values]
        return Array(itertools.starmap(apply, zip(*columns)))

    return apply


def _add_operator(name: str) -> None:
    apply = elementwise(getattr(operator, name))
    setattr(Array, f"__{name}__", apply)
    # Without this, `+=` and `*=` would extend the list.
    setattr(Array, f"__i{name}__", apply)
    setattr(Array, f"__r{name}__", lambda right, left: apply(left, right))


for _name in ("add", "sub", "mul", "truediv", "floordiv", "pow"):
    _add_operator(_name)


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


def linspace(start: float, stop: float, num: int = 50, endpoint: bool = True) -> Array:
    steps = max(num - 1, 1) if endpoint else num
    return Array(start + index * (stop - start) / steps for index in range(num))


functions: dict[str, Any] = {name: getattr(math, name) for name in "sqrt floor ceil sin cos radians".split()}
functions.update(abs=abs, absolute=abs, round=round, rint=round, maximum=max, minimum=min)
functions.update(sign=lambda value: (value > 0) - (value < 0))
members: dict[str, Any] = {name: elementwise(function) for name, function in functions.items()}
members.update(dict.fromkeys(["zeros", "ones", "full", "empty"], filled))
members.update(array=array, asarray=array, arange=arange, linspace=linspace, pi=math.pi, inf=math.inf)
members.update(dict.fromkeys(["uint8", "int32", "int64"], int), float32=float, float64=float)
modules = {"numpy": members}
