from course_helpers import show_points


def dda(x1=300, y1=200, x2=400, y2=400):
    steps = max(abs(x2 - x1), abs(y2 - y1), 1)
    points = [(round(x1 + i * (x2 - x1) / steps), round(y1 + i * (y2 - y1) / steps)) for i in range(steps + 1)]
    show_points(points)
