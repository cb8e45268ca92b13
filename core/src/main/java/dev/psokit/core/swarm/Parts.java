package dev.psokit.core.swarm;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.internal.Discovery;
import dev.psokit.core.plugin.Parameter;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The parts that the thread's context class loader offers. Thread-safe. */
public final class Parts {
  private static final Discovery<Part> DISCOVERY = new Discovery<>(Part.class, Parts::checkedName);

  private Parts() {}

  /** All of them, sorted by name. */
  public static List<Part> all() {
    return DISCOVERY.find().plugins();
  }

  /** One line for each part that was left out because it is broken or its name is taken. */
  public static List<String> warnings() {
    return DISCOVERY.find().warnings();
  }

  /**
   * Refuses a part that users could not choose or set.
   *
   * @throws InvalidInputException if its name, or the name of one of its parameters, cannot be used
   */
  public static void check(Part part) {
    String name = part.name();
    if (!name.matches("[a-z0-9]+(-[a-z0-9]+)*") || name.equals("none")) {
      throw new InvalidInputException(
          "a part's name must be in lower-kebab-case and not 'none', but is '" + name + "'");
    }
    Set<String> taken = new HashSet<>(List.of("chance", "rounds"));
    for (Parameter<?> parameter : part.parameters()) {
      if (!taken.add(parameter.name())) {
        throw new InvalidInputException(
            "the name " + name + "." + parameter + " is taken; give that parameter another");
      }
    }
  }

  private static String checkedName(Part part) {
    check(part);
    return part.name();
  }
}
