"""Runs program.py on each case: an entry's place in the list, how many numbers it takes, four numbers, the most pixels
allowed, and a fraction each to multiply x and y by."""

import ast
import builtins
import importlib.machinery
import os
import sys
import time
import traceback
import types

import entries
import matplotlib
import recorder
from recorder import Finished


class Unavailable(types.ModuleType):
    """A library with no stand-in. Importing it does no harm, so long as it is not used."""

    __path__ = []

    def __getattr__(self, name):
        raise (AttributeError if name.startswith("__") else ImportError)("there is no stand-in for " + self.__name__)


class LastResort:
    def find_spec(self, name, *_):
        is_ours = sys._getframe(3).f_code.co_filename == "program.py" or sys._getframe(4).f_code.co_filename == "program.py"
        return importlib.machinery.ModuleSpec(name, self) if is_ours else None

    def create_module(self, spec):
        is_stood_in_for = spec.name.startswith(("matplotlib.", "pygame.", "OpenGL.", "PIL."))
        return recorder.module(spec.name) if is_stood_in_for else Unavailable(spec.name)

    def exec_module(self, module):
        pass


class Typed(str):
    """A line of input, which splits into its numbers at whatever separator is asked for."""

    def split(self, *_, **__):
        return str(self).replace(",", " ").split()

    def strip(self, *_):
        return self


class Pair(tuple):
    x, y = property(lambda self: self[0]), property(lambda self: self[1])
    getX, getY = x.fget, y.fget


def type_in(numbers, layout):
    sys.argv = ["program.py", *map(str, numbers)]

    def answer(prompt=""):
        if not numbers:
            raise Finished
        layout.append(layout.pop(0))
        line, numbers[:] = numbers[: layout[-1]], numbers[layout[-1] :]
        # Commas suit eval, but the re module does its own splitting.
        return Typed((" " if "re" in entries.words else ",").join(map(str, line)))

    builtins.input = builtins.raw_input = answer


def load():
    """The program's globals, as far as they can be had without typing anything."""
    scope = {"__name__": "__main__"}
    type_in([], [1])
    for statement in entries.tree.body:
        try:
            if not isinstance(statement, ast.While):
                exec(compile(ast.Module([statement], []), "program.py", "exec"), scope)
        except (Exception, SystemExit, Finished):
            pass
    return scope


def instance(kind):
    """Made with inert arguments or, if that fails, without being initialised."""
    try:
        return kind(*[recorder.Inert()] * (kind.__init__.__code__.co_argcount - 1 - len(kind.__init__.__defaults__ or ())))
    except (Exception, Finished):
        return kind.__new__(kind)


def call(scope, numbers, name, owner, parameters, sizes, is_constructed):
    import graphics, PIL, pygame

    for statement in entries.tree.body:
        if isinstance(statement, ast.Assign) and isinstance(statement.value, ast.List) and not statement.value.elts:
            scope.update((target.id, []) for target in statement.targets if isinstance(target, ast.Name))
    coordinates = [Pair(numbers.pop(0) for _ in "xy") if size == 2 else numbers.pop(0) for size in sizes]
    surfaces = {"GraphWin": graphics.GraphWin, "pygame": pygame.Surface, "Image": PIL.Image.new}
    surface = next((kind for word, kind in surfaces.items() if word in entries.words), matplotlib.Axes)
    others = {"ax": matplotlib.Axes, "sc": pygame.Surface, "su": pygame.Surface, "co": lambda: "k"}
    arguments = [
        coordinates.pop(0) if coordinates and entries.is_coordinate(it, parameters) else others.get(it[:2], surface)()
        for it in parameters
    ]
    if is_constructed:
        result = getattr(scope[owner](*arguments), name)()
    else:
        result = (getattr(instance(scope[owner]), name) if owner else scope[name])(*arguments)
    if not recorder.points and not recorder.spare and isinstance(result, (list, set, tuple, zip, types.GeneratorType)):
        # Either the points, or a list of their xs and a list of their ys.
        for point in zip(*result) if isinstance(result, tuple) and len(result) == 2 else result:
            recorder.plot(*point)


def run(cases):
    code, scope = compile(entries.tree, "program.py", "exec"), None
    if entries.ALL[cases[0][0]] not in entries.LAYOUTS:
        out, sys.stdout = sys.stdout, open(os.devnull, "w")
        scope, sys.stdout = load(), out
    recorder.report("ready", [])
    for row in cases:
        index, count, *numbers, most = row[:7]
        recorder.start(most, row[7] / row[8], row[9] / row[10])
        try:
            if scope is None:
                type_in(numbers[:count], list(entries.ALL[index]))
                exec(code, {"__name__": "__main__"})
            else:
                call(scope, numbers, *entries.ALL[index])
        except (SystemExit, Finished):
            pass
        for point in [] if recorder.points else recorder.spare:
            recorder.plot(*point)
        recorder.report("pixels", recorder.numbers())


sys.setrecursionlimit(10_000)
time.sleep = lambda seconds: None
# These would open windows.
sys.modules.update((name, Unavailable(name)) for name in ["tkinter", "cv2", "pyglet", "PyQt5", "plotly"])
recorder.module("glfw", window_should_close=lambda window: recorder.idle())
sys.meta_path.append(LastResort())
try:
    with open(sys.argv[1]) as file:
        run([list(map(int, row.split())) for row in file])
except Exception as error:
    places = ["line %d:" % frame.lineno for frame in traceback.extract_tb(error.__traceback__) if frame.filename == "program.py"]
    recorder.report("error", places[-1:] + ("%s: %s" % (type(error).__name__, error)).split())
