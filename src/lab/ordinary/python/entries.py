"""The ways into program.py, found without running it. Run by itself, this lists them."""

import ast
import re

with open("program.py", "rb") as _file:
    tree = ast.parse(_file.read())
words = {node.id for node in ast.walk(tree) if isinstance(node, ast.Name)}

# How many numbers each call of input() gets, over and over.
LAYOUTS = [[1], [2], [1, 2], [4]]
_NOT_A_COORDINATE = re.compile(r"colou?r|screen|surf|^win|canvas|^im(g|age)$|^ax$|display|^(c|clr|col)$", re.I)


def _drawn_on(call):
    """The name of what a call draws on, whatever language that name is in."""
    method = getattr(call.func, "attr", None)
    if method in ("plot", "plotPixel", "scatter", "set_at"):
        return getattr(call.func.value, "id", None)
    return getattr(call.args[0], "id", None) if method in ("draw", "pixel") and call.args else None


_SURFACES = {_drawn_on(node) for node in ast.walk(tree) if isinstance(node, ast.Call)}


def is_coordinate(name, names):
    if name in _SURFACES and len(names) > 4:
        return False
    return not _NOT_A_COORDINATE.search(name) or (name == "c" and "d" in names) or (name == "ax" and "ay" in names)


def _functions():
    """Each function's name, the parameters that need a value, and how many numbers each coordinate among them has."""
    for node in tree.body:
        if isinstance(node, ast.FunctionDef):
            names = [parameter.arg for parameter in node.args.args]
            names = names[: len(names) - len(node.args.defaults)] or names
            count = sum(is_coordinate(name, names) for name in names)
            for sizes in {4: [[1] * 4], 3: [[1] * 3], 2: [[2, 2], [2, 1]], 1: [[1]]}.get(count, []):
                yield node.name, names, sizes


ALL = (LAYOUTS if words & {"input", "raw_input"} else []) + list(_functions())

if __name__ == "__main__":
    for entry in ALL:
        print("entry input" if entry in LAYOUTS else "entry %s %d" % (entry[0], sum(entry[2])))
