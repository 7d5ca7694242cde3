import turtle

x1, y1, x2, y2 = (int(input()) for _ in range(4))
steps = max(abs(x2 - x1), abs(y2 - y1), 1)
points = [(round(x1 + i * (x2 - x1) / steps), round(y1 + i * (y2 - y1) / steps)) for i in range(steps + 1)]
turtle.penup()
turtle.goto(x1, y1)
turtle.pendown()
for point in points:
    turtle.goto(point)
turtle.penup()
turtle.goto(x2 + 10, y2 + 10)
turtle.write("End")
