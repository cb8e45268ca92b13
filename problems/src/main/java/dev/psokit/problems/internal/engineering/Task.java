package dev.psokit.problems.internal.engineering;

import static dev.psokit.core.problem.Variable.real;

import dev.psokit.core.problem.Objective;
import dev.psokit.core.problem.Variable;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The engineering problems, with the best values that are known. */
enum Task {
  WELDED_BEAM("Cost of a welded beam; 7 constraints", 4, 7, 1.7248523086),
  PRESSURE_VESSEL("Cost of a pressure vessel, continuous form; 4 constraints", 4, 4, 5885.3327736),
  SPRING("Weight of a tension or compression spring; 4 constraints", 3, 4, 0.012665232788),
  SPEED_REDUCER("Weight of a speed reducer; 11 constraints", 7, 11, 2994.4710661),
  THREE_BAR_TRUSS("Volume of a three-bar truss; 3 constraints", 2, 3, 263.89584338),
  FM_SOUND_WAVE("Parameters of a frequency-modulated sound wave (CEC 2011)", 6, 0, 0),
  LENNARD_JONES("Energy of a cluster of ten atoms (CEC 2011)", 30, 0, -28.4225318934);

  private final String summary;
  private final int dimension;
  private final int constraints;
  private final double best;

  Task(String summary, int dimension, int constraints, double best) {
    this.summary = summary;
    this.dimension = dimension;
    this.constraints = constraints;
    this.best = best;
  }

  String summary() {
    return summary;
  }

  int dimension() {
    return dimension;
  }

  int constraints() {
    return constraints;
  }

  double best() {
    return best;
  }

  Objective newObjective() {
    return switch (this) {
      case WELDED_BEAM -> Designs::weldedBeam;
      case PRESSURE_VESSEL -> Designs::pressureVessel;
      case SPRING -> Designs::spring;
      case SPEED_REDUCER -> Designs::speedReducer;
      case THREE_BAR_TRUSS -> Designs::threeBarTruss;
      case FM_SOUND_WAVE -> new SoundWave();
      case LENNARD_JONES -> (x, none) -> Designs.lennardJones(x);
    };
  }

  List<Variable> variables() {
    return switch (this) {
      case WELDED_BEAM ->
          List.of(real("h", 0.1, 2), real("l", 0.1, 10), real("t", 0.1, 10), real("b", 0.1, 2));
      case PRESSURE_VESSEL ->
          List.of(real("Ts", 0, 99), real("Th", 0, 99), real("R", 10, 200), real("L", 10, 200));
      case SPRING -> List.of(real("d", 0.05, 2), real("D", 0.25, 1.3), real("N", 2, 15));
      case SPEED_REDUCER ->
          Variable.numbered(
              new double[] {2.6, 0.7, 17, 7.3, 7.3, 2.9, 5},
              new double[] {3.6, 0.8, 28, 8.3, 8.3, 3.9, 5.5});
      case THREE_BAR_TRUSS -> List.of(real("x1", 0, 1), real("x2", 0, 1));
      case FM_SOUND_WAVE ->
          Stream.of("a1", "w1", "a2", "w2", "a3", "w3").map(n -> real(n, -6.4, 6.35)).toList();
      case LENNARD_JONES -> IntStream.range(0, dimension).mapToObj(Task::coordinate).toList();
    };
  }

  /** The first atom is kept to one octant, and each further atom has a little more room. */
  private static Variable coordinate(int index) {
    int atom = index / 3;
    String name = "xyz".charAt(index % 3) + Integer.toString(atom + 1);
    double room = 4 + (atom - 1) / 4.0;
    return atom == 0 ? real(name, 0, index == 2 ? Math.PI : 4) : real(name, -room, room);
  }
}
