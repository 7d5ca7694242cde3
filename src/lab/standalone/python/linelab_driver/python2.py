"""Lets Python 3 run a program that shows that it was written for Python 2, for example by a print statement."""

from __future__ import annotations

import ast
import builtins
import math
import re
from typing import Any

from . import inputs

# The code before a print statement on its line, and the statement's values without any comment.
BEFORE = r"""((?:[^#"'\n]*[:;])?[ \t]*)"""
VALUES = r"""((?:"[^"\n]*"|'[^'\n]*'|[^#\n])*)"""
PRINT = re.compile(rf"^{BEFORE}print\b[ \t]*(?![ \t(=]){VALUES}", re.MULTILINE)
PAIR_FROM_INPUT = re.compile(r"^\s*\w+\s*,\s*\w+\s*=\s*input\([^()]*\)\s*$", re.MULTILINE)
SHEBANG = re.compile(r"#!.*\bpython2\b")
# The driver can start again, for example after a hang. It must recognise a file that it has already translated.
MARK = "\n# Translated from Python 2 by linelab.\n"
is_used = False


def _parse(text: str) -> ast.Module | None:
    try:
        return ast.parse(text)
    except (SyntaxError, ValueError):
        return None


def _is_a_call_of_python2(node: ast.AST) -> bool:
    return isinstance(node, ast.Call) and getattr(node.func, "id", "") in ("xrange", "raw_input")


def _as_call(statement: re.Match[str]) -> str:
    values = statement[2].rstrip("; \t")
    return f"{statement[1]}print({values}{' end=chr(32)' if values.endswith(',') else ''})"


def translate_file(path: str) -> None:
    """Rewrites linelab's copy, if that makes it readable. Every line keeps its number."""
    global is_used
    with open(path, encoding="utf-8") as file:
        text = file.read()
    has_an_old_name = "xrange(" in text or "raw_input(" in text
    if text.endswith(MARK) or SHEBANG.match(text):
        is_used = True
    elif has_an_old_name:
        is_used = is_used or any(_is_a_call_of_python2(node) for node in ast.walk(_parse(text) or ast.Pass()))
    # Python 2 also lets a block mix tabs and spaces. That alone does not show which Python the student used.
    if not (is_used or has_an_old_name or PRINT.search(text) or PAIR_FROM_INPUT.search(text)) or _parse(text):
        return
    text = PRINT.sub(_as_call, text.expandtabs(8))
    if _parse(text):
        is_used = True
        with open(path, "w", encoding="utf-8") as file:
            file.write(text + MARK)


def _divide(a: Any, b: Any) -> Any:
    return a // b if isinstance(a, int) and isinstance(b, int) else a / b


def _round(value: float, digits: int = 0) -> float:
    """A half goes away from zero, and the result is a float."""
    return math.copysign(math.floor(abs(value) * 10**digits + 0.5) / 10**digits, value)


def _input(prompt: object = "") -> Any:
    return ast.literal_eval(inputs.read_line(prompt))


class _Changes(ast.NodeTransformer):
    def __init__(self, divides_integers: bool) -> None:
        self.divides_integers = divides_integers

    def visit_Call(self, node: ast.Call) -> ast.AST:
        self.generic_visit(node)
        if isinstance(node.func, ast.Name) and node.func.id in ("map", "zip", "filter"):
            return ast.Call(ast.Name("list", ast.Load()), [node], [])
        return node

    def visit_BinOp(self, node: ast.BinOp) -> ast.AST:
        self.generic_visit(node)
        if isinstance(node.op, ast.Div) and self.divides_integers:
            return ast.Call(ast.Name("_linelab_divide", ast.Load()), [node.left, node.right], [])
        return node

    def visit_AugAssign(self, node: ast.AugAssign) -> ast.AST:
        if isinstance(node.op, ast.Div) and isinstance(node.target, ast.Name):
            quotient = ast.BinOp(ast.Name(node.target.id, ast.Load()), node.op, node.value)
            return ast.copy_location(ast.Assign([node.target], self.visit(quotient)), node)
        return self.generic_visit(node)


def adapt(tree: ast.Module) -> None:
    """Gives a module the arithmetic and the built-in functions of Python 2, if any of the student's files is for it."""
    if is_used:
        vars(builtins).update(_linelab_divide=_divide, xrange=range, input=_input, round=_round)
        imports = (node for node in tree.body if isinstance(node, ast.ImportFrom) and node.module == "__future__")
        _Changes(all(alias.name != "division" for node in imports for alias in node.names)).visit(tree)
