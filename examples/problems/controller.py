"""A PI controller's response to a step, on a plant of three lags in a row."""
import sys


def simulate(kp, ki):
    """Returns the integral of the absolute error, and the overshoot beyond 5%."""
    step = 0.02
    first = second = output = integral = cost = peak = 0.0
    for _ in range(1500):
        error = 1 - output
        integral += step * error
        first += step * (kp * error + ki * integral - first)
        second += step * (first - second)
        output += step * (second - output)
        cost += step * abs(error)
        peak = max(peak, output)
    return cost, peak - 1.05


if len(sys.argv) > 1:  # one point, in the arguments
    print(*simulate(*map(float, sys.argv[1:])))
else:  # one point a line, until the input ends
    for line in sys.stdin:
        print(*simulate(*map(float, line.split())), flush=True)
