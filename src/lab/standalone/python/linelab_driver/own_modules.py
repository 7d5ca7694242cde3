"""The student's other Python files. They get the same changes as the program, so their arrays are seen too."""

from __future__ import annotations

import ast
import contextlib
import importlib.machinery
import os
import sys
import types
from typing import Any

from . import instrument, python2

FOLDER = "own"
_names: set[str] = set()


def _path(name: str) -> str:
    return os.path.join(FOLDER, name + ".py")


class _Finder:
    def __init__(self, trees: dict[str, ast.Module]) -> None:
        self.trees = trees
        self.codes: dict[str, types.CodeType] = {}

    def find_spec(self, name: str, *_: object) -> Any:
        loader: Any = self
        return importlib.machinery.ModuleSpec(name, loader) if name in self.trees else None

    def create_module(self, _: object) -> None:
        return None

    def exec_module(self, module: types.ModuleType) -> None:
        name = module.__name__
        module.__file__ = _path(name)
        if name not in self.codes:
            tree = instrument.record_stores(self.trees[name])
            self.codes[name] = compile(tree, _path(name), "exec", dont_inherit=True)
        exec(self.codes[name], vars(module))
        _names.add(name)


def imported() -> dict[str, types.ModuleType]:
    return {name: sys.modules[name] for name in _names if name in sys.modules}


def forget() -> None:
    """Makes the next import run each module again, so that it keeps nothing from an earlier case."""
    while _names:
        sys.modules.pop(_names.pop(), None)


def install() -> dict[str, ast.Module]:
    """Returns the modules by name. One that Python cannot read is left out, and raises its error if it is imported."""
    trees = {}
    for file in sorted(os.listdir(FOLDER)) if os.path.isdir(FOLDER) else []:
        name = file[: -len(".py")]
        python2.translate_file(_path(name))
        with open(_path(name), encoding="utf-8") as opened, contextlib.suppress(SyntaxError, ValueError):
            trees[name] = ast.parse(opened.read())
    sys.path.append(os.path.abspath(FOLDER))
    # A module of the standard library wins over a student's file that has its name.
    standard = getattr(sys, "stdlib_module_names", sys.modules)
    sys.meta_path.insert(0, _Finder({name: tree for name, tree in trees.items() if name not in standard}))
    return trees
