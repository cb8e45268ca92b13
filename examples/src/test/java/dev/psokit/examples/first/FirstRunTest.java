package dev.psokit.examples.first;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FirstRunTest {
  @Test
  void findsTheBottomOfTheBowl() {
    assertThat(FirstRun.solve().objectives()[0]).isLessThan(1e-8);
  }
}
