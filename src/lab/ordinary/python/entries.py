"""The ways into program.py, found without running it. Run by itself, this lists them."""

import ast
import re

with open("program.py", "rb") as _file:
    tree = ast.parse(_file.read())
words = {node.id for node in ast.walk(tree) if isinstance(node, ast.Name)}

# How many numbers each call of input() gets, over and over.
LAYOUTS = [[1], [2], [1, 2], [4]]
_NOT_A_COORDINATE = re.compile(r"colou?r|screen|surf|^win|canvas|^im(g|age)?$|^(grid|buffer|pixels)$|^ax$|display|^(c|clr|col)$", re.I)


def _drawn_on(call):
    """The name of what a call draws on, whatever language that name is in."""
    method = getattr(call.func, "attr", None)
    if method in ("plot", "plotPixel", "scatter", "set_at", "putpixel"):
        return getattr(call.func.value, "id", None)
    return getattr(call.args[0], "id", None) if method in ("draw", "pixel") and call.args else None


_SURFACES = {_drawn_on(node) for node in ast.walk(tree) if isinstance(node, ast.Call)}


def is_coordinate(name, names):
    if name in _SURFACES and len(names) > 4:
        return False
    return not _NOT_A_COORDINATE.search(name) or (name == "c" and "d" in names) or (name == "ax" and "ay" in names)


def _definitions():
    """Each function, and then each method with its class's name."""
    yield from ((None, node) for node in tree.body if isinstance(node, ast.FunctionDef))
    for owner in (node for node in tree.body if isinstance(node, ast.ClassDef)):
        yield from ((owner.name, node) for node in owner.body if isinstance(node, ast.FunctionDef) )


def _loops(node):
    return any(isinstance(part, (ast.For, ast.While)) for part in ast.walk(node))


def _parameters(node):
    return [parameter.arg for parameter in node.args.args if parameter.arg not in ("self", "cls")]


def _is_a_number(name, function):
    operations = (part for part in ast.walk(function) if isinstance(part, (ast.BinOp, ast.UnaryOp, ast.Compare)))
    return name in ("x", "y") or any(getattr(part, "id", None) == name for it in operations for part in ast.iter_child_nodes(it))


def _signatures(function):
    """The parameters to give a value to, and how many numbers each coordinate among them has."""
    every = _parameters(function)
    names = every[: len(every) - len(function.args.defaults)] or every
    # A centre that has a default is to be tried too.
    if len(names) == 1 and re.fullmatch(r"\w*x\w* \w*y\w*", " ".join(every[1:3])):
        names = every[:3]
    coordinates = [name for name in names if is_coordinate(name, names)]
    # A fifth is taken for a style or a colour.
    for sizes in {5: [[1] * 4], 4: [[1] * 4], 3: [[1] * 3], 2: [[2, 2], [2, 1]], 1: [[1]]}.get(len(coordinates), []):
        if not any(size == 2 and _is_a_number(name, function) for name, size in zip(coordinates, sizes)):
            yield names, sizes


def _functions():
    """Each one's name, class and signature, and whether that is its constructor's."""
    constructors = {owner: node for owner, node in _definitions() if node.name == "__init__"}
    for owner, node in _definitions():
        if node.name[:2] != "__":
            takes = constructors.get(owner, node) if not _parameters(node) and _loops(node) else node
            yield from ((node.name, owner, *signature, takes is not node) for signature in _signatures(takes))


def _record_own_pixels():
    """A set_pixel of the program's own that writes to an array records its point instead."""
    for _, node in _definitions():
        names = [name for name in _parameters(node) if is_coordinate(name, _parameters(node))]
        stores = any(isinstance(part, ast.Subscript) and isinstance(part.ctx, ast.Store) for part in ast.walk(node))
        if re.search("(pixel|point|plot)$", node.name, re.I) and stores and not _loops(node) and len(names) in (2, 3):
            node.body[:0] = ast.parse("if __import__('recorder').plot_if_whole(%s, %s): return" % tuple(names[:2])).body


_record_own_pixels()
_takes_arguments = any(isinstance(node, ast.Subscript) and getattr(node.value, "attr", "") == "argv" for node in ast.walk(tree))
ALL = (LAYOUTS if words & {"input", "raw_input"} else LAYOUTS[:1] if _takes_arguments else []) + list(_functions())

if __name__ == "__main__":
    for entry in ALL:
        print("entry input" if entry in LAYOUTS else "entry %s %d" % (entry[0], sum(entry[3])))
