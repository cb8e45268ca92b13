"""Stands for a simulator: integrates A <-> B -> C from pure A, and writes A and B every half minute."""
import sys

forward, back, decay = map(float, sys.argv[1:])


def slope(a, b):
    return back * b - forward * a, forward * a - (back + decay) * b


def advance(state, h):
    """One step of the classical Runge-Kutta method."""
    k1 = slope(*state)
    k2 = slope(*(y + h / 2 * k for y, k in zip(state, k1)))
    k3 = slope(*(y + h / 2 * k for y, k in zip(state, k2)))
    k4 = slope(*(y + h * k for y, k in zip(state, k3)))
    return [y + h / 6 * (p + 2 * q + 2 * r + s) for y, p, q, r, s in zip(state, k1, k2, k3, k4)]


state = [1.0, 0.0]
with open("series.csv", "w") as out:
    print("time,A,B", file=out)
    for sample in range(1, 21):
        for _ in range(25):
            state = advance(state, 0.02)
        print(f"{sample / 2},{state[0]:.6g},{state[1]:.6g}", file=out)
print("Yield of C =", round(1 - sum(state), 6))
