def steps_between(x1, y1, x2, y2):
    return max(abs(x2 - x1), abs(y2 - y1))


count = steps_between(3, 4, 19, 11)
x1, y1, x2, y2 = 3, 4, 19, 11
for step in range(count + 1):
    part = step / count if count else 0
    print(round(x1 + (x2 - x1) * part), round(y1 + (y2 - y1) * part))
