package dev.psokit.core;

/** Input that is refused before any work. The message names the value and what is allowed. */
public final class InvalidInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** Refuses with a one-line message that names the cause and the mend. */
  public InvalidInputException(String message) {
    super(message);
  }

  /** Refuses with a one-line message, keeping the exception that revealed the mistake. */
  public InvalidInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
