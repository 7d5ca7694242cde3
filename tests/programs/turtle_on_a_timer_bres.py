import turtle

x1, y1, x2, y2 = (int(input()) for _ in range(4))
dx, dy = abs(x2 - x1), abs(y2 - y1)
along, across = 0 if x2 > x1 else 180, 90 if y2 > y1 else 270
if dy > dx:
    dx, dy, along, across = dy, dx, across, along


def step(left, p):
    turtle.dot()
    turtle.setheading(along)
    turtle.forward(1)
    if p >= 0:
        turtle.setheading(across)
        turtle.forward(1)
        p -= 2 * dx
    if left:
        turtle.ontimer(lambda: step(left - 1, p + 2 * dy), 20)


turtle.goto(x1, y1)
step(dx, 2 * dy - dx)
turtle.mainloop()
