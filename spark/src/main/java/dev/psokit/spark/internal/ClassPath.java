package dev.psokit.spark.internal;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The driver's jars and folders of classes, less those that come with Spark. */
final class ClassPath {
  /** Spark's largest jars, for a class path on which they do not share a folder. */
  private static final Pattern OF_SPARK =
      Pattern.compile(
          "(spark-.*_2\\.13|scala|hadoop-client|netty|rocksdbjni|icu4j|zstd-jni)-.*\\.jar");

  private ClassPath() {}

  /**
   * The entries of the context class loader, such as the user's plug-in jars, and of its parents.
   *
   * @param local whether the executor shares the JVM's own class path
   */
  static Set<Path> entries(boolean local) {
    Set<Path> entries = new LinkedHashSet<>();
    // Under spark-submit the JVM's class path is Spark's, and PSOKit comes from another loader.
    if (!local && ClassLoader.getSystemClassLoader().equals(ClassPath.class.getClassLoader())) {
      Pattern.compile(File.pathSeparator)
          .splitAsStream(System.getProperty("java.class.path"))
          .filter(entry -> !entry.isEmpty())
          .forEach(entry -> entries.add(Path.of(entry).toAbsolutePath().normalize()));
      dropSpark(entries);
    }
    for (ClassLoader loader = Thread.currentThread().getContextClassLoader();
        loader != null;
        loader = loader.getParent()) {
      if (loader instanceof URLClassLoader jars) {
        Arrays.stream(jars.getURLs()).forEach(url -> file(url).ifPresent(entries::add));
      }
    }
    entries.removeIf(entry -> !Files.exists(entry) || isOfSpark(entry));
    return entries;
  }

  /** Drops the folder that holds Spark's jars, unless PSOKit's have been put beside them. */
  private static void dropSpark(Set<Path> entries) {
    Set<Path> folders = new HashSet<>();
    entries.stream().filter(ClassPath::isOfSpark).forEach(jar -> folders.add(jar.getParent()));
    entries.stream()
        .filter(entry -> String.valueOf(entry.getFileName()).startsWith("psokit"))
        .forEach(jar -> folders.remove(jar.getParent()));
    entries.removeIf(entry -> folders.contains(entry.getParent()));
  }

  private static boolean isOfSpark(Path entry) {
    return OF_SPARK.matcher(String.valueOf(entry.getFileName())).matches();
  }

  private static Optional<Path> file(URL url) {
    try {
      return url.getProtocol().equals("file")
          ? Optional.of(Path.of(url.toURI()))
          : Optional.empty();
    } catch (URISyntaxException e) {
      return Optional.of(Path.of(url.getPath()));
    }
  }

  /** A copy under a name of its own: Spark takes no folders, and no two jars of one name. */
  static void copyAsJar(Path entry, Path jar) {
    try {
      Files.createDirectories(jar.getParent());
      if (!Files.isDirectory(entry)) {
        Files.copy(entry, jar, StandardCopyOption.REPLACE_EXISTING);
        return;
      }
      try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar));
          Stream<Path> files = Files.walk(entry)) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          String name = entry.relativize(file).toString().replace(File.separatorChar, '/');
          if (!name.startsWith(".")) {
            out.putNextEntry(new JarEntry(name));
            Files.copy(file, out);
          }
        }
      }

    } catch (IOException e) {
      throw new UncheckedIOException("cannot send " + entry + " to Spark: " + e, e);
    }
  }
}
