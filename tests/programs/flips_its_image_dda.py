from PIL import Image

picture = Image.new("1", (200, 200))


def dda(x1, y1, x2, y2):
    steps = max(abs(x2 - x1), abs(y2 - y1), 1)
    for step in range(steps + 1):
        picture.putpixel((round(x1 + step * (x2 - x1) / steps), round(y1 + step * (y2 - y1) / steps)), 1)


if __name__ == "__main__":
    dda(5, 5, 90, 40)
    picture.transpose(Image.FLIP_TOP_BOTTOM).show()
