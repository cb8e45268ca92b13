package dev.psokit.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;

/** CEC 2017 and 2022 step by step, less their biases, which the fast forms are timed against. */
final class PrintedCec {
  /**
   * A line for each function. A star means no rotation; a hybrid's groups have their tenths; a
   * composition's parts have sigma, lambda and beta, and a number there means that line, from 0.
   */
  static final List<String> CEC_2017 =
      """
      cigar
      zakharov
      rosenbrock
      rastrigin
      schaffer7*
      lunacek
      rastrigin
      levy17
      schwefel
      zakharov 2 + rosenbrock 4 + rastrigin 4
      elliptic 3 + schwefel 3 + cigar 4
      cigar 3 + rosenbrock 3 + lunacek 4
      elliptic 2 + ackley 2 + schaffer7 2 + rastrigin 4
      cigar 2 + hgbat 2 + rastrigin 3 + rosenbrock 3
      schaffer6 2 + hgbat 2 + rosenbrock 3 + schwefel 3
      katsuura 1 + ackley 2 + grierosen 2 + schwefel 2 + rastrigin 3
      elliptic 2 + ackley 2 + rastrigin 2 + hgbat 2 + discus 2
      cigar 2 + rastrigin 2 + grierosen 2 + weierstrass 2 + schaffer6 2
      hgbat 1 + katsuura 1 + ackley 2 + rastrigin 2 + schwefel 2 + schaffer7 2
      rosenbrock:10:1:0 elliptic:20:1e-6:100 rastrigin:30:1:200
      rastrigin:10:1:0 griewank:20:10:100 schwefel:30:1:200
      rosenbrock:10:1:0 ackley:20:10:100 schwefel:30:1:200 rastrigin:40:1:300
      ackley:10:10:0 elliptic:20:1e-6:100 griewank:30:10:200 rastrigin:40:1:300
      rastrigin:10:10:0 happycat:20:1:100 ackley:30:10:200 discus:40:1e-6:300 rosenbrock:50:1:400
      schaffer6:10:5e-4:0 schwefel:20:1:100 griewank:20:10:200 rosenbrock:30:1:300 rastrigin:40:10:400
      hgbat:10:10:0 rastrigin:20:10:100 schwefel:30:2.5:200 cigar:40:1e-26:300 elliptic:50:1e-6:400 schaffer6:60:5e-4:500
      ackley:10:10:0 griewank:20:10:100 discus:30:1e-6:200 rosenbrock:40:1:300 happycat:50:1:400 schaffer6:60:5e-4:500
      13:10:1:0 14:30:1:100 15:50:1:200
      13:10:1:0 16:30:1:100 17:50:1:200
      """
          .lines()
          .toList();

  static final List<String> CEC_2022 =
      """
      zakharov
      rosenbrock
      schaffer7*
      rastrigin
      levy
      cigar 4 + hgbat 4 + rastrigin 2
      hgbat 1 + katsuura 2 + ackley 2 + rastrigin 2 + schwefel 1 + schaffer7 2
      katsuura 3 + happycat 2 + grierosen 2 + schwefel 1 + ackley 2
      rosenbrock:10:1:0 elliptic:20:1e-6:200 cigar:30:1e-26:300 discus:40:1e-6:100 elliptic*:50:1e-6:400
      schwefel*:20:1:0 rastrigin:10:1:200 hgbat:10:1:100
      schaffer6:20:5e-4:0 schwefel:20:1:200 griewank:30:10:300 rosenbrock:30:1:400 rastrigin:20:10:200
      hgbat:10:10:0 rastrigin:20:10:300 schwefel:30:2.5:500 cigar:40:1e-26:100 elliptic:50:1e-6:400 schaffer6:60:5e-4:200
      """
          .lines()
          .toList();

  /** The data of one component. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Frame(double[] shift, double[][] matrix, int[] permutation) {
    /** Writes {@code M (scale (x - o))}, or leaves the matrix out. */
    void place(double[] x, double scale, boolean rotated, double[] scratch, double[] z) {
      double[] y = rotated ? scratch : z;
      for (int i = 0; i < x.length; i++) {
        y[i] = scale * (x[i] - shift[i]);
      }
      if (rotated) {
        rotate(y, z);
      }
    }

    void rotate(double[] y, double[] z) {
      for (int i = 0; i < y.length; i++) {
        double sum = 0;
        for (int j = 0; j < y.length; j++) {
          sum += matrix[i][j] * y[j];
        }
        z[i] = sum;
      }
    }
  }

  private PrintedCec() {}

  static ToDoubleFunction<double[]> of(String line, IntFunction<Frame> frames) {
    if (line.contains(":")) {
      return composition(line.split(" ", -1), frames);
    }
    return line.contains("+") ? hybrid(line, frames.apply(0)) : simple(line, frames.apply(0));
  }

  private static ToDoubleFunction<double[]> simple(String name, Frame frame) {
    double[] y = new double[frame.shift().length];
    double[] z = new double[y.length];
    if (name.equals("lunacek")) {
      return x -> {
        frame.place(x, 1, false, z, y);
        PrintedBasics.mirror(y, frame.shift());
        frame.rotate(y, z);
        return PrintedBasics.lunacek(y, z);
      };
    }
    PrintedBasics.Basic basic = PrintedBasics.named(name.replace("*", ""), y.length);
    boolean rotated = !name.endsWith("*");
    return x -> {
      frame.place(x, basic.scale(), rotated, y, z);
      return basic.formula().applyAsDouble(z);
    };
  }

  private static ToDoubleFunction<double[]> hybrid(String line, Frame frame) {
    double[] y = new double[frame.shift().length];
    double[] z = new double[y.length];
    List<ToDoubleFunction<double[]>> groups = new ArrayList<>();
    int next = 0;
    for (String group : line.split(" \\+ ", -1)) {
      String[] words = group.split(" ", -1);
      double[] own = new double[Integer.parseInt(words[1]) * y.length / 10];
      int start = words[0].equals("schaffer7") ? 0 : next;
      next += own.length;
      PrintedBasics.Basic basic =
          words[0].equals("lunacek")
              ? new PrintedBasics.Basic(
                  1, u -> PrintedBasics.lunacek(PrintedBasics.mirror(u, frame.shift()), u))
              : PrintedBasics.named(words[0], own.length);
      groups.add(
          whole -> {
            for (int i = 0; i < own.length; i++) {
              own[i] = basic.scale() * whole[frame.permutation()[start + i]];
            }
            return basic.formula().applyAsDouble(own);
          });
    }
    return x -> {
      frame.place(x, 1, true, y, z);
      double sum = 0;
      for (ToDoubleFunction<double[]> group : groups) {
        sum += group.applyAsDouble(z);
      }
      return sum;
    };
  }

  private static ToDoubleFunction<double[]> composition(String[] parts, IntFunction<Frame> frames) {
    List<ToDoubleFunction<double[]>> functions = new ArrayList<>();
    double[][] shifts = new double[parts.length][];
    double[][] numbers = new double[parts.length][];
    for (int c = 0; c < parts.length; c++) {
      String[] words = parts[c].split(":", -1);
      Frame frame = frames.apply(c);
      String line = words[0].matches("\\d+") ? CEC_2017.get(Integer.parseInt(words[0])) : words[0];
      functions.add(of(line, unused -> frame));
      shifts[c] = frame.shift();
      numbers[c] = Arrays.stream(words).skip(1).mapToDouble(Double::parseDouble).toArray();
    }
    return x -> {
      double weights = 0;
      double sum = 0;
      for (int c = 0; c < shifts.length; c++) {
        double d = 0;
        for (int j = 0; j < x.length; j++) {
          d += (x[j] - shifts[c][j]) * (x[j] - shifts[c][j]);
        }
        double sigma = numbers[c][0];
        double weight =
            d == 0 ? 1e99 : Math.exp(-d / (2 * x.length * sigma * sigma)) / Math.sqrt(d);
        weights += weight;
        sum += weight * (numbers[c][1] * functions.get(c).applyAsDouble(x) + numbers[c][2]);
      }
      return sum / weights;
    };
  }
}
