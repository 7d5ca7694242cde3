import pyautogui

width, height = pyautogui.size()
x1, y1, x2, y2 = map(int, input().split())
steps = max(abs(x2 - x1), abs(y2 - y1), 1)
for i in range(steps + 1):
    print(round(x1 + i * (x2 - x1) / steps), round(y1 + i * (y2 - y1) / steps))
