package dev.psokit.files.internal.formula;

import static org.assertj.core.api.Assertions.assertThat;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.problem.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.objecthunter.exp4j.ExpressionBuilder;
import net.objecthunter.exp4j.function.Function;
import net.objecthunter.exp4j.operator.Operator;
import org.junit.jupiter.api.Test;

/** Drawn formulas, against release 0.1.0's reading by exp4j and against themselves. */
class DrawnFormulaTest {
  /** A longer run: {@code -Dpsokit.formulas=1000000}. */
  private static final int DRAWS = Integer.getInteger("psokit.formulas", 3000);

  private static final String[] UNARY =
      ("abs sign floor ceil round sqrt cbrt exp expm1 ln log log1p log2 log10 sin cos tan asin acos"
              + " atan sinh cosh tanh")
          .split(" ", -1);
  private static final String[] BINARY = {"pow", "atan2", "hypot", "mod", "min", "max"};

  private final Random random = new Random(1);

  private String pick(String... options) {
    return options[random.nextInt(options.length)];
  }

  /** A formula of the release, with a space after each token. Brackets are rare on purpose. */
  private String draw(int depth) {
    return switch (depth == 0 ? 0 : random.nextInt(10)) {
      case 0 -> pick("v0", "v1", "v0", "v1", "2", "3", "0.5", "0", "1e-7") + " ";
      case 1 -> pick("- ", "- ", "+ ") + draw(depth - 1);
      case 2 -> "( " + draw(depth - 1) + ") ";
      case 3 -> pick(UNARY) + "( " + draw(depth - 1) + ") ";
      case 4 -> pick(BINARY) + "( " + draw(depth - 1) + ", " + draw(depth - 1) + ") ";
      default -> draw(depth - 1) + pick("+ ", "- ", "* ", "/ ", "^ ") + draw(depth - 1);
    };
  }

  private static Function function(String name, int arity, DoubleBinaryOperator body) {
    return new Function(name, arity) {
      @Override
      public double apply(double... arguments) {
        return body.applyAsDouble(arguments[0], arguments[arity - 1]);
      }
    };
  }

  private static double released(String text, double[] point) {
    return new ExpressionBuilder(text)
        .implicitMultiplication(false)
        .functions(
            function("sign", 1, (x, y) -> Math.signum(x)),
            function("round", 1, (x, y) -> Math.rint(x)),
            function("ln", 1, (x, y) -> Math.log(x)),
            function("atan2", 2, Math::atan2),
            function("hypot", 2, Math::hypot),
            function("mod", 2, (x, y) -> x - y * Math.floor(x / y)),
            function("min", 2, Math::min),
            function("max", 2, Math::max))
        .operator(
            new Operator("/", 2, true, Operator.PRECEDENCE_DIVISION) {
              @Override
              public double apply(double... arguments) {
                return arguments[0] / arguments[1];
              }
            })
        .variables("v0", "v1")
        .build()
        .setVariable("v0", point[0])
        .setVariable("v1", point[1])
        .evaluate();
  }

  private static Scope scope() {
    Scope scope = new Scope(1e-6);
    scope.addVariable("v0", List.of(Variable.real("v0", 0, 4)), false);
    scope.addVariable("v1", List.of(Variable.integer("v1", -4, 4)), false);
    return scope;
  }

  private double[] point() {
    double whole = random.nextInt(4) + 1;
    double real = random.nextBoolean() ? 4 * random.nextDouble() : Math.nextDown(whole);
    return new double[] {real, random.nextInt(9) - 4};
  }

  @Test
  void aFormulaKeepsTheReleasesDefinitionAndBitsOrIsMarkedAsCorrected() {
    int compared = 0;
    for (int i = 0; i < DRAWS; i++) {
      String text = draw(1 + i % 5);
      Formula formula = Formula.read(i % 2 == 0 ? text : text.replace(" ", ""), scope());
      assertThat(formula.definition().replace("'", "")).isEqualTo(text.replace(" ", ""));
      if (!formula.definition().contains("'")) {
        double[] point = point();
        assertThat((Double) Tape.values(formula.value(), point)[0])
            .as("%s at %s, %s", text, point[0], point[1])
            .isEqualTo((Double) released(text, point));
        compared++;
      }
    }
    assertThat(compared).isGreaterThan(DRAWS * 4 / 5);
  }

  @Test
  void aConstraintKeepsTheReleasesDefinitionAndBits() {
    int draws = DRAWS / 10;
    int compared = 0;
    for (int i = 0; i < draws; i++) {
      String left = i % 2 == 0 ? draw(2) : "abs( " + draw(2) + ")";
      String right = draw(1);
      Rule rule = Rule.constraint(i % 3 == 0 ? right + ">=" + left : left + "<=" + right, scope());
      String difference = "(" + left + ") - (" + right + ")";
      if (!rule.definition().contains("'")) {
        double[] point = point();
        assertThat(rule.definition()).isEqualTo(difference.replace(" ", "") + "<=0");
        assertThat((Double) Tape.values(rule.constraints().get(0).excess(), point)[0])
            .isEqualTo((Double) released(difference, point));
        compared++;
      }
    }
    assertThat(compared).isGreaterThan(draws * 4 / 5);
  }

  @Test
  void aListGivesWhatEachOfItsElementsWould() {
    for (int i = 0; i < DRAWS / 3; i++) {
      // Powers are left out, as those of a list are multiplied out and differ in the last digit.
      String text =
          ("if(" + draw(2) + pick("<", "<=", "==", ">") + draw(2) + ", w, 1) * (" + draw(4) + ")")
              .replace("v0", "w")
              .replace("^", "*")
              .replace("pow", "max");
      Scope scope = scope();
      scope.addVariable("w", Variable.real("w", -4, 4).list(3), true);
      double[] point = random.doubles(5, -4, 4).toArray();
      double[] elements =
          IntStream.rangeClosed(1, 3)
              .mapToObj(k -> Formula.read(text.replace("w", "w[" + k + "]"), scope))
              .mapToDouble(element -> Tape.values(element.value(), point)[0])
              .toArray();

      assertThat(Tape.values(FormulaParser.parse(text, scope).term().numbers(), point))
          .as(text)
          .isEqualTo(elements);
    }
  }

  @Test
  void anyTextIsReadOrRefused() {
    String[] pieces =
        ("v0 v1 w c name 'a' \"b\" 1 2.5 1e999 . + - * / ^ ** ² ⁻¹ ( ( ) ) [ ] , < <= == = != >= and"
                + " or not not( if( sum( min( mean( mod( log2( abs( pi ? ' \\ { \uD83D\uDE00 \0")
            .split(" ", -1);
    int read = 0;
    for (int i = 0; i < DRAWS * 3; i++) {
      List<String> tokens = new ArrayList<>(List.of(draw(i % 4).split(" ", -1)));
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        tokens.set(random.nextInt(tokens.size()), pick(pieces));
        if (random.nextBoolean()) {
          tokens.add(random.nextInt(tokens.size() + 1), pick(pieces));
        }
      }
      read += reads(tokens.stream().collect(Collectors.joining(pick(" ", ""))), i % 3) ? 1 : 0;
    }
    assertThat(read).isBetween(DRAWS / 100, DRAWS);
  }

  private boolean reads(String text, int kind) {
    Scope scope = scope();
    scope.addVariable("w", Variable.real("w", 0, 1).list(2), true);
    scope.addVariable("name", List.of(Variable.oneOf("name", "a", "b")), false);
    scope.addList("c", new double[] {2, 1}, true);
    try {
      Node node =
          switch (kind) {
            case 0 -> Formula.read(text, scope).value();
            case 1 -> Rule.condition(text + " >= w", scope).constraints().get(0).excess();
            default -> Equation.read("c = " + text, scope).fitted();
          };
      assertThat(Tape.values(node, random.doubles(5).toArray())).hasSize(node.size());
      return true;
    } catch (InvalidInputException e) {
      assertThat(e).as(text).message().isNotBlank();
      return false;
    }
  }
}
