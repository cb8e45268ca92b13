package dev.psokit.files.internal.file;

import dev.psokit.core.internal.Names;
import dev.psokit.core.internal.extension.Corrected;
import dev.psokit.core.problem.ArrayProblem;
import dev.psokit.core.problem.Equality;
import dev.psokit.core.problem.Goal;
import dev.psokit.core.problem.Objective;
import dev.psokit.files.internal.Stated;
import dev.psokit.files.internal.formula.FirstFormulas;
import dev.psokit.files.internal.formula.Tape;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The problem that a file describes. Its constraints are those of its program, then those under
 * {@code constraints}, then those under {@code require}.
 */
@SuppressWarnings("serial") // Another JVM reads the file again.
public final class FileProblem extends ArrayProblem implements Stated, Corrected {
  private final Contents file;
  private final List<Equality> equalities;

  private FileProblem(Contents file) {
    super(file.name, file.declared.variables(), file.required.end());
    this.file = file;
    this.equalities =
        Stream.of(file.constraints, file.required).flatMap(r -> r.equalities().stream()).toList();
  }

  /** Reads a file, whose paths start from the given folder. */
  public static FileProblem read(Path file, Path folder) {
    return new FileProblem(new Contents(file, folder));
  }

  /** The other files that it needs. */
  public List<Path> files() {
    return Stream.concat(file.source.files().stream(), file.vocabulary.files().stream()).toList();
  }

  @Override
  public Objective newObjective() {
    return file.plan.newObjective();
  }

  @Override
  public Optional<BiConsumer<double[], double[]>> newRequirements() {
    if (file.required.rules().isEmpty()) {
      return Optional.empty();
    }
    Tape.Machine machine = file.requirements.newMachine();
    Outputs excesses = new Outputs(machine, file.required.excesses());
    return Optional.of(
        (point, constraints) -> {
          machine.run(point);
          excesses.copyTo(constraints, file.required.first());
        });
  }

  @Override
  public Goal goal() {
    return file.goal;
  }

  @Override
  public OptionalDouble optimum() {
    return file.optimum;
  }

  @Override
  public List<double[]> startingPoints() {
    List<Double> start = file.declared.start();
    return start.isEmpty()
        ? List.of()
        : List.of(start.stream().mapToDouble(Double::doubleValue).toArray());
  }

  @Override
  public List<Equality> equalities() {
    return equalities;
  }

  @Override
  public int numberOfResiduals() {
    return file.fitting.map(fit -> fit.equation().residuals().size()).orElse(0);
  }

  @Override
  public boolean hasNoise() {
    return file.noisy;
  }

  @Override
  public boolean isExpensive() {
    return file.source.isProgram();
  }

  @Override
  public Optional<String> concurrencyCaveat() {
    return file.source.caveat();
  }

  @Override
  public String definition() {
    return secondDefinition() + (file.plan.corrected ? FirstFormulas.DECIMALS : "");
  }

  @Override
  public String secondDefinition() {
    return Names.of(file.goal)
        + " "
        + file.source.definition()
        + file.constraints.definition("; ")
        + file.required.definition("; require ")
        + file.declared.definition();
  }

  @Override
  public String firstDefinition() {
    return FirstFormulas.definition(secondDefinition());
  }

  @Override
  public List<String> constraintTexts() {
    return Stream.concat(
            IntStream.rangeClosed(1, file.source.constraints())
                .mapToObj(i -> "the program's constraint " + i),
            Stream.of(file.constraints, file.required).flatMap(rules -> rules.texts().stream()))
        .toList();
  }

  @Override
  public Optional<Fit> fit(double[] point) {
    return file.fitting.map(fit -> fit.at(point));
  }

  @Override
  public Optional<double[]> curve(double[] point, double[] column) {
    return file.fitting.flatMap(fit -> fit.curve(point, column));
  }
}
