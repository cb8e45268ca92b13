package dev.psokit.core.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Passes a run's notices on, and keeps those that cast doubt on its result. */
final class Notices {
  private final Consumer<String> listener;
  private final List<String> warnings = new ArrayList<>();

  Notices(Consumer<String> listener) {
    this.listener = listener;
  }

  void tell(String notice) {
    listener.accept(notice);
  }

  void warn(String warning) {
    warnings.add(warning);
    tell(warning);
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }
}
