import matplotlib.pyplot as plt

points = [(2, 3), (4, 4), (2, 7)]
plt.plot([x for x, _ in points], [y for _, y in points])
plt.plot([x + 3 for x, _ in points], [y + 2 for _, y in points])
