package dev.kinegen.generator;

/**
 * A robot description that cannot be used. The message is complete for the user: it names the file,
 * the row, the cause and the remedy.
 */
public final class RobotException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates the exception from the whole message. */
  public RobotException(String message) {
    super(message);
  }

  /** Creates the exception from the whole message and the failure behind it. */
  public RobotException(String message, Throwable cause) {
    super(message, cause);
  }
}
