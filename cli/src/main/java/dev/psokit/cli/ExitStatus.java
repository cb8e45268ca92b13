package dev.psokit.cli;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.problem.EvaluationFailedException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;

/** The command's exit statuses, and how a failure is told. */
final class ExitStatus {
  static final int SUCCESS = 0;
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;
  static final int INTERRUPTED = 130;

  private ExitStatus() {}

  /** Tells the user what went wrong, and returns the status that goes with it. */
  static int report(Throwable failure, Terminal terminal) {
    Optional<Throwable> link = LinkFailures.among(failure);
    String advice =
        link.flatMap(error -> LinkFailures.advice(error.toString())).map("; "::concat).orElse("");
    if (failure instanceof InvalidInputException || failure instanceof InvalidPathException) {
      terminal.notice(oneLine(failure.getMessage() + advice));
      return BAD_INPUT;
    }
    if (failure instanceof CancellationException) {
      // Told already: by now the process may have ended.
      return INTERRUPTED;
    }
    if (link.isPresent()) {
      StackTraceElement[] calls = link.get().getStackTrace();
      boolean known = calls.length > 0 && !calls[0].getClassName().startsWith("java.");
      terminal.notice(
          oneLine(link.get() + (known ? " in " + calls[0].getClassName() : "") + advice));
    } else if (failure instanceof EvaluationFailedException) {
      terminal.notice(String.valueOf(failure.getMessage()));
    } else if (failure instanceof UncheckedIOException unchecked) {
      terminal.notice(describe(unchecked));
    } else if (failure instanceof IOException checked) {
      terminal.notice(describe(checked));
    } else if (failure instanceof OutOfMemoryError) {
      terminal.notice("out of memory; give Java more, as in JAVA_OPTS=-Xmx8g");
    } else {
      // A fault in someone's code, whose author will want to know where.
      terminal.notice("failed: " + failure);
      failure.printStackTrace(terminal.err());
      terminal.err().flush();
    }
    return FAILED;
  }

  private static String oneLine(String text) {
    return text.replaceAll("\\s*\\R\\s*", " ");
  }

  private static String describe(UncheckedIOException failure) {
    IOException cause = Objects.requireNonNull(failure.getCause());
    String context = String.valueOf(failure.getMessage());
    if (context.equals(cause.toString())) {
      return describe(cause);
    }
    return context.contains(String.valueOf(cause.getMessage()))
        ? context
        : context + ": " + describe(cause);
  }

  private static String describe(IOException failure) {
    if (failure instanceof AccessDeniedException) {
      return failure.getMessage() + ": permission denied";
    }
    return failure.getMessage() + (failure instanceof NoSuchFileException ? ": no such file" : "");
  }
}
