package dev.psokit.experiments.study.internal.code;

import dev.psokit.core.internal.Digest;
import dev.psokit.core.plugin.AlgorithmPlugin;
import dev.psokit.core.plugin.Parameter;
import dev.psokit.core.problem.ArrayProblem;
import dev.psokit.core.swarm.Part;
import dev.psokit.problems.ProblemFile;
import dev.psokit.problems.ProblemPlugin;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.lang3.reflect.FieldUtils;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.problem.Problem;

/**
 * A digest of the user's code behind a plug-in or a problem, which is empty if there is none. It
 * finds that code by looking into the objects, as PSOKit's own may hold a user's lambda, problem or
 * part. Folders store the digest, so what goes into it must not change.
 */
public final class CodeDigest {
  /** Enough that two versions never agree by chance. */
  private static final int BYTES = 16;

  private final ReachedCode code = new ReachedCode();
  private final Map<Class<?>, Optional<Origin>> origins = new HashMap<>();
  private final Map<Class<?>, List<Field>> fields = new HashMap<>();
  private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Deque<Held> waiting = new ArrayDeque<>();
  private final List<String> numbers = new ArrayList<>();
  private final Set<String> words;

  /** An object, and whether the user handed it over and only final fields lead to it. */
  private record Held(Object object, boolean fixed) {}

  private CodeDigest(Set<String> words) {
    this.words = words;
  }

  /** Of the parts that an algorithm offers, those count whose names stand in these values. */
  public static String ofAlgorithm(AlgorithmPlugin plugin, Collection<String> values) {
    Set<String> words = new HashSet<>(List.of(String.join(" ", values).split("[^a-z0-9-]+", -1)));
    return new CodeDigest(words).digest(new Held(plugin, true));
  }

  /** The numbers in an instance follow from the code that made it, so only its classes count. */
  public static String ofProblem(ProblemPlugin plugin, ArrayProblem instance) {
    return plugin instanceof ProblemFile
        ? ""
        : new CodeDigest(Set.of()).digest(new Held(plugin, true), new Held(instance, false));
  }

  static String of(byte[] bytes) {
    return Digest.of(new String(bytes, StandardCharsets.ISO_8859_1), BYTES);
  }

  private String digest(Held... roots) {
    try {
      for (Held root : roots) {
        await(root.object(), root.fixed());
        while (!waiting.isEmpty()) {
          open(waiting.remove());
        }
      }
      Set<String> digests = code.digests();
      return digests.isEmpty() ? "" : Digest.of(digests.toString() + numbers, BYTES);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read the classes of a plug-in or a problem: " + e, e);
    }
  }

  private void await(@Nullable Object object, boolean fixed) {
    boolean unused =
        object instanceof Parameter
            || (object instanceof Part part && !words.contains(part.name()));
    if (object != null && !unused && seen.add(object)) {
      waiting.add(new Held(object, fixed));
    }
  }

  private void open(Held held) throws IOException {
    Object object = held.object();
    Class<?> type = object.getClass();
    if (type.getClassLoader() == null || type.isArray()) {
      contents(object).forEach(item -> await(item, held.fixed()));
      return;
    }
    if (!origins.containsKey(type)) {
      origins.put(type, code.add(type));
    }
    boolean users = Objects.requireNonNull(origins.get(type)).isPresent();
    for (Field field : fields.computeIfAbsent(type, CodeDigest::fields)) {
      Object value = read(field, object);
      boolean fixed = held.fixed() && Modifier.isFinal(field.getModifiers());
      if (field.getType().isPrimitive()) {
        // A long is more often a time or a seed than a setting.
        if (users && fixed && field.getType() != long.class) {
          numbers.add(
              value instanceof Number n
                  ? Double.toHexString(n.doubleValue())
                  : String.valueOf(value));
        }
      } else if (value != null && (!users || isJMetals(field) || belongsTo(type, value))) {
        await(value, fixed);
      }
    }
  }

  private static Collection<?> contents(Object holder) {
    if (holder instanceof Object[] array) {
      return Arrays.asList(array);
    }
    if (holder instanceof Map<?, ?> map) {
      return map.values();
    }
    return holder instanceof Collection<?> items ? items : List.of();
  }

  private static boolean isJMetals(Field field) {
    return field.getDeclaringClass().getName().startsWith("org.uma.jmetal.");
  }

  /**
   * Whether an object in a user's field is part of the holder. A collection is not, as runs may
   * fill it, and neither is the object in which the holder was declared, which may run the study.
   */
  private static boolean belongsTo(Class<?> holder, Object held) {
    Class<?> type = held.getClass();
    if (held instanceof Problem
        || held instanceof AlgorithmPlugin
        || held instanceof ProblemPlugin) {
      return true;
    }
    return !type.isArray()
        && !holder.getName().startsWith(type.getName() + "$")
        && type.getClassLoader() != null
        && !type.getName().startsWith("dev.psokit.core.")
        && Objects.equals(
            type.getProtectionDomain().getCodeSource(),
            holder.getProtectionDomain().getCodeSource());
  }

  /** A transient field is left out, as an executor on Spark would not get it. */
  private static List<Field> fields(Class<?> type) {
    try {
      return FieldUtils.getAllFieldsList(type).stream()
          .filter(field -> (field.getModifiers() & (Modifier.STATIC | Modifier.TRANSIENT)) == 0)
          .sorted(Comparator.comparing(Field::getName))
          .toList();
    } catch (NoClassDefFoundError e) {
      return List.of(); // A field has the type of an optional library, which is absent.
    }
  }

  private static @Nullable Object read(Field field, Object holder) {
    try {
      return field.trySetAccessible() ? field.get(holder) : null;
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(field + " was made accessible", e);
    }
  }
}
