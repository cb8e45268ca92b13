"""Stands for a solver that reports through a label, a JSON file and a table."""
import json
import math
import sys

RADIUS, DENSITY, STIFFNESS = 0.25, 7850, 2e11
PRESSURES = [2e6, 5e6, 8e6, 4e6]

wall = float(sys.argv[1])
stresses = [pressure * RADIUS / wall for pressure in PRESSURES]
print("Mass =", 2 * math.pi * RADIUS * wall * DENSITY)
with open("out.json", "w") as out:
    json.dump({"pipe": {"stress": max(stresses)}}, out)
with open("series.csv", "w") as series:
    print("time,swell", file=series)
    for time, stress in enumerate(stresses):
        print(time, stress * RADIUS / STIFFNESS, sep=",", file=series)
