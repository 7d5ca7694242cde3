#!/usr/bin/env python2
x1 = input("x1: ")
y1 = input("y1: ")
x2 = input("x2: ")
y2 = input("y2: ")
steps = max(abs(x2 - x1), abs(y2 - y1), 1)
for i in range(steps + 1):
    print("%d %d" % (round(x1 + (x2 - x1) * float(i) / steps), round(y1 + (y2 - y1) * float(i) / steps)))
