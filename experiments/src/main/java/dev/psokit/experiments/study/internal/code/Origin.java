package dev.psokit.experiments.study.internal.code;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URL;
import java.net.URLConnection;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * A jar or a folder from which a class loader takes classes.
 *
 * @param root the URL to which the path of a class or a resource is added
 */
record Origin(ClassLoader loader, String root) {
  /**
   * PSOKit's packages and its libraries', which change with its releases. Users copy the manual's
   * examples with their packages, and edit them.
   */
  private static final Pattern PSOKITS =
      Pattern.compile("dev/psokit/(?!examples/)|org/apache/commons/|com/fasterxml/|org/yaml/");

  /** A jar of jMetal's has one of these files, and so has a jar into which it was merged. */
  private static final List<String> SIGNS_OF_JMETAL =
      List.of(
          "META-INF/maven/org.uma.jmetal/jmetal-core/pom.properties",
          "META-INF/maven/org.uma.jmetal/jmetal-problem/pom.properties");

  /** A shorter text, such as "/" or "x", begins the names of too many files to name any. */
  private static final int SHORTEST_NAME = 3;

  /**
   * Where a user's class comes from. It is empty for those of Java, PSOKit and jMetal's own jars.
   *
   * @param name the class's internal name
   */
  static Optional<Origin> ofUsers(@Nullable ClassLoader loader, String name) throws IOException {
    if (loader == null || isPsokits(name)) {
      return Optional.empty();
    }
    URL url = loader.getResource(name + ".class");
    if (url == null || url.getProtocol().equals("jrt")) {
      return Optional.empty();
    }
    Origin origin = new Origin(loader, rootOf(url, name));
    return name.startsWith("org/uma/jmetal/") && origin.holdsJMetal()
        ? Optional.empty()
        : Optional.of(origin);
  }

  private static boolean isPsokits(String path) {
    return PSOKITS.matcher(path).lookingAt();
  }

  private static String rootOf(URL url, String path) {
    return url.toString()
        .replaceFirst("([^/:]*/){" + StringUtils.countMatches(path, '/') + "}[^/:]*$", "");
  }

  private boolean holdsJMetal() throws IOException {
    for (String sign : SIGNS_OF_JMETAL) {
      if (Collections.list(loader.getResources(sign)).stream()
          .anyMatch(url -> rootOf(url, sign).equals(root))) {
        return true;
      }
    }
    return false;
  }

  byte[] read(String path) throws IOException {
    URLConnection connection =
        Objects.requireNonNull(loader.getResource(path), path).openConnection();
    // A cached jar stays open, and keeps its content after the file has been replaced.
    connection.setUseCaches(false);
    try (InputStream in = connection.getInputStream()) {
      return in.readAllBytes();
    }
  }

  /**
   * The digests of the resources whose path, from the root or from one of these packages, begins
   * with one of these texts. A program may compute the rest of the name.
   */
  List<String> resources(Set<String> packages, Set<String> texts) throws IOException {
    if (root.startsWith("file:")) {
      return resources(pathOf(root), packages, texts);
    }
    if (!root.matches("jar:file:[^!]*!/")) {
      return List.of();
    }
    try (FileSystem jar =
        FileSystems.newFileSystem(pathOf(StringUtils.substringBetween(root, "jar:", "!/")))) {
      return resources(jar.getPath("/"), packages, texts);
    }
  }

  private static Path pathOf(String url) {
    return Path.of(URI.create(url.replace(" ", "%20")));
  }

  private static List<String> resources(Path top, Set<String> packages, Set<String> texts)
      throws IOException {
    List<String> starts =
        texts.stream()
            // The marks at which a concatenation and a format put their arguments.
            .map(text -> text.split("[\\x01%]", -1)[0].replaceFirst("^/", ""))
            .filter(start -> start.length() >= SHORTEST_NAME)
            .flatMap(
                start ->
                    Stream.concat(Stream.of(start), packages.stream().map(name -> name + start)))
            .toList();
    List<String> digests = new ArrayList<>();
    try (Stream<Path> all = Files.walk(top)) {
      for (Path file : all.filter(Files::isRegularFile).toList()) {
        String path = FilenameUtils.separatorsToUnix(top.relativize(file).toString());
        if (!path.matches("META-INF/.*|.*\\.(class|java)")
            && !isPsokits(path)
            && starts.stream().anyMatch(path::startsWith)) {
          digests.add(path + CodeDigest.of(Files.readAllBytes(file)));
        }
      }
    }
    return digests;
  }
}
