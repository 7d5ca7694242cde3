def put(rows, x, y):
    rows[y][x] = 255
