package dev.psokit.problems.internal.classical;

import static dev.psokit.problems.internal.classical.ClassicalFormula.ACKLEY;
import static dev.psokit.problems.internal.classical.ClassicalFormula.GRIEWANK;
import static dev.psokit.problems.internal.classical.ClassicalFormula.LEVY_MONTALVO;
import static dev.psokit.problems.internal.classical.ClassicalFormula.NONCONTINUOUS_RASTRIGIN;
import static dev.psokit.problems.internal.classical.ClassicalFormula.OFFSET_SPHERE;
import static dev.psokit.problems.internal.classical.ClassicalFormula.QUADRIC;
import static dev.psokit.problems.internal.classical.ClassicalFormula.QUARTIC;
import static dev.psokit.problems.internal.classical.ClassicalFormula.RASTRIGIN;
import static dev.psokit.problems.internal.classical.ClassicalFormula.ROSENBROCK;
import static dev.psokit.problems.internal.classical.ClassicalFormula.ROUNDED_SCHWEFEL;
import static dev.psokit.problems.internal.classical.ClassicalFormula.SCHWEFEL;
import static dev.psokit.problems.internal.classical.ClassicalFormula.SPHERE;
import static dev.psokit.problems.internal.classical.ClassicalFormula.STEP;
import static dev.psokit.problems.internal.classical.ClassicalFormula.WEIERSTRASS;
import static dev.psokit.problems.internal.suite.BuiltIn.USUAL_THRESHOLD;

import dev.psokit.core.internal.Names;
import dev.psokit.problems.ProblemPlugin;
import dev.psokit.problems.internal.cec.Cec2005Plugin;
import dev.psokit.problems.internal.cec.Cec2013Plugin;
import dev.psokit.problems.internal.classical.ClassicalPlugin.Form;
import dev.psokit.problems.internal.classical.ClassicalPlugin.Rotation;
import dev.psokit.problems.internal.suite.Alias;
import dev.psokit.problems.internal.suite.BuiltIn;
import java.util.ArrayList;
import java.util.List;

/** The suites of classical functions, each paper's with its own boxes and thresholds. */
public final class ClassicalSuites {
  private static final int DIMENSION = 30;

  private ClassicalSuites() {}

  /** Each formula in its customary box. */
  public static List<ProblemPlugin> classical() {
    List<ProblemPlugin> suite = new ArrayList<>();
    for (ClassicalFormula formula : ClassicalFormula.values()) {
      if (formula != ROUNDED_SCHWEFEL) {
        suite.add(new ClassicalPlugin(Names.of(formula), plain(formula, formula.bound())));
      }
    }
    return suite;
  }

  /** The functions that are customarily rotated. */
  public static List<ProblemPlugin> rotated() {
    List<ProblemPlugin> suite = new ArrayList<>();
    for (ClassicalFormula formula :
        List.of(
            QUADRIC,
            ROSENBROCK,
            ACKLEY,
            GRIEWANK,
            WEIERSTRASS,
            RASTRIGIN,
            NONCONTINUOUS_RASTRIGIN,
            SCHWEFEL)) {
      double bound = formula.bound();
      Form form = new Form(formula, Rotation.DENSE, -bound, bound, USUAL_THRESHOLD, DIMENSION);
      suite.add(new ClassicalPlugin("rotated-" + Names.of(formula), form));
    }
    return suite;
  }

  /** Zhou et al. 2013. The threshold of f8 is printed as 2e-6, which its own results rule out. */
  public static List<ProblemPlugin> eopso() {
    return numbered(
        "eopso",
        plain(SPHERE, 100, 1e-6),
        plain(ROSENBROCK, 2.04, 10),
        plain(ACKLEY, 32.7, 1e-6),
        plain(GRIEWANK, 600, 1e-6),
        plain(WEIERSTRASS, 0.5, 1e-6),
        plain(RASTRIGIN, 5.12, 1e-6),
        plain(NONCONTINUOUS_RASTRIGIN, 5.12, 1e-6),
        plain(SCHWEFEL, 500, 2000),
        sparselyRotated(ACKLEY, 32.7, 1e-6),
        sparselyRotated(GRIEWANK, 600, 1e-6),
        sparselyRotated(WEIERSTRASS, 0.5, 1e-6),
        sparselyRotated(RASTRIGIN, 5.12, 10),
        sparselyRotated(NONCONTINUOUS_RASTRIGIN, 5.12, 1e-6),
        sparselyRotated(SCHWEFEL, 500, 3000));
  }

  /** Tang et al. 2021. The last five are unnamed there, and known by their minima. */
  public static List<ProblemPlugin> dmpsorh() {
    List<ProblemPlugin> suite =
        numbered(
            "dmpsorh",
            plain(SPHERE, 100, 1e-100),
            plain(QUADRIC, 100, 5e-6),
            plain(ROSENBROCK, 2.084, 5e-2),
            plain(GRIEWANK, 600, 0),
            plain(ACKLEY, 32, 5e-14),
            plain(RASTRIGIN, 5.12, 0),
            plain(ROUNDED_SCHWEFEL, 500, 5e-4),
            plain(WEIERSTRASS, 0.5, 0),
            plain(NONCONTINUOUS_RASTRIGIN, 5.12, 0));
    suite.add(new Alias("dmpsorh-f10", new Cec2005Plugin(1), 1e-10));
    suite.add(new Alias("dmpsorh-f11", new Cec2005Plugin(6), 10));
    suite.add(new Alias("dmpsorh-f12", Cec2013Plugin.F6, 50));
    suite.add(new Alias("dmpsorh-f13", Cec2013Plugin.F10, 0.5));
    suite.add(new Alias("dmpsorh-f14", Cec2013Plugin.F15, 5000));
    return suite;
  }

  /** Wen, Li and Xu, numbered as the formulas are printed. */
  public static List<ProblemPlugin> cbmpso() {
    return numbered(
        "cbmpso",
        lopsided(SPHERE, 0.01),
        lopsided(STEP, 0.01),
        lopsided(QUARTIC, 0.01),
        lopsided(LEVY_MONTALVO, 0.01),
        lopsided(GRIEWANK, 0.01),
        lopsided(ROSENBROCK, 0.02));
  }

  /** The function that the third row of that paper's results fits better than its printed one. */
  public static ProblemPlugin cbmpsoOffsetSphere() {
    return new ClassicalPlugin("cbmpso-offset-sphere", lopsided(OFFSET_SPHERE, 0.01));
  }

  /** Xu et al. 2008, who name no thresholds. */
  public static List<ProblemPlugin> eipso() {
    return numbered(
        "eipso",
        small(ACKLEY),
        small(GRIEWANK),
        small(WEIERSTRASS),
        small(RASTRIGIN),
        small(NONCONTINUOUS_RASTRIGIN),
        small(SCHWEFEL));
  }

  /** Liang et al. 2024, who name no thresholds. That of f7 is DMPSORH's, which clears its floor. */
  public static List<ProblemPlugin> dmpsoPerl() {
    return numbered(
        "dmpso-perl",
        plain(SPHERE, 100),
        plain(QUADRIC, 100),
        plain(ROSENBROCK, 2.084),
        plain(GRIEWANK, 600),
        plain(ACKLEY, 32),
        plain(RASTRIGIN, 5),
        plain(ROUNDED_SCHWEFEL, 500, 5e-4),
        plain(WEIERSTRASS, 0.5));
  }

  private static List<ProblemPlugin> numbered(String paper, Form... forms) {
    List<ProblemPlugin> suite = new ArrayList<>();
    for (Form form : forms) {
      suite.add(new ClassicalPlugin(BuiltIn.numbered(paper, suite.size() + 1), form));
    }
    return suite;
  }

  private static Form plain(ClassicalFormula formula, double bound) {
    return plain(formula, bound, USUAL_THRESHOLD);
  }

  private static Form plain(ClassicalFormula formula, double bound, double threshold) {
    return new Form(formula, Rotation.NONE, -bound, bound, threshold, DIMENSION);
  }

  private static Form sparselyRotated(ClassicalFormula formula, double bound, double threshold) {
    return new Form(formula, Rotation.SPARSE, -bound, bound, threshold, DIMENSION);
  }

  private static Form lopsided(ClassicalFormula formula, double threshold) {
    return new Form(formula, Rotation.NONE, -100, 50, threshold, DIMENSION);
  }

  private static Form small(ClassicalFormula formula) {
    return new Form(formula, Rotation.NONE, -formula.bound(), formula.bound(), USUAL_THRESHOLD, 10);
  }
}
