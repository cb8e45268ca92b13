"""Stands for a solver with fixed file names: a wing that lifts 9 kN at a dynamic pressure of 1 kPa."""
import math

with open("wing.in") as case, open("polar.dat") as polar:
    given = {name: float(value) for name, value in map(str.split, [*case, *polar])}
friction = 1000 * given["span"] * given["chord"] * given["friction"]
induced = 9000**2 / (1000 * math.pi * given["efficiency"] * given["span"] ** 2)
with open("wing.out", "w") as out:
    print(f"Drag = {friction + induced:.12E} N", file=out)
    print("Converged", file=out)
