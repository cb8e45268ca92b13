package dev.psokit.experiments.study.internal.code;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.lang3.StringUtils;
import org.objectweb.asm.Type;

/**
 * The methods that some classes can reach within their own jars or folders, and the resources that
 * those methods name. A {@code main} method that only sets a study up is not among them.
 */
final class ReachedCode {
  /** Stands for all that can be called on an instance of a class. */
  private static final String INSTANCE = "";

  private static final String INITIALIZER = "<clinit>()V";
  private static final Pattern LOADING =
      Pattern.compile("(getResource|getSystemResource|getBundle|forName|loadClass).*");
  private static final Pattern CLASS_NAME = Pattern.compile("[\\p{javaJavaIdentifierPart}.]+");

  private final Map<Place, ClassFile> classes = new HashMap<>();
  private final Set<Visit> seen = new HashSet<>();
  private final Deque<Visit> waiting = new ArrayDeque<>();
  private final Set<String> digests = new TreeSet<>();
  private final Map<Origin, Set<String>> texts = new HashMap<>();
  private final Set<Origin> loading = new HashSet<>();

  private record Place(Origin origin, String name) {}

  private record Visit(Place place, String signature) {}

  /** Adds the class of an object, and returns where it comes from if it is a user's. */
  Optional<Origin> add(Class<?> type) throws IOException {
    String name = StringUtils.substringBefore(Type.getInternalName(type), "$$Lambda");
    Optional<Origin> origin = Origin.ofUsers(type.getClassLoader(), name);
    if (origin.isPresent() && type.isHidden()) {
      // A lambda does not tell which of its class's lambdas it is, so all of its type count.
      List<String> types = Arrays.stream(type.getInterfaces()).map(Type::getInternalName).toList();
      for (ClassFile.Lambda lambda : read(new Place(origin.get(), name)).lambdas()) {
        if (types.contains(lambda.type())) {
          digests.add(lambda.body().toString());
          follow(origin.get(), lambda.body().owner(), lambda.body().signature());
        }
      }
    } else if (origin.isPresent()) {
      await(new Place(origin.get(), name), INSTANCE);
    }
    return origin;
  }

  /** A text for each method and resource, in an order that does not depend on how they were met. */
  Set<String> digests() throws IOException {
    while (!waiting.isEmpty()) {
      while (!waiting.isEmpty()) {
        visit(waiting.remove());
      }
      for (Origin origin : loading) {
        for (String text : textsOf(origin)) {
          if (CLASS_NAME.matcher(text).matches()) {
            follow(origin, text.replace('.', '/'), INSTANCE);
          }
        }
      }
    }
    for (Origin origin : loading) {
      Set<String> packages =
          classes.keySet().stream()
              .map(place -> FilenameUtils.getPath(place.name()))
              .collect(Collectors.toSet());
      digests.addAll(origin.resources(packages, textsOf(origin)));
    }
    return digests;
  }

  private void visit(Visit visit) throws IOException {
    Place place = visit.place();
    String signature = visit.signature();
    ClassFile file = read(place);
    await(place, INITIALIZER);
    if (signature.startsWith("<init>")) {
      await(place, INSTANCE);
    } else if (signature.equals(INSTANCE)) {
      digests.add(place.name());
      file.methods().entrySet().stream()
          .filter(method -> method.getValue().ofInstances())
          .forEach(method -> await(place, method.getKey()));
    }
    ClassFile.Method method = file.methods().get(signature);
    if (method == null) {
      // It is inherited. A superclass counts even if it comes from another of the user's jars.
      Origin.ofUsers(place.origin().loader(), file.superclass())
          .ifPresent(origin -> await(new Place(origin, file.superclass()), signature));
      for (String name : file.interfaces()) {
        follow(place.origin(), name, signature);
      }
      return;
    }
    digests.add(method.digest());
    textsOf(place.origin()).addAll(method.texts());
    for (ClassFile.Member use : method.uses()) {
      if (use.owner().startsWith("java/") && LOADING.matcher(use.signature()).matches()) {
        loading.add(place.origin());
      }
      follow(place.origin(), use.owner(), use.signature());
    }
  }

  private void follow(Origin from, String name, String signature) throws IOException {
    Place place = new Place(from, name);
    if (classes.containsKey(place)
        || (!name.startsWith("java/")
            && Origin.ofUsers(from.loader(), name).equals(Optional.of(from)))) {
      await(place, signature);
    }
  }

  private void await(Place place, String signature) {
    Visit visit = new Visit(place, signature);
    if (seen.add(visit)) {
      waiting.add(visit);
    }
  }

  private Set<String> textsOf(Origin origin) {
    return texts.computeIfAbsent(origin, absent -> new HashSet<>());
  }

  private ClassFile read(Place place) throws IOException {
    ClassFile file = classes.get(place);
    if (file == null) {
      file = new ClassFile(place.origin().read(place.name() + ".class"));
      classes.put(place, file);
    }
    return file;
  }
}
