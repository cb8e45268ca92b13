"""A month's mean daily profit. Bread sells at 4 and costs 1, and demand is uniform from 40 to 160."""
import random
import sys

days = random.Random(1)
for line in sys.stdin:
    dough = float(line)
    print(sum(4 * min(dough, days.uniform(40, 160)) - dough for _ in range(30)) / 30, flush=True)
