import ctypes

from graphics import GraphWin

left = ctypes.windll.user32.GetSystemMetrics(0) // 2
window = GraphWin()
x1, y1, x2, y2 = (int(input()) for _ in range(4))
steps = max(abs(x2 - x1), abs(y2 - y1), 1)
for i in range(steps + 1):
    window.plot(left + round(x1 + i * (x2 - x1) / steps), round(y1 + i * (y2 - y1) / steps))
