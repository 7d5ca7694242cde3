from PIL import Image

x1, y1, x2, y2 = (int(input()) for _ in range(4))
is_steep = abs(y2 - y1) > abs(x2 - x1)
if is_steep:
    x1, y1, x2, y2 = y1, x1, y2, x2
image = Image.new("L", (500, 500))
for x in range(min(x1, x2), max(x1, x2) + 1):
    image.putpixel((x, round(y1 + (x - x1) * (y2 - y1) / (x2 - x1 or 1))), 255)
(image.transpose(Image.TRANSPOSE) if is_steep else image).show()
