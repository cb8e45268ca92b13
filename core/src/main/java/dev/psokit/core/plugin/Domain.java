package dev.psokit.core.plugin;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.internal.Names;
import dev.psokit.core.internal.Numbers;
import java.util.List;

/**
 * The values that a {@link Parameter} allows, or those that tuning tries. Immutable. Its {@code
 * toString} is for people.
 */
public sealed interface Domain {
  /**
   * The numbers between two ends, both included.
   *
   * @param least the lower end
   * @param most the upper end
   * @param whole whether only whole numbers belong to it
   * @param logarithmic whether equal ratios count as equal steps, as for a size or a tolerance
   */
  record Interval(double least, double most, boolean whole, boolean logarithmic) implements Domain {
    @Override
    public String toString() {
      return Numbers.text(least) + " to " + Numbers.text(most) + (logarithmic ? ", log scale" : "");
    }
  }

  /**
   * Alternatives in no order.
   *
   * @param names each as {@link Settings#with(String, String)} reads it
   */
  record Choices(List<String> names) implements Domain {
    /** Refuses a name that is listed twice, without regard to case. */
    public Choices {
      names = List.copyOf(names);
      if (names.stream().map(Names::normal).distinct().count() < names.size()) {
        throw new InvalidInputException("the choices must differ, unlike " + names);
      }
    }

    @Override
    public String toString() {
      return String.join(", ", names);
    }
  }

  /**
   * Any number of some names, written {@code a+b}, or {@code none}.
   *
   * @param names those that may be chosen, in the order in which a value lists them
   */
  record Subsets(List<String> names) implements Domain {
    /** How the empty subset is written. */
    public static final String NONE = "none";

    /** Refuses a name that is listed twice, is "none" or holds a plus sign. */
    public Subsets {
      names = new Choices(names).names();
      if (names.stream().anyMatch(name -> name.contains("+") || Names.normal(name).equals(NONE))) {
        throw new InvalidInputException("no name may be 'none' or hold a '+', as in " + names);
      }
    }

    @Override
    public String toString() {
      return "none, or any of " + String.join(", ", names) + ", joined by +";
    }
  }
}
