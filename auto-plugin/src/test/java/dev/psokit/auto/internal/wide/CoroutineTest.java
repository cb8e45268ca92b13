package dev.psokit.auto.internal.wide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class CoroutineTest {
  private final List<String> steps = new ArrayList<>();
  private final Coroutine coroutine = new Coroutine(this::work);

  private void work() {
    try {
      steps.add("begun");
      coroutine.pause();
      throw new ArithmeticException("mine");
    } finally {
      steps.add("unwound");
    }
  }

  @Test
  void anExceptionOfTheWorkReachesTheCaller() {
    try (coroutine) {
      coroutine.resume();
      assertThat(steps).containsExactly("begun");

      assertThatThrownBy(coroutine::resume).isInstanceOf(ArithmeticException.class);
    }
  }

  @Test
  void closingUnwindsTheWorkAndKeepsAnInterrupt() {
    Thread.currentThread().interrupt();
    coroutine.resume();

    coroutine.close();

    assertThat(Thread.interrupted()).isTrue();
    assertThat(steps).containsExactly("begun", "unwound");
  }
}
