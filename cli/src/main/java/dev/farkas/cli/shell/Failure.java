package dev.farkas.cli.shell;

import dev.farkas.api.PluginException;
import dev.farkas.api.StoppedException;
import dev.farkas.cli.syntax.UsageException;
import dev.farkas.engine.ConfigurationException;
import dev.farkas.engine.DiscoveryException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Anything thrown, as one line and an exit status. */
public record Failure(int status, String message, Throwable thrown) {
  private static final int DEEPEST_CAUSE = 16;

  public static Failure of(Throwable thrown) {
    if (isOutOfMemory(thrown)) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      return new Failure(
          ExitStatus.FAULT,
          "out of memory in a heap of "
              + megabytes
              + " MB; allow more, as in FARKAS_OPTS=-Xmx"
              + Math.max(2, (megabytes + 511) / 512)
              + "g",
          thrown);
    }
    Throwable cause = thrown.getCause();
    if (thrown instanceof UncheckedIOException && cause != null) {
      return of(cause);
    }
    if (thrown instanceof IOException io) {
      return new Failure(ExitStatus.BAD_INPUT, describe(io), thrown);
    }
    if (thrown instanceof UsageException || thrown instanceof ConfigurationException) {
      return new Failure(ExitStatus.BAD_INPUT, String.valueOf(thrown.getMessage()), thrown);
    }
    if (thrown instanceof StoppedException) {
      return new Failure(ExitStatus.STOPPED, String.valueOf(thrown.getMessage()), thrown);
    }
    if (thrown instanceof PluginException || thrown instanceof DiscoveryException) {
      return new Failure(ExitStatus.FAULT, String.valueOf(thrown.getMessage()), thrown);
    }
    return new Failure(
        ExitStatus.FAULT, "internal error: " + thrown + "; FARKAS_DEBUG=1 shows where", thrown);
  }

  /** Returns this failure with the name of the file that it concerns, unless it begins with it. */
  public Failure about(String file) {
    return message.startsWith(file) ? this : new Failure(status, file + ": " + message, thrown);
  }

  /** Prints the line, and returns the status. */
  public int tell(Shell shell) {
    shell.warn(message);
    if (shell.variable("FARKAS_DEBUG").isPresent()) {
      shell.showStack(thrown);
    }
    return status;
  }

  private static boolean isOutOfMemory(Throwable thrown) {
    Throwable cause = thrown;
    for (int depth = 0; cause != null && depth < DEEPEST_CAUSE; depth++) {
      if (cause instanceof OutOfMemoryError) {
        return true;
      }
      cause = cause.getCause();
    }
    return false;
  }

  private static String describe(IOException thrown) {
    if (thrown instanceof FileSystemException file && file.getReason() == null) {
      if (thrown instanceof NoSuchFileException) {
        return file.getFile() + ": no such file or folder";
      }
      if (thrown instanceof AccessDeniedException) {
        return file.getFile() + ": permission denied";
      }
      return thrown.toString();
    }
    return thrown.getMessage() == null ? thrown.toString() : thrown.getMessage();
  }
}
