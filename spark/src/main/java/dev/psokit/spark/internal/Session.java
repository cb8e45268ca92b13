package dev.psokit.spark.internal;

import dev.psokit.core.InvalidInputException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;
import org.apache.spark.SparkContext$;
import org.apache.spark.SparkFiles;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/** A quiet Spark context whose executors have the driver's classes. */
final class Session implements AutoCloseable {
  private static final String LOG_CONFIGURATION = "log4j2.configurationFile";

  /** A JVM has one context at most, and this is the one that waits for its run. */
  private static final AtomicReference<@Nullable Session> PARKED = new AtomicReference<>();

  private final Master master;
  private final JavaSparkContext context;
  private final boolean borrowed;

  private Session(Master master, JavaSparkContext context, boolean borrowed) {
    this.master = master;
    this.context = context;
    this.borrowed = borrowed;
  }

  /** Starts a context, or borrows the running one if the master is left to Spark. */
  static Session open(Master master) {
    Session parked = PARKED.getAndSet(null);
    if (parked != null) {
      if (parked.master.equals(master) && !parked.context.sc().isStopped()) {
        return parked;
      }
      parked.close();
    }
    quietLogging();
    boolean borrowed = master.url().isEmpty() && SparkContext$.MODULE$.getActive().isDefined();
    return new Session(
        master,
        borrowed ? new JavaSparkContext(SparkContext.getOrCreate()) : start(master),
        borrowed);
  }

  private static JavaSparkContext start(Master master) {
    SparkConf settings =
        new SparkConf()
            .setIfMissing("spark.app.name", "PSOKit")
            .setIfMissing("spark.ui.enabled", "false")
            .setIfMissing("spark.ui.showConsoleProgress", "false");
    if (!master.url().isEmpty()) {
      settings.setMaster(master.url());
    } else if (settings.contains("spark.master")) {
      // spark-submit has set up its logging before this code runs.
      settings.setIfMissing("spark.log.level", "ERROR");
    } else {
      throw new InvalidInputException(
          "the Spark master 'submit' needs spark-submit; use it, or name a master");
    }
    if (master.onThisMachine() && !settings.contains("spark.driver.host")) {
      settings.set("spark.driver.host", "127.0.0.1");
    }
    try {
      return new JavaSparkContext(settings);
    } catch (Exception e) { // Scala throws checked exceptions without declaring them.
      String cause = ExceptionUtils.getRootCauseMessage(e).lines().findFirst().orElse("");
      throw new InvalidInputException(
          "Spark did not start on %s (%s); -Dspark.log.level=INFO shows more"
              .formatted(settings.get("spark.master"), cause),
          e);
    }
  }

  private static void quietLogging() {
    URL quiet = Session.class.getResource("quiet-log4j2.properties");
    boolean configured =
        Stream.of(LOG_CONFIGURATION, "log4j.configurationFile")
                .anyMatch(property -> System.getProperty(property) != null)
            || Stream.of("/log4j2.properties", "/log4j2.xml")
                .anyMatch(name -> Session.class.getResource(name) != null);
    if (quiet != null && !configured) {
      System.setProperty(LOG_CONFIGURATION, quiet.toString());
    }
  }

  JavaSparkContext context() {
    return context;
  }

  /**
   * Sends the jars that the executors lack. Spark serves them for as long as the context lives, to
   * later jobs too, so the copies go into the folder that it removes when it stops.
   */
  void sendClasses() {
    Set<String> sent = new HashSet<>();
    context.sc().listJars().foreach(jar -> sent.add(jar.substring(jar.lastIndexOf('/') + 1)));
    for (Path entry : ClassPath.entries(context.isLocal())) {
      String copy =
          "psokit-"
              + UUID.nameUUIDFromBytes(entry.toString().getBytes(StandardCharsets.UTF_8))
              + ".jar";
      if (!sent.contains(String.valueOf(entry.getFileName())) && !sent.contains(copy)) {
        Path jar = Path.of(SparkFiles.getRootDirectory(), "psokit-jars", copy);
        ClassPath.copyAsJar(entry, jar);
        context.addJar(jar.toUri().toString());
      }
    }
  }

  /** The number of executors that can take tasks. */
  int executors() {
    // The driver is listed too, and is the executor of a local master.
    // In Spark 4.0 and 4.1 only the Scala tracker lists executors.
    return context.sc().statusTracker().getExecutorInfos().length - (context.isLocal() ? 0 : 1);
  }

  /** The number of tasks that the executors can run at a time. */
  int slots() {
    SparkContext spark = context.sc();
    return spark.maxNumConcurrentTasks(spark.resourceProfileManager().defaultResourceProfile());
  }

  /** Whether all the executors that were asked for are known to be there. */
  boolean isComplete() {
    SparkConf settings = context.getConf();
    long cores = (long) slots() * settings.getInt("spark.task.cpus", 1);
    return context.isLocal() || cores >= settings.getInt("spark.cores.max", Integer.MAX_VALUE);
  }

  /**
   * Leaves the context to the next {@link #open}. A run needs it when it is built, to count its
   * workers, and may then never be started.
   */
  void park() {
    PARKED.set(this);
  }

  @Override
  public void close() {
    if (!borrowed) {
      context.stop();
    }
  }
}
