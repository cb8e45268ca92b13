package dev.psokit.files.internal.formula;

import static org.assertj.core.api.Assertions.assertThat;

import dev.psokit.core.problem.Variable;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CorrectionsTest {
  @Test
  void log2IsExactAtEveryPowerOfTwo() {
    for (int power = -1074; power <= 1023; power++) {
      assertThat(FirstFormulas.log2(Math.scalb(1.0, power))).isEqualTo(power);
    }
  }

  @Test
  void log2CountsTheBitsOfWholeNumbers() {
    for (int bits = 2; bits <= 52; bits++) {
      assertThat(Math.ceil(FirstFormulas.log2((1L << bits) + 1))).isEqualTo(bits + 1);
      assertThat(Math.floor(FirstFormulas.log2((1L << bits) - 1))).isEqualTo(bits - 1);
    }
  }

  @Test
  void log10AndRootsAreExactWhereTheyCanBe() {
    for (int n = -300; n <= 300; n++) {
      assertThat(Operation.LOG10.apply(Double.parseDouble("1e" + n), 0)).isEqualTo(n);
      assertThat(Operation.CBRT.apply(n * n * n, 0)).isEqualTo(n);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "-1e-20, 3, 2.9999999999999996",
    "1e-20, -3, -2.9999999999999996",
    "1e17, 3, 1",
    "-1e17, 3, 2",
    "1e308, 0.5, 0",
    "-1, 3, 2",
    "1, 0.1, 0",
    "1, 0, NaN"
  })
  void modIsTheRemainder(double x, double y, Double expected) {
    assertThat((Double) FirstFormulas.mod(x, y)).isEqualTo(expected);
  }

  @Test
  void modHasTheDivisorsSignAndIsSmallerThanIt() {
    Random random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      double y = (random.nextInt(40) - 19.5) / 5;
      double multiple = y * (random.nextInt(41) - 20);
      double x =
          i % 2 == 0
              ? Math.nextAfter(multiple, random.nextGaussian() * 1e9)
              : Math.scalb(random.nextGaussian(), random.nextInt(200) - 100);
      assertThat(FirstFormulas.mod(x, y) * Math.signum(y))
          .isBetween(-0.0, Math.nextDown(Math.abs(y)));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          x² | v0^2
          x²³ | v0^23
          x²^3 | v0^2'^3
          log2(2^28) | log2(2^28)
          log2(2^29) | log2(2^29)'
          log2(1 + x / 2) + log2(abs(n)) | log2(1+v0/2)+log2(abs(v1))
          log2(1e9 * x) | log2(1000000000*v0)'
          mod(-1, 3) + mod(x, 3) + mod(2 * n, -3) | mod(-1,3)+mod(v0,3)+mod(2*v1,-3)
          mod(-1e-20, 3) | mod(-1e-20,3)'
          mod(x - 1, 3) | mod(v0-1,3)'
          mod(x, 0.1) | mod(v0,0.1)'
          """)
  void onlyAFormulaWhoseValuesMayHaveChangedHasANewDefinition(String text, String definition) {
    Scope scope = new Scope(0);
    scope.addVariable("x", List.of(Variable.real("x", 0, 9)), false);
    scope.addVariable("n", List.of(Variable.integer("n", -99, 99)), false);

    assertThat(Formula.read(text, scope).definition()).isEqualTo(definition);
  }
}
