import pyglet

window = pyglet.window.Window()


def dda(x1, y1, x2, y2):
    steps = max(abs(x2 - x1), abs(y2 - y1))
    parts = [i / (steps or 1) for i in range(steps + 1)]
    return [(round(x1 + part * (x2 - x1)), round(y1 + part * (y2 - y1))) for part in parts]


@window.event
def on_mouse_press(x, y, button, modifiers):
    print(dda(0, 0, x, y))


pyglet.app.run()
