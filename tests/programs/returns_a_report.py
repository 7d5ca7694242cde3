def dda(x1, y1, x2, y2):
    dx, dy = x2 - x1, y2 - y1
    steps = max(abs(dx), abs(dy), 1)
    points = [{"x": round(x1 + i * dx / steps), "y": round(y1 + i * dy / steps)} for i in range(steps + 1)]
    return {"name": "DDA", "dx": dx, "dy": dy, "steps": steps, "x_step": dx / steps, "y_step": dy / steps, "points": points}
