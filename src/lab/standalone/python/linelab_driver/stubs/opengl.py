"""PyOpenGL, its GLUT, and GLFW. A vertex of GL_POINTS is a pixel."""

from __future__ import annotations

from typing import Any

from .. import inputs, recorder, timers
from . import names, resets

MODES = """GL_POINTS GL_LINES GL_LINE_LOOP GL_LINE_STRIP GL_TRIANGLES GL_TRIANGLE_STRIP GL_TRIANGLE_FAN GL_QUADS
    GL_QUAD_STRIP GL_POLYGON""".split()
# These modes draw several squares, each with this many vertices.
CORNERS = {"GL_TRIANGLES": 6, "GL_QUADS": 4}
# What the real library takes from ctypes.
C_NAMES = {"GL" + it: "c_" + it for it in ("byte", "ubyte", "short", "ushort", "int", "uint", "float", "double")}
C_NAMES.update({it: it for it in ("sizeof", "c_int", "c_void_p")}, GLsizei="c_int", GLenum="c_uint")
# The size of a window that is created before any call of glutInitWindowSize.
GLUT_SIZE = 300, 300
# The origin, and the directions of x and y. Only moves, mirrors and quarter turns are applied, because anything else
# would not keep the pixels on their grid.
IDENTITY = (0, 0), (1, 0), (0, 1)
state: dict[str, Any] = {}
callbacks: dict[str, Any] = {}


def reset() -> None:
    state.update(mode=0, has_begun=False, early=set(), corners=[], size=(640, 480), next_size=GLUT_SIZE, frames=0)
    state.update(matrix=IDENTITY, saved=[], buffer=[], parts=2, entries=[], needs_display=True, rounds=False)
    callbacks.clear()


def end_shape() -> None:
    """A filled shape may be a large pixel, so its centre is recorded.

    The centre of a round shape would have a rounding error, so such a shape is recorded by its first vertex.
    """
    corners, state["corners"] = state["corners"], []
    if corners:
        axes = zip(*(corners if len(corners) <= max(CORNERS.values()) else corners[:1]))
        recorder.shape(MODES[state["mode"]], *((min(values) + max(values)) / 2 for values in axes))


def begin(mode: Any = 0) -> None:
    """OpenGL ignores a vertex before this. It counts until now if linelab calls a function by itself."""
    while state["early"]:
        recorder.case.plotted.pop(state["early"].pop(), None)
        recorder.case.facts.add("ignored-vertex")
    end_shape()
    state.update(mode=mode if isinstance(mode, int) else 0, has_begun=True)


def end() -> None:
    end_shape()
    state.update(mode=None)


def vertex(*numbers: Any) -> None:
    if state["mode"] is None or not (state["has_begun"] or inputs.way == "call"):
        recorder.case.facts.add("ignored-vertex")
        return
    x, y, *_ = numbers if len(numbers) > 1 else numbers[0]
    x, y = transformed(x, y)
    if state["rounds"]:
        x, y = x + 0.5, y + 0.5
    mode = MODES[state["mode"]]
    if mode == "GL_POINTS":
        recorder.plot(x, y)
        if not state["has_begun"]:
            state["early"].add((x, y))
    elif "LINE" in mode:
        recorder.shape(mode, x, y)
    else:
        state["corners"].append((recorder.number(x), recorder.number(y)))
        if len(state["corners"]) == CORNERS.get(mode):
            end_shape()


def flattened(values: Any) -> list[Any]:
    return [it for part in values for it in flattened(part)] if hasattr(values, "__len__") else [values]


def keep_vertices(_: object, *arguments: Any) -> None:
    """Only the last buffer is kept. Its size may come before its data."""
    state["buffer"] = next((flattened(it) for it in arguments if hasattr(it, "__len__")), [])


def describe_vertices(attribute: Any, parts: int, _type: object, _normalized: object, stride: Any, *_: object) -> None:
    if attribute == 0 or isinstance(attribute, recorder.Inert):
        state["parts"] = stride // 4 if isinstance(stride, int) and stride else parts


def draw_arrays(mode: Any, first: int, count: Any) -> None:
    numbers, parts = state["buffer"], state["parts"]
    points = list(zip(numbers[::parts], numbers[1::parts]))[first:]
    begin(mode)
    for point in points if isinstance(count, recorder.Inert) else points[: int(count)]:
        vertex(*point)
    end()


def rectangle(x: float, y: float, x2: float, y2: float) -> None:
    recorder.shape("glRect", (x + x2) / 2, (y + y2) / 2)


def transformed(x: Any, y: Any) -> tuple[Any, Any]:
    if state["matrix"] is IDENTITY:
        return x, y
    origin, across, up = state["matrix"]
    return origin[0] + x * across[0] + y * up[0], origin[1] + x * across[1] + y * up[1]


def opposite(direction: tuple[int, int]) -> tuple[int, int]:
    return -direction[0], -direction[1]


def translate(x: float, y: float, _: float) -> None:
    state["matrix"] = transformed(x, y), *state["matrix"][1:]


def scale(x: float, y: float, _: float) -> None:
    origin, across, up = state["matrix"]
    state["matrix"] = origin, opposite(across) if x < 0 else across, opposite(up) if y < 0 else up


def rotate(angle: float, x: float, y: float, z: float) -> None:
    if angle % 90 or (angle and (x or y)):
        recorder.case.facts.add("undrawn glRotate")
        return
    for _ in range(int((-angle if z < 0 else angle) // 90) % 4):
        origin, across, up = state["matrix"]
        state["matrix"] = origin, up, opposite(across)


def ortho(left: float, right: float, bottom: float, top: float, *_: float) -> None:
    recorder.set_y_axis(bottom > top)
    # A projection that starts at -0.5 makes OpenGL round each vertex.
    state["rounds"] = left == -0.5 and right > 50


def set_display(function: Any) -> None:
    if callbacks.get("display", function) != function:
        recorder.case.facts.add("second-display")
    callbacks["display"] = function


def add_menu_entry(label: object, entry: int) -> None:
    state["entries"].append((label, callbacks.get("menu", recorder.Inert()), entry))


def choose_solid_line() -> None:
    """A menu with several solid lines, or with algorithms, is left alone. The search then finds each function."""

    def having(*words: str) -> list[Any]:
        return [it for it in state["entries"] if any(word in str(it[0]).lower() for word in words)]

    solid = having("solid", "simple", "normal")
    if solid and having("dot", "dash"):
        recorder.case.facts.add("line-styles")
    if len(solid) == 1 and having("dot", "dash") and not having("dda", "bres"):
        _, menu, entry = solid[0]
        menu(entry)


def clear(*_: object) -> None:
    recorder.case.clears += 1


def display() -> None:
    state["needs_display"] = False
    callbacks.get("display", recorder.Inert())()


def post_redisplay() -> None:
    if not state["needs_display"]:
        state["needs_display"] = True
        timers.add(display)


def when_idle() -> None:
    if callbacks.get("idle"):
        callbacks["idle"]()
        timers.add(when_idle)


def main_loop() -> None:
    callbacks.get("reshape", recorder.Inert())(*state["size"])
    choose_solid_line()
    while "mouse" in callbacks and (events := inputs.mouse_events()):
        for kind, is_right, point in events:
            if kind == "move":
                callbacks.get("motion", recorder.Inert())(*point)
            else:
                callbacks["mouse"](2 * is_right, int(kind == "up"), *point)
    display()
    timers.add(when_idle)
    raise recorder.Finished


def should_close(_: object) -> bool:
    state["frames"] += 1
    return bool(state["frames"] > 1)


def is_opengls(name: str) -> bool:
    return name.startswith(("GL_", "GLUT_")) or (name.startswith("gl") and name.lstrip("glut")[:1].isupper())


members: dict[str, Any] = {name: recorder.Inert() for name in names if is_opengls(name)}
members.update({name: vertex for name in names if name[:9] in ("glVertex", "glVertex2", "glVertex3", "glVertex4")})
members.update(
    {name: index for index, name in enumerate(MODES)},
    GLUT_LEFT_BUTTON=0,
    GLUT_RIGHT_BUTTON=2,
    GLUT_DOWN=0,
    GLUT_UP=1,
    glBegin=begin,
    glEnd=end,
    glVertex2i=vertex,
    glVertex2f=vertex,
    glBufferData=keep_vertices,
    glVertexAttribPointer=describe_vertices,
    glDrawArrays=draw_arrays,
    glRectf=rectangle,
    glRecti=rectangle,
    glTranslatef=translate,
    glTranslated=translate,
    glMultMatrixf=lambda _: recorder.case.facts.add("undrawn glMultMatrix"),
    glClear=clear,
    glScalef=scale,
    glScaled=scale,
    glRotatef=rotate,
    glRotated=rotate,
    glLoadIdentity=lambda: state.update(matrix=IDENTITY),
    glPushMatrix=lambda: state["saved"].append(state["matrix"]),
    glPopMatrix=lambda: state.update(matrix=state["saved"].pop() if state["saved"] else IDENTITY),
    glOrtho=ortho,
    gluOrtho2D=ortho,
    glutInitWindowSize=lambda *size: state.update(next_size=size),
    glutCreateWindow=lambda *_: state.update(size=state["next_size"]) or 1,
    glutDisplayFunc=set_display,
    glutReshapeFunc=lambda function: callbacks.update(reshape=function),
    glutMouseFunc=lambda function: callbacks.update(mouse=function),
    glutMotionFunc=lambda function: callbacks.update(motion=function),
    glutIdleFunc=lambda function: callbacks.update(idle=function),
    glutTimerFunc=lambda _, function, value: timers.add(function, value),
    glutPostRedisplay=post_redisplay,
    glutCreateMenu=lambda function: callbacks.update(menu=function) or 1,
    glutAddMenuEntry=add_menu_entry,
    glutMainLoop=main_loop,
)
# The real library exports these by accident, and programs rely on that.
members.update({name: __import__(name) for name in names & {"os", "sys", "ctypes", "logging", "traceback"}}, long=int)
members.update({name: getattr(__import__("ctypes"), C_NAMES[name]) for name in names & set(C_NAMES)})
modules = {"OpenGL." + part: members for part in ("GL", "GLU", "GLUT")}
modules["glfw"] = {
    "window_should_close": should_close,
    "get_framebuffer_size": lambda _: state["size"],
    "get_window_size": lambda _: state["size"],
}
resets.append(reset)
reset()
