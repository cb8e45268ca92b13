package dev.psokit.benchmarks;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;

import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The basic functions of CEC 2017 and 2022 as printed. Constant weights are computed once. */
final class PrintedBasics {
  /** A formula, and the factor of its argument. */
  record Basic(double scale, ToDoubleFunction<double[]> formula) {}

  private PrintedBasics() {}

  static Basic named(String name, int n) {
    return switch (name) {
      case "cigar" -> squares(n, i -> i == 0 ? 1 : 1e6);
      case "discus" -> squares(n, i -> i == 0 ? 1e6 : 1);
      case "elliptic" -> squares(n, i -> pow(10, 6.0 * i / (n - 1)));
      case "zakharov" -> new Basic(1, PrintedBasics::zakharov);
      case "rosenbrock" -> new Basic(0.02048, PrintedBasics::rosenbrock);
      case "rastrigin" -> new Basic(0.0512, PrintedFormulas.named(name, n));
      case "ackley" -> new Basic(1, PrintedFormulas.named(name, n));
      case "griewank" -> new Basic(6, PrintedFormulas.named(name, n));
      case "weierstrass" -> new Basic(0.005, PrintedFormulas.named(name, n));
      case "schwefel" -> new Basic(10, PrintedBasics::schwefel);
      case "katsuura" -> new Basic(0.05, PrintedBasics::katsuura);
      case "happycat" -> new Basic(0.05, z -> ridge(z, true));
      case "hgbat" -> new Basic(0.05, z -> ridge(z, false));
      case "grierosen" -> new Basic(0.05, PrintedBasics::griewankRosenbrock);
      case "schaffer6" -> new Basic(1, PrintedBasics::schaffer6);
      case "schaffer7" -> new Basic(1, PrintedBasics::schaffer7);
      case "levy17" -> new Basic(1, z -> levy(z, 1));
      case "levy" -> new Basic(1, z -> levy(z, 0));
      default -> throw new IllegalArgumentException("no printed formula for " + name);
    };
  }

  private static double square(double value) {
    return value * value;
  }

  private static Basic squares(int n, IntToDoubleFunction weight) {
    double[] weights = IntStream.range(0, n).mapToDouble(weight).toArray();
    return new Basic(
        1,
        z -> {
          double sum = 0;
          for (int i = 0; i < n; i++) {
            sum += weights[i] * square(z[i]);
          }
          return sum;
        });
  }

  private static double zakharov(double[] z) {
    double squares = 0;
    double a = 0;
    for (int i = 0; i < z.length; i++) {
      squares += square(z[i]);
      a += 0.5 * (i + 1) * z[i];
    }
    return squares + square(a) + square(square(a));
  }

  private static double valley(double a, double b) {
    return 100 * square(square(a + 1) - (b + 1)) + square(a);
  }

  private static double rosenbrock(double[] z) {
    double sum = 0;
    for (int i = 0; i < z.length - 1; i++) {
      sum += valley(z[i], z[i + 1]);
    }
    return sum;
  }

  private static double griewankRosenbrock(double[] z) {
    double sum = 0;
    for (int i = 0; i < z.length; i++) {
      double h = valley(z[i], z[(i + 1) % z.length]);
      sum += square(h) / 4000 - cos(h) + 1;
    }
    return sum;
  }

  private static double schwefel(double[] z) {
    double sum = 418.9828872724338 * z.length;
    for (double value : z) {
      double u = value + 420.9687462275036;
      if (abs(u) <= 500) {
        sum -= u * sin(sqrt(abs(u)));
      } else {
        double m = 500 - (abs(u) - 500 * Math.floor(abs(u) / 500));
        sum -= Math.copySign(m, u) * sin(sqrt(m)) - square((abs(u) - 500) / 100) / z.length;
      }
    }
    return sum;
  }

  private static double katsuura(double[] z) {
    double product = 1;
    for (int i = 0; i < z.length; i++) {
      double teeth = 0;
      for (double power = 2; power <= 0x1p32; power *= 2) {
        teeth += abs(power * z[i] - Math.floor(power * z[i] + 0.5)) / power;
      }
      product *= 1 + (i + 1) * teeth;
    }
    return 10 / square(z.length) * (pow(product, 10 / pow(z.length, 1.2)) - 1);
  }

  private static double ridge(double[] z, boolean happyCat) {
    double q = 0;
    double t = 0;
    for (double value : z) {
      q += square(value - 1);
      t += value - 1;
    }
    double ridge = happyCat ? pow(abs(q - z.length), 0.25) : sqrt(abs(q * q - t * t));
    return ridge + (q / 2 + t) / z.length + 0.5;
  }

  private static double schaffer6(double[] z) {
    double sum = 0;
    for (int i = 0; i < z.length; i++) {
      double b = square(z[i]) + square(z[(i + 1) % z.length]);
      sum += 0.5 + (square(sin(sqrt(b))) - 0.5) / square(1 + 0.001 * b);
    }
    return sum;
  }

  private static double schaffer7(double[] z) {
    double sum = 0;
    for (int i = 0; i < z.length - 1; i++) {
      double c = sqrt(square(z[i]) + square(z[i + 1]));
      sum += sqrt(c) * (1 + square(sin(50 * pow(c, 0.2))));
    }
    return square(sum / (z.length - 1));
  }

  private static double levy(double[] z, double optimum) {
    double sum = square(sin(PI * (1 + (z[0] - optimum) / 4)));
    for (int i = 0; i < z.length; i++) {
      double w = 1 + (z[i] - optimum) / 4;
      double wave = i < z.length - 1 ? 10 * square(sin(PI * w + 1)) : square(sin(2 * PI * w));
      sum += square(w - 1) * (1 + wave);
    }
    return sum;
  }

  /** Makes Lunacek's argument in place. */
  static double[] mirror(double[] u, double[] shift) {
    for (int i = 0; i < u.length; i++) {
      u[i] *= shift[i] < 0 ? -0.2 : 0.2;
    }
    return u;
  }

  static double lunacek(double[] t, double[] rotated) {
    double s = 1 - 1 / (2 * sqrt(t.length + 20.0) - 8.2);
    double mu = -sqrt(5.25 / s);
    double near = 0;
    double far = 0;
    double waves = 0;
    for (int i = 0; i < t.length; i++) {
      near += square(t[i]);
      far += square(t[i] + 2.5 - mu);
      waves += cos(2 * PI * rotated[i]);
    }
    return Math.min(near, t.length + s * far) + 10 * (t.length - waves);
  }
}
