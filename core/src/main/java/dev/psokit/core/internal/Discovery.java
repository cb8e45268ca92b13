package dev.psokit.core.internal;

import java.security.CodeSource;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The plug-ins of one kind that the thread's context class loader offers. One that is broken, or
 * whose name is taken, is left out with a warning.
 */
public final class Discovery<T> {
  private final Class<T> service;
  private final Function<T, String> nameOf;
  private @Nullable Found<T> latest;

  /** What a class loader offers, sorted by name, and what was left out. */
  public record Found<T>(ClassLoader loader, List<T> plugins, List<String> warnings) {}

  public Discovery(Class<T> service, Function<T, String> nameOf) {
    this.service = service;
    this.nameOf = nameOf;
  }

  @SuppressWarnings("ReferenceEquality")
  public synchronized Found<T> find() {
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    ClassLoader loader = context == null ? service.getClassLoader() : context;
    if (latest == null || latest.loader() != loader) {
      latest = load(loader);
    }
    return latest;
  }

  private Found<T> load(ClassLoader loader) {
    Map<String, T> byName = new TreeMap<>();
    List<String> warnings = new ArrayList<>();
    Iterator<T> providers = ServiceLoader.load(service, loader).iterator();
    while (true) {
      try {
        if (!providers.hasNext()) {
          return new Found<>(loader, List.copyOf(byName.values()), List.copyOf(warnings));
        }
        T plugin = providers.next();
        String name = Names.normal(nameOf.apply(plugin));
        if (byName.putIfAbsent(name, plugin) != null) {
          warnings.add(origin(plugin.getClass()) + ": the name '" + name + "' is taken");
        }
      } catch (ServiceConfigurationError | LinkageError | RuntimeException e) {
        warnings.add("a plug-in cannot be loaded: " + e);
      }
    }
  }

  private static String origin(Class<?> type) {
    CodeSource source = type.getProtectionDomain().getCodeSource();
    return source == null ? type.getName() : source.getLocation().getPath();
  }
}
