package dev.kinegen.cli.internal.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import java.util.function.Supplier;

/** Input that a command cannot use. The message is complete for the user. */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public BadInputException(String message) {
    super(message);
  }

  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }

  /** Makes a call whose arguments are the user's, and passes on its refusal after a prefix. */
  public static <T> T ifRefused(String prefix, Supplier<T> call) {
    try {
      return call.get();
    } catch (IllegalArgumentException e) {
      throw new BadInputException(prefix + e.getMessage(), e);
    }
  }

  /** Says that an action such as "read arm.yaml" failed, and why. */
  public static BadInputException cannot(String action, IOException failure) {
    return new BadInputException("cannot " + action + ": " + reason(failure), failure);
  }

  /** The cause in words; the JDK leaves the commonest ones to the exception's type. */
  public static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    } else if (failure instanceof AccessDeniedException) {
      return "permission denied";
    } else if (failure instanceof FileAlreadyExistsException existing) {
      return existing.getFile() + " is not a folder";
    }
    String reason =
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
    return Objects.requireNonNullElse(reason, "input or output failed");
  }
}
