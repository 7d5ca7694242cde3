"""Changes linelab's copy of a program, so that the driver can see what it does and can replace its numbers."""

from __future__ import annotations

import ast
import builtins
from collections.abc import Iterable
from typing import Any

from linelab_outline import Source, name_of, number_in, walk

from . import python2, recorder

LONGEST_SLICE = 1000
replacements: dict[int, int] = {}


def _enter(function: int, *arguments: Any) -> bool:
    """Notes that a function has started. True means that it must return: it is skipped, or a point was recorded."""
    if function in recorder.case.skipped:
        return True
    recorder.case.called.add(function)
    if function != recorder.case.sink:
        return False
    parts = [part for it in arguments for part in (it if isinstance(it, tuple) and len(it) == 2 else [it])]
    point = [part for part in parts if type(part) in (int, float)][:2]
    # If a coordinate has a fraction, the function may still need to round it.
    if len(point) < 2 or point[0] % 1 or point[1] % 1:
        return False
    recorder.plot(*point)
    return True


def _number(index: int, own: float) -> float:
    return type(own)(replacements.get(index, own))


def _indices(index: Any) -> Iterable[Any]:
    if isinstance(index, slice) and hasattr(index.start, "__index__") and hasattr(index.stop, "__index__"):
        return range(index.start, index.stop)[:LONGEST_SLICE]
    return [index] if hasattr(index, "__index__") else []


def _store(name: str, array: Any, is_nested: bool, value: Any, first: Any, second: Any, *colour: Any) -> None:
    """Does `array[first][second] = value`. The array may be a picture that is too small for linelab's lines."""
    # Each function may have its own name for the array that linelab passes.
    if type(array).__name__ == "Filler":
        name = "*"
    for row in _indices(first):
        for column in _indices(second):
            recorder.add(f"value:{name}[y][x]", column, row)
            recorder.add(f"value:{name}[x][y]", row, column)
    try:
        if not is_nested:
            array[(first, second, *colour)] = value
        elif colour:
            array[first][second][colour[0]] = value
        else:
            array[first][second] = value
    except IndexError:
        pass


def _call(name: str, *arguments: ast.expr | str | int) -> ast.Call:
    values = [it if isinstance(it, ast.expr) else ast.Constant(it) for it in arguments]
    return ast.Call(ast.Name(name, ast.Load()), values, [])


class _Changes(ast.NodeTransformer):
    def __init__(self, numbers: list[ast.expr]) -> None:
        self.numbers = {node: index for index, node in enumerate(numbers)}
        # The variables of the `for` loops around the current node.
        self.counters: list[str] = []

    def visit(self, node: ast.AST) -> Any:
        if isinstance(node, ast.expr) and node in self.numbers:
            own = ast.Constant(number_in(node))
            return ast.copy_location(_call("_linelab_number", self.numbers[node], own), node)
        return super().visit(node)

    def visit_For(self, node: ast.For) -> ast.AST:
        self.counters.append(name_of(node.target))
        self.generic_visit(node)
        self.counters.pop()
        return node

    def visit_Assign(self, node: ast.Assign) -> ast.AST:
        self.generic_visit(node)
        target = node.targets[0]
        if len(node.targets) > 1 or not isinstance(target, ast.Subscript):
            return node
        is_nested = not isinstance(target.slice, ast.Tuple)
        array, indices = target.value, list(getattr(target.slice, "elts", [target.slice]))
        while is_nested and isinstance(array, ast.Subscript) and len(indices) < 3:
            indices.insert(0, array.slice)
            array = array.value
        if len(indices) == 3 and ast.dump(indices[2]) == ast.dump(ast.Slice()) and not is_nested:
            # This sets every colour of one pixel.
            indices.pop()
        runs = [it for it in indices[:2] if isinstance(it, ast.Slice) and it.lower and it.upper and not it.step]
        if len(runs) == 1:
            # This sets a run of pixels in one row or column.
            indices[indices.index(runs[0])] = _call("_linelab_slice", runs[0].lower or 0, runs[0].upper or 0)
        are_plain = all(isinstance(it, ast.expr) and not isinstance(it, ast.Slice) for it in indices)
        if len(indices) not in (2, 3) or not are_plain:
            return node
        if all(isinstance(it, ast.Name) and it.id in self.counters for it in indices[:2]):
            # This visits every cell, so it clears or copies the array.
            return node
        store = _call("_linelab_store", name_of(array) or "array", array, is_nested, node.value, *indices)
        return ast.copy_location(ast.Expr(store), node)


def _end_waiting_loops(body: ast.AST) -> None:
    """In code that takes no coordinates, an empty endless loop only keeps the window open."""
    for node in list(walk(body)):
        if isinstance(node, ast.While) and isinstance(node.test, ast.Constant):
            if all(isinstance(statement, ast.Pass) for statement in node.body):
                node.body = [ast.Expr(_call("_linelab_idle"))]


def record_stores(tree: ast.Module) -> ast.Module:
    """Changes one of the student's other modules."""
    python2.adapt(_Changes([]).visit(tree))
    return ast.fix_missing_locations(tree)


def instrument(source: Source) -> ast.Module:
    vars(builtins).update(
        _linelab_enter=_enter,
        _linelab_number=_number,
        _linelab_store=_store,
        _linelab_slice=slice,
        _linelab_idle=recorder.idle,
    )
    python2.adapt(_Changes(source.numbers).visit(source.tree))
    for index, function in enumerate(source.functions):
        if not function.own_parameters:
            _end_waiting_loops(function.node)
        if isinstance(function.node, ast.FunctionDef):
            names = [ast.Name(parameter["name"], ast.Load()) for parameter in function.own_parameters]
            hook = ast.If(_call("_linelab_enter", index, *names), [ast.Return(None)], [])
            function.node.body.insert(0, ast.copy_location(hook, function.node))
    return ast.fix_missing_locations(source.tree)
