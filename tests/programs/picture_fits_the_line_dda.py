from PIL import Image


def dda(x1, y1, x2, y2):
    top, steps = max(y1, y2), max(abs(x2 - x1), abs(y2 - y1), 1)
    image = Image.new("L", (max(x1, x2) + 1, top + 1))
    for i in range(steps + 1):
        image.putpixel((round(x1 + i * (x2 - x1) / steps), top - round(y1 + i * (y2 - y1) / steps)), 255)
