x1, y1, x2, y2 = input("x1: "), input("y1: "), input("x2: "), input("y2: ")
steps = max(abs(x2 - x1), abs(y2 - y1))
print "The line has", steps, "steps"
for i in xrange(steps + 1):
	if steps: print x1 + i * ((x2 - x1) / steps), y1 + i * ((y2 - y1) / steps)  # These are integers.
	else: print x1, y1
