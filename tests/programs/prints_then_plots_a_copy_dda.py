import matplotlib.pyplot as plt

x1, y1, x2, y2 = 1, 2, 5, 4
count = max(abs(x2 - x1), abs(y2 - y1))
for step in range(count + 1):
    part = step / count if count else 0
    print(round(x1 + (x2 - x1) * part), round(y1 + (y2 - y1) * part))

plt.scatter([1, 2, 3, 4, 5], [2, 2, 3, 4, 4])
