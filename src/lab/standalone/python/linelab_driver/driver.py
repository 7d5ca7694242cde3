"""Runs the program on each request. convention.rs describes the requests, and protocol.rs the answers.

One more request is the name of the program's file. It asks for the program's outline.
"""

from __future__ import annotations

import __future__

import ast
import contextlib
import importlib
import io
import itertools
import json
import os
import sys
import time
import traceback
from collections.abc import Iterable, Iterator
from typing import Any, cast

import linelab_outline
from linelab_outline import Function, Source, number_in, walk

from . import inputs, instrument, own_modules, packages, python2, recorder, stubs, timers, values
from .recorder import Finished, Flood
from .snapshot import Snapshot

PROGRAM = "linelab_program.py"
# What the first of an argument's three numbers means.
FILLER, NUMBER, POINT, DEFAULT = range(4)


class Pair(tuple):
    x = property(lambda self: self[0])
    y = property(lambda self: self[1])

    def getX(self) -> Any:
        return self[0]

    def getY(self) -> Any:
        return self[1]

    def __getattr__(self, name: str) -> Any:
        """In a program that uses graphics.py, a point has all the methods of that library's Point."""
        if name.startswith("__") or "graphics" not in sys.modules:
            raise AttributeError(f"the point that linelab passed has no {name}")
        return getattr(sys.modules["graphics"].Point(*self), name)


class ListPair(list):
    """A point for a function that changes its points."""

    x = property(lambda self: self[0], lambda self, value: self.__setitem__(0, value))
    y = property(lambda self: self[1], lambda self, value: self.__setitem__(1, value))


def changes_a_point(tree: ast.Module) -> bool:
    """Does the program assign to something like `point[0]` or `point.x`, where `point` is a parameter?"""
    parameters = {node.arg for node in ast.walk(tree) if isinstance(node, ast.arg)} - {"self"}
    parts = (node for node in ast.walk(tree) if isinstance(node, (ast.Subscript, ast.Attribute)))
    stores = (it for it in parts if isinstance(it.ctx, ast.Store) and getattr(it.value, "id", "") in parameters)
    return any((it.attr if isinstance(it, ast.Attribute) else number_in(it.slice)) in ("x", "y", 0, 1) for it in stores)


def is_container(node: ast.AST) -> bool:
    """Does this create an empty list, dict or set, or several of them?"""
    if isinstance(node, ast.Tuple):
        return all(map(is_container, node.elts))
    is_made = isinstance(node, ast.Call) and getattr(node.func, "id", "") in ("list", "set", "dict") and not node.args
    return is_made or (isinstance(node, ast.List) and not node.elts) or (isinstance(node, ast.Dict) and not node.keys)


@contextlib.contextmanager
def step_limit() -> Iterator[None]:
    """Stops the program's own example if it never ends."""
    steps = 0

    def trace(frame: Any, *_: object) -> Any:
        nonlocal steps
        if frame.f_code.co_filename != PROGRAM:
            return None
        steps += 1
        if steps > 100_000:
            raise Finished
        return trace

    sys.settrace(trace)
    try:
        yield
    finally:
        sys.settrace(None)


class Program:
    def __init__(self, own: dict[str, ast.Module]) -> None:
        self.source = Source(PROGRAM)
        stubs.install(self.source.tree, own)
        self.point = ListPair if changes_a_point(self.source.tree) else Pair
        self.tree = instrument.instrument(self.source)
        self.code = compile(self.tree, PROGRAM, "exec", dont_inherit=True)
        lists = [it for it in walk(self.tree) if isinstance(it, ast.Assign) and is_container(it.value)]
        self.empty_the_lists = self.compile(list(lists))
        self.loaded: dict[str, Any] | None = None
        self.after_loading = Snapshot([])
        self.failed_import: Exception | None = None

    def compile(self, statements: list[ast.stmt]) -> Any:
        flags = self.code.co_flags & __future__.annotations.compiler_flag
        return compile(ast.Module(statements, []), PROGRAM, "exec", flags, dont_inherit=True)

    def load(self) -> None:
        """Makes the program's globals, as far as that is possible without any input."""
        self.loaded, instrument.replacements = {"__name__": "__main__", "__file__": PROGRAM}, {}
        own_modules.forget()
        for statement in self.tree.body:
            recorder.case = recorder.Case(channel="*")
            inputs.start("keys", "")
            before = self.snapshot() if isinstance(statement, (ast.Expr, ast.If)) else Snapshot([])
            ignored = contextlib.suppress(Exception, SystemExit, Finished, Flood)
            with contextlib.redirect_stdout(io.StringIO()), ignored, step_limit():
                try:
                    exec(self.compile([statement]), self.loaded)
                except Exception as error:
                    if isinstance(statement, (ast.Import, ast.ImportFrom)):
                        self.failed_import = self.failed_import or error
            # The program may remember the pixels of its own example.
            if recorder.case.plotted:
                before.empty_again()
        stubs.end_case()
        self.after_loading = self.snapshot()

    def snapshot(self) -> Snapshot:
        assert self.loaded is not None
        return Snapshot([self.loaded, *map(vars, own_modules.imported().values())])

    def run(self) -> None:
        scope = {"__name__": "__main__", "__file__": PROGRAM}
        recorder.case.called.add(0)
        own_modules.forget()
        try:
            exec(self.code, scope)
        finally:
            values.record_variables(scope)

    def call(self, function: Function, numbers: list[int]) -> None:
        assert self.loaded is not None
        self.after_loading.restore()
        exec(self.empty_the_lists, self.loaded)
        given = {}
        for index, (kind, x, y) in enumerate(zip(numbers[::3], numbers[1::3], numbers[2::3])):
            if kind != DEFAULT:
                given[index] = stubs.Filler(x) if kind == FILLER else x if kind == NUMBER else self.point((x, y))

        def arguments(parameters: list[dict[str, str]], first: int) -> dict[str, Any]:
            return {it["name"]: given[index] for index, it in enumerate(parameters, first) if index in given}

        own = arguments(function.own_parameters, len(function.constructor_parameters))
        holder = None
        if function.owner is None:
            result = self.loaded[function.name](**own)
        elif function.is_static:
            result = getattr(self.loaded[function.owner], function.name)(**own)
        elif function.name == "__init__":
            result, holder = None, self.loaded[function.owner](**own)
        else:
            holder = instance(self.loaded[function.owner], arguments(function.constructor_parameters, 0))
            result = getattr(holder, function.name)(**own)
        values.record_result(result)
        values.record_variables({name: it.items for name, it in own.items() if isinstance(it, stubs.Filler)})
        values.record_variables(getattr(holder, "__dict__", self.loaded))


def instance(kind: Any, arguments: dict[str, Any]) -> Any:
    """The constructor may wait for events, or fail on linelab's arguments. The object keeps what it had set by then."""
    made = kind.__new__(kind)
    with contextlib.suppress(Exception, Finished):
        made.__init__(**arguments)
    return made


def is_linelabs(error: Exception, last_file: str) -> bool:
    """Might a stub or this driver have caused the error?"""
    if isinstance(error, RecursionError):
        # The last call can be in any file, but only the student's code calls itself.
        return False
    if recorder.case.lacks_numpy and isinstance(error, (TypeError, ValueError, IndexError)):
        return True
    if recorder.case.has_empty_stub and isinstance(error, ValueError) and str(error).endswith("got 0)"):
        return True
    is_about_a_stub = any(name in str(error) for name in ("Inert", "Filler", "'Picture'", "Pair'", "linelab_driver"))
    # These two files only carry out one of the student's own statements.
    is_in_a_stub = "linelab_driver" in last_file and not last_file.endswith(("instrument.py", "python2.py"))
    return is_in_a_stub or is_about_a_stub or (type(error) is NameError and stubs.may_lack_names)


def report_error(error: Exception) -> None:
    """Ends the case. An error that comes from a stub or from this driver is not the student's."""
    frames = traceback.extract_tb(error.__traceback__)
    own = [frame for frame in frames if frame.filename == PROGRAM]
    folder, file = os.path.split(frames[-1].filename)
    if os.path.basename(folder) == own_modules.FOLDER:
        place = f"line {frames[-1].lineno} of {file}: "
    else:
        place = f"line {own[-1].lineno}: " if own else ""
    words = f"{place}{type(error).__name__}: {error}".split()
    has_no_input = isinstance(error, (ValueError, SyntaxError)) and "wanted-more" in recorder.case.facts
    if has_no_input:
        recorder.report("pixels", recorder.flatten(recorder.case.plotted))
    elif not own or is_linelabs(error, frames[-1].filename):
        recorder.report("fact fault", words)
        recorder.report("pixels", recorder.flatten(recorder.case.plotted))
    else:
        recorder.report("drew", recorder.flatten(recorder.case.plotted))
        recorder.report("fact line", [own[-1].lineno])
        recorder.report("error", words)


def answer(program: Program, request: str, is_unbuffered: bool) -> None:
    way, function, sink, skipped, most, channel, count, *rest = request.split(" ")
    numbers, text = list(map(int, rest[: int(count)])), " ".join(rest[int(count) :])
    case = recorder.case = recorder.Case(int(most), channel, int(sink), is_unbuffered)
    case.skipped = set(map(int, skipped.split(",")[:-1]))
    inputs.start(way, text)
    if "random" in stubs.names or "randint" in stubs.names:
        # The mark must not depend on chance.
        importlib.import_module("random").seed(0)
    instrument.replacements = {} if way == "call" else dict(zip(numbers[::2], numbers[1::2]))
    ending: Exception | str = "pixels"
    try:
        timers.waiting.clear()
        with contextlib.suppress(Finished):
            if way == "call":
                program.call(program.source.functions[int(function)], numbers)
            else:
                program.run()
        timers.run()
    except (SystemExit, Finished):
        pass
    except Flood:
        ending = "flood"
    except Exception as error:
        # A name that is missing after an import has failed is not a second error.
        ending = (type(error) is NameError and way == "call" and program.failed_import) or error
    stubs.end_case()
    for name, points in case.channels.items():
        recorder.report("points " + name, recorder.flatten(points))
    for fact in [f"read {inputs.read}", "called " + " ".join(map(str, case.called)), "y-up", *case.facts]:
        recorder.report("fact " + fact)
    if channel == "*":
        recorder.report("fact prompt", inputs.prompts)
    if isinstance(ending, Exception):
        report_error(ending)
    else:
        recorder.report(ending, recorder.flatten(case.plotted))


def answer_all(program: Program, requests: list[str], is_unbuffered: bool) -> None:
    out = sys.stdout
    if any(request.startswith("call") for request in requests):
        program.load()
    recorder.report("ready")
    for request in requests:
        out.flush()
        answer(program, request, is_unbuffered)


def batches() -> Iterator[list[str]]:
    """The arguments for each batch. All but the first come from the standard input."""
    more: Iterable[str] = ()
    if sys.stdin is sys.__stdin__:
        # The program must not be able to read them, or to wait for them.
        more = open(os.dup(0), encoding="utf-8")
        os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    return itertools.chain([sys.argv[1:]], map(json.loads, more))


def main() -> None:
    all_batches, out, program = batches(), sys.stdout, None
    # PYTHONUNBUFFERED would make every message a system call.
    cast(io.TextIOWrapper, out).reconfigure(write_through=False)
    sys.setrecursionlimit(10_000)
    python2.translate_file(PROGRAM)
    own = own_modules.install()
    # Nothing waits, and nothing clears the screen.
    vars(time).update(sleep=recorder.sleep)
    vars(os).update(system=lambda _: 0)
    packages.install()
    inputs.install()
    folder = os.getcwd()
    for path, *options in all_batches:
        # The program may have changed these.
        os.chdir(folder)
        sys.stdout = out
        with open(path, encoding="utf-8") as file:
            requests = file.read().splitlines()
        if requests == [PROGRAM]:
            linelab_outline.answer(PROGRAM, python2.is_used)
        else:
            program = program or Program(own)
            answer_all(program, requests, "unbuffered" in options)
        out.flush()
