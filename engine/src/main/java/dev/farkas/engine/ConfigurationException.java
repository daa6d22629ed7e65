package dev.farkas.engine;

/** What was asked for is not installed or cannot work together. The message says what to change. */
public final class ConfigurationException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  ConfigurationException(String message) {
    super(message);
  }
}
