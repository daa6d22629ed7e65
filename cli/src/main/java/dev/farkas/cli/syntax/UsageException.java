package dev.farkas.cli.syntax;

/** The command cannot do what it was asked. The message says what to change. */
public final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public UsageException(String message) {
    super(message);
  }
}
