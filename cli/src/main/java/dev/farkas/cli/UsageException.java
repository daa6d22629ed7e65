package dev.farkas.cli;

/** The command cannot do what it was asked. The message says what to change. */
final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1;

  UsageException(String message) {
    super(message);
  }
}
