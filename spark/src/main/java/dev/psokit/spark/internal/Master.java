package dev.psokit.spark.internal;

import dev.psokit.core.InvalidInputException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.util.regex.Pattern;

/**
 * Where Spark is to run, checked as far as can be done without starting it.
 *
 * @param url empty for the master that spark-submit, or a running Spark context, has
 * @param onThisMachine whether the driver need listen on the loopback address only
 */
record Master(String url, boolean onThisMachine) {
  private static final Pattern LOCAL =
      Pattern.compile("local(\\[(\\*|[1-9]\\d{0,2})(,\\d{1,2})?])?");
  private static final String STANDALONE = "spark://";
  private static final int CONNECT_MILLISECONDS = 5000;

  /** Refuses a master that is malformed or does not answer; Spark would try for a minute. */
  static Master of(String text) {
    String url = text.strip();
    if (url.equalsIgnoreCase("submit")) {
      return new Master("", false);
    }
    if (LOCAL.matcher(url).matches()) {
      return new Master(url, true);
    }
    if (!url.startsWith(STANDALONE)) {
      throw malformed(url);
    }
    String cause = "";
    for (String address : url.substring(STANDALONE.length()).split(",", -1)) {
      try (Socket socket = new Socket()) {
        socket.connect(address(url, address), CONNECT_MILLISECONDS);
        return new Master(url, socket.getInetAddress().isLoopbackAddress());
      } catch (IOException e) {
        cause = e.getClass().getSimpleName() + ": " + e.getMessage();
      }
    }
    throw new InvalidInputException(
        "the Spark master %s cannot be reached (%s); check its address and that it is running"
            .formatted(url, cause));
  }

  private static InetSocketAddress address(String url, String address) {
    try {
      URI parsed = URI.create(STANDALONE + address);
      return new InetSocketAddress(parsed.getHost(), parsed.getPort());
    } catch (IllegalArgumentException e) {
      throw malformed(url);
    }
  }

  private static InvalidInputException malformed(String url) {
    return new InvalidInputException(
        "the Spark master must be local[N], spark://HOST:PORT, or submit under spark-submit, not '"
            + url
            + "'");
  }

  /** Whether the executor is this JVM. */
  boolean isLocal() {
    return LOCAL.matcher(url).matches();
  }
}
