"""Reads a student's Python without running it. outline.rs describes the result.

Run by itself, it answers one request, which is the name of a file.
"""

from __future__ import annotations

import ast
import json
import sys
import traceback
from collections.abc import Iterator

MOST_NUMBERS = 64
FUNCTIONS = (ast.FunctionDef, ast.AsyncFunctionDef)
CHOOSERS = ("min", "max", "sorted", "sort")
DIVISIONS = (ast.Div, ast.FloorDiv)
LOOPS = (ast.For, ast.While, ast.comprehension)


def walk(node: ast.AST) -> Iterator[ast.AST]:
    """The nodes inside `node`, in the order of the source. The top level does not include its functions."""
    for child in ast.iter_child_nodes(node):
        if not (isinstance(node, ast.Module) and isinstance(child, (*FUNCTIONS, ast.ClassDef))):
            yield child
            yield from walk(child)


def name_of(node: ast.AST) -> str:
    """The last name in `x` or in `a.b.x`."""
    return node.id if isinstance(node, ast.Name) else node.attr if isinstance(node, ast.Attribute) else ""


def number_in(node: ast.AST) -> float | None:
    if isinstance(node, ast.UnaryOp) and isinstance(node.op, ast.USub):
        value = number_in(node.operand)
        return None if value is None else -value
    if isinstance(node, ast.Constant) and isinstance(node.value, (int, float)) and not isinstance(node.value, bool):
        return node.value
    return None


def has_variable(node: ast.AST) -> bool:
    return any(isinstance(part, ast.Name) and not part.id.isupper() for part in ast.walk(node))


def is_square_root(node: ast.AST) -> bool:
    if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Pow):
        return number_in(node.right) == 0.5
    return isinstance(node, ast.Call) and name_of(node.func) in ("sqrt", "isqrt", "hypot")


def square_roots(body: ast.AST) -> Iterator[ast.expr]:
    """Code with a decision value may find a distance before its loop, such as a radius from two clicks."""
    loops = [node for node in walk(body) if isinstance(node, (ast.For, ast.While)) and has_decision_value(node)]
    may_be_a_distance = has_decision_value(body)
    for node in walk(body):
        may_be_a_distance &= node not in loops[-1:]
        if isinstance(node, (ast.BinOp, ast.Call)) and is_square_root(node):
            operands = [node.left] if isinstance(node, ast.BinOp) else node.args
            is_a_sum = any(isinstance(it, ast.BinOp) and isinstance(it.op, ast.Add) for it in operands)
            if not (may_be_a_distance and (is_a_sum or len(operands) == 2 or all(map(name_of, operands)))):
                yield node


def unused_assignments(body: ast.AST) -> Iterator[ast.Assign]:
    """The assignments to a local variable that is never read."""
    read = {it.id for it in ast.walk(body) if isinstance(it, ast.Name) and isinstance(it.ctx, ast.Load)}
    read.update(name for it in ast.walk(body) if isinstance(it, ast.Global) for name in it.names)
    for node in walk(body):
        if isinstance(node, ast.Assign) and all(isinstance(it, ast.Name) and it.id not in read for it in node.targets):
            yield node


def floating_point(body: ast.AST) -> Iterator[ast.expr]:
    """Arithmetic with fractions. Scaling an argument by a constant is left out, because libraries often need that."""
    arguments = {part for call in walk(body) if isinstance(call, ast.Call) for part in walk(call)}
    # What comes after the loop with the decision value only shows its pixels.
    loops = [node for node in walk(body) if isinstance(node, (ast.For, ast.While)) and has_decision_value(node)]
    last_line = max((loop.end_lineno or 0 for loop in loops), default=sys.maxsize)
    unused = {part for node in unused_assignments(body) for part in walk(node)}
    for node in walk(body):
        if isinstance(node, ast.BinOp) and has_variable(node) and node.lineno <= last_line and node not in unused:
            is_division = isinstance(node.op, ast.Div)
            sides = () if is_square_root(node) else (node.left, node.right)
            has_fraction = any((number_in(side) or 0) % 1 for side in sides)
            if (is_division and has_variable(node.right)) or ((is_division or has_fraction) and node not in arguments):
                yield node


def has_doubled_error(body: ast.AST) -> bool:
    """The form for all octants compares twice its error with dx and dy, and both adds to it and subtracts from it."""
    changes = {(name_of(it.target), type(it.op)) for it in walk(body) if isinstance(it, ast.AugAssign)}
    products = [(it.left, it.right) for it in walk(body) if isinstance(it, ast.BinOp) and isinstance(it.op, ast.Mult)]
    doubled = {name_of(side) for sides in products if 2 in map(number_in, sides) for side in sides} - {""}
    return any({(name, ast.Add), (name, ast.Sub)} <= changes for name in doubled)


def updated_names(node: ast.AST) -> set[str]:
    """The variables that get a sum of themselves and something else. `dx = -dx` is not such an update."""
    if isinstance(node, ast.AugAssign) and isinstance(node.op, (ast.Add, ast.Sub)):
        return {name_of(node.target)}
    if not isinstance(node, ast.Assign):
        return set()
    sums = [it for it in ast.walk(node.value) if isinstance(it, ast.BinOp) and isinstance(it.op, (ast.Add, ast.Sub))]
    calls = [node.value] if isinstance(node.value, ast.Call) and len(node.value.args) > 1 else []
    used = {name_of(part) for it in [*sums, *calls] for part in ast.walk(it)}
    return used & set(map(name_of, getattr(node.targets[0], "elts", node.targets[:1])))


def updated_through_a_copy(body: ast.AST) -> set[str]:
    """The variables like p in `next = p + dy` and then `p = next`."""
    values = [(name_of(it.targets[0]), it.value) for it in walk(body) if isinstance(it, ast.Assign)]
    sums = [(name, value) for name, value in values if isinstance(value, ast.BinOp) and type(value.op) is not ast.Div]
    sources = {(name_of(part), name) for name, value in sums for part in ast.walk(value)}
    return {name for name, value in values if (name, name_of(value)) in sources}


def has_decision_value(body: ast.AST) -> bool:
    if has_doubled_error(body):
        return True
    added_to = {name for node in walk(body) for name in updated_names(node)} | updated_through_a_copy(body)
    # An outer `while steps > 0` only counts the steps.
    inner = [it for loop in walk(body) if isinstance(loop, LOOPS) for it in walk(loop) if isinstance(it, ast.While)]
    choices = [node.test for node in walk(body) if isinstance(node, (ast.If, ast.IfExp))]
    tests = choices + [loop.test for loop in inner]
    comparisons = (test for test in tests if isinstance(test, ast.Compare))
    return any(name_of(it.left) in added_to - {""} and number_in(it.comparators[0]) == 0 for it in comparisons)


def has_dda_loop(body: ast.AST) -> bool:
    """Is there a loop without a decision value that adds a quotient to a variable?"""
    quotients = {
        name_of(name)
        for node in walk(body)
        if isinstance(node, ast.Assign) and any(isinstance(it, ast.Div) for it in ast.walk(node.value))
        for name in ast.walk(node.targets[0])
    } - {""}
    quotients |= {name_of(it.target) for it in walk(body) if isinstance(it, ast.AugAssign) and type(it.op) is ast.Div}
    every = [it for it in walk(body) if isinstance(it, (ast.For, ast.While))]
    deciding = [it for it in every if has_decision_value(ast.Module([it], []))]
    loops = (it for it in every if not any(it in walk(outer) or it is outer for outer in deciding))
    steps = (it.value for loop in loops for it in walk(loop) if isinstance(it, (ast.Assign, ast.AugAssign)))
    added = (it.right if isinstance(it, ast.BinOp) and isinstance(it.op, ast.Add) else it for it in steps)
    return any(name_of(it) in quotients for it in added)


def callbacks(body: ast.AST) -> Iterator[str]:
    """The functions that a library may call: those with a decorator, and the methods of a subclass."""
    for node in ast.iter_child_nodes(body):
        if isinstance(node, ast.FunctionDef) and node.decorator_list:
            yield node.name
        elif isinstance(node, ast.ClassDef) and set(map(name_of, node.bases)) - {"object"}:
            yield from (member.name for member in node.body if isinstance(member, ast.FunctionDef))


def swaps(nodes: list[ast.AST]) -> bool:
    """Is there `a, b = b, a`, or `t = a`, `a = b` and `b = t`?"""

    def parts(node: ast.expr) -> list[str]:
        return [ast.dump(it).replace("Store", "Load") for it in getattr(node, "elts", [node])]

    assignments = (it for it in nodes if isinstance(it, ast.Assign))
    copies = {(a, b) for it in assignments for a, b in zip(parts(it.targets[0]), parts(it.value)) if a != b}
    return any((b, a) in copies or any((c, a) in copies for it, c in copies if it == b) for a, b in copies)


def describe_call(call: ast.Call) -> dict[str, object]:
    values = call.args + [keyword.value for keyword in call.keywords]
    return {
        "name": name_of(call.func),
        "arguments": list(map(name_of, call.args)),
        "expressions": [ast.dump(it) if has_variable(it) else "" for it in values],
        "line": call.lineno,
    }


class Function:
    """A function or a method. The code outside any function counts as one too."""

    def __init__(self, node: ast.Module | ast.FunctionDef, owner: ast.ClassDef | None = None) -> None:
        self.node = node
        self.name = node.name if isinstance(node, ast.FunctionDef) else "the top level"
        self.owner = owner.name if owner else None
        methods = [member for member in owner.body if isinstance(member, ast.FunctionDef)] if owner else []
        constructors = [method for method in methods if method.name == "__init__" and method is not node]
        self.is_static = "staticmethod" in map(name_of, getattr(node, "decorator_list", []))
        self.constructor_parameters = self.parameters_of(constructors[0]) if constructors and not self.is_static else []
        self.own_parameters = self.parameters_of(node) if isinstance(node, ast.FunctionDef) else []

    def parameters_of(self, node: ast.FunctionDef) -> list[dict[str, str]]:
        names = [parameter.arg for parameter in node.args.posonlyargs + node.args.args]
        defaults = ["none"] * (len(names) - len(node.args.defaults))
        for value in node.args.defaults:
            parts = value.elts if isinstance(value, ast.Tuple) else [value]
            if isinstance(value, ast.Constant) and value.value is False:
                defaults.append("false")
            else:
                defaults.append("zero" if all(number_in(part) == 0 for part in parts) else "other")
        is_bound = self.owner is not None and not self.is_static
        parameters = [{"name": name, "kind": "unknown", "default": it} for name, it in zip(names, defaults)]
        return parameters[is_bound:]

    def describe(self, text: str) -> dict[str, object]:
        def first_use(nodes: Iterator[ast.expr]) -> dict[str, object] | None:
            for node in nodes:
                return {"text": " ".join((ast.get_source_segment(text, node) or "").split())[:40], "line": node.lineno}
            return None

        nodes = list(walk(self.node))
        divisors = [node.right for node in nodes if isinstance(node, ast.BinOp) and isinstance(node.op, DIVISIONS)]
        divisors += [node.value for node in nodes if isinstance(node, ast.AugAssign) and isinstance(node.op, DIVISIONS)]
        calls = [node for node in nodes if isinstance(node, ast.Call)]
        return {
            "name": self.name,
            "parameters": self.constructor_parameters + self.own_parameters,
            "constructor_parameters": len(self.constructor_parameters),
            "role": "program" if isinstance(self.node, ast.Module) else "callable",
            "has_loop": any(isinstance(node, LOOPS) for node in nodes),
            "returns_a_value": any(isinstance(node, ast.Return) and node.value is not None for node in nodes),
            "divides": any(map(has_variable, divisors)),
            "has_decision_value": has_decision_value(self.node),
            "has_dda_loop": has_dda_loop(self.node),
            "chooses": any(isinstance(it, (ast.If, ast.IfExp)) or name_of(it) in CHOOSERS for it in nodes),
            "swaps": swaps(nodes),
            "floating_point": first_use(floating_point(self.node)),
            "square_root": first_use(square_roots(self.node)),
            "calls": list(map(describe_call, calls)),
            "mentions": sorted({*map(name_of, nodes), *callbacks(self.node)}),
        }


class Source:
    def __init__(self, file: str) -> None:
        with open(file, encoding="utf-8") as opened:
            self.text = opened.read()
        self.tree = ast.parse(self.text, file)
        # Some errors, such as a `return` outside any function, are found only by the compiler.
        compile(self.tree, file, "exec", dont_inherit=True)
        self.functions = [Function(self.tree)]
        for node in self.tree.body:
            if isinstance(node, ast.FunctionDef):
                self.functions.append(Function(node))
            elif isinstance(node, ast.ClassDef):
                self.functions += [Function(it, node) for it in node.body if isinstance(it, ast.FunctionDef)]
        self.numbers = sorted(self.whole_values(), key=lambda node: (node.lineno, node.col_offset))[:MOST_NUMBERS]

    def whole_values(self) -> Iterator[ast.expr]:
        """The numbers that are assigned, or are passed to the program's own functions. 0.5 is not a coordinate."""
        own = {node.name for node in ast.walk(self.tree) if isinstance(node, (ast.FunctionDef, ast.ClassDef))}
        waiting: list[ast.expr] = []
        for node in ast.walk(self.tree):
            if isinstance(node, (ast.Assign, ast.AnnAssign)) and node.value:
                waiting.append(node.value)
            elif isinstance(node, ast.For) and isinstance(node.iter, (ast.Tuple, ast.List)):
                # This loop may go through a list of examples.
                waiting += [it for it in node.iter.elts if isinstance(it, (ast.Tuple, ast.List)) and len(it.elts) > 2]
            elif isinstance(node, ast.Call) and name_of(node.func) in own | {"Point"}:
                waiting += node.args + [keyword.value for keyword in node.keywords]
        while waiting:
            value = waiting.pop()
            number = number_in(value)
            if isinstance(value, (ast.Tuple, ast.List)):
                waiting += value.elts
            elif isinstance(value, ast.Dict):
                waiting += value.values
            elif number is not None and (number == 0 or 1 <= abs(number) < 1e6):
                yield value

    def to_json(self, is_python2: bool) -> str:
        numbers = [{"value": number_in(node), "line": node.lineno} for node in self.numbers]
        functions = [it.describe(self.text) for it in self.functions]
        return json.dumps({"functions": functions, "numbers": numbers, "is_python2": is_python2})


def answer(file: str, is_python2: bool = False) -> None:
    print("\x1elinelab ready")
    try:
        source = Source(file)
    except (SyntaxError, ValueError) as error:
        print(*traceback.format_exception_only(type(error), error), sep="", end="")
        print(f"\x1elinelab fact line {getattr(error, 'lineno', None) or 1}")
        print(f"\x1elinelab error {type(error).__name__}: {error.args[0]}")
    else:
        print(f"\x1elinelab json {source.to_json(is_python2)}\n\x1elinelab pixels")


if __name__ == "__main__":
    with open(sys.argv[1], encoding="utf-8") as requests:
        answer(requests.read().strip())
