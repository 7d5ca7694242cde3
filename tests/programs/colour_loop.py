def dda(matrix, x1, y1, x2, y2):
    if max(x1, x2) >= len(matrix) or max(y1, y2) >= len(matrix[0]):
        return
    steps = max(abs(x2 - x1), abs(y2 - y1))
    for i in range(steps + 1):
        x = round(x1 + i * (x2 - x1) / (steps or 1))
        y = round(y1 + i * (y2 - y1) / (steps or 1))
        for part in range(3):
                matrix[x][y][part] = 255
