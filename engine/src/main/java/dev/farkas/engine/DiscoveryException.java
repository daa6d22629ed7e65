package dev.farkas.engine;

import org.jspecify.annotations.Nullable;

/** A jar or plug-in could not be loaded, or two share an id. The message names the culprit. */
public final class DiscoveryException extends RuntimeException {
  private static final long serialVersionUID = 1;

  DiscoveryException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
