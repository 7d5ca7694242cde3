from OpenGL.GL import *


def show(vertices):
    glBufferData(GL_ARRAY_BUFFER, 8 * len(vertices), vertices, GL_STATIC_DRAW)
    glVertexAttribPointer(0, 2, GL_FLOAT, False, 0, None)
    glDrawArrays(GL_POINTS, 0, len(vertices))


def main():
    x1, y1, x2, y2 = map(int, input().split())
    vertices = []
    steps = max(abs(x2 - x1), abs(y2 - y1))
    for i in range(steps + 1):
        x = round(x1 + i * (x2 - x1) / (steps or 1))
        y = round(y1 + i * (y2 - y1) / (steps or 1))
        vertices.append((x / 250, y / 250))
    show(vertices)


main()
