"""Answers each point with Rosenbrock's function, after a log-normal sleep of 0.1 s on average."""
import random
import sys
import time

for line in sys.stdin:
    x = [float(word) for word in line.split()]
    time.sleep(0.1 * random.lognormvariate(-0.5, 1))
    print(sum(100 * (b - a * a) ** 2 + (1 - a) ** 2 for a, b in zip(x, x[1:])), flush=True)
