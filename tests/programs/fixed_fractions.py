# The fixed endpoints are between pixels.
import matplotlib.pyplot as plt

start = (1.5, 2.25)
end = (12.5, 7.75)
steps = int(max(abs(end[0] - start[0]), abs(end[1] - start[1])))
parts = [i / max(steps, 1) for i in range(steps + 1)]
plt.scatter(*[[round(a + part * (b - a)) for part in parts] for a, b in zip(start, end)])
