"""Replaces each drawing library with a stub. The stubs record points, open no window and never wait."""

from __future__ import annotations

import ast
import importlib
import importlib.machinery
import importlib.util
import itertools
import sys
import types
from collections.abc import Iterator
from typing import Any

from .. import recorder

# Each library, and the file here whose `modules` has its stub.
STUBS = {
    "graphics": "graphics",
    "PIL": "images",
    "cv2": "images",
    "matplotlib": "matplotlib",
    "pylab": "matplotlib",
    "OpenGL": "opengl",
    "glfw": "opengl",
    "prettytable": "tables",
    "tabulate": "tables",
    "pygame": "pygame",
    "tkinter": "tkinter",
    "Tkinter": "tkinter",
    "turtle": "turtle",
}
# These are replaced even if they are installed, because they open windows or start programs.
BLOCKED = {"pyglet", "PyQt5", "PyQt6", "PySide6", "plotly", "seaborn", "streamlit", "wx", "kivy", "subprocess"}

# Every name in the program, and in its other files.
names: set[str] = set()
# The program imports * from a library whose stub may not have every name.
may_lack_names = False
_imported: set[str] = set()
# Functions that reset a stub to its initial state.
resets: list[Any] = []


class _Row(recorder.Inert):
    """A row of a picture that is large enough for every case."""

    def __len__(self) -> int:
        return 1000


class Filler(int):
    """An argument that is not a coordinate. It can serve as a colour, as something to draw on, or as a list."""

    def __init__(self, _: int) -> None:
        self.items: list[Any] = []
        # A surface can have a state, such as the place of a turtle. So there is only one of each kind.
        self._surfaces: dict[type, Any] = {}

    def append(self, item: Any) -> None:
        self.items.append(item)

    shape = (480, 640, 3)

    def __iter__(self) -> Iterator[int]:
        return iter([int(self)] * 3)

    def __len__(self) -> int:
        return len(_Row())

    def __getitem__(self, _: object) -> Any:
        return _Row()

    def __setitem__(self, *_: object) -> None:
        pass

    def __getattr__(self, name: str) -> Any:
        for library in sorted(_imported & set(STUBS)):
            surface = getattr(_stub(STUBS[library]), "Surface", None)
            if surface and hasattr(surface, name):
                if surface not in self._surfaces:
                    self._surfaces[surface] = surface()
                return getattr(self._surfaces[surface], name)
        return getattr(recorder.Unknown(""), name)


class _Windows(recorder.Inert):
    """`ctypes.windll`. Programs use it to get the size of the screen."""

    user32 = property(lambda self: self)

    def GetSystemMetrics(self, which: int) -> int:
        return 1080 if which else 1920


def _stub(file: str) -> Any:
    return importlib.import_module(f"{__name__}.{file}")


class _Module(types.ModuleType):
    def __getattr__(self, name: str) -> Any:
        if not name.startswith("__") and "_unknown" in vars(self):
            recorder.case.facts.add("library " + self.__name__.partition(".")[0])
            return recorder.Unknown(name)
        if f"{self.__name__}.{name}" in vars(self)["_modules"]:
            return importlib.import_module(f"{self.__name__}.{name}")
        if self.__name__ == "numpy" and not name.startswith("__"):
            recorder.case.lacks_numpy = True
        return getattr(recorder.Inert(), name)


class _Finder:
    def __init__(self, libraries: set[str]) -> None:
        self.libraries = libraries

    def find_spec(self, name: str, *_: object) -> Any:
        loader: Any = self
        return importlib.machinery.ModuleSpec(name, loader) if name.partition(".")[0] in self.libraries else None

    def create_module(self, spec: Any) -> types.ModuleType:
        library = spec.name.partition(".")[0]
        file = "numpy" if library == "numpy" else STUBS.get(library)
        modules = _stub(file).modules if file else {}
        module = _Module(spec.name)
        members = modules.get(spec.name, {})
        vars(module).update(members, __path__=[], __all__=list(members), _modules=modules)
        if not file:
            vars(module)["_unknown"] = True
        return module

    def exec_module(self, _: object) -> None:
        pass


def _is_graphics(tree: ast.Module) -> bool:
    """Students often hand in Zelle's graphics.py under another name."""
    return any(isinstance(node, ast.ClassDef) and node.name == "GraphWin" for node in tree.body)


def _flips_a_picture(node: ast.AST) -> bool:
    """The code that flips may not run when linelab calls only one function, so this reads the source."""
    if isinstance(node, ast.Call) and isinstance(node.func, ast.Attribute) and node.func.attr == "flip":
        owner = getattr(node.func.value, "id", getattr(node.func.value, "attr", ""))
        last = getattr(node.args[-1], "value", None) if node.args else None
        return owner == "ImageOps" or (owner, last) in (("transform", True), ("cv2", 0))
    return isinstance(node, ast.Attribute) and node.attr == "FLIP_TOP_BOTTOM"


def install(program: ast.Module, own: dict[str, ast.Module]) -> None:
    """`own` has the student's other modules."""
    global may_lack_names
    starred = set()
    copies = {name for name, tree in own.items() if _is_graphics(tree)}
    trees = [program, *(tree for name, tree in own.items() if name not in copies)]
    for node in itertools.chain.from_iterable(map(ast.walk, trees)):
        recorder.is_picture_flipped |= _flips_a_picture(node)
        if isinstance(node, ast.Name):
            names.add(node.id)
        elif isinstance(node, ast.Attribute):
            names.add(node.attr)
        elif isinstance(node, ast.Import):
            _imported.update(alias.name.partition(".")[0] for alias in node.names)
        elif isinstance(node, ast.ImportFrom) and node.module:
            _imported.add(node.module.partition(".")[0])
            if node.names[0].name == "*":
                starred.add(node.module.partition(".")[0])
    others = _imported - set(STUBS) - set(sys.modules) - set(own)
    libraries = set(STUBS) | {name for name in others if name in BLOCKED or not importlib.util.find_spec(name)}
    may_lack_names = bool(starred & (libraries | copies) - {"OpenGL"})
    sys.meta_path.insert(0, _Finder(libraries))
    if "windll" in names:
        vars(importlib.import_module("ctypes")).update(windll=_Windows())
    for name in copies:
        sys.modules[name] = importlib.import_module("graphics")
        _imported.add("graphics")


def end_case() -> None:
    for reset in resets:
        reset()
