package dev.psokit.cli;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The user's jars, with their jMetal ahead of the one in the command. PSOKit's classes are loaded a
 * second time here, so that they and the user's problem link to the same jMetal.
 */
final class UsersJMetal extends URLClassLoader {
  private static final String NAME = "users-jmetal";
  private static final String JMETAL = "org.uma.jmetal.";

  /** A class of each of the jMetal modules that the command holds. */
  private static final String[] SIGNS = {
    "org/uma/jmetal/problem/Problem.class",
    "org/uma/jmetal/problem/singleobjective/Sphere.class",
    "org/uma/jmetal/algorithm/multiobjective/nsgaii/NSGAII.class",
    "org/uma/jmetal/lab/experiment/Experiment.class"
  };

  private UsersJMetal(URL[] jars) {
    super(NAME, jars, UsersJMetal.class.getClassLoader());
  }

  /** Whether this is already the second copy of the command. */
  static boolean isInUse() {
    return NAME.equals(UsersJMetal.class.getClassLoader().getName());
  }

  static boolean isAmong(URLClassLoader jars) {
    for (String sign : SIGNS) {
      if (jars.findResource(sign) != null) {
        return true;
      }
    }
    return false;
  }

  /** Runs the whole command on these jars, and returns its status. */
  static int run(URL[] jars, Terminal terminal, @Nullable Path pluginFolder, String[] args)
      throws IOException {
    try (UsersJMetal loader = new UsersJMetal(jars)) {
      Method run =
          loader
              .loadClass(Main.class.getName())
              .getDeclaredMethod("runAgain", Object[].class, Path.class, String[].class);
      run.setAccessible(true);
      return (int) run.invoke(null, terminal.parts(), pluginFolder, args);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("the command cannot start on the jMetal of --plugins", e);
    }
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (!name.startsWith(JMETAL) && !name.startsWith("dev.psokit.")) {
      return super.loadClass(name, resolve);
    }
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      if (loaded != null) {
        return loaded;
      }
      String file = name.replace('.', '/') + ".class";
      boolean users =
          (name.startsWith(JMETAL) && findResource(file) != null)
              || getParent().getResource(file) == null;
      return users ? findClass(name) : copy(Class.forName(name, false, getParent()), file);
    }
  }

  private Class<?> copy(Class<?> original, String file) throws ClassNotFoundException {
    if (getDefinedPackage(original.getPackageName()) == null) {
      String version = original.getPackage().getImplementationVersion();
      definePackage(original.getPackageName(), null, null, null, null, version, null, null);
    }
    try (InputStream in = Objects.requireNonNull(getParent().getResourceAsStream(file))) {
      byte[] code = in.readAllBytes();
      return defineClass(original.getName(), code, 0, code.length, original.getProtectionDomain());
    } catch (IOException e) {
      throw new ClassNotFoundException(original.getName(), e);
    }
  }
}
